//! The mapping between the pixels of the plane and the cells of a canvas, in two dimensions.
//!
//! The picture, the rulers and the mouse all use the same [`Projection`], so they always agree on
//! which pixels a cell shows.

use std::ops::Range;

use ellipse_tui::{Ellipse, Point, Window, Zoom};
use ratatui::layout::{Position, Rect};

use super::axis::{CellAxis, Tiling};
use super::scale::{self, Medium, Scale, is_larger};

/// The least width of the gutter, which is the strip at the left that holds the y ruler's numbers.
/// Three cells hold −9 to 99, so the picture seldom shifts sideways as a small ellipse changes.
const NARROWEST_GUTTER: u16 = 3;
/// The greatest width of the gutter: a sign, twelve digits and a space.
const WIDEST_GUTTER: u16 = 14;

/// A canvas before its zoom is chosen: its cells, and the way that it draws pixels.
#[derive(Debug, Clone, Copy)]
pub struct CanvasSpace {
    pub area: Rect,
    pub medium: Medium,
    /// Whether rulers take up the left edge and the bottom row of `area`.
    pub ruled: bool,
}

impl CanvasSpace {
    /// Returns `zoom`, lowered if necessary so that one pixel fits on the canvas, even beside the
    /// widest ruler.
    pub fn capped_zoom(self, zoom: Zoom) -> Zoom {
        // A square pixel that is n rows tall is 2n columns wide.
        let rows_by_height = self.area.height.saturating_sub(1);
        let rows_by_width = self.area.width.saturating_sub(WIDEST_GUTTER) / 2;
        let largest = self.medium.zoom_for_rows(rows_by_height.min(rows_by_width).max(1));
        if is_larger(zoom, largest) { largest } else { zoom }
    }

    /// Divides the rows above the bottom ruler into tiles.
    pub fn rows(self, scale: Scale) -> Tiling {
        Tiling::new(
            self.picture_height(),
            scale.rows(),
            scale.dots_per_tile().height,
            scale.dot_zoom(),
        )
    }

    /// Divides the columns to the right of a gutter of `gutter` columns into tiles.
    pub fn columns(self, scale: Scale, gutter: u16) -> Tiling {
        let width = self.area.width.saturating_sub(gutter);
        Tiling::new(width, scale.columns(), scale.dots_per_tile().width, scale.dot_zoom())
    }

    /// Returns the columns that the y ruler needs for the longer of two numbers and a space.
    pub fn gutter(self, ends: [i64; 2]) -> u16 {
        if !self.ruled {
            return 0;
        }
        let length = |y: i64| y.unsigned_abs().checked_ilog10().unwrap_or(0) + 1 + u32::from(y < 0);
        let longest = u16::try_from(length(ends[0]).max(length(ends[1]))).unwrap_or(0);
        (longest + 1).max(NARROWEST_GUTTER).min(self.area.width)
    }

    fn picture_height(self) -> u16 {
        self.area.height.saturating_sub(self.ruled.into())
    }
}

/// The part of the plane that a canvas shows, and the cells in which each pixel appears.
#[derive(Debug, Clone, Copy)]
pub struct Projection {
    pub space: CanvasSpace,
    /// The cells of the picture itself, without the rulers or any cells too few for a whole tile.
    pub area: Rect,
    pub zoom: Zoom,
    pub scale: Scale,
    /// The pixel in the middle of the picture.
    pub focus: Point,
    /// The mapping between x and columns.
    pub across: CellAxis,
    /// The mapping between −y and rows. The sign is flipped because y grows upward, while rows are
    /// numbered downward.
    pub down: CellAxis,
}

impl Projection {
    /// Returns the projection that has the pixel `focus` in the middle. The dots are laid out from
    /// the center of the ellipse's `bounds`, so that a reduced ellipse looks symmetric.
    pub fn new(space: CanvasSpace, zoom: Zoom, bounds: Window, focus: Point) -> Self {
        let zoom = space.capped_zoom(zoom);
        let scale = space.medium.scale(zoom);

        // Lay out the rows first: their y coordinates decide the gutter's width, and the columns
        // get what the gutter leaves.
        let rows = space.rows(scale);
        let y = space.area.y + space.picture_height() - rows.cells();
        let middle = rows.positions() / 2;
        let down = CellAxis::new(y, rows, &(-bounds.top()..=-bounds.bottom()), -focus.y, middle);

        let (top, bottom) = down.visible();
        let gutter = space.gutter([-top, -bottom]);
        let columns = space.columns(scale, gutter);
        let x = space.area.x + gutter;
        let middle = (columns.positions() - 1) / 2;
        let across = CellAxis::new(x, columns, &(bounds.left()..=bounds.right()), focus.x, middle);

        let area = rectangle(across.cells(), down.cells());
        Self { space, area, zoom, scale, focus, across, down }
    }

