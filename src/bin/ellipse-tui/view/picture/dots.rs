//! Pixels drawn as a marker's dots, such as braille (`⢀⡠⠔⠊⠁`) or half blocks (`▄▀`).
//!
//! One character holds several dots, which may come from different parts. A [`DotGrid`] therefore
//! collects all the dots first, and chooses the characters afterward.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};

use super::layers::{Cover, Layers};
use super::parts::{Ink, Part};
use super::reduced;
use crate::app::camera::projection::Projection;
use crate::style::marker::PixelMarker;
use crate::style::theme::{self, glyph};

/// The dots of one character of the marker.
#[derive(Debug, Default, Clone, Copy)]
struct Tile {
    /// A bit for each dot that is lit, in row-major order.
    pattern: u8,
    /// The bits of `pattern` that are lit by something other than a [shadow](Ink::Shadow).
    solid_pattern: u8,
    /// The ink that was painted last. Only half blocks can show two colors in a character: they use
    /// the first entry for the upper half and the second for the lower half.
    inks: [Option<Ink>; 2],
}

/// The dots of a whole picture.
pub struct DotGrid {
    projection: Projection,
    marker: PixelMarker,
    /// The tiles, in row-major order.
    tiles: Vec<Tile>,
}

impl DotGrid {
    pub fn new(projection: Projection, marker: PixelMarker) -> Self {
        let columns = usize::from(projection.across.tiling.tiles);
        let rows = usize::from(projection.down.tiling.tiles);
        Self { projection, marker, tiles: vec![Tile::default(); columns * rows] }
    }

    /// Lights the dots of `part`, which must already be clipped to the visible pixels.
    pub fn add(&mut self, part: Part) {
        let Projection { across, down, .. } = self.projection;
        if self.projection.zoom.pixels() > 1 {
            for dots in reduced::spans(part, self.projection) {
                self.light(dots.y, dots.left..dots.right + 1, part.ink);
            }
            return;
        }
        for span in part.spans() {
            let columns = across.dots_of(span.left).start..across.dots_of(span.right).end;
            for row in down.dots_of(-span.y) {
                self.light(row, columns.clone(), part.ink);
            }
        }
    }

    /// Lights a horizontal run of dots. `row` and `columns` count dots from the picture's top left.
    fn light(&mut self, row: i64, columns: Range<i64>, ink: Ink) -> Option<()> {
        let dots = self.marker.dots_per_tile();
        let (width, height) = (usize::from(dots.width), usize::from(dots.height));
        let row = usize::try_from(row).ok()?;
        let first_tile = row / height * usize::from(self.projection.across.tiling.tiles);
        let half = if self.marker == PixelMarker::HalfBlock { row % height } else { 0 };

        for column in usize::try_from(columns.start).ok()?..usize::try_from(columns.end).ok()? {
            let tile = self.tiles.get_mut(first_tile + column / width)?;
            let bit = 1 << (row % height * width + column % width);
            tile.pattern |= bit;
            if ink != Ink::Shadow {
                tile.solid_pattern |= bit;
            }
            tile.inks[half] = Some(ink);
        }
        Some(())
    }

    pub fn draw(&self, layers: &mut Layers, has_color: bool) {
        let area = self.projection.area;
        let width = self.marker.cells_per_tile();
        let is_tile_start = |cell: &Position| (cell.x - area.x).is_multiple_of(width);
        for (start, tile) in area.positions().filter(is_tile_start).zip(&self.tiles) {
            let (glyph, style, cover) = match *tile {
                Tile { pattern: 0, .. } => continue,
                _ if has_color => {
                    let (glyph, style) = self.colored(*tile);
                    (glyph, style, Cover::Ink)
                }
                // Without color, a shadow's dots would look like any others, so it gets a glyph.
                Tile { solid_pattern: 0, .. } => (glyph::SHADOW, theme::FAINT, Cover::Paper),
                _ => (self.marker.glyph(tile.solid_pattern), theme::PLAIN, Cover::Ink),
            };
            for cell in Rect::new(start.x, start.y, width, 1).positions() {
                layers.put(cell, glyph, style, cover);
            }
        }
    }

    /// Returns a tile's glyph and colors. A half block shows two colors by using the foreground for
    /// one half and the background for the other.
    fn colored(&self, tile: Tile) -> (char, Style) {
        let color = |ink: Ink| ink.style_among_dots().fg.unwrap_or(Color::Reset);
        let (glyph, fg, bg) = match tile.inks.map(|ink| ink.map(color)) {
            // The terminal's default text color cannot be a background, so swap the halves.
            [Some(upper), Some(Color::Reset)] if upper != Color::Reset => {
                ('▄', Some(Color::Reset), Some(upper))
            }
            [Some(upper), Some(lower)] if upper != lower => ('▀', Some(upper), Some(lower)),
            [upper, lower] => (self.marker.glyph(tile.pattern), upper.or(lower), None),
        };
        (glyph, Style { fg, bg, ..Style::new() })
    }
}
