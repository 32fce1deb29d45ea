//! The search for a file's tables, from top to bottom.
//!
//! Candidates that begin on about the same row are rivals for the main pixel of one table. In
//! `k (x, y) P (next x, next y)`, both pairs are. A table is built from each of the likeliest
//! rivals, and the cheapest table is kept.

use std::cmp::Reverse;

use super::{MOST_TABLES, Survey};
use crate::check::Unreadable;
use crate::check::reading::candidates::{self, Candidate};
use crate::check::reading::choice::Choice;
use crate::check::reading::series::{Series, WrittenPairs};
use crate::check::reading::table::FEWEST_CELLS;
use crate::check::rows::Context;

/// How many rivals are tried for one table.
const MOST_RIVALS: usize = 6;
/// Once the best table has more rows than this, no more rivals are tried. So many rows leave no
/// doubt, and are slow to compare.
const MOST_ROWS_FOR_RIVALS: usize = 1000;

/// A table with its layout, and the series from which it was built.
struct FoundTable<'a> {
    choice: Choice<'a>,
    series: Series,
}

impl<'a> Survey<'a> {
    /// Adds every table that has at least three pixels.
    pub(super) fn find_tables(&mut self) -> Result<(), Unreadable> {
        let mut candidates = candidates::find(self.file, self.question);
        for _ in 0..MOST_TABLES {
            candidates.retain(|candidate| !self.is_taken[candidate.third_row]);
            let Some(earliest) = candidates.first().copied() else { break };
            let count = candidates.partition_point(|other| other.first_row <= earliest.third_row);
            let rivals = self.likeliest(&candidates[..count]);
            candidates
                .retain(|candidate| rivals.iter().all(|rival| rival.columns != candidate.columns));

            if let Some(FoundTable { choice, series }) = self.cheapest_table(&rivals) {
                self.add(choice, &series)?;
                // A rival's remaining rows may form a later table, or a second copy of the walk.
                let later = rivals.iter().filter_map(|rival| {
                    let rows = self.free_rows(rival);
                    Candidate::new(
                        self.file,
                        rows,
                        rival.columns,
                        rival.is_evident_pair,
                        self.question,
                    )
                });
                candidates.extend(later);
            }
            candidates.sort_by_key(|candidate| candidate.first_row);
        }
        Ok(())
    }

    /// Returns the indices of the rows that have the candidate's x and are not taken.
    fn free_rows(&self, candidate: &Candidate) -> impl Iterator<Item = usize> {
        self.file.having(candidate.columns[0]).filter(|&index| !self.is_taken[index])
    }

    /// Returns the rivals that are worth trying, the likeliest first.
    ///
    /// An evident pair's walk score is raised by a third, and a rival with less than half of the
    /// best score is dropped. Rows with values come first, then higher scores, then longer rows.
    fn likeliest(&self, rivals: &[Candidate]) -> Vec<Candidate> {
        let score =
            |rival: &Candidate| rival.walk_score * if rival.is_evident_pair { 4 } else { 3 };
        let best_score = rivals.iter().map(score).max().unwrap_or(0);
        let mut rivals = rivals.to_vec();
        rivals.retain(|rival| 2 * score(rival) >= best_score);
        rivals.sort_by_key(|rival| {
            let row_length = self.file.get(rival.third_row).cells.len();
            Reverse((self.seems_to_have_values(rival), score(rival), row_length))
        });
        rivals.truncate(MOST_RIVALS);
        rivals
    }

    /// Whether a candidate's typical row has more than two cells outside pairs, sums and sentences.
    /// `x=1 y=6 p=-224` does, and a line for a mirror image, `x=-1 y=6`, does not.
    fn seems_to_have_values(&self, candidate: &Candidate) -> bool {
        let row = self.file.get(candidate.third_row);
        let is_value =
            |&index: &usize| row.cells[index].context == Context::Value && !row.is_in_pair(index);
        (0..row.cells.len()).filter(is_value).count() > 2
    }

    /// Builds a table from each of the `rivals`, and returns the first of the cheapest.
    fn cheapest_table(&self, rivals: &[Candidate]) -> Option<FoundTable<'a>> {
        let mut best = None::<FoundTable>;
        for rival in rivals {
            // Lines of bare pixels must not beat a table with P just by leaving a wrong P unread.
            let would_ignore_p = best.as_ref().is_some_and(|best| best.choice.has_p())
                && self.seems_to_have_values(&rivals[0])
                && !self.seems_to_have_values(rival);
            if would_ignore_p {
                break;
            }
            if let Some(table) = self.table_from(rival)
                && best.as_ref().is_none_or(|best| table.choice.cost < best.choice.cost)
            {
                let is_final = table.choice.cost.is_flawless()
                    || table.series.rows.len() > MOST_ROWS_FOR_RIVALS;
                best = Some(table);
                if is_final {
                    break;
                }
            }
        }
        best
    }

    /// Builds the table whose main pixel is `candidate`, unless the result is not believable.
    fn table_from(&self, candidate: &Candidate) -> Option<FoundTable<'a>> {
        let written = WrittenPairs::read(self.file, self.free_rows(candidate), candidate.columns);
        let series = Series::first_walk(written, candidate.columns, self.question);
        let choice = self.choice_for(&series)?;
        // If the columns are apart, as in `x p y`, or y comes first, only P can confirm the pixel.
        let is_confirmed = candidate.is_evident_pair || choice.has_p();
        // One or two bare pixels are only a remark.
        let is_remark = (choice.layouts.iter())
            .all(|layout| !layout.has_values() && layout.table.rows.len() < FEWEST_CELLS);
        (is_confirmed && !is_remark).then_some(FoundTable { choice, series })
    }
}
