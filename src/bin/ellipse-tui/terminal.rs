//! This is the only code that touches the real terminal. Threads for input, signals and saving feed
//! one channel, and one loop applies what comes and draws.

#[cfg(unix)]
mod decoder;
mod display;
#[cfg_attr(unix, path = "terminal/keyboard.rs")]
#[cfg_attr(not(unix), path = "terminal/console.rs")]
mod input;
mod saver;
pub mod surroundings;
#[cfg_attr(unix, path = "terminal/unix.rs")]
#[cfg_attr(not(unix), path = "terminal/other.rs")]
mod system;
mod wheel;

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{panic, process, thread};

use color_eyre::eyre::{Result, WrapErr};

use self::display::{LiveScreen, leave};
use self::input::Keyboard;
use self::saver::Saver;
use self::wheel::Pace;
use crate::app::event::{Effect, Event};
use crate::app::{App, Options};
use crate::output::save::Save;

/// After this long with no input, it is time to ask whether the terminal is still there.
const QUIET: Duration = Duration::from_millis(500);
/// The exit status that Rust gives a panic in the main thread.
const PANICKED: i32 = 101;

#[derive(Debug)]
#[cfg_attr(not(unix), expect(dead_code, reason = "signals are Unix's"))]
enum Message {
    Event(Event),
    InputFailed(io::Error),
    /// No more input is read until the events before this have been dealt with.
    InputHeld,
    /// A save that was left to run has ended.
    SaveEnded,
    /// Stop until the shell continues us.
    Suspend,
    /// We were stopped, and the terminal may have been used meanwhile.
    Continued,
    /// End as this signal would have ended us.
    Terminate(i32),
}

/// Has a panic give the terminal back and end the program, in whichever thread it is.
fn end_on_panic() {
    let report_panic = panic::take_hook();
    let main_thread = thread::current().id();
    panic::set_hook(Box::new(move |info| {
        leave();
        report_panic(info);
        // The main thread unwinds, and so waits for a save to clean up.
        if thread::current().id() != main_thread {
            process::exit(PANICKED);
        }
    }));
}

pub fn run(options: Options) -> Result<()> {
    end_on_panic();
    let (sender, messages) = mpsc::channel();
    let outcome = system::watch(&sender).and_then(|()| event_loop(options, &sender, &messages));
    leave();
    match outcome.wrap_err("cannot use the terminal")? {
        Ending::Quit => Ok(()),
        Ending::Signal(signal) => Ok(system::end_by(signal)?),
    }
}

/// All that the loop keeps from one frame to the next.
struct Session {
    app: App,
    display: LiveScreen,
    saver: Saver,
}

enum Ending {
    Quit,
    Signal(i32),
}

fn event_loop(
    options: Options,
    sender: &Sender<Message>,
    messages: &Receiver<Message>,
) -> io::Result<Ending> {
    let display = LiveScreen::enter(options.mouse)?;
    let keyboard = Keyboard::open(options.mouse)?;
    let from_keyboard = sender.clone();
    thread::spawn(move || listen(keyboard, &from_keyboard));

    let app = App::new(options, surroundings::size());
    let mut session = Session { app, display, saver: Saver::new(Save::write, sender.clone()) };
    let mut next_tick = None;
    loop {
        session.app.update(Event::Resize(surroundings::size()));
        session.display.draw(&session.app)?;

        next_tick = session.app.frame_time().map(|time| next_tick.unwrap_or(Instant::now() + time));
        let first = match next_tick {
            Some(tick) => {
                messages.recv_timeout(tick.saturating_duration_since(Instant::now())).ok()
            }
            None => messages.recv().ok(),
        };
        // All that is pending goes into one frame, so that a held key never lags.
        for message in first.into_iter().chain(messages.try_iter()) {
            if let Some(ending) = session.take(message)? {
                return Ok(ending);
            }
        }
        if next_tick.take_if(|tick| *tick <= Instant::now()).is_some() {
            session.app.update(Event::Tick);
        }
    }
}

impl Session {
    fn take(&mut self, message: Message) -> io::Result<Option<Ending>> {
        let effect = match message {
            Message::Event(event) => self.app.update(event),
            Message::InputFailed(error) => return Err(error),
            Message::InputHeld => {
                input::resume();
                None
            }
            Message::SaveEnded => self.saver.outcome().and_then(|event| self.app.update(event)),
            Message::Suspend => Some(Effect::Suspend),
            // After `bg`, the terminal is still the shell's.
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
            Effect::Repaint => self.display.forget(),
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

/// Passes on what is typed, until the terminal closes.
///
/// A shell may keep the hang-up signal from us, and no way of waiting for a hang-up works on every
/// system. So whenever the keyboard has been quiet for a moment, this asks if the terminal is
/// there.
fn listen(mut keyboard: Keyboard, sender: &Sender<Message>) -> Option<()> {
    let mut pace = Pace::default();
    loop {
        match keyboard.read() {
            Ok(events) if !events.is_empty() => {
                for event in events {
                    sender.send(Message::Event(pace.keep(event, Instant::now()))).ok()?;
                }
                if input::is_held() {
                    sender.send(Message::InputHeld).ok()?;
                }
            }
            _ if !io::stdout().is_terminal() => {
                return sender.send(Message::Terminate(system::HANG_UP)).ok();
            }
            Ok(_) => {}
            Err(error) => return sender.send(Message::InputFailed(error)).ok(),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::env;

    use super::*;

    /// It runs itself again, in a process that it can watch ending.
    #[test]
    fn a_panic_in_another_thread_ends_the_program() {
        const IS_WATCHED: &str = "ELLIPSE_TUI_TEST_PANICS";
        if env::var_os(IS_WATCHED).is_some() {
            end_on_panic();
            let _ = thread::spawn(|| panic!("in the input thread")).join();
            return;
        }
        let mut again = process::Command::new(env::current_exe().unwrap());
        again.arg("a_panic_in_another_thread").env(IS_WATCHED, "yes");
        assert_eq!(again.output().unwrap().status.code(), Some(PANICKED));
    }
}
