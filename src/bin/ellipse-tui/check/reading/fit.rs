//! Fits: how many cells of a column match what the column is supposed to hold.
//!
//! A cell is compared with the value at the student's own pixel, right or wrong. Otherwise one
//! wrong move would spoil the fit of every column from that row on.

use super::path::Path;
use super::placement::{Axis, Placement};
use super::quantity::Quantity;
use super::table::{Cell, Column};
use crate::marking::written::Number;

/// Counting stops once the misfits outnumber both this limit and the right cells. Most of the fits
/// that are tried are hopeless, and a table may be very long.
const MOST_MISFITS_COUNTED: usize = 32;

/// The result of comparing a column with the values that it should have.
///
/// If P should be `-332 -224 -44 208` and the column has `-332 -214 -34 218`, one cell is right and
/// three are misfits. Two of those are carried, so there is only one mistake.
#[derive(Debug, Default, Clone, Copy)]
pub struct Fit {
    pub right: usize,
    pub misfits: usize,
    /// How many numbers could not be compared, such as a P past the end of the walk.
    pub untested: usize,
    /// How many misfits only carry on the error of the cell above.
    pub carried: usize,
    /// Whether a right cell comes before the first misfit. A zero does not count, since many kinds
    /// of column begin with one.
    pub starts_right: bool,
    /// The line of the first misfit.
    pub first_misfit: Option<usize>,
}

impl Fit {
    /// Tests each number of `column` with `is_right`, which returns `None` if it cannot tell.
    pub fn count<'a>(
        column: &Column<'a>,
        mut is_right: impl FnMut(Cell<'a>, Number) -> Option<bool>,
    ) -> Self {
        let mut fit = Self::default();
        for (cell, number) in column.numbers() {
            match is_right(cell, number) {
                Some(true) => {
                    fit.starts_right |= fit.misfits == 0 && !number.is_zero();
                    fit.right += 1;
                }
                Some(false) if fit.misfits > MOST_MISFITS_COUNTED.max(fit.right) => break,
                Some(false) => {
                    fit.first_misfit.get_or_insert(cell.line());
                    fit.misfits += 1;
                }
                None => fit.untested += 1,
            }
        }
        fit
    }

    /// Compares a column with the x or the y of the pixel at `offset` from each cell's row.
    pub fn of_coordinate(
        column: &Column,
        axis: Axis,
        offset: isize,
        placement: Placement,
        path: &Path,
    ) -> Self {
        Self::count(column, |cell, number| {
            let right = axis.of(path.pixel(cell.stop + offset)?);
            Some(number.whole().is_some_and(|whole| placement.coordinate(axis, whole) == right))
        })
    }

    /// Compares a column with `quantity` at `offset` from each cell's row.
    pub fn of_quantity(column: &Column, quantity: Quantity, offset: isize, path: &Path) -> Self {
        let mut above = None;
        let mut carried = 0;
        let fit = Self::count(column, |cell, number| {
            let pixel = path.pixel(cell.described_stop(offset)?)?;
            let value = quantity.compared(number, cell.source.label, pixel, path.exercise);
            let follows =
                above.replace(value).is_some_and(|above| value.follows(above, path.exercise));
            // No step tests a P on the x axis, so programs leave various values there.
            if quantity.is_p() && pixel.y <= 0 && !value.is_right() {
                return None;
            }
            carried += usize::from(!value.is_right() && follows);
            Some(value.is_right())
        });
        Self { carried: carried.min(fit.misfits.saturating_sub(1)), ..fit }
    }

    /// Compares the signs in a column with the moves that the student made.
    ///
    /// A slip can spoil every value of P, but the signs of those values still chose the moves. So
    /// `-50 -20 -5 70` beside the moves east, east, east and southeast is probably P.
    pub fn of_signs(column: &Column, offset: isize, path: &Path) -> Self {
        Self::count(column, |cell, number| {
            let (from, to) = (path.pixel(cell.stop + offset)?, path.pixel(cell.stop + offset + 1)?);
            let value = number.hundredths;
            match (to.x - from.x, to.y - from.y) {
                (1, 0) => Some(value <= 0),
                (0, -1) => Some(value >= 0),
                // The regions move diagonally on opposite signs. At the transition, both pass.
                (1, -1) => Some(
                    path.exercise.is_flat(from) && value >= 0
                        || !path.exercise.is_flat(to) && value <= 0,
                ),
                _ => None,
            }
        })
    }

    /// Returns how many independent mistakes the student would have made to get this column.
    pub const fn mistakes(self) -> usize {
        self.misfits - self.carried
    }

    /// Whether some cells were tested, and all of those are right.
    pub const fn is_exact(self) -> bool {
        self.right > self.untested / 2 && self.misfits == 0
    }

    pub const fn is_mostly_right(self) -> bool {
        self.right > self.misfits
    }
}
