//! The layout that `--columns` gives. It applies to each line with as many numbers as it has names.

use super::choice::{Choice, coordinate_fit, cost, placements};
use super::layout::{Layout, Role};
use super::names::{ColumnName, ColumnNames, Columns, Content, Time};
use super::placement::{Axis, Pair};
use super::series::{Series, WrittenPairs};
use super::survey::{Survey, best_numbering};
use super::table::Table;
use crate::check::rows::{ColumnId, Context, FileRow, FileRows};
use crate::check::{Question, Unreadable};

/// Reads a file with nothing guessed about its columns.
pub fn survey<'a>(
    file: &'a FileRows,
    columns: &Columns,
    question: Question,
) -> Result<Survey<'a>, Unreadable> {
    let split = columns
        .second
        .as_ref()
        .map_or(file.len(), |_| start_of_region_2(file, &columns.first, question));
    let parts = [(Some(&columns.first), 0..split), (columns.second.as_ref(), split..file.len())];

    let mut survey = Survey::empty(file, question);
    for (names, range) in parts {
        let Some(names) = names else { continue };
        let series = series(file, range, names, question);
        let previous = survey.layouts.last().map(|layout| layout.table.last().visit);
        let layout_of = |mut table: Table<'a>| {
            table.fill(file, |index, is_row| {
                let cells = named_cells(file.get(index), names).filter(|_| is_row);
                (ColumnId::MIN..).zip(cells.into_iter().flatten())
            });
            let roles = roles(&table, names);
            let cost = cost(&table, &roles);
            Choice { layouts: vec![Layout { table, roles, is_p_guessed: false }], cost }
        };
        if let Some(choice) = best_numbering(file, &series, previous, question, layout_of) {
            survey.add(choice, &series)?;
        }
    }
    let count = columns.first.all().len();
    let Some(first) = survey.layouts.first() else { return Err(Unreadable::NoSuchLines { count }) };
    refuse_mislabelled_pixel(first, question)?;
    survey.pass_over_other_lines(count)?;
    Ok(survey)
}

/// The indices of the cells that the names are for, if the row has as many. A blank may stand in a
/// number's place, or be an empty column that has no name.
fn named_cells(row: FileRow, names: &ColumnNames) -> Option<Vec<usize>> {
    let count = names.all().len();
    let is_number = |&index: &usize| {
        row.cells[index].number.is_some() || row.cells[index].context == Context::Failure
    };
    let numbers: Vec<_> = (0..row.cells.len()).filter(is_number).take(count + 1).collect();
    let has_blanks = numbers.len() < count
        && row.cells.len() >= count
        && numbers.iter().all(|&index| index < count);
    if has_blanks {
        Some((0..count).collect())
    } else {
        (numbers.len() == count).then_some(numbers)
    }
}

/// The time of the pixel that leads the rows: the current one, if they have it.
fn lead_time(names: &ColumnNames) -> Time {
    if names.has_pixel(Time::Current) { Time::Current } else { Time::Next }
}

fn series(
    file: &FileRows,
    range: std::ops::Range<usize>,
    names: &ColumnNames,
    question: Question,
) -> Series {
    let lead = [Content::X, Content::Y]
        .map(|content| names.positions(content, lead_time(names)).next().unwrap_or(0));
    let pair = |index: usize| -> Option<(usize, Pair)> {
        let row = file.get(index);
        let cells = named_cells(row, names)?;
        let [x, y] = lead.map(|position| row.cells[cells[position]].number?.whole());
        Some((index, (x?, y?)))
    };
    let ids = lead.map(|position| position.try_into().unwrap_or(ColumnId::MAX));
    let (rows, pairs) = range.filter_map(pair).unzip();
    Series::new(WrittenPairs { rows, pairs }, ids, question)
}

/// The index of the row at which a second set of names takes over: where the first set stops fitting,
/// or at a break near the transition, or else at the transition itself.
fn start_of_region_2(file: &FileRows, first: &ColumnNames, question: Question) -> usize {
    let series = series(file, 0..file.len(), first, question);
    let rows = super::table::row_pixels(file, &series);
    let steep =
        series.pixels.iter().position(|&pixel| !question.is_flat(pixel)).unwrap_or(rows.len());
    let mut near = steep.saturating_sub(1)..rows.len().min(steep + 3);
    let usual = steep + usize::from(lead_time(first) == Time::Next);
    let count = near.find(|&index| rows[index].follows_separator).unwrap_or(usual).min(rows.len());
    count.checked_sub(1).map_or(0, |last| series.rows[last] + 1)
}

/// The role of each column. Only a further pixel's placement is left for its values to show.
fn roles(table: &Table, names: &ColumnNames) -> Vec<Role> {
    let lead = lead_time(names);
    let role = |(position, name): (usize, &Option<ColumnName>)| {
        let Some(ColumnName { content, time }) = *name else { return Role::PassedOver };
        let offset = isize::from(time == Time::Next) - isize::from(lead == Time::Next);
        match content {
            Content::Value(quantity) => Role::Value { quantity, offset },
            Content::Y => Role::Y,
            Content::X => {
                let mut pairs =
                    names.positions(Content::X, time).zip(names.positions(Content::Y, time));
                let (index, y_column) = pairs
                    .by_ref()
                    .enumerate()
                    .find_map(|(index, (x, y))| (x == position).then_some((index, y)))
                    .unwrap_or_default();
                let [xs, ys] = [position, y_column].map(|position| &table.columns[position]);
                let mut options = placements(table, xs);
                options.retain(|placement| {
                    index > 0
                        || placement.signs == table.placement.signs
                        || placement.origin != table.placement.origin
                });
                let misfits = |&placement: &_| {
                    coordinate_fit(table, xs, Axis::X, offset, placement).misfits()
                        + coordinate_fit(table, ys, Axis::Y, offset, placement).misfits()
                };
                let placement = options.into_iter().min_by_key(misfits).unwrap_or(table.placement);
                Role::X { y_column, offset, placement }
            }
        }
    };
    names.all().iter().enumerate().map(role).collect()
}

/// Refuses `x,y,p` for rows that have the first P beside the pixel which that P chooses.
fn refuse_mislabelled_pixel(layout: &Layout, question: Question) -> Result<(), Unreadable> {
    let first = layout.table.first();
    let mut columns = layout.table.columns.iter().zip(&layout.roles);
    let has_first_p = columns.any(|(column, role)| {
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
