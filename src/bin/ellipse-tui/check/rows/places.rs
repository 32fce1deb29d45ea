//! The cells of a line, and the place of each, which decides its column.
//!
//! Counting numbers from the left would not do: one blank or one remark would move every later
//! number into the wrong column. So a place is counted from the nearest landmark, which is a `|`, a
//! comma, a label or a pair of brackets. In these two lines, the pixels are in the same columns:
//!
//! ```text
//! 0  -332  (1, 6)
//! 1        (2, 6)  see page 4
//! ```
//!
//! A line is divided into **fields** by `|` or commas, and each field into **groups** of adjacent
//! cells by the other landmarks. A line that contains `|` is called **ruled**.

use super::labels::{self, CellLabel, Headings};
use super::{After, Context, FileCell, WIDEST_TABLE};
use crate::marking::written::tokens::{Kind, Token};

/// The position of a cell within its line. Cells with equal places are in the same column.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place {
    /// The fingerprint of the first word, if it comes before the line's first value, and otherwise
    /// 0. It keeps `Lab 1 6 3` out of the columns of `1 6 -224`. It is 0 on a ruled line, where a
    /// leading word is only the content of a cell.
    first_word: u64,
    /// The fingerprint of the label of a pair that is the line's first value, and otherwise 0. It
    /// tells `Pixel before: (1, 6)` from `Pixel after: (2, 6)`.
    pair_label: u64,
    /// Whether the line has four pairs and no other number. Such a line of mirror images must not
    /// share its columns with the pixels of a table.
    has_only_images: bool,
    is_ruled: bool,
    /// The index of the cell's field.
    field: usize,
    /// The index of the cell's group in its field. Bracketed pairs are counted separately from
    /// other groups.
    group: usize,
    kind: GroupKind,
    /// The index of the cell in its group.
    index: usize,
    /// The number of cells in the group.
    length: usize,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
enum GroupKind {
    /// Numbers with no word before them, as in `1 6 -224`.
    #[default]
    Bare,
    /// Numbers after a label, as in `x = 1`. The value is the label's fingerprint.
    Labelled(u64),
    /// Numbers after a word that is not a label, as in `see page 4`.
    Prose,
    /// Two numbers in brackets, as in `(2, 6)`.
    Pair,
    /// A pair after a word on a line that is not ruled, as in `the next pixel is (2, 6)`.
    PairInProse,
    /// The operands of a sum with no result, as in `-332 + 72 + 36`.
    Sum,
}

/// A run of cells with no landmark between them.
struct Group<'a> {
    kind: GroupKind,
    /// The tokens from the group's first cell to its last.
    tokens: &'a [Token<'a>],
    /// The tokens between the previous cell and this group.
    before: &'a [Token<'a>],
    /// The part of `before` that is in the group's own field.
    label: &'a [Token<'a>],
}

