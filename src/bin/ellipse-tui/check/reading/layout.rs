//! A layout says what each column of a table is. Reading through it makes no further choices.

use super::names::{ColumnName, ColumnNames, Content, Time};
use super::placement::Placement;
use super::role::{Quantity, is_placeholder};
use super::table::{Cell, Column, Row, Table};
use super::{Claim, Doubtful, Entry, Reading};
use crate::check::rows::{FileRows, Label, Number};

/// What one column is. An `offset` counts the stops from a cell's row to the stop that it is about:
/// beside the chosen pixel, the P that chose it has the offset −1.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The x of a pixel, whose y is in the column with this index.
    X {
        y_column: usize,
        offset: isize,
        placement: Placement,
    },
    /// It is read together with its x.
    Y,
    Value {
        quantity: Quantity,
        offset: isize,
    },
    PassedOver,
    /// It is nothing that a right walk has, as this line and number show.
    Unexplained(usize, Number),
}

impl Role {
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
    fn columns(&self) -> impl Iterator<Item = (&Column<'a>, Role)> + Clone {
        self.table.columns.iter().zip(self.roles.iter().copied())
    }

    /// The same roles, for a part of its table.
    pub fn of_table(&self, table: Table<'a>) -> Self {
        Self { table, roles: self.roles.clone(), ..*self }
    }

    /// The offset of its first column of P.
    pub fn p_offset(&self) -> Option<isize> {
        self.roles.iter().find(|role| role.is_p())?.offset()
    }

    pub fn has_values(&self) -> bool {
        self.roles.iter().any(|role| role.quantity().is_some())
    }

    /// The same layout, with each P taken for the stop that is `by` further on.
    pub fn with_p_moved(mut self, by: isize) -> Self {
        for role in self.roles.iter_mut().filter(|role| role.is_p()) {
            if let Role::Value { offset, .. } = role {
                *offset += by;
            }
        }
        self
    }

