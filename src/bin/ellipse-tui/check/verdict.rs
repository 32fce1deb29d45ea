//! The verdict on a student's work, found by replaying the walk beside it.
//!
//! The walk is replayed once for each rule set, which is the textbook's rules with some combination
//! of conventions. If one replay gives every entry, the work is right. If none does, [`mistake`]
//! finds the first wrong entry and looks for a slip that explains it.
//!
//! The examples here and in the submodules use the textbook's ellipse, rx = 8 and ry = 6:
//!
//! ```text
//! stop    0     1     2    3    4     5    6    7    8    9    10
//! x       0     1     2    3    4     5    6    7    8    8    8
//! y       6     6     6    6    5     5    4    3    2    1    0
//! P       -332  -224  -44  208  -108  288  244  -23  361  297
//! region  1     1     1    1    1     1    1    2    2    2
//! ```
//!
//! Stop 7 has a second value of P, which the table leaves out: region 1's last update turns 244
//! into 400. That value is *unused*. No step tests it, because region 2 computes its first P, −23,
//! afresh. Reports call that one P2₀, since each region numbers its values from 0.

pub mod alongside;
pub mod marks;
mod mistake;

use std::sync::LazyLock;

use self::marks::{Mark, count_before_mistake, marks, shows_first_p};
pub use self::mistake::{FollowThrough, Slip};
use super::reading::{Entry, Reading};
use crate::marking::Exercise;
use crate::marking::habits::{CONVENTIONS, Habit};
use crate::marking::replay::{Rules, Stop, TEXTBOOK};
use crate::marking::units::Quarters;
use crate::marking::written::Number;

/// The result of comparing one reading of a file with the walk.
#[derive(Debug)]
pub struct Verdict {
    /// The rules that the student appears to follow.
    pub rule_set: RuleSet,
    /// Conventions outside `rule_set` that fit the file equally well.
    pub alternatives: Vec<&'static Habit>,
    /// Slips that give the same pixels as the conventions of `rule_set`. Only a file without P has
    /// any, since P would tell them apart.
    pub lookalikes: Vec<&'static Habit>,
    pub outcome: Outcome,
}

/// The textbook's rules, changed by zero or more conventions.
#[derive(Debug, Clone)]
pub struct RuleSet {
    pub rules: Rules,
    pub conventions: Vec<&'static Habit>,
}

impl RuleSet {
    fn has(&self, convention: &Habit) -> bool {
        self.conventions.iter().any(|own| own.name == convention.name)
    }
}

#[derive(Debug)]
pub enum Outcome {
    /// Every entry is right, to the end of the walk. `last` is the stop of the file's last pixel.
    Agrees { last: Stop },
    /// Every entry is right, but the file ends too early, with the pixel of the stop `last`.
    Incomplete { last: Stop },
    /// `entry` is the first mistake, and `slips` are the slips that explain it, if there are any.
    Wrong { entry: Entry, slips: Vec<Slip>, follow_through: FollowThrough },
}

impl Outcome {
    /// Returns whether both are of the same kind, and point to the same mistake if there is one.
    pub fn is_same_as(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Wrong { entry, .. }, Self::Wrong { entry: other, .. }) => entry == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

impl Verdict {
    const fn new(rule_set: RuleSet, outcome: Outcome) -> Self {
        Self { rule_set, alternatives: Vec::new(), lookalikes: Vec::new(), outcome }
    }

    pub const fn agrees(&self) -> bool {
        matches!(self.outcome, Outcome::Agrees { .. })
    }

    fn slips(&self) -> &[Slip] {
        if let Outcome::Wrong { slips, .. } = &self.outcome { slips } else { &[] }
    }

    pub fn names_a_slip(&self) -> bool {
        !self.slips().is_empty()
    }

    /// Returns whether `swapped-radii` is among the slips that were found.
    pub fn swaps_radii(&self) -> bool {
        self.slips().iter().any(|slip| slip.rules.swaps_radii)
    }

    /// Returns whether a single replay, with or without a slip, gives every entry.
    pub fn explains_all(&self) -> bool {
        !matches!(self.outcome, Outcome::Wrong { .. })
            || self.slips().iter().any(|slip| slip.next_mistake.is_none())
    }

    /// Returns the first step for which the file does not show the right P, for `--strict`.
    pub fn first_step_without_p(&self, reading: &Reading, exercise: Exercise) -> Option<Stop> {
        let (entries, rules) = (&reading.entries, self.rule_set.rules);
        let mut needs_p = 0;
        for (entry, mark) in entries.iter().zip(marks(entries, rules, exercise)) {
            if entry.stop == needs_p && entry.claim.p().is_some() && mark == Mark::Right {
                needs_p += 1;
            }
        }
        Some(alongside::stop_at(rules, exercise, entries, needs_p)).filter(Stop::is_tested)
    }

