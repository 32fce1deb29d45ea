//! This words the first wrong value: where it is, what it should be, and why.

use std::fmt::Display;

use ellipse_tui::Region;

use super::{CheckReport, describe, difference};
use crate::check::reading::{Claim, Entry};
use crate::check::rows::{Number, Spelling};
use crate::check::verdict::replay::{self, Stop};
use crate::check::verdict::{Onward, Slip};
use crate::figure::textbook;
use crate::report::count;
use crate::report::working::{Sum, Working, move_name};
use crate::style::text::quotable;
use crate::style::theme;

const STUCK_P: &str = "P never changes there. Print the variable that this loop updates: \
    as p1 in the first loop, and p2 in the second.";

impl CheckReport<'_> {
    pub(super) fn mistake(&self, entry: &Entry, slips: &[Slip], onward: &Onward) -> Vec<String> {
        let question = self.checked.question;
        let rules = self.checked.finding.verdict.course.rules;
        let entries = &self.checked.finding.reading.entries;
        let stop_at = |index| replay::stop(rules, question, entries, index);
        let right = Some(stop_at(entry.stop)).filter(|stop| stop.index == entry.stop);
        // A pixel, its terms and an unused P are the outcome of the step before.
        let is_tested = entry.claim.is_p() && right.is_some_and(|stop| stop.is_tested());
        let index = if is_tested { entry.stop } else { entry.stop.saturating_sub(1) };
        let step = stop_at(index);

        let source = self.checked.text.lines().nth(entry.line - 1).unwrap_or_default();
        let mut lines = vec![
            self.headline(entry, source, &step, right.as_ref()),
            labelled("line", &quotable(source.replace('\t', "  ").trim())),
        ];
        let parting = slips
            .first()
            .and_then(|slip| replay::parting([&rules, &slip.rules], question, entries, entry.stop));
        match (parting, right) {
            (Some((right, yours)), _) if right.pixel != yours.pixel => {
                lines.push(labelled("yours", &format!("starts at {}", self.wrong(yours.pixel))));
                lines.push(labelled("right", &format!("starts at {}", right.pixel)));
            }
            (Some((right, yours)), _) if right.p != yours.p => {
                if !entry.claim.is_p() || right.index != entry.stop {
                    lines.push(format!("It comes from {} in {}:", p_name(&right), place(&right)));
                }
                lines.extend(self.sums(&right, Some(&yours)));
            }
            (_, Some(right)) => lines.extend(self.reason(entry.claim, &step, &right)),
            (_, None) => {}
        }
        lines.extend(right.and_then(|right| match entry.claim {
            Claim::Pixel(pixel) => Some(difference::of_pixel(pixel, right.pixel)),
            claim => {
                Some(difference::of_number(claim.number()?, right_value(claim, &right), &right))
            }
        }));
        if self.is_p_stuck(entry) {
            lines.push(STUCK_P.into());
            return lines;
        }
        lines.extend(slips.iter().map(|slip| self.habit(slip.habit)));
        let is_last = entries
            .last()
            .is_some_and(|last| last.stop == entry.stop && last.claim.rank() == entry.claim.rank());
        lines.push(summary(index, slips, Some(onward).filter(|_| !is_last)));
        lines
    }

    /// Whether P is the same at the mistake and at each step around it in its region.
    fn is_p_stuck(&self, mistake: &Entry) -> bool {
        let Claim::P(p) = mistake.claim else { return false };
        let around = self.entries().filter(|entry| entry.stop.abs_diff(mistake.stop) <= 2);
        let values: Vec<_> = around
            .filter_map(|entry| {
                Some((entry.stop, entry.claim.number().filter(|_| entry.claim.is_p())?))
            })
            .collect();
        let is_same_at = |stop: Option<usize>| {
            values.iter().any(|(at, value)| Some(*at) == stop && value.equals(p))
        };
        let has_later = values.iter().any(|(stop, _)| *stop > mistake.stop);
        is_same_at(Some(mistake.stop + 1)) || !has_later && is_same_at(mistake.stop.checked_sub(1))
    }

    /// A claim's value, after the way that the student wrote it if that is another.
    fn quoted(&self, claim: Claim, source: &str) -> String {
        let (_, read) = describe(claim);
        let reading = &self.checked.finding.reading;
        let written = match claim {
            Claim::Pixel(pixel) if reading.is_centered => {
                let plotted = textbook::plotted(self.checked.question.ellipse, pixel);
                let has = |whole| {
                    Spelling::quote(source, Number::from_quarters(4 * i128::from(whole))).is_some()
                };
                (has(plotted.x) && has(plotted.y)).then(|| plotted.to_string())
            }
            Claim::P(p) if reading.is_scaled => {
                Spelling::quote(source, Number::from_hundredths(p.hundredths.saturating_mul(4)))
                    .map(String::from)
            }
            _ => {
                claim.number().and_then(|number| Spelling::quote(source, number)).map(String::from)
            }
        };
        let digits = |text: &str| {
            text.trim_start_matches(|symbol: char| !symbol.is_ascii())
                .trim_start_matches('-')
                .to_owned()
        };
        match written.map(|written| quotable(&written)) {
            Some(written) if digits(&written) == digits(&read) => self.wrong(read),
            // Only zeros were added.
            Some(written) if written.starts_with(&read) && !reading.is_scaled => {
                self.wrong(written)
            }
            Some(written) => format!("{}, read as {read}", self.wrong(written)),
            None => self.wrong(read),
        }
    }

    fn wrong(&self, value: impl Display) -> String {
        self.styled(theme::ERROR, &value.to_string())
    }

    fn headline(&self, entry: &Entry, source: &str, step: &Stop, right: Option<&Stop>) -> String {
        let line = entry.line;
        let (name, _) = describe(entry.claim);
        let found = self.quoted(entry.claim, source);
        let Some(right) = right else {
            return format!(
                "Line {line}: the pixel {found} is past the end, which is at {}.",
                step.pixel
            );
        };
        let (name, value) = match entry.claim {
            Claim::Lacks(_) => {
                return format!("Line {line}: this pixel's mirror image {found} is missing.");
            }
            Claim::Pixel(_) => ("the pixel", right.pixel.to_string()),
            Claim::XTerm(_) | Claim::YTerm(_) => (name, quarters(right_value(entry.claim, right))),
            Claim::P(_) | Claim::BlankP => (p_name(right), quarters(right.p)),
        };
        let value = self.styled(theme::STRONG, &value);
        format!("Line {line}, {}: {name} is {found}, and should be {value}.", place(step))
    }

    /// The right arithmetic for a value that no slip explains.
    fn reason(&self, claim: Claim, step: &Stop, right: &Stop) -> Vec<String> {
        let question = self.checked.question;
        match (claim, right.way) {
            (Claim::P(found), _) => {
                // The sums pass through rx²·ry², and a float keeps 24 bits.
                let float_error = (question.rx * question.ry).unsigned_abs();
                let is_close = found.distance(right.p) / 25 <= u128::from(float_error).pow(2) >> 21;
                let hint = "A difference this small may come from a float, which has 7 digits: use a double.";
                self.sums(right, None)
                    .into_iter()
                    .chain((is_close && float_error > 2048).then(|| hint.into()))
                    .collect()
            }
            (Claim::XTerm(_) | Claim::YTerm(_), _) => {
                let terms = Working::new(question.ellipse).terms(right.pixel);
                vec![labelled("right", &terms.sentence.to_string())]
            }
            (Claim::Pixel(_), Some((Region::One | Region::Two, movement))) => {
                let p = quarters(step.p);
                let way = move_name(movement);
                let choice = format!(
                    "{} is {p}, so the move is {way}, from {} to {}",
                    p_name(step),
                    step.pixel,
                    right.pixel
                );
                self.sums(step, None).into_iter().chain([labelled("move", &choice)]).collect()
            }
            _ => Vec::new(),
        }
    }

    /// How the P at `right` is reached, beside the student's own sum if that is known.
    fn sums(&self, right: &Stop, yours: Option<&Stop>) -> Vec<String> {
        let working = Working::new(self.checked.question.ellipse);
        let Sum { formula, mut numbers } = match right.way {
            Some(way) if !is_first_value(right) => {
                working.next_p(way, quarters(right.values.p), right.pixel)
            }
            _ if right.region == Some(Region::One) => working.first_p1(),
            _ => working.first_p2(right.pixel),
        };
        if is_first_value(right) {
            numbers = format!("{numbers} = {}", terms(right));
        }
        let yours = yours.map(|formula| match (terms(formula), result(formula)) {
            (terms, result) if terms == result => labelled("yours", &self.wrong(result)),
            (terms, result) => labelled("yours", &format!("{terms} = {}", self.wrong(result))),
        });
        let right = labelled("right", &format!("{numbers} = {}", result(right)));
        [labelled("rule", formula)].into_iter().chain(yours).chain([right]).collect()
    }
}

