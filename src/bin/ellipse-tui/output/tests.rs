//! Tests that stop a write at a chosen moment, and then look at the folder.

use std::cell::Cell;
use std::fs;
use std::io::Write;

use tempfile::TempDir;

use super::*;
use crate::input::refusal::Refusal;
use crate::progress::Progress;

const OLD: &[u8] = b"old";
/// This is larger than the stream's buffer, so each block reaches the draft at once.
const BLOCK: &[u8] = &[b'x'; 100_000];
const BLOCKS: usize = 3;

/// A report that never looks at its progress. It calls its function after writing each block, with
/// the number of blocks so far.
struct Blocks<F>(F);

impl<F: Fn(usize)> Report for Blocks<F> {
    fn check(&self, _: Destination) -> Result<(), Refusal> {
        Ok(())
    }

    fn write(&self, out: &mut dyn Write, _: &dyn Progress) -> io::Result<()> {
        (1..=BLOCKS).try_for_each(|written| out.write_all(BLOCK).map(|()| self.0(written)))
    }
}

/// A progress that is cancelled once its flag is set.
impl Progress for Cell<bool> {
    fn show(&self, _percent: u8) {}

    fn is_cancelled(&self) -> bool {
        self.get()
    }
}

/// Returns a folder whose only file is called `file`.
fn folder_with_old_file() -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("file"), OLD).unwrap();
    folder
}

/// Returns the contents of every file in the folder, hidden ones included.
fn contents(folder: &TempDir) -> Vec<Vec<u8>> {
    fs::read_dir(folder).unwrap().map(|entry| fs::read(entry.unwrap().path()).unwrap()).collect()
}

#[test]
fn a_cancelled_write_stops_at_once_and_leaves_only_the_old_file() {
    for (cancel_after, links) in (1..=BLOCKS).flat_map(|blocks| [(blocks, 1), (blocks, 2)]) {
        let folder = folder_with_old_file();
        let path = folder.path().join("file");
        if links == 2 {
            fs::hard_link(&path, folder.path().join("twin")).unwrap();
        }
        let cancelled = Cell::new(false);
        let report = Blocks(|written| {
            assert!(!cancelled.get(), "a block was written after the cancellation");
            cancelled.set(written == cancel_after);
        });

        assert!(Target::open(&path).unwrap().write(&report, &cancelled).is_err());
        assert!(contents(&folder) == vec![OLD; links], "after block {cancel_after}");
    }
}

/// The file that exists during the write is the one that ends up in place, so nothing is copied.
#[cfg(unix)]
#[test]
fn a_file_is_written_once_and_renamed() {
    use std::os::unix::fs::MetadataExt;

    let folder = TempDir::new().unwrap();
    let only_inode = || {
        let entry = fs::read_dir(&folder).unwrap().next().unwrap();
        entry.unwrap().metadata().unwrap().ino()
    };
    let draft = Cell::new(0);
    let report = Blocks(|_| draft.set(only_inode()));
    Target::open(&folder.path().join("file")).unwrap().write(&report, &Unobserved).unwrap();

    assert!(contents(&folder) == [BLOCK.repeat(BLOCKS)]);
    assert_eq!(only_inode(), draft.get());
}

/// The test runs itself again in a child process, which raises the signal after a given block.
#[cfg(unix)]
#[test]
fn a_signal_during_a_write_ends_the_program_and_leaves_only_the_old_file() {
    use std::env;
    use std::os::unix::process::ExitStatusExt;
    use std::process::Command;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

    const ORDER: &str = "ELLIPSE_TUI_TEST_SIGNAL";
    if let Ok(order) = env::var(ORDER) {
        let (signal, block) = order.split_once(" after ").unwrap();
        let report = Blocks(|written: usize| {
            if written.to_string() == block {
                signal_hook::low_level::raise(signal.parse().unwrap()).unwrap();
            }
        });
        return deliver(&report, Some(Path::new("file"))).unwrap();
    }

    let write_with = |signal: i32, block: usize| {
        let folder = folder_with_old_file();
        let mut child = Command::new(env::current_exe().unwrap());
        child.arg("a_signal_during_a_write").env(ORDER, format!("{signal} after {block}"));
        let status = child.current_dir(&folder).output().unwrap().status;
        (status.signal(), contents(&folder))
    };
    for (signal, block) in [(SIGINT, 1), (SIGTERM, 1), (SIGTERM, BLOCKS)] {
        let (ended_by, files) = write_with(signal, block);
        assert_eq!(ended_by, Some(signal));
        assert!(files == [OLD], "signal {signal} after block {block}");
    }
    assert!(write_with(SIGHUP, 1) == (None, vec![BLOCK.repeat(BLOCKS)]));
}

/// The copy is made to fail by a draft that is open only for writing.
#[test]
fn a_copy_that_fails_says_whether_the_file_is_damaged() {
    for (new, words) in [("longer than the old", "is unchanged"), ("x", "is damaged")] {
        let folder = folder_with_old_file();
        let path = folder.path().join("file");
        let old = fs::OpenOptions::new().write(true).open(&path).unwrap();
        let mut draft = fs::File::create(folder.path().join("draft")).unwrap();
        draft.write_all(new.as_bytes()).unwrap();

        let error = overwrite::overwrite(&old, &draft).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(fs::read(&path).unwrap(), OLD);
    }
}
