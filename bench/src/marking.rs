//! Races of `check` on large files: a table near the size limit, and files that are not a valid
//! walk.

use std::fs;
use std::process::{Command, Stdio};

use ellipse_tui::{Ellipse, Point};

use crate::program::program;
use crate::race::{Contestant, Race, Track};

const NAME: &str = "check, a table of 11 MB";
const RADII: [&str; 4] = ["--rx", "90000", "--ry", "70000"];

/// Races checking a table against writing it.
pub fn large_table(track: &mut Track) {
    if !track.wants(NAME) {
        return;
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/target/table.txt");
    let mut trace = Command::new(program());
    trace.arg("trace").args(RADII).args(["--format", "table", "-o", path]);

    let mut write = move || assert!(trace.status().expect("the program runs").success());
    write();
    track.run_slow(Race {
        name: NAME.to_owned(),
        ours: checking("ours", RADII, path, &[0]),
        peers: vec![Contestant("trace, writing it", Box::new(write))],
        floor: None,
    });
}

/// Races rejecting a file of repeated pixels against accepting a correct table of the same size.
pub fn repeated_pixels(track: &mut Track) {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/target/repeated.txt");
    let table_path = concat!(env!("CARGO_MANIFEST_DIR"), "/target/same-size.txt");
    for (name, pixel, repeats, [rx, ry]) in [
        ("check, one line of 300,000 numbers", "0 6 ", 150_000, ["5769", "4487"]),
        ("check, two million lines of `0 6`", "0 6\n", 2_000_000, ["65790", "51170"]),
    ] {
        if !track.wants(name) {
            continue;
        }
        let radii = ["--rx", rx, "--ry", ry];
        let mut trace = Command::new(program());
        trace.arg("trace").args(radii).args(["--format", "table", "-o", table_path]);
        assert!(trace.status().expect("the program runs").success());
        let text = pixel.repeat(repeats);
        fs::write(path, &text).expect("the file is written");

        let size = text.len() as u64;
        let table_size = fs::metadata(table_path).expect("the table is written").len();
        assert!(size.abs_diff(table_size) < size / 20, "{size} bytes against {table_size}");
        track.run_slow(Race {
            name: name.to_owned(),
            ours: checking("ours", ["--rx", "8", "--ry", "6"], path, &[1, 2]),
            peers: vec![checking("a right table of that size", radii, table_path, &[0])],
            floor: None,
        });
    }
}

/// Races checking a program's endless redraw against checking a correct table of the same size.
pub fn redraw(track: &mut Track) {
    const NAME: &str = "check, two million lines of a redraw";
    if !track.wants(NAME) {
        return;
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/target/redraw.txt");
    let table_path = concat!(env!("CARGO_MANIFEST_DIR"), "/target/same-size.txt");
    let radii = ["--rx", "82000", "--ry", "64000"];
    let mut trace = Command::new(program());
    trace.arg("trace").args(radii).args(["--format", "table", "-o", table_path]);
    assert!(trace.status().expect("the program runs").success());

    let steps = Ellipse::new(8, 6).expect("the radii are valid").steps();
    let images = steps.flat_map(|step| {
        let Point { x, y } = step.next;
        [(x, y), (-x, y), (x, -y), (-x, -y)].map(|(x, y)| format!("{x} {y}\n"))
    });
    // The count is not a multiple of 40, so the last copy is cut short.
    let text: String = images.cycle().take(1_999_980).collect();
    fs::write(path, text).expect("the file is written");
    track.run_slow(Race {
        name: NAME.to_owned(),
        ours: checking("ours", ["--rx", "8", "--ry", "6"], path, &[0]),
        peers: vec![checking("a right table of that size", radii, table_path, &[0])],
        floor: None,
    });
}

/// Returns a contestant that runs `check` on the file at `path`, and expects one of the exit
/// `statuses`.
fn checking(
    name: &'static str,
    radii: [&str; 4],
    path: &str,
    statuses: &'static [i32],
) -> Contestant {
    let mut check = Command::new(program());
    check.arg("check").args(radii).arg(path).stdout(Stdio::null()).stderr(Stdio::null());
    let run = move || {
        let status = check.status().expect("the program runs");
        assert!(status.code().is_some_and(|code| statuses.contains(&code)), "{name}: {status}");
    };
    Contestant(name, Box::new(run))
}
