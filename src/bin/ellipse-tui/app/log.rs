//! The log of region transitions: a bounded list of recent figures, one of which is selected.
//!
//! An entry stores only the figure. The view works out the transition when it draws the entry.

use std::collections::VecDeque;

use crate::figure::Figure;

/// The number of entries that are kept. Beyond it, each new entry pushes out the oldest.
pub const CAPACITY: usize = 500;

/// A figure that was logged because its outline changed, as with new radii or another algorithm.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LogEntry {
    pub figure: Figure,
    /// Whether the user has reached this figure's transition in the step view.
    pub crossed: bool,
}

#[derive(Debug, Clone, Default)]
pub struct Log {
    /// The entries that are kept, with the oldest first.
    entries: VecDeque<LogEntry>,
    /// The number of entries so far, including those that have been pushed out.
    total: usize,
    /// The number of entries that are newer than the selected one, which is shown in full.
    newer_count: usize,
}

impl Log {
    /// Adds an entry for `figure`, and selects it.
    pub fn push(&mut self, figure: Figure) {
        if self.entries.len() == CAPACITY {
            self.entries.pop_front();
        }
        self.entries.push_back(LogEntry { figure, crossed: false });
        self.total += 1;
        self.newer_count = 0;
    }

    /// Removes the newest entry. A drag uses this to replace its entry each time the mouse moves.
    pub fn pop(&mut self) {
        self.total -= usize::from(self.entries.pop_back().is_some());
    }

    /// Notes that the step view has reached the newest entry's transition, and selects that entry.
    pub fn mark_crossed(&mut self) {
        if let Some(newest) = self.entries.back_mut() {
            newest.crossed = true;
            self.newer_count = 0;
        }
    }

    /// Moves the selection toward newer entries, or toward older ones if `entries` is negative.
    pub fn scroll(&mut self, entries: isize) {
        let oldest = self.entries.len().saturating_sub(1);
        self.newer_count = self.newer_count.saturating_add_signed(-entries).min(oldest);
    }

    /// Returns the selected entry and then the older ones, from newest to oldest.
    pub fn selected_and_older(&self) -> impl Iterator<Item = LogEntry> {
        self.entries.iter().rev().skip(self.newer_count).copied()
    }

    /// Returns the entries that are newer than the selected one, from oldest to newest.
    pub fn newer(&self) -> impl Iterator<Item = LogEntry> {
        self.entries.iter().skip(self.entries.len().saturating_sub(self.newer_count)).copied()
    }

    /// Returns the number of entries so far. Entries are numbered from 1, so this is also the
    /// newest entry's number.
    pub const fn total(&self) -> usize {
        self.total
    }

    pub const fn selected_number(&self) -> usize {
        self.total - self.newer_count
    }
}
