//! This reads pixels with nothing beside them: any number to a line, from any quadrants, in any
//! order.
//!
//! The list is made of series, which run down a column or along lines. A pixel that stands alone,
//! as in a remark, joins it only where it fills a gap.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use ellipse_tui::Point;

use super::evidence::FEWEST_CELLS;
use super::pixels::{PixelColumn, Spot, pairs_in};
use super::placement::{Pair, Placement, advance, breaks, is_walk, movement, unfold_overshoot};
use super::{Claim, Doubt, Doubtful, Entry, Reading, leftovers};
use crate::check::Question;
use crate::check::rows::{After, Column, FileRows};
use crate::figure::textbook::region_lengths;

/// A pair of the list.
#[derive(Debug, Clone, Copy)]
struct Listed {
    spot: Spot,
    /// From the center, with its signs.
    relative: Point,
}

/// Pairs that belong together, and so are in one placement.
struct Series<'a> {
    spots: &'a [Spot],
    placement: Placement,
    nearness: usize,
}

/// The pairs that the list's series have, each with its placement.
pub type Taken = BTreeMap<Spot, Placement>;

pub fn read(
    rows: &FileRows,
    range: Range<usize>,
    columns: &[PixelColumn],
    question: Question,
) -> Option<Reading> {
    let along_lines = along_lines(rows, range.clone());
    let along = along_lines.iter().map(|spots| {
        let pairs: Vec<_> = spots.iter().map(|spot| spot.pair(rows)).collect();
        let (placement, likeness) = Placement::best(&pairs, question);
        Series { spots, placement, nearness: likeness.nearness }
    });
    let down = columns.iter().map(|column| Series {
        spots: &column.spots,
        placement: column.placement,
        nearness: column.likeness.nearness,
    });
    let (placement, taken) = take_best(along.chain(down).collect())?;

    let is_echo = |(spot, placement): &(&Spot, &Placement)| {
        // With a center, a list in any order may truly begin at (0, 0).
        let pair = spot.pair(rows);
        let is_plotted = placement.is_centered() && question.is_near(placement.pixel(pair), 0.5);
        placement.is_echo(pair, question) && !is_plotted
    };
    let listed = taken.iter().skip_while(is_echo);
    let mut pixels: Vec<_> =
        listed.map(|(&spot, placement)| listed_at(rows, spot, *placement)).collect();
    unfold_overshoot(&mut pixels);
    fill_gaps(&mut pixels, &lone_pixels(rows, range.clone(), placement, &taken, question));

    let entries = entries(rows, pixels, question)?;
    let doubt = leftovers::doubt(rows, range, &taken, question)
        .or_else(|| displaced_end(&entries, question));
    let reading =
        Reading { entries, is_centered: placement.is_centered(), doubt, ..Reading::default() };
    Some(reading.sorted())
}

/// The series that is nearest to the curve, and all others like it that share no cell with a better
/// one. The placement is that of the best.
fn take_best(mut all: Vec<Series>) -> Option<(Placement, Taken)> {
    all.sort_by_key(|series| Reverse(series.nearness));
    let (best, others) = all.split_first()?;
    let mut taken = Taken::new();
    for series in [best].into_iter().chain(others.iter().filter(|series| belongs(series, best))) {
        if series.spots.iter().all(|&spot| is_free(spot, &taken)) {
            taken.extend(series.spots.iter().map(|&spot| (spot, series.placement)));
        }
    }
    Some((best.placement, taken))
}

fn listed_at(rows: &FileRows, spot: Spot, placement: Placement) -> (Listed, Point) {
    let pair = spot.pair(rows);
    (Listed { spot, relative: placement.relative(pair) }, placement.pixel(pair))
}

/// Whether a series is as much a part of the list as the `best` is: on average, its pixels are at
/// least three quarters as near to the curve.
const fn belongs(series: &Series, best: &Series) -> bool {
    series.spots.len() >= FEWEST_CELLS
        && 4 * series.nearness * best.spots.len() >= 3 * best.nearness * series.spots.len()
}

fn is_free(spot: Spot, taken: &Taken) -> bool {
    taken.range(spot.overlapping()).next().is_none()
}

/// The pairs that follow each other with no word between. Lines that begin alike are one series.
fn along_lines(rows: &FileRows, range: Range<usize>) -> Vec<Vec<Spot>> {
    let mut series = BTreeMap::<Column, Vec<Spot>>::new();
    for row in rows.range(range) {
        let mut start = 0;
        for cells in row.cells.chunk_by(|_, next| next.after != After::Word) {
            let indices = start..start + cells.len();
            start = indices.end;
            let mut firsts: Vec<_> =
                indices.clone().filter(|&index| row.cells[index].opens_pair).collect();
            // With no brackets, the numbers go two by two.
            if firsts.is_empty() && cells.len() % 2 == 0 {
                firsts = indices.step_by(2).collect();
            }
            firsts.retain(|&index| row.pair(index).is_some());
            if firsts.len() > 1 {
                let spots = firsts.iter().map(|&index| Spot { row: row.index, index });
                series.entry(cells[0].column).or_default().extend(spots);
            }
        }
    }
    series.into_values().collect()
}

