//! The diagnosis of work that is wrong in every rule set.
//!
//! A diagnosis answers three questions: which entry is the first mistake, which slips would produce
//! it, and whether the rest of the work is right if the mistake is taken as given.

use ellipse_tui::Point;

use super::marks::{Mark, count_before_mistake, marks};
use super::{Outcome, RuleSet, Verdict, alongside};
use crate::check::reading::{Claim, Entry};
use crate::marking::Exercise;
use crate::marking::habits::{Habit, OVERFLOW, SLIPS};
use crate::marking::replay::{CarriedError, Rules};
use crate::marking::units::Quarters;

/// The approximate budget of replayed steps for the search for slips. On a very long file, it
/// limits the search to the simplest rule sets.
const MAX_SEARCH_STEPS: usize = 20_000_000;

/// A slip that reproduces the student's first mistake.
#[derive(Debug, Clone, Copy)]
pub struct Slip {
    pub habit: &'static Habit,
    /// One form of the slip, on top of any conventions. An overflow that was recognized only by its
    /// size has just the conventions.
    pub rules: Rules,
    /// The first entry that is wrong even with the slip.
    pub next_mistake: Option<Entry>,
}

/// The state of the work after its first mistake, as a teacher checks it to give partial marks.
///
/// Suppose that P2₁ is given as 362 instead of 361. If the next P is 298, the error was carried:
/// the student went on from 362. If the next P is the right 297, then 362 was only miswritten.
#[derive(Debug, Clone, Copy)]
pub struct FollowThrough {
    /// Whether the later values were computed from the wrong one.
    pub is_carried: bool,
    /// The next entry that is wrong even when the first mistake is allowed for.
    pub next_mistake: Option<Entry>,
    /// The number of entries before `next_mistake`, or of all entries if there is none.
    explained: usize,
}

/// How far one rule set explains the entries, without any slip.
#[derive(Clone, Copy)]
struct RuleSetFit<'a> {
    rule_set: &'a RuleSet,
    /// The index of the first wrong entry.
    wrong: usize,
    follow_through: FollowThrough,
}

impl<'a> RuleSetFit<'a> {
    fn new(entries: &[Entry], rule_set: &'a RuleSet, exercise: Exercise) -> Self {
        let wrong = count_before_mistake(entries, rule_set.rules, exercise);
        Self {
            rule_set,
            wrong,
            follow_through: follow_through(entries, wrong, rule_set.rules, exercise),
        }
    }
}

/// Returns the verdict on `entries`, which must have a mistake in each of `rule_sets`. The first
/// rule set must be the plain textbook.
pub fn diagnose(entries: &[Entry], rule_sets: &[&RuleSet], exercise: Exercise) -> Verdict {
    // If the textbook gives every value but one, no convention can explain more, so none is tried.
    let FollowThrough { is_carried, next_mistake, .. } =
        RuleSetFit::new(entries, rule_sets[0], exercise).follow_through;
    let is_textbook = !is_carried && next_mistake.is_none();
    let affordable = if is_textbook { 1 } else { MAX_SEARCH_STEPS / SLIPS.len() / entries.len() };
    let rule_sets = &rule_sets[..affordable.clamp(1, rule_sets.len())];

    let without_slip: Vec<_> =
        rule_sets.iter().map(|rule_set| RuleSetFit::new(entries, rule_set, exercise)).collect();
    let most_right = without_slip.iter().map(|fit| fit.wrong).max().unwrap_or(0);
    // Choose the rule set that follows the work furthest past its mistake. `max_by_key` keeps the
    // last of equals, so reversing makes the simplest win a tie.
    let best =
        without_slip.iter().rev().max_by_key(|fit| (fit.follow_through.explained, fit.wrong));
    let RuleSetFit { rule_set, wrong, follow_through } =
        *best.expect("the textbook is always a rule set");

    let fits = furthest_fits(entries, rule_sets, exercise);
    match fits.first() {
        Some(fit) if is_convincing(fit.explained, entries, most_right, follow_through) => {
            verdict_with_slips(entries, &fits, follow_through, exercise)
        }
        _ => {
            let entry = entries[wrong.min(entries.len() - 1)];
            let slips =
                Vec::from_iter(overflow(entries, entry, rule_set.rules, follow_through, exercise));
            Verdict::new(rule_set.clone(), Outcome::Wrong { entry, slips, follow_through })
        }
    }
}

