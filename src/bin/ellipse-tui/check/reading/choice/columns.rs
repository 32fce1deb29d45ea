//! The role of one column that is not part of a pixel, judged by its own label and values.
//!
//! The first of these explanations that applies is taken:
//!
//! 1. The column is exactly a quantity: `-332 -224 -44 208` is P.
//! 2. The column is exactly an extra, and is passed over: `0 1 2 3` is the step number.
//! 3. The column resembles a quantity, and so has mistakes: `-332 -224 -40 208` is P.
//! 4. The column is unexplained: `17 5 93 12`.

use super::{Chooser, NEARBY_OFFSETS, OFFSETS_BETWEEN_ROWS};
use crate::check::reading::extra::Extra;
use crate::check::reading::fit::Fit;
use crate::check::reading::layout::Role;
use crate::check::reading::quantity::Quantity;
use crate::check::reading::table::{Column, FEWEST_CELLS};
use crate::check::rows::Label;

/// The largest number, in hundredths, that may well be a step number or a code: 3.
const LARGEST_SMALL_NUMBER: i128 = 300;

/// A column's role, with the reason if the column is passed over as an extra.
pub struct Explanation {
    pub role: Role,
    pub extra: Option<Extra>,
}

impl From<Role> for Explanation {
    fn from(role: Role) -> Self {
        Self { role, extra: None }
    }
}

/// The fit of a column to one quantity at one offset.
#[derive(Debug, Clone, Copy)]
pub struct QuantityFit {
    pub quantity: Quantity,
    pub offset: isize,
    pub fit: Fit,
}

impl QuantityFit {
    pub const fn role(self) -> Role {
        Role::Value { quantity: self.quantity, offset: self.offset }
    }

    /// Whether the values alone suggest that the column is this quantity: they are all right, or
    /// begin right, or at least half of them (and at least two) are right or carried.
    fn is_plausible(self) -> bool {
        let Self { quantity, fit, .. } = self;
        // Few programs keep 4·P, so one right value is not enough for that.
        let starts_right = fit.starts_right && (quantity != Quantity::FourP || fit.right > 1);
        let consistent = fit.right + fit.carried;
        fit.is_exact() || starts_right || 2 * consistent >= fit.tested && consistent > 1
    }
}

impl Chooser<'_, '_> {
    /// Explains a column that is not part of a pixel.
    pub(super) fn explain(&self, column: &Column) -> Explanation {
        let is_labeled_p = column.is_labeled(Label::P);
        let is_blank = column.numbers().next().is_none();
        if is_blank && is_labeled_p && column.is_on_rows {
            let offset = self.main_pixel.offsets()[0];
            return Role::Value { quantity: Quantity::P, offset }.into();
        }
        if is_blank || self.is_unset_p(column) {
            return Role::PassedOver.into();
        }

        let nearest = self.nearest_quantity(column);
        if let Some(exact) = nearest.filter(|nearest| nearest.fit.is_exact()) {
            return exact.role().into();
        }

        // Only strong evidence overrules the label P, as for the increments under `P increases by`.
        let may_be =
            |extra: &Extra| !is_labeled_p || extra.is_arithmetic() && column.has_enough_cells();
        let mut nearest_extra = Fit::default();
        for extra in Extra::all().filter(may_be) {
            let fit = extra.fit(column, extra_offsets(extra, column), &self.table.path);
            if fit.is_exact() {
                return Explanation { role: Role::PassedOver, extra: Some(extra) };
            }
            if !extra.is_weak() && fit.is_mostly_right() && fit.right > nearest_extra.right {
                nearest_extra = fit;
            }
        }
        // A column that is closer to an extra, such as the step numbers `0 1 2 9 4`, is
        // unexplained. The doubt then points at the 9.
        match nearest {
            Some(nearest) if is_labeled_p || nearest.fit.right >= nearest_extra.right => {
                nearest.role().into()
            }
            _ => Role::unexplained(column, nearest_extra.first_misfit).into(),
        }
    }

    /// Whether `column` is a second variable for P that is 0 on every row. A program that prints
    /// `p1: -332, p2: 0` never sets the variable of a region that has no steps.
    fn is_unset_p(&self, column: &Column) -> bool {
        let labeled_p = self.table.columns.iter().filter(|other| other.is_labeled(Label::P));
        column.is_labeled(Label::P)
            && labeled_p.count() > 1
            && column.has_enough_cells()
            && column.numbers().all(|(_, number)| number.is_zero())
    }

    /// Returns the quantity that `column` most resembles, if it resembles any. A column that is
    /// labeled P resembles P whatever its values are.
    fn nearest_quantity(&self, column: &Column) -> Option<QuantityFit> {
        let is_labeled_p = column.is_labeled(Label::P);
        let may_be = |quantity: &Quantity| {
            if quantity.is_p() { !column.cells[0].is_in_pair } else { !is_labeled_p }
        };
        // Best is an exact fit, then one that starts right, then the one with the fewest mistakes.
        let rank = |fit: Fit| (!fit.is_exact(), !fit.starts_right, fit.mistakes());

        let quantities = [Quantity::P, Quantity::XTerm, Quantity::YTerm, Quantity::FourP];
        let mut nearest = None::<QuantityFit>;
        for quantity in quantities.into_iter().filter(may_be) {
            let found = self.best_offset(column, quantity);
            if may_fit_by_chance(column, found.fit) {
                continue;
            }
            if found.fit.right == column.numbers().count() {
                return Some(found);
            }
            let resembles = found.is_plausible() || is_labeled_p && quantity == Quantity::P;
            if resembles && nearest.is_none_or(|best| rank(found.fit) < rank(best.fit)) {
                nearest = Some(found);
            }
        }
        nearest
    }

    /// Returns the fit of `column` to `quantity` at the offset that needs the fewest mistakes.
    ///
    /// Ties go to the offset with the fewest misfits. If a slip has made P equally wrong at two
    /// offsets, the one at which its signs match the moves is taken.
    pub(super) fn best_offset(&self, column: &Column, quantity: Quantity) -> QuantityFit {
        let path = &self.table.path;
        let mut fits = Vec::new();
        for &offset in self.offsets(column) {
            let fit = quantity.fit(column, offset, path);
            fits.push(QuantityFit { quantity, offset, fit });
            if fit.right == column.cells.len() {
                break;
            }
        }
        let rank = |&QuantityFit { offset, fit, .. }: &QuantityFit| {
            let wrong_signs = if quantity.is_p() && fit.misfits() > 0 {
                Fit::of_signs(column, offset, path).misfits()
            } else {
                0
            };
            (fit.tested == 0, fit.mistakes(), fit.misfits(), wrong_signs)
        };
        fits.into_iter().min_by_key(rank).expect("every column has at least two offsets")
    }
}

/// Whether a fit rests on one or two small numbers without a label. In a table of one row, the step
/// number 0 equals 2·ry²·x at (0, ry).
fn may_fit_by_chance(column: &Column, fit: Fit) -> bool {
    column.label().is_none()
        && fit.tested < FEWEST_CELLS
        && column.numbers().all(|(_, number)| number.hundredths.abs() <= LARGEST_SMALL_NUMBER)
}

/// Returns the offsets at which `column` may be this `extra`.
fn extra_offsets(extra: Extra, column: &Column) -> &'static [isize] {
    if !column.is_on_rows {
        &OFFSETS_BETWEEN_ROWS
    } else if extra == Extra::LoneCoordinate && column.has_enough_cells() {
        // A whole column of another stop's x is more likely half of a pixel whose y is wrong.
        &[0]
    } else {
        &NEARBY_OFFSETS
    }
}
