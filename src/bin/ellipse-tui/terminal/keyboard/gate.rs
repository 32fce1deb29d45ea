//! Flow control for the input thread, so that the shell gets the right input after the app ends.
//!
//! 1. The input thread reads a key that may end the app, such as `q`, and the gate is *held*:
//!    reading stops, because any keys that follow may be meant for the shell.
//! 2. If the app goes on, because `q` was typed in a prompt, the event loop *opens* the gate again.
//! 3. If the app ends while the mouse is moving, the gate *drains*. Reports that the terminal has
//!    already sent would appear as garbage at the shell's prompt, so they are read and discarded.

use std::io;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use crossterm::event::{KeyCode, KeyModifiers};

use crate::app::event::Event;
use crate::app::key::Key;

/// The mouse counts as still once it has sent no report for this long. No more reports are then
/// expected to be on their way.
const STILL: Duration = Duration::from_secs(1);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Flow {
    /// Input is read and passed on.
    Open,
    /// No input is read.
    Held,
    /// Input is read and discarded, until the terminal answers the query of [`Gate::drain`].
    Draining,
}

struct State {
    flow: Flow,
    last_mouse_report: Option<Instant>,
}

/// Decides whether input is passed on, left unread or discarded.
pub struct Gate {
    state: Mutex<State>,
    changed: Condvar,
}

impl Gate {
    pub const fn new() -> Self {
        let state = State { flow: Flow::Open, last_mouse_report: None };
        Self { state: Mutex::new(state), changed: Condvar::new() }
    }

    /// Locks the state. A mutex is poisoned if a thread panics while holding it; that is ignored
    /// here, because the terminal must still be restored after a panic.
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn is_held(&self) -> bool {
        self.state().flow == Flow::Held
    }

    pub fn wait_while_held(&self) {
        drop(self.changed.wait_while(self.state(), |state| state.flow == Flow::Held));
    }

    pub fn open(&self) {
        self.state().flow = Flow::Open;
        self.changed.notify_all();
    }

    /// Returns the `events` that the app should get, and holds the gate after a key that may end
    /// the app.
    ///
    /// `has_answer` is true if the terminal has just answered the query that
    /// [`drain`](Self::drain) sent. That ends the draining.
    pub fn admit(&self, mut events: Vec<Event>, has_answer: bool, now: Instant) -> Vec<Event> {
        let mut state = self.state();
        if events.iter().any(|event| matches!(event, Event::Mouse(..))) {
            state.last_mouse_report = Some(now);
        }
        let is_draining = state.flow == Flow::Draining;
        if is_draining {
            events.clear();
        }
        if (is_draining && has_answer) || events.iter().any(may_leave) {
            state.flow = Flow::Held;
            self.changed.notify_all();
        }
        events
    }

    pub fn is_mouse_still(&self, now: Instant) -> bool {
        self.state().last_mouse_report.is_none_or(|time| now.duration_since(time) > STILL)
    }

    /// Sends a query to the terminal with `ask`, and waits for the answer for at most `limit`.
    /// Meanwhile the input thread discards all that it reads. Afterward the gate is held.
    ///
    /// A terminal answers in order, so the answer comes after its last mouse report.
    pub fn drain(&self, ask: impl FnOnce() -> io::Result<()>, limit: Duration) {
        let mut state = self.state();
        if ask().is_err() {
            return;
        }
        state.flow = Flow::Draining;
        self.changed.notify_all();
        let waited =
            self.changed.wait_timeout_while(state, limit, |state| state.flow == Flow::Draining);
        waited.unwrap_or_else(PoisonError::into_inner).0.flow = Flow::Held;
    }
}

/// Returns whether an event may quit or suspend the app. Only the app knows if it will: in a prompt,
/// `q` is just a letter.
fn may_leave(event: &Event) -> bool {
    matches!(
        event,
        Event::Key(
            Key { code: KeyCode::Char('q' | 'Q'), .. }
                | Key { code: KeyCode::Char('c' | 'z'), modifiers: KeyModifiers::CONTROL }
        )
    )
}
