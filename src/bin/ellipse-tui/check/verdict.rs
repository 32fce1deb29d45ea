//! This comes to a verdict on the student's steps, by replaying the walk beside them.
//!
//! The walk is replayed with each rule set: the textbook's rules, with any of the conventions. If
//! one gives every entry, the work is right. If none does, [`mistake`] looks for the slip.

pub mod habits;
pub mod marks;
mod mistake;
pub mod replay;

use std::sync::LazyLock;

use self::habits::{CONVENTIONS, Habit};
use self::marks::{Mark, count_before_mistake, marks, shows_first_p};
pub use self::mistake::{FollowThrough, Slip};
use self::replay::{Rules, Stop, TEXTBOOK};
use super::Question;
use super::reading::{Entry, Reading};

#[derive(Debug)]
pub struct Verdict {
    /// The student's rule set: the textbook, with any conventions that the values show.
    pub rule_set: RuleSet,
    /// Other conventions that give the same values.
    pub alternatives: Vec<&'static Habit>,
    /// Slips that give the same pixels as the rule set's conventions, where there is no P to tell.
    pub lookalikes: Vec<&'static Habit>,
    pub outcome: Outcome,
}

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
    /// `last` is the stop of the file's last pixel.
    Agrees {
        last: Stop,
    },
    Incomplete {
        last: Stop,
    },
    Wrong {
        entry: Entry,
        slips: Vec<Slip>,
        follow_through: FollowThrough,
    },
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

    pub fn swaps_radii(&self) -> bool {
        self.slips().iter().any(|slip| slip.rules.swaps_radii)
    }

    /// Whether one replay gives every value, be it with a slip.
    pub fn explains_all(&self) -> bool {
        !matches!(self.outcome, Outcome::Wrong { .. })
            || self.slips().iter().any(|slip| slip.next_mistake.is_none())
    }

    /// The first step of the walk whose P is not among the right entries, if there is one.
    pub fn first_step_without_p(&self, reading: &Reading, question: Question) -> Option<Stop> {
        let (entries, rules) = (&reading.entries, self.rule_set.rules);
        let mut index = 0;
        for (entry, mark) in entries.iter().zip(marks(entries, rules, question)) {
            index += usize::from(
                entry.stop == index && entry.claim.p().is_some() && mark == Mark::Right,
            );
        }
        Some(replay::stop_at(rules, question, entries, index)).filter(Stop::is_tested)
    }

    /// How many entries are right, in the rule set and with the slip that were found.
    pub fn explained_count(&self, reading: &Reading, question: Question) -> usize {
        let rules = self.slips().first().map_or(self.rule_set.rules, |slip| slip.rules);
        marks(&reading.entries, rules, question).filter(|mark| *mark == Mark::Right).count()
    }
}

pub fn judge(reading: &Reading, question: Question) -> Verdict {
    let entries = &reading.entries[..];
    let rule_sets = rule_sets(question);
    let Some(mut verdict) = without_mistakes(entries, &rule_sets, question) else {
        return mistake::diagnose(entries, &rule_sets, question);
    };
    let is_textbook = || count_before_mistake(entries, TEXTBOOK, question) == entries.len();
    if !reading.has_p() && !verdict.rule_set.conventions.is_empty() && !is_textbook() {
        verdict.lookalikes = mistake::lookalikes(entries, rule_sets[0], question);
    }
    verdict
}

/// How well a rule set fits entries that are all right in it. The least is the best.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct MatchCost {
    is_incomplete: bool,
    unused_values: usize,
    conventions: usize,
}

/// A rule set in which every entry is right.
struct Match {
    rule_set: &'static RuleSet,
    cost: MatchCost,
    outcome: Outcome,
}

/// The verdict, if there is a rule set in which every entry is right.
fn without_mistakes(
    entries: &[Entry],
    rule_sets: &[&'static RuleSet],
    question: Question,
) -> Option<Verdict> {
    let mut matches = Vec::<Match>::new();
    for rule_set in rule_sets {
        // The later ones have no fewer conventions, so none of them can be better either.
        let best_possible = MatchCost {
            is_incomplete: false,
            unused_values: tolerated_unused_values(entries),
            conventions: rule_set.conventions.len(),
        };
        if matches.iter().any(|found| found.cost < best_possible) {
            break;
        }
        matches.extend(Match::of(rule_set, entries, question));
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
    fn of(rule_set: &'static RuleSet, entries: &[Entry], question: Question) -> Option<Self> {
        let mut unused_values = 0;
        for mark in marks(entries, rule_set.rules, question) {
            match mark {
                Mark::Right => {}
                Mark::Unused => unused_values += 1,
                Mark::Wrong => return None,
            }
        }
        let outcome = outcome_of_right_entries(entries, rule_set.rules, question);
        let is_incomplete = matches!(outcome, Outcome::Incomplete { .. });
        let conventions = rule_set.conventions.len();
        Some(Self {
            rule_set,
            cost: MatchCost { is_incomplete, unused_values, conventions },
            outcome,
        })
    }
}

/// How many values may go unused in a rule set with no other being tried. In a short file none may,
/// since another convention may have a use for them. A long one is not worth hundreds of replays.
const fn tolerated_unused_values(entries: &[Entry]) -> usize {
    const LONG_FILE: usize = 10_000;
    if entries.len() > LONG_FILE { usize::MAX } else { 0 }
}

/// The rule sets that can matter for these radii. A float holds every value of a small ellipse.
fn rule_sets(question: Question) -> Vec<&'static RuleSet> {
    let (rx2, ry2) = question.squares();
    let may_round = 4 * (rx2 * ry2 + rx2 + ry2) >= 1 << f32::MANTISSA_DIGITS;
    RULE_SETS.iter().filter(|rule_set| may_round || !rule_set.rules.allows_f32_rounding).collect()
}

/// Every combination of conventions, with the simplest first.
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

/// Whether entries that are all right reach the end. A list, or a table of current pixels, may
/// leave out the last pixel.
fn outcome_of_right_entries(entries: &[Entry], rules: Rules, question: Question) -> Outcome {
    let is_pixel = |entry: &&Entry| entry.claim.pixel().is_some();
    let last_stop = entries.iter().rfind(is_pixel).map_or(0, |entry| entry.stop);
    let last = replay::stop_at(rules, question, entries, last_stop);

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
