//! The ellipse's pixels, drawn as squares on graph paper or as a marker's [dots](super::dots).
//!
//! On graph paper, neighboring squares must be distinct so that the user can count them. These are
//! three pixels in a row, at 4 × 2 cells each:
//!
//! ```text
//!  ▄▄▄ ▄▄▄ ▄▄▄
//!  ███ ███ ███
//! ```

use ellipse_tui::Point;
use ratatui::layout::{Position, Rect};

use super::dots::DotGrid;
use super::layers::{Cover, Layers};
use super::parts::{Ink, Part};
use crate::app::App;
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::style::marker::PixelMarker;
use crate::style::theme::{self, glyph};

/// Paints the visible pixels of `parts`, in order.
pub fn draw(layers: &mut Layers, projection: Projection, parts: &[Part], app: &App) {
    let Some(visible) = projection.visible() else { return };
    let parts = parts.iter().filter_map(|part| part.within(visible));
    match projection.scale {
        Scale::Paper { .. } => {
            let squares = Squares::choose(app, projection.scale);
            for part in parts {
                for pixel in part.pixels() {
                    squares.draw(layers, projection, pixel, part.ink);
                }
            }
        }
        Scale::Dots { marker, .. } => {
            let mut grid = DotGrid::new(projection, marker);
            parts.for_each(|part| grid.add(part));
            grid.draw(layers, app.options.color);
        }
    }
}

/// The way in which neighboring squares on graph paper are kept distinct.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Squares {
    /// Squares fill their tiles, apart from a seam that this glyph leaves in the last column. Those
    /// inside a fill are alternately bright and dim, like a checkerboard.
    Seamed(char),
    /// Squares have a gap of one column at the left and, if they have several rows, half a row at
    /// the top.
    Spaced,
    /// Like `Spaced`, but the gap at the top is a whole row, since ASCII has no half blocks.
    Ascii,
}

impl Squares {
    /// Chooses the style. Gaps would take too much of the smallest square, which is 2 × 1 cells, so
    /// that one has only a seam if color is available.
    fn choose(app: &App, scale: Scale) -> Self {
        match app.marker() {
            PixelMarker::Ascii => Self::Ascii,
            _ if !app.options.color || scale.has_gaps() => Self::Spaced,
            // Half blocks are the marker for the Linux console, which lacks the ⅞ block.
            PixelMarker::HalfBlock => Self::Seamed('▌'),
            _ => Self::Seamed('▉'),
        }
    }

    /// Draws one pixel's square. Returns `None` if the pixel is out of view.
    fn draw(
        self,
        layers: &mut Layers,
        projection: Projection,
        pixel: Point,
        ink: Ink,
    ) -> Option<()> {
        if ink == Ink::Shadow {
            layers.put(projection.middle_cell(pixel)?, glyph::SHADOW, theme::FAINT, Cover::Ink);
            return Some(());
        }
        let is_dark = (pixel.x + pixel.y) % 2 != 0 && ink == Ink::Body;
        let is_checkered = matches!(self, Self::Seamed(_));
        let style = if is_dark && is_checkered { ink.style().dim() } else { ink.style() };
        let tile = projection.tile_of(pixel)?;
        for cell in tile.positions() {
            match self.glyph(tile, cell) {
                Some('█') => layers.put(cell, '█', style, Cover::Solid(style)),
                Some(glyph) => layers.put(cell, glyph, style, Cover::Rim(style)),
                // An ASCII line looks as heavy as a pixel, so the gap is ink to keep lines out.
                None if self == Self::Ascii => layers.put(cell, ' ', theme::PLAIN, Cover::Ink),
                None => layers.put(cell, ' ', theme::PLAIN, Cover::Paper),
            }
        }
        Some(())
    }

    /// Returns the glyph for one cell of a pixel's tile, or `None` if the cell is in the gap.
    const fn glyph(self, tile: Rect, cell: Position) -> Option<char> {
        let is_top = cell.y == tile.y && tile.height > 1;
        match self {
            Self::Seamed(last) => Some(if cell.x + 1 == tile.right() { last } else { '█' }),
            _ if cell.x == tile.x => None,
            Self::Ascii if is_top => None,
            Self::Spaced if is_top => Some('▄'),
            _ if tile.height == 1 => Some(glyph::PIXEL),
            _ => Some('█'),
        }
    }
}
