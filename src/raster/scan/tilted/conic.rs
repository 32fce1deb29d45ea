//! A conic is the true curve of any ellipse, worked out from its foci.
//!
//! With f from one focus to the other, and m = sum² − |f|², the curve is where this is zero:
//!
//! F(u, v) = (m + fy²)·u² − 2·fx·fy·u·v + (m + fx²)·v² − sum²·m
//!
//! u and v are half pixels from the center. F is exact, and stays below 2¹¹⁰ near the curve's box.

use crate::raster::math::curve::product;
use crate::raster::math::real::{round, sqrt};

/// On the grid of the foci, the long axis is below 2 to one more than this, so its square fits an
/// `i64`.
const MAJOR_AXIS_BITS: u32 = 30;

/// F = `uu`·u² − 2·`uv`·u·v + `vv`·v² − `constant`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Conic {
    pub uu: i64,
    pub uv: i64,
    vv: i64,
    pub constant: i128,
    /// The foci are on a grid with 2 to this power of steps to a pixel.
    pub fineness: u32,
    /// The curve's greatest u and v, rounded down.
    pub right: i64,
    pub top: i64,
}

impl Conic {
    /// `m` is the square of the short axis. It and the foci are on a grid of this `fineness`.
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

    /// The curve with the radius `rx` along the unit vector (`x`, `y`) and `ry` across it.
    ///
    /// Its foci are put on the finest grid for which F's factors fit an `i64`: at least 1/1024
    /// pixel.
    pub fn from_radii(rx: f64, ry: f64, (x, y): (f64, f64)) -> Self {
        let major_axis = 2.0 * rx.max(ry);
        let minor_axis = 2.0 * rx.min(ry);
        let major_direction = if rx >= ry { [x, y] } else { [-y, x] };

        let fineness = MAJOR_AXIS_BITS - round(major_axis + 0.5).ilog2();
        let on_grid = |length: f64| round(length * f64::from(1 << fineness));
        let focal_distance = sqrt((major_axis - minor_axis) * (major_axis + minor_axis));
        // A segment that lay exactly on a row or a column would have no crossings with it.
        let off_axis = |part: i64| if part == 0 && minor_axis == 0.0 { 1 } else { part };
        let [fx, fy] = major_direction.map(|part| off_axis(on_grid(focal_distance * part)));
        Self::from_foci((fx, fy), on_grid(minor_axis).pow(2), fineness)
    }

    /// The same curve with u and v swapped.
    pub const fn transposed(self) -> Self {
        Self { uu: self.vv, vv: self.uu, right: self.top, top: self.right, ..self }
    }

    /// F. For a segment, it is zero along all of its line.
    pub fn f(self, u: i64, v: i64) -> i128 {
        product(self.uu, u * u) - product(self.uv, 2 * u * v) + product(self.vv, v * v)
            - self.constant
    }

    /// Whether u is at most where the line `v`, which meets the curve, leaves it on the right.
    pub fn is_at_most_right_crossing(&self, u: i64, v: i64) -> bool {
        self.f(u, v) <= 0 || product(self.uu, u) <= product(self.uv, v)
    }

    /// The curve's rightmost point is from this v to the next. There the tangent is upright, which
    /// gives v = uv/√vv.
    pub fn v_of_rightmost(self) -> i64 {
        let square = product(self.uv, self.uv) / i128::from(self.vv);
        let size = i64::try_from(square).unwrap_or(i64::MAX).isqrt() >> self.fineness;
        if self.uv < 0 { -size - 1 } else { size }
    }
}
