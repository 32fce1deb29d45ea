//! The choice among the ways to read a file, and whether its verdict can be trusted.
//!
//! A file may have several spellings, and a slip may make P look shifted by a row. Each way is
//! judged, and the one in which a single replay of the walk explains the most values is kept.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::reading::{self, Claim, Columns, Doubt, Doubtful, Reading, Shift, Survey, given};
use super::rows::{FileRows, Spelling, TextError, transposed};
use super::verdict::{self, Outcome, Verdict};
use super::{Question, Unreadable};

/// One way of reading a file, with its verdict.
#[derive(Debug)]
pub struct Finding {
    pub reading: Reading,
    pub verdict: Verdict,
    /// How many of the file's numbers are in no entry.
    pub unread: usize,
    /// How many entries the replay explains, with a slip if one was found.
    explained: usize,
}

/// The verdict on a file, or the reason why there can be none.
pub fn interpret(
    text: &str,
    question: Question,
    columns: Option<&Columns>,
) -> Result<Finding, Unreadable> {
    if columns.is_none()
        && let Some(header) = Columns::in_header(text)
        && let Ok(finding) = interpret(text, question, Some(&header))
        && finding.reading.passed_over == 0
    {
        return Ok(finding);
    }

    let mut spellings = Spelling::all(text);
    let rows = spellings.next().ok_or(TextError::NoNumbers)?.rows()?;
    let mut best = Finding::of(&rows, question, columns);
    let is_settled = |best: &Result<Finding, _>| match best {
        Ok(finding) => finding.is_fully_explained(),
        Err(reason) => matches!(reason, Unreadable::FailedValue { .. }),
    };
    // `--columns` names the numbers on a line, so it rules out a list of each quantity.
    let lists =
        std::iter::once_with(|| transposed::of(&rows).filter(|_| columns.is_none())).flatten();
    let mut others = spellings.filter_map(|spelling| spelling.rows().ok()).chain(lists);
    while !is_settled(&best)
        && let Some(other) = others.next()
    {
        let Ok(finding) = Finding::of(&other, question, columns) else { continue };
        if finding.is_fully_explained()
            || !best.as_ref().is_ok_and(|best| best.explained >= finding.explained)
        {
            best = Ok(finding);
        }
    }
    let is_wrong = best.as_ref().is_ok_and(|finding| !finding.verdict.agrees());
    if is_wrong && question.is_trivial() && columns.is_none() {
        return Err(Unreadable::Trivial);
    }
    if is_settled(&best) { best } else { refuse_if_misread(best, &rows, question, columns) }
}

/// Lets a verdict through that no single replay explains, unless the file may have been misread.
fn refuse_if_misread(
    best: Result<Finding, Unreadable>,
    rows: &FileRows,
    question: Question,
    columns: Option<&Columns>,
) -> Result<Finding, Unreadable> {
    if reading::has_circle_p(rows, question)
        || best.as_ref().is_ok_and(|finding| finding.has_circle_pixels(question))
    {
        return Err(Unreadable::Circle);
    }
    let has_one_wrong_value = best.as_ref().is_ok_and(Finding::has_one_wrong_value);
    if columns.is_none() && !has_one_wrong_value && reading::is_upward(rows, question) {
        return Err(Unreadable::Upward);
    }
    if !best.as_ref().is_ok_and(Finding::starts_right)
        && let Some(center) = other_center(rows, question, columns)
    {
        return Err(Unreadable::OtherCenter(center));
    }
    let finding = best?;
    if let Some(doubt) = finding.blocking_doubt() {
        let resolves_doubt = |advice: &Columns| {
            Some(advice) != columns
                && Finding::of(rows, question, Some(advice)).is_ok_and(|tried| {
                    tried.reading.doubt.is_none() && tried.reading.passed_over <= rows.len() / 2
                })
        };
        let advice = finding.reading.columns.clone().filter(resolves_doubt);
        return Err(Unreadable::Doubt(doubt.clone(), advice));
    }
    match finding.verdict.outcome {
        _ if columns.is_some() => Ok(finding),
        _ if finding.has_too_little_evidence() => Err(Unreadable::NoWalk),
        Outcome::Wrong { entry, ref slips, follow_through }
            if finding.reading.is_multiline
                && slips.is_empty()
                && follow_through.next_mistake.is_some() =>
        {
            Err(Unreadable::UnclearWorking { line: entry.line })
        }
        _ => Ok(finding),
    }
}

/// Another center with which the file is a whole walk, if there is one.
fn other_center(
    rows: &FileRows,
    question: Question,
    columns: Option<&Columns>,
) -> Option<(i32, i32)> {
    let mut centers = reading::likely_centers(rows, question);
    centers.retain(|&center| Point::from(center) != question.ellipse.center() && center != (0, 0));
    centers.into_iter().find_map(|(x, y)| {
        let (x, y) = (x.try_into().ok()?, y.try_into().ok()?);
        let finding = Finding::of(rows, Question::new(question.ellipse.at(x, y)), columns).ok()?;
        let fits = finding.is_fully_explained() && !finding.verdict.swaps_radii();
        (fits && finding.reading.is_centered).then_some((x, y))
    })
}

