//! The conversion of a file's bytes into rows of numbers. Nothing in this module knows the walk.
//!
//! [`encoding`] decodes the bytes. Each line then passes through these stages:
//!
//! 1. [`notation`] removes markup, and gives each symbol one spelling.
//! 2. [`commas`] rewrites commas that are inside numbers.
//! 3. [`tokens`] splits the line into numbers, words and punctuation.
//! 4. [`places`] turns the numbers into cells, and [`labels`] says what each cell is called.
//!
//! For example, `| 1 | $-332 + 72 + 36 = -224$ | **(2, 6)** |` becomes a row of the four cells 1,
//! −224, 2 and 6, of which the last two are a pair. Cells in the same place on lines of the same
//! kind form a column.
//!
//! Some files can be split in more than one way. [`spelling`] lists the alternatives, using
//! [`formats`] for the number formats of spreadsheets and [`first_words`] for rows that begin with
//! their move. [`transposed`] adds one more.

mod commas;
mod encoding;
mod first_words;
mod formats;
mod labels;
mod places;
mod redraws;
mod spelling;
pub mod transposed;

use std::collections::HashMap;

use self::commas::Commas;
pub use self::encoding::decode;
pub use self::labels::CellLabel;
use self::labels::Headings;
use self::places::Place;
use self::redraws::Redraws;
pub use self::spelling::Spelling;
use crate::marking::written::{Number, notation, tokens};

/// The most cells in a file. The limit bounds the memory used for a file of nothing but digits.
pub const MAX_NUMBERS: usize = 4_000_000;

/// The number of consecutive repeats of a line at which the file is refused, as the output of a
/// loop that does not advance.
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
    /// The line has more than [`tokens::MAX_TOKENS`] tokens.
    LongLine {
        line: u32,
    },
    /// The line is repeated [`MAX_REPEATS`] times or more.
    RepeatedLine {
        line: usize,
    },
    /// The line says something new, after more repeated lines than are read.
    ChangesAfterRedraws {
        line: usize,
    },
}

/// Returns whether one line has a value that is labeled as P, as `Region 2: p2 = -23` has.
pub fn has_labeled_p(line: &str) -> bool {
    let is_p = |cell: &FileCell| cell.label == Some(CellLabel::P);
    FileRows::split(line, Commas::Separators).is_ok_and(|rows| rows.cells.iter().any(is_p))
}

/// The rows of a file. Each line with a number, an ellipsis or a failed value such as `nan` is a
/// row.
#[derive(Debug, Default)]
pub struct FileRows {
    /// The cells of all rows, in order.
    cells: Vec<FileCell>,
    /// For each row, the index in `cells` just past its last cell.
    ends: Vec<usize>,
    /// For each column, the indices of the rows that have a cell in it. Rows that are lists (see
    /// [`FileRow::is_a_list`]) are left out.
    by_column: Vec<Vec<u32>>,
}

/// The column for each [`Place`] seen so far.
#[derive(Debug, Default)]
struct ColumnIds {
    all: HashMap<Place, ColumnId>,
    /// The latest answer. Nearly all the cells of a long list have the same place.
    latest: Option<(Place, ColumnId)>,
}

impl ColumnIds {
    /// Returns the column for `place`, and assigns the next free one if the place is new.
    fn column_of(&mut self, place: Place) -> ColumnId {
        let latest = self.latest.filter(|(latest, _)| *latest == place).map(|(_, column)| column);
        let column = latest.or_else(|| self.all.get(&place).copied()).unwrap_or_else(|| {
            // Only prose has enough places to run out of ids, so the excess can share the last.
            let column = ColumnId::try_from(self.all.len()).unwrap_or(ColumnId::MAX);
            if column < ColumnId::MAX {
                self.all.insert(place, column);
            }
            column
        });
        self.latest = Some((place, column));
        column
    }
}

/// A view of one row of [`FileRows`].
#[derive(Debug, Clone, Copy)]
pub struct FileRow<'a> {
    pub index: usize,
    /// The index of the row's first cell among all the cells of the file.
    pub start: usize,
    /// The row's cells, of which there is at least one.
    pub cells: &'a [FileCell],
}

/// The identifier of a column. Columns are numbered in the order in which they first appear.
pub type ColumnId = u16;

/// One number in a file, or a placeholder for one, with what the surrounding text says about it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct FileCell {
    /// The value, or `None` for an empty cell, a dash, an ellipsis or a failed value.
    pub number: Option<Number>,
    line: u32,
    pub column: ColumnId,
    pub context: Context,
    pub after: After,
    /// Whether this cell is the first of exactly two numbers in brackets, as the 2 is in `(2, 6)`.
    pub opens_pair: bool,
    /// The quantity that the preceding words or the table's header name for this cell.
    pub label: Option<CellLabel>,
}

/// The kind of text that a cell is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Context {
    /// The number stands alone or follows a label, as in `-332` or `p = -332`.
    Value,
    /// The number is in a sentence, as in `see page 104`.
    Prose,
    /// The number is an operand of a sum whose result is not on the line, as in `-332 + 72 + 36`.
    Sum,
    /// The cell holds an error in place of a number, such as `nan` or `#DIV/0!`.
    Failure,
}

/// What separates a cell from the previous cell, or from the start of the line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum After {
    /// Only spaces, punctuation or "and", as before the 6 in `2, 6`.
    Neighbor,
    /// An opening bracket but no word, as before the 2 in `-224 (2, 6)`.
    Bracket,
    /// A word, as before the 6 in `x=2 y=6`.
    Word,
}

