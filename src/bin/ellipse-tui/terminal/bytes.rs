//! This turns the bytes that a Unix terminal sends into what the user did.
//!
//! Bytes arrive in pieces that may end anywhere, even right after the ESC that begins a sequence.
//! So a [`Decoder`] keeps what is unfinished, and says how long to wait for the rest. crossterm's
//! own reader does not wait, and would take the rest for typing.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyModifiers};
use ratatui::layout::Position;

use crate::app::event::{Event, Gesture};
use crate::app::key::Key;

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// An old mouse report has a byte for each number, which is this much more than it.
const OLD_OFFSET: i32 = 32;

/// After this long, an ESC was the key. It is too short to notice, and longer than a link's jitter.
const WAIT_AFTER_ESC: Duration = Duration::from_millis(50);
/// Nobody types half a sequence, so there is no hurry to give up on one.
const WAIT_IN_SEQUENCE: Duration = Duration::from_secs(2);
/// No prompt takes this much, so the rest of a paste need not be kept.
const LONGEST_PASTE: usize = 1 << 16;

#[derive(Debug, Default)]
pub struct Decoder {
    unfinished: Vec<u8>,
}

/// How many bytes were one thing, and the event that it is, if the app has any use for it.
type Decoded = (usize, Option<Event>);

impl Decoder {
    /// The events that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        self.unfinished.extend(bytes);
        let mut events = Vec::new();
        let mut start = 0;
        while let Some((length, event)) = decode(&self.unfinished[start..]) {
            start += length;
            events.extend(event);
        }
        self.unfinished.drain(..start);

        // The last bytes are kept, since they may be the first of the paste's end.
        let tail = self.unfinished.len().saturating_sub(PASTE_END.len());
        if tail > LONGEST_PASTE {
            self.unfinished.drain(LONGEST_PASTE..tail);
        }
        events
    }

    /// How long to wait for more before [giving up](Self::give_up), if something is unfinished.
    pub fn patience(&self) -> Option<Duration> {
        match self.unfinished[..] {
            [] => None,
            [ESC] | [ESC, b'O'] => Some(WAIT_AFTER_ESC),
            // This may be esc and the [ key, but a sequence is far more likely.
            [ESC, b'['] => Some(4 * WAIT_AFTER_ESC),
            _ => Some(WAIT_IN_SEQUENCE),
        }
    }

    /// Takes what is unfinished for all that there is.
    pub fn give_up(&mut self) -> Option<Event> {
        match std::mem::take(&mut self.unfinished)[..] {
            [ESC] => Some(key(KeyCode::Esc, KeyModifiers::NONE)),
            [ESC, letter] => Some(key(KeyCode::Char(letter.into()), KeyModifiers::ALT)),
            ref bytes => bytes.strip_prefix(PASTE_START).map(paste),
        }
    }
}

/// The first thing in `bytes`, or `None` if it is not all there yet.
fn decode(bytes: &[u8]) -> Option<Decoded> {
    if let Some(text) = bytes.strip_prefix(PASTE_START) {
        let end = text.windows(PASTE_END.len()).position(|window| window == PASTE_END)?;
        return Some((PASTE_START.len() + end + PASTE_END.len(), Some(paste(&text[..end]))));
    }
    match bytes {
        [] | [ESC] => None,
        [ESC, ESC, ..] => Some((1, Some(key(KeyCode::Esc, KeyModifiers::NONE)))),
        [ESC, b'[', b'M', rest @ ..] => {
            let [button, column, row] = *rest.first_chunk()?;
            // Beyond column or row 223, xterm sends 0.
            let place = |byte: u8| if byte == 0 { 224 } else { i32::from(byte) - OLD_OFFSET };
            Some((6, mouse(i32::from(button) - OLD_OFFSET, place(column), place(row), false)))
        }
        // The Linux console's first function keys.
        [ESC, b'[', b'[', rest @ ..] => rest.first().map(|_| (4, None)),
        [ESC, b'[', rest @ ..] => {
            // In rxvt, `$` ends a sequence too.
            let is_parameter = |byte: &u8| (b' '..=b'?').contains(byte) && *byte != b'$';
            let end = rest.iter().position(|byte| !is_parameter(byte))?;
            if rest[end].is_ascii_control() {
                // It was cut short, and something else begins here.
                return Some((2 + end, None));
            }
            Some((3 + end, sequence(&rest[..end], rest[end])))
        }
        [ESC, b'O', rest @ ..] => Some((3, sequence(b"", *rest.first()?))),
        [ESC, rest @ ..] => {
            let (length, event) = character(rest, KeyModifiers::ALT)?;
            Some((1 + length, event))
        }
        _ => character(bytes, KeyModifiers::NONE),
    }
}

