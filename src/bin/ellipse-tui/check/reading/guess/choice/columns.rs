//! The role of one column that is not part of a pixel, judged by its own label and values.
//!
//! The first of these explanations that applies is taken:
//!
//! 1. The column is exactly a quantity: `-332 -224 -44 208` is P.
//! 2. The column is exactly an extra, and is passed over: `0 1 2 3` is the step number.
//! 3. The column resembles a quantity, and so has mistakes: `-332 -224 -40 208` is P.
//! 4. The column is unexplained: `17 5 93 12`.

use super::{Choice, Chooser, Cost};
use crate::check::reading::fit::Fit;
use crate::check::reading::layout::Layout;
use crate::check::reading::quantity::Quantity;
use crate::check::reading::role::{Extra, Role};
use crate::check::reading::table::Column;
use crate::check::rows::CellLabel;

impl Chooser<'_> {
    /// Explains a column by its own label and values.
    pub(super) fn explain(&self, column: &Column) -> Choice {
        let is_labeled_p = column.is_labeled(CellLabel::P);
        let labeled = is_labeled_p.then(|| self.usual_p());
        if column.numbers().next().is_none() {
            return labeled
                .map_or(Choice::PASSED_OVER, |quantity| self.as_quantity(column, quantity));
        }
        let extras = Extra::ALL.into_iter().filter(|&extra| self.may_be_extra(column, extra));
        let extras = extras.map(|extra| (extra, extra.fit(column, self.path)));
        // A few small numbers can equal a quantity by chance, as the step number 0 equals 2·ry²·x.
        let mut counts = extras.clone().take_while(|(extra, _)| extra.is_count());
        let is_count = self.table.precedes_pixel(column) && counts.any(|(_, fit)| fit.is_exact());

        let may_be = |quantity: &Quantity| !quantity.is_p() || !column.cells[0].is_in_pair;
        let mut similar = Vec::new();
        for quantity in
            labeled.into_iter().chain(Quantity::ALL).filter(may_be).filter(|_| !is_count)
        {
            let choice = self.as_quantity(column, quantity);
            let fit =
                Fit::of_quantity(column, quantity, choice.role.offset().unwrap_or(0), self.path);
            // Few programs keep 4·P, so one right value is not enough for that.
            let is_credible =
                labeled == Some(quantity) || quantity != Quantity::FourP || fit.right > 1;
            let is_exact = is_credible && fit.is_exact() && fit.untested < fit.right;
            // A header may be out of line with its columns, so a long, exact column overrules it.
            let is_labeled_otherwise =
                if quantity.is_p() { column.is_labeled(CellLabel::Term) } else { is_labeled_p };
            if is_labeled_otherwise && (!is_exact || column.is_short()) {
                continue;
            }
            if is_exact {
                return choice;
            }
            let is_consistent = fit.right + fit.carried >= fit.mistakes().max(2);
            if labeled == Some(quantity) || is_credible && fit.starts_right || is_consistent {
                similar.push((choice, fit));
            }
        }

        // On a small ellipse, almost any number equals some part of the arithmetic. At rx 4, ry 2,
        // that is true of every cell in `0 8 16 16 32`, which is 2·ry²·x with one mistake.
        let has_one_misfit = similar.iter().any(|(_, fit)| fit.misfits == 1 && fit.right > 1);
        let mut nearest_extra = Fit::default();
        for (extra, fit) in
            extras.filter(|(extra, _)| *extra != Extra::Arithmetic || !has_one_misfit)
        {
            if fit.is_exact() {
                return self.with_role(column, Role::Extra(extra));
            }
            if !extra.is_weak() && fit.is_mostly_right() && fit.right > nearest_extra.right {
                nearest_extra = fit;
            }
        }
        let rank = |(choice, fit): &(Choice, Fit)| {
            (!fit.is_mostly_right(), !fit.starts_right, choice.cost)
        };
        // A column that fits an extra better than any quantity, but not exactly, is unexplained.
        // For the step numbers `0 1 2 9 4`, the doubt then points at the 9.
        match similar.into_iter().min_by_key(rank) {
            Some((choice, fit)) if is_labeled_p || fit.right >= nearest_extra.right => choice,
            _ => self.with_role(column, Role::Unexplained { line: nearest_extra.first_misfit }),
        }
    }

    /// Returns P, or 4·P if an earlier table has that.
    pub(super) fn usual_p(&self) -> Quantity {
        let of_model = self.model.into_iter().flat_map(Layout::columns);
        of_model
            .filter_map(|(_, role)| role.quantity())
            .find(|quantity| quantity.is_p())
            .unwrap_or(Quantity::P)
    }

    /// Whether the label and the place of `column` allow it to be this `extra`.
    fn may_be_extra(&self, column: &Column, extra: Extra) -> bool {
        let is_labeled_p = column.is_labeled(CellLabel::P);
        match extra {
            // The heading of the increments may be `P increases by`.
            Extra::Arithmetic => !is_labeled_p || !column.is_short(),
            // A P of all zeros may be a variable that was never set, as `p2` in `p1: -332, p2: 0`.
            Extra::Constant if is_labeled_p => column.numbers().all(|(_, number)| number.is_zero()),
            _ if is_labeled_p => false,
            Extra::Constant | Extra::Code => {
                !column.is_labeled(CellLabel::X) && !column.is_labeled(CellLabel::Y)
            }
            Extra::StepNumber => !column.is_short() || self.table.precedes_pixel(column),
            _ => true,
        }
    }

    /// Reads `column` as `quantity`, at the offset that needs the fewest mistakes.
    ///
    /// One or two rows are too few to show an offset. Their P keeps the offset that it has in the
    /// model, unless another fits exactly.
    pub(super) fn as_quantity(&self, column: &Column, quantity: Quantity) -> Choice {
        let model =
            self.model.filter(|_| quantity.is_p() && column.is_on_rows() && column.is_short());
        let mut best = None::<((Cost, usize), Choice)>;
        for &offset in self.offsets(column) {
            let mut choice = self.with_role(column, Role::Value { quantity, offset });
            if model.is_some_and(|model| model.p_offsets().all(|own| own != offset)) {
                choice = choice.plus(if choice.cost == Cost::ZERO {
                    Cost::SLIGHT
                } else {
                    Cost::CHANGE
                });
            }
            if choice.cost == Cost::ZERO {
                return choice;
            }
            let rank = (choice.cost, Fit::of_quantity(column, quantity, offset, self.path).misfits);
            best = best.filter(|(least, _)| *least <= rank).or(Some((rank, choice)));
        }
        best.map_or(Choice::PASSED_OVER, |(_, choice)| choice)
    }
}