impl Finding {
    fn of(
        rows: &FileRows,
        question: Question,
        columns: Option<&Columns>,
    ) -> Result<Self, Unreadable> {
        let survey = match columns {
            Some(columns) => given::survey(rows, columns, question)?,
            None => Survey::of(rows, question)?,
        };
        let judged = |shift| {
            let reading = survey.reading(shift);
            let verdict = verdict::judge(&reading, question);
            let explained = verdict.explained_count(&reading, question);
            let unread = rows.number_count().saturating_sub(reading.number_count());
            Self { reading, verdict, unread, explained }
        };
        let mut best = judged(Shift::default());
        let needs_no_shift = best.verdict.explains_all() || best.has_one_wrong_value();
        if needs_no_shift || columns.is_some() || !best.reading.has_p() {
            return Ok(best);
        }
        // A shift is believed only if a named slip then explains more of the values.
        let later: &[isize] = if survey.layouts.len() > 1 { &[0, -1, 1] } else { &[0] };
        for first_table in [0, -1, 1] {
            for &later_tables in &later[usize::from(first_table == 0)..] {
                let shifted = judged(Shift { first_table, later_tables });
                if shifted.verdict.names_a_slip() && shifted.explained > best.explained {
                    best = shifted;
                }
            }
        }
        Ok(best)
    }

    /// Whether the file is one whole walk, right or with a slip, and nothing in it is in doubt.
    fn is_fully_explained(&self) -> bool {
        let is_complete = !matches!(self.verdict.outcome, Outcome::Incomplete { .. });
        self.verdict.explains_all() && is_complete && self.reading.doubt.is_none()
    }

    /// Whether one value is wrong, and all that comes after it is right without it.
    const fn has_one_wrong_value(&self) -> bool {
        let Outcome::Wrong { follow_through, .. } = self.verdict.outcome else { return false };
        !follow_through.is_carried && follow_through.next_mistake.is_none()
    }

    /// Whether the first three stops are right, and nothing is in doubt.
    fn starts_right(&self) -> bool {
        let is_early =
            matches!(self.verdict.outcome, Outcome::Wrong { entry, .. } if entry.stop <= 3);
        !is_early && self.reading.doubt.is_none() && !self.has_too_little_evidence()
    }

    /// Whether the verdict comes from a few pixels while most of the file is unread, or from pixels
    /// that begin far from the top of the curve.
    fn has_too_little_evidence(&self) -> bool {
        let pixels = self.distinct_pixels();
        let begins_late = matches!(self.reading.entries[0].claim, Claim::MissingRows(3..));
        begins_late
            || pixels.len() <= 3 && self.unread > self.reading.number_count()
            || pixels.len() < 2
    }

    fn distinct_pixels(&self) -> BTreeSet<Point> {
        self.reading.entries.iter().filter_map(|entry| entry.claim.pixel()).collect()
    }

    /// Returns the doubt that prevents a verdict, if any.
    ///
    /// An unexplained column always prevents "agrees". It does not prevent "wrong" when the mistake is
    /// in another column: in `3 | 208 | (4, 6) | 17`, the pixel is wrong whatever 17 means.
    fn blocking_doubt(&self) -> Option<&Doubt> {
        let doubt = self.reading.doubt.as_ref()?;
        let is_wrong = matches!(self.verdict.outcome, Outcome::Wrong { .. });
        // With y before x, right pixels would seem to have their radii swapped.
        let names_a_sure_slip = self.verdict.names_a_slip() && !self.verdict.swaps_radii();
        let is_settled = match doubt.about {
            Doubtful::GuessedP(_) => self.verdict.names_a_slip(),
            _ => is_wrong && (self.reading.has_p() || names_a_sure_slip),
        };
        (!is_settled).then_some(doubt)
    }

    /// Whether the pixels are those of a circle's own algorithm, which stops at the diagonal and may
    /// mirror its pixels there.
    fn has_circle_pixels(&self, question: Question) -> bool {
        if question.rx != question.ry || self.reading.has_p() && !self.reading.is_multiline {
            return false;
        }
        let pixels = self.distinct_pixels();
        let is_mirrored =
            |pixel: &Point| pixel.x == 0 || pixels.contains(&Point::new(pixel.y, pixel.x));
        match self.verdict.outcome {
            Outcome::Agrees { .. } => false,
            Outcome::Incomplete { last } => last.pixel.x.abs_diff(last.pixel.y) <= 1,
            Outcome::Wrong { .. } => {
                pixels.iter().all(|pixel| is_mirrored(pixel) && question.is_near(*pixel, 0.5))
            }
        }
    }
}