/// Returns the slips that tie for explaining the most entries, sorted by how many conventions they
/// need.
fn furthest_fits<'a>(
    entries: &[Entry],
    rule_sets: &[&'a RuleSet],
    exercise: Exercise,
) -> Vec<SlipFit<'a>> {
    let (rx2, ry2) = exercise.squares();
    let may_overflow = rx2 * ry2 > i32::MAX.into();
    let slips = SLIPS.iter().filter(|habit| habit.name != OVERFLOW || may_overflow);

    let mut fits: Vec<_> =
        slips.filter_map(|habit| best_fit(habit, entries, rule_sets, exercise)).collect();
    let furthest = fits.iter().map(|fit| fit.explained).max().unwrap_or(0);
    fits.retain(|fit| fit.explained == furthest);
    fits.sort_by_key(|fit| fit.rule_set.conventions.len());
    fits
}

/// Decides whether to name a slip that explains the first `explained` entries, when the first
/// `most_right` are right without any slip.
///
/// A slip that explains the whole file is always named. Many slips lead to the same wrong pixel, so
/// nothing less will do if the mistake is a pixel or a term. A wrong P is better evidence, and one
/// matching value is enough: P2₀ = −151 is `unsquared` even if another mistake follows.
///
/// The exception is work that goes on as if the value had been right. In `-23, 233, 297`, the 233
/// matches `diagonal-sign`, but 297 follows from the right 361, so 233 was only miswritten.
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

/// Builds a verdict that names all of `fits`, in the rule set of the first. There must be at least
/// one, and all must explain equally many entries.
fn verdict_with_slips(
    entries: &[Entry],
    fits: &[SlipFit],
    follow_through: FollowThrough,
    exercise: Exercise,
) -> Verdict {
    let SlipFit { rule_set, rules, explained, .. } = fits[0];
    let next_mistake = entries.get(explained).copied();
    let slips =
        fits.iter().map(|fit| Slip { habit: fit.habit, rules: fit.rules, next_mistake }).collect();

    let wrong = count_before_mistake(entries, rule_set.rules, exercise).min(entries.len() - 1);
    let earlier =
        last_p1_carried_into_region_2(&entries[..wrong], [&rule_set.rules, &rules], exercise);
    let entry = earlier.unwrap_or(entries[wrong]);
    Verdict::new(rule_set.clone(), Outcome::Wrong { entry, slips, follow_through })
}

