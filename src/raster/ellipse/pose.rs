//! A pose says how an ellipse's own axes lie on the grid: upright, tilted, or as its foci have
//! them.
//!
//! All that differs between those three is worked out here. An axis is twice a radius.

use crate::raster::math::angle::Angle;
use crate::raster::math::half_pixels::Extent;
use crate::raster::math::real::{float, sqrt};
use crate::raster::scan::tilted::conic::Conic;
use crate::raster::{Ellipse, Error, Point};

const EAST: (f64, f64) = (1.0, 0.0);

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Pose {
    #[default]
    Upright,
    /// With its two axes, which its box no longer tells.
    Tilted {
        rx: Extent,
        ry: Extent,
        tilt: Angle,
    },
    Foci(Foci),
}

/// Two whole foci, and what the distances to them add up to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Foci {
    /// The way from the first focus to the second.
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

    /// The angle of the rx axis.
    pub fn tilt(self) -> Angle {
        match self {
            Self::Upright => Angle::ZERO,
            Self::Tilted { tilt, .. } => tilt,
            Self::Foci(foci) => {
                foci.direction().map_or(Angle::ZERO, |(x, y)| Angle::of_direction(x, y))
            }
        }
    }

    /// The rx axis as a unit vector.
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

    /// The direction on the grid of an `angle` from the rx axis, at some length.
    pub fn ray(self, angle: Angle) -> (f64, f64) {
        match self {
            Self::Upright => angle.rotate(EAST),
            Self::Tilted { tilt, .. } => (tilt + angle).rotate(EAST),
            Self::Foci(foci) => angle.rotate(foci.direction().unwrap_or(EAST)),
        }
    }

    /// The way from the center to the second focus, which is on the longer axis.
    pub fn center_to_focus(self, (rx, ry): (f64, f64)) -> (f64, f64) {
        if let Self::Foci(Foci { fx, fy, .. }) = self {
            return (f64::from(fx) / 2.0, f64::from(fy) / 2.0);
        }
        let (cos, sin) = self.rx_axis();
        let distance = sqrt((rx - ry).abs() * (rx + ry));
        if rx >= ry { (distance * cos, distance * sin) } else { (-distance * sin, distance * cos) }
    }

    /// The true curve. Foci that were given are whole, and need no rounding.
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

    /// It has 1 where the center is between two columns, or rows.
    pub fn center_parity(self) -> Point {
        Point::new((self.fx & 1).into(), (self.fy & 1).into())
    }

    /// The axes across and up, if a width and a height could give the same ellipse. For that, the
    /// foci are on one row or column, and the curve passes through a pixel on each side of its box.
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

    /// From the first focus to the second. A circle's are one point, and give no direction.
    fn direction(self) -> Option<(f64, f64)> {
        ((self.fx, self.fy) != (0, 0)).then_some((self.fx.into(), self.fy.into()))
    }

    /// The sum is the long axis, so this follows by Pythagoras.
    fn minor_axis_squared(self) -> i64 {
        let square = |length: i64| length * length;
        (square(self.sum.into()) - square(self.fx.into())).saturating_sub(square(self.fy.into()))
    }
}
