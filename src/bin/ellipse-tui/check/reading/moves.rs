//! Tests of whether one pixel can follow another in a walk.
//!
//! A walk moves east, southeast or south. Any other change of pixel is called a jump.

use ellipse_tui::{Move, Point};

/// Returns the move that leads from one pixel to the other, if there is one.
pub const fn move_between(from: Point, to: Point) -> Option<Move> {
    match (to.x - from.x, to.y - from.y) {
        (1, 0) => Some(Move::East),
        (1, -1) => Some(Move::SouthEast),
        (0, -1) => Some(Move::South),
        _ => None,
    }
}

/// Whether `to` is one move on from `from`.
pub const fn is_next(from: Point, to: Point) -> bool {
    move_between(from, to).is_some()
}

/// Whether `to` is `from` itself, or one move on from it.
pub fn is_same_or_next(from: Point, to: Point) -> bool {
    from == to || is_next(from, to)
}

/// Whether at least one coordinate of `to` is what a move from `from` could give. After (3, 6),
/// that is true of (4, 9), which may be a miswritten (4, 5), and false of (10, 20).
pub fn is_almost_next(from: Point, to: Point) -> bool {
    (0..=1).contains(&(to.x - from.x)) || (0..=1).contains(&(from.y - to.y))
}

/// Counts the jumps between consecutive `pixels`. A repeated pixel is not a jump.
pub fn count_jumps(pixels: &[Point]) -> usize {
    pixels.windows(2).filter(|step| !is_same_or_next(step[0], step[1])).count()
}
