//! End-to-end tests, which run the real binary and see only its output and its exit status.

mod builders;
mod check;
mod class;
mod docs;
mod draw;
mod errors;
mod files;
mod mouse;
mod practice;
mod reference;
mod screens;
mod snapshot;
#[cfg(unix)]
mod terminal;
mod trace;

use std::process::{Command, Output};

const PROGRAM: &str = env!("CARGO_BIN_EXE_ellipse-tui");

/// Returns a command that runs the program with `arguments`, split as a shell would split them.
fn command(arguments: &str) -> Command {
    let mut command = Command::new(PROGRAM);
    command.args(shell_words::split(arguments).unwrap());
    command.env("RUST_BACKTRACE", "1").env_remove("NO_COLOR");
    command
}

/// Runs the program, and returns its stdout and its stderr. Asserts that it succeeds, and that
/// stderr has only notes.
fn noted(arguments: &str) -> (Vec<u8>, String) {
    let Output { status, stdout, stderr } = command(arguments).output().unwrap();
    let notes = String::from_utf8(stderr).unwrap();
    assert!(
        status.success() && notes.lines().all(|line| line.starts_with("note: ")),
        "{arguments}: {notes}"
    );
    (stdout, notes)
}

fn bytes(arguments: &str) -> Vec<u8> {
    noted(arguments).0
}

fn run(arguments: &str) -> String {
    String::from_utf8(bytes(arguments)).unwrap()
}

/// Runs the program, and returns its stderr. Asserts that it exits with `status`, and that stdout
/// is empty.
fn failure(arguments: &str, status: i32) -> String {
    let output = command(arguments).output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert_eq!(
        (output.status.code(), output.stdout.len()),
        (Some(status), 0),
        "{arguments}: {message}"
    );
    message
}

/// Returns the app's screen at 80 × 24, after pressing `keys`.
fn screen(options: &str, keys: &str) -> String {
    run(&format!("snapshot --term 80x24 {options} --keys '{keys}'"))
}
