//! Series: the pixels that two columns of a file give, read from top to bottom.

use ellipse_tui::Point;

use super::moves::is_same_or_next;
use super::placement::{Pair, Placement, Sign, unfold_overshoot};
use crate::check::Question;
use crate::check::rows::{ColumnId, Context, FileRow, FileRows};

/// Two columns, read as the x and the y of a pixel on each row that has both.
#[derive(Debug, Clone)]
pub struct Series {
    /// The column of x, then the column of y.
    pub columns: [ColumnId; 2],
    /// The indices of the rows in the file.
    pub rows: Vec<usize>,
    /// The pixel of each row, converted by `placement`.
    pub pixels: Vec<Point>,
    pub placement: Placement,
    /// For a series made from a single row, the stop that the rows around it imply.
    pub single_row_stop: Option<usize>,
}

/// The pairs that two columns hold, as they are written.
#[derive(Debug, Default, Clone)]
pub struct WrittenPairs {
    /// For each pair, the index of its row in the file.
    pub rows: Vec<usize>,
    pub pairs: Vec<Pair>,
}

impl WrittenPairs {
    /// Reads `columns` on the rows at `indices`, skipping rows that lack a whole number in either.
    pub fn read(
        file: &FileRows,
        indices: impl Iterator<Item = usize>,
        columns: [ColumnId; 2],
    ) -> Self {
        let found = indices.filter_map(|index| Some((index, pair_in(file.get(index), columns)?)));
        let (rows, pairs) = found.unzip();
        Self { rows, pairs }
    }
}

/// Returns the whole numbers in these two columns of a row.
fn pair_in(row: FileRow, columns: [ColumnId; 2]) -> Option<Pair> {
    let values = row.cells.iter().filter(|cell| cell.context != Context::Sum);
    let [x, y] = columns.map(|id| values.clone().find(|cell| cell.column == id)?.number?.whole());
    x.zip(y)
}

impl Series {
    /// Converts all the `written` pairs to pixels, in the placement that suits them best.
    pub fn new(written: WrittenPairs, columns: [ColumnId; 2], question: Question) -> Self {
        let WrittenPairs { rows, pairs } = written;
        let placement = Placement::best(&pairs, question);
        let mut pixels: Vec<_> = pairs.into_iter().map(|pair| placement.pixel(pair)).collect();
        if placement.signs[1] == Sign::Either {
            unfold_overshoot(&mut pixels);
        }
        Self { columns, rows, pixels, placement, single_row_stop: None }
    }

    /// Like [`Self::new`], but stops where the walk starts again, as in `(8, 0) (0, 6) (1, 6)`. A
    /// program that redraws its window prints the walk many times.
    pub fn first_walk(
        mut written: WrittenPairs,
        columns: [ColumnId; 2],
        question: Question,
    ) -> Self {
        let all = Self::new(written.clone(), columns, question);
        let starts_again = |three: &[Point]| {
            let (end, first, second) = (three[0], three[1], three[2]);
            end.y <= 1
                && first.x < end.x
                && is_same_or_next(question.start(), first)
                && is_same_or_next(first, second)
        };
        let Some(last) = all.pixels.windows(3).position(starts_again) else { return all };
        written.rows.truncate(last + 1);
        written.pairs.truncate(last + 1);
        Self::new(written, columns, question)
    }

    /// Whether the pixels belong to the ellipse with rx and ry exchanged, as `(0, 8) (1, 8) (2, 8)`
    /// do when the question has rx 8, ry 6.
    ///
    /// The two curves cross, and nearly coincide if rx is close to ry. So the swapped curve must
    /// have clearly more pixels on it, unless the first pixel already points to it.
    pub fn has_swapped_radii(&self, question: Question) -> bool {
        let swapped = question.swapped();
        let count_on = |curve: Question| {
            self.pixels.iter().filter(|&&pixel| curve.is_near(pixel, 0.5)).count()
        };
        let (on_asked, on_swapped) = (count_on(question), count_on(swapped));
        let starts_swapped = self.pixels.first().is_some_and(|&first| {
            !is_same_or_next(question.start(), first) && is_same_or_next(swapped.start(), first)
        });
        on_swapped > 2 * on_asked
            || on_swapped == self.pixels.len() && on_swapped > on_asked + 1
            || starts_swapped && on_swapped >= on_asked
    }
}
