//! Replays that go alongside a file's entries, and jump over the stretches that the file leaves out.
//!
//! The number of steps is thus bounded by the file's length, and no rule can make a replay loop for
//! ever or overflow.

use crate::check::reading::Entry;
use crate::figure::textbook;
use crate::marking::Exercise;
use crate::marking::replay::{Rules, STEPS_AFTER_JUMP, Stop};

/// Returns the stops from the start to the stop `limit`. Long stretches in which `entries` has
/// nothing are jumped over.
pub fn walk(
    rules: Rules,
    exercise: Exercise,
    entries: &[Entry],
    limit: usize,
) -> impl Iterator<Item = Stop> {
    let mut goals =
        entries.iter().map(move |entry| entry.stop.min(limit)).chain([limit]).peekable();
    std::iter::successors(Some(Stop::first(rules, exercise)), move |stop| {
        while goals.next_if(|&goal| goal <= stop.index).is_some() {}
        let mut next = *stop;
        next.move_toward(*goals.peek()?, &rules).then_some(next)
    })
}

/// Returns the stop at `index`, or the last stop if the walk ends before that.
pub fn stop_at(rules: Rules, exercise: Exercise, entries: &[Entry], index: usize) -> Stop {
    walk(rules, exercise, entries, index).last().unwrap_or_else(|| Stop::first(rules, exercise))
}

/// Returns the number of steps in regions 1 and 2, under `rules` that have no slip.
pub fn tested_steps(rules: Rules, exercise: Exercise, entries: &[Entry]) -> usize {
    let last_tested = textbook::region_lengths(exercise.ellipse).iter().sum::<usize>();
    // A convention may make the walk a step or two longer than the textbook's.
    let mut stop = stop_at(rules, exercise, entries, last_tested.saturating_sub(STEPS_AFTER_JUMP));
    while stop.is_tested() {
        stop = stop.next(&rules);
    }
    stop.index
}

/// Replays two sets of rules side by side up to the stop `limit`, and returns the first pair of
/// stops that differ in pixel, P or region.
pub fn first_divergence(
    [one, other]: [&Rules; 2],
    exercise: Exercise,
    entries: &[Entry],
    limit: usize,
) -> Option<(Stop, Stop)> {
    let differ = |(first, second): &(Stop, Stop)| {
        (first.pixel, first.p, first.region) != (second.pixel, second.p, second.region)
    };
    walk(*one, exercise, entries, limit).zip(walk(*other, exercise, entries, limit)).find(differ)
}
