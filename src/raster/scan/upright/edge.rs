//! The outline of one quadrant of an upright ellipse, found one row at a time.
//!
//! Rows and columns here count outward from the middle of the ellipse, starting at 0. Each row of the
//! quadrant is a single run of adjacent pixels. For rx = 8 and ry = 6:
//!
//! ```text
//! row 6  ####.....   ends at 3  ┐
//! row 5  ....##...   ends at 5  │ flat part
//! row 4  ......#..   ends at 6  ┘
//! row 3  .......#.   ends at 7  ┐
//! row 2  ........#   ends at 8  │ steep part
//! row 1  ........#   ends at 8  │
//! row 0  ........#   ends at 8  ┘
//! ```
//!
//! A run starts just after the end of the row above, or else it is one pixel directly below that end.
//! So the whole outline follows from one question: at which column does a row end?
//!
//! The answer is the last column whose *test point* is inside the curve or on it:
//!
//! - In the flat part, each column has one pixel, on the row nearest to the curve. A column reaches
//!   up to a row if the point half a pixel *below* that pixel is inside. Row 5 ends at column 5
//!   because (5, 4.5) is inside and (6, 4.5) is not.
//! - In the steep part, each row has one pixel, in the column nearest to the curve. So the test point
//!   is half a pixel to the *left*. Row 3 ends at column 7 because (6.5, 3) is inside and (7.5, 3) is
//!   not.
//!
//! The search for that column starts from the previous answer. Adjacent rows end close together, so it
//! takes a few multiplications and no square root, and any row can be found without walking to it.
//!
//! Both of the algorithms in docs/algorithm.md use this code. They differ in where the steep part
//! begins, and the midpoint algorithm has one further rule: see [`Edge::find_end`].
//!
//! The letters a, b, u and v are the doubled rx, ry, x and y, as in [`Curve`].

use crate::raster::math::curve::{Curve, product};
use crate::raster::math::half_pixels::HalfPixels;
use crate::raster::math::search::{search_down, search_up};
use crate::raster::midpoint::jump::region_2_column;
use crate::raster::scan::band::Run;
use crate::raster::{Algorithm, Ellipse, Point};

/// Finds the last column of each row of a quadrant. Asking for adjacent rows in turn is fastest.
#[derive(Debug, Clone)]
pub(crate) struct Edge {
    /// a² = (2·rx)².
    a2: i64,
    /// b² = (2·ry)².
    b2: i64,
    /// The u and v of pixel (0, 0). Each is 0, or 1 if the true center is half a pixel away because
    /// the width or the height is even.
    first_pixel: Point,
    top_row: i64,
    /// The highest row of the steep part.
    top_steep_row: i64,
    /// The last pixel of the midpoint algorithm's region 1. The exact rule has no regions.
    transition: Option<Point>,
    /// The last column that the caller can show. A row that ends farther out may be reported as
    /// ending here.
    limit: i64,
    /// The end of the row that was found most recently, where the next search starts.
    latest: Point,
}

impl Edge {
    pub fn new(ellipse: Ellipse, limit: i64) -> Self {
        let curve = ellipse.inscribed_curve();
        let (a, b) = curve.doubled_radii();
        let (transition, top_steep_row) = match ellipse.algorithm() {
            Algorithm::Midpoint => {
                let turn = ellipse.whole_radii().last_of_region_1();
                (Some(turn), turn.y)
            }
            Algorithm::Exact => (None, top_steep_row(curve)),
        };
        Self {
            a2: a * a,
            b2: b * b,
            first_pixel: Point::new(a % 2, b % 2),
            top_row: b / 2,
            top_steep_row,
            transition,
            limit: limit.min(a / 2),
            // The row above the top has no pixels, so it ends before column 0.
            latest: Point::new(-1, b / 2 + 1),
        }
    }

    /// Returns the outline's columns on `row`. Above the top row, the run is left of column 0.
    #[inline(always)]
    pub fn run(&mut self, row: i64) -> Run {
        // A run needs the end of its own row and the end of the row above. When the caller moves
        // one row down or up, one of those is already in `latest`.
        let above;
        let end;
        if self.latest.y == row + 1 {
            above = self.latest.x;
            end = self.end_below(row);
        } else {
            end = if self.latest.y == row { self.latest.x } else { self.distant_end(row) };
            above = self.end_above(row + 1);
        }
        Run::new(end.min(above + 1), end)
    }

