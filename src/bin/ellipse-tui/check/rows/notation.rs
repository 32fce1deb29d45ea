//! This gives each symbol one spelling, and takes the markup away.

use std::borrow::Cow;
use std::iter::Peekable;
use std::str::Chars;

/// Longer spellings come before those that they contain.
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
    // A minus and an en dash, from UTF-8 that was once opened as Windows-1252.
    ("âˆ’", "-"),
    ("â€“", "-"),
];

/// The LaTeX commands that draw a figure. Their numbers are places on the page, and not pixels.
const DRAWING_COMMANDS: [&str; 6] =
    ["\\begin{picture}", "\\put", "\\multiput", "\\draw", "\\fill", "\\node"];

/// `line` with `-` for any minus, `|` for any rule, `<` for any comparison and `…` for any dots.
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
            // A terminal's color code ends with a letter.
            '\x1b' => drop(symbols.find(char::is_ascii_alphabetic)),
            '\\' => plain.push_str(latex_command(&mut symbols)),
            _ if is_invisible(symbol) => {}
            _ => plain.push(plain_symbol(symbol)),
        }
    }
    plain.into()
}

/// Whether it is markup, or has no width.
const fn is_invisible(symbol: char) -> bool {
    let is_thin_space = matches!(symbol, '\u{2009}' | '\u{202f}');
    let has_no_width = matches!(symbol, '\u{200b}'..='\u{200f}' | '\u{feff}');
    matches!(symbol, '$' | '{' | '}' | '`') || is_thin_space || has_no_width
}

fn plain_symbol(symbol: char) -> char {
    /// How far the full-width forms are from ASCII.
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

/// Most of a program's output needs no change, and a long file is read much faster for asking.
fn is_plain(line: &str) -> bool {
    let is_kept = |byte: u8| byte.is_ascii_alphanumeric() || b" \t=,.;-+()|:_".contains(&byte);
    line.bytes().all(is_kept) && !line.contains("...") && !line.contains(":- ")
}

/// What the command after a backslash stands for.
fn latex_command(symbols: &mut Peekable<Chars>) -> &'static str {
    let name: String = std::iter::from_fn(|| symbols.next_if(char::is_ascii_alphabetic)).collect();
    match name.as_str() {
        "cdot" | "times" => "*",
        "ge" | "geq" | "le" | "leq" | "gt" | "lt" => "<",
        "dots" | "ldots" | "cdots" | "vdots" => "…",
        "approx" => "=",
        "" => {
            // \( and \) only fence mathematics, and \, is a thin space.
            symbols.next_if(|symbol| "(),;!".contains(*symbol));
            ""
        }
        _ => " ",
    }
}
