//! This reads a Unix terminal.
//!
//! A thread does nothing but wait for bytes, since no way of waiting with a time limit works for
//! `/dev/tty` on every system. The time limit is on the channel that it feeds.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::os::fd::AsFd;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::{Duration, Instant};

use rustix::termios::{QueueSelector, tcflush};

use super::QUIET;
use super::bytes::Decoder;
use crate::app::event::Event;

/// A mouse that moves is reported more often than this, even over a slow link.
const SILENCE: Duration = Duration::from_millis(90);
const LONGEST_DRAIN: Duration = Duration::from_millis(240);

/// How many times bytes have come.
static ARRIVALS: AtomicUsize = AtomicUsize::new(0);

pub struct Keyboard {
    arrivals: Receiver<io::Result<Vec<u8>>>,
    decoder: Decoder,
}

impl Keyboard {
    pub fn open() -> io::Result<Self> {
        let terminal = if io::stdin().is_terminal() {
            File::from(io::stdin().as_fd().try_clone_to_owned()?)
        } else {
            File::open("/dev/tty")?
        };
        let (sender, arrivals) = mpsc::channel();
        thread::spawn(move || pass_on(&terminal, &sender));
        Ok(Self { arrivals, decoder: Decoder::default() })
    }

    /// The next events, or none after a quiet moment.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        match self.arrivals.recv_timeout(self.decoder.patience().unwrap_or(QUIET)) {
            Ok(bytes) => Ok(self.decoder.feed(&bytes?)),
            Err(RecvTimeoutError::Timeout) => Ok(Vec::from_iter(self.decoder.give_up())),
            Err(RecvTimeoutError::Disconnected) => Err(ErrorKind::UnexpectedEof.into()),
        }
    }
}

/// Sends all that comes, until reading fails or nobody listens.
fn pass_on(terminal: &File, sender: &Sender<io::Result<Vec<u8>>>) {
    loop {
        let arrival = next_bytes(terminal);
        ARRIVALS.fetch_add(1, Ordering::SeqCst);
        let has_failed = arrival.is_err();
        if sender.send(arrival).is_err() || has_failed {
            return;
        }
    }
}

fn next_bytes(mut terminal: &File) -> io::Result<Vec<u8>> {
    let mut bytes = [0; 4096];
    loop {
        match terminal.read(&mut bytes) {
            Ok(0) => return Err(ErrorKind::UnexpectedEof.into()),
            Ok(count) => return Ok(bytes[..count].to_vec()),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            // Another program may have left the terminal non-blocking.
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(10));
            }
            Err(error) => return Err(error),
        }
    }
}

/// Waits for the mouse reports that are still on their way, or the shell would get them.
///
/// It waits for silence. Asking the terminal for an answer would be quicker, but one that came too
/// late would land on the shell's prompt itself.
pub fn drain() {
    let start = Instant::now();
    let mut last_arrival = start;
    let mut arrivals = ARRIVALS.load(Ordering::SeqCst);
    while last_arrival.elapsed() < SILENCE && start.elapsed() < LONGEST_DRAIN {
        thread::sleep(Duration::from_millis(5));
        let latest = ARRIVALS.load(Ordering::SeqCst);
        if latest != arrivals {
            arrivals = latest;
            last_arrival = Instant::now();
        }
    }
    let _ = tcflush(io::stdout(), QueueSelector::IFlush);
}
