//! The settings that describe a figure, and the validation that turns them into one.
//!
//! [`Settings`] are what the user has asked for, which may be impossible to draw. A [`Figure`] is
//! settings that have been validated. Every figure comes from [`Settings::build`], so code that
//! holds one can draw it without checking for errors. To change a figure, take its
//! [`settings`](Figure::settings), change those, and build again.

use std::fmt;

use ellipse_tui::{Algorithm, Ellipse, Error, Point};

use super::Figure;
use super::angles::{ArcEnds, Degrees};
use super::measures::{AnyRadii, Center, PixelSize};
use crate::cast::nearest;

/// The narrowest filled or thick arc that an ellipse may have, in degrees, if a radius is over a
/// million. Users are told 0.0001; this is slightly less, to allow for rounding when the arc's two
/// ends are subtracted.
const NARROWEST_SLICE: f64 = 0.000_099_9;

/// Everything that the user can set about an ellipse, not yet validated. For example, the radius may
/// be too large for a tilted ellipse.
///
/// The midpoint algorithm cannot draw an even size, a tilt or foci. Those settings are hidden while
/// it is selected, not erased, and they come back with the exact algorithm.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Settings {
    /// The size along the ellipse's own axes. Each side is from 1 to [`Ellipse::MAX_SIZE`].
    pub(super) size: PixelSize,
    algorithm: Algorithm,
    orientation: Orientation,
    pub center: Center,
    pub arc: Option<ArcEnds>,
    pub fill: bool,
    /// The outline's thickness in pixels. A fill hides it, and does not erase it.
    pub thickness: u32,
}

/// How an ellipse's axes lie.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Upright,
    Tilted(Degrees),
    /// The ellipse is defined by two foci and a sum, as if drawn with two pins and a string. Its true
    /// width and height are then not whole, so the stored size is rounded.
    Pinned {
        /// The second focus minus the first.
        apart: (i32, i32),
        /// The sum of the distances from any point of the curve to the two foci.
        sum: u32,
        /// The tilt to the nearest degree, which replaces the foci when the radii are set.
        rounded_tilt: Degrees,
    },
}

/// The reason that some settings cannot be made into a figure.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Invalid {
    /// The library refuses the ellipse.
    Geometry(Error),
    /// The sum is less than the distance between the foci, and must be at least `least`.
    ShortSum { least: i64 },
    /// A huge ellipse has a very narrow filled or thick arc. Such a slice is thinner than a pixel,
    /// so it has a pixel only here and there along millions of rows. Finding them for each frame
    /// would freeze the app for many seconds.
    HairlineSlice,
}

/// A single pixel at (0, 0).
impl Default for Settings {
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

impl Settings {
    /// Returns the figure that these settings describe, unless they are past a limit.
    pub fn build(self) -> Result<Figure, Invalid> {
        let outline = self.outline().map_err(Invalid::Geometry)?;
        let (rx, ry) = outline.radii();
        // Above this radius, the library refuses a tilt, and the program a hairline slice.
        let is_huge = rx.max(ry) > Ellipse::MAX_TILTED_RADIUS.into();
        if is_huge && self.is_hairline_slice() {
            return Err(Invalid::HairlineSlice);
        }
        Ok(Figure { settings: self, outline })
    }

    /// Returns the whole thin outline, around (0, 0).
    fn outline(self) -> Result<Ellipse, Error> {
        let PixelSize { width, height } = self.drawn_size();
        let outline = match self.orientation() {
            Orientation::Upright if !self.is_exact() => Ellipse::new(width / 2, height / 2),
            Orientation::Upright => Ellipse::with_size(width, height),
            Orientation::Tilted(tilt) => Ellipse::with_size(width, height)?.tilted(tilt.get()),
            Orientation::Pinned { apart, sum, .. } => Ellipse::from_foci((0, 0), apart, sum),
        };
        Ok(outline?.at(0, 0))
    }

    /// Returns whether this is a filled or thick arc whose ends almost coincide.
    fn is_hairline_slice(self) -> bool {
        let is_slice = self.fill || self.thickness > 1;
        let is_hairline = |arc: ArcEnds| arc.from != arc.to && arc.sweep() < NARROWEST_SLICE;
        is_slice && self.arc.is_some_and(is_hairline)
    }

    pub fn is_exact(self) -> bool {
        self.algorithm == Algorithm::Exact
    }

    /// Returns the size that is drawn. The midpoint algorithm rounds an even side down to an odd one.
    pub fn drawn_size(self) -> PixelSize {
        if self.is_exact() {
            return self.size;
        }
        let odd = |side: u32| if side % 2 == 1 { side } else { side - 1 };
        PixelSize { width: odd(self.size.width), height: odd(self.size.height) }
    }