/// A key that is one character of UTF-8. Ctrl clears the high bits of a letter.
fn character(bytes: &[u8], held: KeyModifiers) -> Option<Decoded> {
    let with_ctrl = |symbol: u8| key(KeyCode::Char(symbol.into()), held | KeyModifiers::CONTROL);
    let event = match bytes[0] {
        b'\r' | b'\n' => key(KeyCode::Enter, held),
        b'\t' => key(KeyCode::Tab, held),
        0x7f => key(KeyCode::Backspace, held),
        control @ 0..b' ' => with_ctrl(control + b'@'),
        _ => {
            let start = &bytes[..bytes.len().min(4)];
            let Some(symbol) = start.utf8_chunks().next()?.valid().chars().next() else {
                let invalid = str::from_utf8(start).err()?.error_len()?;
                return Some((invalid, None));
            };
            return Some((symbol.len_utf8(), Some(key(KeyCode::Char(symbol), held))));
        }
    };
    Some((1, Some(event)))
}

/// What `ESC [`, these `parameters` and a `last` byte report.
fn sequence(parameters: &[u8], last: u8) -> Option<Event> {
    let parameters = str::from_utf8(parameters).ok()?;
    let sgr = parameters.strip_prefix('<');
    let numbers = sgr.unwrap_or(parameters).split(';');
    let numbers: Vec<i32> = numbers.map_while(|number| number.parse().ok()).collect();

    match (last, &numbers[..]) {
        (b'M' | b'm', &[button, column, row]) => {
            // urxvt's form adds to the button, as the old one does.
            let button = if sgr.is_some() { button } else { button.saturating_sub(OLD_OFFSET) };
            mouse(button, column, row, last == b'm')
        }
        // This is a terminal's answer about itself, and no arrow.
        (b'C' | b'c', _) if parameters.starts_with(['?', '>']) => None,
        _ => Some(key(key_code(last, &numbers)?, held_keys(last, &numbers))),
    }
}

fn key_code(last: u8, numbers: &[i32]) -> Option<KeyCode> {
    Some(match (last, numbers) {
        (b'A' | b'a', _) => KeyCode::Up,
        (b'B' | b'b', _) => KeyCode::Down,
        (b'C' | b'c', _) => KeyCode::Right,
        (b'D' | b'd', _) => KeyCode::Left,
        (b'H', _) | (b'~', [1 | 7, ..]) => KeyCode::Home,
        (b'F', _) | (b'~', [4 | 8, ..]) => KeyCode::End,
        (b'Z', _) => KeyCode::BackTab,
        (b'M', []) => KeyCode::Enter,
        // Any key by its character, as a terminal may be set up to send it with shift or ctrl.
        (b'u', &[symbol, ..]) => match char::from_u32(symbol.try_into().ok()?)? {
            '\r' => KeyCode::Enter,
            '\t' => KeyCode::Tab,
            '\x1b' => KeyCode::Esc,
            '\x7f' => KeyCode::Backspace,
            symbol => KeyCode::Char(symbol),
        },
        (b'~', [3, ..]) => KeyCode::Delete,
        (b'~', [5, ..]) => KeyCode::PageUp,
        (b'~', [6, ..]) => KeyCode::PageDown,
        // The keys that the app has no use for are all one to it.
        (b'P'..=b'S', _) | (b'~', [..=34, ..]) => KeyCode::Null,
        _ => return None,
    })
}

fn held_keys(last: u8, numbers: &[i32]) -> KeyModifiers {
    let Some(second) = numbers.get(1) else {
        // rxvt sends a shifted arrow as a small letter.
        let is_shifted = (b'a'..=b'd').contains(&last);
        return if is_shifted { KeyModifiers::SHIFT } else { KeyModifiers::NONE };
    };
    // Others send one more than a sum of bits.
    let bits = second.saturating_sub(1);
    let mut held = KeyModifiers::NONE;
    held.set(KeyModifiers::SHIFT, bits & 1 != 0);
    held.set(KeyModifiers::ALT, bits & 2 != 0);
    held.set(KeyModifiers::CONTROL, bits & 4 != 0);
    held
}

