//! Loose values: values of P whose stop no layout gives.
//!
//! A loose value is either a *remark*, which is labeled P but stands in no column of P, such as
//! `p2 = -23` between two tables. Or it is in a column of P whose position does not settle its
//! stop, as when each step has both `p = -332` and `p = -224`.
//!
//! The first of these rules that applies decides what a loose value means:
//!
//! 1. It is the right P for a stop near its line, and is claimed there if that stop needs one.
//! 2. It is a repeat, and is ignored. A remark may repeat a value from anywhere in the walk, as a
//!    summary does. A value in a column may repeat only the P of its own step or the next.
//! 3. A nearby stop has no P, so the value is that stop's P, and is wrong.
//! 4. The walk has ended, so the value is an update that no step tests.
//! 5. It is in a column and no other loose value is wrong, so it is a wrong copy of the P of its own
//!    step or the next. Among other wrong values, it may instead be an update that no step tests.
//! 6. It raises a doubt.

use std::collections::{BTreeMap, BTreeSet};

use ellipse_tui::Point;

use super::Survey;
use crate::check::reading::layout::{Loose, LooseKind};
use crate::check::reading::moves::move_between;
use crate::check::reading::quantity::Quantity;
use crate::check::reading::{Doubtful, Entry, Reading};
use crate::check::rows::Number;
use crate::check::units::Quarters;

/// Adds an entry or a doubt to `reading` for each of the `values` that needs one.
pub fn place(survey: &Survey, mut values: Vec<Loose>, reading: &mut Reading) {
    values.sort_by_key(|value| value.line);
    // Working often shows a P twice between two rows: as an update, `P = 25`, and then as a test,
    // `P = 25 >= 0`. The copy must not be taken for the next stop's P, even if that is about 25.
    values.dedup_by_key(|value| (survey.stop_after(value.line), value.number.hundredths));

    let mut walk = KnownWalk::new(survey, reading);
    // The right values go first, so that a wrong one cannot take their stops.
    values.retain(|&value| !walk.place_right(value));
    let is_only_mistake = values.len() == 1;
    for value in values {
        walk.place_wrong(value, is_only_mistake);
    }
}

/// What is known about the walk so far, and the reading to which loose values are added.
struct KnownWalk<'a> {
    survey: &'a Survey<'a>,
    reading: &'a mut Reading,
    /// P, or 4·P if a table has that.
    quantity: Quantity,
    /// The student's pixel at each stop.
    pixels: BTreeMap<usize, Point>,
    /// The latest P that has been claimed at each stop, in hundredths.
    claimed: BTreeMap<usize, i128>,
    /// The values that a remark may repeat, in hundredths: each P that has been claimed, and the
    /// right P and terms at each of the student's pixels.
    repeatable: BTreeSet<i128>,
}

impl<'a> KnownWalk<'a> {
    fn new(survey: &'a Survey<'a>, reading: &'a mut Reading) -> Self {
        let question = survey.question;
        let entries = || reading.entries.iter();
        let mut pixels = BTreeMap::from([(0, question.start())]);
        pixels.extend(entries().filter_map(|entry| Some((entry.stop, entry.claim.pixel()?))));
        let claimed = entries().filter_map(|entry| Some((entry.stop, entry.claim.p()?.hundredths)));
        let mut repeatable: BTreeSet<_> = claimed.clone().map(|(_, p)| p).collect();
        let claimed = claimed.collect();
        for &pixel in pixels.values() {
            let (x_term, y_term) = question.terms(pixel);
            let [p1, p2] = question.decisions(pixel);
            // A P2 at a pixel of region 1 is a slip, such as `early-p2`, and must not be ignored.
            let has_p2 = !question.is_flat(pixel);
            let values = [p1, Quarters::whole(x_term), Quarters::whole(y_term)];
            let values = values.into_iter().chain(has_p2.then_some(p2));
            repeatable.extend(values.map(Quarters::to_hundredths));
        }
        // Working may end with the last step's update, and never show the pixel on the x axis.
        if let Some((&stop, &last)) = pixels.last_key_value()
            && let Some(end) = question.pixel_at(stop + 1)
            && end.y == 0
            && move_between(last, end).is_some()
        {
            pixels.insert(stop + 1, end);
        }
        let quantity = if reading.is_scaled { Quantity::FourP } else { Quantity::P };
        Self { survey, reading, quantity, pixels, claimed, repeatable }
    }

    /// Returns the stops at these `offsets` from the last row above `line`, with their pixels.
    /// Stops whose pixel is unknown are left out.
    fn nearby(&self, line: usize, offsets: &[isize]) -> Vec<(usize, Point)> {
        let after = self.survey.stop_after(line);
        let stops = offsets.iter().filter_map(|offset| after.checked_add_signed(offset - 1));
        stops.filter_map(|stop| Some((stop, *self.pixels.get(&stop)?))).collect()
    }

