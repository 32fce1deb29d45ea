//! The messages that the threads for input, signals and saving send to the event loop.

use std::io;

use crate::app::event::Event;

#[derive(Debug)]
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has signals"))]
pub enum Message {
    Event(Event),
    InputFailed(io::Error),
    /// Reading is paused after a key that may end the app. If the loop gets as far as this message,
    /// the app has not ended, and reading can resume.
    InputHeld,
    /// A save that was running in the background has ended.
    SaveEnded,
    /// SIGTSTP has arrived: the app is to stop until the shell continues it.
    Suspend,
    /// SIGCONT has arrived. Other programs may have used the terminal while the app was stopped.
    Continued,
    /// The app is to restore the terminal, and then end by this signal.
    Terminate(i32),
}
