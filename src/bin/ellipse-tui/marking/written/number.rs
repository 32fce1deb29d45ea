//! Numbers as a file prints them, which are compared only to the digits that they show.

use std::fmt;

use crate::marking::units::Quarters;

/// A printed number, in fixed point, with the rounding error that its printing may have caused.
///
/// The struct is packed because a file may hold millions of numbers. With the 16-byte alignment of
/// `i128`, the `Option<Number>` in each cell would take 48 bytes instead of 28.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Number {
    /// The value times 100, which is exact for any multiple of ¼.
    pub hundredths: i128,
    /// The largest error that printing may have caused, in hundredths. It is 5 for `15.2`, which
    /// may stand for 15.25.
    slack: u64,
}

impl Number {
    pub const fn from_quarters(value: Quarters) -> Self {
        Self::from_hundredths(value.to_hundredths())
    }

    pub const fn from_hundredths(hundredths: i128) -> Self {
        Self { hundredths, slack: 0 }
    }

    /// Parses the unsigned number at the start of `text`, such as `15.25`, `1.5e+03`, `359¾` or
    /// `61/4`. Returns the number and the text after it.
    pub fn parse(text: &str) -> (Self, &str) {
        let (whole, rest) = digits(text);
        let (fraction, rest) = match rest.strip_prefix('.').map(digits) {
            Some((fraction, after)) if !fraction.is_empty() => (fraction, after),
            _ => ("", rest),
        };
        let (exponent, rest) = exponent(rest).unwrap_or((0, rest));
        let printed = Printed { whole, fraction, exponent };
        Self { hundredths: printed.hundredths(), slack: printed.slack() }.with_fraction_suffix(rest)
    }

    /// Applies a `¼`, `½`, `¾` or `/4` at the start of `rest`, and returns the text after that.
    fn with_fraction_suffix(self, rest: &str) -> (Self, &str) {
        for (symbol, part) in [('¼', 25), ('½', 50), ('¾', 75)] {
            if let Some(rest) = rest.strip_prefix(symbol) {
                return (Self::from_hundredths(self.hundredths.saturating_add(part)), rest);
            }
        }
        match rest.strip_prefix('/').map(digits) {
            Some(("4", rest)) => (Self::from_hundredths(self.hundredths / 4), rest),
            _ => (self, rest),
        }
    }

    pub const fn negated(self) -> Self {
        Self { hundredths: -self.hundredths, ..self }
    }

    pub fn divided(self, by: u8) -> Self {
        Self { hundredths: self.hundredths / i128::from(by), slack: self.slack / u64::from(by) }
    }

    /// Returns the value if it is a whole number that is small enough to be a coordinate.
    pub fn whole(self) -> Option<i64> {
        let whole = i64::try_from(self.hundredths / 100).ok()?;
        (self.hundredths % 100 == 0 && whole.unsigned_abs() < 1 << 40).then_some(whole)
    }

    /// Returns the distance to `value` in hundredths, less what rounding in print can explain.
    fn hundredths_from(self, value: Quarters) -> u128 {
        self.hundredths.abs_diff(value.to_hundredths()).saturating_sub(self.slack.into())
    }

    /// Returns this number minus `value`, in hundredths.
    pub const fn hundredths_above(self, value: Quarters) -> i128 {
        self.hundredths.saturating_sub(value.to_hundredths())
    }

    /// Returns whether two numbers have the same value. Unlike `==`, it ignores how precisely they
    /// were printed.
    pub const fn equals(self, other: Self) -> bool {
        self.hundredths == other.hundredths
    }

    /// Returns whether this number is `value`, to the digits that were printed.
    pub fn is(self, value: Quarters) -> bool {
        self.hundredths_from(value) == 0
    }

    /// Returns whether this is a whole number from 0 to 3, which may well be a count or a code.
    pub fn is_small(self) -> bool {
        matches!(self.whole(), Some(0..=3))
    }

    pub fn is_zero(self) -> bool {
        self.is(Quarters::ZERO)
    }

