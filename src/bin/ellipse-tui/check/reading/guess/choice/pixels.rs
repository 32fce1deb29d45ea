//! The roles of the columns that hold pixels.
//!
//! A row may have further pixels beside its main one. In `(3, 6) 208 (4, 5) (104, 105)`, they are
//! the chosen pixel and the same pixel with the center added. Each further pixel is compared too.

use super::{Choice, Chooser, Cost};
use crate::check::reading::FEWEST_CELLS;
use crate::check::reading::fit::Fit;
use crate::check::reading::further_pixel::{as_pixel, pairs};
use crate::check::reading::placement::{Axis, Pair};
use crate::check::reading::role::{Extra, Role};
use crate::check::reading::table::Column;
use crate::check::rows::CellLabel;

/// The indices in a table of a column of x and a column of y.
type ColumnPair = [usize; 2];

impl Chooser<'_> {
    /// Returns a choice for each column that is half of a pixel, and `None` for every other column.
    pub(super) fn pixel_choices(&self) -> Vec<Option<Choice>> {
        let for_main = |column| Choice::for_main_pixel(self.table, column);
        let mut choices: Vec<_> = self.table.columns.iter().map(for_main).collect();

        // A table may show the two pixels that each step chooses between, as in
        // `(3, 6) | E (4, 6) | SE (4, 5)`. Each would otherwise look like a wrong chosen pixel.
        let free = self.free_pairs(&choices);
        let find = |moves| free.iter().find(|&&pair| self.always_moves_by(moves, pair));
        if let (Some(straight), Some(diagonal)) = (find(&[(1, 0), (0, -1)]), find(&[(1, -1)])) {
            for &index in straight.iter().chain(diagonal) {
                choices[index] = Some(Choice::PASSED_OVER);
            }
        }
        // In region 1 the step number equals x. So the step number's column can be an x only if its
        // y comes directly after it.
        let is_step_number = |column| Extra::StepNumber.fit(column, self.path).is_exact();
        let step_number = self.table.columns.iter().position(is_step_number);
        loop {
            let pairs = self.free_pairs(&choices).into_iter();
            let pairs = pairs.filter(|&[x, y]| step_number != Some(x) || y == x + 1);
            let pixels = pairs.filter_map(|pair| Some((pair, self.further_pixel(pair, &choices)?)));
            let rank = |&([x, y], choice): &(ColumnPair, Choice)| {
                (!self.is_marked([x, y]), choice.cost, y != x + 1)
            };
            let Some(([x, y], choice)) = pixels.min_by_key(rank) else { return choices };
            choices[x] = Some(choice);
            choices[y] = Some(Choice { role: Role::Y, cost: Cost::ZERO });
        }
    }

    /// Returns each two columns that have no role yet, and could be an x and a y.
    fn free_pairs(&self, choices: &[Option<Choice>]) -> Vec<ColumnPair> {
        let columns = &self.table.columns;
        let is_free = |&index: &usize| {
            let column = &columns[index];
            // The y of a midpoint, as in `(1, 5.5)`, is not whole.
            let mut first = column.numbers().take(FEWEST_CELLS).peekable();
            choices[index].is_none()
                && first.peek().is_some()
                && first.all(|(_, number)| number.whole().is_some())
        };
        let are_partners = |&[x, y]: &ColumnPair| {
            let [xs, ys] = [&columns[x], &columns[y]];
            let needs_brackets = xs.cells[0].is_in_pair
                || ys.cells[0].is_in_pair
                || xs.is_prose() && !xs.is_on_rows();
            let is_in_brackets = xs.cells[0].source.opens_pair && y == x + 1;
            let shape = |column: &Column| (column.cells.len(), column.is_on_rows());
            let is_together =
                xs.cells[0].line() == ys.cells[0].line() || y == x + 1 && self.is_marked([x, y]);
            x != y && shape(xs) == shape(ys) && is_together && (is_in_brackets || !needs_brackets)
        };
        let free: Vec<_> = (0..columns.len()).filter(is_free).collect();
        free.iter().flat_map(|&x| free.iter().map(move |&y| [x, y])).filter(are_partners).collect()
    }

    /// Whether brackets or labels mark two columns as a pixel.
    fn is_marked(&self, pair: ColumnPair) -> bool {
        let [xs, ys] = pair.map(|index| &self.table.columns[index]);
        xs.cells[0].is_in_pair || xs.is_labeled(CellLabel::X) && ys.is_labeled(CellLabel::Y)
    }

    /// Whether, at some offset, every pair in two columns is the path's pixel plus one of `moves`.
    fn always_moves_by(&self, moves: &[Pair], [x, y]: ColumnPair) -> bool {
        let [xs, ys] = [x, y].map(|index| &self.table.columns[index]);
        let holds_at = |&offset: &isize| {
            pairs(xs, ys).all(|(stop, pair)| {
                let step = self
                    .path
                    .pixel(stop + offset)
                    .map(|from| self.table.placement.pixel(pair) - from);
                step.is_some_and(|step| moves.contains(&(step.x, step.y)))
            })
        };
        y == x + 1 && self.offsets(xs).iter().any(holds_at)
    }

    /// Returns the best way to read two columns as a pixel, or `None` if they are not one.
    ///
    /// If labels or brackets mark them as a pixel, one mostly right coordinate is enough: in
    /// `(1, 9) (2, 9) (3, 9)`, every y is then a mistake. Otherwise both must be mostly right.
    fn further_pixel(&self, pair: ColumnPair, choices: &[Option<Choice>]) -> Option<Choice> {
        let [xs, ys] = pair.map(|index| &self.table.columns[index]);
        let at_offset = |&offset: &isize| {
            let is_original = |choice: &Choice| choice.role.offset() == Some(offset);
            let may_be_mirrored = !xs.is_on_rows() || choices.iter().flatten().any(is_original);
            let choice = as_pixel(self.table, [xs, ys], offset, may_be_mirrored, self.path);
            let Role::X { placement, .. } = choice.role else { return None };
            let [x_fits, y_fits] = [(xs, Axis::X), (ys, Axis::Y)].map(|(column, axis)| {
                Fit::of_coordinate(column, axis, offset, placement, self.path).is_mostly_right()
            });
            // On a flat ellipse, the step number and the region are much like an x and a y.
            let is_count = || {
                let y_is = |extra: Extra| extra.fit(ys, self.path).is_exact();
                if self.table.precedes_pixel(xs) {
                    y_is(Extra::StepNumber) || y_is(Extra::RegionNumber)
                } else {
                    choice.cost > Cost::ZERO && y_is(Extra::RegionNumber)
                }
            };
            // A header may be out of line with its columns, so long, exact columns overrule it.
            let is_labeled_otherwise = [CellLabel::P, CellLabel::Term]
                .into_iter()
                .any(|label| xs.is_labeled(label) || ys.is_labeled(label));
            let is_pixel = if self.is_marked(pair) {
                x_fits || y_fits
            } else if is_labeled_otherwise {
                choice.cost == Cost::ZERO && !xs.is_short()
            } else {
                x_fits && y_fits && !is_count()
            };
            is_pixel.then_some(choice)
        };
        self.offsets(xs).iter().filter_map(at_offset).min_by_key(|choice| choice.cost)
    }
}
