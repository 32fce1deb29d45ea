//! A separate layout for region 2.
//!
//! A program has a loop for each region, and the two loops may print different things on lines that
//! look alike. For example, the first may print after its move and the second before it. Only the
//! differences that real programs have are allowed, so that a second layout cannot hide a mistake.

use super::columns::QuantityFit;
use super::{Choice, Chooser, MainPixel, NEARBY_OFFSETS};
use crate::check::reading::cost::Cost;
use crate::check::reading::extra::Extra;
use crate::check::reading::layout::{Layout, Role};
use crate::check::reading::quantity::Quantity;
use crate::check::reading::table::{Cell, Column, Split, Table};
use crate::check::rows::{After, Label, Number};

/// Returns the cheapest split of `whole` into a layout for each region, unless every split costs
/// more than `whole_cost`.
///
/// A table with a separator near the transition is split even if its roles stay the same, so that a
/// slip can be tried on each part.
pub fn split<'a>(whole: &Layout<'a>, whole_cost: Cost) -> Option<Choice<'a>> {
    let mut best = None::<Choice>;
    let mut consider = |parts: [Layout<'a>; 2], penalty: Cost| {
        let cost = penalty + parts.iter().map(|part| Cost::of(&part.table, &part.roles)).sum();
        if best.as_ref().map_or(cost <= whole_cost, |best| cost < best.cost) {
            best = Some(Choice { layouts: parts.into(), cost });
        }
    };
    for split in whole.table.possible_splits() {
        let has_separator = split.below.follows_separator;
        let parts = whole.table.split_at(split).map(|table| whole.for_part(table));
        let refitted = refit(parts.clone(), split);
        if has_separator {
            consider(parts, Cost::ZERO);
        }
        if terms_move_together(&refitted) && !hides_copied_p(&refitted, split) {
            // A change of layout is likelier where the file shows a separator.
            consider(refitted, Cost::penalties(if has_separator { 1 } else { 2 }));
        }
    }
    best
}

