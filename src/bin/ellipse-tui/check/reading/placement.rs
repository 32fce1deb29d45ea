//! How a file's pairs of numbers stand for pixels of the first quadrant, and which pixels can follow
//! each other.

use ellipse_tui::{Move, Point};

use crate::check::Question;

/// Two numbers as the file has them.
pub type Pair = (i64, i64);

/// A sign is meant if at least one number in this many has it. A rarer sign is a mistake.
const MEANT_ONE_IN: usize = 5;

/// Which mirror image a column of coordinates shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Sign {
    Plus,
    Minus,
    /// Both, as in a list of all four quadrants.
    Either,
}

/// The origin and the mirroring of a column of pairs. With the origin (20, 30) and the signs minus
/// and plus, the pair (17, 36) stands for the pixel (3, 6).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Placement {
    pub origin: Point,
    /// For x and for y.
    pub signs: [Sign; 2],
}

impl Sign {
    /// The sign that most of these distances from the origin have.
    fn of(distances: impl Iterator<Item = i64> + Clone) -> Self {
        let all = distances.clone().count();
        let is_meant = |count: usize| MEANT_ONE_IN * count >= all && count >= all.min(2);
        let negative = distances.clone().filter(|&distance| distance < 0).count();
        let positive = distances.filter(|&distance| distance > 0).count();
        match (is_meant(negative), is_meant(positive)) {
            (false, _) => Self::Plus,
            (true, false) => Self::Minus,
            (true, true) => Self::Either,
        }
    }

    pub const fn unmirrored(self, distance: i64) -> i64 {
        match self {
            Self::Plus => distance,
            Self::Minus => -distance,
            Self::Either => distance.abs(),
        }
    }
}

impl Placement {
    /// The placement around `origin` that has the signs of most of the `pairs`.
    pub fn around(origin: Point, pairs: &[Pair]) -> Self {
        let x_sign = Sign::of(pairs.iter().map(move |(x, _)| x - origin.x));
        let y_sign = Sign::of(pairs.iter().map(move |(_, y)| y - origin.y));
        Self { origin, signs: [x_sign, y_sign] }
    }

    /// The placement in which `pairs` look most like a walk, and their [`likeness`] in it.
    pub fn best(pairs: &[Pair], question: Question) -> (Self, usize) {
        let around = |origin: Point| {
            let placement = Self::around(origin, pairs);
            (placement, likeness(pairs.iter().map(|&pair| placement.pixel(pair)), question))
        };
        let uncentered = around(Point::default());
        let center = Some(question.ellipse.center()).filter(|&center| center != Point::default());
        center.map(around).filter(|centered| centered.1 > uncentered.1).unwrap_or(uncentered)
    }

    /// The pair less the origin, with its signs.
    pub const fn relative(self, (x, y): Pair) -> Point {
        Point::new(x - self.origin.x, y - self.origin.y)
    }

    pub const fn pixel(self, pair: Pair) -> Point {
        let Point { x, y } = self.relative(pair);
        Point::new(self.signs[0].unmirrored(x), self.signs[1].unmirrored(y))
    }

    pub fn is_centered(self) -> bool {
        self.origin != Point::default()
    }

    /// Whether `pair` only repeats the radii or the center, as a program may before its first pixel.
    pub fn is_echo(self, pair: Pair, question: Question) -> bool {
        let center = question.ellipse.center();
        [(question.rx, question.ry), (center.x, center.y), (0, 0)].contains(&pair)
            && !reaches(question.start(), self.pixel(pair))
    }
}

/// A score for how much `pixels` look like a walk. Repeats of a pixel add nothing.
///
/// A slip takes the pixels off the curve but keeps their moves legal, so a move counts for almost as
/// much as a pixel on the curve.
fn likeness(pixels: impl Iterator<Item = Point>, question: Question) -> usize {
    let swapped = question.swapped();
    let mut score = 0;
    let mut last = None;
    for pixel in pixels {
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
        score += if before.and_then(|before| movement(before, pixel)).is_some() { 2 } else { 0 };
    }
    score
}

/// The move that leads from one pixel to the other, if one does.
pub const fn movement(from: Point, to: Point) -> Option<Move> {
    match (to.x - from.x, to.y - from.y) {
        (1, 0) => Some(Move::East),
        (1, -1) => Some(Move::SouthEast),
        (0, -1) => Some(Move::South),
        _ => None,
    }
}

/// Whether `to` is `from`, or one move on from it.
pub fn reaches(from: Point, to: Point) -> bool {
    from == to || movement(from, to).is_some()
}

/// Whether `pixel` would follow `last`, but for one wrong coordinate.
pub fn is_almost_next(last: Point, pixel: Point) -> bool {
    (0..=1).contains(&(pixel.x - last.x)) || (0..=1).contains(&(last.y - pixel.y))
}

/// How many of `pixels` are neither the one before them, nor a move on from it.
pub fn breaks(pixels: &[Point]) -> usize {
    pixels.windows(2).filter(|step| !reaches(step[0], step[1])).count()
}

/// Restores the sign of a last y = −1 among mirror images, where the walk seems to bounce from y = 1
/// to 0 and back to 1.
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
