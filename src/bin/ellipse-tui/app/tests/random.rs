//! A fuzz test: random keys, gestures and sizes must leave a screen that any terminal can show.

use ratatui::buffer::Cell;
use ratatui::style::Color;

use super::*;

const GESTURES: [&str; 7] = ["point", "press", "drag", "drag", "release", "wheelup", "wheeldown"];

/// Returns the name of every key that is bound in a view, and of some that a prompt might receive.
fn key_names() -> Vec<String> {
    let bound = Mode::Steps.bindings().flat_map(bindings::Binding::pairs);
    let typed = "enter enter esc esc s o 0 1 9 . , y 楕 \u{301} \u{1b} backspace ctrl+w";
    bound.map(|(key, _)| key.to_string()).chain(typed.split(' ').map(String::from)).collect()
}

fn any_size(rng: &mut Rng) -> Size {
    const ODD_SIZES: [(u16, u16); 7] =
        [(0, 0), (1, 1), (10, 11), (14, 54), (80, 24), (172, 18), (459, 143)];
    match rng.u8(..8) {
        0 => Size::from(rng.choice(ODD_SIZES).unwrap()),
        1 => Size::new(rng.u16(110..150), rng.u16(25..50)),
        _ => Size::new(rng.u16(..90), rng.u16(..30)),
    }
}

fn any_app(rng: &mut Rng) -> App {
    let mut settings = any_figure(rng).settings();
    let marker = Some(any_marker(rng));
    settings.arc =
        rng.bool().then(|| ArcEnds::new(rng.u16(..12).into(), (30 * rng.u16(..12)).into()));
    let figure = settings.build().unwrap();
    let options = Options { figure, marker, mouse: true, color: rng.bool(), ..Options::default() };
    App::new(options, any_size(rng))
}

/// Sends up to three gestures, a key and a tick. If the key starts a save, also sends a random
/// response to that save.
fn send_random_input(app: &mut App, keys: &[String], rng: &mut Rng) {
    for _ in 0..rng.u8(..4) {
        let column = rng.u16(..=app.size.width + 1);
        let row = rng.u16(..=app.size.height + 1);
        press(app, &format!("{}:{column},{row}", rng.choice(GESTURES).unwrap()));
    }
    if let Some(Effect::Save(_)) = press(app, rng.choice(keys).unwrap()) {
        let answers =
            [Event::Saved(Saved::Exists), Event::Saved(Saved::Done), Event::Progress(100)];
        app.update(rng.choice(answers).unwrap());
    }
    app.update(Event::Tick);
}

/// Returns whether a cell is safe to print and easy to read: it has no control character or blank
/// braille, no color that may be the background, and nothing that ASCII mode or the no-color mode forbids.
fn is_readable(cell: &Cell, app: &App) -> bool {
    const EMPTY_BRAILLE: char = '\u{2800}';
    let symbol = cell.symbol();
    let is_safe = !symbol.contains(|symbol: char| symbol.is_control() || symbol == EMPTY_BRAILLE);

    let is_ascii = app.marker() == PixelMarker::Ascii;
    let is_in_alphabet = !is_ascii || symbol.is_ascii();

    let stands_out = cell.fg != Color::DarkGray;

    let has_no_color = cell.fg == Color::Reset && cell.bg == Color::Reset;
    is_safe && is_in_alphabet && stands_out && (app.options.color || has_no_color)
}

#[test]
fn no_keys_no_mouse_and_no_size_can_break_the_screen() {
    let mut rng = Rng::with_seed(1);
    let keys = key_names();
    for _ in 0..150 {
        let mut app = any_app(&mut rng);
        for _ in 0..25 {
            for _ in 0..rng.u8(..6) {
                send_random_input(&mut app, &keys, &mut rng);
            }
            if rng.u8(..9) == 0 {
                app.update(Event::Paste("楕\x1b[2J\t8\r\nq".into()));
            }
            app.size = any_size(&mut rng);

            let (screen, cursor) = view::frame(&app);
            assert!(cursor.is_none_or(|cursor| screen.area.contains(cursor)), "{screen:?}");
            for cell in &screen.content {
                assert!(is_readable(cell, &app), "{cell:?} in {screen:?}");
            }
            let mut mask = Vec::new();
            view::snapshot::styles::write(&screen, &mut mask).unwrap();
            assert!(!app.options.color || !mask.contains(&b'?'), "an unlisted style in {screen:?}");
        }
    }
}
