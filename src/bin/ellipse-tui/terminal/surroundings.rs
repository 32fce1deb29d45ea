//! What the environment says about the terminal: its size, its colors and its characters.
//!
//! Output to a file or a pipe never depends on any of this.

use std::env;
use std::io::{self, IsTerminal};

use ratatui::layout::Size;

use crate::style::marker::PixelMarker;

/// The largest size that the app draws at, which bounds the memory that a frame takes.
const LARGEST: Size = Size::new(1000, 500);

/// Returns the value of an environment variable, unless it is unset or empty.
fn variable(name: &str) -> Option<String> {
    let value = env::var_os(name)?;
    (!value.is_empty()).then(|| value.to_string_lossy().into_owned())
}

fn is_term(name: &str) -> bool {
    io::stdout().is_terminal() && variable("TERM").is_some_and(|term| term == name)
}

/// Whether the terminal is suckless.org's st.
#[cfg(unix)]
pub fn is_st() -> bool {
    variable("TERM").is_some_and(|term| matches!(term.split('-').next(), Some("st" | "stterm")))
}

/// Whether standard output is a terminal that takes escape sequences.
pub fn is_capable() -> bool {
    io::stdout().is_terminal() && !is_term("dumb")
}

pub fn wants_color() -> bool {
    is_capable() && variable("NO_COLOR").is_none()
}

/// Returns the size to draw at. Some containers and serial lines report a size of zero, and then
/// `COLUMNS` and `LINES` are used, or failing those 80 × 24.
pub fn size() -> Size {
    let (columns, rows) = crossterm::terminal::size().unwrap_or_default();
    let side = |reported, name, usual| {
        let stated =
            || variable(name)?.trim().parse().ok().filter(|side| (1..=1000).contains(side));
        if reported > 0 { reported } else { stated().unwrap_or(usual) }
    };
    Size::new(
        side(columns, "COLUMNS", 80).min(LARGEST.width),
        side(rows, "LINES", 24).min(LARGEST.height),
    )
}

/// Returns whether the terminal sends some arrow keys without their shift. The Linux console does
/// so with all four, and Terminal.app on macOS is reported to with up and down.
pub fn lacks_shifted_arrows() -> bool {
    is_term("linux") || variable("TERM_PROGRAM").is_some_and(|name| name == "Apple_Terminal")
}

/// Returns the finest marker that the terminal's font can show. The Linux console has no braille.
pub fn marker_for_font() -> PixelMarker {
    if is_term("linux") { PixelMarker::HalfBlock } else { PixelMarker::default() }
}

/// Returns the app's default marker: [`marker_for_font`], or ASCII if the locale rules out Unicode.
pub fn marker_for_app() -> PixelMarker {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
    let is_limited =
        io::stdout().is_terminal() && locale.is_some_and(|locale| !allows_unicode(&locale));
    if is_limited { PixelMarker::Ascii } else { marker_for_font() }
}

/// Returns `false` for `C`, `POSIX` and a locale that names a character set other than UTF-8, such
/// as `de_DE.ISO-8859-15@euro`. A locale that names no set, such as `en_IN`, is allowed.
fn allows_unicode(locale: &str) -> bool {
    let Some((_, after_dot)) = locale.split_once('.') else {
        return !matches!(locale, "C" | "POSIX");
    };
    let set = after_dot.split('@').next().unwrap_or(after_dot);
    set.eq_ignore_ascii_case("utf-8") || set.eq_ignore_ascii_case("utf8")
}

#[cfg(test)]
mod tests {
    use super::allows_unicode;

    #[test]
    fn only_a_locale_that_says_so_rules_out_unicode() {
        for locale in ["C.UTF-8", "en_US.utf8", "sr_RS.UTF-8@latin", "en_IN", "UTF-8"] {
            assert!(allows_unicode(locale), "{locale}");
        }
        for locale in ["C", "POSIX", "de_DE.ISO-8859-15@euro", "ja_JP.eucJP"] {
            assert!(!allows_unicode(locale), "{locale}");
        }
    }
}
