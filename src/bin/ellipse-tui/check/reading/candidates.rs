//! The search for pairs of columns that may hold a walk's pixels.
//!
//! The search is generous. In a table of `k x y p`, both `k y` and `x y` pass for a walk as long as
//! k equals x. The survey later builds a table from each candidate, and keeps the best.

use std::collections::BTreeSet;

use super::moves::count_jumps;
use super::placement::Placement;
use super::series::WrittenPairs;
use crate::check::Question;
use crate::check::rows::{ColumnId, FileRow, FileRows, Label};

/// In a row with more cells than this, x and y must be side by side or labeled.
const MOST_CELLS_FOR_ANY_ORDER: usize = 12;
/// How many of a column's first rows are enough to judge it by.
pub const ROWS_SAMPLED: usize = 200;

/// Two columns whose first rows look like a walk.
#[derive(Debug, Clone, Copy)]
pub struct Candidate {
    /// The column of x, then the column of y.
    pub columns: [ColumnId; 2],
    /// The index in the file of the first row that has both columns.
    pub first_row: usize,
    /// The index of the row with the third pixel, not counting repeats. That row serves as a
    /// typical one, since the first may be a title or lack some cells.
    pub third_row: usize,
    /// The [`Placement::walk_score`] of the sampled rows.
    pub walk_score: usize,
    /// Whether the columns look like a pixel whatever their values: they are labeled x and y, or y
    /// directly follows x and no label says otherwise.
    pub is_evident_pair: bool,
}

/// Two cells of a row that could be a pixel.
struct CellPair {
    /// The indices in the row of x and of y.
    indices: [usize; 2],
    is_evident: bool,
}

/// Returns every pair of columns that looks like a walk, in the order of their first rows.
pub fn find(file: &FileRows, question: Question) -> Vec<Candidate> {
    let mut seen_columns = BTreeSet::new();
    let mut tried_pairs = BTreeSet::new();
    let mut candidates = Vec::new();
    for row in file.all().filter(|row| !row.is_a_list()) {
        let new_columns = row.cells.iter().filter(|cell| seen_columns.insert(cell.column)).count();
        if new_columns == 0 {
            continue;
        }
        for CellPair { indices, is_evident } in possible_pixels(row) {
            let columns = indices.map(|index| row.cells[index].column);
            if tried_pairs.insert(columns) {
                let rows = file.having(columns[0]);
                candidates.extend(Candidate::new(file, rows, columns, is_evident, question));
            }
        }
    }
    candidates.sort_by_key(|candidate| candidate.first_row);
    candidates
}

/// Returns each two cells of `row` that could be an x and a y. They need not be neighbors, as in
/// `x | p | y`, unless one of them is inside a pair of brackets.
fn possible_pixels(row: FileRow<'_>) -> impl Iterator<Item = CellPair> {
    let count = row.cells.len();
    let pairs = (0..count).flat_map(move |x| (0..count).map(move |y| [x, y]));
    pairs.filter(move |&[x, _]| row.may_begin_pixel(x)).filter_map(move |[x, y]| {
        let labels = [x, y].map(|index| row.cells[index].label);
        let is_labeled = labels == [Some(Label::X), Some(Label::Y)];
        let has_other_label = labels[0].is_some_and(|label| label != Label::X)
            || labels[1].is_some_and(|label| label != Label::Y);
        let is_side_by_side = y == x + 1 && row.pair(x).is_some();
        let may_be_apart = (3..=MOST_CELLS_FOR_ANY_ORDER).contains(&count)
            && x != y
            && !row.is_in_pair(x)
            && !row.is_in_pair(y);
        let is_evident = is_labeled || is_side_by_side && !has_other_label;
        (is_labeled || is_side_by_side || may_be_apart && !has_other_label)
            .then_some(CellPair { indices: [x, y], is_evident })
    })
}

impl Candidate {
    /// Returns a candidate if `columns` hold at least three pixels on the rows at `indices`, and
    /// there is at most one jump for every two pixels.
    pub fn new(
        file: &FileRows,
        indices: impl Iterator<Item = usize>,
        columns: [ColumnId; 2],
        is_evident_pair: bool,
        question: Question,
    ) -> Option<Self> {
        let WrittenPairs { rows, pairs } =
            WrittenPairs::read(file, indices.take(ROWS_SAMPLED), columns);
        let placement = Placement::best(&pairs, question);

        let mut distinct: Vec<_> =
            pairs.iter().map(|&pair| placement.pixel(pair)).zip(rows).collect();
        distinct.dedup_by_key(|(pixel, _)| *pixel);
        let (pixels, rows): (Vec<_>, Vec<_>) = distinct.into_iter().unzip();
        // Two jumps are always allowed, since one wrong pixel makes two: `(0, 6) (1, 9) (2, 6)`.
        let is_a_walk = pixels.len() >= 3 && 2 * count_jumps(&pixels) <= pixels.len().max(4);
        is_a_walk.then(|| Self {
            columns,
            first_row: rows[0],
            third_row: rows[2],
            walk_score: placement.walk_score(&pairs, question),
            is_evident_pair,
        })
    }
}
