//! The check on the numbers that a list of pixels leaves unread.
//!
//! An unread column may be a P that was not recognized. The file must then not be accepted on its
//! pixels alone.

use std::collections::BTreeMap;

use crate::check::Question;
use crate::check::reading::table::FEWEST_CELLS;
use crate::check::reading::{Doubt, Doubtful};
use crate::check::rows::{ColumnId, Context, FileRow, FileRows, Label, Number};

/// A number that was not read.
#[derive(Clone, Copy)]
struct Leftover<'a> {
    row: FileRow<'a>,
    number: Number,
    label: Option<Label>,
}

/// Returns a doubt about the first unread column that could be P. `is_read` tells whether the cell
/// at an index of a row has been read.
///
/// A column could be P if it stands beside the pixels, as 17 does in `(0, 6) 17`. Elsewhere in the
/// file it must be labeled P, or begin with the first P in either sign. A count, a constant, and a
/// column of fewer than three numbers are harmless.
pub fn doubt_about_leftovers(
    file: &FileRows,
    is_read: impl Fn(FileRow, usize) -> bool,
    question: Question,
) -> Option<Doubt> {
    let mut columns = BTreeMap::<ColumnId, Vec<Leftover>>::new();
    for row in file.all() {
        for (index, cell) in row.cells.iter().enumerate() {
            if let Some(number) = cell.number
                && cell.context != Context::Sum
                && !is_read(row, index)
            {
                let leftover = Leftover { row, number, label: cell.label };
                columns.entry(cell.column).or_default().push(leftover);
            }
        }
    }
    let first_p = question.first_p();
    let could_be_p = |column: &&Vec<Leftover>| {
        let Leftover { row, number, label } = column[0];
        let begins_as_p =
            number.is_about(first_p) || number.is_about(-first_p) || label == Some(Label::P);
        let spans_rows = row.index != column[column.len() - 1].row.index;
        let is_beside_list = || spans_rows && (0..row.cells.len()).any(|index| is_read(row, index));
        let is_a_count = column.windows(2).all(|two| continues_count(two[0].number, two[1].number));
        column.len() >= FEWEST_CELLS && (begins_as_p || is_beside_list()) && !is_a_count
    };
    let first = columns.values().find(could_be_p)?.first()?;
    Some(Doubt { about: Doubtful::Unexplained(first.number), line: first.row.line() })
}

/// Whether `number` can follow `before` in a count or a constant. It may stay the same, start again
/// at 0 or 1, or rise by up to 4, as it does if each line counts four mirror images.
fn continues_count(before: Number, number: Number) -> bool {
    match before.whole().zip(number.whole()) {
        Some((before, count)) => (0..=1).contains(&count) || (0..=4).contains(&(count - before)),
        None => before.equals(number),
    }
}
