//! Deferred signal handling for atomic file writes.
//!
//! A signal that ended the program in the middle of a write would leave a temporary file behind. So
//! SIGINT (ctrl+c), SIGQUIT and SIGTERM cancel the write, and end the program only once that file is
//! removed.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use color_eyre::eyre::Result;
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
use signal_hook::{flag, low_level};

use crate::progress::Progress;

/// A [`Progress`] that is cancelled by a signal.
#[derive(Default)]
struct Interruption {
    /// The number of the signal that has arrived, or 0.
    caught: Arc<AtomicUsize>,
}

impl Interruption {
    fn signal(&self) -> Option<i32> {
        self.caught.load(Ordering::SeqCst).try_into().ok().filter(|&signal| signal != 0)
    }
}

impl Progress for Interruption {
    fn show(&self, _percent: u8) {}

    fn is_cancelled(&self) -> bool {
        self.signal().is_some()
    }
}

/// Runs `write` with a [`Progress`] that a signal cancels. If a signal arrives, the program is ended
/// by that signal after `write` has returned.
pub fn defer(write: impl FnOnce(&dyn Progress) -> Result<()>) -> Result<()> {
    let interruption = Interruption::default();
    for signal in [SIGINT, SIGQUIT, SIGTERM] {
        let number = signal.unsigned_abs() as usize;
        flag::register_usize(signal, Arc::clone(&interruption.caught), number)?;
    }
    // SIGHUP means that the terminal has closed. A user who runs the command under `nohup` wants
    // the write to go on. Detecting `nohup` takes an unsafe call, so SIGHUP is always ignored.
    ignore(SIGHUP)?;

    let outcome = write(&interruption);
    if let Some(signal) = interruption.signal() {
        low_level::emulate_default_handler(signal)?;
    }
    outcome
}

/// Makes a write past the file size limit (`ulimit -f`) fail with an error. By default, SIGXFSZ
/// would end the program.
pub fn fail_past_ulimit() -> io::Result<()> {
    ignore(SIGXFSZ)
}

/// Replaces the signal's default action with a handler that sets a flag, which nothing reads.
fn ignore(signal: i32) -> io::Result<()> {
    flag::register(signal, Arc::default()).map(drop)
}
