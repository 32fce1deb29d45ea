//! This is the app's state. Events change it in [`update`], and nothing here does I/O: what needs
//! the outside world is returned as an effect.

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
pub mod stepper;
#[cfg(test)]
pub mod tests;
mod update;

use std::cmp::Reverse;
use std::path::PathBuf;

use ellipse_tui::{Point, Window, Zoom};
use ratatui::layout::{Position, Rect, Size};

use self::bindings::Mode;
use self::camera::projection::{CanvasSpace, Projection};
use self::camera::scale::Medium;
use self::camera::{Camera, Framing};
use self::drag::Drag;
use self::form::{Form, Target};
use self::history::{History, Version};
use self::key::Key;
use self::layout::{NumberLength, Panels, fits, inside};
use self::log::Log;
use self::practice::Practice;
use self::stepper::Stepper;
use crate::figure::Figure;
use crate::figure::measures::{Center, PixelSize};
use crate::figure::textbook::plotted;
use crate::figure::true_curve::{DIAGONALS, coordinates, focal_distances, nearest, pixel_facing};
use crate::input::refusal::Refusal;
use crate::output::save::Save;
use crate::style::marker::PixelMarker;

/// A smaller canvas needs all of its cells for the picture.
const MIN_SIZE_FOR_RULERS: Size = Size::new(18, 4);

/// What the command line asked for.
#[derive(Debug, Default, Clone, Copy)]
pub struct Options {
    pub figure: Figure,
    /// The marker that was asked for, and the one that suits the terminal if none was.
    pub marker: Option<PixelMarker>,
    pub usual_marker: PixelMarker,
    pub zoom: Option<Zoom>,
    pub color: bool,
    pub mouse: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    Center,
    Radii,
}

#[derive(Debug, Clone, Copy)]
pub enum View {
    Main,
    Steps(Stepper),
}

/// What lies over the panels, and takes the keys.
#[derive(Debug, Clone)]
pub enum Dialog {
    Help {
        scroll: usize,
    },
    Form(Form),
    /// Asks whether to replace a file. A no goes back to the form.
    Overwrite(Form, Save),
    Saving {
        form: Form,
        save: Save,
        percent: u8,
    },
}

/// Stands in place of the footer until the next key.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Notice {
    Saved(PathBuf),
    Cancelled,
    /// Text was pasted where there is no field for it.
    Pasted,
    Unbound(Key),
    /// The change would pass a limit.
    Refused(Refusal),
    /// Radii such as `1,500` were read as two, where one may have been meant.
    TwoRadii,
    /// The key is one of the step view's.
    StepsOnly,
    /// The overlay is on, at a zoom that cannot show the true curve.
    CurveHidden,
    /// The lengths are on, where there is no room to write them.
    LengthsHidden,
    LogHidden,
    NoJobControl,
    NothingToUndo,
    NothingToRedo,
    /// This setting has changed, and the view cannot show it.
    Changed(Setting),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Setting {
    Arrows,
    /// The algorithm, the fill, the thickness or the tilt.
    DrawingStyle,
    Window,
    Marker,
    Speed,
}

#[derive(Debug, Clone)]
pub struct App {
    pub options: Options,
    pub size: Size,
    pub figure: Figure,
    /// The part that it is cropped to.
    pub window: Option<Window>,
    pub selection: Selection,
    /// Whether keys change things by ten.
    pub is_times_ten: bool,
    /// `None` leaves the choice to the app: graph paper while it fits, and then finer dots.
    pub chosen_marker: Option<PixelMarker>,
    pub last_save: Target,
    pub camera: Camera,
    pub overlay: bool,
    /// Whether each segment bears its length.
    pub lengths: bool,
    pub log: Log,
    pub view: View,
    /// The student's answers since predicting was switched on.
    pub practice: Option<Practice>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// Where the mouse has pointed since the last key.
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
            last_save: Target::default(),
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

    pub const fn mode(&self) -> Mode {
        match (&self.dialog, self.view) {
            (Some(Dialog::Help { .. }), _) => Mode::Help,
            (Some(Dialog::Form(_)), _) => Mode::Form,
            (Some(Dialog::Overwrite(..)), _) => Mode::Question,
            (Some(Dialog::Saving { .. }), _) => Mode::Saving,
            (None, View::Main) => Mode::Main,
            (None, View::Steps(_)) => Mode::Steps,
        }
    }

