//! Where the textbook's walk is after any number of steps, found without taking them.
//!
//! docs/algorithm.md shows why these formulas agree with the walk.

use super::curve::{Curve, square};
use super::{Decision, Point, Region, Transition};

/// The whole radii that the textbook works with.
#[derive(Debug, Clone, Copy)]
pub(super) struct Radii {
    pub rx: i64,
    pub ry: i64,
}

impl Radii {
    pub fn two_ry2_x(self, pixel: Point) -> i128 {
        2 * square(self.ry) * i128::from(pixel.x)
    }

    pub fn two_rx2_y(self, pixel: Point) -> i128 {
        2 * square(self.rx) * i128::from(pixel.y)
    }

    /// F(x + 1, y − ½).
    pub fn p1(self, Point { x, y }: Point) -> Decision {
        Decision(self.curve().f16(2 * x + 2, 2 * y - 1) / 4)
    }

    /// F(x + ½, y − 1).
    pub fn p2(self, Point { x, y }: Point) -> Decision {
        Decision(self.curve().f16(2 * x + 1, 2 * y - 2) / 4)
    }

    pub fn transition_at(self, pixel: Point) -> Transition {
        let (two_ry2_x, two_rx2_y) = (self.two_ry2_x(pixel), self.two_rx2_y(pixel));
        Transition { pixel, two_ry2_x, two_rx2_y, decision: self.p2(pixel) }
    }

    /// The pixel on which region 1 ends, by bisection on the region test.
    pub fn last_of_region_1(self) -> Point {
        let (mut low, mut high) = (0, self.rx);
        while low < high {
            let pixel = self.nearest_in_column(low.midpoint(high));
            if self.two_ry2_x(pixel) >= self.two_rx2_y(pixel) {
                high = pixel.x;
            } else {
                low = pixel.x + 1;
            }
        }
        // The curve may drop several rows in this last column, but the walk drops at most one.
        let before = self.nearest_in_column((low - 1).max(0));
        Point::new(low, self.nearest_in_column(low).y.max(before.y - 1))
    }

    /// The region, the step number in it and the pixel, after `taken` steps.
    pub fn after(self, taken: i64) -> (Region, i64, Point) {
        let turn = self.last_of_region_1();
        let (past_one, past_two) = (taken - turn.x, taken - turn.x - turn.y);
        if past_one < 0 {
            (Region::One, taken, self.nearest_in_column(taken))
        } else if past_two < 0 {
            (Region::Two, past_one, self.in_region_2(turn, turn.y - past_one))
        } else {
            (Region::Tip, past_two, Point::new(self.in_region_2(turn, 0).x + past_two, 0))
        }
    }

    pub fn step_count(self) -> i64 {
        let turn = self.last_of_region_1();
        turn.x + turn.y + (self.rx - self.in_region_2(turn, 0).x)
    }

    fn in_region_2(self, turn: Point, y: i64) -> Point {
        let nearest = (self.curve().reach(2 * y) + 1) / 2;
        Point::new(region_2_column(turn, y, nearest), y)
    }

    fn nearest_in_column(self, x: i64) -> Point {
        Point::new(x, (self.curve().transposed().reach(2 * x) + 1) / 2)
    }

    const fn curve(self) -> Curve {
        Curve { a: 2 * self.rx, b: 2 * self.ry }
    }
}

/// Region 2's column on row `y`. It is the one `nearest` to the curve, except that the walk from
/// `turn` never goes west, and goes east by at most one column a row.
#[inline]
pub(super) fn region_2_column(turn: Point, y: i64, nearest: i64) -> i64 {
    nearest.min(turn.x + turn.y - y).max(turn.x)
}
