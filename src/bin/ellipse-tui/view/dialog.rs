//! This draws what lies over the panels: the help, a prompt or a question.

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

const WIDTH: u16 = 56;

/// Returns the cursor's place, if there is a field to type in.
pub fn draw(screen: &mut Screen) -> Option<Position> {
    let lines = match screen.app.dialog.as_ref()? {
        Dialog::Form(open) if open.purpose == Purpose::Answer => {
            return practice::draw(screen, open);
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

fn paragraph(screen: &Screen, text: &str, style: Style) -> Vec<Line<'static>> {
    screen.wrapped(Span::raw(" "), text, style, text_width(screen))
}

fn progress_bar(screen: &Screen, percent: u8) -> Line<'static> {
    let cells = usize::from(text_width(screen).saturating_sub(1));
    let done = cells * usize::from(percent) / 100;
    Span::raw(format!(" {}", "█".repeat(done)))
        + Span::styled("─".repeat(cells - done), theme::FAINT)
}

/// The room for text in a dialog of the usual width.
fn text_width(screen: &Screen) -> u16 {
    WIDTH.min(screen.buffer.area.width.saturating_sub(2)).saturating_sub(1)
}
