//! A save runs on a thread of its own, so that the app stays awake and can cancel it.

use std::cell::Cell;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::Duration;

use super::Message;
use crate::app::event::Event;
use crate::output;
use crate::output::save::{Save, Saved};

/// A save that ends this soon is waited for, so that keys typed right after it find it done.
const AT_ONCE: Duration = Duration::from_millis(200);

/// A save that is running.
struct Job {
    cancelled: Arc<AtomicBool>,
    outcome: Receiver<Saved>,
}

pub struct Saver {
    messages: Sender<Message>,
    running: Option<Job>,
}

impl Saver {
    pub const fn new(messages: Sender<Message>) -> Self {
        Self { messages, running: None }
    }

    /// Returns the outcome if it comes at once. If not, a message will tell when it has.
    pub fn start(&mut self, save: Save) -> Option<Event> {
        let cancelled = Arc::new(AtomicBool::new(false));
        let (answer, outcome) = mpsc::channel();
        let flag = Arc::clone(&cancelled);
        let messages = self.messages.clone();
        // A send fails only once the app has ended, and then nobody is left to tell.
        thread::spawn(move || {
            let _ = answer.send(run(&save, &flag, &messages));
            let _ = messages.send(Message::SaveEnded);
        });
        let early = outcome.recv_timeout(AT_ONCE).ok();
        self.running = early.is_none().then_some(Job { cancelled, outcome });
        early.map(Event::Saved)
    }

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

/// Saves, and tells of each percent, unless it is `cancelled` first.
fn run(save: &Save, cancelled: &AtomicBool, messages: &Sender<Message>) -> Saved {
    let is_cancelled = || cancelled.load(Ordering::SeqCst);
    let told = Cell::new(0);
    let watcher = |percent| {
        if told.replace(percent) != percent {
            let _ = messages.send(Message::Event(Event::Progress(percent)));
        }
        if is_cancelled() { Err(io::Error::other("cancelled")) } else { Ok(()) }
    };
    match output::save(save, &watcher) {
        Saved::Failed(_) if is_cancelled() => Saved::Cancelled,
        outcome => outcome,
    }
}

/// The program does not end in the middle of a save, which could leave a draft behind.
impl Drop for Saver {
    fn drop(&mut self) {
        self.cancel();
        if let Some(job) = &self.running {
            let _ = job.outcome.recv();
        }
    }
}
