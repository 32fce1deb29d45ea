//! A marker and a zoom come to a scale: graph paper where a pixel has room for a square, and else
//! the marker's dots.

use ellipse_tui::Zoom;
use ratatui::layout::Size;

use super::projection::Projection;
use crate::input::values::{MAX_MAGNIFICATION, MAX_REDUCTION};
use crate::style::marker::PixelMarker;

/// The widths of a pixel on graph paper that the zoom keys stop at, in columns.
const PAPER_STOPS: [u16; 12] = [2, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128];

/// What a marker and a zoom come to. No cell shows parts of two pixels on graph paper.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    /// Graph paper: a pixel is this many columns wide, and half as many rows tall.
    Paper { columns: u16 },
    /// A marker's dots, each of which covers this many pixels each way.
    Dots { marker: PixelMarker, pixels: u32 },
}

impl Scale {
    /// A zoom that would split cells between pixels is rounded down to one that does not.
    pub fn of(marker: PixelMarker, zoom: Zoom) -> Self {
        match (zoom.dots(), zoom.pixels()) {
            (dots, 1) if dots >= marker.dots_for_paper() => {
                Self::Paper { columns: 2 * (dots / marker.dots_for_paper()) }
            }
            // Only braille has a zoom between dots and paper, and 2 × 2 of its dots are a half
            // block.
            (2.., _) => Self::Dots { marker: PixelMarker::HalfBlock, pixels: 1 },
            (_, pixels) => Self::Dots { marker, pixels },
        }
    }

    /// The width of a tile: the least piece that is drawn, a pixel on paper and else a character.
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

    pub const fn pixels_per_dot(self) -> u32 {
        match self {
            Self::Paper { .. } => 1,
            Self::Dots { pixels, .. } => pixels,
        }
    }

    pub const fn is_paper(self) -> bool {
        matches!(self, Self::Paper { .. })
    }
}

/// The zoom that gives graph paper with pixels of this many columns, or the nearest below.
pub fn paper(marker: PixelMarker, columns: u16) -> Zoom {
    Zoom::magnify(columns * marker.dots_for_paper() / 2)
}

/// The next zoom up from the one of `projection` that the keys stop at.
pub fn zoomed_in(projection: Projection) -> Zoom {
    stops(projection).find(|&stop| order(stop) > order(projection.zoom)).unwrap_or(projection.zoom)
}

pub fn zoomed_out(projection: Projection) -> Zoom {
    let smaller = stops(projection).take_while(|&stop| order(stop) < order(projection.zoom));
    smaller.last().unwrap_or(projection.zoom)
}

/// The zooms that look different from the one of `projection`, the smallest picture first.
fn stops(projection: Projection) -> impl Iterator<Item = Zoom> {
    let marker = projection.space.marker;
    let papers = PAPER_STOPS.map(|columns| paper(marker, columns));
    let magnified = [Zoom::magnify(2)].into_iter().chain(papers);
    let magnified = magnified.filter(|stop| stop.dots() <= MAX_MAGNIFICATION);

    let all = reductions().chain(magnified).map(move |stop| projection.space.capped(stop));
    all.filter(move |&stop| Scale::of(marker, stop) != projection.scale)
}

/// From the greatest down through 1:20, 1:10, 1:5, 1:3 and 1:2, to 1:1.
fn reductions() -> impl Iterator<Item = Zoom> {
    let decades = (0..10).rev().map(|power| 10_u32.pow(power));
    let pixels = decades.flat_map(|decade| [5, 3, 2, 1].map(|times| decade.saturating_mul(times)));
    pixels.filter(|&pixels| pixels <= MAX_REDUCTION).map(Zoom::reduce)
}

/// Orders zooms as the pictures that they give.
fn order(zoom: Zoom) -> i64 {
    i64::from(zoom.dots()) - i64::from(zoom.pixels())
}
