//! Odd rows: steps whose layout is too rare in the file to form a candidate.
//!
//! Examples are a first row with a prompt before it, a last row with fewer cells, and a region of
//! only one or two steps. Such a row is recognized by how it links to the step above it.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::{MOST_ACCEPTED, Pairing, Use, has_value, possible_pixels};
use crate::check::reading::FEWEST_CELLS;
use crate::check::reading::moves::{is_almost_next, is_next, successors};
use crate::check::reading::placement::{Placement, Sign, origins};
use crate::check::reading::series::{Row, Series, is_echo, pair_in};
use crate::check::rows::{After, Context, FileRow, FileRows};
use crate::marking::Exercise;

/// How an odd row's pixel follows from the step above it. Earlier variants are more convincing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Link {
    /// The row starts a region: `(0, 6)` at the top, or `(7, 3) -23` after (7, 3).
    Start,
    /// `(8, 0)` after (8, 1).
    Next,
    /// `-23 (8, 2)` after (6, 4): the file changes from showing current pixels to showing chosen
    /// ones, so no row has (7, 3).
    Skip,
    /// `297 (8, 5)` after (8, 1): one coordinate is wrong.
    Miswritten,
}

/// Returns the odd rows, with one series for those that have the same columns.
///
/// `known` has the pixels of the tables, of which `main` is the likeliest.
pub fn find(
    file: &FileRows,
    uses: &[Use],
    known: &BTreeSet<Point>,
    main: Option<&Series>,
    exercise: Exercise,
) -> Vec<Series> {
    let origins =
        origins(exercise).filter(|&origin| main.is_none_or(|main| main.placement.origin == origin));
    let placements = origins.map(|origin| Placement { origin, signs: [Sign::Plus; 2] });
    let mut odd = Vec::<Series>::new();
    let (mut above, mut start_count) = (None, 0);
    for (row, &used) in file.all().zip(uses) {
        if let Use::Step(pixel) = used {
            above = Some(pixel);
            continue;
        }
        let has_gap = has_gap_after(above, known, exercise);
        let may_start = start_count < MOST_ACCEPTED;
        if used == Use::Nearby || !has_gap && !may_start {
            continue;
        }
        let neighbor = if above.is_some() { row.index - 1 } else { row.index + 1 };
        let is_adjacent = matches!(uses.get(neighbor), Some(Use::Step(_)));
        let prospect = Prospect { row, has_value: has_value(row), above, is_adjacent, exercise };

        // The columns of earlier steps count as evidence only while the walk is near the curve.
        let is_on_course = above.is_none_or(|above| exercise.is_near(above, 2.0));
        let mut options = Vec::new();
        for (columns, pairing) in possible_pixels(row) {
            let Some(pair) = pair_in(row, columns) else { continue };
            let is_usual = odd.iter().chain(main).any(|series| series.columns == columns);
            let x = row.cells.iter().position(|cell| cell.column == columns[0]);
            if main.is_some() && !is_usual && x.is_some_and(|x| row.is_in_remark(x)) {
                continue;
            }
            let pairing = if is_usual && is_on_course { Pairing::Certain } else { pairing };
            for placement in placements.clone() {
                let pixel = placement.pixel(pair);
                let is_wanted =
                    |&link: &Link| if link == Link::Start { may_start } else { has_gap };
                if let Some(link) = prospect.link(pixel, pairing).filter(is_wanted) {
                    // Prefer columns that other steps use, then a pixel that is not miswritten.
                    let rank = (!is_usual, link == Link::Miswritten, Reverse(pairing), link);
                    options.push((rank, link, columns, placement, pixel));
                }
            }
        }
        let best = options.into_iter().min_by_key(|(rank, ..)| *rank);
        let Some((_, link, columns, placement, pixel)) = best else { continue };
        above = Some(pixel);
        start_count += usize::from(link == Link::Start);
        if let Some(series) = odd.iter_mut().find(|series| series.columns == columns) {
            series.rows.push(Row::new(row, pixel));
        } else if odd.len() < MOST_ACCEPTED {
            odd.push(Series { columns, placement, rows: vec![Row::new(row, pixel)] });
        }
    }
    odd.into_iter()
        .map(|series| Series::new(series.columns, series.placement, series.rows))
        .collect()
}

/// Whether the `known` pixels lack the step after the pixel `above`, or lack the start if there is
/// no pixel above.
fn has_gap_after(above: Option<Point>, known: &BTreeSet<Point>, exercise: Exercise) -> bool {
    let Some(above) = above else { return !known.contains(&exercise.start()) };
    match exercise.stop_of(above).and_then(|stop| exercise.pixel_at(stop + 1)) {
        Some(next) => !known.contains(&next),
        None => successors(above).iter().all(|next| !known.contains(next)),
    }
}

/// A row that no table took, and its surroundings.
struct Prospect<'a> {
    row: FileRow<'a>,
    /// Whether the row has a number that could be P.
    has_value: bool,
    /// The pixel of the nearest step above.
    above: Option<Point>,
    /// Whether the row comes directly below a table, or directly above the first one.
    is_adjacent: bool,
    exercise: Exercise,
}

impl Prospect<'_> {
    /// Returns how `pixel` links to the step above, or `None` if the row is not a step.
    ///
    /// The less the row looks like a step, the more exactly its pixel has to fit.
    /// `The last pixel is (8, 0)` counts only with the textbook's next pixel, whereas
    /// `x=8 y=5 p=297` counts even with a wrong y.
    fn link(&self, pixel: Point, pairing: Pairing) -> Option<Link> {
        let Self { row, has_value, above, is_adjacent, exercise } = *self;
        let from = above.unwrap_or(exercise.start());
        if !is_almost_next(from, pixel) && !exercise.is_near_quadrant(pixel) {
            return None;
        }
        let is_certain = pairing == Pairing::Certain;
        let has_no_words = row.cells.iter().all(|cell| cell.after != After::Word);
        let mut prose = row.cells.iter().filter(|cell| cell.context == Context::Prose);
        let is_prose = prose.clone().next().is_some();
        let is_unlikely = pairing == Pairing::Weak || is_prose && !is_certain;
        if is_unlikely && !has_value {
            return None;
        }
        let stop = exercise.stop_of(pixel);
        if is_echo(row, exercise) && (stop.is_none() || row.cells.len() > 2) {
            return None;
        }

        // `With a = 8, start at (0, 6)` is only a title, unless the walk is too short for a table.
        let is_short_walk = exercise.steps <= FEWEST_CELLS;
        let is_title = prose.any(|cell| cell.opens_pair) && !is_short_walk;
        let is_start = if has_value {
            !is_title && (pixel == from || is_certain && stop == Some(0))
        } else {
            !is_prose && above.is_none() && pixel == from
        };
        let may_be_miswritten = has_value && is_certain || is_adjacent && has_no_words;
        let may_leave_textbook = !is_prose && above.is_some();
        let skips_one = above.is_some()
            && exercise.is_flat(from)
            && stop.is_some()
            && stop == exercise.stop_of(from).map(|stop| stop + 2);
        if is_start {
            Some(Link::Start)
        } else if is_next(from, pixel)
            && (stop.is_some() || from.y > 0 && (may_be_miswritten || may_leave_textbook))
        {
            Some(Link::Next)
        } else if has_value && skips_one {
            Some(Link::Skip)
        } else {
            (may_be_miswritten && from.y > 0 && is_almost_next(from, pixel))
                .then_some(Link::Miswritten)
        }
    }
}
