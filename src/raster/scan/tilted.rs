//! The rows of a tilted ellipse, by the exact rule.
//!
//! The exact rule draws the nearest pixel wherever the curve crosses a row or a column of pixel
//! centers. A row's pixels follow from three horizontal [`chords`] of the curve: along the row's
//! lower border, through its middle, and along its upper border. [`Outline::row`] combines them,
//! and docs/algorithm.md explains why that is enough.
//!
//! As in [`Conic`], u and v are x and y in half pixels from the true center. Pixel centers are 2
//! apart, and the borders of the row v are the lines v − 1 and v + 1. [`Tilted`] converts between
//! these coordinates and the pixels of the grid.

mod chords;
pub(crate) mod conic;
mod lanes;

use self::chords::{ChordFinder, Chords};
use self::conic::Conic;
use super::band::{BandColumns, Body, Run};
use crate::raster::math::lattice::Border;
use crate::raster::{Ellipse, Point};

/// The number of rows whose chords are computed together and cached.
const BATCH_ROWS: i64 = 9;
/// The number of chords in a batch. Adjacent rows share a border, so 9 rows need 19 lines. That is
/// rounded up to a multiple of 4 for SIMD.
const BATCH_LINES: usize = 20;

/// Finds the rows of one curve's outline. All of its rows are v values, and all columns u values.
#[derive(Debug, Clone)]
struct Outline {
    finder: ChordFinder,
    /// 1 if the center is between two columns, so that pixel centers have odd u, and otherwise 0.
    odd: i32,
    /// The u of the last column that meets the curve, and the v of the curve's rightmost point.
    rightmost: Point,
    /// The chords of the most recent batch of rows.
    batch: Chords<BATCH_LINES>,
}

impl Outline {
    #[inline(always)]
    fn new(conic: Conic, odd: i64) -> Self {
        Self {
            finder: ChordFinder::new(conic),
            odd: (odd == 1).into(),
            rightmost: Point::new(last_pixel_up_to(conic.right, odd), conic.v_of_rightmost()),
            batch: Chords::NONE,
        }
    }

    /// Returns the columns of the rows from `bottom` to `top`. The usual request is for a single
    /// row whose three chords are already in the batch.
    #[inline(always)]
    fn columns(&mut self, bottom: i64, top: i64) -> BandColumns {
        match usize::try_from(top - 1 - self.batch.first) {
            Ok(lower) if bottom == top && lower < BATCH_LINES - 3 => {
                self.row(top, [lower, lower + 1, lower + 2].map(|line| self.batch.get(line)))
            }
            _ => self.uncached_columns(bottom, top),
        }
    }

    /// Handles the requests that the batch cannot answer: several rows, or a row of another batch.
    #[inline(never)]
    fn uncached_columns(&mut self, bottom: i64, top: i64) -> BandColumns {
        if bottom < top {
            return self.merged_rows(bottom, top);
        }
        // Batches start at fixed multiples of `BATCH_ROWS`, not at the requested row, so that they
        // are equally useful to a caller that moves up and to one that moves down.
        let rows_below = (top >> 1).rem_euclid(BATCH_ROWS);
        self.finder.find_chords(&mut self.batch, top - 1 - 2 * rows_below, self.odd);
        self.columns(top, top)
    }

    /// Returns the columns of the row `v`, without using or replacing the batch.
    #[inline(never)]
    fn unbatched_row(&self, v: i64) -> BandColumns {
        let mut chords = Chords::<3>::NONE;
        self.finder.find_chords(&mut chords, v - 1, self.odd);
        self.row(v, [0, 1, 2].map(|index| chords.get(index)))
    }

    /// Returns the columns of the row `v`, given its three chords.
    ///
    /// `lower` and `upper` are the columns that are inside the curve on the row's two borders. The
    /// ends of `middle` are the outermost midpoints between pixels that are inside the curve.
    #[inline(always)]
    fn row(&self, v: i64, [lower, middle, upper]: [Run; 3]) -> BandColumns {
        // The curve is convex, so within this row it meets no column beyond the two border chords,
        // unless the row holds its rightmost point or, opposite that, its leftmost point.
        let mut met = lower.hull(upper);
        let Point { x: last_column, y: rightmost_v } = self.rightmost;
        if (0..=1).contains(&(v - rightmost_v)) {
            met.right = last_column;
        }
        if (0..=1).contains(&(-v - rightmost_v)) {
            met.left = -last_column;
        }
        // A column that is inside on both borders does not cross the curve in this row.
        let inside = lower.intersection(upper);

        // Add the two pixels nearest to where the row itself crosses the curve. Each is half a
        // pixel beyond an end of the middle chord.
        BandColumns {
            whole: met.hull(Run::new(middle.left - 1, middle.right + 1)),
            hollow: inside.intersection(Run::new(middle.left + 1, middle.right - 1)),
        }
    }

