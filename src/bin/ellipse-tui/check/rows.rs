//! This turns bytes into rows of numbers. Nothing here knows the walk.
//!
//! A line is first spelled in one plain notation, then cut into tokens, and its numbers become
//! cells. Cells that stand in the same place on lines of the same kind are one column.

mod commas;
mod encoding;
mod formats;
mod labels;
mod notation;
mod number;
mod places;
mod spelling;
mod tokens;
pub mod transposed;

use std::collections::HashMap;

use self::commas::Commas;
pub use self::encoding::decode;
use self::labels::Header;
pub use self::labels::Label;
pub use self::number::Number;
use self::places::Place;
pub use self::spelling::Spelling;
pub use self::tokens::MAX_TOKENS;

/// It bounds the memory for a file that is nothing but digits.
pub const MAX_NUMBERS: usize = 4_000_000;

/// A line that comes more often than this in a row is from a loop that does not advance.
const MAX_REPEATS: usize = 1000;

/// The most columns that a table can have. A line with more cells is treated as a list.
const WIDEST_TABLE: usize = 32;

/// The reason why a file's bytes could not be turned into rows of numbers.
#[derive(Debug)]
pub enum TextError {
    /// The file is not plain text. The string says what it is, such as "a PDF".
    NotText(&'static str),
    NoNumbers,
    /// The file has more than [`MAX_NUMBERS`] cells.
    TooManyNumbers,
    /// The line has more than [`MAX_TOKENS`] tokens.
    LongLine {
        line: u32,
    },
    /// The line is repeated [`MAX_REPEATS`] times or more.
    RepeatedLine {
        line: usize,
    },
}

/// The numbers in one typed line, such as an answer in the step view. Commas separate them.
pub fn numbers_in(line: &str) -> Vec<Number> {
    let cells = FileRows::split(line, Commas::Separators).map(|rows| rows.cells);
    cells.unwrap_or_default().iter().filter_map(|cell| cell.number).collect()
}

/// The one number in a typed line. It may have a decimal comma, or marks between its thousands.
pub fn number_in(line: &str) -> Option<Number> {
    let only = |text: &str| <[Number; 1]>::try_from(numbers_in(text)).ok().map(|[number]| number);
    let unformatted = || formats::plain_number(notation::plain(line).trim(), true);
    only(line).or_else(|| only(&unformatted()?.replace(',', ".")))
}

/// The lines of a file that have numbers, or dots in their place.
#[derive(Debug, Default)]
pub struct FileRows {
    cells: Vec<FileCell>,
    /// Where each row ends in `cells`.
    ends: Vec<usize>,
    /// For each column, the indices of the rows that have it.
    by_column: Vec<Vec<u32>>,
}

/// Gives each place a column, in the order in which they appear.
#[derive(Debug, Default)]
struct ColumnIds(HashMap<Place, ColumnId>);

impl ColumnIds {
    fn column_of(&mut self, place: Place) -> ColumnId {
        if let Some(&column) = self.0.get(&place) {
            return column;
        }
        // Only prose can have more places than there are columns, and it may as well share the
        // last.
        let column = ColumnId::try_from(self.0.len()).unwrap_or(ColumnId::MAX);
        if column < ColumnId::MAX {
            self.0.insert(place, column);
        }
        column
    }
}

#[derive(Debug, Clone, Copy)]
pub struct FileRow<'a> {
    pub index: usize,
    /// The index of its first cell among all the file's cells.
    pub start: usize,
    /// There is at least one.
    pub cells: &'a [FileCell],
}

