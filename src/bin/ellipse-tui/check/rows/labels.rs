//! Recognition of the names that a file gives its numbers, as in `d1 = -332` or a header
//! `k Pk x y`.
//!
//! Names are compared by their letters alone, ignoring case, so `p1`, `P2` and `p_0` are all `p`.

use super::WIDEST_TABLE;
use crate::marking::written::tokens::{Kind, Token};

/// The names that courses give P, reduced to their letters: `P_k` is `pk`, and `d2` is `d`.
const NAMES_OF_P: [&str; 16] = [
    "p",
    "pk",
    "pi",
    "pn",
    "d",
    "dk",
    "di",
    "pnew",
    "newp",
    "pnext",
    "nextp",
    "decision",
    "param",
    "parameter",
    "decisionparam",
    "decisionparameter",
];

/// The prefixes and suffixes that x or y may have, as in `next_x` or `Yk`.
const AROUND_COORDINATE: [&str; 7] = ["", "k", "i", "n", "new", "next", "plot"];
/// The names that programs give 2·ry²·x and 2·rx²·y.
const NAMES_OF_TERMS: [&str; 4] = ["dx", "dy", "px", "py"];

/// The quantity that a name refers to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CellLabel {
    X,
    Y,
    P,
    /// Either of 2·ry²·x and 2·rx²·y.
    Term,
}

impl CellLabel {
    /// Returns the quantity that `word` names, if it is a known name.
    pub(super) fn of(word: &str) -> Option<Self> {
        /// An upper bound on the length of a name, in bytes. Longer words are rejected at once.
        const LONGEST: usize = 24;
        if word.len() > LONGEST {
            return None;
        }
        let is = |parts: [&str; 2]| letters(word).eq(parts[0].chars().chain(parts[1].chars()));
        let names =
            |letter| AROUND_COORDINATE.iter().any(|&rest| is([letter, rest]) || is([rest, letter]));
        let is_among = |names: &[&str]| names.iter().any(|name| is([name, ""]));
        match word {
            "x" => Some(Self::X),
            "y" => Some(Self::Y),
            _ if is_among(&NAMES_OF_P) => Some(Self::P),
            _ if !word.contains(['x', 'X', 'y', 'Y']) => None,
            _ if is_among(&NAMES_OF_TERMS) => Some(Self::Term),
            _ if names("x") => Some(Self::X),
            _ => names("y").then_some(Self::Y),
        }
    }

    /// Returns the quantity that `word` names as part of `phrase`. An x or y that is multiplied by
    /// a number or a radius, as in `2·ry²·x`, names a term and not a coordinate.
    fn in_phrase(word: &str, phrase: &[Token]) -> Option<Self> {
        let is_factor = |token: &Token| {
            token.kind == Kind::Operand && phrase[0].word().is_none()
                || token
                    .word()
                    .is_some_and(|word| word.starts_with(['r', 'R']) && word.contains(['x', 'y']))
        };
        match Self::of(word)? {
            Self::X | Self::Y if phrase.iter().any(is_factor) => Some(Self::Term),
            label => Some(label),
        }
    }
}

/// Returns the letters of `word`, with ASCII letters in lowercase.
fn letters(word: &str) -> impl Iterator<Item = char> + Clone {
    word.chars().filter(|symbol| symbol.is_alphabetic()).map(|letter| letter.to_ascii_lowercase())
}

/// Hashes the letters of `word`, so that `p1` and `P2` get the same value.
pub fn fingerprint(word: &str) -> u64 {
    const LARGE_PRIME: u64 = 0x0100_0193;
    letters(word).fold(1, |sum, letter| sum.wrapping_mul(LARGE_PRIME).wrapping_add(letter.into()))
}

/// Returns the label that the tokens `before` a number give it.
///
/// The name is the last word before the first `=` of the last clause, where a comma or a comparison
/// starts a new clause. So the label is P in both `p: 5` and `P1 = F(4, 5.5) = 208`.
pub fn before_number(before: &[Token]) -> Option<CellLabel> {
    let start = before.iter().rposition(|token| {
        matches!(token.kind, Kind::Comparison | Kind::Comma) && token.depth == 0
    });
    let mut clause = &before[start.map_or(0, |index| index + 1)..];
    // In `move=E x=1`, the value E ends the first clause.
    while let Some(sign) = clause.iter().position(|token| token.kind == Kind::Equals)
        && let [_, value, name, ..] = &clause[sign..]
        && value.word().and(name.word()).is_some()
    {
        clause = &clause[sign + 2..];
    }
    let name = &clause[..clause.iter().take_while(|token| token.kind != Kind::Equals).count()];
    // Words in brackets after the name are a subscript, such as the k in `p(k+1)`.
    let is_outside_subscript = |token: &&Token| token.depth <= clause[clause.len() - 1].depth;
    let mut words = name.iter().filter(is_outside_subscript).filter_map(Token::word);
    let last_part = name.iter().rposition(|token| {
        token.after_space && token.depth == clause[0].depth && token.word().is_some()
    });
    CellLabel::in_phrase(words.next_back()?, &name[last_part.unwrap_or(0)..])
}

/// Returns the fingerprint of the label in the tokens `before` a number. All names of P share one,
/// so that `p1 = …` and `d2 = …` can be in the same column.
pub fn group_fingerprint(before: &[Token]) -> u64 {
    let last_word = before.iter().rev().find_map(Token::word);
    fingerprint(last_word.filter(|_| before_number(before) != Some(CellLabel::P)).unwrap_or("p"))
}

/// Returns what the last word before the line's first number names, as in `Xk: 3` or `<x>3</x>`.
pub fn of_first_number(tokens: &[Token]) -> Option<CellLabel> {
    let before = tokens.iter().take_while(|token| token.number().is_none());
    CellLabel::of(before.filter_map(Token::word).last()?)
}

/// The most recent line that has words and no values, which may name the columns below it.
#[derive(Debug, Default)]
pub struct Headings {
    /// The number of [slots](Token::slot) on that line.
    slots: usize,
    /// The slots that hold a known name, each with its label.
    labels: Vec<(usize, CellLabel)>,
}

impl Headings {
    /// Makes the line of `tokens` the header. A line with no words, such as `|--|--|` or an empty
    /// line, leaves the header unchanged.
    pub fn replace_by(&mut self, tokens: &[Token]) {
        if tokens.iter().all(|token| token.word().is_none()) {
            return;
        }
        let label = |slot: &[Token]| {
            // A column headed `p < 0` holds the answers to that test, and not P.
            let is_question = slot.iter().any(|token| token.kind == Kind::Comparison);
            // The name in `next x` is its second word.
            let mut words = slot.iter().filter_map(Token::word).filter(|_| !is_question);
            let word = words.find(|word| !letters(word).eq("next".chars()))?;
            Some((slot[0].slot, CellLabel::in_phrase(word, slot)?))
        };
        let slots = tokens.chunk_by(|first, second| first.slot == second.slot);
        self.labels = slots.take(WIDEST_TABLE).filter_map(label).collect();
        self.slots = slot_count(tokens);
    }

    /// Returns the labeled slots for the line of `tokens`. There are none unless the line has as
    /// many slots as the header, and more than one.
    pub fn labels(&self, tokens: &[Token]) -> &[(usize, CellLabel)] {
        if self.slots > 1 && self.slots == slot_count(tokens) { &self.labels } else { &[] }
    }
}

fn slot_count(tokens: &[Token]) -> usize {
    tokens.last().map_or(0, |token| token.slot + 1)
}
