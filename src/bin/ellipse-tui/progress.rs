//! Progress and cancellation for a long write.
//!
//! Code that writes a picture or a table takes a [`Progress`], and does not know what is behind it:
//! the app's progress bar and its esc key, the signals that interrupt a command, or a test.

use std::io;

/// The observer of a write, which may also cancel it.
pub trait Progress {
    /// Receives the percentage that has been written. The same value may come many times.
    fn show(&self, percent: u8);

    fn is_cancelled(&self) -> bool;

    /// Returns an error if the write is cancelled, so that `?` abandons it.
    fn check(&self) -> io::Result<()> {
        if self.is_cancelled() { Err(io::Error::other("cancelled")) } else { Ok(()) }
    }

    /// Shows that `done` of `total` parts are written, and then [checks](Self::check).
    fn advance(&self, done: u64, total: u64) -> io::Result<()> {
        self.show((100 * done / total).try_into().unwrap_or(100));
        self.check()
    }
}

/// The [`Progress`] of a write that nobody observes or cancels.
pub struct Unobserved;

impl Progress for Unobserved {
    fn show(&self, _percent: u8) {}

    fn is_cancelled(&self) -> bool {
        false
    }
}
