//! Tests of the live app, run under a shell in a pseudo-terminal.
//!
//! No test here depends on how long something takes. The ESC timeout, draining and a slow save are
//! tested in the program's `terminal` module, where a test can supply the clock or the progress.

mod session;

use std::fs;

use portable_pty::PtySize;
use rustix::process::Signal;
use vt100::MouseProtocolMode;

use self::session::{Session, patiently, side};
use crate::bytes;

#[test]
fn arrows_move_and_resize_and_the_screen_is_the_snapshot() {
    let mut session = Session::open("app --color never; report");
    assert!(session.parser.screen().alternate_screen());
    session.send("\x1b[C\x1b[A\x1b[A", "center (1, 2)");
    session.send("\x1b[1;2C", "rx 9  ry 6");

    let snapshot =
        crate::run("snapshot --term 80x24 --rx 8 --ry 6 --keys 'right up up shift+right'");
    let trimmed =
        |text: &str| text.lines().map(|line| line.trim_end().to_owned()).collect::<Vec<_>>();
    session.until(&snapshot, |screen| {
        trimmed(&screen.rows(0, 80).collect::<Vec<_>>().join("\n")) == trimmed(&snapshot)
    });
}

#[test]
fn the_mouse_is_taken_unless_it_is_declined() {
    let mut session = Session::open("app");
    assert!(session.has_color());
    assert_eq!(session.parser.screen().mouse_protocol_mode(), MouseProtocolMode::AnyMotion);
    session.send("\x1b[<0;28;12M\x1b[<32;32;11M\x1b[<0;32;11m", "center (2, 1)");
    let session = Session::open("app --no-mouse");
    assert_eq!(session.parser.screen().mouse_protocol_mode(), MouseProtocolMode::None);
}

#[test]
fn every_way_out_restores_the_terminal() {
    for keys in ["q", "\x03", "e12\x03"] {
        let mut session = Session::open("app; report");
        session.send(keys, "restored");
        session.expect_restored("0.");
    }
    for (signal, status) in [(Signal::TERM, "143."), (Signal::INT, "130."), (Signal::HUP, "129.")] {
        let mut session = Session::open("app; report");
        session.signal(signal);
        session.expect_restored(status);
    }
}

#[test]
fn the_screen_follows_the_terminal_s_size_and_the_state_survives() {
    let mut session = Session::open("app --rx 8 --ry 6");
    session.send("ll", "center (2, 0)");
    for (cols, rows) in [(1, 1), (10, 11), (120, 40)] {
        session.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
    }
    session.parser.screen_mut().set_size(side(40), side(120));
    session.until("the last corner", |screen| {
        screen.cell(38, 119).is_some_and(|cell| cell.contents() == "┘")
    });
    session.expect("center (2, 0)");
}

#[test]
fn closing_the_terminal_ends_the_app_even_with_no_signal() {
    let Session { master, keyboard, mut shell, folder, .. } =
        Session::open("trap '' HUP; app; echo $? > status");
    drop((master, keyboard));
    assert!(patiently(move || shell.wait()).is_some(), "it is still running");
    // Reading the terminal may fail before the hang-up is seen.
    let status = fs::read_to_string(folder.path().join("status")).unwrap();
    assert!(["129", "1"].contains(&status.trim()), "{status}");
}

#[test]
fn suspending_gives_the_terminal_back_until_fg() {
    // The inner shell is a script that runs the app, and has to stop along with it.
    for start in ["app --rx 8", r#"sh -c '"$PROGRAM" --rx 8; exit'"#] {
        let mut session = Session::open(&format!("set -m; {start}; report; fg; report"));
        session.send("l", "center (1, 0)");
        session.send("\x1a", "restored");
        session.expect_restored("");
        session.send("\n", "center (1, 0)");
        session.send("l", "center (2, 0)");
        session.send("q", "status 0.");
    }
}

#[test]
fn a_flood_of_keys_is_taken_whole() {
    Session::open("app --rx 8").send(&"l".repeat(3000), "center (3000, 0)");
}

#[test]
fn playing_goes_on_with_no_keys() {
    Session::open("app --rx 8 --ry 6").send("s>>>> ", "Step 10 of 10");
}

#[test]
fn no_color_and_the_linux_console_are_heeded() {
    let session = Session::open("export NO_COLOR=1 TERM=linux; app --rx 20 --ry 12");
    assert!(!session.has_color() && session.parser.screen().contents().contains("half-block 1:1"));
    assert!(session.parser.screen().cell(0, 2).unwrap().bold());
}

#[test]
fn a_terminal_without_shifted_arrows_is_offered_other_keys() {
    for variable in ["TERM=linux", "TERM_PROGRAM=Apple_Terminal"] {
        let mut session = Session::open(&format!("export {variable}; app"));
        let screen = session.parser.screen().contents();
        assert!(
            screen.contains("H J K L resize") && screen.contains("Try tab, then →"),
            "{screen}"
        );
        assert!(!screen.contains("shift"), "{screen}");
        session.send("K", "rx 8  ry 7");
    }
}

