//! This is the walk again, with rules that a slip or a convention can change.
//!
//! It takes only about as many steps as the file has, and leaps over those that are left out. So no
//! rule can make it loop or overflow.

use ellipse_tui::{Move, Point, Region};

use crate::check::question::{Question, Values};
use crate::check::reading::Entry;
use crate::check::units::Quarters;

/// A leap lands this many steps short, which lets a convention's own choices settle.
const STEPS_AFTER_JUMP: usize = 16;

/// The terms that add up to a P.
pub type Addends = [Quarters; 4];

/// The filler for a formula that adds fewer than four values.
pub const NOTHING: Quarters = Quarters::ZERO;

/// Each formula is given the values at the pixel that it is for.
#[derive(Debug, Clone, Copy)]
#[expect(clippy::struct_excessive_bools, reason = "each is a habit that combines with the others")]
pub struct Rules {
    pub first_p1: fn(Values) -> Addends,
    pub east: fn(Values) -> Addends,
    pub diagonal_1: fn(Values) -> Addends,
    pub first_p2: fn(Values) -> Addends,
    pub south: fn(Values) -> Addends,
    pub diagonal_2: fn(Values) -> Addends,
    pub is_region_1: fn(Values) -> bool,
    /// Region 2 goes on while y is above this.
    pub last_row: i64,
    pub updates_before_moving: bool,
    pub swaps_radii: bool,
    /// For each region's first P.
    pub rounding: [Rounding; 2],
    /// For every P, but only as it is printed.
    pub printing: Rounding,
    /// For each region, whether P = 0 takes the straight move.
    pub straight_on_tie: [bool; 2],
    /// Whether P is kept in 32 bits.
    pub wraps_p_to_i32: bool,
    /// Whether values may be off by what a 32-bit float rounds away.
    pub allows_f32_rounding: bool,
    /// A wrong value of the student's own, to go on from.
    pub carry: Option<CarriedError>,
}

/// What is added to P at one stop, and to the terms from that stop on.
#[derive(Debug, Default, Clone, Copy)]
pub struct CarriedError {
    pub stop: usize,
    pub p: Quarters,
    pub x_term: Quarters,
    pub y_term: Quarters,
}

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

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rounding {
    Exact,
    Nearest,
    TowardZero,
    Down,
    /// `(int)(p + 0.5)`, which is the nearest only if P is not negative.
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
    pub fn as_printed(&self, p: Quarters) -> Quarters {
        self.printing.apply(p)
    }
}

/// A pixel of the walk, and the step that is about to be taken from it.
#[derive(Debug, Clone, Copy)]
pub struct Stop {
    question: Question,
    /// The number of steps from the start.
    pub index: usize,
    pub pixel: Point,
    /// None at the end.
    pub region: Option<Region>,
    pub k: usize,
    pub p: Quarters,
    /// What `p` is the sum of, before any rounding.
    pub addends: Addends,
    /// At this pixel, with the P before.
    pub values: Values,
    /// The step that led here.
    pub last_move: Option<(Region, Move)>,
    /// At the transition, what region 1's update gives.
    pub last_p1: Option<Quarters>,
}

impl Stop {
    pub fn first(rules: Rules, question: Question) -> Self {
        let question = if rules.swaps_radii { question.swapped() } else { question };
        let values = Values::at(question, question.start());
        let addends = (rules.first_p1)(values);
        let mut stop = Self {
            question,
            index: 0,
            pixel: question.start(),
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

    /// Whether a step is still to come that tests P.
    pub const fn is_tested(&self) -> bool {
        matches!(self.region, Some(Region::One | Region::Two))
    }

    /// The stop after it, or itself at the end.
    pub fn next(mut self, rules: &Rules) -> Self {
        self.advance(rules);
        self
    }

    /// Takes a step, if there is one.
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
        self.values = Values { p, ..Values::at(self.question, self.pixel) };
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

    /// Takes a step toward the stop `index`, or leaps if that is far. It says whether it could.
    fn move_toward(&mut self, index: usize, rules: &Rules) -> bool {
        if self.index >= index {
            return false;
        }
        let is_far = index - self.index > 2 * STEPS_AFTER_JUMP;
        let has_jumped = is_far && self.jump_to(index - STEPS_AFTER_JUMP, rules);
        has_jumped || self.advance(rules)
    }

    /// Goes on to the stop `index`, or to the end of the walk.
    pub fn go_to(&mut self, index: usize, rules: &Rules) {
        while self.move_toward(index, rules) {}
    }

    /// Goes to the textbook's own stop `index`. Of the rules, only the rounding still shows there.
    fn jump_to(&mut self, index: usize, rules: &Rules) -> bool {
        let ellipse = self.question.ellipse;
        let index = index.min(ellipse.steps().len().saturating_sub(1));
        let Some(step) = ellipse.steps().nth(index).filter(|_| index > self.index) else {
            return false;
        };
        let (rounding, first) = match step.region {
            Region::One => (rules.rounding[0], self.question.first_p()),
            Region::Two | Region::Tip => (rules.rounding[1], ellipse.transition().decision.into()),
        };
        self.index = index;
        self.pixel = step.pixel;
        self.region = Some(step.region);
        self.k = step.k as usize;
        let rounding_error = rounding.apply(first) - first;
        self.p = step.decision.map_or(Quarters::ZERO, |p| Quarters::from(p) + rounding_error);
        self.values = Values { p: self.p, ..Values::at(self.question, self.pixel) };
        self.update_region_and_p(rules);
        true
    }

    /// A wrong term stays as far off at every later stop.
    fn add_carried_term_errors(&mut self, rules: &Rules) {
        if let Some(carry) = rules.carry.filter(|carry| carry.stop <= self.index) {
            self.values.x_term += carry.x_term;
            self.values.y_term += carry.y_term;
        }
    }

    /// Passes to the next region if that is due, and then does to P what the rules ask.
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
        if self.region == Some(Region::Tip) && (x >= self.question.rx || y < 0) {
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

/// The stops on the way through `entries` to the one at `limit`, less those that are leapt over.
pub fn walk(
    rules: Rules,
    question: Question,
    entries: &[Entry],
    limit: usize,
) -> impl Iterator<Item = Stop> {
    let mut goals =
        entries.iter().map(move |entry| entry.stop.min(limit)).chain([limit]).peekable();
    std::iter::successors(Some(Stop::first(rules, question)), move |stop| {
        while goals.next_if(|&goal| goal <= stop.index).is_some() {}
        let mut next = *stop;
        next.move_toward(*goals.peek()?, &rules).then_some(next)
    })
}

/// The stop at `index`, or the last one if the walk ends before it.
pub fn stop_at(rules: Rules, question: Question, entries: &[Entry], index: usize) -> Stop {
    walk(rules, question, entries, index).last().unwrap_or_else(|| Stop::first(rules, question))
}

/// The first stop at which two walks differ, up to the one at `limit`.
pub fn first_divergence(
    [one, other]: [&Rules; 2],
    question: Question,
    entries: &[Entry],
    limit: usize,
) -> Option<(Stop, Stop)> {
    let differ = |(first, second): &(Stop, Stop)| {
        (first.pixel, first.p, first.region) != (second.pixel, second.p, second.region)
    };
    walk(*one, question, entries, limit).zip(walk(*other, question, entries, limit)).find(differ)
}
