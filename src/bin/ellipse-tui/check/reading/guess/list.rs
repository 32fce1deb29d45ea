//! Lists: files of bare pixels, with any number to a line, from any quadrants, in any order.

use std::collections::{BTreeMap, BTreeSet};

use ellipse_tui::Point;

use crate::check::reading::moves::{count_jumps, is_same_or_next};
use crate::check::reading::path::Path;
use crate::check::reading::placement::{Pair, Placement};
use crate::check::reading::series::{Row, is_echo};
use crate::check::reading::stops::Assumption;
use crate::check::reading::{Claim, Entry, FEWEST_CELLS, Reading};
use crate::check::rows::{After, CellLabel, ColumnId, FileCell, FileRow, FileRows};
use crate::marking::Exercise;

pub struct PixelList {
    pub reading: Reading,
    /// Whether the list has no jump, and lacks no row or mirror image.
    pub is_flawless: bool,
}

/// A pair of numbers as it is written.
#[derive(Clone, Copy)]
struct Written<'a> {
    row: FileRow<'a>,
    /// The index of the x in the row.
    index: usize,
    pair: Pair,
}

/// One mirror image of a pixel, as a list gives it.
#[derive(Clone, Copy)]
struct Image {
    /// The index of the x among all the file's cells.
    cell: usize,
    /// The row, with the pixel mirrored into the first quadrant.
    row: Row,
    /// The signs of x and y, relative to the center.
    quadrant: (i64, i64),
}

/// Reads `rows` as a list. Returns `None` if their pairs do not form a walk.
///
/// The file's own order is better for locating a wrong pixel, since sorting forgets where the pixel
/// stood. So the pixels are sorted only if that removes every flaw, or if they are in no order.
pub fn read<'a>(
    file: &FileRows,
    rows: impl Iterator<Item = FileRow<'a>>,
    exercise: Exercise,
) -> Option<PixelList> {
    let (mut in_file_order, is_centered) = images(rows, exercise);
    drop_unfinished_copy(&mut in_file_order);
    let as_list = |images: &[Image]| {
        let mut pixels: Vec<_> = images.iter().map(|image| image.row.pixel).collect();
        pixels.dedup();
        // One wrong pixel makes two jumps.
        let jumps = count_jumps(&pixels);
        (pixels.len() > 1 && jumps <= 2 + pixels.len() / 8).then(|| {
            let entries = entries(file, images, exercise);
            let is_flawless =
                jumps == 0 && entries.iter().all(|entry| entry.claim.pixel().is_some());
            PixelList {
                reading: Reading { entries, is_centered, ..Reading::default() },
                is_flawless,
            }
        })
    };
    let unsorted = as_list(&in_file_order);
    if unsorted.as_ref().is_some_and(|list| list.is_flawless) {
        return unsorted;
    }
    // Every move increases x − y.
    let mut sorted = in_file_order;
    sorted.sort_by_key(|Image { row, .. }| (row.pixel.x - row.pixel.y, row.pixel.x));

    // In `(8, 2) (8, 1) (8, 2)`, the last pixel is probably a miswritten (8, 0). Sorting would hide
    // that as a harmless repeat. The first count is not compared, since (0, ry) has fewer images.
    let counts = sorted.chunk_by(|one, next| one.row.pixel == next.row.pixel).map(<[Image]>::len);
    let lacks_an_end = sorted.first()?.row.pixel.x > 0 || sorted.last()?.row.pixel.y > 0;
    let may_hide_mistake = lacks_an_end && counts.clone().max() > counts.skip(1).min();
    let sorted = as_list(&sorted).filter(|list| !(list.is_flawless && may_hide_mistake));
    unsorted.into_iter().chain(sorted).min_by_key(|list| !list.is_flawless)
}

/// Removes the last copy of a list that is printed again and again, if that copy is cut short, as by
/// `head`. It has to be an exact repeat of the list's beginning.
fn drop_unfinished_copy(images: &mut Vec<Image>) {
    let is_same = |one: &Image, other: &Image| {
        (one.row.pixel, one.quadrant) == (other.row.pixel, other.quadrant)
    };
    let starts_again = |&index: &usize| {
        let [before, image] = [images[index - 1], images[index]];
        is_same(&image, &images[0])
            && before.row.pixel.y <= 1
            && image.row.pixel.x < before.row.pixel.x
    };
    let mut starts = (1..images.len()).filter(starts_again);
    let Some(second) = starts.next() else { return };
    let last = starts.next_back().unwrap_or(second);
    let last_copy = &images[last..];
    if last_copy.len() < second && last_copy.iter().zip(&*images).all(|(a, b)| is_same(a, b)) {
        images.truncate(last);
    }
}

/// Groups the pairs on `rows` into runs. A run has the pairs that follow the same label, or no
/// label, on any line.
fn runs<'a>(rows: impl Iterator<Item = FileRow<'a>>) -> impl Iterator<Item = Vec<Written<'a>>> {
    let is_coordinate = |cell: &FileCell| matches!(cell.label, Some(CellLabel::X | CellLabel::Y));
    let mut runs = BTreeMap::<Option<ColumnId>, Vec<Written>>::new();
    for row in rows {
        let has_brackets = row.cells.iter().any(|cell| cell.opens_pair);
        let mut end = 0;
        // A word starts a new stretch of numbers, unless it is the label of a coordinate.
        for cells in row.cells.chunk_by(|one, next| {
            next.after != After::Word || is_coordinate(one) && is_coordinate(next)
        }) {
            end += cells.len();
            // Without brackets, the numbers go two by two. If one is left over, the first is a step
            // number, as in `3: 2 6`.
            let begins_pair = |&index: &usize| {
                if has_brackets { row.cells[index].opens_pair } else { (end - index) % 2 == 0 }
            };
            let written = |index| Some(Written { row, index, pair: row.pair(index)? });
            let is_bare_pair = cells[0].opens_pair && cells[0].after != After::Word;
            runs.entry((!is_bare_pair).then_some(cells[0].column))
                .or_default()
                .extend((end - cells.len()..end).filter(begins_pair).filter_map(written));
        }
    }
    runs.into_values()
}

