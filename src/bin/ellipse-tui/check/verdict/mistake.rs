//! This explains the first mistake: the rules that it was made under, the slips that give it, and
//! what came of it.

use ellipse_tui::Point;

use super::habits::{Habit, OVERFLOW, SLIPS};
use super::marks::{Mark, count_before_mistake, marks};
use super::replay::{self, CarriedError, Rules};
use super::{Outcome, RuleSet, Verdict};
use crate::check::Question;
use crate::check::reading::{Claim, Entry};
use crate::check::units::Quarters;

/// About how many steps may be replayed in the search for slips. On a very long file, only
/// the simplest conventions are tried with them.
const MAX_SEARCH_STEPS: usize = 20_000_000;

/// A slip that gives the wrong value.
#[derive(Debug, Clone, Copy)]
pub struct Slip {
    pub habit: &'static Habit,
    pub rules: Rules,
    /// The first entry that it does not explain.
    pub next_mistake: Option<Entry>,
}

/// How the work goes on after the mistake, as a marker follows it.
#[derive(Debug, Clone, Copy)]
pub struct FollowThrough {
    /// Whether the later values were worked from the wrong one. If not, it was only written
    /// wrongly.
    pub is_carried: bool,
    /// The next entry that is wrong even so.
    pub next_mistake: Option<Entry>,
    /// How many entries come before that.
    explained: usize,
}

/// The work as one rule set sees it, with no slip.
#[derive(Clone, Copy)]
struct RuleSetFit<'a> {
    rule_set: &'a RuleSet,
    /// The index of the first entry that is wrong.
    wrong: usize,
    follow_through: FollowThrough,
}

impl<'a> RuleSetFit<'a> {
    fn new(entries: &[Entry], rule_set: &'a RuleSet, question: Question) -> Self {
        let wrong = count_before_mistake(entries, rule_set.rules, question);
        Self {
            rule_set,
            wrong,
            follow_through: follow_through(entries, wrong, rule_set.rules, question),
        }
    }
}

/// The verdict on `entries` that are wrong in every rule set.
pub fn diagnose(entries: &[Entry], rule_sets: &[&RuleSet], question: Question) -> Verdict {
    // If the textbook gives every value but one, no convention can explain more.
    let FollowThrough { is_carried, next_mistake, .. } =
        RuleSetFit::new(entries, rule_sets[0], question).follow_through;
    let is_textbook = !is_carried && next_mistake.is_none();
    let affordable = if is_textbook { 1 } else { MAX_SEARCH_STEPS / SLIPS.len() / entries.len() };
    let rule_sets = &rule_sets[..affordable.clamp(1, rule_sets.len())];

    let without_slip: Vec<_> =
        rule_sets.iter().map(|rule_set| RuleSetFit::new(entries, rule_set, question)).collect();
    let most_right = without_slip.iter().map(|fit| fit.wrong).max().unwrap_or(0);
    // The student's rule set is the simplest in which their own value leads furthest.
    let best =
        without_slip.iter().rev().max_by_key(|fit| (fit.follow_through.explained, fit.wrong));
    let RuleSetFit { rule_set, wrong, follow_through } =
        *best.expect("the textbook is always a rule set");

    let fits = furthest_fits(entries, rule_sets, question);
    match fits.first() {
        Some(fit) if is_convincing(fit.explained, entries, most_right, follow_through) => {
            verdict_with_slips(entries, &fits, follow_through, question)
        }
        _ => {
            let entry = entries[wrong.min(entries.len() - 1)];
            let slips =
                Vec::from_iter(overflow(entries, entry, rule_set.rules, follow_through, question));
            Verdict::new(rule_set.clone(), Outcome::Wrong { entry, slips, follow_through })
        }
    }
}

