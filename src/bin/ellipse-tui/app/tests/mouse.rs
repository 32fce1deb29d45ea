//! Tests of drags, clicks and the wheel, each of which acts on what is under the pointer.

use super::*;

/// Returns the top left cell of the pixel (x, y), written for a script as `column,row`.
fn cell_of(app: &App, x: i64, y: i64) -> String {
    let tile = app.projection().tile_of(Point::new(x, y)).unwrap();
    format!("{},{}", tile.x, tile.y)
}

/// Presses on the first pixel of `path`, drags through each pixel, and releases on the last.
fn drag(app: &mut App, path: &[(i64, i64)]) {
    let cells: Vec<_> = path.iter().map(|&(x, y)| cell_of(app, x, y)).collect();
    let first = &cells[0];
    let last = &cells[cells.len() - 1];
    press(app, &format!("press:{first} drag:{} release:{last}", cells.join(" drag:")));
}

#[test]
fn a_drag_past_a_limit_stays_where_it_was_last_allowed() {
    let tilted = Settings::default().with_radii((900_000, 500_000)).with_tilt(Degrees::new(1.0));
    let options = Options { figure: tilted.build().unwrap(), mouse: true, ..Options::default() };
    let mut app = App::new(options, Size::new(120, 30));
    let tip = app.projection().tile_of(Point::new(899_000, 15_700)).unwrap();
    let [grip, allowed, too_far] = [0, 1, 30].map(|cells| format!("{},{}", tip.x + cells, tip.y));

    press(&mut app, &format!("press:{grip} drag:{allowed}"));
    let last_allowed = app.figure;
    assert!(last_allowed.outline().radii().0 > 900_000.0);
    press(&mut app, &format!("drag:{too_far}"));
    assert!(app.figure == last_allowed && matches!(app.notice, Some(Notice::Refused(_))));
}

#[test]
fn a_drag_moves_resizes_or_pans_by_where_it_starts() {
    let mut app = app((8, 6));
    drag(&mut app, &[(2, 2), (3, 3), (1, 4)]);
    assert_eq!((app.figure.center(), log_position(&app)), ((-1, 2).into(), (1, 1)));

    drag(&mut app, &[(7, 2), (8, 2), (9, 4), (10, 5)]);
    assert_eq!((app.figure.outline().radii(), log_position(&app)), ((11.0, 6.0), (2, 2)));
    drag(&mut app, &[(-1, -4), (3, -2)]);
    assert_eq!((app.figure.outline().radii(), log_position(&app)), ((11.0, 4.0), (3, 3)));
    drag(&mut app, &[(-1, 6), (-1, 8), (-1, 6)]);
    assert_eq!(log_position(&app), (3, 3), "a drag that comes back changes nothing");

    let figure = app.figure;
    let cell = cell_of(&app, 7, 7);
    drag(&mut app, &[(10, 9), (7, 7)]);
    assert_eq!((app.figure, cell_of(&app, 10, 9)), (figure, cell));
}

#[test]
fn the_outline_follows_the_pointer_between_its_axes() {
    let mut app = app((8, 6));
    drag(&mut app, &[(6, 4), (9, 6)]);
    assert_eq!(app.figure.outline().radii(), (12.0, 9.0));
}

#[test]
fn the_wheel_keeps_the_pixel_under_the_pointer() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..200 {
        let options = Options {
            figure: any_figure(&mut rng),
            marker: Some(any_marker(&mut rng)),
            ..app((0, 0)).options
        };
        let mut app = App::new(options, Size::new(120, 40));
        let cell = Position::new(rng.u16(16..60), rng.u16(5..30));
        press(&mut app, rng.choice(["", "s"]).unwrap());
        for _ in 0..12 {
            let Some(pixel) = app.projection().pixel_at(cell, app.shown_ellipse()) else { break };
            let way = rng.choice(["up", "up", "down"]).unwrap();
            press(&mut app, &format!("wheel{way}:{},{}", cell.x, cell.y));
            let shown = app.projection().pixels_at(cell);
            assert!(shown.is_none_or(|pixels| pixels.contains(pixel)), "{app:?}");
        }
    }
}

#[test]
fn a_click_on_a_pixel_goes_to_the_step_that_starts_there() {
    for radii in [(8, 6), (12, 1), (1, 9), (0, 3), (4, 0), (7, 7)] {
        let mut app = app(radii);
        press(&mut app, "s");
        let steps: Vec<_> = app.figure.textbook().steps().collect();
        for step in steps.iter().rev() {
            let cell = cell_of(&app, step.pixel.x, step.pixel.y);
            press(&mut app, &format!("click:{cell}"));
            assert_eq!(stepper(&app).step(), Some(*step));
        }
    }
}

#[test]
fn the_wheel_scrolls_the_table_and_the_log() {
    let mut app = app((8, 6));
    press(&mut app, "L H wheelup:70,15");
    assert_eq!(log_position(&app), (2, 3));
    // The table has eleven rows: seven steps, a heading, and three more steps. The panel shows
    // eight of them from screen row 8, so scrolling to the end puts the step with index 3 there.
    press(&mut app, &format!("s {} click:60,8", "wheeldown:60,8 ".repeat(20)));
    assert_eq!(stepper(&app).index(), 3);
    press(&mut app, &format!("{} click:60,14", "wheeldown:60,8 ".repeat(20)));
    assert_eq!(stepper(&app).pixel(), Point::new(8, 2));
}

#[test]
fn the_mouse_does_nothing_under_a_prompt_or_when_it_is_off() {
    let mut on = app((8, 6));
    let off = Options { mouse: false, ..app((8, 6)).options };
    let mut off = App::new(off, on.size);
    press(&mut on, "e");
    for app in [&mut on, &mut off] {
        drag(app, &[(2, 2), (3, 3)]);
        assert_eq!((app.figure.center(), app.pointer), ((0, 0).into(), None));
    }
}
