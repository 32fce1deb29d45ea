//! The zoom of a fitted view, which is a function of the ellipse's size.
//!
//! The candidates form one fixed list from the largest picture to the smallest, and the first that
//! has room is taken. So a smaller ellipse never gets a smaller zoom than a larger one.

use ellipse_tui::{Window, Zoom};

use super::axis::Tiling;
use super::projection::{CanvasSpace, middle};
use super::scale::is_larger;

/// The free pixels on each side of the opening ellipse. They let the first presses of a key move or
/// enlarge it, without scrolling the background or changing the zoom.
const MARGIN: u64 = 2;

/// A fit leaves the y ruler room for this number, even if it shows none as long. So an ellipse can
/// be moved among the rows from −99 to 999 without a change of zoom.
const RESERVED_RULER_NUMBER: i64 = -99;

/// Returns the largest zoom that a fitted view may have: the one at which the `opening` bounds fit
/// with a margin, or that of the smallest graph paper if that is larger.
pub fn ceiling(space: CanvasSpace, opening: Window) -> Zoom {
    let smallest_paper = space.medium.zoom_for_rows(1);
    let mut larger =
        space.medium.fitted_magnifications().filter(|&zoom| is_larger(zoom, smallest_paper));
    larger.find(|&zoom| has_room(space, zoom, opening, MARGIN)).unwrap_or(smallest_paper)
}

/// Returns the largest zoom, up to `ceiling`, at which `bounds` fit. On a canvas that is too small
/// for them at any zoom, returns 1:1.
pub fn largest_zoom(space: CanvasSpace, bounds: Window, ceiling: Zoom) -> Zoom {
    let magnifications =
        space.medium.fitted_magnifications().filter(|&zoom| !is_larger(zoom, ceiling));
    // There are hundreds of reductions, so skip those that even braille's 2 × 4 dots could not fit.
    let is_hopeless = |zoom: &Zoom| {
        let pixels =
            |dots: u16, cells: u16| u64::from(dots) * u64::from(cells) * u64::from(zoom.pixels());
        pixels(2, space.area.width) < bounds.width()
            || pixels(4, space.area.height) < bounds.height()
    };
    let mut zooms = magnifications.chain(reductions().skip_while(is_hopeless));
    zooms.find(|&zoom| has_room(space, zoom, bounds, 0)).unwrap_or_default()
}

/// Returns the reductions whose ratio has at most two significant digits, which keeps the canvas's
/// title short: 1:2 to 1:99, then 1:100, 1:110, …, 1:990, 1:1000, 1:1100, …
fn reductions() -> impl Iterator<Item = Zoom> {
    let next = |&pixels: &u32| pixels.checked_add(10_u32.pow(pixels.ilog10().saturating_sub(1)));
    std::iter::successors(Some(2), next).map(Zoom::reduce)
}

/// Returns whether `bounds` fit on the canvas at `zoom`, with `margin` free pixels on each side.
fn has_room(space: CanvasSpace, zoom: Zoom, bounds: Window, margin: u64) -> bool {
    let scale = space.medium.scale(zoom);
    let rows = space.rows(scale);
    // The rows in view reach at most this far above and below the ellipse's middle.
    let reach = (rows.positions() / 2 + 1) * rows.pixels_per_dot;
    let y = middle(bounds).y;
    let gutter = space.gutter([(y - reach).min(RESERVED_RULER_NUMBER), y + reach]);

    space.capped_zoom(zoom) == zoom
        && bounds.width() + 2 * margin <= longest_side(space.columns(scale, gutter))
        && bounds.height() + 2 * margin <= longest_side(rows)
}

/// Returns the number of pixels up to which every side of an ellipse fits along an axis.
///
/// In a reduced view the dots are laid out from the ellipse's center, so an odd side takes an odd
/// number of dots, and an even side an even number. One of the two cannot use the last dot, and the
/// middle dot may be a pixel short.
fn longest_side(tiling: Tiling) -> u64 {
    let pixels = match tiling.pixels_per_dot {
        1 => tiling.positions(),
        pixels_per_dot => (tiling.positions() - 1) * pixels_per_dot - 1,
    };
    pixels.try_into().unwrap_or(0)
}