    /// Returns the last column of the outline on `row`, or −1 above the top row.
    #[inline(always)]
    pub fn end(&mut self, row: i64) -> i64 {
        if row < self.latest.y { self.end_below(row) } else { self.end_above(row) }
    }

    /// Returns the end of a row that is not next to the latest one.
    ///
    /// This case is rare, so the search is not inlined. It runs on a copy, because passing a
    /// reference would force the caller's loop to keep `self` in memory instead of in registers.
    #[inline(always)]
    fn distant_end(&mut self, row: i64) -> i64 {
        #[inline(never)]
        fn end_of(mut edge: Edge, row: i64) -> i64 {
            edge.end(row)
        }
        self.latest = Point::new(end_of(self.clone(), row), row);
        self.latest.x
    }

    /// Returns the end of a row below the latest one. Such a row cannot end farther in, so the
    /// search goes outward, toward greater columns.
    #[inline(always)]
    fn end_below(&mut self, row: i64) -> i64 {
        self.find_end(
            row,
            #[inline(always)]
            |edge| search_up(edge.latest.x.max(0), edge.limit, edge.reaches_column(row)),
        )
    }

    /// Returns the end of a row at or above the latest one. Such a row cannot end farther out, so
    /// the search goes inward.
    #[inline(always)]
    fn end_above(&mut self, row: i64) -> i64 {
        self.find_end(
            row,
            #[inline(always)]
            |edge| search_down(edge.latest.x, 0, edge.reaches_column(row)),
        )
    }

    /// Returns the end of `row`, and stores it in `latest`.
    ///
    /// `search` returns the last column that passes [`reaches_column`](Self::reaches_column). Row 0
    /// needs no search, since it always reaches rx. In region 2, the midpoint algorithm can lag behind
    /// that column, because it moves at most one column to the right for each row.
    #[inline(always)]
    fn find_end(&mut self, row: i64, search: impl Fn(&Self) -> i64) -> i64 {
        let end = match (row, self.transition) {
            _ if row > self.top_row => -1,
            (0, _) => self.limit,
            (_, Some(turn)) if row <= turn.y => {
                region_2_column(turn, row, search(self)).min(self.limit)
            }
            _ => search(self),
        };
        self.latest = Point::new(end, row);
        end
    }

    /// Returns a function that says whether a column's test point on `row` is inside the curve or on
    /// it. That is true up to the end of the row, and false beyond it.
    ///
    /// A point is inside or on the curve if b²·u² ≤ a²·(b² − v²). The right side of that is the same
    /// for the whole row.
    #[inline(always)]
    fn reaches_column(&self, row: i64) -> impl Fn(i64) -> bool + use<> {
        let Self { a2, b2, first_pixel, .. } = *self;
        // Half a pixel is 1 in u and v.
        let (to_left, below) = if row <= self.top_steep_row { (1, 0) } else { (0, 1) };
        let u_of_column_0 = first_pixel.x - to_left;
        let v = first_pixel.y + 2 * row - below;
        let right_side = product(a2, b2 - v * v);
        move |column| product(b2, (u_of_column_0 + 2 * column).pow(2)) <= right_side
    }
}

/// Returns the highest row of the steep part, for the exact rule.
///
/// The exact rule draws the nearest pixel of every row and of every column, so a row ends at whichever
/// of the two tests reaches farther out. The steep test wins on the rows below the point where the
/// curve's slope is −1, and the flat test on the rows above. Only the first row above that point is in
/// doubt, so both tests are tried on it.
fn top_steep_row(curve: Curve) -> i64 {
    let (a, b) = curve.doubled_radii();
    let first_pixel = Point::new(a % 2, b % 2);
    // The slope is −1 at v = b²/√(a² + b²).
    let v_squared = product(b * b, b * b).checked_div((a * a + b * b).into()).unwrap_or(0);
    let v_at_slope = i64::try_from(v_squared).unwrap_or(0).isqrt();
    let row_above = (v_at_slope - first_pixel.y).div_euclid(2) + 1;

    let v = (first_pixel.y + 2 * row_above).min(b);
    let u_of_curve_at = |v| curve.x_at(HalfPixels(v)).0;
    // Column n has u = first_pixel.x + 2n. The steep test needs u − 1 to be within the curve on this
    // row, and the flat test needs u to be within it half a row lower. Solving for n rounds down.
    let end_if_steep = (u_of_curve_at(v) + 1 - first_pixel.x) / 2;
    let end_if_flat = (u_of_curve_at(v - 1) - first_pixel.x) / 2;
    if end_if_steep >= end_if_flat { row_above } else { row_above - 1 }
}
