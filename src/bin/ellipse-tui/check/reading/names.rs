//! Parsing and printing of `--columns`, the text form of a layout, such as `k,p,next_x,next_y`.

use std::fmt;
use std::str::FromStr;

use super::quantity::Quantity;
use crate::input::refusal::Refusal;

/// What a column holds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnContent {
    X,
    Y,
    Value(Quantity),
}

/// Whether a number describes the stop before its row's step, as `x` does, or the stop after it, as
/// `next_x` does.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Time {
    Current,
    Next,
}

/// The meaning of one name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ColumnName {
    pub content: ColumnContent,
    pub time: Time,
}

/// The names, without the optional prefix `next_` or `current_`. They match the header of
/// `trace --format csv`, so that this header is a valid `--columns`.
const NAMES: [(&str, ColumnContent); 8] = [
    ("x", ColumnContent::X),
    ("y", ColumnContent::Y),
    ("p", ColumnContent::Value(Quantity::P)),
    ("four_p", ColumnContent::Value(Quantity::FourP)),
    ("two_ry2_x", ColumnContent::Value(Quantity::XTerm)),
    ("two_rx2_y", ColumnContent::Value(Quantity::YTerm)),
    ("plot_x", ColumnContent::X),
    ("plot_y", ColumnContent::Y),
];
/// The names for a number that is not compared.
const PASSED_OVER: [&str; 3] = ["_", "k", "region"];

/// A name for each number on a line, or `None` to pass one over. There is at least one pixel, and
/// each x has a y.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ColumnNames(Vec<Option<ColumnName>>);

/// The value of `--columns`: the names for the whole walk, or those for each region as `A/B`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Columns {
    pub first: ColumnNames,
    pub second: Option<ColumnNames>,
}

impl ColumnContent {
    const fn is_term(self) -> bool {
        matches!(self, Self::Value(Quantity::XTerm | Quantity::YTerm))
    }
}

impl ColumnNames {
    /// Fails unless the names include a pixel, and each x has a y of the same time.
    pub fn new(names: Vec<Option<ColumnName>>) -> Result<Self, Refusal> {
        let names = Self(names);
        let count = |content, time| names.positions(content, time).count();
        let times = [Time::Current, Time::Next];
        let has_whole_pixels = times
            .iter()
            .all(|&time| count(ColumnContent::X, time) == count(ColumnContent::Y, time));
        let has_pixel = times.iter().any(|&time| count(ColumnContent::X, time) > 0);
        if has_whole_pixels && has_pixel { Ok(names) } else { Err(Refusal::ColumnsWithoutPixel) }
    }

    pub fn all(&self) -> &[Option<ColumnName>] {
        &self.0
    }

    /// Returns the positions of the names that have this meaning, from left to right.
    pub fn positions(&self, content: ColumnContent, time: Time) -> impl Iterator<Item = usize> {
        let wanted = Some(ColumnName { content, time });
        (0..self.0.len()).filter(move |&position| self.0[position] == wanted)
    }

    pub fn has_pixel(&self, time: Time) -> bool {
        self.positions(ColumnContent::X, time).next().is_some()
    }

    /// Returns the time of a term whose name has no prefix. Such a term is at the chosen pixel if
    /// the line has one, as in the textbook's table, and otherwise at the current pixel.
    fn usual_time_of_terms(&self) -> Time {
        if self.has_pixel(Time::Next) { Time::Next } else { Time::Current }
    }
}

impl FromStr for ColumnNames {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let words: Vec<_> =
            text.split(',').map(|word| word.trim().replace('-', "_").to_lowercase()).collect();
        let mut names =
            Self::new(words.iter().map(|word| parse_name(word)).collect::<Result<_, _>>()?)?;
        let usual_time = names.usual_time_of_terms();
        for (name, word) in names.0.iter_mut().zip(&words) {
            if let Some(name) = name.as_mut().filter(|_| word.starts_with("two_")) {
                name.time = usual_time;
            }
        }
        Ok(names)
    }
}