/// Adapts the roles of the whole table to each of its two parts.
fn refit([mut first, mut second]: [Layout<'_>; 2], split: Split) -> [Layout<'_>; 2] {
    pass_over_idle_p(&mut first, &mut second);
    pass_over_loop_test(&mut first, &mut second);
    for Layout { table, roles, .. } in [&mut first, &mut second] {
        for (column, role) in table.columns.iter().zip(roles) {
            match *role {
                // Only the other region has this column.
                Role::Value { .. } | Role::Unexplained(_) if column.numbers().next().is_none() => {
                    *role = Role::PassedOver;
                }
                Role::Value { quantity, offset } => {
                    let better = better_offset(table, column, quantity, offset, split);
                    *role = better.map_or(*role, QuantityFit::role);
                }
                // After a separator, the column may be one extra in each region.
                Role::Unexplained(_) if split.below.follows_separator => {
                    let found = Chooser { table, main_pixel: MainPixel::Current }.explain(column);
                    if found.extra.is_some_and(|extra| !extra.is_weak()) {
                        *role = found.role;
                    }
                }
                _ => {}
            }
        }
    }
    [first, second]
}

/// Returns a better offset than `offset` for one region's part of a column, if it may have one.
///
/// If one region shows chosen pixels and the other current ones, a stop is repeated or skipped at
/// the split, and then any offset is allowed. Otherwise the offset may change only by one, and a
/// term's only if it has at least two misfits, since one misfit is more likely a mistake.
fn better_offset(
    table: &Table,
    column: &Column,
    quantity: Quantity,
    offset: isize,
    split: Split,
) -> Option<QuantityFit> {
    let changes_main_pixel = split.below.visit.stop != split.above.visit.stop + 1;
    let old = quantity.fit(column, offset, &table.path);
    let is_better = |new: &QuantityFit| {
        let is_allowed = changes_main_pixel
            || new.offset.abs_diff(offset) <= 1 && (quantity.is_p() || old.misfits() > 1);
        is_allowed && new.fit.right > old.right && new.fit.mistakes() < old.mistakes()
    };
    [MainPixel::Current, MainPixel::Chosen]
        .into_iter()
        .map(|main_pixel| Chooser { table, main_pixel }.best_offset(column, quantity))
        .filter(is_better)
        .min_by_key(|new| (new.fit.mistakes(), new.fit.misfits()))
}

/// Passes over the other loop's variable, where both loops print both: `p1: -332, p2: 0` in
/// region 1, and `p1: 400, p2: -23` in region 2. The idle variable must stay constant.
fn pass_over_idle_p(first: &mut Layout, second: &mut Layout) {
    let columns = &first.table.columns;
    let is_labeled_p =
        |&index: &usize| columns[index].is_on_rows && columns[index].is_labeled(Label::P);
    let labeled_p: Vec<_> = (0..columns.len()).filter(is_labeled_p).collect();
    if let [p1, p2] = labeled_p[..]
        && is_constant(&columns[p2])
        && is_constant(&second.table.columns[p1])
    {
        first.roles[p2] = Role::PassedOver;
        second.roles[p1] = Role::PassedOver;
    }
}

fn is_constant(column: &Column) -> bool {
    let mut numbers = column.numbers().map(|(_, number)| number);
    numbers.next().is_none_or(|first| numbers.all(|number| number.equals(first)))
}

/// Passes over region 2's loop test, where each loop prints both sides of its own test.
///
/// Region 1 then has the two terms, as in `left: 72 right: 768`. In the same columns, region 2 has
/// `left: 3 right: 0` for y > 0.
fn pass_over_loop_test(first: &mut Layout, second: &mut Layout) {
    let Table { columns, path, .. } = &second.table;
    let is_test = |two: &[Column]| {
        let is_named_zero =
            |(cell, number): (Cell, Number)| number.is_zero() && cell.source.after == After::Word;
        !two[1].cells.is_empty()
            && two[1].numbers().all(is_named_zero)
            && Extra::LoneCoordinate.fit(&two[0], &NEARBY_OFFSETS, path).is_exact()
    };
    let Some(left) = columns.windows(2).position(is_test) else { return };
    let main_pixel = first.p_offset().map_or(MainPixel::Current, MainPixel::for_p_at);
    let chooser = Chooser { table: &first.table, main_pixel };
    for index in [left, left + 1] {
        first.roles[index] = chooser.explain(&first.table.columns[index]).role;
        second.roles[index] = Role::PassedOver;
    }
}

/// Whether region 2 either has no terms, or has all of region 1's with their offsets changed by the
/// same amount. Moving a print statement affects both terms, but a wrong cell affects only one.
fn terms_move_together(parts: &[Layout; 2]) -> bool {
    let term_offsets = |part: &Layout| {
        let terms = part.roles.iter().filter(|role| role.is_term());
        terms.filter_map(|role| role.offset()).collect::<Vec<_>>()
    };
    let [before, after] = parts.each_ref().map(term_offsets);
    let changes: Vec<_> = before.iter().zip(&after).map(|(before, after)| after - before).collect();
    after.is_empty()
        || before.len() == after.len() && changes.windows(2).all(|two| two[0] == two[1])
}

/// Whether the change of P's offset would excuse a P that was copied from the row above.
///
/// In `(8, 2) 361` followed by `(8, 1) 361`, the second 361 is a mistake. It must not be read as
/// the P that chose (8, 1).
fn hides_copied_p([first, second]: &[Layout; 2], Split { above, below }: Split) -> bool {
    let p_on = |part: &Layout, line: usize| {
        let column = &part.table.columns[part.roles.iter().position(|role| role.is_p())?];
        column.numbers().find(|(cell, _)| cell.line() == line).map(|(_, number)| number)
    };
    above.visit.stop != below.visit.stop
        && first.p_offset() != second.p_offset()
        && p_on(first, above.line).is_some_and(|last| p_on(second, below.line) == Some(last))
}
