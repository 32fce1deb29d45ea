//! Layouts, which give each column of a table a role, and the reading of a table through one.
//!
//! Reading makes no further choices about the rows: every cell of a column is read in the same way,
//! right or wrong. The same code serves a layout that was inferred and one from `--columns`.

use ellipse_tui::Point;

use super::fit::NumberOnLine;
use super::names::{ColumnName, ColumnNames, Content, Time};
use super::placement::{Pair, Placement, Sign};
use super::quantity::{Quantity, is_placeholder};
use super::table::{Cell, Column, Row, Table};
use super::{Claim, Doubtful, Entry, Reading};
use crate::check::rows::{FileCell, FileRows, Label, Number};

/// What one column holds.
///
/// An `offset` counts the stops from a cell's row to the stop that the cell describes. In
/// `-332 (1, 6)` the row is at stop 1 and -332 is tested at stop 0, so P has the offset −1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The x of a pixel, whose y is in the table's column with the index `y_column`.
    X { y_column: usize, offset: isize, placement: Placement },
    /// The y of a pixel. It is read together with its x.
    Y,
    /// P or a term.
    Value { quantity: Quantity, offset: isize },
    /// Something that needs no comparing, such as a step number.
    PassedOver,
    /// Nothing that a right walk has. The number is the one that the doubt will point at.
    Unexplained(NumberOnLine),
}

impl Role {
    /// Returns the role of an unexplained column. The doubt points at `misfit`, or else at the
    /// column's first number. A column of blanks is passed over.
    pub fn unexplained(column: &Column, misfit: Option<NumberOnLine>) -> Self {
        let first = column.numbers().next();
        let first = first.map(|(cell, number)| NumberOnLine { number, line: cell.line() });
        misfit.or(first).map_or(Self::PassedOver, Self::Unexplained)
    }

    pub const fn quantity(self) -> Option<Quantity> {
        if let Self::Value { quantity, .. } = self { Some(quantity) } else { None }
    }

    pub const fn offset(self) -> Option<isize> {
        match self {
            Self::X { offset, .. } | Self::Value { offset, .. } => Some(offset),
            _ => None,
        }
    }

    pub fn is_p(self) -> bool {
        self.quantity().is_some_and(Quantity::is_p)
    }

    pub fn is_term(self) -> bool {
        self.quantity().is_some_and(|quantity| !quantity.is_p())
    }

    pub const fn is_unexplained(self) -> bool {
        matches!(self, Self::Unexplained(_))
    }
}

/// A value of P whose stop no layout gives, so that it has to be found from the rows around it.
#[derive(Debug, Clone, Copy)]
pub struct Loose {
    pub line: usize,
    pub number: Number,
    pub kind: LooseKind,
}

/// Where a [`Loose`] value stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LooseKind {
    /// In a column of P, as when each step has both `p = -332` and `p = -224`.
    InColumn,
    /// In no column of P, as with `p2 = -23` between two tables.
    Remark,
}

impl Loose {
    /// Returns the value in `cell`, or `None` if the cell is blank.
    pub fn new(cell: &FileCell, kind: LooseKind) -> Option<Self> {
        Some(Self { line: cell.line(), number: cell.number?, kind })
    }
}

/// A table, and a role for each of its columns.
#[derive(Debug, Clone)]
pub struct Layout<'a> {
    pub table: Table<'a>,
    pub roles: Vec<Role>,
    /// Whether P was recognized only by its signs.
    pub is_p_guessed: bool,
}

impl<'a> Layout<'a> {
    /// Returns each column with its role.
    pub fn columns(&self) -> impl Iterator<Item = (&Column<'a>, Role)> + Clone {
        self.table.columns.iter().zip(self.roles.iter().copied())
    }

    /// Returns a layout with the same roles, for one part of the split table.
    pub fn for_part(&self, table: Table<'a>) -> Self {
        Self { table, roles: self.roles.clone(), ..*self }
    }

    /// Returns the offset of the first column of P, if there is one.
    pub fn p_offset(&self) -> Option<isize> {
        self.roles.iter().find(|role| role.is_p())?.offset()
    }

    /// Whether any column is P or a term.
    pub fn has_values(&self) -> bool {
        self.roles.iter().any(|role| role.quantity().is_some())
    }

