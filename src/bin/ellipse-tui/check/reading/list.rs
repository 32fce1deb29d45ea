//! Lists of pixels with nothing beside them: any number to a line, from any quadrants, in any order.
//!
//! A list is made of runs of pairs, down a column or along lines. A pixel that stands alone, as in a
//! remark, joins the list only where it fills a gap.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use ellipse_tui::Point;

use super::moves::{count_jumps, is_next};
use super::placement::{Pair, Placement, Sign, unfold_overshoot};
use super::stops::{self, Assumption, RowPixel};
use super::table::FEWEST_CELLS;
use super::{Claim, Doubt, Doubtful, Entry, Reading};
use crate::check::Question;
use crate::check::rows::{After, ColumnId, Context, FileRow, FileRows, Label, Number};

/// A circle's eight mirror images are the most that a program prints of one pixel in a row.
const MOST_REPEATS: usize = 8;

/// A pair in the file.
#[derive(Debug, Clone, Copy)]
struct Item {
    /// The index of its x among all the file's cells.
    cell: usize,
    line: usize,
    pair: Pair,
}

/// A pixel of the list.
#[derive(Debug, Clone, Copy)]
struct Image {
    line: usize,
    /// The signs of its x and y, relative to the center.
    quadrant: Pair,
    /// Mirrored into the first quadrant.
    pixel: Point,
}

/// Reads the rows that are not taken as a list, if they have one.
pub fn read(file: &FileRows, is_taken: &[bool], question: Question) -> Option<Reading> {
    let rows = || file.all().filter(|row| !is_taken[row.index]);
    let (mut items, is_listed, origin) = best_runs(runs(rows()), file.cell_count(), question)?;
    items.sort_by_key(|(item, _)| item.cell);
    let relative: Vec<_> = items
        .iter()
        .map(|(item, origin)| (item.pair.0 - origin.x, item.pair.1 - origin.y))
        .collect();
    let placement = Placement::around(Point::default(), &relative);

    let image = |line, pair: Pair| Image {
        line,
        quadrant: (pair.0.signum(), pair.1.signum()),
        pixel: placement.pixel(pair),
    };
    let is_echo = |(item, origin): &&(Item, Point)| {
        // With a center, a list in any order may truly begin at (0, 0).
        let own = Placement { origin: *origin, ..placement };
        own.is_echo(item.pair, question)
            && !(own.is_centered() && question.is_near(own.pixel(item.pair), 0.5))
    };
    let echoes = items.iter().take_while(is_echo).count();
    let mut images: Vec<_> = items
        .iter()
        .zip(relative)
        .skip(echoes)
        .map(|((item, _), pair)| image(item.line, pair))
        .collect();
    if placement.signs[1] == Sign::Either {
        let mut pixels: Vec<_> = images.iter().map(|image| image.pixel).collect();
        unfold_overshoot(&mut pixels);
        images.iter_mut().zip(pixels).for_each(|(image, pixel)| image.pixel = pixel);
    }

    let is_lone = |item: &Item| !is_listed[item.cell] && !is_listed[item.cell + 1];
    let lone = rows()
        .flat_map(items_in)
        .filter(is_lone)
        .map(|item| image(item.line, (item.pair.0 - origin.x, item.pair.1 - origin.y)));
    let lone: Vec<_> = lone
        .filter(|image| {
            image.pixel.x >= 0 && image.pixel.y >= 0 && question.is_near(image.pixel, 1.0)
        })
        .collect();
    let in_order = in_order(&images, question);
    fill_gaps(&mut images, &lone);

    // Sorting forgets where a wrong pixel stood, so the order of the file is better for finding it.
    let sorted = sorted(images, question);
    let is_flawless = |(_, is_unbroken): &(Vec<Entry>, bool)| *is_unbroken;
    let entries = match sorted {
        Some(sorted) if is_flawless(&sorted) => sorted.0,
        sorted => in_order.or(sorted.map(|(entries, _)| entries))?,
    };
    let doubt = doubt_about_leftovers(
        file,
        |row, index| is_taken[row.index] || is_listed[row.start + index],
        question,
    );
    Some(
        Reading { entries, is_centered: origin != Point::default(), doubt, ..Reading::default() }
            .sorted(),
    )
}