    /// Returns whether this number is at most `tolerance` away from `value`.
    pub fn is_within(self, tolerance: Quarters, value: Quarters) -> bool {
        self.hundredths_from(value) <= tolerance.to_hundredths().unsigned_abs()
    }

    /// Returns whether this number is within 1 of `value`, which allows for any way of rounding.
    pub fn is_about(self, value: Quarters) -> bool {
        self.is_within(Quarters::whole(1), value)
    }

    /// Returns whether this number is `value` rounded up or down to a whole number.
    pub fn is_rounded_from(self, value: Quarters) -> bool {
        self.whole().is_some() && self.hundredths_from(value) < 100
    }
}

/// The parts of a number such as `1.25e+06`.
#[derive(Clone, Copy)]
struct Printed<'a> {
    whole: &'a str,
    fraction: &'a str,
    exponent: i64,
}

impl Printed<'_> {
    /// Returns the place value of the last digit, as a power of ten of hundredths: 0 for `15.25`,
    /// and 2 for `15`.
    fn last_place(self) -> i64 {
        self.exponent + 2 - i64::try_from(self.fraction.len()).unwrap_or(0)
    }

    /// Returns the value rounded to the nearest hundredth, saturating if it is too large.
    fn hundredths(self) -> i128 {
        let last_place = self.last_place();
        // One digit past the hundredths is kept, to decide the rounding.
        let dropped = usize::try_from(-last_place - 1).unwrap_or(0);
        let kept = (self.whole.len() + self.fraction.len()).saturating_sub(dropped);

        let mut value: i128 = 0;
        for digit in self.whole.bytes().chain(self.fraction.bytes()).take(kept) {
            value = value.saturating_mul(10).saturating_add((digit - b'0').into());
        }
        if last_place < 0 {
            value.saturating_add(5) / 10
        } else {
            value.saturating_mul(ten_to(last_place))
        }
    }

    /// Returns half a unit of the last digit, in hundredths, if printing may have dropped digits.
    /// Otherwise returns 0.
    ///
    /// Digits may have been dropped in three cases:
    ///
    /// - A positive exponent: `1.08E+03` stands for 1075 to 1085.
    /// - A single decimal other than 0, which cannot show a quarter: `15.2` may be 15.25.
    /// - Six digits and no fraction, which is all that C++ streams and `%g` print by default:
    ///   `123456` may be 123456.25.
    fn slack(self) -> u64 {
        let slack = match (self.exponent, self.whole.len(), self.fraction.len()) {
            (1.., ..) => ten_to(self.last_place()) / 2,
            (_, _, 1) if self.fraction != "0" => 5,
            (_, 6, 0) => 50,
            _ => 0,
        };
        slack.try_into().unwrap_or(u64::MAX)
    }
}

/// Returns 10 to the `power`, saturating. A negative power is treated as 0, and so gives 1.
fn ten_to(power: i64) -> i128 {
    10_i128.saturating_pow(power.try_into().unwrap_or(0))
}

pub fn starts_number(text: &str) -> bool {
    text.strip_prefix('.').unwrap_or(text).starts_with(|symbol: char| symbol.is_ascii_digit())
}

/// Splits `text` after its leading digits.
pub(super) fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|symbol: char| !symbol.is_ascii_digit()).unwrap_or(text.len()))
}

/// Parses an exponent such as `e+06` at the start of `text`, and returns it with the text after it.
fn exponent(text: &str) -> Option<(i64, &str)> {
    let text = text.strip_prefix(['e', 'E'])?;
    let (size, rest) = digits(text.strip_prefix(['+', '-']).unwrap_or(text));
    let size = i64::from(size.parse::<u8>().ok()?);
    Some((if text.starts_with('-') { -size } else { size }, rest))
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.hundredths < 0 { "-" } else { "" };
        let size = self.hundredths.unsigned_abs();
        let fraction = format!(".{:02}", size % 100);
        write!(f, "{sign}{}{}", size / 100, fraction.trim_end_matches(['0', '.']))
    }
}
