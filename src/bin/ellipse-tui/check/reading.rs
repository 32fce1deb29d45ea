//! This works out what rows of numbers claim about the walk.
//!
//! 1. [`pixels`] finds the columns that can be pixels, and [`runs`] parts the file where a walk
//!    starts over.
//! 2. [`path`] follows the student's own pixels, which gives every row its stop.
//! 3. [`table`] has an [`account`] kept of each other column: [`role`] says what a right walk has
//!    at a stop, and [`evidence`] which of those the column is. A column that is none of them is a
//!    [`Doubt`].
//! 4. Pixels with nothing beside them are a [`list`], in any order.
//!
//! With `--columns`, [`given`] takes the place of all this.

mod account;
mod asides;
mod cells;
mod evidence;
pub mod given;
mod lead;
mod leftovers;
mod list;
mod other_pixels;
mod path;
mod pixels;
mod placement;
mod role;
mod runs;
mod table;

use std::ops::Range;

use ellipse_tui::Point;

use self::path::Start;
use self::pixels::PixelColumn;
pub use self::pixels::likely_centers;
use super::rows::{FileRows, Number};
use super::{ColumnNames, Question, Unreadable};

/// Something that the file says of one stop of the walk.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Entry {
    /// The number of steps from (0, ry).
    pub stop: usize,
    pub line: usize,
    pub claim: Claim,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Claim {
    /// Relative to the center, and mirrored into the first quadrant.
    Pixel(Point),
    /// The list has this pixel's other mirror images, but not this one.
    Lacks(Point),
    XTerm(Number),
    YTerm(Number),
    /// The value that is tested there.
    P(Number),
    BlankP,
}

