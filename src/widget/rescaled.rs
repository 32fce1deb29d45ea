//! An ellipse scaled to fill a grid of dots, for
//! [`scale_to_fit`](crate::EllipseWidget::scale_to_fit).
//!
//! Shrinking an outline's pixels gives a ragged line of uneven width. So the curve is scaled
//! instead, and rasterized again with one pixel for each dot.
//!
//! The app's zoomed-out canvas also rasterizes a scaled copy, but cannot share this code. Here the
//! scale and the position are free, and are chosen so that the copy touches the sides of the area. The
//! app is given both by its camera.

use libm::{ceil, floor, sqrt};

use super::fractional::{FractionalEllipse, nearest};
use crate::raster::math::angle::Angle;
use crate::raster::math::real::float;
use crate::raster::scan::sector::Arc;
use crate::{Ellipse, Window};

/// The adjustments, in dots, that are tried on each rounded axis to find an ellipse that fits
/// exactly. Rounding the axes moves each side of the bounds by under a dot, so ±2 is enough.
const NUDGES: [f64; 5] = [0.0, -1.0, 1.0, -2.0, 2.0];

/// A side of the curve's box that is less than this share of the longer radius counts as zero. A
/// vertical line has such a width, from the rounding error of cos 90°.
const NEGLIGIBLE_SHARE: f64 = 1e-12;

/// In a grid of one dot the scale is zero, and mapping dots back to pixels would divide by it. So the
/// mapping uses a scale that leaves the longer radius at least this long. A quarter of a dot still
/// keeps the whole ellipse inside that dot.
const LEAST_RADIUS_IN_DOTS: f64 = 0.25;

/// The scaled copy of an ellipse, and the mapping between the two.
#[derive(Debug, Clone, Copy)]
pub(super) struct Rescaled {
    /// The copy. Each of its pixels is one dot.
    pub ellipse: Ellipse,
    original_bounds: Window,
    scale: DotsPerPixel,
}

/// The number of dots to a pixel along each axis. The two differ if the dots are not square.
#[derive(Debug, Clone, Copy)]
struct DotsPerPixel {
    x: f64,
    y: f64,
}

impl DotsPerPixel {
    /// Returns the largest scale at which `curve` fits in `width` × `height` dots, and keeps its
    /// proportions on the screen. A dot is `dot_aspect` times as tall as it is wide.
    fn filling(curve: FractionalEllipse, (width, height): (u64, u64), dot_aspect: f64) -> Self {
        let (width, height) = (float(width.cast_signed()), float(height.cast_signed()));
        // A side of zero does not limit the scale.
        let negligible = NEGLIGIBLE_SHARE * curve.rx.max(curve.ry);
        let side = |half: f64| (half > negligible).then_some(2.0 * half);
        let (half_width, half_height) = curve.half_size();
        let (across, up) = (side(half_width), side(half_height));

        // The curve passes through the centers of the outermost dots, so n dots hold a length of n − 1.
        let limit = |dots: f64, pixels: f64| (dots - 1.0).max(0.0) / pixels;
        // Find the vertical scale as if the dots were square. The grid's width holds
        // width / dot_aspect such dots.
        let limits = [
            across.map(|side| limit(width / dot_aspect, side)),
            up.map(|side| limit(height, side)),
        ];
        let y = limits.into_iter().flatten().reduce(f64::min).unwrap_or(1.0);

        // That picture is side·y + 1 square dots wide from edge to edge, and so `dot_aspect` times
        // as many real ones. Solving side·x + 1 = (side·y + 1)·dot_aspect gives x.
        let widened = |side: f64| y * dot_aspect + (dot_aspect - 1.0) / side;
        let x = across.map_or(y * dot_aspect, |side| widened(side).clamp(0.0, limit(width, side)));
        Self { x, y }
    }

    #[expect(clippy::float_cmp, reason = "square dots give both axes the very same number")]
    fn is_uniform(self) -> bool {
        self.x == self.y
    }

