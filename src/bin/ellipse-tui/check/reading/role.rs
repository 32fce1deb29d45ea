//! A role is what a column beside the pixels can be. There is one for each quantity that a right
//! walk has.

use ellipse_tui::{Move, Point};

use super::Claim;
use super::path::Path;
use super::placement::movement;
use crate::check::question::{Question, Values};
use crate::check::rows::{FileCell, Number};

/// A row's values may be for its own pixel, for the one before, or for the one after.
pub const OFFSETS: [isize; 3] = [0, -1, 1];

/// What else a table may show of the arithmetic at a pixel, in quarters.
const PARTS: [fn(Values) -> i128; 10] = [
    |at| at.x_term - at.y_term,
    |at| at.y_term - at.x_term,
    // The test for region 1 with its 2 cancelled: at the pixel, and at the midpoint.
    |at| at.x_term / 2,
    |at| at.y_term / 2,
    |at| at.x_term / 2 + at.ry2,
    |at| (at.y_term - at.rx2) / 2,
    |at| -at.y_term,
    // F at the pixel itself, and the two squares in it.
    |at| at.ry2 * at.x * at.x + at.rx2 * (at.y * at.y - at.ry * at.ry),
    |at| at.ry2 * at.x * at.x,
    |at| at.rx2 * at.y * at.y,
];

/// A cell, and where it stands in the walk.
#[derive(Debug, Clone, Copy)]
pub struct Sighting<'a> {
    pub cell: &'a FileCell,
    /// One more than the stop of the latest pixel up to its row, so that it can be before the
    /// first.
    pub stops_passed: u32,
    pub is_on_path: bool,
    /// Whether its row has fewer cells or more than the table's others, so that they may have
    /// shifted.
    pub is_in_odd_row: bool,
    /// Whether it is one of two whole numbers in brackets.
    pub is_in_pair: bool,
}

impl Sighting<'_> {
    pub const fn stop(self, offset: isize) -> Option<usize> {
        (self.stops_passed as usize).checked_add_signed(offset - 1)
    }

    /// Whether it is a step's value that would be for a stop before the first. A zero there only
    /// stands for a blank.
    pub fn is_too_early(self, offset: isize) -> bool {
        let is_of_a_step = self.is_on_path || self.cell.is_called_p;
        self.stop(offset).is_none() && is_of_a_step && !self.number().is(0)
    }

    /// The student's pixel at its stop, if the file has it.
    pub fn pixel(self, offset: isize, path: &Path) -> Option<Point> {
        path.pixel(self.stop(offset)?)
    }

    pub fn number(self) -> Number {
        self.cell.number.unwrap_or(Number::from_quarters(0))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    P,
    /// Some programs keep 4·P, which is whole.
    FourP,
    XTerm,
    YTerm,
    /// The decision value of a circle's own algorithm, which is not ours.
    CircleP,
    StepNumber,
    /// A region's number, a move or an answer, as a small number.
    Code,
    Constant,
    /// A coordinate of the pixel, of a candidate or of the midpoint.
    Coordinate,
    /// What a move adds to P, if it ends this far east and south of the pixel.
    Increment(i64, i64),
    /// Another part of the arithmetic, by its index in [`PARTS`].
    Part(usize),
    Slope,
}

/// A quantity, and the stop that it is for, relative to its row's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Role {
    pub quantity: Quantity,
    pub offset: isize,
}

impl Quantity {
    /// In the order in which they are preferred, where several fit.
    fn all() -> impl Iterator<Item = Self> + Clone {
        use Quantity::{
            CircleP, Code, Constant, Coordinate, FourP, P, Slope, StepNumber, XTerm, YTerm,
        };
        let increments =
            [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(east, south)| Self::Increment(east, south));
        let simple =
            [P, XTerm, YTerm, StepNumber, Code, Constant, FourP, Coordinate, CircleP, Slope];
        simple.into_iter().chain(increments).chain((0..PARTS.len()).map(Self::Part))
    }

