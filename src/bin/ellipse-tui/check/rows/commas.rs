//! The meaning of a comma between digits: a separator, a decimal mark or a thousands mark.
//!
//! `15,25` alone could be a pixel or the number 15.25. So the meaning is decided once for the whole
//! file, from all such commas in it.

use std::borrow::Cow;
use std::ops::Range;

use crate::marking::written::notation;
use crate::marking::written::number::starts_number;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Commas {
    /// The comma separates two numbers: `3,25` is 3 and 25.
    Separators,
    /// The comma is a decimal mark: `15,25` is 15.25.
    Decimal,
    /// The comma groups thousands: `-1,287.75` is one number.
    Thousands,
}

impl Commas {
    /// Returns the likeliest meaning of the commas in `text`.
    ///
    /// They are decimal marks if more than half look like one, as in `-359,75`. They group
    /// thousands if all are placed for that and at least one number has a minus sign or a decimal
    /// point, as `-1,287.75` does. Without that evidence, `9,100` is taken for a pixel.
    pub fn of(text: &str) -> Self {
        let mut all = 0;
        let mut decimal = 0;
        let mut grouped = 0;
        let mut has_non_pixel = false;
        for line in text.lines().filter(|line| line.contains(',')).map(notation::plain) {
            // Where semicolons separate the cells, a comma before any digits may be a decimal mark.
            let has_semicolon = line.contains(';');
            for range in comma_runs(&line) {
                let run = &line[range.clone()];
                let is_decimal =
                    fraction(run).is_some_and(|digits| has_semicolon || is_quarters(digits));
                all += 1;
                decimal += usize::from(is_decimal);
                grouped += usize::from(is_grouped(run));
                has_non_pixel |= run.contains('.') || line[..range.start].ends_with('-');
            }
        }
        if 2 * decimal > all {
            Self::Decimal
        } else if grouped == all && has_non_pixel {
            Self::Thousands
        } else {
            Self::Separators
        }
    }

    /// Returns `line` with decimal commas changed to points, or with thousands marks removed.
    pub fn resolved(self, line: &str) -> Cow<'_, str> {
        if self == Self::Separators {
            return line.into();
        }
        let mut resolved = String::new();
        let mut done = 0;
        for range in comma_runs(line) {
            let run = &line[range.clone()];
            let comma = match self {
                Self::Decimal if fraction(run).is_some() => ".",
                Self::Thousands => "",
                _ => continue,
            };
            resolved.extend([&line[done..range.start], &run.replace(',', comma)]);
            done = range.end;
        }
        (resolved + &line[done..]).into()
    }
}

/// Returns the byte ranges of `line` that could each be one number with a comma in it.
///
/// A run of digits, commas and points is left out if it fills a pair of brackets, as in `(3,25)`,
/// or if it is joined by a comma to more of a list, as in `0,-359,75`.
fn comma_runs(line: &str) -> impl Iterator<Item = Range<usize>> {
    let is_part = |byte: &u8| byte.is_ascii_digit() || b",.".contains(byte);
    let chunks = line.as_bytes().chunk_by(move |one, next| is_part(one) == is_part(next));
    let ranges = chunks.scan(0, |end, chunk| {
        *end += chunk.len();
        Some(*end - chunk.len()..*end)
    });
    ranges.filter_map(move |Range { start, end }| {
        let run = line[start..end].trim_end_matches([',', '.']);
        let before = &line[..start];
        let after = &line[start + run.len()..];
        let before = before.strip_suffix('-').unwrap_or(before);
        let is_listed = before.ends_with(',') || after.starts_with(',') && !after.starts_with(", ");
        let is_pair = before.trim_end().ends_with('(') && after.trim_start().starts_with(')');
        let is_number = starts_number(run) && run.contains(',');
        (is_number && !is_listed && !is_pair).then_some(start..start + run.len())
    })
}

/// Returns whether `decimals` suggest a P, which is a multiple of ¼: `25`, `75` or only zeros. A
/// half is no evidence, since `3,5` is just as likely a pixel.
fn is_quarters(decimals: &str) -> bool {
    matches!(decimals.trim_end_matches('0'), "" | "25" | "75")
}

/// Returns the digits after the comma, if `run` has one comma and no point.
fn fraction(run: &str) -> Option<&str> {
    let (whole, fraction) = run.split_once(',')?;
    (!whole.contains('.') && !fraction.contains([',', '.'])).then_some(fraction)
}

/// Returns whether the commas of `run` are where thousands marks would be, as in `1,287.75`.
fn is_grouped(run: &str) -> bool {
    let mut groups = run.split('.').next().unwrap_or(run).split(',');
    let first = groups.next().unwrap_or_default();
    first.len() <= 3 && !first.starts_with('0') && groups.all(|group| group.len() == 3)
}