    /// Returns the orientation that is drawn, which for the midpoint algorithm is always upright.
    pub fn orientation(self) -> Orientation {
        if self.is_exact() { self.orientation } else { Orientation::Upright }
    }

    pub const fn with_algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Erases the even size, the tilt and the foci, if the midpoint algorithm is hiding them.
    pub fn without_hidden(self) -> Self {
        Self { size: self.drawn_size(), orientation: self.orientation(), ..self }
    }

    /// Sets the radii. A radius such as 7.5 also selects the exact algorithm.
    pub fn with_radii(self, radii: impl Into<AnyRadii>) -> Self {
        let AnyRadii { rx, ry } = radii.into();
        let are_whole = rx.is_whole() && ry.is_whole();
        let algorithm = if are_whole { self.algorithm } else { Algorithm::Exact };
        self.with_algorithm(algorithm).with_clamped_size([rx.side.into(), ry.side.into()])
    }

    /// Sets the size, and selects the exact algorithm.
    pub fn with_size(self, size: impl Into<PixelSize>) -> Self {
        let PixelSize { width, height } = size.into();
        self.with_algorithm(Algorithm::Exact).with_clamped_size([width.into(), height.into()])
    }

    /// Sets the width and the height, clamped to their range. Foci are replaced by a tilt.
    pub(super) fn with_clamped_size(self, sides: [i64; 2]) -> Self {
        let [width, height] =
            sides.map(|side| u32::try_from(side.max(1)).unwrap_or(u32::MAX).min(Ellipse::MAX_SIZE));
        let orientation = match self.orientation {
            Orientation::Pinned { rounded_tilt, .. } if self.is_exact() => {
                Orientation::at(rounded_tilt)
            }
            Orientation::Pinned { .. } => Orientation::Upright,
            orientation => orientation,
        };
        Self { size: PixelSize { width, height }, orientation, ..self }
    }

    /// Sets the tilt, and selects the exact algorithm.
    pub fn with_tilt(self, tilt: Degrees) -> Self {
        let orientation = Orientation::at(tilt);
        Self { orientation, size: self.drawn_size(), algorithm: Algorithm::Exact, ..self }
    }

    /// Sets the foci and the sum, which fix the center, the size and the tilt, and selects the exact
    /// algorithm.
    pub fn with_foci(self, [first, second]: [(i32, i32); 2], sum: u32) -> Result<Self, Invalid> {
        let outline = Ellipse::from_foci(first, second, sum).map_err(|error| match error {
            Error::ShortSum(_) => Invalid::ShortSum { least: least_sum([first, second]) },
            other => Invalid::Geometry(other),
        })?;
        let (rx, ry) = outline.radii();
        let nearest_sides = [rx, ry].map(|radius| nearest(2.0 * radius) + 1);
        let apart = (second.0 - first.0, second.1 - first.1);
        let rounded_tilt = Degrees::new(outline.tilt().round());
        Ok(Self {
            algorithm: Algorithm::Exact,
            orientation: Orientation::Pinned { apart, sum, rounded_tilt },
            center: Center::default().shifted(outline.center()),
            ..self.with_clamped_size(nearest_sides)
        })
    }

    /// Moves the center by `distance`.
    pub(super) fn shifted(self, distance: Point) -> Self {
        Self { center: self.center.shifted(distance), ..self }
    }
}

impl Orientation {
    /// Returns the orientation with this tilt. A tilt of 0° or 360° is upright.
    fn at(tilt: Degrees) -> Self {
        if tilt.get() % 360.0 == 0.0 { Self::Upright } else { Self::Tilted(tilt) }
    }
}

/// Returns the smallest sum that these foci allow: the distance between them, rounded up.
pub(super) fn least_sum([first, second]: [(i32, i32); 2]) -> i64 {
    let apart = |from: i32, to: i32| f64::from(to) - f64::from(from);
    let (dx, dy) = (apart(first.0, second.0), apart(first.1, second.1));
    nearest((dx * dx + dy * dy).sqrt().ceil())
}

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Geometry(error) => error.fmt(f),
            Self::ShortSum { least } if least > Ellipse::MAX_SUM.into() => {
                write!(f, "the foci can be at most {} apart", Ellipse::MAX_SUM)
            }
            Self::ShortSum { least } => {
                write!(
                    f,
                    "the sum is less than the distance between the foci; give {least} or more"
                )
            }
            Self::HairlineSlice => write!(
                f,
                "above a radius of {}, a filled or thick arc needs ends at least 0.0001 degrees apart",
                Ellipse::MAX_TILTED_RADIUS
            ),
        }
    }
}