    /// Whether few numbers would fit it by chance.
    pub const fn is_arithmetic(self) -> bool {
        self.is_compared() || matches!(self, Self::Increment(..) | Self::Part(_))
    }

    pub const fn is_p(self) -> bool {
        matches!(self, Self::P | Self::FourP)
    }

    pub const fn is_term(self) -> bool {
        matches!(self, Self::XTerm | Self::YTerm)
    }

    /// Whether the verdict compares it. The others are only recognized.
    pub const fn is_compared(self) -> bool {
        self.is_p() || self.is_term()
    }

    pub fn claim(self, number: Number) -> Option<Claim> {
        match self {
            Self::P => Some(Claim::P(number)),
            Self::FourP => Some(Claim::P(number.divided(4))),
            Self::XTerm => Some(Claim::XTerm(number)),
            Self::YTerm => Some(Claim::YTerm(number)),
            _ => None,
        }
    }
}

impl Role {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Quantity::all().flat_map(|quantity| {
            let has_stop =
                !matches!(quantity, Quantity::StepNumber | Quantity::Code | Quantity::Constant);
            let offsets = if has_stop { &OFFSETS[..] } else { &OFFSETS[..1] };
            offsets.iter().map(move |&offset| Self { quantity, offset })
        })
    }

    /// Whether a cell is what this role has there, at the student's own pixel. `before` is the cell
    /// above it. There is no answer where the file lacks that pixel.
    pub fn fits(self, sighting: Sighting, before: Option<Sighting>, path: &Path) -> Option<bool> {
        let number = sighting.number();
        let question = path.question;
        let pixel = || sighting.pixel(self.offset, path);
        Some(match self.quantity {
            Quantity::P | Quantity::FourP | Quantity::CircleP
                if sighting.is_too_early(self.offset) =>
            {
                false
            }
            Quantity::P | Quantity::FourP | Quantity::XTerm | Quantity::YTerm => {
                self.errors(sighting, path)?.contains(&0)
            }
            Quantity::CircleP => {
                question.rx == question.ry && is_circle_p(number, pixel()?, question.rx)
            }
            // A wrong pixel would pass for any of these.
            Quantity::StepNumber | Quantity::Code | Quantity::Coordinate if sighting.is_in_pair => {
                false
            }
            Quantity::StepNumber => is_step_number(sighting, before, path),
            Quantity::Code => number.whole().is_some_and(|code| (-1..=3).contains(&code)),
            Quantity::Constant => before.is_none_or(|before| before.number().equals(number)),
            Quantity::Coordinate => is_coordinate(number, pixel()?, question),
            Quantity::Increment(east, south) => {
                let Point { x, y } = pixel()?;
                is_increment(number, Values::at(question, Point::new(x + east, y - south)))
            }
            Quantity::Part(index) => number.is(PARTS[index](Values::at(question, pixel()?))),
            Quantity::Slope => {
                let (x_term, y_term) = question.terms(pixel()?);
                let hundredths = (100 * x_term).checked_div(y_term)?;
                hundredths.abs_diff(number.hundredths.saturating_abs()) <= 1
            }
        })
    }

    /// Whether a cell fits, with no regard to the one above it.
    pub fn is_right(self, sighting: Sighting, path: &Path) -> bool {
        self.fits(sighting, None, path) == Some(true)
    }

    /// Where the file lacks its pixel, a cell is neither right nor wrong.
    pub fn is_wrong(self, sighting: Sighting, path: &Path) -> bool {
        self.fits(sighting, None, path) == Some(false)
    }

    /// How far a compared value is from each value that it may be, in hundredths. P may be P1 or
    /// P2, and may have been made whole.
    pub fn errors(self, sighting: Sighting, path: &Path) -> Option<[i128; 2]> {
        let number = self.quantity.claim(sighting.number())?.number()?;
        let error = |quarters: i128| {
            let is_right =
                if self.quantity.is_p() { number.is_about(quarters) } else { number.is(quarters) };
            if is_right { 0 } else { number.less(quarters) }
        };
        let pixel = sighting.pixel(self.offset, path)?;
        Some(match self.quantity {
            Quantity::XTerm => [error(4 * path.question.terms(pixel).0); 2],
            Quantity::YTerm => [error(4 * path.question.terms(pixel).1); 2],
            _ => path.question.decisions(pixel).map(error),
        })
    }

    /// Whether a P has the sign for the move that the student made from its stop.
    pub fn fits_move(self, sighting: Sighting, path: &Path) -> Option<bool> {
        let stop = sighting.stop(self.offset)?;
        let from = path.pixel(stop)?;
        let to = path.pixel(stop + 1)?;
        let value = sighting.number().hundredths;
        Some(match movement(from, to)? {
            Move::East => value <= 0,
            Move::South => value >= 0,
            // At the transition, it may be either region's.
            Move::SouthEast => {
                path.question.is_flat(from) && value >= 0
                    || !path.question.is_flat(to) && value <= 0
            }
        })
    }
}

