//! Tests of `-o`, which acts like a shell's `>`, except that a failure leaves the file unchanged.

use std::fs;

use tempfile::TempDir;

use crate::{bytes, failure, noted, run};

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
fn an_extension_that_names_another_kind_of_file_gets_a_note() {
    let folder = Folder::new();
    for (call, name, is_noted) in [
        ("draw --format chart", "c.png", true),
        ("draw --format png", "c.JPG", true),
        ("draw --format svg", "c.txt", true),
        ("draw --format points", "c.json", true),
        ("trace --format json", "t.csv", true),
        ("trace --format table", "t.png", true),
        ("draw --format chart", "c.SVG", false),
        ("draw --format plan", "c.txt", false),
        ("draw --format png", "c.out", false),
        ("trace --format markdown", "t.markdown", false),
    ] {
        let (_, notes) = noted(&format!("{call} --rx 4 -o '{}'", folder.path(name)));
        assert_eq!(notes.contains("the name ends in"), is_noted, "{call} {name}: {notes}");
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

/// These tests need other users, mounts or attributes. Each returns early, and says so, on a machine
/// that cannot provide them.
#[cfg(target_os = "linux")]
mod linux {
    use std::fs::{self, Permissions};
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    use std::os::unix::process::CommandExt;
    use std::process::Command;

    use super::Folder;
    use crate::{PROGRAM, bytes, run};

    /// Runs a shell `script` in `folder`, with mounts of its own and with the program as `$0`.
    /// Returns what it prints, or `None` if it may not mount anything.
    fn with_own_mounts(folder: &Folder, script: &str) -> Option<String> {
        let shell = |script: &str| {
            let mut shell = Command::new("unshare");
            shell.args(["-rm", "sh", "-c", script, PROGRAM]).current_dir(&folder.0).output().ok()
        };
        if !shell("mount -t tmpfs none .").is_some_and(|output| output.status.success()) {
            eprintln!("skipped: cannot mount a file system");
            return None;
        }
        String::from_utf8(shell(&format!("exec 2>&1; {script}"))?.stdout).ok()
    }

    #[test]
    fn another_user_s_file_keeps_its_owner_and_group_even_in_a_sticky_folder() {
        let (owner, writer, group) = (1001, 1002, 1003);
        for folder_mode in [0o777, 0o1777] {
            let folder = Folder::new();
            let file = folder.path("old.txt");
            if chown(&file, Some(owner), Some(group)).is_err() {
                return eprintln!("skipped: only root can act as two users");
            }
            fs::set_permissions(&file, Permissions::from_mode(0o660)).unwrap();
            fs::set_permissions(&folder.0, Permissions::from_mode(folder_mode)).unwrap();
            // The writer may have no access to the folder in which the program was built.
            let program = folder.path("program");
            assert!(Command::new("cp").args([PROGRAM, &program]).status().unwrap().success());

            let mut draw = Command::new(program);
            draw.args(["draw", "--rx", "3", "-o", &file]).uid(writer).gid(group);
            assert!(draw.status().unwrap().success());
            let after = fs::metadata(&file).unwrap();
            assert_eq!((after.uid(), after.gid(), after.mode() & 0o777), (owner, group, 0o660));
            assert_eq!(folder.read("old.txt"), bytes("draw --rx 3"));
            assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 2);
        }
    }

    #[test]
    fn a_file_is_renamed_over_unless_that_would_lose_an_attribute() {
        let folder = Folder::new();
        let file = folder.path("old.txt");
        let is_renamed_over = |rx| {
            let before = fs::metadata(&file).unwrap().ino();
            run(&format!("draw --rx {rx} -o '{file}'"));
            assert_eq!(folder.read("old.txt"), bytes(&format!("draw --rx {rx}")));
            fs::metadata(&file).unwrap().ino() != before
        };
        assert!(is_renamed_over(5));
        if xattr::set(&file, "user.note", b"kept").is_err() {
            return eprintln!("skipped: the file system has no extended attributes");
        }
        assert!(!is_renamed_over(40) && !is_renamed_over(2));
        assert_eq!(xattr::get(&file, "user.note").unwrap().unwrap(), b"kept");
    }

    #[test]
    fn a_bind_mounted_file_is_written() {
        let folder = Folder::new();
        let script = r#"touch a.txt; mount --bind old.txt a.txt; "$0" draw --rx 3 -o a.txt; ls -A"#;
        let Some(output) = with_own_mounts(&folder, script) else { return };
        assert_eq!(output, "a.txt\nold.txt\n");
        assert_eq!(folder.read("old.txt"), bytes("draw --rx 3"));
    }

    #[test]
    fn a_full_disk_leaves_a_hard_linked_file_whole() {
        for make_old in ["echo old > a.csv", "echo old > a.csv; truncate -s 900k a.csv"] {
            let script = format!(
                r#"mkdir disk; mount -t tmpfs -o size=1m none disk; cd disk
                {make_old}; ln a.csv twin; cp a.csv ..
                "$0" trace --rx 7000 -o a.csv; echo "status $?"; cmp twin ../a.csv; ls -A"#
            );
            let Some(output) = with_own_mounts(&Folder::new(), &script) else { return };
            assert!(output.contains("the file is unchanged: No space left"), "{output}");
            assert!(output.ends_with(")\nstatus 1\na.csv\ntwin\n"), "{output}");
        }
    }
}
