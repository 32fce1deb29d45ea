//! Decoding of the bytes that a Unix terminal sends.
//!
//! [`sequence`] cuts the bytes into complete ECMA-48 sequences, and [`keys`] and [`mouse`] look each
//! one up. A sequence that neither knows is dropped whole. Bytes may arrive in pieces that end
//! anywhere, so the [`Decoder`] keeps what is unfinished, and says how long to wait for the rest.
//!
//! # Why no crate does this
//!
//! - crossterm takes a sequence that is split after its ESC for typing.
//! - termina 0.4 types out an APC string and Konsole's `ESC O 2 P`. It drops urxvt's arrows and
//!   negative mouse coordinates, the application keypad, and xterm's `modifyOtherKeys`. All of these
//!   would have to be cut out before it saw the bytes, which is the whole job.
//! - vte 0.15 has the grammar of a terminal's output, from which its input differs. It drops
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
/// An old-style mouse report begins with this, which is also ctrl+delete in st.
const OLD_REPORT: Sequence = Sequence::Csi { parameters: b"", last: b'M' };

/// An ESC that nothing follows within this time is the esc key, and not the start of a sequence. The
/// time is too short for the user to notice, and longer than the usual jitter of a network.
const WAIT_AFTER_ESC: Duration = Duration::from_millis(50);
/// The timeout for bytes that could be a key, but far more often begin a sequence. For example,
/// `ESC [` is also alt+[.
const WAIT_IF_AMBIGUOUS: Duration = Duration::from_millis(200);
/// The timeout in the middle of a sequence. No key sends half a sequence, so this can be long.
const WAIT_IN_SEQUENCE: Duration = Duration::from_secs(2);
/// The most bytes of a paste that are kept. No prompt accepts this many.
const LONGEST_PASTE: usize = 1 << 16;
/// The most bytes of an unfinished sequence that are kept. No sequence that the app knows is this
/// long, so a longer one only has to be skipped.
const LONGEST_SEQUENCE: usize = 128;

#[derive(Debug)]
pub struct Decoder {
    unfinished: Vec<u8>,
    /// During a paste, its text that has not been passed on yet.
    paste: Option<Vec<u8>>,
    mouse: Mouse,
    has_answer: bool,
}

impl Decoder {
    /// `may_get_old_reports` says whether this terminal could report the mouse in the old style.
    pub const fn new(may_get_old_reports: bool) -> Self {
        Self {
            unfinished: Vec::new(),
            paste: None,
            mouse: Mouse::new(may_get_old_reports),
            has_answer: false,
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
            // The last byte may be the first of a string's terminator.
            input.drain(LONGEST_SEQUENCE..input.len() - 1);
        }
        self.unfinished = input;
        events
    }

    /// Whether the terminal has answered a request for its device attributes since the last call.
    pub fn take_answer(&mut self) -> bool {
        std::mem::take(&mut self.has_answer)
    }

    /// Returns how long to wait for more bytes before calling [`flush`](Self::flush), or `None` if
    /// nothing is unfinished.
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
            [ESC, ESC, ..] => vec![Event::Key(Key::ESC); 2],
            [ESC, letter] => {
                Vec::from_iter(key(Sequence::Character(letter.into()), KeyModifiers::ALT))
            }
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
                let report = *bytes[length..].first_chunk()?;
                events.extend(self.mouse.old_report(report));
                return Some(length + report.len());
            }
            Sequence::Csi { parameters: [b'?', ..], last: b'c' } => self.has_answer = true,
            Sequence::Csi { parameters: parameters @ [_, ..], last: last @ (b'M' | b'm') } => {
                events.extend(self.mouse.report(parameters, last));
            }
            // Alt is sent as an ESC before the key, even if that key is a sequence itself.
            Sequence::Character('\x1b') => {
                let (next_length, next) = sequence::cut(&bytes[length..])?;
                let is_another_esc = next == sequence;
                match key(next, KeyModifiers::ALT).filter(|_| !is_another_esc && next != OLD_REPORT)
                {
                    Some(event) => {
                        events.push(event);
                        return Some(length + next_length);
                    }
                    None => events.push(Event::Key(Key::ESC)),
                }
            }
            _ => events.extend(key(sequence, KeyModifiers::NONE)),
        }
        Some(length)
    }

    /// Like [`decode`](Self::decode), inside a bracketed paste. The paste ends at its closing
    /// sequence, or at ctrl+c in case that sequence never comes.
    fn decode_in_paste(&mut self, bytes: &[u8], events: &mut Vec<Event>) -> Option<usize> {
        let (length, sequence) = match bytes {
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

fn paste(text: &[u8]) -> Event {
    Event::Paste(String::from_utf8_lossy(text).into_owned())
}

#[cfg(test)]
mod tests;
