//! Conversion of a file's pairs of numbers to pixels of the first quadrant.
//!
//! A student may add the center to each pixel, or print a mirror image in another quadrant. A
//! [`Placement`] undoes both.

use ellipse_tui::Point;

use super::moves::{is_next, is_same_or_next};
use crate::check::Question;

/// An x and a y as they are written in the file.
pub type Pair = (i64, i64);

/// A sign counts as intended if at least one number in this many has it.
const INTENDED_ONE_IN: usize = 5;

/// One of a pixel's two coordinates.
#[derive(Debug, Clone, Copy)]
pub enum Axis {
    X,
    Y,
}

/// The side of the origin on which a column's coordinates lie.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
    /// Both sides, as in a list of all four quadrants.
    Either,
}

/// The origin and the mirroring of a column of pairs. With the origin (20, 30) and the signs minus
/// and plus, the pair (17, 36) stands for the pixel (3, 6).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Placement {
    pub origin: Point,
    /// The sign of x, then the sign of y.
    pub signs: [Sign; 2],
}

impl Axis {
    pub const fn of(self, point: Point) -> i64 {
        match self {
            Self::X => point.x,
            Self::Y => point.y,
        }
    }
}

impl Sign {
    /// Infers the intended sign from a column's signed distances to the origin.
    ///
    /// A sign that is rare, or occurs only once, is a mistake and must not be mirrored away. So
    /// `1 2 -3 4 5` is `Plus` with one wrong value, and `1 -1 2 -2` is `Either`.
    fn of(distances: impl Iterator<Item = i64> + Clone) -> Self {
        let all = distances.clone().count();
        let is_intended = |count: usize| INTENDED_ONE_IN * count >= all && count >= all.min(2);
        let negative = distances.clone().filter(|&distance| distance < 0).count();
        let positive = distances.filter(|&distance| distance > 0).count();
        match (is_intended(negative), is_intended(positive)) {
            (false, _) => Self::Plus,
            (true, false) => Self::Minus,
            (true, true) => Self::Either,
        }
    }

    const fn unmirrored(self, distance: i64) -> i64 {
        match self {
            Self::Plus => distance,
            Self::Minus => -distance,
            Self::Either => distance.abs(),
        }
    }
}

impl Placement {
    /// Returns the placement with this `origin`, and with the signs that the `pairs` show.
    pub fn around(origin: Point, pairs: &[Pair]) -> Self {
        let x_sign = Sign::of(pairs.iter().map(move |(x, _)| x - origin.x));
        let y_sign = Sign::of(pairs.iter().map(move |(_, y)| y - origin.y));
        Self { origin, signs: [x_sign, y_sign] }
    }

    /// Decides whether the `pairs` have the center added, by which placement gives the higher
    /// [`Self::walk_score`]. A tie goes to the origin (0, 0).
    pub fn best(pairs: &[Pair], question: Question) -> Self {
        let uncentered = Self::around(Point::default(), pairs);
        let center = question.ellipse.center();
        if center == Point::default() {
            return uncentered;
        }
        let centered = Self::around(center, pairs);
        if centered.walk_score(pairs, question) > uncentered.walk_score(pairs, question) {
            centered
        } else {
            uncentered
        }
    }

    /// Scores how much the `pairs` look like a walk in this placement. Higher is more alike.
    ///
    /// Each pixel earns up to 4 points for its position, and 2 more if it is one move on from the
    /// pixel before. A move counts for almost as much as a position, because a slip takes the
    /// pixels off the curve but keeps their moves legal. An immediate repeat earns nothing.
    ///
    /// For example, `(0, 6) (1, 6) (2, 6)` scores 4 + 5 + 5.
    pub fn walk_score(self, pairs: &[Pair], question: Question) -> usize {
        let swapped = question.swapped();
        let mut score = 0;
        let mut last = None;
        for pixel in pairs.iter().map(|&pair| self.pixel(pair)) {
            let before = last.replace(pixel);
            if before == Some(pixel) {
                continue;
            }
            score += match pixel {
                _ if pixel == question.start() || pixel == Point::new(question.rx, 0) => 4,
                _ if question.is_near(pixel, 0.5) => 3,
                _ if swapped.is_near(pixel, 0.5) => 2,
                _ => usize::from(question.is_near(pixel, 1.5)),
            };
            score += if before.is_some_and(|before| is_next(before, pixel)) { 2 } else { 0 };
        }
        score
    }

    /// Subtracts the origin from a pair, without mirroring it.
    pub const fn relative(self, (x, y): Pair) -> Point {
        Point::new(x - self.origin.x, y - self.origin.y)
    }

    /// Returns the pixel that a pair stands for.
    pub const fn pixel(self, (x, y): Pair) -> Point {
        Point::new(self.coordinate(Axis::X, x), self.coordinate(Axis::Y, y))
    }

    /// Returns the image of a first-quadrant pixel that has this placement's signs, relative to the
    /// origin.
    pub const fn mirrored(self, Point { x, y }: Point) -> Point {
        // Mirroring is its own inverse.
        Point::new(self.signs[0].unmirrored(x), self.signs[1].unmirrored(y))
    }

    /// Returns the coordinate that one number of a pair stands for.
    pub const fn coordinate(self, axis: Axis, written: i64) -> i64 {
        self.signs[axis as usize].unmirrored(written - axis.of(self.origin))
    }

    /// Whether the pairs have the center added.
    pub fn is_centered(self) -> bool {
        self.origin != Point::default()
    }

    /// Whether this placement has the same origin as `other`, but different signs.
    pub fn is_mirror_of(self, other: Self) -> bool {
        self.origin == other.origin && self.signs != other.signs
    }

    /// Whether `pair` is a program's echo of its input, as in `Radii: 8 6` or `Center: 0 0`, and
    /// cannot be the first or second pixel of the walk.
    pub fn is_echo(self, pair: Pair, question: Question) -> bool {
        let center = question.ellipse.center();
        [(question.rx, question.ry), (center.x, center.y), (0, 0)].contains(&pair)
            && !is_same_or_next(question.start(), self.pixel(pair))
    }
}

/// Restores a final y = −1 that mirroring has turned into y = 1.
///
/// A walk with the slip `past-axis` ends `(8, 1) (8, 0) (8, -1)`. If the file has mirror images,
/// the sign of y is dropped, and the walk seems to bounce: `(8, 1) (8, 0) (8, 1)`. An outline that
/// goes on into the next quadrant is left alone.
pub fn unfold_overshoot(pixels: &mut [Point]) {
    let mut runs = pixels.chunk_by_mut(PartialEq::eq).rev();
    let (Some(last), Some(on_axis), Some(before)) = (runs.next(), runs.next(), runs.next()) else {
        return;
    };
    let bounces = (before[0].y, on_axis[0].y, last[0].y) == (1, 0, 1);
    let came_down = runs.all(|run| run[0].y >= 1 && run[0].x <= before[0].x);
    if bounces && came_down && last[0].x >= on_axis[0].x {
        last.fill(Point::new(last[0].x, -1));
    }
}
