//! This takes over the terminal, draws on it, and gives it back.

use std::io::{self, BufWriter, ErrorKind, Write};
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;

use super::input;
use crate::app::App;
use crate::view;

/// Whether there is anything for [`leave`] to undo.
static ENTERED: AtomicBool = AtomicBool::new(false);
/// Whether the terminal has been asked to report the mouse.
static HAS_MOUSE: AtomicBool = AtomicBool::new(false);

/// Standard output, on which a write waits even if another program has left it non-blocking.
pub struct Output;

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        until_ready(|| io::stdout().write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        until_ready(|| io::stdout().flush())
    }
}

/// Repeats a read or a write for as long as a non-blocking terminal is not ready for it.
pub fn until_ready<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(5));
            }
            result => return result,
        }
    }
}

/// Unlike ratatui's `Terminal`, it draws at the app's size, even if the terminal reports none.
pub struct LiveScreen {
    backend: CrosstermBackend<BufWriter<Output>>,
    /// The frame that is on the screen.
    shown: Buffer,
}

impl LiveScreen {
    pub fn enter(mouse: bool) -> io::Result<Self> {
        // crossterm does nothing if it believes that raw mode is still on.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        if !ENTERED.swap(true, Ordering::SeqCst) {
            execute!(Output, EnterAlternateScreen)?;
        }
        // A terminal may have neither of these, and the app does without. On Windows, crossterm
        // cannot read the brackets.
        if cfg!(unix) {
            let _ = execute!(Output, EnableBracketedPaste);
        }
        if mouse {
            HAS_MOUSE.store(true, Ordering::SeqCst);
            let _ = execute!(Output, EnableMouseCapture);
        }
        let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, Output));
        Ok(Self { backend, shown: Buffer::default() })
    }

    /// Has the next frame painted in full.
    pub fn forget(&mut self) {
        self.shown = Buffer::default();
    }

    /// Writes the cells that have changed. While the terminal is given back, it writes nothing.
    pub fn draw(&mut self, app: &App) -> io::Result<()> {
        if !ENTERED.load(Ordering::SeqCst) {
            return Ok(());
        }
        let (frame, cursor) = view::frame(app);
        if frame.area != self.shown.area {
            self.backend.clear()?;
            self.shown = Buffer::empty(frame.area);
        }
        self.backend.draw(self.shown.diff(&frame).into_iter())?;
        self.shown = frame;
        match cursor {
            Some(cursor) => {
                self.backend.set_cursor_position(cursor).and_then(|()| self.backend.show_cursor())
            }
            None => self.backend.hide_cursor(),
        }
    }
}

/// Gives the terminal back, once. If that fails, there is no terminal left to report it on.
pub fn leave() {
    if ENTERED.swap(false, Ordering::SeqCst) {
        let _ = execute!(Output, DisableMouseCapture);
        let _ = execute!(Output, DisableBracketedPaste);
        if HAS_MOUSE.load(Ordering::SeqCst) {
            input::drain();
        }
        let _ = terminal::disable_raw_mode();
        let _ = execute!(Output, LeaveAlternateScreen, cursor::Show);
    }
}
