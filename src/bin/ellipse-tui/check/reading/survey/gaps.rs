//! The rows that a file leaves out.

use super::Survey;
use crate::check::reading::table::{FEWEST_CELLS, Row};
use crate::check::reading::{Claim, Entry, Reading};

impl Survey<'_> {
    fn row_on(&self, line: usize) -> Option<&Row> {
        self.rows.get(&self.file.index_of_line(line))
    }

    /// An entry for each gap in the stops that the file has a row or a listed pixel for.
    pub(super) fn missing_rows(&self, reading: &Reading) -> Vec<Entry> {
        let is_listed =
            |entry: &&Entry| entry.claim.pixel().is_some() && self.row_on(entry.line).is_none();
        let listed = reading.entries.iter().filter(is_listed).map(|entry| (entry.stop, entry.line));
        let mut lines: Vec<_> =
            self.rows.values().map(|row| (row.visit.stop, row.line)).chain(listed).collect();
        lines.sort_unstable();
        lines.dedup_by_key(|(stop, _)| *stop);

        // The first pixel may be left out.
        let ends = [(0, 0)].into_iter().chain(lines.iter().copied()).zip(&lines);
        let gaps = ends.filter(|((before, _), (after, _))| *after > before + 1);
        let missing = gaps.filter_map(|((before, above), &(after, line))| {
            let count = after - before - 1;
            let is_excused = self.has_dots(above, line)
                || count == 1 && self.skips_transition(before + 1, line, reading);
            (!is_excused).then_some(Entry {
                stop: before + 1,
                line,
                claim: Claim::MissingRows(count),
            })
        });
        missing.collect()
    }

    /// Whether dots or a blank row stand for the steps between two lines.
    fn has_dots(&self, above: usize, below: usize) -> bool {
        let rows = (self.file.index_of_line(above)..=self.file.index_of_line(below))
            .map(|index| self.file.get(index));
        rows.take(4 * FEWEST_CELLS)
            .any(|row| row.has_blank() && !self.rows.contains_key(&row.index))
    }

    /// Whether the row on `line` begins a table of chosen pixels, after one of current pixels. Neither
    /// of them then has the transition, at `stop`.
    fn skips_transition(&self, stop: usize, line: usize, reading: &Reading) -> bool {
        let is_transition =
            self.question.ellipse.transition().pixel.x.abs_diff(stop.try_into().unwrap_or(0)) <= 1;
        let begins_table = self.row_on(line).is_some_and(|row| row.follows_separator)
            || self.layouts.iter().any(|layout| layout.table.first().line == line);
        is_transition
            && begins_table
            && reading
                .entries
                .iter()
                .any(|entry| entry.claim.pixel().is_some_and(|pixel| pixel.y == 0))
    }
}
