//! The reader, which works out what a file's rows of numbers claim about the walk.
//!
//! It produces a [`Reading`]: a list of claims such as "line 3 says that P at stop 2 is -40". Whether
//! those claims are right is left to the verdict.
//!
//! The examples in these modules use rx 8, ry 6, unless they say otherwise. Its walk is:
//!
//! ```text
//! stop      0     1     2     3     4     5     6     7     8     9    10
//! pixel   0,6   1,6   2,6   3,6   4,5   5,5   6,4   7,3   8,2   8,1   8,0
//! P      -332  -224   -44   208  -108   288   244   -23   361   297
//! ```
//!
//! # Two routes
//!
//! [`given`] is told the layout, by the [`names`] in `--columns` or in a header. [`guess`] has to
//! infer it. All the heuristics for that are private to `guess`, and both routes share the rest:
//!
//! 1. A [`series`] reads two columns as pixels, and its [`placement`] removes any center and
//!    mirroring.
//! 2. [`stops`] decides which stop each row describes. The numbered rows are the file's [`path`].
//! 3. A [`layout`] gives each column of a [`table`] a [`role`], and reads every cell by that role.
//!
//! A [`survey`] holds the results. A gap in the rows can often be numbered in two ways, and the
//! survey keeps the one with the lower [`cost`], in which the student made fewer mistakes. If no
//! reading explains the file, [`diagnosis`] looks for another algorithm or another center.
//!
//! # Glossary
//!
//! - A step tests P at its **current** pixel, and moves to its **chosen** pixel.
//! - A row's **main pixel** is the one that decides its stop. The row may have **further** pixels.
//! - A **start row** only shows where a region starts, so no step leads to its pixel.
//! - An **offset** counts the stops from a cell's row to the stop that the cell describes.
//! - A **separator** is a heading or a blank line that sets two rows further apart than usual.

mod cost;
mod diagnosis;
mod fit;
mod further_pixel;
mod given;
mod guess;
mod layout;
mod moves;
mod names;
mod path;
mod placement;
mod quantity;
mod role;
mod series;
mod stops;
mod survey;
mod table;

use std::collections::BTreeSet;

use ellipse_tui::Point;

pub use self::diagnosis::{has_circle_p, is_upward, likely_centers};
pub use self::names::Columns;
use super::Unreadable;
use super::rows::FileRows;
use crate::marking::Exercise;
use crate::marking::written::Number;

/// The fewest cells that count as evidence of a pattern. One or two may fit by chance: `0 1` could
/// be a step number, an x or a truth value.
const FEWEST_CELLS: usize = 3;
/// How many of a column's first rows are enough to tell whether it looks like a walk.
const ROWS_SAMPLED: usize = 200;

/// Reads `file` through `columns`, or else through the layouts that fit it best.
///
/// A student may have exchanged rx and ry. The file is then read with the student's radii, so that
/// its columns are recognized, and the verdict names the slip.
pub fn read(
    file: &FileRows,
    columns: Option<&Columns>,
    exercise: Exercise,
) -> Result<Reading, Unreadable> {
    let read_for = |exercise| {
        let reading = match columns {
            Some(columns) => given::read(file, columns, exercise),
            None => guess::read(file, exercise),
        };
        reading.map(Reading::sorted)
    };
    let reading = read_for(exercise);
    if reading
        .as_ref()
        .is_ok_and(|reading| reading.starts_right(exercise) && reading.doubt.is_none())
    {
        return reading;
    }
    let swapped = exercise.swapped();
    let to_beat = reading.as_ref().map_or(0, |reading| reading.count_on_curve(exercise));
    let is_better = |other: &Reading| {
        let count = other.count_on_curve(swapped);
        other.starts_right(swapped) && count >= FEWEST_CELLS && count > to_beat
    };
    read_for(swapped).ok().filter(is_better).map_or(reading, Ok)
}

/// One thing that a line of the file says about one stop of the walk.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    pub stop: usize,
    pub line: usize,
    pub claim: Claim,
}

/// What an entry says about its stop.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    /// The number of rows that are left out just above the entry's line. The first of them is for
    /// the entry's stop.
    MissingRows(usize),
    /// The pixel, relative to the center and mirrored into the first quadrant.
    Pixel(Point),
    /// A mirror image that is absent at this stop, although the file has that quadrant's image at
    /// most other stops.
    MissingImage(Point),
    /// The term 2·ry²·x.
    XTerm(Number),
    /// The term 2·rx²·y.
    YTerm(Number),
    /// The decision value that is tested at the stop.
    P(Number),
    /// An empty cell where P belongs.
    BlankP,
}

