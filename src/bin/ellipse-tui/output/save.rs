//! These say what a save from inside the app asks for, and how it went.

use std::io::{self, Write};
use std::path::PathBuf;

use crate::input::refusal::Refusal;
use crate::report::cutout::Watcher;
use crate::report::drawing::Drawing;
use crate::report::trace::Trace;
use crate::report::{Destination, Report};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Save {
    pub path: PathBuf,
    pub content: Content,
    pub overwrite: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Saved {
    Done,
    /// Nothing was written, since the file exists.
    Exists,
    Cancelled,
    /// The system's reason.
    Failed(String),
}

/// What the app can save.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Content {
    Drawing(Drawing),
    /// The worked solution for the step view's walk.
    Solution(Trace),
}

impl Content {
    pub fn check(&self, destination: Destination) -> Result<(), Refusal> {
        match self {
            Self::Drawing(drawing) => drawing.check(destination),
            Self::Solution(trace) => trace.check(destination),
        }
    }
}

/// Content whose writing is watched, and may be stopped until the file is replaced.
pub struct Watched<'a>(pub &'a Content, pub Watcher<'a>);

impl Report for Watched<'_> {
    fn check(&self, destination: Destination) -> Result<(), Refusal> {
        self.0.check(destination)
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.0 {
            Content::Drawing(drawing) => drawing.write_watched(out, self.1),
            Content::Solution(trace) => trace.write_watched(out, self.1),
        }
    }

    fn confirm(&self) -> io::Result<()> {
        self.1(100)
    }
}