fn items_in(row: FileRow<'_>) -> impl Iterator<Item = Item> {
    row.pairs().map(move |(index, pair)| Item {
        cell: row.start + index,
        line: row.cells[index].line(),
        pair,
    })
}

/// The pairs that go down each two columns, and those that follow each other with no word between.
fn runs<'a>(rows: impl Iterator<Item = FileRow<'a>>) -> Vec<Vec<Item>> {
    let mut runs = BTreeMap::<(ColumnId, Option<ColumnId>), Vec<Item>>::new();
    let mut add = |key, item: Item| {
        let run = runs.entry(key).or_default();
        let repeats =
            run.iter().rev().take(MOST_REPEATS).filter(|earlier| earlier.pair == item.pair);
        if repeats.count() < MOST_REPEATS {
            run.push(item);
        }
    };
    for row in rows {
        let mut start = 0;
        for cells in row.cells.chunk_by(|_, next| next.after != After::Word) {
            let indices = start..start + cells.len();
            start = indices.end;
            let has_brackets = cells.iter().any(|cell| cell.opens_pair);
            // With no brackets, the numbers go two by two.
            let begins_pair = |&index: &usize| {
                if has_brackets {
                    row.cells[index].opens_pair
                } else {
                    cells.len() % 2 == 0 && (index - indices.start) % 2 == 0
                }
            };
            let along = indices.clone().filter(begins_pair).filter_map(|index| {
                Some(Item { cell: row.start + index, line: row.line(), pair: row.pair(index)? })
            });
            if along.clone().nth(1).is_some() {
                along.for_each(|item| add((cells[0].column, None), item));
            }
        }
        if !row.is_a_list() {
            for item in items_in(row) {
                let cells = &row.cells[item.cell - row.start..];
                add((cells[0].column, Some(cells[1].column)), item);
            }
        }
    }
    runs.into_values().collect()
}

/// The pairs of the list, each with its origin; whether each cell of the file is in one of them; and
/// the origin of the best run.
type Chosen = (Vec<(Item, Point)>, Vec<bool>, Point);

/// The run that is most like a walk, and every other that is about as near to the curve and shares
/// no cell with a better one.
fn best_runs(runs: Vec<Vec<Item>>, cell_count: usize, question: Question) -> Option<Chosen> {
    let score = |run: Vec<Item>| {
        let pairs: Vec<_> = run.iter().map(|item| item.pair).collect();
        let placement = Placement::best(&pairs, question);
        let likeness = placement.walk_score(&pairs, question);
        let near =
            pairs.iter().filter(|&&pair| question.is_near(placement.relative(pair), 0.5)).count();
        (run, placement.origin, likeness, near)
    };
    let mut runs: Vec<_> =
        runs.into_iter().map(score).filter(|(.., likeness, _)| *likeness > 0).collect();
    runs.sort_by_key(|(_, _, likeness, near)| Reverse(likeness + near));
    let (best, origin, _, best_near) = runs.first()?;

    let mut is_listed = vec![false; cell_count];
    let mut items = Vec::new();
    for (index, (run, origin, _, near)) in runs.iter().enumerate() {
        let belongs = index == 0
            || run.len() >= FEWEST_CELLS
                && 3 * near * best.len() >= 2 * best_near * run.len()
                && 2 * near > run.len();
        if belongs && run.iter().all(|item| !is_listed[item.cell] && !is_listed[item.cell + 1]) {
            for item in run {
                is_listed[item.cell..][..2].fill(true);
                items.push((*item, *origin));
            }
        }
    }
    Some((items, is_listed, *origin))
}

