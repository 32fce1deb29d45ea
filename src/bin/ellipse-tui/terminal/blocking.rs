//! Blocking reads and writes on a terminal that another program may have left non-blocking.

use std::io::{self, ErrorKind, Write};
use std::thread;
use std::time::Duration;

const RETRY_AFTER: Duration = Duration::from_millis(5);

/// Standard output, on which a write always waits until the terminal is ready.
pub struct TerminalOutput;

impl Write for TerminalOutput {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        until_ready(|| io::stdout().write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        until_ready(|| io::stdout().flush())
    }
}

/// Repeats a read or a write for as long as it fails with [`ErrorKind::WouldBlock`].
pub fn until_ready<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => thread::sleep(RETRY_AFTER),
            result => return result,
        }
    }
}
