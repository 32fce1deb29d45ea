//! Lists: files of bare pixels, with any number to a line, from any quadrants, in any order.
//!
//! 1. [`runs`] decides which pairs of numbers belong to the list.
//! 2. [`read`] converts them to pixels of the first quadrant. A pair that stands alone, as in a
//!    remark, joins the list only if it fills a gap or repeats a pixel.
//! 3. [`order`] gives each pixel its stop, and looks for missing mirror images.
//! 4. [`leftovers`] raises a doubt if the remaining numbers could be P.

mod leftovers;
mod order;
mod runs;

use std::collections::BTreeSet;

use ellipse_tui::Point;

pub use self::leftovers::doubt_about_leftovers;
use self::order::{Image, Sorted};
use self::runs::{Item, Member, Selection};
use super::Reading;
use super::placement::{Pair, Placement, Sign, unfold_overshoot};
use crate::check::Question;
use crate::check::rows::{FileRow, FileRows};

/// Reads the rows that are not taken as a list. Returns `None` if their pairs do not form a walk.
pub fn read(file: &FileRows, is_taken: &[bool], question: Question) -> Option<Reading> {
    let rows = || file.all().filter(|row| !is_taken[row.index]);
    let Selection { members, is_listed, origin } =
        runs::select(rows(), file.cell_count(), question)?;

    // Each run has its own origin, but the mirroring is judged over the whole list.
    let relative: Vec<_> = members.iter().map(|member| member.relative()).collect();
    let signs = Placement::around(Point::default(), &relative).signs;
    let mut images = images_of(&members, signs, question);

    let is_lone = |item: &Item| !is_listed[item.cell] && !is_listed[item.cell + 1];
    let is_on_curve =
        |&Image { pixel, .. }: &Image| pixel.x >= 0 && pixel.y >= 0 && question.is_near(pixel, 1.0);
    let lone: Vec<_> = (rows().flat_map(runs::items_in).filter(is_lone))
        .map(|item| image(item, Placement { origin, signs }))
        .filter(is_on_curve)
        .collect();

    // The file's own order is better for locating a wrong pixel, since sorting forgets where the
    // pixel stood. So the sorted order is preferred only if it shows no flaw.
    let in_file_order = order::in_file_order(&images, question);
    fill_gaps(&mut images, &lone);
    let entries = match order::sorted(images, question) {
        Some(Sorted { entries, is_flawless: true }) => entries,
        flawed => in_file_order.or(flawed.map(|sorted| sorted.entries))?,
    };

    let is_read = |row: FileRow, index| is_taken[row.index] || is_listed[row.start + index];
    let doubt = doubt_about_leftovers(file, is_read, question);
    let is_centered = origin != Point::default();
    Some(Reading { entries, is_centered, doubt, ..Reading::default() }.sorted())
}

fn image(item: Item, placement: Placement) -> Image {
    let Point { x, y } = placement.relative(item.pair);
    Image { line: item.line, quadrant: (x.signum(), y.signum()), pixel: placement.pixel(item.pair) }
}

/// Converts the list's pairs to pixels, leaving out any echoes of the input at its start.
fn images_of(members: &[Member], signs: [Sign; 2], question: Question) -> Vec<Image> {
    let placement_of = |member: &Member| Placement { origin: member.origin, signs };
    let is_echo = |member: &&Member| {
        let (placement, pair) = (placement_of(member), member.item.pair);
        // With the center (8, 0), the pair (0, 0) is a true pixel, and may come first.
        let is_pixel = placement.is_centered() && question.is_near(placement.pixel(pair), 0.5);
        placement.is_echo(pair, question) && !is_pixel
    };
    let mut images: Vec<_> = (members.iter().skip_while(is_echo))
        .map(|member| image(member.item, placement_of(member)))
        .collect();
    if signs[1] == Sign::Either {
        let mut pixels: Vec<_> = images.iter().map(|image| image.pixel).collect();
        unfold_overshoot(&mut pixels);
        images.iter_mut().zip(pixels).for_each(|(image, pixel)| image.pixel = pixel);
    }
    images
}

/// Adds each `lone` pixel that repeats a listed one, or continues the list from a dead end.
///
/// A list that stops at (8, 1) gains its last pixel from `The last point is (8, 0)`.
fn fill_gaps(images: &mut Vec<Image>, lone: &[Image]) {
    const MOVES: [Pair; 3] = [(1, 0), (1, -1), (0, -1)];
    const FORWARD: i64 = 1;
    const BACKWARD: i64 = -1;
    let neighbors = |pixel: Point, direction: i64| {
        MOVES.map(|(dx, dy)| pixel + Point::new(direction * dx, direction * dy))
    };

    let mut known: BTreeSet<_> = images.iter().map(|image| image.pixel).collect();
    let mut try_to_add = |image: Image, direction: i64| {
        let is_dead_end = |end: &Point| {
            known.contains(end)
                && neighbors(*end, direction).iter().all(|next| !known.contains(next))
        };
        let belongs = known.contains(&image.pixel)
            || neighbors(image.pixel, -direction).iter().any(is_dead_end);
        if belongs {
            known.insert(image.pixel);
            images.push(image);
        }
        belongs
    };

    // The forward pass extends the list toward (rx, 0). The backward pass extends it toward
    // (0, ry), with the pixels that are left.
    let mut left = lone.to_vec();
    left.retain(|&image| !try_to_add(image, FORWARD));
    for image in left.into_iter().rev() {
        try_to_add(image, BACKWARD);
    }
}