/// The pairs that are in no series, but are near the curve.
fn lone_pixels(
    rows: &FileRows,
    range: Range<usize>,
    placement: Placement,
    taken: &Taken,
    question: Question,
) -> Vec<(Listed, Point)> {
    let mut pixels = Vec::new();
    for row in rows.range(range) {
        let spots = pairs_in(row).map(|(index, _)| Spot { row: row.index, index });
        for spot in spots.filter(|&spot| is_free(spot, taken)) {
            let (listed, pixel) = listed_at(rows, spot, placement);
            if pixel.x >= 0 && pixel.y >= 0 && question.is_near(pixel, 1.0) {
                pixels.push((listed, pixel));
            }
        }
    }
    pixels
}

/// Adds those of the `lone` pixels to which a loose end of the list leads.
fn fill_gaps(pixels: &mut Vec<(Listed, Point)>, lone: &[(Listed, Point)]) {
    const MOVES: [(i64, i64); 3] = [(1, 0), (1, -1), (0, -1)];
    let next_to =
        |pixel: Point, way: i64| MOVES.map(|(dx, dy)| pixel + Point::new(way * dx, way * dy));

    // Going forward mends the list's end, and going back its beginning.
    let forward = lone.iter().map(|found| (1, found));
    let back = lone.iter().rev().map(|found| (-1, found));
    let mut known: BTreeSet<_> = pixels.iter().map(|(_, pixel)| *pixel).collect();
    for (way, &(listed, pixel)) in forward.chain(back) {
        let is_loose_end = |end: &Point| {
            known.contains(end) && next_to(*end, way).iter().all(|next| !known.contains(next))
        };
        if known.contains(&pixel) || next_to(pixel, -way).iter().any(is_loose_end) {
            known.insert(pixel);
            pixels.push((listed, pixel));
        }
    }
}

/// The list in the order of the walk, if it is one.
fn entries(
    rows: &FileRows,
    mut pixels: Vec<(Listed, Point)>,
    question: Question,
) -> Option<Vec<Entry>> {
    pixels.sort_by_key(|(listed, pixel)| (advance(*pixel), pixel.x, listed.spot));
    pixels.dedup_by_key(|(listed, _)| listed.spot);
    let stops: Vec<_> = pixels.chunk_by(|(_, one), (_, next)| one == next).collect();
    let walk: Vec<_> = stops.iter().map(|stop| stop[0].1).collect();
    // With no P to confirm it, a list has to be nearly unbroken.
    let most_breaks = 2 + walk.len() / 8;
    if !is_walk(&walk, question) || breaks(&walk) > most_breaks || walk[0].x > 2 {
        return None;
    }
    let lacks_start =
        walk[0].x > 0 || movement(question.start(), walk[0]).is_some() && question.rx == 0;
    let quadrants = usual_quadrants(&pixels);
    let mut entries = Vec::new();
    for (images, stop) in stops.into_iter().zip(usize::from(lacks_start)..) {
        entries.extend(images.iter().map(|(listed, pixel)| Entry {
            stop,
            line: listed.spot.line(rows),
            claim: Claim::Pixel(*pixel),
        }));
        let (first, Point { x, y }) = images[0];
        let lacks =
            |quadrant: &&Pair| images.iter().all(|(listed, _)| quadrant_of(listed) != **quadrant);
        if let Some((sign_x, sign_y)) = quadrants.iter().find(lacks).filter(|_| x > 0 && y > 0) {
            let claim = Claim::Lacks(Point::new(sign_x * x, sign_y * y));
            entries.push(Entry { stop, line: first.spot.line(rows), claim });
        }
    }
    Some(entries)
}

/// A list may leave out its first or its last pixel. But if it has another twice instead, that is
/// the missing one, written wrongly. Only the transition is often given twice, once by each loop.
fn displaced_end(entries: &[Entry], question: Question) -> Option<Doubt> {
    let lacks_start = entries.first()?.stop > 0;
    let lacks_end = entries.last()?.claim.pixel().is_some_and(|pixel| pixel.y > 0);
    if !lacks_start && !lacks_end {
        return None;
    }
    let stops = || entries.chunk_by(|one, next| one.stop == next.stop);
    let usual = stops().skip(1).map(<[Entry]>::len).min()?;
    let [turn, _] = region_lengths(question.ellipse);
    let first_line = entries.iter().map(|entry| entry.line).min()?;
    let is_displaced = |stop: &&[Entry]| {
        let is_transition =
            stop[0].stop.abs_diff(turn) <= 1 && stop.iter().all(|entry| entry.line > first_line);
        stop.len() >= 2 * usual && stop[0].stop > 0 && !is_transition
    };
    match stops().filter(is_displaced).collect::<Vec<_>>()[..] {
        [only] => Some(Doubt::new(Doubtful::StrayRow, only[0].line)),
        _ => None,
    }
}

const fn quadrant_of(listed: &Listed) -> Pair {
    (listed.relative.x.signum(), listed.relative.y.signum())
}

/// The quadrants that have more than half as many pixels as the fullest.
fn usual_quadrants(pixels: &[(Listed, Point)]) -> Vec<Pair> {
    const QUADRANTS: [Pair; 4] = [(1, 1), (-1, 1), (-1, -1), (1, -1)];
    let count = |quadrant: Pair| {
        let own = pixels.iter().filter(|(listed, _)| quadrant_of(listed) == quadrant);
        own.map(|(_, pixel)| pixel).collect::<BTreeSet<_>>().len()
    };
    let counts = QUADRANTS.map(count);
    let most = counts.into_iter().max().unwrap_or(0);
    let usual = QUADRANTS.into_iter().zip(counts).filter(|(_, count)| 2 * count > most);
    usual.map(|(quadrant, _)| quadrant).collect()
}
