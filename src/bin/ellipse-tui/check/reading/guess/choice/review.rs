//! Corrections to the columns' roles that depend on the table as a whole.
//!
//! In these functions, `choices` has one item for each column of the table.

use super::{Choice, Chooser, Cost};
use crate::check::reading::fit::Fit;
use crate::check::reading::role::{Extra, Role};
use crate::check::reading::table::Column;
use crate::check::rows::CellLabel;

fn has_p(choices: &[Choice]) -> bool {
    choices.iter().any(|choice| choice.role.is_p())
}

impl Chooser<'_> {
    /// Gives the two terms the same offset, since a program usually computes both at one pixel.
    ///
    /// While y stays the same, `768 768 768` fits 2·rx²·y at either offset, and one wrong cell can
    /// tip the choice. The offsets stay different only if that saves at least two mistakes.
    pub(super) fn align_terms(&self, choices: &mut [Choice]) {
        let columns = &self.table.columns;
        let is_term = |&index: &usize| choices[index].role.is_term() && columns[index].is_on_rows();
        let terms: Vec<_> = (0..choices.len()).filter(is_term).collect();
        let [one, other] = terms[..] else { return };
        let separate = [choices[one], choices[other]];
        let aligned = self.row_offsets.iter().map(|&offset| {
            [one, other].map(|index| {
                self.with_role(&columns[index], choices[index].role.with_offset(offset))
            })
        });
        if let Some(aligned) = aligned.min_by_key(|aligned| Cost::of(aligned))
            && separate[0].role.quantity() != separate[1].role.quantity()
            && separate[0].role.offset() != separate[1].role.offset()
            && Cost::of(&aligned) < Cost::of(&separate) + Cost::CHANGE
        {
            [choices[one], choices[other]] = aligned;
        }
    }

    /// Marks the [weak](Extra::is_weak) extras as unexplained, if the table seems to lack something
    /// that one of them could be a wrong version of. Numbers in sentences are exempt.
    ///
    /// - There is no P: `7 7 7` may be a P that is never updated.
    /// - There is only one term: `700 700 700` may be the other.
    /// - A lone coordinate is next to a count or a weak extra: `4 9`, `5 9`, `6 9` may be a pixel
    ///   whose y is wrong.
    pub(super) fn doubt_weak_extras(&self, choices: &mut [Choice]) {
        let lacks_p = !has_p(choices);
        let has_one_term = choices.iter().filter(|choice| choice.role.is_term()).count() == 1;
        let has_half_a_pixel =
            choices.windows(2).enumerate().any(|(index, two)| match [two[0].role, two[1].role] {
                [count @ Role::Extra(Extra::StepNumber), other] => {
                    other.is_weak() && choices[..index].iter().any(|earlier| earlier.role == count)
                }
                [Role::Extra(Extra::LoneX), other] | [other, Role::Extra(Extra::LoneY)] => {
                    other.is_weak()
                }
                _ => false,
            });
        for (column, choice) in self.table.columns.iter().zip(choices) {
            // There are many parts of the arithmetic, so a wrong P may equal one.
            let may_be_chance = choice.role == Role::Extra(Extra::Arithmetic) && lacks_p;
            if (choice.role.is_weak() || may_be_chance)
                && (lacks_p || has_one_term || has_half_a_pixel)
                && !column.is_prose()
            {
                *choice = if lacks_p && column.is_labeled(CellLabel::P) {
                    self.as_quantity(column, self.usual_p())
                } else {
                    self.with_role(column, Role::Unexplained { line: None })
                };
            }
        }
    }

    /// If no column is P, takes the first suitable unexplained column for P.
    ///
    /// Without a label, a P whose first value is wrong may resemble nothing. If another table has
    /// P, any column on the rows will do. Otherwise the signs must [match the
    /// moves](Fit::of_signs).
    pub(super) fn guess_p(&self, choices: &mut [Choice]) {
        if has_p(choices) {
            return;
        }
        for (column, choice) in self.table.columns.iter().zip(choices) {
            if !choice.role.is_unexplained() || column.cells[0].is_in_pair {
                continue;
            }
            if self.model.is_some() && column.is_on_rows() {
                *choice = self.as_quantity(column, self.usual_p());
                return;
            }
            let signs_match = |&&offset: &&isize| {
                let signs = Fit::of_signs(column, offset, self.path);
                signs.is_exact() && signs.right > 1
            };
            let guesses = self.offsets(column).iter().filter(signs_match);
            let guesses = guesses.map(|&offset| self.with_role(column, Role::GuessedP { offset }));
            if let Some(guess) = guesses.min_by_key(|guess| guess.cost) {
                *choice = guess;
                return;
            }
        }
    }

    /// Whether `column` has only one or two numbers, which are in a sentence or beside a pixel that
    /// is, as the 4 is in `With a = 4, start at (0, 2)`.
    fn is_remark(&self, column: &Column) -> bool {
        let is_prose = column.is_prose()
            || self.table.column(self.table.main_columns[0]).is_some_and(Column::is_prose);
        is_prose && column.is_short()
    }

    /// Passes over two kinds of column whose numbers may be anything, unless it is labeled as P or
    /// as a term.
    ///
    /// - A remark, like the 1 in `208 (4, 5) y drops by 1`. A pixel in a remark counts only if
    ///   it belongs to the row's step, which the (0, 0) of `-332 (1, 6) center (0, 0)` does not.
    /// - Side working between the rows of a walk whose P is known, such as `sum = 252`.
    pub(super) fn pass_over_remarks(&self, choices: &mut [Choice]) {
        let knows_p = self.model.is_some() || has_p(choices);
        for (column, choice) in self.table.columns.iter().zip(choices) {
            let is_rare = column.is_prose() && 2 * column.cells.len() < self.table.rows.len();
            let is_remark = is_rare || self.is_remark(column) && choice.cost >= Cost::MISTAKE;
            let is_side_working = knows_p && !column.is_on_rows() && choice.role.is_unexplained();
            let is_pixel = matches!(choice.role, Role::X { .. } | Role::Y);
            let is_foreign_pixel = is_rare && choice.cost >= Cost::MISTAKE;
            if (is_remark || is_side_working)
                && (!is_pixel || is_foreign_pixel)
                && !column.is_labeled(CellLabel::P)
                && !column.is_labeled(CellLabel::Term)
            {
                *choice = Choice::PASSED_OVER;
            }
        }
    }
}
