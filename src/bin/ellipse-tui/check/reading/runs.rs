//! This looks at the order of a file's pixels, to see where a walk starts over and whether it runs
//! upward.

use std::collections::BTreeSet;
use std::ops::Range;

use ellipse_tui::Point;

use super::pixels::{PixelColumn, Spot};
use super::placement::{Placement, movement, reaches};
use crate::check::Question;
use crate::check::rows::FileRows;

/// The rows of each run of a program that was run several times, or of each copy of a table.
pub fn split(
    rows: &FileRows,
    column: Option<&PixelColumn>,
    question: Question,
) -> Vec<Range<usize>> {
    let mut starts = vec![0];
    if let Some(column) = column {
        starts.extend(later_starts(rows, column, question));
    }
    starts.push(rows.len());
    starts.dedup();
    starts.windows(2).map(|ends| ends[0]..ends[1]).collect()
}

/// The first row of each run but the first.
fn later_starts(rows: &FileRows, column: &PixelColumn, question: Question) -> Vec<usize> {
    let pixel = |spot: &Spot| column.placement.pixel(spot.pair(rows));
    // Mirror images in a row are one stop.
    let stops: Vec<_> = column.spots.chunk_by(|one, next| pixel(one) == pixel(next)).collect();
    // A later run begins with the kind of line that came before the first run's first pixel.
    let preamble: BTreeSet<_> =
        rows.range(0..column.spots[0].row).map(|row| row.cells[0].column).collect();
    // It may be a copy with the center added.
    let mut placements = vec![column.placement];
    placements.extend(Placement::choices(&[(0, 0)], question));

    let mut starts = Vec::new();
    // One pixel is no run, so the first stop cannot end one.
    for around in stops.windows(3).skip(1) {
        let [before, this, next] = [around[0], around[1], around[2]];
        let last = pixel(&before[0]);
        let starts_over = |placement: &Placement| {
            let first = placement.pixel(this[0].pair(rows));
            let second = placement.pixel(next[0].pair(rows));
            // In its own placement it may be a run with other radii.
            let may_be_other_top = *placement == column.placement && (0..=1).contains(&first.x);
            let is_top = may_be_other_top || reaches(question.start(), first);
            is_top && jumps_back(last, first) && movement(first, second).is_some()
        };
        if placements.iter().any(starts_over) {
            let first_row = this[0].row;
            let mut between =
                rows.range((before[before.len() - 1].row + 1).min(first_row)..first_row);
            let title = between.find(|row| preamble.contains(&row.cells[0].column));
            starts.push(title.map_or(first_row, |row| row.index));
        }
    }
    starts
}

/// Whether `pixel` is well above the `last`, which had come to the axis or was well to its right.
const fn jumps_back(last: Point, pixel: Point) -> bool {
    pixel.y > last.y + 1 && (last.y <= 1 || last.x > pixel.x + 1)
}

/// Whether a column walks up from (rx, 0), as some algorithms do for the steep part.
pub fn is_upward(rows: &FileRows, columns: &[PixelColumn], question: Question) -> bool {
    /// Each region may have its own table, with a column each for the current and the chosen pixel.
    const COLUMNS_TRIED: usize = 4;
    columns.iter().take(COLUMNS_TRIED).any(|column| walks_up(rows, column, question))
}

fn walks_up(rows: &FileRows, column: &PixelColumn, question: Question) -> bool {
    let mut pixels: Vec<_> = column
        .spots
        .iter()
        .map(|spot| (column.placement.pixel(spot.pair(rows)), spot.row))
        .collect();
    pixels.dedup_by_key(|(pixel, _)| *pixel);
    let (pixels, their_rows): (Vec<_>, Vec<_>) = pixels.into_iter().unzip();

    let is_foot = |pixel: &Point| pixel.y <= 1 && pixel.x == question.rx;
    let Some(foot) = pixels.iter().position(is_foot) else { return false };
    let is_step_up =
        |step: &&[Point]| step[1].y > step[0].y && movement(step[1], step[0]).is_some();
    let top = foot + pixels[foot..].windows(2).take_while(is_step_up).count();

    // After the climb, the column ends or goes to the top for the flat part.
    let is_whole = pixels.get(top + 1).is_none_or(|&next| reaches(question.start(), next));
    // A list of the whole outline comes back up to the top.
    let is_a_list = pixels[top].x == 0;

    let is_jumped_to = foot > 0 && !reaches(pixels[foot - 1], pixels[foot]);
    // Among mirror images, a walk that goes past the axis seems to climb back too.
    let climbs = top > foot && (foot == 0 || is_jumped_to || !column.placement.folds_y);
    // Such an algorithm begins with F(rx − ½, 1).
    let first_p = question.f(2 * question.rx - 1, 2);
    let mut numbers = rows.get(their_rows[foot]).cells.iter().filter_map(|cell| cell.number);
    let has_own_p = numbers.any(|number| number.is_about(first_p));

    is_whole && !is_a_list && (climbs || is_jumped_to && has_own_p)
}
