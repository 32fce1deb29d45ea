//! Keyboard and mouse input from a Unix terminal.
//!
//! What the user types after `q` belongs to the shell, and a byte that has been read cannot be put
//! back. So bytes are read one at a time, and the [`gate`] pauses reading after each key that may
//! end the app.

mod gate;
mod source;
#[cfg(test)]
mod tests;

use std::io::{self, Write};
use std::time::{Duration, Instant};

use self::gate::Gate;
use self::source::{ByteSource, Tty};
use super::blocking::TerminalOutput;
use super::decoder::Decoder;
use super::{IDLE_TIMEOUT, surroundings};
use crate::app::event::Event;

/// The query for primary device attributes (DA1), which every common terminal answers. [`drain`]
/// uses the answer only as a marker: all of the terminal's earlier input comes before it.
const QUERY: &[u8] = b"\x1b[c";
/// An answer that comes after the wait is typed into the shell, so the wait allows for a slow link.
const WAIT_FOR_ANSWER: Duration = Duration::from_secs(2);

/// The gate of the real terminal. It is static because the panic hook also calls [`drain`].
static GATE: Gate = Gate::new();

pub struct Keyboard<Source = Tty> {
    source: Source,
    decoder: Decoder,
    gate: &'static Gate,
}

impl Keyboard {
    pub fn open(has_mouse: bool) -> io::Result<Self> {
        // `ESC [ M` begins a mouse report in the oldest of xterm's formats. The terminal emulator
        // `st` never uses that format, and sends the same bytes for ctrl+delete.
        let decoder = Decoder::new(has_mouse && !surroundings::is_st());
        Ok(Self { source: Tty::open()?, decoder, gate: &GATE })
    }
}

impl<Source: ByteSource> Keyboard<Source> {
    /// Returns the next events. The list is empty if no input has come for a while.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        loop {
            if let Some(events) = self.read_byte()? {
                return Ok(events);
            }
        }
    }

    /// Waits for one byte, and returns any events that are now complete.
    ///
    /// One key can be several bytes, such as `ESC [ A` for up, and the result is `None` for all but
    /// the last of them. If the wait times out, the bytes so far are decoded as they stand.
    fn read_byte(&mut self) -> io::Result<Option<Vec<Event>>> {
        self.gate.wait_while_held();
        let byte = self.source.next_byte(self.decoder.timeout().unwrap_or(IDLE_TIMEOUT))?;
        let events = match byte {
            Some(byte) => self.decoder.feed(&[byte]),
            None => self.decoder.flush(),
        };
        let events = self.gate.admit(events, self.decoder.take_attributes(), Instant::now());
        Ok((byte.is_none() || !events.is_empty()).then_some(events))
    }
}

/// Returns whether reading is paused until [`resume`] is called.
pub fn is_held() -> bool {
    GATE.is_held()
}

pub fn resume() {
    GATE.open();
}

/// Discards the mouse reports that are still on their way, so that the shell does not get them.
///
/// Draining takes a round trip to the terminal, and also discards any keys that the user types for
/// the shell meanwhile. So it is done only if the mouse has just been moving.
pub fn drain() {
    if !GATE.is_mouse_still(Instant::now()) {
        GATE.drain(
            || TerminalOutput.write_all(QUERY).and_then(|()| TerminalOutput.flush()),
            WAIT_FOR_ANSWER,
        );
    }
}
