//! The outline of one quadrant, a row at a time.
//!
//! With either algorithm, the outline on a row is a single run, which starts just after the run
//! above it ends, or is one pixel straight below that end. So the ends of the rows say it all.
//! Rows and columns here count outward from the middle of the ellipse, from 0.

use super::curve::{Curve, square};
use super::jump::region_2_column;
use super::{Algorithm, Ellipse, Point};

/// How many columns to try, one by one, before a square root is the cheaper way.
const NEARBY: i64 = 8;

/// Finds where rows end. It is fastest when asked for neighboring rows in turn.
#[derive(Debug, Clone)]
pub(super) struct Edge {
    curve: Curve,
    /// The last pixel of region 1, if the algorithm is `Midpoint`.
    turn: Option<Point>,
    /// A row that ends beyond this column may be said to end on it.
    limit: i64,
    /// The latest answer: a row, and its last column.
    latest: Point,
}

impl Edge {
    pub fn new(ellipse: Ellipse, limit: i64) -> Self {
        let curve = ellipse.curve();
        let turn = match ellipse.algorithm() {
            Algorithm::Midpoint => Some(ellipse.whole_radii().last_of_region_1()),
            Algorithm::Exact => None,
        };
        Self { curve, turn, limit: limit.min(curve.a / 2), latest: Point::new(-1, i64::MAX) }
    }

    /// The first and the last column of the outline on `row`. Above the top, they are 0 or less.
    #[inline(always)]
    pub fn run(&mut self, row: i64) -> (i64, i64) {
        // Whichever of the two rows was the latest costs nothing, if it is asked for first.
        let (end, above);
        if self.latest.y > row {
            (above, end) = (self.end(row + 1), self.end(row));
        } else {
            (end, above) = (self.end(row), self.end(row + 1));
        }
        (end.min(above + 1), end)
    }

    /// The last column of the outline on `row`, or −1 above the top.
    #[inline(always)]
    pub fn end(&mut self, row: i64) -> i64 {
        if self.latest.y != row {
            self.latest = Point::new(self.find_end(row), row);
        }
        self.latest.x
    }

    #[inline(always)]
    fn find_end(&self, row: i64) -> i64 {
        let Curve { a, b } = self.curve;
        let (x, y) = (a & 1, 2 * row + (b & 1));
        if y > b {
            return -1;
        }
        if row == 0 || (row < self.latest.y && self.latest.x == self.limit) {
            return self.limit;
        }
        // A pixel is the nearest in its column, or short of it, if the point below it is inside;
        // and likewise in its row, if the point to its left is.
        match self.turn {
            None => self.last_inside(x, y - 1).max(self.last_inside(x - 1, y)),
            Some(turn) if row > turn.y => self.last_inside(x, y - 1),
            Some(turn) => region_2_column(turn, row, self.last_inside(x - 1, y)).min(self.limit),
        }
    }

    /// The last column, from 0 to the limit, with F(2·column + `offset`, `y`) ≤ 0 in half pixels.
    #[inline(always)]
    fn last_inside(&self, offset: i64, y: i64) -> i64 {
        let room = -self.curve.f16(0, y);
        let inside = |column: i64| square(self.curve.b * (2 * column + offset)) <= room;
        let guess = self.latest.x.max(0);
        let mut column = guess;
        if inside(column) {
            while column < self.limit && inside(column + 1) {
                column += 1;
                if column - guess > NEARBY {
                    return self.last_inside_by_root(offset, y);
                }
            }
        } else {
            while column > 0 {
                column -= 1;
                if inside(column) {
                    break;
                } else if guess - column > NEARBY {
                    return self.last_inside_by_root(offset, y);
                }
            }
        }
        column
    }

    #[cold]
    fn last_inside_by_root(&self, offset: i64, y: i64) -> i64 {
        ((self.curve.reach(y) - offset) / 2).min(self.limit)
    }
}
