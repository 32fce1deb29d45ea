//! Tests of the edit and save prompts, which must apply what they show and refuse invalid text.

use super::*;
use crate::app::save::Content;
use crate::report::drawing::{DrawFormat, Drawing};

/// Types `keys` in the save prompt, accepts it, and reports the save as done. Returns the path and
/// the drawing that the app asked to save.
fn save(app: &mut App, keys: &str) -> (PathBuf, Drawing) {
    let Some(Effect::Save(save)) = press(app, &format!("w {keys} enter")) else {
        panic!("{:?}", app.dialog)
    };
    app.update(Event::Saved(Saved::Done));
    let Content::Drawing(drawing) = save.content else { panic!("{save:?}") };
    (save.path, drawing)
}

#[test]
fn the_name_follows_the_format_and_the_last_save_is_remembered() {
    let mut app = app((8, 6));
    for (keys, path, format, scale) in [
        ("tab s v g", "ellipse.svg", DrawFormat::Svg, 1),
        ("a . p n g tab tab 8", "a.png", DrawFormat::Png, 8),
        ("", "a.png", DrawFormat::Png, 8),
        ("b . s v g", "b.svg", DrawFormat::Svg, 8),
        ("tab p l a n", "b.plan", DrawFormat::Plan, 1),
        ("c . x tab p n g", "c.x", DrawFormat::Png, 1),
        ("", "c.x", DrawFormat::Png, 1),
    ] {
        let (saved, drawing) = save(&mut app, keys);
        assert_eq!((saved.to_str(), drawing.format, drawing.scale), (Some(path), format, scale));
    }
    assert_eq!(press(&mut app, "w d . j p g enter"), None);
}

#[test]
fn a_saved_file_has_the_marker_that_was_asked_for_and_never_the_terminal_s() {
    let mut app = App::new(
        Options { usual_marker: PixelMarker::HalfBlock, ..app((8, 6)).options },
        Size::new(80, 24),
    );
    assert_eq!(save(&mut app, "").1.marker, PixelMarker::Braille);
    press(&mut app, "m m m");
    assert_eq!(save(&mut app, "").1.marker, PixelMarker::Square);
}

#[test]
fn the_window_that_a_refusal_advises_can_be_saved() {
    for file in ["a.png", "a.txt", "a.csv"] {
        let mut app = app((100_000, 100_000));
        assert_eq!(press(&mut app, &format!("i c w {} enter", typed(file))), None);
        let screen: String =
            view::frame(&app).0.content.iter().map(ratatui::buffer::Cell::symbol).collect();
        let advised = screen.split([' ', '│']).find(|word| word.matches(',').count() == 3).unwrap();
        press(&mut app, &format!("esc e tab tab tab {} enter", typed(advised)));
        assert!(!save(&mut app, &typed(file)).1.is_blank());
    }
}

#[test]
fn a_paste_is_text_in_a_prompt_and_a_notice_elsewhere() {
    let mut app = app((8, 6));
    assert_eq!(app.update(Event::Paste("width 16\n".into())), None);
    assert!(app.dialog.is_none() && app.notice == Some(Notice::Pasted));

    press(&mut app, "e");
    app.update(Event::Paste("9".repeat(5000)));
    app.update(Event::Paste("\r\n7.5\t4\x07\r\nq\r\n".into()));
    assert_eq!(app.figure.size(), (17, 13).into());
    press(&mut app, "enter");
    assert_eq!(app.figure.ellipse(), Ellipse::with_size(16, 9).unwrap());
}

#[test]
fn ambiguous_radii_and_unbound_keys_get_a_notice() {
    let mut app = app((8, 6));
    press(&mut app, &format!("e {} enter", typed("1,500")));
    assert_eq!(app.notice, Some(Notice::TwoRadii));
    for key in ["Q", "й", "delete"] {
        press(&mut app, key);
        assert!(matches!(app.notice, Some(Notice::Unbound(_))), "{key}");
    }
}

/// Returns the value that the edit prompt shows on the screen for each field, from the top.
fn shown_values(app: &App) -> Vec<String> {
    let screen = view::frame(app).0;
    let lines: Vec<String> = screen
        .content
        .chunks(screen.area.width.into())
        .map(|row| row.iter().map(ratatui::buffer::Cell::symbol).collect())
        .collect();
    let first = lines.iter().position(|line| line.contains(" radii ")).unwrap();
    let value = |line: &String| line.chars().skip(22).take(44).collect::<String>().trim().into();
    lines[first..first + 8].iter().map(value).collect()
}

#[test]
fn what_the_prompt_shows_is_what_you_get() {
    let starts = ["", ", , a", "a L", "a L a", "e up 2 0 enter", "e up 2 0 enter a"];
    let entries = [(0, "7.5, 4"), (0, "9, 4"), (1, "3, 4"), (2, "16 x 10"), (4, "20"), (7, "30")];
    for (start, (field, text)) in
        starts.iter().flat_map(|start| entries.map(|entry| (start, entry)))
    {
        let mut app = app((8, 6));
        press(&mut app, &format!("{start} e {}{}", "tab ".repeat(field), typed(text)));
        let promised = shown_values(&app);
        press(&mut app, "enter e");
        assert_eq!(shown_values(&app), promised, "{start}: {text}");
    }
    let mut app = app((8, 6));
    press(&mut app, ", , a e tab tab 1 6 x 1 0 enter");
    assert_eq!(app.shown_ellipse(), Ellipse::with_size(16, 10).unwrap());
}
