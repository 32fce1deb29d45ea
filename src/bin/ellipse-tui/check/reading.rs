//! From rows of numbers to what they claim about the walk.
//!
//! 1. [`series`] finds the pairs of columns that look like a walk's pixels.
//! 2. [`survey`] makes a [`table`] of each, in which [`stops`] numbers the rows.
//! 3. [`choice`] chooses one [`layout`] for each table, by comparing whole columns with the
//!    quantities in [`role`].
//! 4. The table is read through its layout, which turns every cell into an [`Entry`] or passes its
//!    whole column over. With `--columns`, [`given`] supplies the layout, and this step is the same.
//!
//! A file with nothing but pixels, in any order, is read by [`list`].

mod candidates;
mod choice;
mod cost;
mod diagnosis;
mod extra;
mod fit;
pub mod given;
mod layout;
mod list;
mod moves;
mod names;
mod placement;
mod quantity;
mod series;
mod stops;
mod survey;
mod table;

use ellipse_tui::Point;

pub use self::diagnosis::{has_circle_p, is_upward, likely_centers};
pub use self::names::Columns;
pub use self::survey::{Shift, Survey};
use super::rows::Number;

/// Something that the file says about one stop of the walk.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    pub stop: usize,
    pub line: usize,
    pub claim: Claim,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    /// This many rows are left out before the entry's line, from the entry's stop on.
    MissingRows(usize),
    /// Relative to the center, and mirrored into the first quadrant.
    Pixel(Point),
    /// A list has this pixel's other mirror images, but not this one.
    MissingImage(Point),
    XTerm(Number),
    YTerm(Number),
    /// The decision value that is tested at the stop.
    P(Number),
    BlankP,
}

impl Claim {
    /// The order in which a stop's values are worked out.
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

    pub const fn is_p(self) -> bool {
        matches!(self, Self::P(_) | Self::BlankP)
    }

    pub const fn pixel(self) -> Option<Point> {
        if let Self::Pixel(pixel) = self { Some(pixel) } else { None }
    }

    /// The value of P, unless it is blank.
    pub const fn p(self) -> Option<Number> {
        if let Self::P(p) = self { Some(p) } else { None }
    }

    /// The value of P or of a term.
    pub const fn number(self) -> Option<Number> {
        match self {
            Self::XTerm(number) | Self::YTerm(number) | Self::P(number) => Some(number),
            _ => None,
        }
    }
}

/// All that a file claims. If it gives the walk several times, every copy is in here.
#[derive(Debug, Default, Clone)]
pub struct Reading {
    /// In the order of the walk.
    pub entries: Vec<Entry>,
    /// The layout, if the file is plain and is more than a list.
    pub columns: Option<Columns>,
    /// Whether any P or term was found on another line than its step's pixel.
    pub is_multiline: bool,
    /// Whether the pixels had the center added.
    pub is_centered: bool,
    /// Whether the file has 4·P for P.
    pub is_scaled: bool,
    /// How many lines `--columns` does not fit.
    pub passed_over: usize,
    pub doubt: Option<Doubt>,
}

/// Something in the file that the reading cannot account for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Doubt {
    pub about: Doubtful,
    pub line: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Doubtful {
    /// This number is nothing that a right walk has. Its column was left out.
    Unexplained(Number),
    /// This number's column was taken for P, only because its signs fit the moves.
    GuessedP(Number),
    /// The line is laid out as a step, but does not belong to the walk. It was left out.
    StrayRow,
}

impl Reading {
    pub fn has_p(&self) -> bool {
        self.entries.iter().any(|entry| entry.claim.p().is_some())
    }

    /// How many of the file's numbers are in its entries.
    pub fn number_count(&self) -> usize {
        let count = |entry: &Entry| match entry.claim {
            Claim::Pixel(_) => 2,
            claim => usize::from(claim.number().is_some()),
        };
        self.entries.iter().map(count).sum()
    }

    /// Keeps the first doubt that is raised.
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
