//! Key presses in a normalized form, and their names in scripts and in the key table.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

/// The keys that are written as a word. A key with two names is displayed with the first.
pub const NAMES: [(&str, KeyCode); 17] = [
    ("left", KeyCode::Left),
    ("down", KeyCode::Down),
    ("up", KeyCode::Up),
    ("right", KeyCode::Right),
    ("tab", KeyCode::Tab),
    ("space", KeyCode::Char(' ')),
    ("enter", KeyCode::Enter),
    ("esc", KeyCode::Esc),
    ("backspace", KeyCode::Backspace),
    ("delete", KeyCode::Delete),
    ("home", KeyCode::Home),
    ("end", KeyCode::End),
    ("pgup", KeyCode::PageUp),
    ("pgdn", KeyCode::PageDown),
    ("escape", KeyCode::Esc),
    ("pageup", KeyCode::PageUp),
    ("pagedown", KeyCode::PageDown),
];

const PREFIXES: [(KeyModifiers, &str); 3] = [
    (KeyModifiers::ALT, "alt+"),
    (KeyModifiers::CONTROL, "ctrl+"),
    (KeyModifiers::SHIFT, "shift+"),
];

/// A normalized key press.
///
/// Terminals report the same press in different ways: `L` may arrive as `L`, as shift+`L` or as
/// shift+`l`. [`Key::new`] reduces them all to one form, so that keys can be compared with `==`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Key {
    pub code: KeyCode,
    pub modifiers: KeyModifiers,
}

impl Key {
    pub const ESC: Self = Self { code: KeyCode::Esc, modifiers: KeyModifiers::NONE };

    pub fn new(code: KeyCode, modifiers: KeyModifiers) -> Self {
        let unshifted = modifiers - KeyModifiers::SHIFT;
        let (code, modifiers) = match code {
            // A line feed is reported as ctrl+j, or on Windows as ctrl+enter.
            KeyCode::Char('j') if modifiers == KeyModifiers::CONTROL => {
                (KeyCode::Enter, KeyModifiers::NONE)
            }
            KeyCode::Enter => (code, modifiers & KeyModifiers::ALT),
            KeyCode::Backspace | KeyCode::Delete | KeyCode::Esc => (code, unshifted),
            KeyCode::Char(symbol) if unshifted == KeyModifiers::CONTROL => {
                (KeyCode::Char(symbol.to_ascii_lowercase()), unshifted)
            }
            KeyCode::Char(symbol) if modifiers != unshifted => {
                (KeyCode::Char(symbol.to_ascii_uppercase()), unshifted)
            }
            KeyCode::BackTab => (KeyCode::Tab, modifiers | KeyModifiers::SHIFT),
            _ => (code, modifiers),
        };
        Self { code, modifiers }
    }

    /// Parses a key's name, such as `q`, `pgup` or `shift+left`. The name may have one prefix:
    /// `shift+`, `ctrl+` or `alt+`.
    pub fn named(name: &str) -> Option<Self> {
        let after_prefix = |&(modifier, prefix): &(KeyModifiers, &str)| {
            let (start, rest) = name.split_at_checked(prefix.len())?;
            start.eq_ignore_ascii_case(prefix).then_some((modifier, rest))
        };
        let (modifiers, name) =
            PREFIXES.iter().find_map(after_prefix).unwrap_or((KeyModifiers::NONE, name));
        let code = match name.parse::<char>() {
            Ok(character) => KeyCode::Char(character),
            Err(_) => NAMES.iter().find(|(known, _)| name.eq_ignore_ascii_case(known))?.1,
        };
        Some(Self::new(code, modifiers))
    }

    /// Returns this key without alt, if the press may really have been esc followed by that key.
    ///
    /// A terminal sends alt+`q` as an ESC byte and then `q`, which is also what it sends for a
    /// quick esc and then `q`.
    pub fn after_esc(self) -> Option<Self> {
        let has_alt = self.modifiers.contains(KeyModifiers::ALT);
        (has_alt && self.code != KeyCode::Null)
            .then(|| Self::new(self.code, self.modifiers - KeyModifiers::ALT))
    }

    pub const fn event(self) -> KeyEvent {
        KeyEvent::new(self.code, self.modifiers)
    }
}

/// Writes the key's name in the form that [`Key::named`] parses.
impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (modifier, prefix) in PREFIXES {
            if self.modifiers.contains(modifier) {
                f.write_str(prefix)?;
            }
        }
        match NAMES.iter().find(|&&(_, code)| code == self.code) {
            Some((name, _)) => f.write_str(name),
            None => self.code.fmt(f),
        }
    }
}
