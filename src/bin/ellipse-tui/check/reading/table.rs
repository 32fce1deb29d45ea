//! Tables: the rows of one series, with their cells sorted into columns.
//!
//! In working that takes several lines a step, a line between two rows belongs to the row above.
//! The cells of such lines form columns too. This table has two columns on its rows, x and y, and
//! two between them, since each step has a first and a second `p`:
//!
//! ```text
//! plot (0, 6)     a row
//! p = -332        a line between rows
//! p = -224        a line between rows
//! plot (1, 6)     a row
//! ```

use std::collections::BTreeMap;

use super::FEWEST_CELLS;
use super::path::Path;
use super::placement::Placement;
use super::series::{Row, Series, median, usual_spacing};
use crate::check::rows::{ColumnId, Context, FileCell, FileRow, FileRows, Label};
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
    pub fn is_labeled(&self, label: Label) -> bool {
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

/// Returns the cells of `row`, except the operands of a sum such as `-332 + 72 + 36`.
fn cells_of(
    row: FileRow<'_>,
    stop: isize,
    is_start: bool,
) -> impl Iterator<Item = Cell<'_>> + Clone {
    let cells = (0..row.cells.len()).map(move |position| Cell::new(row, position, stop, is_start));
    cells.filter(|cell| cell.source.context != Context::Sum)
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
    /// Makes a table of the `rows` of `series`, once they have their stops.
    pub fn new(file: &'a FileRows, path: &Path, series: &Series, rows: &[Row]) -> Self {
        let on_rows = |row: Row| {
            let cells =
                cells_of(file.get(row.index), row.stop.cast_signed(), path.is_start_row(row));
            cells.map(|cell| (cell.source.column, cell))
        };
        Self::of_cells(series, rows, on_rows, between_rows(file, path, rows))
    }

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

/// Sorts the cells on the lines between `rows` into columns.
///
/// A cell is in a column only if its step has the usual number of such cells. If a step has one
/// more, as where `p2 = -23` follows `p1 = 400`, their positions do not tell which is which. They
/// are then [loose](super::loose), and so are the cells beside rows that are missing, and those
/// between two copies of the walk.
fn between_rows<'a>(file: &'a FileRows, path: &Path, rows: &[Row]) -> Vec<(ColumnKey, Cell<'a>)> {
    let spacing = usual_spacing(rows, |row| row.index);
    // Headings and remarks can make a step longer than usual.
    let reach = 2 * spacing + 2;
    // The first step may begin above the first row, unless those lines belong to another table.
    let first = rows[0];
    let has_room_above =
        path.around(first.index)[0].is_none_or(|above| above.index + reach < first.index);
    let lead_in =
        (first.index.saturating_sub(spacing - 1)..first.index, first.stop.cast_signed() - 1);
    let kind = |row: &Row| file.get(row.index).first_column();
    let after_rows = rows.iter().filter_map(|row| {
        let end = match path.around(row.index)[1] {
            Some(below) if below.stop > row.stop + 1 => return None,
            Some(below) if below.stop < row.stop && kind(&below) == kind(row) => return None,
            Some(below) if below.index <= row.index + reach => below.index,
            _ => file.len().min(row.index + spacing),
        };
        Some((row.index + 1..end, row.stop.cast_signed()))
    });

    // `counts` has, for each id, the number of cells in every step that has any. `cells` has each
    // cell, the number of cells with its id that precede it in its step, and its step's index in
    // `counts`.
    let mut cells = Vec::new();
    let mut counts = BTreeMap::<ColumnId, Vec<usize>>::new();
    for (indices, stop) in has_room_above.then_some(lead_in).into_iter().chain(after_rows) {
        let lines = indices.map(|index| file.get(index)).filter(|row| !row.is_a_list());
        let in_step = lines.flat_map(|row| cells_of(row, stop, false));
        let mut seen = BTreeMap::<ColumnId, usize>::new();
        for cell in in_step
            .filter(|cell| cell.source.number.is_some() || cell.source.context == Context::Failure)
        {
            let id = cell.source.column;
            let earlier = seen.entry(id).or_default();
            cells.push((cell, *earlier, counts.get(&id).map_or(0, Vec::len)));
            *earlier += 1;
        }
        for (id, count) in seen {
            counts.entry(id).or_default().push(count);
        }
    }
    // A count is usual if at least half of the steps have it. The first step does not set the
    // count, since it often has an extra line for the first P.
    let stops = rows.chunk_by(|one, next| one.stop == next.stop).count();
    let usual_count = |(&id, counts): (&ColumnId, &Vec<usize>)| {
        let usual = median(counts.iter().copied().skip(1));
        let steps = counts.iter().filter(|&&count| count == usual).count();
        (steps > 1 && 2 * steps >= stops).then_some((id, usual))
    };
    let usual: BTreeMap<_, _> = counts.iter().filter_map(usual_count).collect();
    let regular = cells.into_iter().filter_map(|(cell, earlier, step)| {
        let id = cell.source.column;
        (*usual.get(&id)? == counts[&id][step])
            .then_some((ColumnKey::BetweenRows(id, earlier), cell))
    });
    regular.collect()
}
