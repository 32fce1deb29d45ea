//! Tests of tilts, foci and arcs, as set with the keys, the edit prompt and the mouse.

use super::*;
use crate::input::refusal::Refusal;

/// Opens the edit prompt, types each text into the field with the given index, and presses enter.
fn edit(app: &mut App, fields: &[(usize, &str)]) {
    press(app, "e");
    for (field, text) in fields {
        press(
            app,
            &format!("{0}{1}{2}", "down ".repeat(*field), typed(text), "up ".repeat(*field)),
        );
    }
    press(app, "enter");
}

fn problem(app: &App) -> Option<form::Problem> {
    let Some(Dialog::Form(form)) = &app.dialog else { return None };
    form.problem.clone()
}

/// Drags from one pixel to another by way of the screen's corner, which must not affect the result.
fn drag(app: &mut App, from: (i64, i64), to: (i64, i64)) {
    let [from, to] = [from, to].map(|(x, y)| app.projection().tile_of(Point::new(x, y)).unwrap());
    press(app, &format!("press:{},{} drag:0,0 release:{},{}", from.x, from.y, to.x, to.y));
}

#[test]
fn keys_tilt_the_ellipse_and_only_the_exact_algorithm_shows_the_tilt() {
    let mut app = app((8, 6));
    let upright = Ellipse::new(8, 6).unwrap();
    press(&mut app, ", , , .");
    assert_eq!(Ok(app.shown_ellipse()), upright.tilted(10.0));
    press(&mut app, "a");
    assert_eq!(app.shown_ellipse(), upright);
    press(&mut app, "a . . .");
    assert_eq!(Ok(app.shown_ellipse()), upright.tilted(-5.0));
    press(&mut app, "s");
    assert_eq!(app.shown_ellipse(), upright);
}

#[test]
fn a_key_that_would_pass_a_limit_changes_nothing_and_says_why() {
    let mut app = app((1_000_001, 5));
    let before = app.figure;
    press(&mut app, ",");
    assert!(app.figure == before && matches!(app.notice, Some(Notice::Refused(_))));

    edit(&mut app, &[(0, "1e9"), (5, "45, 45.00000001")]);
    press(&mut app, "i");
    assert!(!app.figure.settings().fill);
    assert_eq!(app.notice, Some(Notice::Refused(Invalid::HairlineSlice.into())));
}

#[test]
fn the_prompt_takes_a_tilt_an_arc_and_foci() {
    let mut app = app((8, 6));
    edit(&mut app, &[(0, "12 5"), (4, "20°"), (5, "0 to 180")]);
    assert_eq!(
        Ok(app.shown_ellipse()),
        Ellipse::new(12, 5).unwrap().tilted(20.0).unwrap().arc(0.0, 180.0)
    );
    edit(&mut app, &[(5, "none"), (6, "(-5, -2), (6, 3)"), (7, "16")]);
    assert_eq!(Ok(app.shown_ellipse()), Ellipse::from_foci((-5, -2), (6, 3), 16));
    press(&mut app, "right L L J");
    assert_eq!(Ok(app.shown_ellipse()), Ellipse::from_foci((-4, -2), (7, 3), 17));

    edit(&mut app, &[(7, "12")]);
    assert_eq!(problem(&app), Some(form::Problem::Refused(Invalid::ShortSum { least: 13 }.into())));
    press(&mut app, "esc");
    edit(&mut app, &[(4, "5"), (7, "20")]);
    assert_eq!(problem(&app), Some(form::Problem::Refused(Refusal::FociAndShape)));
}

#[test]
fn a_focus_is_dragged_only_while_it_is_shown_and_the_string_grows_only_to_span_the_foci() {
    let mut app = app((5, 3));
    drag(&mut app, (4, 0), (4, 1));
    assert_eq!(app.shown_ellipse(), Ellipse::new(5, 3).unwrap().at(0, 1));
    press(&mut app, "down o");
    drag(&mut app, (4, 0), (4, 0));
    assert_eq!(app.shown_ellipse(), Ellipse::new(5, 3).unwrap());
    drag(&mut app, (4, 0), (3, 2));
    assert_eq!(Ok(app.shown_ellipse()), Ellipse::from_foci((-4, 0), (3, 2), 10));
    drag(&mut app, (-4, 0), (-9, -3));
    assert_eq!(Ok(app.shown_ellipse()), Ellipse::from_foci((-9, -3), (3, 2), 13));
    assert_eq!(log_position(&app), (3, 3));
}

#[test]
fn dragging_a_tilted_outline_stretches_it_along_its_own_axes() {
    let mut app = app((7, 3));
    edit(&mut app, &[(4, "45")]);
    press(&mut app, "-");
    drag(&mut app, (5, 5), (7, 7));
    assert_eq!(Ok(app.shown_ellipse()), Ellipse::new(10, 3).unwrap().tilted(45.0));
}
