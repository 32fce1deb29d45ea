//! Stand-ins for signals and job control, on systems that have neither.

#![expect(clippy::unnecessary_wraps, reason = "the signatures are those for Unix")]

use std::io;
use std::sync::mpsc::Sender;

use super::message::Message;

pub const HANG_UP: i32 = 1;

pub const fn watch(_: &Sender<Message>) -> io::Result<()> {
    Ok(())
}

pub const fn end_by(_signal: i32) -> io::Result<()> {
    Ok(())
}

pub const fn has_job_control() -> bool {
    false
}

pub const fn is_in_background() -> bool {
    false
}

pub const fn suspend() -> io::Result<()> {
    Ok(())
}
