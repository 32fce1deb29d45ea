//! Layouts, which give each column of a table a role, and the reading of a table through one.
//!
//! Reading makes no further choices: every cell of a column is read in the same way, right or
//! wrong. The same code serves a layout that was inferred and one from `--columns`.

use ellipse_tui::Point;

use super::cost::{Choice, Cost};
use super::names::{ColumnContent, ColumnName, ColumnNames, Time};
use super::path::Path;
use super::placement::Placement;
use super::quantity::Quantity;
use super::role::Role;
use super::table::{Column, ColumnKey, Table};
use super::{Claim, Doubtful, Entry, Reading};
use crate::check::rows::FileRows;

/// A table, and a role for each of its columns.
#[derive(Debug, Clone)]
pub struct Layout<'a> {
    pub table: Table<'a>,
    pub choices: Vec<Choice>,
}

impl<'a> Layout<'a> {
    /// Returns each column with its role.
    pub fn columns(&self) -> impl Iterator<Item = (&Column<'a>, Role)> + Clone {
        self.table.columns.iter().zip(self.choices.iter().map(|choice| choice.role))
    }

    pub fn role_of(&self, key: ColumnKey) -> Option<Role> {
        self.columns().find(|(column, _)| column.key == key).map(|(_, role)| role)
    }

    pub fn cost(&self) -> Cost {
        Cost::of(&self.choices)
    }

    pub fn has_p(&self) -> bool {
        self.p_offsets().next().is_some()
    }

    /// Returns the offset of each column of P.
    pub fn p_offsets(&self) -> impl Iterator<Item = isize> {
        self.columns().filter(|(_, role)| role.is_p()).filter_map(|(_, role)| role.offset())
    }

    /// Adds the table's entries and doubts to `reading`.
    pub fn read_into(&self, path: &Path, reading: &mut Reading) {
        reading.is_centered |= self.table.placement.is_centered();
        let pixels = self.table.rows.iter().map(|row| (row, Claim::Pixel(row.pixel)));
        reading.entries.extend(pixels.map(|(row, claim)| Entry {
            stop: row.stop,
            line: row.line,
            claim,
        }));
        for (column, role) in self.columns() {
            let mut doubt = |line, about: fn(_) -> Doubtful| {
                let on_line = column.numbers().find(|(cell, _)| Some(cell.line()) == line);
                if let Some((cell, number)) = on_line.or(column.numbers().next()) {
                    reading.add_doubt(about(number), cell.line());
                }
            };
            match role {
                Role::Unexplained { line } => doubt(line, Doubtful::Unexplained),
                Role::GuessedP { .. } => doubt(None, Doubtful::GuessedP),
                Role::X { y, offset, placement } if column.key != self.table.main_columns[0] => {
                    if let Some(ys) = self.table.column(y) {
                        read_pixels([column, ys], offset, placement, path, reading);
                    }
                }
                _ => {}
            }
            if let Some((quantity, offset)) = role.quantity().zip(role.offset()) {
                self.read_values(column, quantity, offset, path, reading);
            }
        }
    }

    /// Reads a column of P or of a term.
    fn read_values(
        &self,
        column: &Column,
        quantity: Quantity,
        offset: isize,
        path: &Path,
        reading: &mut Reading,
    ) {
        reading.is_multiline |= !column.is_on_rows();
        reading.is_scaled |= quantity == Quantity::FourP;
        for &cell in &column.cells {
            let Some(stop) = cell.described_stop(offset) else { continue };
            let is_after_end = || {
                !column.is_on_rows()
                    && stop > cell.stop
                    && path.pixel(cell.stop).is_some_and(|pixel| pixel.y <= 0)
            };
            let claim = match cell.source.number {
                _ if !quantity.is_p() && is_after_end() => continue,
                Some(number) => quantity.claim(number),
                None if quantity.is_p() => Claim::BlankP,
                None => continue,
            };
            let stop = stop.cast_unsigned();
            reading.entries.push(Entry { stop, line: cell.line(), claim });
        }
        // The last row may have no cell for its P, as in `x=8 y=1 p=`.
        if let Some((last, cell)) = self.table.rows.last().zip(column.cells.last())
            && quantity.is_p()
            && column.is_on_rows()
            && cell.line() < last.line
            && let Some(stop) = last.stop.checked_add_signed(offset)
        {
            reading.entries.push(Entry { stop, line: last.line, claim: Claim::BlankP });
        }
    }

