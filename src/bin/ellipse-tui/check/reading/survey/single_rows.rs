//! Rows that are steps, but are laid out like no other row.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::{MOST_TABLES, Survey};
use crate::check::Unreadable;
use crate::check::reading::choice::Choice;
use crate::check::reading::moves::{is_almost_next, is_next};
use crate::check::reading::placement::{Pair, Placement, Sign};
use crate::check::reading::series::Series;
use crate::check::reading::stops::Visit;
use crate::check::rows::{Context, FileRow, Label};

impl Survey<'_> {
    /// Makes a table of each other row that is a step: a first row with a prompt before it, a last
    /// row with fewer cells, or a region of one or two steps.
    pub(super) fn find_single_rows(&mut self) -> Result<(), Unreadable> {
        let mut known: BTreeSet<_> = self.rows.values().map(|row| row.visit.stop).collect();
        let mut repeats = 0;
        for row in self.file.all() {
            if self.is_taken[row.index] || row.is_a_list() {
                continue;
            }
            let previous = self.row_before(row.index).map(|row| row.visit);
            let steps =
                row.pairs().filter_map(|(index, _)| self.as_step(row, index, previous, &known));
            let mut best = None::<(Choice, Series, bool)>;
            for (series, is_new) in steps.filter(|&(_, is_new)| is_new || repeats < MOST_TABLES) {
                let Some(choice) = self.choice_for(&series) else { continue };
                let adds_something = is_new || choice.layouts[0].p_offset().is_some();
                if adds_something
                    && best.as_ref().is_none_or(|(best, _, was_new)| {
                        (choice.cost, !is_new) < (best.cost, !*was_new)
                    })
                {
                    best = Some((choice, series, is_new));
                }
            }
            if let Some((choice, series, is_new)) = best {
                repeats += usize::from(!is_new);
                known.insert(choice.layouts[0].table.first().visit.stop);
                self.add(choice, &series)?;
            }
        }
        Ok(())
    }

    /// The pair at `index` as a series of one pixel, if it can be the step after the `previous` row.
    /// It comes with whether its stop is not yet `known`.
    fn as_step(
        &self,
        row: FileRow,
        index: usize,
        previous: Option<Visit>,
        known: &BTreeSet<usize>,
    ) -> Option<(Series, bool)> {
        let question = self.question;
        let pair = row.pair(index).filter(|_| row.may_begin_pixel(index))?;
        let next_stop = previous.map_or(0, |last| last.stop + 1);
        let has_p = row.cells.iter().any(|cell| cell.label == Some(Label::P));
        let is_prose = row.cells[index].context == Context::Prose && !has_p;
        let has_values = !is_prose && row.cells.len() > 2;
        if known.contains(&next_stop) && !has_values {
            return None;
        }

        let origins = [
            self.layouts.first().map(|layout| layout.table.placement.origin),
            Some(Point::default()),
            Some(question.ellipse.center()),
        ];
        origins.into_iter().flatten().find_map(|origin| {
            let placement = Placement { origin, signs: [Sign::Plus; 2] };
            let pixel = placement.pixel(pair);
            let is_textbook =
                |stop| question.is_near(pixel, 1.0) && question.pixel_at(stop) == Some(pixel);
            let stop = match previous {
                // A sentence that names the first pixel is not a row.
                None if is_textbook(0) && !is_prose => 0,
                None if is_textbook(1) => 1,
                None if !is_prose && self.is_miswritten_start(row, placement, pair) => 0,
                Some(last) if last.pixel == pixel && has_values => last.stop,
                Some(last)
                    if is_next(last.pixel, pixel)
                        && (!is_prose && last.pixel.y > 0 || is_textbook(next_stop)) =>
                {
                    next_stop
                }
                Some(last)
                    if has_values
                        && !question.is_flat(pixel)
                        && question.is_flat(last.pixel)
                        && is_textbook(next_stop + 1) =>
                {
                    next_stop + 1
                }
                Some(last)
                    if has_values
                        && last.pixel.y > 0
                        && is_almost_next(last.pixel, pixel)
                        && !known.contains(&next_stop)
                        && (has_p || row.cells[index].opens_pair) =>
                {
                    next_stop
                }
                _ => return None,
            };
            let columns = [index, index + 1].map(|index| row.cells[index].column);
            let series = Series {
                columns,
                rows: vec![row.index],
                pixels: vec![pixel],
                placement,
                single_row_stop: Some(stop),
            };
            Some((series, !known.contains(&stop)))
        })
    }

    /// Whether `row` has only a `pair`, which is (0, ry) but for one coordinate, and stands directly
    /// above a table that begins after (0, ry).
    fn is_miswritten_start(&self, row: FileRow, placement: Placement, pair: Pair) -> bool {
        let pixel = placement.pixel(pair);
        let below = self.rows.get(&(row.index + 1));
        below.is_some_and(|below| below.visit.stop == 1 && below.line == row.line() + 1)
            && row.cells.iter().filter(|cell| cell.number.is_some()).count() == 2
            && (pixel.x == 0 || pixel.y == self.question.ry)
            && !placement.is_echo(pair, self.question)
    }
}
