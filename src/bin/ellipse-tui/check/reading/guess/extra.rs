//! Recognition of extras: the things that a table may show but the verdict does not compare.
//!
//! A column is passed over only if all of it is one of these. Ignoring every unknown column instead
//! would let a column of wrong P values go unnoticed.

use ellipse_tui::Point;

use crate::check::reading::fit::Fit;
use crate::check::reading::path::Path;
use crate::check::reading::role::Extra;
use crate::check::reading::table::{Cell, Column};
use crate::marking::exercise::Values;
use crate::marking::units::Quarters;
use crate::marking::written::Number;

impl Extra {
    /// Every extra, in the order of preference for a column that fits several.
    pub const ALL: [Self; 9] = [
        Self::StepNumber,
        Self::RegionNumber,
        Self::Arithmetic,
        Self::Slope,
        Self::Fraction,
        Self::LoneX,
        Self::LoneY,
        Self::Constant,
        Self::Code,
    ];

    pub const fn is_count(self) -> bool {
        matches!(self, Self::StepNumber | Self::RegionNumber)
    }

    /// Returns the best fit of a column to this extra, at any stop near each cell's row.
    pub fn fit(self, column: &Column, path: &Path) -> Fit {
        let hundredths = || column.numbers().map(|(_, number)| number.hundredths);
        // A code for a move has at most three values. One for a mirror image's quadrant has four.
        let has_images = column.cells.get(..2).is_some_and(|two| two[0].stop == two[1].stop);
        let widest_code = if has_images { 300 } else { 200 };
        let offsets: &[isize] = match self {
            // A pair in brackets is a pixel, and a wrong one must not pass for an extra.
            _ if column.cells[0].is_in_pair
                && self != Self::Constant
                && self != Self::Arithmetic =>
            {
                &[]
            }
            Self::Fraction if hundredths().all(|value| value % 100 == 0) => &[],
            Self::StepNumber if !column.is_short() && !mostly_rises(column) => &[],
            Self::Code
                if hundredths().max()
                    > hundredths().min().map(|least| least.saturating_add(widest_code)) =>
            {
                &[]
            }
            Self::StepNumber | Self::RegionNumber | Self::Constant | Self::Code => &[0],
            _ if column.is_on_rows() => &[0, 1, -1],
            _ => &[0, 1, -1, 2],
        };
        let fit_at = |&offset: &isize| {
            let mut above = None;
            Fit::count(column, |cell, number| {
                self.is_right((cell, number), above.replace((cell, number)), offset, path)
            })
        };
        offsets
            .iter()
            .map(fit_at)
            .min_by_key(|fit| (fit.right == 0, fit.misfits))
            .unwrap_or_default()
    }

    /// Whether one cell fits this extra, or `None` if that cannot be told.
    fn is_right(
        self,
        (cell, number): (Cell, Number),
        above: Option<(Cell, Number)>,
        offset: isize,
        path: &Path,
    ) -> Option<bool> {
        let exercise = path.exercise;
        let pixel = path.pixel((cell.stop + offset).max(0))?;
        let center = exercise.ellipse.center();
        let coordinates = [pixel.x, pixel.y, center.x + pixel.x, center.y + pixel.y];
        let may_change_region = path.is_near_transition(cell.stop.unsigned_abs()) || pixel.y == 0;
        let is_among = |values: &[i64]| number.whole().is_some_and(|own| values.contains(&own));
        Some(match self {
            Self::StepNumber => {
                let stop = cell.stop as i64;
                match above.and_then(|(cell, number)| Some((cell.stop as i64, number.whole()?))) {
                    // The count may have started again anywhere among rows that are left out.
                    Some((stop_above, count)) if stop <= stop_above + 1 => {
                        is_among(&[count + 1, count + stop - stop_above])
                            || may_change_region && is_among(&[0, 1])
                    }
                    _ => number.whole().is_some_and(|count| (0..=stop + 2).contains(&count)),
                }
            }
            // A program may count the tip, along y = 0, as a third region.
            Self::RegionNumber => {
                is_among(&[if exercise.is_flat(pixel) { 1 } else { 2 }])
                    || may_change_region && is_among(&[1, 2])
                    || pixel.y == 0 && is_among(&[3])
            }
            Self::Arithmetic => {
                let at = |east, south: i64| Values::at(exercise, pixel + Point::new(east, -south));
                let updates = [at(0, 0), at(1, 0), at(0, 1), at(1, 1)].map(increments);
                // A table may leave the sign to an operator, or may show the update of 4·P.
                let forms =
                    updates.into_iter().flatten().flat_map(|value| [value, -value, value * 4]);
                forms.chain(other_parts(at(0, 0))).any(|value| number.is(value))
            }
            Self::Slope => {
                let (x_term, y_term) = exercise.terms(pixel);
                let hundredths = (100 * x_term).checked_div(y_term)?;
                hundredths.abs_diff(number.hundredths.saturating_abs()) <= 1
            }
            Self::Fraction => coordinates.into_iter().any(|coordinate| {
                number.is_within(Quarters::whole(3) / 2, Quarters::whole(coordinate.into()))
            }),
            Self::LoneX => is_among(&[pixel.x, center.x + pixel.x]),
            Self::LoneY => is_among(&[pixel.y, center.y + pixel.y]),
            Self::Constant => above.is_none_or(|(_, last)| last.equals(number)),
            Self::Code => is_among(&[-1, 0, 1, 2, 3, 4]),
        })
    }
}

/// Whether `column` rises on at least half of its steps. A step number may start again on any row
/// near the transition, so in a short walk even `1 1 1 1 0 0` would otherwise pass for one.
fn mostly_rises(column: &Column) -> bool {
    let neighbors = column.numbers().zip(column.numbers().skip(1));
    let steps = neighbors.filter(|((above, _), (cell, _))| above.stop != cell.stop);
    let rises = steps.clone().filter(|((_, above), (_, own))| own.hundredths > above.hundredths);
    2 * rises.count() >= steps.count()
}

/// Returns what each of the four updates adds to P.
fn increments(at: Values) -> [Quarters; 4] {
    let both = at.x_term - at.y_term;
    [at.x_term + at.ry2, both + at.ry2, at.rx2 - at.y_term, both + at.rx2]
}

/// Returns the other values that a table may show of the arithmetic at a pixel.
fn other_parts(at: Values) -> [Quarters; 9] {
    [
        at.x_term - at.y_term,
        at.y_term - at.x_term,
        // The test for region 1 with its 2 canceled: at the pixel, and at the midpoint.
        at.x_term / 2,
        at.y_term / 2,
        at.x_term / 2 + at.ry2,
        (at.y_term - at.rx2) / 2,
        // F at the pixel itself, and the two squares in it.
        at.ry2 * at.x * at.x + at.rx2 * (at.y * at.y - at.ry * at.ry),
        at.ry2 * at.x * at.x,
        at.rx2 * at.y * at.y,
    ]
}
