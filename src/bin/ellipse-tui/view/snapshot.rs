//! The `snapshot` command, which runs a script on the app and prints its screens as text.
//!
//! No terminal is needed, so tests and the manual can use it to show any screen.

pub mod styles;

use std::io::{self, Write};

use clap::ValueEnum;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Style};

use crate::app::App;
use crate::app::event::{Effect, Event};
use crate::app::save::Saved;
use crate::app::script::{Cue, Script};
use crate::input::refusal::Refusal;
use crate::progress::Progress;
use crate::report::{Destination, Report};
use crate::style::text;
use crate::view;

/// The line between two screens of one snapshot. It has no number, so that a new frame does not
/// change the lines of the others.
const FRAME_SEPARATOR: &str = "--- next frame ---";

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum SnapshotFormat {
    /// The screen's characters
    #[default]
    Text,
    /// The screen as a color terminal shows it, a mask of each cell's style, and a legend
    Styles,
}

/// An app, and the script to run on it.
#[derive(Debug)]
pub struct Snapshot {
    app: App,
    script: Script,
    format: SnapshotFormat,
}

impl Snapshot {
    pub fn new(mut app: App, script: Script, format: SnapshotFormat) -> Self {
        // A screen without color has no styles to compare, and also draws some things differently.
        app.options.color |= format == SnapshotFormat::Styles;
        Self { app, script, format }
    }

    fn write_screen(&self, app: &App, out: &mut dyn Write) -> io::Result<()> {
        let (screen, _) = view::frame(app);
        let has_escapes = app.options.color && self.format == SnapshotFormat::Text;
        screen.area.rows().try_for_each(|row| write_row(&screen, row, has_escapes, out))?;
        if self.format == SnapshotFormat::Styles {
            writeln!(out)?;
            styles::write(&screen, out)?;
        }
        Ok(())
    }
}

/// Writes one row of `screen`. If `has_escapes`, each run of cells with the same style is wrapped
/// in the ANSI escape sequences for it.
fn write_row(screen: &Buffer, row: Rect, has_escapes: bool, out: &mut dyn Write) -> io::Result<()> {
    let mut runs: Vec<(Style, String)> = Vec::new();
    let mut x = 0;
    while let Some(cell) = screen.cell((x, row.y)) {
        let style = if has_escapes { style_of(cell) } else { Style::new() };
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

/// Returns a cell's style, without the colors that are the terminal's defaults.
fn style_of(cell: &Cell) -> Style {
    let [fg, bg] = [cell.fg, cell.bg].map(|color| (color != Color::Reset).then_some(color));
    Style { fg, bg, add_modifier: cell.modifier, ..Style::new() }
}

impl Report for Snapshot {
    fn check(&self, _: Destination) -> Result<(), Refusal> {
        Ok(())
    }

    /// Runs the script until it ends or quits, and writes each frame as it comes, and then the last
    /// screen. No time passes between events, and any attempt to save a file fails.
    fn write(&self, out: &mut dyn Write, _: &dyn Progress) -> io::Result<()> {
        let mut app = self.app.clone();
        for cue in self.script.cues() {
            let Cue::Send(event) = cue else {
                self.write_screen(&app, out)?;
                writeln!(out, "{FRAME_SEPARATOR}")?;
                continue;
            };
            match app.update(event.clone()) {
                Some(Effect::Quit) => break,
                Some(Effect::Save(_)) => {
                    let outcome = Saved::Failed("a snapshot saves no files; use draw -o".into());
                    app.update(Event::Saved(outcome));
                }
                Some(Effect::Suspend | Effect::Repaint | Effect::CancelSave) | None => {}
            }
        }
        self.write_screen(&app, out)
    }
}
