//! Clipping of a row's pixels to an arc.
//!
//! A row of an ellipse has up to two [runs](Run) of adjacent pixels: its left and its right side.
//!
//! An arc keeps the pixels in a sector: the wedge between two rays from the ellipse's center. Each
//! ray lies on a line that divides the plane into two half-planes. One half-plane holds the 180°
//! after the first ray, and another the 180° before the second.
//!
//! - A sector of up to 180° is the intersection of those two half-planes.
//! - A wider sector is their union.
//!
//! On a given row, a half-plane holds all the columns to one side of a single x. So clipping a row
//! takes one division for each half-plane, and no angle is computed for any pixel.

use super::band::Run;
use crate::raster::math::angle::Angle;
use crate::raster::math::lattice::{Border, may_hold_a_pixel};
use crate::raster::math::real::{float, floor};
use crate::raster::{Error, Point};

/// The range of angles that an ellipse keeps, measured from its rx axis.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Arc {
    #[default]
    Whole,
    Nothing,
    /// Counter-clockwise from the first angle to the second. If an arc is so narrow that its ends
    /// round to the same `Angle`, it keeps a single ray.
    Between(Angle, Angle),
}

impl Arc {
    /// Returns the arc between two angles, by the rules of [`Ellipse::arc`](crate::Ellipse::arc).
    pub fn from_degrees(from: f64, to: f64) -> Result<Self, Error> {
        let first = Angle::from_degrees(from)?;
        let last = Angle::from_degrees(to)?;
        // A full turn in decimals, such as 10.1 to 370.1, may be just short of 360 in floating
        // point. Its ends still round to the same `Angle`, which is why `first == last` is tested.
        Ok(match (to - from).abs() {
            0.0 => Self::Nothing,
            apart if apart >= 360.0 || (apart > 180.0 && first == last) => Self::Whole,
            _ => Self::Between(first, last),
        })
    }

    /// Places the arc on the grid, or returns `None` if the arc keeps the whole ellipse.
    ///
    /// The true center is at `offset` from the pixel `origin`. `ray` converts an angle from the rx
    /// axis to a direction on the grid.
    pub fn sector(
        self,
        origin: Point,
        offset: (f64, f64),
        ray: impl Fn(Angle) -> (f64, f64),
    ) -> Option<Sector> {
        // The half-planes that hold the 180° counter-clockwise from a ray, and the 180° clockwise.
        let after = |angle| HalfPlane(ray(angle));
        let before = |angle| after(angle + Angle::HALF_TURN);
        // Angles wrap around at 360°, so `to + -from` is the sweep of the arc.
        let wedge = match self {
            Self::Whole => return None,
            Self::Nothing => Wedge::Empty,
            Self::Between(from, to) if to + -from > Angle::HALF_TURN => {
                Wedge::Either([after(from), before(to)])
            }
            Self::Between(from, to) => {
                // As `from` nears `to`, the first two half-planes come to share a whole line, and not
                // just a ray. A third, of the points ahead of the center, removes the other half of
                // that line. It takes nothing from any arc under 90°, so all of those get it.
                let is_narrow = to + -from < Angle::QUARTER_TURN;
                let ahead = is_narrow.then(|| before(from + Angle::QUARTER_TURN));
                Wedge::All([after(from), before(to)], ahead)
            }
        };
        Some(Sector { origin, offset, wedge })
    }
}

/// The points on your left, or straight ahead or behind, if you stand at the center and face in the
/// direction (dx, dy). Relative to the center, they satisfy dy·x ≤ dx·y.
#[derive(Debug, Clone, Copy)]
struct HalfPlane((f64, f64));

impl HalfPlane {
    /// Returns the row to test in place of all those from `bottom` to `top`.
    ///
    /// The half-plane widens steadily from one end row to the other. So a column is in it on some row
    /// if it is on the widest row, and on all of them if it is on the narrowest.
    ///
    /// The condition dy·x ≤ dx·y is loosest where dx·y is greatest: on the top row if dx > 0.
    fn deciding_row(self, on: OnRows, bottom: i64, top: i64) -> i64 {
        let Self((dx, _)) = self;
        let (widest, narrowest) = if dx > 0.0 { (top, bottom) } else { (bottom, top) };
        match on {
            OnRows::Any => widest,
            OnRows::Every => narrowest,
        }
    }
}

/// The shape of a sector, as a combination of half-planes.
#[derive(Debug, Clone, Copy)]
enum Wedge {
    Empty,
    /// The intersection of two half-planes, and of a third if there is one: a sector of up to 180°.
    All([HalfPlane; 2], Option<HalfPlane>),
    /// The union of the half-planes: a sector of more than 180°.
    Either([HalfPlane; 2]),
}

/// When several rows are clipped at once: whether a column has to be in the sector on any one of them,
/// or on every one.
#[derive(Debug, Clone, Copy)]
enum OnRows {
    Any,
    #[cfg_attr(not(feature = "widget"), expect(dead_code, reason = "only the widget asks"))]
    Every,
}

/// The pixels whose centers lie between two rays. The rays start at `offset` from the pixel
/// `origin`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sector {
    origin: Point,
    offset: (f64, f64),
    wedge: Wedge,
}

