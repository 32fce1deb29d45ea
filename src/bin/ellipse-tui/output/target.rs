//! The kinds of thing that an output path can name.
//!
//! `-o PATH` accepts whatever a shell's `> PATH` does: a plain file, a symbolic link, a device, a
//! named pipe, or a file descriptor that the program inherited, such as `/dev/stdout`.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use color_eyre::eyre::Result;

use super::draft::PlainFile;
use super::stream::Stream;
use crate::progress::Progress;
use crate::report::Report;

/// The most symbolic links that are followed, so that a loop of links ends the search. The loop is
/// reported afterward, as the error from opening the path.
const MAX_LINKS: usize = 64;

pub enum Target {
    /// A device, a pipe or an inherited file descriptor, which is written directly.
    Stream(Stream),
    /// A plain file, which is replaced atomically.
    Plain(PlainFile),
}

impl Target {
    /// Finds what `path` names, and checks that it may be written. Nothing is changed yet.
    pub fn open(path: &Path) -> io::Result<Self> {
        let resolved = follow_links(path);
        if is_inherited_descriptor(&resolved) {
            return Ok(Self::Stream(
                match resolved.file_name().and_then(|number| number.to_str()) {
                    Some("1") => Stream::new(io::stdout().lock()),
                    Some("2") => Stream::new(io::stderr().lock()),
                    _ => Stream::new(OpenOptions::new().append(true).open(path)?),
                },
            ));
        }
        let old = match OpenOptions::new().write(true).open(path) {
            Ok(file) if is_plain(&file) => Some(file),
            Ok(device) => return Ok(Self::Stream(Stream::new(device))),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        Ok(Self::Plain(PlainFile { path: resolved, old }))
    }

    pub fn write(self, report: &dyn Report, progress: &dyn Progress) -> Result<()> {
        match self {
            Self::Stream(stream) => stream.write(report, progress),
            Self::Plain(file) => file.replace(report, progress),
        }
    }
}

/// Returns whether `file` is a plain file. On Windows, a device such as NUL has no metadata at all.
fn is_plain(file: &File) -> bool {
    file.metadata().is_ok_and(|metadata| metadata.is_file())
}

/// Returns whether `path` names a file descriptor that the program inherited, as `/dev/fd/1` does.
/// Such a file is never replaced: the shell has emptied it for `>`, or is appending to it for `>>`.
fn is_inherited_descriptor(path: &Path) -> bool {
    let folder = path.parent().and_then(|folder| folder.canonicalize().ok());
    folder.is_some() && folder == Path::new("/dev/fd").canonicalize().ok()
}

/// Follows symbolic links to the final path, which need not exist yet. It stops at a file
/// descriptor, so `/dev/stdout` leads to descriptor 1 and not to the file behind that.
fn follow_links(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| {
        let target = fs::read_link(link).ok().filter(|_| !is_inherited_descriptor(link))?;
        Some(link.parent()?.join(target))
    };
    std::iter::successors(Some(path.into()), next).take(MAX_LINKS).last().unwrap_or_default()
}
