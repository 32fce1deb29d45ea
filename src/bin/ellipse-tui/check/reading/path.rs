//! The path is the student's own walk: the pixels of one column, and of other rows that fill its
//! gaps.
//!
//! The path is followed whether it is right or not. It says which stop each row is about, and so
//! what the numbers on that row should be.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ellipse_tui::Point;

use super::pixels::{ColumnPair, PixelColumn, Spot, id_at, pairs_in};
use super::placement::{Pair, Placement, is_walk, movement, reaches, unfold_overshoot};
use crate::check::Question;
use crate::check::rows::{Context, FileRow, FileRows};
use crate::figure::textbook::steps_to;

/// Courses differ by a step in where region 1 ends, and tables by another in which pixel they give.
const NEAR_TRANSITION: usize = 2;

/// A row that has one of the path's pixels.
#[derive(Debug, Clone, Copy)]
pub struct Visit {
    pub spot: Spot,
    pub line: usize,
    pub stop: usize,
    pub pixel: Point,
}

#[derive(Debug)]
pub struct Path {
    /// The question, or its swapped radii if the walk is for those.
    pub question: Question,
    pub placement: Placement,
    /// In the order of the file.
    pub visits: Vec<Visit>,
    /// The line on which a second table begins, at the transition.
    pub second_table: Option<usize>,
    /// Whether the second table repeats the last pixel of the first, or skips one.
    pub repeats_or_skips: bool,
    /// The line of a row in the column that is no part of the walk.
    pub stray: Option<usize>,
    /// The lines from the first table to the second.
    widest_gap: usize,
    /// The stop that the second table skips, and its pixel.
    skipped: Option<(usize, Point)>,
    /// The stop at which the student's pixels turn steep, as far as they have been followed.
    transition: Option<usize>,
}

/// What the path has seen of the columns in rows of other layouts.
#[derive(Debug, Default)]
struct OtherColumns {
    /// Those that have filled a gap.
    helpers: BTreeSet<ColumnPair>,
    /// How often each has given a pixel that the path had anyway.
    repeats: BTreeMap<ColumnPair, usize>,
}

impl OtherColumns {
    /// Whether a column is a further line of each step. It is then compared with the path, and is no
    /// part of it.
    fn is_companion(&self, id: ColumnPair) -> bool {
        !self.helpers.contains(&id) && self.repeats.get(&id).is_some_and(|&count| count > 1)
    }
}

impl Path {
    /// The path that `column` leads, if it is a walk. Beside a whole walk, a part of one
    /// `may_start_late`.
    pub fn follow(
        rows: &FileRows,
        range: Range<usize>,
        column: &PixelColumn,
        question: Question,
        may_start_late: bool,
    ) -> Option<Self> {
        let (own, stray) = own_pixels(rows, column, question);
        let mut path = Self {
            question: if is_swapped(&own, question) { question.swapped() } else { question },
            placement: column.placement,
            visits: Vec::with_capacity(own.len()),
            second_table: None,
            repeats_or_skips: false,
            stray,
            widest_gap: 0,
            skipped: None,
            transition: None,
        };

        let mut own = own.into_iter().peekable();
        let mut others = OtherColumns::default();
        // Dots, or a row with a blank for its pixel, stand for steps that are left out.
        let mut may_skip = may_start_late;
        for row in rows.range(range) {
            if let Some((spot, pixel)) = own.next_if(|(spot, _)| spot.row == row.index) {
                path.push(rows, spot, pixel, may_skip);
            } else if let Some((index, pixel)) =
                path.link(row, own.peek().map(|(_, pixel)| *pixel), &others)
            {
                others.helpers.insert(id_at(row, index));
                path.push(rows, Spot { row: row.index, index }, pixel, may_skip);
            } else {
                may_skip |= row.has_blank();
                if let Some(last) = path.visits.last() {
                    let is_own = |&(_, pair): &(usize, Pair)| {
                        reaches(last.pixel, path.placement.pixel(pair))
                    };
                    for (index, _) in pairs_in(row).filter(is_own) {
                        *others.repeats.entry(id_at(row, index)).or_default() += 1;
                    }
                }
                continue;
            }
            may_skip = false;
        }
        let mut pixels: Vec<_> = path.visits.iter().map(|visit| visit.pixel).collect();
        pixels.dedup();
        is_walk(&pixels, question).then_some(path)
    }

