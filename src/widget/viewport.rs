//! The mapping between an ellipse's pixels and the dots of a widget's area.

use ratatui::layout::Size;

use crate::{Point, Window, Zoom};

/// The focus is clamped to this distance from the origin. That is far beyond any ellipse, but small
/// enough that no product overflows.
const MAX_FOCUS: i64 = 1 << 40;

/// Which of the two middle dots counts as the middle, when the number of dots is even.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Tie {
    Earlier,
    Later,
}

/// The mapping along one axis. Dots count from 0, and pixels increase in the same direction.
///
/// Lengths are measured in whichever is smaller, a pixel or a dot. At a zoom of 4:1, `pixel_size`
/// is 4 and `dot_size` is 1. At 1:4, they are the other way around.
#[derive(Debug, Clone, Copy)]
pub(super) struct DotAxis {
    pixel_size: i64,
    dot_size: i64,
    /// The distance from the start of dot 0 to the start of pixel 0.
    origin: i64,
    /// The number of dots.
    len: i64,
}

impl DotAxis {
    /// Returns the axis that has the pixel `focus` in the middle.
    fn new(cells: u16, dots_per_cell: u16, zoom: Zoom, focus: i64, tie: Tie) -> Self {
        let pixel_size = i64::from(zoom.dots());
        let dot_size = i64::from(zoom.pixels());
        let dots_per_cell = i64::from(dots_per_cell);
        let len = i64::from(cells) * dots_per_cell;
        let mut start = (len - pixel_size + i64::from(tie == Tie::Later)).div_euclid(2);
        if pixel_size % dots_per_cell == 0 {
            // A pixel covers a whole number of cells, so align it with them. No cell is then shared
            // between pixels, and each pixel can have its own color.
            start -= start.rem_euclid(dots_per_cell);
        }
        let origin = start * dot_size + dot_size / 2 - focus * pixel_size;
        Self { pixel_size, dot_size, origin, len }
    }

    /// Returns the axis that centers `count` pixels, starting at `first`. The pixels must fit.
    fn around(cells: u16, dots_per_cell: u16, zoom: Zoom, first: i64, count: u64) -> Self {
        let axis @ Self { pixel_size, dot_size, len, .. } =
            Self::new(cells, dots_per_cell, zoom, 0, Tie::Earlier);
        let mut margin = (len * dot_size - count.cast_signed() * pixel_size) / 2;
        if pixel_size % i64::from(dots_per_cell) == 0 && dot_size == 1 {
            margin -= margin % i64::from(dots_per_cell);
        }
        Self { origin: margin - first * pixel_size, ..axis }
    }

    /// Returns the first and the last pixel under the dots from `first` to `last`.
    #[inline]
    pub fn pixels(self, first: i64, last: i64) -> (i64, i64) {
        let start = first * self.dot_size - self.origin;
        let end = (last + 1) * self.dot_size - 1 - self.origin;
        (floor_div(start, self.pixel_size), floor_div(end, self.pixel_size))
    }

    /// Returns the first and the last dot over the pixels from `first` to `last`, which must be in
    /// view.
    #[inline]
    pub fn dots(self, first: i64, last: i64) -> (i64, i64) {
        let start = first * self.pixel_size + self.origin;
        let end = (last + 1) * self.pixel_size - 1 + self.origin;
        (floor_div(start, self.dot_size).max(0), floor_div(end, self.dot_size).min(self.len - 1))
    }

    /// Converts a pixel coordinate to a distance in dots from the start of dot 0.
    #[expect(clippy::cast_precision_loss, reason = "exact anywhere near an ellipse")]
    pub fn position(self, coordinate: f64) -> f64 {
        ((coordinate + 0.5) * self.pixel_size as f64 + self.origin as f64) / self.dot_size as f64
    }
}

/// Divides, rounding down. The divisor is usually 1, and testing for that is much cheaper than
/// dividing.
#[inline]
fn floor_div(length: i64, size: i64) -> i64 {
    if size > 1 { length.div_euclid(size) } else { length }
}

/// The mapping for a whole area, which has at least one cell.
#[derive(Debug, Clone, Copy)]
pub(super) struct Viewport {
    pub across: DotAxis,
    /// The vertical axis. Dots count downward, so its pixel coordinate is −y.
    pub down: DotAxis,
}

impl Viewport {
    pub fn new(cells: Size, resolution: Size, zoom: Zoom, focus: Point) -> Self {
        Self {
            across: DotAxis::new(
                cells.width,
                resolution.width,
                zoom,
                focus.x.clamp(-MAX_FOCUS, MAX_FOCUS),
                Tie::Earlier,
            ),
            down: DotAxis::new(
                cells.height,
                resolution.height,
                zoom,
                -focus.y.clamp(-MAX_FOCUS, MAX_FOCUS),
                Tie::Later,
            ),
        }
    }

    /// Returns the viewport that shows all of `bounds` at the largest possible zoom.
    pub fn fitting(cells: Size, resolution: Size, bounds: Window) -> Self {
        let (across, down) = dot_count(cells, resolution);
        let (width, height) = (bounds.width(), bounds.height());
        let zoom = match width.div_ceil(across).max(height.div_ceil(down)) {
            1 => Zoom::magnify((across / width).min(down / height).try_into().unwrap_or(u16::MAX)),
            pixels => Zoom::reduce(pixels.try_into().unwrap_or(u32::MAX)),
        };
        Self::around(cells, resolution, zoom, bounds)
    }

    /// Returns the viewport that centers `bounds`, which must fit at this `zoom`.
    pub fn around(cells: Size, resolution: Size, zoom: Zoom, bounds: Window) -> Self {
        let (width, height) = (bounds.width(), bounds.height());
        Self {
            across: DotAxis::around(cells.width, resolution.width, zoom, bounds.left(), width),
            down: DotAxis::around(cells.height, resolution.height, zoom, -bounds.top(), height),
        }
    }

    /// Returns the pixels that are wholly or partly in view.
    pub fn window(self) -> Window {
        let (left, right) = self.across.pixels(0, self.across.len - 1);
        let (top, bottom) = self.down.pixels(0, self.down.len - 1);
        Window::new(left, -bottom, right, -top)
    }
}

/// Returns the number of dots across and down an area of `cells`.
pub(super) fn dot_count(cells: Size, resolution: Size) -> (u64, u64) {
    let dots = |cells: u16, dots_per_cell: u16| u64::from(cells) * u64::from(dots_per_cell);
    (dots(cells.width, resolution.width), dots(cells.height, resolution.height))
}
