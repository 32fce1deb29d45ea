//! The actions that change the display but not the ellipse: zoom, marker, overlays and scrolling.

use ellipse_tui::Zoom;

use super::bindings::Look;
use super::camera::Framing;
use super::camera::projection::CanvasSpace;
use super::{App, Notice, Setting, View};
use crate::style::marker::PixelMarker;

impl App {
    pub(super) fn apply_look(&mut self, look: Look) {
        match look {
            Look::ZoomIn => self.set_zoom(Some(self.projection().zoomed_in())),
            Look::ZoomOut => self.set_zoom(Some(self.projection().zoomed_out())),
            Look::Fit => self.set_zoom(None),
            Look::NextMarker => self.choose_next_marker(),
            Look::ToggleOverlay => {
                self.overlay = !self.overlay;
                let hides_curve =
                    matches!(self.view, View::Main) && !self.projection().scale.is_paper();
                if self.overlay && hides_curve {
                    self.notice = Some(Notice::CurveHidden);
                }
            }
            Look::ToggleLengths => {
                self.lengths = !self.lengths;
                let has_room =
                    matches!(self.view, View::Main) && self.projection().scale.is_paper();
                if self.lengths && !has_room {
                    self.notice = Some(Notice::LengthsHidden);
                }
            }
            Look::ScrollLog(_) if !self.shows_log() => self.notice = Some(Notice::LogHidden),
            Look::ScrollLog(entries) => {
                self.log.scroll(entries * isize::from(self.key_multiplier()));
            }
        }
    }

    /// Returns the marker that comes after the chosen one, where `None` is the automatic choice. A
    /// marker that would leave the main view's picture unchanged is skipped, such as braille when
    /// the automatic choice is already drawing in braille.
    pub fn next_marker(&self) -> Option<PixelMarker> {
        let appearance = |chosen: Option<PixelMarker>| {
            let medium = self.medium_with(chosen);
            let space = CanvasSpace { medium, ..self.main_space() };
            let projection = self.camera.projection(space, self.figure.outline().bounds());
            (projection.scale, medium.marker().alphabet())
        };
        let next = PixelMarker::after(self.chosen_marker);
        if appearance(next) == appearance(self.chosen_marker) {
            PixelMarker::after(next)
        } else {
            next
        }
    }

    fn choose_next_marker(&mut self) {
        let was_in_view = self.main_projection().shows_some_of(self.figure.edge());
        self.chosen_marker = self.next_marker();
        if was_in_view && self.is_view_fixed() {
            self.bring_outline_into_view();
        }
        if matches!(self.view, View::Steps(_)) {
            self.notice = Some(Notice::Changed(Setting::Marker));
        }
    }

    /// Returns whether the user has zoomed or panned the view that is open.
    pub const fn is_view_fixed(&self) -> bool {
        match self.view {
            View::Main => matches!(self.camera.framing, Framing::Fixed(_)),
            View::Steps(stepper) => stepper.zoom.is_some(),
        }
    }

    fn shows_log(&self) -> bool {
        !self.is_predicting() && !self.layout().log_panel().is_empty()
    }

    /// Points the camera at an ellipse that was typed in, which may be nothing like the last one.
    /// A fitted view is centered on it. A fixed view keeps its zoom, and moves only if it would show
    /// none of the outline.
    pub(super) fn show_new_ellipse(&mut self) {
        match self.camera.framing {
            Framing::Fixed(_) if self.main_projection().shows_some_of(self.figure.edge()) => {}
            Framing::Fixed(zoom) => self.center_camera(Some(zoom)),
            Framing::Fit { .. } => self.center_camera(None),
        }
    }

    /// Sets the zoom of the open view, or fits the view if `zoom` is `None`. If zooming would take
    /// all of the outline out of the main view, the camera moves to the outline.
    fn set_zoom(&mut self, zoom: Option<Zoom>) {
        match (&mut self.view, zoom) {
            (View::Steps(stepper), _) => {
                stepper.zoom = zoom;
                stepper.focus = None;
            }
            (View::Main, None) => self.reset_camera(None),
            (View::Main, Some(zoom)) => {
                let was_in_view = self.projection().shows_some_of(self.figure.edge());
                self.camera.framing = Framing::Fixed(zoom);
                if was_in_view {
                    self.bring_outline_into_view();
                }
            }
        }
    }
}
