//! Tables: the rows of one series, with their cells sorted into columns.

use std::collections::BTreeMap;

use super::FEWEST_CELLS;
use super::placement::Placement;
use super::series::{Row, Series};
use crate::check::rows::{CellLabel, ColumnId, Context, FileCell, FileRow};
use crate::marking::written::Number;

/// A cell of the file, with what its row says about it.
#[derive(Debug, Clone, Copy)]
pub struct Cell<'a> {
    pub source: &'a FileCell,
    /// The stop of the cell's row. Above the first row, it is one less than that row's.
    pub stop: isize,
    /// Whether the cell is one of two whole numbers in brackets, as in `(4, 5)`.
    pub is_in_pair: bool,
    /// Whether no step leads to the cell's row: the row is for stop 0, or repeats the stop above.
    pub is_in_start_row: bool,
}

/// What tells a table's columns apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum ColumnKey {
    OnRows(ColumnId),
    /// The id, and how many cells with that id come earlier in the same step.
    BetweenRows(ColumnId, usize),
}

#[derive(Debug, Clone)]
pub struct Column<'a> {
    pub key: ColumnKey,
    /// The cells in the order of the file. There is at least one.
    pub cells: Vec<Cell<'a>>,
}

#[derive(Debug, Clone)]
pub struct Table<'a> {
    /// The rows in the order of the file. There is at least one.
    pub rows: Vec<Row>,
    /// The columns on the rows, and then those between the rows.
    pub columns: Vec<Column<'a>>,
    /// The columns of the main pixel's x and y.
    pub main_columns: [ColumnKey; 2],
    /// The placement of the main pixel.
    pub placement: Placement,
}

impl<'a> Cell<'a> {
    /// Returns the cell at `position` in `row`, which belongs to the step at `stop`.
    pub fn new(row: FileRow<'a>, position: usize, stop: isize, is_in_start_row: bool) -> Self {
        Self {
            source: &row.cells[position],
            stop,
            is_in_pair: row.is_in_pair(position),
            is_in_start_row,
        }
    }

    /// Returns the stop that the cell describes, in a column with this `offset`.
    ///
    /// A start row has no step before it. So in a column that looks back one stop, its cell is
    /// either its own P, as in `-332 (0, 6)`, or a placeholder 0, for which the result is `None`.
    pub fn described_stop(self, offset: isize) -> Option<isize> {
        let earliest = if self.is_in_start_row { self.stop } else { 0 };
        let is_placeholder =
            self.stop + offset < earliest && self.source.number.is_none_or(Number::is_zero);
        (!is_placeholder).then_some(earliest.max(self.stop + offset))
    }

    pub const fn line(self) -> usize {
        self.source.line()
    }
}

impl<'a> Column<'a> {
    /// Returns the cells that are not blank, each with its number.
    pub fn numbers(&self) -> impl Iterator<Item = (Cell<'a>, Number)> + Clone {
        self.cells.iter().filter_map(|&cell| Some((cell, cell.source.number?)))
    }

    /// Whether at least half of the column's first cells have this label.
    pub fn is_labeled(&self, label: CellLabel) -> bool {
        let sample = self.cells.iter().take(3 * FEWEST_CELLS);
        2 * sample.clone().filter(|cell| cell.source.label == Some(label)).count() >= sample.len()
    }

    /// Whether the column's numbers are inside sentences.
    pub fn is_prose(&self) -> bool {
        self.cells[0].source.context == Context::Prose
    }

    pub const fn is_on_rows(&self) -> bool {
        matches!(self.key, ColumnKey::OnRows(_))
    }

    /// Whether the column has so few numbers that a pattern in them may be chance.
    pub fn is_short(&self) -> bool {
        self.numbers().nth(FEWEST_CELLS - 1).is_none()
    }
}

/// Returns only the main pixel of a start row that has zeros for everything that no step has
/// computed yet, such as `0 0 (7, 3) 0 0`. Any other row keeps all its `cells`.
fn without_padding<'a>(
    cells: impl Iterator<Item = (ColumnId, Cell<'a>)> + Clone,
    main_columns: [ColumnId; 2],
) -> impl Iterator<Item = (ColumnId, Cell<'a>)> {
    let is_main = move |(id, _): &(ColumnId, Cell)| main_columns.contains(id);
    let others = cells.clone().filter(|cell| !is_main(cell)).map(|(_, cell)| cell);
    let is_padding =
        |cell: Cell| cell.is_in_start_row && cell.source.number.is_some_and(Number::is_zero);
    let is_padded = others.clone().all(is_padding) && others.count() >= FEWEST_CELLS;
    cells.filter(move |cell| !is_padded || is_main(cell))
}

impl<'a> Table<'a> {
    /// Makes a table in which each row has the cells that `on_rows` gives for it.
    pub fn of_cells<Cells: Iterator<Item = (ColumnId, Cell<'a>)> + Clone>(
        series: &Series,
        rows: &[Row],
        on_rows: impl Fn(Row) -> Cells,
        between_rows: Vec<(ColumnKey, Cell<'a>)>,
    ) -> Self {
        let on_rows = rows.iter().flat_map(|&row| without_padding(on_rows(row), series.columns));
        let on_rows = on_rows.map(|(id, cell)| (ColumnKey::OnRows(id), cell));
        let mut columns = Vec::new();
        let mut positions = BTreeMap::new();
        for (key, cell) in on_rows.chain(between_rows) {
            let position = *positions.entry(key).or_insert_with(|| {
                columns.push(Column { key, cells: Vec::new() });
                columns.len() - 1
            });
            columns[position].cells.push(cell);
        }
        for column in &mut columns {
            column.cells.shrink_to_fit();
        }
        let main_columns = series.columns.map(ColumnKey::OnRows);
        Self { rows: rows.to_vec(), columns, main_columns, placement: series.placement }
    }

    /// Returns the part of the table that is above its row at `position`, and the rest.
    pub fn split_at(&self, position: usize) -> [Self; 2] {
        let (line, (above, below)) = (self.rows[position].line, self.rows.split_at(position));
        [(above, false), (below, true)].map(|(rows, is_below)| {
            let column = |column: &Column<'a>| {
                let cells = column.cells.iter().filter(|cell| (cell.line() >= line) == is_below);
                Column { key: column.key, cells: cells.copied().collect() }
            };
            let columns = self.columns.iter().map(column).filter(|column| !column.cells.is_empty());
            Self { rows: rows.to_vec(), columns: columns.collect(), ..*self }
        })
    }

    pub fn keys(&self) -> impl Iterator<Item = ColumnKey> {
        self.columns.iter().map(|column| column.key)
    }

    pub fn column(&self, key: ColumnKey) -> Option<&Column<'a>> {
        self.columns.iter().find(|column| column.key == key)
    }

    /// Whether `column` is where a step number usually is: before the main pixel, or on a line of
    /// its own.
    pub fn precedes_pixel(&self, column: &Column) -> bool {
        let mut before = self.columns.iter().take_while(|other| other.key != self.main_columns[0]);
        !column.is_on_rows() || before.any(|other| other.key == column.key)
    }
}
