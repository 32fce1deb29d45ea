//! Unix signals and job control.

use std::sync::mpsc::Sender;
use std::{io, thread};

use rustix::{process, termios};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level;

use super::message::Message;
use super::surroundings;
use crate::app::event::Event;

/// The signal by which a program ends when its terminal has closed.
pub const HANG_UP: i32 = SIGHUP;

/// Starts a thread that turns each signal into a message.
pub fn watch(sender: &Sender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH])?;
    let sender = sender.clone();
    thread::spawn(move || {
        signals.forever().try_for_each(|signal| {
            sender.send(match signal {
                SIGTSTP => Message::Suspend,
                SIGWINCH => Message::Event(Event::Resize(surroundings::size())),
                SIGCONT => Message::Continued,
                _ => Message::Terminate(signal),
            })
        })
    });
    Ok(())
}

/// Returns whether the app is the terminal's foreground job, or `None` if standard output is not
/// the app's controlling terminal.
fn in_foreground() -> Option<bool> {
    termios::tcgetpgrp(io::stdout()).ok().map(|group| group == process::getpgrp())
}

pub fn is_in_background() -> bool {
    in_foreground() == Some(false)
}

/// Returns whether a shell could continue the app if it were suspended.
///
/// A shell with job control puts each job in its own process group. Under `xterm -e` or `ssh -t`,
/// the app is in the session leader's group instead, and there is no such shell.
pub fn has_job_control() -> bool {
    process::getsid(None) != Ok(process::getpgrp())
}

/// Ends the program as `signal` does by default, so that the parent process sees the signal.
pub fn end_by(signal: i32) -> io::Result<()> {
    low_level::emulate_default_handler(signal)
}

/// Stops the app until the shell continues it.
///
/// If a script started the app, the script must stop too, or the shell would go on waiting for it.
/// So the whole process group is stopped, with one signal, so that a quick `fg` cannot arrive when
/// only some of the group has stopped.
pub fn suspend() -> io::Result<()> {
    if in_foreground() == Some(true) {
        Ok(process::kill_current_process_group(process::Signal::STOP)?)
    } else {
        low_level::raise(SIGSTOP)
    }
}
