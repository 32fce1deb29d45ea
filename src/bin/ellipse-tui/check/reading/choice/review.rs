//! Corrections to the columns' roles that depend on the table as a whole.
//!
//! In these functions, `roles` and `extras` have one item for each column of the table, and
//! `expects_p` is whether an earlier table had P.

use super::{Chooser, NEARBY_OFFSETS};
use crate::check::reading::extra::Extra;
use crate::check::reading::fit::Fit;
use crate::check::reading::layout::Role;
use crate::check::reading::quantity::Quantity;
use crate::check::reading::table::{FEWEST_CELLS, Table};
use crate::check::rows::Label;

impl Chooser<'_, '_> {
    /// Gives the two terms the same offset, since a program usually computes both at one pixel.
    ///
    /// While y stays the same, `768 768 768` fits 2·rx²·y at either offset, and one wrong cell can
    /// tip the choice. The offsets stay different only if that saves at least two misfits, as it
    /// does for a loop that prints one term before the move and the other after it.
    pub(super) fn align_terms(&self, roles: &mut [Role]) {
        let Table { columns, path, .. } = self.table;
        let only_column_of = |term| {
            let mut found = (0..roles.len()).filter(|&index| {
                roles[index].quantity() == Some(term) && columns[index].is_on_rows
            });
            found.next().filter(|_| found.next().is_none()).map(|index| (index, term))
        };
        let [Some(x_term), Some(y_term)] = [Quantity::XTerm, Quantity::YTerm].map(only_column_of)
        else {
            return;
        };
        let terms = [x_term, y_term];
        let fits_at = |offset| terms.map(|(index, term)| term.fit(&columns[index], offset, path));
        let mistakes = |[x, y]: [Fit; 2]| x.mistakes() + y.mistakes();
        let misfits = |[x, y]: [Fit; 2]| x.misfits() + y.misfits();

        let separate = terms.map(|(index, term)| {
            term.fit(&columns[index], roles[index].offset().unwrap_or(0), path)
        });
        let shared = self.main_pixel.offsets().map(|offset| (offset, fits_at(offset)));
        let best = shared.into_iter().min_by_key(|&(_, fits)| (mistakes(fits), misfits(fits)));
        if let Some((offset, fits)) = best
            && misfits(fits) <= misfits(separate) + 1
        {
            for (index, quantity) in terms {
                roles[index] = Role::Value { quantity, offset };
            }
        }
    }

    /// Takes a second column of step numbers for a lone coordinate, if it is also that.
    ///
    /// In a flat ellipse, x counts `1 2 3 4` just as the steps do. The second count may then be the
    /// x of a pixel whose y is wrong, which [`Self::doubt_weak_extras`] looks for.
    pub(super) fn reconsider_second_count(&self, extras: &mut [Option<Extra>]) {
        let counts = (self.table.columns.iter().zip(extras)).filter(|(column, extra)| {
            **extra == Some(Extra::StepNumber) && column.has_enough_cells()
        });
        for (column, extra) in counts.skip(1) {
            if Extra::LoneCoordinate.fit(column, &NEARBY_OFFSETS, &self.table.path).is_exact() {
                *extra = Some(Extra::LoneCoordinate);
            }
        }
    }

