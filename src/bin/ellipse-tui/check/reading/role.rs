//! How well a whole column fits each quantity that a walk has.
//!
//! A cell is compared with the quantity at the student's own pixel, right or wrong, so that one
//! mistake in the walk does not spoil the fit of every column after it.

use ellipse_tui::{Move, Point};

use super::Claim;
use super::moves::move_between;
use super::table::{Cell, Column, Path};
use crate::check::question::{Question, Values};
use crate::check::rows::Number;

/// A column is given up once it has this many misfits, unless most of its cells fit.
const MOST_MISFITS_COUNTED: usize = 32;

/// A quantity that the verdict compares, other than a pixel.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    P,
    /// Some programs keep 4·P, which is whole.
    FourP,
    XTerm,
    YTerm,
}

/// Something else that a table may show. A column is passed over if all of it is one of these.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extra {
    StepNumber,
    RegionNumber,
    /// What a move adds to P, if it ends this far east and south of the pixel.
    Increment(i64, i64),
    /// Another part of the arithmetic, by its index in [`PARTS`].
    Part(usize),
    Slope,
    /// A coordinate with a fraction: of the midpoint, or of the true curve.
    Fraction,
    /// A move, a case or a truth value, as a small number.
    Code,
    Constant,
    /// The pixel's x or y once more, as in a loop's test `y > 0`.
    LoneCoordinate,
}

/// What else a table may show of the arithmetic at a pixel, in quarters.
const PARTS: [fn(Values) -> i128; 9] = [
    |at| at.x_term - at.y_term,
    |at| at.y_term - at.x_term,
    // The test for region 1 with its 2 cancelled: at the pixel, and at the midpoint.
    |at| at.x_term / 2,
    |at| at.y_term / 2,
    |at| at.x_term / 2 + at.ry2,
    |at| (at.y_term - at.rx2) / 2,
    // F at the pixel itself, and the two squares in it.
    |at| at.ry2 * at.x * at.x + at.rx2 * (at.y * at.y - at.ry * at.ry),
    |at| at.ry2 * at.x * at.x,
    |at| at.rx2 * at.y * at.y,
];

/// A cell, the pixel at its stop, and its [errors](Quantity::errors) there.
#[derive(Debug, Clone, Copy)]
struct Compared {
    number: Number,
    pixel: Point,
    errors: [i128; 2],
}

/// How a column compares with one quantity.
#[derive(Debug, Default, Clone, Copy)]
pub struct Fit {
    /// The cells at whose stop the pixel is known.
    pub tested: usize,
    pub right: usize,
    /// The wrong cells that are as far off as the cell above, and so follow from it.
    pub carried: usize,
    pub starts_right: bool,
    /// The line and the number of the first cell that is not right.
    pub first_misfit: Option<(usize, Number)>,
}

impl Fit {
    pub const fn misfits(self) -> usize {
        self.tested - self.right
    }

    /// The independent mistakes that the student made, if the column is this quantity.
    pub const fn mistakes(self) -> usize {
        self.misfits() - self.carried
    }

    pub const fn is_exact(self) -> bool {
        self.tested > 0 && self.right == self.tested
    }

    pub const fn is_mostly_right(self) -> bool {
        2 * self.right > self.tested
    }

    /// Counts the cells of `column` for which `is_right` has an answer.
    pub fn count<'a>(
        column: &Column<'a>,
        mut is_right: impl FnMut(Cell<'a>, Number) -> Option<bool>,
    ) -> Self {
        let mut fit = Self::default();
        for (cell, number) in column.numbers() {
            let Some(is_right) = is_right(cell, number) else { continue };
            // Any column may begin with a zero.
            fit.starts_right |= is_right && fit.misfits() == 0 && !number.is(0);
            fit.tested += 1;
            if is_right {
                fit.right += 1;
            } else {
                fit.first_misfit.get_or_insert((cell.line(), number));
            }
            if fit.misfits() > MOST_MISFITS_COUNTED.max(fit.right) {
                break;
            }
        }
        fit
    }
}

impl Quantity {
    pub const fn is_p(self) -> bool {
        matches!(self, Self::P | Self::FourP)
    }

    pub fn claim(self, number: Number) -> Claim {
        match self {
            Self::P => Claim::P(number),
            Self::FourP => Claim::P(number.divided(4)),
            Self::XTerm => Claim::XTerm(number),
            Self::YTerm => Claim::YTerm(number),
        }
    }

    /// How far `number` is from each value that it may have at `pixel`, in hundredths. P may be P1
    /// or P2, and may have been made whole.
    pub fn errors(self, number: Number, pixel: Point, question: Question) -> [i128; 2] {
        let number = self.claim(number).number().unwrap_or(number);
        let error = |quarters: i128| {
            let is_right =
                if self.is_p() { number.is_about(quarters) } else { number.is(quarters) };
            if is_right { 0 } else { number.less(quarters) }
        };
        match self {
            Self::XTerm => [error(4 * question.terms(pixel).0); 2],
            Self::YTerm => [error(4 * question.terms(pixel).1); 2],
            Self::P | Self::FourP => question.decisions(pixel).map(error),
        }
    }

