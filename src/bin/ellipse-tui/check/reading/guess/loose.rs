//! Loose values: values whose stop no layout gives, such as `p2 = -23` between two tables.
//!
//! A loose P is in none of the tables' columns. It is recognized by its label, or because similar
//! lines have a column of P in its position. The first of these rules that applies decides what it
//! means:
//!
//! 1. It is correct for a stop near its line.
//! 2. It repeats a known value, as a summary does, and is ignored.
//! 3. A nearby stop has no P, so the value is that stop's P, and is wrong.
//! 4. Similar lines have a column of P, or the value is at the end of the walk. It is then a wrong
//!    copy of a nearby P.
//! 5. It raises a doubt.
//!
//! Any other number is compared with those in the same position on similar lines. It is a loose
//! term if those form a column of terms, or if most of them are correct terms. A loose term raises
//! a doubt unless the walk has that term somewhere.

use std::collections::{BTreeMap, BTreeSet};

use crate::check::reading::layout::Layout;
use crate::check::reading::path::Path;
use crate::check::reading::quantity::{Compared, Quantity};
use crate::check::reading::survey::Survey;
use crate::check::reading::{Claim, Doubtful, Entry, Reading};
use crate::check::rows::{CellLabel, ColumnId, Context};
use crate::marking::units::Quarters;
use crate::marking::written::Number;

/// A loose value of P.
struct Loose {
    line: usize,
    p: Number,
    /// The stops that it may describe, the likeliest first. If the rows above and below are at the
    /// stops a and b, they are a, a + 1, b − 1, b, a − 1 and b + 1.
    stops: [isize; 6],
    /// Whether similar lines have a column of P in this value's position.
    is_regular: bool,
}

/// Adds an entry or a doubt to `reading` for each loose value that needs one.
pub fn read_into(survey: &Survey, reading: &mut Reading) {
    let Survey { file, path, layouts } = survey;
    let columns =
        layouts.iter().flat_map(Layout::columns).filter(|(column, _)| !column.is_on_rows());
    let cells = columns.clone().flat_map(|(column, _)| &column.cells);
    let in_columns: BTreeSet<_> = cells.map(|cell| (cell.line(), cell.source.column)).collect();
    // The id of each column that has a quantity, and whether that quantity is P.
    let quantities = columns.filter_map(|(column, role)| {
        Some((column.cells[0].source.column, role.quantity()?.is_p()))
    });
    let quantities: BTreeSet<_> = quantities.collect();

    let mut values = Vec::new();
    let mut others = BTreeMap::<ColumnId, Vec<_>>::new();
    let between = file.all().filter(|row| !layouts.is_empty() && !path.has_row(row.index));
    for row in between {
        let [above, below] =
            path.around(row.index).map(|row| row.map(|row| row.stop.cast_signed()));
        let above = above.or(below.map(|stop| stop - 1)).unwrap_or(0);
        let below = below.unwrap_or(above + 1);
        let stops = [above, above + 1, below - 1, below, above - 1, below + 1];
        for cell in row.cells.iter().filter(|cell| cell.context != Context::Sum) {
            let line = cell.line();
            let Some(number) = cell.number.filter(|_| !in_columns.contains(&(line, cell.column)))
            else {
                continue;
            };
            let is_regular = quantities.contains(&(cell.column, true));
            if is_regular || cell.label == Some(CellLabel::P) {
                let p = if reading.is_scaled { number.divided(4) } else { number };
                values.push(Loose { line, p, stops, is_regular });
            } else if cell.context == Context::Value || quantities.contains(&(cell.column, false)) {
                others.entry(cell.column).or_default().push((number, line));
            }
        }
    }
    if values.is_empty() && others.is_empty() {
        return;
    }
    let mut walk = KnownWalk::new(path, reading);
    // The values that fit go first, so that a wrong one cannot take their stops.
    values.retain(|value| !walk.place_fitting(value));
    for value in &values {
        walk.place_unfitting(value);
    }
    for (column, numbers) in others {
        let is_term = |(number, _): &&(Number, usize)| walk.has_term(*number);
        let right_count =
            numbers.iter().filter(is_term).filter(|(term, _)| !term.is_zero()).count();
        if (quantities.contains(&(column, false)) || 2 * right_count > numbers.len())
            && let Some(&(term, line)) = numbers.iter().find(|number| !is_term(number))
        {
            walk.reading.add_doubt(Doubtful::Unexplained(term), line);
        }
    }
}

/// What is known about the walk so far, and the reading to which loose values are added.
struct KnownWalk<'k> {
    path: &'k Path,
    reading: &'k mut Reading,
    /// The latest P that has been claimed at each stop.
    claimed: BTreeMap<isize, Number>,
    /// Each P that is right or has been claimed, in hundredths.
    p_values: BTreeSet<i128>,
    /// Each right term, in hundredths.
    terms: BTreeSet<i128>,
}

