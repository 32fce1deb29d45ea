//! The [`Ellipse`] type: its constructors, its builder methods and its properties.
//!
//! An `Ellipse` only describes a shape, and stores no pixels. The `scan` and `paint` modules
//! compute the pixels each time that they are needed.

mod debug;
mod pose;
pub(crate) mod side;

use self::pose::{Foci, Pose};
use super::math::angle::Angle;
use super::math::curve::Curve;
use super::math::half_pixels::Extent;
use super::scan::sector::{Arc, Sector};
use super::scan::tilted::conic::Conic;
use super::scan::tilted::top_row;
use super::{Error, Point, Window};

/// The rule that picks an outline's pixels.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// The textbook's midpoint algorithm, with the tips of flat ellipses finished.
    #[default]
    Midpoint,
    /// The pixel nearest to the curve on every row and every column; a tie goes outward.
    Exact,
}

/// An ellipse on the pixel grid, or an arc of one. The default is the single pixel (0, 0).
///
/// ```
/// use ellipse_tui::{Ellipse, Window};
///
/// let outline = Ellipse::new(8, 6)?.at(10, 10);
/// assert_eq!(outline.points().count(), 40);
///
/// let ring = Ellipse::with_size(16, 10)?.thick(2);
/// assert_eq!(ring.bounds(), Window::new(-7, -4, 8, 5));
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Default, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Ellipse {
    /// The distance from the true center to the outermost column of the bounding box, in every
    /// pose. It ends in a half only if the algorithm is `Exact`.
    half_width: Extent,
    /// The distance from the true center to the outermost row of the bounding box.
    half_height: Extent,
    /// The center pixel: see [`center`](Self::center).
    x: i32,
    y: i32,
    pub(crate) algorithm: Algorithm,
    /// The thickness minus one: the number of pixels by which the inner edge's radii are smaller.
    inset: u32,
    /// The direction of the axes. Any pose but the upright one also holds the radii.
    pose: Pose,
    /// Whether the pixels must come from the general [`Conic`]. If not, they are those of the
    /// upright ellipse inscribed in the box, as for a tilted circle or a tilt of 90°.
    pub(crate) is_oblique: bool,
    pub(crate) arc: Arc,
}

impl Ellipse {
    /// The greatest radius.
    pub const MAX_RADIUS: u32 = 1_000_000_000;
    /// The greatest width or height.
    pub const MAX_SIZE: u32 = 2 * Self::MAX_RADIUS + 1;
    /// The greatest radius at a tilt that is not a multiple of 90°. Circles are exempt.
    pub const MAX_TILTED_RADIUS: u32 = 1_000_000;
    /// The greatest sum of the distances to the foci.
    pub const MAX_SUM: u32 = 2 * Self::MAX_TILTED_RADIUS;

    /// Returns the [midpoint](Algorithm::Midpoint) outline with these radii, centered on (0, 0).
    ///
    /// One zero radius gives a line, and two give a single pixel.
    ///
    /// # Errors
    ///
    /// If a radius is above [`MAX_RADIUS`](Self::MAX_RADIUS).
    #[inline]
    pub fn new(rx: u32, ry: u32) -> Result<Self, Error> {
        match rx.max(ry) {
            0..=Self::MAX_RADIUS => {
                Ok(Self::default().inscribed_in(Extent::from_pixels(rx), Extent::from_pixels(ry)))
            }
            radius => Err(Error::Radius(radius)),
        }
    }

    /// Returns the [exact](Algorithm::Exact) outline that touches every side of a
    /// `width` × `height` box.
    ///
    /// On an even side, the true center lies half a pixel right of or above the given one.
    ///
    /// # Errors
    ///
    /// If a side is zero, or above [`MAX_SIZE`](Self::MAX_SIZE).
    pub fn with_size(width: u32, height: u32) -> Result<Self, Error> {
        let extent = |side| match side {
            1..=Self::MAX_SIZE => Ok(Extent::from_side(side)),
            _ => Err(Error::Size(side)),
        };
        Ok(Self::default().inscribed_in(extent(width)?, extent(height)?).exact())
    }

