//! The cost of a layout: how many mistakes the student made, if the layout is the true one.
//!
//! Take rows such as `-332 (1, 6)`. If P is tested at the row's pixel, every P is a mistake. If P
//! chose that pixel, the cost is zero.

use std::ops::Add;

use super::fit::Fit;
use super::path::Path;
use super::placement::Axis;
use super::role::Role;
use super::table::{Column, Table};

/// A number of mistakes, counted in quarters of a mistake.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost(usize);

impl Cost {
    pub const ZERO: Self = Self(0);
    /// A cost that only breaks ties.
    pub const SLIGHT: Self = Self(1);
    pub const MISTAKE: Self = Self(4);
    /// The cost of an unusual reading, which is worthwhile only if it saves two mistakes.
    pub const CHANGE: Self = Self(5);

    pub const fn mistakes(count: usize) -> Self {
        Self(count * Self::MISTAKE.0)
    }

    /// Returns the total cost of `choices`.
    pub fn of(choices: &[Choice]) -> Self {
        Self(choices.iter().map(|choice| choice.cost.0).sum())
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

/// A role for one column, and its cost.
#[derive(Debug, Clone, Copy)]
pub struct Choice {
    pub role: Role,
    pub cost: Cost,
}

impl Choice {
    pub const PASSED_OVER: Self = Self { role: Role::PassedOver, cost: Cost::ZERO };

    /// Returns the choice for a `column` of the table's main pixel, or `None` for any other column.
    /// It costs nothing, since the flaws of the main pixels are counted with the path.
    pub fn for_main_pixel(table: &Table, column: &Column) -> Option<Self> {
        let [x, y] = table.main_columns;
        let role = match column.key {
            key if key == x => Role::X { y, offset: 0, placement: table.placement },
            key if key == y => Role::Y,
            _ => return None,
        };
        Some(Self { role, cost: Cost::ZERO })
    }

    /// Works out the cost of `role` for a `column` of `table`.
    pub fn new(table: &Table, column: &Column, role: Role, path: &Path) -> Self {
        let cost = match (role, role.quantity().zip(role.offset())) {
            (Role::X { y, offset, placement }, _) => {
                let fit = |column, axis| Fit::of_coordinate(column, axis, offset, placement, path);
                let y_misfits = table.column(y).map_or(0, |ys| fit(ys, Axis::Y).misfits);
                Cost::mistakes(fit(column, Axis::X).misfits + y_misfits)
            }
            (_, Some((quantity, offset))) => {
                let fit = Fit::of_quantity(column, quantity, offset, path);
                // A slip can make a column equally wrong at two offsets. But at the true offset it
                // usually starts right, and the signs of P still match the moves.
                let wrong_signs = || {
                    if quantity.is_p() { Fit::of_signs(column, offset, path).misfits } else { 0 }
                };
                let against = if fit.mistakes() > 1 {
                    usize::from(!fit.starts_right) + 2 * wrong_signs()
                } else {
                    0
                };
                // Cells that could not be compared are no mistakes, but no support either.
                let untested =
                    if fit.untested >= fit.right.max(1) { Cost::SLIGHT } else { Cost::ZERO };
                Cost::mistakes(fit.mistakes() + against) + untested
            }
            // A cell of a known column costs at most 3 mistakes, with a wrong sign, so an
            // unexplained column costs more than that. A fit stops counting at about 40 misfits,
            // and so does this.
            (Role::Unexplained { .. }, _) => {
                Cost::mistakes(3 * column.numbers().take(40).count() + 8)
            }
            _ => Cost::ZERO,
        };
        Self { role, cost }
    }

    pub fn plus(self, cost: Cost) -> Self {
        Self { cost: self.cost + cost, ..self }
    }
}
