//! Numbers as students write them, on one line of text.
//!
//! [`notation`] removes markup and gives each symbol one spelling, and [`tokens`] then splits the
//! line. A [`Number`] remembers how precisely it was written.

pub mod notation;
pub mod number;
pub mod spreadsheet;
pub mod tokens;

pub use self::number::Number;
use self::tokens::Token;

/// Returns the numbers in one line. A comma separates two numbers, so `3,25` gives 3 and 25.
pub fn numbers_in(line: &str) -> Vec<Number> {
    let plain = notation::plain(line);
    tokens::of(&plain).iter().flatten().filter_map(Token::number).collect()
}

/// Returns the number in a line, or `None` unless there is exactly one. The number may have a
/// decimal comma or thousands separators, so `3,25` gives 3.25.
pub fn number_in(line: &str) -> Option<Number> {
    let only = |text: &str| <[Number; 1]>::try_from(numbers_in(text)).ok().map(|[number]| number);
    let unformatted = || spreadsheet::plain_number(notation::plain(line).trim(), true);
    only(line).or_else(|| only(&unformatted()?.replace(',', ".")))
}
