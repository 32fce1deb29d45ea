//! The key that each character or sequence stands for.

use std::ops::RangeInclusive;

use crossterm::event::{KeyCode, KeyModifiers};

use super::sequence::Sequence;
use crate::app::key::Key;

/// kitty gives each key that has no character a code in this private-use area.
const PRIVATE_USE: RangeInclusive<u32> = 0xE000..=0xF8FF;
/// The first of kitty's codes for the keypad. The codes run on through the two tables below.
const KITTY_KEYPAD: u32 = 57399;
const KITTY_KEYPAD_CHARACTERS: &[u8] = b"0123456789./*-+\r=,";
const KITTY_KEYPAD_KEYS: [KeyCode; 10] = {
    use KeyCode::{Delete, Down, End, Home, Left, Null, PageDown, PageUp, Right, Up};
    [Left, Right, Up, Down, PageUp, PageDown, Home, End, Null, Delete]
};

/// Returns the key that `sequence` stands for, with `held` added to its modifiers. Returns `None`
/// for a key release, a terminal's reply and an unknown sequence.
///
/// Every function key is [`KeyCode::Null`], since the app has a use for none of them.
pub fn look_up(sequence: Sequence, held: KeyModifiers) -> Option<Key> {
    let (code, modifiers) = match sequence {
        Sequence::Character(symbol) => character(symbol),
        Sequence::Csi { parameters, last } => csi(&Parameters::parse(parameters)?, last)?,
        Sequence::Ss3 { parameters, last } => ss3(&Parameters::parse(parameters)?, last)?,
        Sequence::Ignored => return None,
    };
    Some(Key::new(code, modifiers | held))
}

type Press = (KeyCode, KeyModifiers);

/// Numbers that `;` separates, each of which may have sub-parameters after `:`. Any may be left out.
struct Parameters(Vec<Vec<Option<u32>>>);

impl Parameters {
    /// Returns `None` if there is anything else, such as the `?` that marks a terminal's reply.
    fn parse(bytes: &[u8]) -> Option<Self> {
        let number =
            |text: &str| if text.is_empty() { Some(None) } else { text.parse().ok().map(Some) };
        let parameter = |text: &str| text.split(':').map(number).collect();
        str::from_utf8(bytes).ok()?.split(';').map(parameter).collect::<Option<_>>().map(Self)
    }

    fn get(&self, index: usize, sub_index: usize) -> Option<u32> {
        *self.0.get(index)?.get(sub_index)?
    }

    /// Reads the parameter at `index` as modifiers, which xterm encodes as a bit mask plus one: 2 is
    /// shift, and 5 is ctrl. Returns `None` for a key release, or if super, hyper or meta is held.
    fn modifiers(&self, index: usize) -> Option<KeyModifiers> {
        const SUPER_HYPER_OR_META: u32 = 8 | 16 | 32;
        const RELEASE: u32 = 3;
        let bits = self.get(index, 0).unwrap_or(1).saturating_sub(1);
        let mut held = KeyModifiers::NONE;
        held.set(KeyModifiers::SHIFT, bits & 1 != 0);
        held.set(KeyModifiers::ALT, bits & 2 != 0);
        held.set(KeyModifiers::CONTROL, bits & 4 != 0);
        (bits & SUPER_HYPER_OR_META == 0 && self.get(index, 1) != Some(RELEASE)).then_some(held)
    }
}

/// Returns the key that sends `symbol`. A control character is ctrl with a letter: 0x03 is ctrl+c.
fn character(symbol: char) -> Press {
    let code = match symbol {
        '\r' | '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        '\x1b' => KeyCode::Esc,
        '\x7f' => KeyCode::Backspace,
        '\0'..' ' => return (KeyCode::Char((symbol as u8 + b'@').into()), KeyModifiers::CONTROL),
        _ => KeyCode::Char(symbol),
    };
    (code, KeyModifiers::NONE)
}

fn csi(parameters: &Parameters, last: u8) -> Option<Press> {
    let held = parameters.modifiers(1)?;
    Some(match (parameters.get(0, 0), last) {
        // kitty's form may add the shifted character, and the key's place in a US layout.
        (Some(code), b'u') => {
            let shifted = parameters.get(0, 1).filter(|_| held == KeyModifiers::SHIFT);
            let in_us_layout = parameters.get(0, 2).filter(|_| held == KeyModifiers::CONTROL);
            (by_code(shifted.or(in_us_layout).unwrap_or(code))?, held)
        }
        // xterm's modifyOtherKeys.
        (Some(27), b'~') => (by_code(parameters.get(2, 0)?)?, held),
        (Some(number), b'~') => (numbered(number)?, held),
        // rxvt puts the modifiers into the final byte.
        (Some(number), b'$') => (numbered(number)?, KeyModifiers::SHIFT),
        (Some(number), b'^') => (numbered(number)?, KeyModifiers::CONTROL),
        (Some(number), b'@') => (numbered(number)?, KeyModifiers::CONTROL | KeyModifiers::SHIFT),
        (None, b'a'..=b'd') => (lettered(last.to_ascii_uppercase())?, KeyModifiers::SHIFT),
        // st sends the commands that would delete a character and a line.
        (None, b'P') => (KeyCode::Delete, held),
        (None, b'M') => (KeyCode::Delete, KeyModifiers::CONTROL),
        (None | Some(1), _) => (lettered(last)?, held),
        _ => return None,
    })
}

fn ss3(parameters: &Parameters, last: u8) -> Option<Press> {
    // The modifiers are the last parameter: `ESC O 5 C` and `ESC O 1;5 C` are both ctrl+right.
    let held = parameters.modifiers(parameters.0.len() - 1)?;
    Some(match last {
        b'a'..=b'd' => (lettered(last.to_ascii_uppercase())?, KeyModifiers::CONTROL),
        // The application keypad adds 64 to each key's character.
        b'M' | b'j'..=b'y' => (character((last - 64).into()).0, held),
        b'X' => (KeyCode::Char('='), held),
        b'P'..=b'S' if !held.is_empty() => return None,
        _ => (lettered(last)?, held),
    })
}

const fn lettered(last: u8) -> Option<KeyCode> {
    Some(match last {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'H' => KeyCode::Home,
        b'F' => KeyCode::End,
        b'Z' => KeyCode::BackTab,
        b'P'..=b'S' => KeyCode::Null,
        _ => return None,
    })
}

const fn numbered(number: u32) -> Option<KeyCode> {
    Some(match number {
        1 | 7 => KeyCode::Home,
        4 | 8 => KeyCode::End,
        3 => KeyCode::Delete,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        2 | 11..=34 => KeyCode::Null,
        _ => return None,
    })
}

/// Returns the key that kitty's protocol or `modifyOtherKeys` names by a Unicode code point.
fn by_code(code: u32) -> Option<KeyCode> {
    if PRIVATE_USE.contains(&code) {
        let index = usize::try_from(code.checked_sub(KITTY_KEYPAD)?).ok()?;
        return match KITTY_KEYPAD_CHARACTERS.get(index) {
            Some(&symbol) => Some(character(symbol.into()).0),
            None => KITTY_KEYPAD_KEYS.get(index - KITTY_KEYPAD_CHARACTERS.len()).copied(),
        };
    }
    match character(char::from_u32(code)?) {
        (code, KeyModifiers::NONE) => Some(code),
        // xterm's code for backspace is that of ctrl+h.
        (KeyCode::Char('H'), _) => Some(KeyCode::Backspace),
        _ => None,
    }
}
