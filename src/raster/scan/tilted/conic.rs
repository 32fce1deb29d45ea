//! The equation of an ellipse at any tilt, as a conic with integer coefficients.
//!
//! Let f = (fx, fy) be the vector from one focus to the other, and `sum` the sum of the distances
//! to the foci, which is the major axis. Then m = sum² − |f|² is the square of the minor axis.
//!
//! Let p = (u, v) be a point in half pixels from the center. In those units the foci are at ±f, and
//! the curve is |p − f| + |p + f| = 2·sum. Squaring twice removes the roots, and leaves
//! sum²·|p|² − (f·p)² = sum²·m. So the curve is where this function is zero:
//!
//! ```text
//! F(u, v) = (m + fy²)·u² − 2·fx·fy·u·v + (m + fx²)·v² − sum²·m
//! ```
//!
//! The foci of an ellipse that is given by radii and a tilt are not whole pixels. They are rounded
//! to a finer grid, which multiplies F by a constant and so keeps its sign. F is computed exactly,
//! and stays below 2¹¹⁰ near the curve's bounding box.

use crate::raster::math::curve::product;
use crate::raster::math::real::{round, sqrt};

/// The grid of the foci is chosen so that the major axis is less than 2^(`MAJOR_AXIS_BITS` + 1)
/// grid steps. Its square then fits an `i64`.
const MAJOR_AXIS_BITS: u32 = 30;

/// The coefficients of F = `uu`·u² − 2·`uv`·u·v + `vv`·v² − `constant`, which is negative inside
/// the curve.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Conic {
    pub uu: i64,
    pub uv: i64,
    vv: i64,
    pub constant: i128,
    /// The grid of the foci has 2^`fineness` steps to a pixel.
    pub fineness: u32,
    /// The curve's greatest u, rounded down.
    pub right: i64,
    /// The curve's greatest v, rounded down.
    pub top: i64,
}

impl Conic {
    /// Returns the conic whose foci are (`fx`, `fy`) apart, and whose minor axis is √`m`. All three
    /// are measured in grid steps, with 2^`fineness` steps to a pixel.
    pub fn from_foci((fx, fy): (i64, i64), m: i64, fineness: u32) -> Self {
        let constant = product(m + fx * fx + fy * fy, m) >> (2 * fineness);
        let uu = m + fy * fy;
        let vv = m + fx * fx;
        Self {
            uu,
            uv: fx * fy,
            vv,
            constant,
            fineness,
            right: vv.isqrt() >> fineness,
            top: uu.isqrt() >> fineness,
        }
    }

    /// Returns the conic with the radius `rx` along the unit vector (`x`, `y`), and `ry` at right
    /// angles to it.
    ///
    /// The foci are rounded to the finest grid on which F's coefficients fit an `i64`. Its step is
    /// 1/1024 pixel or less.
    pub fn from_radii(rx: f64, ry: f64, (x, y): (f64, f64)) -> Self {
        let major_axis = 2.0 * rx.max(ry);
        let minor_axis = 2.0 * rx.min(ry);
        let major_direction = if rx >= ry { [x, y] } else { [-y, x] };

        let fineness = MAJOR_AXIS_BITS - round(major_axis + 0.5).ilog2();
        let on_grid = |length: f64| round(length * f64::from(1 << fineness));
        let focal_distance = sqrt((major_axis - minor_axis) * (major_axis + minor_axis));
        // An ellipse with no width is a segment. If rounding laid it exactly along a row or a
        // column, it would have no crossings with that line, so keep it one grid step off the axis.
        let off_axis = |part: i64| if part == 0 && minor_axis == 0.0 { 1 } else { part };
        let [fx, fy] = major_direction.map(|part| off_axis(on_grid(focal_distance * part)));
        Self::from_foci((fx, fy), on_grid(minor_axis).pow(2), fineness)
    }

    /// Returns the same curve with u and v swapped.
    pub const fn transposed(self) -> Self {
        Self { uu: self.vv, vv: self.uu, right: self.top, top: self.right, ..self }
    }

    /// Returns F(u, v). If the ellipse is a segment, F is zero along the whole line through it.
    pub fn f(self, u: i64, v: i64) -> i128 {
        product(self.uu, u * u) - product(self.uv, 2 * u * v) + product(self.vv, v * v)
            - self.constant
    }

    /// Returns whether `u` is at or left of the right end of the chord on the line `v`, which must
    /// meet the curve. That holds if the point is inside, or is left of the chord's middle at
    /// uv·v / uu.
    pub fn is_at_most_right_crossing(&self, u: i64, v: i64) -> bool {
        self.f(u, v) <= 0 || product(self.uu, u) <= product(self.uv, v)
    }

    /// Returns an integer n such that the curve's rightmost point has n ≤ v ≤ n + 1.
    ///
    /// The tangent there is vertical, so ∂F/∂v = 0, which gives v = uv·u / vv. With u = √vv, that
    /// is v = uv / √vv, before dividing by the number of grid steps in a pixel.
    pub fn v_of_rightmost(self) -> i64 {
        let square = product(self.uv, self.uv) / i128::from(self.vv);
        let size = i64::try_from(square).unwrap_or(i64::MAX).isqrt() >> self.fineness;
        if self.uv < 0 { -size - 1 } else { size }
    }
}