    /// The pixel in a row of another layout, where the column's `upcoming` one does not follow
    /// without it. In a column that has helped before, even a wrong pixel is taken.
    fn link(
        &self,
        row: FileRow,
        upcoming: Option<Point>,
        others: &OtherColumns,
    ) -> Option<(usize, Point)> {
        let start = self.question.start();
        let pairs = pairs_in(row).filter(|&(index, _)| !others.is_companion(id_at(row, index)));
        let pixels = pairs.map(|(index, pair)| (index, self.placement.pixel(pair)));
        let leaves_gap =
            |&(_, pixel): &(usize, Point)| upcoming.is_some_and(|next| !reaches(pixel, next));
        let Some(last) = self.visits.last().map(|visit| visit.pixel) else {
            let is_first = |&(index, pixel): &(usize, Point)| match upcoming {
                // The table can do without (0, ry), so a sentence that names it is left alone.
                Some(next) if reaches(start, next) => {
                    pixel == start && next != start && row.cells[index].context == Context::Value
                }
                _ => reaches(start, pixel),
            };
            return pixels.filter(is_first).min_by_key(leaves_gap);
        };
        let has_gap = match upcoming {
            Some(next) => !reaches(last, next),
            None => last.y > 0 || last.x < self.question.rx,
        };
        let has_helped = |&(index, _): &(usize, Point)| others.helpers.contains(&id_at(row, index));
        if !has_gap {
            // A table may end with the pixel that the next one begins with.
            return pixels
                .filter(has_helped)
                .find(|&(_, pixel)| Some(pixel) == upcoming && pixel != last);
        }
        let goes_on = pixels.clone().filter(|&(_, pixel)| {
            movement(last, pixel).is_some() && pixel.y >= 0 && !self.looks_back(row)
        });
        let is_close = |&(_, pixel): &(usize, Point)| is_almost_next(last, pixel) && last.y > 0;
        let mut in_own_column = pixels.filter(has_helped).filter(is_close);
        in_own_column
            .clone()
            .find(|&(_, pixel)| reaches(last, pixel))
            .or_else(|| goes_on.min_by_key(leaves_gap))
            .or_else(|| in_own_column.next())
    }

    /// Whether a row has a pixel that the path passed some steps ago, as a summary does.
    fn looks_back(&self, row: FileRow) -> bool {
        let earlier = &self.visits[..self.visits.partition_point(|visit| {
            Some(visit.stop + 1) < self.visits.last().map(|last| last.stop)
        })];
        // Every move adds to x - y.
        let is_passed = |pixel: Point| {
            let found = earlier
                .binary_search_by_key(&(pixel.x - pixel.y), |visit| visit.pixel.x - visit.pixel.y);
            found.is_ok_and(|index| earlier[index].pixel == pixel)
        };
        pairs_in(row).any(|(index, pair)| {
            row.cells[index].opens_pair && is_passed(self.placement.pixel(pair))
        })
    }

    fn push(&mut self, rows: &FileRows, spot: Spot, pixel: Point, may_skip: bool) {
        let row = rows.get(spot.row);
        let line = row.cells[spot.index].line();
        let (last_stop, last) = match self.visits.last() {
            Some(visit) => (visit.stop, visit.pixel),
            None => (0, self.question.start()),
        };
        let table_start = self.table_before(rows, spot, pixel);
        let skipped = table_start.and_then(|_| self.pixel_between(last_stop, last, row, pixel));
        // Of several breaks near the transition, the widest is the one between the tables.
        let gap = line.saturating_sub(self.visits.last().map_or(line, |visit| visit.line));
        if table_start.is_some()
            && (gap > self.widest_gap && !self.repeats_or_skips
                || skipped.is_some()
                || pixel == last)
        {
            self.widest_gap = gap;
            self.second_table = table_start;
            self.repeats_or_skips |= skipped.is_some() || pixel == last;
        }
        let stop = match skipped {
            Some(between) => {
                self.skipped = Some((last_stop + 1, between));
                last_stop + 2
            }
            None if pixel == last => last_stop,
            None if self.visits.is_empty() && pixel.x <= 0 && self.question.rx > 0 => 0,
            None if may_skip && !reaches(last, pixel) => {
                steps_to(self.question.ellipse, pixel).max(last_stop + 1)
            }
            None => last_stop + 1,
        };
        if self.transition.is_none() && !self.question.is_flat(pixel) {
            self.transition = Some(stop);
        }
        self.visits.push(Visit { spot, line, stop, pixel });
    }

    /// Where a second table begins, if one does before the row at `spot`. That is near the
    /// transition, where the layout changes or the lines are further apart than they were.
    fn table_before(&self, rows: &FileRows, spot: Spot, pixel: Point) -> Option<usize> {
        let last = self.visits.last()?;
        let is_near = if let Some(transition) = self.transition {
            last.stop <= transition + NEAR_TRANSITION
        } else {
            !self.question.is_flat(Point::new(pixel.x + 2, pixel.y - 2))
        };
        let usual_gap = match self.visits[..] {
            [.., before, _] => last.line.saturating_sub(before.line),
            _ => 1,
        };
        let id = |spot: Spot| id_at(rows.get(spot.row), spot.index);
        let gap = rows.get(spot.row).cells[spot.index].line().saturating_sub(last.line);
        let is_new = gap > usual_gap || id(spot) != id(last.spot) && self.second_table.is_none();
        (is_near && is_new).then(|| last.line + usual_gap.min(gap))
    }

