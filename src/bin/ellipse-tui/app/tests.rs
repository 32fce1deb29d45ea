//! Tests that send keys to the app and check its state, and the helpers that the submodules share.

use std::time::Duration;

use clap::ValueEnum;
use ellipse_tui::{Ellipse, Point};
use fastrand::Rng;

use super::camera::scale;
use super::event::{Effect, Event};
use super::save::Saved;
use super::*;
use crate::figure::angles::{ArcEnds, Degrees};
use crate::figure::settings::{Invalid, Settings};
use crate::view;

mod camera;
mod history;
mod mouse;
mod poses;
mod prompts;
mod random;

/// Returns an app with these radii, in an 80 × 24 terminal with the mouse on.
fn app(radii: (u32, u32)) -> App {
    let figure = Figure::of_radii(radii);
    App::new(Options { figure, mouse: true, ..Options::default() }, Size::new(80, 24))
}

/// Sends a script of keys and mouse actions to the app, and returns the last effect, if any.
pub fn press(app: &mut App, keys: &str) -> Option<Effect> {
    script::script(keys).unwrap().into_iter().filter_map(|event| app.update(event)).last()
}

fn stepper(app: &App) -> Stepper {
    let View::Steps(stepper) = app.view else { panic!("the step view is closed") };
    stepper
}

/// Returns the numbers of the log's selected entry and of its newest entry.
fn log_position(app: &App) -> (usize, usize) {
    (app.log.selected_number(), app.log.total())
}

/// Returns the script that types `text`. For example, `"1 x"` becomes `"1 space x "`.
fn typed(text: &str) -> String {
    text.chars()
        .map(|symbol| if symbol == ' ' { "space ".into() } else { format!("{symbol} ") })
        .collect()
}

/// Returns a random figure, from a single pixel to the largest size. It may be upright, tilted or
/// defined by its foci, and its center may be at the edge of the plane.
pub fn any_figure(rng: &mut Rng) -> Figure {
    let mut side = || rng.u32(1..=Ellipse::MAX_SIZE) >> rng.choice([0, 8, 19, 24, 27, 30]).unwrap();
    let mut upright = Settings::default().with_size((side(), side()));
    upright.center =
        (rng.i32(..) >> rng.u32(..32), rng.choice([0, i32::MIN, i32::MAX]).unwrap()).into();
    let (x, y) = (rng.i32(-999_999..999_999) >> rng.u32(..20), rng.i32(-99..99));
    let posed = match rng.u8(..6) {
        0 => Ok(upright.with_tilt(Degrees::new(360.0 * rng.f64()))),
        1 => upright.with_foci([(3, 4), (x, y)], x.unsigned_abs() + rng.u32(90..200)),
        2 => Ok(upright),
        _ => Ok(upright.with_algorithm(ellipse_tui::Algorithm::Midpoint)),
    };
    posed.and_then(Settings::build).or_else(|_| upright.build()).unwrap()
}

pub fn any_marker(rng: &mut Rng) -> PixelMarker {
    *rng.choice(PixelMarker::value_variants()).unwrap()
}

#[test]
fn every_ellipse_opens_whole_and_stays_in_view_when_zoomed() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..500 {
        let figure = any_figure(&mut rng);
        let marker = any_marker(&mut rng);
        let size = Size::new(rng.u16(30..200), rng.u16(12..60));
        let mut app =
            App::new(Options { figure, marker: Some(marker), ..Options::default() }, size);
        assert!(
            app.projection().shows_all_of(figure.outline().bounds()),
            "{figure:?} {:?}",
            app.projection()
        );
        for _ in 0..rng.u8(..60) {
            press(&mut app, "+");
            assert!(
                app.projection().shows_some_of(figure.outline()),
                "{figure:?} {:?}",
                app.projection()
            );
        }
    }
}

#[test]
fn the_textbook_s_example_opens_on_graph_paper_in_both_views() {
    for &marker in PixelMarker::value_variants() {
        for (size, columns) in [((80, 24), [2, 4]), ((120, 30), [2, 4]), ((200, 60), [6, 14])] {
            let mut app =
                App::new(Options { usual_marker: marker, ..app((8, 6)).options }, size.into());
            assert_eq!(
                app.projection().scale,
                scale::Scale::Paper { columns: columns[0] },
                "{marker} {size:?}"
            );
            press(&mut app, "s");
            assert_eq!(
                app.projection().scale,
                scale::Scale::Paper { columns: columns[1] },
                "{marker} {size:?}"
            );
            assert!(app.projection().shows_all_of(Window::new(0, 0, 9, 6)));
        }
    }
}

#[test]
fn a_key_whose_effect_the_step_view_cannot_show_has_a_notice() {
    for key in ["c", "i", "]", "a", "m", "tab", "x", ">", ","] {
        let mut app = app((8, 6));
        press(&mut app, &format!("s {key}"));
        assert!(matches!(app.notice, Some(Notice::Changed(_))), "{key}");
    }
}

