//! Detection of the rows that a file leaves out.
//!
//! `(1, 6)` followed by `(4, 5)` lacks two rows. That is reported unless dots stand for them.

use super::Survey;
use crate::check::reading::table::Row;
use crate::check::reading::{Claim, Entry, Reading};

/// How many rows of the file are searched for dots, from the row above a gap.
const ROWS_SEARCHED_FOR_DOTS: usize = 12;

/// A stop that the file shows, and the line that shows it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Shown {
    stop: usize,
    line: usize,
}

impl Survey<'_> {
    /// Returns a [`Claim::MissingRows`] for each unexcused gap in the stops that the file shows,
    /// whether as a table's row or as a pixel on another line.
    pub(super) fn missing_rows(&self, reading: &Reading) -> Vec<Entry> {
        let on_rows = self.rows.values().map(|row| Shown { stop: row.visit.stop, line: row.line });
        let elsewhere = (reading.entries.iter())
            .filter(|entry| entry.claim.pixel().is_some() && self.row_on(entry.line).is_none())
            .map(|entry| Shown { stop: entry.stop, line: entry.line });
        let mut shown: Vec<_> = on_rows.chain(elsewhere).collect();
        shown.sort_unstable();
        shown.dedup_by_key(|shown| shown.stop);

        // Stop 0 always counts as shown, since (0, ry) may be left out.
        let start = Shown { stop: 0, line: 0 };
        let neighbors = [&start].into_iter().chain(&shown).zip(&shown);
        let gaps = neighbors.filter(|(before, after)| after.stop > before.stop + 1);
        let missing = gaps.filter_map(|(before, after)| {
            let (stop, line) = (before.stop + 1, after.line);
            let count = after.stop - stop;
            let is_excused = self.has_dots(before.line, line)
                || count == 1 && self.skips_transition(stop, line, reading);
            (!is_excused).then_some(Entry { stop, line, claim: Claim::MissingRows(count) })
        });
        missing.collect()
    }

    /// Returns the table row on `line`, if there is one.
    fn row_on(&self, line: usize) -> Option<&Row> {
        self.rows.get(&self.file.index_of_line(line))
    }

    /// Whether a line of dots or blank cells stands for the steps between two lines.
    fn has_dots(&self, above: usize, below: usize) -> bool {
        (self.file.index_of_line(above)..=self.file.index_of_line(below))
            .take(ROWS_SEARCHED_FOR_DOTS)
            .any(|index| self.file.get(index).has_blank() && !self.rows.contains_key(&index))
    }

    /// Whether the missing `stop` is the transition, lost in a change of style just above `line`.
    ///
    /// Region 1 may show current pixels, up to (6, 4), and region 2 chosen pixels, from (8, 2).
    /// Every step then has its row, but no row has (7, 3). Chosen pixels always reach y = 0.
    fn skips_transition(&self, stop: usize, line: usize, reading: &Reading) -> bool {
        // Every move of region 1 adds 1 to x, so the transition's x is also its stop.
        let transition = self.question.ellipse.transition().pixel.x;
        let is_transition = transition.abs_diff(stop.try_into().unwrap_or(0)) <= 1;
        let begins_table = self.row_on(line).is_some_and(|row| row.follows_separator)
            || self.layouts.iter().any(|layout| layout.table.first().line == line);
        let mut pixels = reading.entries.iter().filter_map(|entry| entry.claim.pixel());
        is_transition && begins_table && pixels.any(|pixel| pixel.y == 0)
    }
}
