//! Races of the whole program at the largest radius against the same work at a small radius.

use std::io::{Read, Write};
use std::process::Command;

use portable_pty::{Child, CommandBuilder, PtySize, native_pty_system};

use crate::race::{Contestant, Race, Track};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

/// Builds the program, and returns its path.
pub fn program() -> String {
    let mut build = Command::new(env!("CARGO"));
    build.args(["build", "-q", "--release", "--locked", "--target-dir", "target"]);
    assert!(build.current_dir(ROOT).status().expect("cargo runs").success());
    format!("{ROOT}/target/release/ellipse-tui")
}

fn race(track: &mut Track, name: &str, enter: impl Fn(&'static str, u32) -> Contestant) {
    let name = format!("{name}, radius 1e9");
    if track.wants(&name) {
        let small = enter("ours at radius 100", 100);
        let ours = enter("ours", 1_000_000_000);
        track.run(Race { name, ours, peers: vec![small], floor: None });
    }
}

/// Times the `snapshot` command from the start of the process to its exit.
pub fn snapshot(track: &mut Track) {
    race(track, "snapshot, 200 resizes", |name, radius| {
        let mut command = Command::new(program());
        let keys = "shift+left shift+down shift+right shift+up ".repeat(50);
        command.args(["snapshot", "--rx", &radius.to_string(), "--keys", &keys]);
        let mut run = move || command.output().expect("the program runs").stdout;
        let screen = String::from_utf8(run()).expect("text");
        assert!(screen.contains(&format!("rx {radius}")) && screen.contains("201 ┤"), "{screen}");
        Contestant(name, Box::new(move || drop(run())))
    });
}

/// Times the app from writing an input to reading the end of its frame, in a 200 × 60
/// pseudo-terminal.
pub fn latency(track: &mut Track) {
    let point = ["\x1b[<35;60;20M", "\x1b[<35;90;30M"];
    let slide = ["h", "l"];
    let circle = "--rx RADIUS";
    let arc = "--rx RADIUS --algorithm exact --arc 20,250 --thickness 3";
    let needle = "--rx 10 --ry RADIUS --arc 10,350 --zoom 4";
    for (name, options, setup, inputs) in [
        ("app, a resize", circle, "", ["H", "L"]),
        ("app, a move when filled, with the overlay", "--rx RADIUS --fill", "o", slide),
        ("app, a move of a thick arc", arc, "", slide),
        ("app, a move of a tall arc with its lengths", needle, "d", ["k", "j"]),
        ("app, the pointer", circle, "", point),
        ("app, a step", circle, "st", ["n", "b"]),
    ] {
        race(track, name, |name, radius| {
            let mut app = Live::start(radius, options);
            setup.chars().for_each(|key| assert!(app.frame(&key.to_string()) > 0));
            let mut inputs = inputs.into_iter().cycle();
            let mut press = move || app.frame(inputs.next().expect("a cycle"));
            assert!(press() > 50 && press() > 50, "the input does not change the screen");
            Contestant(name, Box::new(move || assert!(press() > 0)))
        });
    }
}

/// The app, running in a pseudo-terminal.
struct Live {
    keyboard: Box<dyn Write + Send>,
    screen: Box<dyn Read + Send>,
    child: Box<dyn Child + Send + Sync>,
}

impl Live {
    /// Starts the app, with `radius` in place of the word `RADIUS` in `options`.
    fn start(radius: u32, options: &str) -> Self {
        let size = PtySize { rows: 60, cols: 200, ..PtySize::default() };
        let pair = native_pty_system().openpty(size).expect("a terminal");
        let mut command = CommandBuilder::new(program());
        command.args(["--color", "always"]);
        command.args(options.replace("RADIUS", &radius.to_string()).split_whitespace());
        command.env("TERM", "xterm");
        command.env("LC_ALL", "C.UTF-8");
        let mut live = Self {
            child: pair.slave.spawn_command(command).expect("the program runs"),
            keyboard: pair.master.take_writer().expect("a keyboard"),
            screen: pair.master.try_clone_reader().expect("a screen"),
        };
        live.frame("");
        live
    }

    /// Sends `input`, reads the next frame, and returns its length in bytes. Every frame ends with
    /// the escape sequence that ends a synchronized update.
    fn frame(&mut self, input: &str) -> usize {
        self.keyboard.write_all(input.as_bytes()).expect("the program reads");
        let mut frame = Vec::new();
        let mut bytes = [0; 1 << 14];
        while !frame.ends_with(b"\x1b[?2026l") {
            let count = self.screen.read(&mut bytes).expect("the program writes");
            assert!(count > 0, "the program has ended");
            frame.extend(&bytes[..count]);
        }
        frame.len()
    }
}

impl Drop for Live {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).expect("the program ends");
    }
}
