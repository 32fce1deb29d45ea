//! This finds a table's further pixels: the chosen one, the plotted one, mirror images and
//! candidates.

use std::collections::BTreeSet;

use ellipse_tui::Move;

use super::evidence::FEWEST_CELLS;
use super::path::Path;
use super::pixels::{PixelColumn, Spot};
use super::placement::{Pair, Placement, movement};
use super::role::OFFSETS;
use super::{Claim, Entry};
use crate::check::rows::{Context, FileRows};

#[derive(Debug, Default)]
pub struct OtherPixels {
    pub entries: Vec<Entry>,
    /// Every pair that was recognized.
    pub spots: BTreeSet<Spot>,
    pub has_candidates: bool,
}

/// A pair, with the stop of its row.
#[derive(Debug, Clone, Copy)]
struct Placed {
    spot: Spot,
    pair: Pair,
    line: usize,
    stop: usize,
}

/// How a column's pairs are the path's pixels: in which placement, and how many stops further on.
#[derive(Debug, Clone, Copy)]
struct Way {
    placement: Placement,
    offset: isize,
}

impl Way {
    /// There is none for a stop before the first.
    fn entry(self, placed: &Placed) -> Option<Entry> {
        let stop = placed.stop.checked_add_signed(self.offset)?;
        Some(Entry {
            stop,
            line: placed.line,
            claim: Claim::Pixel(self.placement.pixel(placed.pair)),
        })
    }

    /// How many pairs are the path's pixel, and how many are not. Those beyond the path are
    /// neither.
    fn tally(self, part: &[Placed], path: &Path) -> Tally {
        let mut tally = Tally::default();
        for entry in part.iter().filter_map(|placed| self.entry(placed)) {
            match path.pixel(entry.stop) {
                Some(own) if entry.claim == Claim::Pixel(own) => tally.right += 1,
                Some(_) => tally.wrong += 1,
                None => {}
            }
        }
        tally
    }
}

#[derive(Debug, Default, Clone, Copy)]
struct Tally {
    right: usize,
    wrong: usize,
}

/// Takes each column that follows the path, in each table on its own.
pub fn find(rows: &FileRows, columns: &[PixelColumn], path: &Path) -> OtherPixels {
    let mut found = OtherPixels::default();
    for column in columns {
        let placed: Vec<_> =
            column.spots.iter().filter_map(|&spot| place(rows, spot, path, &found.spots)).collect();
        if are_remarks(&placed, rows, path) {
            continue;
        }
        let in_first = placed.partition_point(|pair| path.is_in_first_table(pair.line));
        let (first, second) = placed.split_at(in_first);
        let mut earlier = None;
        for part in [first, second].into_iter().filter(|part| !part.is_empty()) {
            let way = best_way(part, earlier, rows, path);
            let is_all_right = way.is_some_and(|way| way.tally(part, path).wrong == 0);
            if !is_all_right && are_candidates(part, column.placement, path) {
                found.has_candidates = true;
            } else if let Some(way) = way {
                found.entries.extend(part.iter().filter_map(|pair| way.entry(pair)));
            } else {
                continue;
            }
            earlier = way;
            found.spots.extend(part.iter().map(|pair| pair.spot));
        }
    }
    found
}

/// A remark between two rows may name any pixel.
fn are_remarks(placed: &[Placed], rows: &FileRows, path: &Path) -> bool {
    let stops = placed.chunk_by(|one, next| one.stop == next.stop).count();
    let is_remark = |pair: &Placed| {
        !path.has_row(pair.spot.row) || pair.spot.cell(rows).context == Context::Prose
    };
    stops < FEWEST_CELLS && placed.iter().all(is_remark)
}

/// A pair is beside the path if it is on one of its rows, or between two that are a step apart.
fn place(rows: &FileRows, spot: Spot, path: &Path, taken: &BTreeSet<Spot>) -> Option<Placed> {
    let visits_before = path.visits.partition_point(|visit| visit.spot.row <= spot.row);
    let visit = path.visits[..visits_before].last()?;
    if spot.overlapping().contains(&visit.spot) || taken.range(spot.overlapping()).next().is_some()
    {
        return None;
    }
    let first_steps = path.visits.windows(2).take(FEWEST_CELLS);
    let lines_to_a_step = first_steps.map(|step| step[1].line.saturating_sub(step[0].line)).max();
    let line = spot.line(rows);
    let is_beside = spot.row == visit.spot.row || line < visit.line + lines_to_a_step.unwrap_or(0);
    is_beside.then(|| Placed { spot, pair: spot.pair(rows), line, stop: visit.stop })
}

/// The way in which the pairs are the path's pixels: mostly, or at first.
fn best_way(part: &[Placed], earlier: Option<Way>, rows: &FileRows, path: &Path) -> Option<Way> {
    let pairs: Vec<_> = part.iter().map(|placed| placed.pair).collect();
    let placements = Placement::choices(&pairs, path.question);
    let ways =
        placements.iter().flat_map(|&placement| OFFSETS.map(|offset| Way { placement, offset }));
    let best =
        earlier.into_iter().chain(ways).rev().max_by_key(|way| way.tally(part, path).right)?;

    let Tally { right, wrong } = best.tally(part, path);
    let first = part[0];
    let is_bracketed = rows.get(first.spot.row).is_in_pair(first.spot.index);
    // Two numbers that merely stand together may be a pixel once, by chance.
    let starts_right = best.tally(&part[..part.len().min(2)], path).right == 2;
    let is_a_column = is_bracketed && path.has_row(first.spot.row) && right > 0;
    if right > wrong || starts_right || is_a_column {
        return Some(best);
    }

    // The chosen pixel of a table's last row is beyond the path, and has nothing to agree with.
    let last = path.last();
    let is_only_on_last_row = is_bracketed && part.len() == 1 && first.spot.row == last.spot.row;
    let goes_on =
        |placement: &Placement| movement(last.pixel, placement.pixel(first.pair)).is_some();
    let onward = placements.into_iter().find(goes_on).filter(|_| is_only_on_last_row);
    earlier.or(onward.map(|placement| Way { placement, offset: 1 }))
}

/// Whether it is always the straight move, or always the diagonal, chosen or not.
fn are_candidates(part: &[Placed], placement: Placement, path: &Path) -> bool {
    let all_are = |is_diagonal: bool, offset: isize| {
        part.iter().all(|pair| {
            let from = pair.stop.checked_add_signed(offset).and_then(|stop| path.pixel(stop));
            let way = from.and_then(|from| movement(from, placement.pixel(pair.pair)));
            way.is_some_and(|way| (way == Move::SouthEast) == is_diagonal)
        })
    };
    let is_always = |is_diagonal| all_are(is_diagonal, 0) || all_are(is_diagonal, -1);
    part.len() > 1 && (is_always(true) || is_always(false))
}
