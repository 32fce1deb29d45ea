//! This finds the outline of one quadrant, a row at a time.
//!
//! With either algorithm, the outline on a row is a single run, which starts just after the run
//! above it ends, or is one pixel straight below that end. So the ends of the rows say it all.
//! Rows and columns here count outward from the middle of the ellipse, from 0.

use crate::raster::math::curve::{Curve, product};
use crate::raster::math::half_pixels::HalfPixels;
use crate::raster::math::search::{search_down, search_up};
use crate::raster::midpoint::jump::region_2_column;
use crate::raster::scan::band::Run;
use crate::raster::{Algorithm, Ellipse, Point};

/// Finds where rows end. It is fastest when asked for neighboring rows in turn.
#[derive(Debug, Clone)]
pub(crate) struct Edge {
    /// The squares of the radii, and 1 for a side that is even. All are in half pixels.
    a2: i64,
    b2: i64,
    odd: Point,
    top_row: i64,
    /// Rows above this one end on a pixel that is the nearest in its column; the others, in its
    /// row.
    last_steep_row: i64,
    /// The last pixel of region 1. The exact rule has no region 2, and has this on the middle row.
    turn: Point,
    /// A row that ends beyond this column may be said to end on it.
    limit: i64,
    /// The latest answer: a row, and its last column.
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

    /// The first and the last column of the outline on `row`. Above the top, they are 0 or less.
    #[inline(always)]
    pub fn run(&mut self, row: i64) -> Run {
        // From one row to the next, one of the two ends that are needed is the latest answer.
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

    /// The last column of the outline on `row`, or −1 above the top.
    #[inline(always)]
    pub fn end(&mut self, row: i64) -> i64 {
        if row < self.latest.y { self.end_below(row) } else { self.end_above(row) }
    }

    /// It is rare, and so not inlined. It works on a copy, so that `self` can stay in registers.
    #[inline(always)]
    fn distant_end(&mut self, row: i64) -> i64 {
        #[inline(never)]
        fn end_of(mut edge: Edge, row: i64) -> i64 {
            edge.end(row)
        }
        self.latest = Point::new(end_of(self.clone(), row), row);
        self.latest.x
    }

    /// Below the latest row, the end can only be further out.
    #[inline(always)]
    fn end_below(&mut self, row: i64) -> i64 {
        self.find_end(
            row,
            #[inline(always)]
            |edge| search_up(edge.latest.x.max(0), edge.limit, edge.reaches_column(row)),
        )
    }

    /// Above it, the end can only be further in.
    #[inline(always)]
    fn end_above(&mut self, row: i64) -> i64 {
        self.find_end(
            row,
            #[inline(always)]
            |edge| search_down(edge.latest.x, 0, edge.reaches_column(row)),
        )
    }

    /// The end of `row`, where `last_inside` searches for the pixel that is nearest to the curve.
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

    /// The test for whether a column of `row` is at most its end.
    ///
    /// A pixel is the nearest in its row, or short of it, if the point half a pixel to its left is
    /// inside; and likewise in its column, if the point half a pixel below it is. A point is inside
    /// if b²·u² ≤ a²·(b² − v²), and the right side is the same for the whole row.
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

/// By the exact rule, a row ends on whichever of the two pixels is further out. That changes where
/// the slope is −1, at v = b²/√(a² + b²), and only the next row up has to be tried both ways.
fn last_steep_row(curve: Curve) -> i64 {
    let (a, b) = curve.doubled_radii();
    let odd = Point::new(a & 1, b & 1);
    let turn_squared = product(b * b, b * b).checked_div((a * a + b * b).into()).unwrap_or(0);
    let turn = i64::try_from(turn_squared).unwrap_or(0).isqrt();
    let row = (turn - odd.y).div_euclid(2) + 1;

    let v = (2 * row + odd.y).min(b);
    let u_at = |v| curve.x_at(HalfPixels(v)).0;
    let nearest_in_row = (u_at(v) + 1 - odd.x) / 2;
    let last_nearest_in_column = (u_at(v - 1) - odd.x) / 2;
    if nearest_in_row >= last_nearest_in_column { row } else { row - 1 }
}
