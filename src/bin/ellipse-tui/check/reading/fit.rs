//! Fits: how many cells of a column match what the column is supposed to hold.
//!
//! A cell is compared with the value at the student's own pixel, right or wrong. Otherwise one
//! wrong move would spoil the fit of every column from that row on.

use ellipse_tui::Move;

use super::moves::move_between;
use super::placement::{Axis, Placement};
use super::table::{Cell, Column, Path};
use crate::check::rows::Number;

/// Counting stops once the misfits outnumber both this limit and the right cells. Most of the fits
/// that are tried are hopeless, and a table may be very long.
const MOST_MISFITS_COUNTED: usize = 32;

/// A number, and the line of the file that it is on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct NumberOnLine {
    pub number: Number,
    pub line: usize,
}

/// The result of comparing a column with the values that it should have.
///
/// If P should be `-332 -224 -44 208` and the column has `-332 -214 -34 218`, four cells are
/// tested, one is right, and two are carried. That makes three misfits, but only one mistake.
#[derive(Debug, Default, Clone, Copy)]
pub struct Fit {
    /// How many cells could be compared. Blanks, and cells whose pixel is unknown, cannot.
    pub tested: usize,
    pub right: usize,
    /// How many wrong cells only carry on the error of the cell above.
    pub carried: usize,
    /// Whether a right cell comes before the first misfit. A zero does not count, since many kinds
    /// of column begin with one.
    pub starts_right: bool,
    pub first_misfit: Option<NumberOnLine>,
}

impl Fit {
    /// Tests each number of `column` with `is_right`, which returns `None` if it cannot tell.
    pub fn count<'a>(
        column: &Column<'a>,
        mut is_right: impl FnMut(Cell<'a>, Number) -> Option<bool>,
    ) -> Self {
        let mut fit = Self::default();
        for (cell, number) in column.numbers() {
            let Some(is_right) = is_right(cell, number) else { continue };
            fit.starts_right |= is_right && fit.misfits() == 0 && !number.is_zero();
            fit.tested += 1;
            if is_right {
                fit.right += 1;
            } else {
                fit.first_misfit.get_or_insert(NumberOnLine { number, line: cell.line() });
            }
            if fit.misfits() > MOST_MISFITS_COUNTED.max(fit.right) {
                break;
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
            let right = axis.of(path.pixel(cell, offset)?);
            Some(number.whole().is_some_and(|whole| placement.coordinate(axis, whole) == right))
        })
    }

    /// Compares the signs in a column with the moves that the student made.
    ///
    /// A slip can spoil every value of P, but the signs of those values still chose the moves. So
    /// `-50 -20 -5 70` beside the moves east, east, east and southeast is probably P.
    pub fn of_signs(column: &Column, offset: isize, path: &Path) -> Self {
        Self::count(column, |cell, number| {
            let (from, to) = (path.pixel(cell, offset)?, path.pixel(cell, offset + 1)?);
            let value = number.hundredths;
            Some(match move_between(from, to)? {
                Move::East => value <= 0,
                Move::South => value >= 0,
                // The regions move diagonally on opposite signs. At the transition, both pass.
                Move::SouthEast => {
                    path.question.is_flat(from) && value >= 0
                        || !path.question.is_flat(to) && value <= 0
                }
            })
        })
    }

    /// Returns how many of the tested cells are not right.
    pub const fn misfits(self) -> usize {
        self.tested - self.right
    }

    /// Returns how many independent mistakes the student would have made to get this column.
    pub const fn mistakes(self) -> usize {
        self.misfits() - self.carried
    }

    /// Whether some cells were tested, and all of those are right.
    pub const fn is_exact(self) -> bool {
        self.tested > 0 && self.right == self.tested
    }

    /// Whether more than half of the tested cells are right.
    pub const fn is_mostly_right(self) -> bool {
        2 * self.right > self.tested
    }
}
