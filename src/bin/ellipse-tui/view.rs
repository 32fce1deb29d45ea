//! Rendering of the app's state into a buffer of terminal cells.
//!
//! [`frame`] draws the whole screen from scratch, and never changes the state. It asks the app for
//! the layout, and then draws the borders, the panels, the footer, and any open dialog on top.
//! A last pass removes colors and non-ASCII characters if the options call for that.
//!
//! # Panels
//!
//! Each panel is labeled here with the module that draws it. The layout depends on the terminal's
//! size, and a small terminal shows fewer panels. A large one also has the log in the step view.
//!
//! ```text
//! main view                  step view
//! ┌────────────┬─────────┐   ┌──────────┬──────┬────────────────────┐
//! │            │ summary │   │          │ lens │ quadrant (mirrors) │
//! │   canvas   ├─────────┤   │ quadrant ├──────┴────────────────────┤
//! │            │  walk   │   │          │           table           │
//! │            ├─────────┤   ├──────────┴───────────────────────────┤
//! │            │   log   │   │               working                │
//! └────────────┴─────────┘   └──────────────────────────────────────┘
//!  footer                     footer
//! ```
//!
//! The summary has the ellipse's numbers, the walk explains its two regions, and the log lists the
//! transitions; [`side`] divides the rows among them. The lens is a close-up of one decision, and
//! the working is the arithmetic of that decision.
//!
//! The footer gets the text of its messages from [`notice`]. [`dialog`] draws whatever covers the
//! panels: the help, forms, and the practice questions.
//!
//! # Pictures
//!
//! The canvas, the quadrant and the lens build their pictures in layers: the grid, the pixels, and
//! then labels and thin lines. [`picture`] lists the layers and defines their vocabulary.
//!
//! # Shared helpers
//!
//! - [`screen`] draws borders, headings and text, and decides what to leave out of a short panel.
//! - [`keys`] formats the names of keys.
//!
//! [`snapshot`] prints a frame as text, which is the quickest way to see what a module draws:
//! `ellipse-tui snapshot --keys "s n n"` shows the step view at its third step.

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
mod side;
pub mod snapshot;
mod summary;
mod table;
#[cfg(test)]
mod tests;
mod walk;
mod working;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use self::screen::Screen;
use crate::app::camera::projection::Projection;
use crate::app::layout::Panels;
use crate::app::stepper::Stepper;
use crate::app::{App, View};

/// Draws the screen. Returns its cells, and the cursor's position if the cursor is visible.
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
    let sections @ [summary, walk, log] = side::divide(screen, side, projection);
    screen.borders(&[canvas, summary, walk, log]);
    let has_color_key = side::draw(screen, sections, projection) && screen.app.options.color;
    canvas::draw(screen, canvas, projection, has_color_key);
}

fn step_view(screen: &mut Screen, panels: Panels, projection: Projection, stepper: Stepper) {
    let Panels { canvas, lens, whole, working, table, log, .. } = panels;
    screen.borders(&[canvas, lens, whole, working, table, log]);
    quadrant::draw(screen, canvas, projection, stepper);
    quadrant::draw_mirrors(screen, whole, stepper);
    lens::draw(screen, lens, stepper);
    working::draw(screen, working, stepper);
    table::draw(screen, table, stepper);
    log::draw(screen, log);
}
