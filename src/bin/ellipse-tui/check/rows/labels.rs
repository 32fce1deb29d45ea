//! The words around numbers say which line is of which kind, and which number is called P.

use super::tokens::{Kind, Token};

/// The letters of the names that courses give P, as in `p1`, `P_k` or `d2`.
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

/// P1 and P2, each before its update and after it.
const MOST_P_COLUMNS: usize = 4;

fn letters(word: &str) -> impl Iterator<Item = char> + Clone {
    word.chars().filter(|symbol| symbol.is_alphabetic()).map(|letter| letter.to_ascii_lowercase())
}

/// A number that stands for a word's letters, so that `p1` and `P2` are one label.
pub fn fingerprint(word: &str) -> u64 {
    const LARGE_PRIME: u64 = 0x0100_0193;
    letters(word).fold(1, |sum, letter| sum.wrapping_mul(LARGE_PRIME).wrapping_add(letter.into()))
}

fn is_name_of_p(word: &str) -> bool {
    // Most words can be turned away by their first letter.
    word.starts_with(['p', 'P', 'd', 'D', 'n', 'N'])
        && NAMES_OF_P.iter().any(|name| letters(word).eq(name.chars()))
}

/// Whether the tokens `before` a number call it P: as in `p: 5`, or `P1 = F(4, 5.5) = 208`.
pub fn calls_it_p(before: &[Token]) -> bool {
    let start = before.iter().rposition(|token| {
        matches!(token.kind, Kind::Comparison | Kind::Comma) && token.depth == 0
    });
    let clause = &before[start.map_or(0, |index| index + 1)..];
    let name = clause.iter().take_while(|token| token.kind != Kind::Equals);
    // What is in brackets after the name is its subscript.
    let words = name.filter(|token| token.depth == clause[0].depth).filter_map(Token::word);
    words.last().is_some_and(is_name_of_p)
}

/// What stands for the label in the tokens `before` a number. Every name of P is the same one.
pub fn of_group(before: &[Token]) -> u64 {
    let last_word = before.iter().rev().find_map(Token::word);
    fingerprint(last_word.filter(|_| !calls_it_p(before)).unwrap_or("p"))
}

/// Whether the line begins with the coordinate `name`, as in `x = 3` or `Xk: 3`.
pub fn names_coordinate(tokens: &[Token], name: char) -> bool {
    let before = tokens.iter().take_while(|token| !matches!(token.kind, Kind::Number(_)));
    let word = before.filter_map(Token::word).last().unwrap_or_default();
    letters(word).next() == Some(name) && letters(word).count() <= 2
}

/// The latest line of words, which may name the columns under it.
#[derive(Debug, Default)]
pub struct Header {
    slots: usize,
    p_slots: Vec<usize>,
}

impl Header {
    /// A rule or an empty line leaves the header as it is.
    pub fn replace_by(&mut self, tokens: &[Token]) {
        if tokens.iter().all(|token| token.word().is_none()) {
            return;
        }
        let is_p = |slot: &&[Token]| {
            // `p < 0` heads a column of answers to that question.
            slot.iter().find_map(Token::word).is_some_and(is_name_of_p)
                && slot.iter().all(|token| token.kind != Kind::Comparison)
        };
        let slots = tokens.chunk_by(|first, second| first.slot == second.slot);
        self.p_slots = slots.filter(is_p).map(|slot| slot[0].slot).take(MOST_P_COLUMNS).collect();
        self.slots = slot_count(tokens);
    }

    /// The slots of a line that are under a name of P, if the line is laid out as the header is.
    pub fn p_slots(&self, tokens: &[Token]) -> &[usize] {
        if self.slots > 1 && self.slots == slot_count(tokens) { &self.p_slots } else { &[] }
    }
}

fn slot_count(tokens: &[Token]) -> usize {
    tokens.last().map_or(0, |token| token.slot + 1)
}
