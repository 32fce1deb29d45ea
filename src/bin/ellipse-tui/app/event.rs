//! The app's inputs ([`Event`]) and its requests to the outside world ([`Effect`]).
//!
//! Events come from a terminal, or from a [`script`] such as that of `snapshot --keys`.

use ratatui::layout::{Position, Size};

use super::key::{Key, NAMES};
use crate::input::refusal::Refusal;
use crate::input::values::{self, Parsed};
use crate::output::save::{Save, Saved};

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

/// The names of mouse actions in a script, each with the gestures that it stands for.
const GESTURES: [(&str, &[Gesture]); 8] = [
    ("point", &[Gesture::Point]),
    ("click", &[Gesture::Press, Gesture::Release]),
    ("press", &[Gesture::Press]),
    ("drag", &[Gesture::Drag]),
    ("ctrl+drag", &[Gesture::DragInProportion]),
    ("release", &[Gesture::Release]),
    ("wheelup", &[Gesture::WheelUp]),
    ("wheeldown", &[Gesture::WheelDown]),
];

/// Parses a script of keys and mouse actions, such as `s n shift+left click:10,5`.
pub fn script(words: &str) -> Parsed<Vec<Event>> {
    let mut events = Vec::new();
    for word in words.split_whitespace() {
        match Key::named(word) {
            Some(key) => events.push(Event::Key(key)),
            None => events.extend(gestures(word)?),
        }
    }
    Ok(events)
}

/// Parses one mouse action, such as `click:10,5`, where 10 is the column and 5 is the row.
fn gestures(word: &str) -> Parsed<impl Iterator<Item = Event>> {
    let (name, place) = word.split_once(':').unwrap_or((word, ""));
    let known = GESTURES.iter().find(|(known, _)| name.eq_ignore_ascii_case(known));
    let (_, gestures) = known.ok_or_else(|| Refusal::UnknownKey {
        name: word.into(),
        keys: NAMES.map(|(name, _)| name).into(),
        gestures: GESTURES.map(|(name, _)| name).into(),
    })?;
    let cell = values::cell(place)?;
    Ok(gestures.iter().map(move |&gesture| Event::Mouse(gesture, cell)))
}
