//! Angles are kept as whole numbers, so that decimal ones add up exactly: 20.1° and 24.9° make 45°.

use core::f64::consts::{FRAC_1_SQRT_2, PI};
use core::ops::{Add, Neg};

use super::real::{float, round};
use crate::raster::Error;

/// The units in one degree.
const DEGREE: i64 = 1_000_000_000_000;

/// Counter-clockwise, from 0 up to a whole turn.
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

    /// The angle of a direction, to a billionth of a degree. `core` has no arc tangent, so the
    /// angle is narrowed down by halves.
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

    /// From 0 up to 360.
    pub fn degrees(self) -> f64 {
        float(self.0) / float(DEGREE)
    }

    /// Above −180, and up to 180.
    pub fn signed_degrees(self) -> f64 {
        if self > Self::HALF_TURN { -(-self).degrees() } else { self.degrees() }
    }

    const fn wrapped(units: i64) -> Self {
        Self(units.rem_euclid(360 * DEGREE))
    }

    /// How many quarter turns it is, if that is a whole number.
    pub fn quarter_turns(self) -> Option<i64> {
        (self.0 % Self::QUARTER_TURN.0 == 0).then_some(self.0 / Self::QUARTER_TURN.0)
    }

    /// The cosine and the sine. At the multiples of 90° they are exact, and at those of 45° equal.
    pub fn unit_vector(self) -> (f64, f64) {
        let quarters = self.0 / Self::QUARTER_TURN.0;
        let rest = self.0 % Self::QUARTER_TURN.0;

        // Above 45°, the cosine is the sine of what is missing to 90°.
        let (cos, sin) = taylor_cos_sin(rest.min(Self::QUARTER_TURN.0 - rest));
        let (mut x, mut y) = if rest > 45 * DEGREE { (sin, cos) } else { (cos, sin) };
        for _ in 0..quarters {
            // Subtracting from zero never gives −0.
            (x, y) = (0.0 - y, x);
        }
        (x, y)
    }

    /// (`x`, `y`) turned by this angle, at some length. At the multiples of 45°, whole numbers stay
    /// whole.
    pub fn rotate(self, (x, y): (f64, f64)) -> (f64, f64) {
        let (cos, sin) = self.unit_vector();
        let longer = cos.abs().max(sin.abs());
        let (cos, sin) = (cos / longer, sin / longer);
        (x * cos - y * sin, x * sin + y * cos)
    }
}

/// Taylor's series for the cosine and the sine, which are good to the last digit up to 45°.
///
/// cos x = 1 − x²/(1·2)·(1 − x²/(3·4)·(1 − …)), and (sin x)/x is the same with 2·3, 4·5 and so on.
/// The brackets are worked out from the innermost.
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
