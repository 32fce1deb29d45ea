//! A survey of a whole file: its tables, the rows and the values of P that stand outside them, and
//! the rows that are missing.

mod gaps;
mod loose;
mod single_rows;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::candidates::{self, Candidate};
use super::choice::{Choice, best_numbering, choose_layout};
use super::layout::{Layout, Role};
use super::names::Columns;
use super::placement::Sign;
use super::series::{Series, WrittenPairs};
use super::table::{FEWEST_CELLS, Row, Table};
use super::{Doubtful, Reading, list};
use crate::check::rows::{Context, FileRow, FileRows, Label};
use crate::check::{Question, Unreadable};

/// How many pairs of columns are tried as one table's pixels.
const LEADS_TRIED: usize = 6;
/// In a longer table only the likeliest pair is tried, since so many rows leave no doubt.
const MOST_ROWS_FOR_RIVALS: usize = 1000;
/// No real file has more tables of its own layout. The limit keeps the time linear.
const MOST_TABLES: usize = 64;

/// By how many stops each P is moved from where its layout has it. A slip can make a column of P
/// look as if it belonged a row higher or lower.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Shift {
    pub first_table: isize,
    pub later_tables: isize,
}

pub struct Survey<'a> {
    file: &'a FileRows,
    question: Question,
    /// Those with several rows come first.
    pub layouts: Vec<Layout<'a>>,
    /// For each row of the file, whether a table has taken it.
    is_taken: Vec<bool>,
    /// The rows of every table, by their indices in the file.
    rows: BTreeMap<usize, Row>,
    /// What is known apart from the tables: a list, a doubt, and the lines that were passed over.
    extra: Reading,
}

impl<'a> Survey<'a> {
    pub(super) fn empty(file: &'a FileRows, question: Question) -> Self {
        let is_taken = vec![false; file.len()];
        Self {
            file,
            question,
            layouts: Vec::new(),
            is_taken,
            rows: BTreeMap::new(),
            extra: Reading::default(),
        }
    }

    /// Finds the file's tables and chooses their layouts.
    pub fn of(file: &'a FileRows, question: Question) -> Result<Self, Unreadable> {
        let mut survey = Self::empty(file, question);
        survey.find_tables()?;
        survey.find_single_rows()?;
        let is_a_table = |layout: &Layout| {
            let is_explained = |role: &Role| !matches!(role, Role::Unexplained(..));
            let names_p =
                layout.table.columns.iter().any(|column| column.label() == Some(Label::P));
            layout.has_values()
                && (layout.table.rows.len() > 1 || names_p)
                && layout.roles.iter().all(is_explained)
        };
        if survey.layouts.iter().any(is_a_table) {
            survey.add_summary();
        } else {
            survey.consider_as_list();
        }
        if survey.layouts.is_empty() && survey.extra.entries.is_empty() {
            return Err(Unreadable::NoWalk);
        }
        Ok(survey)
    }