impl FileCell {
    /// Returns the cell's line number, counted from 1.
    pub const fn line(&self) -> usize {
        self.line as usize
    }
}

impl FileRow<'_> {
    pub const fn line(self) -> usize {
        self.cells[0].line()
    }

    /// Returns the cell at `index` and the next one as coordinates, if they can be a pixel.
    ///
    /// Both must be whole numbers, and neither may be part of a sum or of another bracketed pair.
    /// In `-224 (2, 6)`, 2 and 6 can be a pixel, but −224 and 2 cannot.
    pub fn pair(self, index: usize) -> Option<(i64, i64)> {
        let [x, y] = self.cells.get(index..)?.first_chunk()?;
        let pair = (x.number?.whole()?, y.number?.whole()?);

        let x_closes_a_pair = index > 0 && self.cells[index - 1].opens_pair;
        let splits_a_pair = x_closes_a_pair || y.opens_pair;
        // A bare number and one in prose are unrelated, as 3 and 4 are in `3. Mirror it 4 times`.
        let is_parted =
            x.after != After::Word && x.context == Context::Value && y.context == Context::Prose;
        let is_in_sum = x.context == Context::Sum || y.context == Context::Sum;
        (!splits_a_pair && !is_parted && !is_in_sum).then_some(pair)
    }

    /// Returns every two adjacent cells that can be a pixel, with the index of the first.
    pub fn pairs(self) -> impl Iterator<Item = (usize, (i64, i64))> + Clone {
        (0..self.cells.len()).filter_map(move |index| Some((index, self.pair(index)?)))
    }

    /// Returns whether the row is too long for a table, as when a program prints all its pixels on
    /// one line.
    pub const fn is_a_list(self) -> bool {
        self.cells.len() > WIDEST_TABLE
    }

    /// Returns whether the cell at `index` is one of two whole numbers in brackets.
    pub fn is_in_pair(self, index: usize) -> bool {
        (index.saturating_sub(1)..=index)
            .any(|first| self.cells[first].opens_pair && self.pair(first).is_some())
    }

    /// Returns whether the cell at `index` can be the x of the row's main pixel.
    ///
    /// In a row with a bracketed pair, only the start of such a pair or a cell labeled x can be. So
    /// the pixel of `3 208 (4, 5)` is never (3, 208). A pair in a remark rules out nothing.
    pub fn may_begin_pixel(self, index: usize) -> bool {
        let cell = self.cells[index];
        cell.opens_pair
            || cell.label == Some(CellLabel::X)
            || !self.pairs().any(|(at, _)| self.cells[at].opens_pair && !self.is_in_remark(at))
    }

    /// Returns whether the cell at `index` is in words that follow the row's own numbers, as (0, 0)
    /// is in `0 -332 0 6 center (0, 0)`. Those numbers are at least two, and are not in a sentence.
    pub fn is_in_remark(self, index: usize) -> bool {
        let is_prose = |cell: &FileCell| cell.context == Context::Prose;
        is_prose(&self.cells[index]) && self.cells.iter().position(is_prose) >= Some(2)
    }

    /// Returns the column of the row's first cell, which similar lines share.
    pub const fn first_column(self) -> ColumnId {
        self.cells[0].column
    }

    /// Returns whether all the row's numbers are in a sentence.
    pub fn is_prose(self) -> bool {
        self.cells.iter().all(|cell| cell.context == Context::Prose)
    }

    pub fn has_blank(self) -> bool {
        self.cells.iter().any(|cell| cell.number.is_none())
    }
}

impl FileRows {
    /// Splits `text` into rows, with the given meaning for commas between digits.
    fn split(text: &str, commas: Commas) -> Result<Self, TextError> {
        let mut rows = Self::default();
        let mut column_ids = ColumnIds::default();
        let mut header = Headings::default();
        let mut redraws = Redraws::default();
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
            if !redraws.keeps(cells)? {
                rows.cells.truncate(start);
                continue;
            }
            // A program may print `x = 1` on one line and `y = 6` on the next. They form one row.
            let is_lone = |label| {
                let mut results = cells.iter().filter(|cell| cell.context != Context::Sum);
                let own = results.next().and_then(|first| first.label);
                results.all(|cell| cell.context == Context::Prose)
                    && own.or_else(|| labels::of_first_number(&tokens)) == Some(label)
            };
            if follows_lone_x && is_lone(CellLabel::Y) {
                rows.ends.pop();
            }
            follows_lone_x = is_lone(CellLabel::X);
            rows.ends.push(rows.cells.len());
        }
        if rows.number_count() == 0 { Err(TextError::NoNumbers) } else { Ok(rows.indexed()) }
    }

    /// Fills in [`Self::by_column`].
    fn indexed(mut self) -> Self {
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
        self.cells.shrink_to_fit();
        Self { by_column, ..self }
    }

    pub fn column_ids(&self) -> impl Iterator<Item = ColumnId> {
        (ColumnId::MIN..=ColumnId::MAX).take(self.by_column.len())
    }

    /// Returns the indices of the rows that have a cell in `column`.
    pub fn having(&self, column: ColumnId) -> impl Iterator<Item = usize> {
        self.by_column[usize::from(column)].iter().map(|&index| index as usize)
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

    /// Returns whether the file is so large that only its likeliest reading is tried. One reading of
    /// the largest file takes most of a gigabyte, so there is no room for two at once.
    pub const fn is_large(&self) -> bool {
        self.cells.len() > 1_500_000
    }

    /// Counts the cells that hold a number.
    pub fn number_count(&self) -> usize {
        self.cells.iter().filter(|cell| cell.number.is_some()).count()
    }
}

#[cfg(test)]
mod tests;
