//! The footer shows a notice, or as many of the keys that matter now as it has room for.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::keys::{first_keys, key_for};
use super::screen::Screen;
use crate::app::bindings::{Action, Edit, Look, Mode, Reply, WalkChange};
use crate::app::camera::projection::{Projection, middle};
use crate::app::{App, Dialog, Notice, Selection, Setting, View};
use crate::figure::segments::Segments;
use crate::figure::true_curve::f_at;
use crate::input::values::corners;
use crate::report::count;
use crate::report::working::side_name;
use crate::style::text::quotable;
use crate::style::theme;

/// An action, and its word in the footer.
type Hint = (Action, &'static str);

pub fn draw(screen: &mut Screen, area: Rect, projection: Projection) {
    let app = screen.app;
    if let Some(notice) = &app.notice {
        let lines = screen.wrapped(Span::raw(" "), &worded(notice, app), theme::STRONG, area.width);
        let height = lines.len().try_into().unwrap_or(u16::MAX).min(area.bottom());
        let place = Rect { y: area.bottom() - height, height, ..area };
        Clear.render(place, screen.buffer);
        return screen.print(place, lines);
    }
    let spell = |&(action, word): &Hint| {
        let keys = first_keys(app.mode().binding(action)?, screen.alphabet());
        Some(Span::styled(format!(" {keys}"), theme::STRONG) + Span::raw(format!(" {word} ")))
    };
    let [mut first, mut last] =
        hints(app).map(|hints| hints.iter().filter_map(spell).collect::<Vec<_>>());
    if let Some(readout) = readout(app, projection) {
        first.insert(0, screen.line([Span::raw(format!(" {readout} "))]));
    }
    while first.iter().chain(&last).map(Line::width).sum::<usize>() > usize::from(area.width) + 1 {
        if first.len() > 1 || last.pop().is_none() {
            first.pop();
        }
    }
    first.into_iter().chain(last).flatten().collect::<Line>().render(area, screen.buffer);
}

/// The hints that go as room runs out, the last first; and those that stay, at the end.
fn hints(app: &App) -> [Vec<Hint>; 2] {
    use Action::{Edit as E, Look as L, Reply as R, Walk as W};
    let ways_out = vec![(Action::Help, "help"), (Action::Quit, "quit")];
    let arrows = match app.selection {
        Selection::Center => [(E(Edit::Arrow(1, 0)), "move"), (E(Edit::Resize(1, 0)), "resize")],
        Selection::Radii => {
            [(E(Edit::Arrow(1, 0)), "resize"), (E(Edit::SwitchSelection), "switch")]
        }
    };
    let (is_hidden, is_predicting, is_playing) = match app.view {
        View::Steps(stepper) => (stepper.is_hidden(), stepper.is_predicting(), stepper.playing),
        View::Main => Default::default(),
    };
    match (app.mode(), &app.dialog) {
        (Mode::Main, _) => [
            vec![
                arrows[0],
                arrows[1],
                (Action::ToggleSteps, "steps"),
                (E(Edit::TypeValues), "edit"),
                (E(Edit::Undo), "undo"),
                (L(Look::ZoomIn), "zoom"),
                (L(Look::NextMarker), "marker"),
                (L(Look::Fit), "fit"),
                (Action::Save, "save"),
                (E(Edit::SwitchAlgorithm), "algorithm"),
                (E(Edit::ToggleFill), "fill"),
                (L(Look::ToggleOverlay), "overlay"),
                (L(Look::ToggleLengths), "lengths"),
                (E(Edit::Tilt(1)), "tilt"),
            ],
            ways_out,
        ],
        (Mode::Steps, _) => [
            vec![
                (W(WalkChange::By(1)), if is_hidden { "reveal, back" } else { "next, back" }),
                (W(WalkChange::TogglePlay), if is_playing { "pause" } else { "play" }),
                (
                    W(WalkChange::TogglePredicting),
                    if is_predicting { "show all" } else { "predict" },
                ),
                (Action::ToggleSteps, "leave"),
                (W(WalkChange::Transition), "transition"),
                (W(WalkChange::Faster), "speed"),
                (E(Edit::Resize(1, 0)), "resize"),
                (L(Look::ToggleOverlay), "overlay"),
                (W(WalkChange::First), "first, last"),
                (E(Edit::TypeValues), "edit"),
            ],
            ways_out,
        ],
        (Mode::Help, _) => [
            vec![(R(Reply::Decline), "close"), (Action::Quit, "quit"), (R(Reply::Go(1)), "scroll")],
            vec![],
        ],
        (Mode::Form, dialog) => {
            let mut hints = vec![(R(Reply::Accept), "accept"), (R(Reply::Decline), "cancel")];
            if matches!(dialog, Some(Dialog::Form(form)) if form.fields.len() > 1) {
                hints.push((R(Reply::Go(1)), "next field"));
            }
            [hints, vec![]]
        }
        (Mode::Saving, _) => [vec![(R(Reply::Decline), "cancel")], vec![]],
        (Mode::Question, _) => {
            [vec![(R(Reply::Accept), "overwrite"), (R(Reply::Decline), "go back")], vec![]]
        }
    }
}

/// The pixel under the pointer, and F there unless a student is to work that out. In the main view,
/// its segment's length follows.
fn readout(app: &App, projection: Projection) -> Option<String> {
    let ellipse = app.drawn();
    if app.is_predicting() {
        return projection.pixels_at(app.pointer?).map(|pixels| middle(pixels).to_string());
    }
    let pixel = projection.pixel_at(app.pointer?, ellipse)?;
    let mut readout =
        format!("{pixel}: F {}, {}", f_at(ellipse, pixel), side_name(ellipse.side(pixel)));
    if app.mode() == Mode::Main
        && let Some(segment) = Segments::new(app.figure, app.window).at(pixel)
    {
        readout = format!("{readout}; segment of {}", segment.length());
    }
    Some(readout)
}

fn changed(setting: Setting, app: &App) -> String {
    let save = key_for(Action::Save);
    match (setting, app.window, app.view) {
        (Setting::Arrows, ..) => {
            let what = if app.selection == Selection::Center {
                "move the center"
            } else {
                "change the radii"
            };
            format!("The arrows {what}, and keys go by {}.", if app.tens { 10 } else { 1 })
        }
        (Setting::Manner, ..) => {
            format!("Now {}, in the main view and in what {save} saves.", app.figure.description())
        }
        (Setting::Window, Some(window), _) => {
            format!("Cropped to {}, in the main view and in what {save} saves.", corners(window))
        }
        (Setting::Window, None, _) => format!("No longer cropped: {save} saves the whole ellipse."),
        (Setting::Marker, ..) => {
            format!("The marker is {}: zoom out to see it, or save text.", app.marker)
        }
        (Setting::Speed, _, View::Steps(stepper)) => {
            format!("Playing takes {} a second.", count(stepper.speed.into(), "step"))
        }
        (Setting::Speed, _, View::Main) => String::new(),
    }
}

fn worded(notice: &Notice, app: &App) -> String {
    match notice {
        Notice::Changed(setting) => changed(*setting, app),
        Notice::Refused(refusal) => format!("Past a limit: {refusal}."),
        Notice::Cancelled => "The save was cancelled, and no file has changed.".into(),
        Notice::Pasted => format!(
            "Pasted text goes only into a prompt: press {} for one.",
            key_for(Action::Edit(Edit::TypeValues))
        ),
        Notice::Unbound(key) => {
            let hint = if key.code.as_char().is_some_and(char::is_uppercase) {
                " Is Caps Lock on?"
            } else {
                ""
            };
            format!("That key does nothing: press {} for help.{hint}", key_for(Action::Help))
        }
        Notice::TwoRadii => {
            let (rx, ry) = app.figure.outline().radii();
            format!("Read as rx {rx}, ry {ry}. For one radius, type only its digits.")
        }
        Notice::NothingToUndo => "There is nothing to undo.".into(),
        Notice::NothingToRedo => "There is nothing to redo.".into(),
        Notice::NoJobControl => "Not suspended: there is no shell here to bring it back.".into(),
        Notice::LogHidden => "The log is not shown here.".into(),
        Notice::Saved(path) => format!("Saved {}", quotable(&path.to_string_lossy())),
        Notice::StepsOnly => {
            format!("That key is for the step view: press {}.", key_for(Action::ToggleSteps))
        }
        Notice::LengthsHidden if app.mode() == Mode::Steps => {
            "The lengths are on, in the main view.".into()
        }
        Notice::LengthsHidden => {
            let key = key_for(Action::Look(Look::ZoomIn));
            format!("The lengths need graph paper: press {key}, or point at a pixel.")
        }
        Notice::CurveHidden => {
            let key = key_for(Action::Look(Look::ZoomIn));
            format!("At this zoom the pixels hide the true curve: press {key}.")
        }
    }
}
