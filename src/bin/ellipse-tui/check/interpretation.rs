//! The choice among the ways to read a file, and the decision whether to trust its verdict.
//!
//! The same text can often be read in several ways. `3,25` may be one number or two (see
//! [`Spelling`]), and each line may be a step or a list of one quantity (see [`transposed`]). The
//! readings are judged in turn, and the one in which a single replay explains the most entries is
//! kept.
//!
//! Calling right work wrong is worse than giving no verdict. So if no replay explains the whole
//! file, [`refuse_if_misread`] first looks for signs that the file was misunderstood.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::Unreadable;
use super::header::{Departure, Header, names_a_region};
use super::reading::{self, Claim, Columns, Doubt, Doubtful, Entry, Reading};
use super::rows::{FileRow, FileRows, Spelling, TextError, transposed};
use super::verdict::{self, Outcome, Verdict};
use crate::marking::Exercise;

/// The most numbers that a file may have for each step, which allows a page of working.
const NUMBERS_PER_STEP: usize = 200;
/// The numbers that a file may have besides, which allows the redraws that [`rows`](super::rows)
/// keeps. Beyond this, a file would split into so many tables that memory and time ran out.
const SPARE_NUMBERS: usize = 500_000;

/// One reading of a file, with its verdict.
#[derive(Debug)]
pub struct Finding {
    pub reading: Reading,
    pub verdict: Verdict,
    /// The count of the file's numbers that are in no entry, such as step numbers.
    pub unread: usize,
    /// The number of entries that the replay reproduces, with a slip if one was found.
    explained: usize,
    /// The line of a header that the reading does not follow, and how it departs from it.
    pub departure: Option<(usize, Departure)>,
}

/// Returns the best reading of `text` with its verdict, or the reason why there can be no verdict.
pub fn interpret(
    text: &str,
    exercise: Exercise,
    columns: Option<&Columns>,
) -> Result<Finding, Unreadable> {
    let Some(header) = Header::find(text).filter(|_| columns.is_none()) else {
        return best_finding(text, exercise, columns);
    };
    let inferred = || {
        let mut finding = best_finding(text, exercise, None)?;
        let is_as_named = match &finding.reading.columns {
            Some(columns) => columns.means_the_same_as(&header.columns),
            None => !header.columns.has_next(),
        };
        finding.departure = (!is_as_named).then_some((header.line, Departure::Inferred));
        Ok(finding)
    };
    match under_header(text, &header, exercise) {
        None => inferred(),
        Some(finding) if finding.is_credible_under_header() => Ok(finding),
        Some(finding) => {
            // Right work in other columns than the header names is still right. And rows that
            // seem to be missing may be above the header, where they were taken for titles.
            let is_better = |other: &Finding| {
                other.verdict.agrees()
                    || finding.missing_rows().is_some() && other.explained > finding.explained
            };
            Ok(inferred().ok().filter(is_better).unwrap_or(finding))
        }
    }
}

/// Reads `text` through the names in its `header`, or with its pixels a row behind them if that
/// explains more. Returns `None` if the header settles nothing, or does not fit every row.
fn under_header(text: &str, header: &Header, exercise: Exercise) -> Option<Finding> {
    if !header.columns.has_next() {
        return None;
    }
    let table = header.without_titles(text);
    let read = |columns: &Columns| {
        let finding = best_finding(&table, exercise, Some(columns)).ok()?;
        (finding.reading.skipped_lines == 0).then_some(finding)
    };
    let as_named = read(&header.columns);
    if as_named.as_ref().is_some_and(Finding::is_fully_explained) {
        return as_named;
    }
    let is_better = |behind: &Finding| {
        behind.reading.entries[0].claim == Claim::Pixel(exercise.start())
            && as_named.as_ref().is_none_or(|as_named| behind.explained > as_named.explained)
    };
    let behind = header.columns.a_row_behind().as_ref().and_then(read).filter(is_better);
    let departure = Some((header.line, Departure::RowBehind));
    behind.map(|finding| Finding { departure, ..finding }).or(as_named)
}

