//! Numbering of the rows: which stop of the walk each row describes.
//!
//! By default a row describes the stop after the row above it, whatever its pixel is. A wrong pixel
//! therefore keeps its place, and is reported on its own line. A row is relocated to another stop
//! only if something confirms it, which is usually the next row, and otherwise a separator or an
//! [`Assumption`]:
//!
//! | pixels                        | stops   | conclusion           |
//! |-------------------------------|---------|----------------------|
//! | `(0, 6) (1, 6) (4, 5) (5, 5)` | 0 1 4 5 | two rows are missing |
//! | `(0, 6) (1, 6) (4, 5) (3, 6)` | 0 1 2 3 | (4, 5) is wrong      |

use ellipse_tui::Point;

use super::moves::{is_next, is_same_or_next};
use super::series::{Row, median};
use crate::figure::textbook::steps_to;
use crate::marking::Exercise;

/// A way to settle a case that the pixels alone leave open. The other columns decide which is true.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Assumption {
    /// A first or last row belongs next to its neighbor. If a table ends `(6, 4) (7, 3) (8, 0)`,
    /// then (8, 0) is a miswritten (8, 2).
    EndsAreMiswritten,
    /// A first or last row belongs where its pixel says. The same table then lacks two rows.
    EndsAreRight,
    /// The walk turns a corner at the transition, and neither region's table has that pixel. At
    /// rx 4, ry 4 the rows `(2, 3)` and `(3, 2)` look like one move, but (3, 3) is between them.
    CornerIsSkipped,
}

impl Assumption {
    /// Every assumption, in order of preference.
    pub const ALL: [Self; 3] = [Self::EndsAreMiswritten, Self::EndsAreRight, Self::CornerIsSkipped];
}

/// Sets the stop of each of the `rows`. Returns one row for each step, so that mirror images on
/// lines of their own count only once.
pub fn number(rows: &mut [Row], exercise: Exercise, assumption: Assumption) -> Vec<Row> {
    let tables = rows.chunk_by(|one, next| one.table == next.table);
    let groups = tables.flat_map(mirror_groups);
    let (mut steps, sizes): (Vec<_>, Vec<_>) =
        groups.map(|group| (representative(group), group.len())).unzip();
    let mut unnumbered = rows.iter_mut();
    for (index, size) in sizes.into_iter().enumerate() {
        let stop = match index.checked_sub(1) {
            Some(above) => next_stop(&steps[index..], steps[above], exercise, assumption),
            None => first_stop(&steps, exercise, assumption),
        };
        steps[index].stop = stop;
        unnumbered.by_ref().take(size).for_each(|row| row.stop = stop);
    }
    steps
}

/// Returns the stop that a pixel's position suggests, if the pixel is near the curve.
fn stop_by_position(pixel: Point, exercise: Exercise) -> Option<usize> {
    exercise.is_near_quadrant(pixel).then(|| steps_to(exercise.ellipse, pixel))
}

/// Returns the stop of the first of `rows`. Unless that row clearly begins the walk, it is counted
/// back from the next two.
fn first_stop(rows: &[Row], exercise: Exercise, assumption: Assumption) -> usize {
    let first = rows[0].pixel;
    let leads_on = rows.get(1).is_none_or(|second| is_next(first, second.pixel));
    if is_same_or_next(exercise.start(), first)
        && (leads_on || assumption == Assumption::EndsAreRight)
    {
        return usize::from(first != exercise.start());
    }
    let [own, by_second, by_third] =
        [0, 1, 2].map(|index| exercise.stop_of(rows.get(index)?.pixel)?.checked_sub(index));
    // If the second row disagrees with the first, either may be wrong, so the third decides.
    let counted_back = if by_second == own { by_second } else { by_third.or(by_second) };
    counted_back.or_else(|| stop_by_position(first, exercise)).unwrap_or(0)
}

/// Returns the stop of the first of `rows`, given the row `above` it.
fn next_stop(rows: &[Row], above: Row, exercise: Exercise, assumption: Assumption) -> usize {
    let (row, below) = (rows[0], rows.get(1).copied());
    let is_textbook = |row: Row, stop| exercise.pixel_at(stop) == Some(row.pixel);
    let next = above.stop + 1;
    if is_next(above.pixel, row.pixel) {
        let skips_corner = assumption == Assumption::CornerIsSkipped
            && row.follows_separator
            && is_textbook(row, next + 1);
        return next + usize::from(skips_corner);
    }
    let leads_on = below.is_some_and(|below| is_same_or_next(row.pixel, below.pixel));
    // A pixel may be repeated on purpose: on the axis, or to start region 2 after a separator.
    let is_repeat = row.pixel == above.pixel && !is_textbook(row, next);
    if is_repeat && (row.pixel.y <= 0 || row.follows_separator && (leads_on || below.is_none())) {
        return above.stop;
    }
    // If this row or the one below is right without any relocation, then nothing is relocated.
    if is_textbook(row, next) || below.is_some_and(|below| is_textbook(below, next + 1)) {
        return next;
    }
    // Otherwise a repeat is an extra row if the walk goes on from it, and else a wrong pixel.
    if is_repeat {
        return if leads_on || row.follows_separator { above.stop } else { next };
    }
    let is_confirmed = match below {
        Some(below) => {
            leads_on
                || below.follows_separator
                || row.table != above.table && exercise.stop_of(row.pixel).is_some()
        }
        None => row.follows_separator || assumption == Assumption::EndsAreRight,
    };
    let own = stop_by_position(row.pixel, exercise).filter(|_| is_confirmed);
    let by_row_below = || stop_by_position(below?.pixel, exercise)?.checked_sub(1);
    let relocated = own.or_else(|| by_row_below().filter(|_| row.follows_separator));
    // Only a new table can go back in the walk.
    relocated.filter(|&stop| stop > next || row.table != above.table).unwrap_or(next)
}

/// Groups the rows that show mirror images of one pixel. In most tables each row is its own group.
///
/// A program that prints `(1, 6)`, `(-1, 6)`, `(1, -6)` and `(-1, -6)` on four lines has four rows
/// for every stop. Cutting the rows into fours keeps a wrong image with its three right ones. If no
/// fixed size works, each run of equal pixels is a group.
fn mirror_groups(rows: &[Row]) -> Vec<&[Row]> {
    let runs: Vec<_> = rows.chunk_by(|one, next| one.pixel == next.pixel).collect();
    let size = median(runs.iter().map(|run| run.len()));
    // A group of one or two has no majority, so none of its rows may differ.
    let has_at_most_one_odd_row = |group: &[Row]| {
        let pixel = representative(group).pixel;
        group.iter().filter(|row| row.pixel == pixel).count() + usize::from(size > 2) >= size
    };
    let has_fixed_size =
        rows.len().is_multiple_of(size) && rows.chunks(size).all(has_at_most_one_odd_row);
    if has_fixed_size { rows.chunks(size).collect() } else { runs }
}

/// Returns a group's first row, with the majority's pixel. At most one row may differ.
fn representative(group: &[Row]) -> Row {
    match group {
        [first, second, third, ..] if first.pixel != second.pixel => {
            Row { pixel: third.pixel, ..*first }
        }
        _ => group[0],
    }
}
