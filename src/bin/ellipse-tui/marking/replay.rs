//! A second implementation of the walk, whose rules a slip or a convention can change.
//!
//! Wrong rules may never reach the end of the curve. So a replay is always taken to a given stop, and
//! jumps most of the way if that stop is far.

use ellipse_tui::{Move, Point, Region};

use super::Exercise;
use super::exercise::Values;
use super::units::Quarters;

/// How many steps before its target a jump lands. A jump lands on the textbook's walk, and these
/// steps let a convention make its own choices of pixel before the target is compared.
pub const STEPS_AFTER_JUMP: usize = 16;

/// The values that add up to a P. They are kept apart so that a report can show the sum, as in
/// `-23 + 576 - 256 + 64`.
pub type Addends = [Quarters; 4];

/// The filler for a formula that adds fewer than four values.
pub const NOTHING: Quarters = Quarters::ZERO;

/// The formulas and options that define one variant of the algorithm. [`TEXTBOOK`] is the right
/// one.
///
/// Each formula receives the [`Values`] at the pixel whose P it computes.
#[derive(Debug, Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "each is a habit that combines with the others")]
pub struct Rules {
    /// The formula for P1₀.
    pub first_p1: fn(Values) -> Addends,
    /// Region 1's update after a move east.
    pub east: fn(Values) -> Addends,
    /// Region 1's update after a move south-east.
    pub diagonal_1: fn(Values) -> Addends,
    /// The formula for P2₀. The P that it receives is region 1's last update.
    pub first_p2: fn(Values) -> Addends,
    /// Region 2's update after a move south.
    pub south: fn(Values) -> Addends,
    /// Region 2's update after a move south-east.
    pub diagonal_2: fn(Values) -> Addends,
    /// The condition of region 1's loop.
    pub is_region_1: fn(Values) -> bool,
    /// The y at which region 2 ends.
    pub last_row: i64,
    /// Whether an update receives the values at the old pixel instead of the new one.
    pub updates_before_moving: bool,
    pub swaps_radii: bool,
    /// The rounding of P1₀ and of P2₀.
    pub rounding: [Rounding; 2],
    /// The rounding of every P as it is printed. The walk itself uses the unrounded value.
    pub printing: Rounding,
    /// For each region, whether P = 0 takes the straight move instead of the diagonal one.
    pub straight_on_tie: [bool; 2],
    /// Whether P wraps around as a 32-bit integer does.
    pub wraps_p_to_i32: bool,
    /// Whether the marking accepts values that are off by the rounding error of an `f32`.
    pub allows_f32_rounding: bool,
    /// An error of the student's to inject, so that the replay goes on from their wrong value.
    pub carry: Option<CarriedError>,
}

/// The amounts by which the student's values are off at one stop.
///
/// The error in P is added once, at `stop`, and the updates pass it on. The errors in the terms are
/// added at every stop from `stop` on, since the replay computes the terms afresh at each pixel.
#[derive(Debug, Default, Clone, Copy)]
pub struct CarriedError {
    pub stop: usize,
    pub p: Quarters,
    pub x_term: Quarters,
    pub y_term: Quarters,
}

/// The rules of the textbook, which give the same walk as the library.
pub const TEXTBOOK: Rules = Rules {
    first_p1: |at| [at.ry2, -at.rx2 * at.ry, at.rx2 / 4, NOTHING],
    east: |at| [at.p, at.x_term, at.ry2, NOTHING],
    diagonal_1: |at| [at.p, at.x_term, -at.y_term, at.ry2],
    // ry²·(x + ½)² + rx²·(y − 1)² − rx²·ry², where (x + ½)² = (2x + 1)²/4.
    first_p2: |at| {
        let x_part = at.ry2 / 4 * (2 * at.x + 1).pow(2);
        [x_part, at.rx2 * (at.y - 1).pow(2), -at.rx2 * at.ry.pow(2), NOTHING]
    },
    south: |at| [at.p, -at.y_term, at.rx2, NOTHING],
    diagonal_2: |at| [at.p, at.x_term, -at.y_term, at.rx2],
    is_region_1: |at| at.x_term < at.y_term,
    last_row: 0,
    updates_before_moving: false,
    swaps_radii: false,
    rounding: [Rounding::Exact; 2],
    printing: Rounding::Exact,
    straight_on_tie: [false; 2],
    wraps_p_to_i32: false,
    allows_f32_rounding: false,
    carry: None,
};