    /// When a table of chosen pixels follows one of current pixels, neither has the transition. If
    /// that is a corner, only the P2₀ in `row` shows that it was not cut.
    fn pixel_between(
        &self,
        last_stop: usize,
        last: Point,
        row: FileRow,
        pixel: Point,
    ) -> Option<Point> {
        let between = self.question.pixel_at(last_stop + 1).filter(|_| self.skipped.is_none())?;
        movement(last, between).and(movement(between, pixel))?;
        let [_, first_p2] = self.question.decisions(between);
        let has_first_p2 =
            row.cells.iter().filter_map(|cell| cell.number).any(|number| number.is_about(first_p2));
        let is_turn = between == self.question.ellipse.transition().pixel;
        (has_first_p2 && (is_turn || !reaches(last, pixel)) || is_turn && !reaches(last, pixel))
            .then_some(between)
    }

    /// The student's pixel at a stop, if the file has it.
    pub fn pixel(&self, stop: usize) -> Option<Point> {
        // Most tables have a row for each stop, and need no search.
        let guess = self.visits.get(stop.wrapping_sub(self.visits.first()?.stop));
        let visit = guess
            .filter(|visit| visit.stop == stop)
            .or_else(|| self.visits.get(self.visits.partition_point(|visit| visit.stop < stop)));
        match (visit, self.skipped) {
            (Some(visit), _) if visit.stop == stop => Some(visit.pixel),
            (_, Some((skipped, pixel))) if skipped == stop => Some(pixel),
            _ => (stop == 0).then(|| self.question.start()),
        }
    }

    /// The stop at which region 1 ends, or the last one.
    pub fn transition(&self) -> usize {
        self.transition.or(self.visits.last().map(|visit| visit.stop)).unwrap_or(0)
    }

    pub fn is_near_transition(&self, stop: usize) -> bool {
        stop.abs_diff(self.transition()) <= NEAR_TRANSITION
    }
}

/// Whether `pixel` would follow `last`, but for one wrong coordinate.
fn is_almost_next(last: Point, pixel: Point) -> bool {
    (0..=1).contains(&(pixel.x - last.x)) || (0..=1).contains(&(last.y - pixel.y))
}

/// Whether `pixels` are better taken for the walk with rx and ry exchanged.
fn is_swapped(pixels: &[(Spot, Point)], question: Question) -> bool {
    let swapped = question.swapped();
    let count_near =
        |curve: Question| pixels.iter().filter(|(_, pixel)| curve.is_near(*pixel, 0.5)).count();
    let near = count_near(question);
    let near_swapped = count_near(swapped);
    let starts_swapped = pixels.first().is_some_and(|(_, first)| {
        !reaches(question.start(), *first) && reaches(swapped.start(), *first)
    });
    let fits_far_better = near_swapped > 2 * near;
    let only_swapped_fits_all = near_swapped == pixels.len() && near < pixels.len();
    (starts_swapped && near_swapped >= near) || fits_far_better || only_swapped_fits_all
}

/// The column's pixels, less the rows at either end that only happen to be laid out like a step.
/// One of those that does not repeat the question is a doubt, and its line comes second.
fn own_pixels(
    rows: &FileRows,
    column: &PixelColumn,
    question: Question,
) -> (Vec<(Spot, Point)>, Option<usize>) {
    let placement = column.placement;
    let mut spots = column.spots.clone();
    spots.dedup_by_key(|spot| spot.row);
    let own = spots.into_iter().skip_while(|spot| placement.is_echo(spot.pair(rows), question));
    let mut own: Vec<_> = own.map(|spot| (spot, placement.pixel(spot.pair(rows)))).collect();
    if placement.folds_y {
        unfold_overshoot(&mut own);
    }

    let start = question.start();
    // Columns are known by their place, so a later table may seem to continue this one.
    let is_next_table = |step: &[(Spot, Point)]| {
        let [(last_spot, last), (spot, pixel)] = [step[0], step[1]];
        let has_ended = last.y <= 1 && last != start || last.x >= question.rx;
        let is_apart = rows.get(spot.row).line() > rows.get(last_spot.row).line() + 2;
        has_ended && is_apart && pixel == start && last != start
    };
    if let Some(last) = own.windows(2).position(is_next_table) {
        own.truncate(last + 1);
    }
    let usual_length = own.get(own.len() / 2).map(|(spot, _)| rows.get(spot.row).cells.len());
    let is_usual = |spot: &Spot| Some(rows.get(spot.row).cells.len()) == usual_length;
    let mut strays = Vec::new();
    // The rows before the top of the curve are a title, unless the last may be a wrong first row.
    if let Some(top) = own.iter().take(4).position(|(_, pixel)| reaches(start, *pixel))
        && let Some(&(spot, before)) = own[..top].last()
        && !reaches(before, own[top].1)
    {
        let may_be_first =
            own[top].1 != start && is_usual(&spot) && (before.x == 0 || before.y == start.y);
        strays.extend(own.drain(..top - usize::from(may_be_first)));
    }
    while let [.., (_, before), (spot, last)] = own[..]
        && !reaches(before, last)
        && (before.y <= 0 || before.y == 1 && !(is_almost_next(before, last) && is_usual(&spot)))
        && !(last.y == -1 && before.y == 0)
    {
        strays.extend(own.pop().filter(|_| last != start));
    }
    let stray = strays.iter().map(|(spot, _)| spot).find(|spot| is_usual(spot));
    (own, stray.map(|spot| rows.get(spot.row).line()))
}
