//! These are the ways in which one text can be cut into numbers.
//!
//! `3,25` is a pixel or a number, and `(405)` a remark or a minus. Nothing on its own line tells,
//! so each spelling is read, and the walk shows which was meant.

use std::borrow::Cow;

use super::commas::Commas;
use super::number::starts_number;
use super::{FileRows, Number, TextError, formats, notation};

#[derive(Debug)]
pub struct Spelling<'a> {
    text: Cow<'a, str>,
    commas: Commas,
}

impl<'a> Spelling<'a> {
    /// The likeliest first. The later ones are worked out only if they are asked for.
    pub fn all(text: &'a str) -> impl Iterator<Item = Self> {
        let unformatted = std::iter::once_with(|| formats::unformatted(text)).flatten();
        let texts = [Cow::Borrowed(text)].into_iter().chain(unformatted.map(Cow::Owned));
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

    /// The part of `line` that stands for `number` in some spelling.
    pub fn quote(line: &str, number: Number) -> Option<&str> {
        /// More characters than any number has.
        const LONGEST_NUMBER: usize = 60;
        /// A long line is searched only this far.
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
        // In `x=0 p=0.00`, the longer is the likelier to be P.
        (0..boundaries.len().min(LAST_START))
            .filter_map(shortest_from)
            .max_by_key(|part| part.len())
    }
}

fn is_on_number_boundaries(line: &str, start: usize, end: usize) -> bool {
    let after = line[end..].strip_prefix('.').unwrap_or(&line[end..]);
    let cuts_at_start =
        line[..start].ends_with(|symbol: char| symbol.is_ascii_digit() || symbol == '.');
    !cuts_at_start && !starts_number(after)
}

fn stands_for(text: &str, number: Number) -> bool {
    let plain = notation::plain(text);
    let has_markup = plain.chars().count() != text.chars().count();
    let unformatted = formats::plain_number(&plain, true).map(|number| number.replace(',', "."));
    let reads_as_number = |text: &str| only_number(text).is_some_and(|read| read.equals(number));
    !has_markup
        && (reads_as_number(&plain) || unformatted.is_some_and(|text| reads_as_number(&text)))
}

/// The number in plain notation that is all of `text`.
fn only_number(text: &str) -> Option<Number> {
    let size = text.strip_prefix('-').unwrap_or(text);
    let (number, rest) = Number::parse(size);
    let signed = if text.starts_with('-') { number.negated() } else { number };
    (starts_number(size) && rest.is_empty()).then_some(signed)
}
