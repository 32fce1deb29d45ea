//! This undoes a spreadsheet's formats, as in `1 318,25`, `(405.75)` or `405.75-`.

use super::notation;

const THOUSANDS_MARKS: [char; 6] = [',', '.', ' ', '\u{a0}', '\'', '’'];

/// `text` with plain numbers in those cells, if it has any. They may be meant in another way, as
/// `1.250` or the pixel `1 100` are, so this is only a second text to try.
pub fn unformatted(text: &str) -> Option<String> {
    let mut unformatted = String::new();
    let mut has_changed = false;
    for line in text.lines().map(notation::plain) {
        let delimiters = delimiters(&line);
        let has_decimal_commas = line.contains(';');
        let mut is_quoted = false;
        let ends_cell = |symbol| {
            is_quoted ^= symbol == '"';
            !is_quoted && delimiters.contains(&symbol)
        };
        for cell in line.split_inclusive(ends_cell) {
            let value = cell.trim_end_matches(delimiters).trim().trim_matches('"');
            match plain_number(value, has_decimal_commas).filter(|number| number != value) {
                Some(number) => {
                    unformatted.push_str(&cell.replacen(value, &number, 1));
                    has_changed = true;
                }
                None => unformatted.push_str(cell),
            }
        }
        unformatted.push('\n');
    }
    has_changed.then_some(unformatted)
}

/// What parts the cells of a line in plain notation.
fn delimiters(line: &str) -> &'static [char] {
    const RULES: [char; 3] = [';', '|', '\t'];
    match line {
        _ if line.contains(RULES) => &RULES,
        _ if line.contains(',') => &[','],
        _ => &[' '],
    }
}

/// With its minus in front and no marks between its thousands, if `value` is a number.
pub fn plain_number(value: &str, has_decimal_commas: bool) -> Option<String> {
    let (sign, magnitude) = match magnitude_if_negative(value, has_decimal_commas) {
        Some(magnitude) => ("-", magnitude),
        None => ("", value),
    };
    // The last mark is the decimal one, unless just three digits follow it.
    let mark = magnitude.rfind([',', '.']).filter(|mark| magnitude.len() - mark != ".000".len());
    let (whole, fraction) = magnitude.split_at(mark.unwrap_or(magnitude.len()));

    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let groups = whole.split(THOUSANDS_MARKS);
    let has_only_digits = groups.clone().chain(fraction.get(1..)).all(is_digits);
    let is_in_threes = groups.clone().skip(1).all(|group| group.len() == 3);
    (has_only_digits && is_in_threes)
        .then(|| format!("{sign}{}{fraction}", groups.collect::<String>()))
}

/// A negative number is in brackets, or has a minus at either end.
fn magnitude_if_negative(value: &str, has_decimal_commas: bool) -> Option<&str> {
    let in_brackets = value.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    // (3,5) is a pixel, and (3,25) may be.
    let is_one_number = |inside: &&str| match inside.rsplit_once(',') {
        Some((_, last)) => has_decimal_commas || last.len() > 1,
        None => true,
    };
    in_brackets.filter(is_one_number).or(value.strip_suffix('-')).or(value.strip_prefix('-'))
}