    /// Counts the entries that are right under the first slip that was found, or under the rule set
    /// if no slip was.
    pub fn explained_count(&self, reading: &Reading, exercise: Exercise) -> usize {
        let rules = self.slips().first().map_or(self.rule_set.rules, |slip| slip.rules);
        marks(&reading.entries, rules, exercise).filter(|mark| *mark == Mark::Right).count()
    }
}

/// Compares the entries of `reading` with the walk for `exercise`.
pub fn judge(reading: &Reading, exercise: Exercise) -> Verdict {
    let entries = &reading.entries[..];
    let mut rule_sets = rule_sets(exercise);
    let mut verdict = without_mistakes(entries, &rule_sets, exercise);
    if verdict.as_ref().is_some_and(|it| rests_on_one_value(entries, it.rule_set.rules, exercise)) {
        rule_sets.retain(|rule_set| !rule_set.rules.allows_f32_rounding);
        verdict = without_mistakes(entries, &rule_sets, exercise);
    }
    let Some(mut verdict) = verdict else {
        return mistake::diagnose(entries, &rule_sets, exercise);
    };
    let is_textbook = || count_before_mistake(entries, TEXTBOOK, exercise) == entries.len();
    if !reading.has_p() && !verdict.rule_set.conventions.is_empty() && !is_textbook() {
        verdict.lookalikes = mistake::lookalikes(entries, rule_sets[0], exercise);
    }
    verdict
}

/// Returns whether `rules` need the convention `float` for only one value, which is then more likely
/// a mistake.
///
/// A program carries a rounded P into the next, so it gets at least two values off. The exception is
/// the last P of a region, in a file whose numbers could all have come from an `f32`.
fn rests_on_one_value(entries: &[Entry], rules: Rules, exercise: Exercise) -> bool {
    if !rules.allows_f32_rounding {
        return false;
    }
    let exact = Rules { allows_f32_rounding: false, ..rules };
    let marked = entries.iter().zip(marks(entries, exact, exercise));
    let mut off = marked.filter(|(_, mark)| *mark == Mark::Wrong).map(|(entry, _)| entry);
    let Some(first) = off.next() else { return false };
    let is_alone = off.all(|other| (other.stop, other.claim) == (first.stop, first.claim));

    let stop = alongside::stop_at(exact, exercise, entries, first.stop);
    let is_carried = first.claim.is_p() && stop.next(&exact).region == stop.region;
    let mut numbers = entries.iter().filter_map(|entry| entry.claim.number());
    let fits_f32 = |number: Number| Quarters::from_hundredths(number.hundredths).is_exact_in_f32();
    is_alone && (is_carried || !numbers.all(fits_f32))
}

/// The ranking of rule sets in which no entry is wrong. The lowest cost wins, and the fields are
/// compared in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct MatchCost {
    is_incomplete: bool,
    /// The number of entries marked [`Mark::Unused`].
    unused_values: usize,
    conventions: usize,
}

/// A rule set in which no entry is wrong.
struct Match {
    rule_set: &'static RuleSet,
    cost: MatchCost,
    outcome: Outcome,
}

