//! Tests of the camera: a fitted view keeps the whole ellipse in sight, and a fixed view stays as
//! the user left it.

use super::*;

fn shows_whole_ellipse(app: &App) -> bool {
    app.projection().shows_all_of(app.figure.outline().bounds())
}

#[test]
fn a_view_that_opens_above_the_smallest_graph_paper_has_room_for_two_moves_each_way() {
    let mut rng = Rng::with_seed(4);
    let mut magnified = 0;
    for _ in 0..400 {
        let figure = Figure::of_radii((rng.u32(..14), rng.u32(..10)));
        let options = Options { figure, ..Options::default() };
        let opened = App::new(options, Size::new(rng.u16(80..200), rng.u16(24..60)));
        if opened.projection().scale.has_gaps() {
            magnified += 1;
            for keys in ["left left", "right right", "up up", "down down"] {
                let mut app = opened.clone();
                press(&mut app, keys);
                assert_eq!(app.camera.focus, opened.camera.focus, "{keys}: {app:?}");
            }
        }
    }
    assert!(magnified > 100, "{magnified}");
}

#[test]
fn a_fit_needs_no_margin_and_stops_at_the_ceiling_until_f_raises_it() {
    let paper = |columns| scale::Scale::Paper { columns };
    // The canvas has 20 rows, of which ry 9 takes 19.
    assert_eq!([(10, 7), (11, 9)].map(|radii| app(radii).projection().scale), [paper(2); 2]);
    assert!(!app((11, 10)).projection().scale.is_paper());

    for (opening, keys) in [((8, 6), "H*6 J*5"), ((8, 6), "e 2 , 1 enter"), ((30, 1), "H*28")] {
        let mut app = app(opening);
        press(&mut app, keys);
        assert_eq!(app.shown_ellipse().radii(), (2.0, 1.0));
        assert_eq!(app.projection().scale, paper(2), "{keys}");
        // With the margin, 9 × 7 pixels must fit in 47 × 20 cells.
        press(&mut app, "f");
        assert_eq!(app.projection().scale, paper(4), "{keys}");
    }
}

#[test]
fn a_fitted_braille_view_has_whole_cells_or_an_even_share_of_one_for_a_pixel() {
    for (rx, height) in (0..30).flat_map(|rx| (24..60).map(move |height| (rx, height))) {
        let figure = Figure::of_radii((rx, rx * 3 / 4));
        let options = Options { figure, marker: Some(PixelMarker::Braille), ..Options::default() };
        let dots = App::new(options, Size::new(4 * height, height)).projection().zoom.dots();
        assert!(dots <= 2 || dots.is_multiple_of(4), "{dots}:1 for rx {rx} in {height} rows");
    }
}

#[test]
fn a_fitted_view_is_never_cropped() {
    let keys: Vec<_> =
        "h j k l h j k l H J K L K L , . x x tab a i ] m r f u u U".split(' ').collect();
    let mut rng = Rng::with_seed(5);
    let any_size = |rng: &mut Rng| Size::new(rng.u16(30..200), rng.u16(12..60));
    for round in 0..200 {
        let figure = if round % 2 == 0 { app((8, 6)).figure } else { any_figure(&mut rng) };
        let options = Options { figure, marker: Some(any_marker(&mut rng)), ..Options::default() };
        let mut app = App::new(options, any_size(&mut rng));
        for _ in 0..40 {
            if rng.u8(..12) == 0 {
                app.update(Event::Resize(any_size(&mut rng)));
            }
            let key = rng.choice(&keys).unwrap();
            for _ in 0..rng.u8(1..5) {
                press(&mut app, key);
                assert!(shows_whole_ellipse(&app), "after {key}: {app:?}");
            }
        }
    }
}

#[test]
fn at_the_edge_the_paper_scrolls_and_the_zoom_stays() {
    let mut app = app((8, 6));
    let scale = app.projection().scale;
    press(&mut app, "x right right right");
    assert_eq!(app.figure.center(), (30, 0).into());
    assert_eq!((app.projection().scale, app.projection().visible().unwrap().right()), (scale, 38));
}

#[test]
fn zooming_out_to_fit_does_not_change_how_far_a_key_goes() {
    let mut app = app((8, 6));
    press(&mut app, &"L ".repeat(130));
    assert_eq!(app.shown_ellipse().radii(), (138.0, 6.0));
    assert!(shows_whole_ellipse(&app) && app.projection().zoom.pixels() > 1);
}

