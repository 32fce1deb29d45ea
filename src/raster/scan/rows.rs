//! This gives the rows of any ellipse in a window. It is the one route to spans, points and the
//! widget's dots.

use super::band::{Band, Columns, Run};
use super::sector::Sector;
use super::tilted::Tilted;
use super::upright::Upright;
use crate::raster::math::lattice::Border;
use crate::raster::{Ellipse, Window};

/// Up to this many rows are quicker to look at one by one than to rule out together.
const LINEAR_SEARCH_ROWS: i64 = 64;

#[derive(Debug, Clone)]
#[expect(clippy::large_enum_variant, reason = "nothing here may allocate")]
enum RowFinder {
    Upright(Upright),
    Tilted(Tilted),
}

#[derive(Debug, Clone)]
pub(crate) struct RowScanner {
    /// The part of the window that is in the ellipse's box.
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

    /// The rows of an upright ellipse, before any clipping or arc.
    #[inline(always)]
    pub fn upright(&self) -> Option<Upright> {
        match &self.finder {
            RowFinder::Upright(upright) => Some(upright.clone()),
            RowFinder::Tilted(_) => None,
        }
    }

    /// The columns that have a pixel on any of these rows. Many rows cost as little as one.
    #[inline(always)]
    pub fn band(&mut self, bottom: i64, top: i64) -> Band {
        let columns = match &mut self.finder {
            RowFinder::Upright(upright) => upright.columns(bottom, top),
            RowFinder::Tilted(tilted) => tilted.columns(bottom, top),
        };
        Band { bottom, top, columns }
    }

    /// Folds the runs of a band that are in the window and in the arc, from the left. Where an arc
    /// ends in a band of several rows, they may have columns to spare.
    #[inline(always)]
    pub fn fold_runs<B>(&self, band: Band, init: B, mut f: impl FnMut(B, Run) -> B) -> B {
        let in_window = Run::new(self.window.left(), self.window.right());
        let whole = band.columns.whole.intersection(in_window);
        let columns = Columns { whole, ..band.columns };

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

    /// Whether the arc has some of the band's columns on some of its rows, but not on all.
    #[cfg(feature = "widget")]
    #[inline]
    pub fn has_end_of_arc(&self, Band { bottom, top, columns }: Band) -> bool {
        self.sector.is_some_and(|sector| sector.varies_by_row(columns.runs(), bottom, top))
    }

    /// The first row from `y` down that has a pixel, or one below the window.
    ///
    /// A tall window may hold a billion empty rows. They are passed in strides, which double while
    /// they are sure to be empty, and halve when they are not.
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

    /// This is exact for one row, and for any number of rows of a whole ellipse.
    fn has_runs(&mut self, bottom: i64, top: i64) -> bool {
        let band = self.band(bottom, top);
        self.fold_runs(band, false, |_, _| true)
    }

    /// An arc's end may run along a thin curve, or along its other end, and catch a pixel only once
    /// in a long while. Any band there has runs, so it takes a finer test to pass one.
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
