//! Tests of the camera: a fitted view keeps the whole ellipse in sight, and a fixed view stays as
//! the user left it.

use super::*;

fn shows_whole_ellipse(app: &App) -> bool {
    app.projection().shows_all_of(app.figure.outline().bounds())
}

#[test]
fn a_fitted_view_opens_with_room_for_two_moves_each_way() {
    let mut rng = Rng::with_seed(4);
    for round in 0..400 {
        let small = Figure::of_radii((rng.u32(..40), rng.u32(..30)));
        let figure = if round % 2 == 0 { small } else { any_figure(&mut rng) };
        let options = Options { figure, marker: Some(any_marker(&mut rng)), ..Options::default() };
        let size = Size::new(rng.u16(80..200), rng.u16(24..60));
        for keys in ["left left", "right right", "up up", "down down"] {
            let mut app = App::new(options, size);
            let camera = app.camera;
            press(&mut app, keys);
            assert!(shows_whole_ellipse(&app), "{figure:?} at {size} after {keys}");
            // The camera must not have moved, unless a dot is several pixels: the dots are then
            // laid out afresh around the new center, which may need a scroll.
            assert!(
                app.camera == camera || app.projection().zoom.pixels() > 1,
                "{figure:?} at {size}"
            );
        }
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
fn resizing_that_ends_at_the_opening_radii_has_the_opening_scale() {
    let mut rng = Rng::with_seed(6);
    let mut changed = 0;
    for _ in 0..200 {
        let mut app = any_fitted_app(&mut rng);
        let (size, scale) = (app.figure.size(), app.projection().scale);
        let mut way_back = Vec::new();
        for _ in 0..rng.u8(1..6) {
            let [there, back] =
                rng.choice([["L", "H"], ["H", "L"], ["K", "J"], ["J", "K"]]).unwrap();
            for _ in 0..rng.u8(1..25) {
                let before = app.figure;
                press(&mut app, there);
                // A press that shrinks a radius to 0 may be cut short, and the opposite key would
                // then overshoot. Undo such a press instead of recording its opposite.
                let PixelSize { width, height } = app.figure.size();
                if width.min(height) > 1 {
                    way_back.push(back);
                } else if app.figure != before {
                    press(&mut app, "u");
                }
            }
        }
        changed += usize::from(app.projection().scale != scale);

        // Growing first keeps the radii above 0, whatever the order of the rest.
        rng.shuffle(&mut way_back);
        way_back.sort_by_key(|&key| key == "H" || key == "J");
        press(&mut app, &way_back.join(" "));
        assert_eq!((app.figure.size(), app.projection().scale), (size, scale), "{app:?}");
    }
    assert!(changed > 100, "only {changed} walks left the opening scale");
}

#[test]
fn shrinking_never_leaves_a_smaller_scale_than_the_ellipse_would_open_with() {
    for opening in [(8, 6), (30, 6)] {
        let mut shrunk = app(opening);
        press(&mut shrunk, &"L ".repeat(60));
        for rx in (8..opening.0 + 60).rev() {
            press(&mut shrunk, "H");
            let fresh = app((rx, 6)).projection().zoom;
            assert!(!scale::is_larger(fresh, shrunk.projection().zoom), "rx {rx}");
        }
    }
}

#[test]
fn alternate_keys_change_the_scale_once_at_most() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..40 {
        let mut app = any_fitted_app(&mut rng);
        for _ in 0..30 {
            let pair = rng.choice([["L", "H"], ["H", "L"], ["K", "J"], ["J", "K"]]).unwrap();
            // The first pair may zoom in and out again, if a radius of 0 cuts a key short.
            press(&mut app, &pair.join(" "));
            let settled = app.projection().scale;
            for key in pair.repeat(2) {
                press(&mut app, key);
                assert_eq!(app.projection().scale, settled, "{app:?}");
            }
            press(&mut app, rng.choice(["H", "J", "H J", "H J", "L K"]).unwrap());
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
