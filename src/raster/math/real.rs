//! This has what `core` lacks for an `f64`. It takes only +, −, × and ÷, so every platform agrees.

/// The square root of a finite number, or 0 for a negative one.
pub(crate) fn sqrt(square: f64) -> f64 {
    if square <= 0.0 {
        return 0.0;
    }
    // Each of Newton's steps doubles the right digits.
    let improved = |root: f64| 0.5 * (root + square / root);
    improved(improved(fast_sqrt(square)))
}

/// The square root of a finite number that is not negative, to ten digits and with no division.
#[inline(always)]
pub(crate) fn fast_sqrt(square: f64) -> f64 {
    // Negating and halving the exponent gives 1/√ within 4%.
    let guess = f64::from_bits(0x5fe6_eb50_0000_0000 - (square.to_bits() >> 1));
    // Newton's step for 1/√ only multiplies.
    let improved = |inverse: f64| inverse * (1.5 - 0.5 * square * inverse * inverse);
    square * improved(improved(improved(guess)))
}

#[expect(clippy::cast_possible_truncation, reason = "it is within ±2⁵³")]
pub(crate) fn floor(number: f64) -> i64 {
    let whole = number.clamp(-9e15, 9e15) as i64;
    whole - i64::from(float(whole) > number)
}

pub(crate) fn round(number: f64) -> i64 {
    floor(number + 0.5)
}

/// The same for what fits an `i32`, but faster, and a half may go either way. Adding 1.5·2⁵² leaves
/// no bits for a fraction.
#[inline(always)]
#[expect(clippy::cast_possible_truncation, reason = "the low bits are the answer")]
pub(crate) fn fast_round(number: f64) -> i32 {
    (number + float(3 << 51)).to_bits() as i32
}

#[expect(clippy::cast_precision_loss, reason = "callers stay within ±2⁵³")]
pub(crate) const fn float(number: i64) -> f64 {
    number as f64
}
