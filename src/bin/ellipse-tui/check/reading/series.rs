//! The pairs of columns that may hold a walk's pixels.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::placement::{Pair, Placement, Sign, breaks, movement, reaches, unfold_overshoot};
use crate::check::Question;
use crate::check::rows::{ColumnId, Context, FileRow, FileRows, Label, Number};

/// In a row with more cells than this, x and y are looked for only side by side.
const MOST_CELLS_FOR_ANY_ORDER: usize = 12;
/// A pair of columns is judged by this many of its first rows.
const ROWS_SAMPLED: usize = 200;

/// Two columns, read as the x and the y of a pixel on each row that has both.
#[derive(Debug, Clone)]
pub struct Series {
    pub columns: [ColumnId; 2],
    /// The indices of the rows.
    pub rows: Vec<usize>,
    /// One for each of the rows, in the first quadrant.
    pub pixels: Vec<Point>,
    pub placement: Placement,
    /// The stop of a series that is a single row, which has no neighbors to show it.
    pub only_stop: Option<usize>,
}

/// Two columns that look like a walk, before all of their rows have been read.
#[derive(Debug, Clone, Copy)]
pub struct Candidate {
    pub columns: [ColumnId; 2],
    pub first_row: usize,
    /// The row of its third different pixel.
    pub third_row: usize,
    /// Higher is more like a walk.
    pub likeness: usize,
    /// Whether y directly follows x, or labels name both.
    pub is_natural: bool,
}

/// The whole numbers in these two columns of a row.
fn pair_in(row: FileRow, columns: [ColumnId; 2]) -> Option<Pair> {
    let values = row.cells.iter().filter(|cell| cell.context != Context::Sum);
    let [x, y] = columns.map(|id| values.clone().find(|cell| cell.column == id)?.number?.whole());
    x.zip(y)
}

impl Series {
    /// Reads `columns` on each of the rows at `indices` that has both, until the walk starts again.
    pub fn new(
        rows: &FileRows,
        indices: impl Iterator<Item = usize>,
        columns: [ColumnId; 2],
        question: Question,
    ) -> Self {
        let pairs = indices.filter_map(|index| Some((index, pair_in(rows.get(index), columns)?)));
        let mut pairs: Vec<_> = pairs.collect();
        let all = Self::from_pairs(pairs.clone(), columns, question);
        let starts_again = |three: &[Point]| {
            three[0].y <= 1
                && three[1].x < three[0].x
                && reaches(question.start(), three[1])
                && reaches(three[1], three[2])
        };
        let Some(last) = all.pixels.windows(3).position(starts_again) else { return all };
        pairs.truncate(last + 1);
        Self::from_pairs(pairs, columns, question)
    }

    /// Each of `pairs` comes with the index of its row.
    pub fn from_pairs(
        pairs: Vec<(usize, Pair)>,
        columns: [ColumnId; 2],
        question: Question,
    ) -> Self {
        let (rows, pairs): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        let (placement, _) = Placement::best(&pairs, question);
        let mut pixels: Vec<_> = pairs.into_iter().map(|pair| placement.pixel(pair)).collect();
        if placement.signs[1] == Sign::Either {
            unfold_overshoot(&mut pixels);
        }
        Self { columns, rows, pixels, placement, only_stop: None }
    }

    /// Whether the pixels are better taken for the walk with rx and ry exchanged.
    pub fn has_swapped_radii(&self, question: Question) -> bool {
        let swapped = question.swapped();
        let count_near = |curve: Question| {
            self.pixels.iter().filter(|&&pixel| curve.is_near(pixel, 0.5)).count()
        };
        let (near, near_swapped) = (count_near(question), count_near(swapped));
        let starts_swapped = self.pixels.first().is_some_and(|&first| {
            !reaches(question.start(), first) && reaches(swapped.start(), first)
        });
        near_swapped > 2 * near
            || near_swapped == self.pixels.len() && near_swapped > near + 1
            || starts_swapped && near_swapped >= near
    }