    /// The marker that the user has chosen, or else the one that suits the terminal.
    pub fn marker(&self) -> PixelMarker {
        self.chosen_marker.unwrap_or(self.options.usual_marker)
    }

    /// What the main view draws with. ASCII has no finer dots than those of its graph paper.
    pub fn main_medium(&self) -> Medium {
        match self.chosen_marker {
            None | Some(PixelMarker::Ascii) => Medium::PaperOr(self.marker()),
            Some(marker) => Medium::Only(marker),
        }
    }

    /// Whether the step view is open, and keeps from the student what is still to come.
    pub fn is_predicting(&self) -> bool {
        matches!(self.view, View::Steps(stepper) if stepper.is_predicting())
    }

    /// Looks at the ellipse: fitted, or at `zoom`.
    fn reset_camera(&mut self, zoom: Option<Zoom>) {
        self.camera = Camera::fitting(self.figure.outline().bounds());
        if let Some(zoom) = zoom {
            self.camera.framing = Framing::Fixed(zoom);
            self.bring_outline_into_view();
        }
    }

    /// A pixel of the outline that is worth a look: where it turns from flat to steep.
    pub fn landmark(&self) -> Point {
        let outline = self.figure.outline();
        let edge = self.figure.edge();
        let mut turns = if self.figure.is_exact() {
            DIAGONALS.into_iter().filter_map(|outward| pixel_facing(outline, outward)).collect()
        } else {
            vec![plotted(outline, outline.transition().pixel)]
        };
        turns.retain(|pixel| edge.contains(*pixel));

        // Far from the foci, the overlay's string makes a clear triangle.
        let nearness_to_a_focus = |pixel: &Point| {
            let [d1, d2] = focal_distances(outline, coordinates(*pixel));
            Reverse(nearest(d1.min(d2)))
        };
        let turn = turns.into_iter().min_by_key(nearness_to_a_focus);
        turn.or_else(|| edge.points().next()).unwrap_or(outline.center())
    }

    /// Where the overlay's string is held: on the outline's pixel under the pointer, if there is
    /// one.
    pub fn string_anchor(&self, projection: Projection) -> Point {
        let pixels = self.pointer.and_then(|cell| projection.pixels_at(cell));
        let pointed = pixels.and_then(|pixels| self.figure.edge().points_in(pixels).next());
        pointed.unwrap_or_else(|| self.landmark())
    }

    /// Moves the camera to the outline, if it shows none of it.
    fn bring_outline_into_view(&mut self) {
        if !self.main_projection().shows_some_of(self.figure.edge()) {
            self.camera.focus = self.landmark();
        }
    }

    pub fn layout(&self) -> Panels {
        match self.view {
            View::Main => self.main_layout(),
            View::Steps(stepper) => Panels::steps(self.size, stepper.ellipse, self.is_answering()),
        }
    }

    fn main_layout(&self) -> Panels {
        let Center { x, y } = self.figure.center();
        let PixelSize { width, height } = self.figure.size();
        let greatest = (width.max(height) / 2).max(x.unsigned_abs()).max(y.unsigned_abs());
        Panels::main(self.size, NumberLength::up_to(greatest))
    }

    /// The canvas of the view that is open.
    pub fn projection(&self) -> Projection {
        self.projection_in(self.layout().canvas)
    }

    pub fn projection_in(&self, panel: Rect) -> Projection {
        let View::Steps(stepper) = self.view else {
            let space = canvas_space(panel, self.main_medium());
            return self.camera.projection(space, self.figure.outline().bounds());
        };
        // The marks on the candidates need the squares of graph paper.
        let space = canvas_space(panel, Medium::PaperOr(self.marker()));
        let bounds = stepper.ellipse.bounds();
        let following = camera::quadrant(space, stepper.zoom, bounds, stepper.pixel());
        match stepper.focus {
            Some(focus) => Projection::new(space, following.zoom, bounds, focus),
            None => following,
        }
    }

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
