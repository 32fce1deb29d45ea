//! The path: the student's own pixels in all the tables of a file, each with its stop.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::moves::is_next;
use super::series::Row;
use super::stops::{self, Assumption};
use super::{Claim, Entry};
use crate::check::rows::FileRows;
use crate::marking::Exercise;

/// How many rows of the file are searched for dots, from the row above a gap.
const ROWS_SEARCHED_FOR_DOTS: usize = 12;

#[derive(Debug)]
pub struct Path {
    pub exercise: Exercise,
    /// The rows in the order of the file.
    pub rows: Vec<Row>,
    /// The first row for each stop, in the order of the walk. Here a pixel that was only miswritten
    /// is corrected, since the student computed the values beside it from the right one.
    by_stop: Vec<Row>,
    /// The first stop whose pixel is in region 2, or the last stop if there is none.
    pub transition: usize,
}

impl Path {
    /// Gives each of the `rows` its stop.
    pub fn new(mut rows: Vec<Row>, exercise: Exercise, assumption: Assumption) -> Self {
        let steps = stops::number(&mut rows, exercise, assumption);
        let corrected = |(index, &step): (usize, &Row)| {
            // A pixel is miswritten if it makes a jump between two right ones.
            let three = &steps[index.saturating_sub(1)..steps.len().min(index + 2)];
            let is_right = |row: &Row| exercise.pixel_at(row.stop) == Some(row.pixel);
            let is_miswritten = three.windows(2).any(|two| !is_next(two[0].pixel, two[1].pixel))
                && three.iter().all(|row| *row == step || is_right(row));
            let right = is_miswritten.then(|| exercise.pixel_at(step.stop)).flatten();
            Row { pixel: right.unwrap_or(step.pixel), ..step }
        };
        let mut firsts: Vec<_> = steps.iter().enumerate().collect();
        firsts.sort_by_key(|(_, step)| step.stop);
        firsts.dedup_by_key(|(_, step)| step.stop);
        let by_stop: Vec<_> = firsts.into_iter().map(corrected).collect();
        let steep = by_stop.iter().find(|row| !exercise.is_flat(row.pixel));
        let transition = steep.or(steps.last()).map_or(0, |row| row.stop);
        Self { exercise, rows, by_stop, transition }
    }

    /// Returns the student's pixel at `stop`. If no row has that stop, the textbook's walk is
    /// followed on from the last row before it.
    pub fn pixel(&self, stop: isize) -> Option<Point> {
        let stop = stop.try_into().ok()?;
        let Some(before) = self.last_row_up_to(stop) else { return self.exercise.pixel_at(stop) };
        let steps = stop - before.stop;
        if steps == 0 {
            return Some(before.pixel);
        }
        // A loop that tests y ≥ 0 computes its values once more, one row below the axis.
        let past_axis =
            (before.pixel.y == 0 && steps == 1).then(|| before.pixel + Point::new(0, -1));
        self.exercise.pixel_at(self.exercise.stop_of(before.pixel)? + steps).or(past_axis)
    }

    /// Returns the row for `stop`, or else the nearest one before it in the walk.
    fn last_row_up_to(&self, stop: usize) -> Option<&Row> {
        // This is where the row is if none is missing, which usually saves the search.
        let furthest = stop.checked_sub(self.by_stop.first()?.stop)?.min(self.by_stop.len() - 1);
        let row = Some(&self.by_stop[furthest]).filter(|row| row.stop <= stop);
        row.or_else(|| self.by_stop[..self.by_stop.partition_point(|row| row.stop <= stop)].last())
    }

    /// Whether a table may change regions at `stop`. The tolerance is two stops: one because
    /// courses end region 1 in different places, and one because a table may show either current or
    /// chosen pixels.
    pub const fn is_near_transition(&self, stop: usize) -> bool {
        stop.abs_diff(self.transition) <= 2
    }

