//! This turns bytes into rows of numbers. Nothing here knows the walk.
//!
//! A line is first spelled in one plain notation, then cut into tokens, and its numbers become
//! cells. Cells that stand in the same place on lines of the same kind are one column.

mod commas;
mod encoding;
mod formats;
mod kinds;
mod labels;
mod notation;
mod number;
mod places;
mod spelling;
mod tokens;
mod transposed;

use std::collections::HashMap;
use std::ops::Range;

use self::commas::Commas;
pub use self::encoding::decode;
pub use self::kinds::by_kind_of_line;
use self::labels::Header;
pub use self::number::Number;
use self::places::Place;
pub use self::spelling::Spelling;
pub use self::tokens::MAX_TOKENS;
use super::Unreadable;

/// It bounds the memory for a file that is nothing but digits.
pub const MAX_NUMBERS: usize = 4_000_000;

/// The numbers in one typed line, such as an answer in the step view. Commas separate them.
pub fn numbers_in(line: &str) -> Vec<Number> {
    let cells = FileRows::split(line, Commas::Separators).map(|rows| rows.cells);
    cells.unwrap_or_default().iter().filter_map(|cell| cell.number).collect()
}

/// The one number in a typed line. It may have a decimal comma, or marks between its thousands.
pub fn number_in(line: &str) -> Option<Number> {
    let only = |text: &str| <[Number; 1]>::try_from(numbers_in(text)).ok().map(|[number]| number);
    let unformatted = || formats::number(notation::plain(line).trim(), true);
    only(line).or_else(|| only(&unformatted()?.replace(',', ".")))
}

/// The lines of a file that have numbers, or dots in their place.
#[derive(Debug, Default)]
pub struct FileRows {
    cells: Vec<FileCell>,
    /// Where each row ends in `cells`.
    ends: Vec<usize>,
}

/// Gives each place a column, in the order in which they appear.
#[derive(Debug, Default)]
struct Numbering(HashMap<Place, Column>);

impl Numbering {
    fn column_of(&mut self, place: Place) -> Column {
        if let Some(&column) = self.0.get(&place) {
            return column;
        }
        // Only prose can have more places than there are columns, and it may as well share the
        // last.
        let column = Column::try_from(self.0.len()).unwrap_or(Column::MAX);
        if column < Column::MAX {
            self.0.insert(place, column);
        }
        column
    }
}

#[derive(Debug, Clone, Copy)]
pub struct FileRow<'a> {
    pub index: usize,
    /// There is at least one.
    pub cells: &'a [FileCell],
}

/// The number of a column, in the order in which they first appear.
pub type Column = u16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileCell {
    /// None for a cell that is empty, a dash or dots.
    pub number: Option<Number>,
    line: u32,
    pub column: Column,
    pub context: Context,
    pub after: After,
    /// Whether it shares a pair of brackets with the next cell, and no other.
    pub opens_pair: bool,
    /// Whether its label, or its table's header, calls it P.
    pub is_called_p: bool,
}

/// What the text around a cell makes of it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Context {
    /// It stands alone, or after a label.
    Value,
    /// It is in a sentence.
    Prose,
    /// It is in a sum whose result is not on this line.
    Sum,
    /// A program or a spreadsheet has printed that its sum went wrong.
    Failure,
}

/// What comes between a cell and the one before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum After {
    Neighbor,
    Bracket,
    Word,
}

impl FileCell {
    /// From 1.
    pub const fn line(&self) -> usize {
        self.line as usize
    }
}

impl FileRow<'_> {
    pub const fn line(self) -> usize {
        self.cells[0].line()
    }

    /// The whole numbers in the cell at `index` and the next, if they can be a pixel.
    pub fn pair(self, index: usize) -> Option<(i64, i64)> {
        let [x, y] = self.cells.get(index..)?.first_chunk()?;
        let pair = (x.number?.whole()?, y.number?.whole()?);

        let x_closes_a_pair = index > 0 && self.cells[index - 1].opens_pair;
        let splits_a_pair = x_closes_a_pair || y.opens_pair;
        // In `3. Mirror it 4 times`, the two have nothing to do with each other.
        let is_parted =
            x.after != After::Word && x.context == Context::Value && y.context == Context::Prose;
        let is_in_sum = x.context == Context::Sum || y.context == Context::Sum;
        (!splits_a_pair && !is_parted && !is_in_sum).then_some(pair)
    }

    /// Whether the cell at `index` is one of two whole numbers in brackets.
    pub fn is_in_pair(self, index: usize) -> bool {
        (index.saturating_sub(1)..=index)
            .any(|first| self.cells[first].opens_pair && self.pair(first).is_some())
    }

    pub fn has_blank(self) -> bool {
        self.cells.iter().any(|cell| cell.number.is_none())
    }
}

impl FileRows {
    fn split(text: &str, commas: Commas) -> Result<Self, Unreadable> {
        let mut rows = Self::default();
        let mut numbering = Numbering::default();
        let mut header = Header::default();
        let mut follows_lone_x = false;
        for (line, source) in (1..).zip(text.lines()) {
            let plain = notation::plain(source);
            let plain = commas.resolved(&plain);
            let tokens = tokens::of(&plain).ok_or(Unreadable::LongLine { line })?;
            let start = rows.cells.len();
            places::for_each_cell(&tokens, line, &header, |cell, place| {
                rows.cells.push(FileCell { column: numbering.column_of(place), ..cell });
            });
            if rows.cells.len() > MAX_NUMBERS {
                return Err(Unreadable::TooManyNumbers);
            }
            let cells = &rows.cells[start..];
            let is_value = |cell: &FileCell| cell.number.is_some() && cell.context != Context::Sum;
            if !cells.iter().any(is_value) {
                header.replace_by(&tokens);
            }
            if cells.is_empty() {
                continue;
            }
            // A program may print x on one line, and y on the next.
            let is_lone = |name| cells.len() == 1 && labels::names_coordinate(&tokens, name);
            if follows_lone_x && is_lone('y') {
                rows.ends.pop();
            }
            follows_lone_x = is_lone('x');
            rows.ends.push(rows.cells.len());
        }
        if rows.number_count() == 0 { Err(Unreadable::Empty) } else { Ok(rows) }
    }

    pub const fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> FileRow<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        FileRow { index, cells: &self.cells[start..self.ends[index]] }
    }

    pub fn range(&self, range: Range<usize>) -> impl Iterator<Item = FileRow<'_>> + Clone {
        range.map(|index| self.get(index))
    }

    pub fn all(&self) -> impl Iterator<Item = FileRow<'_>> + Clone {
        self.range(0..self.len())
    }

    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| cell.number.is_some()).count()
    }
}

#[cfg(test)]
mod tests;
