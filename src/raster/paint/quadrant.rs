//! This walks one quadrant of an ordinary outline as fast as can be: in 64 bits, and by additions.
//!
//! The walk only decides the moves. A [`Plotter`] follows them, and knows where the pixels are.

use crate::raster::Algorithm;
use crate::raster::math::curve::Curve;

/// Up to this width and height, the sums here fit an `i64`: unlike F's, their terms are only cubic.
pub(super) const MAX_SIDE: i64 = 500_001;

/// A pen that starts on the quadrant's first pixel, at the top, and is moved along the outline.
pub(super) trait Plotter {
    fn go_east(&mut self);

    fn go_south(&mut self);

    /// Is called once on each pixel.
    fn pixel(&mut self);

    /// Follows the last pixel of each row.
    fn row_end(&mut self);
}

/// All that the walk needs to know of an ellipse.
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

/// The textbook's walk, with every sum times four so that P has no quarters.
///
/// Both of a region's updates are written as one, with a part that only the diagonal move adds.
/// Region 2's first P needs no squares: F(x + ½, y − 1) − F(x + 1, y − ½) is
/// ¾·(rx² − ry²) − ry²·x − rx²·y.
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

    // From F(x + 1, y − ½) to F(x + ½, y − 1).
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

/// The exact rule. It keeps 16·F at the pixel's lower right corner, and what that
/// gains on the way to two midpoints: half a pixel to the right, and half a pixel up.
///
/// In half pixels, 16·F(u, v) = b²·u² + a²·v² − a²·b². So a half step to the right gains
/// b²·(2u + 1), and one up a²·(2v + 1). A whole step east gains two of the first, the second of
/// which is 2·b² larger. A whole step south loses the next two lower values of the other.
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
        // The pixel to the east is the nearest in its column or in its row, if either is inside.
        let stays_on_row = corner + rightward <= 0 || corner + upward <= 0;
        // So is the one to the south-east, if the midpoint half a pixel down is.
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

/// Either walk ends by going east to the tip.
#[inline(always)]
fn middle_row(steps: i64, mut plotter: impl Plotter) {
    for _ in 0..steps {
        plotter.pixel();
        plotter.go_east();
    }
    plotter.pixel();
    plotter.row_end();
}
