//! The state of the interactive app, and the rules by which it changes.
//!
//! [`App`] holds all of the state. [`App::update`] applies one [event](event::Event) to it, and the
//! `view` module then draws it. Nothing here does I/O: work that needs the outside world, such as
//! saving a file, is returned to the caller as an [effect](event::Effect).
//!
//! To follow a key press, start at [`update`]. It looks the key up in [`bindings`], and passes the
//! action on to [`edit`], [`look`], [`stepper`] or [`dialog`]. Mouse events go to [`mouse`].

pub mod bindings;
pub mod camera;
mod dialog;
mod drag;
mod edit;
pub mod event;
pub mod form;
mod history;
pub mod key;
pub mod layout;
pub mod log;
mod look;
mod mouse;
pub mod practice;
pub mod save;
pub mod script;
pub mod stepper;
#[cfg(test)]
pub mod tests;
mod update;

use std::cmp::Reverse;
use std::path::PathBuf;

use ellipse_tui::{Ellipse, Point, Window, Zoom};
use ratatui::layout::{Position, Rect, Size};

use self::bindings::Mode;
use self::camera::projection::{CanvasSpace, Projection};
use self::camera::scale::Medium;
use self::camera::{Camera, Framing};
use self::drag::Drag;
use self::form::{Form, SaveSettings};
use self::history::{History, Version};
use self::key::Key;
use self::layout::{NumberLength, Panels, fits, inside};
use self::log::Log;
use self::practice::Practice;
use self::save::Save;
use self::stepper::Stepper;
use crate::cast::{coordinates, nearest};
use crate::figure::Figure;
use crate::figure::measures::{Center, PixelSize};
use crate::figure::textbook::plotted;
use crate::figure::true_curve::{DIAGONALS, focal_distances, pixel_facing};
use crate::input::refusal::Refusal;
use crate::style::marker::PixelMarker;

/// The smallest canvas that has rulers. A smaller one needs all of its cells for the picture.
const MIN_SIZE_FOR_RULERS: Size = Size::new(18, 4);

/// The settings that the app starts with, from the command line and the terminal.
#[derive(Debug, Default, Clone, Copy)]
pub struct Options {
    pub figure: Figure,
    /// The marker that `--marker` asked for, if any.
    pub marker: Option<PixelMarker>,
    /// The marker that suits the terminal, which is used while the user has chosen none.
    pub usual_marker: PixelMarker,
    pub zoom: Option<Zoom>,
    pub color: bool,
    pub mouse: bool,
    /// Whether the terminal drops shift from some arrow keys, so that other keys must be offered.
    pub lacks_shifted_arrows: bool,
}

/// The property of the ellipse that the arrow keys change.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    Center,
    Radii,
}

/// The screen that is open: the whole ellipse with its log, or the algorithm step by step.
#[derive(Debug, Clone, Copy)]
pub enum View {
    Main,
    Steps(Stepper),
}

/// A box that is drawn over the panels, and receives the keys while it is open.
#[derive(Debug, Clone)]
pub enum Dialog {
    Help {
        scroll: usize,
    },
    Form(Form),
    /// The question whether to replace an existing file. Declining returns to the form.
    Overwrite(Form, Save),
    /// The progress of a save. The form is kept so that it can be reopened if the save fails.
    Saving {
        form: Form,
        save: Save,
        percent: u8,
    },
}

/// A message that replaces the footer until the next key, click, drag or turn of the wheel.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Notice {
    Saved(PathBuf),
    /// A save was canceled.
    Cancelled,
    /// Text was pasted while no form was open to receive it.
    Pasted,
    /// The key has no action in either view.
    Unbound(Key),
    /// A change was refused, because it would take the ellipse past a limit.
    Refused(Refusal),
    /// Text such as `1,500` was read as two radii, but the user may have meant one number.
    TwoRadii,
    /// The key works only in the step view, which is not open.
    StepsOnly,
    /// The key does not work until the score of a practice is closed.
    ScoreOpen,
    /// The overlay was switched on, but its true curve needs graph paper.
    CurveHidden,
    /// The segments' lengths were switched on, but they need the main view and graph paper.
    LengthsHidden,
    /// The user tried to scroll the log while it was not on the screen.
    LogHidden,
    /// The app was not suspended, because there is no shell that could resume it.
    NoJobControl,
    NothingToUndo,
    NothingToRedo,
    /// A setting has changed, and the open view would otherwise show no sign of that.
    Changed(Setting),
}

/// The setting that a [`Notice::Changed`] reports.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    /// The property that the arrow keys change, or the amount that they change it by.
    Arrows,
    /// The algorithm, the fill, the thickness or the tilt.
    DrawingStyle,
    /// The crop window.
    Window,
    Marker,
    /// The speed at which the step view plays.
    Speed,
}