    fn find_tables(&mut self) -> Result<(), Unreadable> {
        let mut candidates = candidates::find(self.file, self.question);
        for _ in 0..MOST_TABLES {
            candidates.retain(|candidate| !self.is_taken[candidate.third_row]);
            let Some(earliest) = candidates.first().copied() else { break };
            // The rivals begin within the first steps of the earliest candidate.
            let count = candidates.partition_point(|other| other.first_row <= earliest.third_row);
            let rivals = self.likeliest(&candidates[..count]);
            candidates
                .retain(|candidate| rivals.iter().all(|rival| rival.columns != candidate.columns));

            if let Some((choice, series)) = self.best_of(&rivals) {
                self.add(choice, &series)?;
                // Any of them may still lead a later table, or a second copy of the walk.
                let later = rivals.iter().filter_map(|rival| {
                    let free =
                        self.file.having(rival.columns[0]).filter(|&index| !self.is_taken[index]);
                    Candidate::new(
                        self.file,
                        free,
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

    /// The few `candidates` that are worth trying as one table's pixels, the likeliest first.
    fn likeliest(&self, candidates: &[Candidate]) -> Vec<Candidate> {
        let likeness =
            |rival: &Candidate| rival.walk_score * if rival.is_evident_pair { 4 } else { 3 };
        let best = candidates.iter().map(likeness).max().unwrap_or(0);
        let mut rivals = candidates.to_vec();
        rivals.retain(|rival| 2 * likeness(rival) >= best);
        rivals.sort_by_key(|rival| {
            Reverse((
                self.has_values(rival),
                likeness(rival),
                self.file.get(rival.third_row).cells.len(),
            ))
        });
        rivals.truncate(LEADS_TRIED);
        rivals
    }

    /// Whether a candidate's rows have values beside the pixel, unlike a line for a mirror image.
    fn has_values(&self, candidate: &Candidate) -> bool {
        let row = self.file.get(candidate.third_row);
        let is_value =
            |&index: &usize| row.cells[index].context == Context::Value && !row.is_in_pair(index);
        (0..row.cells.len()).filter(is_value).count() > 2
    }

    /// The table with the fewest mistakes, of those that the `rivals` lead.
    fn best_of(&self, rivals: &[Candidate]) -> Option<(Choice<'a>, Series)> {
        let mut best = None::<(Choice, Series)>;
        for rival in rivals {
            // A line with only a pixel must not win by leaving a wrong P unread.
            let has_p = best.as_ref().is_some_and(|(best, _)| best.layouts[0].p_offset().is_some());
            if has_p && self.has_values(&rivals[0]) && !self.has_values(rival) {
                break;
            }
            let free = self.file.having(rival.columns[0]).filter(|&index| !self.is_taken[index]);
            let written = WrittenPairs::read(self.file, free, rival.columns);
            let series = Series::first_walk(written, rival.columns, self.question);
            let Some(choice) = self.choice_for(&series) else { continue };
            // Only P can confirm that two columns which stand apart, or y before x, are a pixel.
            let is_confirmed = rival.is_evident_pair || choice.layouts[0].p_offset().is_some();
            let is_remark = choice
                .layouts
                .iter()
                .all(|layout| !layout.has_values() && layout.table.rows.len() < FEWEST_CELLS);
            if is_confirmed
                && !is_remark
                && best.as_ref().is_none_or(|(best, _)| choice.cost < best.cost)
            {
                best = Some((choice, series));
            }
            if best.as_ref().is_some_and(|(best, series)| {
                best.cost.is_flawless() || series.rows.len() > MOST_ROWS_FOR_RIVALS
            }) {
                break;
            }
        }
        best
    }

    fn choice_for(&self, series: &Series) -> Option<Choice<'a>> {
        let file = self.file;
        let previous = self.row_before(*series.rows.first()?).map(|row| row.visit);
        let earlier_p =
            self.layouts.iter().take(MOST_TABLES).filter_map(Layout::p_offset).next_back();
        // One row cannot show that its radii are swapped, so it follows the first table.
        let first = self.layouts.first().filter(|_| series.single_row_stop.is_some());
        let question = first.map_or(self.question, |layout| layout.table.path.question);
        best_numbering(file, series, previous, question, |mut table: Table<'a>| {
            table.fill(file, |index, is_row| {
                let row = file.get(index);
                let is_free = is_row || !self.is_taken[index] && !row.is_a_list();
                let cells = row
                    .cells
                    .iter()
                    .enumerate()
                    .filter(move |(_, cell)| is_free && cell.context != Context::Sum);
                cells.map(|(position, cell)| (cell.column, position))
            });
            choose_layout(table, earlier_p)
        })
    }

    /// The last row of a table that is at `index` in the file, or before it.
    fn row_before(&self, index: usize) -> Option<Row> {
        self.rows.range(..=index).next_back().map(|(_, row)| *row)
    }

    /// Takes a table's rows, and the lines between them that belong to its steps.
    pub(super) fn add(&mut self, choice: Choice<'a>, series: &Series) -> Result<(), Unreadable> {
        for layout in &choice.layouts {
            self.rows.extend(layout.table.rows.iter().map(|row| (row.index, *row)));
            for column in &layout.table.columns {
                if let Some(cell) = column.cells.iter().find(|cell| {
                    cell.source.context == Context::Failure
                        && (column.is_on_rows || column.numbers().next().is_some())
                }) {
                    return Err(Unreadable::FailedValue { line: cell.line() });
                }
                for cell in column.cells.iter().filter(|_| !column.is_on_rows) {
                    self.is_taken[self.file.index_of_line(cell.line())] = true;
                }
            }
        }
        let usual_length = self.file.get(choice.layouts[0].table.first().index).cells.len();
        for &index in &series.rows {
            self.is_taken[index] = true;
            let row = self.file.get(index);
            let is_echo =
                row.pair(0).is_some_and(|pair| series.placement.is_echo(pair, self.question));
            if !self.rows.contains_key(&index) && row.cells.len() == usual_length && !is_echo {
                self.extra.add_doubt(Doubtful::StrayRow, row.line());
            }
        }
        self.layouts.extend(choice.layouts);
        Ok(())
    }

    /// Adds a list that sums the walk up, beside the tables. Any remark may name a few pixels, so it
    /// has to have most of the walk.
    fn add_summary(&mut self) {
        let Some(list) = list::read(self.file, &self.is_taken, self.question) else { return };
        let stops = list.entries.chunk_by(|one, next| one.stop == next.stop).count();
        let steps = self.question.ellipse.steps().len();
        if steps > FEWEST_CELLS && 2 * stops > steps + 2 {
            self.extra.entries = list.entries;
        }
    }

    /// Reads a file that has only pixels as a list, unless its tables have all of them in order.
    fn consider_as_list(&mut self) {
        let in_tables = self.reading(Shift::default()).number_count();
        let is_mirrored = |layout: &Layout| {
            !layout.has_values() && layout.table.placement.signs.contains(&Sign::Either)
        };
        let nothing_taken = vec![false; self.file.len()];
        match list::read(self.file, &nothing_taken, self.question) {
            Some(list)
                if list.number_count() > in_tables || self.layouts.iter().any(is_mirrored) =>
            {
                *self = Self { extra: list, ..Self::empty(self.file, self.question) };
            }
            _ => {
                let doubt = list::doubt_about_leftovers(
                    self.file,
                    |row, _| self.is_taken[row.index],
                    self.question,
                );
                self.extra.doubt = self.extra.doubt.take().or(doubt);
            }
        }
    }

    /// With `--columns`, counts the lines that its `count` names do not fit, and refuses the file if
    /// one of them has left a gap in the walk.
    pub(super) fn pass_over_other_lines(&mut self, count: usize) -> Result<(), Unreadable> {
        let has_numbers = |row: &FileRow| row.cells.iter().any(|cell| cell.number.is_some());
        for row in self.file.all().filter(has_numbers).filter(|row| !self.is_taken[row.index]) {
            self.extra.passed_over += 1;
            let after = self.rows.range(row.index..).next().map(|(_, row)| row.visit.stop);
            let before = self.row_before(row.index).map(|row| row.visit.stop);
            if before.zip(after).is_some_and(|(before, after)| after > before + 1)
                && self.layouts.len() == 1
                && !row.has_blank()
            {
                return Err(Unreadable::StepPassedOver { line: row.line(), count });
            }
        }
        self.is_taken.fill(true);
        Ok(())
    }

    /// Reads every table through its layout.
    pub fn reading(&self, shift: Shift) -> Reading {
        let mut reading = self.extra.clone();
        let mut loose = Vec::new();
        let mut names = Vec::new();
        for (index, layout) in self.layouts.iter().enumerate() {
            let by = if index == 0 { shift.first_table } else { shift.later_tables };
            let moved = (by != 0).then(|| layout.clone().with_p_moved(by));
            let layout = moved.as_ref().unwrap_or(layout);
            loose.extend(layout.read_into(&mut reading).into_iter().map(|cell| cell.source));
            let has_own_layout = index == 0 || layout.table.rows.len() > 1 && layout.has_values();
            names.extend(has_own_layout.then(|| layout.names(self.file)));
        }
        names.dedup();
        let mut names = names.into_iter();
        reading.columns =
            names.next().flatten().map(|first| Columns { first, second: names.next().flatten() });

        let free =
            self.file.all().filter(|row| !self.is_taken[row.index]).flat_map(|row| row.cells);
        loose.extend(
            free.filter(|cell| cell.label == Some(Label::P) && cell.context != Context::Sum),
        );
        if !self.rows.is_empty() && !loose.is_empty() {
            loose::place(self, loose, &mut reading);
        }
        let missing = self.missing_rows(&reading);
        reading.entries.extend(missing);
        reading.sorted()
    }

    /// The stop that follows the last row above `line`.
    fn stop_after(&self, line: usize) -> usize {
        self.row_before(self.file.index_of_line(line)).map_or(0, |row| row.visit.stop + 1)
    }
}
