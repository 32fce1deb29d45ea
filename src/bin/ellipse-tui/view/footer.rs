//! The footer: the bottom row of the screen, which shows a notice or hints for the useful keys.
//!
//! ```text
//!  (0, 6): F = -1251, inside  ←↑↓→ move  shift+←↑↓→ resize  ? help  q quit
//! ```
//!
//! The row has three parts: a [`readout`] if the mouse is over the canvas, the [`hints`] for the
//! current view or dialog, and the [`trailing_hints`].

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::keys::{first_keys, key_for};
use super::notice;
use super::screen::Screen;
use crate::app::bindings::{Action, Edit, Look, Mode, Reply, WalkChange};
use crate::app::camera::projection::{Projection, middle};
use crate::app::stepper::Stepper;
use crate::app::{App, Dialog, Notice, Selection, View};
use crate::figure::segments::Segments;
use crate::figure::true_curve::f_at;
use crate::report::working::side_name;
use crate::style::marker::PixelMarker;
use crate::style::theme;

/// An action, and the label that follows its keys in the footer.
type Hint = (Action, &'static str);

pub fn draw(screen: &mut Screen, area: Rect, projection: Projection) {
    match &screen.app.notice {
        Some(notice) => show_notice(screen, area, notice),
        None => show_hints(screen, area, projection),
    }
}

/// Writes a notice. One that needs several lines extends upward, over the panels.
fn show_notice(screen: &mut Screen, area: Rect, notice: &Notice) {
    let text = notice::text(notice, screen.app);
    let lines = screen.wrapped(Span::raw(" "), &text, theme::STRONG, area.width);
    let height = lines.len().try_into().unwrap_or(u16::MAX).min(area.bottom());
    let place = Rect { y: area.bottom() - height, height, ..area };
    Clear.render(place, screen.buffer);
    screen.print(place, lines);
}

fn show_hints(screen: &mut Screen, area: Rect, projection: Projection) {
    let app = screen.app;
    let spell = |&(action, word): &Hint| {
        let keys = match action {
            Action::Edit(Edit::Undo) => key_for(action),
            _ => first_keys(app.mode().binding(action)?, screen),
        };
        Some(Span::styled(format!(" {keys}"), theme::STRONG) + Span::raw(format!(" {word} ")))
    };
    let readout =
        readout(app, projection).map(|text| screen.line([Span::raw(format!(" {text} "))]));
    let mut first: Vec<_> =
        readout.into_iter().chain(hints(app).iter().filter_map(spell)).collect();
    let mut last: Vec<_> = trailing_hints(app).iter().filter_map(spell).collect();

    // Drop items until the row fits: those of `first` from the end, then the trailing hints, and
    // only then the very first item. The space after the final item may be cut off.
    while first.iter().chain(&last).map(Line::width).sum::<usize>() > usize::from(area.width) + 1 {
        if first.len() > 1 || last.is_empty() {
            first.pop();
        } else {
            last.pop();
        }
    }
    first.into_iter().chain(last).flatten().collect::<Line>().render(area, screen.buffer);
}

/// Returns the hints for the open dialog, or else for the view, most important first.
fn hints(app: &App) -> Vec<Hint> {
    let accept = Action::Reply(Reply::Accept);
    let decline = Action::Reply(Reply::Decline);
    let go_on = Action::Reply(Reply::Go(1));
    match (&app.dialog, app.view) {
        (None, View::Main) => main_hints(app),
        (None, View::Steps(_)) if app.shows_score() => {
            vec![(Action::CloseScore, "close"), (Action::Save, "save")]
        }
        (None, View::Steps(stepper)) => step_hints(stepper),
        (Some(Dialog::Help { .. }), _) => {
            vec![(decline, "close"), (Action::Quit, "quit"), (go_on, "scroll")]
        }
        (Some(Dialog::Form(_)), _) if app.is_answering() => practice_hints(app),
        (Some(Dialog::Form(form)), _) if form.fields.len() > 1 => {
            vec![(accept, "accept"), (decline, "cancel"), (go_on, "next field")]
        }
        (Some(Dialog::Form(_)), _) => vec![(accept, "accept"), (decline, "cancel")],
        (Some(Dialog::Overwrite(..)), _) => vec![(accept, "overwrite"), (decline, "go back")],
        (Some(Dialog::Saving { .. }), _) => vec![(decline, "cancel")],
    }
}

/// Returns the hints that end the row: help, quit, and also fit if the user has zoomed or panned.
/// A dialog has none.
fn trailing_hints(app: &App) -> &'static [Hint] {
    const FIT: Hint = (Action::Look(Look::Fit), "fit");
    const HELP: Hint = (Action::Help, "help");
    const QUIT: Hint = (Action::Quit, "quit");
    match app.mode() {
        Mode::Main | Mode::Steps if app.is_view_fixed() => &[FIT, HELP, QUIT],
        Mode::Main | Mode::Steps | Mode::Score => &[HELP, QUIT],
        Mode::Help | Mode::Form | Mode::Overwrite | Mode::Saving => &[],
    }
}

