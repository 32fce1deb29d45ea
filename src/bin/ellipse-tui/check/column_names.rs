//! With `--columns`, the user says what each number on a line is. This reads those names.

use std::fmt;
use std::str::FromStr;

use crate::input::refusal::Refusal;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ColumnName {
    /// The pixel that the step starts on.
    X,
    Y,
    /// The value that the step tests.
    P,
    /// The pixel that the step chooses.
    NextX,
    NextY,
    /// P after the step's update.
    NextP,
    XTerm,
    YTerm,
    Skipped,
}

/// The names are those of `trace --format csv`, so that its header is a `--columns`.
const NAMES: [(&str, ColumnName); 11] = [
    ("x", ColumnName::X),
    ("y", ColumnName::Y),
    ("p", ColumnName::P),
    ("next_x", ColumnName::NextX),
    ("next_y", ColumnName::NextY),
    ("next_p", ColumnName::NextP),
    ("two_ry2_x", ColumnName::XTerm),
    ("two_rx2_y", ColumnName::YTerm),
    ("_", ColumnName::Skipped),
    ("k", ColumnName::Skipped),
    ("region", ColumnName::Skipped),
];

/// It has a whole pixel, and no name twice but those that are passed over.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ColumnNames(Vec<ColumnName>);

impl ColumnNames {
    pub fn new(names: Vec<ColumnName>) -> Result<Self, Refusal> {
        use ColumnName::{NextX, NextY, Skipped, X, Y};
        let count = |wanted| names.iter().filter(|&&name| name == wanted).count();
        let has_twins = NAMES.iter().any(|&(_, name)| name != Skipped && count(name) > 1);
        let has_whole_pixels = count(X) == count(Y) && count(NextX) == count(NextY);
        if has_twins || !has_whole_pixels || count(X) + count(NextX) == 0 {
            return Err(Refusal::ColumnsWithoutPixel);
        }
        Ok(Self(names))
    }

    pub const fn len(&self) -> usize {
        self.0.len()
    }

    pub fn position(&self, wanted: ColumnName) -> Option<usize> {
        self.0.iter().position(|&name| name == wanted)
    }
}

impl FromStr for ColumnNames {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Self::new(text.split(',').map(named).collect::<Result<_, _>>()?)
    }
}

fn named(word: &str) -> Result<ColumnName, Refusal> {
    let word = word.trim().replace('-', "_");
    match NAMES.iter().find(|(known, _)| word.eq_ignore_ascii_case(known)) {
        Some(&(_, name)) => Ok(name),
        None => Err(Refusal::UnknownColumn { known: NAMES.map(|(known, _)| known).into() }),
    }
}

impl fmt::Display for ColumnNames {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |wanted: &ColumnName| {
            NAMES.iter().find(|(_, name)| name == wanted).map(|(word, _)| *word)
        };
        f.write_str(&self.0.iter().filter_map(word).collect::<Vec<_>>().join(","))
    }
}
