//! `check` holds a student's own working to the textbook's walk.
//!
//! [`rows`] turns bytes into rows of numbers, [`reading`] finds the steps in them, and [`verdict`]
//! replays the walk beside those. Where a file can be read in several ways, [`interpretation`]
//! chooses one. [`report`] words the result.

pub mod answer;
mod column_names;
mod interpretation;
mod question;
mod reading;
pub mod report;
mod rows;
mod unreadable;
mod verdict;

use std::io::Read;

pub use column_names::ColumnNames;
pub use question::Question;
pub use unreadable::Unreadable;

use self::interpretation::Finding;

const MAX_BYTES: u64 = 16 << 20;

/// A file that has been read and judged.
#[derive(Debug)]
pub struct Checked {
    question: Question,
    text: String,
    finding: Finding,
}

impl Checked {
    pub fn new(
        input: impl Read,
        question: Question,
        columns: Option<&ColumnNames>,
    ) -> Result<Self, Unreadable> {
        let mut bytes = Vec::new();
        input.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > MAX_BYTES {
            return Err(Unreadable::TooLong);
        }
        let text = rows::decode(&bytes)?;
        drop(bytes);
        let finding = interpretation::believed(&text, question, columns)?;
        Ok(Self { question, text, finding })
    }

    /// Whether it is right, to the end of the walk.
    pub const fn agrees(&self) -> bool {
        self.finding.verdict.agrees()
    }
}

#[cfg(test)]
mod tests;
