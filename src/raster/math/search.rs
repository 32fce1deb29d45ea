//! This finds where a test stops holding. The guess is mostly close, so it tries a few neighbors
//! before it takes longer strides.

use core::ops::RangeInclusive;

/// From one row to the next, an outline's end seldom moves further than this.
const NEIGHBORS_TRIED: i64 = 4;

/// The last number of `range` for which `holds`, which has to be true up to some number and false
/// after it. It is taken to hold for the first, and is never asked about that one.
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

/// The same, where the answer is known to be `from` or more.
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

/// The same, where the answer is known to be `from` or less. It is a search upward through the
/// negated numbers, for the last one that fails: the answer is just below that.
#[inline(always)]
pub(crate) fn search_down(from: i64, first: i64, holds: impl Fn(i64) -> bool) -> i64 {
    -search_up(-from - 1, -first - 1, move |number| !holds(-number)) - 1
}

/// Strides double until one goes too far, and then halve.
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
