//! Saving from inside the app: the request, the write and the outcome.

use std::path::PathBuf;
use std::{env, fs};

use super::{name, to_file};
use crate::progress::Progress;
use crate::report::Report;
use crate::report::drawing::Drawing;
use crate::report::trace::Trace;

/// A request to save a file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Save {
    /// The path as it was typed. A leading `~` stands for the home folder.
    pub path: PathBuf,
    pub content: Content,
    /// Whether the user has agreed to replace an existing file.
    pub overwrite: bool,
}

/// What the app can save.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Content {
    Drawing(Drawing),
    /// The worked solution for the step view's walk.
    Solution(Trace),
}

/// The outcome of a [`Save`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Saved {
    Done,
    /// Nothing was written, because the file exists and `overwrite` was not set.
    Exists,
    Cancelled,
    /// The save failed, with this message for the user.
    Failed(String),
}

impl Content {
    pub fn report(&self) -> &dyn Report {
        match self {
            Self::Drawing(drawing) => drawing,
            Self::Solution(trace) => trace,
        }
    }
}

impl Save {
    /// Writes the file. Only a plain file is accepted, since a pipe could block the save for ever
    /// and the terminal is showing the app.
    pub fn write(&self, progress: &dyn Progress) -> Saved {
        let in_home = self.path.strip_prefix("~").ok().zip(env::home_dir());
        let path = in_home.map_or(self.path.clone(), |(rest, home)| home.join(rest));
        let report = self.content.report();
        match fs::metadata(&path) {
            Ok(metadata) if !metadata.is_file() => {
                Saved::Failed(format!("{} is not a plain file; give another name", name(&path)))
            }
            Ok(_) if !self.overwrite => Saved::Exists,
            _ => match to_file(report, &path, |target| target.write(report, progress)) {
                Ok(()) => Saved::Done,
                Err(_) if progress.is_cancelled() => Saved::Cancelled,
                Err(error) => Saved::Failed(format!("{error:#}")),
            },
        }
    }
}
