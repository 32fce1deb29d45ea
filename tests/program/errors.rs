//! Tests of error handling: loosely typed input, invalid command lines, and closed pipes.

use std::io::Read;
use std::process::Stdio;

use crate::{bytes, command, failure, noted, run};

#[test]
fn flags_take_values_as_people_type_them() {
    let plain = run("draw --size 16x10 --center=-3,4 --format points");
    for call in [
        "draw --size '16 × 10' --centre '(\u{2212}3, +4)' --format POINTS --algorithm Exact",
        "--color NEVER draw --size 16.0*1e1 --center -3,4 --format Points --marker ASCII",
    ] {
        assert_eq!(run(call), plain);
    }
    assert_eq!(run("draw --size 17x13 --algorithm midpoint"), run("draw --rx 8.0 --ry +6"));
    assert_eq!(run("draw --rx 20 --ry 4.5"), run("draw --size 41x10"));
}

#[test]
fn a_wrong_call_gets_the_cause_and_the_way_out() {
    for (call, way_out) in [
        ("--rx 7.3", "whole number or a half"),
        ("trace --rx 7.5", "whole radii; use 7 or 8"),
        ("--rx 7.5 --algorithm midpoint", "--algorithm exact"),
        ("8 6", ": ellipse-tui --rx 8 --ry 6\n"),
        ("trace 8 6", ": ellipse-tui trace --rx 8 --ry 6\n"),
        ("trace --explain 8,6 -o 7", ": ellipse-tui trace --explain --rx 8 --ry 6 -o 7\n"),
        ("check 8 6 lab.txt", ": ellipse-tui check --rx 8 --ry 6 lab.txt\n"),
        ("check --rx 8 6", ": ellipse-tui check --rx 8 --ry 6\n"),
        ("draw --rx 8 6", ": ellipse-tui draw --rx 8 --ry 6\n"),
        ("draw 16x10", ": ellipse-tui draw --size 16x10\n"),
        ("snapshot --keys click:3", "click:10,5"),
        ("--rx -3", "from 0 to 1000000000"),
        ("trace --rx 1000000001", "from 0 to 1000000000"),
        ("--ry 3", "--rx"),
        ("--size 16", "16x10"),
        ("--size 0x4", "from 1 to 2000000001"),
        ("--size 16x10 --algorithm midpoint", "--algorithm exact"),
        ("--center 1,2147483648", "to 2147483647"),
        ("--tilt NaN", "as in 30, 22.5 or -45"),
        ("--tilt 30 --algorithm midpoint", "--algorithm exact"),
        ("--rx 1000001 --ry 5 --tilt 30", "at most 1000000,"),
        ("--arc 90", "FROM,TO"),
        ("draw --rx 8 --ry 6 --arc 0 180 --fill", "draw --rx 8 --ry 6 --arc 0,180 --fill\n"),
        ("--foci 0,0,8,6", "--sum"),
        ("--sum 9", "--foci"),
        ("--foci 0,0,8 --sum 9", "X1,Y1,X2,Y2"),
        ("--foci 0,0,8,7 --sum 9", "give 11 or more"),
        ("--foci 0,0,2e9,0 --sum 9", "at most 2000000 apart"),
        ("--foci 0,0,8,6 --sum 2000001", "to 2000000"),
        ("--foci 0,0,8,6 --sum 12 --tilt 5", "cannot be used with"),
        ("draw --rx 1e9 --fill --arc 45.00000001,45.00000002", "0.0001"),
        ("--zoom 0", "1:N"),
        ("--marker dots", "half-block"),
        ("--rx 5 --fill --thickness 2", "cannot be used with"),
        ("--rx 5 draw", "after the command"),
        ("draw", "--size WxH"),
        ("draw --rx 5 --window 1,2,3", "X0,Y0,X1,Y1"),
        ("draw --rx 5 --scale 2", "png and svg"),
        ("draw --rx 5 -o oval.jpg", "--format"),
        ("draw --rx 5000", "10000 pixels a side"),
        ("draw --rx 5 --window 0,0,1,1e12 --format plan", "--window"),
        ("draw --rx 1000 --format png --scale 17", "32768 pixels a side"),
        ("draw --rx 1e9 --format svg", "--window"),
        ("draw --rx 1e9 --fill -o points.csv", "--window"),
        ("trace --rx 1e9 -o steps.csv", "without -o"),
        ("trace --rx 8 --explain --format csv", "markdown"),
        ("snapshot --term 1001x24", "to 1000"),
        ("snapshot --keys 'up sideways'", "'sideways'"),
        ("snapshot --keys '\u{1b}[2J'", "\\u{1b}[2J"),
        ("--rx '\u{7}\u{9b}2J'", "\\u{9b}2J"),
    ] {
        let message = failure(call, 2);
        assert!(message.starts_with("error: ") && message.contains(way_out), "{call}: {message}");
        assert!(!message.contains(".rs:") && !message.to_lowercase().contains("backtrace"));
        assert!(
            !message.contains(|symbol: char| symbol.is_control() && symbol != '\n'),
            "{message}"
        );
    }
}

