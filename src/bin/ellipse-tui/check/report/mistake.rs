//! The report's paragraph on the first mistake: where it is, what the value should be, and why.
//!
//! ```text
//! Line 9, region 2, k = 1: P2₁ is 233, and should be 361.             headline
//!   line    8 2 233
//!   rule    P2₁ = P2₀ + 2·ry²·x₁ - 2·rx²·y₁ + rx²                     arithmetic
//!   yours   -23 + 576 - 256 - 64 = 233
//!   right   -23 + 576 - 256 + 64 = 361
//! It is 128 too small, which is twice rx².                            how_far_off
//! diagonal-sign: region 2's diagonal update subtracts rx², where …    habit
//! The 8 steps before it agree, and this slip explains all that …      summary
//! ```
//!
//! Throughout, `right` is the stop of the right walk that the wrong entry is about, and `step` is
//! the stop from which the step with the mistake is taken.

use std::fmt::Display;

use ellipse_tui::Region;

use super::{CheckReport, describe};
use crate::check::interpretation::Finding;
use crate::check::reading::{Claim, Entry};
use crate::check::rows::Spelling;
use crate::check::verdict::marks::count_before_mistake;
use crate::check::verdict::{FollowThrough, Slip, alongside};
use crate::figure::textbook;
use crate::marking::difference;
use crate::marking::replay::{Rules, Stop};
use crate::marking::units::Quarters;
use crate::marking::written::Number;
use crate::report::count;
use crate::report::working::{self, Sum, Working, move_name};
use crate::style::text::{quotable, subscript};
use crate::style::theme;

const STUCK_P: &str = "P never changes there. Print the variable that this loop updates: \
    as p1 in the first loop, and p2 in the second.";
const NO_REGION_2: &str =
    "There is no region 2: from here on, the values follow region 1's formulas.";

