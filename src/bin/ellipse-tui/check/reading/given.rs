//! The reading of a file whose layout is given by `--columns`.
//!
//! The names apply to each line that has as many numbers as there are names. The search for pixels
//! and the choice of roles are skipped, but the rows are numbered and read as in any other table.

use std::ops::Range;

use super::choice::{Choice, best_numbering};
use super::fit::Fit;
use super::layout::{Layout, Role};
use super::names::{ColumnName, ColumnNames, Columns, Content, Time};
use super::placement::{Axis, Pair, Placement};
use super::series::{Series, WrittenPairs};
use super::survey::Survey;
use super::table::{self, Table};
use crate::check::rows::{ColumnId, Context, FileRow, FileRows};
use crate::check::{Question, Unreadable};

/// Surveys a file without guessing anything about its columns.
pub fn survey<'a>(
    file: &'a FileRows,
    columns: &Columns,
    question: Question,
) -> Result<Survey<'a>, Unreadable> {
    let parts = match &columns.second {
        None => vec![(&columns.first, 0..file.len())],
        Some(second) => {
            let split = start_of_region_2(file, &columns.first, question);
            vec![(&columns.first, 0..split), (second, split..file.len())]
        }
    };

    let mut survey = Survey::empty(file, question);
    for (names, range) in parts {
        let series = series(file, range, names, question);
        let previous = survey.layouts.last().map(|layout| layout.table.last().visit);
        let apply_names = |mut table: Table<'a>| {
            // The id of each column is the position of its name.
            table.fill(file, |index, is_table_row| {
                let cells = named_cells(file.get(index), names).filter(|_| is_table_row);
                (ColumnId::MIN..).zip(cells.into_iter().flatten())
            });
            let roles = roles(&table, names);
            Choice::single(Layout { table, roles, is_p_guessed: false })
        };
        if let Some(choice) = best_numbering(file, &series, previous, question, apply_names) {
            survey.add(choice, &series)?;
        }
    }
    let count = columns.first.all().len();
    let Some(first) = survey.layouts.first() else { return Err(Unreadable::NoSuchLines { count }) };
    refuse_misnamed_pixel(first, question)?;
    survey.pass_over_other_lines(count)?;
    Ok(survey)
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

/// Returns the time of the main pixel, which is the current pixel if the names include it.
fn main_time(names: &ColumnNames) -> Time {
    if names.has_pixel(Time::Current) { Time::Current } else { Time::Next }
}

/// Returns the series of main pixels on those rows in `range` that the names fit.
fn series(file: &FileRows, range: Range<usize>, names: &ColumnNames, question: Question) -> Series {
    let positions = [Content::X, Content::Y]
        .map(|content| names.positions(content, main_time(names)).next().unwrap_or(0));
    let pair = |index: usize| -> Option<(usize, Pair)> {
        let row = file.get(index);
        let cells = named_cells(row, names)?;
        let [x, y] = positions.map(|position| row.cells[cells[position]].number?.whole());
        Some((index, (x?, y?)))
    };
    let ids = positions.map(|position| position.try_into().unwrap_or(ColumnId::MAX));
    let (rows, pairs) = range.filter_map(pair).unzip();
    Series::new(WrittenPairs { rows, pairs }, ids, question)
}

/// Returns the index of the row at which B takes over in `--columns A/B`.
///
/// That is at a separator near the transition, or else at the transition itself, or after the last
/// row that A fits if that comes sooner.
fn start_of_region_2(file: &FileRows, first: &ColumnNames, question: Question) -> usize {
    let series = series(file, 0..file.len(), first, question);
    let rows = table::row_pixels(file, &series);
    let transition = rows.iter().position(|row| !question.is_flat(row.pixel)).unwrap_or(rows.len());
    let mut near = transition.saturating_sub(1)..rows.len().min(transition + 3);
    let at_separator = near.find(|&index| rows[index].follows_separator);
    // The row that chooses the transition's pixel is still in region 1.
    let at_transition = transition + usize::from(main_time(first) == Time::Next);
    let rows_in_region_1 = at_separator.unwrap_or(at_transition).min(rows.len());
    rows_in_region_1.checked_sub(1).map_or(0, |last| series.rows[last] + 1)
}

/// Converts the names to roles. A pixel's placement has no name, and is found from its values.
fn roles(table: &Table, names: &ColumnNames) -> Vec<Role> {
    let main = main_time(names);
    let role = |(position, name): (usize, &Option<ColumnName>)| {
        let Some(ColumnName { content, time }) = *name else { return Role::PassedOver };
        let offset = isize::from(time == Time::Next) - isize::from(main == Time::Next);
        match content {
            Content::Value(quantity) => Role::Value { quantity, offset },
            Content::Y => Role::Y,
            Content::X => {
                // The second x of a time goes with the second y of that time, and so on.
                let earlier = names.positions(Content::X, time).filter(|&x| x < position).count();
                let y_column = names.positions(Content::Y, time).nth(earlier).unwrap_or(0);
                let placement = best_placement(table, [position, y_column], offset, earlier > 0);
                Role::X { y_column, offset, placement }
            }
        }
    };
    names.all().iter().enumerate().map(role).collect()
}

/// Returns the placement in which two columns have the fewest misfits as a pixel.
///
/// Only a pixel that `is_repeat` of another on its line may be a mirror image of the main pixel.
/// Otherwise `(3, 6) (-4, 5)` would hide a wrong sign.
fn best_placement(table: &Table, columns: [usize; 2], offset: isize, is_repeat: bool) -> Placement {
    let [xs, ys] = columns.map(|index| &table.columns[index]);
    let misfits = |&placement: &Placement| {
        let fit = |column, axis| Fit::of_coordinate(column, axis, offset, placement, &table.path);
        fit(xs, Axis::X).misfits() + fit(ys, Axis::Y).misfits()
    };
    (table.possible_placements(xs).into_iter())
        .filter(|placement| is_repeat || !placement.is_mirror_of(table.placement))
        .min_by_key(misfits)
        .unwrap_or(table.placement)
}

/// Refuses `x,y,p` for a table that begins `1 6 -332`. The first P chooses (1, 6) and is not tested
/// there, so the user meant `next_x,next_y,p`.
fn refuse_misnamed_pixel(layout: &Layout, question: Question) -> Result<(), Unreadable> {
    let first = layout.table.first();
    let has_first_p = layout.columns().any(|(column, role)| {
        let number = column.cells[0].source.number;
        role.is_p()
            && role.offset() == Some(0)
            && number.is_some_and(|p| p.is_about(question.first_p()))
    });
    if has_first_p
        && first.visit.stop == 1
        && layout.roles.iter().all(|role| role.offset() != Some(-1))
    {
        return Err(Unreadable::ChosenForCurrent { line: first.line });
    }
    Ok(())
}
