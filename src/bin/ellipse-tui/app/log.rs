//! The log of region transitions keeps the latest ellipses, and which of them is selected.

use std::collections::VecDeque;

use crate::figure::Figure;

pub const CAPACITY: usize = 500;

/// The ellipse has new radii, or a new algorithm.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct LogEntry {
    pub figure: Figure,
    /// Whether the step view has passed its transition.
    pub crossed: bool,
}

#[derive(Debug, Clone, Default)]
pub struct Log {
    entries: VecDeque<LogEntry>,
    /// How many entries there have been, forgotten ones included.
    total: usize,
    /// How many entries are newer than the selected one, which is shown in full.
    newer_count: usize,
}

impl Log {
    pub fn push(&mut self, figure: Figure) {
        if self.entries.len() == CAPACITY {
            self.entries.pop_front();
        }
        self.entries.push_back(LogEntry { figure, crossed: false });
        self.total += 1;
        self.newer_count = 0;
    }

    /// Takes back the newest entry, so that a drag leaves only its last.
    pub fn pop(&mut self) {
        self.total -= usize::from(self.entries.pop_back().is_some());
    }

    pub fn mark_crossed(&mut self) {
        if let Some(newest) = self.entries.back_mut() {
            newest.crossed = true;
            self.newer_count = 0;
        }
    }

    /// Selects another entry. A negative number goes back in time.
    pub fn scroll(&mut self, entries: isize) {
        let oldest = self.entries.len().saturating_sub(1);
        self.newer_count = self.newer_count.saturating_add_signed(-entries).min(oldest);
    }

    /// The selected entry, then older and older ones.
    pub fn selected_and_older(&self) -> impl Iterator<Item = LogEntry> {
        self.entries.iter().rev().skip(self.newer_count).copied()
    }

    /// The entries after the selected one, up to the current ellipse's.
    pub fn newer(&self) -> impl Iterator<Item = LogEntry> {
        self.entries.iter().skip(self.entries.len().saturating_sub(self.newer_count)).copied()
    }

    /// How many entries there have been, which is the number of the newest.
    pub const fn total(&self) -> usize {
        self.total
    }

    pub const fn selected_number(&self) -> usize {
        self.total - self.newer_count
    }
}