#[test]
fn saving_asks_before_it_overwrites_and_reports_failure() {
    let mut session = Session::open("echo old > a.svg; app --size 16x10");
    let file = session.folder.path().join("a.svg");
    session.send("wno/a.svg\r", "its folder does not");
    session.send("\x15a.svg\r", "Overwrite it?");
    session.send("n", "Writes a");
    assert_eq!(fs::read(&file).unwrap(), b"old\n");
    session.send("\ry", "Saved a.svg");
    assert_eq!(fs::read(&file).unwrap(), bytes("draw --size 16x10 --format svg"));
}

#[test]
fn a_png_is_never_written_to_a_terminal() {
    for target in ["", "-o /dev/stdout", "-o /dev/tty"] {
        let mut session = Session::start(&format!("app draw --rx 8 --format png {target}; report"));
        session.expect_restored("2.");
        assert!(session.parser.screen().contents().starts_with("error: "));
    }
}

#[test]
fn a_paste_is_never_keys() {
    let mut session = Session::open("app");
    assert!(session.parser.screen().bracketed_paste());
    session.send("\x1b[200~width 16\r\x1b[201~", "only into a prompt");
    session.send("e\x1b[200~12, 55\rq\x1b[201~", "12, 55");
    session.send("\x1b[127;2u\n", "rx 12  ry 5 ");
    assert_eq!(fs::read_dir(&session.folder).unwrap().count(), 1, "only the pid is there");
}

#[test]
fn esc_and_a_key_in_one_write_both_act() {
    let mut session = Session::open("app; report");
    session.send("s", "Step 1");
    session.send("\x1b\x1b[C", "40 pixels");
    session.expect("center (1, 0)");
    session.send("s", "Step 1");
    session.send("\x1bq", "status 0.");
}

#[test]
fn alt_in_a_prompt_edits_by_words_and_never_closes_it() {
    let mut session = Session::open("app");
    session.send("wmy oval\x1bbarch_\x1bq\x1b.", "my arch_oval");
    session.send("\x1bb\x1bb\x1bb\x1bdthe \x1bf", "the ");
    assert!(!session.parser.screen().contents().contains("my arch"));
    session.expect("arch_oval");
}

#[test]
fn mouse_reports_are_not_typing() {
    let mut session = Session::open("app");
    session.send("wkept", "kept");
    session.send("\x1b[<35;90;20M\x1b[MCq!_too", "kept_too");
}

#[test]
fn an_ordinary_quit_sends_no_query() {
    let mut session = Session::open("app; report");
    session.send("q", "restored");
    assert!(!String::from_utf8_lossy(&session.transcript).contains("\x1b[c"));
}

#[test]
fn quitting_while_the_mouse_moves_releases_it_and_then_queries_the_terminal() {
    let mut session = Session::open("app; report");
    session.send("\x1b[<35;30;9Mq\x1b[<35;31;9M\x1b[?62c", "restored");
    let output = String::from_utf8_lossy(&session.transcript);
    let [mouse_released, queried, screen_left] =
        ["\x1b[?1000l", "\x1b[c", "\x1b[?1049l"].map(|sequence| output.find(sequence).unwrap());
    assert!(mouse_released < queried && queried < screen_left);
}