    /// Compares a column with this quantity, `offset` stops on from each cell's row.
    pub fn fit(self, column: &Column, offset: isize, path: &Path) -> Fit {
        let mut above = None::<Compared>;
        let mut carried = 0;
        let fit = Fit::count(column, |cell, number| {
            if path.stop(cell, offset).is_none() {
                return (column.is_on_rows && !is_placeholder(number, path.question))
                    .then_some(false);
            }
            let pixel = path.pixel(cell, offset)?;
            let errors = self.errors(number, pixel, path.question);
            let is_right = errors.contains(&0);
            let compared = Compared { number, pixel, errors };
            let follows = above
                .replace(compared)
                .is_some_and(|above| self.follows(compared, above, path.question));
            // Nothing tests a P on the axis, so programs leave various values there.
            if self.is_p() && pixel.y <= 0 && !is_right {
                return None;
            }
            carried += usize::from(!is_right && follows);
            Some(is_right)
        });
        Fit { carried, ..fit }
    }

    /// Whether a wrong cell needs no mistake of its own, given the cell `above` it.
    fn follows(self, cell: Compared, above: Compared, question: Question) -> bool {
        let growth =
            [0, 1].map(|formula| cell.errors[formula].saturating_sub(above.errors[formula]));
        if !self.is_p() {
            // A constant 114 is always as far off as the row above, but is nothing like a term of 2400.
            return growth[0] == 0
                && cell.errors[0].unsigned_abs() < cell.number.hundredths.unsigned_abs();
        }
        // An update that uses x and y from before the move falls further behind at every step.
        let step = cell.pixel - above.pixel;
        let (x_term, y_term) = question.terms(step);
        let is_behind = !above.errors.contains(&0) && growth.contains(&(100 * (y_term - x_term)));
        (growth.contains(&0) || is_behind) && !above.number.equals(cell.number)
    }
}

/// Whether a row for (0, ry), which no step has chosen, may have this number in its cell for P.
pub fn is_placeholder(number: Number, question: Question) -> bool {
    number.is(0) || number.is_about(question.first_p())
}

/// Compares the signs in a column with the moves that the student made. A slip spoils the values of
/// P, but their signs still chose the moves.
pub fn sign_fit(column: &Column, offset: isize, path: &Path) -> Fit {
    Fit::count(column, |cell, number| {
        let (from, to) = (path.pixel(cell, offset)?, path.pixel(cell, offset + 1)?);
        let value = number.hundredths;
        Some(match move_between(from, to)? {
            Move::East => value <= 0,
            Move::South => value >= 0,
            // At the transition, it may be either region's.
            Move::SouthEast => {
                path.question.is_flat(from) && value >= 0
                    || !path.question.is_flat(to) && value <= 0
            }
        })
    })
}

impl Extra {
    /// In the order in which they are preferred, where several fit.
    pub fn all() -> impl Iterator<Item = Self> {
        let increments = [(0, 0), (1, 0), (0, 1), (1, 1)];
        [Self::StepNumber, Self::RegionNumber, Self::Slope, Self::Fraction]
            .into_iter()
            .chain(increments.map(|(east, south)| Self::Increment(east, south)))
            .chain((0..PARTS.len()).map(Self::Part))
            .chain([Self::LoneCoordinate, Self::Constant, Self::Code])
    }

    /// Whether a column of wrong values could easily be mistaken for it.
    pub const fn is_weak(self) -> bool {
        matches!(self, Self::Code | Self::Constant | Self::LoneCoordinate)
    }

    /// The best fit of a column to this, at any of the `offsets`.
    pub fn fit(self, column: &Column, offsets: &[isize], path: &Path) -> Fit {
        let hundredths = || column.numbers().map(|(_, number)| number.hundredths);
        let is_ruled_out = match self {
            Self::Fraction => hundredths().all(|value| value % 100 == 0),
            // There are three moves and three regions, so a code has at most three values.
            Self::Code => {
                hundredths().max() > hundredths().min().map(|least| least.saturating_add(200))
            }
            _ => false,
        };
        if is_ruled_out {
            return Fit::default();
        }
        let is_by_row =
            matches!(self, Self::StepNumber | Self::RegionNumber | Self::Code | Self::Constant);
        let is_own_pixel = self == Self::LoneCoordinate
            && column.numbers().count() > 1
            && column.is_on_rows
            && offsets.len() < 3;
        let offsets = if is_by_row || is_own_pixel { &[0] } else { offsets };
        let fit_at = |&offset: &isize| {
            let mut above = None;
            Fit::count(column, |cell, number| {
                self.is_right(number, cell, above.replace((cell, number)), offset, path)
            })
        };
        offsets
            .iter()
            .map(fit_at)
            .min_by_key(|fit| (fit.tested == 0, fit.misfits()))
            .unwrap_or_default()
    }