    /// Whether the pixels climb from (rx, 0), as in algorithms that walk the steep part upward.
    fn walks_upward(&self, rows: &FileRows, question: Question) -> bool {
        let is_foot = |pixel: &Point| pixel.y <= 1 && pixel.x == question.rx;
        let Some(foot) = self.pixels.iter().position(is_foot) else { return false };
        let is_jumped_to = foot == 0 || !reaches(self.pixels[foot - 1], self.pixels[foot]);

        let mut onward = self.pixels[foot..].to_vec();
        onward.dedup();
        let is_step_up =
            |step: &&[Point]| step[1].y > step[0].y && movement(step[1], step[0]).is_some();
        let top = onward.windows(2).take_while(is_step_up).count();
        // A list of the whole outline comes back up to x = 0.
        let ends_there = onward.get(top + 1).is_none_or(|&next| reaches(question.start(), next));
        let climbs = top > 0 && onward[top].x > 0 && ends_there;

        // Such an algorithm begins with F(rx − ½, 1).
        let first_p = question.f(2 * question.rx - 1, 2);
        let mut numbers = rows.get(self.rows[foot]).cells.iter().filter_map(|cell| cell.number);
        is_jumped_to && (climbs || ends_there && numbers.any(|number| number.is_about(first_p)))
    }
}

/// Every pair of columns that looks like a walk, in the order of their first rows.
pub fn candidates(rows: &FileRows, question: Question) -> Vec<Candidate> {
    let mut seen = BTreeSet::new();
    let mut tried = BTreeSet::new();
    let mut candidates = Vec::new();
    for row in rows.all().filter(|row| !row.is_a_list()) {
        let new_columns = row.cells.iter().filter(|cell| seen.insert(cell.column)).count();
        if new_columns == 0 {
            continue;
        }
        for (indices, is_natural) in possible_pixels(row) {
            let columns = indices.map(|index| row.cells[index].column);
            if tried.insert(columns) {
                let indices = rows.having(columns[0]);
                candidates.extend(Candidate::new(rows, indices, columns, is_natural, question));
            }
        }
    }
    candidates.sort_by_key(|candidate| candidate.first_row);
    candidates
}

/// The indices of each two cells that could be an x and a y, and whether they are a natural pair.
fn possible_pixels(row: FileRow<'_>) -> impl Iterator<Item = ([usize; 2], bool)> {
    let count = row.cells.len();
    let pairs = (0..count).flat_map(move |x| (0..count).map(move |y| [x, y]));
    pairs.filter(move |&[x, _]| row.may_begin_pixel(x)).filter_map(move |[x, y]| {
        let labels = [x, y].map(|index| row.cells[index].label);
        let is_named = labels == [Some(Label::X), Some(Label::Y)];
        let is_side_by_side = y == x + 1 && row.pair(x).is_some();
        let may_be_apart = (3..=MOST_CELLS_FOR_ANY_ORDER).contains(&count)
            && x != y
            && !row.is_in_pair(x)
            && !row.is_in_pair(y);
        let is_misnamed = labels[0].is_some_and(|label| label != Label::X)
            || labels[1].is_some_and(|label| label != Label::Y);
        let is_natural = is_named || is_side_by_side && !is_misnamed;
        (is_named || is_side_by_side || may_be_apart && !is_misnamed)
            .then_some(([x, y], is_natural))
    })
}

impl Candidate {
    /// Returns a candidate if the rows at `indices` have several different pixels in these columns, which
    /// mostly follow each other.
    pub fn new(
        rows: &FileRows,
        indices: impl Iterator<Item = usize>,
        columns: [ColumnId; 2],
        is_natural: bool,
        question: Question,
    ) -> Option<Self> {
        let sample = indices.take(ROWS_SAMPLED);
        let pairs = sample.filter_map(|index| Some((index, pair_in(rows.get(index), columns)?)));
        let (indices, pairs): (Vec<_>, Vec<_>) = pairs.unzip();
        let (placement, likeness) = Placement::best(&pairs, question);

        let mut visits: Vec<_> =
            pairs.iter().map(|&pair| placement.pixel(pair)).zip(indices).collect();
        visits.dedup_by_key(|(pixel, _)| *pixel);
        let (pixels, indices): (Vec<_>, Vec<_>) = visits.into_iter().unzip();
        // One wrong pixel makes two breaks.
        let is_a_walk = pixels.len() >= 3 && 2 * breaks(&pixels) <= pixels.len().max(4);
        is_a_walk.then(|| Self {
            columns,
            first_row: indices[0],
            third_row: indices[2],
            likeness,
            is_natural,
        })
    }
}

