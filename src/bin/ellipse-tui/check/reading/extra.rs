//! Extras: the things that a table may show but the verdict does not compare.
//!
//! A column is passed over only if all of it is one of these. Ignoring every unknown column instead
//! would let a column of wrong P values go unnoticed.

use ellipse_tui::Point;

use super::fit::Fit;
use super::table::{Cell, Column, Path};
use crate::check::question::{Question, Values};
use crate::check::rows::Number;
use crate::check::units::Quarters;

/// A kind of column that may be passed over.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extra {
    /// The count k: `0 1 2 3 4 5 6 0 1 2`.
    StepNumber,
    /// The region: `1 1 1 1 1 1 1 2 2 2`.
    RegionNumber,
    /// What a move adds to P, computed this far east and south of the pixel: `108 180 252`.
    Increment { east: i64, south: i64 },
    /// Another part of the arithmetic, by its index in [`PARTS`].
    Part(usize),
    /// The slope of the curve, with either sign: `0.09 0.19 0.28`.
    Slope,
    /// A coordinate of the midpoint or of the true curve, which has a fraction: `5.5 5.5 4.5`.
    Fraction,
    /// A small number that stands for a move, a case or a truth value: `0 0 0 1 0 1`.
    Code,
    /// The same number on every row, such as rx²: `64 64 64`.
    Constant,
    /// The pixel's x or y once more, as in a loop's test `y > 0`.
    LoneCoordinate,
}

/// The other values that a table may show of the arithmetic at a pixel.
const PARTS: [fn(Values) -> Quarters; 9] = [
    |at| at.x_term - at.y_term,
    |at| at.y_term - at.x_term,
    // The test for region 1 with its 2 canceled: at the pixel, and at the midpoint.
    |at| at.x_term / 2,
    |at| at.y_term / 2,
    |at| at.x_term / 2 + at.ry2,
    |at| (at.y_term - at.rx2) / 2,
    // F at the pixel itself, and the two squares in it.
    |at| at.ry2 * at.x * at.x + at.rx2 * (at.y * at.y - at.ry * at.ry),
    |at| at.ry2 * at.x * at.x,
    |at| at.rx2 * at.y * at.y,
];

impl Extra {
    /// Returns every extra, in the order of preference for a column that fits several.
    pub fn all() -> impl Iterator<Item = Self> {
        let increments = [(0, 0), (1, 0), (0, 1), (1, 1)];
        [Self::StepNumber, Self::RegionNumber, Self::Slope, Self::Fraction]
            .into_iter()
            .chain(increments.map(|(east, south)| Self::Increment { east, south }))
            .chain((0..PARTS.len()).map(Self::Part))
            .chain([Self::LoneCoordinate, Self::Constant, Self::Code])
    }

    /// Whether a column of wrong values could easily pass for this extra. A P that is never updated
    /// looks like a constant, for example.
    pub const fn is_weak(self) -> bool {
        matches!(self, Self::Code | Self::Constant | Self::LoneCoordinate)
    }

    /// Whether this extra is computed from the formulas, so that a column is unlikely to fit it by
    /// chance.
    pub const fn is_arithmetic(self) -> bool {
        matches!(self, Self::Increment { .. } | Self::Part(_) | Self::Slope)
    }

    /// Returns the best fit of a column to this extra, at any of the `offsets`.
    pub fn fit(self, column: &Column, offsets: &[isize], path: &Path) -> Fit {
        let hundredths = || column.numbers().map(|(_, number)| number.hundredths);
        let is_ruled_out = match self {
            Self::Fraction => hundredths().all(|value| value % 100 == 0),
            // There are three moves and at most three regions, so a code has at most three values.
            Self::Code => {
                hundredths().max() > hundredths().min().map(|least| least.saturating_add(200))
            }
            _ => false,
        };
        if is_ruled_out {
            return Fit::default();
        }
        let describes_own_row =
            matches!(self, Self::StepNumber | Self::RegionNumber | Self::Code | Self::Constant);
        let offsets = if describes_own_row { &[0] } else { offsets };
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

    /// Whether one cell fits this extra, or `None` if that cannot be told.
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
            // A pair in brackets is a pixel, and a wrong one must not pass for any of these.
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
                // The region goes back down only where the walk starts again.
                let stays_or_rises =
                    above.is_none_or(|(_, last)| last.hundredths <= number.hundredths || stop <= 1);
                stays_or_rises && number.whole().is_some_and(|own| regions.contains(&own))
            }
            Self::Increment { east, south } => {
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
                let is_near = |coordinate: i64| {
                    number.is_within(Quarters::whole(3) / 2, Quarters::whole(coordinate.into()))
                };
                coordinates(pixel()?, question).into_iter().any(is_near)
            }
            Self::Code => number.whole().is_some_and(|code| (-1..=3).contains(&code)),
            Self::Constant => above.is_none_or(|(_, last)| last.equals(number)),
            Self::LoneCoordinate => {
                let own = coordinates(pixel()?, question);
                number.whole().is_some_and(|whole| own.contains(&whole))
            }
        })
    }
}

/// Returns a pixel's x and y, without the center and with it.
fn coordinates(Point { x, y }: Point, question: Question) -> [i64; 4] {
    let center = question.ellipse.center();
    [x, y, center.x + x, center.y + y]
}

/// Whether `count` can be the number of the step in `cell`'s row, given the cell `above` it.
fn is_step_number(
    count: Option<i64>,
    cell: Cell,
    above: Option<(Cell, Number)>,
    path: &Path,
) -> bool {
    /// How far a first count may be from its stop. Students count from 0 or from 1, show either
    /// pixel of a step, and begin region 2 a step early or late.
    const FIRST_COUNT_SLACK: u64 = 2;

    let Some(count) = count else { return false };
    // A line above stop 0 has the stop −1 here.
    let stop_of =
        |cell| path.stop(cell, 1).and_then(|next| i64::try_from(next).ok()).unwrap_or(0) - 1;
    let stop = stop_of(cell);
    let earlier = above.and_then(|(cell, number)| Some((stop_of(cell), number.whole()?)));
    match earlier {
        Some((stop_above, count_above)) if stop_above <= stop => {
            let count_by_stops = count_above + stop - stop_above;
            let may_restart = path
                .is_near_transition(stop.max(0).unsigned_abs().try_into().unwrap_or(0))
                || path.pixel(cell, 0).is_some_and(|pixel| pixel.y == 0);
            count == count_above + 1
                || count == count_by_stops
                || may_restart && (0..=1).contains(&count)
                // The count may have restarted anywhere among rows that are left out.
                || stop > stop_above + 1 && (0..=count_by_stops).contains(&count)
        }
        // The first count of a table or of a repeated walk runs from stop 0 or from the transition.
        _ => {
            let transition = path.question.ellipse.transition().pixel.x;
            let is_close = |steps: i64| steps.abs_diff(count) <= FIRST_COUNT_SLACK;
            count >= 0 && (is_close(stop) || is_close(stop - transition) || count <= 1)
        }
    }
}

/// Whether `number` is one of the four updates of P, computed from the values `at` a pixel.
///
/// A table may leave the sign to an operator, as in `- 316`, or may show the update of 4·P.
fn is_increment(number: Number, at: Values) -> bool {
    let both = at.x_term - at.y_term;
    let increments = [at.x_term + at.ry2, both + at.ry2, at.rx2 - at.y_term, both + at.rx2];
    let is_written =
        |value: Quarters| number.is(value) || number.is(-value) || number.is(value * 4);
    increments.into_iter().any(is_written)
}