impl Sector {
    /// Returns the parts of two runs that are in the sector on some row from `bottom` to `top`.
    ///
    /// The parts are ordered from left to right, and some are empty. They are exact for one row,
    /// and may include extra columns for several rows.
    #[inline(never)]
    pub fn clip(&self, runs: [Run; 2], bottom: i64, top: i64) -> [Run; 4] {
        self.parts_of(runs, OnRows::Any, bottom, top)
    }

    #[inline(always)]
    fn parts_of(&self, [first, second]: [Run; 2], on: OnRows, bottom: i64, top: i64) -> [Run; 4] {
        let [left, right] = self.columns(on, bottom, top);
        [
            first.intersection(left),
            first.intersection(right),
            second.intersection(left),
            second.intersection(right),
        ]
    }

    /// Returns whether the sector may keep different parts of `runs` on different rows from
    /// `bottom` to `top`.
    #[cfg(feature = "widget")]
    pub fn varies_by_row(&self, runs: [Run; 2], bottom: i64, top: i64) -> bool {
        let on_every = self.parts_of(runs, OnRows::Every, bottom, top);
        self.clip(runs, bottom, top).iter().any(|run| !run.is_empty() && !on_every.contains(run))
    }

    /// Returns whether the sector may have a pixel in a slanted strip, on the rows from `bottom` to
    /// `top`. An answer of `false` is certain.
    ///
    /// The strip lies between a `left` and a `right` border, whose x is relative to `origin`. The
    /// caller passes one that holds a side of the outline, to find out if those rows can be skipped.
    ///
    /// Unlike [`clip`](Self::clip), this test notices when a thin region passes between the pixel
    /// centers.
    pub fn may_have_pixel_in(&self, [left, right]: [Border; 2], bottom: i64, top: i64) -> bool {
        let rows = top - bottom + 1;
        let border = |half| self.border_of(half, bottom, top);
        match self.wedge {
            Wedge::Empty => false,
            Wedge::All(halves, ahead) => {
                let [first, second] = halves.map(border);
                let third = ahead.map_or(Border::Open, border);
                may_hold_a_pixel(&[left, right, first, second, third], rows)
            }
            Wedge::Either(halves) => {
                halves.into_iter().any(|half| may_hold_a_pixel(&[left, right, border(half)], rows))
            }
        }
    }

    /// Returns the boundary of a half-plane between two rows, with x relative to `origin`. A
    /// horizontal boundary does not limit x, so it gives an open border.
    fn border_of(&self, HalfPlane((dx, dy)): HalfPlane, bottom: i64, top: i64) -> Border {
        let line = [bottom, top].map(|row| dx * self.above_center(row) / dy + self.offset.0);
        match dy {
            0.0 => Border::Open,
            // If the ray points upward, the half-plane is to its left, so the line is its right border.
            _ if dy > 0.0 => Border::Right(line),
            _ => Border::Left(line),
        }
    }

    /// Returns the height of `row` above the true center.
    fn above_center(&self, row: i64) -> f64 {
        float(row - self.origin.y) - self.offset.1
    }

    /// Returns at most two runs, from left to right, of the columns that are in the sector `on` the
    /// rows from `bottom` to `top`.
    fn columns(&self, on: OnRows, bottom: i64, top: i64) -> [Run; 2] {
        let columns =
            |half: HalfPlane| self.columns_on_row(half, half.deciding_row(on, bottom, top));
        match self.wedge {
            Wedge::Empty => [Run::EMPTY; 2],
            Wedge::All([first, second], ahead) => {
                let both = columns(first).intersection(columns(second));
                [both.intersection(ahead.map_or(Run::UNBOUNDED, columns)), Run::EMPTY]
            }
            Wedge::Either(halves) => union(halves.map(columns)),
        }
    }

    /// Returns the columns of `row` that are in a half-plane.
    ///
    /// Dividing the condition dy·x ≤ dx·y by dy gives an upper bound on x if dy > 0, and a lower bound
    /// if dy < 0. If dy = 0, the row is either all inside or all outside.
    fn columns_on_row(&self, HalfPlane((dx, dy)): HalfPlane, row: i64) -> Run {
        let y = self.above_center(row);
        let border = dx * y / dy + self.offset.0;
        match dy {
            0.0 if dx * y < 0.0 => Run::EMPTY,
            0.0 => Run::UNBOUNDED,
            _ if dy > 0.0 => Run { right: self.origin.x + floor(border), ..Run::UNBOUNDED },
            // −⌊−x⌋ is ⌈x⌉.
            _ => Run { left: self.origin.x - floor(-border), ..Run::UNBOUNDED },
        }
    }
}

/// Returns two runs in order from left to right, merged into the first if they touch or overlap.
fn union([one, other]: [Run; 2]) -> [Run; 2] {
    let first = one.min(other);
    let second = one.max(other);
    let are_apart = first.is_empty() || second.is_empty() || first.right + 1 < second.left;
    if are_apart { [first, second] } else { [first.hull(second), Run::EMPTY] }
}
