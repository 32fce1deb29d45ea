//! This draws the two lowest layers of a canvas: the paper, and the pixels on it.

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

/// How neighboring pixels on graph paper are told apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Squares {
    /// They fill their tiles in two tones, and end in this glyph.
    Checkered(char),
    /// A column and half a row are left between them.
    Spaced,
    /// A column and a whole row are left.
    Ascii,
}

impl Squares {
    /// Gaps take too much of the smallest square.
    fn choose(app: &App, scale: Scale) -> Self {
        match app.marker() {
            PixelMarker::Ascii => Self::Ascii,
            _ if !app.options.color || scale.has_gaps() => Self::Spaced,
            // The Linux console has no eighths of a block.
            PixelMarker::HalfBlock => Self::Checkered('█'),
            _ => Self::Checkered('▉'),
        }
    }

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
        let is_dark = (pixel.x + pixel.y) % 2 != 0 && matches!(ink, Ink::Body | Ink::Region(_));
        let is_checkered = matches!(self, Self::Checkered(_));
        let style = if is_dark && is_checkered { ink.style().dim() } else { ink.style() };
        let tile = projection.tile_of(pixel)?;
        for cell in tile.positions() {
            match self.glyph(tile, cell) {
                Some('█') => layers.put(cell, '█', style, Cover::Solid(style)),
                Some(glyph) => layers.put(cell, glyph, style, Cover::Rim(style)),
                // In ASCII a line is as heavy as a pixel, and would close the gap.
                None if self == Self::Ascii => layers.put(cell, ' ', theme::PLAIN, Cover::Ink),
                None => layers.put(cell, ' ', theme::PLAIN, Cover::Paper),
            }
        }
        Some(())
    }

    /// What a cell of a pixel's tile shows, unless it is in the gap.
    const fn glyph(self, tile: Rect, cell: Position) -> Option<char> {
        let is_top = cell.y == tile.y && tile.height > 1;
        match self {
            Self::Checkered(last) => Some(if cell.x + 1 == tile.right() { last } else { '█' }),
            _ if cell.x == tile.x => None,
            Self::Ascii if is_top => None,
            Self::Spaced if is_top => Some('▄'),
            _ if tile.height == 1 => Some(glyph::PIXEL),
            _ => Some('█'),
        }
    }
}
