//! The words around numbers say which line is of which kind, and which number is called P.

use super::WIDEST_TABLE;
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

/// What may stand before or after the letter of a coordinate, as in `next_x` or `Yk`.
const AROUND_COORDINATE: [&str; 7] = ["", "k", "i", "n", "new", "next", "plot"];
/// The names that programs give 2·ry²·x and 2·rx²·y.
const NAMES_OF_TERMS: [&str; 4] = ["dx", "dy", "px", "py"];

/// What a name calls a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Label {
    X,
    Y,
    P,
    Term,
}

impl Label {
    fn of(word: &str) -> Option<Self> {
        /// No name is longer, and most words can be turned away with no copy made.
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

    /// The label of a phrase that begins or ends with `word`. The x in `2·ry²·x` names a term.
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

fn letters(word: &str) -> impl Iterator<Item = char> + Clone {
    word.chars().filter(|symbol| symbol.is_alphabetic()).map(|letter| letter.to_ascii_lowercase())
}

/// A number that stands for a word's letters, so that `p1` and `P2` are one label.
pub fn fingerprint(word: &str) -> u64 {
    const LARGE_PRIME: u64 = 0x0100_0193;
    letters(word).fold(1, |sum, letter| sum.wrapping_mul(LARGE_PRIME).wrapping_add(letter.into()))
}

/// What the tokens `before` a number call it: P in `p: 5`, and in `P1 = F(4, 5.5) = 208`.
pub fn before_number(before: &[Token]) -> Option<Label> {
    let start = before.iter().rposition(|token| {
        matches!(token.kind, Kind::Comparison | Kind::Comma) && token.depth == 0
    });
    let clause = &before[start.map_or(0, |index| index + 1)..];
    let name = &clause[..clause.iter().take_while(|token| token.kind != Kind::Equals).count()];
    // What is in brackets after the name is its subscript.
    let mut words =
        name.iter().filter(|token| token.depth == clause[0].depth).filter_map(Token::word);
    let last_part = name.iter().rposition(|token| {
        token.after_space && token.depth == clause[0].depth && token.word().is_some()
    });
    Label::in_phrase(words.next_back()?, &name[last_part.unwrap_or(0)..])
}

/// What stands for the label in the tokens `before` a number. Every name of P is the same one.
pub fn group_fingerprint(before: &[Token]) -> u64 {
    let last_word = before.iter().rev().find_map(Token::word);
    fingerprint(last_word.filter(|_| before_number(before) != Some(Label::P)).unwrap_or("p"))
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
    /// The slots that have a known name.
    labels: Vec<(usize, Label)>,
}

impl Header {
    /// A rule or an empty line leaves the header as it is.
    pub fn replace_by(&mut self, tokens: &[Token]) {
        if tokens.iter().all(|token| token.word().is_none()) {
            return;
        }
        let label = |slot: &[Token]| {
            // `p < 0` heads a column of answers to that question.
            let is_question = slot.iter().any(|token| token.kind == Kind::Comparison);
            let word = slot.iter().find_map(Token::word).filter(|_| !is_question)?;
            Some((slot[0].slot, Label::in_phrase(word, slot)?))
        };
        let slots = tokens.chunk_by(|first, second| first.slot == second.slot);
        self.labels = slots.take(WIDEST_TABLE).filter_map(label).collect();
        self.slots = slot_count(tokens);
    }

    /// The labelled slots of a line, if the line is laid out as the header is.
    pub fn labels(&self, tokens: &[Token]) -> &[(usize, Label)] {
        if self.slots > 1 && self.slots == slot_count(tokens) { &self.labels } else { &[] }
    }
}

fn slot_count(tokens: &[Token]) -> usize {
    tokens.last().map_or(0, |token| token.slot + 1)
}