/// Adds those of the `lone` pixels to which a loose end of the list leads.
fn fill_gaps(images: &mut Vec<Image>, lone: &[Image]) {
    const MOVES: [(i64, i64); 3] = [(1, 0), (1, -1), (0, -1)];
    let next_to =
        |pixel: Point, way: i64| MOVES.map(|(dx, dy)| pixel + Point::new(way * dx, way * dy));

    // Going forward mends the list's end, and going back its beginning.
    let forward = lone.iter().map(|image| (1, image));
    let back = lone.iter().rev().map(|image| (-1, image));
    let mut known: BTreeSet<_> = images.iter().map(|image| image.pixel).collect();
    for (way, &image) in forward.chain(back) {
        let is_loose_end = |end: &Point| {
            known.contains(end) && next_to(*end, way).iter().all(|next| !known.contains(next))
        };
        if known.contains(&image.pixel) || next_to(image.pixel, -way).iter().any(is_loose_end) {
            known.insert(image.pixel);
            images.push(image);
        }
    }
}

/// The list's entries, if its pixels are in the order of the walk.
fn in_order(images: &[Image], question: Question) -> Option<Vec<Entry>> {
    let mut pixels: Vec<_> = images.iter().map(|image| image.pixel).collect();
    let listed: Vec<_> =
        pixels.iter().map(|&pixel| RowPixel { pixel, follows_separator: false }).collect();
    pixels.dedup();
    if pixels.len() < 2 || count_jumps(&pixels) > 2 + pixels.len() / 8 {
        return None;
    }
    let stops = stops::number(&listed, None, question, Assumption::EndsAreRight);
    let mut numbered: Vec<_> = stops
        .into_iter()
        .zip(images)
        .map(|(stop, image)| Some((stop?, *image)))
        .collect::<Option<_>>()?;
    numbered.sort_by_key(|(stop, _)| *stop);
    Some(entries(&numbered))
}

/// The list's entries with its pixels sorted into the order of the walk, if they then make one, and
/// whether that walk has no flaw of its own.
fn sorted(mut images: Vec<Image>, question: Question) -> Option<(Vec<Entry>, bool)> {
    // Every move adds to x − y.
    images.sort_by_key(|image| (image.pixel.x - image.pixel.y, image.pixel.x));
    let stops: Vec<_> = images.chunk_by(|one, next| one.pixel == next.pixel).collect();
    let walk: Vec<_> = stops.iter().map(|stop| stop[0].pixel).collect();

    let is_top = |pixel: &Point| {
        pixel.x <= 2 && (question.is_near(*pixel, 1.0) || question.swapped().is_near(*pixel, 1.0))
    };
    let is_long_enough = walk.len() > 1 || question.rx.max(question.ry) <= 1;
    let breaks = count_jumps(&walk);
    if !is_long_enough
        || !walk.iter().take(3).any(is_top)
        || breaks > 2 + walk.len() / 8
        || 2 * breaks > walk.len()
    {
        return None;
    }
    let lacks_start = walk[0].x > 0 || is_next(question.start(), walk[0]) && question.rx == 0;
    let numbered = stops
        .iter()
        .zip(usize::from(lacks_start)..)
        .flat_map(|(images, stop)| images.iter().map(move |&image| (stop, image)));
    let entries = entries(&numbered.collect::<Vec<_>>());

    // A list that lacks an end, but has another pixel twice, may have that end written wrongly.
    let usual = stops.iter().skip(1).map(|stop| stop.len()).min().unwrap_or(1);
    let lacks_an_end = lacks_start || walk[walk.len() - 1].y > 0;
    let surplus = stops.iter().find(|stop| lacks_an_end && stop.len() > usual);
    if surplus.is_some() && breaks == 0 {
        return None;
    }
    let has_all_images = entries.iter().all(|entry| entry.claim.pixel().is_some());
    Some((entries, breaks == 0 && has_all_images))
}

