//! Numbering of a table's rows: which stop of the walk each row describes.
//!
//! By default a row describes the stop after the row above it, whatever its pixel is. A wrong pixel
//! therefore keeps its place, and is reported on its own line. A row is moved to another stop only
//! if the next row confirms the move:
//!
//! | pixels                        | stops   | conclusion           |
//! |-------------------------------|---------|----------------------|
//! | `(0, 6) (1, 6) (4, 5) (5, 5)` | 0 1 4 5 | two rows are missing |
//! | `(0, 6) (1, 6) (4, 5) (3, 6)` | 0 1 2 3 | (4, 5) is wrong      |

use ellipse_tui::Point;

use super::moves::{is_almost_next, is_next, is_same_or_next};
use crate::check::Question;
use crate::figure::textbook::steps_to;

/// How many of the first rows are tried as the anchor. That allows for three rows of a title, such
/// as `8 6` for the radii, and a wrong first pixel.
const ANCHORS_TRIED: usize = 5;
/// The most mirror images that a program prints of one pixel: the eight of a circle.
pub const MOST_IMAGES: usize = 8;

/// A stop, and the pixel that the student has there.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Visit {
    pub stop: usize,
    pub pixel: Point,
}

/// What the numbering knows about a row.
#[derive(Debug, Clone, Copy)]
pub struct RowPixel {
    pub pixel: Point,
    /// Whether more lines than usual lie between this row and the row above, as with a blank line
    /// or the heading `Region 2`.
    pub follows_separator: bool,
}

/// A way to settle a case that the pixels alone leave open. The caller tries each assumption, and
/// lets the table's other columns decide.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Assumption {
    /// A first or last row that is on the curve belongs where its pixel says. A table that ends
    /// `(6, 4) (7, 3) (8, 0)` then has two rows missing.
    EndsAreRight,
    /// A first or last row belongs next to its neighbor. In the same table, (8, 0) is then a
    /// miswritten (8, 2).
    EndsAreMiswritten,
    /// The walk turns a corner at the transition, and neither region's table has that pixel. At
    /// rx 4, ry 4 the rows `(2, 3)` and `(3, 2)` look like one move, but (3, 3) is between them.
    CornerIsSkipped,
}

impl Assumption {
    /// Every assumption, in order of preference.
    pub const ALL: [Self; 3] = [Self::EndsAreRight, Self::EndsAreMiswritten, Self::CornerIsSkipped];
}

/// Returns the stop of each row, or `None` for a row that is not part of the walk, such as a title.
///
/// `previous` is the last row of an earlier table, which these rows may continue.
pub fn number(
    rows: &[RowPixel],
    previous: Option<Visit>,
    question: Question,
    assumption: Assumption,
) -> Vec<Option<usize>> {
    let groups = mirror_groups(rows);
    let one_per_group: Vec<_> = groups.iter().map(|group| representative(group)).collect();
    let numbering = Numbering { rows: &one_per_group, question, assumption };
    let stops = numbering.number_all(previous);
    groups.iter().zip(stops).flat_map(|(group, stop)| vec![stop; group.len()]).collect()
}

/// Groups the rows that show mirror images of one pixel. In most tables each row is its own group.
///
/// A program that prints `(1, 6)`, `(-1, 6)`, `(1, -6)` and `(-1, -6)` on four lines has four rows
/// for every stop. Cutting the rows into fours keeps a wrong image with its three right ones. If no
/// fixed size works, each run of equal pixels is a group.
fn mirror_groups(rows: &[RowPixel]) -> Vec<&[RowPixel]> {
    let runs: Vec<_> = rows.chunk_by(|one, next| one.pixel == next.pixel).collect();
    let mut lengths: Vec<_> = runs.iter().map(|run| run.len()).collect();
    lengths.sort_unstable();
    let size = if runs.len() > 2 { lengths[lengths.len() / 2] } else { 1 };

    let has_at_most_one_odd_row = |group: &[RowPixel]| {
        let pixel = representative(group).pixel;
        group.iter().filter(|row| row.pixel == pixel).count() + 1 >= size
    };
    let has_fixed_size = size <= MOST_IMAGES
        && rows.len().is_multiple_of(size)
        && rows.chunks(size).all(has_at_most_one_odd_row);
    if has_fixed_size { rows.chunks(size).collect() } else { runs }
}