    /// Returns the layout with `by` added to the offset of each column of P.
    pub fn with_p_moved(mut self, by: isize) -> Self {
        for role in self.roles.iter_mut().filter(|role| role.is_p()) {
            if let Role::Value { offset, .. } = role {
                *offset += by;
            }
        }
        self
    }

    /// Adds the table's entries and doubts to `reading`.
    ///
    /// Returns the loose cells of P, whose stops the layout cannot tell. They are all on lines
    /// between the rows, so a plain file has none.
    pub fn read_into(&self, reading: &mut Reading) -> Vec<Loose> {
        let mut loose = Vec::new();
        for (column, role) in self.columns() {
            match role {
                Role::X { y_column, offset, placement } => {
                    reading.is_centered |=
                        placement.is_centered() && column.id == self.table.main_columns[0];
                    let columns = [column, &self.table.columns[y_column]];
                    self.read_pixels(columns, offset, placement, reading);
                }
                Role::Value { quantity, offset } => {
                    let cells = self.read_values(column, quantity, offset, reading);
                    loose.extend(
                        cells
                            .iter()
                            .filter_map(|cell| Loose::new(cell.source, LooseKind::InColumn)),
                    );
                }
                Role::Unexplained(NumberOnLine { number, line }) => {
                    reading.add_doubt(Doubtful::Unexplained(number), line);
                }
                Role::PassedOver if !column.is_on_rows && column.is_labeled(Label::P) => {
                    loose.extend(
                        column
                            .cells
                            .iter()
                            .filter_map(|cell| Loose::new(cell.source, LooseKind::Remark)),
                    );
                }
                Role::Y | Role::PassedOver => {}
            }
        }
        reading.entries.extend(self.blank_p_at_end());
        loose
    }

