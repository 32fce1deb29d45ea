//! Conversion of a number in a spreadsheet's format, such as `1 318,25`, `(405.75)` or `405.75-`, to
//! a plain one.

const THOUSANDS_MARKS: [char; 6] = [',', '.', ' ', '\u{a0}', '\'', '’'];

/// Rewrites `value` with a leading minus sign and no thousands separators, so that `(1 318,25)`
/// becomes `-1318,25`. The decimal mark is kept. Returns `None` if `value` is not a number.
pub fn plain_number(value: &str, has_decimal_commas: bool) -> Option<String> {
    let (sign, magnitude) = match magnitude_if_negative(value, has_decimal_commas) {
        Some(magnitude) => ("-", magnitude),
        None => ("", value),
    };
    // The last comma or point is the decimal mark, unless exactly three digits follow, as in
    // `1,318`.
    let mark = magnitude.rfind([',', '.']).filter(|mark| magnitude.len() - mark != ".000".len());
    let (whole, fraction) = magnitude.split_at(mark.unwrap_or(magnitude.len()));

    let groups = whole.split(THOUSANDS_MARKS);
    let has_only_digits = groups.clone().chain(fraction.get(1..)).all(is_digits);
    let is_in_threes = groups.clone().skip(1).all(|group| group.len() == 3);
    (has_only_digits && is_in_threes)
        .then(|| format!("{sign}{}{fraction}", groups.collect::<String>()))
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Returns `value` without its sign if it is written as negative: `-405`, `405-`, or `(405)` as in
/// accounting.
fn magnitude_if_negative(value: &str, has_decimal_commas: bool) -> Option<&str> {
    let in_brackets = value.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    // `(3,5)` is a pixel, unless the line uses decimal commas. `(3,25)` may be either a pixel or a
    // number, so it is tried as a number here.
    let is_one_number = |inside: &&str| match inside.rsplit_once(',') {
        Some((_, last)) => has_decimal_commas || last.len() > 1,
        None => true,
    };
    in_brackets.filter(is_one_number).or(value.strip_suffix('-')).or(value.strip_prefix('-'))
}
