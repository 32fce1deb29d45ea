//! The row scanner, which finds the runs of any ellipse within a window.
//!
//! Spans, points and the widget's dots all come from [`RowScanner`].

use super::band::{Band, BandColumns, Run};
use super::sector::Sector;
use super::tilted::Tilted;
use super::upright::Upright;
use crate::raster::math::lattice::Border;
use crate::raster::{Ellipse, Window};

/// When searching for a row with pixels, up to this many rows are faster to test one by one than to
/// rule out together.
const LINEAR_SEARCH_ROWS: i64 = 64;

/// The source of unclipped rows for each kind of ellipse.
#[derive(Debug, Clone)]
#[expect(clippy::large_enum_variant, reason = "nothing here may allocate")]
enum RowFinder {
    Upright(Upright),
    Tilted(Tilted),
}

/// Finds the rows of one ellipse, and clips them to a window and to the ellipse's arc.
#[derive(Debug, Clone)]
pub(crate) struct RowScanner {
    /// The part of the caller's window that is in the ellipse's bounding box.
    pub window: Window,
    finder: RowFinder,
    sector: Option<Sector>,
}

impl RowScanner {
    /// Returns `None` if the window misses the ellipse's box.
    #[inline(always)]
    pub fn new(ellipse: Ellipse, window: Window) -> Option<Self> {
        let window = window.intersection(ellipse.bounds())?;
        let finder = match ellipse.conic() {
            Some(conic) => RowFinder::Tilted(Tilted::new(ellipse, conic)),
            None => RowFinder::Upright(Upright::new(ellipse, window)),
        };
        Some(Self { window, finder, sector: ellipse.sector() })
    }

    /// Returns a copy of the source of unclipped rows, or `None` if the ellipse is oblique.
    #[inline(always)]
    pub fn upright(&self) -> Option<Upright> {
        match &self.finder {
            RowFinder::Upright(upright) => Some(upright.clone()),
            RowFinder::Tilted(_) => None,
        }
    }

    /// Returns the columns that have a pixel on any row from `bottom` to `top`, before clipping.
    /// The rows in between are not visited, so the cost does not grow with their number.
    #[inline(always)]
    pub fn band(&mut self, bottom: i64, top: i64) -> Band {
        let columns = match &mut self.finder {
            RowFinder::Upright(upright) => upright.columns(bottom, top),
            RowFinder::Tilted(tilted) => tilted.columns(bottom, top),
        };
        Band { bottom, top, columns }
    }

    /// Clips `band` to the window and the arc, and folds its non-empty runs from left to right.
    ///
    /// The runs are exact for one row. If the edge of an arc crosses a band of several rows, they
    /// may include extra columns.
    #[inline(always)]
    pub fn fold_runs<B>(&self, band: Band, init: B, mut f: impl FnMut(B, Run) -> B) -> B {
        let in_window = Run::new(self.window.left(), self.window.right());
        let whole = band.columns.whole.intersection(in_window);
        let columns = BandColumns { whole, ..band.columns };

        match &self.sector {
            None if columns.is_solid() => fold_unless_empty(init, whole, &mut f),
            None => {
                let [left, right] = columns.runs();
                let sum = fold_unless_empty(init, left, &mut f);
                fold_unless_empty(sum, right, &mut f)
            }
            Some(sector) => {
                let runs = sector.clip(columns.runs(), band.bottom, band.top);
                runs.into_iter().fold(init, |sum, run| fold_unless_empty(sum, run, &mut f))
            }
        }
    }

    /// Returns whether an end of the arc may cross the band, so that the arc keeps different
    /// columns on different rows.
    #[cfg(feature = "widget")]
    #[inline]
    pub fn has_end_of_arc(&self, Band { bottom, top, columns }: Band) -> bool {
        self.sector.is_some_and(|sector| sector.varies_by_row(columns.runs(), bottom, top))
    }

    /// Returns the highest row at or below `y` that has a pixel, or the row just below the window
    /// if there is none.
    ///
    /// A tall window may hold a billion empty rows, such as those below a short arc at the top of a
    /// huge circle. So this is an exponential search: the stride doubles after each range of rows
    /// that is certainly empty, and halves when a range may have a pixel.
    #[inline(never)]
    pub fn next_row_with_pixels(&mut self, mut y: i64) -> i64 {
        let mut stride = LINEAR_SEARCH_ROWS;
        while y >= self.window.bottom() {
            let bottom = (y + 1 - stride).max(self.window.bottom());
            if y - bottom < LINEAR_SEARCH_ROWS {
                if let Some(row) = (bottom..=y).rev().find(|&row| self.has_runs(row, row)) {
                    return row;
                }
            } else if self.has_runs(bottom, y) && self.arc_may_meet_the_curve(bottom, y) {
                stride /= 2;
                continue;
            }
            y = bottom - 1;
            stride *= 2;
        }
        y
    }

    /// Returns whether the rows from `bottom` to `top` may have a pixel. The answer is exact for
    /// one row, and for any number of rows if there is no arc.
    fn has_runs(&mut self, bottom: i64, top: i64) -> bool {
        let band = self.band(bottom, top);
        self.fold_runs(band, false, |_, _| true)
    }

    /// Returns `false` only if the arc has no pixel on the rows from `bottom` to `top`.
    ///
    /// This test is slower than [`has_runs`](Self::has_runs), but rules out more. Take the slice
    /// from 45.00000001° to 45.00000002° of a huge disc. It passes between the pixel centers for
    /// millions of rows, yet it crosses many columns in every tall band, so `has_runs` is always
    /// true. The same happens where an arc's end runs along a thin tilted ellipse.
    fn arc_may_meet_the_curve(&self, bottom: i64, top: i64) -> bool {
        let Some(sector) = &self.sector else { return true };
        let may_meet = |lane| sector.may_have_pixel_in(lane, bottom, top);
        match &self.finder {
            RowFinder::Upright(_) => may_meet([Border::Open; 2]),
            RowFinder::Tilted(tilted) => tilted.lanes(bottom, top).into_iter().any(may_meet),
        }
    }
}

#[inline(always)]
fn fold_unless_empty<B>(sum: B, run: Run, f: &mut impl FnMut(B, Run) -> B) -> B {
    if run.is_empty() { sum } else { f(sum, run) }
}
