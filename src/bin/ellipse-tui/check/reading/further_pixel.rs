//! The reading of two columns as a further pixel, beside the main pixel of their row.
//!
//! No layout says whether such a pixel is mirrored or has the center added, so that is found from
//! its values.

use super::ROWS_SAMPLED;
use super::cost::Choice;
use super::path::Path;
use super::placement::{Pair, Placement, Sign, origins};
use super::role::Role;
use super::table::{Column, Table};

/// Returns the pairs of whole numbers in two columns, each with the stop of its row.
pub fn pairs<'c>(xs: &'c Column, ys: &'c Column) -> impl Iterator<Item = (isize, Pair)> {
    let numbers = xs.numbers().zip(ys.numbers());
    numbers.filter_map(|((cell, x), (_, y))| Some((cell.stop, (x.whole()?, y.whole()?))))
}

/// Reads two columns as the pixel at `offset`, with the origin that fits better.
///
/// If the table's main pixel is not mirrored, then neither is this one, unless `may_be_mirrored` is
/// set. Otherwise `(3, 6) (-4, 5)` would hide a chosen pixel's wrong sign.
pub fn as_pixel(
    table: &Table,
    [xs, ys]: [&Column; 2],
    offset: isize,
    may_be_mirrored: bool,
    path: &Path,
) -> Choice {
    let sample: Vec<_> = pairs(xs, ys).take(ROWS_SAMPLED).map(|(_, pair)| pair).collect();
    let choices = origins(path.exercise).map(|origin| {
        let unmirrored = Placement { origin, signs: [Sign::Plus; 2] };
        let is_like_main = table.placement == unmirrored && !may_be_mirrored;
        let placement =
            if is_like_main { table.placement } else { Placement::around(origin, &sample) };
        Choice::new(table, xs, Role::X { y: ys.key, offset, placement }, path)
    });
    choices.min_by_key(|choice| choice.cost).unwrap_or(Choice::PASSED_OVER)
}
