//! The text report of `check`, in three paragraphs: what was read, the verdict, and any notes.

mod mistake;

use std::io::{self, Write};

use ellipse_tui::{Point, Region};
use ratatui::style::Style;

use super::header::Departure;
use super::interpretation::Finding;
use super::reading::{Claim, Entry};
use super::verdict::Outcome;
use super::verdict::marks::{Mark, marks};
use super::{Checked, Coverage};
use crate::input::refusal::Refusal;
use crate::marking::habits::Habit;
use crate::marking::replay::Stop;
use crate::progress::Progress;
use crate::report::{Destination, Report, count};
use crate::style::text::styled;
use crate::style::theme;

/// The report on one checked file.
#[derive(Debug)]
pub struct CheckReport<'a> {
    pub checked: &'a Checked,
    pub color: bool,
}

impl Report for CheckReport<'_> {
    fn check(&self, _: Destination) -> Result<(), Refusal> {
        Ok(())
    }

    fn write(&self, out: &mut dyn Write, _: &dyn Progress) -> io::Result<()> {
        let mut verdict = match &self.checked.finding.verdict.outcome {
            _ if self.checked.lacks_p_at.is_some() => Vec::from_iter(self.missing_p_verdict()),
            Outcome::Agrees { .. } => {
                vec![self.styled(theme::STRONG, "It agrees with the midpoint algorithm.")]
            }
            Outcome::Incomplete { last } => vec![self.incomplete_verdict(last)],
            Outcome::Wrong { entry, slips, follow_through } => {
                self.mistake(entry, slips, follow_through)
            }
        };
        let Coverage { steps_shown, steps } = self.checked.coverage();
        if !self.checked.agrees() && steps_shown < steps {
            let all = count(steps as u64, "step");
            verdict.push(format!("The work shows only {steps_shown} of the walk's {all}."));
        }
        verdict.extend(self.conventions());

        let what_was_read = [self.what_was_read(), self.how_it_was_read()].concat();
        let mut paragraphs =
            vec![what_was_read.join("\n"), verdict.join("\n"), self.notes().join("\n")];
        paragraphs.retain(|paragraph| !paragraph.is_empty());
        writeln!(out, "{}", paragraphs.join("\n\n"))
    }
}

