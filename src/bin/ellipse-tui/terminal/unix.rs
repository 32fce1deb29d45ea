//! This turns signals into messages, and does the app's part of job control.

use std::sync::mpsc::Sender;
use std::{io, thread};

use rustix::{process, termios};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGSTOP, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level;

use super::{Message, surroundings};
use crate::app::event::Event;

/// The signal by which a program ends when its terminal has closed.
pub const HANG_UP: i32 = SIGHUP;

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

/// Unknown if the terminal is not the one that controls us.
fn in_foreground() -> Option<bool> {
    termios::tcgetpgrp(io::stdout()).ok().map(|group| group == process::getpgrp())
}

pub fn is_in_background() -> bool {
    in_foreground() == Some(false)
}

/// A shell with job control puts each job in a group of its own. In the group of the session's
/// leader, as under `xterm -e` or `ssh -t`, nobody would continue us.
pub fn has_job_control() -> bool {
    process::getsid(None) != Ok(process::getpgrp())
}

pub fn end_by(signal: i32) -> io::Result<()> {
    low_level::emulate_default_handler(signal)
}

/// Stops, until the shell continues us.
///
/// A script that runs us is part of the shell's job, and has to stop too, or the shell would go
/// on waiting for it. One signal stops us all, so that a quick `fg` cannot come in between.
pub fn suspend() -> io::Result<()> {
    if in_foreground() == Some(true) {
        Ok(process::kill_current_process_group(process::Signal::STOP)?)
    } else {
        low_level::raise(SIGSTOP)
    }
}