/// The slips that explain the most entries, those with the fewest conventions first.
fn furthest_fits<'a>(
    entries: &[Entry],
    rule_sets: &[&'a RuleSet],
    question: Question,
) -> Vec<SlipFit<'a>> {
    let (rx2, ry2) = question.squares();
    let may_overflow = rx2 * ry2 > i32::MAX.into();
    let slips = SLIPS.iter().filter(|habit| habit.name != OVERFLOW || may_overflow);

    let mut fits: Vec<_> =
        slips.filter_map(|habit| best_fit(habit, entries, rule_sets, question)).collect();
    let furthest = fits.iter().map(|fit| fit.explained).max().unwrap_or(0);
    fits.retain(|fit| fit.explained == furthest);
    fits.sort_by_key(|fit| fit.rule_set.conventions.len());
    fits
}

/// Whether to name a slip that explains `reach` entries, where `most_right` need none.
///
/// Pixels follow from many slips, so one is named for them only if it gives them all. For P, the
/// value itself is enough, unless the work goes on as if it had been right.
fn is_convincing(
    explained: usize,
    entries: &[Entry],
    most_right: usize,
    follow_through: FollowThrough,
) -> bool {
    let is_about_p = entries.get(most_right).is_some_and(|entry| entry.claim.is_p());
    let was_only_miswritten = !follow_through.is_carried
        && follow_through.explained > explained
        && follow_through.next_mistake.is_none();
    explained == entries.len() || explained > most_right && is_about_p && !was_only_miswritten
}

/// The verdict in the rule set of the first of `fits`, which all reach equally far.
fn verdict_with_slips(
    entries: &[Entry],
    fits: &[SlipFit],
    follow_through: FollowThrough,
    question: Question,
) -> Verdict {
    let SlipFit { rule_set, rules, explained, .. } = fits[0];
    let next_mistake = entries.get(explained).copied();
    let slips =
        fits.iter().map(|fit| Slip { habit: fit.habit, rules: fit.rules, next_mistake }).collect();

    let wrong = count_before_mistake(entries, rule_set.rules, question).min(entries.len() - 1);
    let earlier =
        last_p1_carried_into_region_2(&entries[..wrong], [&rule_set.rules, &rules], question);
    let entry = earlier.unwrap_or(entries[wrong]);
    Verdict::new(rule_set.clone(), Outcome::Wrong { entry, slips, follow_through })
}

/// Follows the work past the entry at `wrong`: from the right value, and from the student's.
fn follow_through(
    entries: &[Entry],
    wrong: usize,
    rules: Rules,
    question: Question,
) -> FollowThrough {
    let Some(&mistake) = entries.get(wrong) else {
        return FollowThrough { is_carried: false, next_mistake: None, explained: 0 };
    };
    let next_mistake_under = |rules, is_excused: &dyn Fn(&Entry) -> bool| {
        let mut later = marks(entries, rules, question).enumerate().skip(wrong + 1);
        let next = later.find(|&(index, mark)| mark == Mark::Wrong && !is_excused(&entries[index]));
        next.map_or(entries.len(), |(index, _)| index)
    };

    let is_copy = |entry: &Entry| entry.stop == mistake.stop && entry.claim == mistake.claim;
    let from_right_value = next_mistake_under(rules, &is_copy);
    let mut from_own_value = 0;
    if let Some(carry) = error_of(entries, mistake, rules, question) {
        from_own_value = next_mistake_under(Rules { carry: Some(carry), ..rules }, &is_copy);
        // A term may be carried down its own column, while P is worked out from the right one.
        if !mistake.claim.is_p() {
            let in_column = next_mistake_under(rules, &|entry| is_off_by(carry, entry, question));
            from_own_value = from_own_value.max(in_column);
        }
    }
    let explained = from_right_value.max(from_own_value);
    FollowThrough {
        is_carried: from_own_value > from_right_value,
        next_mistake: entries.get(explained).copied(),
        explained,
    }
}

/// Whether `entry` is a term that is off by just as much as is carried.
fn is_off_by(carry: CarriedError, entry: &Entry, question: Question) -> bool {
    let pixel = question.pixel_at(entry.stop).unwrap_or(Point::new(question.rx, 0));
    let (x_term, y_term) = question.terms(pixel);
    match entry.claim {
        Claim::XTerm(term) => term.is(Quarters::whole(x_term) + carry.x_term),
        Claim::YTerm(term) => term.is(Quarters::whole(y_term) + carry.y_term),
        _ => false,
    }
}