impl CheckReport<'_> {
    /// Returns `text` in `style` if color is on, and unchanged otherwise.
    fn styled(&self, style: Style, text: &str) -> String {
        if self.color { styled(style, text) } else { text.into() }
    }

    fn entries(&self) -> impl DoubleEndedIterator<Item = &Entry> + Clone {
        self.checked.finding.reading.entries.iter()
    }

    /// Counts the stops that have at least one entry for which `wanted` is true.
    fn stops_with(&self, wanted: impl Fn(&Entry) -> bool) -> usize {
        let stops =
            self.checked.finding.reading.entries.chunk_by(|one, next| one.stop == next.stop);
        stops.filter(|stop| stop.iter().any(&wanted)).count()
    }

    /// Returns the opening lines, which count the pixels and values of P that were found.
    fn what_was_read(&self) -> Vec<String> {
        let lines = self.entries().map(|entry| entry.line);
        let first = lines.clone().min().unwrap_or(0);
        let last = lines.max().unwrap_or(0);
        let lines = if first == last {
            format!("line {first}")
        } else {
            format!("lines {first} to {last}")
        };

        let pixels = count(self.stops_with(|entry| entry.claim.pixel().is_some()) as u64, "pixel");
        match self.stops_with(|entry| entry.claim.p().is_some()) {
            0 => vec![format!("Read {pixels} of a quadrant from {lines}.")],
            values => {
                let values = count(values as u64, "value");
                vec![
                    format!("Read {pixels} and {values} of P from {lines}, starting with:"),
                    self.samples(),
                ]
            }
        }
    }

    /// Returns the lines that give the layout, any conversion of the numbers, and what was skipped.
    fn how_it_was_read(&self) -> Vec<String> {
        let Finding { reading, unread, .. } = &self.checked.finding;
        let mut lines = Vec::new();
        lines.extend(
            self.checked
                .columns_to_copy()
                .map(|columns| format!("The layout is --columns {columns}")),
        );
        if reading.is_centered {
            let center = self.checked.exercise().ellipse.center();
            lines.push(format!("The center {center} is taken off each pixel, here and below."));
        }
        if reading.is_scaled {
            lines.push("The file has 4·P, which is divided by 4 here and below.".into());
        }
        if reading.skipped_lines > 0 {
            let skipped = count(reading.skipped_lines as u64, "line");
            lines.push(format!("Passed over: {skipped} with another count of numbers."));
        } else if *unread > 0 {
            let numbers = count(*unread as u64, "other number");
            lines.push(format!("Not compared: {numbers}, such as step numbers."));
        }
        lines
    }

    /// Lists the first value of each kind, so that the student can see whether the columns were
    /// understood.
    fn samples(&self) -> String {
        let kinds: [fn(Claim) -> bool; 4] = [
            |claim| matches!(claim, Claim::P(_)),
            |claim| matches!(claim, Claim::Pixel(_)),
            |claim| matches!(claim, Claim::XTerm(_)),
            |claim| matches!(claim, Claim::YTerm(_)),
        ];
        let sample = |is_of_kind: fn(Claim) -> bool| {
            let of_kind = self.entries().filter(|entry| is_of_kind(entry.claim));
            let first = of_kind.min_by_key(|entry| entry.line)?;
            let (name, value) = describe(first.claim);
            Some(format!("  {name:8} {value}, on line {}", first.line))
        };
        kinds.into_iter().filter_map(sample).collect::<Vec<_>>().join("\n")
    }

    /// Returns the verdict on a right walk that ends too early, at the stop `last`.
    fn incomplete_verdict(&self, last: &Stop) -> String {
        let rules = &self.checked.finding.verdict.rule_set.rules;
        let has_tested_last =
            self.entries().any(|entry| entry.stop == last.index && entry.claim.p().is_some());
        // A row that shows P also accounts for the step that P decides. So a table that ends with
        // `6 4 244` has finished region 1.
        let reached = if has_tested_last && last.region == Some(Region::One) {
            last.next(rules)
        } else {
            *last
        };
        let what = match reached.region {
            Some(Region::Two) if reached.k == 0 => "region 2 is missing: it goes on until y = 0",
            Some(Region::Two) => "region 2 goes on until y = 0",
            _ => "region 1 goes on, and region 2 is missing: it follows until y = 0",
        };
        let verdict = self.styled(theme::ERROR, "The walk is incomplete.");
        format!("{verdict}\nIt is right as far as {}, but {what}.", last.pixel)
    }

    /// Returns the verdict of `--strict` on a right walk that leaves out a P.
    fn missing_p_verdict(&self) -> Option<String> {
        let stop = self.checked.lacks_p_at.as_ref()?;
        let verdict = self.styled(theme::ERROR, "The walk is incomplete.");
        let name = mistake::p_name(stop);
        Some(format!(
            "{verdict}\nIts values are right, but --strict asks for every P, and {name} is not shown."
        ))
    }

    /// Describes each convention that the file follows, and each other habit that would give the
    /// same values.
    fn conventions(&self) -> Vec<String> {
        let verdict = &self.checked.finding.verdict;
        let mut lines = Vec::new();
        for (introduction, habits) in [
            ("It follows a convention, which is no mistake:", &verdict.rule_set.conventions),
            ("This one gives the same values:", &verdict.alternatives),
            ("This slip gives the same pixels, and only P can tell:", &verdict.lookalikes),
        ] {
            lines.extend(
                habits.iter().map(|habit| format!("{introduction}\n  {}", self.habit(habit))),
            );
        }
        lines
    }

    /// Formats a habit as its name followed by its description.
    fn habit(&self, habit: &Habit) -> String {
        format!("{}: {}.", self.styled(theme::STRONG, habit.name), habit.what)
    }

    /// Returns the remarks that do not affect the verdict, each starting with `Note:`.
    fn notes(&self) -> Vec<String> {
        let exercise = self.checked.exercise();
        let Finding { reading, verdict, departure, .. } = &self.checked.finding;
        let mut notes = Vec::from_iter(departure.map(|(line, departure)| match departure {
            Departure::RowBehind => format!(
                "The pixels are a row behind the header on line {line}, and were read that way.\n\
                Each row has the pixel that its step starts on, and not the next one."
            ),
            Departure::Inferred => format!(
                "The header on line {line} was not followed, because the rows do not fit it.\n\
                The columns were worked out from their values."
            ),
        }));
        if !reading.has_p() {
            let example = exercise.example_lines().into_iter().next().unwrap_or_default();
            notes.push(format!(
                "P was not checked, and a wrong formula can still choose the right pixels.\n\
                Print it with each pixel, as in: {example}"
            ));
        }
        if let Outcome::Agrees { last } = &verdict.outcome {
            let marks = marks(&reading.entries, verdict.rule_set.rules, exercise);
            let unused = self.entries().zip(marks).filter(|(_, mark)| *mark == Mark::Unused);
            // A walk has at most one unused P in each region. Any more come from a repeated copy.
            for (Entry { line, .. }, _) in unused.take(2) {
                notes.push(format!(
                    "The P on line {line} comes after its region's last step, and is never tested."
                ));
            }
            notes.extend(self.omissions(last));
        }
        notes.into_iter().map(|note| format!("Note: {}", note.replace('\n', "\n      "))).collect()
    }

    /// Returns a note for each harmless omission from a walk that agrees: its first or last pixel,
    /// the tip, or some values of P.
    fn omissions(&self, last: &Stop) -> Vec<String> {
        let exercise = self.checked.exercise();
        let Finding { reading, verdict, .. } = &self.checked.finding;
        let mut notes = Vec::new();
        let end = Point::new(exercise.rx, 0);
        if !reading.has_p() && self.entries().all(|entry| entry.stop > 0) {
            notes.push(format!("The first pixel, {}, is not in the list.", exercise.start()));
        }
        let next = last.next(&verdict.rule_set.rules);
        if [last.region, next.region].contains(&Some(Region::Tip)) {
            notes.push(format!(
                "The textbook's walk stops short of {end}; the tip goes on east to it."
            ));
        } else if last.region.is_some() && !reading.has_p() {
            notes.push(format!("The last pixel, {}, is not in the list.", next.pixel));
        }

        let along_tip = if last.is_tested() { 0 } else { last.k };
        let tested = last.index - along_tip;
        let compared =
            self.stops_with(|entry| entry.stop < last.index && entry.claim.p().is_some());
        if reading.has_p() && compared < tested {
            let steps = count((tested - compared) as u64, "step");
            notes.push(format!("P is blank or left out at {steps}, and was not compared there."));
        }
        notes
    }
}

/// Returns the name and the value of a claim, as the report prints them.
fn describe(claim: Claim) -> (&'static str, String) {
    match claim {
        Claim::Pixel(pixel) | Claim::MissingImage(pixel) => ("pixel", pixel.to_string()),
        Claim::MissingRows(rows) => ("rows", rows.to_string()),
        Claim::XTerm(term) => ("2·ry²·x", term.to_string()),
        Claim::YTerm(term) => ("2·rx²·y", term.to_string()),
        Claim::P(p) => ("P", p.to_string()),
        Claim::BlankP => ("P", "blank".into()),
    }
}