/// The first few pairs of neighboring columns, each with its pairs and the indices of their rows.
fn neighbors(rows: &FileRows) -> impl Iterator<Item = ([ColumnId; 2], Vec<(usize, Pair)>)> {
    const MOST: usize = 64;
    let mut seen = BTreeSet::new();
    let in_row = |row: FileRow<'_>| {
        let ids = |(index, _)| [index, index + 1].map(|index: usize| row.cells[index].column);
        row.pairs().map(ids).collect::<Vec<_>>()
    };
    let all = rows.all().filter(|row| !row.is_a_list()).flat_map(in_row);
    all.filter(move |&ids| seen.insert(ids)).take(MOST).map(|ids| {
        let pairs =
            rows.having(ids[0]).filter_map(|index| Some((index, pair_in(rows.get(index), ids)?)));
        (ids, pairs.collect())
    })
}

/// Whether some of the file's pixels climb from (rx, 0).
pub fn is_upward(rows: &FileRows, question: Question) -> bool {
    neighbors(rows)
        .any(|(ids, pairs)| Series::from_pairs(pairs, ids, question).walks_upward(rows, question))
}

/// Whether a column begins with the decision values of a circle's own algorithm: the midpoint one,
/// which starts at 1 − r, or Bresenham's, which starts at 3 − 2·r.
pub fn has_circle_p(rows: &FileRows, question: Question) -> bool {
    let radius = question.rx;
    let mut pixel = question.start();
    let midpoint_values = [(); 3].map(|()| {
        let p = (pixel.x + 1).pow(2) + pixel.y * (pixel.y - 1) - radius.pow(2);
        pixel += Point::new(1, -i64::from(p >= 0));
        i128::from(p)
    });
    let is_circle_p = |id: ColumnId| {
        let cells = rows.having(id).take(ROWS_SAMPLED).flat_map(|index| rows.get(index).cells);
        let mut numbers: Vec<_> =
            cells.filter(|cell| cell.column == id).filter_map(|cell| cell.number).collect();
        numbers.dedup();
        let pairs = numbers.iter().zip(midpoint_values);
        let is_right =
            |&(number, p): &(&Number, i128)| number.distance(4 * p) <= 25 || number.is(8 * p + 4);
        pairs.filter(is_right).count() == midpoint_values.len()
    };
    radius == question.ry && radius > 2 && rows.column_ids().any(is_circle_p)
}

/// The centers that the file's pixels could have had added: the point below or above the first
/// pixel, or the middle of all the pixels.
pub fn likely_centers(rows: &FileRows, question: Question) -> Vec<Pair> {
    let is_move =
        |step: &&[Pair]| step[0].0.abs_diff(step[1].0).max(step[0].1.abs_diff(step[1].1)) == 1;
    let columns = neighbors(rows)
        .map(|(_, pairs)| pairs.into_iter().map(|(_, pair)| pair).collect::<Vec<_>>());
    let longest =
        columns.max_by_key(|pairs| (pairs.windows(2).filter(is_move).count(), pairs.len()));
    let mut longest = longest.unwrap_or_default();
    // A list on one line has no column of any length.
    if longest.len() <= 2 {
        let in_brackets = |row: FileRow<'_>| {
            let pairs = row.pairs().filter(|&(index, _)| row.cells[index].opens_pair);
            pairs.map(|(_, pair)| pair).collect::<Vec<_>>()
        };
        longest = rows.all().flat_map(in_brackets).collect();
    }
    let Some(&(x, y)) = longest.first() else { return Vec::new() };

    let middle = |coordinate: fn(&Pair) -> i64| {
        let all = longest.iter().map(coordinate);
        all.clone().min().unwrap_or(0).midpoint(all.max().unwrap_or(0))
    };
    let ry = question.ry;
    // The first pixel may be (0, ry) or either one after it, and y may run down a screen.
    let mut centers =
        vec![(x, y - ry), (x - 1, y - ry), (x - 1, y + 1 - ry), (x, y + ry), (x - 1, y + ry)];
    centers.push((middle(|pair| pair.0), middle(|pair| pair.1)));
    // A whole walk has at least as many different pixels as the longer radius.
    longest.dedup();
    let is_long_enough =
        i64::try_from(longest.len()).is_ok_and(|count| count + 1 >= question.rx.max(ry));
    if is_long_enough { centers } else { Vec::new() }
}
