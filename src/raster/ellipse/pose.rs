//! The orientation of an ellipse's axes on the grid: upright, tilted, or set by two foci.
//!
//! Every calculation that differs between those three cases is in this module.

use crate::raster::math::angle::Angle;
use crate::raster::math::half_pixels::Extent;
use crate::raster::math::real::{float, sqrt};
use crate::raster::scan::tilted::conic::Conic;
use crate::raster::{Ellipse, Error, Point};

const EAST: (f64, f64) = (1.0, 0.0);

/// The direction of an ellipse's axes, and its radii where the bounding box does not give them.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Pose {
    /// The rx axis points along the x axis, and the radii are half the sides of the bounding box.
    #[default]
    Upright,
    /// The rx axis is at the angle `tilt` from the x axis.
    Tilted { rx: Extent, ry: Extent, tilt: Angle },
    /// The rx axis points from the first focus to the second.
    Foci(Foci),
}

/// Two foci on whole pixels, and the sum of the distances from them to any point of the curve.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Foci {
    /// The vector from the first focus to the second.
    pub fx: i32,
    pub fy: i32,
    pub sum: u32,
}

impl Pose {
    /// Returns rx and ry, or `None` for an upright ellipse, whose box gives its radii.
    pub fn radii(self) -> Option<(f64, f64)> {
        match self {
            Self::Upright => None,
            Self::Tilted { rx, ry, .. } => Some((rx.pixels(), ry.pixels())),
            Self::Foci(foci) => {
                let minor_axis = sqrt(float(foci.minor_axis_squared()));
                Some((f64::from(foci.sum) / 2.0, minor_axis / 2.0))
            }
        }
    }

    /// Returns the angle of the rx axis.
    pub fn tilt(self) -> Angle {
        match self {
            Self::Upright => Angle::ZERO,
            Self::Tilted { tilt, .. } => tilt,
            Self::Foci(foci) => {
                foci.direction().map_or(Angle::ZERO, |(x, y)| Angle::of_direction(x, y))
            }
        }
    }

    /// Returns the direction of the rx axis as a unit vector.
    pub fn rx_axis(self) -> (f64, f64) {
        match self {
            Self::Upright => EAST,
            Self::Tilted { tilt, .. } => tilt.unit_vector(),
            Self::Foci(foci) => {
                let (x, y) = foci.direction().unwrap_or(EAST);
                let length = sqrt(x * x + y * y);
                (x / length, y / length)
            }
        }
    }

    /// Returns a vector on the grid that points at `angle` from the rx axis. Its length is
    /// arbitrary.
    pub fn ray(self, angle: Angle) -> (f64, f64) {
        match self {
            Self::Upright => angle.rotate(EAST),
            Self::Tilted { tilt, .. } => (tilt + angle).rotate(EAST),
            Self::Foci(foci) => angle.rotate(foci.direction().unwrap_or(EAST)),
        }
    }

    /// Returns the vector from the center to the second focus, which is on the major axis.
    pub fn center_to_focus(self, (rx, ry): (f64, f64)) -> (f64, f64) {
        if let Self::Foci(Foci { fx, fy, .. }) = self {
            return (f64::from(fx) / 2.0, f64::from(fy) / 2.0);
        }
        let (cos, sin) = self.rx_axis();
        let distance = sqrt((rx - ry).abs() * (rx + ry));
        if rx >= ry { (distance * cos, distance * sin) } else { (-distance * sin, distance * cos) }
    }

    /// Returns the equation of the curve. Foci that were given are whole pixels, so they need no
    /// finer grid and no rounding.
    pub fn conic(self, (rx, ry): (f64, f64)) -> Conic {
        match self {
            Self::Foci(foci) => {
                Conic::from_foci((foci.fx.into(), foci.fy.into()), foci.minor_axis_squared(), 0)
            }
            Self::Upright | Self::Tilted { .. } => Conic::from_radii(rx, ry, self.rx_axis()),
        }
    }
}

impl Foci {
    pub fn new(first: (i32, i32), second: (i32, i32), sum: u32) -> Result<Self, Error> {
        let fx = second.0.saturating_sub(first.0);
        let fy = second.1.saturating_sub(first.1);
        let foci = Self { fx, fy, sum };
        if sum > Ellipse::MAX_SUM {
            Err(Error::Sum(sum))
        } else if foci.minor_axis_squared() < 0 {
            Err(Error::ShortSum(sum))
        } else {
            Ok(foci)
        }
    }

    /// Returns 1 in x if the center is between two columns, and 1 in y if it is between two rows.
    pub fn center_parity(self) -> Point {
        Point::new((self.fx & 1).into(), (self.fy & 1).into())
    }

    /// Returns the horizontal and vertical radii, if [`Ellipse::with_size`] could give the same
    /// ellipse.
    ///
    /// For that, the foci must be on one row or column, and the curve must pass through the centers
    /// of the outermost rows and columns. Foci at (±4, 0) with a sum of 10 give the radii 5 and 3.
    /// With a sum of 12, the minor radius is √20, and the result is `None`.
    pub fn upright_radii(self) -> Option<(Extent, Extent)> {
        let square = self.minor_axis_squared();
        let minor_axis = u32::try_from(square.isqrt()).ok()?;
        // An axis in pixels is its radius in half pixels.
        let [major, minor] = [self.sum, minor_axis].map(Extent::from_half_pixels);
        let (across, up) = match (self.fx, self.fy) {
            (_, 0) => (major, minor),
            (0, _) => (minor, major),
            _ => return None,
        };
        let is_whole = i64::from(minor_axis).pow(2) == square;
        let has_same_center =
            Point::new(across.parity().into(), up.parity().into()) == self.center_parity();
        (is_whole && has_same_center).then_some((across, up))
    }

    /// Returns the vector from the first focus to the second, or `None` for a circle, whose foci
    /// coincide.
    fn direction(self) -> Option<(f64, f64)> {
        ((self.fx, self.fy) != (0, 0)).then_some((self.fx.into(), self.fy.into()))
    }

    /// Returns the square of the minor axis, which is negative if `sum` is too short for an
    /// ellipse.
    ///
    /// The major axis is `sum`. By Pythagoras, minor² = major² − (distance between the foci)².
    fn minor_axis_squared(self) -> i64 {
        let square = |length: i64| length * length;
        (square(self.sum.into()) - square(self.fx.into())).saturating_sub(square(self.fy.into()))
    }
}
