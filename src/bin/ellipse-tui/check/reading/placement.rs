//! Conversion of a file's pairs of numbers to pixels of the first quadrant.
//!
//! A student may add the center to each pixel, or print a mirror image in another quadrant. A
//! [`Placement`] undoes both.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::moves::is_next;
use crate::marking::Exercise;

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
        let all = distances.clone().filter(|&distance| distance != 0).count();
        let is_intended = |count: usize| INTENDED_ONE_IN * count >= all && count >= all.clamp(1, 2);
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

    /// Returns the placement in which the `pairs` look most like the walk.
    ///
    /// The [`walk_score`] is not enough: in a list that is sorted by rows, the moves fit as well
    /// around (0, 0) as around a center beside it. So each different textbook pixel earns 5 more.
    pub fn best(pairs: &[Pair], exercise: Exercise) -> Self {
        let placements = origins(exercise).map(|origin| Self::around(origin, pairs));
        let score = |placement: &Self| {
            let pixels = placement.pixels(pairs);
            let right = pixels.iter().filter(|&&pixel| exercise.stop_of(pixel).is_some());
            walk_score(&pixels, exercise) + 5 * right.collect::<BTreeSet<_>>().len()
        };
        let best = placements.min_by(|one, other| score(other).cmp(&score(one)));
        best.expect("(0, 0) is always an origin")
    }

    /// Returns the pixel that each of the `pairs` stands for.
    pub fn pixels(self, pairs: &[Pair]) -> Vec<Point> {
        let mut pixels: Vec<_> = pairs.iter().map(|&pair| self.pixel(pair)).collect();
        if self.signs[1] == Sign::Either {
            unfold_overshoot(&mut pixels);
        }
        pixels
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
}

/// Returns the points that a pair may be relative to: (0, 0), and then the center if it is another.
pub fn origins(exercise: Exercise) -> impl Iterator<Item = Point> + Clone {
    let center = Some(exercise.ellipse.center()).filter(|&center| center != Point::default());
    [Point::default()].into_iter().chain(center)
}

/// Scores how much `pixels` look like a walk. Higher is more alike.
///
/// Each pixel earns up to 5 points for its position, and 2 more if it is one move on from the pixel
/// before. A move counts for almost as much as a position, because a slip takes the pixels off the
/// curve but keeps their moves legal. An immediate repeat earns nothing.
pub fn walk_score(pixels: &[Point], exercise: Exercise) -> usize {
    let for_position = |run: &[Point]| match run[0] {
        pixel if pixel == exercise.start() => 5,
        pixel if exercise.is_near(pixel, 0.5) => 3,
        pixel => usize::from(exercise.is_near(pixel, 1.5)),
    };
    let moves = pixels.windows(2).filter(|step| is_next(step[0], step[1])).count();
    pixels.chunk_by(PartialEq::eq).map(for_position).sum::<usize>() + 2 * moves
}

/// Restores a final y = −1 that mirroring has turned into y = 1.
///
/// A walk with the slip `past-axis` ends `(8, 1) (8, 0) (8, -1)`. If the file has mirror images,
/// the sign of y is dropped, and the walk seems to bounce: `(8, 1) (8, 0) (8, 1)`. An outline that
/// goes on into the next quadrant is left alone.
fn unfold_overshoot(pixels: &mut [Point]) {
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
