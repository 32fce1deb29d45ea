//! The actions that edit the ellipse, including cropping, reset, undo and redo.
//!
//! A change builds a new figure, which replaces the current one only if it is within the limits.
//! Otherwise the figure stays as it is, and a notice gives the reason.

use ellipse_tui::{Point, Window};

use super::bindings::{Edit, Mode};
use super::camera::{Camera, Framing};
use super::form::Purpose;
use super::history::Version;
use super::layout::Panels;
use super::stepper::Stepper;
use super::{App, Notice, Selection, Setting, View, canvas_space};
use crate::figure::Figure;
use crate::figure::changes::Change;

/// The angle that one key press tilts by. A smaller one would often change no pixel of a small
/// ellipse.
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
                self.apply_change(Change::Turn(TILT_STEP_DEGREES * f64::from(steps)));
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

    /// Applies `change` to the figure, or shows a notice if the result would pass a limit.
    fn apply_change(&mut self, change: Change) {
        match change.applied_to(self.figure) {
            Ok(figure) => self.set_figure(figure),
            Err(invalid) => self.notice = Some(Notice::Refused(invalid.into())),
        }
    }

    /// Returns the pixels that the canvas shows, in the figure's coordinates. The step view draws
    /// the ellipse around (0, 0), so there the figure's center is added.
    fn visible_window(&self) -> Option<Window> {
        let seen = self.projection().visible()?;
        let Point { x, y } = match self.view {
            View::Main => Point::default(),
            View::Steps(_) => self.figure.outline().center(),
        };
        Some(Window::new(seen.left() + x, seen.bottom() + y, seen.right() + x, seen.top() + y))
    }

    /// Returns how many pixels one key press changes by: the pixels in a dot, times the multiplier.
    pub fn pixels_per_press(&self) -> i64 {
        let canvas = Panels::stride_canvas(self.size, self.number_length());
        let mut dot = self.camera.stride(canvas_space(canvas, self.main_medium()));
        // In the step view, use the finer of the two views' dots. The step view's canvas is small,
        // and opening it should never make a press coarser than in the main view.
        if let View::Steps(_) = self.view {
            dot = dot.min(self.projection().zoom.pixels());
        }
        i64::from(dot) * i64::from(self.key_multiplier())
    }

    /// Returns how many presses one key press counts as: 1 or 10.
    pub const fn key_multiplier(&self) -> u8 {
        if self.is_times_ten { 10 } else { 1 }
    }

    /// Replaces the figure. If the outline has changed other than by moving, the log gets an entry.
    /// If the textbook's radii have changed, the step view returns to its first step.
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

    /// Restores a version from the history, for undo or redo.
    ///
    /// A fitted view stays fitted, and gets the version's camera if that was fitted too. A fixed
    /// view stays as it is, unless it would show none of the outline; it then gets the version's
    /// camera. Either way the ceiling stays, so a size looks the same however it is reached.
    fn restore(&mut self, version: &Version) {
        self.window = version.window;
        self.set_figure(version.figure);
        let ceiling_bounds = self.camera.ceiling_bounds;
        match (self.camera.framing, version.camera.framing) {
            (Framing::Fit { .. }, Framing::Fixed(_)) => self.center_camera(None),
            (Framing::Fixed(_), _) if self.main_projection().shows_some_of(self.figure.edge()) => {}
            _ => self.camera = Camera { ceiling_bounds, ..version.camera },
        }
    }

    /// Returns to the figure and the zoom that the app started with. The log and the history are
    /// kept, so a reset can be undone.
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

/// Returns the setting that `edit` changes, if the step view cannot show it and so needs a notice.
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