    /// Returns the names for `--columns` that read the table in the same way, or `None` if names
    /// cannot describe it, as when its values are on lines between the rows.
    ///
    /// The names are also offered as advice after a doubt. So if there is no P, the first
    /// unexplained column is named `p`. Other unexplained columns are passed over.
    pub fn names(&self, file: &FileRows) -> Option<ColumnNames> {
        if self.columns().any(|(column, role)| !column.is_on_rows() && role.quantity().is_some()) {
            return None;
        }
        let on_rows = self.columns().filter(|(column, _)| column.is_on_rows());
        let offsets = on_rows.filter_map(|(_, role)| role.offset());
        let earliest = offsets.clone().min()?;
        // Rows such as `(1, 6) -224`, with none for (0, 6), show the state after each step.
        let is_all_next = offsets.max() == Some(earliest) && self.table.rows[0].stop == 1;
        let time =
            |offset| if offset > earliest || is_all_next { Time::Next } else { Time::Current };

        // The middle row stands for all the rows. A blank there is left out, unless it has a name.
        let middle = self.table.rows[self.table.rows.len() / 2];
        let mut has_p = self.has_p();
        let mut name = |key: ColumnKey| {
            let is_its_x = |role: &Role| matches!(role, Role::X { y, .. } if *y == key);
            let (content, time) = match self.role_of(key)? {
                Role::X { offset, .. } => (ColumnContent::X, time(offset)),
                Role::Y => (
                    ColumnContent::Y,
                    time(self.columns().map(|(_, role)| role).find(is_its_x)?.offset()?),
                ),
                Role::Unexplained { .. } if !has_p => {
                    has_p = true;
                    (ColumnContent::Value(Quantity::P), Time::Current)
                }
                role => (ColumnContent::Value(role.quantity()?), time(role.offset()?)),
            };
            Some(ColumnName { content, time })
        };
        let cells = file.get(middle.index).cells.iter();
        let names = cells.map(|cell| (cell.number, name(ColumnKey::OnRows(cell.column))));
        ColumnNames::new(
            names
                .filter(|(number, name)| number.is_some() || name.is_some())
                .map(|(_, name)| name)
                .collect(),
        )
        .ok()
    }
}

/// Reads the two columns of a further pixel. A coordinate with a fraction raises a doubt.
fn read_pixels(
    [xs, ys]: [&Column; 2],
    offset: isize,
    placement: Placement,
    path: &Path,
    reading: &mut Reading,
) {
    for (x_cell, y_cell) in xs.cells.iter().zip(&ys.cells) {
        let (Some(x), Some(y)) = (x_cell.source.number, y_cell.source.number) else { continue };
        let (stop, line) = (x_cell.stop + offset, x_cell.line());
        let Some(pair) = x.whole().zip(y.whole()) else {
            reading.add_doubt(Doubtful::Unexplained(if x.whole().is_some() { y } else { x }), line);
            continue;
        };
        // In the column for (-x, -y), the pair (2, -6) means that (-2, -6) is missing. Undoing the
        // mirroring would give (-2, 6), and the report would then name the wrong pair.
        let pixel = placement.pixel(pair);
        let unsigned = Point::new(pixel.x.abs(), pixel.y.abs());
        let image = placement.mirrored(unsigned);
        let is_wrong_image =
            pixel != unsigned && image != unsigned && path.pixel(stop) == Some(unsigned);
        let claim = if is_wrong_image { Claim::MissingImage(image) } else { Claim::Pixel(pixel) };
        reading.entries.extend(stop.try_into().ok().map(|stop| Entry { stop, line, claim }));
    }
}
