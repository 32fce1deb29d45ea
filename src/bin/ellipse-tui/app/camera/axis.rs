//! The mapping between pixels and terminal cells along one axis of a canvas.
//!
//! The mapping goes from cells to tiles, from tiles to dots, and from dots to pixels. A *tile* is
//! the smallest group of cells that is drawn as one: a character of the marker, or a whole square
//! of graph paper. A tile has one or more *dots*, which can be lit separately. The zoom then says
//! how many dots show a pixel, or how many pixels share a dot. For example, along the x axis:
//!
//! | scale                         | cells per tile | dots per tile | dots and pixels        |
//! |-------------------------------|----------------|---------------|------------------------|
//! | graph paper, 4 columns wide   | 4              | 1             | a dot is a pixel       |
//! | braille at 3:1                | 1              | 2             | 3 dots show a pixel    |
//! | braille at 1:7                | 1              | 2             | 7 pixels share a dot   |

use std::ops::{Range, RangeInclusive};

use ellipse_tui::Zoom;

use crate::cast::float;

/// The horizontal or the vertical mapping of a canvas.
///
/// An axis expects coordinates to increase with the cell's number. Rows are numbered downward while
/// y grows upward, so the vertical axis is given −y.
///
/// When several pixels share a dot, the dots are laid out from the ellipse's center, so that a
/// symmetric ellipse looks symmetric. If the ellipse has a middle pixel and a dot has an even
/// number of pixels, that pixel cannot be in the middle of a dot. The middle dot then gets one
/// pixel fewer: at 1:4, the dots are …, −5 to −2, −1 to 1, 2 to 5, …
#[derive(Debug, Clone, Copy)]
pub struct CellAxis {
    first_cell: u16,
    pub tiling: Tiling,
    /// The first pixel of the first dot, before the correction for a short middle dot.
    first_pixel: i64,
    /// The ellipse's middle pixel, if the dot that contains it is one pixel short.
    short_dot_at: Option<i64>,
}

/// The division of a [`CellAxis`] into tiles, dots and pixels.
#[derive(Debug, Clone, Copy)]
pub struct Tiling {
    pub tiles: u16,
    cells_per_tile: u16,
    pub dots_per_tile: i64,
    /// The magnification, which is 1 in a reduced view.
    pub dots_per_pixel: i64,
    /// The reduction, which is 1 in a magnified view.
    pub pixels_per_dot: i64,
}

impl Tiling {
    /// Divides at most `cells` cells into tiles. Cells at the end that would show only part of a
    /// pixel are left unused.
    pub fn new(cells: u16, cells_per_tile: u16, dots_per_tile: u16, zoom: Zoom) -> Self {
        let all_dots = u32::from(cells / cells_per_tile) * u32::from(dots_per_tile);
        let used_dots = all_dots - all_dots % u32::from(zoom.dots());
        Self {
            tiles: used_dots.div_ceil(dots_per_tile.into()).try_into().unwrap_or(0),
            cells_per_tile,
            dots_per_tile: dots_per_tile.into(),
            dots_per_pixel: zoom.dots().into(),
            pixels_per_dot: zoom.pixels().into(),
        }
    }

    pub const fn cells(self) -> u16 {
        self.tiles * self.cells_per_tile
    }

    /// Returns the number of positions that can be told apart along the axis. A position is a whole
    /// pixel in a magnified view, and a dot in a reduced one.
    pub fn positions(self) -> i64 {
        i64::from(self.tiles) * self.dots_per_tile / self.dots_per_pixel
    }

    /// Converts a number of dots to a number of pixels, rounding down.
    const fn pixels_in(self, dots: i64) -> i64 {
        (dots * self.pixels_per_dot).div_euclid(self.dots_per_pixel)
    }
}

impl CellAxis {
    /// Returns the mapping that starts at `first_cell` and shows the pixel `focus` at the
    /// [position](Tiling::positions) `focus_position`. `extent` is the range of pixels that the
    /// ellipse spans along this axis.
    pub fn new(
        first_cell: u16,
        tiling: Tiling,
        extent: &RangeInclusive<i64>,
        focus: i64,
        focus_position: i64,
    ) -> Self {
        let dot_size = tiling.pixels_per_dot;
        let doubled_center = extent.start() + extent.end();
        let center = doubled_center.div_euclid(2);
        let has_middle_pixel = doubled_center % 2 == 0;

        // For symmetry, a middle pixel goes in the middle of a dot. If the ellipse has none, its
        // center lies between two pixels, and goes on the border between two dots.
        let dot_start = if has_middle_pixel { center - dot_size / 2 } else { center + 1 };
        let first_dot = (focus - dot_start).div_euclid(dot_size) - focus_position;
        Self {
            first_cell,
            tiling,
            first_pixel: dot_start + first_dot * dot_size,
            short_dot_at: (has_middle_pixel && dot_size % 2 == 0).then_some(center),
        }
    }