#[test]
fn a_zoomed_or_panned_view_stays_as_it_was_left() {
    for looking in ["+", "-", "press:6,2 drag:10,3 release:10,3", "wheelup:20,10"] {
        let mut app = app((8, 6));
        press(&mut app, looking);
        let seen = app.projection().visible();
        press(&mut app, "e 7 enter x right right right L L K");
        assert_eq!(app.projection().visible(), seen, "{looking}");
    }
    let mut app = app((8, 6));
    press(&mut app, "click:6,2 x right right right");
    assert!(shows_whole_ellipse(&app), "a click on the paper is no pan");
}

/// Returns an app with random radii below 400, in a terminal of 80 × 24 or larger.
fn any_fitted_app(rng: &mut Rng) -> App {
    let radii = (rng.u32(1..400) >> rng.u8(..6), rng.u32(1..300) >> rng.u8(..6));
    let figure = Figure::of_radii(radii);
    let marker = (rng.u8(..3) == 0).then(|| any_marker(rng));
    let size = Size::new(rng.u16(80..200), rng.u16(24..60));
    App::new(Options { figure, marker, ..Options::default() }, size)
}

#[test]
fn the_way_to_a_size_does_not_change_its_scale() {
    let mut rng = Rng::with_seed(6);
    let mut changed = 0;
    for _ in 0..200 {
        let opened = any_fitted_app(&mut rng);
        let mut app = opened.clone();
        for _ in 0..rng.u8(1..6) {
            let keys = rng.choice(["H", "J", "K", "L", "H J", "K L", "u", "a", "e 3 enter"]);
            press(&mut app, &format!("{} ", keys.unwrap()).repeat(rng.usize(1..25)));
        }
        let PixelSize { width, height } = app.figure.size();
        let mut direct = opened.clone();
        press(&mut direct, &format!("e tab tab {} enter", typed(&format!("{width}x{height}"))));
        assert_eq!(app.projection().scale, direct.projection().scale, "{app:?}");
        changed += usize::from(app.projection().scale != opened.projection().scale);
    }
    assert!(changed > 80, "only {changed} walks left the opening scale");
}

#[test]
fn a_smaller_ellipse_never_gets_a_smaller_scale() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..60 {
        let mut app = any_fitted_app(&mut rng);
        let mut side = || (rng.u32(1..Ellipse::MAX_SIZE) >> rng.u8(..26)).max(1);
        let (mut width, mut height) = (side(), side());
        let mut before = Zoom::reduce(u32::MAX);
        while (width, height) != (1, 1) {
            app.set_figure(Figure::of_size((width, height)));
            app.update_derived_state();
            let zoom = app.projection().zoom;
            assert!(!scale::is_larger(before, zoom) && shows_whole_ellipse(&app), "{app:?}");
            before = zoom;
            let side = if rng.bool() { &mut width } else { &mut height };
            *side = (*side - rng.u32(1..=1 + *side / 8)).max(1);
        }
    }
}

#[test]
fn moving_within_two_digit_coordinates_keeps_the_scale() {
    for (rx, columns) in (1..14).flat_map(|rx| (60..90).map(move |columns| (rx, columns))) {
        let mut app = App::new(app((rx, 3)).options, Size::new(columns, 20));
        let scale = app.projection().scale;
        for key in ["down", "up", "up", "left", "right"] {
            press(&mut app, &format!("x {key} {key} x"));
            assert_eq!(app.projection().scale, scale, "rx {rx} in {columns} columns");
        }
    }
}

#[test]
fn the_scale_holds_still_until_a_drag_ends() {
    let mut app = app((8, 6));
    press(&mut app, &"L ".repeat(10));
    let before = app.projection();
    let [from, to] = [18, 8].map(|x| before.middle_cell(Point::new(x, 0)).unwrap());
    press(&mut app, &format!("press:{},{} drag:{},{}", from.x, from.y, to.x, to.y));
    assert_eq!((app.shown_ellipse().radii(), app.projection().scale), ((8.0, 6.0), before.scale));
    press(&mut app, &format!("release:{},{}", to.x, to.y));
    assert!(app.projection().scale.is_paper() && !before.scale.is_paper());
}
