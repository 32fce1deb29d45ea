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
const NOTCH: f64 = 5.0;

impl App {
    pub(super) fn edit(&mut self, edit: Edit) {
        let amount = self.amount();
        match edit {
            Edit::Arrow(dx, dy) if self.selection == Selection::Center => {
                self.change(Change::Move(Point::new(dx * amount, dy * amount)));
            }
            Edit::Arrow(dx, dy) | Edit::Resize(dx, dy) => {
                self.change(Change::Grow(dx * amount, dy * amount));
            }
            Edit::Tilt(notches) => self.change(Change::Turn(NOTCH * f64::from(notches))),
            Edit::Thicken(by) => self.change(Change::Thicken(by * amount)),
            Edit::SwitchAlgorithm => self.change(Change::SwitchAlgorithm),
            Edit::ToggleFill => self.change(Change::ToggleFill),
            Edit::SwitchSelection => {
                self.selection = match self.selection {
                    Selection::Center => Selection::Radii,
                    Selection::Radii => Selection::Center,
                };
            }
            Edit::ToggleTens => self.tens = !self.tens,
            Edit::TypeValues => self.open(Purpose::Edit),
            Edit::ToggleCrop if self.window.is_some() => self.window = None,
            Edit::ToggleCrop => self.window = self.in_view(),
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
            self.notice = unseen_in_steps(edit).map(Notice::Changed);
        }
    }

    fn change(&mut self, change: Change) {
        match change.applied_to(self.figure) {
            Ok(figure) => self.reshape(figure),
            Err(invalid) => self.notice = Some(Notice::Refused(invalid.into())),
        }
    }

    /// The pixels that the canvas shows, as they are plotted. The step view counts from the center.
    fn in_view(&self) -> Option<Window> {
        let seen = self.projection().visible()?;
        let Point { x, y } = match self.view {
            View::Main => Point::default(),
            View::Steps(_) => self.figure.outline().center(),
        };
        Some(Window::new(seen.left() + x, seen.bottom() + y, seen.right() + x, seen.top() + y))
    }

    /// The pixels that one press changes: those of a dot, or of ten dots.
    fn amount(&self) -> i64 {
        let mut dot = self.camera.pixels_per_key(self.main_space());
        // The step view's canvas is small, and should not make a press coarser than it was.
        if self.mode() == Mode::Steps {
            dot = dot.min(self.projection().zoom.pixels());
        }
        i64::from(dot) * i64::from(self.stride())
    }

    /// What a press counts for.
    pub const fn stride(&self) -> u8 {
        if self.tens { 10 } else { 1 }
    }

    /// Replaces the figure. A new outline is logged, and new radii restart the walk.
    pub(super) fn reshape(&mut self, figure: Figure) {
        let resized = figure.outline().at(0, 0) != self.figure.outline().at(0, 0);
        self.figure = figure;
        if resized {
            self.log.push(figure);
        }
        self.walk(|stepper| match figure.textbook() {
            same if same == stepper.ellipse => stepper,
            other => stepper.restarted(other),
        });
    }

    /// A fitted view goes back with the ellipse. One that the user has chosen stays, unless it
    /// would show nothing.
    fn restore(&mut self, version: &Version) {
        self.window = version.window;
        self.reshape(version.figure);
        match (self.camera.framing, version.camera.framing) {
            (Framing::Fit { .. }, Framing::Fixed(_)) => self.aim(None),
            (Framing::Fixed(_), _) if self.main_projection().shows_some_of(self.figure.edge()) => {}
            _ => self.camera = version.camera,
        }
    }

    fn reset(&mut self) {
        let start = Self::new(self.options, self.size);
        self.window = None;
        self.tens = false;
        self.selection = start.selection;
        self.reshape(start.figure);
        self.aim(self.options.zoom);
        self.walk(|stepper| Stepper::new(stepper.ellipse));
    }
}

/// What an edit changes that the step view does not show.
const fn unseen_in_steps(edit: Edit) -> Option<Setting> {
    match edit {
        Edit::SwitchSelection | Edit::ToggleTens => Some(Setting::Arrows),
        Edit::ToggleFill | Edit::Thicken(_) | Edit::SwitchAlgorithm | Edit::Tilt(_) => {
            Some(Setting::Manner)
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