    fn is_right(
        self,
        number: Number,
        cell: Cell,
        above: Option<(Cell, Number)>,
        offset: isize,
        path: &Path,
    ) -> Option<bool> {
        let question = path.question;
        let pixel = || path.pixel(cell, offset);
        Some(match self {
            // A wrong pixel would pass for any of these.
            Self::StepNumber | Self::RegionNumber | Self::Code | Self::LoneCoordinate
                if cell.is_in_pair =>
            {
                false
            }
            Self::StepNumber => is_step_number(number.whole(), cell, above, path),
            Self::RegionNumber => {
                let stop = path.stop(cell, 0).unwrap_or(0);
                // A program may count the tip, along y = 0, as a third region.
                let regions = match pixel()?.y {
                    0 => 1..=3,
                    _ if path.is_near_transition(stop) => 1..=2,
                    _ if stop < path.transition => 1..=1,
                    _ => 2..=2,
                };
                let stays_or_rises =
                    above.is_none_or(|(_, last)| last.hundredths <= number.hundredths || stop <= 1);
                stays_or_rises && number.whole().is_some_and(|own| regions.contains(&own))
            }
            Self::Increment(east, south) => {
                let Point { x, y } = pixel()?;
                is_increment(number, Values::at(question, Point::new(x + east, y - south)))
            }
            Self::Part(index) => number.is(PARTS[index](Values::at(question, pixel()?))),
            Self::Slope => {
                let (x_term, y_term) = question.terms(pixel()?);
                let hundredths = (100 * x_term).checked_div(y_term)?;
                hundredths.abs_diff(number.hundredths.saturating_abs()) <= 1
            }
            Self::Fraction => {
                let is_near = |coordinate: i64| number.distance(4 * i128::from(coordinate)) <= 150;
                coordinates(pixel()?, question).into_iter().any(is_near)
            }
            Self::Code => number.whole().is_some_and(|code| (-1..=3).contains(&code)),
            Self::Constant => match above {
                Some((_, last)) => last.equals(number),
                None => true,
            },
            Self::LoneCoordinate => {
                let own = coordinates(pixel()?, question);
                number.whole().is_some_and(|whole| own.contains(&whole))
            }
        })
    }
}

/// A pixel's x and y, without the center and with it.
fn coordinates(Point { x, y }: Point, question: Question) -> [i64; 4] {
    let center = question.ellipse.center();
    [x, y, center.x + x, center.y + y]
}

/// A count goes up with the stops, and may start again at the transition or with the walk.
fn is_step_number(
    count: Option<i64>,
    cell: Cell,
    above: Option<(Cell, Number)>,
    path: &Path,
) -> bool {
    /// A count may start at 0 or 1, at either pixel of a step, and a step early or late in region 2.
    const FIRST_COUNT_SLACK: u64 = 2;

    let Some(count) = count else { return false };
    let stop_of =
        |cell| path.stop(cell, 1).and_then(|next| i64::try_from(next).ok()).unwrap_or(0) - 1;
    let stop = stop_of(cell);
    let earlier = above.and_then(|(cell, number)| Some((stop_of(cell), number.whole()?)));
    match earlier {
        Some((before, earlier)) if before <= stop => {
            let may_restart = path
                .is_near_transition(stop.max(0).unsigned_abs().try_into().unwrap_or(0))
                || path.pixel(cell, 0).is_some_and(|pixel| pixel.y == 0);
            count == earlier + 1
                || count == earlier + stop - before
                || may_restart && (0..=1).contains(&count)
                // After rows that are left out, a new region's count may be anywhere.
                || stop > before + 1 && (0..=earlier + stop - before).contains(&count)
        }
        _ => {
            let transition = path.question.ellipse.transition().pixel.x;
            let is_close = |steps: i64| steps.abs_diff(count) <= FIRST_COUNT_SLACK;
            count >= 0 && (is_close(stop) || is_close(stop - transition) || count <= 1)
        }
    }
}

/// A table may give an increment's size and leave its sign to an operator, or keep four times it.
fn is_increment(number: Number, at: Values) -> bool {
    let both = at.x_term - at.y_term;
    let increments = [at.x_term + at.ry2, both + at.ry2, at.rx2 - at.y_term, both + at.rx2];
    let is_written =
        |quarters: i128| number.is(quarters) || number.is(-quarters) || number.is(4 * quarters);
    increments.into_iter().any(is_written)
}
