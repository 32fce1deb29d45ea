//! Mouse handling: pointing, clicking on a step, and zooming or scrolling with the wheel.
//!
//! Any other press on the picture begins a [drag](super::drag).

use ellipse_tui::{Point, Zoom};
use ratatui::layout::{Position, Rect};

use super::bindings::{Mode, Reply};
use super::camera::projection::Projection;
use super::camera::{Camera, Framing, panned};
use super::event::Gesture;
use super::layout::table_rows;
use super::stepper::{Stepper, TableRow};
use super::{App, View};
use crate::figure::textbook::steps_to;

/// The least size, along its longer side, to which the wheel shrinks the ellipse by zooming out.
const MIN_DOTS_ACROSS: u32 = 8;

impl App {
    pub(super) fn handle_mouse(&mut self, gesture: Gesture, cell: Position) {
        let notches = gesture.notches();
        if self.mode() == Mode::Help {
            self.handle_reply(Reply::Go(notches));
        }
        if !matches!(self.mode(), Mode::Main | Mode::Steps) {
            return;
        }
        self.pointer = Some(cell);
        if gesture != Gesture::Point {
            self.notice = None;
        }
        match gesture {
            // A release outside the terminal is never reported, so a drag also ends when the mouse
            // moves with no button held, or when the button is pressed again.
            Gesture::Point => self.end_drag(),
            Gesture::Press => {
                self.end_drag();
                match self.step_at(cell) {
                    Some(index) => self.update_stepper(|stepper| stepper.at(index)),
                    None => self.begin_drag(cell),
                }
            }
            Gesture::Drag | Gesture::DragInProportion => {
                if let Some(drag) = &mut self.drag {
                    drag.in_proportion = gesture == Gesture::DragInProportion;
                }
                self.drag_to(cell);
            }
            Gesture::Release => {
                self.drag_to(cell);
                self.end_drag();
            }
            Gesture::WheelUp | Gesture::WheelDown | Gesture::Scroll(_) => {
                if self.drag.is_none() {
                    self.handle_wheel(gesture, cell);
                }
            }
        }
    }

    /// Returns the index of the step that a click on `cell` selects, by its pixel on the canvas or
    /// by its row in the table.
    fn step_at(&self, cell: Position) -> Option<usize> {
        let View::Steps(stepper) = self.view else { return None };
        step_of_pixel(self.projection(), cell, stepper)
            .or_else(|| step_of_row(self.layout().table, cell, stepper))
    }

    /// Zooms the canvas, or scrolls the table or the log, whichever is under the pointer.
    fn handle_wheel(&mut self, gesture: Gesture, cell: Position) {
        let panels = self.layout();
        let notches = gesture.notches();
        if panels.canvas.contains(cell) {
            match gesture {
                Gesture::WheelUp => self.zoom_in_at(cell),
                Gesture::WheelDown => self.zoom_out_at(cell),
                _ => {}
            }
        } else if panels.table.contains(cell) {
            self.update_stepper(|stepper| {
                stepper.scrolled(notches, table_rows(panels.table).height.into())
            });
        } else if panels.log_panel().contains(cell) {
            self.log.scroll(notches);
        }
    }

    /// Zooms in around `cell`, unless that would leave none of the outline in view.
    fn zoom_in_at(&mut self, cell: Position) {
        let outline =
            if let View::Main = self.view { self.figure.edge() } else { self.shown_ellipse() };
        let camera = self.camera;
        let view = self.view;
        self.zoom_about(cell, self.projection().zoomed_in());
        if !self.projection().shows_some_of(outline) {
            self.camera = camera;
            self.view = view;
        }
    }

    /// Zooms out around `cell`, unless that would reduce the ellipse to a speck.
    fn zoom_out_at(&mut self, cell: Position) {
        let zoom = self.projection().zoomed_out();
        let (width, height) = self.shown_ellipse().size();
        if zoom.pixels() == 1 || width.max(height) / zoom.pixels() >= MIN_DOTS_ACROSS {
            self.zoom_about(cell, zoom);
        }
    }

    /// Changes to `zoom`, keeping the same pixel under `cell`. Does nothing and returns `None` if
    /// the cell is outside the picture.
    fn zoom_about(&mut self, cell: Position, zoom: Zoom) -> Option<()> {
        let pixel = self.projection().pixel_at(cell, self.shown_ellipse())?;
        self.fix_view_at(pixel, zoom);
        // Pan twice, because the first pan may change the ruler's width and so shift the picture.
        for _ in 0..2 {
            let projection = self.projection();
            let distance = Point::new(
                projection.across.distance_to_cell(pixel.x, cell.x),
                -projection.down.distance_to_cell(-pixel.y, cell.y),
            );
            self.fix_view_at(panned(projection.focus, distance), zoom);
        }
        Some(())
    }

    /// Centers the open view on `focus` at `zoom`, and stops it from following the ellipse or the
    /// current step.
    pub(super) fn fix_view_at(&mut self, focus: Point, zoom: Zoom) {
        match &mut self.view {
            View::Main => {
                self.camera = Camera { focus, framing: Framing::Fixed(zoom), ..self.camera }
            }
            View::Steps(stepper) => {
                stepper.focus = Some(focus);
                stepper.zoom = Some(zoom);
            }
        }
    }
}

/// Returns the index of the step that starts on the pixel in `cell`. While the student is
/// predicting, a pixel that has not been revealed selects nothing.
fn step_of_pixel(projection: Projection, cell: Position, stepper: Stepper) -> Option<usize> {
    let pixels = projection.pixels_at(cell)?;
    let pixel = stepper.ellipse.points_in(pixels).next()?;
    let index = steps_to(stepper.ellipse, Point::new(pixel.x.abs(), pixel.y.abs()));

    let is_in_quadrant = pixels.right() >= 0 && pixels.top() >= 0;
    let is_unrevealed =
        stepper.is_predicting() && index > steps_to(stepper.ellipse, stepper.reached());
    (is_in_quadrant && !is_unrevealed).then_some(index)
}

/// Returns the index of the step whose row of the table contains `cell`.
fn step_of_row(table: Rect, cell: Position, stepper: Stepper) -> Option<usize> {
    let area = Some(table_rows(table)).filter(|area| area.contains(cell))?;
    match stepper.rows(area.height.into()).get(usize::from(cell.y - area.y))? {
        TableRow::Step(index) => Some(*index),
        TableRow::Heading(_) => None,
    }
}
