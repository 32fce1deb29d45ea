//! These are the keys that change how the ellipse is seen. None of them changes the ellipse.

use ellipse_tui::Zoom;

use super::bindings::Look;
use super::camera::Framing;
use super::camera::scale::{zoomed_in, zoomed_out};
use super::{App, Notice, Setting, View};

impl App {
    pub(super) fn look(&mut self, look: Look) {
        match look {
            Look::ZoomIn => self.zoom(Some(zoomed_in(self.projection()))),
            Look::ZoomOut => self.zoom(Some(zoomed_out(self.projection()))),
            Look::Fit => self.zoom(None),
            Look::NextMarker => {
                let before = self.projection().scale;
                self.marker = self.marker.next();
                self.file_marker = self.marker;
                if self.projection().scale == before {
                    self.notice = Some(Notice::Changed(Setting::Marker));
                }
            }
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
            Look::ScrollLog(entries) => self.log.scroll(entries * isize::from(self.stride())),
        }
    }

    fn shows_log(&self) -> bool {
        !self.is_predicting() && !self.layout().with_log().is_empty()
    }

    /// Fits an ellipse that has nothing to do with the last. A view that the user has chosen moves
    /// only if it would show none of it.
    pub(super) fn look_at_new_ellipse(&mut self) {
        match self.camera.framing {
            Framing::Fixed(_) if self.main_projection().shows_some_of(self.figure.edge()) => {}
            Framing::Fixed(zoom) => self.aim(Some(zoom)),
            Framing::Fit { .. } => self.aim(None),
        }
    }

    /// Zooming never loses an outline that was in view. With no zoom, it fits.
    fn zoom(&mut self, zoom: Option<Zoom>) {
        match (&mut self.view, zoom) {
            (View::Steps(stepper), _) => {
                stepper.zoom = zoom;
                stepper.focus = None;
            }
            (View::Main, None) => self.aim(None),
            (View::Main, Some(zoom)) => {
                let was_in_view = self.projection().shows_some_of(self.figure.edge());
                self.camera.framing = Framing::Fixed(zoom);
                if was_in_view {
                    self.find_outline();
                }
            }
        }
    }
}