#[test]
fn what_is_typed_straight_after_quitting_reaches_the_shell() {
    let mut session = Session::open(r#"app; read line; echo "got [$line]"; read line"#);
    session.send("qecho hi\n", "got [echo hi]");
}

#[test]
fn alt_left_and_the_console_s_shift_tab_stay_in_a_prompt() {
    let mut session = Session::open("app");
    session.send("wone two\x1b\x1b[DX", "one Xtwo");
    session.send("\t\x1b\tY", "one XYtwo");
}

#[test]
fn a_drag_past_the_edge_stops_at_the_edge() {
    let mut session = Session::open("app");
    let at_edge = crate::run("snapshot --term 80x24 --keys 'press:27,11 drag:0,11'");
    let (_, rest) = at_edge.split_once("center (").unwrap();
    let (center, _) = rest.split_once(')').unwrap();
    assert!(center.starts_with('-'), "{center}");
    session.send("\x1b[<0;28;12M\x1b[<32;0;12M", &format!("center ({center})"));
    session.send("\x1b", "center (0, 0)");
}

#[test]
fn with_no_job_control_it_keeps_running_and_says_why() {
    let mut session = Session::open("app");
    session.send("\x1a", "Not suspended");
    session.send("l", "center (1, 0)");
}

#[test]
fn a_resize_is_drawn_after_a_sequence_that_means_nothing() {
    let mut session = Session::open("app");
    session.send("l\x1b[E", "center (1, 0)");
    session.master.resize(PtySize { rows: 30, cols: 100, ..PtySize::default() }).unwrap();
    session.parser.screen_mut().set_size(side(30), side(100));
    session.until("the last corner", |screen| {
        screen.cell(28, 99).is_some_and(|cell| cell.contents() == "┘")
    });
}

#[test]
fn an_open_file_is_appended_to() {
    let mut session = Session::start(
        "echo first > log
        app draw --rx 0 --format points -o /dev/stdout >> log
        app draw --rx 0 --format points -o /dev/fd/3 3>> log
        echo $(cat log); read line",
    );
    session.expect("first x,y 0,0 x,y 0,0");
}

#[test]
fn ctrl_l_repaints() {
    let mut session = Session::open("app");
    session.parser.process(b"\x1b[2J");
    session.send("\x0c", "40 pixels");
}

#[test]
fn a_terminal_with_no_size_gets_the_stated_one_or_the_usual() {
    for (variables, (row, column)) in [("", (22, 79)), ("export COLUMNS=70 LINES=20;", (18, 69))] {
        let session = Session::open(&format!("stty rows 0 cols 0; {variables} app"));
        assert_eq!(session.parser.screen().cell(row, column).unwrap().contents(), "┘");
    }
}

#[test]
fn a_dumb_terminal_gets_one_plain_frame() {
    let mut session = Session::start("export TERM=dumb; app; report");
    session.expect_restored("0.");
    assert!(session.parser.screen().contents().contains("TERM is dumb") && !session.has_color());
}

#[test]
fn the_locale_and_the_console_change_the_screen_and_no_file() {
    let session = Session::open("export LANG=en_US.UTF-8 LC_ALL=C; app");
    assert!(session.parser.screen().contents().is_ascii());

    let mut session =
        Session::start("export LC_ALL=C TERM=linux; app draw --rx 8 -o a.txt; report");
    session.expect_restored("0.");
    assert_eq!(fs::read(session.folder.path().join("a.txt")).unwrap(), bytes("draw --rx 8"));
}

#[test]
fn bash_completes_after_a_command() {
    let mut session = Session::start("app completions bash > script; PS1='ready ' bash --norc");
    session.expect("ready");
    session.send(". ./script\rellipse-tui trace --exp\t", "--explain");
    session.send("--format la\t", "latex");
}

#[test]
fn only_a_plan_that_is_too_wide_for_the_terminal_points_to_runs() {
    let mut session = Session::start(
        "app draw --size 16x10 --format plan; echo fitted; read line
        app draw --size 21x21 --format plan; read line",
    );
    session.expect("fitted");
    assert!(!session.parser.screen().contents().contains("note:"));
    session.send("\n", "try --format runs");
}

#[test]
fn the_step_view_saves_the_worked_solution() {
    let mut session = Session::open("app; report");
    session.send("s", "Region 1");
    for (name, format) in [("a.md", "markdown"), ("a.tex", "latex")] {
        session.send(&format!("w{name}"), "worked solution, of 10 steps");
        session.send("\r", &format!("Saved {name}"));
        let saved = fs::read(session.folder.path().join(name)).unwrap();
        assert_eq!(saved, bytes(&format!("trace --rx 8 --ry 6 --explain --format {format}")));
    }
}

#[test]
fn the_prompt_is_on_a_clean_line_with_or_without_an_alternate_screen() {
    for key in ["q", "\x1a"] {
        let mut session = Session::open("echo earlier; set -m; app; report");
        session.send(key, "restored");
        assert!(session.parser.screen().contents().starts_with("earlier\n"));

        let output = String::from_utf8_lossy(&session.transcript);
        let mut plain = vt100::Parser::new(side(24), side(80), 0);
        plain.process(output.replace("\x1b[?1049h", "").replace("\x1b[?1049l", "").as_bytes());
        let shown = plain.screen().contents();
        assert!(shown.contains("restored") && !shown.contains(['│', '─']), "{shown}");
    }
}

#[test]
fn a_resize_signal_repaints_even_at_the_same_size() {
    let mut session = Session::open("app");
    session.parser.process(b"\x1b[2J");
    session.signal(Signal::WINCH);
    session.expect("40 pixels");
}

#[test]
fn every_frame_is_one_synchronized_update() {
    let mut session = Session::open("app; report");
    session.signal(Signal::WINCH);
    session.send("l", "center (1, 0)");
    session.send("q", "restored");
    let output = String::from_utf8_lossy(&session.transcript);
    let mut parts = output.split("\x1b[?2026h");
    let is_drawing = |text: &str| text.contains("\x1b[2J") || !text.is_ascii();
    assert!(!is_drawing(parts.next().unwrap()));
    for part in parts {
        let (_, after_frame) = part.split_once("\x1b[?2026l").unwrap();
        assert!(!is_drawing(after_frame), "{after_frame:?}");
    }
}
