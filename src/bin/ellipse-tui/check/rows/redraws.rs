//! A limit on the output of a program that redraws its window, and so prints its walk for ever.
//!
//! Every row costs several hundred bytes by the time it is judged. Rows that all differ are long, so
//! the limit on a file's size keeps their number down. Repeated rows such as `1 6` can be very short,
//! and need a limit of their own.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::{FileCell, TextError};

/// How many numbers of repeated lines are read, which is thousands of copies of an ordinary walk.
const MAX_REPEATED_NUMBERS: usize = 400_000;

/// The lines of a file so far. A line is a *repeat* if the same numbers have come before, after the
/// same line.
#[derive(Debug, Default)]
pub struct Redraws {
    /// The hash of the latest line's numbers.
    latest: u64,
    /// The hash of each two consecutive lines.
    seen: HashSet<u64>,
    repeated_numbers: usize,
}

impl Redraws {
    /// Takes the `cells` of the next line, and returns whether that line is to be kept.
    ///
    /// Past the limit, repeats are left out, since they say nothing new. Any other line is then an
    /// error, because it could not be judged without the lines before it.
    pub fn keeps(&mut self, cells: &[FileCell]) -> Result<bool, TextError> {
        let mut hasher = DefaultHasher::new();
        for cell in cells {
            cell.number.map(|number| number.hundredths).hash(&mut hasher);
        }
        let previous = std::mem::replace(&mut self.latest, hasher.finish());
        previous.hash(&mut hasher);
        let is_new = self.seen.insert(hasher.finish());

        match (self.repeated_numbers > MAX_REPEATED_NUMBERS, is_new) {
            (true, true) => Err(TextError::ChangesAfterRedraws { line: cells[0].line() }),
            (true, false) => Ok(false),
            (false, _) => {
                self.repeated_numbers += if is_new { 0 } else { cells.len() };
                Ok(true)
            }
        }
    }
}
