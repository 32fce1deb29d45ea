//! A separate layout for region 2.
//!
//! A program has a loop for each region, and the two loops may print different things on lines that
//! look alike. For example, the first may print after its move and the second before it. Only the
//! differences that real programs have are allowed, so that a second layout cannot hide a mistake.

use super::{Choice, Chooser, Cost, OFFSETS_FROM_CHOSEN, OFFSETS_FROM_CURRENT};
use crate::check::reading::FEWEST_CELLS;
use crate::check::reading::fit::Fit;
use crate::check::reading::layout::Layout;
use crate::check::reading::path::Path;
use crate::check::reading::role::{Extra, Role};
use crate::check::reading::table::{Cell, Column, ColumnKey, Table};
use crate::check::rows::{After, CellLabel};
use crate::marking::written::Number;

/// How many places near the transition are tried as the start of region 2.
const MOST_SPLITS: usize = 8;

/// Returns the cheapest split of `whole` into a layout for each region, if it is cheaper than
/// `whole`.
pub fn split<'a>(whole: &Layout<'a>, path: &Path) -> Option<[Layout<'a>; 2]> {
    let rows = &whole.table.rows;
    let is_border = |&at: &usize| {
        path.is_near_transition(rows[at].stop)
            && (rows[at].stop != rows[at - 1].stop || rows[at].follows_separator)
    };
    let splits = (1..rows.len()).filter(is_border).take(MOST_SPLITS).filter_map(|at| {
        let has_separator = rows[at].follows_separator;
        let stop_gap = rows[at].stop.saturating_sub(rows[at - 1].stop);
        let changes_main_pixel = has_separator && matches!(stop_gap, 0 | 2);
        if whole.cost() < Cost::MISTAKE && !changes_main_pixel {
            return None;
        }
        let [first, second] = whole.table.split_at(at);
        let unused =
            idle_p(&first, &second).unwrap_or_else(|| [Vec::new(), loop_test(&second, path)]);
        let border =
            Split { whole, path, stop: rows[at].stop, has_separator, changes_main_pixel, unused };
        let parts = [border.layout(first, 0), border.layout(second, 1)];

        // A skipped stop normally counts as a missing row, and a split there saves that mistake.
        let saved = usize::from(has_separator && stop_gap == 2);
        let cost = parts[0].cost() + parts[1].cost();
        (cost < whole.cost() + Cost::mistakes(saved))
            .then_some(((cost, rows[at].stop.abs_diff(path.transition)), parts))
    });
    splits.min_by_key(|(rank, _)| *rank).map(|(_, parts)| parts)
}

/// Finds the idle variable of each region, where both loops print both: `p1: -332, p2: 0` in
/// region 1, and `p1: 400, p2: -23` in region 2. The idle variable must stay constant.
fn idle_p(first: &Table, second: &Table) -> Option<[Vec<ColumnKey>; 2]> {
    let is_p = |column: &&Column| column.is_on_rows() && column.is_labeled(CellLabel::P);
    let labeled: Vec<_> = first.columns.iter().filter(is_p).collect();
    let [p1, p2] = labeled[..] else { return None };
    let is_constant = |column: &Column| {
        column.cells.windows(2).all(|two| two[0].source.number == two[1].source.number)
    };
    (is_constant(p2) && is_constant(second.column(p1.key)?)).then(|| [vec![p2.key], vec![p1.key]])
}

/// Finds the two sides of region 2's loop test, where each loop prints its own test.
///
/// Region 1 then has the two terms, as in `left: 72 right: 768`. In the same columns, region 2 has
/// `left: 3 right: 0` for y > 0.
fn loop_test(second: &Table, path: &Path) -> Vec<ColumnKey> {
    let is_named_zero = |cell: &Cell| {
        cell.source.after == After::Word && cell.source.number.is_some_and(Number::is_zero)
    };
    let is_test = |two: &&[Column]| {
        two[0].is_on_rows()
            && !two[1].is_labeled(CellLabel::P)
            && two[1].cells.iter().all(is_named_zero)
            && Extra::LoneY.fit(&two[0], path).is_exact()
    };
    second.columns.windows(2).find(is_test).into_iter().flatten().map(|column| column.key).collect()
}