/// Reads `text` through `columns`, or else through an inferred layout, in its best spelling.
fn best_finding(
    text: &str,
    exercise: Exercise,
    columns: Option<&Columns>,
) -> Result<Finding, Unreadable> {
    let mut spellings = Spelling::all(text);
    let rows = spellings.next().ok_or(TextError::NoNumbers)?.rows()?;
    if rows.number_count() > SPARE_NUMBERS + NUMBERS_PER_STEP * exercise.steps {
        return Err(Unreadable::FarTooLong);
    }
    let mut best = Finding::of(&rows, exercise, columns);
    // The search ends at a reading that explains the whole file. It also ends if the file has a
    // failed calculation such as `nan`, since every other reading would find that too.
    let is_settled = |best: &Result<Finding, _>| match best {
        Ok(finding) => finding.is_fully_explained(),
        Err(reason) => matches!(reason, Unreadable::FailedValue { .. }),
    };
    // `--columns` names the numbers on each line, so it neither allows nor describes lists.
    let as_lists = || {
        let lists = transposed::of(&rows).filter(|_| columns.is_none())?;
        let mut finding = Finding::of(&lists, exercise, None).ok()?;
        finding.reading.columns = None;
        // If each region has its own lists, the result is only a part of the walk, or a mixture of
        // both regions. So it may be incomplete only if no number was left out, and may have at most
        // one mistake.
        let is_credible = if finding.is_incomplete() {
            rows.number_count() == lists.number_count()
        } else {
            finding.verdict.explains_all() || finding.has_one_mistake()
        };
        is_credible.then_some(finding)
    };
    let spelled = spellings
        .filter_map(|spelling| Finding::of(&spelling.rows().ok()?, exercise, columns).ok());
    let mut others = spelled.chain(std::iter::once_with(as_lists).flatten());
    while !is_settled(&best)
        && !rows.is_large()
        && let Some(finding) = others.next()
    {
        if finding.is_fully_explained()
            || !best.as_ref().is_ok_and(|best| best.merit() >= finding.merit())
        {
            best = Ok(finding);
        }
    }
    // In a walk of one or two steps, almost any column can pass for P, so a mistake that was found
    // in a guessed layout cannot be trusted.
    let is_wrong = best.as_ref().is_ok_and(|finding| !finding.verdict.agrees());
    if is_wrong && exercise.is_trivial() && columns.is_none() {
        return Err(Unreadable::Trivial);
    }
    if is_settled(&best) {
        return best;
    }
    let finding = refuse_if_misread(best, &rows, exercise, columns)?;
    if columns.is_none()
        && let Some(line) = unread_line(&finding, &rows, text)
    {
        return Err(Unreadable::UnreadLine { line });
    }
    Ok(finding)
}

/// Returns a line of the table that gave no entry, if `finding` reports a missing row. That line may
/// be the very row, in a form that the guessed layout did not cover.
///
/// Headings such as `Region 2 starts at (7, 3)`, and lines with only one number, are not rows.
fn unread_line(finding: &Finding, rows: &FileRows, text: &str) -> Option<usize> {
    let after_gap = finding.missing_rows()?.line;
    let read: BTreeSet<_> = finding.reading.entries.iter().map(|entry| entry.line).collect();
    let (first, last) = (*read.first()?, *read.last()?);
    let usual_count = rows.all().find(|row| row.line() >= after_gap)?.cells.len();

    let lines: Vec<_> = text.lines().collect();
    let may_be_a_row = |row: &FileRow| {
        let (line, count) = (row.line(), row.cells.len());
        let is_inside = (first..last).contains(&line) || line + 1 == first && count == usual_count;
        let is_heading = names_a_region(lines[line - 1]) && count < usual_count;
        is_inside && count > 1 && !is_heading && !read.contains(&line)
    };
    // A line that is in the gap is the likeliest to be the missing row.
    let unread = rows.all().filter(may_be_a_row).map(FileRow::line);
    unread.min_by_key(|&line| (line > after_gap, line.abs_diff(after_gap)))
}

