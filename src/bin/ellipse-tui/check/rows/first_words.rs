//! Rows that each begin with their own move or outcome, such as `E` and `SE`, or `inside` and
//! `outside`.
//!
//! Lines with different first words are usually of different kinds, and so get different columns.
//! Here that would split one table into several. So the text is also tried with those words made
//! the same.

use std::collections::HashMap;

use super::WIDEST_TABLE;
use super::labels::CellLabel;

/// The word that replaces the others. It is no [`CellLabel`].
const SAME_WORD: &str = "step";

/// Returns `text` with the first words of its rows made the same. Returns `None` unless two lines
/// with equally many numbers begin with different words.
pub fn unified(text: &str) -> Option<String> {
    let mut words_by_count = HashMap::new();
    let varies = text.lines().filter_map(split).any(|(words, rest)| {
        let runs = rest.split(|symbol: char| !symbol.is_ascii_digit());
        let count = runs.filter(|run| !run.is_empty()).take(WIDEST_TABLE).count();
        count >= 2 && *words_by_count.entry(count).or_insert(words) != words
    });
    varies.then(|| {
        let parts =
            |line| split(line).map_or(["", line, "\n"], |(_, rest)| [SAME_WORD, rest, "\n"]);
        text.lines().flat_map(parts).collect()
    })
}

/// Splits a line with numbers into its first words and the rest. A last word that names the first
/// number belongs to the rest, so `south-east x=3 y=7` gives `south-east` and ` x=3 y=7`.
fn split(line: &str) -> Option<(&str, &str)> {
    let line = line.trim_start_matches([' ', '"']);
    let end = line.find(|symbol: char| !symbol.is_alphabetic() && !" -_".contains(symbol))?;
    let mut words = line[..end].trim_end_matches([' ', '-']);
    let (before, last) = words.rsplit_once(' ').unwrap_or(("", words));
    // `S` and `SE` are moves, but the `p` of `p1 = 5` and the `k` of `k=2` are names.
    let is_attached = line[words.len()..].starts_with(|symbol: char| symbol.is_ascii_digit());
    if is_attached || CellLabel::of(last).is_some() || line[end..].starts_with('=') {
        words = before.trim_end();
    }
    let rest = &line[words.len()..];
    let has_number = rest.contains(|symbol: char| symbol.is_ascii_digit());
    (words.starts_with(char::is_alphabetic) && has_number).then_some((words, rest))
}
