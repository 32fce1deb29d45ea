//! Random access to the textbook's walk: its state after any number of steps, without taking them.
//!
//! docs/algorithm.md shows why these formulas agree with the walk.

use super::{Radii, Walk};
use crate::raster::math::curve::Curve;
use crate::raster::math::half_pixels::HalfPixels;
use crate::raster::math::search::last_where;
use crate::raster::{Decision, Point, Region, Transition};

impl Radii {
    pub fn transition(self) -> Transition {
        let pixel = self.last_of_region_1();
        let (two_ry2_x, two_rx2_y) = self.terms(pixel);
        Transition { pixel, two_ry2_x, two_rx2_y, decision: self.first_p2(pixel) }
    }

    /// Returns the pixel on which region 1 ends. The search starts where the slope is −1, at
    /// x = rx²/√(rx² + ry²).
    pub fn last_of_region_1(self) -> Point {
        let Self { rx, ry } = self;
        let is_flat_at = |x| {
            let (two_ry2_x, two_rx2_y) = self.terms(self.nearest_in_column(x));
            two_ry2_x < two_rx2_y
        };
        let guess = rx * rx / (rx * rx + ry * ry).isqrt().max(1);
        let x = last_where(-1..=rx - 1, guess, is_flat_at) + 1;

        // The curve may drop several rows in this last column, but the walk drops at most one.
        let before = self.nearest_in_column((x - 1).max(0));
        Point::new(x, self.nearest_in_column(x).y.max(before.y - 1))
    }

    /// Returns the walk after `wanted` steps, or at its end if that comes first, and the number of
    /// steps taken.
    ///
    /// Region 1 has a step for each column up to its last pixel, `turn`. Region 2 has a step for
    /// each row below that pixel.
    pub fn walk_after(self, wanted: i64) -> (Walk, i64) {
        let turn = self.last_of_region_1();
        let walk = |region, k: i64, pixel| {
            let p = if region == Region::One { self.p1(pixel) } else { self.first_p2(pixel) };
            Walk::at(self, region, k.try_into().unwrap_or(u32::MAX), pixel, p)
        };

        if wanted < turn.x {
            return (walk(Region::One, wanted, self.nearest_in_column(wanted)), wanted);
        }
        let before_tip = turn.x + turn.y;
        if wanted < before_tip {
            let k = wanted - turn.x;
            return (walk(Region::Two, k, self.in_region_2(turn, turn.y - k)), wanted);
        }
        let tip_start = self.in_region_2(turn, 0).x;
        let k = (wanted - before_tip).min(self.rx - tip_start);
        (walk(Region::Tip, k, Point::new(tip_start + k, 0)), before_tip + k)
    }

    pub fn step_count(self) -> i64 {
        self.walk_after(i64::MAX).1
    }

    /// Returns region 1's decision value at a pixel: F(x + 1, y − ½).
    fn p1(self, Point { x, y }: Point) -> Decision {
        let midpoint_x = HalfPixels::from_pixels(x + 1);
        let midpoint_y = HalfPixels::from_pixels(y) - HalfPixels::HALF;
        let four_f = self.curve().sixteen_f(midpoint_x, midpoint_y) / 4;
        Decision::from_quarters(four_f)
    }

    /// Returns region 2's pixel on row `y`, given that region 1 ended on `turn`.
    fn in_region_2(self, turn: Point, y: i64) -> Point {
        let nearest = self.curve().x_at(HalfPixels::from_pixels(y)).round();
        Point::new(region_2_column(turn, y, nearest), y)
    }

    /// Returns the pixel of column `x` that is nearest to the curve.
    fn nearest_in_column(self, x: i64) -> Point {
        Point::new(x, self.curve().transposed().x_at(HalfPixels::from_pixels(x)).round())
    }

    const fn curve(self) -> Curve {
        Curve { rx: HalfPixels::from_pixels(self.rx), ry: HalfPixels::from_pixels(self.ry) }
    }
}

/// Returns region 2's column on row `y`. That is the column `nearest` to the curve, except that the
/// walk from `turn` never goes west, and goes east by at most one column for each row.
#[inline]
pub(crate) fn region_2_column(turn: Point, y: i64, nearest: i64) -> i64 {
    nearest.min(turn.x + turn.y - y).max(turn.x)
}
