//! These are all the things that can happen to the app, from a terminal or from a script, and the
//! effects that it can ask for.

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
    /// How many percent of a save are written.
    Progress(u8),
    /// The answer to [`Effect::Save`].
    Saved(Saved),
    /// The answer to [`Effect::Suspend`], where nothing could continue the app.
    NotSuspended,
}

/// What the mouse does. Only the left button counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Gesture {
    Point,
    Press,
    Drag,
    /// A drag with ctrl held.
    DragInProportion,
    Release,
    WheelUp,
    WheelDown,
    /// This many notches down, that come too fast to zoom by.
    Scroll(isize),
}

impl Gesture {
    /// How far the wheel has turned down.
    pub const fn notches(self) -> isize {
        match self {
            Self::WheelUp => -1,
            Self::WheelDown => 1,
            Self::Scroll(notches) => notches,
            _ => 0,
        }
    }
}

/// What the app needs done in the world outside.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Effect {
    Quit,
    Suspend,
    Repaint,
    Save(Box<Save>),
    CancelSave,
}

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

/// Reads the words of `snapshot --keys`: keys, and gestures such as `click:10,5`.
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
