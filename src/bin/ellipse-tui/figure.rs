//! A [`Figure`] is the ellipse as the user edits it. Unlike the library's value, it remembers the
//! settings that are switched off.
//!
//! The modules under it change a figure, and find the facts about it that several parts show.

pub mod angles;
pub mod changes;
pub mod measures;
pub mod segments;
pub mod textbook;
pub mod true_curve;

use ellipse_tui::{Algorithm, Ellipse, Error};

use self::angles::{ArcEnds, Degrees};
use self::changes::shifted;
use self::measures::{AnyRadii, Center, PixelSize};
use self::true_curve::nearest;
use crate::input::refusal::Refusal;
use crate::input::values::Parsed;

/// The least angle of a large slice, in degrees. It is just under the stated 0.0001, which a
/// subtraction may fall short of.
const NARROWEST_SLICE: f64 = 0.000_099_9;

/// A change may take it past a limit, so it is [`checked`](Self::checked) before it is drawn.
///
/// The midpoint algorithm has no even size, no tilt and no foci. They are kept under it, and come
/// back with the exact one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Figure {
    /// Along its own axes. Each side is from 1 to [`Ellipse::MAX_SIZE`].
    size: PixelSize,
    algorithm: Algorithm,
    orientation: Orientation,
    pub center: Center,
    pub arc: Option<ArcEnds>,
    pub fill: bool,
    /// Kept under a fill, so that it comes back when the fill is switched off.
    pub thickness: u32,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Upright,
    Tilted(Degrees),
    /// Made from its foci, of which `apart` is the second less the first. Its size is only the
    /// nearest.
    Pinned {
        apart: (i32, i32),
        sum: u32,
    },
}

impl Default for Figure {
    fn default() -> Self {
        Self {
            size: PixelSize { width: 1, height: 1 },
            algorithm: Algorithm::Midpoint,
            orientation: Orientation::Upright,
            center: Center::default(),
            arc: None,
            fill: false,
            thickness: 1,
        }
    }
}

impl Figure {
    /// A half radius makes it exact.
    pub fn with_radii(self, radii: impl Into<AnyRadii>) -> Self {
        let AnyRadii { rx, ry } = radii.into();
        let are_whole = rx.side % 2 == 1 && ry.side % 2 == 1;
        let algorithm = if are_whole { self.algorithm } else { Algorithm::Exact };
        self.with_algorithm(algorithm).with_sides([rx.side.into(), ry.side.into()])
    }

    pub fn with_size(self, size: impl Into<PixelSize>) -> Self {
        let PixelSize { width, height } = size.into();
        self.with_algorithm(Algorithm::Exact).with_sides([width.into(), height.into()])
    }

    pub const fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Without the even size, the tilt or the foci that `midpoint` hides.
    pub fn as_shown(self) -> Self {
        Self { size: self.size(), orientation: self.orientation(), ..self }
    }

    pub fn with_tilt(self, tilt: Degrees) -> Self {
        let orientation = if tilt.get() % 360.0 == 0.0 {
            Orientation::Upright
        } else {
            Orientation::Tilted(tilt)
        };
        Self { orientation, size: self.size(), algorithm: Algorithm::Exact, ..self }
    }

    pub fn with_foci(self, [first, second]: [(i32, i32); 2], sum: u32) -> Parsed<Self> {
        let outline = Ellipse::from_foci(first, second, sum).map_err(|error| match error {
            Error::ShortSum(_) => Refusal::ShortSum { least: least_sum([first, second]) },
            other => Refusal::Geometry(other),
        })?;
        let (rx, ry) = outline.radii();
        let nearest_sides = [rx, ry].map(|radius| nearest(2.0 * radius) + 1);
        let apart = (second.0 - first.0, second.1 - first.1);
        Ok(Self {
            algorithm: Algorithm::Exact,
            orientation: Orientation::Pinned { apart, sum },
            center: shifted(Center::default(), outline.center()),
            ..self.with_sides(nearest_sides)
        })
    }

    /// Foci give way to the nearest whole tilt.
    fn with_sides(self, sides: [i64; 2]) -> Self {
        let [width, height] =
            sides.map(|side| u32::try_from(side.max(1)).unwrap_or(u32::MAX).min(Ellipse::MAX_SIZE));
        let orientation = match self.orientation {
            Orientation::Pinned { .. } => {
                self.with_tilt(Degrees::new(self.tilt().round())).orientation
            }
            orientation => orientation,
        };
        Self { size: PixelSize { width, height }, orientation, ..self }
    }

    /// The figure, unless it is past a limit.
    pub fn checked(self) -> Parsed<Self> {
        let outline = self.try_outline().map_err(Refusal::Geometry)?;
        let (rx, ry) = outline.radii();
        let is_huge = rx.max(ry) > Ellipse::MAX_TILTED_RADIUS.into();
        if is_huge && self.is_hairline_slice() {
            return Err(Refusal::HairlineSlice);
        }
        Ok(self)
    }

