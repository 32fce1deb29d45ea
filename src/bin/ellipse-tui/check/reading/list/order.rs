//! Numbering of a list's pixels, either in the order of the file or after sorting them.

use std::collections::BTreeMap;

use ellipse_tui::Point;

use crate::check::Question;
use crate::check::reading::moves::{count_jumps, is_next};
use crate::check::reading::stops::{self, Assumption, RowPixel};
use crate::check::reading::{Claim, Entry};

/// The signs of an x and a y relative to the center. On an axis, one of them is 0.
type Quadrant = (i64, i64);

const QUADRANTS: [Quadrant; 4] = [(1, 1), (-1, 1), (-1, -1), (1, -1)];

/// One mirror image of a pixel, as a list gives it.
#[derive(Debug, Clone, Copy)]
pub struct Image {
    pub line: usize,
    pub quadrant: Quadrant,
    /// The pixel, mirrored into the first quadrant.
    pub pixel: Point,
}

/// The entries of a list whose pixels were sorted into the order of the walk.
pub struct Sorted {
    pub entries: Vec<Entry>,
    /// Whether the walk has no jump and lacks no mirror image.
    pub is_flawless: bool,
}

/// The images that a list has for one stop. There is at least one.
struct StopImages {
    stop: usize,
    images: Vec<Image>,
}

/// A quadrant in which the list normally has an image of each pixel.
struct UsualQuadrant {
    quadrant: Quadrant,
    /// The position of that image among the images of a stop, going by the first stop that has it.
    position: Option<usize>,
}

/// Whether `pixels` have too many jumps to be a walk with a few mistakes. The allowance is two
/// jumps, which one wrong pixel makes, and one more for every eight pixels.
fn is_too_broken(pixels: &[Point]) -> bool {
    count_jumps(pixels) > 2 + pixels.len() / 8
}

/// Returns the list's entries, if the file already has its pixels in the order of the walk.
pub fn in_file_order(images: &[Image], question: Question) -> Option<Vec<Entry>> {
    let mut pixels: Vec<_> = images.iter().map(|image| image.pixel).collect();
    let rows: Vec<_> =
        pixels.iter().map(|&pixel| RowPixel { pixel, follows_separator: false }).collect();
    pixels.dedup();
    if pixels.len() < 2 || is_too_broken(&pixels) {
        return None;
    }
    let stops = stops::number(&rows, None, question, Assumption::EndsAreRight);
    let mut by_stop = BTreeMap::<usize, Vec<Image>>::new();
    for (stop, &image) in stops.into_iter().zip(images) {
        by_stop.entry(stop?).or_default().push(image);
    }
    let stops: Vec<_> =
        by_stop.into_iter().map(|(stop, images)| StopImages { stop, images }).collect();
    Some(entries(&stops))
}

/// Sorts the pixels into the order of the walk, and returns their entries if they then form one.
pub fn sorted(mut images: Vec<Image>, question: Question) -> Option<Sorted> {
    // Every move increases x − y.
    images.sort_by_key(|image| (image.pixel.x - image.pixel.y, image.pixel.x));
    let groups: Vec<_> = images.chunk_by(|one, next| one.pixel == next.pixel).collect();
    let walk: Vec<_> = groups.iter().map(|group| group[0].pixel).collect();

    let is_at_top = |pixel: &Point| {
        pixel.x <= 2 && (question.is_near(*pixel, 1.0) || question.swapped().is_near(*pixel, 1.0))
    };
    let starts_at_top = walk.iter().take(3).any(is_at_top);
    let is_long_enough = walk.len() > 1 || question.rx.max(question.ry) <= 1;
    let jumps = count_jumps(&walk);
    if !starts_at_top || !is_long_enough || is_too_broken(&walk) || 2 * jumps > walk.len() {
        return None;
    }

    // In `(0, 6) … (8, 2) (8, 1) (8, 1)`, the second (8, 1) is probably a miswritten (8, 0).
    // Sorting would hide that as a harmless repeat, so such a list is read in the file's order.
    let lacks_start = walk[0].x > 0 || question.rx == 0 && is_next(question.start(), walk[0]);
    let lacks_an_end = lacks_start || walk[walk.len() - 1].y > 0;
    let usual_count = groups.iter().skip(1).map(|group| group.len()).min().unwrap_or(1);
    let has_repeat = groups.iter().any(|group| group.len() > usual_count);
    if lacks_an_end && has_repeat && jumps == 0 {
        return None;
    }

    let stops: Vec<_> = (groups.into_iter().zip(usize::from(lacks_start)..))
        .map(|(images, stop)| StopImages { stop, images: images.to_vec() })
        .collect();
    let entries = entries(&stops);
    let has_all_images = entries.iter().all(|entry| entry.claim.pixel().is_some());
    Some(Sorted { entries, is_flawless: jumps == 0 && has_all_images })
}

/// Returns an entry for each image, and one for each stop that lacks an image.
fn entries(stops: &[StopImages]) -> Vec<Entry> {
    let usual = usual_quadrants(stops);
    let mut entries = Vec::new();
    for stop in stops {
        entries.extend(stop.images.iter().map(|image| Entry {
            stop: stop.stop,
            line: image.line,
            claim: Claim::Pixel(image.pixel),
        }));
        entries.extend(stop.missing_image(&usual));
    }
    entries
}

/// Returns the quadrants that have images at over half as many stops as the fullest quadrant.
fn usual_quadrants(stops: &[StopImages]) -> Vec<UsualQuadrant> {
    let positions = |quadrant| stops.iter().filter_map(move |stop| stop.position_of(quadrant));
    let counts = QUADRANTS.map(|quadrant| positions(quadrant).count());
    let most = counts.into_iter().max().unwrap_or(0);
    (QUADRANTS.into_iter().zip(counts))
        .filter(|(_, count)| 2 * count > most)
        .map(|(quadrant, _)| UsualQuadrant { quadrant, position: positions(quadrant).next() })
        .collect()
}

impl StopImages {
    fn position_of(&self, quadrant: Quadrant) -> Option<usize> {
        self.images.iter().position(|image| image.quadrant == quadrant)
    }

    /// Returns an entry for the first usual quadrant in which this stop has no image. For example,
    /// a stop with (2, 6), (-2, 6) and (2, -6) twice lacks (-2, -6).
    ///
    /// A pixel on an axis has fewer images, and is exempt. So is a stop whose images disagree,
    /// since that is reported as a wrong pixel.
    fn missing_image(&self, usual: &[UsualQuadrant]) -> Option<Entry> {
        let first = self.images[0];
        let Point { x, y } = first.pixel;
        if x <= 0 || y <= 0 || self.images.iter().any(|image| image.pixel != first.pixel) {
            return None;
        }
        let absent = usual.iter().find(|usual| self.position_of(usual.quadrant).is_none())?;
        // The image in the absent one's usual position is the likeliest to have a wrong sign.
        let suspect = absent.position.and_then(|at| self.images.get(at)).unwrap_or(&first);
        let (sign_x, sign_y) = absent.quadrant;
        let claim = Claim::MissingImage(Point::new(sign_x * x, sign_y * y));
        Some(Entry { stop: self.stop, line: suspect.line, claim })
    }
}
