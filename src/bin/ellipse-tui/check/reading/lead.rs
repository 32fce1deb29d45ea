//! A lead is the column of pixels that a path follows, less the rows at either end that only happen
//! to be laid out like a step: a title, a total, or the start of another table.

use ellipse_tui::Point;

use super::pixels::{PixelColumn, Spot};
use super::placement::{is_almost_next, reaches, unfold_overshoot};
use crate::check::Question;
use crate::check::rows::FileRows;

/// How many rows of a title may come before the top of the curve.
const LONGEST_TITLE: usize = 3;

pub struct Lead {
    /// In the order of the file.
    pub pixels: Vec<(Spot, Point)>,
    /// The line of a row that was left out although it is just like the others.
    pub stray: Option<usize>,
}

impl Lead {
    pub fn of(rows: &FileRows, column: &PixelColumn, question: Question) -> Self {
        let placement = column.placement;
        let mut spots = column.spots.clone();
        spots.dedup_by_key(|spot| spot.row);
        let spots =
            spots.into_iter().skip_while(|spot| placement.is_echo(spot.pair(rows), question));
        let mut pixels: Vec<_> =
            spots.map(|spot| (spot, placement.pixel(spot.pair(rows)))).collect();
        if placement.folds_y {
            unfold_overshoot(&mut pixels);
        }
        drop_later_table(&mut pixels, rows, question);

        let length = |spot: Spot| rows.get(spot.row).cells.len();
        let usual_length = pixels.get(pixels.len() / 2).map(|&(spot, _)| length(spot));
        let is_usual = |spot: Spot| Some(length(spot)) == usual_length;
        let mut strays = take_title(&mut pixels, question, is_usual);
        strays.extend(take_ending(&mut pixels, question, is_usual));

        let stray = strays.into_iter().find(|&spot| is_usual(spot));
        Self { pixels, stray: stray.map(|spot| rows.get(spot.row).line()) }
    }

    /// Whether its pixels are better taken for the walk with rx and ry exchanged.
    pub fn is_swapped(&self, question: Question) -> bool {
        let swapped = question.swapped();
        let count_near = |curve: Question| {
            self.pixels.iter().filter(|(_, pixel)| curve.is_near(*pixel, 0.5)).count()
        };
        let near = count_near(question);
        let near_swapped = count_near(swapped);

        let starts_swapped = self.pixels.first().is_some_and(|&(_, first)| {
            !reaches(question.start(), first) && reaches(swapped.start(), first)
        });
        let fits_far_better = near_swapped > 2 * near;
        let only_swapped_fits_all = near_swapped == self.pixels.len() && near < self.pixels.len();
        (starts_swapped && near_swapped >= near) || fits_far_better || only_swapped_fits_all
    }
}

/// Columns are known by their place, so a later table may seem to continue this one.
fn drop_later_table(pixels: &mut Vec<(Spot, Point)>, rows: &FileRows, question: Question) {
    let start = question.start();
    let starts_over = |step: &[(Spot, Point)]| {
        let (last_spot, last) = step[0];
        let (spot, pixel) = step[1];
        let has_ended = last != start && (last.y <= 1 || last.x >= question.rx);
        let is_apart = rows.get(spot.row).line() > rows.get(last_spot.row).line() + 2;
        has_ended && is_apart && pixel == start
    };
    if let Some(last) = pixels.windows(2).position(starts_over) {
        pixels.truncate(last + 1);
    }
}

/// The rows before the top of the curve are a title, unless the last may be a wrong first row.
fn take_title(
    pixels: &mut Vec<(Spot, Point)>,
    question: Question,
    is_usual: impl Fn(Spot) -> bool,
) -> Vec<Spot> {
    let start = question.start();
    let top = pixels.iter().take(LONGEST_TITLE + 1).position(|&(_, pixel)| reaches(start, pixel));
    let Some(top @ 1..) = top else { return Vec::new() };
    let (spot, before) = pixels[top - 1];
    let (_, at_top) = pixels[top];
    if reaches(before, at_top) {
        return Vec::new();
    }
    let is_half_right = before.x == 0 || before.y == start.y;
    let may_be_first_row = at_top != start && is_usual(spot) && is_half_right;
    pixels.drain(..top - usize::from(may_be_first_row)).map(|(spot, _)| spot).collect()
}

/// The rows after the walk has ended. One that only repeats the first pixel is not returned.
fn take_ending(
    pixels: &mut Vec<(Spot, Point)>,
    question: Question,
    is_usual: impl Fn(Spot) -> bool,
) -> Vec<Spot> {
    let mut ending = Vec::new();
    while let [.., (_, before), (spot, last)] = pixels[..] {
        // One row above the axis, it may as well be the last step with a mistake in it.
        let may_be_last_row = is_almost_next(before, last) && is_usual(spot);
        let has_ended = before.y <= 0 || before.y == 1 && !may_be_last_row;
        let goes_past_axis = before.y == 0 && last.y == -1;
        if reaches(before, last) || !has_ended || goes_past_axis {
            break;
        }
        pixels.pop();
        if last != question.start() {
            ending.push(spot);
        }
    }
    ending
}
