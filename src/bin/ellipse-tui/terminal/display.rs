//! The live screen: setting up the terminal's modes, drawing frames, and restoring the modes.

use std::io::{self, BufWriter};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{
    self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{cursor, execute, queue};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::Buffer;

use super::blocking::TerminalOutput;
use super::input;
use crate::app::App;
use crate::view;

/// Whether there is anything for [`leave`] to undo.
static ENTERED: AtomicBool = AtomicBool::new(false);

/// The app's screen on the real terminal.
///
/// This takes the place of ratatui's `Terminal`, which would draw nothing on a terminal that reports
/// its size as zero. `LiveScreen` draws at the size that the app has.
pub struct LiveScreen {
    backend: CrosstermBackend<BufWriter<TerminalOutput>>,
    /// The frame that is on the screen.
    shown: Buffer,
}

impl Default for LiveScreen {
    fn default() -> Self {
        let backend = CrosstermBackend::new(BufWriter::with_capacity(1 << 16, TerminalOutput));
        Self { backend, shown: Buffer::default() }
    }
}

impl LiveScreen {
    /// Switches the terminal to raw mode and the alternate screen. [`leave`] undoes this.
    pub fn enter(mouse: bool) -> io::Result<Self> {
        // After an outside SIGSTOP the shell has reset the modes, but crossterm still has raw mode
        // recorded as on, and would do nothing. Switching it off first corrects that record.
        terminal::disable_raw_mode()?;
        terminal::enable_raw_mode()?;
        if !ENTERED.swap(true, Ordering::SeqCst) {
            execute!(TerminalOutput, EnterAlternateScreen)?;
        }
        // The app works without bracketed paste or the mouse, so errors are ignored. On Windows,
        // crossterm cannot decode a bracketed paste.
        if cfg!(unix) {
            let _ = execute!(TerminalOutput, EnableBracketedPaste);
        }
        if mouse {
            let _ = execute!(TerminalOutput, EnableMouseCapture);
        }
        Ok(Self::default())
    }

    /// Makes the next [`draw`](Self::draw) repaint every cell.
    pub fn invalidate(&mut self) {
        self.shown = Buffer::default();
    }

    /// Writes the cells that have changed since the last frame. After [`leave`], it writes nothing.
    pub fn draw(&mut self, app: &App) -> io::Result<()> {
        if !ENTERED.load(Ordering::SeqCst) {
            return Ok(());
        }
        let (frame, cursor) = view::frame(app);
        // The terminal shows a synchronized update all at once, so a cleared screen never flashes.
        queue!(self.backend, BeginSynchronizedUpdate)?;
        if frame.area != self.shown.area {
            queue!(self.backend, Clear(ClearType::All))?;
            self.shown = Buffer::empty(frame.area);
        }
        self.backend.draw(self.shown.diff(&frame).into_iter())?;
        self.shown = frame;
        match cursor {
            Some(cell) => queue!(self.backend, cursor::MoveTo(cell.x, cell.y), cursor::Show)?,
            None => queue!(self.backend, cursor::Hide)?,
        }
        execute!(self.backend, EndSynchronizedUpdate)
    }
}

/// Restores the terminal's modes. A second call does nothing.
///
/// Errors are ignored, since they mean that there is no terminal left to report them on.
pub fn leave() {
    if ENTERED.swap(false, Ordering::SeqCst) {
        let _ = execute!(TerminalOutput, DisableMouseCapture);
        let _ = execute!(TerminalOutput, DisableBracketedPaste);
        input::drain();
        let _ = terminal::disable_raw_mode();
        // A terminal with no alternate screen, such as GNU screen by default, would keep the picture
        // under the shell's prompt. On any other, this erases only the alternate screen.
        let _ = execute!(TerminalOutput, cursor::MoveTo(0, 0), Clear(ClearType::FromCursorDown));
        let _ = execute!(TerminalOutput, LeaveAlternateScreen, cursor::Show);
    }
}