/// Returns a group's first row, with the majority's pixel. At most one row may differ.
fn representative(group: &[RowPixel]) -> RowPixel {
    let pixel = match group {
        [first, second, third, ..] if first.pixel != second.pixel => third.pixel,
        _ => group[0].pixel,
    };
    RowPixel { pixel, ..group[0] }
}

/// The first row whose stop is trusted. The other rows are numbered outward from it.
#[derive(Clone, Copy)]
struct Anchor {
    index: usize,
    stop: usize,
}

/// The rows to be numbered, with one row for each group of mirror images.
struct Numbering<'a> {
    rows: &'a [RowPixel],
    question: Question,
    assumption: Assumption,
}

impl Numbering<'_> {
    fn number_all(&self, previous: Option<Visit>) -> Vec<Option<usize>> {
        let mut stops = vec![None; self.rows.len()];
        let Some(anchor) = self.anchor(previous) else { return stops };
        stops[anchor.index] = Some(anchor.stop);
        self.number_above_anchor(&mut stops[..=anchor.index]);

        let mut last = Visit { stop: anchor.stop, pixel: self.rows[anchor.index].pixel };
        // A wrong pixel says nothing about the row below it, so that row just takes the next stop.
        let mut is_last_wrong = false;
        for (index, row) in self.rows.iter().enumerate().skip(anchor.index + 1) {
            let stop = if is_last_wrong {
                is_last_wrong = false;
                last.stop + 1
            } else if let Some(stop) = self.relocation(index, last) {
                stop
            } else if self.is_past_end(last.pixel, row.pixel) {
                continue;
            } else {
                is_last_wrong = !is_next(last.pixel, row.pixel);
                last.stop + 1
            };
            stops[index] = Some(stop);
            last = Visit { stop, pixel: row.pixel };
        }
        stops
    }

    /// Returns the stop that a pixel's position suggests, if the pixel is near the curve.
    fn stop_by_position(&self, pixel: Point) -> Option<usize> {
        let is_near = pixel.x >= 0 && pixel.y >= 0 && self.question.is_near(pixel, 1.0);
        is_near.then(|| steps_to(self.question.ellipse, pixel))
    }

    /// Whether the row at `index` has the textbook's pixel for `stop`.
    fn is_textbook(&self, index: usize, stop: usize) -> bool {
        self.rows.get(index).is_some_and(|row| self.question.pixel_at(stop) == Some(row.pixel))
    }

    /// Chooses the anchor. The options, in order of preference, are:
    ///
    /// 1. the first or second row, if it has a textbook pixel;
    /// 2. the first row, if it continues from the `previous` table;
    /// 3. an early row that is near the curve;
    /// 4. the first row, if it is near the curve.
    ///
    /// For all but the last option, the row below must be one move on, if there is a row below.
    fn anchor(&self, previous: Option<Visit>) -> Option<Anchor> {
        let first = self.rows.first()?.pixel;
        let leads_on = |index: usize| {
            let next = self.rows.get(index + 1);
            next.is_none_or(|next| is_next(self.rows[index].pixel, next.pixel))
        };
        let early_rows =
            || (0..self.rows.len().min(ANCHORS_TRIED)).filter(|&index| leads_on(index));
        let by_position = |index: usize| {
            Some(Anchor { index, stop: self.stop_by_position(self.rows[index].pixel)? })
        };

        // Once an earlier table has left the textbook's walk, the textbook's stops no longer apply.
        let is_on_track =
            previous.is_none_or(|last| self.question.pixel_at(last.stop) == Some(last.pixel));
        let textbook = early_rows()
            .filter_map(by_position)
            .find(|anchor| self.is_textbook(anchor.index, anchor.stop))
            .filter(|anchor| is_on_track && anchor.index <= 1);
        let continued = previous
            .filter(|last| is_same_or_next(last.pixel, first) && leads_on(0))
            .map(|last| Anchor { index: 0, stop: last.stop + usize::from(last.pixel != first) });
        textbook
            .or(continued)
            .or_else(|| early_rows().find_map(by_position))
            .or_else(|| by_position(0))
    }

    /// Numbers the rows above the anchor, going upward until one is not part of the walk. The last
    /// of `stops` is the anchor's.
    fn number_above_anchor(&self, stops: &mut [Option<usize>]) {
        for index in (0..stops.len() - 1).rev() {
            let Some(below) = stops[index + 1] else { return };
            let pixel = self.rows[index].pixel;
            let own = self.stop_by_position(pixel).filter(|&stop| self.is_textbook(index, stop));
            let may_leave_gap = index == 0 && self.assumption != Assumption::EndsAreMiswritten;
            stops[index] = match (own, below.checked_sub(1)) {
                // `(0, 6) (3, 6) (4, 5)`: rows are missing after the first.
                (Some(own), Some(expected)) if own < expected && may_leave_gap => Some(own),
                // `(7, 3)`, a heading, `(7, 3)`: both regions show the transition.
                (Some(own), _) if own == below && self.rows[index + 1].follows_separator => {
                    Some(own)
                }
                // `(0, 9) (1, 6) (2, 6)`: one right coordinate makes it a row, and not a title.
                (_, Some(expected)) => {
                    let right = self.question.pixel_at(expected);
                    right
                        .is_none_or(|right| right.x == pixel.x || right.y == pixel.y)
                        .then_some(expected)
                }
                // Only a repeat of (0, ry) can stand above stop 0.
                (own, None) => own.filter(|&own| own == 0),
            };
        }
    }

    /// Returns the stop of the row at `index` if the row does not simply follow `last`: it repeats
    /// that stop, skips some stops, or starts the walk again.
    fn relocation(&self, index: usize, last: Visit) -> Option<usize> {
        let RowPixel { pixel, follows_separator } = self.rows[index];
        if is_next(last.pixel, pixel) {
            let skips_corner = self.assumption == Assumption::CornerIsSkipped
                && follows_separator
                && self.is_textbook(index, last.stop + 2);
            return skips_corner.then_some(last.stop + 2);
        }
        let stop = if pixel == last.pixel { last.stop } else { self.stop_by_position(pixel)? };
        let has_next = index + 1 < self.rows.len();
        let skips = stop > last.stop + 1 && (has_next || self.is_textbook(index, stop));
        let repeats = pixel == last.pixel && (has_next || follows_separator || pixel.y <= 0);
        // The only way back is from the end of the walk to its start.
        let restarts = stop <= 1 && last.pixel.y <= 1 && pixel.y > last.pixel.y;
        ((skips || repeats || restarts) && self.is_relocation_confirmed(index, last))
            .then_some(stop)
    }

    /// Whether the surroundings of the row at `index` show that it belongs at another stop, as
    /// opposed to having a wrong pixel.
    fn is_relocation_confirmed(&self, index: usize, last: Visit) -> bool {
        let RowPixel { pixel, follows_separator } = self.rows[index];
        match self.rows.get(index + 1) {
            // In `(1, 6) (4, 5) (3, 6)`, the third row is right without any relocation. Only a
            // separator can outweigh that.
            _ if self.is_textbook(index + 1, last.stop + 2) => {
                follows_separator && (pixel == last.pixel || self.is_textbook(index, last.stop + 2))
            }
            Some(next) => is_next(pixel, next.pixel) || follows_separator || next.follows_separator,
            None => follows_separator || self.assumption != Assumption::EndsAreMiswritten,
        }
    }

    /// Whether the walk ended at `last`, so that `pixel` is not a step of it. After (8, 0), the
    /// pair `40 11` may come from a row of totals.
    fn is_past_end(&self, last: Point, pixel: Point) -> bool {
        let is_at_end = last.y <= 0 && last.x >= self.question.rx;
        !is_next(last, pixel) && last.y <= 1 && (is_at_end || !is_almost_next(last, pixel))
    }
}
