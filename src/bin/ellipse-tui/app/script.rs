//! Scripts of keys and mouse actions, as `snapshot --keys` takes them.
//!
//! A script is a list of words, such as `shift+right*10 frame e type:12,5 enter click:10,5`.

use crossterm::event::{KeyCode, KeyModifiers};

use super::event::{Event, Gesture};
use super::key::{Key, NAMES};
use crate::input::refusal::Refusal;
use crate::input::values::{self, Parsed};

/// The greatest count in a word such as `right*10`.
const MAX_COUNT: u16 = 10_000;
/// The most events in a script, with its repeats counted. It keeps a typing error from stalling CI.
const MAX_EVENTS: usize = 1_000_000;

/// The names of mouse actions, each with the gestures that it stands for.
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

/// A parsed script. Repeats are stored as counts, so a long run takes no more memory than a short one.
#[derive(Debug, Default)]
pub struct Script {
    words: Vec<Word>,
}

#[derive(Debug)]
enum Word {
    /// These events, `count` times over.
    Events {
        events: Vec<Event>,
        count: usize,
    },
    Frame,
}

/// One thing that a script asks for.
#[derive(Debug, Clone, Copy)]
pub enum Cue<'a> {
    Send(&'a Event),
    /// Print the screen as it is now.
    Frame,
}

impl Script {
    pub fn parse(text: &str) -> Parsed<Self> {
        let words = text.split_whitespace().map(Word::parse).collect::<Parsed<Vec<_>>>()?;
        let events = words.iter().map(Word::event_count).fold(0, usize::saturating_add);
        if events > MAX_EVENTS {
            return Err(Refusal::TooManyEvents { limit: MAX_EVENTS, events });
        }
        Ok(Self { words })
    }

    /// Returns the script's cues in order, with each repeat written out.
    pub fn cues(&self) -> impl Iterator<Item = Cue<'_>> {
        self.words.iter().flat_map(|word| {
            let (events, frame) = match word {
                Word::Events { events, .. } => (events.as_slice(), None),
                Word::Frame => ([].as_slice(), Some(Cue::Frame)),
            };
            events.iter().cycle().take(word.event_count()).map(Cue::Send).chain(frame)
        })
    }
}

impl Word {
    const fn once(events: Vec<Event>) -> Self {
        Self::Events { events, count: 1 }
    }

    const fn event_count(&self) -> usize {
        match self {
            Self::Events { events, count } => events.len() * *count,
            Self::Frame => 0,
        }
    }

    fn parse(word: &str) -> Parsed<Self> {
        // This comes first, because `*` and `shift+*` are keys, and `click:10*5` is one click.
        let as_input = input(word);
        if let Some(Ok(events)) = as_input {
            return Ok(Self::once(events));
        }
        let mistake = |example, cause: Option<Refusal>| Refusal::InScript {
            word: word.into(),
            cause: cause.map(Box::new),
            example,
        };
        let (name, argument) = word.split_once(':').unwrap_or((word, ""));
        match (name.to_ascii_lowercase().as_str(), word.rsplit_once('*')) {
            ("type", _) if argument.is_empty() => Err(mistake("type:12,5", None)),
            ("type", _) => Ok(Self::once(argument.chars().map(typed).collect())),
            (_, Some((repeated, count))) => {
                let wrong = |cause| mistake("shift+right*10", Some(cause));
                let events = input(repeated).ok_or_else(|| wrong(Refusal::NotRepeatable))?;
                let events = events.map_err(|cause| mistake("click:10,5*3", Some(cause)))?;
                let count = values::whole(count, "a count", 1..=MAX_COUNT).map_err(wrong)?.into();
                Ok(Self::Events { events, count })
            }
            ("term", _) => match values::terminal_size(argument) {
                Ok(size) => Ok(Self::once(vec![Event::Resize(size)])),
                Err(cause) => Err(mistake("term:120x30", Some(cause))),
            },
            ("frame", _) if argument.is_empty() => Ok(Self::Frame),
            ("frame", _) => Err(mistake("frame", None)),
            _ => Err(match as_input {
                Some(Err(cause)) => mistake("click:10,5", Some(cause)),
                _ => unknown(word),
            }),
        }
    }
}

/// Parses a key, or a mouse action such as `click:10,5`, where 10 is the column and 5 is the row.
/// Returns `None` if `word` names neither, and an error if a mouse action has no valid cell.
fn input(word: &str) -> Option<Parsed<Vec<Event>>> {
    if let Some(key) = Key::named(word) {
        return Some(Ok(vec![Event::Key(key)]));
    }
    let (name, place) = word.split_once(':').unwrap_or((word, ""));
    let (_, gestures) = GESTURES.iter().find(|(known, _)| name.eq_ignore_ascii_case(known))?;
    let events = |cell| gestures.iter().map(|&gesture| Event::Mouse(gesture, cell)).collect();
    Some(values::cell(place).map(events))
}

fn typed(character: char) -> Event {
    Event::Key(Key::new(KeyCode::Char(character), KeyModifiers::NONE))
}

fn unknown(word: &str) -> Refusal {
    Refusal::UnknownKey {
        name: word.into(),
        keys: NAMES.map(|(name, _)| name).into(),
        gestures: GESTURES.map(|(name, _)| name).into(),
    }
}

/// Returns the events of a script, for tests that feed them to something other than a snapshot.
#[cfg(test)]
pub fn script(text: &str) -> Parsed<Vec<Event>> {
    let event = |cue: Cue| if let Cue::Send(event) = cue { Some(event.clone()) } else { None };
    Ok(Script::parse(text)?.cues().filter_map(event).collect())
}
