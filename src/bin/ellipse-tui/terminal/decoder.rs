//! Decoding of the bytes that a Unix terminal sends.
//!
//! [`sequence`] cuts the bytes into complete ECMA-48 sequences, and [`keys`] and [`mouse`] look each
//! one up. A sequence that neither knows is dropped whole. Bytes may arrive in pieces that end
//! anywhere, so the [`Decoder`] keeps what is unfinished, and says how long to wait for the rest.
//!
//! # Why no crate does this
//!
//! - If a sequence arrives in two pieces, split after its ESC, crossterm reports it as typed keys.
//! - termina 0.4 types out an APC string and Konsole's `ESC O 2 P`. It drops urxvt's arrows and
//!   negative mouse coordinates, the application keypad, and xterm's `modifyOtherKeys`. All of these
//!   would have to be cut out before it saw the bytes, which is the whole job.
//! - vte 0.15 parses what programs send to a terminal, which is another grammar. It drops
//!   alt+backspace, alt+é and negative coordinates, reads on past rxvt's final `$`, and has no SS3.
//!   Nor does it tell whether a sequence is unfinished, which the esc key depends on.

mod keys;
mod mouse;
mod sequence;

use std::time::Duration;

use crossterm::event::{KeyCode, KeyModifiers};

use self::mouse::Mouse;
use self::sequence::{ESC, Sequence};
use crate::app::event::Event;
use crate::app::key::Key;

const CTRL_C: Key = Key { code: KeyCode::Char('c'), modifiers: KeyModifiers::CONTROL };
const PASTE_START: Sequence = Sequence::Csi { parameters: b"200", last: b'~' };
const PASTE_END: Sequence = Sequence::Csi { parameters: b"201", last: b'~' };
/// `ESC [ M` has two meanings. It usually begins a mouse report in xterm's oldest style, and three
/// more bytes follow. In the terminal emulator `st` it is the whole of ctrl+delete. [`Mouse`] judges
/// which is meant, from the reports that this terminal has sent so far.
const OLD_REPORT: Sequence = Sequence::Csi { parameters: b"", last: b'M' };

/// After this time, a lone ESC is the esc key, and an ESC with one letter is alt with that letter. The
/// time is too short for the user to notice, and longer than the usual jitter of a network.
const WAIT_AFTER_ESC: Duration = Duration::from_millis(50);
/// The timeout for bytes that could be a key, but far more often begin a sequence. For example,
/// `ESC [` is also alt+[.
const WAIT_IF_AMBIGUOUS: Duration = Duration::from_millis(200);
/// The timeout in the middle of a sequence. No key sends half a sequence, so this can be long.
const WAIT_IN_SEQUENCE: Duration = Duration::from_secs(2);
/// The length in bytes past which more pasted text is dropped. No prompt accepts this many.
const LONGEST_PASTE: usize = 1 << 16;
/// The most bytes of an unfinished sequence that are kept. No sequence that the app knows is this
/// long, so a longer one only has to be skipped.
const LONGEST_SEQUENCE: usize = 128;

#[derive(Debug)]
pub struct Decoder {
    /// The bytes of a sequence that has not ended yet.
    unfinished: Vec<u8>,
    /// During a paste, its text that has not been passed on yet.
    paste: Option<Vec<u8>>,
    mouse: Mouse,
    /// Whether the terminal has sent its device attributes. The app asks for them as it quits, to
    /// learn when the last mouse report has arrived.
    has_attributes: bool,
}

impl Decoder {
    /// `may_get_old_reports` says whether this terminal could report the mouse in the old style.
    pub const fn new(may_get_old_reports: bool) -> Self {
        Self {
            unfinished: Vec::new(),
            paste: None,
            mouse: Mouse::new(may_get_old_reports),
            has_attributes: false,
        }
    }

