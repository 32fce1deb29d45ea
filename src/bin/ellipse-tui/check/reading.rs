//! The reader, which works out what a file's rows of numbers claim about the walk.
//!
//! Students write their steps in any layout, often without a header. The reader decides which rows
//! are steps and what each column holds, and produces a [`Reading`]: a list of claims such as "line
//! 3 says that P at stop 2 is -40". Whether those claims are right is left to the verdict.
//!
//! The difficulty is that the file may be wrong, and a mistake must not change how it is read. So
//! the reader judges whole columns wherever there are any, and prefers the interpretation in which
//! the student made the fewest mistakes.
//!
//! The examples in these modules use rx 8, ry 6, unless they say otherwise. Its walk is:
//!
//! ```text
//! stop      0     1     2     3     4     5     6     7     8     9    10
//! pixel   0,6   1,6   2,6   3,6   4,5   5,5   6,4   7,3   8,2   8,1   8,0
//! P      -332  -224   -44   208  -108   288   244   -23   361   297
//! ```
//!
//! # Stages
//!
//! [`inferred`] runs these stages:
//!
//! 1. [`search`] finds the rows that are steps, and the two columns that hold their pixel. A
//!    [`series`] reads those columns, and its [`placement`] removes any center and mirroring.
//! 2. [`stops`] decides which stop each row describes. The numbered rows are the file's [`path`].
//! 3. [`table`] sorts the other cells of each series into columns.
//! 4. [`choice`] gives each column a role, by its [`fit`] to each [`quantity`] and [`extra`]. Where
//!    there are alternatives, the one with the lowest [`cost`] is kept.
//! 5. [`layout`] reads every cell according to its column's role, which gives the entries.
//! 6. [`loose`] accounts for each P that is in no column.
//!
//! A [`survey`] holds the results of stages 2 to 4. A file of bare pixels, which may be in any
//! order, is also tried as a [`list`].
//!
//! With `--columns`, [`given`] replaces stages 1 and 4 by the user's [`names`], and skips stage 6.
//! If no reading explains the file, [`diagnosis`] looks for another algorithm or another center.
//!
//! # Example
//!
//! ```text
//! 0  -332  (1, 6)
//! 1  -224  (2, 6)
//! 2   -40  (3, 6)
//! 3   208  (4, 5)
//! ```
//!
//! Only the last two columns look like a walk, and they need no center or mirroring. They put the
//! rows at stops 1 to 4. The first column is exactly a step number, so it is ignored. The second
//! column never matches the P of its row's own stop, but matches that of the stop before on three
//! of the four rows. So it is the P that chose the row's pixel, with one mistake. The layout is
//! `_,p,next_x,next_y`, and the entries are:
//!
//! | stop | pixel          | P            |
//! |------|----------------|--------------|
//! | 0    |                | -332, line 1 |
//! | 1    | (1, 6), line 1 | -224, line 2 |
//! | 2    | (2, 6), line 2 | -40, line 3  |
//! | 3    | (3, 6), line 3 | 208, line 4  |
//! | 4    | (4, 5), line 4 |              |
//!
//! The verdict then finds that the P on line 3 should be -44.
//!
//! # Glossary
//!
//! The [parent module](super) defines stop, term, table, layout, entry, doubt and slip.
//!
//! - A step tests P at its **current** pixel, and moves to its **chosen** pixel.
//! - The **transition** is the stop at which region 2 begins: stop 7 above. Before it, the curve is
//!   **flat**.
//! - A row's **main pixel** is the one that decides its stop. The row may have **further** pixels.
//! - A **series** is the main pixels of one table. The **path** is those of all the file's tables,
//!   right or wrong, each with its stop.
//! - A **start row** only shows where a region starts, so no step leads to its pixel.
//! - An **offset** counts the stops from a cell's row to the stop that the cell describes.
//! - A **role** is what one column holds, and at which offset.
//! - A **quantity**, or **value**, is P or a term. An **extra** is something that is recognized but
//!   not compared, such as a step number. Its column is **passed over**.
//! - A **misfit** is a cell that differs from what its role predicts. It is **carried** if it only
//!   inherits the error of the cell above, and is otherwise a **mistake**.
//! - A **jump** is a change of pixel that is not one move east, southeast or south.
//! - A **separator** is a heading or a blank line that sets two rows further apart than usual.
//! - Lines are **similar** if their labels and punctuation put their numbers in the same columns.
//! - A column is **short** if it has only one or two numbers.
//! - A table's **model** is the layout of an earlier table with P, which it is expected to resemble.
//! - An **echo** is a program's repeat of its input, such as `Radii: 8 6`.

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
