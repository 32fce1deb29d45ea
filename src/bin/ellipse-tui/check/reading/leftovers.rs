//! This looks at the numbers that a list of pixels leaves over. A column of them may be a P that
//! was not recognized, and then the list must not pass for the whole of the work.

use std::collections::BTreeMap;
use std::ops::Range;

use super::evidence::FEWEST_CELLS;
use super::list::Taken;
use super::pixels::Spot;
use super::{Doubt, Doubtful};
use crate::check::column_names::ColumnName;
use crate::check::rows::{Column, Context, FileRow, FileRows, Number};
use crate::check::{ColumnNames, Question};

/// A count may go up by one for each of the four quadrants.
const LARGEST_STRIDE: i64 = 4;

#[derive(Clone, Copy)]
struct Leftover<'a> {
    row: FileRow<'a>,
    index: usize,
    number: Number,
}

/// A column that is neither a count nor a constant. Away from the list's own lines, only one that
/// begins as P does is in doubt.
pub fn doubt(
    rows: &FileRows,
    range: Range<usize>,
    taken: &Taken,
    question: Question,
) -> Option<Doubt> {
    let first_p = question.first_p();
    let is_in_doubt = |column: &Vec<Leftover>| {
        let Leftover { row, index, number } = column[0];
        let begins_as_p =
            number.is_about(first_p) || number.is_about(-first_p) || row.cells[index].is_called_p;
        let goes_down = row.index != column[column.len() - 1].row.index;
        let is_beside_list = goes_down && first_pixel_in(row, taken).is_some();
        let is_a_count = column.windows(2).all(|step| counts_on(step[0].number, step[1].number));
        column.len() >= FEWEST_CELLS && (is_beside_list || begins_as_p) && !is_a_count
    };
    let first = columns(rows, range, taken).find(is_in_doubt)?[0];
    Some(Doubt {
        about: Doubtful::Unexplained(first.number),
        line: first.row.line(),
        columns: advice(rows, first, taken),
    })
}

fn columns<'a>(
    rows: &'a FileRows,
    range: Range<usize>,
    taken: &Taken,
) -> impl Iterator<Item = Vec<Leftover<'a>>> + use<'a> {
    let mut columns = BTreeMap::<Column, Vec<Leftover>>::new();
    for row in rows.range(range) {
        let begins_pixel = |index| taken.contains_key(&Spot { row: row.index, index });
        for (index, cell) in row.cells.iter().enumerate() {
            let is_in_pixel = (index.saturating_sub(1)..=index).any(begins_pixel);
            if !is_in_pixel
                && cell.context != Context::Sum
                && let Some(number) = cell.number
            {
                columns.entry(cell.column).or_default().push(Leftover { row, index, number });
            }
        }
    }
    columns.into_values()
}

/// Whether a number starts a count again, goes on with it, or stays as it was.
fn counts_on(before: Number, number: Number) -> bool {
    match before.whole().zip(number.whole()) {
        Some((before, count)) => {
            (0..=1).contains(&count) || (0..=LARGEST_STRIDE).contains(&(count - before))
        }
        None => before.equals(number),
    }
}

fn first_pixel_in(row: FileRow, taken: &Taken) -> Option<Spot> {
    let (&spot, _) = taken.range(Spot { row: row.index, index: 0 }..).next()?;
    (spot.row == row.index).then_some(spot)
}

/// The `--columns` with which a leftover would be P, if its row has a pixel.
fn advice(
    rows: &FileRows,
    Leftover { row, index, .. }: Leftover,
    taken: &Taken,
) -> Option<ColumnNames> {
    let spot = first_pixel_in(row, taken)?;
    let (first, second) = spot.pair(rows);
    // A walk begins with x = 0 or 1, so this one has y first.
    let is_reversed = second <= 1 && first > second;
    let pixel =
        if is_reversed { [ColumnName::Y, ColumnName::X] } else { [ColumnName::X, ColumnName::Y] };

    let mut names = vec![ColumnName::Skipped; row.cells.len()];
    names[spot.index..][..2].copy_from_slice(&pixel);
    if !row.is_in_pair(index) {
        names[index] = ColumnName::P;
    }
    ColumnNames::new(names).ok()
}