#[test]
fn the_step_view_keeps_the_current_pixel_in_view() {
    let mut app = app((1_000_000_000, 600_000_000));
    press(&mut app, &format!("s {}", "+ ".repeat(40)));
    for key in ["n", "t", "G", "b", "g"] {
        press(&mut app, key);
        let projection = app.projection();
        let stepper = stepper(&app);
        assert!(projection.scale.is_paper());
        assert!(projection.visible().unwrap().contains(stepper.pixel()));
    }
}

#[test]
fn an_arrow_changes_by_one_pixel_or_one_dot_or_ten_times_that() {
    let mut app = app((8, 6));
    press(&mut app, "right right up h x j");
    assert_eq!(app.figure.center(), (1, -9).into());
    press(&mut app, "L x tab up shift+down shift+down");
    assert_eq!(app.figure.outline().radii(), (18.0, 5.0));
    press(&mut app, "a right down");
    assert_eq!(app.figure.size(), (38, 10).into());
    press(&mut app, "a");
    assert_eq!(app.figure.size(), (37, 9).into());
    press(&mut app, "a");
    assert_eq!(app.figure.size(), (38, 10).into());

    press(&mut app, "r - - - - right");
    assert_eq!((app.projection().zoom, app.figure.center()), (Zoom::reduce(3), (3, 0).into()));
    assert_eq!(app.figure.size(), (17, 13).into());
}

#[test]
fn values_stop_at_their_limits() {
    let mut app = app((Ellipse::MAX_RADIUS, 0));
    press(&mut app, &format!("x L J [ ] {}", "l j ".repeat(20)));
    assert_eq!(app.figure.outline().radii(), (1e9, 0.0));
    assert_eq!(
        (app.figure.center(), app.figure.settings().thickness),
        ((i32::MAX, i32::MIN).into(), 1)
    );
    assert_eq!(log_position(&app), (1, 1), "what changes nothing is not logged");
}

#[test]
fn the_log_is_bounded_scrolls_and_follows_the_newest_entry() {
    let mut app = app((8, 6));
    press(&mut app, &"L H ".repeat(400));
    assert_eq!((app.log.page(usize::MAX).count(), log_position(&app)), (log::CAPACITY, (801, 801)));
    press(&mut app, &"pgup ".repeat(600));
    assert_eq!(log_position(&app), (302, 801));
    press(&mut app, "L");
    assert_eq!(log_position(&app), (802, 802));
}

#[test]
fn playing_ticks_to_the_last_step_and_logs_the_transition_once() {
    let mut app = app((8, 6));
    press(&mut app, "s");
    assert_eq!(app.frame_time(), None);
    press(&mut app, "space >");
    assert_eq!(app.frame_time(), Some(Duration::from_millis(250)));

    let ticks =
        std::iter::from_fn(|| app.frame_time().map(|_| app.update(Event::Tick))).take(99).count();
    assert_eq!((ticks, stepper(&app).pixel()), (9, Point::new(8, 1)));
    let entry = log::LogEntry { figure: app.figure, crossed: true };
    assert_eq!((app.log.selected(), app.log.total()), (Some(entry), 1));
}

#[test]
fn new_radii_restart_the_walk_and_a_move_does_not() {
    let mut app = app((8, 6));
    press(&mut app, "s # 9 enter right");
    assert_eq!(stepper(&app).pixel(), Point::new(8, 2));
    press(&mut app, "a a");
    assert_eq!(stepper(&app).pixel(), Point::new(8, 2));
    press(&mut app, "K");
    assert_eq!(stepper(&app).pixel(), Point::new(0, 7));
}

#[test]
fn the_prompt_applies_all_of_its_fields_or_none() {
    let mut app = app((8, 6));
    press(&mut app, &format!("e {} tab {} enter", typed("1e6 x 5"), typed("(−3, q)")));
    assert!(
        matches!(&app.dialog, Some(Dialog::Form(form)) if form.problem.is_some() && form.selected == 1)
    );
    assert_eq!(app.figure.size(), (17, 13).into());

    press(&mut app, "left backspace 4 enter");
    assert!(app.dialog.is_none());
    assert_eq!(app.figure.ellipse(), Ellipse::new(1_000_000, 5).unwrap().at(-3, 4));
    assert!(app.projection().shows_all_of(app.figure.outline().bounds()));
    assert_eq!(press(&mut app, "e ctrl+c"), Some(Effect::Quit));
}

#[test]
fn a_key_has_one_action_in_each_mode() {
    for mode in [
        Mode::Main,
        Mode::Steps,
        Mode::Score,
        Mode::Help,
        Mode::Form,
        Mode::Overwrite,
        Mode::Saving,
    ] {
        for (key, action) in mode.bindings().flat_map(bindings::Binding::pairs) {
            assert_eq!(mode.action(key), Some(action), "{key} in {mode:?}");
        }
    }
}
