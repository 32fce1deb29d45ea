//! The midpoint algorithm, as the textbook has it.

use core::iter::FusedIterator;

use super::curve::square;
use super::jump::Radii;
use super::{Decision, Move, Point, Region, Step};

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
///
/// [`Ellipse::steps`]: crate::Ellipse::steps
#[derive(Debug, Clone)]
#[must_use = "iterators are lazy"]
pub struct Steps {
    radii: Radii,
    /// The number of steps taken, in all regions.
    taken: i64,
    region: Region,
    k: u32,
    pixel: Point,
    /// 4·P1 or 4·P2, so that the quarter in their first values stays whole.
    p: i128,
}

impl Steps {
    pub(super) fn new(radii: Radii) -> Self {
        let (rx2, ry2) = (square(radii.rx), square(radii.ry));
        let p = 4 * ry2 - 4 * rx2 * i128::from(radii.ry) + rx2;
        Self { radii, taken: 0, region: Region::One, k: 0, pixel: Point::new(0, radii.ry), p }
    }

    /// Moves on to the first region whose condition holds at the current pixel, if any does.
    fn settle_region(&mut self) -> Option<Region> {
        let (radii, pixel) = (self.radii, self.pixel);
        if self.region == Region::One && radii.two_ry2_x(pixel) >= radii.two_rx2_y(pixel) {
            (self.region, self.k, self.p) = (Region::Two, 0, radii.p2(pixel).0);
        }
        if self.region == Region::Two && pixel.y == 0 {
            (self.region, self.k) = (Region::Tip, 0);
        }
        (self.region != Region::Tip || pixel.x < radii.rx).then_some(self.region)
    }
}

impl Iterator for Steps {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let region = self.settle_region()?;
        let Self { radii, k, pixel, p, .. } = *self;

        let (movement, next) = match region {
            Region::One if p < 0 => (Move::East, Point::new(pixel.x + 1, pixel.y)),
            Region::Two if p > 0 => (Move::South, Point::new(pixel.x, pixel.y - 1)),
            Region::One | Region::Two => (Move::SouthEast, Point::new(pixel.x + 1, pixel.y - 1)),
            Region::Tip => (Move::East, Point::new(pixel.x + 1, 0)),
        };

        let (rx2, ry2) = (square(radii.rx), square(radii.ry));
        let (two_ry2_x, two_rx2_y) = (radii.two_ry2_x(next), radii.two_rx2_y(next));
        self.p += 4 * match (region, movement) {
            (Region::One, Move::East) => two_ry2_x + ry2,
            (Region::One, _) => two_ry2_x - two_rx2_y + ry2,
            (Region::Two, Move::South) => rx2 - two_rx2_y,
            (Region::Two, _) => two_ry2_x - two_rx2_y + rx2,
            (Region::Tip, _) => 0,
        };
        (self.pixel, self.k, self.taken) = (next, k + 1, self.taken + 1);

        let tested = |p| (region != Region::Tip).then_some(Decision(p));
        let (decision, updated) = (tested(p), tested(self.p));
        Some(Step { region, k, pixel, decision, movement, next, two_ry2_x, two_rx2_y, updated })
    }

    fn nth(&mut self, n: usize) -> Option<Step> {
        let radii = self.radii;
        let wanted = self.taken.saturating_add(n.try_into().unwrap_or(i64::MAX));
        self.taken = wanted.min(radii.step_count());
        let (region, k, pixel) = radii.after(self.taken);
        let p = if region == Region::One { radii.p1(pixel) } else { radii.p2(pixel) };
        (self.region, self.k, self.pixel, self.p) = (region, k.try_into().ok()?, pixel, p.0);
        self.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let left = usize::try_from(self.radii.step_count() - self.taken).ok();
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