/// By how much a wrong number is off.
fn error_of(
    entries: &[Entry],
    mistake: Entry,
    rules: Rules,
    question: Question,
) -> Option<CarriedError> {
    /// More than any right value. A wrong one beyond this is not followed, and so cannot overflow.
    const MAX_ERROR: Quarters = Quarters::whole(1 << 98);
    let stop = replay::stop_at(rules, question, entries, mistake.stop);
    let number = mistake.claim.number()?;
    let by = |right| {
        let error = Quarters::from_hundredths(number.hundredths_above(right));
        (error.abs() < MAX_ERROR).then_some(error)
    };
    let none = CarriedError { stop: mistake.stop, ..CarriedError::default() };
    Some(match mistake.claim {
        Claim::XTerm(_) => CarriedError { x_term: by(stop.values.x_term)?, ..none },
        Claim::YTerm(_) => CarriedError { y_term: by(stop.values.y_term)?, ..none },
        _ => CarriedError { p: by(stop.p)?, ..none },
    })
}

/// The slip `overflow`, if a value is off by a multiple of 2³², or is stuck at ±2³¹.
fn overflow(
    entries: &[Entry],
    mistake: Entry,
    rules: Rules,
    follow_through: FollowThrough,
    question: Question,
) -> Option<Slip> {
    const PERIOD: Quarters = Quarters::whole(1 << 32);
    let carry = error_of(entries, mistake, rules, question)?;
    let by = carry.p + carry.x_term + carry.y_term;
    let number = mistake.claim.number()?;
    // A float keeps 24 bits of the result.
    let slack = (by.abs() / (1 << 20)).min(PERIOD / (1 << 10));
    let is_wrapped = by.abs() > PERIOD / 2 && by.wrapped_to_i32().abs() <= slack;
    let is_stuck = [PERIOD / 2, -PERIOD / 2].into_iter().any(|limit| number.is_about(limit));
    let habit = SLIPS.iter().find(|habit| habit.name == OVERFLOW)?;
    (is_wrapped || is_stuck).then_some(Slip {
        habit,
        rules,
        next_mistake: follow_through.next_mistake,
    })
}

/// How far a slip explains the entries, in one of its forms and one rule set.
struct SlipFit<'a> {
    habit: &'static Habit,
    rule_set: &'a RuleSet,
    rules: Rules,
    explained: usize,
}

/// The simplest rule set in which `habit` explains the most entries.
fn best_fit<'a>(
    habit: &'static Habit,
    entries: &[Entry],
    rule_sets: &[&'a RuleSet],
    question: Question,
) -> Option<SlipFit<'a>> {
    let fits = rule_sets.iter().flat_map(|&rule_set| {
        let fit = move |rules| SlipFit {
            habit,
            rule_set,
            rules,
            explained: count_before_mistake(entries, rules, question),
        };
        (habit.forms)(rule_set.rules).into_iter().map(fit)
    });
    fits.rev().max_by_key(|fit| fit.explained)
}

/// The slips that give all of `entries` by themselves, with no convention.
pub fn lookalikes(
    entries: &[Entry],
    textbook: &RuleSet,
    question: Question,
) -> Vec<&'static Habit> {
    let fits = SLIPS.iter().filter_map(|habit| best_fit(habit, entries, &[textbook], question));
    fits.filter(|fit| fit.explained == entries.len()).map(|fit| fit.habit).collect()
}

/// A P that passed for region 1's unused one, but from which the slipped walk goes on.
fn last_p1_carried_into_region_2(
    passed: &[Entry],
    right_and_slipped: [&Rules; 2],
    question: Question,
) -> Option<Entry> {
    let (right, slipped) =
        replay::first_divergence(right_and_slipped, question, passed, passed.last()?.stop)?;
    let entry = passed.iter().rfind(|entry| entry.stop == right.index)?;
    matches!(entry.claim, Claim::P(p) if p.is(slipped.p) && !p.is(right.p)).then_some(*entry)
}