    /// Whether it is a filled or thick arc whose ends all but meet.
    fn is_hairline_slice(self) -> bool {
        let is_slice = self.fill || self.thickness > 1;
        let is_hairline = |arc: ArcEnds| arc.from != arc.to && arc.sweep() < NARROWEST_SLICE;
        is_slice && self.arc.is_some_and(is_hairline)
    }

    /// The size that is drawn. Under `midpoint`, an even side is rounded down to an odd one.
    pub fn size(self) -> PixelSize {
        if self.is_exact() {
            return self.size;
        }
        let odd = |side: u32| (side - 1) | 1;
        PixelSize { width: odd(self.size.width), height: odd(self.size.height) }
    }

    pub fn is_exact(self) -> bool {
        self.algorithm == Algorithm::Exact
    }

    /// Whether it is a plain outline, one pixel thick.
    pub const fn is_thin(self) -> bool {
        !self.fill && self.thickness == 1
    }

    pub fn orientation(self) -> Orientation {
        if self.is_exact() { self.orientation } else { Orientation::Upright }
    }

    /// The angle of the rx axis, in degrees.
    pub fn tilt(self) -> f64 {
        match self.orientation() {
            Orientation::Upright => 0.0,
            Orientation::Tilted(tilt) => tilt.get(),
            Orientation::Pinned { .. } => self.outline().tilt(),
        }
    }

    /// The whole foci and the sum that it has, or that come nearest.
    pub fn foci_and_sum(self) -> ([(i32, i32); 2], u32) {
        let whole = |coordinate: f64| {
            let limit = if coordinate < 0.0 { i32::MIN } else { i32::MAX };
            i32::try_from(nearest(coordinate)).unwrap_or(limit)
        };
        let foci = self.outline().foci().map(|(x, y)| (whole(x), whole(y)));
        let PixelSize { width, height } = self.size();
        (foci, width.max(height) - 1)
    }

    /// What is drawn.
    pub fn ellipse(self) -> Ellipse {
        if self.fill { self.edge().filled() } else { self.edge().thick(self.thickness) }
    }

    /// The part of the outline that is in the arc.
    pub fn edge(self) -> Ellipse {
        self.arc.map_or(self.outline(), |arc| arc.of(self.outline()))
    }

    /// All the way round.
    pub fn outline(self) -> Ellipse {
        self.try_outline().expect("a figure is checked before it is drawn")
    }

    fn try_outline(self) -> Result<Ellipse, Error> {
        let PixelSize { width, height } = self.size();
        let Center { x, y } = self.center;
        let ellipse = match self.orientation() {
            Orientation::Upright if !self.is_exact() => Ellipse::new(width / 2, height / 2),
            Orientation::Upright => Ellipse::with_size(width, height),
            Orientation::Tilted(tilt) => Ellipse::with_size(width, height)?.tilted(tilt.get()),
            Orientation::Pinned { apart, sum } => Ellipse::from_foci((0, 0), apart, sum),
        };
        Ok(ellipse?.at(x, y))
    }

    /// The outline that the textbook's walk draws for these radii, around (0, 0).
    pub fn textbook(self) -> Ellipse {
        self.with_algorithm(Algorithm::Midpoint).outline().at(0, 0)
    }

    /// As in `rx 8  ry 5.24`.
    pub fn radii_in_words(self) -> String {
        let [rx, ry] = self.rounded_radii();
        format!("rx {rx}  ry {ry}")
    }

    /// To two decimals.
    pub fn rounded_radii(self) -> [f64; 2] {
        let (rx, ry) = self.outline().radii();
        [rx, ry].map(|radius| (100.0 * radius).round() / 100.0)
    }

    /// As in `midpoint, outline`.
    pub fn manner(self) -> String {
        let algorithm = if self.is_exact() { "exact" } else { "midpoint" };
        match self.thickness {
            _ if self.fill => format!("{algorithm}, filled"),
            1 => format!("{algorithm}, outline"),
            thickness => format!("{algorithm}, thickness {thickness}"),
        }
    }

    /// A phrase for each of the tilt, the foci, the sum and the arc that it has.
    pub fn extras(self) -> Vec<String> {
        let mut phrases = match self.orientation() {
            Orientation::Upright => Vec::new(),
            Orientation::Tilted(tilt) => vec![format!("tilt {tilt}")],
            Orientation::Pinned { sum, .. } => {
                let [(x1, y1), (x2, y2)] = self.outline().foci();
                vec![format!("foci ({x1}, {y1}), ({x2}, {y2})"), format!("sum {sum}")]
            }
        };
        phrases.extend(self.arc.map(|arc| format!("arc {arc}")));
        phrases
    }

    /// As in `exact, outline, tilt 30°`.
    pub fn description(self) -> String {
        [vec![self.manner()], self.extras()].concat().join(", ")
    }
}

/// The distance between the foci, rounded up.
fn least_sum([first, second]: [(i32, i32); 2]) -> i64 {
    let apart = |from: i32, to: i32| f64::from(to) - f64::from(from);
    let (dx, dy) = (apart(first.0, second.0), apart(first.1, second.1));
    nearest((dx * dx + dy * dy).sqrt().ceil())
}
