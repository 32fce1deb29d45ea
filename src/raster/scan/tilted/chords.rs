//! This finds the chords in which horizontal lines cross a conic.
//!
//! Floating point finds a crossing to a thousandth of a pixel. Where that leaves a doubt, the sign
//! of F settles it, so every answer is exact.

use super::conic::Conic;
use crate::raster::math::real::{fast_round, fast_sqrt, float, sqrt};
use crate::raster::scan::band::Run;

/// Estimates have this many steps to a pixel, and are off by less than one.
const UNITS_PER_PIXEL: i32 = 1 << 10;

/// Half the length of a chord that does not exist, in steps: it ends before any other begins.
const NO_CHORD: f64 = -1_100_000_001.0;

/// What is needed to estimate any chord of one conic.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ChordFinder {
    conic: Conic,
    /// A chord's middle is at `lean`·v, and its ends are `spread`·√(top² − v²) from there, in
    /// steps.
    lean: f64,
    spread: f64,
    /// top², as the square of its whole part and the rest, so that no digits cancel.
    top_squared: (f64, f64),
}

/// The chords on `N` lines in turn. On the first line, and every other from there, only one kind of
/// u counts, the odd or the even; between those lines, only the other kind.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Chords<const N: usize> {
    /// The v of the first line.
    pub first: i64,
    /// How far each chord reaches to the left, and to the right.
    reaches: [[i32; N]; 2],
}

impl<const N: usize> Chords<N> {
    /// On lines that no curve comes near.
    pub const NONE: Self = Self { first: 1 << 40, reaches: [[0; N]; 2] };

    /// The first and the last u that are inside the curve or on it; or, if the curve passes between
    /// two, those two swapped.
    #[inline(always)]
    pub fn get(&self, index: usize) -> Run {
        let [leftward, rightward] = &self.reaches;
        Run::new(-i64::from(leftward[index]), rightward[index].into())
    }
}

impl ChordFinder {
    /// F = 0 is a quadratic in u. Its roots are (uv·v ± √(constant·(uu − v²))) / uu, where uu is
    /// top² on the grid of the foci.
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

    /// How far the middle of a chord moves to the right, as its line goes up by one.
    pub fn lean(&self) -> f64 {
        self.lean / f64::from(UNITS_PER_PIXEL / 2)
    }

    /// Half the length of the chord on the line `v`, to ten digits, or 0 if there is none.
    pub fn half_length(&self, v: i64) -> f64 {
        let (whole, rest) = self.top_squared;
        self.spread / f64::from(UNITS_PER_PIXEL / 2) * sqrt(whole - float(v * v) + rest)
    }

    /// Finds the chords from the line `first` up. `odd` is 1 if the odd u count on that line.
    #[inline(always)]
    pub fn find_chords<const N: usize>(&self, chords: &mut Chords<N>, first: i64, odd: i32) {
        let (whole, rest) = self.top_squared;
        let mut estimates = [[0; N]; 2];
        let mut has_near_tie = false;

        // This loop has no branch, so that the processor can take several lines at once. So a chord
        // is worked out even for a line that has none, and then dropped.
        for (index, line) in (0..N).zip(0..i32::MAX) {
            let v = float(first) + f64::from(line);
            let middle = self.lean * v;
            let half = self.spread * fast_sqrt((whole - v * v + rest).abs());
            let (middle, half) = if v * v <= whole { (middle, half) } else { (0.0, NO_CHORD) };

            let odd = (odd + line) & 1;
            for (side, reach) in [half - middle, half + middle].into_iter().enumerate() {
                // The u that count are a pixel apart, so this rounds down to one of them.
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

    /// Where an estimate lands exactly on a whole u, rounding may have carried it there from just
    /// inside. The exact sign of F decides, and if the chord falls short, its end goes back a
    /// pixel.
    ///
    /// Half a turn leaves the curve as it is, so a left end on the line v is tested as the right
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
