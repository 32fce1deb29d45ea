//! A file's pixels may be mirrored, or have the center added. This brings them into the first
//! quadrant, and says which can follow which.

use ellipse_tui::{Move, Point};

use crate::check::Question;

pub type Pair = (i64, i64);

/// A coordinate has mirror images if at least one in this many is negative. A rarer minus, or a
/// single one, is a mistake and is kept.
const MIRRORED_ONE_IN: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Placement {
    origin: Point,
    /// Whether x, and y, are taken without their signs.
    folds_x: bool,
    pub folds_y: bool,
}

impl Placement {
    /// The placements in which `pairs` may be: without the center, and with it.
    pub fn choices(pairs: &[Pair], question: Question) -> Vec<Self> {
        let mut origins = vec![Point::new(0, 0), question.ellipse.center()];
        origins.dedup();
        let is_often =
            |count: usize| MIRRORED_ONE_IN * count >= pairs.len() && count >= pairs.len().min(2);
        let placement = |origin: Point| Self {
            origin,
            folds_x: is_often(pairs.iter().filter(|(x, _)| *x < origin.x).count()),
            folds_y: is_often(pairs.iter().filter(|(_, y)| *y < origin.y).count()),
        };
        origins.into_iter().map(placement).collect()
    }

    /// The placement in which `pairs` look most like a walk.
    pub fn best(pairs: &[Pair], question: Question) -> (Self, Likeness) {
        let choices = Self::choices(pairs, question).into_iter();
        let scored = choices.map(|placement| (placement, Likeness::of(pairs, placement, question)));
        // Of equals, the one without the center is taken.
        let best = scored.rev().max_by_key(|(_, likeness)| likeness.total());
        best.expect("(0, 0) is always a choice")
    }

    pub const fn relative(self, (x, y): Pair) -> Point {
        Point::new(x - self.origin.x, y - self.origin.y)
    }

    pub const fn pixel(self, pair: Pair) -> Point {
        let Point { x, y } = self.relative(pair);
        Point::new(if self.folds_x { x.abs() } else { x }, if self.folds_y { y.abs() } else { y })
    }

    pub fn is_centered(self) -> bool {
        self.origin != Point::new(0, 0)
    }

    /// Whether `pair` only repeats the question, as a program may before its first pixel.
    pub fn is_echo(self, pair: Pair, question: Question) -> bool {
        let center = question.ellipse.center();
        [(question.rx, question.ry), (center.x, center.y), (0, 0)].contains(&pair)
            && !reaches(question.start(), self.pixel(pair))
    }
}

/// How much some pairs look like a walk.
#[derive(Debug, Clone, Copy)]
pub struct Likeness {
    /// The sum of each pixel's [`nearness`].
    pub nearness: usize,
    /// How many pixels are a move on from the one before.
    pub moves: usize,
}

impl Likeness {
    fn of(pairs: &[Pair], placement: Placement, question: Question) -> Self {
        let swapped = question.swapped();
        let pixels = pairs.iter().map(|&pair| placement.pixel(pair));
        let steps = pixels.clone().zip(pixels.clone().skip(1));
        Self {
            nearness: pixels.map(|pixel| nearness(pixel, question, swapped)).sum(),
            moves: steps.filter_map(|(from, to)| movement(from, to)).count(),
        }
    }

    /// A slip takes the pixels off the curve but keeps their moves, so a move counts for much.
    pub const fn total(self) -> usize {
        self.nearness + 2 * self.moves
    }
}

/// From 4 for an end of the walk, down to 0 for a pixel that is far from the curve.
fn nearness(pixel: Point, question: Question, swapped: Question) -> usize {
    match pixel {
        _ if pixel == question.start() || pixel == Point::new(question.rx, 0) => 4,
        _ if question.is_near(pixel, 0.5) => 3,
        _ if swapped.is_near(pixel, 0.5) => 2,
        _ => usize::from(question.is_near(pixel, 1.5)),
    }
}

/// Every move adds to this, so it puts pixels in the order of the walk.
pub const fn advance(pixel: Point) -> i64 {
    pixel.x - pixel.y
}

pub const fn movement(from: Point, to: Point) -> Option<Move> {
    match (to.x - from.x, to.y - from.y) {
        (1, 0) => Some(Move::East),
        (1, -1) => Some(Move::SouthEast),
        (0, -1) => Some(Move::South),
        _ => None,
    }
}

/// Whether `to` is `from`, or a step on from it.
pub fn reaches(from: Point, to: Point) -> bool {
    from == to || movement(from, to).is_some()
}

/// Whether `pixel` would follow `last`, but for one wrong coordinate.
pub fn is_almost_next(last: Point, pixel: Point) -> bool {
    (0..=1).contains(&(pixel.x - last.x)) || (0..=1).contains(&(last.y - pixel.y))
}

/// How many of `pixels` are no move on from the one before.
pub fn breaks(pixels: &[Point]) -> usize {
    pixels.windows(2).filter(|step| movement(step[0], step[1]).is_none()).count()
}

/// Whether `pixels` begin at the top of the curve and mostly follow each other.
pub fn is_walk(pixels: &[Point], question: Question) -> bool {
    // The first pixel may be left out, and the next may be wrong.
    const FIRST_FEW: u8 = 3;
    let is_top = |pixel: &Point| {
        pixel.x.abs() <= FIRST_FEW.into()
            && (question.is_near(*pixel, 1.0) || question.swapped().is_near(*pixel, 1.0))
    };
    let is_long_enough = pixels.len() > 1 || question.rx.max(question.ry) <= 1;
    let starts_at_top = pixels.iter().take(FIRST_FEW.into()).any(is_top);
    let mostly_follows_on = 2 * breaks(pixels) <= pixels.len();
    is_long_enough && starts_at_top && mostly_follows_on
}

/// Among mirror images, a walk that goes on to y = -1 seems to come back to y = 1.
pub fn unfold_overshoot<T>(pixels: &mut [(T, Point)]) {
    let mut stops = pixels.chunk_by_mut(|(_, first), (_, second)| first == second).rev();
    let Some(last) = stops.next() else { return };
    let Some(on_axis) = stops.next() else { return };
    let Some(before) = stops.next() else { return };
    let pixel = |stop: &[(T, Point)]| stop[0].1;
    let bounces = (pixel(before).y, pixel(on_axis).y, pixel(last).y) == (1, 0, 1);
    let came_down = stops.all(|stop| pixel(stop).y >= 1 && pixel(stop).x <= pixel(before).x);
    if bounces && came_down && pixel(last).x >= pixel(on_axis).x {
        for (_, pixel) in last {
            pixel.y = -1;
        }
    }
}
