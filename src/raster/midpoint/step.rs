//! The values that the textbook's walk reports at each step.

use core::fmt;

use crate::pad::pad;
use crate::raster::{Point, Side};

/// A part of the walk. Any of the three may be empty.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Region {
    /// The curve is flatter than a slope of −1, and every step goes one column east.
    One,
    /// The curve is steeper, and every step goes one row south.
    Two,
    /// The rest of the row y = 0, where the textbook stops short of rx on a flat ellipse.
    Tip,
}

/// The move from one pixel to the next.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Move {
    /// To (x + 1, y).
    East,
    /// To (x + 1, y − 1).
    SouthEast,
    /// To (x, y − 1).
    South,
}

/// A decision value P: F at the midpoint between two candidate pixels.
///
/// P is a multiple of ¼, and is stored and displayed exactly.
///
/// ```
/// # use ellipse_tui::{Ellipse, Side};
/// let p2 = Ellipse::new(10, 15)?.transition().decision;
/// assert_eq!(p2.to_string(), "-893.75");
/// assert_eq!(format!("{p2:9}|{p2:<9}|{p2:?}"), "  -893.75|-893.75  |Decision(-893.75)");
/// assert_eq!((p2.quarters(), p2.side()), (-3575, Side::Inside));
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Decision(i128);

impl Decision {
    pub(crate) const ZERO: Self = Self(0);

    /// Returns the value `number` / 4. This is the inverse of [`quarters`](Self::quarters).
    #[must_use]
    pub const fn from_quarters(number: i128) -> Self {
        Self(number)
    }

    pub(crate) const fn plus(self, whole: i128) -> Self {
        Self(self.0 + 4 * whole)
    }

    /// Returns 4·P, which is a whole number.
    #[must_use]
    pub const fn quarters(self) -> i128 {
        self.0
    }

    /// Returns the side of the curve that the midpoint is on.
    #[must_use]
    pub fn side(self) -> Side {
        Side::of(self.0)
    }
}

impl fmt::Display for Decision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let quarters = self.0.unsigned_abs();
        let fraction = ["", ".25", ".5", ".75"][(quarters % 4) as usize];
        pad(f, fmt::Alignment::Right, format_args!("{sign}{}{fraction}", quarters / 4))
    }
}

impl fmt::Debug for Decision {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Decision({self})")
    }
}

/// One row of the textbook's table. Pixels are relative to the center.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Step {
    /// The region whose rule applies.
    pub region: Region,
    /// The step's number, from 0 in each region.
    pub k: u32,
    /// The pixel that the step starts on.
    pub pixel: Point,
    /// The value that is tested. The tip tests nothing.
    pub decision: Option<Decision>,
    /// The move that the test chose.
    pub movement: Move,
    /// The pixel that the step ends on.
    pub next: Point,
    /// 2·ry²·x at `next`.
    pub two_ry2_x: i128,
    /// 2·rx²·y at `next`.
    pub two_rx2_y: i128,
    /// `decision` after this region's update. If the region goes on, the next step tests it.
    pub updated: Option<Decision>,
}

/// The last pixel of region 1: the first at which 2·ry²·x ≥ 2·rx²·y.
///
/// ```
/// # use ellipse_tui::{Ellipse, Point};
/// let transition = Ellipse::new(8, 6)?.transition();
/// assert_eq!(transition.pixel, Point::new(7, 3));
/// assert_eq!((transition.two_ry2_x, transition.two_rx2_y), (504, 384));
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Transition {
    /// The pixel, relative to the center. Region 1 has x steps, and region 2 has y.
    pub pixel: Point,
    /// 2·ry²·x at the pixel.
    pub two_ry2_x: i128,
    /// 2·rx²·y at the pixel.
    pub two_rx2_y: i128,
    /// The first P2: F(x + ½, y − 1).
    pub decision: Decision,
}