/// Calls `take` with each cell of a line and its place, from left to right. The cell's `column` is
/// left at 0, for the caller to derive from the place.
pub fn for_each_cell(
    tokens: &[Token],
    line: u32,
    header: &Headings,
    mut take: impl FnMut(FileCell, Place),
) {
    let is_value = |token: &Token| is_cell(token) && token.kind != Kind::Blank;
    let Some(first_value) = tokens.iter().position(is_value) else { return };
    let is_ruled = tokens.iter().any(|token| token.kind == Kind::Bar);
    let opening = tokens[..first_value].iter().position(|token| token.word().is_some());
    let opening = opening.filter(|_| !is_ruled);
    let opening_word = opening.and_then(|index| tokens[index].word());
    let headings = header.labels(tokens);

    let pair_label = label_of_pair(&tokens[..first_value]).filter(|_| !is_ruled);
    let mut place = Place {
        first_word: opening_word.map_or(0, labels::fingerprint),
        pair_label: pair_label.map_or(0, labels::fingerprint),
        has_only_images: tokens.iter().filter(|token| is_value(token)).take(9).count() == 8
            && tokens.iter().filter(|token| token.kind == Kind::Open).count() == 4,
        is_ruled,
        ..Place::default()
    };
    // The numbers of groups seen so far in this field: first the non-pairs, then the pairs.
    let mut groups = [0, 0];
    let mut done = 0;
    while let Some(group) = next_group(tokens, done, opening, is_ruled) {
        done += group.before.len() + group.tokens.len();
        let field = group.tokens[0].field.min(WIDEST_TABLE);
        if field != place.field {
            groups = [0, 0];
        }
        let is_pair = matches!(group.kind, GroupKind::Pair | GroupKind::PairInProse);
        let count = &mut groups[usize::from(is_pair)];
        let cells = group.tokens.iter().filter(|token| is_cell(token));
        let length = cells.clone().count().min(WIDEST_TABLE);
        place = Place { field, group: WIDEST_TABLE.min(*count), kind: group.kind, length, ..place };
        *count += 1;

        let own_label = labels::before_number(group.label).filter(|_| length == 1);
        // In a table separated by spaces, a text column makes the next number look like prose, as
        // `E` does in `0 -332 E 1 6`. The header still applies to that number.
        let is_after_a_cell_of_words =
            group.kind == GroupKind::Prose && opening.is_none() && !is_ruled;
        // No header can tell apart several numbers that are under one name, as in `0,6`.
        let shares_slot =
            length > 1 && group.tokens[0].slot == group.tokens[group.tokens.len() - 1].slot;
        let is_under_header =
            (group.kind == GroupKind::Bare || is_after_a_cell_of_words) && !shares_slot;
        for (index, token) in cells.enumerate() {
            let heading = headings.iter().find(|(slot, _)| is_under_header && *slot == token.slot);
            let cell = FileCell {
                number: token.number(),
                line,
                column: 0,
                context: context(token, group.kind),
                after: if index == 0 { after(group.before) } else { After::Neighbor },
                opens_pair: is_pair && index == 0,
                label: own_label.or(heading.map(|&(_, label)| label)).filter(|_| !is_pair),
            };
            take(cell, Place { index: index.min(WIDEST_TABLE), ..place });
        }
    }
}

/// Returns the label, if `before` ends with a label and an opening bracket, as `Pixel after: (`
/// does.
fn label_of_pair<'a>(before: &[Token<'a>]) -> Option<&'a str> {
    let [name, sign, bracket] = before.last_chunk()?;
    name.word()
        .filter(|_| matches!(sign.kind, Kind::Colon | Kind::Equals) && bracket.kind == Kind::Open)
}

/// Returns the first group after the first `done` tokens. `opening` is the index of the word that
/// begins the line, if one does.
fn next_group<'a>(
    tokens: &'a [Token<'a>],
    done: usize,
    opening: Option<usize>,
    is_ruled: bool,
) -> Option<Group<'a>> {
    let start = done + tokens[done..].iter().position(is_cell)?;
    let before = &tokens[done..start];
    let in_earlier_fields = before.iter().take_while(|token| token.field < tokens[start].field);
    let label_start = done + in_earlier_fields.count();
    let label = &tokens[label_start..start];

    let is_opening = |index: usize| opening == Some(label_start + index);
    let kind = kind_of(tokens, start, label, is_opening, is_ruled);
    let tokens = &tokens[start..start + group_length(tokens, start, kind)];
    Some(Group { kind, tokens, before, label })
}

const fn is_cell(token: &Token) -> bool {
    matches!(token.kind, Kind::Number(_) | Kind::Blank | Kind::Dots | Kind::Failure)
}

/// Classifies the group that begins at `start`.
///
/// `before` holds the tokens that precede the group in its field. `is_opening` says whether an
/// index into `before` is that of the line's first word, which counts as a label even without `=`
/// or `:`.
fn kind_of(
    tokens: &[Token],
    start: usize,
    before: &[Token],
    is_opening: impl Fn(usize) -> bool,
    is_ruled: bool,
) -> GroupKind {
    let last_word = before.iter().rposition(|token| token.word().is_some());
    if opens_pair(tokens, start) {
        return if last_word.is_some() && !is_ruled {
            GroupKind::PairInProse
        } else {
            GroupKind::Pair
        };
    }
    if is_in_sum(tokens, start) {
        return GroupKind::Sum;
    }
    // The 2 in `2. Move east` only numbers a paragraph.
    if let [_, Token { kind: Kind::Other, .. }, Token { kind: Kind::Word(_), .. }, ..] = tokens
        && start == 0
    {
        return GroupKind::Prose;
    }
    let Some(word) = last_word else { return GroupKind::Bare };
    let is_assigned =
        before[word..].iter().any(|token| matches!(token.kind, Kind::Equals | Kind::Colon));
    match (is_assigned || is_opening(word), is_ruled) {
        // In a ruled table, one cell may say `p = -332` while the rest of its column has no label.
        (true, true) if labels::before_number(before) == Some(CellLabel::P) => GroupKind::Bare,
        (true, _) => GroupKind::Labelled(labels::group_fingerprint(before)),
        (false, _) => GroupKind::Prose,
    }
}

