//! The app's inputs ([`Event`]) and its requests to the outside world ([`Effect`]).
//!
//! Events come from a terminal, or from a [script](super::script) such as that of `snapshot --keys`.

use ratatui::layout::{Position, Size};

use super::key::Key;
use super::save::{Save, Saved};

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Event {
    Key(Key),
    Paste(String),
    Mouse(Gesture, Position),
    Resize(Size),
    /// The time that [`App::frame_time`](super::App::frame_time) asked for has passed.
    Tick,
    /// The percentage of the current save that has been written.
    Progress(u8),
    /// The outcome of an [`Effect::Save`].
    Saved(Saved),
    /// An [`Effect::Suspend`] was not carried out, because no shell could resume the app.
    NotSuspended,
}

/// An action of the mouse. Of the buttons, only the left one is reported.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gesture {
    /// A move with no button held.
    Point,
    Press,
    Drag,
    /// A drag with ctrl held.
    DragInProportion,
    Release,
    WheelUp,
    WheelDown,
    /// Notches of the wheel that came too fast to zoom by, as in a swipe on a trackpad. They only
    /// scroll lists. A positive number is down.
    Scroll(isize),
}

impl Gesture {
    /// Returns how many notches the wheel has turned: positive for down, and negative for up.
    pub const fn notches(self) -> isize {
        match self {
            Self::WheelUp => -1,
            Self::WheelDown => 1,
            Self::Scroll(notches) => notches,
            _ => 0,
        }
    }
}

/// Work that needs I/O, which the app asks its caller to do.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Effect {
    Quit,
    Suspend,
    Repaint,
    Save(Box<Save>),
    CancelSave,
}