fn main_hints(app: &App) -> Vec<Hint> {
    let arrow = Action::Edit(Edit::Arrow(1, 0));
    let [arrows, other] = match app.selection {
        Selection::Center => [(arrow, "move"), (Action::Edit(Edit::Resize(1, 0)), "resize")],
        Selection::Radii => [(arrow, "resize"), (Action::Edit(Edit::SwitchSelection), "switch")],
    };
    let offers_braille = app.next_marker() == Some(PixelMarker::Braille);
    let marker = if offers_braille { "braille" } else { "marker" };
    vec![
        arrows,
        other,
        (Action::ToggleSteps, "steps"),
        (Action::Edit(Edit::TypeValues), "edit"),
        (Action::Edit(Edit::Undo), "undo"),
        (Action::Look(Look::NextMarker), marker),
        (Action::Look(Look::ZoomIn), "zoom"),
        (Action::Save, "save"),
        (Action::Edit(Edit::SwitchAlgorithm), "algorithm"),
        (Action::Edit(Edit::ToggleFill), "fill"),
        (Action::Look(Look::ToggleOverlay), "overlay"),
        (Action::Look(Look::ToggleLengths), "lengths"),
        (Action::Edit(Edit::Tilt(1)), "tilt"),
    ]
}

fn step_hints(stepper: Stepper) -> Vec<Hint> {
    let next = if stepper.is_hidden() { "reveal, back" } else { "next, back" };
    let play = if stepper.playing { "pause" } else { "play" };
    let predict = if stepper.is_predicting() { "show all" } else { "predict" };
    let answer = if stepper.is_predicting() { "answer" } else { "practice" };
    let mut hints = vec![
        (Action::Walk(WalkChange::By(1)), next),
        (Action::Answer, answer),
        (Action::Walk(WalkChange::TogglePlay), play),
        (Action::Walk(WalkChange::TogglePredicting), predict),
        (Action::ToggleSteps, "leave"),
        (Action::Walk(WalkChange::Transition), "transition"),
        (Action::Walk(WalkChange::Faster), "speed"),
        (Action::Edit(Edit::Resize(1, 0)), "resize"),
        (Action::Look(Look::ToggleOverlay), "overlay"),
        (Action::Walk(WalkChange::First), "first, last"),
        (Action::Edit(Edit::TypeValues), "edit"),
    ];
    if stepper.is_predicting() {
        // Put "show all" ahead of "play".
        hints.swap(2, 3);
    }
    hints
}

/// Returns the hints that are shown while a student types answers.
fn practice_hints(app: &App) -> Vec<Hint> {
    let [accept, decline] = [Reply::Accept, Reply::Decline].map(Action::Reply);
    let has_hint = app.practice.as_ref().is_some_and(|practice| practice.has_hint);
    let check = if has_hint {
        "check, or if empty reveal the step"
    } else {
        "check, or if empty give a hint"
    };
    vec![(accept, check), (decline, "stop answering")]
}

/// Describes the pixel under the mouse pointer, as in `(0, 6): F = 0, on the curve; segment of 7`.
///
/// The segment is given only in the main view. While predicting, only the coordinates are given,
/// since the student has to work out F.
fn readout(app: &App, projection: Projection) -> Option<String> {
    let ellipse = app.shown_ellipse();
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
