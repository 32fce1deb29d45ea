//! These are the keys that change the ellipse. Each makes a new figure, which is taken only if it
//! is within the limits.

use ellipse_tui::{Point, Window};

use super::bindings::{Edit, Mode};
use super::camera::Framing;
use super::form::Purpose;
use super::history::Version;
use super::stepper::Stepper;
use super::{App, Notice, Selection, Setting, View};
use crate::figure::Figure;
use crate::figure::changes::Change;

/// The degrees that a key tilts by. Fewer would often leave a small ellipse as it is.
const TILT_STEP_DEGREES: f64 = 5.0;

impl App {
    pub(super) fn apply_edit(&mut self, edit: Edit) {
        let amount = self.pixels_per_press();
        match edit {
            Edit::Arrow(dx, dy) if self.selection == Selection::Center => {
                self.apply_change(Change::Move(Point::new(dx * amount, dy * amount)));
            }
            Edit::Arrow(dx, dy) | Edit::Resize(dx, dy) => {
                self.apply_change(Change::Grow(dx * amount, dy * amount));
            }
            Edit::Tilt(steps) => {
                self.apply_change(Change::Turn(TILT_STEP_DEGREES * f64::from(steps)))
            }
            Edit::Thicken(by) => self.apply_change(Change::Thicken(by * amount)),
            Edit::SwitchAlgorithm => self.apply_change(Change::SwitchAlgorithm),
            Edit::ToggleFill => self.apply_change(Change::ToggleFill),
            Edit::SwitchSelection => {
                self.selection = match self.selection {
                    Selection::Center => Selection::Radii,
                    Selection::Radii => Selection::Center,
                };
            }
            Edit::ToggleTimesTen => self.is_times_ten = !self.is_times_ten,
            Edit::TypeValues => self.open_form(Purpose::Edit),
            Edit::ToggleCrop if self.window.is_some() => self.window = None,
            Edit::ToggleCrop => self.window = self.visible_window(),
            Edit::Reset => self.reset(),
            Edit::Undo => match self.history.undo() {
                Some(version) => self.restore(&version),
                None => self.notice = Some(Notice::NothingToUndo),
            },
            Edit::Redo => match self.history.redo() {
                Some(version) => self.restore(&version),
                None => self.notice = Some(Notice::NothingToRedo),
            },
        }
        if self.mode() == Mode::Steps && self.notice.is_none() {
            self.notice = setting_hidden_in_step_view(edit).map(Notice::Changed);
        }
    }

    fn apply_change(&mut self, change: Change) {
        match change.applied_to(self.figure) {
            Ok(figure) => self.set_figure(figure),
            Err(invalid) => self.notice = Some(Notice::Refused(invalid.into())),
        }
    }

    /// The pixels that the canvas shows, as they are plotted. The step view counts from the center.
    fn visible_window(&self) -> Option<Window> {
        let seen = self.projection().visible()?;
        let Point { x, y } = match self.view {
            View::Main => Point::default(),
            View::Steps(_) => self.figure.outline().center(),
        };
        Some(Window::new(seen.left() + x, seen.bottom() + y, seen.right() + x, seen.top() + y))
    }

    /// The pixels that one press changes: those of a dot, or of ten dots.
    fn pixels_per_press(&self) -> i64 {
        let mut dot = self.camera.pixels_per_key(self.main_space());
        // The step view's canvas is small, and should not make a press coarser than it was.
        if self.mode() == Mode::Steps {
            dot = dot.min(self.projection().zoom.pixels());
        }
        i64::from(dot) * i64::from(self.key_multiplier())
    }

    /// What a press counts for.
    pub const fn key_multiplier(&self) -> u8 {
        if self.is_times_ten { 10 } else { 1 }
    }

    /// Replaces the figure. A new outline is logged, and new radii restart the walk.
    pub(super) fn set_figure(&mut self, figure: Figure) {
        let resized = figure.outline().at(0, 0) != self.figure.outline().at(0, 0);
        self.figure = figure;
        if resized {
            self.log.push(figure);
        }
        self.update_stepper(|stepper| match figure.textbook() {
            same if same == stepper.ellipse => stepper,
            other => stepper.restarted(other),
        });
    }

    /// A fitted view goes back with the ellipse. One that the user has chosen stays, unless it
    /// would show nothing.
    fn restore(&mut self, version: &Version) {
        self.window = version.window;
        self.set_figure(version.figure);
        match (self.camera.framing, version.camera.framing) {
            (Framing::Fit { .. }, Framing::Fixed(_)) => self.reset_camera(None),
            (Framing::Fixed(_), _) if self.main_projection().shows_some_of(self.figure.edge()) => {}
            _ => self.camera = version.camera,
        }
    }

    fn reset(&mut self) {
        let start = Self::new(self.options, self.size);
        self.window = None;
        self.is_times_ten = false;
        self.selection = start.selection;
        self.set_figure(start.figure);
        self.reset_camera(self.options.zoom);
        self.update_stepper(|stepper| Stepper::new(stepper.ellipse));
    }
}

/// What an edit changes that the step view does not show.
const fn setting_hidden_in_step_view(edit: Edit) -> Option<Setting> {
    match edit {
        Edit::SwitchSelection | Edit::ToggleTimesTen => Some(Setting::Arrows),
        Edit::ToggleFill | Edit::Thicken(_) | Edit::SwitchAlgorithm | Edit::Tilt(_) => {
            Some(Setting::DrawingStyle)
        }
        Edit::ToggleCrop => Some(Setting::Window),
        Edit::Arrow(..)
        | Edit::Resize(..)
        | Edit::TypeValues
        | Edit::Reset
        | Edit::Undo
        | Edit::Redo => None,
    }
}