/// Returns the verdict for the best rule set in which no entry is wrong, if there is one.
///
/// `rule_sets` must be sorted by their number of conventions.
fn without_mistakes(
    entries: &[Entry],
    rule_sets: &[&'static RuleSet],
    exercise: Exercise,
) -> Option<Verdict> {
    let mut matches = Vec::<Match>::new();
    for rule_set in rule_sets {
        // The remaining rule sets have at least this many conventions. If an earlier match is
        // cheaper than they can be, the search is over.
        let best_remaining = MatchCost {
            is_incomplete: false,
            unused_values: tolerated_unused_values(entries),
            conventions: rule_set.conventions.len(),
        };
        if matches.iter().any(|found| found.cost < best_remaining) {
            break;
        }
        matches.extend(Match::of(rule_set, entries, exercise));
    }
    matches.sort_by_key(|found| found.cost);
    let mut matches = matches.into_iter();
    let best = matches.next()?;
    let equals: Vec<_> = matches.filter(|found| found.cost == best.cost).collect();

    let is_alternative = |habit: &&Habit| {
        !best.rule_set.has(habit) && equals.iter().any(|equal| equal.rule_set.has(habit))
    };
    let alternatives = CONVENTIONS.iter().filter(is_alternative).collect();
    Some(Verdict { alternatives, ..Verdict::new(best.rule_set.clone(), best.outcome) })
}

impl Match {
    /// Replays the walk with `rule_set`. Returns `None` if any entry is wrong.
    fn of(rule_set: &'static RuleSet, entries: &[Entry], exercise: Exercise) -> Option<Self> {
        let mut unused_values = 0;
        for mark in marks(entries, rule_set.rules, exercise) {
            match mark {
                Mark::Right => {}
                Mark::Unused => unused_values += 1,
                Mark::Wrong => return None,
            }
        }
        let outcome = outcome_of_right_entries(entries, rule_set.rules, exercise);
        let is_incomplete = matches!(outcome, Outcome::Incomplete { .. });
        let conventions = rule_set.conventions.len();
        Some(Self {
            rule_set,
            cost: MatchCost { is_incomplete, unused_values, conventions },
            outcome,
        })
    }
}

/// Returns how many unused values a match may have and still end the search for a better one.
///
/// A value that is unused under one rule set may be tested under another, which is then the better
/// match. For example, the convention `inclusive-test` can make region 1 one step longer. So for a
/// short file, the search goes on while any value is unused. For a long file it ends at the first
/// match, because a better one is not worth hundreds of replays.
const fn tolerated_unused_values(entries: &[Entry]) -> usize {
    const LONG_FILE: usize = 10_000;
    if entries.len() > LONG_FILE { usize::MAX } else { 0 }
}

/// Returns the rule sets worth trying for these radii, simplest first.
///
/// The convention `float` is left out for a small ellipse, since an `f32` holds all of its values
/// exactly.
fn rule_sets(exercise: Exercise) -> Vec<&'static RuleSet> {
    let (rx2, ry2) = exercise.squares();
    // The factor 4 stands for the two bits that a fraction of ¼ takes.
    let may_round = 4 * (rx2 * ry2 + rx2 + ry2) >= 1 << f32::MANTISSA_DIGITS;
    RULE_SETS.iter().filter(|rule_set| may_round || !rule_set.rules.allows_f32_rounding).collect()
}

/// Every combination of conventions in every form, sorted by the number of conventions. The first
/// is the plain textbook.
static RULE_SETS: LazyLock<Vec<RuleSet>> = LazyLock::new(|| {
    let mut rule_sets = vec![RuleSet { rules: TEXTBOOK, conventions: Vec::new() }];
    for habit in &CONVENTIONS {
        let varied = |rule_set: &RuleSet| {
            let conventions = [&rule_set.conventions[..], &[habit]].concat();
            let forms = (habit.forms)(rule_set.rules).into_iter();
            forms.map(move |rules| RuleSet { rules, conventions: conventions.clone() })
        };
        let more: Vec<_> = rule_sets.iter().flat_map(varied).collect();
        rule_sets.extend(more);
    }
    rule_sets.sort_by_key(|rule_set| rule_set.conventions.len());
    rule_sets
});

/// Decides whether entries with no mistake reach the end of the walk, or are incomplete.
///
/// Two kinds of file may leave out the walk's last pixel, (8, 0). One is a list of pixels. The other
/// is a table of x, y and the P that is tested there: no P is tested at (8, 0), so the last row is
/// `8 1 297`.
///
/// On a very flat ellipse, the textbook's walk reaches y = 0 before x = rx. The pixels from there
/// to (rx, 0) are the *tip*. No P is tested in the tip, so a file that leaves it out is complete.
fn outcome_of_right_entries(entries: &[Entry], rules: Rules, exercise: Exercise) -> Outcome {
    let is_pixel = |entry: &&Entry| entry.claim.pixel().is_some();
    let last_stop = entries.iter().rfind(is_pixel).map_or(0, |entry| entry.stop);
    let last = alongside::stop_at(rules, exercise, entries, last_stop);

    let has_first_pixel = entries.iter().find(is_pixel).is_some_and(|entry| entry.stop == 0);
    let starts_at_top = has_first_pixel || shows_first_p(entries);
    let may_omit_last = match entries.iter().rfind(|entry| entry.claim.is_p()) {
        Some(last_p) => starts_at_top && last_p.stop >= last_stop,
        None => true,
    };
    let is_one_short = !last.next(&rules).is_tested();
    if !last.is_tested() || may_omit_last && is_one_short {
        Outcome::Agrees { last }
    } else {
        Outcome::Incomplete { last }
    }
}

#[cfg(test)]
mod tests;
