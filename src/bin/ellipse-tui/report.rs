//! The output formats of `draw` and `trace`.
//!
//! A [`Report`] first checks its format's limits, and then writes to any [`Write`]. The two in this
//! folder are [`drawing::Drawing`] and [`trace::Trace`]; the other modules are their formats and
//! helpers.

mod chart;
pub mod cutout;
mod data;
mod document;
pub mod drawing;
mod extent;
mod image;
mod picture;
mod plan;
mod plot;
mod runs;
pub mod sentence;
mod slope;
pub mod statement;
pub mod trace;
pub mod working;

use std::ffi::OsStr;
use std::io::{self, Write};
use std::path::Path;

use clap::ValueEnum;

use crate::input::refusal::Refusal;
use crate::progress::Progress;

/// The maximum number of points or steps in a file. A pipe has no limit, since its reader can close
/// it at any time.
const MAX_RECORDS: usize = 10_000_000;

/// The extensions of common kinds of file. A name with any other says nothing about its contents.
const WELL_KNOWN_EXTENSIONS: [&str; 20] = [
    "bmp", "csv", "docx", "gif", "htm", "html", "jpeg", "jpg", "json", "markdown", "md", "pdf",
    "plan", "png", "runs", "svg", "tex", "txt", "webp", "xlsx",
];

/// Where a report goes. A file has limits that a stream does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Destination {
    File,
    Stream,
}

/// Something to write, in a chosen format.
pub trait Report {
    /// Returns a refusal if the report exceeds its format's limit, or has an option that the format
    /// cannot honor. Called before anything is written.
    fn check(&self, destination: Destination) -> Result<(), Refusal>;

    /// Writes the report. A report that can be slow also advances `progress`.
    fn write(&self, out: &mut dyn Write, progress: &dyn Progress) -> io::Result<()>;

    /// Returns whether the bytes would garble a terminal.
    fn is_binary(&self) -> bool {
        false
    }
}

/// The formats of one command, and how a file's name chooses among them.
pub trait Format: ValueEnum + Copy + PartialEq + Default + 'static {
    /// Each file extension with its format. If two formats share an extension, as `svg` and `chart`
    /// do, a file with that extension gets the one listed first.
    const EXTENSIONS: &[(&str, Self)];

    fn extension(self) -> &'static str {
        let own = Self::EXTENSIONS.iter().find(|(_, format)| *format == self);
        own.map_or("", |(extension, _)| extension)
    }

    /// Returns whether the format is a picture, and not text for a person or a program to read.
    fn is_image(self) -> bool {
        ["png", "svg"].contains(&self.extension())
    }

    /// Returns the extension of `file`, if it names another kind of file than this format writes.
    /// `txt` suits every format but an image.
    fn misleading_extension(self, file: &Path) -> Option<&'static str> {
        let given = file.extension()?;
        let known = WELL_KNOWN_EXTENSIONS.into_iter().find(|it| given.eq_ignore_ascii_case(it))?;
        let suits = Self::EXTENSIONS.contains(&(known, self)) || known == "txt" && !self.is_image();
        (!suits).then_some(known)
    }

    /// Returns the `given` format, or else the one for the file's extension, or else the default.
    fn choose(given: Option<Self>, file: Option<&Path>) -> Result<Self, Refusal> {
        match (given, file.and_then(Path::extension)) {
            (Some(format), _) => Ok(format),
            (None, Some(extension)) => Self::with_extension(extension),
            (None, None) => Ok(Self::default()),
        }
    }

    fn with_extension(extension: &OsStr) -> Result<Self, Refusal> {
        let named =
            Self::EXTENSIONS.iter().find(|(known, _)| extension.eq_ignore_ascii_case(known));
        if let Some(&(_, format)) = named {
            return Ok(format);
        }
        let mut known: Vec<_> = Self::EXTENSIONS.iter().map(|&(known, _)| known).collect();
        known.dedup();
        Err(Refusal::UnknownExtension { known })
    }
}

/// Formats a number with a singular or plural noun, as in `1 pixel` and `40 pixels`.
pub fn count(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
