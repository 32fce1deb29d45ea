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
use super::placement::{Pair, Placement, breaks, is_walk, movement, unfold_overshoot};
use super::{Claim, Doubt, Doubtful, Entry, Reading};
use crate::check::column_names::ColumnName;
use crate::check::rows::{After, Column, Context, FileRow, FileRows, Number};
use crate::check::{ColumnNames, Question};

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
    let mut all: Vec<_> = along.chain(down).collect();
    all.sort_by_key(|series| Reverse(series.nearness));
    let placement = all.first()?.placement;

    let mut taken = BTreeMap::new();
    for series in all
        .iter()
        .enumerate()
        .filter(|(rank, series)| *rank == 0 || belongs(series, &all[0]))
        .map(|(_, series)| series)
    {
        if series.spots.iter().all(|&spot| is_free(spot, &taken)) {
            taken.extend(series.spots.iter().map(|&spot| (spot, series.placement)));
        }
    }
    let is_echo = |(spot, placement): &(&Spot, &Placement)| {
        // With a center, a list in any order may truly begin at (0, 0).
        let is_plotted =
            placement.is_centered() && question.is_near(placement.pixel(spot.pair(rows)), 0.5);
        placement.is_echo(spot.pair(rows), question) && !is_plotted
    };
    let listed = taken.iter().skip_while(is_echo);
    let mut pixels: Vec<_> =
        listed.map(|(&spot, placement)| listed_at(rows, spot, *placement)).collect();
    unfold_overshoot(&mut pixels);
    fill_gaps(rows, range.clone(), placement, &taken, &mut pixels, question);

    let entries = entries(rows, pixels, question)?;
    let doubt =
        unexplained(rows, range, &taken, question).or_else(|| displaced_end(&entries, question));
    Some(
        Reading { entries, is_centered: placement.is_centered(), doubt, ..Reading::default() }
            .sorted(),
    )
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