/// The number of a column, in the order in which they first appear.
pub type ColumnId = u16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileCell {
    /// None for a cell that is empty, a dash or dots.
    pub number: Option<Number>,
    line: u32,
    pub column: ColumnId,
    pub context: Context,
    pub after: After,
    /// Whether it shares a pair of brackets with the next cell, and no other.
    pub opens_pair: bool,
    /// What the words before it, or its table's header, call it.
    pub label: Option<Label>,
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

    /// Every pair, with the index of its first cell.
    pub fn pairs(self) -> impl Iterator<Item = (usize, (i64, i64))> + Clone {
        (0..self.cells.len()).filter_map(move |index| Some((index, self.pair(index)?)))
    }

    /// Whether it has more cells than any table's row.
    pub const fn is_a_list(self) -> bool {
        self.cells.len() > WIDEST_TABLE
    }

    /// Whether the cell at `index` is one of two whole numbers in brackets.
    pub fn is_in_pair(self, index: usize) -> bool {
        (index.saturating_sub(1)..=index)
            .any(|first| self.cells[first].opens_pair && self.pair(first).is_some())
    }

    /// Whether the cell at `index` can be the x of the row's main pixel. If the row has pairs in
    /// brackets, that is one of them, or is called x.
    pub fn may_begin_pixel(self, index: usize) -> bool {
        let cell = self.cells[index];
        cell.opens_pair
            || cell.label == Some(Label::X)
            || !self.pairs().any(|(at, _)| self.cells[at].opens_pair)
    }

    pub fn has_blank(self) -> bool {
        self.cells.iter().any(|cell| cell.number.is_none())
    }
}

impl FileRows {
    fn split(text: &str, commas: Commas) -> Result<Self, TextError> {
        let mut rows = Self::default();
        let mut column_ids = ColumnIds::default();
        let mut header = Header::default();
        let mut follows_lone_x = false;
        let (mut last_source, mut repeats) = ("", 0);
        for (line, source) in (1..).zip(text.lines()) {
            let plain = notation::plain(source);
            let plain = commas.resolved(&plain);
            let tokens = tokens::of(&plain).ok_or(TextError::LongLine { line })?;
            let start = rows.cells.len();
            places::for_each_cell(&tokens, line, &header, |cell, place| {
                rows.cells.push(FileCell { column: column_ids.column_of(place), ..cell });
            });
            if rows.cells.len() > MAX_NUMBERS {
                return Err(TextError::TooManyNumbers);
            }
            let cells = &rows.cells[start..];
            let is_value = |cell: &FileCell| cell.number.is_some() && cell.context != Context::Sum;
            if !cells.iter().any(is_value) {
                header.replace_by(&tokens);
            }
            if cells.is_empty() {
                continue;
            }
            repeats =
                if std::mem::replace(&mut last_source, source) == source { repeats + 1 } else { 0 };
            if repeats == MAX_REPEATS {
                return Err(TextError::RepeatedLine { line: line as usize - MAX_REPEATS });
            }
            // A program may print x on one line, and y on the next.
            let is_lone = |name| cells.len() == 1 && labels::names_coordinate(&tokens, name);
            if follows_lone_x && is_lone('y') {
                rows.ends.pop();
            }
            follows_lone_x = is_lone('x');
            rows.ends.push(rows.cells.len());
        }
        if rows.number_count() == 0 { Err(TextError::NoNumbers) } else { Ok(rows.indexed()) }
    }

    /// Fills in [`Self::by_column`].
    fn indexed(self) -> Self {
        let count = self.cells.iter().map(|cell| usize::from(cell.column) + 1).max().unwrap_or(0);
        let mut by_column = vec![Vec::new(); count];
        for (index, row) in (0..).zip(self.all()).filter(|(_, row)| !row.is_a_list()) {
            for cell in row.cells {
                let rows = &mut by_column[usize::from(cell.column)];
                if rows.last() != Some(&index) {
                    rows.push(index);
                }
            }
        }
        Self { by_column, ..self }
    }

    pub fn column_ids(&self) -> impl Iterator<Item = ColumnId> {
        (ColumnId::MIN..=ColumnId::MAX).take(self.by_column.len())
    }

    /// The indices of the rows that have a cell in `column`.
    pub fn having(&self, column: ColumnId) -> impl Iterator<Item = usize> {
        self.by_column[usize::from(column)].iter().map(|&index| index as usize)
    }

    /// The index of the row that is on `line`, or else of the nearest one before it.
    pub fn index_of_line(&self, line: usize) -> usize {
        let cells_so_far = self.cells.partition_point(|cell| cell.line() <= line);
        self.ends.partition_point(|&end| end < cells_so_far).min(self.len() - 1)
    }

    pub const fn cell_count(&self) -> usize {
        self.cells.len()
    }

    pub const fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, index: usize) -> FileRow<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        FileRow { index, start, cells: &self.cells[start..self.ends[index]] }
    }

    pub fn all(&self) -> impl Iterator<Item = FileRow<'_>> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| cell.number.is_some()).count()
    }
}

#[cfg(test)]
mod tests;
