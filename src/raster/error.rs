//! The errors from constructing an ellipse. Drawing an ellipse never fails.

use core::fmt;

use super::Ellipse;

/// The reason that an [`Ellipse`] could not be made.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// The given radius is above [`Ellipse::MAX_RADIUS`].
    Radius(u32),
    /// The given width or height is zero, or above [`Ellipse::MAX_SIZE`]. `u32::MAX` stands for any
    /// longer side too.
    Size(u32),
    /// The center does not fit a pair of `i32`.
    Center,
    /// An angle is NaN or infinite.
    Angle,
    /// A radius is above [`Ellipse::MAX_TILTED_RADIUS`], at a tilt to which that limit applies.
    TiltedRadius,
    /// The ellipse was made from its foci, which fix its tilt.
    TiltedFoci,
    /// The given sum is above [`Ellipse::MAX_SUM`].
    Sum(u32),
    /// The given sum is less than the distance between the foci.
    ShortSum(u32),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Radius(n) => write!(f, "a radius is at most {}, not {n}", Ellipse::MAX_RADIUS),
            Self::Size(u32::MAX) => {
                write!(f, "a side is from 1 to {}, and this one is longer", Ellipse::MAX_SIZE)
            }
            Self::Size(n) => write!(f, "a side is from 1 to {}, not {n}", Ellipse::MAX_SIZE),
            Self::Center => write!(f, "a center's x and y are from {} to {}", i32::MIN, i32::MAX),
            Self::Angle => {
                f.write_str("an angle is a finite number of degrees, not NaN or infinite")
            }
            Self::TiltedRadius => write!(
                f,
                "a tilted radius is at most {}, except in a circle or at a multiple of 90 degrees",
                Ellipse::MAX_TILTED_RADIUS
            ),
            Self::TiltedFoci => f.write_str("the foci fix the tilt; move them to change it"),
            Self::Sum(n) => write!(f, "a sum is at most {}, not {n}", Ellipse::MAX_SUM),
            Self::ShortSum(n) => {
                write!(f, "a sum of {n} is less than the distance between the foci")
            }
        }
    }
}

impl core::error::Error for Error {}
