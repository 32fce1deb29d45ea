//! This finds a line's cells, and the place of each.
//!
//! Two cells are in one column if they have the same place. A place is counted from the nearest
//! landmark: a rule or a comma, a label, or a pair of brackets. So a blank or a remark in one part
//! of a line leaves the other parts in their columns.

use super::labels::{self, Header, Label};
use super::tokens::{Kind, Token};
use super::{After, Context, FileCell, WIDEST_TABLE};

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place {
    /// The word that begins the line, which tells a remark from a row. In a ruled table a word is a
    /// cell's value, and is left out.
    first_word: u64,
    is_ruled: bool,
    /// How many rules or commas come before it.
    field: usize,
    /// How many groups come before its own in the field. Pairs and other groups count apart.
    group: usize,
    kind: GroupKind,
    /// Its index in its group, and the group's length.
    index: usize,
    length: usize,
}

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, Hash)]
enum GroupKind {
    #[default]
    Bare,
    Labelled(u64),
    Prose,
    Pair,
    PairInProse,
    Sum,
}

/// The cells that follow each other with no landmark between them.
struct Group<'a> {
    kind: GroupKind,
    /// From its first cell to its last.
    tokens: &'a [Token<'a>],
    /// The tokens since the cell before it, and those of them that are in its own field.
    before: &'a [Token<'a>],
    label: &'a [Token<'a>],
}

/// Hands over each cell of a line. Its column is left for the caller to find from its place.
pub fn for_each_cell(
    tokens: &[Token],
    line: u32,
    header: &Header,
    mut take: impl FnMut(FileCell, Place),
) {
    let is_value = |token: &Token| is_cell(token) && token.kind != Kind::Blank;
    let Some(first_value) = tokens.iter().position(is_value) else { return };
    let is_ruled = tokens.iter().any(|token| token.kind == Kind::Bar);
    let opening = tokens[..first_value].iter().position(|token| token.word().is_some());
    let opening = opening.filter(|_| !is_ruled);
    let opening_word = opening.and_then(|index| tokens[index].word());
    let headings = header.labels(tokens);

    let mut place = Place {
        first_word: opening_word.map_or(0, labels::fingerprint),
        is_ruled,
        ..Place::default()
    };
    // How many groups the field has had: those that are no pairs, and those that are.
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
        // A word in one column of a table of spaces makes the next number seem to be in prose.
        let is_after_a_cell_of_words =
            group.kind == GroupKind::Prose && opening.is_none() && !is_ruled;
        let is_under_header = group.kind == GroupKind::Bare || is_after_a_cell_of_words;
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

/// The first group after the tokens that are `done`. The line begins with a word at `opening`.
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

/// The kind of the group that begins at `start`, after the tokens `before` it in its field.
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
    let Some(word) = last_word else { return GroupKind::Bare };
    let is_assigned =
        before[word..].iter().any(|token| matches!(token.kind, Kind::Equals | Kind::Colon));
    match (is_assigned || is_opening(word), is_ruled) {
        // A cell may say `p = -332` where the others in its column only give a sum.
        (true, true) if labels::before_number(before) == Some(Label::P) => GroupKind::Bare,
        (true, _) => GroupKind::Labelled(labels::group_fingerprint(before)),
        (false, _) => GroupKind::Prose,
    }
}

/// How many tokens the group that begins at `start` has, up to its last cell.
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

/// Whether the token at `start` is the first of two numbers in brackets, with a comma or without.
fn opens_pair(tokens: &[Token], start: usize) -> bool {
    use Kind::{Close, Comma, Number, Open};
    let Some(bracket) = start.checked_sub(1) else { return false };
    matches!(
        [0, 1, 2, 3, 4].map(|offset| kind_at(tokens, bracket + offset)),
        [Open, Number(_), Comma, Number(_), Close] | [Open, Number(_), Number(_), Close, _]
    )
}

/// Beyond the line's end, it is nothing in particular.
fn kind_at<'a>(tokens: &[Token<'a>], index: usize) -> Kind<'a> {
    tokens.get(index).map_or(Kind::Other, |token| token.kind)
}

/// Whether an operator joins the token at `index` to another operand.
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
    // In `5 - (1, 6)`, the dash leads to a pixel.
    let is_joined_to_next = is_operator(index + 1)
        && (is_number_or_bracket(index + 2) || is_word(index + 2))
        && !opens_pair(tokens, index + 3);
    let is_factor = multiplies(tokens, index + 1) || index >= 2 && multiplies(tokens, index - 1);
    is_joined_to_last || is_joined_to_next || is_factor
}

/// Whether a bracket opens at `open` that multiplies what is before it, as in `2(36)(7)`.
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

/// The "and" before a list's last item does not end the list.
fn after(before: &[Token]) -> After {
    if before.iter().filter_map(Token::word).any(|word| word != "and") {
        After::Word
    } else if before.iter().any(|token| token.kind == Kind::Open) {
        After::Bracket
    } else {
        After::Neighbor
    }
}
