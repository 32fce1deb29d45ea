//! Copying of a finished draft into an existing file, which keeps everything else about that file.
//!
//! Unlike a rename, a copy can fail halfway, and the usual cause is a full disk. So all the space is
//! secured before the first old byte is overwritten.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

use color_eyre::eyre::{Result, WrapErr};

/// Replaces the contents of `old` with those of `draft`. The copy cannot be cancelled, since that
/// would leave half of a file.
pub fn overwrite(old: &File, draft: &File) -> Result<()> {
    let before = old.metadata()?;
    let new_length = draft.metadata()?.len();
    let shared_length = new_length.min(before.len());

    // Writing the part beyond the old end first secures its space, and can be undone.
    let secured =
        fill_holes(old, shared_length).and_then(|()| copy(draft, old, shared_length..new_length));
    if let Err(error) = secured {
        old.set_len(before.len()).wrap_err(DAMAGED)?;
        // Only the file's owner may set its time.
        let _ = before.modified().and_then(|time| old.set_modified(time));
        return Err(error).wrap_err("the file is unchanged");
    }
    copy(draft, old, 0..shared_length).and_then(|()| old.set_len(new_length)).wrap_err(DAMAGED)
}

const DAMAGED: &str = "the file is damaged, and must be written again";

/// Copies a range of `bytes` to the same place in `to`, and waits for the disk. A network file
/// system may report a lack of space only then.
fn copy(mut from: &File, mut to: &File, bytes: Range<u64>) -> io::Result<()> {
    from.seek(SeekFrom::Start(bytes.start))?;
    to.seek(SeekFrom::Start(bytes.start))?;
    io::copy(&mut from.take(bytes.end - bytes.start), &mut to)?;
    to.sync_all()
}

/// Secures space for any holes in the first `length` bytes of a sparse file, where the system can.
#[cfg(target_os = "linux")]
fn fill_holes(file: &File, length: u64) -> io::Result<()> {
    use rustix::fs::{FallocateFlags, fallocate};
    use rustix::io::Errno;

    match fallocate(file, FallocateFlags::KEEP_SIZE, 0, length) {
        Err(error @ (Errno::NOSPC | Errno::DQUOT)) => Err(error.into()),
        _ => Ok(()),
    }
}

#[cfg(not(target_os = "linux"))]
#[expect(clippy::unnecessary_wraps, reason = "the signature is that for Linux")]
const fn fill_holes(_: &File, _: u64) -> io::Result<()> {
    Ok(())
}
