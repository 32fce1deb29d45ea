//! The appearance of a pixel at each zoom: a square of graph paper, or some of a marker's dots.
//!
//! A [`Zoom`] is only a ratio of dots to pixels. A [`Medium`] turns that ratio into a [`Scale`],
//! which says what is really drawn. For example, `Medium::PaperOr` with the braille marker gives:
//!
//! | zoom          | scale                                    |
//! |---------------|------------------------------------------|
//! | 1:1 and below | braille dots                             |
//! | 2:1 and 3:1   | one half block for each pixel            |
//! | 4:1 to 7:1    | graph paper, 2 × 1 cells for each pixel  |
//! | 8:1 to 11:1   | graph paper, 4 × 2 cells for each pixel  |

use ellipse_tui::Zoom;
use ratatui::layout::Size;

use crate::input::values::{MAX_MAGNIFICATION, MAX_REDUCTION};
use crate::style::marker::PixelMarker;

/// The magnifications that the zoom keys stop at. A key skips a stop that would look no different.
const MAGNIFICATION_STOPS: [u16; 11] = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, MAX_MAGNIFICATION];
/// The greatest height of a pixel in a fitted view, in rows.
const TALLEST_FITTED_PIXEL: u16 = 8;

/// The means by which a canvas draws pixels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// Graph paper at zooms that give a pixel at least two cells, and dots at smaller zooms.
    PaperOr(PixelMarker),
    /// The marker's dots at every zoom.
    Only(PixelMarker),
}

/// The appearance of a [`Medium`] at one zoom. Two zooms with equal scales look the same.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    /// Graph paper: a pixel is this many columns wide, and half as many rows tall.
    Paper { columns: u16 },
    /// A marker's dots.
    Dots { marker: PixelMarker, zoom: Zoom },
}

impl Medium {
    pub const fn marker(self) -> PixelMarker {
        match self {
            Self::PaperOr(marker) | Self::Only(marker) => marker,
        }
    }

    /// Returns what is drawn at `zoom`. On graph paper a pixel has a whole number of rows, so a
    /// zoom between two sizes of square is rounded down.
    pub fn scale(self, zoom: Zoom) -> Scale {
        match self {
            Self::PaperOr(marker)
                if zoom.pixels() == 1 && zoom.dots() >= marker.dots_for_paper() =>
            {
                Scale::Paper { columns: 2 * (zoom.dots() / marker.dots_for_paper()) }
            }
            // Only braille has zooms between 1:1 and graph paper. A pixel of 2 × 2 braille dots is
            // the size of a half block, so a half block is drawn instead.
            Self::PaperOr(_) if zoom.dots() > 1 => {
                Scale::Dots { marker: PixelMarker::HalfBlock, zoom: Zoom::default() }
            }
            Self::PaperOr(marker) | Self::Only(marker) => Scale::Dots { marker, zoom },
        }
    }

    /// Returns the zoom at which a pixel is `rows` rows tall.
    pub fn zoom_for_rows(self, rows: u16) -> Zoom {
        let dots_per_row = match self {
            Self::PaperOr(marker) => marker.dots_for_paper(),
            Self::Only(marker) => marker.dots_per_tile().height,
        };
        Zoom::magnify(rows.saturating_mul(dots_per_row))
    }

    /// Returns the magnifications that a fitted view chooses from, from the largest down to 1:1.
    ///
    /// Braille skips the factors at which a pixel would end in the middle of a cell, because a cell
    /// has only one color. Half blocks are magnified only by an odd factor, since an even one leaves
    /// nothing but full blocks, which look like the marker `square`.
    pub fn fitted_magnifications(self) -> impl Iterator<Item = Zoom> {
        let is_offered = move |&dots: &u16| match self {
            Self::Only(PixelMarker::HalfBlock) => dots % 2 == 1,
            Self::Only(PixelMarker::Cell) => true,
            Self::PaperOr(marker) | Self::Only(marker) => {
                dots <= 2 || dots % marker.dots_for_paper() == 0
            }
        };
        let largest = self.zoom_for_rows(TALLEST_FITTED_PIXEL).dots();
        (1..=largest).rev().filter(is_offered).map(Zoom::magnify)
    }
}

impl Scale {
    /// Returns the width of a tile in cells. A tile is the smallest group of cells that is drawn as
    /// one: a pixel's square on graph paper, and otherwise one character of the marker.
    pub const fn columns(self) -> u16 {
        match self {
            Self::Paper { columns } => columns,
            Self::Dots { marker, .. } => marker.cells_per_tile(),
        }
    }

    /// Returns the height of a tile in cells.
    pub const fn rows(self) -> u16 {
        match self {
            Self::Paper { columns } => columns / 2,
            Self::Dots { .. } => 1,
        }
    }

    /// Returns whether pixels are large enough to be drawn with a gap at their left and their top.
    pub const fn has_gaps(self) -> bool {
        matches!(self, Self::Paper { columns: 4.. })
    }

    pub const fn dots_per_tile(self) -> Size {
        match self {
            Self::Paper { .. } => Size::new(1, 1),
            Self::Dots { marker, .. } => marker.dots_per_tile(),
        }
    }

    /// Returns the ratio of dots to pixels. A square of graph paper counts as one dot.
    pub fn dot_zoom(self) -> Zoom {
        match self {
            Self::Paper { .. } => Zoom::default(),
            Self::Dots { zoom, .. } => zoom,
        }
    }

    pub const fn is_paper(self) -> bool {
        matches!(self, Self::Paper { .. })
    }
}

/// Returns every zoom that the zoom keys stop at, from the smallest picture to the largest:
/// …, 1:20, 1:10, 1:5, 1:3, 1:2, 1:1, 2:1, 3:1, …
pub fn zoom_stops() -> impl DoubleEndedIterator<Item = Zoom> {
    let decades = (0..10).rev().map(|power| 10_u32.pow(power));
    let pixels = decades.flat_map(|decade| [5, 3, 2, 1].map(|times| decade.saturating_mul(times)));
    let reductions = pixels.filter(|&pixels| pixels <= MAX_REDUCTION).map(Zoom::reduce);
    reductions.chain(MAGNIFICATION_STOPS.map(Zoom::magnify))
}

/// Returns whether `zoom` gives a larger picture than `other`.
pub fn is_larger(zoom: Zoom, other: Zoom) -> bool {
    zoom.dots() > other.dots() || zoom.pixels() < other.pixels()
}
