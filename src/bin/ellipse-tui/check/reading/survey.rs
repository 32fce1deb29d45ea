//! The survey of a whole file, which finds all its tables and combines them into one reading.
//!
//! [`Survey::of`] divides up the file. [`tables`] finds the tables, [`single_rows`] finds the steps
//! that no table took, and what remains may be a [`list`].
//!
//! [`Survey::reading`] then reads each table through its layout. [`loose`] adds the values of P
//! that stand outside every column, and [`gaps`] adds the rows that are missing.

mod gaps;
mod loose;
mod single_rows;
mod tables;

use std::collections::BTreeMap;

use super::choice::{Choice, best_numbering, choose_layout};
use super::layout::{Layout, Loose, LooseKind};
use super::names::Columns;
use super::placement::Sign;
use super::series::Series;
use super::table::{Cell, Column, FEWEST_CELLS, Row, Table};
use super::{Doubtful, Reading, list};
use crate::check::rows::{Context, FileRow, FileRows, Label};
use crate::check::{Question, Unreadable};

/// The most tables that are looked for. No real file has more, and the limit keeps the time linear
/// in the size of the file.
const MOST_TABLES: usize = 64;

/// By how many stops to move the column of P against the pixels, in the first table and in the
/// others. A file often has one table for each region.
///
/// The layout is chosen by comparing P with a right walk, so after a slip, a column of P can happen
/// to fit better one row higher or lower than it belongs. The caller undoes that by trying a few
/// shifts, and asking the verdict whether a slip explains one of them.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Shift {
    pub first_table: isize,
    pub later_tables: isize,
}

/// A file that has been divided into tables, each with its layout.
pub struct Survey<'a> {
    file: &'a FileRows,
    question: Question,
    /// The tables in the order in which they were found, so those made from a single row are last.
    pub layouts: Vec<Layout<'a>>,
    /// For each row of the file, whether it is accounted for.
    is_taken: Vec<bool>,
    /// The rows of all the tables, by their indices in the file.
    rows: BTreeMap<usize, Row>,
    /// What is known apart from the tables: a list, a doubt, and the count of lines passed over.
    outside_tables: Reading,
}

impl<'a> Survey<'a> {
    pub(super) fn empty(file: &'a FileRows, question: Question) -> Self {
        Self {
            file,
            question,
            layouts: Vec::new(),
            is_taken: vec![false; file.len()],
            rows: BTreeMap::new(),
            outside_tables: Reading::default(),
        }
    }

    /// Finds the file's tables and chooses their layouts.
    pub fn of(file: &'a FileRows, question: Question) -> Result<Self, Unreadable> {
        let mut survey = Self::empty(file, question);
        survey.find_tables()?;
        survey.find_single_rows()?;
        if survey.layouts.iter().any(is_more_than_a_list) {
            survey.add_summary_list();
        } else {
            survey.consider_as_list();
        }
        if survey.layouts.is_empty() && survey.outside_tables.entries.is_empty() {
            return Err(Unreadable::NoWalk);
        }
        Ok(survey)
    }

