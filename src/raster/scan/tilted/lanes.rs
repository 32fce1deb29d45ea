//! A lane is a straight strip that holds all the pixels of one flank, over many rows. It leans as
//! the curve does, so along a thin curve it is far narrower than the columns of those rows.
//!
//! The middles of all chords lie on one line, u = lean·v, and the flanks are half a chord to either
//! side of it. A pixel is drawn if the curve passes within half a pixel of its center, along its
//! row or along its column. So measured along the row, it is within 1 or |lean| of a flank.

use super::chords::ChordFinder;
use crate::raster::math::lattice::{Border, Line};
use crate::raster::math::real::float;

/// Lanes are widened by this many half pixels, and by this share of a chord, against rounding.
const SLACK: f64 = 1e-8;

/// The left and the right lane, on the rows whose v go from `bottom` to `top`. They hold what is
/// drawn between the `outer` curve and the `inner` one. `odd` is 1 if the center is between two
/// columns.
pub(super) fn around_flanks(
    outer: &ChordFinder,
    inner: Option<&ChordFinder>,
    odd: i32,
    [bottom, top]: [i64; 2],
) -> [[Border; 2]; 2] {
    // In whole pixels from the center pixel.
    let line = |curve: &ChordFinder, offset: f64| -> Line {
        [bottom, top].map(|v| (curve.lean() * float(v) + offset + f64::from(odd)) * 0.5)
    };
    let pixel_reach = |curve: &ChordFinder| curve.lean().abs().max(1.0) + SLACK;

    // Chords are longest at the center, and get shorter both ways.
    let longest = outer.half_length(0.clamp(bottom - 1, top + 1));
    let outside = longest * (1.0 + SLACK) + pixel_reach(outer);
    let left = Border::Left(line(outer, -outside));
    let right = Border::Right(line(outer, outside));

    let Some(inner) = inner else { return [[left, right]; 2] };
    let shortest = inner.half_length(bottom - 1).min(inner.half_length(top + 1));
    let inside = shortest * (1.0 - SLACK) - pixel_reach(inner);
    [[left, Border::Right(line(inner, -inside))], [Border::Left(line(inner, inside)), right]]
}