    /// Adds every cell to `reading`. Returns the cells of P that were left for their own judgment,
    /// which only working of several lines a step has.
    pub fn read_into(&self, reading: &mut Reading) -> Vec<Cell<'a>> {
        let path = &self.table.path;
        let mut loose = Vec::new();
        for (column, role) in self.columns() {
            match role {
                Role::X { y_column, offset, placement } => {
                    reading.is_centered |=
                        placement.is_centered() && column.id == self.table.main_columns[0];
                    self.read_pixels(
                        [column, &self.table.columns[y_column]],
                        offset,
                        placement,
                        reading,
                    );
                }
                Role::Value { quantity, offset } => {
                    reading.is_multiline |= !column.is_on_rows;
                    reading.is_scaled |= quantity == Quantity::FourP;
                    for (index, &cell) in column.cells.iter().enumerate() {
                        if self.is_loose(column, index) {
                            loose.extend(quantity.is_p().then_some(cell));
                        } else {
                            let stop = path.stop(cell, offset);
                            reading.entries.extend(self.value(cell, stop, quantity));
                        }
                    }
                    if let Some((cell, number)) =
                        column.numbers().next().filter(|_| self.is_p_guessed && quantity.is_p())
                    {
                        reading.doubt(Doubtful::GuessedP(number), cell.line());
                    }
                }
                Role::Unexplained(line, number) => {
                    reading.doubt(Doubtful::Unexplained(number), line);
                }
                Role::PassedOver if !column.is_on_rows && column.label() == Some(Label::P) => {
                    loose.extend(&column.cells);
                }
                Role::Y | Role::PassedOver => {}
            }
        }
        reading.entries.extend(self.blank_at_end());
        loose
    }

    /// A blank for the last row's P, if that row has no cell for it, as in `x=8 y=1 p=`.
    fn blank_at_end(&self) -> Option<Entry> {
        let last = self.table.last();
        let (column, role) =
            self.columns().find(|(column, role)| column.is_on_rows && role.is_p())?;
        let stop = last.visit.stop.checked_add_signed(role.offset()?)?;
        (column.cells.last()?.line() < last.line).then_some(Entry {
            stop,
            line: last.line,
            claim: Claim::BlankP,
        })
    }

    /// Whether a cell between the rows has no sure stop: it is outside the table, or its step has
    /// another line of the same kind, as where `p2 = 54.25` follows `p1 = 46`.
    fn is_loose(&self, column: &Column, index: usize) -> bool {
        let cell = column.cells[index];
        let is_sibling =
            |other: Option<&Cell>| other.is_some_and(|other| other.visit_index == cell.visit_index);
        !column.is_on_rows
            && (!self.table.lines().contains(&cell.line())
                || is_sibling(column.cells.get(index + 1))
                || is_sibling(column.cells.get(index.wrapping_sub(1))))
    }

    fn value(&self, cell: Cell, stop: Option<usize>, quantity: Quantity) -> Option<Entry> {
        let (stop, claim) = match (stop, cell.source.number) {
            (None, Some(number)) if is_placeholder(number, self.table.path.question) => {
                return None;
            }
            (stop, Some(number)) => (stop.unwrap_or(0), quantity.claim(number)),
            (stop, None) => (stop.filter(|_| quantity.is_p())?, Claim::BlankP),
        };
        Some(Entry { stop, line: cell.line(), claim })
    }

    fn read_pixels(
        &self,
        [xs, ys]: [&Column; 2],
        offset: isize,
        placement: Placement,
        reading: &mut Reading,
    ) {
        if xs.is_on_rows && [xs.id, ys.id] == self.table.main_columns {
            let rows = self.table.rows.iter();
            let entry = |row: &Row| Entry {
                stop: row.visit.stop,
                line: row.line,
                claim: Claim::Pixel(row.visit.pixel),
            };
            return reading.entries.extend(rows.map(entry));
        }
        for (&x_cell, &y_cell) in xs.cells.iter().zip(&ys.cells) {
            let (Some(x), Some(y)) = (x_cell.source.number, y_cell.source.number) else { continue };
            let line = x_cell.line();
            match (x.whole().zip(y.whole()), self.table.path.stop(x_cell, offset)) {
                (Some(pair), Some(stop)) => {
                    reading.entries.push(Entry {
                        stop,
                        line,
                        claim: Claim::Pixel(placement.pixel(pair)),
                    });
                }
                (Some(_), None) => {}
                (None, _) => reading
                    .doubt(Doubtful::Unexplained(if x.whole().is_some() { y } else { x }), line),
            }
        }
    }

    /// The `--columns` that reads the table in the same way, if it has one line for each step. An
    /// unexplained column is passed over, or is called P if there is no other.
    pub fn names(&self, file: &FileRows) -> Option<ColumnNames> {
        let is_compared = |role: Role| role.offset().is_some();
        if self.columns().any(|(column, role)| !column.is_on_rows && role.quantity().is_some()) {
            return None;
        }
        let on_rows =
            self.columns().filter(|(column, role)| column.is_on_rows && is_compared(*role));
        let earliest = on_rows.filter_map(|(_, role)| role.offset()).min()?;
        // A table that has only one time, and no row for (0, ry), shows the state after each step.
        let is_all_next =
            self.roles.iter().filter_map(|role| role.offset()).all(|offset| offset == 0)
                && self.table.first().visit.stop == 1;
        let time = |offset: isize| {
            if offset > earliest || is_all_next { Time::Next } else { Time::Current }
        };

        // The middle row stands for them all, with its blanks in the columns that are compared.
        let usual = self.table.rows[self.table.rows.len() / 2];
        let cells = file.get(usual.index).cells.iter().filter(|cell| {
            let position = self.table.position(cell.column);
            cell.number.is_some() || position.is_some_and(|index| is_compared(self.roles[index]))
        });
        let mut has_p = self.p_offset().is_some();
        let mut name = |index: Option<usize>| {
            let index = index?;
            let is_y_of =
                |role: &&Role| matches!(role, Role::X { y_column, .. } if *y_column == index);
            let (content, offset) = match self.roles[index] {
                Role::X { offset, .. } => (Content::X, offset),
                Role::Y => (Content::Y, self.roles.iter().find(is_y_of)?.offset()?),
                Role::Value { quantity, offset } => (Content::Value(quantity), offset),
                Role::Unexplained(..) if !std::mem::replace(&mut has_p, true) => {
                    return Some(ColumnName {
                        content: Content::Value(Quantity::P),
                        time: Time::Current,
                    });
                }
                Role::PassedOver | Role::Unexplained(..) => return None,
            };
            Some(ColumnName { content, time: time(offset) })
        };
        ColumnNames::new(cells.map(|cell| name(self.table.position(cell.column))).collect()).ok()
    }
}