/// A way in which a program makes P a whole number, or `Exact` if it does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rounding {
    Exact,
    Nearest,
    TowardZero,
    Down,
    /// C's `(int)(p + 0.5)`. It rounds to the nearest only if P is not negative: −332 becomes −331.
    HalfAdded,
}

impl Rounding {
    fn apply(self, p: Quarters) -> Quarters {
        match self {
            Self::Exact => p,
            Self::Nearest => (p + Quarters::HALF).floor(),
            Self::TowardZero => p.trunc(),
            Self::Down => p.floor(),
            Self::HalfAdded => (p + Quarters::HALF).trunc(),
        }
    }
}

impl Rules {
    /// Returns `p` as a program with these rules prints it.
    pub fn as_printed(&self, p: Quarters) -> Quarters {
        self.printing.apply(p)
    }
}

/// The state of a replay at one pixel, just before the step from that pixel.
#[derive(Debug, Clone, Copy)]
pub struct Stop {
    exercise: Exercise,
    /// The number of steps taken since (0, ry).
    pub index: usize,
    pub pixel: Point,
    /// The region of the next step, or `None` at the end of the walk.
    pub region: Option<Region>,
    /// The number of the next step within its region, from 0.
    pub k: usize,
    /// The decision value that the next step tests.
    pub p: Quarters,
    /// The values that were added to give `p`, before any rounding.
    pub addends: Addends,
    /// The variables at `pixel`. Their P is the one from before the update.
    pub values: Values,
    /// The region and move of the step that led here, or `None` at the start.
    pub last_move: Option<(Region, Move)>,
    /// The result of region 1's last update, which P2₀ replaces. It is `Some` only at the
    /// transition.
    pub last_p1: Option<Quarters>,
}

impl Stop {
    /// Returns the stop at (0, ry).
    pub fn first(rules: Rules, exercise: Exercise) -> Self {
        let exercise = if rules.swaps_radii { exercise.swapped() } else { exercise };
        let values = Values::at(exercise, exercise.start());
        let addends = (rules.first_p1)(values);
        let mut stop = Self {
            exercise,
            index: 0,
            pixel: exercise.start(),
            region: Some(Region::One),
            k: 0,
            p: rules.rounding[0].apply(addends.into_iter().sum()),
            addends,
            values,
            last_move: None,
            last_p1: None,
        };
        stop.add_carried_term_errors(&rules);
        stop.update_region_and_p(&rules);
        stop
    }

    /// Returns whether the next step tests `p`. No step does on the tip or at the end.
    pub const fn is_tested(&self) -> bool {
        matches!(self.region, Some(Region::One | Region::Two))
    }

    /// Returns the stop after one more step, or the same stop at the end of the walk.
    pub fn next(mut self, rules: &Rules) -> Self {
        self.advance(rules);
        self
    }

    /// Takes one step. Returns `false` if the walk has already ended.
    fn advance(&mut self, rules: &Rules) -> bool {
        let Some(region) = self.region else { return false };
        let p = self.p;
        let wins_tie = |region: usize| p == Quarters::ZERO && rules.straight_on_tie[region];
        let (movement, update) = match region {
            Region::One if p < Quarters::ZERO || wins_tie(0) => (Move::East, rules.east),
            Region::One => (Move::SouthEast, rules.diagonal_1),
            Region::Two if p > Quarters::ZERO || wins_tie(1) => (Move::South, rules.south),
            Region::Two => (Move::SouthEast, rules.diagonal_2),
            Region::Tip => (Move::East, rules.east),
        };
        let before = Values { p, ..self.values };
        self.pixel += match movement {
            Move::East => Point::new(1, 0),
            Move::SouthEast => Point::new(1, -1),
            Move::South => Point::new(0, -1),
        };
        self.values = Values { p, ..Values::at(self.exercise, self.pixel) };
        self.index += 1;
        self.add_carried_term_errors(rules);
        self.addends = update(if rules.updates_before_moving { before } else { self.values });
        self.p = self.addends.into_iter().sum();
        self.k += 1;
        self.last_move = Some((region, movement));
        self.last_p1 = None;
        self.update_region_and_p(rules);
        true
    }

