//! A number is kept as it was printed, with the slack that its rounding leaves.

use std::fmt;

use crate::check::units::Quarters;

/// It is packed, since a file may have millions, and an `i128` would pad each to twice its size.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Number {
    pub hundredths: i128,
    /// How far printing may have moved it, in hundredths: 15.25 may be printed as 15.2.
    slack: u64,
}

impl Number {
    pub const fn from_quarters(value: Quarters) -> Self {
        Self::from_hundredths(value.to_hundredths())
    }

    pub const fn from_hundredths(hundredths: i128) -> Self {
        Self { hundredths, slack: 0 }
    }

    /// The number that `text` begins with, which has no sign, and the text after it.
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

    /// Takes in `¼`, `½`, `¾` or `/4`.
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

    /// Its value, if it could be a coordinate.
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

    /// Whether it has the same value, however the two were printed.
    pub const fn equals(self, other: Self) -> bool {
        self.hundredths == other.hundredths
    }

    /// Returns whether this number is `value`, to the digits that were printed.
    pub fn is(self, value: Quarters) -> bool {
        self.hundredths_from(value) == 0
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
    /// The power of ten that its last digit stands for, in hundredths.
    fn last_place(self) -> i64 {
        self.exponent + 2 - i64::try_from(self.fraction.len()).unwrap_or(0)
    }

    /// Rounded to the nearest. One that is too large saturates.
    fn hundredths(self) -> i128 {
        let last_place = self.last_place();
        // One digit past the hundredths is kept, to round by.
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

    /// Half of the last digit that printing kept, where it may have dropped some.
    ///
    /// `1.08E+03` stands for 1075 to 1085. One decimal cannot hold a quarter, and C++ and `%g` print
    /// only six digits.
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

/// A negative power counts as 0.
fn ten_to(power: i64) -> i128 {
    10_i128.saturating_pow(power.try_into().unwrap_or(0))
}

pub(super) fn starts_number(text: &str) -> bool {
    text.starts_with(|symbol: char| symbol.is_ascii_digit())
}

/// The digits that `text` begins with, and the rest.
pub(super) fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|symbol: char| !symbol.is_ascii_digit()).unwrap_or(text.len()))
}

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
