//! A [`Projection`] says which part of the plane a canvas shows. The picture, the rulers and the
//! mouse all go through it.

use std::ops::Range;

use ellipse_tui::{Ellipse, Point, Window, Zoom};
use ratatui::layout::{Position, Rect};

use super::axis::{CellAxis, Tiling};
use super::scale::{self, Medium, Scale, is_larger};

/// The columns for the rows' numbers. They do not shrink below three, so that they seldom change.
const NARROWEST_GUTTER: u16 = 3;
/// A sign, twelve digits and a space.
const WIDEST_GUTTER: u16 = 14;

/// The room for a picture, before a zoom is chosen.
#[derive(Debug, Clone, Copy)]
pub struct CanvasSpace {
    pub area: Rect,
    pub medium: Medium,
    /// Whether rulers take some of it, at the left and the bottom.
    pub ruled: bool,
}

impl CanvasSpace {
    /// A pixel is never larger than the canvas, even beside the widest ruler.
    pub fn capped_zoom(self, zoom: Zoom) -> Zoom {
        let rows_down = self.area.height.saturating_sub(1);
        let rows_across = self.area.width.saturating_sub(WIDEST_GUTTER) / 2;
        let largest = self.medium.zoom_for_rows(rows_down.min(rows_across).max(1));
        if is_larger(zoom, largest) { largest } else { zoom }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Projection {
    pub space: CanvasSpace,
    /// The picture: whole tiles, without the rulers.
    pub area: Rect,
    pub zoom: Zoom,
    pub scale: Scale,
    pub focus: Point,
    pub across: CellAxis,
    /// It works on −y.
    pub down: CellAxis,
}

impl Projection {
    /// Puts `focus` in the middle. The dots are laid out from the center of `bounds`.
    pub fn new(space: CanvasSpace, zoom: Zoom, bounds: Window, focus: Point) -> Self {
        let zoom = space.capped_zoom(zoom);
        let scale = space.medium.scale(zoom);
        let dots = scale.dots_per_tile();

        // The rows come first, since their numbers decide how wide the ruler beside them is.
        let height = space.area.height.saturating_sub(space.ruled.into());
        let rows = Tiling::new(height, scale.rows(), dots.height, scale.dot_zoom());
        let y = space.area.y + height - rows.cells();
        let middle = rows.positions() / 2;
        let down = CellAxis::new(y, rows, &(-bounds.top()..=-bounds.bottom()), -focus.y, middle);

        let gutter_width = if space.ruled { gutter_width(down).min(space.area.width) } else { 0 };
        let width = space.area.width - gutter_width;
        let columns = Tiling::new(width, scale.columns(), dots.width, scale.dot_zoom());
        let x = space.area.x + gutter_width;
        let middle = (columns.positions() - 1) / 2;
        let across = CellAxis::new(x, columns, &(bounds.left()..=bounds.right()), focus.x, middle);

        let area = rectangle(across.cells(), down.cells());
        Self { space, area, zoom, scale, focus, across, down }
    }

    /// The next zoom in that looks different, or the same zoom if there is none.
    pub fn zoomed_in(self) -> Zoom {
        self.distinct_zoom_stops().find(|&stop| is_larger(stop, self.zoom)).unwrap_or(self.zoom)
    }

    /// The next zoom out that looks different, or the same zoom if there is none.
    pub fn zoomed_out(self) -> Zoom {
        self.distinct_zoom_stops().rfind(|&stop| is_larger(self.zoom, stop)).unwrap_or(self.zoom)
    }

    /// The zoom keys' stops that this canvas has room for, without those that look like this one.
    fn distinct_zoom_stops(self) -> impl DoubleEndedIterator<Item = Zoom> {
        let stops = scale::zoom_stops().map(move |stop| self.space.capped_zoom(stop));
        stops.filter(move |&stop| self.space.medium.scale(stop) != self.scale)
    }

    /// The pixels in view, unless there is no room for any.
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

    /// The pixels that a cell shows, if it is in the picture.
    pub fn pixels_at(self, cell: Position) -> Option<Window> {
        let (left, right) = self.across.pixels_at(cell.x);
        let (top, bottom) = self.down.pixels_at(cell.y);
        self.area.contains(cell).then(|| Window::new(left, -bottom, right, -top))
    }

    /// The pixel that is meant by pointing at a cell: one of `ellipse`, if the cell shows any.
    pub fn pixel_at(self, cell: Position, ellipse: Ellipse) -> Option<Point> {
        let pixels = self.pixels_at(cell)?;
        Some(ellipse.points_in(pixels).next().unwrap_or(middle(pixels)))
    }

    /// The cells that show a pixel, if it is in view.
    pub fn tile_of(self, pixel: Point) -> Option<Rect> {
        Some(rectangle(self.across.cells_of(pixel.x)?, self.down.cells_of(-pixel.y)?))
    }

    /// The cell of a pixel's tile that has its dot or its mark.
    pub fn middle_cell(self, pixel: Point) -> Option<Position> {
        Some(Position::new(self.across.middle_cell(pixel.x)?, self.down.middle_cell(-pixel.y)?))
    }

    /// Where a point of the plane lies, in cells with a fraction.
    pub fn project(self, (x, y): (f64, f64)) -> (f64, f64) {
        // A gap of a column and half a row moves the middle of a pixel's square by half as much.
        let (right, down) = if self.scale.has_gaps() { (0.5, 0.25) } else { (0.0, 0.0) };
        (self.across.position(x) + right, self.down.position(-y) + down)
    }

    /// How many pixels lie from one cell to another, to the right and up.
    pub fn distance(self, from: Position, to: Position) -> Point {
        Point::new(self.across.distance(from.x, to.x), -self.down.distance(from.y, to.y))
    }
}

const fn rectangle(columns: Range<u16>, rows: Range<u16>) -> Rect {
    Rect::new(columns.start, rows.start, columns.end - columns.start, rows.end - rows.start)
}

/// The middle pixel, or between two the left or the lower one.
pub const fn middle(window: Window) -> Point {
    Point::new(
        (window.left() + window.right()).div_euclid(2),
        (window.bottom() + window.top()).div_euclid(2),
    )
}

/// The columns for the rows' numbers, with a space.
fn gutter_width(down: CellAxis) -> u16 {
    let length = |y: i64| y.unsigned_abs().checked_ilog10().unwrap_or(0) + 1 + u32::from(y < 0);
    let (top, bottom) = down.visible();
    let longest = u16::try_from(length(-top).max(length(-bottom))).unwrap_or(0);
    (longest + 1).max(NARROWEST_GUTTER)
}
