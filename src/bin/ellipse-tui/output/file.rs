//! This writes a file as a shell's `>` would, except that a failure changes nothing.
//!
//! The report goes into a draft that has no name, and so leaves no debris even if the program is
//! killed. Only a finished draft is given a name and renamed over the file. Where renaming would do
//! harm or cannot be done, it is copied into the file instead.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Seek};
use std::path::{Path, PathBuf};

use color_eyre::eyre::{Result, bail};

use super::stream;
use crate::report::Report;

pub fn write(report: &dyn Report, path: &Path) -> Result<()> {
    let target = follow_links(path);
    if is_open_file(&target) {
        return match target.file_name().and_then(|number| number.to_str()) {
            Some("1") => stream(report, io::stdout().lock()),
            Some("2") => stream(report, io::stderr().lock()),
            _ => stream(report, OpenOptions::new().append(true).open(path)?),
        };
    }
    // Opening it proves that it may be written, and changes nothing.
    match OpenOptions::new().write(true).open(path) {
        Ok(file) if is_plain(&file) => replace(report, &target, Some(file)),
        Ok(device) => stream(report, device),
        Err(error) if error.kind() == ErrorKind::NotFound => replace(report, &target, None),
        Err(error) => Err(error.into()),
    }
}

/// A device on Windows, such as NUL, has no metadata.
fn is_plain(file: &File) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.is_file())
}

fn replace(report: &dyn Report, target: &Path, old: Option<File>) -> Result<()> {
    let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
    let folder = folder.unwrap_or(Path::new("."));

    let in_folder = tempfile::tempfile_in(folder);
    let can_rename = in_folder.is_ok();
    let mut draft = match in_folder {
        Ok(draft) => draft,
        // The file may be writable where its folder is not.
        Err(_) if old.is_some() => tempfile::tempfile()?,
        Err(error) if error.kind() == ErrorKind::NotFound => bail!("its folder does not exist"),
        Err(error) => bail!("{}", error.kind()),
    };
    stream(report, draft.try_clone()?)?;
    draft.rewind()?;
    report.confirm()?;

    match old {
        Some(mut old) if !can_rename || has_other_names(&old)? => {
            let length = io::copy(&mut draft, &mut old)?;
            old.set_len(length)?;
        }
        old => {
            let mut named =
                tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
            if let Some(old) = old {
                inherit(named.as_file(), &old.metadata()?)?;
            }
            io::copy(&mut draft, named.as_file_mut())?;
            named.as_file().sync_all()?;
            report.confirm()?;
            named.persist(target).map_err(|error| error.error)?;
        }
    }
    Ok(())
}

/// Whether `path` stands for a file that the program was given open, as `/dev/fd/1` does. The shell
/// has emptied that file already, or means it to be appended to.
fn is_open_file(path: &Path) -> bool {
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder.is_some() && folder == Path::new("/dev/fd").canonicalize().ok()
}

/// Where symbolic links lead, even if nothing is there yet. It stops at an open file.
fn follow_links(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| {
        let target = fs::read_link(link).ok().filter(|_| !is_open_file(link))?;
        Some(link.parent()?.join(target))
    };
    // The system has refused a loop already; the bound is for one that is made meanwhile.
    std::iter::successors(Some(path.into()), next).take(64).last().unwrap_or_default()
}

/// Renaming over a file with hard links would part it from them.
fn has_other_names(file: &File) -> io::Result<bool> {
    #[cfg(unix)]
    return Ok(std::os::unix::fs::MetadataExt::nlink(&file.metadata()?) > 1);
    #[cfg(not(unix))]
    file.metadata().map(|_| false)
}

fn inherit(file: &File, old: &fs::Metadata) -> io::Result<()> {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, and for others the new owner is the best there is.
        let _ = fchown(file, Some(old.uid()), Some(old.gid()));
    }
    file.set_permissions(old.permissions())
}
