//! This draws the app's state into a buffer. Each panel has a file, and none changes the state.

mod canvas;
mod dialog;
mod footer;
mod keys;
mod lens;
mod log;
mod notice;
mod picture;
mod quadrant;
mod screen;
pub mod snapshot;
mod summary;
mod table;
#[cfg(test)]
mod tests;
mod working;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use self::screen::Screen;
use crate::app::camera::projection::Projection;
use crate::app::layout::Panels;
use crate::app::stepper::Stepper;
use crate::app::{App, View};

/// The screen, and where the cursor goes if it is to be seen.
pub fn frame(app: &App) -> (Buffer, Option<Position>) {
    let mut buffer = Buffer::empty(Rect::from((Position::ORIGIN, app.size)));
    let screen = &mut Screen { app, buffer: &mut buffer };
    let panels = app.layout();
    let projection = app.projection_in(panels.canvas);
    match app.view {
        View::Main => main_view(screen, panels, projection),
        View::Steps(stepper) => step_view(screen, panels, projection, stepper),
    }
    footer::draw(screen, panels.footer, projection);
    let cursor = dialog::draw(screen);
    screen.apply_color_and_alphabet();
    (buffer, cursor)
}

fn main_view(screen: &mut Screen, Panels { canvas, side, .. }: Panels, projection: Projection) {
    let passages = summary::passages(screen, side, projection);
    let [summary, log] = summary::split_side_panel(&passages, side);
    screen.borders(&[canvas, summary, log]);
    canvas::draw(screen, canvas, projection);
    summary::draw(screen, summary, passages);
    log::draw(screen, log);
}

fn step_view(screen: &mut Screen, panels: Panels, projection: Projection, stepper: Stepper) {
    let Panels { canvas, lens, whole, working, table, log, .. } = panels;
    screen.borders(&[canvas, lens, whole, working, table, log]);
    quadrant::draw(screen, canvas, projection, stepper);
    quadrant::draw_mirrors(screen, whole, stepper);
    lens::draw(screen, lens, stepper);
    working::draw(screen, working, stepper);
    table::draw(screen, table, stepper, log.is_empty());
    log::draw(screen, log);
}