/// Follows the work past the mistake at index `wrong` twice, from the right value and from the
/// student's value, and keeps whichever explains more entries.
fn follow_through(
    entries: &[Entry],
    wrong: usize,
    rules: Rules,
    exercise: Exercise,
) -> FollowThrough {
    let Some(&mistake) = entries.get(wrong) else {
        return FollowThrough { is_carried: false, next_mistake: None, explained: 0 };
    };
    let next_mistake_under = |rules, is_excused: &dyn Fn(&Entry) -> bool| {
        let mut later = marks(entries, rules, exercise).enumerate().skip(wrong + 1);
        let next = later.find(|&(index, mark)| mark == Mark::Wrong && !is_excused(&entries[index]));
        next.map_or(entries.len(), |(index, _)| index)
    };

    // A file that shows the same wrong value twice has made only one mistake.
    let is_copy = |entry: &Entry| entry.stop == mistake.stop && entry.claim == mistake.claim;
    let from_right_value = next_mistake_under(rules, &is_copy);
    let mut from_own_value = 0;
    if let Some(carry) = error_of(entries, mistake, rules, exercise) {
        from_own_value = next_mistake_under(Rules { carry: Some(carry), ..rules }, &is_copy);
        // A wrong term may be carried down its own column, while P is computed from the right term.
        if !mistake.claim.is_p() {
            let in_column = next_mistake_under(rules, &|entry| is_off_by(carry, entry, exercise));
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

/// Returns whether `entry` is a term that differs from the textbook's by exactly the error in
/// `carry`.
fn is_off_by(carry: CarriedError, entry: &Entry, exercise: Exercise) -> bool {
    let pixel = exercise.pixel_at(entry.stop).unwrap_or(Point::new(exercise.rx, 0));
    let (x_term, y_term) = exercise.terms(pixel);
    match entry.claim {
        Claim::XTerm(term) => term.is(Quarters::whole(x_term) + carry.x_term),
        Claim::YTerm(term) => term.is(Quarters::whole(y_term) + carry.y_term),
        _ => false,
    }
}

/// Returns the error in a wrong P or term, or `None` if the mistake is of another kind or is too
/// large to follow.
fn error_of(
    entries: &[Entry],
    mistake: Entry,
    rules: Rules,
    exercise: Exercise,
) -> Option<CarriedError> {
    /// Larger errors are not followed, so that adding one to P cannot overflow.
    const MAX_ERROR: Quarters = Quarters::whole(1 << 98);
    let stop = alongside::stop_at(rules, exercise, entries, mistake.stop);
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

/// Returns the slip `overflow` if the wrong value looks like a 32-bit overflow.
///
/// That is so if the value is off by a multiple of 2³², as after wrapping around, or if it is ±2³¹,
/// such as the `-2147483648` that a cast to `int` can give for a value out of range.
fn overflow(
    entries: &[Entry],
    mistake: Entry,
    rules: Rules,
    follow_through: FollowThrough,
    exercise: Exercise,
) -> Option<Slip> {
    const PERIOD: Quarters = Quarters::whole(1 << 32);
    let carry = error_of(entries, mistake, rules, exercise)?;
    let by = carry.p + carry.x_term + carry.y_term;
    let number = mistake.claim.number()?;
    // The wrapped value may then have been stored in an `f32`, which keeps only 24 bits of it.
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

/// How far one form of a slip explains the entries, on top of one rule set.
struct SlipFit<'a> {
    habit: &'static Habit,
    rule_set: &'a RuleSet,
    rules: Rules,
    /// The number of entries before the first one that is wrong under `rules`.
    explained: usize,
}

/// Tries every form of `habit` with every rule set, and returns the fit that explains the most
/// entries. The simplest rule set wins a tie.
fn best_fit<'a>(
    habit: &'static Habit,
    entries: &[Entry],
    rule_sets: &[&'a RuleSet],
    exercise: Exercise,
) -> Option<SlipFit<'a>> {
    let fits = rule_sets.iter().flat_map(|&rule_set| {
        let fit = move |rules| SlipFit {
            habit,
            rule_set,
            rules,
            explained: count_before_mistake(entries, rules, exercise),
        };
        (habit.forms)(rule_set.rules).into_iter().map(fit)
    });
    fits.rev().max_by_key(|fit| fit.explained)
}

/// Returns the slips that give all of `entries` without the help of any convention.
pub fn lookalikes(
    entries: &[Entry],
    textbook: &RuleSet,
    exercise: Exercise,
) -> Vec<&'static Habit> {
    let fits = SLIPS.iter().filter_map(|habit| best_fit(habit, entries, &[textbook], exercise));
    fits.filter(|fit| fit.explained == entries.len()).map(|fit| fit.habit).collect()
}

/// Returns an entry that was accepted as region 1's unused last update, but is where the slipped
/// walk leaves the right one.
///
/// With `stale-p`, the 400 at (7, 3) may pass as unused, so that the first entry marked wrong is in
/// the next row. The report should point at the 400. `passed` holds the entries before the one
/// marked wrong.
fn last_p1_carried_into_region_2(
    passed: &[Entry],
    right_and_slipped: [&Rules; 2],
    exercise: Exercise,
) -> Option<Entry> {
    let (right, slipped) =
        alongside::first_divergence(right_and_slipped, exercise, passed, passed.last()?.stop)?;
    let entry = passed.iter().rfind(|entry| entry.stop == right.index)?;
    matches!(entry.claim, Claim::P(p) if p.is(slipped.p) && !p.is(right.p)).then_some(*entry)
}
