//! A picture is built up in [`Layers`]. They remember what covers each cell, so that a label can
//! find a free place.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Modifier, Style};

use crate::app::camera::projection::Projection;
use crate::figure::true_curve::nearest;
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

/// What a later layer finds in a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cover {
    /// Nothing that matters: a mark may go here.
    Paper,
    /// Dots, a line or a mark.
    Ink,
    /// A pixel's color from edge to edge, out of which a mark can be cut.
    Solid(Style),
    /// The part of a pixel's square that has the gap to its neighbor. Only a mark is cut out of it.
    Rim(Style),
}

#[derive(Debug)]
pub struct Layers<'a> {
    buffer: &'a mut Buffer,
    pub area: Rect,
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

    /// Outside the layers there is none.
    pub fn cover(&self, cell: Position) -> Option<Cover> {
        self.index(cell).map(|index| self.covers[index])
    }

    /// Replaces what a cell shows. Outside the layers it does nothing.
    pub fn put(&mut self, cell: Position, glyph: char, style: Style, cover: Cover) {
        if let Some(index) = self.index(cell) {
            self.covers[index] = cover;
            self.buffer[cell].set_char(glyph).set_style(Style::reset().patch(style));
        }
    }

    /// The cell that holds a point, which is measured in cells.
    pub fn cell_at(&self, point: ScreenPoint) -> Option<Position> {
        let whole = |cells: f64| u16::try_from(nearest(cells.floor())).ok();
        let cell = Position::new(whole(point.column)?, whole(point.row)?);
        self.area.contains(cell).then_some(cell)
    }

    /// Whether `text` would cover nothing but paper, from `cell` to the right.
    pub fn is_free(&self, cell: Position, text: &str) -> bool {
        along(cell, text).all(|(cell, _)| self.cover(cell) == Some(Cover::Paper))
    }

    /// Writes from `cell` to the right, if all the cells that it needs are free.
    pub fn label(&mut self, cell: Position, text: &str, style: Style) -> bool {
        let is_free = self.is_free(cell, text);
        if is_free {
            along(cell, text).for_each(|(cell, glyph)| self.put(cell, glyph, style, Cover::Ink));
        }
        is_free
    }

    /// Gives a pixel's square its full color, since a mark cannot be seen on the darker tone.
    pub fn brighten(&mut self, tile: Rect) {
        for cell in tile.intersection(self.area).positions() {
            self.buffer[cell].modifier.remove(Modifier::DIM);
        }
    }

    /// Puts a digit on top. Over a solid pixel it is black, since white is hard to read on cyan.
    pub fn write_on_pixel(&mut self, cell: Position, digit: char) {
        let is_on_pixel = matches!(self.cover(cell), Some(Cover::Solid(_) | Cover::Rim(_)));
        self.mark(cell, digit, theme::STRONG);
        if is_on_pixel {
            // The mark is reversed, so its background is the digit's own color.
            self.buffer[cell].set_bg(theme::BLACK);
        }
    }

    /// Puts a mark on top. Over a solid pixel it is cut out, so that the pixel is still seen.
    pub fn mark(&mut self, cell: Position, glyph: char, style: Style) {
        match self.cover(cell) {
            Some(Cover::Solid(pixel) | Cover::Rim(pixel)) => {
                self.put(cell, glyph, pixel.reversed().not_dim().bold(), Cover::Rim(pixel));
            }
            _ => self.put(cell, glyph, style, Cover::Ink),
        }
    }
}

/// Each character of `text` with its cell, from `start` to the right.
fn along(start: Position, text: &str) -> impl Iterator<Item = (Position, char)> {
    (start.x..=u16::MAX).map(move |x| Position::new(x, start.y)).zip(text.chars())
}
