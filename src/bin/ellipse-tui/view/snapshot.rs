//! The `snapshot` command, which feeds events to the app and prints the resulting screen as text.
//!
//! No terminal is needed, so tests and the manual can use it to show any screen.

use std::io::{self, Write};

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Style};

use crate::app::App;
use crate::app::event::{Effect, Event};
use crate::input::refusal::Refusal;
use crate::output::save::Saved;
use crate::progress::Progress;
use crate::report::{Destination, Report};
use crate::style::text;
use crate::view;

/// A rendered screen, ready to be printed.
#[derive(Debug)]
pub struct Snapshot {
    screen: Buffer,
    /// Whether to write ANSI escape sequences for colors and styles.
    styled: bool,
}

impl Snapshot {
    /// Applies `events` to `app`, stopping early if one of them quits, and renders the screen.
    ///
    /// No time passes between events, and any attempt to save a file fails.
    pub fn new(mut app: App, events: Vec<Event>) -> Self {
        for event in events {
            match app.update(event) {
                Some(Effect::Quit) => break,
                Some(Effect::Save(_)) => {
                    let outcome = Saved::Failed("a snapshot saves no files; use draw -o".into());
                    app.update(Event::Saved(outcome));
                }
                Some(Effect::Suspend | Effect::Repaint | Effect::CancelSave) | None => {}
            }
        }
        Self { screen: view::frame(&app).0, styled: app.options.color }
    }

    /// Writes one row of the screen, grouping neighboring cells that have the same style.
    fn write_row(&self, out: &mut dyn Write, row: Rect) -> io::Result<()> {
        let mut runs: Vec<(Style, String)> = Vec::new();
        let mut x = 0;
        while let Some(cell) = self.screen.cell((x, row.y)) {
            let style = if self.styled { style(cell) } else { Style::new() };
            match runs.last_mut() {
                Some((last, text)) if *last == style => text.push_str(cell.symbol()),
                _ => runs.push((style, cell.symbol().into())),
            }
            // A wide character covers the cell after it.
            x += if text::width(cell.symbol()) > 1 { 2 } else { 1 };
        }
        // Trim trailing spaces, which `git diff --check` would flag in a stored snapshot.
        if let Some((_, text)) = runs.last_mut().filter(|(style, _)| *style == Style::new()) {
            text.truncate(text.trim_end().len());
        }
        for (style, text) in runs {
            out.write_all(text::styled(style, &text).as_bytes())?;
        }
        writeln!(out)
    }
}

/// Returns a cell's style, without the colors that are the terminal's defaults.
fn style(cell: &Cell) -> Style {
    let [fg, bg] = [cell.fg, cell.bg].map(|color| (color != Color::Reset).then_some(color));
    Style { fg, bg, add_modifier: cell.modifier, ..Style::new() }
}

impl Report for Snapshot {
    fn check(&self, _: Destination) -> Result<(), Refusal> {
        Ok(())
    }

    fn write(&self, out: &mut dyn Write, _: &dyn Progress) -> io::Result<()> {
        self.screen.area.rows().try_for_each(|row| self.write_row(out, row))
    }
}
