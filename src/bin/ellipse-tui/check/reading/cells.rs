//! This sorts the numbers beside a path into the columns that go down the table, and all the rest.

use std::collections::BTreeMap;
use std::ops::Range;

use super::evidence::FEWEST_CELLS;
use super::other_pixels::OtherPixels;
use super::path::Path;
use super::pixels::id_at;
use super::role::Sighting;
use crate::check::Unreadable;
use crate::check::rows::{Column, Context, FileCell, FileRows};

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
    let mut by_column = BTreeMap::<Column, Vec<Sighting>>::new();
    let mut visits = path.visits.iter().peekable();
    let mut pixel_spots = others.spots.iter().peekable();
    let mut stops_passed = path.visits[0].stop;
    let usual_length = rows.get(path.visits[path.visits.len() / 2].spot.row).cells.len();
    for row in rows.range(range) {
        let visit = visits.next_if(|visit| visit.spot.row == row.index);
        stops_passed = visit.map_or(stops_passed, |visit| visit.stop + 1);
        let mut indices = 0..row.cells.len();
        while let Some(index) = indices.next() {
            let is_pixel =
                pixel_spots.next_if(|spot| (spot.row, spot.index) == (row.index, index)).is_some();
            if is_pixel || visit.is_some_and(|visit| visit.spot.index == index) {
                indices.next();
                continue;
            }
            let cell = &row.cells[index];
            if cell.number.is_some() || cell.context == Context::Failure {
                by_column.entry(cell.column).or_default().push(Sighting {
                    cell,
                    stops_passed: stops_passed.try_into().unwrap_or(u32::MAX),
                    is_on_path: visit.is_some(),
                    is_in_odd_row: visit.is_some() && row.cells.len() < usual_length,
                    is_in_pair: row.is_in_pair(index),
                });
            }
        }
    }

    let mut sorted = Sorted::default();
    let first = path.visits[0];
    let last = path.visits[path.visits.len() - 1];
    let lead = <[Column; 2]>::from(id_at(rows.get(last.spot.row), last.spot.index));
    let lines_to_a_step = last.line.saturating_sub(first.line) / path.visits.len() + 1;
    let fewest_stops = FEWEST_CELLS.min(last.stop - first.stop + 1).max(2);
    for mut cells in by_column.into_values() {
        let stops = cells.chunk_by(|one, next| one.stops_passed == next.stops_passed).count();
        // Lines of working between two tables are at two or three stops, however many they are.
        let goes_with_path = stops >= fewest_stops
            && (cells.len() <= MOST_CELLS_TO_A_STOP * (stops + 1)
                || cells.iter().any(|cell| cell.is_on_path));
        let is_in_table =
            |cell: &FileCell| (first.line..=last.line + lines_to_a_step).contains(&cell.line());
        let has_failed = |sighting: &&Sighting| {
            let is_in_a_column = goes_with_path || lead.contains(&sighting.cell.column);
            sighting.cell.context == Context::Failure
                && (sighting.is_on_path || is_in_a_column && is_in_table(sighting.cell))
        };
        if let Some(failure) = cells.iter().find(has_failed) {
            return Err(Unreadable::FailedValue { line: failure.cell.line() });
        }
        cells.retain(|sighting| sighting.cell.number.is_some());
        if goes_with_path && cells[0].cell.context != Context::Sum {
            // Only the line just before the path, and the one just after, can be part of a step.
            let start = cells
                .iter()
                .take_while(|cell| !cell.is_on_path && cell.cell.line() < first.line)
                .count();
            let after = cells
                .iter()
                .rev()
                .take_while(|cell| !cell.is_on_path && cell.cell.line() > last.line)
                .count();
            let spare =
                usize::from(cells.iter().filter(|cell| cell.is_on_path).count() * 2 < cells.len());
            cells.truncate(cells.len() - after.saturating_sub(spare));
            cells.drain(..start.saturating_sub(spare));
            // A row for the first pixel may give the first P, which the first step then repeats.
            let first_p = path.question.first_p();
            if let [one, next, ..] = cells[..]
                && one.stops_passed == 1
                && one.number().is_about(first_p)
                && one.number() == next.number()
            {
                cells.remove(0);
            }
            sorted.columns.push(cells);
        } else {
            sorted.asides.extend(cells);
        }
    }
    drop_idle_variable(&mut sorted.columns);
    sorted.asides.sort_by_key(|sighting| sighting.cell.line());
    Ok(sorted)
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
    if first.len() == second.len()
        && idle_at_end + idle_at_start <= first.len()
        && idle_at_end + idle_at_start + 1 >= first.len()
    {
        first.truncate(first.len() - idle_at_end);
        second.drain(..idle_at_start);
    }
}
