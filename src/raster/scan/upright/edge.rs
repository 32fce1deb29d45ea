//! The outline of one quadrant of an upright ellipse, found one row at a time.
//!
//! Both algorithms use this code. The *midpoint algorithm* walks from the top of the ellipse, first
//! through region 1, where the curve is flat, and then through region 2, where it is steep. The
//! *exact rule* takes the pixel nearest to the curve in every row and in every column. See
//! docs/algorithm.md for both.
//!
//! Rows and columns here count outward from the middle of the ellipse, starting at 0. With either
//! algorithm, each row of the quadrant is a single run of adjacent pixels. The run starts just after
//! the end of the row above, or else it is one pixel directly below that end. For rx = 8 and ry = 6:
//!
//! ```text
//! row 6  ####.....   ends at 3
//! row 5  ....##...   ends at 5
//! row 4  ......#..   ends at 6
//! row 3  .......#.   ends at 7
//! row 2  ........#   ends at 8
//! row 1  ........#   ends at 8
//! row 0  ........#   ends at 8
//! ```
//!
//! So the ends of the rows determine the whole outline. Each end is found by a search that starts
//! from the previous answer. Adjacent rows usually end close together, so the search takes a few
//! multiplications and no square root, and any row can be found without walking to it.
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
    /// The u and v of pixel (0, 0): 1 if the center is between two columns or rows, and otherwise
    /// 0.
    odd: Point,
    top_row: i64,
    /// The highest row of the steep part.
    ///
    /// In the steep part, each row has one pixel: the one nearest to the curve. In the flat part,
    /// each column has one pixel, so a row ends at the last column that picks it. In the picture
    /// above, columns 4 and 5 pick row 5, and so that row ends at 5.
    last_steep_row: i64,
    /// The last pixel of the midpoint algorithm's region 1. Rows below it follow region 2's rule.
    /// The exact rule has no regions, so it puts this on row 0, below which there are no rows.
    turn: Point,
    /// The last column of interest. A row that ends farther out may be reported as ending here.
    limit: i64,
    /// The end of the row that was found most recently, where the next search starts.
    latest: Point,
}

impl Edge {
    pub fn new(ellipse: Ellipse, limit: i64) -> Self {
        let curve = ellipse.inscribed_curve();
        let (a, b) = curve.doubled_radii();
        let (turn, last_steep_row) = match ellipse.algorithm() {
            Algorithm::Midpoint => {
                let turn = ellipse.whole_radii().last_of_region_1();
                (turn, turn.y)
            }
            Algorithm::Exact => (Point::new(a / 2, 0), last_steep_row(curve)),
        };
        Self {
            a2: a * a,
            b2: b * b,
            odd: Point::new(a & 1, b & 1),
            top_row: b / 2,
            last_steep_row,
            turn,
            limit: limit.min(a / 2),
            latest: Point::new(-1, b / 2 + 1),
        }
    }

    /// Returns the outline's columns on `row`. Above the top row, both ends are 0 or less.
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
    /// `search` returns the last column that passes [`reaches_column`](Self::reaches_column). In
    /// region 2, the midpoint algorithm never moves left, and moves right by at most one column for
    /// each row, so [`region_2_column`] then limits the column accordingly.
    #[inline(always)]
    fn find_end(&mut self, row: i64, search: impl Fn(&Self) -> i64) -> i64 {
        let end = match row {
            _ if row > self.top_row => -1,
            0 => self.limit,
            _ if row > self.turn.y => search(self),
            _ => region_2_column(self.turn, row, search(self)).min(self.limit),
        };
        self.latest = Point::new(end, row);
        end
    }

    /// Returns a test of whether the curve reaches a given column on `row`. The test is true up to
    /// the end of the row, and false beyond it.
    ///
    /// In the steep part, a pixel passes if the point half a pixel to its left is inside the curve
    /// or on it. In the flat part, the point half a pixel below is tested instead. Rearranged,
    /// F ≤ 0 is b²·u² ≤ a²·(b² − v²), whose right side is computed once for the whole row.
    #[inline(always)]
    fn reaches_column(&self, row: i64) -> impl Fn(i64) -> bool + use<> {
        let Self { a2, b2, odd, .. } = *self;
        let middle_v = 2 * row + odd.y;
        let is_steep = row <= self.last_steep_row;
        let (first_u, v) = if is_steep { (odd.x - 1, middle_v) } else { (odd.x, middle_v - 1) };
        let right_side = product(a2, b2 - v * v);
        move |column| product(b2, (2 * column + first_u).pow(2)) <= right_side
    }
}

/// Returns the highest row of the steep part, for the exact rule.
///
/// A row has two candidates for its end: the pixel that the row picks as nearest to the curve, and
/// the last column that picks this row. The exact rule draws both, so the outer one is the end.
///
/// The curve's slope is −1 at v = b²/√(a² + b²). Where the curve is steeper, the row's own pick is
/// the outer one, and where it is flatter, the column's is. The row just above that height may have
/// some curve of each kind, so both candidates are computed for that row.
fn last_steep_row(curve: Curve) -> i64 {
    let (a, b) = curve.doubled_radii();
    let odd = Point::new(a & 1, b & 1);
    let v_squared = product(b * b, b * b).checked_div((a * a + b * b).into()).unwrap_or(0);
    let v_of_diagonal = i64::try_from(v_squared).unwrap_or(0).isqrt();
    let row = (v_of_diagonal - odd.y).div_euclid(2) + 1;

    let v = (2 * row + odd.y).min(b);
    let u_at = |v| curve.x_at(HalfPixels(v)).0;
    let nearest_in_row = (u_at(v) + 1 - odd.x) / 2;
    let last_nearest_in_column = (u_at(v - 1) - odd.x) / 2;
    if nearest_in_row >= last_nearest_in_column { row } else { row - 1 }
}