    /// Returns the [exact](Algorithm::Exact) outline that touches every side of `window`.
    ///
    /// ```
    /// use ellipse_tui::{Ellipse, Window};
    ///
    /// let mut pixels = [b'.'; 4 * 4];
    /// Ellipse::from_bounds(Window::new(0, 0, 3, 3))?.paint(&mut pixels, 4, b'#');
    /// assert!(pixels.chunks(4).eq([b".##.", b"#..#", b"#..#", b".##."]));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a side is above [`MAX_SIZE`](Self::MAX_SIZE), or the center is beyond an `i32`.
    pub fn from_bounds(window: Window) -> Result<Self, Error> {
        let side = |length: u64| length.try_into().unwrap_or(u32::MAX);
        let ellipse = Self::with_size(side(window.width()), side(window.height()))?;
        let center = |first: i64, extent: Extent| {
            i32::try_from(first + extent.floor()).map_err(|_| Error::Center)
        };
        let x = center(window.left(), ellipse.half_width)?;
        let y = center(window.bottom(), ellipse.half_height)?;
        Ok(ellipse.at(x, y))
    }

    /// Returns the [exact](Algorithm::Exact) outline on which the distances to two foci add up to
    /// `sum`.
    ///
    /// The rx axis points from the `first` focus to the `second`. If `sum` equals the distance
    /// between the foci, the ellipse is the segment that joins them.
    ///
    /// ```
    /// use ellipse_tui::{Ellipse, Point, Side};
    ///
    /// let ellipse = Ellipse::from_foci((0, 0), (3, 4), 7)?;
    /// assert_eq!(ellipse.side(Point::new(3, 0)), Side::On);
    /// assert_eq!(ellipse.foci(), [(0.0, 0.0), (3.0, 4.0)]);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `sum` is less than the distance between the foci, or above [`MAX_SUM`](Self::MAX_SUM).
    pub fn from_foci(first: (i32, i32), second: (i32, i32), sum: u32) -> Result<Self, Error> {
        let foci = Foci::new(first, second, sum)?;
        let x = first.0 + foci.fx.div_euclid(2);
        let y = first.1 + foci.fy.div_euclid(2);
        let ellipse = Self { pose: Pose::Foci(foci), ..Self::default() }.exact().at(x, y);
        Ok(match foci.upright_radii() {
            Some((across, up)) => ellipse.inscribed_in(across, up),
            None => ellipse.oblique(foci.center_parity()),
        })
    }

    /// Returns the same ellipse, centered on (`x`, `y`).
    pub const fn at(self, x: i32, y: i32) -> Self {
        Self { x, y, ..self }
    }

    /// Returns the same ellipse, drawn by the [exact](Algorithm::Exact) rule.
    pub const fn exact(self) -> Self {
        Self { algorithm: Algorithm::Exact, ..self }
    }

    /// Returns the same ellipse, with each row filled from one side of the outline to the other.
    /// The fill replaces any thickness.
    pub const fn filled(self) -> Self {
        self.thick(u32::MAX)
    }

    /// Returns the same ellipse, with an outline that grows inward to `thickness` pixels.
    ///
    /// The result is the filled shape, minus the pixels strictly inside the outline whose radii are
    /// `thickness` − 1 smaller. A thickness of 1 or 0 gives the plain outline. The thickness
    /// replaces any fill.
    pub const fn thick(self, thickness: u32) -> Self {
        Self { inset: thickness.saturating_sub(1), ..self }
    }

    /// Returns the same ellipse, drawn by the [exact](Algorithm::Exact) rule, with its rx axis at
    /// `degrees` counter-clockwise from the x axis. The tilt replaces any earlier one.
    ///
    /// A circle and a multiple of 90° are exact at every size: a quarter turn of W × H is H × W.
    /// Otherwise the ellipse turns about its true center, and the curve that is drawn is within
    /// 1/500 pixel of the true one. The pixels are the same on every platform.
    ///
    /// ```
    /// use ellipse_tui::Ellipse;
    ///
    /// let ellipse = Ellipse::new(12, 5)?.tilted(20.0)?;
    /// assert_eq!((ellipse.radii(), ellipse.size()), ((12.0, 5.0), (23, 13)));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If `degrees` is NaN or infinite, if a radius is above
    /// [`MAX_TILTED_RADIUS`](Self::MAX_TILTED_RADIUS), or if the ellipse was made from its foci.
    pub fn tilted(self, degrees: f64) -> Result<Self, Error> {
        let tilt = Angle::from_degrees(degrees)?;
        let (rx, ry) = match self.pose {
            Pose::Upright => (self.half_width, self.half_height),
            Pose::Tilted { rx, ry, .. } => (rx, ry),
            Pose::Foci(_) => return Err(Error::TiltedFoci),
        };
        let pose = if tilt == Angle::ZERO { Pose::Upright } else { Pose::Tilted { rx, ry, tilt } };
        let ellipse = Self { pose, ..self.exact() };
        let limit = Extent::from_pixels(Self::MAX_TILTED_RADIUS);
        match tilt.quarter_turns() {
            _ if rx == ry => Ok(ellipse.inscribed_in(rx, ry)),
            Some(0 | 2) => Ok(ellipse.inscribed_in(rx, ry)),
            Some(_) => Ok(ellipse.inscribed_in(ry, rx)),
            None if rx.max(ry) > limit => Err(Error::TiltedRadius),
            None => Ok(ellipse.oblique(Point::new(rx.parity().into(), ry.parity().into()))),
        }
    }

