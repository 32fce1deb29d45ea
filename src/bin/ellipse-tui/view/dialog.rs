//! Dialogs, which are drawn on top of the panels.
//!
//! [`help`] lists the keys, [`form`] draws the prompts that have fields, and [`practice`] draws the
//! questions that a student answers. The two small dialogs of a save are drawn here: the progress
//! bar, and the question whether to overwrite a file.

mod form;
pub mod help;
mod practice;

use ratatui::layout::Position;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::screen::Screen;
use crate::app::Dialog;
use crate::app::form::Purpose;
use crate::style::text::quotable;
use crate::style::theme;

/// The inner width of the forms and of the save dialogs, in columns.
const WIDTH: u16 = 56;

/// Draws the open dialog, if any. Returns the cursor's position if there is a field to type in.
pub fn draw(screen: &mut Screen) -> Option<Position> {
    if screen.app.shows_score() {
        practice::draw(screen, None);
    }
    let lines = match screen.app.dialog.as_ref()? {
        Dialog::Form(open) if open.purpose == Purpose::Answer => {
            return practice::draw(screen, Some(open));
        }
        Dialog::Form(open) => return form::draw(screen, open),
        Dialog::Help { scroll } => {
            help::draw(screen, *scroll);
            return None;
        }
        Dialog::Saving { save, percent, .. } => {
            let name = quotable(&save.path.to_string_lossy());
            let mut lines = paragraph(screen, &format!("Saving {name}: {percent}%"), theme::STRONG);
            lines.push(progress_bar(screen, *percent));
            lines
        }
        Dialog::Overwrite(_, save) => {
            let name = quotable(&save.path.to_string_lossy());
            paragraph(screen, &format!("{name} exists. Overwrite it? (y/n)"), theme::STRONG)
        }
    };
    let area = screen.dialog_box("Save", WIDTH, lines.len());
    screen.print(area, lines);
    None
}

/// Wraps `text` to the width of a dialog.
fn paragraph(screen: &Screen, text: &str, style: Style) -> Vec<Line<'static>> {
    screen.wrapped(Span::raw(" "), text, style, text_width(screen))
}

fn progress_bar(screen: &Screen, percent: u8) -> Line<'static> {
    let cells = usize::from(text_width(screen).saturating_sub(1));
    let done = cells * usize::from(percent) / 100;
    Span::raw(format!(" {}", "█".repeat(done)))
        + Span::styled("─".repeat(cells - done), theme::FAINT)
}

/// Returns the columns for a dialog's text, which leave one free at the right. A narrow screen has
/// fewer.
fn text_width(screen: &Screen) -> u16 {
    WIDTH.min(screen.buffer.area.width.saturating_sub(2)).saturating_sub(1)
}
