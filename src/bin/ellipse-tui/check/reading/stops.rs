//! The stop that each row of a table is about.
//!
//! A row is for the stop after the row above it, whatever its pixel is. So a wrong pixel stays in its
//! own row's place, and is reported there. A row goes elsewhere only if the next row confirms that:
//! `(1, 7) (4, 6) (5, 6)` has a gap, but `(1, 7) (4, 6) (3, 7)` has a wrong pixel.

use ellipse_tui::Point;

use super::placement::{is_almost_next, movement, reaches};
use crate::check::Question;
use crate::figure::textbook::steps_to;

/// How many rows of a title may come before the walk.
const LONGEST_TITLE: usize = 3;

/// A stop, and the pixel that the file has there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Visit {
    pub stop: usize,
    pub pixel: Point,
}

/// A row's pixel, and how the row stands in the file.
#[derive(Debug, Clone, Copy)]
pub struct Listed {
    pub pixel: Point,
    /// Whether it is further from the row above than the table's rows usually are.
    pub follows_break: bool,
}

/// A way to settle what the pixels alone leave open. The table's other columns decide among them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Assumption {
    /// A first or last row that is on the curve is where its pixel says, even if that leaves a gap.
    EndsAreRight,
    /// Such a row belongs next to its neighbor, and has a wrong pixel.
    EndsAreMiswritten,
    /// Where the transition is a corner, a second table has left it out. At rx 4, ry 4 the rows
    /// `(2, 3)` and `(3, 2)` look like one move, but (3, 3) is between them.
    CornerIsSkipped,
}

pub const ASSUMPTIONS: [Assumption; 3] =
    [Assumption::EndsAreRight, Assumption::EndsAreMiswritten, Assumption::CornerIsSkipped];

/// The stop of each row, or `None` for a row that is no part of the walk, such as a title. The
/// table may go on from the `previous` one's last row.
pub fn number(
    rows: &[Listed],
    previous: Option<Visit>,
    question: Question,
    assumption: Assumption,
) -> Vec<Option<usize>> {
    let groups = mirror_groups(rows);
    let firsts: Vec<_> = groups.iter().map(|group| commonest(group)).collect();
    let numbering = Numbering { rows: &firsts, question, assumption };
    let stops = numbering.all(previous);
    groups.iter().zip(stops).flat_map(|(group, stop)| vec![stop; group.len()]).collect()
}

/// The rows that belong to one stop. A program that prints each pixel's mirror images has the same
/// number of rows for every stop, and other tables have one.
fn mirror_groups(rows: &[Listed]) -> Vec<&[Listed]> {
    let runs: Vec<_> = rows.chunk_by(|one, next| one.pixel == next.pixel).collect();
    let mut lengths: Vec<_> = runs.iter().map(|run| run.len()).collect();
    lengths.sort_unstable();
    let usual = if runs.len() > 2 { lengths[lengths.len() / 2] } else { 1 };

    let has_majority = |group: &[Listed]| {
        let pixel = commonest(group).pixel;
        group.iter().filter(|row| row.pixel == pixel).count() + 1 >= usual
    };
    if usual == 1 && rows.len() <= 2 * runs.len() + 2
        || usual <= 8 && rows.len().is_multiple_of(usual) && rows.chunks(usual).all(has_majority)
    {
        rows.chunks(usual).collect()
    } else {
        runs
    }
}

/// A group's first row, with the pixel that most of the group has. At most one of them differs.
fn commonest(group: &[Listed]) -> Listed {
    let pixel = match group {
        [first, second, third, ..] if first.pixel != second.pixel => third.pixel,
        _ => group[0].pixel,
    };
    Listed { pixel, ..group[0] }
}

struct Numbering<'a> {
    rows: &'a [Listed],
    question: Question,
    assumption: Assumption,
}

