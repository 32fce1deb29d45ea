//! A gauge, and an orbit with its sun on a focus. Any key quits.
//!
//! `cargo run --example gauge_and_orbit` shows it, and the test at the end needs no terminal.

use std::error::Error;
use std::f64::consts::TAU;
use std::time::{Duration, Instant};

use ellipse_tui::{Ellipse, EllipseWidget};
use ratatui::crossterm::event;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::style::Stylize;
use ratatui::text::Line;
use ratatui::widgets::Block;
use ratatui::{DefaultTerminal, Frame};

const SECONDS_PER_LAP: f64 = 10.0;

fn main() -> Result<(), Box<dyn Error>> {
    ratatui::run(run)
}

fn run(terminal: &mut DefaultTerminal) -> Result<(), Box<dyn Error>> {
    let start = Instant::now();
    loop {
        let progress = (start.elapsed().as_secs_f64() / SECONDS_PER_LAP).fract();
        terminal.try_draw(|frame| draw(frame, progress).map_err(std::io::Error::other))?;
        if event::poll(Duration::from_millis(50))? && event::read()?.is_key_press() {
            return Ok(());
        }
    }
}

/// Draws both panels. `progress` runs from 0 to 1.
fn draw(frame: &mut Frame, progress: f64) -> Result<(), ellipse_tui::Error> {
    let [left, right] = frame.area().layout(&Layout::horizontal([Constraint::Fill(1); 2]));
    draw_gauge(frame, left, progress)?;
    draw_orbit(frame, right, progress)
}

/// Draws the gauge as two arcs of one ellipse. Each is scaled as the whole ellipse would be, so
/// they line up.
fn draw_gauge(frame: &mut Frame, area: Rect, progress: f64) -> Result<(), ellipse_tui::Error> {
    let dial = Ellipse::new(100, 100)?;
    let track = dial.arc(-30.0, 210.0)?;
    let value = dial.arc(210.0 - 240.0 * progress, 210.0)?.thick(20);

    let block = Block::bordered().title("Gauge");
    let inner = block.inner(area);
    frame.render_widget(block, area);
    frame.render_widget(EllipseWidget::new(track).scale_to_fit().dark_gray(), inner);
    frame.render_widget(EllipseWidget::new(value).scale_to_fit().green(), inner);

    let label = Line::from(format!("{:.0}%", 100.0 * progress)).centered();
    frame.render_widget(label, inner.centered_vertically(Constraint::Length(1)));
    Ok(())
}

/// Draws the orbit, and uses `project` to find the cells for the sun and the planet.
fn draw_orbit(frame: &mut Frame, area: Rect, progress: f64) -> Result<(), ellipse_tui::Error> {
    let orbit = Ellipse::new(100, 70)?;
    let widget = EllipseWidget::new(orbit).block(Block::bordered().title("Orbit")).scale_to_fit();
    frame.render_widget(&widget, area);

    let (rx, ry) = orbit.radii();
    let (sin, cos) = (TAU * progress).sin_cos();
    let [sun, planet] = [orbit.foci()[0], (rx * cos, ry * sin)];
    if let Some(cell) = widget.project(sun, area) {
        let disc = EllipseWidget::new(Ellipse::with_size(6, 6)?.filled()).yellow();
        frame.render_widget(disc, around(cell, 1).intersection(area));
    }
    if let Some(cell) = widget.project(planet, area) {
        frame.render_widget("●".cyan(), around(cell, 0));
    }
    Ok(())
}

/// Returns the cell that holds a projected point, with `margin` more cells on each side.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is on the screen")]
fn around((column, row): (f64, f64), margin: u16) -> Rect {
    let (x, y) = (column as u16, row as u16);
    Rect::new(x.saturating_sub(margin), y.saturating_sub(margin), 2 * margin + 1, 2 * margin + 1)
}

#[test]
fn screen() {
    use ratatui::{Terminal, backend::TestBackend};

    let mut terminal = Terminal::new(TestBackend::new(60, 12)).unwrap();
    terminal.draw(|frame| draw(frame, 0.4).unwrap()).unwrap();
    insta::assert_snapshot!(terminal.backend());
}