    /// Returns the next larger zoom that looks different, or the current zoom if there is none.
    pub fn zoomed_in(self) -> Zoom {
        self.distinct_zoom_stops().find(|&stop| is_larger(stop, self.zoom)).unwrap_or(self.zoom)
    }

    /// Returns the next smaller zoom that looks different, or the current zoom if there is none.
    pub fn zoomed_out(self) -> Zoom {
        self.distinct_zoom_stops().rfind(|&stop| is_larger(self.zoom, stop)).unwrap_or(self.zoom)
    }

    /// Returns the zooms that the zoom keys stop at, capped to this canvas, except those that look
    /// the same as the current zoom. For example, with braille both 4:1 and 6:1 give the smallest
    /// graph paper.
    fn distinct_zoom_stops(self) -> impl DoubleEndedIterator<Item = Zoom> {
        let stops = scale::zoom_stops().map(move |stop| self.space.capped_zoom(stop));
        stops.filter(move |&stop| self.space.medium.scale(stop) != self.scale)
    }

    /// Returns the pixels in view, or `None` if the canvas has no room for any.
    pub fn visible(self) -> Option<Window> {
        let (left, right) = self.across.visible();
        let (top, bottom) = self.down.visible();
        (!self.area.is_empty()).then(|| Window::new(left, -bottom, right, -top))
    }

    pub fn shows_some_of(self, ellipse: Ellipse) -> bool {
        self.visible().is_some_and(|visible| ellipse.spans_in(visible).next().is_some())
    }

    pub fn shows_all_of(self, window: Window) -> bool {
        self.visible().and_then(|visible| visible.intersection(window)) == Some(window)
    }

    /// Returns the pixels that a cell shows, or `None` if the cell is outside the picture.
    pub fn pixels_at(self, cell: Position) -> Option<Window> {
        let (left, right) = self.across.pixels_at(cell.x);
        let (top, bottom) = self.down.pixels_at(cell.y);
        self.area.contains(cell).then(|| Window::new(left, -bottom, right, -top))
    }

    /// Returns the pixel that the user means by pointing at a cell. If the cell shows several
    /// pixels, one that belongs to `ellipse` is preferred, and otherwise the middle one is taken.
    pub fn pixel_at(self, cell: Position, ellipse: Ellipse) -> Option<Point> {
        let pixels = self.pixels_at(cell)?;
        Some(ellipse.points_in(pixels).next().unwrap_or(middle(pixels)))
    }

    /// Returns the cells that show a pixel, or `None` if the pixel is out of view.
    pub fn tile_of(self, pixel: Point) -> Option<Rect> {
        Some(rectangle(self.across.cells_of(pixel.x)?, self.down.cells_of(-pixel.y)?))
    }

    /// Returns the cell in the middle of a pixel, where a mark on the pixel is drawn.
    pub fn middle_cell(self, pixel: Point) -> Option<Position> {
        Some(Position::new(self.across.middle_cell(pixel.x)?, self.down.middle_cell(-pixel.y)?))
    }

    /// Converts a point of the plane to a screen position, as a fractional column and row.
    pub fn project(self, (x, y): (f64, f64)) -> (f64, f64) {
        // Large squares have a gap of one column at their left and half a row at their top. The
        // middle of what remains is half of that gap farther right and down.
        let (right, down) = if self.scale.has_gaps() { (0.5, 0.25) } else { (0.0, 0.0) };
        (self.across.position(x) + right, self.down.position(-y) + down)
    }

    /// Returns the distance from one cell to another in pixels, with x to the right and y up.
    pub fn distance(self, from: Position, to: Position) -> Point {
        Point::new(self.across.distance(from.x, to.x), -self.down.distance(from.y, to.y))
    }
}

const fn rectangle(columns: Range<u16>, rows: Range<u16>) -> Rect {
    Rect::new(columns.start, rows.start, columns.end - columns.start, rows.end - rows.start)
}

/// Returns the middle pixel of a window. A tie goes to the left pixel, and to the lower one.
pub const fn middle(window: Window) -> Point {
    Point::new(
        (window.left() + window.right()).div_euclid(2),
        (window.bottom() + window.top()).div_euclid(2),
    )
}
