//! The reading of a file whose layout is given by `--columns`.
//!
//! The names apply to each line that has as many numbers as there are names, counting blanks if
//! necessary. The search for pixels and the choice of roles are skipped, but the rows are numbered
//! and read as in any other table.

use std::ops::Range;

use super::cost::Choice;
use super::further_pixel::as_pixel;
use super::layout::Layout;
use super::moves::is_next;
use super::names::{ColumnContent, ColumnName, ColumnNames, Columns, Time};
use super::path::Path;
use super::placement::Placement;
use super::role::Role;
use super::series::{Row, Series, is_echo};
use super::survey::Survey;
use super::table::{Cell, Column, ColumnKey, Table};
use super::{Doubtful, Reading};
use crate::check::Unreadable;
use crate::check::rows::{ColumnId, Context, FileRow, FileRows};
use crate::marking::Exercise;

/// Reads a file, taking each column to be what its name says.
pub fn read(file: &FileRows, columns: &Columns, exercise: Exercise) -> Result<Reading, Unreadable> {
    let second = columns
        .second
        .as_ref()
        .map(|names| (names, start_of_region_2(file, &columns.first, exercise)));
    let names_at = |index| {
        second.filter(|&(_, start)| index >= start).map_or(&columns.first, |(names, _)| names)
    };
    let split = second.map_or(file.len(), |(_, start)| start);
    let parts = [0..split, split..file.len()]
        .map(|range| series(file, range.clone(), names_at(range.start), exercise));
    let tables: Vec<_> = parts.iter().flat_map(|part| part.walks(file, exercise)).collect();
    let survey = Survey::new(file, &tables, exercise, |path, rows, _| {
        vec![layout(file, path, &tables[rows[0].table], rows, names_at(rows[0].index))]
    });

    let count = columns.first.all().len();
    let first = *survey.path.rows.first().ok_or(Unreadable::NoSuchLines { count })?;
    let mut reading = Reading { columns: Some(columns.clone()), ..survey.reading()? };
    if main_time(&columns.first) == Time::Current && misnames_pixel(&reading, first, exercise) {
        return Err(Unreadable::ChosenForCurrent { line: first.line });
    }
    for row in survey.free_rows().filter(|row| row.cells.iter().any(|cell| cell.number.is_some())) {
        reading.skipped_lines += 1;
        // A line in a gap is a step with a number too many or too few, unless it leaves values out
        // on purpose or is the heading of a second table.
        if let [Some(above), Some(below)] = survey.path.around(row.index)
            && below.stop > above.stop + 1
            && above.table == below.table
            && !row.has_blank()
        {
            let count = names_at(row.index).all().len();
            return Err(Unreadable::StepPassedOver { line: row.line(), count });
        }
        if named_cells(row, names_at(row.index)).is_some()
            && !row.has_blank()
            && !row.is_prose()
            && !is_echo(row, exercise)
        {
            reading.add_doubt(Doubtful::StrayRow, row.line());
        }
    }
    Ok(reading)
}

/// Whether the names are `x,y,p` for a table that begins `1 6 -332`. The first P chooses (1, 6) and
/// is not tested there, so the user meant `next_x,next_y,p`.
fn misnames_pixel(reading: &Reading, first: Row, exercise: Exercise) -> bool {
    let on_first_row = || reading.entries.iter().filter(|entry| entry.line == first.line);
    is_next(exercise.start(), first.pixel)
        && on_first_row().all(|entry| entry.stop > 0)
        && on_first_row().any(|entry| {
            entry.stop == 1 && entry.claim.p().is_some_and(|p| p.is_about(exercise.first_p()))
        })
}

/// Returns the index in `row` of the cell for each name, or `None` if the names do not fit the row.
///
/// Blanks are skipped if the row has a number for every name, and otherwise stand for numbers. So
/// `x,y,p` fits both `| 1 | | 6 | -224 |` and `| 1 | 6 | |`.
fn named_cells(row: FileRow, names: &ColumnNames) -> Option<Vec<usize>> {
    let count = names.all().len();
    let is_number = |&index: &usize| {
        row.cells[index].number.is_some() || row.cells[index].context == Context::Failure
    };
    let numbers: Vec<_> = (0..row.cells.len()).filter(is_number).take(count + 1).collect();
    let fits_with_blanks = numbers.len() < count
        && row.cells.len() >= count
        && numbers.iter().all(|&index| index < count);
    if fits_with_blanks {
        Some((0..count).collect())
    } else {
        (numbers.len() == count).then_some(numbers)
    }
}