/// Returns `best`, a finding that is not fully explained, unless the file may have been misread.
///
/// In this order, the file is refused if it:
///
/// 1. follows the midpoint circle algorithm, as `0 10 -9`, `1 10 -6`, `2 10 -1` does for radius 10;
/// 2. walks region 2 upward from (rx, 0);
/// 3. fits once a center is subtracted, as `100 56`, `101 56`, … does for ry = 6;
/// 4. has a doubt that blocks the verdict;
/// 5. has too few pixels to judge;
/// 6. is multiline, and has several mistakes of which the first is no known slip. Numbers on the
///    lines between the rows are easily misread, so the mistakes may be the reader's own.
///
/// Reasons 2, 5 and 6 come from guessing the layout, so they do not apply with `--columns`.
fn refuse_if_misread(
    best: Result<Finding, Unreadable>,
    rows: &FileRows,
    exercise: Exercise,
    columns: Option<&Columns>,
) -> Result<Finding, Unreadable> {
    if reading::has_circle_p(rows, exercise)
        || best.as_ref().is_ok_and(|finding| finding.has_circle_pixels(exercise))
    {
        return Err(Unreadable::Circle);
    }
    let has_one_mistake = best.as_ref().is_ok_and(Finding::has_one_mistake);
    if columns.is_none() && !has_one_mistake && reading::is_upward(rows, exercise) {
        return Err(Unreadable::Upward);
    }
    if !has_one_mistake
        && !best.as_ref().is_ok_and(Finding::starts_right)
        && let Some(center) = other_center(rows, exercise, columns)
    {
        return Err(Unreadable::OtherCenter(center));
    }
    let finding = best?;
    if let Some(doubt) = finding.blocking_doubt() {
        // The message suggests a `--columns` option only if reading the file with it removes the
        // doubt, and only if the user did not already give that option.
        let resolves_doubt = |advice: &Columns| {
            Some(advice) != columns
                && !rows.is_large()
                && Finding::of(rows, exercise, Some(advice)).is_ok_and(|tried| {
                    tried.reading.doubt.is_none() && tried.reading.skipped_lines <= rows.len() / 2
                })
        };
        let advice = finding.reading.columns.clone().filter(resolves_doubt);
        return Err(Unreadable::Doubt(doubt.clone(), advice));
    }
    match finding.unclear_from() {
        _ if columns.is_some() => Ok(finding),
        _ if finding.has_too_little_evidence() => Err(Unreadable::NoWalk),
        Some(line) => Err(Unreadable::UnclearWorking { line }),
        None => Ok(finding),
    }
}

/// Returns a center, other than the given one, with which the file is fully explained.
fn other_center(
    rows: &FileRows,
    exercise: Exercise,
    columns: Option<&Columns>,
) -> Option<(i32, i32)> {
    let mut centers = reading::likely_centers(rows, exercise);
    // Pixels that are all off by one are more likely a mistake.
    let is_far = |(x, y): (i64, i64), from: Point| x.abs_diff(from.x) + y.abs_diff(from.y) > 1;
    centers.retain(|&center| {
        is_far(center, exercise.ellipse.center()) && is_far(center, Point::default())
    });
    centers.into_iter().find_map(|(x, y)| {
        let (x, y) = (x.try_into().ok()?, y.try_into().ok()?);
        let finding = Finding::of(rows, Exercise::new(exercise.ellipse.at(x, y)), columns).ok()?;
        let fits = finding.is_fully_explained() && !finding.verdict.swaps_radii();
        (fits && finding.reading.is_centered).then_some((x, y))
    })
}

impl Finding {
    /// Reads `rows` and judges them.
    fn of(
        rows: &FileRows,
        exercise: Exercise,
        columns: Option<&Columns>,
    ) -> Result<Self, Unreadable> {
        let reading = reading::read(rows, columns, exercise)?;
        let verdict = verdict::judge(&reading, exercise);
        let explained = verdict.explained_count(&reading, exercise);
        let unread = rows.number_count().saturating_sub(reading.number_count());
        Ok(Self { reading, verdict, unread, explained, departure: None })
    }

    /// Returns a key by which to compare readings. Greater is better.
    fn merit(&self) -> (bool, usize) {
        (self.reading.doubt.is_none() && !self.has_too_little_evidence(), self.explained)
    }

    /// Returns whether nothing is left to explain: the walk is complete, there is no doubt, and one
    /// replay matches every entry. That replay may include a slip.
    fn is_fully_explained(&self) -> bool {
        self.verdict.explains_all() && !self.is_incomplete() && self.reading.doubt.is_none()
    }

    /// Returns whether a reading through a header needs no second opinion. Rows that seem to be
    /// missing may have been taken for titles, and several mistakes may mean that the header is not
    /// what the student followed.
    fn is_credible_under_header(&self) -> bool {
        self.is_fully_explained() || self.has_one_mistake() && self.missing_rows().is_none()
    }

    /// Returns the entry for missing rows, if that is the first mistake.
    const fn missing_rows(&self) -> Option<Entry> {
        match self.verdict.outcome {
            Outcome::Wrong {
                entry: entry @ Entry { claim: Claim::MissingRows(_), .. }, ..
            } => Some(entry),
            _ => None,
        }
    }

