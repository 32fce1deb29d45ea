//! The tokenizer, for a line that is already in plain [notation](super::notation).
//!
//! The tokenizer also decides which numbers are values. In `-332 + 72 + 36 = -224`, only −224 is a
//! [`Kind::Number`], and the numbers on the left become [`Kind::Operand`].

use std::convert::identity;

use super::Number;
use super::number::{digits, starts_number};

/// The most tokens on one line. The limit bounds the memory used for a file with no line breaks.
pub const MAX_TOKENS: usize = 1_000_000;
/// The words that a program prints for a float that is not finite.
const FAILED_FLOATS: [&str; 3] = ["nan", "inf", "infinity"];
/// The errors that a spreadsheet shows for a formula, without their leading `#`.
const FAILED_FORMULAS: [&str; 6] = ["DIV/0!", "N/A", "NAME?", "NUM!", "REF!", "VALUE!"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind<'a> {
    /// A number that may become a cell.
    Number(Number),
    Word(&'a str),
    /// An error in place of a number, such as `nan` or `#DIV/0!`.
    Failure,
    /// A number that is not a value: one on the left of `=`, the 2 in `2ry`, the 8 in `rx = 8`, or
    /// the 0 in `p < 0`.
    Operand,
    /// An empty cell, or a dash that stands for one.
    Blank,
    /// An ellipsis.
    Dots,
    /// An opening bracket.
    Open,
    /// A closing bracket.
    Close,
    Operator,
    Comparison,
    Equals,
    Colon,
    /// A comma or a semicolon.
    Comma,
    /// A table's vertical rule, `|`.
    Bar,
    Tab,
    Other,
}

impl Kind<'_> {
    /// Returns whether the token is numeric, whether or not it is a value.
    pub const fn is_quantity(self) -> bool {
        matches!(self, Self::Number(_) | Self::Operand)
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    /// Whether whitespace other than a tab comes directly before the token.
    pub after_space: bool,
    /// The number of brackets that are open before the token.
    pub depth: u8,
    /// The index of the token's field. Fields are separated by `|`, or on a line without any, by
    /// commas outside brackets.
    pub field: usize,
    /// The position by which the token is matched with a header's names. It equals `field`, except
    /// on a line with a single field, where whitespace outside brackets separates the slots.
    pub slot: usize,
}

impl<'a> Token<'a> {
    const fn new(kind: Kind<'a>, after_space: bool) -> Self {
        Self { kind, after_space, depth: 0, field: 0, slot: 0 }
    }

    pub const fn word(&self) -> Option<&'a str> {
        if let Kind::Word(word) = self.kind { Some(word) } else { None }
    }

    pub const fn number(&self) -> Option<Number> {
        if let Kind::Number(number) = self.kind { Some(number) } else { None }
    }
}

/// Returns the tokens of `line`, or `None` if there are more than [`MAX_TOKENS`].
pub fn of(line: &str) -> Option<Vec<Token<'_>>> {
    let mut tokens = Vec::<Token>::with_capacity(line.len().min(32));
    let mut rest = line;
    loop {
        let text = rest.trim_start_matches(|symbol: char| symbol.is_whitespace() && symbol != '\t');
        let Some(symbol) = text.chars().next() else { break };
        if tokens.len() >= MAX_TOKENS {
            return None;
        }
        let after_space = text.len() < rest.len();
        let last = tokens.last().map(|token| &token.kind);
        let (mut kind, after) = next_token(text, symbol, last, after_space);
        rest = after;
        match (last, kind) {
            (_, Kind::Equals) => mark_left_side_as_operands(&mut tokens),
            // The 3 in `p(3) < 0` and the 1 in a heading `d[1]` are subscripts. The 3 in `x(3)` may
            // be a coordinate.
            (Some(Kind::Number(_)), Kind::Close) => {
                if let [.., name, open, index] = &mut tokens[..]
                    && name.word().is_some_and(|word| !word.starts_with(['x', 'X', 'y', 'Y']))
                    && open.kind == Kind::Open
                    && !open.after_space
                    && index.number().and_then(Number::whole).is_some_and(|whole| whole >= 0)
                {
                    index.kind = Kind::Operand;
                }
            }
            // The zero in `-332 < 0` is not a value.
            (Some(Kind::Comparison), Kind::Number(zero)) if zero.is_zero() && tokens.len() > 1 => {
                kind = Kind::Operand;
            }
            (Some(Kind::Equals), Kind::Number(_)) if names_a_radius(&tokens) => {
                kind = Kind::Operand;
            }
            // Two delimiters in a row have an empty cell between them.
            (Some(Kind::Bar), Kind::Bar) | (Some(Kind::Comma), Kind::Comma) => {
                tokens.push(Token::new(Kind::Blank, after_space));
            }
            _ => {}
        }
        tokens.push(Token::new(kind, after_space));
    }
    assign_positions(&mut tokens);
    Some(tokens)
}

