//! Fixed-point angles, and their sines and cosines.
//!
//! An angle is an integer number of 10⁻¹² degrees, so decimal angles add exactly: 20.1° + 24.9° is
//! precisely 45°.

use core::f64::consts::{FRAC_1_SQRT_2, PI};
use core::ops::{Add, Neg};

use super::real::{float, round};
use crate::raster::Error;

/// The number of fixed-point units in one degree.
const DEGREE: i64 = 1_000_000_000_000;

/// A counter-clockwise angle, at least 0° and less than 360°. Arithmetic wraps around.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Angle(i64);

impl Angle {
    pub const ZERO: Self = Self(0);
    pub const QUARTER_TURN: Self = Self(90 * DEGREE);
    pub const HALF_TURN: Self = Self(180 * DEGREE);

    pub fn from_degrees(degrees: f64) -> Result<Self, Error> {
        if !degrees.is_finite() {
            return Err(Error::Angle);
        }
        Ok(Self::wrapped(round(degrees % 360.0 * float(DEGREE))))
    }

    /// Returns the angle of the vector (`x`, `y`), rounded to a billionth of a degree.
    ///
    /// `core` has no `atan2`, so this is a binary search. The sign of a cross product tells whether
    /// the vector is counter-clockwise from the current guess.
    pub fn of_direction(x: f64, y: f64) -> Self {
        const FINEST: i64 = DEGREE / 1_000_000_000;
        let mut angle = Self::ZERO;
        let mut change = Self::QUARTER_TURN.0;
        while change > 0 {
            let (cos, sin) = angle.unit_vector();
            let is_counter_clockwise = cos * y - sin * x >= 0.0;
            angle = Self::wrapped(angle.0 + if is_counter_clockwise { change } else { -change });
            change /= 2;
        }
        Self::wrapped((angle.0 + FINEST / 2) / FINEST * FINEST)
    }

    /// Returns the angle in degrees, from 0 up to but not including 360.
    pub fn degrees(self) -> f64 {
        float(self.0) / float(DEGREE)
    }

    /// Returns the angle in degrees, above −180 and at most 180.
    pub fn signed_degrees(self) -> f64 {
        if self > Self::HALF_TURN { -(-self).degrees() } else { self.degrees() }
    }

    const fn wrapped(units: i64) -> Self {
        Self(units.rem_euclid(360 * DEGREE))
    }

    /// Returns the number of quarter turns, or `None` if the angle is not a multiple of 90°.
    pub fn quarter_turns(self) -> Option<i64> {
        (self.0 % Self::QUARTER_TURN.0 == 0).then_some(self.0 / Self::QUARTER_TURN.0)
    }

    /// Returns the cosine and the sine. They are exact at multiples of 90°, and exactly equal in
    /// magnitude on the diagonals.
    pub fn unit_vector(self) -> (f64, f64) {
        let quarters = self.0 / Self::QUARTER_TURN.0;
        let rest = self.0 % Self::QUARTER_TURN.0;

        // Reduce the angle to at most 45°, using cos θ = sin(90° − θ).
        let (cos, sin) = taylor_cos_sin(rest.min(Self::QUARTER_TURN.0 - rest));
        let (mut x, mut y) = if rest > 45 * DEGREE { (sin, cos) } else { (cos, sin) };
        for _ in 0..quarters {
            // Rotate by 90°. Unlike `-y`, `0.0 - y` never gives a negative zero.
            (x, y) = (0.0 - y, x);
        }
        (x, y)
    }

    /// Returns a vector in the direction of (`x`, `y`) rotated by this angle. Its length is not
    /// preserved.
    ///
    /// The cosine and sine are scaled so that the larger is ±1. At multiples of 45° both are then
    /// integers, so an integer vector is rotated without any rounding error.
    pub fn rotate(self, (x, y): (f64, f64)) -> (f64, f64) {
        let (cos, sin) = self.unit_vector();
        let longer = cos.abs().max(sin.abs());
        let (cos, sin) = (cos / longer, sin / longer);
        (x * cos - y * sin, x * sin + y * cos)
    }
}

/// Returns the cosine and the sine of an angle of at most 45°, to the precision of an `f64`.
///
/// The Taylor series are evaluated by Horner's method, from the innermost bracket outward:
///
/// ```text
/// cos x       = 1 − x²/(1·2)·(1 − x²/(3·4)·(1 − …))
/// (sin x) / x = 1 − x²/(2·3)·(1 − x²/(4·5)·(1 − …))
/// ```
fn taylor_cos_sin(units: i64) -> (f64, f64) {
    if units == 45 * DEGREE {
        return (FRAC_1_SQRT_2, FRAC_1_SQRT_2);
    }
    let x = float(units) * (PI / float(180 * DEGREE));
    let bracket = |inner: f64, power: f64| 1.0 - inner * (x * x * (1.0 / (power * (power - 1.0))));
    let cos = [16.0, 14.0, 12.0, 10.0, 8.0, 6.0, 4.0, 2.0].into_iter().fold(1.0, bracket);
    let sin_over_x = [17.0, 15.0, 13.0, 11.0, 9.0, 7.0, 5.0, 3.0].into_iter().fold(1.0, bracket);
    (cos, x * sin_over_x)
}

impl Add for Angle {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::wrapped(self.0 + other.0)
    }
}

impl Neg for Angle {
    type Output = Self;

    fn neg(self) -> Self {
        Self::wrapped(-self.0)
    }
}
