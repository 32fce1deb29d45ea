//! The path is the student's own walk: the pixels of one column, and of other rows that fill its
//! gaps.
//!
//! The path is followed whether it is right or not. It says which stop each row is about, and so
//! what the numbers on that row should be.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ellipse_tui::Point;

use super::lead::Lead;
use super::pixels::{ColumnPair, PixelColumn, Spot, id_at, pairs_in};
use super::placement::{Placement, advance, is_almost_next, is_walk, movement, reaches};
use crate::check::Question;
use crate::check::rows::{Context, FileCell, FileRow, FileRows};
use crate::figure::textbook::steps_to;

/// Courses differ by a step in where region 1 ends, and tables by another in which pixel they give.
const NEAR_TRANSITION: usize = 2;

/// Where a path may begin.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Start {
    AtTop,
    /// Beside a whole walk, there may be a part of one.
    Anywhere,
}

/// A row that has one of the path's pixels.
#[derive(Debug, Clone, Copy)]
pub struct Visit {
    pub spot: Spot,
    pub line: usize,
    pub stop: usize,
    pub pixel: Point,
}

/// A pixel of a row, with the index of its first cell.
type Candidate = (usize, Point);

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
    /// Whether a column is a further line of each step. It is then compared with the path, and is
    /// no part of it.
    fn is_companion(&self, id: ColumnPair) -> bool {
        !self.helpers.contains(&id) && self.repeats.get(&id).is_some_and(|&count| count > 1)
    }

    /// Counts each pair of a row that is the path's `last` pixel again, or the one after it.
    fn note_repeats(&mut self, row: FileRow, placement: Placement, last: Point) {
        for (index, pair) in pairs_in(row) {
            if reaches(last, placement.pixel(pair)) {
                *self.repeats.entry(id_at(row, index)).or_default() += 1;
            }
        }
    }
}