    /// Returns the events that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        let mut input = std::mem::take(&mut self.unfinished);
        input.extend(bytes);
        let mut events = Vec::new();
        let mut start = 0;
        while let Some(length) = self.decode(&input[start..], &mut events) {
            start += length;
        }
        input.drain(..start);
        if input.len() > LONGEST_SEQUENCE {
            // Drop the middle. The start says what kind of sequence this is, and the last byte may be
            // the ESC of the `ESC \` that ends it.
            input.drain(LONGEST_SEQUENCE..input.len() - 1);
        }
        self.unfinished = input;
        events
    }

    /// Returns whether the terminal has sent its device attributes since the last call.
    pub fn take_attributes(&mut self) -> bool {
        std::mem::take(&mut self.has_attributes)
    }

    /// Returns how long to wait for more bytes before calling [`flush`](Self::flush), or `None` if
    /// `flush` would have nothing to return.
    pub fn timeout(&self) -> Option<Duration> {
        if let Some(text) = &self.paste {
            return (!text.is_empty()).then_some(WAIT_IN_SEQUENCE);
        }
        Some(match self.unfinished[..] {
            [] => return None,
            [ESC, b'['] => WAIT_IF_AMBIGUOUS,
            [ESC, b'[', b'M', ..] if !self.mouse.uses_old_reports() => WAIT_IF_AMBIGUOUS,
            [ESC] | [ESC, _] => WAIT_AFTER_ESC,
            _ => WAIT_IN_SEQUENCE,
        })
    }

    /// Decodes the unfinished bytes as they stand, so that a lone ESC becomes the esc key.
    ///
    /// If a paste has stalled, its text so far is returned, and later bytes still count as pasted.
    pub fn flush(&mut self) -> Vec<Event> {
        if let Some(text) = &mut self.paste {
            return vec![paste(&std::mem::take(text))];
        }
        match std::mem::take(&mut self.unfinished)[..] {
            [ESC] => vec![Event::Key(Key::ESC)],
            // Any bytes after these two are the start of a sequence that never ended.
            [ESC, ESC, ..] => vec![Event::Key(Key::ESC); 2],
            [ESC, letter] => {
                Vec::from_iter(key(Sequence::Character(letter.into()), KeyModifiers::ALT))
            }
            // No whole mouse report came, so this was ctrl+delete, and any further bytes are typing.
            [ESC, b'[', b'M', ref typed @ ..] if !self.mouse.uses_old_reports() => {
                key(OLD_REPORT, KeyModifiers::NONE).into_iter().chain(self.feed(typed)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Decodes the first sequence in `bytes` into `events`. Returns the number of bytes used, or
    /// `None` if the sequence is unfinished.
    fn decode(&mut self, bytes: &[u8], events: &mut Vec<Event>) -> Option<usize> {
        if self.paste.is_some() {
            return self.decode_in_paste(bytes, events);
        }
        let (length, sequence) = sequence::cut(bytes)?;
        match sequence {
            PASTE_START => self.paste = Some(Vec::new()),
            OLD_REPORT if self.mouse.may_be_old_report(bytes.get(length).copied()) => {
                let report: [u8; 3] = *bytes[length..].first_chunk()?;
                events.extend(self.mouse.old_report(report));
                return Some(length + report.len());
            }
            Sequence::Csi { parameters: [b'?', ..], last: b'c' } => self.has_attributes = true,
            Sequence::Csi { parameters: parameters @ [_, ..], last: last @ (b'M' | b'm') } => {
                events.extend(self.mouse.report(parameters, last));
            }
            Sequence::Character('\x1b') => {
                let (next_length, next) = sequence::cut(&bytes[length..])?;
                if let Some(event) = key_with_alt(next) {
                    events.push(event);
                    return Some(length + next_length);
                }
                events.push(Event::Key(Key::ESC));
            }
            _ => events.extend(key(sequence, KeyModifiers::NONE)),
        }
        Some(length)
    }

    /// Like [`decode`](Self::decode), inside a bracketed paste. The paste ends at its closing
    /// sequence, or at ctrl+c in case that sequence never comes.
    fn decode_in_paste(&mut self, bytes: &[u8], events: &mut Vec<Event>) -> Option<usize> {
        let (length, sequence) = match bytes {
            // The closing sequence begins `ESC [`. Any other ESC is kept as one byte of text.
            [ESC, next, ..] if *next != b'[' => (1, Sequence::Ignored),
            _ => sequence::cut(bytes)?,
        };
        let is_ctrl_c = keys::look_up(sequence, KeyModifiers::NONE) == Some(CTRL_C);
        let text = self.paste.as_mut()?;
        if sequence == PASTE_END || is_ctrl_c {
            events.push(paste(text));
            events.extend(is_ctrl_c.then_some(Event::Key(CTRL_C)));
            self.paste = None;
        } else if text.len() < LONGEST_PASTE {
            text.extend(&bytes[..length]);
        }
        Some(length)
    }
}

fn key(sequence: Sequence, held: KeyModifiers) -> Option<Event> {
    keys::look_up(sequence, held).map(Event::Key)
}

/// Returns the key that is meant by an ESC and then `next`. Alt is sent in that way, even with a key
/// that is a sequence itself.
///
/// Returns `None` if the ESC is the esc key: before a second esc, a mouse report, or anything else that
/// is no key.
fn key_with_alt(next: Sequence) -> Option<Event> {
    match next {
        Sequence::Character('\x1b') | OLD_REPORT => None,
        _ => key(next, KeyModifiers::ALT),
    }
}

fn paste(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(text).into_owned())
}

#[cfg(test)]
mod tests;
