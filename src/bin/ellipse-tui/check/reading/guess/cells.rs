//! The sorting of a table's cells into columns, by their places on their lines.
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

use crate::check::reading::path::Path;
use crate::check::reading::series::{Row, Series, median, usual_spacing};
use crate::check::reading::table::{Cell, ColumnKey, Table};
use crate::check::rows::{ColumnId, Context, FileRow, FileRows};

/// Makes a table of the `rows` of `series`, once they have their stops.
pub fn table<'a>(file: &'a FileRows, path: &Path, series: &Series, rows: &[Row]) -> Table<'a> {
    let on_rows = |row: Row| {
        let cells = cells_of(file.get(row.index), row.stop.cast_signed(), path.is_start_row(row));
        cells.map(|cell| (cell.source.column, cell))
    };
    Table::of_cells(series, rows, on_rows, between_rows(file, path, rows))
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
