//! This races `check` on a table near its size limit, against writing that table.

use std::process::{Command, Stdio};

use crate::program::program;
use crate::race::{Contestant, Race, Track};

const NAME: &str = "check, a table of 11 MB";
const RADII: [&str; 4] = ["--rx", "90000", "--ry", "70000"];

pub fn large_table(track: &mut Track) {
    if !track.wants(NAME) {
        return;
    }
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/target/table.txt");
    let mut trace = Command::new(program());
    trace.arg("trace").args(RADII).args(["--format", "table", "-o", path]);
    let mut check = Command::new(program());
    check.arg("check").args(RADII).arg(path).stdout(Stdio::null());

    let mut write = move || assert!(trace.status().expect("the program runs").success());
    write();
    let agree = move || assert!(check.status().expect("the program runs").success());
    track.run_slow(Race {
        name: NAME.to_owned(),
        ours: Contestant("ours", Box::new(agree)),
        peers: vec![Contestant("trace, writing it", Box::new(write))],
        floor: None,
    });
}