    /// Reads a column of P or of a term, and returns its loose cells of P. Loose terms are dropped.
    fn read_values(
        &self,
        column: &Column<'a>,
        quantity: Quantity,
        offset: isize,
        reading: &mut Reading,
    ) -> Vec<Cell<'a>> {
        reading.is_multiline |= !column.is_on_rows;
        reading.is_scaled |= quantity == Quantity::FourP;
        let mut loose = Vec::new();
        for (index, &cell) in column.cells.iter().enumerate() {
            if self.is_loose(column, index) {
                loose.extend(quantity.is_p().then_some(cell));
            } else {
                reading.entries.extend(self.value_entry(cell, quantity, offset));
            }
        }
        if self.is_p_guessed
            && quantity.is_p()
            && let Some((cell, number)) = column.numbers().next()
        {
            reading.add_doubt(Doubtful::GuessedP(number), cell.line());
        }
        loose
    }

    /// Whether a cell between the rows has no certain stop. It is then above or below the table, or
    /// its step has another line of the same kind, as where `p2 = -23` follows `p1 = 400`.
    fn is_loose(&self, column: &Column, index: usize) -> bool {
        let cell = column.cells[index];
        let shares_step =
            |other: Option<&Cell>| other.is_some_and(|other| other.visit_index == cell.visit_index);
        !column.is_on_rows
            && (!self.table.lines().contains(&cell.line())
                || shares_step(column.cells.get(index + 1))
                || shares_step(column.cells.get(index.wrapping_sub(1))))
    }

    /// Returns the entry for a cell of P or of a term. A placeholder or a blank term has none.
    fn value_entry(&self, cell: Cell, quantity: Quantity, offset: isize) -> Option<Entry> {
        let path = &self.table.path;
        let (stop, claim) = match (path.stop(cell, offset), cell.source.number) {
            (None, Some(number)) if is_placeholder(number, path.question) => return None,
            // Any other number before stop 0 is compared at stop 0, so that it is not overlooked.
            (stop, Some(number)) => (stop.unwrap_or(0), quantity.claim(number)),
            (stop, None) => (stop.filter(|_| quantity.is_p())?, Claim::BlankP),
        };
        Some(Entry { stop, line: cell.line(), claim })
    }

    /// Returns a blank for the last row's P, if that row has no cell for it, as in `x=8 y=1 p=`.
    fn blank_p_at_end(&self) -> Option<Entry> {
        let last = self.table.last();
        let (column, role) =
            self.columns().find(|(column, role)| column.is_on_rows && role.is_p())?;
        let stop = last.visit.stop.checked_add_signed(role.offset()?)?;
        let lacks_cell = column.cells.last()?.line() < last.line;
        lacks_cell.then_some(Entry { stop, line: last.line, claim: Claim::BlankP })
    }

    /// Reads the two columns of a pixel. A coordinate with a fraction raises a doubt.
    fn read_pixels(
        &self,
        [xs, ys]: [&Column; 2],
        offset: isize,
        placement: Placement,
        reading: &mut Reading,
    ) {
        // The rows already hold the main pixel.
        if xs.is_on_rows && [xs.id, ys.id] == self.table.main_columns {
            let entry = |row: &Row| Entry {
                stop: row.visit.stop,
                line: row.line,
                claim: Claim::Pixel(row.visit.pixel),
            };
            reading.entries.extend(self.table.rows.iter().map(entry));
            return;
        }
        for (&x_cell, &y_cell) in xs.cells.iter().zip(&ys.cells) {
            let (Some(x), Some(y)) = (x_cell.source.number, y_cell.source.number) else { continue };
            let line = x_cell.line();
            let Some(pair) = x.whole().zip(y.whole()) else {
                let not_whole = if x.whole().is_some() { y } else { x };
                reading.add_doubt(Doubtful::Unexplained(not_whole), line);
                continue;
            };
            if let Some(stop) = self.table.path.stop(x_cell, offset) {
                let claim = pixel_claim(pair, placement, self.table.path.pixel(x_cell, offset));
                reading.entries.push(Entry { stop, line, claim });
            }
        }
    }

    /// Returns the names for `--columns` that read the table in the same way, or `None` if names
    /// cannot describe it, as when its values are on lines between the rows.
    ///
    /// The names are also offered as advice after a doubt. So if there is no P, the first
    /// unexplained column is named `p`. Other unexplained columns are passed over.
    pub fn names(&self, file: &FileRows) -> Option<ColumnNames> {
        if self.columns().any(|(column, role)| !column.is_on_rows && role.quantity().is_some()) {
            return None;
        }
        let on_rows = self.columns().filter(|(column, _)| column.is_on_rows);
        let earliest = on_rows.filter_map(|(_, role)| role.offset()).min()?;
        // Rows such as `(1, 6) -224`, with none for (0, 6), show the state after each step.
        let is_all_next =
            self.roles.iter().filter_map(|role| role.offset()).all(|offset| offset == 0)
                && self.table.first().visit.stop == 1;
        let time = |offset: isize| {
            if offset > earliest || is_all_next { Time::Next } else { Time::Current }
        };

        // The middle row stands for all the rows. A blank there gets a name only if it is in a
        // column of x, P or a term.
        let middle = self.table.rows[self.table.rows.len() / 2];
        let cells = file.get(middle.index).cells.iter().filter(|cell| {
            let position = self.table.position(cell.column);
            cell.number.is_some() || position.is_some_and(|at| self.roles[at].offset().is_some())
        });
        let mut has_p = self.p_offset().is_some();
        let mut name = |index: usize| {
            let is_its_x =
                |role: &&Role| matches!(role, Role::X { y_column, .. } if *y_column == index);
            let (content, time) = match self.roles[index] {
                Role::X { offset, .. } => (Content::X, time(offset)),
                Role::Y => (Content::Y, time(self.roles.iter().find(is_its_x)?.offset()?)),
                Role::Value { quantity, offset } => (Content::Value(quantity), time(offset)),
                Role::Unexplained(_) if !has_p => {
                    has_p = true;
                    (Content::Value(Quantity::P), Time::Current)
                }
                Role::PassedOver | Role::Unexplained(_) => return None,
            };
            Some(ColumnName { content, time })
        };
        ColumnNames::new(cells.map(|cell| name(self.table.position(cell.column)?)).collect()).ok()
    }
}

/// Returns what a further pixel claims, given the table's `main` pixel for the same stop.
///
/// In a column of mirror images, a pair that differs from the main pixel only in a sign is the wrong
/// image. For example, (2, -6) in the column for (-x, -y) means that (-2, -6) is missing. Reporting
/// it as the pixel (-2, 6), which is what undoing the mirroring gives, would name the wrong pair.
fn pixel_claim(pair: Pair, placement: Placement, main: Option<Point>) -> Claim {
    let pixel = placement.pixel(pair);
    let unsigned = Point::new(pixel.x.abs(), pixel.y.abs());
    if placement.signs.contains(&Sign::Minus) && pixel != unsigned && main == Some(unsigned) {
        Claim::MissingImage(placement.mirrored(unsigned))
    } else {
        Claim::Pixel(pixel)
    }
}
