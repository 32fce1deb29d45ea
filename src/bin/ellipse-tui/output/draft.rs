//! Atomic replacement of a plain file.
//!
//! The report is written to a draft, a temporary file in the same folder, which is then renamed
//! over the old file. If the write fails or is cancelled, the draft is removed and the old file is
//! untouched.
//!
//! In two cases the finished draft is copied into the old file instead. One is a file with hard
//! links, which a rename would break. The other is a folder in which no file can be created, and
//! then the draft goes in the system's temporary folder.

use std::fs::{File, Metadata};
use std::io::{self, ErrorKind, Seek};
use std::path::{Path, PathBuf};

use color_eyre::eyre::{Result, bail};

use super::stream::Stream;
use crate::progress::Progress;
use crate::report::Report;

/// A plain file that is to be created or replaced.
pub struct PlainFile {
    /// The file's own path, not that of a symbolic link to it.
    pub path: PathBuf,
    /// The existing file, opened for writing.
    pub old: Option<File>,
}

impl PlainFile {
    pub fn replace(self, report: &dyn Report, progress: &dyn Progress) -> Result<()> {
        let folder = self.path.parent().filter(|folder| !folder.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new("."));
        // By default, only the owner can read a temporary file. `File::create_new` gives the draft
        // the permissions of any other new file.
        let draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path));

        let draft = match (draft, self.old) {
            (Ok(draft), None) => draft,
            (Ok(draft), Some(old)) if !has_hard_links(&old)? => {
                copy_owner_and_permissions(&old.metadata()?, draft.as_file())?;
                draft
            }
            (Ok(draft), Some(old)) => return overwrite(old, draft.into_file(), report, progress),
            (Err(_), Some(old)) => return overwrite(old, tempfile::tempfile()?, report, progress),
            (Err(error), None) if error.kind() == ErrorKind::NotFound => {
                bail!("its folder does not exist")
            }
            // The error's own text names the draft, which would mean nothing to the user.
            (Err(error), None) => bail!("{}", error.kind()),
        };
        Stream::new(draft.as_file().try_clone()?).write(report, progress)?;
        draft.as_file().sync_all()?;
        progress.check()?;
        draft.persist(&self.path).map_err(|error| error.error)?;
        Ok(())
    }
}

/// Writes the report to `draft`, and then copies that into `old`. The copy cannot be cancelled,
/// since that would leave half of a file.
fn overwrite(
    mut old: File,
    mut draft: File,
    report: &dyn Report,
    progress: &dyn Progress,
) -> Result<()> {
    Stream::new(draft.try_clone()?).write(report, progress)?;
    draft.rewind()?;
    progress.check()?;
    let length = io::copy(&mut draft, &mut old)?;
    Ok(old.set_len(length)?)
}

fn has_hard_links(file: &File) -> io::Result<bool> {
    #[cfg(unix)]
    return Ok(std::os::unix::fs::MetadataExt::nlink(&file.metadata()?) > 1);
    #[cfg(not(unix))]
    file.metadata().map(|_| false)
}

fn copy_owner_and_permissions(old: &Metadata, new: &File) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may change a file's owner. For other users this fails, and they keep the file.
        let _ = fchown(new, Some(old.uid()), Some(old.gid()));
    }
    new.set_permissions(old.permissions())
}
