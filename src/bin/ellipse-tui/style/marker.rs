//! Markers: the five ways to draw pixels with a terminal's characters.
//!
//! A *cell* is one character position of the terminal. A *dot* is the smallest mark that a marker
//! can turn on or off. A *tile* is the block of dots that one glyph draws: 2 × 4 dots for braille,
//! for example. A tile takes one cell, or two if its glyph is repeated to make a square.

use std::fmt;

use clap::ValueEnum;
use ellipse_tui::{Ellipse, EllipseWidget};
use ratatui::layout::Size;
use ratatui::symbols;

use super::text::{Alphabet, name_of};

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum PixelMarker {
    /// 2 × 4 pixels in a cell
    #[default]
    Braille,
    /// 1 × 2 pixels in a cell
    HalfBlock,
    /// Two cells for a pixel
    Square,
    /// One cell for a pixel
    Cell,
    /// Like square, and nothing but ASCII
    Ascii,
}

impl PixelMarker {
    /// Returns the choice that follows `choice` in the app's cycle. `None` means automatic.
    pub const fn after(choice: Option<Self>) -> Option<Self> {
        match choice {
            None => Some(Self::Braille),
            Some(Self::Braille) => Some(Self::HalfBlock),
            Some(Self::HalfBlock) => Some(Self::Square),
            Some(Self::Square) => Some(Self::Cell),
            Some(Self::Cell) => Some(Self::Ascii),
            Some(Self::Ascii) => None,
        }
    }

    pub const fn alphabet(self) -> Alphabet {
        if matches!(self, Self::Ascii) { Alphabet::Ascii } else { Alphabet::Unicode }
    }

    pub fn widget(self, ellipse: Ellipse) -> EllipseWidget {
        let glyphs = match self {
            Self::Braille => symbols::Marker::Braille,
            Self::HalfBlock => symbols::Marker::HalfBlock,
            Self::Square | Self::Cell => symbols::Marker::Block,
            Self::Ascii => symbols::Marker::Custom('#'),
        };
        EllipseWidget::new(ellipse).marker(glyphs).double_width(self.cells_per_tile() == 2)
    }

    /// Returns the character for a tile whose dots are the bits of `pattern`, in row-major order.
    pub const fn glyph(self, pattern: u8) -> char {
        match self {
            _ if pattern == 0 => ' ',
            Self::Braille => symbols::braille::BRAILLE[pattern as usize],
            Self::HalfBlock => ['▀', '▄', '█'][pattern as usize - 1],
            Self::Square | Self::Cell => '█',
            Self::Ascii => '#',
        }
    }

    /// Returns a tile's width and height in dots.
    pub const fn dots_per_tile(self) -> Size {
        match self {
            Self::Braille => Size::new(2, 4),
            Self::HalfBlock => Size::new(1, 2),
            Self::Square | Self::Cell | Self::Ascii => Size::new(1, 1),
        }
    }

    pub const fn cells_per_tile(self) -> u16 {
        if matches!(self, Self::Square | Self::Ascii) { 2 } else { 1 }
    }

    /// Returns the zoom, in dots per pixel, at which a pixel becomes two cells wide. From that zoom
    /// on, the app can draw the pixels on graph paper.
    pub const fn dots_for_paper(self) -> u16 {
        match self {
            Self::Braille => 4,
            Self::HalfBlock | Self::Cell => 2,
            Self::Square | Self::Ascii => 1,
        }
    }
}

impl fmt::Display for PixelMarker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&name_of(self))
    }
}
