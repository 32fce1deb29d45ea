//! Signs that a file answers a different question: it uses another algorithm, or another center.
//!
//! The tests run only when no reading explains the file, so that `check` can say why instead of
//! reporting a false mistake. They look at the rows directly, and need no table.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::moves::{is_next, is_same_or_next};
use super::placement::{Pair, origins};
use super::series::{Series, pair_in};
use super::{FEWEST_CELLS, ROWS_SAMPLED};
use crate::check::rows::{ColumnId, FileRow, FileRows};
use crate::marking::Exercise;
use crate::marking::units::Quarters;
use crate::marking::written::Number;

/// How many pairs of adjacent columns are examined.
const MOST_COLUMN_PAIRS: usize = 64;

/// Returns the first pairs of adjacent columns that have whole numbers on some row.
fn adjacent_columns(file: &FileRows) -> impl Iterator<Item = [ColumnId; 2]> {
    let mut seen = BTreeSet::new();
    let in_row = |row: FileRow<'_>| {
        let ids = |(index, _)| [index, index + 1].map(|index: usize| row.cells[index].column);
        row.pairs().map(ids).collect::<Vec<_>>()
    };
    let all = file.all().filter(|row| !row.is_a_list()).flat_map(in_row);
    all.filter(move |&columns| seen.insert(columns)).take(MOST_COLUMN_PAIRS)
}

/// Whether the file walks region 2 upward from (rx, 0), as some variants of the algorithm do:
/// `… (6, 4) (8, 0) (8, 1) (8, 2) (7, 3)`.
pub fn is_upward(file: &FileRows, exercise: Exercise) -> bool {
    adjacent_columns(file).any(|columns| {
        let read = |origin| Series::read(file, file.having(columns[0]), columns, origin, exercise);
        origins(exercise).any(|origin| walks_upward(&read(origin), file, exercise))
    })
}

/// Whether `series` climbs from the foot of the curve, which is (rx, 0) or (rx, 1). If it ends at
/// the foot, it must have jumped there, and show the first P of a climb.
fn walks_upward(series: &Series, file: &FileRows, exercise: Exercise) -> bool {
    let pixels: Vec<_> = series.rows.iter().map(|row| row.pixel).collect();
    let is_foot = |pixel: &Point| pixel.y <= 1 && pixel.x == exercise.rx;
    let Some(foot) = pixels.iter().position(is_foot) else { return false };
    let is_jumped_to = foot == 0 || !is_same_or_next(pixels[foot - 1], pixels[foot]);
    let starts_a_region = foot == 0 || is_same_or_next(exercise.start(), pixels[0]);

    let mut onward = pixels[foot..].to_vec();
    onward.dedup();
    let is_step_up = |step: &&[Point]| step[1].y > step[0].y && is_next(step[1], step[0]);
    let top = onward.windows(2).take_while(is_step_up).count();
    // After the climb the series must end, or go on with region 1. A list that follows the whole
    // outline climbs too, but then continues along the top.
    let ends_at_top =
        onward.get(top + 1).is_none_or(|&next| is_same_or_next(exercise.start(), next));
    let climbs = top > 0 && onward[top].x > 0;

    // An upward walk begins with F(rx − ½, 1), which is the same midpoint as P2 has at (rx − 1, 2).
    let [_, first_p] = exercise.decisions(Point::new(exercise.rx - 1, 2));
    let mut numbers = file.get(series.rows[foot].index).cells.iter().filter_map(|cell| cell.number);
    let has_first_p = numbers.any(|number| number.is_about(first_p) && !number.is_small());
    starts_a_region && ends_at_top && (climbs || is_jumped_to && has_first_p)
}