    /// Returns the columns of several rows together, from at most six of them.
    ///
    /// Each side of the curve moves in one direction until the rightmost or leftmost point, and
    /// then back. So the extremes are on the first row, the last row, or a row next to one of those
    /// points.
    fn merged_rows(&self, bottom: i64, top: i64) -> BandColumns {
        let below = last_pixel_up_to(self.rightmost.y, top);
        let extreme_rows = [below, below + 2, -below, -below - 2];
        let extreme_rows = extreme_rows.into_iter().filter(|v| (bottom..top).contains(v));

        let mut all = self.unbatched_row(top);
        for row in extreme_rows.chain([bottom]).map(|v| self.unbatched_row(v)) {
            all.whole = all.whole.hull(row.whole);
            all.hollow = all.hollow.intersection(row.hollow);
        }
        all
    }
}

/// Returns the greatest u or v of a pixel center that is at most `limit`. Pixel centers have the
/// same parity as `odd`.
const fn last_pixel_up_to(limit: i64, odd: i64) -> i64 {
    limit - ((limit + odd) & 1)
}

/// Returns the v of the outline's top row. `odd.x` is 1 if the center is between two columns, and
/// `odd.y` is 1 if it is between two rows.
pub(crate) fn top_row(conic: Conic, odd: Point) -> i64 {
    let last_crossed_row = last_pixel_up_to(conic.top, odd.y);
    // The curve does not reach the middle of the next row up. That row still has pixels if the
    // curve enters its lower half and crosses a column there.
    let above = last_crossed_row + 2;
    if last_crossed_row < conic.top
        && !Outline::new(conic, odd.x).unbatched_row(above).whole.is_empty()
    {
        above
    } else {
        last_crossed_row
    }
}

/// Finds the unclipped rows of a tilted ellipse, in the pixels of the grid.
#[derive(Debug, Clone)]
pub(crate) struct Tilted {
    /// The true center, doubled so that it is whole. The pixel (x, y) has u = 2·x − `center.x` and
    /// v = 2·y − `center.y`.
    center: Point,
    outer: Outline,
    body: Body<Outline>,
}

impl Tilted {
    #[inline(always)]
    pub fn new(ellipse: Ellipse, conic: Conic) -> Self {
        let middle = ellipse.middle();
        let center = Point::new(middle.left() + middle.right(), middle.bottom() + middle.top());
        let outline = |conic| Outline::new(conic, center.x & 1);
        let body = Body::new(ellipse, || ellipse.inner_conic().map(outline));
        Self { center, outer: outline(conic), body }
    }

    /// Returns the columns that have a pixel on any row from `bottom` to `top`.
    #[inline(always)]
    pub fn columns(&mut self, bottom: i64, top: i64) -> BandColumns {
        let (bottom, top) = (2 * bottom - self.center.y, 2 * top - self.center.y);
        let BandColumns { whole, hollow } = self.outer.columns(bottom, top);
        let in_pixels =
            |run: Run| Run::new((self.center.x + run.left) >> 1, (self.center.x + run.right) >> 1);
        let hollow = match &mut self.body {
            Body::Outline => in_pixels(hollow),
            Body::Ring(inner) => in_pixels(inner.columns(bottom, top).hollow),
            Body::Filled => Run::EMPTY,
        };
        BandColumns { whole: in_pixels(whole), hollow }
    }

    /// Returns two [`lanes`] that together hold every pixel on the rows from `bottom` to `top`.
    pub fn lanes(&self, bottom: i64, top: i64) -> [[Border; 2]; 2] {
        let inner = match &self.body {
            Body::Outline => Some(&self.outer.finder),
            Body::Ring(inner) => Some(&inner.finder),
            Body::Filled => None,
        };
        let lines = [bottom, top].map(|row| 2 * row - self.center.y);
        lanes::around_flanks(&self.outer.finder, inner, self.outer.odd, lines)
    }
}
