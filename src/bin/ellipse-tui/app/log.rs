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
    /// The number of entries that are newer than the selected one.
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

    pub fn selected(&self) -> Option<LogEntry> {
        self.entries.iter().nth_back(self.newer_count).copied()
    }

    pub const fn is_newest_selected(&self) -> bool {
        self.newer_count == 0
    }

    /// Returns at most `count` consecutive figures with their numbers, from oldest to newest. They
    /// are the newest, or start at the selected entry if that is older than those.
    pub fn page(&self, count: usize) -> impl Iterator<Item = (usize, Figure)> {
        let kept = self.entries.len();
        let first = kept.saturating_sub(count.max(self.newer_count + 1));
        let numbered = (self.total + 1 - kept..).zip(self.entries.iter().map(|entry| entry.figure));
        numbered.skip(first).take(count)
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