    /// Keeps only the pixels whose centers lie counter-clockwise from the ray at `from` degrees to
    /// the ray at `to`, both included. The arc replaces any earlier one.
    ///
    /// The angles are measured at the true center, from the rx axis, so they turn with a tilt. Ends
    /// that are 360° or more apart keep the whole ellipse, and equal ends keep nothing. The arc of
    /// a filled ellipse is a pie slice. A row may have three runs, and the arc of a thin tilted
    /// outline may have a stray pixel.
    ///
    /// ```
    /// use ellipse_tui::Ellipse;
    ///
    /// let mut pixels = [b'.'; 7 * 3];
    /// Ellipse::new(3, 2)?.at(3, 0).arc(45.0, 180.0)?.filled().paint(&mut pixels, 7, b'#');
    /// assert!(pixels.chunks(7).rev().eq([b"..###..", b".####..", b"####..."]));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an angle is NaN or infinite.
    pub fn arc(self, from: f64, to: f64) -> Result<Self, Error> {
        Ok(Self { arc: Arc::from_degrees(from, to)?, ..self })
    }

    /// Returns the center, as given to [`at`](Self::at). If the true center is between pixels, the
    /// result is the pixel to its left or below it.
    #[must_use]
    pub const fn center(self) -> Point {
        Point::new(self.x as i64, self.y as i64)
    }

    /// Returns the width and the height of the [bounds](Self::bounds), in pixels.
    #[must_use]
    pub const fn size(self) -> (u32, u32) {
        (self.half_width.side(), self.half_height.side())
    }

    /// Returns the rule that picks the pixels.
    #[must_use]
    pub const fn algorithm(self) -> Algorithm {
        self.algorithm
    }

    /// Returns the [thickness](Self::thick) in pixels: 1 for a plain outline, and `u32::MAX` for a
    /// fill.
    #[must_use]
    pub const fn thickness(self) -> u32 {
        self.inset + 1
    }

    /// Returns whether the ellipse is [filled](Self::filled).
    #[must_use]
    pub const fn is_filled(self) -> bool {
        self.thickness() == u32::MAX
    }

