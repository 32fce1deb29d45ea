//! Coordinates and distances that are multiples of half a pixel.
//!
//! The midpoint between two pixels is at a half, and so are the center and the radius of an ellipse
//! of even width. Counting half pixels keeps all of these in exact integers.

use core::ops::Sub;

/// A signed coordinate or length, stored as a number of half pixels.
#[derive(Debug, Clone, Copy)]
pub(crate) struct HalfPixels(pub i64);

impl HalfPixels {
    pub const ZERO: Self = Self(0);
    /// Half a pixel.
    pub const HALF: Self = Self(1);

    #[inline(always)]
    pub const fn from_pixels(pixels: i64) -> Self {
        Self(2 * pixels)
    }

    /// Rounds a length that is not negative to whole pixels. A half rounds up.
    #[inline(always)]
    pub const fn round(self) -> i64 {
        (self.0 + 1) / 2
    }
}

impl Sub for HalfPixels {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

/// A distance from an ellipse's true center along one axis: a radius, or half a side of its box.
///
/// An extent is a multiple of half a pixel, like [`HalfPixels`], but it is never negative and takes
/// only 32 bits, which keeps an `Ellipse` small.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Extent(u32);

impl Extent {
    #[inline(always)]
    pub const fn from_pixels(pixels: u32) -> Self {
        Self(2 * pixels)
    }

    #[inline(always)]
    pub const fn from_half_pixels(half_pixels: u32) -> Self {
        Self(half_pixels)
    }

    /// Returns the distance from the middle of a row of `side` pixels to the center of its last
    /// pixel. A side of 7 gives 3, and a side of 8 gives 3½. `side` must not be zero.
    #[inline(always)]
    pub const fn from_side(side: u32) -> Self {
        Self(side - 1)
    }

    /// The inverse of [`from_side`](Self::from_side).
    #[inline(always)]
    pub const fn side(self) -> u32 {
        self.0 + 1
    }

    #[inline(always)]
    pub const fn half_pixels(self) -> HalfPixels {
        HalfPixels(self.0 as i64)
    }

    #[inline(always)]
    pub fn pixels(self) -> f64 {
        f64::from(self.0) / 2.0
    }

    /// Rounds down to whole pixels.
    #[inline(always)]
    pub const fn floor(self) -> i64 {
        self.half_pixels().0 / 2
    }

    /// Returns 1 if the extent ends in a half, and 0 if it is whole.
    #[inline(always)]
    pub const fn parity(self) -> u32 {
        self.0 % 2
    }

    /// Subtracts whole `pixels`, or returns `None` if the result would be negative.
    #[inline(always)]
    pub fn shortened_by(self, pixels: u32) -> Option<Self> {
        Some(Self(self.0.checked_sub(pixels.checked_mul(2)?)?))
    }
}
