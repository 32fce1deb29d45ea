//! A number is kept as it was printed, with the slack that its rounding leaves.

use std::fmt;

/// It is packed, since a file may have millions, and an `i128` would pad each to twice its size.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[repr(Rust, packed(4))]
pub struct Number {
    pub hundredths: i128,
    /// How far printing may have moved it, in hundredths: 15.25 may be printed as 15.2.
    slack: u64,
}

impl Number {
    pub const fn from_quarters(quarters: i128) -> Self {
        Self { hundredths: quarters.saturating_mul(25), slack: 0 }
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
        Self { hundredths: printed.hundredths(), slack: printed.slack() }.with_quarters(rest)
    }

    /// Takes in `¼`, `½`, `¾` or `/4`.
    fn with_quarters(self, rest: &str) -> (Self, &str) {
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

    /// How far it is from a value in quarters, in hundredths, beyond what printing explains.
    pub fn distance(self, quarters: i128) -> u128 {
        self.hundredths.abs_diff(quarters.saturating_mul(25)).saturating_sub(self.slack.into())
    }

    /// By how many hundredths it is more than a value in quarters.
    pub const fn less(self, quarters: i128) -> i128 {
        self.hundredths.saturating_sub(quarters.saturating_mul(25))
    }

    /// Whether it has the same value, however the two were printed.
    pub const fn equals(self, other: Self) -> bool {
        self.hundredths == other.hundredths
    }

    /// Whether it is that value, or that value made whole in some way.
    pub fn is_about(self, quarters: i128) -> bool {
        self.distance(quarters) <= 100
    }

    pub fn is(self, quarters: i128) -> bool {
        self.distance(quarters) == 0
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
