//! A key press has one form here, however the terminal reported it, and a name that scripts can
//! use.

use std::fmt;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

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

/// Terminals report some presses in several ways. This is one way for each.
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

    /// A character or a name, perhaps after `shift+`, `ctrl+` or `alt+`.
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

    /// A terminal sends alt as an ESC before the key. So this may have been esc, and then the key
    /// that is returned.
    pub fn after_esc(self) -> Option<Self> {
        let has_alt = self.modifiers.contains(KeyModifiers::ALT);
        (has_alt && self.code != KeyCode::Null)
            .then(|| Self::new(self.code, self.modifiers - KeyModifiers::ALT))
    }

    pub const fn event(self) -> KeyEvent {
        KeyEvent::new(self.code, self.modifiers)
    }
}

/// The name that [`Key::named`] reads.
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
