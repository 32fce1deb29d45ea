//! A file's text with each cell that has a [spreadsheet's format](spreadsheet) made a plain number.

use crate::marking::written::notation;
use crate::marking::written::spreadsheet::{self, is_digits};

/// Returns `text` with every formatted cell rewritten as a plain number, or `None` if no cell
/// changes.
///
/// The rewriting may be wrong: `1.250` may mean 1.25, and `1 100` may be a pixel. So the result is
/// only an alternative, to be tried after the original text.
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
            let number =
                (!is_digits(value)).then(|| spreadsheet::plain_number(value, has_decimal_commas));
            match number.flatten().filter(|number| number != value) {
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

/// Returns the characters that separate the cells of `line`, which is in plain notation.
fn delimiters(line: &str) -> &'static [char] {
    const RULES: [char; 3] = [';', '|', '\t'];
    match line {
        _ if line.contains(RULES) => &RULES,
        _ if line.contains(',') => &[','],
        _ => &[' '],
    }
}
