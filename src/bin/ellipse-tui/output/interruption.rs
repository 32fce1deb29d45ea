//! This puts off a signal while a file is being put in place.
//!
//! Until then the draft has no name, and a signal may end the program at once. From then on it
//! would leave a named draft behind, or half of a file.

use std::cell::Cell;
use std::io::{self, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::input::refusal::Refusal;
use crate::report::{Destination, Report};

/// A report that is not confirmed once a signal has come.
pub struct Interruptible<'a> {
    report: &'a dyn Report,
    is_catching: Cell<bool>,
    /// The signal that has come, or 0.
    caught: Arc<AtomicUsize>,
}

impl<'a> Interruptible<'a> {
    pub fn new(report: &'a dyn Report) -> Self {
        Self { report, is_catching: Cell::new(false), caught: Arc::default() }
    }

    /// Ends the program by the signal that was put off, if one was.
    pub fn finish(self) -> io::Result<()> {
        match i32::try_from(self.caught.load(Ordering::SeqCst)) {
            Ok(signal @ 1..) => low_level::emulate_default_handler(signal),
            _ => Ok(()),
        }
    }
}

impl Report for Interruptible<'_> {
    fn check(&self, destination: Destination) -> Result<(), Refusal> {
        self.report.check(destination)
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        self.report.write(out)
    }

    fn is_binary(&self) -> bool {
        self.report.is_binary()
    }

    fn confirm(&self) -> io::Result<()> {
        if !self.is_catching.replace(true) {
            for signal in [SIGINT, SIGQUIT, SIGTERM] {
                let number = signal.unsigned_abs() as usize;
                flag::register_usize(signal, Arc::clone(&self.caught), number)?;
            }
            // It may be ignored, as under nohup. So the file is finished, which ends the program
            // too.
            flag::register(SIGHUP, Arc::default())?;
        }
        match self.caught.load(Ordering::SeqCst) {
            0 => Ok(()),
            _ => Err(io::ErrorKind::Interrupted.into()),
        }
    }
}
