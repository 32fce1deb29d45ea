//! The survey of a file: its path and the layouts of all its tables, and the reading of them.
//!
//! A survey is made in the same way whether the layouts are inferred or come from `--columns`.

use std::collections::BTreeSet;

use super::Reading;
use super::cost::Cost;
use super::layout::Layout;
use super::names::Columns;
use super::path::Path;
use super::series::{Row, Series};
use super::stops::Assumption;
use crate::check::Unreadable;
use crate::check::rows::{Context, FileRow, FileRows};
use crate::marking::Exercise;

pub struct Survey<'a> {
    pub file: &'a FileRows,
    pub path: Path,
    /// The layouts in the order of the file.
    pub layouts: Vec<Layout<'a>>,
}

impl<'a> Survey<'a> {
    /// Numbers the rows of `tables` under each [`Assumption`], and returns the cheapest result.
    ///
    /// `layouts_of` gives the layouts for one table. It receives the path, the table's rows with
    /// their stops, and the layouts of the earlier `tables`.
    pub fn new(
        file: &'a FileRows,
        tables: &[Series],
        exercise: Exercise,
        layouts_of: impl Fn(&Path, &[Row], &[Layout<'a>]) -> Vec<Layout<'a>>,
    ) -> Self {
        let mut rows = Vec::with_capacity(tables.iter().map(|series| series.rows.len()).sum());
        for (table, series) in tables.iter().enumerate() {
            rows.extend(series.rows.iter().map(|&row| Row { table, ..row }));
        }
        rows.sort_by_key(|row| row.index);
        for index in 1..rows.len() {
            rows[index].follows_separator |= rows[index].table != rows[index - 1].table;
        }
        let survey_along = |path: Path| {
            let mut by_table = path.rows.clone();
            by_table.sort_by_key(|row| row.table);
            let mut layouts = Vec::new();
            for rows in by_table.chunk_by(|one, next| one.table == next.table) {
                layouts.extend(layouts_of(&path, rows, &layouts));
            }
            layouts.sort_by_key(|layout| layout.table.rows[0].index);
            Self { file, path, layouts }
        };

        let [usual, others @ ..] = Assumption::ALL;
        if file.is_large() {
            return survey_along(Path::new(rows, exercise, usual));
        }
        let mut best = survey_along(Path::new(rows.clone(), exercise, usual));
        for assumption in others {
            if best.cost() >= Cost::MISTAKE
                && let path = Path::new(rows.clone(), exercise, assumption)
                && path.rows != best.path.rows
            {
                best = std::cmp::min_by_key(best, survey_along(path), Self::cost);
            }
        }
        best
    }

    pub fn cost(&self) -> Cost {
        let of_path = Cost::mistakes(self.path.count_flaws());
        self.layouts.iter().map(Layout::cost).fold(of_path, |sum, cost| sum + cost)
    }

    /// Returns the rows of the file that have no cell in any table.
    pub fn free_rows(&self) -> impl Iterator<Item = FileRow<'a>> {
        let columns = self.layouts.iter().flat_map(|layout| &layout.table.columns);
        let between_rows =
            columns.filter(|column| !column.is_on_rows()).flat_map(|column| &column.cells);
        let working: BTreeSet<_> = between_rows.map(|cell| cell.line()).collect();
        self.file
            .all()
            .filter(move |row| !self.path.has_row(row.index) && !working.contains(&row.line()))
    }

    /// Reads every table through its layout. Fails if a cell shows an error, such as `nan`.
    pub fn reading(&self) -> Result<Reading, Unreadable> {
        let mut reading = Reading::default();
        for layout in &self.layouts {
            // Between the rows, a column with no numbers at all is only text.
            let data = layout
                .table
                .columns
                .iter()
                .filter(|column| column.is_on_rows() || column.numbers().next().is_some());
            let mut cells = data.flat_map(|column| &column.cells);
            if let Some(cell) = cells.find(|cell| cell.source.context == Context::Failure) {
                return Err(Unreadable::FailedValue { line: cell.line() });
            }
            layout.read_into(&self.path, &mut reading);
        }
        reading.entries.extend(self.path.missing_rows(self.file, &reading.entries));
        Ok(reading)
    }

    /// Returns the first two layouts that differ, as a `--columns`. Returns `None` if names cannot
    /// describe the first.
    ///
    /// A table of one row is skipped, unless it is the main table or a region 2 with P. If the file
    /// `has_p`, tables without P are skipped too.
    pub fn columns(&self, has_p: bool) -> Option<Columns> {
        let is_worth_naming = |layout: &&Layout| {
            let rows = &layout.table.rows;
            let is_region_2 = rows[0].stop >= self.path.transition && layout.has_p();
            (rows.len() > 1 || rows[0].table == 0 || is_region_2) && (layout.has_p() || !has_p)
        };
        let mut names =
            self.layouts.iter().filter(is_worth_naming).map(|layout| layout.names(self.file));
        let first = names.next()??;
        let second = names.find(|other| other.as_ref() != Some(&first)).flatten();
        Some(Columns { first, second })
    }
}
