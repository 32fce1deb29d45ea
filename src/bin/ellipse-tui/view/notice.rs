//! The text of the footer's notices, such as "That key does nothing: press ? for help."
//!
//! If the user can do something about a notice, its text names the key to press.

use super::keys::key_for;
use crate::app::bindings::{Action, Edit, Look, Mode, WalkChange};
use crate::app::camera::scale::Medium;
use crate::app::{App, Notice, Selection, Setting, View};
use crate::report::count;
use crate::style::text::{corners, quotable};

pub fn text(notice: &Notice, app: &App) -> String {
    match notice {
        Notice::Changed(setting) => changed(*setting, app),
        Notice::Refused(refusal) => format!("Past a limit: {refusal}."),
        Notice::Saved(path) => format!("Saved {}", quotable(&path.to_string_lossy())),
        Notice::Cancelled => "The save was cancelled, and no file has changed.".into(),
        Notice::Pasted => {
            let edit = key_for(Action::Edit(Edit::TypeValues));
            format!("Pasted text goes only into a prompt: press {edit} for one.")
        }
        Notice::Unbound(_) if app.is_predicting() => {
            format!("To type an answer, first press {}.", key_for(Action::Answer))
        }
        Notice::Unbound(key) => {
            let is_capital = key.code.as_char().is_some_and(char::is_uppercase);
            let hint = if is_capital { " Is Caps Lock on?" } else { "" };
            format!("That key does nothing: press {} for help.{hint}", key_for(Action::Help))
        }
        Notice::ScoreOpen => "First press enter, to close the score.".into(),
        Notice::StepsOnly => {
            format!("That key is for the step view: press {}.", key_for(Action::ToggleSteps))
        }
        Notice::TwoRadii => {
            let (rx, ry) = app.figure.outline().radii();
            format!("Read as rx {rx}, ry {ry}. For one radius, type only its digits.")
        }
        Notice::NothingToUndo => "There is nothing to undo.".into(),
        Notice::NothingToRedo => "There is nothing to redo.".into(),
        Notice::NoJobControl => "Not suspended: there is no shell here to bring it back.".into(),
        Notice::LogHidden => "The log is not shown here.".into(),
        Notice::LengthsHidden if app.mode() == Mode::Steps => {
            "The lengths are on, in the main view.".into()
        }
        Notice::LengthsHidden => {
            format!("The lengths need graph paper: {}, or point at a pixel.", how_to_get_paper(app))
        }
        Notice::CurveHidden => {
            format!("The true curve needs graph paper: {}.", how_to_get_paper(app))
        }
    }
}

/// Returns advice on reaching graph paper: zoom in, or change the marker if it never uses paper.
fn how_to_get_paper(app: &App) -> String {
    match app.main_medium() {
        Medium::PaperOr(_) => format!("press {}", key_for(Action::Look(Look::ZoomIn))),
        Medium::Only(_) => format!("go round with {}", key_for(Action::Look(Look::NextMarker))),
    }
}

/// Reports the new value of a setting whose effect the current view does not show.
fn changed(setting: Setting, app: &App) -> String {
    let save = key_for(Action::Save);
    let elsewhere = format!("in the main view and in what {save} saves");
    match setting {
        Setting::Arrows => {
            let what = match app.selection {
                Selection::Center => "move the center",
                Selection::Radii => "change the radii",
            };
            let stride = count(app.pixels_per_press().unsigned_abs(), "pixel");
            let steps = count(app.key_multiplier().into(), "step");
            let next = key_for(Action::Walk(WalkChange::By(1)));
            format!("The arrows {what} by {stride}, and {next} goes by {steps}.")
        }
        Setting::DrawingStyle => format!("Now {}, {elsewhere}.", app.figure.description()),
        Setting::Window => match app.window {
            Some(window) => format!("Cropped to {}, {elsewhere}.", corners(window)),
            None => format!("No longer cropped: {save} saves the whole ellipse."),
        },
        Setting::Marker => {
            let name = app.chosen_marker.map_or("automatic".into(), |marker| marker.to_string());
            format!("The marker is {name}, {elsewhere}.")
        }
        Setting::Speed => match app.view {
            View::Steps(stepper) => {
                format!("Playing takes {} a second.", count(stepper.speed.into(), "step"))
            }
            View::Main => String::new(),
        },
    }
}
