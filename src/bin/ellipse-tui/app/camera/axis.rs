//! This maps pixels to cells along one direction. Cells are grouped into tiles, each of which shows
//! a fixed number of pixels.

use std::ops::{Range, RangeInclusive};

use crate::figure::true_curve::float;

/// Coordinates grow with the cells, so the axis that runs down the screen works on −y.
///
/// Where a dot covers several pixels, the dots are laid out from the ellipse's center, so that a
/// symmetric ellipse looks symmetric. An odd side cannot be cut into even dots that way. Then the
/// middle dot has one pixel fewer, and each pixel before the center counts as one place earlier.
#[derive(Debug, Clone, Copy)]
pub struct CellAxis {
    /// The first cell.
    start: u16,
    pub tiles: u16,
    cells_per_tile: u16,
    pub pixels_per_tile: i64,
    /// The first place in the first tile.
    first: i64,
    /// The center, if the pixels before it count as one place earlier.
    shifted_before: Option<i64>,
}

/// How a [`CellAxis`] is divided.
#[derive(Debug, Clone, Copy)]
pub struct Division {
    pub tiles: u16,
    pub cells_per_tile: u16,
    pub dots_per_tile: u16,
    pub pixels_per_dot: u32,
}

impl Division {
    /// The cells that all the tiles need.
    pub const fn cells(self) -> u16 {
        self.tiles * self.cells_per_tile
    }

    pub fn dots(self) -> i64 {
        i64::from(self.tiles) * i64::from(self.dots_per_tile)
    }
}

impl CellAxis {
    /// Puts the pixel `focus` in the dot number `dot`, for an ellipse that spans `extent`.
    pub fn new(
        start: u16,
        division: Division,
        extent: &RangeInclusive<i64>,
        focus: i64,
        dot: i64,
    ) -> Self {
        let Division { tiles, cells_per_tile, dots_per_tile, pixels_per_dot } = division;
        let size = i64::from(pixels_per_dot);
        let doubled_center = extent.start() + extent.end();
        let center = doubled_center.div_euclid(2);
        let has_odd_side = doubled_center % 2 == 0;

        // A dot begins at this pixel: an odd side has a middle dot, and an even one a middle
        // border.
        let edge = if has_odd_side { center - size / 2 } else { center + 1 };
        let first = edge + ((focus - edge).div_euclid(size) - dot) * size;
        Self {
            start,
            tiles,
            cells_per_tile,
            pixels_per_tile: size * i64::from(dots_per_tile),
            first,
            shifted_before: (has_odd_side && size % 2 == 0).then_some(center),
        }
    }

    /// How many places earlier a pixel counts: 1 or 0.
    fn shift(self, coordinate: i64) -> i64 {
        self.shifted_before.is_some_and(|center| coordinate < center).into()
    }

    /// The first and the last pixel of the tiles from `first` to `last`.
    pub fn pixels(self, first: i64, last: i64) -> (i64, i64) {
        let start = self.first + first * self.pixels_per_tile;
        let end = self.first + (last + 1) * self.pixels_per_tile - 1;
        (start + self.shift(start), end + self.shift(end))
    }

    pub fn visible(self) -> (i64, i64) {
        self.pixels(0, i64::from(self.tiles) - 1)
    }

    /// The tile that has a pixel. It may be out of view.
    pub fn tile_of(self, pixel: i64) -> i64 {
        (pixel - self.shift(pixel) - self.first).div_euclid(self.pixels_per_tile)
    }

    /// The tile that has a cell. It may be out of view.
    pub fn tile_at(self, cell: u16) -> i64 {
        (i64::from(cell) - i64::from(self.start)).div_euclid(self.cells_per_tile.into())
    }

    /// The first cell of a tile that is in view, or of the one after the last.
    const fn start_of(self, tile: u16) -> u16 {
        self.start + tile * self.cells_per_tile
    }

    /// The cells of all the tiles.
    pub fn cells(self) -> Range<u16> {
        self.start..self.start_of(self.tiles)
    }

    /// The cells of the tile that has a pixel, if it is in view.
    pub fn cells_of(self, pixel: i64) -> Option<Range<u16>> {
        let tile = u16::try_from(self.tile_of(pixel)).ok().filter(|&tile| tile < self.tiles)?;
        Some(self.start_of(tile)..self.start_of(tile + 1))
    }

    /// The cell of a pixel's tile that has its dot, its mark and its ruler's number.
    pub fn middle_cell(self, pixel: i64) -> Option<u16> {
        Some(self.cells_of(pixel)?.start + self.cells_per_tile / 2)
    }

    /// Where a coordinate lies, in cells with a fraction.
    pub fn position(self, coordinate: f64) -> f64 {
        let tiles = (coordinate + 0.5 - float(self.first)) / float(self.pixels_per_tile);
        f64::from(self.start) + tiles * f64::from(self.cells_per_tile)
    }

    /// The stretches that are evenly divided, each with the pixel that would begin the first tile.
    pub fn stretches(self) -> impl Iterator<Item = (RangeInclusive<i64>, i64)> + Clone {
        let (first, last) = self.visible();
        let center = self.shifted_before.unwrap_or(first);
        let before_center = (first..=last.min(center - 1), self.first + 1);
        let from_center = (first.max(center)..=last, self.first);
        [before_center, from_center].into_iter().filter(|(pixels, _)| !pixels.is_empty())
    }
}