/// Whether its P is worked out afresh, and not by an update.
fn is_first_value(stop: &Stop) -> bool {
    stop.index == 0 || stop.last_p1.is_some()
}

const fn right_value(claim: Claim, right: &Stop) -> i128 {
    match claim {
        Claim::XTerm(_) => right.values.x_term,
        Claim::YTerm(_) => right.values.y_term,
        _ => right.p,
    }
}

fn summary(steps_before: usize, slips: &[Slip], onward: Option<&Onward>) -> String {
    let before = match steps_before {
        0 => "It is in the first step".into(),
        1 => "The step before it agrees".into(),
        steps => format!("The {} before it agree", count(steps as u64, "step")),
    };
    let subject = if slips.len() > 1 { "each of these slips" } else { "this slip" };
    match slips.first().map(|slip| slip.until) {
        None => format!("{before}. {}", onward.map_or("It is the last value.".into(), followed)),
        Some(None) => format!("{before}, and {subject} explains all that follows."),
        Some(Some(next)) => format!(
            "{before}, and {subject} explains what follows up to line {}, which has another mistake.",
            next.line
        ),
    }
}

/// What a marker finds who goes on past the mistake.
fn followed(onward: &Onward) -> String {
    match (onward.is_carried, onward.until.map(|entry| entry.line)) {
        (true, None) => "Going on from your value, the rest is right.".into(),
        (false, None) => "The rest is right, and does not use it.".into(),
        (true, Some(line)) => format!(
            "Going on from your value, it is right up to line {line}, which has another mistake."
        ),
        (false, Some(line)) => {
            format!("The rest is not right from there: line {line} has the next mistake.")
        }
    }
}

fn labelled(label: &str, text: &str) -> String {
    format!("  {label:7} {text}")
}

fn place(stop: &Stop) -> String {
    match stop.region {
        Some(Region::One) => format!("region 1, k = {}", stop.k),
        Some(Region::Two) => format!("region 2, k = {}", stop.k),
        Some(Region::Tip) | None => "the tip".into(),
    }
}

fn p_name(stop: &Stop) -> &'static str {
    if stop.region == Some(Region::One) { "P1" } else { "P2" }
}

fn quarters(value: i128) -> String {
    Number::from_quarters(value).to_string()
}

/// As in `-23 + 576 - 256 - 64`.
fn terms(stop: &Stop) -> String {
    let later = stop.terms[1..].iter().filter(|term| **term != 0);
    let signed = later
        .map(|term| format!(" {} {}", if *term < 0 { '-' } else { '+' }, quarters(term.abs())));
    [quarters(stop.terms[0])].into_iter().chain(signed).collect()
}

fn result(stop: &Stop) -> String {
    match stop.terms.iter().sum() {
        sum if stop.p == sum => quarters(sum),
        sum => format!("{}, taken as {}", quarters(sum), quarters(stop.p)),
    }
}
