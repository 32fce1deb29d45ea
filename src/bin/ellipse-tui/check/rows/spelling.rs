//! The alternative ways to split one text into numbers.
//!
//! `3,25` may be a pixel or a number, and `(405)` may be a remark or −405. The line itself cannot
//! settle that, so the caller tries each spelling and keeps the one that fits the walk.

use std::borrow::Cow;

use super::commas::Commas;
use super::{FileRows, TextError, first_words, formats};
use crate::marking::written::number::starts_number;
use crate::marking::written::{Number, notation, spreadsheet};

/// One way to read a file's numbers: the original text, or its [unformatted](formats::unformatted)
/// or [unified](first_words::unified) version, with one meaning for its commas.
#[derive(Debug)]
pub struct Spelling<'a> {
    text: Cow<'a, str>,
    commas: Commas,
}

impl<'a> Spelling<'a> {
    /// Returns the spellings of `text`, likeliest first. The iterator is lazy, so the other
    /// versions of the text are built only if they are needed.
    pub fn all(text: &'a str) -> impl Iterator<Item = Self> {
        let rewrites = [formats::unformatted, first_words::unified].into_iter();
        let others = rewrites.filter_map(|rewrite| rewrite(text).map(Cow::Owned));
        let texts = [Cow::Borrowed(text)].into_iter().chain(others);
        texts.flat_map(|text| {
            let likeliest = Commas::of(&text);
            let other = (likeliest != Commas::Separators).then_some(Commas::Separators);
            let spelling = move |commas| Self { text: text.clone(), commas };
            [likeliest].into_iter().chain(other).map(spelling)
        })
    }

    pub fn rows(&self) -> Result<FileRows, TextError> {
        FileRows::split(&self.text, self.commas)
    }

    /// Returns the part of `line` that means `number` in some spelling, so that a report can quote
    /// it. For −602.75 in `2;-602,75;6;6`, that is `-602,75`.
    pub fn quote(line: &str, number: Number) -> Option<&str> {
        /// An upper bound on the characters in a number.
        const LONGEST_NUMBER: usize = 60;
        /// The number of characters at the start of a line in which a match may begin.
        const LAST_START: usize = 10 * LONGEST_NUMBER;

        let boundaries = line.char_indices().map(|(index, _)| index).chain([line.len()]);
        let boundaries: Vec<_> = boundaries.take(LAST_START + LONGEST_NUMBER).collect();
        let shortest_from = |first: usize| {
            let start = boundaries[first];
            let ends = boundaries[first + 1..].iter().take(LONGEST_NUMBER);
            let mut parts = ends
                .filter(|&&end| is_on_number_boundaries(line, start, end))
                .map(|&end| &line[start..end]);
            parts.find(|part| part.trim() == *part && stands_for(part, number))
        };
        // The longest match wins. Both values in `x=0 p=0.00` are zero, but `0.00` is more likely
        // P.
        (0..boundaries.len().min(LAST_START))
            .filter_map(shortest_from)
            .max_by_key(|part| part.len())
    }
}

/// Returns whether `start..end` of `line` avoids cutting a number in two, as taking `23` from `233`
/// or from `1.23` would.
fn is_on_number_boundaries(line: &str, start: usize, end: usize) -> bool {
    let after = line[end..].strip_prefix('.').unwrap_or(&line[end..]);
    let cuts_at_start =
        line[..start].ends_with(|symbol: char| symbol.is_ascii_digit() || symbol == '.');
    !cuts_at_start && !starts_number(after)
}

/// Returns whether all of `text` means `number`, as it stands or as a spreadsheet format. Text that
/// includes markup is rejected, so that a quotation leaves the markup out.
fn stands_for(text: &str, number: Number) -> bool {
    let plain = notation::plain(text);
    let has_markup = plain.chars().count() != text.chars().count();
    let unformatted =
        spreadsheet::plain_number(&plain, true).map(|number| number.replace(',', "."));
    let reads_as_number = |text: &str| only_number(text).is_some_and(|read| read.equals(number));
    !has_markup
        && (reads_as_number(&plain) || unformatted.is_some_and(|text| reads_as_number(&text)))
}

/// Parses `text`, which is in plain notation, as one number with nothing after it.
fn only_number(text: &str) -> Option<Number> {
    let size = text.strip_prefix('-').unwrap_or(text);
    let (number, rest) = Number::parse(size);
    let signed = if text.starts_with('-') { number.negated() } else { number };
    (starts_number(size) && rest.is_empty()).then_some(signed)
}
