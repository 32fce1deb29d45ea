//! Normalization of a line to plain notation: one spelling for each symbol, and no markup.
//!
//! Students hand in Markdown, LaTeX, HTML and colored terminal output. After this stage, the
//! tokenizer sees `208 < 0` for both `$208 \ge 0$` and `**208** ≥ 0`. The direction of a comparison
//! is dropped, because nothing reads it.

use std::borrow::Cow;
use std::iter::Peekable;
use std::str::Chars;

/// Sequences of characters and their replacements. They are applied in order, so a sequence must
/// come before any shorter one that it contains.
const SPELLINGS: [(&str, &str); 16] = [
    ("-->", " "),
    ("==>", " "),
    ("->", " "),
    ("=>", " "),
    (":- ", ": "),
    ("<=", "<"),
    (">=", "<"),
    ("...", "…"),
    ("**", ""),
    ("}{", "/"),
    ("&lt;", "<"),
    ("&gt;", "<"),
    ("&minus;", "-"),
    ("<td>", "|"),
    // A minus sign and an en dash in mojibake: UTF-8 that was decoded as Windows-1252.
    ("âˆ’", "-"),
    ("â€“", "-"),
];

/// The LaTeX commands that draw a figure. Their numbers are positions on the page and not pixels,
/// so a line that starts with one is ignored.
const DRAWING_COMMANDS: [&str; 6] =
    ["\\begin{picture}", "\\put", "\\multiput", "\\draw", "\\fill", "\\node"];

/// Returns `line` without markup, and with `-` for any minus sign, `|` for any column separator of
/// a drawn table, `<` for any comparison and `…` for any ellipsis.
pub fn plain(line: &str) -> Cow<'_, str> {
    if is_plain(line) {
        return line.into();
    }
    if DRAWING_COMMANDS.iter().any(|command| line.trim_start().starts_with(command)) {
        return "".into();
    }
    let mut line = line.to_owned();
    for (spelling, meaning) in SPELLINGS {
        if line.contains(spelling) {
            line = line.replace(spelling, meaning);
        }
    }
    let mut plain = String::new();
    let mut symbols = line.chars().peekable();
    while let Some(symbol) = symbols.next() {
        match symbol {
            // An ANSI escape sequence, such as a color code, runs up to the next letter.
            '\x1b' => drop(symbols.find(char::is_ascii_alphabetic)),
            '\\' => plain.push_str(latex_command(&mut symbols)),
            _ if is_invisible(symbol) => {}
            _ => plain.push(plain_symbol(symbol)),
        }
    }
    plain.into()
}

/// Returns whether `symbol` is markup, a thin space or a zero-width character, all of which are
/// dropped.
const fn is_invisible(symbol: char) -> bool {
    let is_thin_space = matches!(symbol, '\u{2009}' | '\u{202f}');
    let has_no_width = matches!(symbol, '\u{200b}'..='\u{200f}' | '\u{feff}');
    matches!(symbol, '$' | '{' | '}' | '`') || is_thin_space || has_no_width
}

/// Returns the plain equivalent of one character.
fn plain_symbol(symbol: char) -> char {
    /// The offset from an ASCII character to its full-width form, such as from `3` to `３`.
    const FULL_WIDTH: u32 = 0xfee0;
    match symbol {
        '−' | '\u{2010}'..='\u{2015}' | '﹣' | '－' => '-',
        '│' | '┃' | '║' | '┆' | '┊' | '¦' | '&' => '|',
        '>' | '≥' | '≤' | '⩾' | '⩽' => '<',
        '⋮' | '⋯' => '…',
        '×' | '·' | '⋅' | '∗' => '*',
        '≈' => '=',
        'ₖ' => 'k',
        '₊' => '+',
        '[' => '(',
        ']' => ')',
        '！'..='～' => char::from_u32(u32::from(symbol) - FULL_WIDTH).unwrap_or(symbol),
        _ => symbol,
    }
}

/// Returns `true` only if [`plain`] would leave `line` unchanged.
///
/// This is the fast path for a program's output, such as `x=1 y=6 p=-224`, which saves copying the
/// line and searching it for each of [`SPELLINGS`]. It is valid because no accepted character is
/// rewritten, and only two of those sequences consist of accepted characters alone.
fn is_plain(line: &str) -> bool {
    let is_kept = |byte: u8| byte.is_ascii_alphanumeric() || b" \t=,.;-+()|:_".contains(&byte);
    line.bytes().all(is_kept) && !line.contains("...") && !line.contains(":- ")
}

/// Consumes the LaTeX command after a backslash, and returns its plain equivalent. An unknown
/// command, such as `\hline`, becomes a space.
fn latex_command(symbols: &mut Peekable<Chars>) -> &'static str {
    let name: String = std::iter::from_fn(|| symbols.next_if(char::is_ascii_alphabetic)).collect();
    match name.as_str() {
        "cdot" | "times" => "*",
        "ge" | "geq" | "le" | "leq" | "gt" | "lt" => "<",
        "dots" | "ldots" | "cdots" | "vdots" => "…",
        "approx" => "=",
        "" => {
            // `\(` and `\)` only delimit mathematics, and `\,`, `\;` and `\!` adjust its spacing.
            symbols.next_if(|symbol| "(),;!".contains(*symbol));
            ""
        }
        _ => " ",
    }
}