    /// Returns the correction for a short middle dot: 1 for a pixel before the ellipse's center, and
    /// otherwise 0. If no dot is short, it is always 0.
    ///
    /// For example, at 1:4 evenly spaced dots would start at −6, −2, 2 and 6. With the correction
    /// they start at −5, −1, 2 and 6.
    fn short_dot_shift(self, pixel: i64) -> i64 {
        self.short_dot_at.is_some_and(|center| pixel < center).into()
    }

    /// Returns the first pixel that a dot shows. Dots are numbered from 0 at the first cell.
    pub fn first_pixel_of(self, dot: i64) -> i64 {
        let pixel = self.first_pixel + self.tiling.pixels_in(dot);
        pixel + self.short_dot_shift(pixel)
    }

    /// Returns the last pixel that a dot shows.
    fn last_pixel_of(self, dot: i64) -> i64 {
        (self.first_pixel_of(dot + 1) - 1).max(self.first_pixel_of(dot))
    }

    /// Returns the dots that show a pixel, even if they are out of view.
    pub fn dots_of(self, pixel: i64) -> Range<i64> {
        let Tiling { dots_per_pixel, pixels_per_dot, .. } = self.tiling;
        let offset = pixel - self.short_dot_shift(pixel) - self.first_pixel;
        let first = offset.div_euclid(pixels_per_dot) * dots_per_pixel;
        first..first + dots_per_pixel
    }

    /// Returns the first and the last pixel in view.
    pub fn visible(self) -> (i64, i64) {
        let dots = self.tiling.positions() * self.tiling.dots_per_pixel;
        (self.first_pixel_of(0), self.first_pixel_of(dots) - 1)
    }

    /// Returns the first and the last pixel that a cell shows. The cell must be in view.
    pub fn pixels_at(self, cell: u16) -> (i64, i64) {
        let first_dot = self.first_dot_at(cell);
        let last = self.last_pixel_of(first_dot + self.tiling.dots_per_tile - 1);
        (self.first_pixel_of(first_dot), last.min(self.visible().1))
    }

    /// Returns the index of the tile that contains a cell, even if that tile is out of view.
    pub fn tile_at(self, cell: u16) -> i64 {
        (i64::from(cell) - i64::from(self.first_cell)).div_euclid(self.tiling.cells_per_tile.into())
    }

    fn first_dot_at(self, cell: u16) -> i64 {
        self.tile_at(cell) * self.tiling.dots_per_tile
    }

    /// Returns the cells that the tiles cover.
    pub const fn cells(self) -> Range<u16> {
        self.first_cell..self.first_cell + self.tiling.cells()
    }

    /// Returns the cells of the tile that contains a dot, or `None` if the tile is out of view.
    pub fn cells_of_dot(self, dot: i64) -> Option<Range<u16>> {
        let Tiling { tiles, cells_per_tile, dots_per_tile, .. } = self.tiling;
        let tile =
            u16::try_from(dot.div_euclid(dots_per_tile)).ok().filter(|&tile| tile < tiles)?;
        let start = self.first_cell + tile * cells_per_tile;
        Some(start..start + cells_per_tile)
    }

    /// Returns the cells that show a pixel, or `None` if the pixel is out of view.
    pub fn cells_of(self, pixel: i64) -> Option<Range<u16>> {
        let dots = self.dots_of(pixel);
        Some(self.cells_of_dot(dots.start)?.start..self.cells_of_dot(dots.end - 1)?.end)
    }

    /// Returns the cell in the middle of a pixel, or `None` if the pixel is out of view. Marks on
    /// the pixel and its number on the ruler line up with this cell.
    pub fn middle_cell(self, pixel: i64) -> Option<u16> {
        self.cells_of(pixel)?;
        let middle_dot = self.dots_of(pixel).start + self.tiling.dots_per_pixel / 2;
        Some(self.cells_of_dot(middle_dot)?.start + self.tiling.cells_per_tile / 2)
    }

    /// Converts a real coordinate to a screen position in fractional cells. The pixel n covers the
    /// coordinates from n − ½ to n + ½.
    pub fn position(self, coordinate: f64) -> f64 {
        let Tiling { cells_per_tile, dots_per_tile, dots_per_pixel, pixels_per_dot, .. } =
            self.tiling;
        let pixels = coordinate + 0.5 - float(self.first_pixel);
        let tiles = pixels * float(dots_per_pixel) / float(pixels_per_dot * dots_per_tile);
        f64::from(self.first_cell) + tiles * f64::from(cells_per_tile)
    }

    /// Returns the signed distance from one cell to another, in pixels.
    pub fn distance(self, from: u16, to: u16) -> i64 {
        let pixels_before = |cell| self.tiling.pixels_in(self.first_dot_at(cell));
        pixels_before(to) - pixels_before(from)
    }

    /// Returns how many pixels the picture must be panned by for `cell` to show `pixel`.
    pub fn distance_to_cell(self, pixel: i64, cell: u16) -> i64 {
        let pixels_before = |dot| self.tiling.pixels_in(dot);
        pixels_before(self.first_dot_at(cell)) - pixels_before(self.dots_of(pixel).start)
    }
}
