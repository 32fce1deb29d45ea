//! The true curve of an upright ellipse is F(x, y) = ry²·x² + rx²·y² − rx²·ry² = 0.
//!
//! Lengths here are in half pixels, so that midpoints, and the radii of even sizes, are whole.

/// The curve with the radii `a` and `b`, in half pixels: each is at most 2·10⁹.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Curve {
    pub a: i64,
    pub b: i64,
}

impl Curve {
    /// 16·F at a point in or next to the curve's box. It stays below 2¹²⁵.
    #[inline]
    pub fn f16(self, x: i64, y: i64) -> i128 {
        square(self.b * x) + square(self.a * y) - square(self.a * self.b)
    }

    /// The greatest x with F(x, y) ≤ 0 that is in the box, for y from 0 to `b`.
    ///
    /// That is where (b·x)² is at most −F(0, y). A flat line has no height, and reaches all the
    /// way.
    pub fn reach(self, y: i64) -> i64 {
        let bx = root(self.f16(0, y).unsigned_abs());
        bx.checked_div(self.b).unwrap_or(self.a)
    }

    /// The same curve with x and y swapped.
    pub const fn transposed(self) -> Self {
        Self { a: self.b, b: self.a }
    }
}

/// Rounds down. Most squares fit 64 bits, where the root is several times faster.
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
