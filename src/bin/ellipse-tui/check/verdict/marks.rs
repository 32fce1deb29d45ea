//! This marks each entry against one replay of the walk.

use ellipse_tui::Region;

use super::replay::{Rules, Stop};
use crate::check::Question;
use crate::check::reading::{Claim, Entry};
use crate::check::rows::Number;
use crate::check::units::Quarters;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Right,
    /// A P after its region's last step, which nothing tests.
    Unused,
    Wrong,
}

pub fn marks(entries: &[Entry], rules: Rules, question: Question) -> impl Iterator<Item = Mark> {
    let mut stop = Stop::first(rules, question);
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
            // Region 1's last update may be shown, so long as region 2 does not go on from it.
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

/// Takes over a claimed value that differs from the replay's by no more than a float's rounding.
///
/// Programs order their sums in many ways, so the rounding is bounded and not reproduced. It is zero
/// if a float holds every term of the sum exactly, and otherwise a few units in the last place of the
/// largest. The replay goes on from the student's value, so a later sum gets no slack from this one.
fn adopt_f32_rounding(stop: &mut Stop, claim: Claim) {
    /// A larger difference is more likely an overflow, which is at least 2³².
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
        // A term is a running sum, which may be rounded at every step.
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

/// How many entries come before the first that is wrong.
pub fn count_before_mistake(entries: &[Entry], rules: Rules, question: Question) -> usize {
    marks(entries, rules, question).take_while(|mark| *mark != Mark::Wrong).count()
}

/// After the last step, P is what the update gives, or stays as it was, or is a zero for a blank.
/// The textbook has none along the tip.
fn is_plausible_final_p(p: Number, end: &Stop, rules: &Rules) -> bool {
    let mut values =
        [Some(end.p), end.last_p1, Some(end.values.p), Some(Quarters::ZERO)].into_iter().flatten();
    matches!(end.last_move, None | Some((Region::Tip, _)))
        || values.any(|value| p.is(rules.as_printed(value)))
}

/// Whether region 2 began with its own P2₀, although the entry at `index` has the last P1. If it is
/// not shown, and the region has a second step, the later entries are left to settle that.
fn region_2_starts_from_own_p(
    transition: &Stop,
    entries: &[Entry],
    index: usize,
    rules: &Rules,
) -> bool {
    let shows = |entry: &Entry, stop: &Stop| {
        entry.claim.p().is_some_and(|p| p.is(rules.as_printed(stop.p)))
    };
    let first_there = entries.partition_point(|entry| entry.stop < transition.index);
    let mut there =
        entries[first_there..].iter().take_while(|entry| entry.stop == transition.index);
    let after = &entries[index + 1..];
    let next = transition.next(rules);

    if there.any(|entry| shows(entry, transition)) {
        true
    } else if next.region == Some(Region::Two) {
        after.is_empty() || after.iter().any(|entry| entry.claim.is_p())
    } else {
        after.iter().any(|entry| shows(entry, &next))
    }
}

pub fn shows_first_p(entries: &[Entry]) -> bool {
    entries.iter().take_while(|entry| entry.stop == 0).any(|entry| entry.claim.is_p())
}
