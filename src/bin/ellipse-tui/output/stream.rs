//! Buffered, cancellable writing of a report to an open file, pipe or terminal.

use std::io::{self, BufWriter, IsTerminal, Write};

use color_eyre::eyre::{Result, bail};

use crate::input::refusal::Refusal;
use crate::progress::Progress;
use crate::report::Report;

const BUFFER_SIZE: usize = 1 << 16;

pub struct Stream {
    out: Box<dyn Write>,
    is_terminal: bool,
}

impl Stream {
    pub fn new(out: impl Write + IsTerminal + 'static) -> Self {
        Self { is_terminal: out.is_terminal(), out: Box::new(out) }
    }

    /// Writes the whole report. A binary report is refused if the stream is a terminal.
    pub fn write(self, report: &dyn Report, progress: &dyn Progress) -> Result<()> {
        if report.is_binary() && self.is_terminal {
            bail!(Refusal::BinaryOnTerminal);
        }
        let cancellable = Cancellable { out: self.out, progress };
        let mut out = BufWriter::with_capacity(BUFFER_SIZE, cancellable);
        let written = report.write(&mut out, progress);
        // The PNG encoder wraps errors, which hides a closed pipe from `main`. Flushing meets the
        // same error unwrapped, so its result comes first.
        Ok(out.flush().and(written)?)
    }
}

/// A writer that fails once the write is cancelled. It stops any report within one buffer of
/// output, even a report that never looks at its progress.
struct Cancellable<'a> {
    out: Box<dyn Write>,
    progress: &'a dyn Progress,
}

impl Write for Cancellable<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.progress.check()?;
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
