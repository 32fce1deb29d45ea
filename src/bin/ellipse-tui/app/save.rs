//! A request to save a file, and its outcome. The app's caller does the writing.

use std::path::PathBuf;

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
