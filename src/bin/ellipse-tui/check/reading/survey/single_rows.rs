//! Steps on rows that no table took, because they are laid out like too few other rows.
//!
//! Examples are a first row with a title before it, as in `Region 1: 0 -332 (1, 6)`, a last row
//! with fewer cells, and a region of only one or two steps. Each becomes a table of one row.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::{MOST_TABLES, Survey};
use crate::check::Unreadable;
use crate::check::reading::choice::Choice;
use crate::check::reading::cost::Cost;
use crate::check::reading::moves::{is_almost_next, is_next};
use crate::check::reading::placement::{Pair, Placement, Sign};
use crate::check::reading::series::Series;
use crate::check::reading::stops::Visit;
use crate::check::rows::{Context, FileRow, Label};

/// A table of one row.
struct SingleRow<'a> {
    series: Series,
    choice: Choice<'a>,
    /// Whether another row already has the same stop.
    is_repeat: bool,
}

impl SingleRow<'_> {
    /// Returns a key by which lower is better: the cheapest table, and then one for a new stop.
    const fn rank(&self) -> (Cost, bool) {
        (self.choice.cost, self.is_repeat)
    }
}

/// A pair on a row that no table took, with the evidence for whether it is a step.
#[derive(Clone, Copy)]
struct Prospect<'a> {
    row: FileRow<'a>,
    pair: Pair,
    /// The nearest table row above.
    previous: Option<Visit>,
    /// Whether the pair is in a sentence, on a line that labels nothing as P.
    is_prose: bool,
    /// Whether the pair is in brackets, or its line labels a number as P.
    is_marked: bool,
    /// Whether some row already has the stop after `previous`.
    is_next_stop_known: bool,
}

impl Prospect<'_> {
    /// Whether the row has other cells beside the pair, and is not a sentence.
    const fn has_values(self) -> bool {
        !self.is_prose && self.row.cells.len() > 2
    }
}

impl Survey<'_> {
    /// Adds a table for each free row that is a step.
    pub(super) fn find_single_rows(&mut self) -> Result<(), Unreadable> {
        let mut known_stops: BTreeSet<_> = self.rows.values().map(|row| row.visit.stop).collect();
        let mut repeats = 0;
        for row in self.file.all() {
            if self.is_taken[row.index] || row.is_a_list() {
                continue;
            }
            let table_at = |(index, _)| {
                let series = self.as_series(row, index, &known_stops)?;
                let is_repeat = known_stops.contains(&series.single_row_stop?);
                if is_repeat && repeats >= MOST_TABLES {
                    return None;
                }
                let choice = self.choice_for(&series)?;
                // A repeat of a stop is worth adding only for its P.
                (!is_repeat || choice.has_p()).then_some(SingleRow { series, choice, is_repeat })
            };
            if let Some(best) = row.pairs().filter_map(table_at).min_by_key(SingleRow::rank) {
                repeats += usize::from(best.is_repeat);
                known_stops.insert(best.choice.layouts[0].table.first().visit.stop);
                self.add(best.choice, &best.series)?;
            }
        }
        Ok(())
    }

    /// Returns the pair at `index` in `row` as a series of one pixel, if the pair can be a step.
    fn as_series(
        &self,
        row: FileRow,
        index: usize,
        known_stops: &BTreeSet<usize>,
    ) -> Option<Series> {
        let pair = row.pair(index).filter(|_| row.may_begin_pixel(index))?;
        let previous = self.row_at_or_before(row.index).map(|row| row.visit);
        let labels_p = row.cells.iter().any(|cell| cell.label == Some(Label::P));
        let prospect = Prospect {
            row,
            pair,
            previous,
            is_prose: row.cells[index].context == Context::Prose && !labels_p,
            is_marked: labels_p || row.cells[index].opens_pair,
            is_next_stop_known: known_stops.contains(&previous.map_or(0, |last| last.stop + 1)),
        };
        if prospect.is_next_stop_known && !prospect.has_values() {
            return None;
        }

        let origins = [
            self.layouts.first().map(|layout| layout.table.placement.origin),
            Some(Point::default()),
            Some(self.question.ellipse.center()),
        ];
        origins.into_iter().flatten().find_map(|origin| {
            let placement = Placement { origin, signs: [Sign::Plus; 2] };
            let pixel = placement.pixel(pair);
            let stop = match prospect.previous {
                None => self.stop_above_tables(prospect, placement)?,
                Some(last) => self.stop_below(last, prospect, pixel)?,
            };
            Some(Series {
                columns: [index, index + 1].map(|index| row.cells[index].column),
                rows: vec![row.index],
                pixels: vec![pixel],
                placement,
                single_row_stop: Some(stop),
            })
        })
    }

    /// Returns the stop of a pair that has no table row above it, which can only be 0 or 1.
    fn stop_above_tables(&self, prospect: Prospect, placement: Placement) -> Option<usize> {
        let pixel = placement.pixel(prospect.pair);
        // A sentence such as `We start from the point (0, 6)` is not a row.
        if !prospect.is_prose && self.is_textbook(pixel, 0) {
            Some(0)
        } else if self.is_textbook(pixel, 1) {
            Some(1)
        } else {
            (!prospect.is_prose && self.is_miswritten_start(prospect, placement)).then_some(0)
        }
    }

    /// Returns the stop of a pair whose nearest table row above is `last`.
    fn stop_below(&self, last: Visit, prospect: Prospect, pixel: Point) -> Option<usize> {
        let next_stop = last.stop + 1;
        let has_values = prospect.has_values();
        let is_unfinished = last.pixel.y > 0;

        // `(7, 3) -23` after (7, 3): region 2 begins by repeating the pixel, with its own P.
        if has_values && pixel == last.pixel {
            return Some(last.stop);
        }
        // `(8, 0)` after (8, 1). In a sentence or past the axis, it must be the textbook's pixel.
        if is_next(last.pixel, pixel)
            && (!prospect.is_prose && is_unfinished || self.is_textbook(pixel, next_stop))
        {
            return Some(next_stop);
        }
        // `-23 (8, 2)` after (6, 4): chosen pixels follow current ones, so (7, 3) is skipped.
        let crosses_transition = self.question.is_flat(last.pixel) && !self.question.is_flat(pixel);
        if has_values && crosses_transition && self.is_textbook(pixel, next_stop + 1) {
            return Some(next_stop + 1);
        }
        // `297 (8, 5)` after (8, 1): a step that no other row has, with one wrong coordinate.
        let is_miswritten = has_values
            && is_unfinished
            && prospect.is_marked
            && !prospect.is_next_stop_known
            && is_almost_next(last.pixel, pixel);
        is_miswritten.then_some(next_stop)
    }

    /// Whether `pixel` is the textbook's pixel for `stop`.
    fn is_textbook(&self, pixel: Point, stop: usize) -> bool {
        self.question.is_near(pixel, 1.0) && self.question.pixel_at(stop) == Some(pixel)
    }

    /// Whether a pair is a first row with a wrong coordinate, as `(0, 7)` is for (0, 6). The pair
    /// must be alone on the line directly above a table's row for stop 1.
    fn is_miswritten_start(&self, prospect: Prospect, placement: Placement) -> bool {
        let Prospect { row, pair, .. } = prospect;
        let pixel = placement.pixel(pair);
        let below = self.rows.get(&(row.index + 1));
        below.is_some_and(|below| below.visit.stop == 1 && below.line == row.line() + 1)
            && row.cells.iter().filter(|cell| cell.number.is_some()).count() == 2
            && (pixel.x == 0 || pixel.y == self.question.ry)
            && !placement.is_echo(pair, self.question)
    }
}