    const fn is_incomplete(&self) -> bool {
        matches!(self.verdict.outcome, Outcome::Incomplete { .. })
    }

    /// Returns whether nothing is in doubt, and every wrong value follows from the first.
    const fn has_one_mistake(&self) -> bool {
        let Outcome::Wrong { follow_through, .. } = self.verdict.outcome else { return false };
        self.reading.doubt.is_none() && follow_through.next_mistake.is_none()
    }

    /// Returns the line of the first mistake, if the file is multiline, has several mistakes, and
    /// no slip explains the first.
    fn unclear_from(&self) -> Option<usize> {
        let Outcome::Wrong { entry, slips, follow_through } = &self.verdict.outcome else {
            return None;
        };
        let is_unexplained = slips.is_empty() && follow_through.next_mistake.is_some();
        (self.reading.is_multiline && is_unexplained).then_some(entry.line)
    }

    /// Returns whether the reading is credible: no mistake up to stop 3, no doubt, and enough
    /// pixels.
    fn starts_right(&self) -> bool {
        let is_early =
            matches!(self.verdict.outcome, Outcome::Wrong { entry, .. } if entry.stop <= 3);
        !is_early && self.reading.doubt.is_none() && !self.has_too_little_evidence()
    }

    /// Returns whether the pixels that were found may be a coincidence and not a walk.
    ///
    /// That is so if three or more rows are missing at the start, if there are fewer than two
    /// pixels, or if there are at most three and most of the file's numbers are unread. An example
    /// is a page full of other numbers that happens to mention (0, 6) and (1, 6). More pixels are
    /// not enough either, if they are wrong, have no P, and leave two thirds of the numbers unread.
    fn has_too_little_evidence(&self) -> bool {
        let pixels = self.reading.distinct_pixels();
        let begins_late = matches!(self.reading.entries[0].claim, Claim::MissingRows(3..));
        let read = self.reading.number_count();
        let is_wrong_list = !self.reading.has_p() && !self.verdict.agrees();
        begins_late
            || pixels.len() <= 3 && self.unread > read
            || is_wrong_list && self.unread > 2 * read
            || pixels.len() < 2
    }

    /// Returns the doubt that prevents a verdict, if any.
    ///
    /// A doubt always prevents "agrees", but "wrong" can stand in spite of one. For example, in
    /// `3 | 208 | (4, 6) | 17` the pixel is wrong whatever 17 means. For "wrong" to stand, there
    /// must be evidence that the rest of the file was read correctly:
    ///
    /// - If the doubt is whether a column holds P at all, a known slip must explain the mistake.
    /// - For any other doubt, it is enough to have found either values of P or a known slip.
    fn blocking_doubt(&self) -> Option<&Doubt> {
        let doubt = self.reading.doubt.as_ref()?;
        let is_wrong = matches!(self.verdict.outcome, Outcome::Wrong { .. });
        // The slip `swapped-radii` is no evidence, because correct pixels that are written as
        // (y, x) can be mistaken for it.
        let names_a_sure_slip = self.verdict.names_a_slip() && !self.verdict.swaps_radii();
        let is_settled = match doubt.about {
            Doubtful::GuessedP(_) => self.verdict.names_a_slip(),
            _ => is_wrong && (self.reading.has_p() || names_a_sure_slip),
        };
        (!is_settled).then_some(doubt)
    }

    /// Returns whether the pixels appear to come from the midpoint circle algorithm.
    ///
    /// That algorithm walks one octant, so for radius 10 its pixels stop at (7, 7), on the
    /// diagonal. It may also mirror them across the diagonal, giving (9, 4) beside (4, 9).
    fn has_circle_pixels(&self, exercise: Exercise) -> bool {
        // The values of P show that this is the ellipse algorithm, unless they may be misread.
        if exercise.rx != exercise.ry || self.reading.has_p() && self.unclear_from().is_none() {
            return false;
        }
        let pixels = self.reading.distinct_pixels();
        let is_mirrored =
            |pixel: &Point| pixel.x == 0 || pixels.contains(&Point::new(pixel.y, pixel.x));
        match self.verdict.outcome {
            Outcome::Agrees { .. } => false,
            Outcome::Incomplete { last } => last.pixel.x.abs_diff(last.pixel.y) <= 1,
            Outcome::Wrong { .. } => {
                pixels.iter().all(|pixel| is_mirrored(pixel) && exercise.is_near(*pixel, 0.5))
            }
        }
    }
}