/// The whole state of the app. A screen is drawn from this alone.
#[derive(Debug, Clone)]
pub struct App {
    pub options: Options,
    /// The terminal's size in cells.
    pub size: Size,
    pub figure: Figure,
    /// The crop window. Pixels of the figure outside it are not saved.
    pub window: Option<Window>,
    pub selection: Selection,
    /// Whether a key press that moves, resizes, thickens, scrolls or steps counts as ten.
    pub is_times_ten: bool,
    /// The marker that the user has chosen. With `None`, the app uses graph paper for an ellipse
    /// that fits on it, and finer dots for a larger one.
    pub chosen_marker: Option<PixelMarker>,
    /// The last drawing that was saved, which supplies the save form's defaults.
    pub last_save: SaveSettings,
    /// The name that the save form suggests in the step view, for the worked solution.
    pub last_solution: PathBuf,
    /// The main view's camera. The step view keeps its own zoom and focus in its [`Stepper`].
    pub camera: Camera,
    /// Whether the true curve and the foci are drawn over the pixels.
    pub overlay: bool,
    /// Whether each straight segment of the outline is labeled with its length.
    pub lengths: bool,
    pub log: Log,
    pub view: View,
    /// The student's progress in the practice. It is discarded when predicting is switched off.
    pub practice: Option<Practice>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// The cell under the mouse pointer. A key press clears it until the next mouse event.
    pub pointer: Option<Position>,
    drag: Option<Drag>,
    history: History,
}

impl App {
    pub fn new(options: Options, size: Size) -> Self {
        let camera = Camera::fitting(options.figure.outline().bounds());
        let mut app = Self {
            options,
            size,
            figure: options.figure,
            window: None,
            selection: Selection::Center,
            is_times_ten: false,
            chosen_marker: options.marker,
            last_save: SaveSettings::default(),
            last_solution: "solution.md".into(),
            camera,
            overlay: false,
            lengths: false,
            log: Log::default(),
            view: View::Main,
            practice: None,
            dialog: None,
            notice: None,
            pointer: None,
            drag: None,
            history: History::new(&Version { figure: options.figure, window: None, camera }),
        };
        app.log.push(app.figure);
        app.reset_camera(options.zoom);
        app.update_derived_state();
        app
    }

    /// Returns the mode that selects the key bindings: the open dialog's, or else the view's.
    pub fn mode(&self) -> Mode {
        match (&self.dialog, self.view) {
            (Some(Dialog::Help { .. }), _) => Mode::Help,
            (Some(Dialog::Form(_)), _) => Mode::Form,
            (Some(Dialog::Overwrite(..)), _) => Mode::Overwrite,
            (Some(Dialog::Saving { .. }), _) => Mode::Saving,
            (None, View::Main) => Mode::Main,
            (None, View::Steps(_)) if self.shows_score() => Mode::Score,
            (None, View::Steps(_)) => Mode::Steps,
        }
    }

    /// Returns the marker that the user has chosen, or else the one that suits the terminal.
    pub fn marker(&self) -> PixelMarker {
        self.chosen_marker.unwrap_or(self.options.usual_marker)
    }

    /// Returns what the main view draws with.
    pub const fn main_medium(&self) -> Medium {
        self.medium_with(self.chosen_marker)
    }

    /// Returns what the main view would draw with if the user had `chosen` that marker. A chosen
    /// marker replaces graph paper at every zoom. The exception is ASCII, whose dots are no finer
    /// than the smallest graph paper.
    const fn medium_with(&self, chosen: Option<PixelMarker>) -> Medium {
        match chosen {
            None => Medium::PaperOr(self.options.usual_marker),
            Some(PixelMarker::Ascii) => Medium::PaperOr(PixelMarker::Ascii),
            Some(marker) => Medium::Only(marker),
        }
    }

    /// Returns whether the step view is open and hides the steps to come, for a student to predict.
    pub fn is_predicting(&self) -> bool {
        matches!(self.view, View::Steps(stepper) if stepper.is_predicting())
    }

    /// Returns the ellipse that the canvas shows, in the coordinates of its rulers. In the step
    /// view, that is the textbook's ellipse, centered on (0, 0).
    pub fn shown_ellipse(&self) -> Ellipse {
        match self.view {
            View::Main => self.figure.ellipse(),
            View::Steps(stepper) => stepper.ellipse,
        }
    }

    /// [Centers](Self::center_camera) the main view, and sets its ceiling from the current ellipse.
    fn reset_camera(&mut self, zoom: Option<Zoom>) {
        self.camera.ceiling_bounds = self.figure.outline().bounds();
        self.center_camera(zoom);
    }

