//! Loose values: numbers that are labeled P but stand in no column, such as `p2 = -23` between two
//! tables.
//!
//! The first of these rules that applies decides what a loose value means:
//!
//! 1. It is the right P for a stop near its line, and is claimed there if that stop needs one.
//! 2. It repeats a value from elsewhere in the walk, as a summary may, and is ignored.
//! 3. A nearby stop has no P, so the value is that stop's P, and is wrong.
//! 4. The walk has ended, so the value is an update that no step tests.
//! 5. It raises a doubt.

use std::collections::{BTreeMap, BTreeSet};

use ellipse_tui::Point;

use super::Survey;
use crate::check::reading::quantity::Quantity;
use crate::check::reading::{Doubtful, Entry, Reading};
use crate::check::rows::{FileCell, Number};
use crate::check::units::Quarters;

/// Adds an entry or a doubt to `reading` for each of the `cells` that needs one.
pub fn place(survey: &Survey, mut cells: Vec<&FileCell>, reading: &mut Reading) {
    cells.sort_by_key(|cell| cell.line());
    let mut walk = KnownWalk::new(survey, reading);
    let numbers = cells.into_iter().filter_map(|cell| Some((cell.line(), cell.number?)));
    // The right values go first, so that a wrong one cannot take their stops.
    let mut wrong = Vec::new();
    for (line, number) in numbers {
        if !walk.place_right(line, number) {
            wrong.push((line, number));
        }
    }
    for (line, number) in wrong {
        walk.place_wrong(line, number);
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
    stops_with_p: BTreeSet<usize>,
    /// The values that a line may repeat, in hundredths: each P that has been claimed, and the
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
        let (stops_with_p, mut repeatable): (BTreeSet<_>, BTreeSet<_>) = claimed.unzip();
        for &pixel in pixels.values() {
            let (x_term, y_term) = question.terms(pixel);
            let [p1, p2] = question.decisions(pixel);
            // A P2 at a pixel of region 1 is a slip, such as `early-p2`, and must not be ignored.
            let has_p2 = !question.is_flat(pixel);
            let values = [p1, Quarters::whole(x_term), Quarters::whole(y_term)];
            let values = values.into_iter().chain(has_p2.then_some(p2));
            repeatable.extend(values.map(Quarters::to_hundredths));
        }
        let quantity = if reading.is_scaled { Quantity::FourP } else { Quantity::P };
        Self { survey, reading, quantity, pixels, stops_with_p, repeatable }
    }

    /// Returns the stops at these `offsets` from the last row above `line`, with their pixels.
    /// Stops whose pixel is unknown are left out.
    fn nearby(&self, line: usize, offsets: &[isize]) -> Vec<(usize, Point)> {
        let after = self.survey.stop_after(line);
        let stops = offsets.iter().filter_map(|offset| after.checked_add_signed(offset - 1));
        stops.filter_map(|stop| Some((stop, *self.pixels.get(&stop)?))).collect()
    }

    fn claim(&mut self, stop: usize, line: usize, number: Number) {
        self.stops_with_p.insert(stop);
        self.reading.entries.push(Entry { stop, line, claim: self.quantity.claim(number) });
    }

    /// Applies rule 1. Returns whether `number` is the right P for a stop near `line`.
    fn place_right(&mut self, line: usize, number: Number) -> bool {
        let question = self.survey.question;
        let mut right = self.nearby(line, &[0, 1, -1, 2]);
        right.retain(|&(_, pixel)| self.quantity.is_right(number, pixel, question));
        // Prefer a stop at which P is tested, and then one that has no P yet.
        right.sort_by_key(|(stop, pixel)| (pixel.y <= 0, self.stops_with_p.contains(stop)));
        let Some(&(stop, pixel)) = right.first() else { return false };

        // The transition has two values: region 1's last update, `p1 = 400`, and `p2 = -23`.
        let may_have_two =
            !question.is_flat(pixel) && self.nearby(line, &[0, 1]).contains(&(stop, pixel));
        if may_have_two || !self.stops_with_p.contains(&stop) {
            self.claim(stop, line, number);
        }
        true
    }

    /// Applies rules 2 to 5, to a number that is not right for any stop near `line`.
    fn place_wrong(&mut self, line: usize, number: Number) {
        let value = self.quantity.claim(number).p().unwrap_or(number).hundredths;
        let within_one = value.saturating_sub(100)..=value.saturating_add(100);
        if self.repeatable.range(within_one).next().is_some() {
            return;
        }
        let lacks_p =
            |(stop, pixel): &(usize, Point)| pixel.y > 0 && !self.stops_with_p.contains(stop);
        if let Some((stop, _)) = self.nearby(line, &[0, 1, 2]).into_iter().find(lacks_p) {
            self.repeatable.insert(value);
            self.reading.is_multiline = true;
            self.claim(stop, line, number);
        } else if self.nearby(line, &[0]).iter().any(|(_, pixel)| pixel.y <= 0) {
            self.claim(self.survey.stop_after(line), line, number);
        } else {
            self.reading.add_doubt(Doubtful::Unexplained(number), line);
        }
    }
}