fn is_free(spot: Spot, taken: &BTreeMap<Spot, Placement>) -> bool {
    let around = Spot { index: spot.index.saturating_sub(1), ..spot }..=Spot {
        index: spot.index + 1,
        ..spot
    };
    taken.range(around).next().is_none()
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

/// Adds the pairs that stand alone, where the list has a loose end that leads to them.
fn fill_gaps(
    rows: &FileRows,
    range: Range<usize>,
    placement: Placement,
    taken: &BTreeMap<Spot, Placement>,
    pixels: &mut Vec<(Listed, Point)>,
    question: Question,
) {
    const MOVES: [(i64, i64); 3] = [(1, 0), (1, -1), (0, -1)];
    let mut known: BTreeSet<_> = pixels.iter().map(|(_, pixel)| *pixel).collect();
    let spots = rows
        .range(range)
        .flat_map(|row| pairs_in(row).map(move |(index, _)| Spot { row: row.index, index }));
    let loose =
        spots.filter(|&spot| is_free(spot, taken)).map(|spot| listed_at(rows, spot, placement));
    let loose: Vec<_> = loose
        .filter(|(_, pixel)| question.is_near(*pixel, 1.0) && pixel.x >= 0 && pixel.y >= 0)
        .collect();
    // Going forward mends the list's end, and going back its beginning.
    for (way, order) in [(1, loose.clone()), (-1, loose.into_iter().rev().collect())] {
        let next_to = |pixel: Point, way: i64| {
            MOVES.map(|(dx, dy)| Point::new(pixel.x + way * dx, pixel.y + way * dy))
        };
        for (listed, pixel) in order {
            let is_loose_end = |end: &Point| {
                known.contains(end) && next_to(*end, way).iter().all(|next| !known.contains(next))
            };
            if known.contains(&pixel) || next_to(pixel, -way).iter().any(is_loose_end) {
                known.insert(pixel);
                pixels.push((listed, pixel));
            }
        }
    }
}

/// The list in the order of the walk, if it is one.
fn entries(
    rows: &FileRows,
    mut pixels: Vec<(Listed, Point)>,
    question: Question,
) -> Option<Vec<Entry>> {
    // Every move adds to x - y.
    pixels.sort_by_key(|(listed, pixel)| (pixel.x - pixel.y, pixel.x, listed.spot));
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
    let line = |listed: &Listed| rows.get(listed.spot.row).cells[listed.spot.index].line();
    let mut entries = Vec::new();
    for (images, stop) in stops.into_iter().zip(usize::from(lacks_start)..) {
        entries.extend(images.iter().map(|(listed, pixel)| Entry {
            stop,
            line: line(listed),
            claim: Claim::Pixel(*pixel),
        }));
        let (first, Point { x, y }) = images[0];
        let lacks =
            |quadrant: &&Pair| images.iter().all(|(listed, _)| quadrant_of(listed) != **quadrant);
        if let Some((sign_x, sign_y)) = quadrants.iter().find(lacks).filter(|_| x > 0 && y > 0) {
            let claim = Claim::Lacks(Point::new(sign_x * x, sign_y * y));
            entries.push(Entry { stop, line: line(&first), claim });
        }
    }
    Some(entries)
}

/// A list may leave out its first or its last pixel. But if it has another twice instead, that is
/// the missing one, written wrongly. Only the transition is often given twice, once by each loop.
fn displaced_end(entries: &[Entry], question: Question) -> Option<Doubt> {
    let stops: Vec<_> = entries.chunk_by(|one, next| one.stop == next.stop).collect();
    let lacks_start = entries.first()?.stop > 0;
    let lacks_end = matches!(entries.last()?.claim, Claim::Pixel(pixel) if pixel.y > 0);
    let usual = stops.iter().skip(1).map(|stop| stop.len()).min()?;
    let turn = usize::try_from(question.ellipse.transition().pixel.x).ok()?;
    let first_line = entries.iter().map(|entry| entry.line).min()?;
    let is_displaced = |stop: &&&[Entry]| {
        let is_transition =
            stop[0].stop.abs_diff(turn) <= 1 && stop.iter().all(|entry| entry.line > first_line);
        stop.len() >= 2 * usual && stop[0].stop > 0 && !is_transition
    };
    let mut repeated = stops.iter().filter(is_displaced);
    let only =
        repeated.next().filter(|_| repeated.next().is_none() && (lacks_start || lacks_end))?;
    Some(Doubt::new(Doubtful::StrayRow, only[0].line))
}

const fn quadrant_of(listed: &Listed) -> Pair {
    (listed.relative.x.signum(), listed.relative.y.signum())
}

/// The quadrants that have most of their pixels.
fn usual_quadrants(pixels: &[(Listed, Point)]) -> Vec<Pair> {
    let counts = [(1, 1), (-1, 1), (-1, -1), (1, -1)].map(|quadrant| {
        let mut own: Vec<_> = pixels
            .iter()
            .filter(|(listed, _)| quadrant_of(listed) == quadrant)
            .map(|(_, pixel)| pixel)
            .collect();
        own.dedup();
        (quadrant, own.len())
    });
    let most = counts.iter().map(|(_, count)| *count).max().unwrap_or(0);
    counts.into_iter().filter(|(_, count)| 2 * count > most).map(|(quadrant, _)| quadrant).collect()
}

/// A column that the list leaves over, and that is neither a count nor a constant. Away from the
/// list's own lines, only one that begins as P does is in doubt.
fn unexplained(
    rows: &FileRows,
    range: Range<usize>,
    taken: &BTreeMap<Spot, Placement>,
    question: Question,
) -> Option<Doubt> {
    let spot_in = |row: FileRow| {
        taken
            .range(Spot { row: row.index, index: 0 }..)
            .next()
            .map(|(spot, _)| *spot)
            .filter(|spot| spot.row == row.index)
    };
    let mut columns = BTreeMap::<Column, Vec<(FileRow, usize, Number)>>::new();
    for row in rows.range(range) {
        for (index, cell) in row.cells.iter().enumerate() {
            let is_taken = (index.saturating_sub(1)..=index)
                .any(|index| taken.contains_key(&Spot { row: row.index, index }));
            if let Some(number) = cell.number.filter(|_| !is_taken && cell.context != Context::Sum)
            {
                columns.entry(cell.column).or_default().push((row, index, number));
            }
        }
    }
    let first_p = question.first_p();
    let is_in_doubt = |column: &&Vec<(FileRow, usize, Number)>| {
        let (row, index, first) = column[0];
        let counts_on =
            |step: &[(FileRow, usize, Number)]| match (step[0].2.whole(), step[1].2.whole()) {
                (Some(before), Some(count)) => {
                    (0..=1).contains(&count) || (0..=4).contains(&(count - before))
                }
                _ => step[0].2.equals(step[1].2),
            };
        let begins_as_p =
            first.is_about(first_p) || first.is_about(-first_p) || row.cells[index].is_called_p;
        let is_beside = spot_in(row).is_some() && row.index != column[column.len() - 1].0.index;
        column.len() >= FEWEST_CELLS
            && (is_beside || begins_as_p)
            && !column.windows(2).all(counts_on)
    };
    let &(row, index, number) = columns.values().find(is_in_doubt)?.first()?;

    let columns = spot_in(row).and_then(|spot| {
        let mut names = vec![ColumnName::Skipped; row.cells.len()];
        let (x, y) = spot.pair(rows);
        let is_reversed = y <= 1 && x > y;
        let pixel = if is_reversed {
            [ColumnName::Y, ColumnName::X]
        } else {
            [ColumnName::X, ColumnName::Y]
        };
        names[spot.index..][..2].copy_from_slice(&pixel);
        if !row.is_in_pair(index) {
            names[index] = ColumnName::P;
        }
        ColumnNames::new(names).ok()
    });
    Some(Doubt { about: Doubtful::Unexplained(number), line: row.line(), columns })
}
