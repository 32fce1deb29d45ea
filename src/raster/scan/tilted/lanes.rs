//! Slanted strips that bound the two sides of a tilted ellipse over many rows.
//!
//! A flank is the left or right side of the curve. A lane is a strip between two straight borders
//! that holds all the pixels of one flank. It leans as the ellipse does, so for a thin ellipse it
//! is much narrower than the bounding box of the same rows. The row scanner uses lanes to prove
//! that a long stretch of an arc has no pixels.
//!
//! The middles of all horizontal chords lie on the line u = lean·v, and the flanks are half a chord
//! to either side of that line. A pixel is drawn if the curve passes within half a pixel of its
//! center, horizontally or vertically. Moving half a pixel vertically shifts the line by `lean`.
//! So, measured in u, every pixel is within max(1, |lean|) of a flank.

use super::chords::ChordFinder;
use crate::raster::math::lattice::{Border, Line};
use crate::raster::math::real::float;

/// A margin for rounding errors. Each border moves outward by this many half pixels, and by this
/// fraction of half a chord.
const SLACK: f64 = 1e-8;

/// Returns the left and the right lane for the rows whose v is from `bottom` to `top`.
///
/// The lanes hold every pixel that is drawn between the `outer` and the `inner` curve. A filled
/// ellipse has no inner curve, and both of its lanes span the whole width. `odd` is 1 if the center
/// is between two columns.
pub(super) fn around_flanks(
    outer: &ChordFinder,
    inner: Option<&ChordFinder>,
    odd: i32,
    [bottom, top]: [i64; 2],
) -> [[Border; 2]; 2] {
    // The line u = lean·v + offset, converted to x in pixels from the center pixel.
    let line = |curve: &ChordFinder, offset: f64| -> Line {
        [bottom, top].map(|v| (curve.lean() * float(v) + offset + f64::from(odd)) * 0.5)
    };
    let pixel_reach = |curve: &ChordFinder| curve.lean().abs().max(1.0) + SLACK;

    // Chords get shorter away from the center. So the longest is on the line nearest to v = 0, and
    // the shortest is on the first or the last line.
    let longest = outer.half_length(0.clamp(bottom - 1, top + 1));
    let outside = longest * (1.0 + SLACK) + pixel_reach(outer);
    let left = Border::Left(line(outer, -outside));
    let right = Border::Right(line(outer, outside));

    let Some(inner) = inner else { return [[left, right]; 2] };
    let shortest = inner.half_length(bottom - 1).min(inner.half_length(top + 1));
    let inside = shortest * (1.0 - SLACK) - pixel_reach(inner);
    [[left, Border::Right(line(inner, -inside))], [Border::Left(line(inner, inside)), right]]
}
