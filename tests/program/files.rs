//! Tests of `-o`, which acts like a shell's `>`, except that a failure leaves the file unchanged.

use std::fs;

use tempfile::TempDir;

use crate::{bytes, failure, run};

struct Folder(TempDir);

impl Folder {
    /// Creates a temporary folder with one file in it: `old.txt`.
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::write(folder.path("old.txt"), "precious ".repeat(99)).unwrap();
        folder
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn is_untouched(&self) -> bool {
        fs::read_dir(&self.0).unwrap().count() == 1
            && self.read("old.txt") == Self::new().read("old.txt")
    }
}

#[test]
fn the_extension_picks_the_format_unless_one_is_given() {
    let folder = Folder::new();
    for (call, name, format) in [
        ("draw", "old.txt", "text"),
        ("draw", "a.PNG", "png"),
        ("draw", "a.Svg", "svg"),
        ("draw", "a.csv", "points"),
        ("draw", "a.plan", "plan"),
        ("draw", "plain", "text"),
        ("draw --format svg", "b.png", "svg"),
        ("trace", "t.CSV", "csv"),
        ("trace", "t.json", "json"),
        ("trace", "t.md", "markdown"),
        ("trace", "t.tex", "latex"),
    ] {
        assert_eq!(run(&format!("{call} --rx 4 -o '{}'", folder.path(name))), "");
        let command = call.split(' ').next().unwrap();
        assert_eq!(
            folder.read(name),
            bytes(&format!("{command} --rx 4 --format {format}")),
            "{name}"
        );
    }
}

#[test]
fn a_refusal_or_a_failure_leaves_the_folder_as_it_was() {
    let folder = Folder::new();
    failure(&format!("draw --rx 1e6 -o '{}'", folder.path("old.txt")), 2);
    let message = failure(&format!("draw --rx 4 -o '{}'", folder.path("no/a.txt")), 1);
    assert!(message.contains("a.txt': its folder does not exist"), "{message}");
    failure(&format!("draw --rx 4 --format text -o '{}'", folder.path("")), 1);
    assert!(folder.is_untouched());
}

#[test]
fn the_null_device_takes_anything() {
    assert_eq!(
        run(&format!("draw --rx 4 -o {}", if cfg!(windows) { "NUL" } else { "/dev/null" })),
        ""
    );
}

#[cfg(unix)]
mod unix {
    use std::fs::{self, File, Permissions};
    use std::io::Read;
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    use super::Folder;
    use crate::{PROGRAM, bytes, command, run};

    #[test]
    fn a_write_that_fails_midway_leaves_the_old_file_whole() {
        let folder = Folder::new();
        let script = r#"ulimit -f 8; exec "$0" draw --rx 500 --fill -o "$1""#;
        let output = Command::new("sh")
            .args(["-c", script, PROGRAM, &folder.path("old.txt")])
            .output()
            .unwrap();
        assert!(output.status.code() == Some(1) && folder.is_untouched(), "{output:?}");
    }

    #[test]
    fn links_and_permissions_survive() {
        let folder = Folder::new();
        let picture = |rx| bytes(&format!("draw --rx {rx}"));
        let draw = |rx, name| run(&format!("draw --rx {rx} -o '{}'", folder.path(name)));
        fs::set_permissions(folder.path("old.txt"), Permissions::from_mode(0o640)).unwrap();
        symlink("old.txt", folder.path("link")).unwrap();
        symlink("new.txt", folder.path("dangling")).unwrap();

        draw(9, "link");
        draw(8, "dangling");
        assert_eq!((folder.read("old.txt"), folder.read("new.txt")), (picture(9), picture(8)));
        assert_eq!(
            fs::metadata(folder.path("old.txt")).unwrap().permissions().mode() & 0o777,
            0o640
        );

        fs::hard_link(folder.path("old.txt"), folder.path("twin")).unwrap();
        draw(2, "twin");
        assert_eq!(folder.read("link"), picture(2));
    }

    #[test]
    fn dev_stdout_is_whatever_standard_output_is() {
        assert_eq!(run("draw --rx 4 -o /dev/stdout"), run("draw --rx 4"));

        let folder = Folder::new();
        let mut held = File::open(folder.path("old.txt")).unwrap();
        let redirected = File::create(folder.path("old.txt")).unwrap();
        assert!(
            command("draw --rx 4 -o /dev/stdout").stdout(redirected).status().unwrap().success()
        );
        let mut text = String::new();
        held.read_to_string(&mut text).unwrap();
        assert_eq!(text, run("draw --rx 4"));
    }
}
