//! Tests of the `snapshot` command itself: its scripts and its formats.

use std::collections::HashMap;
use std::num::NonZeroU16;

use vt100::{Cell, Color};

use crate::{failure, run, screen};

#[test]
fn each_short_form_does_what_its_keys_do_one_by_one() {
    for (short, long) in [
        ("shift+right*3", "L L L"),
        ("wheelup:30,8*2", "wheelup:30,8 wheelup:30,8"),
        ("s click:50,10*2", "s click:50,10 click:50,10"),
        ("e type:12,5 enter", "e 1 2 , 5 enter"),
        ("w type:Aé*3:b", "w A é * 3 : b"),
        // Here the `*` separates the column from the row.
        ("point:34*5", "point:34,5"),
        ("w * **2 shift+*", "w * * * *"),
    ] {
        assert_eq!(screen("", short), screen("", long), "{short}");
        assert_ne!(screen("", short), screen("", ""), "{short}");
    }
    assert!(screen("", "w **3").contains("file   *** "));
}

#[test]
fn term_resizes_the_screen_there_and_back() {
    assert_eq!(screen("", "L term:120x30"), run("snapshot --term 120x30 --keys L"));
    assert_eq!(screen("", "L term:0x0 term:200x60 term:80x24"), screen("", "L"));
}

#[test]
fn each_frame_is_the_screen_at_that_point_and_the_last_is_always_printed() {
    let frames = screen("", "frame L frame L*40 frame q L frame");
    let expected = ["", "L", "L*41", "L*41"].map(|keys| screen("", keys));
    assert_eq!(frames, expected.join("--- next frame ---\n"));
}

#[test]
fn a_mistake_in_a_script_names_the_word_and_shows_the_form() {
    for (word, words) in [
        ("right*10001", ["1 to 10000", "shift+right*10"]),
        ("right*0", ["1 to 10000", "shift+right*10"]),
        ("right*", ["a count", "shift+right*10"]),
        ("frame*2", ["only a key or a mouse action", "shift+right*10"]),
        ("click:x*2", ["a column or a row", "click:10,5"]),
        ("click:3", ["a column and a row", "click:10,5"]),
        ("term:1001x5", ["0 to 1000", "term:120x30"]),
        ("term", ["columns and rows", "term:120x30"]),
        ("type:", ["cannot read", "type:12,5"]),
        ("frames", ["no key", "and frame"]),
    ] {
        let message = failure(&format!("snapshot --keys 'frame {word}'"), 2);
        assert!(message.contains(&format!("'{word}'")), "{message}");
        assert!(words.iter().all(|words| message.contains(words)), "{message}");
    }
}

#[test]
fn a_script_has_at_most_a_million_events() {
    // The `q` ends the run at once, but the whole script is counted first.
    let million = format!("q tab*9999 {}", "tab*10000 ".repeat(99));
    assert_eq!(screen("", &million), screen("", ""));
    assert!(failure(&format!("snapshot --keys 'frame {million} x'"), 2).contains("1000000 events"));
}

/// Describes a terminal emulator's cell in the words of the legend.
fn described(cell: &Cell) -> String {
    let color = |prefix, color| match color {
        Color::Idx(9) => Some(format!("{prefix}color LightRed")),
        Color::Idx(index) => Some(format!("{prefix}color {index}")),
        _ => None,
    };
    let modifiers = [
        (cell.bold(), "bold"),
        (cell.dim(), "dim"),
        (cell.italic(), "italic"),
        (cell.underline(), "underlined"),
        (cell.inverse(), "reversed"),
    ];
    let modifiers = modifiers.map(|(is_on, name)| is_on.then(|| name.to_owned()));
    let colors = [color("", cell.fgcolor()), color("on ", cell.bgcolor())];
    let parts: Vec<_> = colors.into_iter().chain(modifiers).flatten().collect();
    if parts.is_empty() { "no style".into() } else { parts.join(", ") }
}

#[test]
fn the_mask_and_the_legend_give_the_styles_that_a_terminal_emulator_shows() {
    let mut seen = HashMap::new();
    for (options, keys) in [
        ("", ""),
        ("--fill", "d o"),
        ("--rx 16 --ry 13 --marker half-block --fill", ""),
        ("--rx 40 --ry 2 --marker half-block", ""),
        ("--rx 9 --ry 16 --marker half-block --thickness 2", "+ c -"),
        ("--rx 10 --ry 1", "s end"),
        ("", "s t n"),
        ("", "s enter type:-332 enter"),
        ("", "e x enter"),
        ("", "?"),
    ] {
        let [rows, columns] = [25, 80].map(|side| NonZeroU16::new(side).unwrap());
        let mut terminal = vt100::Parser::new(rows, columns, 0);
        let colored = screen(&format!("{options} --color always"), keys);
        terminal.process(colored.replace('\n', "\r\n").as_bytes());

        let output = screen(&format!("{options} --format styles"), keys);
        assert!(!output.contains('\x1b') && !output.contains(" \n"), "{output}");
        let lines: Vec<_> = output.lines().collect();
        assert_eq!([lines[24], lines[49]], ["", ""]);
        let legend: HashMap<_, _> = (lines[50..].iter())
            .map(|line| (line.chars().next().unwrap(), line.split_once(": ").unwrap().1))
            .collect();
        for (row, shown) in (0..24).zip(terminal.screen().rows(0, 80)) {
            assert_eq!(lines[usize::from(row)], shown.trim_end());
            for (column, mark) in (0..).zip(format!("{:80}", lines[usize::from(25 + row)]).chars())
            {
                let style = described(terminal.screen().cell(row, column).unwrap());
                assert_eq!(legend[&mark], style, "{column},{row}\n{output}");
                assert_eq!(*seen.entry(style).or_insert(mark), mark);
            }
        }
        let mask = lines[25..49].concat();
        assert!(legend.keys().all(|&mark| mask.contains(mark)), "{output}");
    }
    assert_eq!([seen["no style"], seen["color 33"], seen["color 166"]], [' ', '1', '2']);
    assert!(seen.contains_key("color 199, on color 166"));
}

#[test]
fn styles_do_not_depend_on_the_color_option() {
    for color in ["always", "never"] {
        let options = format!("--format styles --color {color}");
        assert_eq!(screen(&options, ""), screen("--format styles", ""));
    }
}