impl Numbering<'_> {
    fn all(&self, previous: Option<Visit>) -> Vec<Option<usize>> {
        let mut stops = vec![None; self.rows.len()];
        let Some((anchor, first_stop)) = self.anchor(previous) else { return stops };
        stops[anchor] = Some(first_stop);
        self.number_upward(&mut stops[..=anchor]);

        let mut last = Visit { stop: first_stop, pixel: self.rows[anchor].pixel };
        let mut is_last_trusted = true;
        for (index, row) in self.rows.iter().enumerate().skip(anchor + 1) {
            let moved = if is_last_trusted { self.relocation(index, last) } else { None };
            let has_ended = is_last_trusted && self.has_ended(last.pixel, row.pixel);
            stops[index] = moved.or((!has_ended).then_some(last.stop + 1));
            if let Some(stop) = stops[index] {
                is_last_trusted = moved.is_some()
                    || !is_last_trusted
                    || movement(last.pixel, row.pixel).is_some();
                last = Visit { stop, pixel: row.pixel };
            }
        }
        stops
    }

    /// Where the textbook's walk has this pixel, if it is near the curve.
    fn natural_stop(&self, pixel: Point) -> Option<usize> {
        let is_near = pixel.x >= 0 && pixel.y >= 0 && self.question.is_near(pixel, 1.0);
        is_near.then(|| steps_to(self.question.ellipse, pixel))
    }

    fn is_textbook(&self, index: usize, stop: usize) -> bool {
        self.rows.get(index).is_some_and(|row| self.question.pixel_at(stop) == Some(row.pixel))
    }

    /// The first row whose stop is sure, and that stop.
    fn anchor(&self, previous: Option<Visit>) -> Option<(usize, usize)> {
        let first = self.rows.first()?.pixel;
        let leads_on = |index: usize| {
            let next = self.rows.get(index + 1);
            next.is_none_or(|next| movement(self.rows[index].pixel, next.pixel).is_some())
        };
        let early = || (0..self.rows.len().min(LONGEST_TITLE + 2)).filter(|&index| leads_on(index));
        let natural = |index: usize| Some((index, self.natural_stop(self.rows[index].pixel)?));

        let exact =
            early().filter_map(natural).find(|&(index, stop)| self.is_textbook(index, stop));
        let goes_on = previous.filter(|last| reaches(last.pixel, first) && leads_on(0));
        let continued = goes_on.map(|last| (0, last.stop + usize::from(last.pixel != first)));
        let is_on_textbook = |last: &Visit| self.question.pixel_at(last.stop) == Some(last.pixel);
        // After a slip, the textbook no longer tells where a pixel belongs.
        let preferred = if previous.as_ref().is_none_or(is_on_textbook)
            && exact.is_some_and(|(index, _)| index <= 1)
        {
            exact
        } else {
            continued
        };
        preferred.or_else(|| early().find_map(natural)).or_else(|| natural(0))
    }

    /// Numbers the rows above the anchor, which is the last of `stops`.
    fn number_upward(&self, stops: &mut [Option<usize>]) {
        for index in (0..stops.len() - 1).rev() {
            let Some(below) = stops[index + 1] else { return };
            let pixel = self.rows[index].pixel;
            let own = self.natural_stop(pixel).filter(|&stop| self.is_textbook(index, stop));
            let may_leave_gap = index == 0 && self.assumption != Assumption::EndsAreMiswritten;
            stops[index] = match (own, below.checked_sub(1)) {
                (Some(own), Some(above)) if own < above && may_leave_gap => Some(own),
                (Some(own), _) if own == below && self.rows[index + 1].follows_break => Some(own),
                (_, Some(above)) => {
                    let right = self.question.pixel_at(above);
                    right
                        .is_none_or(|right| right.x == pixel.x || right.y == pixel.y)
                        .then_some(above)
                }
                (own, None) => own.filter(|&own| own == 0),
            };
        }
    }

    /// The stop of a row that repeats the `last` one, skips some stops, or starts the walk again.
    fn relocation(&self, index: usize, last: Visit) -> Option<usize> {
        let Listed { pixel, follows_break } = self.rows[index];
        if movement(last.pixel, pixel).is_some() {
            let skips_corner = self.assumption == Assumption::CornerIsSkipped
                && follows_break
                && self.is_textbook(index, last.stop + 2);
            return skips_corner.then_some(last.stop + 2);
        }
        let next = self.rows.get(index + 1);
        let is_confirmed = match next {
            _ if self.is_textbook(index + 1, last.stop + 2) => {
                follows_break && (pixel == last.pixel || self.is_textbook(index, last.stop + 2))
            }
            Some(next) => {
                movement(pixel, next.pixel).is_some() || follows_break || next.follows_break
            }
            None => follows_break || self.assumption != Assumption::EndsAreMiswritten,
        };
        let stop = if pixel == last.pixel { last.stop } else { self.natural_stop(pixel)? };
        // Going back is starting again, so it has to be from the top.
        let is_possible = stop > last.stop + 1 && (next.is_some() || self.is_textbook(index, stop))
            || pixel == last.pixel && (next.is_some() || follows_break || pixel.y <= 0)
            || stop <= 1 && last.pixel.y <= 1 && pixel.y > last.pixel.y;
        (is_confirmed && is_possible).then_some(stop)
    }

    /// Whether the walk is over at `last`, so that `pixel` is some other line, such as a total.
    fn has_ended(&self, last: Point, pixel: Point) -> bool {
        let is_at_end = last.y <= 0 && last.x >= self.question.rx;
        movement(last, pixel).is_none()
            && last.y <= 1
            && (is_at_end || !is_almost_next(last, pixel))
    }
}
