//! Keyboard and mouse input from the Windows console.
//!
//! The console reports whole events and not bytes, so there is nothing to decode or to drain.

use std::io;
use std::time::Duration;

use crossterm::event::{
    self, Event as Report, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::layout::Position;

use super::{IDLE_TIMEOUT, surroundings};
use crate::app::event::{Event, Gesture};
use crate::app::key::Key;

/// The fewest characters that count as a paste when they arrive at once. Two may be fast typing.
const SHORTEST_PASTE: usize = 3;

pub struct Keyboard;

#[expect(clippy::unnecessary_wraps, clippy::unused_self, reason = "the signatures are Unix's")]
impl Keyboard {
    pub const fn open(_has_mouse: bool) -> io::Result<Self> {
        Ok(Self)
    }

    /// Returns the next events. The list is empty if no input has come for a while.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        let mut events = Vec::new();
        let mut timeout = IDLE_TIMEOUT;
        while event::poll(timeout)? {
            events.extend(translate(event::read()?));
            timeout = Duration::ZERO;
        }
        Ok(as_paste(&events).map_or(events, |text| vec![Event::Paste(text)]))
    }
}

/// Returns `false`, since reading from the console is never paused.
pub const fn is_held() -> bool {
    false
}

pub const fn resume() {}

/// Does nothing, since unread mouse events never reach the shell as text.
pub const fn drain() {}

fn translate(report: Report) -> Option<Event> {
    match report {
        Report::Key(pressed) if !pressed.is_release() => Some(Event::Key(key(pressed))),
        Report::Mouse(mouse) => {
            Some(Event::Mouse(gesture(mouse)?, Position::new(mouse.column, mouse.row)))
        }
        Report::Resize(..) => Some(Event::Resize(surroundings::size())),
        _ => None,
    }
}

const fn gesture(mouse: MouseEvent) -> Option<Gesture> {
    let has_ctrl = mouse.modifiers.contains(KeyModifiers::CONTROL);
    Some(match mouse.kind {
        MouseEventKind::Moved => Gesture::Point,
        MouseEventKind::Down(MouseButton::Left) => Gesture::Press,
        MouseEventKind::Drag(MouseButton::Left) if has_ctrl => Gesture::DragInProportion,
        MouseEventKind::Drag(MouseButton::Left) => Gesture::Drag,
        MouseEventKind::Up(MouseButton::Left) => Gesture::Release,
        MouseEventKind::ScrollUp => Gesture::WheelUp,
        MouseEventKind::ScrollDown => Gesture::WheelDown,
        _ => return None,
    })
}

/// Converts a key. Windows reports `AltGr` as ctrl+alt, so those two modifiers are dropped from a
/// symbol or an accented letter, such as `]` on a German keyboard.
fn key(KeyEvent { code, modifiers, .. }: KeyEvent) -> Key {
    let is_symbol = code.as_char().is_some_and(|symbol| !symbol.is_ascii_alphanumeric());
    let is_alt_gr = is_symbol && modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT);
    Key::new(code, if is_alt_gr { KeyModifiers::NONE } else { modifiers })
}

fn character(event: &Event) -> Option<char> {
    match event {
        Event::Key(Key { code, modifiers: KeyModifiers::NONE }) => match code {
            KeyCode::Enter => Some('\n'),
            KeyCode::Tab => Some('\t'),
            _ => code.as_char(),
        },
        _ => None,
    }
}

/// Returns the text of `events` if they look like a paste: several characters that arrive at once,
/// and are not one held key. This stands in for bracketed paste.
fn as_paste(events: &[Event]) -> Option<String> {
    let text: String = events.iter().map(character).collect::<Option<_>>()?;
    let is_one_held_key = events.iter().all(|event| *event == events[0]);
    (events.len() >= SHORTEST_PASTE && !is_one_held_key).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::script::script;

    #[test]
    fn each_way_of_reporting_a_key_comes_to_the_same() {
        use KeyCode::{Backspace, Char, Enter};
        let [shift, ctrl, alt] = [KeyModifiers::SHIFT, KeyModifiers::CONTROL, KeyModifiers::ALT];
        for (code, modifiers, meant) in [
            (Char(']'), ctrl | alt, "]"),
            (Char('ą'), ctrl | alt | shift, "ą"),
            (Char('q'), alt, "alt+q"),
            (Char('G'), alt | shift, "alt+G"),
            (Char('j'), ctrl, "enter"),
            (Enter, ctrl, "enter"),
            (Enter, shift, "enter"),
            (Backspace, shift, "backspace"),
        ] {
            assert_eq!(Some(key(KeyEvent::new(code, modifiers))), Key::named(meant));
        }
    }

    #[test]
    fn characters_that_arrive_at_once_are_a_paste_unless_a_key_is_held() {
        let paste = |keys| as_paste(&script(keys).unwrap());
        assert_eq!(paste("w space 1 6 enter").as_deref(), Some("w 16\n"));
        assert_eq!(["s n", "l l l l", "s n right", ""].map(paste), [None, None, None, None]);
    }
}