/// Returns the images that belong to the list, in the order of the file, and whether they have the
/// center added.
///
/// A run belongs to the list if most of its pixels are near the curve, or walk on from such a
/// pixel. A run of only one or two, as in `The last point is (8, 0)`, is used only to supply a
/// textbook pixel that the list lacks.
fn images<'a>(rows: impl Iterator<Item = FileRow<'a>>, exercise: Exercise) -> (Vec<Image>, bool) {
    let (mut listed, mut lone) = (Vec::new(), Vec::new());
    let mut is_centered = false;
    for run in runs(rows) {
        let pairs: Vec<_> = run.iter().map(|written| written.pair).collect();
        let placement = Placement::best(&pairs, exercise);
        let is_title = |&(written, pixel): &(Written, Point)| {
            (is_echo(written.row, exercise) || exercise.ellipse.center() == written.pair.into())
                && !exercise.is_near(pixel, 0.5)
        };
        let image = |(Written { row, index, pair }, pixel)| {
            let Point { x, y } = placement.relative(pair);
            Image {
                cell: row.start + index,
                row: Row::new(row, pixel),
                quadrant: (x.signum(), y.signum()),
            }
        };
        let pixels = placement.pixels(&pairs);
        let mut images = Vec::with_capacity(run.len());
        images.extend(run.into_iter().zip(pixels).skip_while(is_title).map(image));
        let mut above = None;
        let fitting = images.iter().map(|image| image.row.pixel).filter(|&pixel| {
            let fits = exercise.is_near(pixel, 1.0)
                || above.is_some_and(|above| is_same_or_next(above, pixel));
            above = fits.then_some(pixel);
            fits
        });
        if pairs.len() < FEWEST_CELLS {
            lone.extend(
                images.into_iter().filter(|image| exercise.stop_of(image.row.pixel).is_some()),
            );
        } else if 2 * fitting.count() > images.len() {
            is_centered |= placement.is_centered();
            listed.reserve_exact(images.len());
            listed.extend(images);
        }
    }
    let mut known: BTreeSet<_> = listed.iter().map(|image| image.row.pixel).collect();
    // If the list leaves the textbook's walk, only the start is sure to belong to it.
    let is_textbook =
        lone.is_empty() || known.iter().all(|&pixel| exercise.stop_of(pixel).is_some());
    lone.retain(|image| (is_textbook || image.row.pixel.x == 0) && known.insert(image.row.pixel));
    listed.extend(lone);
    listed.sort_unstable_by_key(|image| image.cell);
    (listed, is_centered)
}

/// Returns an entry for each of the `images`, and one for each missing row or mirror image.
///
/// An image is missing if its quadrant has images at most other stops. For example, a stop with
/// (2, 6), (-2, 6) and twice (2, -6) lacks (-2, -6). A pixel on an axis has fewer images, and is
/// exempt. So is a stop whose images disagree, since that is reported as a wrong pixel.
fn entries(file: &FileRows, images: &[Image], exercise: Exercise) -> Vec<Entry> {
    let rows = images.iter().map(|image| image.row).collect();
    let path = Path::new(rows, exercise, Assumption::EndsAreMiswritten);
    let mut entries = path.missing_rows(file, &[]);
    let claim =
        |row: &Row| Entry { stop: row.stop, line: row.line, claim: Claim::Pixel(row.pixel) };
    entries.extend(path.rows.iter().map(claim));

    let mut by_stop: Vec<_> = path.rows.iter().map(|row| row.stop).zip(images).collect();
    drop(path);
    by_stop.sort_by_key(|&(stop, _)| stop);
    let has_four_images = |images: &&[(usize, &Image)]| {
        let pixel = images[0].1.row.pixel;
        pixel.x > 0 && pixel.y > 0 && images.iter().all(|(_, image)| image.row.pixel == pixel)
    };
    let stops = || by_stop.chunk_by(|one, next| one.0 == next.0).filter(has_four_images);
    for quadrant @ (sign_x, sign_y) in [(1, 1), (-1, 1), (-1, -1), (1, -1)] {
        let position = |images: &[(usize, &Image)]| {
            images.iter().position(|(_, image)| image.quadrant == quadrant)
        };
        let first_position = stops().find_map(position).unwrap_or(0);
        let lacking = || stops().filter(|images| position(images).is_none());
        if 2 * lacking().count() >= stops().count() {
            continue;
        }
        for images in lacking() {
            // The likeliest image to have a wrong sign is in the position where the first stop has
            // the absent one.
            let &(stop, image) = images.get(first_position).unwrap_or(&images[0]);
            let Row { line, pixel, .. } = image.row;
            let claim = Claim::MissingImage(Point::new(sign_x * pixel.x, sign_y * pixel.y));
            entries.push(Entry { stop, line, claim });
        }
    }
    entries
}