/// An entry for each image, which are in the order of their stops, and one for a stop that lacks an
/// image in a quadrant that the list otherwise has.
fn entries(numbered: &[(usize, Image)]) -> Vec<Entry> {
    const QUADRANTS: [Pair; 4] = [(1, 1), (-1, 1), (-1, -1), (1, -1)];
    let stops: Vec<_> = numbered.chunk_by(|one, next| one.0 == next.0).collect();
    let position = |stop: &[(usize, Image)], quadrant| {
        stop.iter().position(|(_, image)| image.quadrant == quadrant)
    };
    let counts = QUADRANTS
        .map(|quadrant| stops.iter().filter(|stop| position(stop, quadrant).is_some()).count());
    let most = counts.into_iter().max().unwrap_or(0);
    let usual = QUADRANTS.into_iter().zip(counts).filter(|(_, count)| 2 * count > most);
    let usual: Vec<_> = usual
        .map(|(quadrant, _)| (quadrant, stops.iter().find_map(|stop| position(stop, quadrant))))
        .collect();

    let mut entries = Vec::new();
    for images in stops {
        let (stop, first) = images[0];
        entries.extend(images.iter().map(|(_, image)| Entry {
            stop,
            line: image.line,
            claim: Claim::Pixel(image.pixel),
        }));
        let is_off_the_axes = images.iter().all(|(_, image)| image.pixel == first.pixel)
            && first.pixel.x > 0
            && first.pixel.y > 0;
        let absent = usual.iter().find(|(quadrant, _)| position(images, *quadrant).is_none());
        if let Some(&((sign_x, sign_y), usual_position)) = absent.filter(|_| is_off_the_axes) {
            // The line in the image's usual place is the likeliest to have the wrong sign.
            let line = usual_position
                .and_then(|position| images.get(position))
                .map_or(first.line, |(_, image)| image.line);
            let claim =
                Claim::MissingImage(Point::new(sign_x * first.pixel.x, sign_y * first.pixel.y));
            entries.push(Entry { stop, line, claim });
        }
    }
    entries
}

/// A doubt about a column of numbers that is no part of any pixel. It may be a P that was not
/// recognized, and then the pixels must not pass for the whole of the work.
///
/// A count or a constant is harmless. So is a column away from the pixels' lines, unless it begins as
/// P does.
pub fn doubt_about_leftovers(
    file: &FileRows,
    is_read: impl Fn(FileRow, usize) -> bool,
    question: Question,
) -> Option<Doubt> {
    let mut columns = BTreeMap::<ColumnId, Vec<(FileRow, usize, Number)>>::new();
    for row in file.all() {
        for (index, cell) in row.cells.iter().enumerate() {
            if let Some(number) =
                cell.number.filter(|_| cell.context != Context::Sum && !is_read(row, index))
            {
                columns.entry(cell.column).or_default().push((row, index, number));
            }
        }
    }
    let first_p = question.first_p();
    let is_in_doubt = |column: &&Vec<(FileRow, usize, Number)>| {
        let (row, index, number) = column[0];
        let begins_as_p = number.is_about(first_p)
            || number.is_about(-first_p)
            || row.cells[index].label == Some(Label::P);
        let goes_down = row.index != column[column.len() - 1].0.index;
        let is_beside_list = || goes_down && (0..row.cells.len()).any(|index| is_read(row, index));
        let is_a_count = column.windows(2).all(|two| counts_on(two[0].2, two[1].2));
        column.len() >= FEWEST_CELLS && (begins_as_p || is_beside_list()) && !is_a_count
    };
    let &(row, _, number) = columns.values().find(is_in_doubt)?.first()?;
    Some(Doubt { about: Doubtful::Unexplained(number), line: row.line() })
}

/// Whether a number starts a count again, stays as it was, or goes up by as many as four quadrants.
fn counts_on(before: Number, number: Number) -> bool {
    match before.whole().zip(number.whole()) {
        Some((before, count)) => (0..=1).contains(&count) || (0..=4).contains(&(count - before)),
        None => before.equals(number),
    }
}
