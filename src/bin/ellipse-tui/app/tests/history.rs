//! Tests of undo and redo, which must cover every change to the figure or its crop, and no other
//! action.

use super::*;

#[test]
fn undo_reverts_every_change_and_redo_brings_each_back() {
    let keys = "h j K L , x tab a i ] c r + - f m o s esc n";
    let prompts =
        ["e 1 2 , 5 enter", "e tab tab 9 x 4 enter", "e up 4 0 enter esc", "e 7 esc", "e enter"];
    let moves: Vec<_> = keys.split(' ').chain(prompts).collect();
    let work = |app: &App| (app.figure, app.window);
    let mut rng = Rng::with_seed(6);
    for round in 0..200 {
        let figure = if round % 2 == 0 { app((8, 6)).figure } else { any_figure(&mut rng) };
        let size = Size::new(rng.u16(40..160), rng.u16(14..50));
        let mut app = App::new(Options { figure, mouse: true, ..Options::default() }, size);
        let mut versions = vec![work(&app)];
        for _ in 0..30 {
            let [a, b, c] = [(); 3].map(|()| format!("{},{}", rng.u16(..60), rng.u16(..24)));
            let drag = format!("press:{a} drag:{b} drag:{c} release:{c}");
            press(&mut app, if rng.u8(..4) == 0 { &drag } else { rng.choice(&moves).unwrap() });
            // A prompt whose input was refused stays open, and would swallow the next keys.
            app.dialog = None;
            versions.push(work(&app));
        }
        versions.dedup();

        for earlier in versions.iter().rev().skip(1) {
            press(&mut app, "u");
            assert_eq!(work(&app), *earlier);
        }
        press(&mut app, "u");
        assert_eq!((work(&app), app.notice.take()), (versions[0], Some(Notice::NothingToUndo)));
        for later in &versions[1..] {
            press(&mut app, "U");
            assert_eq!(work(&app), *later);
        }
    }
}

#[test]
fn a_new_change_discards_what_could_be_redone() {
    let mut app = app((8, 6));
    press(&mut app, "right right u up U");
    assert_eq!((app.figure.center(), app.notice), ((1, 1).into(), Some(Notice::NothingToRedo)));
}

#[test]
fn undoing_a_prompt_brings_back_the_picture_too() {
    for looking in ["", "+"] {
        let mut app = app((8, 6));
        press(&mut app, looking);
        let seen = app.projection().visible();
        press(&mut app, "e 1 e 6 enter u");
        assert_eq!(app.projection().visible(), seen);
    }
}

#[test]
fn a_drag_that_is_never_released_is_still_one_change() {
    let mut app = app((8, 6));
    press(&mut app, "up press:28,10 drag:30,10 drag:34,9 u");
    assert_eq!(app.figure.center(), (0, 1).into());
}