impl Claim {
    /// Returns the claim's place in the order in which a stop's values are worked out. Sorting by
    /// it puts a mistake before the values that follow from it.
    pub const fn rank(self) -> u8 {
        match self {
            Self::MissingRows(_) => 0,
            Self::Pixel(_) => 1,
            Self::MissingImage(_) => 2,
            Self::XTerm(_) => 3,
            Self::YTerm(_) => 4,
            Self::P(_) | Self::BlankP => 5,
        }
    }

    /// Whether the claim is a P, blank or not.
    pub const fn is_p(self) -> bool {
        matches!(self, Self::P(_) | Self::BlankP)
    }

    pub const fn pixel(self) -> Option<Point> {
        if let Self::Pixel(pixel) = self { Some(pixel) } else { None }
    }

    /// Returns the value of a P that is not blank.
    pub const fn p(self) -> Option<Number> {
        if let Self::P(p) = self { Some(p) } else { None }
    }

    /// Returns the value of a P or of a term.
    pub const fn number(self) -> Option<Number> {
        match self {
            Self::XTerm(number) | Self::YTerm(number) | Self::P(number) => Some(number),
            _ => None,
        }
    }
}

/// Everything that a file claims. If the file has the walk several times, every copy is included.
#[derive(Debug, Default, Clone)]
pub struct Reading {
    /// The entries in the order of the walk.
    pub entries: Vec<Entry>,
    /// The layout as a `--columns`. It is `None` for a list, and for a table that `--columns`
    /// cannot express.
    pub columns: Option<Columns>,
    /// Whether the file has a P or a term on a different line from its step's pixel.
    pub is_multiline: bool,
    /// Whether the pixels had the center added.
    pub is_centered: bool,
    /// Whether the file has 4·P in place of P, as a program that avoids fractions does. The entries
    /// always hold P itself.
    pub is_scaled: bool,
    /// How many lines with numbers were not read as steps under `--columns`.
    pub skipped_lines: usize,
    /// The first doubt that was raised.
    pub doubt: Option<Doubt>,
}

/// Something in the file that the reading cannot account for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Doubt {
    pub about: Doubtful,
    pub line: usize,
}

/// The subject of a doubt.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Doubtful {
    /// A number that matches nothing in a right walk. It was left out, usually with its column.
    Unexplained(Number),
    /// The first number of a column that was taken for P only because its signs fit the moves.
    GuessedP(Number),
    /// A line that is laid out as a step but does not belong to the walk. It was left out.
    StrayRow,
}

impl Reading {
    /// Whether any entry has a value for P.
    pub fn has_p(&self) -> bool {
        self.entries.iter().any(|entry| entry.claim.p().is_some())
    }

    /// Counts the file's numbers that are in entries. A pixel counts as two.
    pub fn number_count(&self) -> usize {
        let count = |entry: &Entry| match entry.claim {
            Claim::Pixel(_) => 2,
            claim => usize::from(claim.number().is_some()),
        };
        self.entries.iter().map(count).sum()
    }

    pub fn distinct_pixels(&self) -> BTreeSet<Point> {
        self.entries.iter().filter_map(|entry| entry.claim.pixel()).collect()
    }

    /// Whether the first pixel is for stop 0 or 1, and is the right one.
    fn starts_right(&self, exercise: Exercise) -> bool {
        let first = self.entries.iter().find(|entry| entry.claim.pixel().is_some());
        first.is_some_and(|first| {
            first.stop <= 1 && first.claim.pixel() == exercise.pixel_at(first.stop)
        })
    }

    /// Counts the different pixels that the curve passes through.
    fn count_on_curve(&self, exercise: Exercise) -> usize {
        self.distinct_pixels().into_iter().filter(|&pixel| exercise.is_near(pixel, 0.5)).count()
    }

    /// Records a doubt, unless there already is one.
    fn add_doubt(&mut self, about: Doubtful, line: usize) {
        self.doubt.get_or_insert(Doubt { about, line });
    }

    fn sorted(mut self) -> Self {
        self.entries.sort_by_key(|entry| (entry.stop, entry.claim.rank(), entry.line));
        self
    }
}

#[cfg(test)]
mod tests;