/// Returns whether the main pixel is the current or the chosen one. The names may have both, and
/// then it is the current one.
fn main_time(names: &ColumnNames) -> Time {
    if names.has_pixel(Time::Current) { Time::Current } else { Time::Next }
}

/// Returns the series of main pixels on those rows in `range` that the names fit. The id of each
/// column is the position of its name.
fn series(file: &FileRows, range: Range<usize>, names: &ColumnNames, exercise: Exercise) -> Series {
    let positions = [ColumnContent::X, ColumnContent::Y]
        .map(|content| names.positions(content, main_time(names)).next().unwrap_or(0));
    // A lone sentence such as `1. Start at (0, 6).` may have the right count of numbers by chance.
    let is_remark = |row: &FileRow| {
        names.all().len() > 2 && row.is_prose() && file.having(row.cells[1].column).nth(1).is_none()
    };
    let written = range.map(|index| file.get(index)).filter_map(|row| {
        let cells = named_cells(row, names).filter(|_| !is_remark(&row))?;
        let [x, y] = positions.map(|position| row.cells[cells[position]].number?.whole());
        Some((row, (x?, y?)))
    });
    let ids = positions.map(|position| position.try_into().unwrap_or(ColumnId::MAX));
    Series::of_pairs(ids, written, |pairs| Placement::best(pairs, exercise))
}

/// Returns the index of the row at which B takes over in `--columns A/B`.
///
/// That is at a separator near the transition, or else at the transition itself, or after the last
/// row that A fits if that comes sooner.
fn start_of_region_2(file: &FileRows, first: &ColumnNames, exercise: Exercise) -> usize {
    let rows = series(file, 0..file.len(), first, exercise).rows;
    let transition = rows.iter().position(|row| !exercise.is_flat(row.pixel)).unwrap_or(rows.len());
    let mut near = transition.saturating_sub(1)..rows.len().min(transition + 3);
    let at_separator = near.find(|&index| rows[index].follows_separator);
    // The row that chooses the transition's pixel is still in region 1.
    let at_transition = transition + usize::from(main_time(first) == Time::Next);
    let rows_in_region_1 = at_separator.unwrap_or(at_transition).min(rows.len());
    rows_in_region_1.checked_sub(1).map_or(0, |last| rows[last].index + 1)
}

/// Makes a table of `rows`, and converts the names to roles. `--columns` cannot state a pixel's
/// placement, so that is found from its values.
fn layout<'a>(
    file: &'a FileRows,
    path: &Path,
    series: &Series,
    rows: &[Row],
    names: &ColumnNames,
) -> Layout<'a> {
    let on_rows = |row: Row| {
        let (source, is_start) = (file.get(row.index), path.is_start_row(row));
        let cell = move |position| Cell::new(source, position, row.stop.cast_signed(), is_start);
        (ColumnId::MIN..).zip(named_cells(source, names).unwrap_or_default().into_iter().map(cell))
    };
    let table = Table::of_cells(series, rows, on_rows, Vec::new());
    let choice = |column: &Column| {
        let ColumnKey::OnRows(id) = column.key else { return None };
        let position = usize::from(id);
        let ColumnName { content, time } = names.all()[position]?;
        let offset = isize::from(time == Time::Next) - isize::from(main_time(names) == Time::Next);
        Some(match content {
            ColumnContent::Value(quantity) => {
                Choice::new(&table, column, Role::Value { quantity, offset }, path)
            }
            ColumnContent::Y => Choice::new(&table, column, Role::Y, path),
            ColumnContent::X => {
                // The second x of a time goes with the second y of that time, and so on.
                let earlier =
                    names.positions(ColumnContent::X, time).filter(|&x| x < position).count();
                let y = names.positions(ColumnContent::Y, time).nth(earlier)?;
                let ys = table.column(ColumnKey::OnRows(y.try_into().ok()?))?;
                as_pixel(&table, [column, ys], offset, earlier > 0, path)
            }
        })
    };
    let choices = table.columns.iter().map(|column| {
        Choice::for_main_pixel(&table, column)
            .or_else(|| choice(column))
            .unwrap_or(Choice::PASSED_OVER)
    });
    let choices = choices.collect();
    Layout { table, choices }
}