    /// Marks the [weak](Extra::is_weak) extras as unexplained, if the table seems to lack something
    /// that one of them could be a wrong version of. Numbers in sentences are exempt.
    ///
    /// - There is no P: `7 7 7` may be a P that is never updated.
    /// - There is only one term: `700 700 700` may be the other.
    /// - There is a lone coordinate, and two weak columns are adjacent: `4 9`, `5 9`, `6 9` may be
    ///   a pixel whose y is wrong. (If the x also passes for the table's only step number, it is
    ///   taken for that, and is not weak.)
    pub(super) fn doubt_weak_extras(&self, roles: &mut [Role], extras: &[Option<Extra>]) {
        let columns = &self.table.columns;
        let is_weak = |extra: &Option<Extra>| extra.is_some_and(Extra::is_weak);
        let lacks_p = !roles.iter().any(|role| role.is_p());
        let has_one_term = roles.iter().filter(|role| role.is_term()).count() == 1;
        let has_lone_coordinate = (columns.iter().zip(extras))
            .any(|(column, &extra)| extra == Some(Extra::LoneCoordinate) && column.is_on_rows);
        let has_half_a_pixel =
            has_lone_coordinate && extras.windows(2).any(|two| two.iter().all(is_weak));
        if !(lacks_p || has_one_term || has_half_a_pixel) {
            return;
        }
        for ((column, role), extra) in columns.iter().zip(roles).zip(extras) {
            if is_weak(extra) && !column.is_prose() {
                *role = Role::unexplained(column, None);
            }
        }
    }

    /// If no column is P, takes the first suitable unexplained column for P. Returns whether the
    /// only evidence for that is the column's signs.
    ///
    /// Without a label, a P whose first value is wrong may resemble nothing. After a table with P,
    /// any column on the rows will do. Otherwise the signs must [match the moves](Fit::of_signs).
    pub(super) fn guess_p(&self, roles: &mut [Role], expects_p: bool) -> bool {
        if roles.iter().any(|role| role.is_p()) {
            return false;
        }
        for (column, role) in self.table.columns.iter().zip(roles) {
            let is_suitable = role.is_unexplained()
                && !column.cells[0].is_in_pair
                && (!column.is_prose() || column.has_enough_cells());
            if !is_suitable {
                continue;
            }
            if expects_p && column.is_on_rows {
                *role = self.best_offset(column, Quantity::P).role();
                return false;
            }
            let signs_match = |&&offset: &&isize| {
                let fit = Fit::of_signs(column, offset, &self.table.path);
                // The last row may have no move after it, so one cell fewer is enough.
                fit.is_exact() && fit.tested + 1 >= FEWEST_CELLS
            };
            if let Some(&offset) = self.offsets(column).iter().find(signs_match) {
                *role = Role::Value { quantity: Quantity::P, offset };
                return true;
            }
        }
        false
    }

    /// Passes over two kinds of column whose numbers may be anything.
    ///
    /// - A remark is on few of the rows. It is either in a sentence, like the 1 in
    ///   `208 (4, 5) y drops by 1`, or on a line between rows that have their own P.
    /// - Side working is on the lines between the rows of a walk whose P is known, as `sum = 252`
    ///   may be. It is passed over if it is unexplained, or is unlabeled and mostly wrong after a
    ///   table with P. A column that is labeled as a term is never side working.
    pub(super) fn pass_over_remarks(&self, roles: &mut [Role], expects_p: bool) {
        let Table { columns, rows, path, .. } = self.table;
        let has_p = expects_p || roles.iter().any(|role| role.is_p());
        let has_p_on_rows =
            columns.iter().zip(&*roles).any(|(column, role)| column.is_on_rows && role.is_p());
        for (column, role) in columns.iter().zip(roles) {
            let count = column.numbers().count();
            let is_rare = count < FEWEST_CELLS || 2 * count < rows.len();
            let is_remark = is_rare
                && (column.is_prose() && !column.is_labeled(Label::P)
                    || !column.is_on_rows && has_p_on_rows);
            let is_side_working = !column.is_on_rows && has_p && !column.is_labeled(Label::Term);
            let is_passed_over = match *role {
                Role::Value { quantity, offset } => {
                    let is_mostly_right = || 2 * quantity.fit(column, offset, path).right > count;
                    let is_unlabeled = column.label().is_none();
                    is_remark || is_side_working && expects_p && is_unlabeled && !is_mostly_right()
                }
                Role::Unexplained(_) => is_remark || is_side_working,
                _ => false,
            };
            if is_passed_over {
                *role = Role::PassedOver;
            }
        }
    }
}
