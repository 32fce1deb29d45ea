//! Background saves. A save runs on its own thread, so that the app can show its progress and
//! cancel it.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use super::message::Message;
use crate::app::event::Event;
use crate::app::save::{Save, Saved};
use crate::progress::Progress;

/// How long the app waits for a save before it goes on reading keys. Most saves end within this
/// time, so that keys typed straight after enter act on the main view and not on a progress bar.
const AT_ONCE: Duration = Duration::from_millis(200);

/// The function that writes a save. It is [`write`](crate::output::save::write), except in tests.
type WriteSave = fn(&Save, &dyn Progress) -> Saved;

pub struct Saver {
    write: WriteSave,
    messages: Sender<Message>,
    running: Option<Job>,
}

/// The event loop's side of a running save.
struct Job {
    cancelled: Arc<AtomicBool>,
    outcome: Receiver<Saved>,
}

/// The saving thread's side of a running save.
struct JobProgress {
    cancelled: Arc<AtomicBool>,
    messages: Sender<Message>,
    last_shown: Cell<u8>,
}

impl Saver {
    pub const fn new(write: WriteSave, messages: Sender<Message>) -> Self {
        Self { write, messages, running: None }
    }

    /// Starts a save, and returns its outcome if it ends within [`AT_ONCE`]. Otherwise
    /// [`Message::SaveEnded`] announces when the [`outcome`](Self::outcome) is ready.
    pub fn start(&mut self, save: Save) -> Option<Event> {
        let cancelled = Arc::new(AtomicBool::new(false));
        let progress = JobProgress {
            cancelled: Arc::clone(&cancelled),
            messages: self.messages.clone(),
            last_shown: Cell::new(0),
        };
        let (answer, outcome) = mpsc::channel();
        let write = self.write;
        // A send fails only once the app has ended, and then nobody is left to tell.
        thread::spawn(move || {
            let _ = answer.send(write(&save, &progress));
            let _ = progress.messages.send(Message::SaveEnded);
        });
        let early = outcome.recv_timeout(AT_ONCE).ok();
        self.running = early.is_none().then_some(Job { cancelled, outcome });
        early.map(Event::Saved)
    }

    /// Returns the outcome of the running save, if it has ended.
    pub fn outcome(&mut self) -> Option<Event> {
        let outcome = self.running.as_ref()?.outcome.try_recv().ok()?;
        self.running = None;
        Some(Event::Saved(outcome))
    }

    pub fn cancel(&self) {
        if let Some(job) = &self.running {
            job.cancelled.store(true, Ordering::SeqCst);
        }
    }
}

/// Cancels a running save and waits for it, so that quitting leaves no draft behind.
impl Drop for Saver {
    fn drop(&mut self) {
        self.cancel();
        if let Some(job) = &self.running {
            let _ = job.outcome.recv();
        }
    }
}

impl Progress for JobProgress {
    fn show(&self, percent: u8) {
        if self.last_shown.replace(percent) != percent {
            let _ = self.messages.send(Message::Event(Event::Progress(percent)));
        }
    }

    fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::SeqCst)
    }
}