impl CheckReport<'_> {
    /// Returns the lines that explain the wrong `entry`.
    pub(super) fn mistake(
        &self,
        entry: &Entry,
        slips: &[Slip],
        follow_through: &FollowThrough,
    ) -> Vec<String> {
        if let Claim::MissingRows(rows) = entry.claim {
            return self.missing_rows(entry, rows, follow_through);
        }
        // An entry past the end of the walk has no right stop to compare with.
        let right = Some(self.stop_at(entry.stop)).filter(|stop| stop.index == entry.stop);
        // A P belongs to the step that tests it. A pixel, a term or an unused P belongs to the step
        // before, which produced it.
        let is_tested = entry.claim.is_p() && right.is_some_and(|stop| stop.is_tested());
        let index = if is_tested { entry.stop } else { entry.stop.saturating_sub(1) };
        let step = self.stop_at(index);

        let source = self.checked.text.lines().nth(entry.line - 1).unwrap_or_default();
        let mut lines = vec![
            self.headline(entry, source, &step, right.as_ref()),
            labelled("line", &quotable(source.replace('\t', "  ").trim())),
        ];
        let by_slip = slips.first().and_then(|slip| self.slip_origin(entry, slip));
        let by_rule = || right.map(|right| self.right_arithmetic(entry.claim, &step, &right));
        lines.extend(by_slip.or_else(by_rule).unwrap_or_default());
        lines.extend(right.and_then(|right| how_far_off(entry.claim, &right)));
        if self.is_p_stuck(entry) {
            lines.push(STUCK_P.into());
            return lines;
        }

        if slips.is_empty() && self.stays_in_region_1() {
            lines.push(NO_REGION_2.into());
            return lines;
        }

        lines.extend(slips.iter().map(|slip| self.habit(slip.habit)));
        let is_like =
            |last: &Entry| last.stop == entry.stop && last.claim.rank() == entry.claim.rank();
        let is_last = self.entries().next_back().is_some_and(is_like);
        lines.push(summary(index, entry.line, slips, (!is_last).then_some(follow_through)));
        lines
    }

    /// Returns the lines that report a gap of `rows` rows before the line of `entry`.
    fn missing_rows(
        &self,
        entry: &Entry,
        rows: usize,
        follow_through: &FollowThrough,
    ) -> Vec<String> {
        let first = self.stop_at(entry.stop).pixel;
        let what = match rows {
            1 => format!("the row with {first} is missing before it"),
            _ => format!("{rows} rows are missing before it, from the one with {first} on"),
        };
        let rest = match follow_through.next_mistake {
            Some(next) => format!("Line {} has the next mistake.", next.line),
            None => "The rows that are there are right.".into(),
        };
        vec![format!("Line {}: {}.", entry.line, self.in_error_style(what)), rest]
    }

    /// Returns whether the student kept to region 1's formulas to the end, as a program without its
    /// second loop does.
    fn stays_in_region_1(&self) -> bool {
        let Finding { reading, verdict, .. } = &self.checked.finding;
        let rules = Rules { is_region_1: |_| true, ..verdict.rule_set.rules };
        count_before_mistake(&reading.entries, rules, self.checked.exercise())
            == reading.entries.len()
    }

    /// Returns the stop at `index` of the right walk, under the student's conventions.
    fn stop_at(&self, index: usize) -> Stop {
        let Finding { reading, verdict, .. } = &self.checked.finding;
        alongside::stop_at(verdict.rule_set.rules, self.checked.exercise(), &reading.entries, index)
    }

    /// Returns the lines that show where `slip` first departs from the right walk, which may be
    /// before `mistake`.
    ///
    /// Returns `None` if neither a pixel nor a P differs there.
    fn slip_origin(&self, mistake: &Entry, slip: &Slip) -> Option<Vec<String>> {
        let Finding { reading, verdict, .. } = &self.checked.finding;
        let both = [&verdict.rule_set.rules, &slip.rules];
        let (right, yours) = alongside::first_divergence(
            both,
            self.checked.exercise(),
            &reading.entries,
            mistake.stop,
        )?;
        if right.pixel != yours.pixel {
            return Some(vec![
                labelled("yours", &format!("starts at {}", self.in_error_style(yours.pixel))),
                labelled("right", &format!("starts at {}", right.pixel)),
            ]);
        }
        if right.p == yours.p {
            return None;
        }
        let mut lines = Vec::new();
        let is_the_mistake_itself = mistake.claim.is_p() && right.index == mistake.stop;
        if !is_the_mistake_itself {
            lines.push(format!("It comes from {} in {}:", p_name(&right), place(&right)));
        }
        lines.extend(self.arithmetic(&right, Some(&yours)));
        Some(lines)
    }

    /// Returns whether the wrong P is repeated in the next row, or in the previous row if no P
    /// follows in the next two.
    ///
    /// Rows such as `7 3 244`, `7 2 244`, `7 1 244` usually mean that the second loop prints `p1`
    /// while it updates `p2`.
    fn is_p_stuck(&self, mistake: &Entry) -> bool {
        let Some(p) = mistake.claim.p() else { return false };
        let values_at = |stop: usize| {
            self.entries()
                .filter(move |entry| entry.stop == stop)
                .filter_map(|entry| entry.claim.p())
        };
        let is_same_at = |stop| values_at(stop).any(|value| value.equals(p));
        let has_later = (1..=2).any(|steps| values_at(mistake.stop + steps).next().is_some());
        if has_later {
            is_same_at(mistake.stop + 1)
        } else {
            mistake.stop.checked_sub(1).is_some_and(is_same_at)
        }
    }

    /// Formats the wrong value for the headline. If the student wrote it in another form, both
    /// forms are given, as in `-602,75, read as -602.75`.
    fn quoted(&self, claim: Claim, source: &str) -> String {
        let (_, read) = describe(claim);
        let Some(written) = self.as_written(claim, source) else {
            return self.in_error_style(read);
        };
        let written = quotable(&written);
        let only_adds_zeros = written.starts_with(&read) && !self.checked.finding.reading.is_scaled;
        if without_minus(&written) == without_minus(&read) {
            self.in_error_style(read)
        } else if only_adds_zeros {
            self.in_error_style(written)
        } else {
            format!("{}, read as {read}", self.in_error_style(written))
        }
    }

    /// Returns the text of a claim as it stands on its `source` line, if it can be found there.
    ///
    /// The reader may have subtracted the center from a pixel or divided P by 4, so that is undone
    /// first.
    fn as_written(&self, claim: Claim, source: &str) -> Option<String> {
        let reading = &self.checked.finding.reading;
        let quote = |number| Spelling::quote(source, number).map(String::from);
        match claim {
            Claim::Pixel(pixel) if reading.is_centered => {
                let plotted = textbook::plotted(self.checked.exercise().ellipse, pixel);
                let has = |whole: i64| {
                    quote(Number::from_quarters(Quarters::whole(whole.into()))).is_some()
                };
                (has(plotted.x) && has(plotted.y)).then(|| plotted.to_string())
            }
            Claim::P(p) if reading.is_scaled => {
                quote(Number::from_hundredths(p.hundredths.saturating_mul(4)))
            }
            _ => quote(claim.number()?),
        }
    }

    fn in_error_style(&self, value: impl Display) -> String {
        self.styled(theme::ERROR, &value.to_string())
    }

    /// Returns the paragraph's first line, which gives the place, the wrong value and the right
    /// one.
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
            Claim::MissingImage(_) | Claim::MissingRows(_) => {
                return format!("Line {line}: this pixel's mirror image {found} is missing.");
            }
            Claim::Pixel(_) => ("the pixel".into(), right.pixel.to_string()),
            Claim::XTerm(_) | Claim::YTerm(_) => {
                let name = format!("{name}{}", subscript(pixel_number(step, right)));
                (name, right_value(entry.claim, right).to_string())
            }
            Claim::P(_) | Claim::BlankP => (p_name(right), right.p.to_string()),
        };
        let value = self.styled(theme::STRONG, &value);
        format!("Line {line}, {}: {name} is {found}, and should be {value}.", place(step))
    }

    /// Returns the lines that derive the right value, for a mistake that no slip accounts for.
    fn right_arithmetic(&self, claim: Claim, step: &Stop, right: &Stop) -> Vec<String> {
        let exercise = self.checked.exercise();
        match (claim, right.last_move) {
            (Claim::P(_), _) => self.arithmetic(right, None),
            (Claim::XTerm(_) | Claim::YTerm(_), _) => {
                let terms =
                    Working::new(exercise.ellipse).terms(pixel_number(step, right), right.pixel);
                vec![labelled("right", &terms.sentence.to_string())]
            }
            (Claim::Pixel(_), Some((Region::One | Region::Two, movement))) => {
                let value = format!("{} is {}", p_name(step), step.p);
                let [from, to] = [0, 1].map(|ahead| working::pixel_name(k_of(step) + ahead));
                let move_taken = format!(
                    "{}, from {from} = {} to {to} = {}",
                    move_name(movement),
                    step.pixel,
                    right.pixel
                );
                let mut lines = self.arithmetic(step, None);
                lines.push(labelled("move", &format!("{value}, so the move is {move_taken}")));
                lines
            }
            _ => Vec::new(),
        }
    }

    /// Returns the `rule` and `right` lines for the P at `right`. If `yours` gives the same stop of
    /// a slipped walk, a `yours` line with the student's sum goes between them.
    fn arithmetic(&self, right: &Stop, yours: Option<&Stop>) -> Vec<String> {
        let working = Working::new(self.checked.exercise().ellipse);
        let Sum { formula, mut numbers } = match right.last_move {
            Some(last_move) if !is_first_value(right) => {
                let k = k_of(&self.stop_at(right.index - 1));
                working.next_p(last_move, k, right.values.p, right.pixel)
            }
            _ if right.region == Some(Region::One) => working.first_p1(),
            _ => working.first_p2(right.pixel),
        };
        if is_first_value(right) {
            numbers = format!("{numbers} = {}", written_sum(right));
        }
        let mut lines = vec![labelled("rule", &formula)];
        if let Some(yours) = yours {
            let wrong = self.in_error_style(written_result(yours));
            let is_a_sum = written_sum(yours) != written_result(yours);
            let sum = if is_a_sum { format!("{} = {wrong}", written_sum(yours)) } else { wrong };
            lines.push(labelled("yours", &sum));
        }
        lines.push(labelled("right", &format!("{numbers} = {}", written_result(right))));
        lines
    }
}

