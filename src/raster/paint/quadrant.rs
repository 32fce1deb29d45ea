//! Fast walks through one quadrant of an upright outline, with only 64-bit additions in their
//! loops.
//!
//! A walk only decides the moves. A [`Plotter`] follows those moves and sets the pixels.

use crate::raster::Algorithm;
use crate::raster::math::curve::Curve;

/// The greatest width or height for which the walks fit an `i64`.
///
/// The terms of F grow as the fourth power of the radius. The walks keep only F's values next to
/// the curve and its differences, which grow as the cube.
pub(super) const MAX_SIDE: i64 = 500_001;

/// A cursor that starts on the quadrant's top pixel, and is moved along the outline by a walk.
pub(super) trait Plotter {
    fn go_east(&mut self);

    fn go_south(&mut self);

    /// Called once on each pixel of the quadrant.
    fn pixel(&mut self);

    /// Called on the last pixel of each row, after [`pixel`](Self::pixel).
    fn row_end(&mut self);
}

/// The curve to walk along, and the rule that picks its pixels.
#[derive(Debug, Clone, Copy)]
pub(super) struct Quadrant {
    pub curve: Curve,
    pub algorithm: Algorithm,
}

impl Quadrant {
    #[inline(always)]
    pub fn walk(self, plotter: impl Plotter) {
        match self.algorithm {
            Algorithm::Midpoint => midpoint(self.curve, plotter),
            Algorithm::Exact => exact(self.curve, plotter),
        }
    }
}

/// Walks the quadrant by the textbook's midpoint algorithm.
///
/// The moves are those of `midpoint.rs`, with three changes for speed:
///
/// - P and its increments are multiplied by 4, which makes them plain integers.
/// - A region's two updates are merged: a diagonal move adds its extra term, and then every move
///   adds the straight move's terms.
/// - Region 2's first P comes from region 1's last, which avoids F's fourth-power terms:
///
/// ```text
/// F(x + ½, y − 1) − F(x + 1, y − ½) = ¾·(rx² − ry²) − ry²·x − rx²·y
/// ```
#[inline(always)]
fn midpoint(curve: Curve, mut plotter: impl Plotter) {
    let (a, b) = curve.doubled_radii();
    let (rx, ry) = (a >> 1, b >> 1);
    let (rx2, ry2) = (rx * rx, ry * ry);
    let (mut x, mut y) = (0, ry);
    let mut eight_ry2_x = 0;
    let mut eight_rx2_y = 8 * rx2 * ry;
    let mut four_p = 4 * ry2 - 4 * rx2 * ry + rx2;

    while eight_ry2_x < eight_rx2_y {
        plotter.pixel();
        if four_p >= 0 {
            plotter.row_end();
            plotter.go_south();
            y -= 1;
            eight_rx2_y -= 8 * rx2;
            four_p -= eight_rx2_y;
        }
        plotter.go_east();
        x += 1;
        eight_ry2_x += 8 * ry2;
        four_p += eight_ry2_x + 4 * ry2;
    }

    // Change from region 1's midpoint to region 2's, by the formula above.
    four_p += 3 * (rx2 - ry2) - (eight_ry2_x >> 1) - (eight_rx2_y >> 1);
    while y > 0 {
        plotter.pixel();
        plotter.row_end();
        if four_p <= 0 {
            plotter.go_east();
            x += 1;
            eight_ry2_x += 8 * ry2;
            four_p += eight_ry2_x;
        }
        plotter.go_south();
        y -= 1;
        eight_rx2_y -= 8 * rx2;
        four_p += 4 * rx2 - eight_rx2_y;
    }
    middle_row(rx - x, plotter);
}

/// Walks the quadrant by the exact rule.
///
/// In half pixels, let the current pixel be at (u, v), and let G = 16·F = b²·u² + a²·v² − a²·b².
/// The walk keeps G at the pixel's lower right corner, and its differences to two nearby midpoints:
///
/// ```text
/// corner    = G(u + 1, v − 1)
/// rightward = G(u + 2, v − 1) − corner = b²·(2·u + 3)
/// upward    = G(u + 1, v)     − corner = a²·(2·v − 1)
/// ```
///
/// A move east adds 2 to u, and a move south subtracts 2 from v. They change `corner` by:
///
/// ```text
/// east    G(u + 3, v − 1) − corner =  b²·(4·u + 8) =   2·rightward + 2·b²
/// south   G(u + 1, v − 3) − corner = −a²·(4·v − 8) = −(2·upward − 6·a²)
/// ```
#[inline(always)]
fn exact(curve: Curve, mut plotter: impl Plotter) {
    let (a, b) = curve.doubled_radii();
    let (a2, b2) = (a * a, b * b);
    let odd = a & 1;
    let (mut x, mut y) = (0, b >> 1);
    let mut rightward = b2 * (2 * odd + 3);
    let mut upward = a2 * (2 * b - 1);
    let mut corner = b2 * (odd + 1) * (odd + 1) - upward;

    while y > 0 {
        plotter.pixel();
        // The pixel to the east is the nearest in its column if the midpoint below it is inside,
        // and is needed for its row if the midpoint to its left is inside.
        let stays_on_row = corner + rightward <= 0 || corner + upward <= 0;
        // Otherwise the walk goes south-east if G(u + 1, v − 2) is inside, and south if not.
        let goes_east = stays_on_row || corner - upward + 2 * a2 <= 0;
        if !stays_on_row {
            plotter.row_end();
            plotter.go_south();
            y -= 1;
            corner -= 2 * upward - 6 * a2;
            upward -= 4 * a2;
        }
        if goes_east {
            plotter.go_east();
            x += 1;
            corner += 2 * rightward + 2 * b2;
            rightward += 4 * b2;
        }
    }
    middle_row((a >> 1) - x, plotter);
}

/// Finishes either walk by going `steps` pixels east along the middle row, to the tip.
#[inline(always)]
fn middle_row(steps: i64, mut plotter: impl Plotter) {
    for _ in 0..steps {
        plotter.pixel();
        plotter.go_east();
    }
    plotter.pixel();
    plotter.row_end();
}
