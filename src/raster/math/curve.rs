//! The equation of an upright ellipse, in exact integer arithmetic.
//!
//! The curve is F(x, y) = ry²·x² + rx²·y² − rx²·ry² = 0. The midpoint between two pixels is at a
//! half, and so is the radius of an ellipse of even width, so the integer formulas double every
//! length. Throughout the rasterizer, a = 2·rx, b = 2·ry, u = 2·x and v = 2·y, which gives:
//!
//! ```text
//! 16·F = b²·u² + a²·v² − a²·b²
//! ```

use super::half_pixels::HalfPixels;

/// An upright ellipse centered on the origin. Each radius is at most 10⁹ pixels.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Curve {
    pub rx: HalfPixels,
    pub ry: HalfPixels,
}

impl Curve {
    /// Returns a = 2·rx and b = 2·ry.
    #[inline(always)]
    pub const fn doubled_radii(self) -> (i64, i64) {
        (self.rx.0, self.ry.0)
    }

    /// Returns 16·F at a point in or next to the curve's box, where it stays below 2¹²⁵.
    #[inline]
    pub fn sixteen_f(self, HalfPixels(u): HalfPixels, HalfPixels(v): HalfPixels) -> i128 {
        let (a, b) = self.doubled_radii();
        square(b * u) + square(a * v) - square(a * b)
    }

    /// Returns the curve's x at a height `y` from 0 to ry, rounded down to half a pixel.
    ///
    /// On the curve, (b·u)² = −16·F(0, y), so u = √(−16·F(0, y)) / b. If ry is 0, the curve is a
    /// horizontal line, and the result is rx.
    pub fn x_at(self, y: HalfPixels) -> HalfPixels {
        let (a, b) = self.doubled_radii();
        let b_times_u = root(self.sixteen_f(HalfPixels::ZERO, y).unsigned_abs());
        HalfPixels(b_times_u.checked_div(b).unwrap_or(a))
    }

    /// Returns the same curve with x and y swapped.
    pub const fn transposed(self) -> Self {
        Self { rx: self.ry, ry: self.rx }
    }
}

/// Returns the integer square root. Most arguments fit 64 bits, where `isqrt` is several times
/// faster than in 128.
fn root(square: u128) -> i64 {
    let root = u64::try_from(square).map_or_else(|_| square.isqrt(), |short| short.isqrt().into());
    root.try_into().unwrap_or(i64::MAX)
}

#[inline]
pub(crate) fn square(n: i64) -> i128 {
    product(n, n)
}

#[inline]
pub(crate) fn product(first: i64, second: i64) -> i128 {
    i128::from(first) * i128::from(second)
}
