//! Text utilities for a terminal: wrapping, escaping, ANSI styles, subscripts and ASCII fallbacks.

use std::fmt;

use clap::ValueEnum;
use crossterm::Command;
use crossterm::style::{ResetColor, SetAttributes, SetBackgroundColor, SetForegroundColor};
use ellipse_tui::Window;
use ratatui::backend::IntoCrossterm;
use ratatui::style::Style;
use ratatui::text::Span;

/// Formats a window as its lower left and upper right corners, as in `0, 0, 40, 20`.
pub fn corners(window: Window) -> String {
    format!("{}, {}, {}, {}", window.left(), window.bottom(), window.right(), window.top())
}

/// Formats a window as the value of `--window`, as in `0,0,40,20`.
pub fn as_argument(window: Window) -> String {
    corners(window).replace(' ', "")
}

/// Returns the display width of `text`, in cells.
pub fn width(text: &str) -> usize {
    Span::raw(text).width()
}

/// Breaks `text` into lines of at most `limit` cells: at spaces, or inside a word that is longer.
pub fn wrap(text: &str, limit: usize) -> Vec<&str> {
    let mut lines = Vec::new();
    let mut rest = text;
    while let Some(index) = line_break(rest, limit) {
        let (line, after) = rest.split_at(index);
        lines.push(line.trim_end());
        rest = after.trim_start();
    }
    lines.push(rest);
    lines
}

/// Returns the byte index at which to end the first line. Returns `None` if all of `text` fits, or
/// if not even its first character does.
fn line_break(text: &str, limit: usize) -> Option<usize> {
    if width(text) <= limit {
        return None;
    }
    let ends = text.char_indices().map(|(index, symbol)| index + symbol.len_utf8());
    let last_end = ends.take_while(|&end| width(&text[..end]) <= limit).last()?;
    if text[last_end..].starts_with(' ') {
        return Some(last_end);
    }
    let space = text[..last_end].rfind(' ').filter(|&index| index > 0);
    Some(space.unwrap_or(last_end))
}

/// Returns the name of `value` on the command line, such as `half-block`.
pub fn name_of(value: &impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().into()).unwrap_or_default()
}

/// Makes the user's text safe to quote in a message.
///
/// Long text is truncated. Control characters, which a terminal would obey, are escaped, and so are
/// Unicode's bidirectional controls, which would reorder the message.
pub fn quotable(text: &str) -> String {
    const LONGEST: usize = 200;
    let mut quoted = String::new();
    for symbol in text.chars().take(LONGEST) {
        let reorders_text = matches!(symbol, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if symbol.is_control() || reorders_text {
            quoted.extend(symbol.escape_debug());
        } else {
            quoted.push(symbol);
        }
    }
    if text.chars().nth(LONGEST).is_some() {
        quoted.push_str("...");
    }
    quoted
}

/// Wraps `text` in the ANSI escape sequences for `style`, on every system, including Windows.
pub fn styled(style: Style, text: &str) -> String {
    if style == Style::new() {
        return text.into();
    }
    let mut ansi = String::new();
    write_styled(style, text, &mut ansi).map_or_else(|_| text.into(), |()| ansi)
}

/// Appends the styled text to `ansi`. The colors and the attributes are set by separate commands,
/// because crossterm's combined `SetStyle` may call the Windows console API instead.
fn write_styled(style: Style, text: &str, ansi: &mut String) -> fmt::Result {
    let style = style.into_crossterm();
    if let Some(color) = style.background_color {
        SetBackgroundColor(color).write_ansi(ansi)?;
    }
    if let Some(color) = style.foreground_color {
        SetForegroundColor(color).write_ansi(ansi)?;
    }
    SetAttributes(style.attributes).write_ansi(ansi)?;
    ansi.push_str(text);
    ResetColor.write_ansi(ansi)
}

/// Each subscript character that the formulas use, with its ordinary form.
const SUBSCRIPTS: [(char, char); 12] = [
    ('₀', '0'),
    ('₁', '1'),
    ('₂', '2'),
    ('₃', '3'),
    ('₄', '4'),
    ('₅', '5'),
    ('₆', '6'),
    ('₇', '7'),
    ('₈', '8'),
    ('₉', '9'),
    ('ₖ', 'k'),
    ('₊', '+'),
];

/// Formats `number` in subscript digits, as in `₁₂`.
pub fn subscript(number: u32) -> String {
    let lowered = |digit| SUBSCRIPTS.iter().find(|(_, plain)| *plain == digit);
    number.to_string().chars().filter_map(lowered).map(|(low, _)| low).collect()
}

/// Replaces each run of subscript characters in `text` with the result of `spell`, which receives
/// the run in ordinary characters. For `xₖ₊₁`, it receives `k+1`.
pub fn with_subscripts(text: &str, spell: impl Fn(&str) -> String) -> String {
    let raised = |symbol| SUBSCRIPTS.iter().find(|(low, _)| *low == symbol).map(|pair| pair.1);
    let symbols: Vec<_> = text.chars().collect();
    let runs = symbols.chunk_by(|&one, &next| raised(one).is_some() == raised(next).is_some());
    let respell = |run: &[char]| match run.iter().copied().map(raised).collect::<Option<String>>() {
        Some(index) => spell(&index),
        None => run.iter().collect(),
    };
    runs.map(respell).collect()
}

/// The characters that a screen may use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Alphabet {
    Unicode,
    Ascii,
}

impl Alphabet {
    /// Converts `text` to this alphabet. In ASCII, `x₁₂` is `x_12` and `xₖ₊₁` is `x_(k+1)`.
    pub fn spell(self, text: &str) -> String {
        if self == Self::Unicode {
            return text.into();
        }
        let text = with_subscripts(text, |index| {
            if index.contains('+') { format!("_({index})") } else { format!("_{index}") }
        });
        let mut spelled = String::new();
        for symbol in text.chars() {
            match symbol {
                '→' => spelled.push_str("->"),
                '≥' => spelled.push_str(">="),
                '≤' => spelled.push_str("<="),
                '²' => spelled.push_str("^2"),
                '½' => spelled.push_str("1/2"),
                '…' => spelled.push_str("..."),
                '·' => spelled.push('*'),
                '°' => spelled.push_str(" deg"),
                '±' => spelled.push_str("+/-"),
                _ => spelled.push(ascii_glyph(symbol)),
            }
        }
        spelled
    }
}

/// Returns the ASCII character that stands in for `glyph`, or `?` if there is none.
pub const fn ascii_glyph(glyph: char) -> char {
    match glyph {
        _ if glyph.is_ascii() => glyph,
        '─' => '-',
        '━' => '=',
        '•' => '*',
        '│' => '|',
        '┌'..='╬' => '+',
        '█' | '■' => '#',
        '▒' | '●' => '@',
        '·' => '.',
        '░' => ',',
        '□' => ':',
        '◇' => 's',
        '✓' => 'O',
        '◆' => 'f',
        '○' => 'o',
        '×' => 'x',
        '≈' => '~',
        '▸' | '►' => '>',
        '◄' => '<',
        '▼' => 'v',
        '▲' => '^',
        _ => '?',
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wrapping_prefers_spaces_and_drops_nothing() {
        assert_eq!(wrap("504 ≥ 384 is so", 9), ["504 ≥ 384", "is so"]);
        assert_eq!(wrap("P = 1234567890", 6), ["P =", "123456", "7890"]);
        assert_eq!(wrap("楕円楕", 5), ["楕円", "楕"]);
        assert_eq!(wrap("no room", 0), ["no room"]);
    }
}