    /// Returns the P that `number` stands for, which is a quarter of it in a table of 4·P.
    fn p(&self, number: Number) -> Number {
        self.quantity.claim(number).p().unwrap_or(number)
    }

    fn claim(&mut self, stop: usize, line: usize, number: Number) {
        self.claimed.insert(stop, self.p(number).hundredths);
        self.reading.entries.push(Entry { stop, line, claim: self.quantity.claim(number) });
    }

    /// Returns whether `number` is P by a formula that the walk uses at this stop.
    ///
    /// The other region's formula may match by chance. For rx 4, ry 14, P2₀ is 393, and region 1's
    /// formula gives 392 two stops later.
    fn is_computed_at(&self, stop: usize, pixel: Point, number: Number) -> bool {
        let question = self.survey.question;
        let p = self.p(number);
        let [p1, p2] = question.decisions(pixel);
        // Region 1's last update is computed at the first pixel of region 2.
        let previous = self.pixels.get(&stop.saturating_sub(1)).copied().unwrap_or(pixel);
        question.is_flat(previous) && p.is_about(p1) || !question.is_flat(pixel) && p.is_about(p2)
    }

    /// Applies rule 1. Returns whether `value` is the right P for a stop near its line.
    fn place_right(&mut self, value: Loose) -> bool {
        let Loose { line, number, .. } = value;
        let question = self.survey.question;
        let mut right = self.nearby(line, &[0, 1, -1, 2]);
        right.retain(|&(_, pixel)| self.quantity.is_right(number, pixel, question));
        // Prefer a stop at which P is tested, then one where the walk would compute this value, and
        // then one that has no P yet.
        right.sort_by_key(|&(stop, pixel)| {
            let is_computed = self.is_computed_at(stop, pixel, number);
            (pixel.y <= 0, !is_computed, self.claimed.contains_key(&stop))
        });
        let Some(&(stop, pixel)) = right.first() else { return false };

        // The transition has two values: region 1's last update, `p1 = 400`, and `p2 = -23`.
        let may_have_two =
            !question.is_flat(pixel) && self.nearby(line, &[0, 1]).contains(&(stop, pixel));
        if may_have_two || !self.claimed.contains_key(&stop) {
            self.claim(stop, line, number);
        }
        true
    }

    /// Applies rules 2 to 6, to a value that is not right for any stop near its line.
    fn place_wrong(&mut self, value: Loose, is_only_mistake: bool) {
        if self.is_repeat(value) {
            return;
        }
        let Loose { line, number, kind } = value;
        let lacks_p =
            |(stop, pixel): &(usize, Point)| pixel.y > 0 && !self.claimed.contains_key(stop);
        if let Some((stop, _)) = self.nearby(line, &[0, 1, 2]).into_iter().find(lacks_p) {
            self.repeatable.insert(self.p(number).hundredths);
            self.reading.is_multiline = true;
            self.claim(stop, line, number);
        } else if self.nearby(line, &[0]).iter().any(|(_, pixel)| pixel.y <= 0) {
            self.claim(self.survey.stop_after(line), line, number);
        } else if kind == LooseKind::InColumn
            && is_only_mistake
            && let Some(stop) = self.stop_with_closest_p(value)
        {
            self.claim(stop, line, number);
        } else {
            self.reading.add_doubt(Doubtful::Unexplained(number), line);
        }
    }

    /// Returns whether rule 2 applies to `value`.
    fn is_repeat(&self, value: Loose) -> bool {
        let p = self.p(value.number).hundredths;
        let within_one = p.saturating_sub(100)..=p.saturating_add(100);
        match value.kind {
            LooseKind::Remark => self.repeatable.range(within_one).next().is_some(),
            LooseKind::InColumn => (self.nearby(value.line, &[0, 1]).iter())
                .filter_map(|(stop, _)| self.claimed.get(stop))
                .any(|claimed| within_one.contains(claimed)),
        }
    }

    /// Returns the stop of the row above `value`, or the next stop if its P is closer to `value`.
    /// Only a stop that has been given its right P counts.
    fn stop_with_closest_p(&self, value: Loose) -> Option<usize> {
        let p = self.p(value.number).hundredths;
        let with_distance = |(stop, pixel)| {
            let claimed = *self.claimed.get(&stop)?;
            let is_about = |right: Quarters| right.to_hundredths().abs_diff(claimed) < 100;
            let is_right = self.survey.question.decisions(pixel).into_iter().any(is_about);
            is_right.then_some((claimed.abs_diff(p), stop))
        };
        let closest = self.nearby(value.line, &[0, 1]).into_iter().filter_map(with_distance).min();
        closest.map(|(_, stop)| stop)
    }
}
