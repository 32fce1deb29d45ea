//! The undo and redo history.
//!
//! Nothing that changes the ellipse has to know of this. After each event, and after each whole
//! drag, the app shows the history what it has now, and the history keeps whatever that replaced.

use std::collections::VecDeque;
use std::mem;

use ellipse_tui::Window;

use super::camera::Camera;
use crate::figure::Figure;

/// How many changes can be undone. That is minutes of a held key, in about three megabytes.
const CAPACITY: usize = 10_000;

/// The user's work at one moment, and how they were looking at it.
#[derive(Debug, Clone, Copy)]
pub struct Version {
    pub figure: Figure,
    pub window: Option<Window>,
    pub camera: Camera,
}

#[derive(Debug, Clone)]
pub struct History {
    /// The oldest first.
    undoable: VecDeque<Version>,
    present: Version,
    /// The one that was undone last is at the end.
    redoable: Vec<Version>,
}

impl History {
    pub const fn new(present: &Version) -> Self {
        Self { undoable: VecDeque::new(), present: *present, redoable: Vec::new() }
    }

    /// Makes `version` the present. A move of the camera alone is no change.
    pub fn record(&mut self, version: &Version) {
        let replaced = mem::replace(&mut self.present, *version);
        if replaced.figure == version.figure && replaced.window == version.window {
            return;
        }
        if self.undoable.len() == CAPACITY {
            self.undoable.pop_front();
        }
        self.undoable.push_back(replaced);
        self.redoable.clear();
    }

    /// The version before the present one, if there is any.
    pub fn undo(&mut self) -> Option<Version> {
        let earlier = self.undoable.pop_back()?;
        self.redoable.push(mem::replace(&mut self.present, earlier));
        Some(earlier)
    }

    /// The version that was undone last, unless there has been a change since.
    pub fn redo(&mut self) -> Option<Version> {
        let later = self.redoable.pop()?;
        self.undoable.push_back(mem::replace(&mut self.present, later));
        Some(later)
    }
}
