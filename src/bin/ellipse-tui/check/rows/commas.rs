//! A comma between digits may be a decimal mark or part two numbers. Only the whole file can tell,
//! so its lines are counted.

use std::borrow::Cow;
use std::ops::Range;

use super::notation;
use super::number::starts_number;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Commas {
    /// `3,25` is two numbers.
    Separators,
    /// `15,25` is 15¼.
    Decimal,
    /// `-1,287.75` is one number.
    Thousands,
}

impl Commas {
    /// The meaning that most of the commas between digits allow.
    pub fn of(text: &str) -> Self {
        let mut all = 0;
        let mut decimal = 0;
        let mut grouped = 0;
        let mut has_non_pixel = false;
        for line in text.lines().filter(|line| line.contains(',')).map(notation::plain) {
            // Where semicolons part the cells, commas are free to be decimal marks.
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

    /// `line` with no comma left inside a number.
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

/// The runs of digits with a comma inside, but not those in a list or that fill their brackets.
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

/// Whether these decimals may be those of a P, which is a multiple of ¼. A half tells nothing,
/// since `3,5` is as likely a pixel.
fn is_quarters(decimals: &str) -> bool {
    matches!(decimals.trim_end_matches('0'), "" | "25" | "75")
}

/// What follows its comma, if that is its only mark.
fn fraction(run: &str) -> Option<&str> {
    let (whole, fraction) = run.split_once(',')?;
    (!whole.contains('.') && !fraction.contains([',', '.'])).then_some(fraction)
}

/// Whether its commas stand just where they would between thousands.
fn is_grouped(run: &str) -> bool {
    let mut groups = run.split('.').next().unwrap_or(run).split(',');
    let first = groups.next().unwrap_or_default();
    first.len() <= 3 && !first.starts_with('0') && groups.all(|group| group.len() == 3)
}
