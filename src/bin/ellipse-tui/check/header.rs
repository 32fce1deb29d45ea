//! A file's header line, such as `k,p,next_x,next_y`, and the titles around its table.
//!
//! A header that has a `next_` name acts as `--columns`. One such as `k,p,x,y` settles nothing,
//! because students write it over current pixels and chosen pixels alike.

use super::reading::Columns;
use super::rows;
use crate::marking::written;

/// How many lines at the top of a file are searched for the header.
const LINES_SEARCHED: usize = 50;

/// A line that consists of the names that `--columns` takes.
#[derive(Debug, Clone)]
pub struct Header {
    /// The line's number, counted from 1.
    pub line: usize,
    pub columns: Columns,
}

/// The way in which the reading of a file differs from its header.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Departure {
    /// Under `next_x,next_y`, each row has the pixel that its step starts on.
    RowBehind,
    /// The layout was inferred from the values.
    Inferred,
}

impl Header {
    pub fn find(text: &str) -> Option<Self> {
        (1..)
            .zip(text.lines())
            .take(LINES_SEARCHED)
            .find_map(|(line, source)| Some(Self { line, columns: Columns::in_header(source)? }))
    }

    /// Returns `text` with every title replaced by an empty line, so that none can be taken for a
    /// step.
    ///
    /// Every line above the header is a title. One below it is a title if it begins with a word, has
    /// no value labeled P, and is not laid out as a row.
    pub fn without_titles(&self, text: &str) -> String {
        let count = self.columns.first.all().len();
        let is_row = |line: &str| match written::numbers_in(line).len() {
            // `Region 1,0,-332,1,6` is a row, but `Region 2 from (7, 3), k = 0` is not.
            numbers if numbers == count => !names_a_region(line) || !line.contains(['(', '=']),
            // `NaN,-332,1,6` is a row that lacks a number, and must not be skipped in silence.
            numbers => numbers + 1 == count && Columns::words_in(line).count() == count,
        };
        let is_title =
            |line: &str| first_word(line).is_some() && !rows::has_labeled_p(line) && !is_row(line);
        let kept = |(number, line)| {
            let is_kept = number == self.line || number > self.line && !is_title(line);
            [if is_kept { line } else { "" }, "\n"]
        };
        (1..).zip(text.lines()).flat_map(kept).collect()
    }
}

/// Returns whether `line` begins with the word "region", as the heading `## Region 2` does.
pub fn names_a_region(line: &str) -> bool {
    first_word(line).is_some_and(|word| word.eq_ignore_ascii_case("region"))
}

/// Returns the line's first word, if that comes before any digit.
fn first_word(line: &str) -> Option<&str> {
    let start = line.find(char::is_alphanumeric)?;
    line[start..]
        .split(|symbol: char| !symbol.is_alphabetic())
        .next()
        .filter(|word| !word.is_empty())
}