#[test]
fn endless_output_streams_and_stops_quietly_when_the_pipe_closes() {
    for call in [
        "draw --rx 1e9 --fill --format points",
        "draw --rx 4000 --format plan",
        "draw --rx 16000 --format png",
        "draw --rx 400000 --format svg",
        "trace --rx 1e9 --explain",
        "trace --rx 1e9 --format json",
        "snapshot --term 1000x1000",
    ] {
        let mut child =
            command(call).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{call}: {output:?}");
    }
}

#[test]
fn with_no_terminal_the_app_prints_one_frame_and_a_hint() {
    let output = command("--rx 8").output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), run("snapshot --rx 8"));
    assert!(
        output.status.success() && String::from_utf8(output.stderr).unwrap().contains("snapshot")
    );
}

#[test]
fn advice_works_when_it_is_followed() {
    let folder = tempfile::TempDir::new().unwrap();
    let file = format!("-o '{}'", folder.path().join("a.csv").display());
    for call in
        ["--rx 1e5 --format png --scale 4000", "--rx 1e9 --ry 3", &format!("--rx 1e9 {file}")]
    {
        let message = failure(&format!("draw {call}"), 2);
        let (_, window) = message.split_once("as with ").unwrap();
        assert_eq!(noted(&format!("draw {call} {window}")).1, "");
    }
    assert!(failure("draw --rx 1000 --format svg --scale 600", 2).contains("give --scale 499,"));
    bytes("draw --rx 1000 --format svg --scale 499");
}

/// Returns whether `call` draws any point. There may be millions, so only the CSV's header and one
/// more byte are read.
fn has_points(call: &str) -> bool {
    let mut draw = command(&format!("{call} --format points"));
    let mut child = draw.stdout(Stdio::piped()).spawn().unwrap();
    let mut start = [0; "x,y\n0".len()];
    let is_longer = child.stdout.take().unwrap().read_exact(&mut start).is_ok();
    child.wait().unwrap();
    is_longer
}