/// Sets the `depth`, `field` and `slot` of each token.
fn assign_positions(tokens: &mut [Token]) {
    let is_ruled = tokens.iter().any(|token| token.kind == Kind::Bar);
    let mut depth: u8 = 0;
    let mut field = 0;
    let mut between_spaces = 0;
    let mut follows_tab = false;
    for (index, token) in tokens.iter_mut().enumerate() {
        let is_apart = token.after_space || follows_tab;
        follows_tab = token.kind == Kind::Tab;
        if index > 0 && depth == 0 && is_apart && token.kind != Kind::Tab {
            between_spaces += 1;
        }
        token.depth = depth;
        token.field = field;
        token.slot = between_spaces;
        match token.kind {
            Kind::Open => depth = depth.saturating_add(1),
            Kind::Close => depth = depth.saturating_sub(1),
            // A leading `|` is not counted, because a table may have it on only some of its lines.
            Kind::Bar if index > 0 => {
                depth = 0;
                field += 1;
            }
            Kind::Comma if !is_ruled && depth == 0 => field += 1,
            _ => {}
        }
    }
    if field > 0 {
        for token in tokens {
            token.slot = token.field;
        }
    }
}

/// Returns the first token of `text`, and the text after it.
///
/// `symbol` is the first character of `text`, and `last` is the previous token.
fn next_token<'a>(
    text: &'a str,
    symbol: char,
    last: Option<&Kind>,
    after_space: bool,
) -> (Kind<'a>, &'a str) {
    let rest = &text[symbol.len_utf8()..];
    let kind = match symbol {
        '0'..='9' => return number(text, identity),
        // `.25` is a number, but the point in `No.25` or `(a).25` is not part of one.
        '.' if starts_number(text) && (after_space || !last.is_some_and(is_operand)) => {
            return number(text, identity);
        }
        '-' => return dash(rest, last, after_space),
        '+' if starts_number(rest) && (after_space || !last.is_some_and(is_operand)) => {
            return number(rest, identity);
        }
        _ if symbol.is_alphanumeric() => {
            let (word, rest) = split_word(text);
            let is_failure = FAILED_FLOATS.iter().any(|name| word.eq_ignore_ascii_case(name));
            return (if is_failure { Kind::Failure } else { Kind::Word(word) }, rest);
        }
        '#' => {
            let after = FAILED_FORMULAS.iter().find_map(|name| rest.strip_prefix(name));
            return after.map_or((Kind::Other, rest), |after| (Kind::Failure, after));
        }
        '…' => Kind::Dots,
        '(' => Kind::Open,
        ')' => Kind::Close,
        // The exponent in `rx^2` is not a value, so it is skipped.
        '^' => return (Kind::Operator, digits(rest).1),
        '+' | '*' | '/' => Kind::Operator,
        '<' => Kind::Comparison,
        '=' => Kind::Equals,
        ':' => Kind::Colon,
        ',' | ';' => Kind::Comma,
        '|' => Kind::Bar,
        '\t' => Kind::Tab,
        _ => Kind::Other,
    };
    (kind, rest)
}