/// Whether a column begins with the first three decision values of a circle algorithm.
///
/// For a radius of 10, the midpoint circle algorithm has `-9 -6 -1`, or `-8.75 -5.75 -0.75` if it
/// keeps the quarter. Bresenham's has twice those whole values plus one: `-17 -11 -1`.
pub fn has_circle_p(file: &FileRows, exercise: Exercise) -> bool {
    let radius = exercise.rx;
    let mut pixel = exercise.start();
    let midpoint_values = [(); 3].map(|()| {
        let p = (pixel.x + 1).pow(2) + pixel.y * (pixel.y - 1) - radius.pow(2);
        pixel += Point::new(1, -i64::from(p >= 0));
        i128::from(p)
    });
    let is_circle_p = |id: ColumnId| {
        let cells = file.having(id).take(ROWS_SAMPLED).flat_map(|index| file.get(index).cells);
        let mut numbers: Vec<_> =
            cells.filter(|cell| cell.column == id).filter_map(|cell| cell.number).collect();
        numbers.dedup();
        let pairs = numbers.iter().zip(midpoint_values);
        let is_right = |&(number, p): &(&Number, i128)| {
            number.is_within(Quarters::fourths(1), Quarters::whole(p))
                || number.is(Quarters::whole(2 * p + 1))
        };
        pairs.filter(is_right).count() == midpoint_values.len()
    };
    radius == exercise.ry && radius > 2 && file.column_ids().any(is_circle_p)
}

/// Returns centers that the student may have added to the pixels, for the caller to try.
///
/// If the first pair is (100, 106) and ry is 6, the first guess is (100, 100). The result is empty
/// if the file has too few pixels for a whole walk.
pub fn likely_centers(file: &FileRows, exercise: Exercise) -> Vec<Pair> {
    let mut pairs = likeliest_pixels(file);
    let Some(&(x, y)) = pairs.first() else { return Vec::new() };

    let middle = |coordinate: fn(&Pair) -> i64| {
        let all = pairs.iter().map(coordinate);
        all.clone().min().unwrap_or(0).midpoint(all.max().unwrap_or(0))
    };
    let ry = exercise.ry;
    let mut centers = vec![
        // The first pair is (0, ry), or the pixel east or southeast of it.
        (x, y - ry),
        (x - 1, y - ry),
        (x - 1, y + 1 - ry),
        // The first pair is (0, ry) or the pixel east of it, on a screen whose y runs downward.
        (x, y + ry),
        (x - 1, y + ry),
        // The pairs cover all four quadrants.
        (middle(|pair| pair.0), middle(|pair| pair.1)),
    ];
    // A whole walk has at least as many different pixels as the longer radius.
    pairs.dedup();
    let is_long_enough =
        i64::try_from(pairs.len()).is_ok_and(|count| count + 1 >= exercise.rx.max(ry));
    // Trying a center means reading the whole file again, so its first pixels must fit.
    let fits = |&(x, y): &Pair| {
        pairs
            .iter()
            .take(FEWEST_CELLS)
            .all(|pair| exercise.is_near(Point::new(pair.0 - x, pair.1 - y), 1.0))
    };
    centers.retain(|center| is_long_enough && fits(center));
    centers
}

/// Finds the file's pixels without knowing their center: the adjacent columns in which the most
/// pairs touch the pair above.
fn likeliest_pixels(file: &FileRows) -> Vec<Pair> {
    let touches =
        |step: &&[Pair]| step[0].0.abs_diff(step[1].0).max(step[0].1.abs_diff(step[1].1)) == 1;
    let best = adjacent_columns(file)
        .map(|columns| {
            file.having(columns[0])
                .filter_map(|index| pair_in(file.get(index), columns))
                .collect::<Vec<_>>()
        })
        .max_by_key(|pairs| (pairs.windows(2).filter(touches).count(), pairs.len()));
    best.filter(|pairs| pairs.len() > 2).unwrap_or_else(|| {
        // A list on one line has no long column, so take every pair in brackets instead.
        let in_brackets = |row: FileRow<'_>| {
            let pairs = row.pairs().filter(|&(index, _)| row.cells[index].opens_pair);
            pairs.map(|(_, pair)| pair).collect::<Vec<_>>()
        };
        file.all().flat_map(in_brackets).collect()
    })
}
