//! The live app: its event loop, and its use of the real terminal.
//!
//! Three kinds of thread send [`Message`]s down one channel: one reads input, one waits for signals,
//! and one runs a save. The event loop handles every message that is pending, and then draws one
//! frame.

mod blocking;
#[cfg(not(unix))]
mod console;
#[cfg(unix)]
mod decoder;
mod display;
#[cfg(unix)]
mod keyboard;
mod message;
mod saver;
mod session;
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

#[cfg(not(unix))]
use self::console as input;
use self::display::{LiveScreen, leave};
use self::input::Keyboard;
#[cfg(unix)]
use self::keyboard as input;
use self::message::Message;
use self::saver::Saver;
use self::session::{Ending, Session};
use self::wheel::Throttle;
use crate::app::event::Event;
use crate::app::{App, Options};
use crate::output::save;

/// After this long with no input, the input thread checks that the terminal is still there.
const IDLE_TIMEOUT: Duration = Duration::from_millis(500);
/// The exit status that Rust gives a panic in the main thread.
const PANICKED: i32 = 101;

/// Installs a panic hook that restores the terminal, and makes a panic in any thread end the program.
fn end_on_panic() {
    let report_panic = panic::take_hook();
    let main_thread = thread::current().id();
    panic::set_hook(Box::new(move |info| {
        leave();
        report_panic(info);
        // The main thread is left to unwind, so that dropping the `Saver` removes a save's draft.
        if thread::current().id() != main_thread {
            process::exit(PANICKED);
        }
    }));
}

/// Runs the app until the user quits or a signal ends it.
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
    let mut session = Session { app, display, saver: Saver::new(save::write, sender.clone()) };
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
        // Every pending message goes into one frame, so that the screen never lags behind a held key.
        for message in first.into_iter().chain(messages.try_iter()) {
            if let Some(ending) = session.handle(message)? {
                return Ok(ending);
            }
        }
        if next_tick.take_if(|tick| *tick <= Instant::now()).is_some() {
            session.app.update(Event::Tick);
        }
    }
}

/// Sends input to the event loop, until the terminal closes or the loop ends.
///
/// SIGHUP does not always arrive when a terminal closes, and no way of waiting for a hang-up works
/// on every system. So after each [`IDLE_TIMEOUT`] this checks that the terminal is still there.
fn listen(mut keyboard: Keyboard, sender: &Sender<Message>) -> Option<()> {
    let mut throttle = Throttle::default();
    loop {
        match keyboard.read() {
            Ok(events) if !events.is_empty() => {
                for event in events {
                    sender.send(Message::Event(throttle.apply(event, Instant::now()))).ok()?;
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

    /// The test runs itself again in a child process, whose exit status it can see.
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