/// A place where a table may be split, and what the file shows there.
struct Split<'b> {
    whole: &'b Layout<'b>,
    path: &'b Path,
    /// The stop of the first row below the border.
    stop: usize,
    has_separator: bool,
    /// Whether a stop is repeated or skipped at a separator. One region may then show current
    /// pixels, and the other chosen pixels.
    changes_main_pixel: bool,
    /// For each region, the columns that hold a value only in the other region.
    unused: [Vec<ColumnKey>; 2],
}

impl Split<'_> {
    /// Adapts the roles of the whole table to its `part` for the region with this index.
    fn layout<'a>(&self, part: Table<'a>, region: usize) -> Layout<'a> {
        let options = [OFFSETS_FROM_CURRENT, OFFSETS_FROM_CHOSEN].map(|row_offsets| {
            let chooser = Chooser { path: self.path, table: &part, model: None, row_offsets };
            let choice = |column: &Column| match self
                .unused
                .iter()
                .position(|keys| keys.contains(&column.key))
            {
                Some(unused_in) if unused_in == region => Choice::PASSED_OVER.plus(Cost::SLIGHT),
                Some(_) => chooser.explain(column),
                None => self.refit(&chooser, column),
            };
            part.columns.iter().map(choice).collect::<Vec<_>>()
        });
        let choices = options.into_iter().min_by_key(|choices| Cost::of(choices));
        Layout { table: part, choices: choices.unwrap_or_default() }
    }

    /// Keeps the role that `column` has in the whole table, unless another is cheaper in this part.
    ///
    /// A change normally costs more than a mistake, so that it cannot explain away one wrong cell.
    fn refit(&self, chooser: &Chooser, column: &Column) -> Choice {
        let old = self.whole.role_of(column.key).unwrap_or(Role::PassedOver);
        let kept = chooser.with_role(column, old);
        let shifted = chooser
            .offsets(column)
            .iter()
            .filter_map(|&offset| self.shifted(chooser, column, old, offset));
        // A table with a header of its own may have something quite different in the same place.
        let may_differ = self.has_separator
            && (old.is_unexplained() || old.quantity().is_some() && !column.is_short());
        let other = may_differ
            .then(|| chooser.explain(column))
            .filter(|new| new.cost == Cost::ZERO && !new.role.is_weak());
        let options =
            [kept].into_iter().chain(shifted).chain(other.map(|new| new.plus(Cost::CHANGE)));
        options.min_by_key(|choice| choice.cost).unwrap_or(kept)
    }

    /// Returns the choice of the `old` role's quantity at a new `offset`, if that change is
    /// allowed.
    fn shifted(
        &self,
        chooser: &Chooser,
        column: &Column,
        old: Role,
        offset: isize,
    ) -> Option<Choice> {
        let (quantity, old_offset) = old.quantity().zip(old.offset())?;
        let right_cells = |offset| Fit::of_quantity(column, quantity, offset, self.path).right;
        // Values that are shifted past the end of the walk are never compared, which would hide a
        // mistake.
        if right_cells(offset) == 0 && right_cells(old_offset) > 0 {
            return None;
        }
        // One loop may print P after its update, and the other before it. The later offset must
        // then apply from region 2's first P at the latest.
        let is_updated = quantity.is_p()
            && offset == old_offset + 1
            && self.stop.cast_signed() + old_offset <= self.path.transition.cast_signed();
        let new = chooser.with_role(column, Role::Value { quantity, offset });
        // The more evidence the file gives for a change, the less it costs. A change that still
        // leaves a mistake needs a column long enough to show the new offset.
        let surcharge = match new.cost {
            _ if self.changes_main_pixel => Cost::SLIGHT,
            Cost::ZERO if is_updated || right_cells(offset) > right_cells(old_offset) + 1 => {
                Cost::SLIGHT + Cost::SLIGHT
            }
            Cost::ZERO => Cost::CHANGE,
            Cost::MISTAKE if column.cells.len() > FEWEST_CELLS => Cost::CHANGE,
            _ => return None,
        };
        Some(new.plus(surcharge))
    }
}
