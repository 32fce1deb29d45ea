//! The scale of a canvas: graph paper or a marker's dots, and how large a pixel is.

use ellipse_tui::Zoom;
use ratatui::layout::Size;

use crate::input::values::{MAX_MAGNIFICATION, MAX_REDUCTION};
use crate::style::marker::PixelMarker;

/// The magnifications that the zoom keys stop at, unless two of them look the same.
const MAGNIFICATION_STOPS: [u16; 11] = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, MAX_MAGNIFICATION];
/// A fitted view never makes a pixel taller than this many rows.
const TALLEST_FITTED_PIXEL: u16 = 8;

/// What a canvas draws pixels with.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// Graph paper where a pixel has at least two cells, and the marker's dots where it has fewer.
    PaperOr(PixelMarker),
    /// The marker's dots at every zoom.
    Only(PixelMarker),
}

/// What a [`Medium`] looks like at one zoom.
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

    /// On graph paper, a zoom that would split a cell between two pixels is rounded down.
    pub fn scale(self, zoom: Zoom) -> Scale {
        match self {
            Self::PaperOr(marker)
                if zoom.pixels() == 1 && zoom.dots() >= marker.dots_for_paper() =>
            {
                Scale::Paper { columns: 2 * (zoom.dots() / marker.dots_for_paper()) }
            }
            // Only braille has zooms between 1:1 and paper. 2 × 2 of its dots are a half block.
            Self::PaperOr(_) if zoom.dots() > 1 => {
                Scale::Dots { marker: PixelMarker::HalfBlock, zoom: Zoom::default() }
            }
            Self::PaperOr(marker) | Self::Only(marker) => Scale::Dots { marker, zoom },
        }
    }

    /// The zoom at which a pixel is this many rows tall.
    pub fn zoom_for_rows(self, rows: u16) -> Zoom {
        let dots_per_row = match self {
            Self::PaperOr(marker) => marker.dots_for_paper(),
            Self::Only(marker) => marker.dots_per_tile().height,
        };
        Zoom::magnify(rows.saturating_mul(dots_per_row))
    }

    /// The zooms from 1:1 up that a fitted view chooses from, the largest first.
    ///
    /// Half blocks are magnified only by an odd factor, since an even one leaves nothing but full
    /// blocks, which look like the marker `square`.
    pub fn fitted_magnifications(self) -> impl Iterator<Item = Zoom> {
        let is_offered = move |&dots: &u16| match self {
            Self::PaperOr(marker) => dots <= 2 || dots % marker.dots_for_paper() == 0,
            Self::Only(marker) => marker != PixelMarker::HalfBlock || dots % 2 == 1,
        };
        let largest = self.zoom_for_rows(TALLEST_FITTED_PIXEL).dots();
        (1..=largest).rev().filter(is_offered).map(Zoom::magnify)
    }
}

impl Scale {
    /// The width of a [tile](super::axis): a pixel on graph paper, and otherwise a character.
    pub const fn columns(self) -> u16 {
        match self {
            Self::Paper { columns } => columns,
            Self::Dots { marker, .. } => marker.cells_per_tile(),
        }
    }

    /// The height of a tile.
    pub const fn rows(self) -> u16 {
        match self {
            Self::Paper { columns } => columns / 2,
            Self::Dots { .. } => 1,
        }
    }

    /// Whether pixels are large enough to be drawn with a gap at their left and their top.
    pub const fn has_gaps(self) -> bool {
        matches!(self, Self::Paper { columns: 4.. })
    }

    pub const fn dots_per_tile(self) -> Size {
        match self {
            Self::Paper { .. } => Size::new(1, 1),
            Self::Dots { marker, .. } => marker.dots_per_tile(),
        }
    }

    /// The ratio of dots to pixels. A square of graph paper counts as one dot.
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

/// Every zoom that the keys stop at, the smallest picture first: …, 1:10, 1:5, 1:3, 1:2, 1:1, 2:1, …
pub fn zoom_stops() -> impl DoubleEndedIterator<Item = Zoom> {
    let decades = (0..10).rev().map(|power| 10_u32.pow(power));
    let pixels = decades.flat_map(|decade| [5, 3, 2, 1].map(|times| decade.saturating_mul(times)));
    let reductions = pixels.filter(|&pixels| pixels <= MAX_REDUCTION).map(Zoom::reduce);
    reductions.chain(MAGNIFICATION_STOPS.map(Zoom::magnify))
}

/// Whether `zoom` gives a larger picture than `other`.
pub fn is_larger(zoom: Zoom, other: Zoom) -> bool {
    zoom.dots() > other.dots() || zoom.pixels() < other.pixels()
}
