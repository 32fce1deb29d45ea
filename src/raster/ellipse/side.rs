//! This tells whether a pixel is inside the true curve, on it, or outside, by the sign of F.

use core::cmp::Ordering;

use crate::raster::{Ellipse, Point};

/// Where a point lies: the sign of F there.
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
    /// The side of the true curve that the center of a pixel is on. Many of an outline's own pixels
    /// are outside it: [`contains`](Self::contains) tells whether one is drawn.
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
        let curve = self.curve();
        let bounds = self.bounds();
        if !bounds.contains(point) {
            return Side::Outside;
        }
        // In half pixels from the true center.
        let x = 2 * (point.x - bounds.left()) - curve.a;
        let y = 2 * (point.y - bounds.bottom()) - curve.b;
        match self.conic() {
            None => Side::of(curve.f16(x, y)),
            Some(conic) if y.abs() > conic.top || x.abs() > conic.right => Side::Outside,
            Some(conic) => Side::of(conic.f(x, y)),
        }
    }
}