    /// Centers the main view on the ellipse. With no `zoom` the view is fitted. With one it is
    /// fixed, and moves to the outline if the center shows none of it.
    fn center_camera(&mut self, zoom: Option<Zoom>) {
        let ceiling_bounds = self.camera.ceiling_bounds;
        self.camera = Camera { ceiling_bounds, ..Camera::fitting(self.figure.outline().bounds()) };
        if let Some(zoom) = zoom {
            self.camera.framing = Framing::Fixed(zoom);
            self.bring_outline_into_view();
        }
    }

    /// Returns the pixel to show when the user has not picked one: a pixel where the outline turns
    /// from flat to steep.
    ///
    /// The midpoint algorithm has one such pixel, its transition, and the exact one has up to four.
    /// If an arc leaves them all out, the result is the arc's first pixel, or else the center.
    pub fn landmark(&self) -> Point {
        let outline = self.figure.outline();
        let edge = self.figure.edge();
        let mut turns = if self.figure.is_exact() {
            DIAGONALS.into_iter().filter_map(|outward| pixel_facing(outline, outward)).collect()
        } else {
            vec![plotted(outline, outline.transition().pixel)]
        };
        turns.retain(|pixel| edge.contains(*pixel));

        // Prefer the pixel farthest from both foci, where the overlay's string makes a clear
        // triangle.
        let nearness_to_a_focus = |pixel: &Point| {
            let [d1, d2] = focal_distances(outline, coordinates(*pixel));
            Reverse(nearest(d1.min(d2)))
        };
        let turn = turns.into_iter().min_by_key(nearness_to_a_focus);
        turn.or_else(|| edge.points().next()).unwrap_or(outline.center())
    }

    /// Returns the pixel at which the overlay's string from the two foci meets the outline. That is
    /// the outline's pixel under the mouse pointer, or else the [landmark](Self::landmark).
    pub fn string_anchor(&self, projection: Projection) -> Point {
        let pixels = self.pointer.and_then(|cell| projection.pixels_at(cell));
        let pointed = pixels.and_then(|pixels| self.figure.edge().points_in(pixels).next());
        pointed.unwrap_or_else(|| self.landmark())
    }

    /// Moves the camera to the [landmark](Self::landmark) if no part of the outline is in view.
    fn bring_outline_into_view(&mut self) {
        if !self.main_projection().shows_some_of(self.figure.edge()) {
            self.camera.focus = self.landmark();
        }
    }

    /// Returns the panels of the view that is open.
    pub fn layout(&self) -> Panels {
        match self.view {
            View::Main => self.main_layout(),
            View::Steps(stepper) => Panels::steps(self.size, stepper.ellipse),
        }
    }

    fn main_layout(&self) -> Panels {
        Panels::main(self.size, self.number_length())
    }

    fn number_length(&self) -> NumberLength {
        let Center { x, y } = self.figure.center();
        let PixelSize { width, height } = self.figure.size();
        let greatest = (width.max(height) / 2).max(x.unsigned_abs()).max(y.unsigned_abs());
        NumberLength::up_to(greatest)
    }

    /// Returns the projection for the canvas of the view that is open.
    pub fn projection(&self) -> Projection {
        self.projection_in(self.layout().canvas)
    }

    /// Like [`projection`](Self::projection), for a caller that already has the canvas's `panel`.
    pub fn projection_in(&self, panel: Rect) -> Projection {
        let View::Steps(stepper) = self.view else {
            let space = canvas_space(panel, self.main_medium());
            return self.camera.projection(space, self.figure.outline().bounds());
        };
        // The step view uses graph paper even with a chosen marker, because the marks on the
        // candidate pixels need its squares.
        let space = canvas_space(panel, Medium::PaperOr(self.marker()));
        let bounds = stepper.ellipse.bounds();
        let following = camera::quadrant(space, stepper.zoom, bounds, stepper.pixel());
        match stepper.focus {
            Some(focus) => Projection::new(space, following.zoom, bounds, focus),
            None => following,
        }
    }

    /// Returns the main view's projection, even while the step view is open.
    fn main_projection(&self) -> Projection {
        self.camera.projection(self.main_space(), self.figure.outline().bounds())
    }

    fn main_space(&self) -> CanvasSpace {
        canvas_space(self.main_layout().canvas, self.main_medium())
    }
}

const fn canvas_space(panel: Rect, medium: Medium) -> CanvasSpace {
    let area = inside(panel);
    CanvasSpace { area, medium, ruled: fits(MIN_SIZE_FOR_RULERS, area.as_size()) }
}
