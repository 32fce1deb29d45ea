//! The horizontal chords of a tilted ellipse: where a horizontal line enters and leaves the curve.
//!
//! u and v are x and y in half pixels from the center. The curve is the [`Conic`] F(u, v) = 0, whose
//! four integer coefficients are named uu, uv, vv and constant. Along one line, v is fixed, and the
//! equation is a quadratic in u:
//!
//! ```text
//! uu·u² − 2·uv·v·u + (vv·v² − constant) = 0
//! ```
//!
//! The coefficients are computed from the ellipse's foci, which are first multiplied by a power of
//! two, g = 2^`fineness`, to make them integers. With that g, the quadratic formula gives the two
//! ends of the chord:
//!
//! ```text
//! u = lean·v ± spread·√(top² − v²)      lean = uv / uu      spread = g·√constant / uu
//! ```
//!
//! So the middles of all chords lie on one straight line, whose slope is `lean`, and the chords
//! shrink to nothing at the curve's greatest v, which is top = √uu / g. The formula uses the
//! identity uu·vv − uv² = constant·g², which follows from multiplying out the coefficients in
//! [`Conic::from_foci`].
//!
//! Solving that exactly would take a large integer square root for every line. Instead, floating
//! point estimates each end to within 1/1024 pixel, for several lines at once. That nearly always
//! decides which two pixels the end lies between. In a near tie the exact sign of F decides, so
//! every result is exact.

use super::conic::Conic;
use crate::raster::math::real::{fast_round, fast_sqrt, float, sqrt};
use crate::raster::scan::band::Run;

/// Estimates are fixed-point numbers with this many units to a pixel. Their error is under one
/// unit.
const UNITS_PER_PIXEL: i32 = 1 << 10;

/// The half length, in fixed-point units, given to a line that misses the curve.
///
/// A negative length swaps the chord's ends, which makes it empty. This one puts the left end over
/// a million pixels to the right, and the right end as far to the left, beyond any tilted ellipse.
/// So neither end is chosen when [`Run::hull`] joins this chord to a real one.
const NO_CHORD: f64 = -1_100_000_001.0;

/// The coefficients for estimating any chord of one conic.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ChordFinder {
    conic: Conic,
    /// The `lean` of the module's formula, scaled to give u in fixed-point units.
    lean: f64,
    /// The `spread` of the module's formula, scaled in the same way.
    spread: f64,
    /// top², split into ⌊top⌋² and the remainder, where ⌊top⌋ is `conic.top`. ⌊top⌋² − v² is exact,
    /// so top² − v² does not suffer catastrophic cancellation near the top of the curve.
    top_squared: (f64, f64),
}

/// The chords on `N` consecutive lines, half a pixel apart, starting on a border between rows.
///
/// The two kinds of line answer different questions, so their ends are rounded inward to different
/// points. Those points are shown here as `x`, and the centers of one row's pixels as `■`:
///
/// ```text
/// border   ──x───x───x──   Which columns are inside the curve at the row's top edge?
/// middle   x─■─x─■─x─■─x   Which pixel of this row is nearest to the curve?
/// border   ──x───x───x──   Which columns are inside the curve at its bottom edge?
/// ```
///
/// On a border between rows, an end is rounded to the u of a pixel center. On a line through the
/// middle of a row, it is rounded to the u of a midpoint between two pixels.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Chords<const N: usize> {
    /// The v of the first line.
    pub first: i64,
    /// For each line, the −u of the chord's left end, and the u of its right end. Negating the left
    /// end lets both ends be rounded down.
    reaches: [[i32; N]; 2],
}

impl<const N: usize> Chords<N> {
    /// A placeholder whose lines are far above any curve, so that no row is ever found in it.
    pub const NONE: Self = Self { first: 1 << 40, reaches: [[0; N]; 2] };

    /// Returns the chord on the line `first + index`: the first and last u that are inside the
    /// curve or on it.
    ///
    /// A short chord may contain none of the u that its line is rounded to. For example, on a line
    /// of even u, a chord from 4.3 to 5.6 gives the empty run from 6 to 4.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Run {
        let [leftward, rightward] = &self.reaches;
        Run::new(-i64::from(leftward[index]), rightward[index].into())
    }
}