impl Claim {
    /// The order in which a stop's values are worked out.
    pub const fn rank(self) -> u8 {
        match self {
            Self::Pixel(_) | Self::Lacks(_) => 0,
            Self::XTerm(_) => 1,
            Self::YTerm(_) => 2,
            Self::P(_) | Self::BlankP => 3,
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

    pub const fn number(self) -> Option<Number> {
        match self {
            Self::XTerm(number) | Self::YTerm(number) | Self::P(number) => Some(number),
            Self::Pixel(_) | Self::Lacks(_) | Self::BlankP => None,
        }
    }
}

/// One walk, as the file has it.
#[derive(Debug, Default, Clone)]
pub struct Reading {
    /// In the order of the walk.
    pub entries: Vec<Entry>,
    /// Whether the pixels had the center added.
    pub is_centered: bool,
    /// Whether the file has 4·P for P.
    pub is_scaled: bool,
    /// The line on which a second table begins, which may match P to its pixels in another way.
    pub second_table: Option<usize>,
    /// How many lines `--columns` does not fit.
    pub passed_over: usize,
    /// Whether some of the file's pixels climb from (rx, 0).
    pub is_upward: bool,
    pub doubt: Option<Doubt>,
}

/// Something in the file that the reading cannot account for.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Doubt {
    pub about: Doubtful,
    pub line: usize,
    /// The `--columns` that would settle it, if one would.
    pub columns: Option<ColumnNames>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Doubtful {
    /// This number, and any in its column, is nothing that a right walk has. It was left out.
    Unexplained(Number),
    /// This number's column was taken for P, but only for its signs.
    GuessedP(Number),
    /// The line is laid out as a step, but does not belong to the walk. It was left out.
    StrayRow,
    /// Another walk begins there, and is not the same one.
    OtherWalk,
}

impl Doubt {
    pub const fn new(about: Doubtful, line: usize) -> Self {
        Self { about, line, columns: None }
    }
}

impl Reading {
    pub fn has_p(&self) -> bool {
        self.entries.iter().any(|entry| entry.claim.p().is_some())
    }

    /// How many of its entries are a P or a term.
    fn value_count(&self) -> usize {
        self.entries.iter().filter(|entry| entry.claim.number().is_some()).count()
    }

    /// How many of the file's numbers are in its entries.
    pub fn number_count(&self) -> usize {
        let count = |entry: &Entry| match entry.claim {
            Claim::Pixel(_) => 2,
            claim => usize::from(claim.number().is_some()),
        };
        self.entries.iter().map(count).sum()
    }

    /// The same, but every P on these `lines` is for the stop that is `by` further.
    pub fn with_p_shifted(&self, lines: Range<usize>, by: isize) -> Option<Self> {
        let mut shifted = self.clone();
        for entry in &mut shifted.entries {
            if entry.claim.is_p() && lines.contains(&entry.line) {
                entry.stop = entry.stop.checked_add_signed(by)?;
            }
        }
        Some(shifted.sorted())
    }

    fn sorted(mut self) -> Self {
        self.entries.sort_unstable_by_key(|entry| (entry.stop, entry.claim.rank(), entry.line));
        self
    }
}

/// Each walk in the file. There is at least one.
pub fn read(rows: &FileRows, question: Question) -> Result<Vec<Reading>, Unreadable> {
    let columns = pixels::columns(rows, 0..rows.len(), question);
    let is_upward = runs::is_upward(rows, &columns, question);
    let (mut readings, doubt) = tables(rows, &columns, question)?;
    if let Some(first) = readings.first_mut() {
        first.doubt = first.doubt.take().or(doubt);
        for reading in &mut readings {
            reading.is_upward = is_upward;
        }
        return Ok(readings);
    }

    let list = list::read(rows, 0..rows.len(), &columns, question);
    let mut list = list.ok_or(Unreadable::NoWalk { ry: question.ry })?;
    list.doubt = doubt.filter(is_about_a_column).or(list.doubt);
    if is_upward && list.doubt.is_some() { Err(Unreadable::Upward) } else { Ok(vec![list]) }
}

/// The table of each run with any further walks around it, and the first doubt about a run that has
/// none.
fn tables(
    rows: &FileRows,
    columns: &[PixelColumn],
    question: Question,
) -> Result<(Vec<Reading>, Option<Doubt>), Unreadable> {
    let mut readings = Vec::new();
    let mut doubt = None;
    let runs = runs::split(rows, columns.first(), question);
    let is_one_of_several = runs.len() > 1;
    for run in runs {
        let own_columns = is_one_of_several.then(|| pixels::columns(rows, run.clone(), question));
        let columns = own_columns.as_deref().unwrap_or(columns);
        match table::best(rows, run.clone(), columns, question, Start::AtTop)? {
            Some(table) if table.is_more_than_pixels => {
                readings.push(table.reading);
                readings.extend(further_walk(rows, run.start..table.rows.start, question)?);
                readings.extend(further_walk(rows, table.rows.end..run.end, question)?);
            }
            // A few pixels in a title and a list may pass for a path.
            Some(table) if !is_most_of_walk(table.stops, question) => {}
            Some(table) => doubt = doubt.or(table.reading.doubt.filter(is_about_a_column)),
            None if is_one_of_several => {
                doubt.get_or_insert(Doubt::new(Doubtful::OtherWalk, rows.get(run.start).line()));
            }
            None => {}
        }
    }
    Ok((readings, doubt))
}

fn is_most_of_walk(pixels: usize, question: Question) -> bool {
    2 * pixels > question.ellipse.steps().len() + 2
}

/// The order of a list's lines does not matter, so only a column can put it in doubt.
const fn is_about_a_column(doubt: &Doubt) -> bool {
    matches!(doubt.about, Doubtful::Unexplained(_) | Doubtful::GuessedP(_))
}

/// A walk in the rows before or after a table: its working in full, or a list that sums it up.
fn further_walk(
    rows: &FileRows,
    range: Range<usize>,
    question: Question,
) -> Result<Option<Reading>, Unreadable> {
    let columns = pixels::columns(rows, range.clone(), question);
    if let Some(table) = table::best(rows, range.clone(), &columns, question, Start::Anywhere)?
        && table.reading.value_count() >= evidence::FEWEST_CELLS
    {
        return Ok(Some(table.reading));
    }
    // Any remark may name a few pixels.
    let is_a_walk = |list: &Reading| is_most_of_walk(list.entries.len(), question);
    let list = list::read(rows, range, &columns, question).filter(is_a_walk);
    Ok(list.map(|list| Reading { doubt: None, ..list }))
}

#[cfg(test)]
mod tests;
