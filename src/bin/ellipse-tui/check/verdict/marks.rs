//! The marking of each entry as right or wrong, against one replay of the walk.

use ellipse_tui::Region;

use crate::check::reading::{Claim, Entry};
use crate::marking::Exercise;
use crate::marking::replay::{Rules, Stop};
use crate::marking::units::Quarters;
use crate::marking::written::Number;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Right,
    /// A P that comes after its region's last step and is never tested. It is not a mistake.
    Unused,
    Wrong,
}

/// Replays the walk with `rules`, and returns a mark for each of `entries`, which must be in the
/// order of the walk.
pub fn marks(entries: &[Entry], rules: Rules, exercise: Exercise) -> impl Iterator<Item = Mark> {
    let mut stop = Stop::first(rules, exercise);
    // A program that prints P after updating it never shows P1₀.
    let prints_after_update = !shows_first_p(entries);
    entries.iter().enumerate().map(move |(index, entry)| {
        stop.go_to(entry.stop, &rules);
        if rules.allows_f32_rounding {
            adopt_f32_rounding(&mut stop, entry.claim);
        }
        let is_past_the_end = stop.index != entry.stop;
        match entry.claim {
            Claim::Pixel(pixel) => Mark::right_if(!is_past_the_end && pixel == stop.pixel),
            Claim::MissingImage(_) | Claim::MissingRows(_) => Mark::Wrong,
            Claim::XTerm(term) => Mark::right_if(is_past_the_end || term.is(stop.values.x_term)),
            Claim::YTerm(term) => Mark::right_if(is_past_the_end || term.is(stop.values.y_term)),
            Claim::BlankP => Mark::Right,
            Claim::P(_) if is_past_the_end => Mark::Unused,
            Claim::P(p) if !stop.is_tested() => {
                Mark::unused_if(is_plausible_final_p(p, &stop, &rules))
            }
            Claim::P(p) if p.is(rules.as_printed(stop.p)) => Mark::Right,
            // At the transition, a file may show region 1's last update (400) in place of P2₀
            // (−23), as long as region 2 does not go on from that value.
            Claim::P(p) => {
                let is_last_p1 =
                    stop.last_p1.is_some_and(|last_p1| p.is(rules.as_printed(last_p1)));
                let is_dropped = || {
                    prints_after_update || region_2_starts_from_own_p(&stop, entries, index, &rules)
                };
                Mark::unused_if(is_last_p1 && is_dropped())
            }
        }
    })
}

/// Replaces a value of `stop` with the claimed one, if `f32` rounding can explain the difference.
///
/// For example, an `f32` cannot hold 16,777,217, so a program may print 16,777,216. Programs order
/// their additions in many ways, so the rounding error is bounded here and not reproduced. For P,
/// the bound is zero if an `f32` holds every addend and partial sum exactly, and is otherwise three
/// units in the last place of the largest. The replay goes on from the student's value, so the
/// tolerance for P does not accumulate from step to step.
fn adopt_f32_rounding(stop: &mut Stop, claim: Claim) {
    /// A larger difference is more likely an overflow, which changes a value by at least 2³².
    const MAX_TOLERANCE: Quarters = Quarters::whole(1 << 28);
    let steps = stop.index as i128;
    let (value, tolerance) = match claim {
        Claim::P(_) => {
            let [a, b, c, d] = stop.addends;
            let operands = [a, b, c, d, a + b, a + b + c];
            let is_exact = operands.into_iter().all(Quarters::is_exact_in_f32);
            let spacing = operands.into_iter().map(Quarters::f32_spacing).max().unwrap_or_default();
            (&mut stop.p, if is_exact { Quarters::ZERO } else { spacing * 3 })
        }
        // A program keeps each term as a running sum, which may be rounded at every step.
        Claim::XTerm(_) => {
            let per_step = stop.values.x_term.f32_spacing() / 8;
            (&mut stop.values.x_term, per_step * steps)
        }
        Claim::YTerm(_) => {
            let first_y_term = stop.values.rx2 * 2 * stop.values.ry;
            (&mut stop.values.y_term, first_y_term.f32_spacing() / 8 * (steps + 4))
        }
        _ => return,
    };
    if let Some(number) = claim.number()
        && number.is_within(tolerance.min(MAX_TOLERANCE), *value)
        && !number.is(*value)
    {
        *value = Quarters::from_hundredths(number.hundredths);
    }
}

impl Mark {
    const fn right_if(is_right: bool) -> Self {
        if is_right { Self::Right } else { Self::Wrong }
    }

    const fn unused_if(is_unused: bool) -> Self {
        if is_unused { Self::Unused } else { Self::Wrong }
    }
}

/// Counts the entries before the first wrong one. That is all of them if none is wrong.
pub fn count_before_mistake(entries: &[Entry], rules: Rules, exercise: Exercise) -> usize {
    marks(entries, rules, exercise).take_while(|mark| *mark != Mark::Wrong).count()
}

/// Returns whether `p` is a value that a right program could print at `end`, where no P is tested.
///
/// At (8, 0), that is the last update (361), the previous P left unchanged (297), or 0 in place of
/// a blank. Any value is accepted after a step along the tip, for which the textbook has no P, and
/// in a walk with no steps.
fn is_plausible_final_p(p: Number, end: &Stop, rules: &Rules) -> bool {
    let mut values =
        [Some(end.p), end.last_p1, Some(end.values.p), Some(Quarters::ZERO)].into_iter().flatten();
    matches!(end.last_move, None | Some((Region::Tip, _)))
        || values.any(|value| p.is(rules.as_printed(value)))
}

/// Returns whether region 2 may have started from its own P2₀, although the entry at `index` shows
/// region 1's last update at the transition.
///
/// The row `7 3 400` is harmless if `8 2 361` follows, since 361 comes from P2₀ = −23. It is the
/// slip `stale-p` if `7 2 208` follows. The evidence is taken in this order:
///
/// 1. If the file also shows the right P2₀, the answer is yes.
/// 2. If region 2 has a second step, a later P will be marked wrong if it comes from 400. So the
///    answer is yes, unless the file goes on without any P.
/// 3. Otherwise, the file has to show the right update of P2₀.
fn region_2_starts_from_own_p(
    transition: &Stop,
    entries: &[Entry],
    index: usize,
    rules: &Rules,
) -> bool {
    /// A file may repeat the walk thousands of times, so only its first copies are searched.
    const COPIES_SEARCHED: usize = 16;
    let shows_p_of = |stop: &Stop| {
        let first =
            entries.partition_point(|entry| (entry.stop, entry.claim.is_p()) < (stop.index, true));
        let there =
            entries[first..].iter().take(COPIES_SEARCHED).filter(|entry| entry.stop == stop.index);
        there.filter_map(|entry| entry.claim.p()).any(|p| p.is(rules.as_printed(stop.p)))
    };
    let after = &entries[index + 1..];
    let next = transition.next(rules);

    if shows_p_of(transition) {
        true
    } else if next.region == Some(Region::Two) {
        after.is_empty() || after.iter().any(|entry| entry.claim.is_p())
    } else {
        shows_p_of(&next)
    }
}

/// Returns whether the file has a cell for P1₀, even a blank one.
pub fn shows_first_p(entries: &[Entry]) -> bool {
    entries.iter().take_while(|entry| entry.stop == 0).any(|entry| entry.claim.is_p())
}