/// Parses one name. The result is `None` for a number to pass over.
fn parse_name(word: &str) -> Result<Option<ColumnName>, Refusal> {
    if PASSED_OVER.contains(&word) {
        return Ok(None);
    }
    let (time, base) = match word.strip_prefix("next_") {
        Some(base) => (Time::Next, base),
        None => (Time::Current, word.strip_prefix("current_").unwrap_or(word)),
    };
    let known = NAMES.iter().find(|(known, _)| *known == base);
    known
        .map(|&(_, content)| Some(ColumnName { content, time }))
        .ok_or_else(|| Refusal::UnknownColumn { known: NAMES.map(|(known, _)| known).into() })
}

impl fmt::Display for ColumnNames {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |(position, name): (usize, &Option<ColumnName>)| {
            let Some(ColumnName { content, time }) = *name else { return "_".to_owned() };
            let prefix = match time {
                _ if content.is_term() && time == self.usual_time_of_terms() => "",
                Time::Current if content.is_term() => "current_",
                Time::Current => "",
                Time::Next => "next_",
            };
            // A second x or y of the same time is written `plot_x` or `plot_y`.
            let mut words = NAMES.iter().filter(|(_, known)| *known == content);
            let is_repeat = self.0[..position].contains(name);
            let base = if is_repeat { words.next_back() } else { words.next() };
            format!("{prefix}{}", base.map_or("_", |(word, _)| word))
        };
        f.write_str(&self.0.iter().enumerate().map(word).collect::<Vec<_>>().join(","))
    }
}

impl Columns {
    /// Returns the columns that `line` names, as the header of `trace --format csv` does.
    pub fn in_header(line: &str) -> Option<Self> {
        /// More names than any table has. The limit keeps a very long line quick to reject.
        const MOST_NAMES: usize = 64;
        Self::words_in(line).take(MOST_NAMES).collect::<Vec<_>>().join(",").parse().ok()
    }

    /// Splits `line` at every kind of separator that a header may have.
    pub fn words_in(line: &str) -> impl Iterator<Item = &str> {
        line.split([',', ';', '|', ' ', '\t', '"']).filter(|word| !word.is_empty())
    }

    /// Returns whether any name begins with `next_`.
    pub fn has_next(&self) -> bool {
        self.first.all().iter().flatten().any(|name| name.time == Time::Next)
    }

    /// Returns these columns with the current pixel in place of the chosen one, or `None` if they
    /// already have the current pixel.
    pub fn a_row_behind(&self) -> Option<Self> {
        let mut first = self.first.clone();
        for name in first.0.iter_mut().flatten() {
            if matches!(name.content, ColumnContent::X | ColumnContent::Y) {
                name.time = Time::Current;
            }
        }
        (!self.first.has_pixel(Time::Current)).then_some(Self { first, second: None })
    }

    /// Returns whether `other` reads a row in the same way. The names `x,y,p` and
    /// `next_x,next_y,next_p` do, since both put P at the row's own pixel.
    pub fn means_the_same_as(&self, other: &Self) -> bool {
        let relative = |names: &ColumnNames| {
            let is_all_next = names.all().iter().flatten().all(|name| name.time == Time::Next);
            let of_name =
                |name: ColumnName| (name.content, name.time == Time::Next && !is_all_next);
            names.all().iter().map(|name| name.map(of_name)).collect::<Vec<_>>()
        };
        relative(&self.first) == relative(&other.first) && self.second == other.second
    }
}

impl FromStr for Columns {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Ok(match text.split_once('/') {
            Some((first, second)) => Self { first: first.parse()?, second: Some(second.parse()?) },
            None => Self { first: text.parse()?, second: None },
        })
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.first.fmt(f)?;
        self.second.iter().try_for_each(|second| write!(f, "/{second}"))
    }
}