    /// Returns the ends of the [arc](Self::arc), each from 0 up to 360 degrees, or `None` for a
    /// whole ellipse. An empty arc has both ends at 0.
    ///
    /// ```
    /// # use ellipse_tui::Ellipse;
    /// assert_eq!(Ellipse::new(8, 6)?.arc(-30.0, 210.0)?.arc_angles(), Some((330.0, 210.0)));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn arc_angles(self) -> Option<(f64, f64)> {
        match self.arc {
            Arc::Whole => None,
            Arc::Nothing => Some((0.0, 0.0)),
            Arc::Between(from, to) => Some((from.degrees(), to.degrees())),
        }
    }

    /// Returns the angle of the rx axis in degrees, counter-clockwise: above −180, and at most 180.
    ///
    /// ```
    /// # use ellipse_tui::Ellipse;
    /// assert_eq!(Ellipse::new(8, 6)?.tilted(337.5)?.tilt(), -22.5);
    /// assert_eq!(Ellipse::from_foci((0, 0), (-3, 3), 9)?.tilt(), 135.0);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn tilt(self) -> f64 {
        self.pose.tilt().signed_degrees()
    }

    /// Returns the radii rx and ry, along the ellipse's own axes. An even width or height gives a
    /// radius that ends in a half.
    #[must_use]
    pub fn radii(self) -> (f64, f64) {
        self.pose.radii().unwrap_or((self.half_width.pixels(), self.half_height.pixels()))
    }

    /// Returns the two foci as (x, y), accurate to a millionth of a pixel. Foci that were given
    /// keep their order. Otherwise, the first is the one that is left or lower before any tilt.
    ///
    /// ```
    /// # use ellipse_tui::Ellipse;
    /// assert_eq!(Ellipse::new(5, 3)?.foci(), [(-4.0, 0.0), (4.0, 0.0)]);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn foci(self) -> [(f64, f64); 2] {
        let (dx, dy) = self.pose.center_to_focus(self.radii());
        let x = f64::from(self.x) + self.true_center_offset().0;
        let y = f64::from(self.y) + self.true_center_offset().1;
        [(x - dx, y - dy), (x + dx, y + dy)]
    }

    /// Returns the smallest window that holds every pixel. An arc has the bounds of its whole
    /// ellipse.
    #[must_use]
    #[inline]
    pub fn bounds(self) -> Window {
        let center = self.center();
        let left = center.x - self.half_width.floor();
        let bottom = center.y - self.half_height.floor();
        let (last_column, last_row) = self.inscribed_curve().doubled_radii();
        Window::new(left, bottom, left + last_column, bottom + last_row)
    }

    /// Returns the one, two or four pixels around the true center. The quadrants count their rows
    /// and columns outward from these pixels.
    #[inline]
    pub(crate) fn middle(self) -> Window {
        let Point { x, y } = self.center();
        let right = x + i64::from(self.half_width.parity());
        let top = y + i64::from(self.half_height.parity());
        Window::new(x, y, right, top)
    }

    /// Returns the upright curve inscribed in the bounding box. That is the ellipse's own curve,
    /// unless the ellipse is oblique.
    #[inline]
    pub(crate) const fn inscribed_curve(self) -> Curve {
        Curve { rx: self.half_width.half_pixels(), ry: self.half_height.half_pixels() }
    }

    /// Returns whether the ellipse is a plain outline, one pixel thick.
    pub(crate) const fn is_outline(self) -> bool {
        self.inset == 0
    }

    /// Returns the ellipse whose outline is the inner edge of this thick outline, or `None` if the
    /// thickness leaves no hole. An oblique ellipse uses [`inner_conic`](Self::inner_conic)
    /// instead.
    #[inline]
    pub(crate) fn inner(self) -> Option<Self> {
        let half_width = self.half_width.shortened_by(self.inset)?;
        let half_height = self.half_height.shortened_by(self.inset)?;
        Some(Self { half_width, half_height, inset: 0, ..self })
    }

    /// Returns the vector from the center pixel to the true center. Each component is 0 or ½.
    fn true_center_offset(self) -> (f64, f64) {
        (f64::from(self.half_width.parity()) / 2.0, f64::from(self.half_height.parity()) / 2.0)
    }

    /// Sets the bounding box, and marks the ellipse as drawn by the upright curve inscribed in it.
    #[inline]
    const fn inscribed_in(self, half_width: Extent, half_height: Extent) -> Self {
        Self { half_width, half_height, is_oblique: false, ..self }
    }

    /// Marks the ellipse as drawn from its conic, and sets the bounding box to that of the conic's
    /// outline. `odd.x` is 1 if the center is between two columns, and `odd.y` likewise for rows.
    fn oblique(self, odd: Point) -> Self {
        let conic = self.pose.conic(self.radii());
        let right = top_row(conic.transposed(), Point::new(odd.y, odd.x));
        let top = top_row(conic, odd);
        let [half_width, half_height] =
            [right, top].map(|last| Extent::from_half_pixels(last.try_into().unwrap_or(0)));
        Self { half_width, half_height, is_oblique: true, ..self }
    }

    /// Returns the curve of an oblique ellipse, or `None` if the [inscribed
    /// curve](Self::inscribed_curve) applies.
    pub(crate) fn conic(self) -> Option<Conic> {
        self.is_oblique.then(|| self.pose.conic(self.radii()))
    }

    /// Returns the curve of a thick outline's inner edge, or `None` if the thickness leaves no
    /// hole.
    pub(crate) fn inner_conic(self) -> Option<Conic> {
        let (rx, ry) = self.radii();
        let [rx, ry] = [rx, ry].map(|radius| radius - f64::from(self.inset));
        (rx.min(ry) > 0.0).then(|| Conic::from_radii(rx, ry, self.pose.rx_axis()))
    }

    /// Returns the part of the plane that the arc keeps, or `None` for a whole ellipse.
    pub(crate) fn sector(self) -> Option<Sector> {
        self.arc.sector(self.center(), self.true_center_offset(), |angle| self.pose.ray(angle))
    }
}