/// A count may start at 0 or 1, at either pixel of a step, and a step early or late in region 2.
const FIRST_COUNT_SLACK: u64 = 3;

/// A count goes up with the stops, and may start again where a region does.
fn is_step_number(sighting: Sighting, before: Option<Sighting>, path: &Path) -> bool {
    let Some(count) = sighting.number().whole() else { return false };
    let passed = i64::from(sighting.stops_passed);
    let earlier = before.and_then(|before| before.number().whole());
    let Some((before, earlier)) = before.zip(earlier) else {
        let in_region_2 = passed - i64::try_from(path.transition()).unwrap_or(0);
        let is_close = |steps: i64| steps.abs_diff(count) <= FIRST_COUNT_SLACK;
        return count >= 0 && (is_close(passed) || is_close(in_region_2));
    };

    let stops = passed - i64::from(before.stops_passed);
    if count == earlier + stops || count == earlier + 1 {
        return true;
    }
    // After rows that are left out, a new region's count may be anywhere.
    if stops > 1 {
        return (0..=earlier + stops).contains(&count);
    }
    let stop = sighting.stop(0).unwrap_or(0);
    let is_on_axis = path.pixel(stop).is_some_and(|pixel| pixel.y == 0);
    (0..=1).contains(&count) && (is_on_axis || path.is_near_transition(stop))
}

fn is_coordinate(number: Number, pixel: Point, question: Question) -> bool {
    let center = question.ellipse.center();
    let Point { x, y } = pixel;
    let own = [x, -x, y, -y, center.x + x, center.x - x, center.y + y, center.y - y];
    own.into_iter().any(|coordinate| number.is_about(4 * i128::from(coordinate)))
}

/// The midpoint circle's P, or Bresenham's.
fn is_circle_p(number: Number, Point { x, y }: Point, radius: i64) -> bool {
    let [x, y, radius] = [x, y, radius].map(i128::from);
    let quarters = (2 * x + 2).pow(2) + (2 * y - 1).pow(2) - (2 * radius).pow(2);
    // Textbooks round its first value by a quarter, which is 25 hundredths.
    let is_midpoint = number.distance(quarters) <= 25;
    // Bresenham's is twice that, and a half.
    is_midpoint || number.is(2 * quarters + 2)
}

/// A table may give an increment's size and leave its sign to an operator, or keep four times it.
fn is_increment(number: Number, at: Values) -> bool {
    let both = at.x_term - at.y_term;
    let increments = [at.x_term + at.ry2, both + at.ry2, at.rx2 - at.y_term, both + at.rx2];
    let is_written =
        |quarters: i128| number.is(quarters) || number.is(-quarters) || number.is(4 * quarters);
    increments.into_iter().any(is_written)
}