/// Counts the tokens of the group that begins at `start`, up to and including its last cell.
fn group_length(tokens: &[Token], start: usize, kind: GroupKind) -> usize {
    let mut members = 1;
    for (index, token) in tokens.iter().enumerate().skip(start + 1) {
        let is_landmark = token.field != tokens[start].field
            || token.word().is_some()
            || matches!(token.kind, Kind::Open | Kind::Close | Kind::Colon)
            || is_cell(token) && is_in_sum(tokens, index) != (kind == GroupKind::Sum);
        if is_landmark {
            break;
        }
        if is_cell(token) {
            members = index + 1 - start;
        }
    }
    members
}

/// Returns whether the token at `start` is the first of two numbers in brackets, as in `(2, 6)` or
/// `(2 6)`.
fn opens_pair(tokens: &[Token], start: usize) -> bool {
    use Kind::{Close, Comma, Number, Open};
    let Some(bracket) = start.checked_sub(1) else { return false };
    matches!(
        [0, 1, 2, 3, 4].map(|offset| kind_at(tokens, bracket + offset)),
        [Open, Number(_), Comma, Number(_), Close] | [Open, Number(_), Number(_), Close, _]
    )
}

/// Returns the kind of the token at `index`, or [`Kind::Other`] past the end of the line.
fn kind_at<'a>(tokens: &[Token<'a>], index: usize) -> Kind<'a> {
    tokens.get(index).map_or(Kind::Other, |token| token.kind)
}

/// Returns whether the token at `index` is joined to another operand, by an operator or by implied
/// multiplication.
fn is_in_sum(tokens: &[Token], index: usize) -> bool {
    let is_operator = |index| kind_at(tokens, index) == Kind::Operator;
    let is_word = |index| matches!(kind_at(tokens, index), Kind::Word(_));
    let is_number_or_bracket = |index| {
        let kind = kind_at(tokens, index);
        kind.is_quantity() || matches!(kind, Kind::Open | Kind::Close)
    };

    // `k+1` is a sum, but `East - 5` is a word, a dash and a value.
    let is_joined_to_last = index >= 2
        && is_operator(index - 1)
        && (is_number_or_bracket(index - 2) || is_word(index - 2) && !tokens[index].after_space);
    // In `5 - (1, 6)`, the dash introduces a pixel and does not subtract.
    let is_joined_to_next = is_operator(index + 1)
        && (is_number_or_bracket(index + 2) || is_word(index + 2))
        && !opens_pair(tokens, index + 3);
    let is_factor = multiplies(tokens, index + 1) || index >= 2 && multiplies(tokens, index - 1);
    is_joined_to_last || is_joined_to_next || is_factor
}

/// Returns whether the token at `open` is a bracket that implies multiplication, as in `2(36)(7)`.
fn multiplies(tokens: &[Token], open: usize) -> bool {
    let is_tight = |index: usize, kind: Kind| {
        tokens.get(index).is_some_and(|token| token.kind == kind && !token.after_space)
    };
    let before = kind_at(tokens, open - 1);
    is_tight(open, Kind::Open)
        && is_tight(open + 2, Kind::Close)
        && (before.is_quantity() || before == Kind::Close)
}

fn context(token: &Token, kind: GroupKind) -> Context {
    match kind {
        _ if token.kind == Kind::Failure => Context::Failure,
        GroupKind::Sum => Context::Sum,
        GroupKind::Prose | GroupKind::PairInProse => Context::Prose,
        GroupKind::Bare | GroupKind::Labelled(_) | GroupKind::Pair => Context::Value,
    }
}

/// Classifies the tokens `before` a cell. The word "and" is ignored, so that `1, 2 and 3` stays one
/// list.
fn after(before: &[Token]) -> After {
    if before.iter().filter_map(Token::word).any(|word| word != "and") {
        After::Word
    } else if before.iter().any(|token| token.kind == Kind::Open) {
        After::Bracket
    } else {
        After::Neighbor
    }
}