impl<'k> KnownWalk<'k> {
    fn new(path: &'k Path, reading: &'k mut Reading) -> Self {
        let exercise = path.exercise;
        let claims = reading
            .entries
            .iter()
            .filter_map(|entry| Some((entry.stop.cast_signed(), entry.claim.p()?)));
        let claimed: BTreeMap<_, _> = claims.collect();
        let mut p_values: BTreeSet<_> = claimed.values().map(|p| p.hundredths).collect();
        let mut terms = BTreeSet::new();
        let stops = path
            .rows
            .iter()
            .flat_map(|row| [-1, 0, 1].map(|offset| row.stop.cast_signed() + offset));
        for pixel in stops.filter_map(|stop| path.pixel(stop)) {
            let [p1, p2] = exercise.decisions(pixel);
            p_values.insert(if exercise.is_flat(pixel) { p1 } else { p2 }.to_hundredths());
            terms.extend(
                <[i128; 2]>::from(exercise.terms(pixel))
                    .map(|term| Quarters::whole(term).to_hundredths()),
            );
        }
        Self { path, reading, claimed, p_values, terms }
    }

    fn compared(&self, p: Number, stop: isize) -> Option<Compared> {
        Some(Quantity::P.compared(
            p,
            Some(CellLabel::P),
            self.path.pixel(stop)?,
            self.path.exercise,
        ))
    }

    fn has_term(&self, Number { hundredths, .. }: Number) -> bool {
        self.terms.contains(&hundredths)
    }

    /// Whether a step tests P at `stop`.
    fn is_tested(&self, stop: isize) -> bool {
        self.path.pixel(stop).is_some_and(|pixel| pixel.y > 0)
    }

    fn is_in_region_1(&self, stop: isize) -> bool {
        self.path.pixel(stop).is_some_and(|pixel| self.path.exercise.is_flat(pixel))
    }

    fn claim(&mut self, stop: isize, &Loose { line, p, .. }: &Loose) {
        self.claimed.insert(stop, p);
        self.p_values.insert(p.hundredths);
        self.reading.entries.push(Entry { stop: stop.cast_unsigned(), line, claim: Claim::P(p) });
    }

    /// Applies rule 1, and returns whether `value` fits a stop.
    fn place_fitting(&mut self, value: &Loose) -> bool {
        let rank = |&stop: &isize| {
            let own = self.compared(value.p, stop)?;
            // In this order, prefer a stop that tests P, that does not need region 2's formula while
            // in region 1, that has no P yet, and that already has this P.
            let [region_1_error, _] = own.errors;
            let needs_other_formula = self.is_in_region_1(stop) && region_1_error != 0;
            let differs = self.claimed.get(&stop).map(|old| !old.equals(value.p));
            own.is_right().then_some(((!self.is_tested(stop), needs_other_formula, differs), stop))
        };
        let Some((_, stop)) = value.stops.iter().filter_map(rank).min_by_key(|(rank, _)| *rank)
        else {
            return false;
        };
        // The transition has two values: region 1's last update, `p1 = 400`, and `p2 = -23`.
        let may_have_two = !self.is_in_region_1(stop) && value.stops[..2].contains(&stop);
        if may_have_two || !self.claimed.contains_key(&stop) {
            self.claim(stop, value);
        }
        true
    }

    /// Applies rules 2 to 5.
    fn place_unfitting(&mut self, value: &Loose) {
        let Loose { line, p, stops, is_regular } = *value;
        let hundredths = p.hundredths;
        let is_repeat = if is_regular {
            stops.iter().any(|stop| self.claimed.get(stop).is_some_and(|old| old.equals(p)))
        } else {
            // A summary may have made P whole.
            let about = hundredths.saturating_sub(100)..=hundredths.saturating_add(100);
            self.p_values.range(about).next().is_some() || self.has_term(p)
        };
        if is_repeat {
            return;
        }
        let lacking = stops[..4]
            .iter()
            .copied()
            .find(|&stop| self.is_tested(stop) && !self.claimed.contains_key(&stop));
        let distance =
            |stop: &isize| self.claimed.get(stop).map(|old| old.hundredths.abs_diff(hundredths));
        let closest = stops[..2]
            .iter()
            .copied()
            .filter(|&stop| self.path.pixel(stop).is_some())
            .min_by_key(distance);
        match lacking.or(closest.filter(|&stop| is_regular || !self.is_tested(stop))) {
            Some(stop) => {
                // The stop is a guess, so the verdict needs the caution of a multiline file.
                self.reading.is_multiline = true;
                self.claim(stop, value);
            }
            None => self.reading.add_doubt(Doubtful::Unexplained(p), line),
        }
    }
}
