//! Series: the pixels that two columns of a file give, read from top to bottom.

use ellipse_tui::Point;

use super::moves::{is_almost_next, is_same_or_next};
use super::placement::{Pair, Placement, origins, walk_score};
use super::{FEWEST_CELLS, ROWS_SAMPLED};
use crate::check::rows::{After, CellLabel, ColumnId, Context, FileRow, FileRows};
use crate::marking::Exercise;

/// A row of the file that has a pixel of the walk.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Row {
    /// The index among the file's rows.
    pub index: usize,
    pub line: usize,
    pub pixel: Point,
    /// Whether a heading, a blank line or the like sets this row apart from the one above.
    pub follows_separator: bool,
    /// The row's stop and the number of its table. Both are 0 until the row is in a path.
    pub stop: usize,
    pub table: usize,
}

impl Row {
    pub fn new(source: FileRow, pixel: Point) -> Self {
        Self { index: source.index, line: source.line(), pixel, ..Self::default() }
    }
}

/// Two columns, read as the x and the y of a pixel.
#[derive(Debug, Clone)]
pub struct Series {
    /// The column of x, then the column of y.
    pub columns: [ColumnId; 2],
    pub placement: Placement,
    pub rows: Vec<Row>,
}

/// Returns the whole numbers in these two columns of a row.
pub fn pair_in(row: FileRow, columns: [ColumnId; 2]) -> Option<Pair> {
    let values = row.cells.iter().filter(|cell| cell.context != Context::Sum);
    let [x, y] = columns.map(|id| values.clone().find(|cell| cell.column == id)?.number?.whole());
    x.zip(y)
}

impl Series {
    /// Makes a series of `rows`, and marks each row that is further from the row above than usual.
    pub fn new(columns: [ColumnId; 2], placement: Placement, mut rows: Vec<Row>) -> Self {
        let usual = usual_spacing(&rows, |row| row.line);
        for index in 1..rows.len() {
            rows[index].follows_separator = rows[index].line > rows[index - 1].line + usual;
        }
        Self { columns, placement, rows }
    }

    /// Converts the pair on each row to a pixel, in the placement that `place` finds for the pairs.
    pub fn of_pairs<'a>(
        columns: [ColumnId; 2],
        written: impl Iterator<Item = (FileRow<'a>, Pair)>,
        place: impl Fn(&[Pair]) -> Placement,
    ) -> Self {
        let (rows, pairs): (Vec<_>, Vec<_>) = written.unzip();
        let placement = place(&pairs);
        let rows = rows.into_iter().zip(placement.pixels(&pairs));
        Self::new(columns, placement, rows.map(|(row, pixel)| Row::new(row, pixel)).collect())
    }

    /// Reads `columns` relative to `origin`, on those rows at `indices` that have both.
    ///
    /// Another table may have the same columns by chance, but use them for something else or have
    /// another origin. So each block of rows between separators is kept only if it fits the walk.
    pub fn read(
        file: &FileRows,
        indices: impl Iterator<Item = usize>,
        columns: [ColumnId; 2],
        origin: Point,
        exercise: Exercise,
    ) -> Self {
        let pair_at = |index| Some((file.get(index), pair_in(file.get(index), columns)?));
        let all = Self::of_pairs(columns, indices.filter_map(pair_at), |pairs| {
            Placement::around(origin, pairs)
        });
        let mut rows = Vec::<Row>::new();
        for block in all.rows.chunk_by(|_, next| !next.follows_separator) {
            let is_short =
                block.chunk_by(|one, next| one.pixel == next.pixel).nth(FEWEST_CELLS - 1).is_none();
            let continues = rows.last().is_some_and(|last| {
                is_same_or_next(last.pixel, block[0].pixel)
                    || is_short && last.pixel.y > 0 && is_almost_next(last.pixel, block[0].pixel)
            });
            let first = &block[..block.len().min(FEWEST_CELLS + 1)];
            let near = first.iter().filter(|row| exercise.is_near_quadrant(row.pixel)).count();
            let origin_fits_best = || {
                let sample = block.iter().take(ROWS_SAMPLED).filter_map(|row| pair_at(row.index));
                let pairs: Vec<_> = sample.map(|(_, pair)| pair).collect();
                let score = |origin| {
                    walk_score(&Placement::around(origin, &pairs).pixels(&pairs), exercise)
                };
                origins(exercise).all(|other| other == origin || score(other) <= score(origin))
            };
            // A block that continues the walk may be too short to show its origin.
            if continues && is_short || (continues || 2 * near >= first.len()) && origin_fits_best()
            {
                rows.extend(block);
            }
        }
        Self { rows, ..all }
    }

