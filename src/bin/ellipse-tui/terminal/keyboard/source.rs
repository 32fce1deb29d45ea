//! Reading single bytes from the terminal, with a timeout.

use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Read};
use std::os::fd::AsFd;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

use rustix::io::ioctl_fionread;

use crate::terminal::blocking::until_ready;

/// A source of input bytes. Tests supply one that has a clock of its own.
pub trait ByteSource {
    /// Returns the next byte, or `None` if no byte arrives within `timeout`.
    fn next_byte(&mut self, timeout: Duration) -> io::Result<Option<u8>>;
}

/// The real terminal.
///
/// `poll` does not work on `/dev/tty` on every system. So a helper thread does one blocking read for
/// each request, and the timeout applies to the channel that carries its replies.
pub struct Tty {
    terminal: File,
    requests: Sender<()>,
    replies: Receiver<io::Result<u8>>,
    /// Whether the helper thread is still waiting for a byte that was requested earlier.
    has_requested: bool,
}

impl Tty {
    /// Opens standard input, or the controlling terminal if standard input is redirected.
    pub fn open() -> io::Result<Self> {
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
        Ok(Self { terminal, requests, replies, has_requested: false })
    }
}

impl ByteSource for Tty {
    fn next_byte(&mut self, timeout: Duration) -> io::Result<Option<u8>> {
        if !self.has_requested {
            // A byte that is waiting can be read without blocking, and so cannot time out, however
            // late the helper thread would have been scheduled.
            if ioctl_fionread(&self.terminal).is_ok_and(|waiting| waiting > 0) {
                return read_byte(&self.terminal).map(Some);
            }
            self.has_requested = self.requests.send(()).is_ok();
        }
        match self.replies.recv_timeout(timeout) {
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
    until_ready(|| terminal.read_exact(&mut byte))?;
    Ok(byte[0])
}
