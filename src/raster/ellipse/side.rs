//! Classification of a point as inside, on or outside the true curve, by the sign of F.

use core::cmp::Ordering;

use crate::raster::math::half_pixels::HalfPixels;
use crate::raster::{Ellipse, Point};

/// The position of a point relative to the curve, given by the sign of F there.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    /// F is negative.
    Inside,
    /// F is zero.
    On,
    /// F is positive.
    Outside,
}

impl Side {
    pub(crate) fn of(f: i128) -> Self {
        match f.cmp(&0) {
            Ordering::Less => Self::Inside,
            Ordering::Equal => Self::On,
            Ordering::Greater => Self::Outside,
        }
    }
}

impl Ellipse {
    /// Returns the side of the true curve that the center of a pixel is on. Many of an outline's
    /// own pixels are outside the curve: use [`contains`](Self::contains) to test whether a pixel
    /// is drawn.
    ///
    /// ```
    /// use ellipse_tui::{Ellipse, Point, Side};
    ///
    /// let circle = Ellipse::new(5, 5)?;
    /// assert_eq!(circle.side(Point::new(3, 3)), Side::Inside);
    /// assert_eq!(circle.side(Point::new(3, 4)), Side::On);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn side(self, point: Point) -> Side {
        let curve = self.inscribed_curve();
        let bounds = self.bounds();
        if !bounds.contains(point) {
            return Side::Outside;
        }
        // The point's position relative to the true center.
        let x = HalfPixels::from_pixels(point.x - bounds.left()) - curve.rx;
        let y = HalfPixels::from_pixels(point.y - bounds.bottom()) - curve.ry;
        let (HalfPixels(u), HalfPixels(v)) = (x, y);
        match self.conic() {
            None => Side::of(curve.sixteen_f(x, y)),
            Some(conic) if v.abs() > conic.top || u.abs() > conic.right => Side::Outside,
            Some(conic) => Side::of(conic.f(u, v)),
        }
    }
}