    /// Returns the path's nearest rows above and below the file's row at `index`.
    pub fn around(&self, index: usize) -> [Option<Row>; 2] {
        let (above, rest) = self.rows.split_at(self.rows.partition_point(|row| row.index < index));
        [above.last().copied(), rest.iter().find(|row| row.index > index).copied()]
    }

    /// Whether the file's row at `index` is one of the path's.
    pub fn has_row(&self, index: usize) -> bool {
        self.rows.binary_search_by_key(&index, |row| row.index).is_ok()
    }

    /// Whether `row` only shows where a region starts, so that no step leads to it. It is then the
    /// row for stop 0, or repeats region 1's last pixel after a separator.
    pub fn is_start_row(&self, row: Row) -> bool {
        // If the repeat is in another table, it must be where region 2 can start. Elsewhere it is
        // more likely the first row of a summary.
        let is_repeat = |above: Row| {
            above.stop == row.stop
                && (above.table == row.table || (2..=self.transition).contains(&row.stop))
        };
        row.stop == 0 || row.follows_separator && self.around(row.index)[0].is_some_and(is_repeat)
    }

    /// Counts the places where the path jumps, starts late, or lacks or repeats a stop without a
    /// separator.
    pub fn count_flaws(&self) -> usize {
        let is_flaw = |two: &&[Row]| match two[1].stop.checked_sub(two[0].stop) {
            Some(1) => !is_next(two[0].pixel, two[1].pixel),
            _ => !two[1].follows_separator,
        };
        let starts_late = self.rows.first().is_some_and(|first| first.stop > 1);
        self.rows.windows(2).filter(is_flaw).count() + usize::from(starts_late)
    }

    /// Returns an entry for each gap in the stops. `entries` are all that the rows claim.
    ///
    /// Stop 0 may be left out. So may other rows, if a line of dots or blank cells marks the gap.
    pub fn missing_rows(&self, file: &FileRows, entries: &[Entry]) -> Vec<Entry> {
        let p_entries = entries.iter().filter(|entry| entry.claim.is_p());
        let lines_of_p: BTreeSet<_> = p_entries.map(|entry| (entry.stop, entry.line)).collect();
        let reaches_axis = self.by_stop.iter().any(|row| row.pixel.y == 0);
        // Region 1 may show current pixels, up to (6, 4), and region 2 chosen pixels, from (8, 2)
        // down to the axis. Every step then has its row and its P, but no row has (7, 3). The same
        // can happen anywhere between two tables.
        let changes_main_pixel = |before: Row, after: Row| {
            let stop = before.stop + 1;
            let shows_p =
                |stop, line| lines_of_p.range((stop, line)..(stop + 1, 0)).next().is_some();
            // If both regions show chosen pixels, the gap is real: the row with region 2's first P
            // was left out.
            let lacks_first_p = !shows_p(before.stop, 0)
                && lines_of_p.contains(&(before.stop.saturating_sub(1), before.line));
            let has_p = shows_p(stop, before.line + 1) && !lacks_first_p;
            let is_transition = reaches_axis && self.is_near_transition(stop);
            // The skipped stop shows no P if the file has none, or if region 2 has only one step.
            let needs_no_p = lines_of_p.is_empty() || after.pixel.y == 0;
            after.follows_separator
                && if is_transition {
                    has_p || needs_no_p
                } else {
                    has_p && before.table != after.table
                }
        };
        let rows = self.by_stop.iter().copied();
        // A default row stands for stop 0, so that a gap at the start is found too.
        let neighbors = [Row::default()].into_iter().chain(rows.clone()).zip(rows);
        let missing = neighbors.filter_map(|(before, after)| {
            let count = after.stop.checked_sub(before.stop + 1).filter(|&count| count > 0)?;
            let mut between = (before.index..after.index).take(ROWS_SEARCHED_FOR_DOTS);
            let is_excused = between
                .any(|index| file.get(index).has_blank() && !self.has_row(index))
                || count == 1 && changes_main_pixel(before, after);
            let claim = Claim::MissingRows(count);
            (!is_excused).then_some(Entry { stop: before.stop + 1, line: after.line, claim })
        });
        missing.collect()
    }
}