/// Columns and rows count from 1. Outside the window, urxvt reports 0 or less.
fn mouse(code: i32, column: i32, row: i32, is_release: bool) -> Option<Event> {
    const HELD_KEYS: i32 = 4 | 8 | CTRL;
    const CTRL: i32 = 16;
    const LEFT: i32 = 0;
    const NO_BUTTON: i32 = 3;
    const MOVED_WITH_LEFT: i32 = 32;
    const WHEEL_UP: i32 = 64;
    const WHEEL_DOWN: i32 = 65;

    let gesture = match code & !HELD_KEYS {
        LEFT if is_release => Gesture::Release,
        NO_BUTTON => Gesture::Release,
        LEFT => Gesture::Press,
        MOVED_WITH_LEFT if code & CTRL != 0 => Gesture::DragInProportion,
        MOVED_WITH_LEFT => Gesture::Drag,
        WHEEL_UP | WHEEL_DOWN if is_release => return None,
        WHEEL_UP => Gesture::WheelUp,
        WHEEL_DOWN => Gesture::WheelDown,
        // Whatever else the mouse does, the left button is not what is held.
        _ => Gesture::Point,
    };
    let cell = |number: i32| u16::try_from(number.max(1) - 1).unwrap_or(u16::MAX);
    Some(Event::Mouse(gesture, Position::new(cell(column), cell(row))))
}

fn key(code: KeyCode, held: KeyModifiers) -> Event {
    Event::Key(Key::new(code, held))
}

fn paste(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(text).into_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::event::script;

    const REPORTS: [(&[u8], &str); 17] = [
        (b"qG\r\t\x7f\x03", "q G enter tab backspace ctrl+c"),
        ("é楕".as_bytes(), "é 楕"),
        (b"\xffq", "q"),
        (b"\x1b[A\x1bOD\x1b[1;2C\x1b[b", "up left shift+right shift+down"),
        (b"\x1b[1~\x1b[F\x1b[5~\x1b[3~\x1b[Z", "home end pgup delete shift+tab"),
        (b"\x1b\x1b[C", "esc right"),
        (b"\x1bb\x1b\x7f", "alt+b alt+backspace"),
        (b"\x1b[E\x1b[?62;4c\x1b[[Aq", "q"),
        (b"\x1b[<35;9\x1b[A", "up"),
        (b"\x1b[<35;90;20M", "point:89,19"),
        (b"\x1b[<0;38;12M\x1b[<32;0;12M\x1b[<0;-4;0m", "press:37,11 drag:0,11 release:0,0"),
        (b"\x1b[<48;5;5M", "ctrl+drag:4,4"),
        (b"\x1b[<64;1;1M\x1b[<65;1;1M", "wheelup:0,0 wheeldown:0,0"),
        (b"\x1b[<2;3;3M", "point:2,2"),
        (b"\x1b[32;7;8M", "press:6,7"),
        (b"\x1b[MCq!", "point:80,0"),
        (b"\x1b[M \xe8!\x1b[M#\xe8!", "click:199,0"),
    ];

    #[test]
    fn a_report_means_the_same_wherever_it_is_split() {
        for (bytes, meant) in REPORTS {
            for split in 0..=bytes.len() {
                let mut decoder = Decoder::default();
                let mut events = decoder.feed(&bytes[..split]);
                events.extend(decoder.feed(&bytes[split..]));
                assert_eq!(Ok(events), script(meant), "{bytes:?} at {split}");
                assert_eq!(decoder.patience(), None);
            }
        }
    }

    #[test]
    fn an_esc_that_nothing_follows_is_the_key() {
        let mut decoder = Decoder::default();
        assert_eq!(decoder.feed(b"\x1b"), []);
        assert_eq!(decoder.patience(), Some(WAIT_AFTER_ESC));
        assert_eq!(Ok(Vec::from_iter(decoder.give_up())), script("esc"));
    }

    #[test]
    fn a_paste_of_any_length_is_one_event() {
        let bytes = [PASTE_START, &b"q\x1b[A".repeat(100_000), PASTE_END, b"x"].concat();
        let mut decoder = Decoder::default();
        let events: Vec<_> = bytes.chunks(4001).flat_map(|chunk| decoder.feed(chunk)).collect();
        assert!(matches!(events[..], [Event::Paste(_), Event::Key(_)]));
    }
}