/// Classifies a dash, given the text `rest` that follows it.
///
/// The dash is a sign in `p = -332`, an operator in `5 - 3` and `Step-3`, and an empty cell in
/// `| - |` and `0   -   6`.
fn dash<'a>(rest: &'a str, last: Option<&Kind>, after_space: bool) -> (Kind<'a>, &'a str) {
    // In `5-3` and `P-1`, the dash is attached to the previous token, and so is not a sign.
    let is_attached = !after_space && matches!(last, Some(Kind::Word(_) | Kind::Number(_)));
    if starts_number(rest) && !is_attached {
        return number(rest, Number::negated);
    }
    // In `p = - 332`, the dash is a sign despite the space, since there is nothing to subtract
    // from.
    if let Some(digits) = rest.strip_prefix(' ')
        && starts_number(digits)
        && last.is_some_and(comes_before_a_value)
    {
        return number(digits, Number::negated);
    }
    let after_dashes = rest.trim_start_matches(['-', ' ']);
    let ends_cell = after_dashes.is_empty() || after_dashes.starts_with(['|', '\t', ',', ';']);
    // A table that is aligned with spaces has wider gaps than a sum.
    let stands_alone = after_space && rest.starts_with("  ") && !continues_a_sum(rest);
    if stands_alone {
        (Kind::Blank, rest)
    } else if ends_cell && !last.is_some_and(is_operand) {
        (Kind::Blank, after_dashes)
    } else {
        (Kind::Operator, rest.trim_start_matches('-'))
    }
}

/// Returns whether a `+` or an `=` comes soon in `rest`. Only its start is searched, which keeps the
/// time linear on a long line.
fn continues_a_sum(rest: &str) -> bool {
    rest.bytes().take(80).any(|byte| matches!(byte, b'+' | b'='))
}

const fn comes_before_a_value(kind: &Kind) -> bool {
    use Kind::{Bar, Colon, Comma, Equals, Open, Other, Tab};
    matches!(kind, Equals | Open | Comma | Bar | Tab | Colon | Other)
}

/// Reads the number at the start of `text`, and applies `signed` to it. A number that runs into
/// letters, as in `2ry`, is an operand.
fn number(text: &str, signed: fn(Number) -> Number) -> (Kind<'_>, &str) {
    let (number, rest) = Number::parse(text);
    if rest.starts_with(char::is_alphanumeric) {
        (Kind::Operand, split_word(rest).1)
    } else {
        (Kind::Number(signed(number)), rest)
    }
}

/// Splits `text` after its leading letters, digits and underscores.
fn split_word(text: &str) -> (&str, &str) {
    let ends_word = |symbol: char| !symbol.is_alphanumeric() && symbol != '_';
    text.split_at(text.find(ends_word).unwrap_or(text.len()))
}

/// Returns whether a token can end the left operand of an operator.
const fn is_operand(kind: &Kind) -> bool {
    matches!(kind, Kind::Number(_) | Kind::Word(_) | Kind::Operand | Kind::Close)
}

/// Returns whether `tokens` end with `rx =` or `ry =`, as in a title that repeats the question. The
/// end of a product, as in `2*ry = 12`, does not count.
fn names_a_radius(tokens: &[Token]) -> bool {
    let [before @ .., name, _equals] = tokens else { return false };
    let ends_a_product = before.last().is_some_and(|token| token.kind == Kind::Operator);
    !ends_a_product && name.word().is_some_and(is_radius)
}

/// Returns whether `word` is rx or ry, in any form such as `Rx`, `r_y` or `rx²`.
fn is_radius(word: &str) -> bool {
    // Testing the first letter rejects most words without allocating.
    word.starts_with(['r', 'R']) && {
        let name = word.trim_end_matches(char::is_numeric).replace('_', "");
        name.eq_ignore_ascii_case("rx") || name.eq_ignore_ascii_case("ry")
    }
}

/// Turns the numbers in the expression at the end of `tokens` into operands. It is called at each
/// `=`, so that only the result of an equation is a value.
///
/// The scan runs backward to the start of the expression. Two operands with only a space between
/// them belong to different expressions, so the second `=` in `x=1 y=6` leaves the 1 alone.
fn mark_left_side_as_operands(tokens: &mut [Token]) {
    let mut depth = 0;
    let mut wants_operator = false;
    for token in tokens.iter_mut().rev() {
        match token.kind {
            Kind::Equals | Kind::Bar | Kind::Tab => return,
            _ if depth == 0 && wants_operator && is_operand(&token.kind) => return,
            Kind::Close => depth += 1,
            Kind::Open if depth > 0 => depth -= 1,
            Kind::Number(_) => token.kind = Kind::Operand,
            Kind::Word(_) | Kind::Operand | Kind::Operator => {}
            _ if depth == 0 => return,
            _ => {}
        }
        wants_operator = token.after_space && token.kind != Kind::Operator;
    }
}