impl Path {
    /// The path that `column` leads, if it is a walk.
    pub fn follow(
        rows: &FileRows,
        range: Range<usize>,
        column: &PixelColumn,
        question: Question,
        start: Start,
    ) -> Option<Self> {
        let lead = Lead::of(rows, column, question);
        let mut path = Self {
            question: if lead.is_swapped(question) { question.swapped() } else { question },
            placement: column.placement,
            visits: Vec::with_capacity(lead.pixels.len()),
            second_table: None,
            repeats_or_skips: false,
            stray: lead.stray,
            widest_gap: 0,
            skipped: None,
            transition: None,
        };

        let mut own = lead.pixels.into_iter().peekable();
        let mut others = OtherColumns::default();
        let mut may_skip = start == Start::Anywhere;
        for row in rows.range(range) {
            let upcoming = own.peek().map(|&(_, pixel)| pixel);
            if let Some((spot, pixel)) = own.next_if(|(spot, _)| spot.row == row.index) {
                path.push(rows, spot, pixel, may_skip);
                may_skip = false;
            } else if let Some((index, pixel)) = path.link(row, upcoming, &others) {
                others.helpers.insert(id_at(row, index));
                path.push(rows, Spot { row: row.index, index }, pixel, may_skip);
                may_skip = false;
            } else {
                // Dots, or a row with a blank for its pixel, stand for steps that are left out.
                may_skip |= row.has_blank();
                if let Some(last) = path.visits.last() {
                    others.note_repeats(row, path.placement, last.pixel);
                }
            }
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
    ) -> Option<Candidate> {
        let pairs = pairs_in(row).filter(|&(index, _)| !others.is_companion(id_at(row, index)));
        let pixels = pairs.map(|(index, pair)| (index, self.placement.pixel(pair)));
        let leaves_gap =
            |&(_, pixel): &Candidate| upcoming.is_some_and(|next| !reaches(pixel, next));

        let Some(last) = self.visits.last().map(|visit| visit.pixel) else {
            let may_be_first =
                |&(index, pixel): &Candidate| self.may_begin(&row.cells[index], pixel, upcoming);
            return pixels.filter(may_be_first).min_by_key(leaves_gap);
        };
        let has_helped = |&(index, _): &Candidate| others.helpers.contains(&id_at(row, index));
        let mut of_helpers = pixels.clone().filter(has_helped);
        let has_gap = match upcoming {
            Some(next) => !reaches(last, next),
            None => last.y > 0 || last.x < self.question.rx,
        };
        if !has_gap {
            // A table may end with the pixel that the next one begins with.
            return of_helpers.find(|&(_, pixel)| Some(pixel) == upcoming && pixel != last);
        }

        let mut close = of_helpers.filter(|&(_, pixel)| is_almost_next(last, pixel) && last.y > 0);
        let right_in_helper = close.clone().find(|&(_, pixel)| reaches(last, pixel));
        let goes_on = |&(_, pixel): &Candidate| {
            movement(last, pixel).is_some() && pixel.y >= 0 && !self.looks_back(row)
        };
        let right_elsewhere = || pixels.filter(goes_on).min_by_key(leaves_gap);
        right_in_helper.or_else(right_elsewhere).or_else(|| close.next())
    }

    /// Whether a `pixel` before the column's `first` one is the start of the path.
    fn may_begin(&self, cell: &FileCell, pixel: Point, first: Option<Point>) -> bool {
        let start = self.question.start();
        match first {
            // The table can do without (0, ry), so a sentence that names it is left alone.
            Some(first) if reaches(start, first) => {
                pixel == start && first != start && cell.context == Context::Value
            }
            _ => reaches(start, pixel),
        }
    }

    /// Whether a row has a pixel that the path passed some steps ago, as a summary does.
    fn looks_back(&self, row: FileRow) -> bool {
        let last_stop = self.visits.last().map_or(0, |last| last.stop);
        let earlier =
            &self.visits[..self.visits.partition_point(|visit| visit.stop + 1 < last_stop)];
        let is_passed = |pixel: Point| {
            let found = earlier.binary_search_by_key(&advance(pixel), |visit| advance(visit.pixel));
            found.is_ok_and(|index| earlier[index].pixel == pixel)
        };
        pairs_in(row).any(|(index, pair)| {
            row.cells[index].opens_pair && is_passed(self.placement.pixel(pair))
        })
    }

    /// Adds the next pixel of the file, and works out its stop.
    fn push(&mut self, rows: &FileRows, spot: Spot, pixel: Point, may_skip: bool) {
        let line = spot.line(rows);
        let (last_stop, last) = match self.visits.last() {
            Some(visit) => (visit.stop, visit.pixel),
            None => (0, self.question.start()),
        };

        let mut skipped = None;
        if let Some(table_start) = self.table_before(rows, spot, pixel) {
            skipped = self.pixel_between(last_stop, last, rows.get(spot.row), pixel);
            self.note_break(table_start, line, skipped.is_some() || pixel == last);
        }
        let is_wrong_first_pixel = self.visits.is_empty() && pixel.x <= 0 && self.question.rx > 0;
        let stop = match skipped {
            Some(between) => {
                self.skipped = Some((last_stop + 1, between));
                last_stop + 2
            }
            None if pixel == last || is_wrong_first_pixel => last_stop,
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

    /// Of several breaks near the transition, the one between the tables is that which repeats or
    /// skips a pixel, or else the widest. This one comes before `line`.
    fn note_break(&mut self, table_start: usize, line: usize, repeats_or_skips: bool) {
        let gap = line.saturating_sub(self.visits.last().map_or(line, |visit| visit.line));
        if repeats_or_skips || !self.repeats_or_skips && gap > self.widest_gap {
            self.widest_gap = gap;
            self.second_table = Some(table_start);
            self.repeats_or_skips |= repeats_or_skips;
        }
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
        let gap = spot.line(rows).saturating_sub(last.line);
        let is_first_change_of_layout = id(spot) != id(last.spot) && self.second_table.is_none();
        let is_new = gap > usual_gap || is_first_change_of_layout;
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
        movement(last, between)?;
        movement(between, pixel)?;

        let [_, first_p2] = self.question.decisions(between);
        let has_first_p2 =
            row.cells.iter().filter_map(|cell| cell.number).any(|number| number.is_about(first_p2));
        let is_turn = between == self.question.ellipse.transition().pixel;
        let leaves_gap = !reaches(last, pixel);
        // Any two of these three signs are enough.
        let signs = [has_first_p2, is_turn, leaves_gap].into_iter().filter(|&sign| sign).count();
        (signs >= 2).then_some(between)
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

    /// A path is never empty.
    pub fn first(&self) -> Visit {
        self.visits[0]
    }

    pub fn last(&self) -> Visit {
        self.visits[self.visits.len() - 1]
    }

    /// Whether the row with this index has one of its pixels.
    pub fn has_row(&self, row: usize) -> bool {
        self.visits.binary_search_by_key(&row, |visit| visit.spot.row).is_ok()
    }

    pub fn is_in_first_table(&self, line: usize) -> bool {
        self.second_table.is_none_or(|start| line < start)
    }
}