    /// Returns `curve` at this scale. Stretching a tilted ellipse along x gives it new axes.
    fn applied_to(self, curve: FractionalEllipse) -> Option<FractionalEllipse> {
        let FractionalEllipse { rx, ry, tilt, .. } = curve;
        if self.is_uniform() {
            return Some(FractionalEllipse { rx: rx * self.x, ry: ry * self.y, ..curve });
        }
        let (cos, sin) = Angle::from_degrees(tilt).ok()?.unit_vector();
        let radii = [(rx * cos, rx * sin), (-ry * sin, ry * cos)];
        FractionalEllipse::new((0.0, 0.0), radii.map(|(x, y)| (x * self.x, y * self.y)), false)
    }

    /// Returns the arc of `copy` that ends on the same points of the curve as that of `original`.
    fn arc_of(self, original: Ellipse, copy: Ellipse) -> Option<Arc> {
        let (from, to) = match original.arc {
            Arc::Between(from, to) if !self.is_uniform() => (from, to),
            unchanged => return Some(unchanged),
        };
        let tilt = Angle::from_degrees(original.tilt()).ok()?;
        let tilt_of_copy = Angle::from_degrees(copy.tilt()).ok()?;
        let stretched = |angle: Angle| {
            let (x, y) = (tilt + angle).unit_vector();
            Angle::of_direction(x * self.x, y * self.y) + -tilt_of_copy
        };
        // Rounding may close the gap between the ends of an arc that is all but whole.
        let is_closed = stretched(from) == stretched(to) && to + -from > Angle::HALF_TURN;
        Some(if is_closed { Arc::Whole } else { Arc::Between(stretched(from), stretched(to)) })
    }
}

impl Rescaled {
    /// Scales `original` until it touches two opposite sides of a `grid` of so many columns and rows
    /// of dots. A dot is `dot_aspect` times as tall as it is wide.
    pub fn new(original: Ellipse, grid: (u64, u64), dot_aspect: f64) -> Option<Self> {
        let (rx, ry) = original.radii();
        let tilt = original.tilt();
        let curve = FractionalEllipse { x: 0.0, y: 0.0, rx, ry, tilt, thickness: 1 };
        let scale = DotsPerPixel::filling(curve, grid, dot_aspect);

        let thickness = scaled_thickness(original, sqrt(scale.x * scale.y));
        let scaled = FractionalEllipse { thickness, ..scale.applied_to(curve)? };
        let mut ellipse = snapped_to_fit(scaled, grid)?;
        ellipse.arc = scale.arc_of(original, ellipse)?;

        let least = LEAST_RADIUS_IN_DOTS / rx.max(ry).max(1.0);
        let scale = DotsPerPixel { x: scale.x.max(least), y: scale.y.max(least) };
        Some(Self { ellipse, original_bounds: original.bounds(), scale })
    }

    /// Maps a point of the original's plane to the copy's.
    pub fn to_dots(self, (x, y): (f64, f64)) -> (f64, f64) {
        let (from, to) = (center(self.original_bounds), center(self.ellipse.bounds()));
        (to.0 + (x - from.0) * self.scale.x, to.1 + (y - from.1) * self.scale.y)
    }

    /// The inverse of [`to_dots`](Self::to_dots).
    fn to_pixels(self, (x, y): (f64, f64)) -> (f64, f64) {
        let (from, to) = (center(self.ellipse.bounds()), center(self.original_bounds));
        (to.0 + (x - from.0) / self.scale.x, to.1 + (y - from.1) / self.scale.y)
    }

    /// Returns the copy's dots whose centers lie in a `window` of the original's pixels. Adjacent
    /// windows give adjacent dots, with no overlap and no gap.
    pub fn dots_in(self, window: Window) -> Option<Window> {
        let (pixels, dots) = (self.original_bounds, self.ellipse.bounds());
        let window = window.intersection(pixels)?;
        // The first dot whose center is at or past the lower left corner of the pixel (x, y).
        let first_dots_from = |x: i64, y: i64| {
            let (x, y) = self.to_dots((float(x) - 0.5, float(y) - 0.5));
            (round_up(x), round_up(y))
        };
        let start = first_dots_from(window.left(), window.bottom());
        let end = first_dots_from(window.right() + 1, window.top() + 1);

        // Rounding may put the outermost dots just beyond the original's bounds. They belong to any
        // window that reaches those bounds.
        let left = if window.left() == pixels.left() { dots.left() } else { start.0 };
        let bottom = if window.bottom() == pixels.bottom() { dots.bottom() } else { start.1 };
        let right = if window.right() == pixels.right() { dots.right() } else { end.0 - 1 };
        let top = if window.top() == pixels.top() { dots.top() } else { end.1 - 1 };
        (left <= right && bottom <= top).then(|| Window::new(left, bottom, right, top))
    }

