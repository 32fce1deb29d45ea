//! Replacement of a plain file, through a draft.
//!
//! The report is first written to a draft, which is a temporary file. If that write fails or is
//! cancelled, the draft is removed and the old file is untouched.
//!
//! The finished draft is renamed over the old file only if it can be [the same file](identity) in
//! every way but its contents. Otherwise it is [copied into](super::overwrite) the old file.

use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use color_eyre::eyre::{Result, bail};

use super::identity;
use super::overwrite::overwrite;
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

        let write_to = |draft: &File| -> Result<()> {
            Stream::new(draft.try_clone()?).write(report, progress)?;
            draft.sync_all()?;
            Ok(progress.check()?)
        };

        match (draft, self.old) {
            (Ok(draft), None) => {
                write_to(draft.as_file())?;
                draft.persist(&self.path).map_err(|failure| failure.error)?;
                Ok(())
            }
            (Ok(draft), Some(old)) if identity::take_on(&old, draft.as_file()) => {
                write_to(draft.as_file())?;
                // Only trying the rename reveals some obstacles, such as a bind mount.
                match draft.persist(&self.path) {
                    Ok(_) => Ok(()),
                    Err(failure) => overwrite(&old, failure.file.as_file()),
                }
            }
            (draft, Some(old)) => {
                // A folder in which no file can be created leaves the system's temporary folder.
                let draft = draft.map_or_else(|_| tempfile::tempfile(), |ok| Ok(ok.into_file()))?;
                write_to(&draft)?;
                overwrite(&old, &draft)
            }
            (Err(error), None) if error.kind() == ErrorKind::NotFound => {
                bail!("its folder does not exist")
            }
            // The error's own text names the draft, which would mean nothing to the user.
            (Err(error), None) => bail!("{}", error.kind()),
        }
    }
}
