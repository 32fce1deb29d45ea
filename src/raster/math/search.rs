//! Searches for the last integer that satisfies a monotonic predicate.
//!
//! Callers usually have a close guess. So each search tries a few neighbors one by one, and only
//! then switches to exponential (galloping) search, which takes logarithmic time.

use core::ops::RangeInclusive;

/// The number of linear steps before galloping. The ends of adjacent rows of an outline are seldom
/// farther apart than this.
const NEIGHBORS_TRIED: i64 = 4;

/// Returns the last number in `range` for which `holds` is true, searching from `guess`.
///
/// `holds` must be true up to some number and false after it. It is assumed to be true for the
/// first number of the range, and is never called with that number.
#[inline(always)]
pub(crate) fn last_where(
    range: RangeInclusive<i64>,
    guess: i64,
    holds: impl Fn(i64) -> bool,
) -> i64 {
    let (first, last) = range.into_inner();
    let guess = guess.max(first).min(last);
    if guess == first || holds(guess) {
        search_up(guess, last, holds)
    } else {
        search_down(guess - 1, first, holds)
    }
}

/// Like [`last_where`], for an answer that is known to be in `from..=last`.
#[inline(always)]
pub(crate) fn search_up(mut from: i64, last: i64, holds: impl Fn(i64) -> bool) -> i64 {
    let nearby = from + NEIGHBORS_TRIED;
    while from < last && holds(from + 1) {
        from += 1;
        if from == nearby {
            return gallop(from, last, holds);
        }
    }
    from
}

/// Like [`last_where`], for an answer that is known to be in `first..=from`.
///
/// Searching upward through the negated numbers finds the lowest number for which `holds` is false.
/// The answer is one below that.
#[inline(always)]
pub(crate) fn search_down(from: i64, first: i64, holds: impl Fn(i64) -> bool) -> i64 {
    -search_up(-from - 1, -first - 1, move |number| !holds(-number)) - 1
}

/// Exponential search: doubles the stride until it overshoots, and then halves it down to 1.
#[inline(never)]
fn gallop(mut from: i64, last: i64, holds: impl Fn(i64) -> bool) -> i64 {
    let mut stride = 1;
    while from + stride <= last && holds(from + stride) {
        from += stride;
        stride *= 2;
    }
    while stride > 1 {
        stride /= 2;
        if from + stride <= last && holds(from + stride) {
            from += stride;
        }
    }
    from
}
