//! Exact arithmetic on decision values.
//!
//! A midpoint lies halfway between two pixels, so its coordinates are multiples of ½. F squares
//! them, so a decision value is a multiple of ¼. Counting quarters in integers keeps it
//! exact at any radius, which an `f64` would not.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

use ellipse_tui::Decision;

/// A multiple of ¼: a decision value, or something that is added to one.
///
/// This is the library's [`Decision`] with arithmetic added. The replay needs that in order to follow
/// wrong formulas, which is no reason to make it part of the library's API.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Quarters(i128);

impl Quarters {
    pub const ZERO: Self = Self(0);
    pub const HALF: Self = Self(2);

    /// Returns the value `count`/4, so that `fourths(61)` is 15.25.
    pub const fn fourths(count: i128) -> Self {
        Self(count)
    }

    pub const fn whole(number: i128) -> Self {
        Self(4 * number)
    }

    /// Converts from hundredths, rounding toward zero.
    pub const fn from_hundredths(hundredths: i128) -> Self {
        Self(hundredths / 25)
    }

    /// Converts to hundredths, saturating if the result does not fit.
    pub const fn to_hundredths(self) -> i128 {
        self.0.saturating_mul(25)
    }

    pub const fn abs(self) -> Self {
        Self(self.0.abs())
    }

    /// Rounds down to a whole number.
    pub const fn floor(self) -> Self {
        Self::whole(self.0.div_euclid(4))
    }

    /// Rounds toward zero to a whole number, as a cast to `int` does.
    pub const fn trunc(self) -> Self {
        Self::whole(self.0 / 4)
    }

    /// Wraps the whole part around as a 32-bit `int` does on overflow, and keeps the fraction.
    pub const fn wrapped_to_i32(self) -> Self {
        let (period, half_period) = (Self::whole(1 << 32).0, Self::whole(1 << 31).0);
        Self((self.0 + half_period).rem_euclid(period) - half_period)
    }

    /// Returns the gap between neighboring `f32` values of this size (the unit in the last place),
    /// or ¼ if the gap is smaller than that.
    pub fn f32_spacing(self) -> Self {
        let bits = self.0.unsigned_abs().checked_ilog2().unwrap_or(0) + 1;
        Self(1 << bits.saturating_sub(f32::MANTISSA_DIGITS))
    }

    /// Returns whether an `f32` holds this value without rounding.
    pub fn is_exact_in_f32(self) -> bool {
        self.0 % self.f32_spacing().0 == 0
    }
}

impl From<Decision> for Quarters {
    fn from(decision: Decision) -> Self {
        Self(decision.quarters())
    }
}

impl Add for Quarters {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl AddAssign for Quarters {
    fn add_assign(&mut self, other: Self) {
        self.0 += other.0;
    }
}

impl Sub for Quarters {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Quarters {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<i128> for Quarters {
    type Output = Self;

    fn mul(self, factor: i128) -> Self {
        Self(self.0 * factor)
    }
}

impl Div<i128> for Quarters {
    type Output = Self;

    /// Rounds toward zero to a multiple of ¼, so a whole number divided by 2 or 4 stays exact.
    fn div(self, divisor: i128) -> Self {
        Self(self.0 / divisor)
    }
}

impl Sum for Quarters {
    fn sum<I: Iterator<Item = Self>>(values: I) -> Self {
        values.fold(Self::ZERO, Add::add)
    }
}

impl fmt::Display for Quarters {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Decision::from_quarters(self.0).fmt(f)
    }
}
