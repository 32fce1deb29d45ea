//! The quantities that the verdict compares beside pixels, and the error of one value of each.

use ellipse_tui::Point;

use super::Claim;
use crate::check::rows::CellLabel;
use crate::marking::Exercise;
use crate::marking::units::Quarters;
use crate::marking::written::Number;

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

/// A number that has been compared with a quantity at a pixel.
#[derive(Debug, Clone, Copy)]
pub struct Compared {
    claim: Claim,
    pixel: Point,
    /// The error in hundredths, by region 1's formula and by region 2's. For a term the two are
    /// equal. A P that has been made whole has an error of 0.
    pub errors: [i128; 2],
}

impl Quantity {
    pub const ALL: [Self; 4] = [Self::P, Self::XTerm, Self::YTerm, Self::FourP];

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

    /// Compares `number` with this quantity at `pixel`. A number from 0 to 3 counts as a rounded P
    /// only if its `label` says P, since it is more often a step number or a code.
    pub fn compared(
        self,
        number: Number,
        label: Option<CellLabel>,
        pixel: Point,
        exercise: Exercise,
    ) -> Compared {
        let may_be_rounded = self == Self::P && (label == Some(CellLabel::P) || !number.is_small());
        let claim = self.claim(number);
        let number = claim.number().unwrap_or(number);
        let error = |value: Quarters| {
            let is_right = number.is(value) || may_be_rounded && number.is_rounded_from(value);
            if is_right { 0 } else { number.hundredths_above(value) }
        };
        let errors = match self {
            Self::XTerm => [error(Quarters::whole(exercise.terms(pixel).0)); 2],
            Self::YTerm => [error(Quarters::whole(exercise.terms(pixel).1)); 2],
            Self::P | Self::FourP => exercise.decisions(pixel).map(error),
        };
        Compared { claim, pixel, errors }
    }
}

impl Compared {
    /// Whether the number is right in either region.
    pub fn is_right(self) -> bool {
        self.errors.contains(&0)
    }

    /// Whether this value follows from the one `above` it, without a mistake of its own.
    ///
    /// Each value is the one above plus an increment, so an error stays the same from row to row:
    /// after -214 for -224, the next P is -34 for -44.
    pub fn follows(self, above: Self, exercise: Exercise) -> bool {
        let growth = [0, 1].map(|region| self.errors[region].saturating_sub(above.errors[region]));
        if let Claim::XTerm(term) | Claim::YTerm(term) = self.claim {
            // The error must be smaller than the number. While y stays the same, a constant 114 is
            // always equally far from a term of 768, but is nothing like that term.
            return growth[0] == 0
                && self.errors[0].unsigned_abs() < term.hundredths.unsigned_abs();
        }
        // With the slip `old-coordinates`, P falls further behind at every step, by as much as the
        // move changes the terms.
        let (x_term, y_term) = exercise.terms(self.pixel - above.pixel);
        let is_behind = !above.is_right() && growth.contains(&(100 * (y_term - x_term)));
        (growth.contains(&0) || is_behind) && above.claim != self.claim
    }
}