    /// Returns the original's pixels that lie wholly or partly under the full grid of `dots`. The
    /// result always includes the whole original, which rounding could otherwise cut by a pixel.
    pub fn pixels_under(self, dots: Window) -> Window {
        let start = self.to_pixels((float(dots.left()) - 0.5, float(dots.bottom()) - 0.5));
        let end = self.to_pixels((float(dots.right()) + 0.5, float(dots.top()) + 0.5));
        // Pixel n covers n − ½ to n + ½. One that only touches an edge is not under the dots.
        let first = |edge: f64| round_down(edge + 0.5);
        let last = |edge: f64| round_up(edge - 0.5);
        let bounds = self.original_bounds;
        Window::new(
            first(start.0).min(bounds.left()),
            first(start.1).min(bounds.bottom()),
            last(end.0).max(bounds.right()),
            last(end.1).max(bounds.top()),
        )
    }
}

/// Returns the thickness in dots. A plain outline stays one dot thin, and a fill stays a fill.
fn scaled_thickness(original: Ellipse, dots_per_pixel: f64) -> u32 {
    match original.thickness() {
        unscaled @ (1 | u32::MAX) => unscaled,
        pixels => nearest(f64::from(pixels) * dots_per_pixel).try_into().unwrap_or(u32::MAX),
    }
}

/// Returns the ellipse with whole axes that is nearest to `ideal`, among those that fill the grid's
/// width or height and overflow neither.
///
/// For an upright ellipse, rounding the axes is enough. With a tilt, rounding may leave the bounds
/// a dot too large or too small, so the neighboring axes are tried too. If none fills the grid, the
/// largest that fits is taken.
fn snapped_to_fit(ideal: FractionalEllipse, (width, height): (u64, u64)) -> Option<Ellipse> {
    let fit = |rx_nudge: f64, ry_nudge: f64| {
        // A line must not gain a width.
        let radius = |ideal: f64, nudge: f64| match ideal {
            0.0 => 0.0,
            _ => (float(nearest(2.0 * ideal)) + nudge).max(0.0) / 2.0,
        };
        let (rx, ry) = (radius(ideal.rx, rx_nudge), radius(ideal.ry, ry_nudge));
        // With the center at (rx, ry), the box before the tilt is on whole dots, so snapping keeps it.
        let ellipse = FractionalEllipse { x: rx, y: ry, rx, ry, ..ideal }.snapped()?;
        let spare_width = width.checked_sub(ellipse.bounds().width())?;
        let spare_height = height.checked_sub(ellipse.bounds().height())?;
        let distortion = (rx - ideal.rx).abs() + (ry - ideal.ry).abs();
        Some(Snapped { ellipse, spare_dots: spare_width.min(spare_height), distortion })
    };
    if let Some(Snapped { ellipse, spare_dots: 0, .. }) = fit(0.0, 0.0) {
        return Some(ellipse);
    }
    let fits =
        NUDGES.into_iter().flat_map(|rx_nudge| NUDGES.map(|ry_nudge| fit(rx_nudge, ry_nudge)));
    let best = fits.flatten().min_by(|one, other| {
        one.spare_dots.cmp(&other.spare_dots).then(one.distortion.total_cmp(&other.distortion))
    });
    best.map(|fit| fit.ellipse)
}

/// An ellipse with whole axes that does not overflow the grid.
struct Snapped {
    ellipse: Ellipse,
    /// The dots that are left over across the grid or up it, whichever are fewer.
    spare_dots: u64,
    /// The total by which its radii differ from the ideal ones, in dots.
    distortion: f64,
}

fn round_up(number: f64) -> i64 {
    nearest(ceil(number))
}

fn round_down(number: f64) -> i64 {
    nearest(floor(number))
}

/// Returns the true center of an ellipse with these bounds.
fn center(bounds: Window) -> (f64, f64) {
    (float(bounds.left() + bounds.right()) / 2.0, float(bounds.bottom() + bounds.top()) / 2.0)
}
