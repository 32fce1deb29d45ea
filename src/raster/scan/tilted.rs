//! This finds the rows of a tilted ellipse, by the exact rule. docs/algorithm.md shows why these
//! are its pixels.
//!
//! As in [`Conic`], u and v are half pixels from the center, so pixels are two apart.

mod chords;
pub(crate) mod conic;
mod lanes;

use self::chords::{ChordFinder, Chords};
use self::conic::Conic;
use super::band::{Body, Columns, Run};
use crate::raster::math::lattice::Border;
use crate::raster::{Ellipse, Point};

/// This many rows are worked out at a time, from the lines through them and along their borders.
const BATCH_ROWS: i64 = 9;
/// One more than are needed, since the processor takes them in fours.
const BATCH_LINES: usize = 20;

/// The rows of one curve's outline, with u for their columns.
#[derive(Debug, Clone)]
struct Outline {
    finder: ChordFinder,
    /// 1 if the center is between two columns.
    odd: i32,
    /// The last column that meets the curve, and the v of the curve's rightmost point.
    rightmost: Point,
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

    /// A row needs three lines: its two borders and its middle. Mostly the batch has them.
    #[inline(always)]
    fn columns(&mut self, bottom: i64, top: i64) -> Columns {
        match usize::try_from(top - 1 - self.batch.first) {
            Ok(lower) if bottom == top && lower < BATCH_LINES - 3 => {
                self.row(top, [lower, lower + 1, lower + 2].map(|line| self.batch.get(line)))
            }
            _ => self.uncached_columns(bottom, top),
        }
    }

    #[inline(never)]
    fn uncached_columns(&mut self, bottom: i64, top: i64) -> Columns {
        if bottom < top {
            return self.merged_rows(bottom, top);
        }
        // Batches begin at fixed rows, so that one serves a caller who goes up or down.
        let rows_below = (top >> 1).rem_euclid(BATCH_ROWS);
        self.finder.find_chords(&mut self.batch, top - 1 - 2 * rows_below, self.odd);
        self.columns(top, top)
    }

    #[inline(never)]
    fn unbatched_row(&self, v: i64) -> Columns {
        let mut chords = Chords::<3>::NONE;
        self.finder.find_chords(&mut chords, v - 1, self.odd);
        self.row(v, [0, 1, 2].map(|index| chords.get(index)))
    }

    /// From the chords along its lower border, through its middle and along its upper border.
    #[inline(always)]
    fn row(&self, v: i64, [lower, middle, upper]: [Run; 3]) -> Columns {
        // The columns that meet the curve in this row, and those that pass through it inside.
        let mut met = lower.hull(upper);
        // Where the curve turns within the row, it reaches further than on either border.
        let Point { x: last_column, y: rightmost_v } = self.rightmost;
        if (0..=1).contains(&(v - rightmost_v)) {
            met.right = last_column;
        }
        if (0..=1).contains(&(-v - rightmost_v)) {
            met.left = -last_column;
        }
        let inside = lower.intersection(upper);

        // The row's own crossings go to the pixels just beyond its outermost midpoints inside.
        Columns {
            whole: met.hull(Run::new(middle.left - 1, middle.right + 1)),
            hollow: inside.intersection(Run::new(middle.left + 1, middle.right - 1)),
        }
    }

    /// The columns of many rows together. Only the first and the last row matter, and those beside
    /// the rightmost and the leftmost point.
    fn merged_rows(&self, bottom: i64, top: i64) -> Columns {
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

/// The greatest u or v up to `limit` that is a pixel's: one that is odd if `odd` is, and else even.
const fn last_pixel_up_to(limit: i64, odd: i64) -> i64 {
    limit - ((limit + odd) & 1)
}

/// The v of the outline's top row. `odd` has 1 where the center is between two columns, or rows.
pub(crate) fn top_row(conic: Conic, odd: Point) -> i64 {
    let last_crossed_row = last_pixel_up_to(conic.top, odd.y);
    // The row above has pixels only if some column crosses the curve there.
    let above = last_crossed_row + 2;
    if last_crossed_row < conic.top
        && !Outline::new(conic, odd.x).unbatched_row(above).whole.is_empty()
    {
        above
    } else {
        last_crossed_row
    }
}

/// The rows of a tilted ellipse, in the pixels of the grid.
#[derive(Debug, Clone)]
pub(crate) struct Tilted {
    /// Twice the true center.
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

    #[inline(always)]
    pub fn columns(&mut self, bottom: i64, top: i64) -> Columns {
        let (bottom, top) = (2 * bottom - self.center.y, 2 * top - self.center.y);
        let Columns { whole, hollow } = self.outer.columns(bottom, top);
        let in_pixels =
            |run: Run| Run::new((self.center.x + run.left) >> 1, (self.center.x + run.right) >> 1);
        let hollow = match &mut self.body {
            Body::Outline => in_pixels(hollow),
            Body::Ring(inner) => in_pixels(inner.columns(bottom, top).hollow),
            Body::Filled => Run::EMPTY,
        };
        Columns { whole: in_pixels(whole), hollow }
    }

    /// Two [`lanes`] that between them hold every pixel on these rows.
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