    /// Cuts the series where the walk starts again, as in `(8, 0) (0, 6) (1, 6)`. A program that
    /// redraws its window prints the walk many times.
    pub fn walks(&self, file: &FileRows, exercise: Exercise) -> Vec<Self> {
        let starts_again = |&index: &usize| {
            let [above, row] = [self.rows[index - 1], self.rows[index]];
            (above.pixel.y <= 1 || row.follows_separator)
                && row.pixel.x < above.pixel.x
                && is_same_or_next(exercise.start(), row.pixel)
        };
        let cuts = (2..self.rows.len()).filter(starts_again);
        let bounds: Vec<_> = [0].into_iter().chain(cuts).chain([self.rows.len()]).collect();
        let walks =
            bounds.windows(2).map(|two| trimmed(&self.rows[two[0]..two[1]], file, exercise));
        walks
            .filter(|rows| !rows.is_empty())
            .map(|rows| Self { rows: rows.to_vec(), ..*self })
            .collect()
    }
}

/// Returns `rows` without a title above the walk or totals below it.
///
/// A row with one plausible coordinate is kept, since it is more likely a wrong step. So
/// `(0, 9) (1, 6) (2, 6)` keeps its (0, 9), but `(8, 1) (8, 0) (40, 11)` loses its (40, 11).
fn trimmed<'r>(mut rows: &'r [Row], file: &FileRows, exercise: Exercise) -> &'r [Row] {
    // A first row is a title if it neither starts the walk nor leads to the second row, and also
    // precedes the start, or is an echo, or is nowhere near the walk.
    while let [first, second, ..] = rows
        && !is_same_or_next(exercise.start(), first.pixel)
        && !is_same_or_next(first.pixel, second.pixel)
        && (second.pixel == exercise.start()
            || is_echo(file.get(first.index), exercise)
            || !exercise.is_near_quadrant(first.pixel)
                && !is_almost_next(first.pixel, second.pixel))
    {
        rows = &rows[1..];
    }
    while let [.., before, last] = rows
        && before.pixel.y <= 1
        && !is_almost_next(before.pixel, last.pixel)
    {
        rows = &rows[..rows.len() - 1];
    }
    rows
}

/// Whether `row` only repeats the question, as `Radii: 8 6` and `Center: (0, 0)` do. In brackets
/// or under the headings x and y, (8, 6) is more likely a wrong pixel.
pub fn is_echo(row: FileRow, exercise: Exercise) -> bool {
    let center = exercise.ellipse.center();
    let is_given = |index: usize| {
        let x = row.cells[index];
        let is_pixel = x.opens_pair || x.label == Some(CellLabel::X) && x.after != After::Word;
        row.pair(index).is_some_and(|pair| {
            [(center.x, center.y), (0, 0)].contains(&pair)
                || pair == (exercise.rx, exercise.ry) && !is_pixel
        })
    };
    row.cells.len() <= 4 && (0..row.cells.len()).step_by(2).all(is_given)
}

/// Returns the lower median, or 1 if there are no values.
pub fn median(values: impl Iterator<Item = usize>) -> usize {
    let mut sorted: Vec<_> = values.collect();
    sorted.sort_unstable();
    sorted.get(sorted.len().saturating_sub(1) / 2).copied().unwrap_or(1)
}

/// Returns the usual distance from one step's row to the next step's, by the `position` of a row.
pub fn usual_spacing(rows: &[Row], position: fn(Row) -> usize) -> usize {
    let steps = rows.windows(2).filter(|two| two[0].pixel != two[1].pixel);
    median(steps.map(|two| position(two[1]).saturating_sub(position(two[0]))))
}
