//! The cost of a layout: how many mistakes the student made, if the layout is the true one.
//!
//! Where several layouts are possible, the cheapest is chosen. Take rows such as `-332 (1, 6)`. If
//! P is tested at the row's pixel, every P is wrong. If P chose that pixel, the cost is zero.

use std::iter::Sum;
use std::ops::Add;

use super::fit::Fit;
use super::layout::Role;
use super::placement::Axis;
use super::table::{Column, Table};

/// An unexplained column costs a mistake for each of its cells, up to this many.
const MOST_UNEXPLAINED_CELLS: usize = 40;
/// An unexplained column costs this many mistakes more, so that it is worse than a known column in
/// which every cell is wrong.
const UNEXPLAINED_SURCHARGE: usize = 8;

/// A number of mistakes, plus small penalties that break ties. A penalty is a quarter of a mistake.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost(usize);

impl Cost {
    pub const ZERO: Self = Self(0);

    pub const fn mistakes(count: usize) -> Self {
        Self(4 * count)
    }

    pub const fn penalties(count: usize) -> Self {
        Self(count)
    }

    /// Whether the cost is less than that of one mistake.
    pub fn is_flawless(self) -> bool {
        self < Self::mistakes(1)
    }

    /// Returns the cost of giving these `roles` to the columns of `table`.
    pub fn of(table: &Table, roles: &[Role]) -> Self {
        let path = &table.path;
        let cost = |(column, &role): (&Column, &Role)| match role {
            Role::X { y_column, offset, placement } => {
                let misfits = |column, axis| {
                    Fit::of_coordinate(column, axis, offset, placement, path).misfits()
                };
                let y_column = &table.columns[y_column];
                Self::mistakes(misfits(column, Axis::X) + misfits(y_column, Axis::Y))
            }
            Role::Value { quantity, offset } => {
                let fit = quantity.fit(column, offset, path);
                // A role in which no cell could be compared has no mistakes, but no support either.
                let is_untested = fit.tested == 0 && column.is_on_rows;
                Self::mistakes(fit.mistakes()) + Self::penalties(usize::from(is_untested))
            }
            Role::Unexplained(_) => Self::mistakes(
                column.cells.len().min(MOST_UNEXPLAINED_CELLS) + UNEXPLAINED_SURCHARGE,
            ),
            // A y is counted with its x, above.
            Role::Y | Role::PassedOver => Self::ZERO,
        };
        table.columns.iter().zip(roles).map(cost).sum()
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sum for Cost {
    fn sum<I: Iterator<Item = Self>>(costs: I) -> Self {
        costs.fold(Self::ZERO, Add::add)
    }
}