    /// Takes one step toward the stop `index`, or jumps most of the way if that stop is far.
    ///
    /// Returns `false` if the stop has already been reached, or the walk has ended.
    pub fn move_toward(&mut self, index: usize, rules: &Rules) -> bool {
        if self.index >= index {
            return false;
        }
        let is_far = index - self.index > 2 * STEPS_AFTER_JUMP;
        let has_jumped = is_far && self.jump_to(index - STEPS_AFTER_JUMP, rules);
        has_jumped || self.advance(rules)
    }

    /// Advances to the stop `index`, or to the end of the walk if that comes first.
    pub fn go_to(&mut self, index: usize, rules: &Rules) {
        while self.move_toward(index, rules) {}
    }

    /// Moves straight to the stop `index` of the textbook's walk, which the library finds without
    /// taking the steps. Returns `false` if that would not be a move forward.
    ///
    /// The effect of `rules` on the skipped steps is lost, except for the rounding of the region's
    /// first P, which offsets every later P by the same amount.
    fn jump_to(&mut self, index: usize, rules: &Rules) -> bool {
        let ellipse = self.exercise.ellipse;
        let index = index.min(ellipse.steps().len().saturating_sub(1));
        let Some(step) = ellipse.steps().nth(index).filter(|_| index > self.index) else {
            return false;
        };
        let (rounding, first) = match step.region {
            Region::One => (rules.rounding[0], self.exercise.first_p()),
            Region::Two | Region::Tip => (rules.rounding[1], ellipse.transition().decision.into()),
        };
        self.index = index;
        self.pixel = step.pixel;
        self.region = Some(step.region);
        self.k = step.k as usize;
        let rounding_error = rounding.apply(first) - first;
        self.p = step.decision.map_or(Quarters::ZERO, |p| Quarters::from(p) + rounding_error);
        self.values = Values { p: self.p, ..Values::at(self.exercise, self.pixel) };
        self.update_region_and_p(rules);
        true
    }

    /// Adds the carried errors to the two terms, once the replay has reached the stop of the
    /// mistake.
    fn add_carried_term_errors(&mut self, rules: &Rules) {
        if let Some(carry) = rules.carry.filter(|carry| carry.stop <= self.index) {
            self.values.x_term += carry.x_term;
            self.values.y_term += carry.y_term;
        }
    }

    /// Completes the arrival at a pixel: enters the next region if the current one has ended, and
    /// then applies any carried error and any wraparound to P.
    fn update_region_and_p(&mut self, rules: &Rules) {
        let Point { x, y } = self.pixel;
        let is_flat = || y > 0 && (rules.is_region_1)(self.values);
        if self.region == Some(Region::One) && !is_flat() {
            self.addends = (rules.first_p2)(Values { p: self.p, ..self.values });
            self.region = Some(Region::Two);
            self.k = 0;
            self.last_p1 = Some(self.p);
            self.p = rules.rounding[1].apply(self.addends.into_iter().sum());
        }
        if self.region == Some(Region::Two) && y <= rules.last_row {
            self.region = Some(Region::Tip);
            self.k = 0;
        }
        if self.region == Some(Region::Tip) && (x >= self.exercise.rx || y < 0) {
            self.region = None;
        }
        if let Some(carry) = rules.carry.filter(|carry| carry.stop == self.index) {
            self.p += carry.p;
        }
        if rules.wraps_p_to_i32 {
            self.p = self.p.wrapped_to_i32();
        }
    }
}