/// Strips a leading minus sign. Any non-ASCII character counts as one, such as `−` or `–`.
fn without_minus(number: &str) -> &str {
    number.trim_start_matches(|symbol: char| !symbol.is_ascii()).trim_start_matches('-')
}

/// Returns the sentence on the size of the error, if the claim is a pixel or a number.
fn how_far_off(claim: Claim, right: &Stop) -> Option<String> {
    Some(match claim {
        Claim::Pixel(pixel) => difference::of_pixel(pixel, right.pixel),
        _ => difference::of_number(claim.number()?, right_value(claim, right), right),
    })
}

/// Returns whether the P at `stop` is P1₀ or P2₀, and so does not come from an update.
fn is_first_value(stop: &Stop) -> bool {
    stop.index == 0 || stop.last_p1.is_some()
}

/// Returns the right value of the term or the P that `claim` is about.
const fn right_value(claim: Claim, right: &Stop) -> Quarters {
    match claim {
        Claim::XTerm(_) => right.values.x_term,
        Claim::YTerm(_) => right.values.y_term,
        _ => right.p,
    }
}

/// Returns the closing line, on the work before and after the mistake on `line`.
///
/// `follow_through` is `None` if the mistake is the file's last value.
fn summary(
    steps_before: usize,
    line: usize,
    slips: &[Slip],
    follow_through: Option<&FollowThrough>,
) -> String {
    let before = match steps_before {
        0 => "It is in the first step".into(),
        1 => "The step before it agrees".into(),
        steps => format!("The {} before it agree", count(steps as u64, "step")),
    };
    let subject = if slips.len() > 1 { "each of these slips" } else { "this slip" };
    let next_mistake = slips
        .first()
        .map_or(follow_through.and_then(|follow_through| follow_through.next_mistake), |slip| {
            slip.next_mistake
        });
    if next_mistake.is_some_and(|next| next.line <= line) {
        return format!("{before}. Other values of this step or the next are wrong too.");
    }
    match slips.first().map(|slip| slip.next_mistake) {
        None => format!(
            "{before}. {}",
            follow_through.map_or("It is the last value.".into(), follow_through_sentence)
        ),
        Some(None) => format!("{before}, and {subject} explains all that follows."),
        Some(Some(next)) => format!(
            "{before}, and {subject} explains what follows up to line {}, which has another mistake.",
            next.line
        ),
    }
}

