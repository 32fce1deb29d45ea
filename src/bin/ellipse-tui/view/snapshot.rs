//! A snapshot plays events into the app, and writes its screen as lines of text. It needs no
//! terminal.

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

#[derive(Debug)]
pub struct Snapshot {
    screen: Buffer,
    /// Whether to write ANSI styles.
    styled: bool,
}

impl Snapshot {
    /// The screen after `events`, or when one of them quits. No time passes and no file is saved.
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
        // `git diff --check` flags spaces at the end of a line.
        if let Some((_, text)) = runs.last_mut().filter(|(style, _)| *style == Style::new()) {
            text.truncate(text.trim_end().len());
        }
        for (style, text) in runs {
            out.write_all(text::styled(style, &text).as_bytes())?;
        }
        writeln!(out)
    }
}

/// What sets a cell apart from the terminal's default.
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
