//! Any two neighboring columns of whole numbers may hold pixels. This ranks them by how much they
//! are like a walk.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::ops::{Range, RangeInclusive};

use super::placement::{Likeness, Pair, Placement};
use crate::check::Question;
use crate::check::rows::{Column, FileCell, FileRow, FileRows};

/// The column of x, and that of y.
pub type ColumnPair = (Column, Column);

#[derive(Debug)]
pub struct PixelColumn {
    /// Where each pair is, in the order of the file.
    pub spots: Vec<Spot>,
    pub placement: Placement,
    pub likeness: Likeness,
}

/// A row, and the index in it of a pair's first cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub row: usize,
    pub index: usize,
}

impl Spot {
    pub fn pair(self, rows: &FileRows) -> Pair {
        rows.get(self.row).pair(self.index).unwrap_or_default()
    }

    pub fn cell(self, rows: &FileRows) -> &FileCell {
        &rows.get(self.row).cells[self.index]
    }

    pub fn line(self, rows: &FileRows) -> usize {
        self.cell(rows).line()
    }

    /// The spots whose pairs would share a cell with this one's.
    pub const fn overlapping(self) -> RangeInclusive<Self> {
        let first = Self { index: self.index.saturating_sub(1), ..self };
        first..=Self { index: self.index + 1, ..self }
    }
}

/// The two columns of the pair at `index`.
pub const fn id_at(row: FileRow, index: usize) -> ColumnPair {
    (row.cells[index].column, row.cells[index + 1].column)
}

/// Every pair of a row, with the index of its first cell.
pub fn pairs_in(row: FileRow<'_>) -> impl Iterator<Item = (usize, Pair)> + Clone {
    (0..row.cells.len()).filter_map(move |index| Some((index, row.pair(index)?)))
}

fn gather(rows: &FileRows, range: Range<usize>) -> BTreeMap<ColumnPair, Vec<Spot>> {
    let mut columns = BTreeMap::<_, Vec<_>>::new();
    for row in rows.range(range) {
        for (index, _) in pairs_in(row) {
            columns.entry(id_at(row, index)).or_default().push(Spot { row: row.index, index });
        }
    }
    columns
}

/// The pixel columns of these rows, the most like a walk first.
pub fn columns(rows: &FileRows, range: Range<usize>, question: Question) -> Vec<PixelColumn> {
    let column = |spots: Vec<Spot>| {
        let pairs: Vec<_> = spots.iter().map(|spot| spot.pair(rows)).collect();
        let (placement, likeness) = Placement::best(&pairs, question);
        // The far end of a long line is all one place, but no column.
        let is_a_column = spots.windows(2).all(|step| step[0].row != step[1].row);
        (is_a_column && likeness.total() > 0).then_some(PixelColumn { spots, placement, likeness })
    };
    let mut columns: Vec<_> = gather(rows, range).into_values().filter_map(column).collect();
    columns.sort_by_key(|column| Reverse(column.likeness.total()));
    columns
}

/// The centers that the file's pixels would have, if they had one added: the middle of all four
/// quadrants, or the point below the first pixel or above it.
pub fn likely_centers(rows: &FileRows, question: Question) -> Vec<Pair> {
    let is_move =
        |step: &&[Pair]| step[0].0.abs_diff(step[1].0).max(step[0].1.abs_diff(step[1].1)) == 1;
    let columns = gather(rows, 0..rows.len()).into_values();
    let columns = columns.map(|spots| spots.iter().map(|spot| spot.pair(rows)).collect::<Vec<_>>());
    let column =
        columns.max_by_key(|pairs| (pairs.windows(2).filter(is_move).count(), pairs.len()));
    // A list on one line has no column of any length.
    let in_brackets = rows.all().flat_map(|row| {
        pairs_in(row).filter(move |&(index, _)| row.cells[index].opens_pair).map(|(_, pair)| pair)
    });
    let pairs = column.filter(|pairs| pairs.len() > 2).unwrap_or_else(|| in_brackets.collect());
    let Some(&(x, y)) = pairs.first() else { return Vec::new() };

    let middle = |coordinate: fn(&Pair) -> i64| {
        let all = pairs.iter().map(coordinate);
        all.clone().min().unwrap_or(0).midpoint(all.max().unwrap_or(0))
    };
    let ry = question.ry;
    let of_four_quadrants = (middle(|pair| pair.0), middle(|pair| pair.1));
    // The first pixel may be (0, ry) or either one after it, and y may run down a screen.
    let below = [(x, y - ry), (x - 1, y - ry), (x - 1, y + 1 - ry)];
    let above = [(x, y + ry), (x - 1, y + ry)];
    [&below[..], &above, &[of_four_quadrants]].concat()
}
