//! The quantities that the verdict compares beside pixels, and how well a column fits each.

use ellipse_tui::Point;

use super::Claim;
use super::fit::Fit;
use super::table::{Column, Path};
use crate::check::Question;
use crate::check::rows::Number;
use crate::check::units::Quarters;

/// A quantity that the verdict compares, other than a pixel.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    P,
    /// 4·P, which some programs keep because it is always whole.
    FourP,
    /// 2·ry²·x.
    XTerm,
    /// 2·rx²·y.
    YTerm,
}

/// A cell's number, the pixel at its stop, and its [errors](Quantity::errors) there.
#[derive(Debug, Clone, Copy)]
struct Compared {
    number: Number,
    pixel: Point,
    errors: [i128; 2],
}

impl Quantity {
    /// Whether this is P or 4·P.
    pub const fn is_p(self) -> bool {
        matches!(self, Self::P | Self::FourP)
    }

    /// Returns what `number` claims in a column of this quantity.
    pub fn claim(self, number: Number) -> Claim {
        match self {
            Self::P => Claim::P(number),
            Self::FourP => Claim::P(number.divided(4)),
            Self::XTerm => Claim::XTerm(number),
            Self::YTerm => Claim::YTerm(number),
        }
    }

    /// Whether `number` is a right value for this quantity at `pixel`, in either region.
    pub fn is_right(self, number: Number, pixel: Point, question: Question) -> bool {
        self.errors(number, pixel, question).contains(&0)
    }

    /// Returns the error of `number` in hundredths, by region 1's formula and by region 2's. For a
    /// term the two are equal. A P that has been made whole has an error of 0.
    fn errors(self, number: Number, pixel: Point, question: Question) -> [i128; 2] {
        let number = self.claim(number).number().unwrap_or(number);
        let error = |value: Quarters| {
            let is_right = if self.is_p() { number.is_about(value) } else { number.is(value) };
            if is_right { 0 } else { number.hundredths_above(value) }
        };
        match self {
            Self::XTerm => [error(Quarters::whole(question.terms(pixel).0)); 2],
            Self::YTerm => [error(Quarters::whole(question.terms(pixel).1)); 2],
            Self::P | Self::FourP => question.decisions(pixel).map(error),
        }
    }

    /// Compares a column with this quantity at `offset` from each cell's row.
    pub fn fit(self, column: &Column, offset: isize, path: &Path) -> Fit {
        let mut above = None::<Compared>;
        let mut carried = 0;
        let fit = Fit::count(column, |cell, number| {
            // Nothing comes before stop 0, so a row's cell for such a stop must be a placeholder.
            if path.stop(cell, offset).is_none() {
                return (column.is_on_rows && !is_placeholder(number, path.question))
                    .then_some(false);
            }
            let pixel = path.pixel(cell, offset)?;
            let errors = self.errors(number, pixel, path.question);
            let is_right = errors.contains(&0);
            let compared = Compared { number, pixel, errors };
            let is_carried = above
                .replace(compared)
                .is_some_and(|above| self.carries_error(compared, above, path.question));
            // No step tests a P on the x axis, so programs leave various values there.
            if self.is_p() && pixel.y <= 0 && !is_right {
                return None;
            }
            carried += usize::from(!is_right && is_carried);
            Some(is_right)
        });
        Fit { carried, ..fit }
    }

    /// Whether a wrong `cell` follows from the cell `above` it, without a mistake of its own.
    ///
    /// Each value is the one above plus an increment, so an error stays the same from row to row:
    /// after -214 for -224, the next P is -34 for -44.
    fn carries_error(self, cell: Compared, above: Compared, question: Question) -> bool {
        let growth = [0, 1].map(|region| cell.errors[region].saturating_sub(above.errors[region]));
        if !self.is_p() {
            // The error must be smaller than the number. While y stays the same, a constant 114 is
            // always equally far from a term of 768, but is nothing like that term.
            return growth[0] == 0
                && cell.errors[0].unsigned_abs() < cell.number.hundredths.unsigned_abs();
        }
        // With the slip `old-coordinates`, P falls further behind at every step, by as much as the
        // move changes the terms.
        let step = cell.pixel - above.pixel;
        let (x_term, y_term) = question.terms(step);
        let is_behind = !above.errors.contains(&0) && growth.contains(&(100 * (y_term - x_term)));
        (growth.contains(&0) || is_behind) && !above.number.equals(cell.number)
    }
}

/// Whether `number` only fills a cell that has nothing to show.
///
/// A table of chosen pixels may begin with a row for (0, ry), which no P has chosen. Students put 0
/// or the first P in that row: `0 (0, 6)`, and then `-332 (1, 6)`.
pub fn is_placeholder(number: Number, question: Question) -> bool {
    number.is_zero() || number.is_about(question.first_p())
}
