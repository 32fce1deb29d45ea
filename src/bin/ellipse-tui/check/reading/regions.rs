//! A second layout for region 2.
//!
//! A program has a loop for each region, and the two may print different things on lines that look
//! alike. Only the differences that real programs have are allowed, so that none hides a wrong cell.

use super::choice::{Choice, Chooser, WINDOWS, cost};
use super::layout::{Layout, Role};
use super::role::{Extra, Fit};
use super::table::{Cell, Column, Row, Table};
use crate::check::rows::{After, Label, Number};

/// Gives region 2 a layout of its own, if that takes fewer mistakes than the `whole` one's cost.
///
/// A table that has a break at the transition is split there in any case, so that a slip can be
/// tried on each part.
pub fn by_region(whole: Layout<'_>, whole_cost: usize) -> Choice<'_> {
    let mut best = None::<Choice>;
    for split in whole.table.possible_splits() {
        let rows = [split.above, split.below];
        let has_break = rows[1].follows_separator;
        let parts = whole.table.split_at(split).map(|table| whole.of_table(table));
        let refitted = Some(refit(parts.clone(), rows)).filter(|parts| is_plausible(parts, rows));
        let unchanged = has_break.then_some(parts);
        for (layouts, penalty) in [(unchanged, 0), (refitted, if has_break { 1 } else { 2 })] {
            let Some(layouts) = layouts else { continue };
            let costs = layouts.iter().map(|part| cost(&part.table, &part.roles));
            let cost = penalty + costs.sum::<usize>();
            if best.as_ref().map_or(cost <= whole_cost, |best| cost < best.cost) {
                best = Some(Choice { layouts: layouts.into(), cost });
            }
        }
    }
    best.unwrap_or(Choice { layouts: vec![whole], cost: whole_cost })
}

/// Fits each region's part of a table anew. The second part begins between the two `rows`.
fn refit([mut first, mut second]: [Layout<'_>; 2], rows: [Row; 2]) -> [Layout<'_>; 2] {
    pass_over_idle_p(&mut first, &mut second);
    pass_over_loop_test(&mut first, &mut second);
    // If one region shows the chosen pixel and the other the current one, a stop repeats or is skipped.
    let changes_pixel = rows[1].visit.stop != rows[0].visit.stop + 1;
    for Layout { table, roles, .. } in [&mut first, &mut second] {
        let choosers = WINDOWS.map(|window| Chooser { table, window });
        for (column, role) in table.columns.iter().zip(roles) {
            match *role {
                Role::Value { .. } | Role::Unexplained(..) if column.numbers().next().is_none() => {
                    *role = Role::PassedOver;
                }
                Role::Value { quantity, offset } => {
                    let own = quantity.fit(column, offset, &table.path);
                    let is_better = |(moved, fit): &(Role, Fit)| {
                        let is_near = moved.offset().is_some_and(|to| to.abs_diff(offset) <= 1);
                        let may_move =
                            changes_pixel || is_near && (quantity.is_p() || own.misfits() > 1);
                        may_move && fit.right > own.right && fit.mistakes() < own.mistakes()
                    };
                    let moved =
                        choosers.iter().map(|chooser| chooser.best_offset(column, quantity));
                    let better = moved.filter(is_better);
                    let best = better.min_by_key(|(_, fit)| (fit.mistakes(), fit.misfits()));
                    *role = best.map_or(*role, |(moved, _)| moved);
                }
                Role::Unexplained(..) if rows[1].follows_separator => {
                    let (other, extra) = choosers[0].role(column);
                    if extra.is_some_and(|extra| !extra.is_weak()) {
                        *role = other;
                    }
                }
                _ => {}
            }
        }
    }
    [first, second]
}

/// Both loops may print both variables, as in `p1: -35, p2: 0`. Each loop leaves the other's unchanged.
fn pass_over_idle_p(first: &mut Layout, second: &mut Layout) {
    let columns = &first.table.columns;
    let is_called_p =
        |&index: &usize| columns[index].is_on_rows && columns[index].label() == Some(Label::P);
    let called_p: Vec<_> = (0..columns.len()).filter(is_called_p).collect();
    if let [p1, p2] = called_p[..]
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

/// Each loop may print its own test. Region 2 then has `left: 3 right: 0`, for y > 0, where region 1
/// has the two terms.
fn pass_over_loop_test(first: &mut Layout, second: &mut Layout) {
    let Table { columns, path, .. } = &second.table;
    let is_test = |two: &[Column]| {
        let is_named_zero =
            |(cell, number): (Cell, Number)| number.is(0) && cell.source.after == After::Word;
        !two[1].cells.is_empty()
            && two[1].numbers().all(is_named_zero)
            && Extra::LoneCoordinate.fit(&two[0], &[0, -1, 1], path).is_exact()
    };
    let Some(left) = columns.windows(2).position(is_test) else { return };
    let window = WINDOWS[usize::from(first.p_offset().is_some_and(|offset| offset < 0))];
    for index in [left, left + 1] {
        first.roles[index] =
            Chooser { table: &first.table, window }.role(&first.table.columns[index]).0;
        second.roles[index] = Role::PassedOver;
    }
}

/// Whether two regions' layouts differ as real ones do, and not so as to hide one wrong cell.
fn is_plausible([first, second]: &[Layout; 2], rows: [Row; 2]) -> bool {
    let term_offsets = |part: &Layout| {
        let terms = part.roles.iter().filter(|role| role.quantity().is_some() && !role.is_p());
        terms.filter_map(|role| role.offset()).collect::<Vec<_>>()
    };
    let [before, after] = [first, second].map(term_offsets);
    let shifts: Vec<_> = before.iter().zip(&after).map(|(before, after)| after - before).collect();
    let terms_change_together = after.is_empty()
        || before.len() == after.len() && shifts.windows(2).all(|two| two[0] == two[1]);

    // A P that is copied from the row above must not pass for the same step told twice.
    let p_at = |part: &Layout, line: usize| {
        let column = &part.table.columns[part.roles.iter().position(|role| role.is_p())?];
        column.numbers().find(|(cell, _)| cell.line() == line).map(|(_, number)| number)
    };
    let is_copied = rows[0].visit.stop != rows[1].visit.stop
        && first.p_offset() != second.p_offset()
        && p_at(first, rows[0].line).is_some_and(|last| p_at(second, rows[1].line) == Some(last));
    terms_change_together && !is_copied
}
