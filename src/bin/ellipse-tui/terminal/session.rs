//! The live app's response to each message, and the effects that need the real world.

use std::io;

use super::display::{LiveScreen, leave};
use super::message::Message;
use super::saver::Saver;
use super::{input, system};
use crate::app::App;
use crate::app::event::{Effect, Event};

/// The state that the event loop keeps from one frame to the next.
pub struct Session {
    pub app: App,
    pub display: LiveScreen,
    pub saver: Saver,
}

/// The reason that the event loop ends.
pub enum Ending {
    Quit,
    Signal(i32),
}

impl Session {
    /// Acts on one message. Returns an [`Ending`] if the app is to end.
    pub fn handle(&mut self, message: Message) -> io::Result<Option<Ending>> {
        let effect = match message {
            // Even at the same size the screen may be blank, as after reattaching with dtach.
            Message::Event(event @ Event::Resize(_)) => {
                self.display.invalidate();
                self.app.update(event)
            }
            Message::Event(event) => self.app.update(event),
            Message::InputFailed(error) => return Err(error),
            Message::InputHeld => {
                input::resume();
                None
            }
            Message::SaveEnded => self.saver.outcome().and_then(|event| self.app.update(event)),
            Message::Suspend => Some(Effect::Suspend),
            // After `bg`, the terminal still belongs to the shell.
            Message::Continued if system::is_in_background() => Some(Effect::Suspend),
            Message::Continued => {
                self.display = LiveScreen::enter(self.app.options.mouse)?;
                input::resume();
                None
            }
            Message::Terminate(signal) => return Ok(Some(Ending::Signal(signal))),
        };
        effect.map_or(Ok(None), |effect| self.carry_out(effect))
    }

    fn carry_out(&mut self, effect: Effect) -> io::Result<Option<Ending>> {
        match effect {
            Effect::Quit => return Ok(Some(Ending::Quit)),
            Effect::Suspend if system::has_job_control() => {
                leave();
                system::suspend()?;
            }
            Effect::Suspend => {
                self.app.update(Event::NotSuspended);
            }
            Effect::Repaint => self.display.invalidate(),
            Effect::Save(save) => {
                if let Some(outcome) = self.saver.start(*save) {
                    self.app.update(outcome);
                }
            }
            Effect::CancelSave => self.saver.cancel(),
        }
        Ok(None)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;
    use std::time::{Duration, Instant};
    use std::{fs, thread};

    use ratatui::layout::Size;
    use tempfile::TempDir;

    use super::*;
    use crate::app::Options;
    use crate::app::script::script;
    use crate::figure::Figure;
    use crate::progress::Progress;
    use crate::view;

    /// Only a failing test waits for this long.
    const LIMIT: Duration = Duration::from_secs(30);

    /// A progress that stalls its write at 50% until the write is cancelled.
    struct StallsHalfway<'a>(&'a dyn Progress);

    impl Progress for StallsHalfway<'_> {
        fn show(&self, percent: u8) {
            self.0.show(percent);
            let deadline = Instant::now() + LIMIT;
            while percent == 50 && !self.is_cancelled() && Instant::now() < deadline {
                thread::sleep(Duration::from_millis(1));
            }
        }

        fn is_cancelled(&self) -> bool {
            self.0.is_cancelled()
        }
    }

    fn screen(app: &App) -> String {
        view::frame(app).0.content.iter().map(ratatui::buffer::Cell::symbol).collect()
    }

    #[test]
    fn a_long_save_shows_progress_and_can_be_cancelled() {
        for cancel in ["esc", "ctrl+c"] {
            let folder = TempDir::new().unwrap();
            let path = folder.path().join("a.png");
            fs::write(&path, "old").unwrap();

            let (sender, messages) = mpsc::channel();
            let options = Options { figure: Figure::of_size((10, 10)), ..Options::default() };
            let mut session = Session {
                app: App::new(options, Size::new(80, 24)),
                display: LiveScreen::default(),
                saver: Saver::new(
                    |save, progress| crate::output::save::write(save, &StallsHalfway(progress)),
                    sender.clone(),
                ),
            };
            let mut send = |events: Vec<Event>, then_expect: &str| {
                for event in events {
                    sender.send(Message::Event(event)).unwrap();
                }
                while !screen(&session.app).contains(then_expect) {
                    let message = messages.recv_timeout(LIMIT).expect(then_expect);
                    assert!(session.handle(message).unwrap().is_none());
                }
            };

            send(script("w").unwrap(), "Writes a");
            let name = Event::Paste(path.to_string_lossy().into());
            send([vec![name], script("enter").unwrap()].concat(), "Overwrite");
            send(script("y").unwrap(), "50%");
            send(script(cancel).unwrap(), "cancelled");
            assert_eq!(fs::read(&path).unwrap(), b"old");
            assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
        }
    }
}
