//! This accounts for the numbers that are in no column: a title's, a remark's, a first P, or those
//! of an odd row.
//!
//! Each is judged alone. One that is called P, or stands in a row of the table, has to be something
//! that a right walk has there. Any other is none of our business.

use std::cell::LazyCell;
use std::collections::BTreeSet;

use super::Doubtful;
use super::account::Account;
use super::evidence::is_given;
use super::path::Path;
use super::role::{OFFSETS, Quantity, Role, Sighting};
use crate::check::rows::Context;

/// A whole number up to this size is as likely to be a count or a code as to be P.
const LARGEST_CODE: i64 = 3;

pub fn account_for(asides: &[Sighting], account: &mut Account) {
    let matters = |cell: &&Sighting| {
        cell.cell.is_called_p || cell.is_on_path && cell.cell.context != Context::Prose
    };
    let mut unexplained: Vec<_> = asides.iter().filter(matters).copied().collect();
    // The right values come first, since they show which stops still lack a P.
    unexplained.retain(|&cell| !take_if_right(cell, account));

    let path = account.path;
    let every_p = LazyCell::new(|| every_p(path));
    for cell in unexplained {
        // A worked solution may give every P again, away from its pixel. It may have been made
        // whole.
        let hundredths = cell.number().hundredths;
        let near = hundredths.saturating_sub(100)..=hundredths.saturating_add(100);
        let is_repeat = || !cell.is_on_path && every_p.range(near).next().is_some();
        take_wrong(cell, is_repeat, account);
    }
}

/// Whether it is something that a right walk has there. A P that its stop lacks is claimed.
fn take_if_right(cell: Sighting, account: &mut Account) -> bool {
    if cell.cell.context == Context::Sum {
        return false;
    }
    let path = account.path;
    let roles = OFFSETS.map(|offset| as_p(account, offset));
    let mut right = roles.into_iter().filter(|role| role.is_right(cell, path));
    let is_other = !cell.cell.is_called_p && is_plain_quantity(cell, path);
    let may_be_a_code =
        is_other && cell.number().whole().is_some_and(|whole| whole.abs() <= LARGEST_CODE);

    let distance = |role: &Role| {
        let decisions = path.question.decisions(cell.pixel(role.offset, path)?);
        decisions.map(|p| cell.number().distance(p)).into_iter().min()
    };
    let lacking = right.clone().filter(|role| lacks_p(account, cell, role.offset));
    match lacking.min_by_key(distance) {
        Some(role) if !may_be_a_code => {
            account.claim(cell, role);
            true
        }
        _ => is_other || right.next().is_some(),
    }
}

/// It is claimed as a wrong P where one is missing, and else is harmless or in doubt.
fn take_wrong(cell: Sighting, is_repeat: impl FnOnce() -> bool, account: &mut Account) {
    let path = account.path;
    // A row's P is for its own pixel or the one before. A line of its own comes after a pixel or
    // before one.
    let offsets = if cell.is_on_path { [-1, 0] } else { [0, 1] };
    let is_tested = |offset| cell.pixel(offset, path).is_some_and(|pixel| pixel.y > 0);
    let missing =
        offsets.into_iter().find(|&offset| lacks_p(account, cell, offset) && is_tested(offset));
    let doubt = Doubtful::Unexplained(cell.number());

    if cell.cell.context == Context::Sum {
        // A minus with a space after it can make P look like part of a sum.
        if missing.is_some() && cell.is_on_path {
            account.doubt(cell, doubt);
        }
        return;
    }
    // Many numbers are some part of the arithmetic, so that is no excuse where P is missing.
    let has_other_p = !account.stops_with_p.is_empty();
    let should_be_p = cell.cell.is_called_p || missing.is_some() && has_other_p;
    if !should_be_p && is_any_quantity(cell, path) || is_repeat() {
        return;
    }
    match missing {
        Some(offset) if should_be_p && !cell.is_in_pair => {
            account.claim(cell, as_p(account, offset));
        }
        _ => account.doubt(cell, doubt),
    }
}

/// P as this table keeps it.
const fn as_p(account: &Account, offset: isize) -> Role {
    let quantity = if account.reading.is_scaled { Quantity::FourP } else { Quantity::P };
    Role { quantity, offset }
}

fn lacks_p(account: &Account, cell: Sighting, offset: isize) -> bool {
    let is_open =
        |stop| !account.stops_with_p.contains(&stop) && account.path.pixel(stop).is_some();
    cell.stop(offset).is_some_and(is_open)
}

/// P1 and P2 at each of the student's pixels, in hundredths.
fn every_p(path: &Path) -> BTreeSet<i128> {
    let pixels = path.visits.iter().map(|visit| visit.pixel).chain([path.question.start()]);
    pixels.flat_map(|pixel| path.question.decisions(pixel)).map(|quarters| 25 * quarters).collect()
}

/// Whether it is a term, a count or a code.
fn is_plain_quantity(cell: Sighting, path: &Path) -> bool {
    use Quantity::{Code, StepNumber, XTerm, YTerm};
    let is_plain = |role: &Role| matches!(role.quantity, XTerm | YTerm | StepNumber | Code);
    Role::all().filter(is_plain).any(|role| role.is_right(cell, path))
}

/// Whether it is any quantity of the walk but P.
fn is_any_quantity(cell: Sighting, path: &Path) -> bool {
    use Quantity::{CircleP, Constant, FourP, P};
    if cell.is_in_pair {
        return is_plain_quantity(cell, path);
    }
    let is_other = |role: &Role| !matches!(role.quantity, P | FourP | CircleP | Constant);
    is_given(&cell, path) || Role::all().filter(is_other).any(|role| role.is_right(cell, path))
}
