//! An arc is a filter on runs of pixels. Each of its ends bounds a half-plane, which has one range
//! of columns on any row.

use super::band::Run;
use crate::raster::math::angle::Angle;
use crate::raster::math::lattice::{Border, may_hold_a_pixel};
use crate::raster::math::real::{float, floor};
use crate::raster::{Error, Point};

/// The angles that are kept, from the rx axis.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Arc {
    #[default]
    Whole,
    Nothing,
    Between(Angle, Angle),
}

impl Arc {
    pub fn from_degrees(from: f64, to: f64) -> Result<Self, Error> {
        let first = Angle::from_degrees(from)?;
        let last = Angle::from_degrees(to)?;
        // 370.1 − 10.1 falls just short of 360 in floating point.
        Ok(match (to - from).abs() {
            0.0 => Self::Nothing,
            apart if apart >= 360.0 || apart > 180.0 && first == last => Self::Whole,
            _ => Self::Between(first, last),
        })
    }

    /// `ray` gives an angle's direction on the grid. The true center is `offset` from `origin`.
    pub fn sector(
        self,
        origin: Point,
        offset: (f64, f64),
        ray: impl Fn(Angle) -> (f64, f64),
    ) -> Option<Sector> {
        let after = |angle| HalfPlane(ray(angle));
        let before = |angle| after(angle + Angle::HALF_TURN);
        let wedge = match self {
            Self::Whole => return None,
            Self::Nothing => Wedge::Empty,
            Self::Between(from, to) if to + -from > Angle::HALF_TURN => {
                Wedge::Either([after(from), before(to)])
            }
            // In a sector with no width, the first two would keep the opposite ray as well.
            Self::Between(from, to) if to + -from < Angle::QUARTER_TURN => {
                Wedge::All([after(from), before(to), before(from + Angle::QUARTER_TURN)])
            }
            Self::Between(from, to) => Wedge::All([after(from), before(to), before(to)]),
        };
        Some(Sector { origin, offset, wedge })
    }
}

/// What is on a line through the center, or to its left as one looks in this direction.
#[derive(Debug, Clone, Copy)]
struct HalfPlane((f64, f64));

#[derive(Debug, Clone, Copy)]
enum Wedge {
    Empty,
    /// Up to half a turn.
    All([HalfPlane; 3]),
    /// More than that.
    Either([HalfPlane; 2]),
}

/// The pixels whose centers lie between two rays.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sector {
    origin: Point,
    offset: (f64, f64),
    wedge: Wedge,
}

impl Sector {
    /// The parts of `runs` that the sector has on any row from `bottom` to `top`, from the left.
    /// Some are empty. For several rows, they may have columns to spare.
    #[inline(never)]
    pub fn clip(&self, [first, second]: [Run; 2], bottom: i64, top: i64) -> [Run; 4] {
        let [left, right] = self.columns(bottom, top);
        [
            first.intersection(left),
            first.intersection(right),
            second.intersection(left),
            second.intersection(right),
        ]
    }

    /// Whether it may keep other parts of `runs` on some of these rows than on others.
    #[cfg(feature = "widget")]
    pub fn varies_by_row(&self, runs: [Run; 2], bottom: i64, top: i64) -> bool {
        // With the rows swapped, each half-plane has only the columns that it has on all of them.
        let [on_any, on_all] = [self.clip(runs, bottom, top), self.clip(runs, top, bottom)];
        on_any.iter().any(|run| !run.is_empty() && !on_all.contains(run))
    }

    /// Whether it may have a pixel from `bottom` to `top` that is also within a `lane`, whose x
    /// count from the center pixel. It looks between the pixels, as [`cut`](Self::cut) does not.
    pub fn may_have_pixel_in(&self, [left, right]: [Border; 2], bottom: i64, top: i64) -> bool {
        let rows = top - bottom + 1;
        let border = |half| self.border_of(half, bottom, top);
        match self.wedge {
            Wedge::Empty => false,
            Wedge::All(halves) => {
                let [first, second, third] = halves.map(border);
                may_hold_a_pixel(&[left, right, first, second, third], rows)
            }
            Wedge::Either(halves) => {
                halves.into_iter().any(|half| may_hold_a_pixel(&[left, right, border(half)], rows))
            }
        }
    }

    fn border_of(&self, HalfPlane((dx, dy)): HalfPlane, bottom: i64, top: i64) -> Border {
        let line = [bottom, top].map(|row| dx * self.above_center(row) / dy + self.offset.0);
        match dy {
            0.0 => Border::Open,
            0.0.. => Border::Right(line),
            _ => Border::Left(line),
        }
    }

    fn above_center(&self, row: i64) -> f64 {
        float(row - self.origin.y) - self.offset.1
    }

    fn columns(&self, bottom: i64, top: i64) -> [Run; 2] {
        let columns = |half| self.columns_of(half, bottom, top);
        match self.wedge {
            Wedge::Empty => [Run::EMPTY; 2],
            Wedge::All(halves) => {
                let runs = halves.map(columns);
                [runs.into_iter().fold(Run::UNBOUNDED, Run::intersection), Run::EMPTY]
            }
            Wedge::Either(halves) => union(halves.map(columns)),
        }
    }

    /// The x with dy·x ≤ dx·y, measured from the center, on whichever end row has more of them.
    fn columns_of(&self, HalfPlane((dx, dy)): HalfPlane, bottom: i64, top: i64) -> Run {
        let y = self.above_center(if dx > 0.0 { top } else { bottom });
        let border = dx * y / dy + self.offset.0;
        match dy {
            0.0 if dx * y < 0.0 => Run::EMPTY,
            0.0 => Run::UNBOUNDED,
            0.0.. => Run { right: self.origin.x + floor(border), ..Run::UNBOUNDED },
            _ => Run { left: self.origin.x - floor(-border), ..Run::UNBOUNDED },
        }
    }
}

/// Two runs from the left, or one if they touch.
fn union([one, other]: [Run; 2]) -> [Run; 2] {
    let first = one.min(other);
    let second = one.max(other);
    let are_apart = first.is_empty() || second.is_empty() || first.right + 1 < second.left;
    if are_apart { [first, second] } else { [first.hull(second), Run::EMPTY] }
}