impl ChordFinder {
    pub fn new(conic: Conic) -> Self {
        let units_over_uu = f64::from(UNITS_PER_PIXEL / 2) / float(conic.uu);
        let grid = 1 << conic.fineness;
        #[expect(clippy::cast_precision_loss, reason = "it is only for estimates")]
        let spread = fast_sqrt(conic.constant as f64) * float(grid) * units_over_uu;
        let rest = float(conic.uu - (conic.top * grid).pow(2)) / float(grid * grid);
        Self {
            conic,
            lean: float(conic.uv) * units_over_uu,
            spread,
            top_squared: (float(conic.top.pow(2)), rest),
        }
    }

    /// Returns how far the middle of a chord moves in u when v increases by 1.
    pub fn lean(&self) -> f64 {
        self.lean / f64::from(UNITS_PER_PIXEL / 2)
    }

    /// Returns half the length of the chord on the line `v`, or 0 if the line misses the curve. The
    /// result is in half pixels, and is accurate to ten digits.
    pub fn half_length(&self, v: i64) -> f64 {
        let (whole, rest) = self.top_squared;
        self.spread / f64::from(UNITS_PER_PIXEL / 2) * sqrt(whole - float(v * v) + rest)
    }

    /// Fills `chords` with the chords on the lines from `first` upward. `odd` is 1 if pixel centers
    /// have odd u, and otherwise 0.
    #[inline(always)]
    pub fn find_chords<const N: usize>(&self, chords: &mut Chords<N>, first: i64, odd: i32) {
        let (whole, rest) = self.top_squared;
        let mut estimates = [[0; N]; 2];
        let mut has_near_tie = false;

        // The compiler can vectorize this loop (SIMD) because it needs no branch. That is why a
        // chord is computed even for a line that misses the curve, and then replaced.
        for (index, line) in (0..N).zip(0..i32::MAX) {
            let v = float(first) + f64::from(line);
            let middle = self.lean * v;
            let half = self.spread * fast_sqrt((whole - v * v + rest).abs());
            let (middle, half) = if v * v <= whole { (middle, half) } else { (0.0, NO_CHORD) };

            // The lines alternate between rounding to odd u and to even u.
            let odd = (odd + line) & 1;
            for (side, reach) in [half - middle, half + middle].into_iter().enumerate() {
                // Round down to a u with the parity `odd`: subtract the half pixel, round down to
                // whole pixels, and add it back.
                let units = fast_round(reach) - odd * (UNITS_PER_PIXEL / 2);
                chords.reaches[side][index] = 2 * (units >> UNITS_PER_PIXEL.ilog2()) + odd;
                estimates[side][index] = units;
                has_near_tie |= units % UNITS_PER_PIXEL == 0;
            }
        }
        chords.first = first;
        if has_near_tie {
            self.correct_near_ties(chords, &estimates);
        }
    }

    /// Rechecks, in exact arithmetic, each end whose estimate needed no rounding, because it fell
    /// exactly on one of its line's u.
    ///
    /// The true end may be just short of that u, in which case the rounded end moves one pixel
    /// inward. No other estimate can be on the wrong side of a u, because the error is under one
    /// unit.
    ///
    /// The curve is symmetric about its center, so a left end on the line v is tested as the right
    /// end on the line −v.
    #[cold]
    fn correct_near_ties<const N: usize>(&self, chords: &mut Chords<N>, estimates: &[[i32; N]; 2]) {
        for (side, sign) in [-1, 1].into_iter().enumerate() {
            for (index, v) in (0..N).zip(chords.first..) {
                let reach = &mut chords.reaches[side][index];
                let is_near_tie = estimates[side][index] % UNITS_PER_PIXEL == 0;
                if is_near_tie && !self.conic.is_at_most_right_crossing((*reach).into(), sign * v) {
                    *reach -= 2;
                }
            }
        }
    }
}
