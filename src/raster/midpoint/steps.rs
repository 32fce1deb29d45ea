//! The textbook's walk as an iterator, which can skip any number of steps in constant time.

use core::iter::FusedIterator;

use super::{Radii, Walk};
use crate::raster::math::real::floor;
use crate::raster::{Ellipse, Point, Step, Transition};

/// Up to this many steps are faster to take one by one than to jump over.
const WALKING_DISTANCE: usize = 32;

impl Ellipse {
    /// Returns the steps of the midpoint algorithm, from (0, ry) to (rx, 0) relative to the center.
    ///
    /// This is always the textbook's walk, whatever the algorithm, the thickness, the tilt and the
    /// arc. The textbook has only whole radii, so others are rounded down.
    pub fn steps(self) -> Steps {
        Steps::new(self.whole_radii())
    }

    /// Returns the point where the [steps](Self::steps) pass from region 1 to region 2, without
    /// taking them.
    #[must_use]
    pub fn transition(self) -> Transition {
        self.whole_radii().transition()
    }

    /// Returns 2·ry²·x and 2·rx²·y at any `pixel`, relative to the center. Region 1 of the
    /// [steps](Self::steps) goes on while the first is less than the second.
    ///
    /// ```
    /// # use ellipse_tui::{Ellipse, Point};
    /// assert_eq!(Ellipse::new(8, 6)?.terms(Point::new(7, 3)), (504, 384));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn terms(self, pixel: Point) -> (i128, i128) {
        self.whole_radii().terms(pixel)
    }

    pub(crate) fn whole_radii(self) -> Radii {
        let (rx, ry) = self.radii();
        Radii { rx: floor(rx), ry: floor(ry) }
    }
}

/// The steps of the midpoint algorithm through one quadrant: see [`Ellipse::steps`].
///
/// [`nth`](Iterator::nth) and [`len`](ExactSizeIterator::len) take constant time.
///
/// ```
/// use ellipse_tui::{Ellipse, Move, Point, Region};
///
/// let step = Ellipse::new(8, 6)?.steps().nth(3).unwrap();
/// assert_eq!((step.region, step.pixel), (Region::One, Point::new(3, 6)));
/// assert_eq!(step.decision.unwrap().to_string(), "208");
/// assert_eq!(step.movement, Move::SouthEast);
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "iterators are lazy"]
pub struct Steps {
    walk: Walk,
    /// The number of steps taken, in all regions.
    taken: i64,
}

impl Steps {
    fn new(radii: Radii) -> Self {
        Self { walk: Walk::start(radii), taken: 0 }
    }
}

impl Iterator for Steps {
    type Item = Step;

    #[inline]
    fn next(&mut self) -> Option<Step> {
        let step = self.walk.step()?;
        self.taken += 1;
        Some(step)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Step> {
        if n <= WALKING_DISTANCE {
            for _ in 0..n {
                self.next()?;
            }
        } else {
            let wanted = self.taken.saturating_add(n.try_into().unwrap_or(i64::MAX));
            (self.walk, self.taken) = self.walk.radii.walk_after(wanted);
        }
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::try_from(self.walk.radii.step_count() - self.taken).ok();
        (left.unwrap_or(usize::MAX), left)
    }

    fn count(self) -> usize {
        self.len()
    }

    fn last(mut self) -> Option<Step> {
        self.nth(self.len().checked_sub(1)?)
    }
}

impl ExactSizeIterator for Steps {}

impl FusedIterator for Steps {}
