//! Reading from a Unix terminal.
//!
//! A byte that has been read cannot be given back, and what is typed after `q` belongs to the shell.
//! So bytes are read one at a time, and reading is held after each key that may end the app, until
//! the app has dealt with that key.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::os::fd::AsFd;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyModifiers};
use rustix::io::ioctl_fionread;

use super::decoder::Decoder;
use super::display::Output;
use super::{QUIET, surroundings};
use crate::app::event::Event;
use crate::app::key::Key;

/// Asks for the terminal's device attributes, to which every common terminal replies.
const QUERY: &[u8] = b"\x1b[c";
const WAIT_FOR_ANSWER: Duration = Duration::from_millis(500);
/// If the mouse has been still for this long, input that is waiting was typed.
const STILL: Duration = Duration::from_millis(250);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Flow {
    Open,
    Held,
    /// All input is dropped, up to the terminal's answer.
    Draining,
}

/// What the reading thread shares with whichever thread gives the terminal back.
struct Gate {
    flow: Flow,
    last_mouse_report: Option<Instant>,
}

static GATE: Mutex<Gate> = Mutex::new(Gate { flow: Flow::Open, last_mouse_report: None });
static GATE_CHANGED: Condvar = Condvar::new();

fn gate() -> MutexGuard<'static, Gate> {
    GATE.lock().unwrap_or_else(PoisonError::into_inner)
}

pub struct Keyboard {
    terminal: File,
    /// A thread reads one byte for each request, since no way of waiting with a time limit works for
    /// `/dev/tty` on every system. The time limit is on its replies.
    requests: Sender<()>,
    replies: Receiver<io::Result<u8>>,
    has_requested: bool,
    decoder: Decoder,
}

impl Keyboard {
    pub fn open(has_mouse: bool) -> io::Result<Self> {
        let terminal = if io::stdin().is_terminal() {
            File::from(io::stdin().as_fd().try_clone_to_owned()?)
        } else {
            File::open("/dev/tty")?
        };
        let (requests, requested) = mpsc::channel();
        let (reply, replies) = mpsc::channel();
        let same_terminal = terminal.try_clone()?;
        thread::spawn(move || {
            requested.iter().try_for_each(|()| reply.send(read_byte(&same_terminal)))
        });
        // st has the newer mouse reports, and sends the start of an old one for ctrl+delete.
        let decoder = Decoder::new(has_mouse && !surroundings::is_st());
        Ok(Self { terminal, requests, replies, has_requested: false, decoder })
    }

    /// Returns the next events, or none after a quiet moment.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        loop {
            drop(GATE_CHANGED.wait_while(gate(), |gate| gate.flow == Flow::Held));
            let byte = self.next_byte()?;
            let mut events = match byte {
                Some(byte) => self.decoder.feed(&[byte]),
                None => self.decoder.give_up(),
            };

            let has_answer = self.decoder.take_answer();
            let mut gate = gate();
            if events.iter().any(|event| matches!(event, Event::Mouse(..))) {
                gate.last_mouse_report = Some(Instant::now());
            }
            if gate.flow == Flow::Draining {
                events.clear();
            }
            if gate.flow == Flow::Draining && has_answer || events.iter().any(may_leave) {
                gate.flow = Flow::Held;
                GATE_CHANGED.notify_all();
            }
            if byte.is_none() || !events.is_empty() {
                return Ok(events);
            }
        }
    }

    /// Returns `None` if no byte comes for as long as the decoder will wait.
    fn next_byte(&mut self) -> io::Result<Option<u8>> {
        if !self.has_requested {
            if ioctl_fionread(&self.terminal).is_ok_and(|waiting| waiting > 0) {
                return read_byte(&self.terminal).map(Some);
            }
            self.has_requested = self.requests.send(()).is_ok();
        }
        match self.replies.recv_timeout(self.decoder.patience().unwrap_or(QUIET)) {
            Ok(byte) => {
                self.has_requested = false;
                byte.map(Some)
            }
            Err(RecvTimeoutError::Timeout) => Ok(None),
            Err(RecvTimeoutError::Disconnected) => Err(ErrorKind::UnexpectedEof.into()),
        }
    }
}

fn read_byte(mut terminal: &File) -> io::Result<u8> {
    let mut byte = [0];
    super::display::until_ready(|| terminal.read_exact(&mut byte))?;
    Ok(byte[0])
}

/// Whether an event may quit or suspend the app. In a prompt, `q` does neither.
fn may_leave(event: &Event) -> bool {
    matches!(
        event,
        Event::Key(
            Key { code: KeyCode::Char('q' | 'Q'), .. }
                | Key { code: KeyCode::Char('c' | 'z'), modifiers: KeyModifiers::CONTROL }
        )
    )
}

/// Whether nothing more is read until [`resume`] is called.
pub fn is_held() -> bool {
    gate().flow == Flow::Held
}

pub fn resume() {
    gate().flow = Flow::Open;
    GATE_CHANGED.notify_all();
}

/// Drops the mouse reports that are still on their way, or the shell would get them.
///
/// The terminal answers a query after its last report, so the answer marks their end. Keys that were
/// typed before the answer would be lost too, so no query is sent if such keys are waiting.
pub fn drain() {
    let mut gate = gate();
    let is_mouse_still = gate.last_mouse_report.is_none_or(|time| time.elapsed() > STILL);
    let has_input = ioctl_fionread(io::stdout()).is_ok_and(|waiting| waiting > 0);
    if is_mouse_still && has_input || Output.write_all(QUERY).and_then(|()| Output.flush()).is_err()
    {
        return;
    }
    gate.flow = Flow::Draining;
    GATE_CHANGED.notify_all();
    let waited =
        GATE_CHANGED.wait_timeout_while(gate, WAIT_FOR_ANSWER, |gate| gate.flow == Flow::Draining);
    waited.unwrap_or_else(PoisonError::into_inner).0.flow = Flow::Held;
}
