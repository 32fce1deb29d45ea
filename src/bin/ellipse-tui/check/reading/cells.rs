//! This sorts the numbers beside a path into the columns that go down the table, and all the rest.

use std::collections::BTreeMap;
use std::ops::Range;

use super::evidence::FEWEST_CELLS;
use super::other_pixels::OtherPixels;
use super::path::Path;
use super::pixels::{Spot, id_at};
use super::role::Sighting;
use crate::check::Unreadable;
use crate::check::rows::{Column, Context, FileRows};

/// A program may print a line for each of the four quadrants.
const MOST_CELLS_TO_A_STOP: usize = 4;

/// The cells that are no pixels.
#[derive(Default)]
pub struct Sorted<'a> {
    /// Those that go down the table with the path.
    pub columns: Vec<Vec<Sighting<'a>>>,
    /// All others, in the order of the file.
    pub asides: Vec<Sighting<'a>>,
}

pub fn sort<'a>(
    rows: &'a FileRows,
    range: Range<usize>,
    path: &Path,
    others: &OtherPixels,
) -> Result<Sorted<'a>, Unreadable> {
    let mut sorted = Sorted::default();
    for mut cells in by_column(rows, range, path, others).into_values() {
        let goes_with_path = goes_with_path(&cells, path);
        if let Some(line) = failure(&cells, goes_with_path, rows, path) {
            return Err(Unreadable::FailedValue { line });
        }
        cells.retain(|sighting| sighting.cell.number.is_some());
        if goes_with_path && cells.first().is_some_and(|first| first.cell.context != Context::Sum) {
            trim_to_path(&mut cells, path);
            drop_repeated_first_p(&mut cells, path);
            sorted.columns.push(cells);
        } else {
            sorted.asides.extend(cells);
        }
    }
    drop_idle_variable(&mut sorted.columns);
    sorted.asides.sort_by_key(|sighting| sighting.cell.line());
    Ok(sorted)
}

/// Every number that is in no pixel, and every failed one, with its place in the walk.
fn by_column<'a>(
    rows: &'a FileRows,
    range: Range<usize>,
    path: &Path,
    others: &OtherPixels,
) -> BTreeMap<Column, Vec<Sighting<'a>>> {
    let mut columns = BTreeMap::<Column, Vec<Sighting>>::new();
    let mut visits = path.visits.iter().peekable();
    let mut other_spots = others.spots.iter().peekable();
    let mut stops_passed = path.first().stop;
    let usual_length = rows.get(path.visits[path.visits.len() / 2].spot.row).cells.len();

    for row in rows.range(range) {
        let visit = visits.next_if(|visit| visit.spot.row == row.index);
        stops_passed = visit.map_or(stops_passed, |visit| visit.stop + 1);
        let mut cells = row.cells.iter().enumerate();
        while let Some((index, cell)) = cells.next() {
            let spot = Spot { row: row.index, index };
            let is_other_pixel = other_spots.next_if_eq(&&spot).is_some();
            if is_other_pixel || visit.is_some_and(|visit| visit.spot == spot) {
                // Its y is passed over too.
                cells.next();
            } else if cell.number.is_some() || cell.context == Context::Failure {
                columns.entry(cell.column).or_default().push(Sighting {
                    cell,
                    stops_passed: stops_passed.try_into().unwrap_or(u32::MAX),
                    is_on_path: visit.is_some(),
                    is_in_odd_row: visit.is_some() && row.cells.len() < usual_length,
                    is_in_pair: row.is_in_pair(index),
                });
            }
        }
    }
    columns
}

fn goes_with_path(cells: &[Sighting], path: &Path) -> bool {
    let stops = cells.chunk_by(|one, next| one.stops_passed == next.stops_passed).count();
    let fewest_stops = (path.last().stop - path.first().stop + 1).clamp(2, FEWEST_CELLS);
    // Lines of working between two tables are at two or three stops, however many they are.
    let is_spread_out = cells.len() <= MOST_CELLS_TO_A_STOP * (stops + 1);
    stops >= fewest_stops && (is_spread_out || cells.iter().any(|cell| cell.is_on_path))
}

/// The line of a NaN or the like, if it is a part of the table.
fn failure(
    cells: &[Sighting],
    goes_with_path: bool,
    rows: &FileRows,
    path: &Path,
) -> Option<usize> {
    let first = path.first();
    let last = path.last();
    let lines_to_a_step = last.line.saturating_sub(first.line) / path.visits.len() + 1;
    let table = first.line..=last.line + lines_to_a_step;
    let (x_column, y_column) = id_at(rows.get(last.spot.row), last.spot.index);

    let is_in_table = |sighting: &&Sighting| {
        let is_in_a_column = goes_with_path || [x_column, y_column].contains(&sighting.cell.column);
        sighting.is_on_path || is_in_a_column && table.contains(&sighting.cell.line())
    };
    let mut failures = cells.iter().filter(|sighting| sighting.cell.context == Context::Failure);
    failures.find(is_in_table).map(|sighting| sighting.cell.line())
}

/// Takes off the cells before the path and after it. If the column is mostly on lines of its own,
/// one more at either end may still be part of a step.
fn trim_to_path(cells: &mut Vec<Sighting>, path: &Path) {
    let is_before = |cell: &&Sighting| !cell.is_on_path && cell.cell.line() < path.first().line;
    let is_after = |cell: &&Sighting| !cell.is_on_path && cell.cell.line() > path.last().line;
    let before = cells.iter().take_while(is_before).count();
    let after = cells.iter().rev().take_while(is_after).count();

    let has_own_lines = 2 * cells.iter().filter(|cell| cell.is_on_path).count() < cells.len();
    let spare = usize::from(has_own_lines);
    cells.truncate(cells.len() - after.saturating_sub(spare));
    cells.drain(..before.saturating_sub(spare));
}

/// A row for the first pixel may give the first P, which the first step then repeats.
fn drop_repeated_first_p(cells: &mut Vec<Sighting>, path: &Path) {
    if let [one, next, ..] = cells[..]
        && one.stops_passed == 1
        && one.number().is_about(path.question.first_p())
        && one.number() == next.number()
    {
        cells.remove(0);
    }
}

/// A program may print both `p1` and `p2` on each line. In each region, one of them then stands
/// still, and says nothing.
fn drop_idle_variable(columns: &mut [Vec<Sighting>]) {
    let mut called_p =
        columns.iter_mut().filter(|column| column.iter().all(|cell| cell.cell.is_called_p));
    let (Some(first), Some(second)) = (called_p.next(), called_p.next()) else { return };
    let is_same = |one: &Sighting, other: &Sighting| one.number().equals(other.number());
    // P1 keeps its last value, and P2 has whatever it was declared with.
    let idle_at_end = first.chunk_by(is_same).next_back().map_or(0, |run| run.len() - 1);
    let idle_at_start = second.chunk_by(is_same).next().map_or(0, <[_]>::len);
    // At the transition, both may be at work.
    let idle = idle_at_end + idle_at_start;
    let take_turns = first.len() == second.len() && (idle..=idle + 1).contains(&first.len());
    if take_turns {
        first.truncate(first.len() - idle_at_end);
        second.drain(..idle_at_start);
    }
}