#[test]
fn an_advised_window_is_within_the_one_asked_for_and_has_pixels() {
    let folder = tempfile::TempDir::new().unwrap();
    let file = format!("points -o '{}'", folder.path().join("a.csv").display());
    let corners = |window: &str| -> [i64; 4] {
        let numbers: Vec<_> = window.split(',').map(|number| number.parse().unwrap()).collect();
        numbers.try_into().unwrap()
    };
    let follow_advice = |shape: &str, asked: &str, format: &str| {
        let message = failure(&format!("draw {shape} --window {asked} --format {format}"), 2);
        let advised = message.trim_end().split_once("as with --window ").unwrap().1.to_owned();
        let call = format!("draw {shape} --window {advised}");
        assert_eq!(noted(&format!("{call} --format {format}")).1, "", "{call}");
        assert!(has_points(&call), "{call}");
        (corners(&advised), message)
    };

    let larger = ["text", "plan", "runs", "chart", "png", "svg", "png --scale 10"];
    let all = [&larger[..], &[&file]].concat();
    for (shape, asked, formats) in [
        ("--rx 1e9 --fill", "1,1,10000001,1", &all[..]),
        ("--rx 1e9 --fill", "-7,-2000000,30,3", &["text", "chart", &file][..]),
        // The only pixels are at the right end of the first window, and the bottom of the second.
        ("--rx 1e9", "0,0,1000000000,2", &larger[..]),
        ("--rx 50 --tilt 30 --ry 20 --arc 0,180", "3,10,9,2000000", &larger[..]),
    ] {
        let [left, bottom, right, top] = corners(asked);
        for format in formats {
            let ([x0, y0, x1, y1], message) = follow_advice(shape, asked, format);
            assert!(left <= x0 && x1 <= right && bottom <= y0 && y1 <= top, "{asked}: {message}");
        }
    }

    let (advised, message) = follow_advice("--rx 8", "20,20,30000,30000", "text");
    assert!(advised == [-8, -8, 8, 8] && message.contains("has none of the ellipse's pixels"));
}

#[test]
fn an_option_with_no_effect_and_a_blank_picture_get_a_note() {
    for (call, option) in [
        ("draw --rx 8 --format png", "--marker cell"),
        ("draw --rx 8 --format plan", "--marker braille"),
        ("draw --rx 8 --format svg", "--center 1,1"),
        ("draw --rx 8", "--color always"),
        ("trace --rx 8 --format csv", "--center 1,1"),
    ] {
        let (plain, silence) = noted(call);
        let (output, note) = noted(&format!("{call} {option}"));
        assert!(
            output == plain && silence.is_empty() && note.lines().count() == 1,
            "{call}: {note}"
        );
        assert!(note.contains(&format!("{} has no effect", option.split(' ').next().unwrap())));
    }
    for window in ["20,20,21,21", "0,0,1,1"] {
        assert!(
            noted(&format!("draw --rx 8 --window {window}")).1.ends_with("--window -8,-8,8,8\n")
        );
    }
    assert_eq!(noted("draw --rx 8 --center 1,1 --window 0,0,9,9 --marker cell").1, "");
}

#[test]
fn an_unknown_flag_is_named_with_the_nearest_real_one() {
    for (call, given, meant) in [
        ("draw --rx 8 --thick 2", "--thick", "--thickness"),
        ("draw --radius 8", "--radius", "--rx"),
        ("-rx 8", "-rx", "--rx"),
        ("trace --RX=8", "--RX", "--rx"),
        ("draw --width 16", "--width", "--size"),
        ("trace --width 16", "--width", "--rx"),
        ("--rx 8 --angle 30", "--angle", "--tilt"),
    ] {
        let output = command(call).output().unwrap();
        let expected = format!("error: there is no flag '{given}'; the nearest is {meant}\n");
        assert_eq!(String::from_utf8_lossy(&output.stderr), expected);
        assert_eq!(output.status.code(), Some(2));
    }
}

#[test]
fn a_control_character_is_escaped_in_every_part_of_a_message() {
    let commands = ["", "check --rx 7", "draw --rx 7", "trace --rx 7", "snapshot", "completions"];
    let forms = ["--@", "-@", "@", "--format=@", "--color=@", "--no-mouse=@", "--rx=@"];
    for (command, form) in commands.into_iter().flat_map(|command| forms.map(|f| (command, f))) {
        let call = format!("{command} '{}'", form.replace('@', "\x1b]0;x\x07"));
        let message = failure(&call, 2);
        assert!(!message.contains(['\x1b', '\x07']), "{message:?}");
    }
}