/// Says whether the work after the mistake is right, for a mistake with no named slip.
fn follow_through_sentence(follow_through: &FollowThrough) -> String {
    match (follow_through.is_carried, follow_through.next_mistake.map(|entry| entry.line)) {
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

/// Formats one indented line of the explanation, with its label in a column of fixed width.
fn labelled(label: &str, text: &str) -> String {
    format!("  {label:7} {text}")
}

/// Names the step that is taken from `stop`, as in `region 2, k = 1`.
fn place(stop: &Stop) -> String {
    match stop.region {
        Some(Region::One) => format!("region 1, k = {}", stop.k),
        Some(Region::Two) => format!("region 2, k = {}", stop.k),
        Some(Region::Tip) | None => "the tip".into(),
    }
}

/// Names the P at `stop`, as in `P2₁`.
pub fn p_name(stop: &Stop) -> String {
    working::p_name(stop.region.unwrap_or(Region::Two), k_of(stop))
}

/// Returns the step number of `stop` as a `u32`, for use as a subscript.
fn k_of(stop: &Stop) -> u32 {
    stop.k.try_into().unwrap_or(u32::MAX - 1)
}

/// Returns the subscript of the pixel at `stop`: k if `step` starts on that pixel, and k + 1 if
/// `step` chooses it.
fn pixel_number(step: &Stop, stop: &Stop) -> u32 {
    k_of(step) + u32::from(stop.index > step.index)
}

/// Writes out the addends of the P at `stop`, as in `-23 + 576 - 256 - 64`.
fn written_sum(stop: &Stop) -> String {
    let [first, later @ ..] = stop.addends;
    let signed = later.into_iter().filter(|&term| term != Quarters::ZERO).map(|term| {
        let sign = if term < Quarters::ZERO { '-' } else { '+' };
        format!(" {sign} {}", term.abs())
    });
    [first.to_string()].into_iter().chain(signed).collect()
}

/// Writes the sum of those addends, and also the P that was used if that differs, as in
/// `-405.75, taken as -406`.
fn written_result(stop: &Stop) -> String {
    match stop.addends.into_iter().sum::<Quarters>() {
        sum if stop.p == sum => sum.to_string(),
        sum => format!("{sum}, taken as {}", stop.p),
    }
}
