//! The drawing surface for a picture, which records what covers each cell.
//!
//! A terminal cell holds only one character, so layers cannot be blended. Instead, a later layer
//! checks a cell's [`Cover`] to decide whether to use the cell, skip it, or look for another.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;

use crate::app::camera::projection::Projection;
use crate::cast::nearest;
use crate::style::theme;

/// A position on the screen, in fractions of a cell. Rows count downward.
///
/// The top left cell spans 0 to 1 both ways, so its center is at (0.5, 0.5).
#[derive(Debug, Clone, Copy)]
pub struct ScreenPoint {
    pub column: f64,
    pub row: f64,
}

impl ScreenPoint {
    /// Returns the position at which `projection` shows a point of the ellipse's plane.
    pub fn of(projection: Projection, point: (f64, f64)) -> Self {
        let (column, row) = projection.project(point);
        Self { column, row }
    }

    pub fn center_of(cell: Position) -> Self {
        Self { column: f64::from(cell.x) + 0.5, row: f64::from(cell.y) + 0.5 }
    }

    pub const fn midpoint(self, other: Self) -> Self {
        Self { column: self.column.midpoint(other.column), row: self.row.midpoint(other.row) }
    }
}

/// The kind of content that a cell already has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cover {
    /// Background, such as an axis or a dot of the graph paper. Anything may be drawn over it.
    Paper,
    /// A marker's dots, a line, a label or a mark. Lines and labels keep off it.
    Ink,
    /// A cell that a pixel's square fills completely. A mark or the true curve can be drawn on it
    /// in reverse video, which keeps the pixel's color as the background.
    Solid(Style),
    /// A cell at the edge of a pixel's square, which includes the gap to the next square, or a cell
    /// of the square that has a mark. Marks are drawn on it in reverse video, but the curve is not.
    Rim(Style),
}

/// An area of the screen in which a picture is being drawn.
#[derive(Debug)]
pub struct Layers<'a> {
    buffer: &'a mut Buffer,
    pub area: Rect,
    /// The cover of each cell of `area`, in row-major order.
    covers: Vec<Cover>,
}

impl<'a> Layers<'a> {
    pub fn new(buffer: &'a mut Buffer, area: Rect) -> Self {
        let area = area.intersection(buffer.area);
        Self { buffer, area, covers: vec![Cover::Paper; area.area() as usize] }
    }

    fn index(&self, cell: Position) -> Option<usize> {
        let Rect { x, y, width, .. } = self.area;
        let index = || usize::from(cell.y - y) * usize::from(width) + usize::from(cell.x - x);
        self.area.contains(cell).then(index)
    }

    /// Returns what covers `cell`, or `None` if the cell is outside the picture.
    pub fn cover(&self, cell: Position) -> Option<Cover> {
        self.index(cell).map(|index| self.covers[index])
    }

    /// Replaces the contents of `cell`. Does nothing if the cell is outside the picture.
    pub fn put(&mut self, cell: Position, glyph: char, style: Style, cover: Cover) {
        if let Some(index) = self.index(cell) {
            self.covers[index] = cover;
            self.buffer[cell].set_char(glyph).set_style(Style::reset().patch(style));
        }
    }

    /// Returns the cell that contains `point`, or `None` if the point is outside the picture.
    pub fn cell_at(&self, point: ScreenPoint) -> Option<Position> {
        let whole = |cells: f64| u16::try_from(nearest(cells.floor())).ok();
        let cell = Position::new(whole(point.column)?, whole(point.row)?);
        self.area.contains(cell).then_some(cell)
    }

    /// Returns whether `text`, starting at `cell`, would cover nothing but paper.
    pub fn is_free(&self, cell: Position, text: &str) -> bool {
        along(cell, text).all(|(cell, _)| self.cover(cell) == Some(Cover::Paper))
    }

    /// Writes `text` starting at `cell`, if the place [is free](Self::is_free). Returns whether the
    /// text was written.
    pub fn label(&mut self, cell: Position, text: &str, style: Style) -> bool {
        let is_free = self.is_free(cell, text);
        if is_free {
            along(cell, text).for_each(|(cell, glyph)| self.put(cell, glyph, style, Cover::Ink));
        }
        is_free
    }

    /// Draws `digit` as a mark. On a pixel's square it is black, which can be read on every region's
    /// color and on a fill.
    pub fn write_on_pixel(&mut self, cell: Position, digit: char) {
        let is_on_pixel = matches!(self.cover(cell), Some(Cover::Solid(_) | Cover::Rim(_)));
        self.mark(cell, digit, theme::STRONG);
        if is_on_pixel {
            // In reverse video, the background color is the one that the digit is drawn in.
            self.buffer[cell].set_bg(theme::BLACK);
        }
    }

    /// Draws `glyph` over whatever `cell` shows. On a pixel's square, `style` is ignored and the
    /// glyph is drawn in reverse video, so that the pixel stays visible behind it.
    pub fn mark(&mut self, cell: Position, glyph: char, style: Style) {
        match self.cover(cell) {
            Some(Cover::Solid(pixel) | Cover::Rim(pixel)) => {
                self.put(cell, glyph, pixel.reversed().not_dim().bold(), Cover::Rim(pixel));
            }
            _ => self.put(cell, glyph, style, Cover::Ink),
        }
    }
}

/// Pairs each character of `text` with its cell, going right from `start`.
fn along(start: Position, text: &str) -> impl Iterator<Item = (Position, char)> {
    (start.x..=u16::MAX).map(move |x| Position::new(x, start.y)).zip(text.chars())
}