    /// Builds a table from `series` and chooses its layout, taking earlier tables into account.
    fn choice_for(&self, series: &Series) -> Option<Choice<'a>> {
        let file = self.file;
        let previous = self.row_at_or_before(*series.rows.first()?).map(|row| row.visit);
        let earlier_p =
            self.layouts.iter().take(MOST_TABLES).filter_map(Layout::p_offset).next_back();
        // A student may have swapped rx and ry. A single row is too little to show that, so it is
        // read with the same radii as the first table.
        let question = match self.layouts.first() {
            Some(first) if series.single_row_stop.is_some() => first.table.path.question,
            _ => self.question,
        };
        best_numbering(file, series, previous, question, |mut table: Table<'a>| {
            // The table gets the cells of its own rows and of any free line between them, except
            // the operands of sums such as `-332 + 72 + 36`.
            table.fill(file, |index, is_table_row| {
                let row = file.get(index);
                let is_available = is_table_row || !self.is_taken[index] && !row.is_a_list();
                (row.cells.iter().enumerate())
                    .filter(move |(_, cell)| is_available && cell.context != Context::Sum)
                    .map(|(position, cell)| (cell.column, position))
            });
            choose_layout(table, earlier_p)
        })
    }

    /// Returns the last row of any table whose index in the file is at most `index`.
    fn row_at_or_before(&self, index: usize) -> Option<Row> {
        self.rows.range(..=index).next_back().map(|(_, row)| *row)
    }

    /// Adds the table that was made from `series`, and marks its rows and the lines between them
    /// as taken. Fails if a cell shows a failed calculation, such as `nan`.
    pub(super) fn add(&mut self, choice: Choice<'a>, series: &Series) -> Result<(), Unreadable> {
        for layout in &choice.layouts {
            self.rows.extend(layout.table.rows.iter().map(|row| (row.index, *row)));
            for column in &layout.table.columns {
                if let Some(cell) = failed_cell(column) {
                    return Err(Unreadable::FailedValue { line: cell.line() });
                }
                for cell in column.cells.iter().filter(|_| !column.is_on_rows) {
                    self.is_taken[self.file.index_of_line(cell.line())] = true;
                }
            }
        }
        // A row that was given no stop raises a doubt if it has as many cells as a step. A program's
        // echo of its input, such as `Radii: 8 6`, is exempt.
        let usual_length = self.file.get(choice.layouts[0].table.first().index).cells.len();
        for &index in &series.rows {
            self.is_taken[index] = true;
            let row = self.file.get(index);
            let is_echo =
                row.pair(0).is_some_and(|pair| series.placement.is_echo(pair, self.question));
            if !self.rows.contains_key(&index) && row.cells.len() == usual_length && !is_echo {
                self.outside_tables.add_doubt(Doubtful::StrayRow, row.line());
            }
        }
        self.layouts.extend(choice.layouts);
        Ok(())
    }

    /// Adds a list that sums up the walk beside the tables, such as `Pixels: (0, 6), (1, 6), …`.
    /// Any remark may name a few pixels, so the list must have more than half of the walk.
    fn add_summary_list(&mut self) {
        let Some(list) = list::read(self.file, &self.is_taken, self.question) else { return };
        let stops = list.entries.chunk_by(|one, next| one.stop == next.stop).count();
        let steps = self.question.ellipse.steps().len();
        // A very short walk is excluded, since a remark could then name half of it by chance.
        if steps > FEWEST_CELLS && 2 * stops > steps + 2 {
            self.outside_tables.entries = list.entries;
        }
    }

    /// Reads the whole file as a list, and replaces the tables by it if it is the better reading.
    ///
    /// The list wins in two cases:
    ///
    /// - It accounts for more numbers, as when a line has several pixels.
    /// - A table of bare pixels covers several quadrants. Only a list is checked for missing mirror
    ///   images.
    fn consider_as_list(&mut self) {
        let numbers_in_tables = self.reading(Shift::default()).number_count();
        let has_mirror_images = self.layouts.iter().any(|layout| {
            !layout.has_values() && layout.table.placement.signs.contains(&Sign::Either)
        });
        let nothing_taken = vec![false; self.file.len()];
        match list::read(self.file, &nothing_taken, self.question) {
            Some(list) if list.number_count() > numbers_in_tables || has_mirror_images => {
                *self = Self { outside_tables: list, ..Self::empty(self.file, self.question) };
            }
            _ => {
                let is_read = |row: FileRow, _| self.is_taken[row.index];
                let doubt = list::doubt_about_leftovers(self.file, is_read, self.question);
                self.outside_tables.doubt = self.outside_tables.doubt.take().or(doubt);
            }
        }
    }

    /// Skips the lines that do not fit `--columns`, and records how many there are. `count` is the
    /// number of columns that the option names.
    ///
    /// Fails if such a line stands where the table lacks a stop, since the line is then a step with
    /// a number too many or too few. There are two exceptions: a line with an empty cell or `...`
    /// leaves values out on purpose, and a file with two tables may have a heading in the gap.
    pub(super) fn pass_over_other_lines(&mut self, count: usize) -> Result<(), Unreadable> {
        let has_numbers = |row: &FileRow| row.cells.iter().any(|cell| cell.number.is_some());
        for row in self.file.all().filter(has_numbers).filter(|row| !self.is_taken[row.index]) {
            self.outside_tables.skipped_lines += 1;
            let before = self.row_at_or_before(row.index).map(|row| row.visit.stop);
            let after = self.rows.range(row.index..).next().map(|(_, row)| row.visit.stop);
            let is_in_gap = before.zip(after).is_some_and(|(before, after)| after > before + 1);
            if is_in_gap && self.layouts.len() == 1 && !row.has_blank() {
                return Err(Unreadable::StepPassedOver { line: row.line(), count });
            }
        }
        self.is_taken.fill(true);
        Ok(())
    }

    /// Reads every table through its layout, with P moved by `shift`, and returns all that the file
    /// claims.
    pub fn reading(&self, shift: Shift) -> Reading {
        let mut reading = self.outside_tables.clone();
        let mut loose = Vec::new();
        let mut names = Vec::new();
        for (index, layout) in self.layouts.iter().enumerate() {
            let by = if index == 0 { shift.first_table } else { shift.later_tables };
            let moved = (by != 0).then(|| layout.clone().with_p_moved(by));
            let layout = moved.as_ref().unwrap_or(layout);
            loose.extend(layout.read_into(&mut reading));
            let is_worth_naming = index == 0 || layout.table.rows.len() > 1 && layout.has_values();
            names.extend(is_worth_naming.then(|| layout.names(self.file)));
        }
        // `--columns` can name two layouts, so the first two that differ are reported.
        names.dedup();
        let mut names = names.into_iter();
        reading.columns =
            names.next().flatten().map(|first| Columns { first, second: names.next().flatten() });

        let free_cells =
            self.file.all().filter(|row| !self.is_taken[row.index]).flat_map(|row| row.cells);
        let remarks =
            free_cells.filter(|cell| cell.label == Some(Label::P) && cell.context != Context::Sum);
        loose.extend(remarks.filter_map(|cell| Loose::new(cell, LooseKind::Remark)));
        if !self.rows.is_empty() && !loose.is_empty() {
            loose::place(self, loose, &mut reading);
        }
        let missing = self.missing_rows(&reading);
        reading.entries.extend(missing);
        reading.sorted()
    }

    /// Returns the stop after that of the last table row on or above `line`, or 0 if there is none.
    fn stop_after(&self, line: usize) -> usize {
        self.row_at_or_before(self.file.index_of_line(line)).map_or(0, |row| row.visit.stop + 1)
    }
}

/// Whether a layout is certainly a table of steps: it has P or a term, and no unexplained column. A
/// single row counts only if it labels its P, since one number in a list may fit by chance.
fn is_more_than_a_list(layout: &Layout) -> bool {
    let labels_p = layout.table.columns.iter().any(|column| column.is_labeled(Label::P));
    layout.has_values()
        && (layout.table.rows.len() > 1 || labels_p)
        && !layout.roles.iter().any(|role| role.is_unexplained())
}

/// Returns the first cell that shows a failed calculation. On the lines between the rows, a column
/// with no numbers at all is only text, and is ignored.
fn failed_cell<'a>(column: &Column<'a>) -> Option<Cell<'a>> {
    let is_data = column.is_on_rows || column.numbers().next().is_some();
    column.cells.iter().copied().find(|cell| is_data && cell.source.context == Context::Failure)
}
