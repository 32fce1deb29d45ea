//! The `check` command, which compares a student's own working with the textbook's walk.
//!
//! A file passes through these stages:
//!
//! 1. [`rows`] turns its bytes into rows of numbers.
//! 2. [`reading`] finds the walk in those rows.
//! 3. [`verdict`] replays the algorithm beside that walk.
//! 4. [`report`] puts the result into words, and [`class`] does so for many files.
//!
//! [`interpretation`] runs the first three stages, and chooses among the ways to read an ambiguous
//! file, starting with its [`header`]. [`unreadable`] lists the reasons for giving no verdict.
//!
//! # Glossary
//!
//! [`marking`](crate::marking) defines stop, term, P, slip and convention.
//!
//! - A **table** has a row for each step. A **list** gives only pixels, in any order.
//! - A file is **multiline** if a step takes several lines: for example, `p = -332` on one line, and
//!   `next pixel (1, 6)` on the next.
//! - A **layout** says what each column of a table holds. It is what `--columns` spells out.
//! - An **entry** is one claim that the file makes about one stop, with its line number. The row
//!   `1 6 -224` gives two entries for stop 1: the pixel (1, 6), and P = −224.
//! - A **doubt** is a number or a line that the reader cannot account for.

pub mod class;
mod header;
mod interpretation;
mod reading;
pub mod report;
mod rows;
mod unreadable;
mod verdict;

use std::io::Read;

pub use reading::Columns;
pub use unreadable::NoVerdict;

use self::interpretation::Finding;
use self::reading::{Claim, Entry};
use self::unreadable::Unreadable;
use self::verdict::alongside;
use crate::marking::Exercise;
use crate::marking::replay::Stop;

/// The size of the largest file that is read, 16 MiB.
const MAX_BYTES: u64 = 16 << 20;

/// The ellipse that files are checked against, and the options for checking them.
#[derive(Debug, Clone)]
pub struct Assignment {
    pub exercise: Exercise,
    /// The layout given with `--columns`, or `None` to infer it.
    pub columns: Option<Columns>,
    /// Whether every step has to show its P, as with `--strict`.
    pub is_strict: bool,
}

/// A file that has been read and judged.
#[derive(Debug)]
pub struct Checked {
    assignment: Assignment,
    text: String,
    finding: Finding,
    /// The first step that does not show its P. It is set only in a strict check of a walk that
    /// otherwise agrees.
    lacks_p_at: Option<Stop>,
}

/// How far a student's work goes.
#[derive(Debug, Clone, Copy)]
struct Coverage {
    steps_shown: usize,
    steps: usize,
}

impl Assignment {
    /// Judges the text in `input`, or returns the reason why it could not be opened or read as
    /// steps.
    pub fn check(&self, input: std::io::Result<impl Read>) -> Result<Checked, NoVerdict> {
        let exercise = self.exercise;
        let judge = || {
            let mut bytes = Vec::new();
            input?.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
            if bytes.len() as u64 > MAX_BYTES {
                return Err(Unreadable::TooLong);
            }
            let text = rows::decode(&bytes)?;
            drop(bytes);
            let finding = interpretation::interpret(&text, exercise, self.columns.as_ref())?;
            let lacks_p_at = self.step_lacking_p(&finding);
            Ok(Checked { assignment: self.clone(), text, finding, lacks_p_at })
        };
        judge().map_err(|reason| NoVerdict { reason: Box::new(reason), exercise })
    }

    /// Returns the first step that does not show its P, if the check is strict and the walk
    /// otherwise agrees.
    fn step_lacking_p(&self, Finding { verdict, reading, .. }: &Finding) -> Option<Stop> {
        let needs_every_p = self.is_strict && verdict.agrees();
        needs_every_p.then(|| verdict.first_step_without_p(reading, self.exercise))?
    }
}

impl Checked {
    const fn exercise(&self) -> Exercise {
        self.assignment.exercise
    }

    /// Returns how many of the walk's steps the file shows, right or wrong, and how many there are.
    ///
    /// A step is shown by its P or by the pixel that it chooses. The tip's steps are not counted,
    /// since the textbook does not have them.
    fn coverage(&self) -> Coverage {
        let (entries, rules) = (&self.finding.reading.entries, self.finding.verdict.rule_set.rules);
        let steps = alongside::tested_steps(rules, self.exercise(), entries);
        let step_of = |entry: &Entry| match entry.claim {
            Claim::P(_) => Some(entry.stop),
            Claim::Pixel(_) => entry.stop.checked_sub(1),
            _ => None,
        };
        let mut shown: Vec<_> =
            entries.iter().filter_map(step_of).filter(|&it| it < steps).collect();
        shown.dedup();
        Coverage { steps_shown: shown.len(), steps }
    }

    /// Returns the file's layout, if giving that as `--columns` leads to the same verdict. It may
    /// not, since `--columns` applies to every line with the right count of numbers.
    fn columns_to_copy(&self) -> Option<&Columns> {
        let columns = self.finding.reading.columns.as_ref()?;
        let has_same_verdict = |again: Finding| {
            again.verdict.outcome.is_same_as(&self.finding.verdict.outcome)
                && self.assignment.step_lacking_p(&again).is_some() == self.lacks_p_at.is_some()
        };
        let is_safe = self.assignment.columns.is_some()
            || interpretation::interpret(&self.text, self.exercise(), Some(columns))
                .is_ok_and(has_same_verdict);
        is_safe.then_some(columns)
    }

    /// Returns whether the work is right and complete, which gives exit status 0.
    pub const fn agrees(&self) -> bool {
        self.finding.verdict.agrees() && self.lacks_p_at.is_none()
    }
}

#[cfg(test)]
mod tests;
