//! This chooses among the ways to read a file, and decides whether to believe the result.
//!
//! An interpretation is a [`Spelling`] of the text and a [`Shift`] of P. All are measured in one
//! way: by how many of the file's values one replay of the walk explains, be it with a slip.
//! If none is sound, the file may yet be several right walks with their lines mixed.

use std::collections::BTreeSet;

use ellipse_tui::Point;

use super::reading::{self, Doubt, Doubtful, Reading, given};
use super::rows::{self, Spelling};
use super::verdict::{self, Outcome, Verdict};
use super::{ColumnNames, Question, Unreadable};

/// A slip can make P look as if it belonged to the row before or after.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Shift {
    EveryP(isize),
    FirstTable(isize),
    SecondTable(isize),
}

const SHIFTS: [Shift; 6] = [
    Shift::EveryP(-1),
    Shift::EveryP(1),
    Shift::FirstTable(-1),
    Shift::FirstTable(1),
    Shift::SecondTable(-1),
    Shift::SecondTable(1),
];

impl Shift {
    fn applied_to(self, reading: &Reading) -> Option<Reading> {
        match self {
            Self::EveryP(by) => reading.with_p_shifted(0..usize::MAX, by).filter(Reading::has_p),
            Self::FirstTable(by) => reading.with_p_shifted(0..reading.second_table?, by),
            Self::SecondTable(by) => reading.with_p_shifted(reading.second_table?..usize::MAX, by),
        }
    }
}

/// What one interpretation comes to.
#[derive(Debug)]
pub struct Finding {
    /// The first walk that is wrong, or else the fullest.
    pub reading: Reading,
    pub verdict: Verdict,
    /// How many walks the file has.
    pub walks: usize,
    /// How many of its numbers are in no entry.
    pub unread: usize,
    /// How many entries the replay explains, in all of the walks up to a wrong one.
    explained: usize,
}

/// The verdict on a file, or the reason why there can be none.
pub fn believed(
    text: &str,
    question: Question,
    columns: Option<&ColumnNames>,
) -> Result<Finding, Unreadable> {
    let best = best(text, question, columns);
    if columns.is_none()
        && !best.as_ref().is_ok_and(Finding::is_sound)
        && let Some(finding) = agreement_of_every_part(text, question)
    {
        return Ok(finding);
    }
    let starts_wrong = match &best {
        Ok(finding) => finding.starts_off_the_curve(),
        Err(unreadable) => matches!(unreadable, Unreadable::NoWalk { .. }),
    };
    if starts_wrong && let Some(center) = other_center(text, question, columns) {
        return Err(Unreadable::OtherCenter(center));
    }
    let finding = best?;

    if finding.reading.is_upward && !finding.is_sound() {
        Err(Unreadable::Upward)
    } else if let Some(doubt) = finding.standing_doubt() {
        Err(Unreadable::Doubt(doubt.clone()))
    } else if finding.is_a_circle(question) {
        Err(Unreadable::Circle)
    } else if question.is_trivial() && !finding.verdict.agrees() && columns.is_none() {
        Err(Unreadable::Trivial)
    } else {
        Ok(finding)
    }
}

/// The fullest of a file's kinds of line, if each kind is by itself a whole and right walk. So
/// nothing is passed over.
fn agreement_of_every_part(text: &str, question: Question) -> Option<Finding> {
    let parts = rows::by_kind_of_line(text);
    let walks = Some(parts.len()).filter(|&count| count > 1)?;
    let agreement = |part: &String| {
        let finding = best(part, question, None).ok()?;
        (finding.is_sound() && finding.verdict.agrees()).then_some(finding)
    };
    let findings: Vec<_> = parts.iter().map(agreement).collect::<Option<_>>()?;
    let unread = findings.iter().map(|finding| finding.unread).sum();
    let fullest = findings.into_iter().max_by_key(|finding| finding.reading.entries.len())?;
    Some(Finding { walks, unread, ..fullest })
}

/// The interpretation that explains the most, or of equals the first.
fn best(
    text: &str,
    question: Question,
    columns: Option<&ColumnNames>,
) -> Result<Finding, Unreadable> {
    let mut best: Option<Finding> = None;
    let mut refusal = None;
    // `--columns` names the numbers on a line, so it rules out a list of each quantity.
    let is_allowed = |spelling: &Spelling| columns.is_none() || !spelling.is_transposed;
    for spelling in Spelling::all(text).filter(is_allowed) {
        let (readings, numbers) = match read(&spelling, question, columns) {
            Ok(read) => read,
            Err(reason) if may_be_the_spelling(&reason) => {
                refusal.get_or_insert(reason);
                continue;
            }
            Err(reason) if best.is_none() => return Err(reason),
            Err(_) => continue,
        };
        let Some(mut finding) = Finding::of(readings, numbers, question) else { continue };
        if columns.is_none() && !finding.verdict.explains_all() {
            finding = finding.with_best_shift(question);
        }
        if finding.is_sound() {
            return Ok(finding);
        }
        if best.as_ref().is_none_or(|best| finding.explained > best.explained) {
            best = Some(finding);
        }
    }
    best.ok_or_else(|| refusal.unwrap_or(Unreadable::Empty))
}

/// Another spelling may find a walk. Any other reason is one that it would only hide.
const fn may_be_the_spelling(reason: &Unreadable) -> bool {
    use Unreadable::{Empty, NoSuchLines, NoWalk, StepPassedOver};
    matches!(reason, NoWalk { .. } | Empty | NoSuchLines { .. } | StepPassedOver { .. })
}

/// The walks in a spelling, and how many numbers it has.
fn read(
    spelling: &Spelling,
    question: Question,
    columns: Option<&ColumnNames>,
) -> Result<(Vec<Reading>, usize), Unreadable> {
    let rows = spelling.rows()?;
    let readings = match columns {
        Some(names) => given::read(&rows, names, question),
        None => reading::read(&rows, question),
    };
    Ok((readings?, rows.number_count()))
}

/// The center with which the file would make sense, if there is one.
fn other_center(
    text: &str,
    question: Question,
    columns: Option<&ColumnNames>,
) -> Option<(i32, i32)> {
    let spelling = Spelling::all(text).next()?;
    let centers = reading::likely_centers(&spelling.rows().ok()?, question);
    centers.into_iter().find_map(|(x, y)| {
        let (x, y) = (x.try_into().ok()?, y.try_into().ok()?);
        let moved = Question::new(question.ellipse.at(x, y));
        let (readings, numbers) = read(&spelling, moved, columns).ok()?;
        let finding = Finding::of(readings, numbers, moved)?;
        let is_whole_walk = finding.verdict.explains_all() && finding.is_complete();
        (is_whole_walk && !finding.verdict.swaps_radii()).then_some((x, y))
    })
}

/// Orders the walks that have no mistake.
fn fullness(reading: &Reading, verdict: &Verdict) -> impl Ord {
    (reading.has_p(), verdict.agrees(), reading.entries.len())
}

impl Finding {
    /// Judges each walk. One that is incomplete does no harm beside one that is whole.
    fn of(readings: Vec<Reading>, numbers: usize, question: Question) -> Option<Self> {
        let walks = readings.len();
        let unread = numbers.saturating_sub(readings.iter().map(Reading::number_count).sum());
        let mut doubt = readings.iter().find_map(|reading| reading.doubt.clone());
        let has_p = readings.iter().any(Reading::has_p);
        let mut explained = 0;
        let mut fullest: Option<(Reading, Verdict)> = None;
        for reading in readings {
            let verdict = verdict::judge(&reading, question);
            explained += verdict.explained(&reading, question);
            let is_fuller = fullest
                .as_ref()
                .is_none_or(|(best, judged)| fullness(&reading, &verdict) > fullness(best, judged));
            match verdict.outcome {
                // Pixels beside a table may be anything, such as the answer in the book.
                Outcome::Wrong { entry, .. } if has_p && !reading.has_p() => {
                    doubt.get_or_insert(Doubt::new(Doubtful::OtherWalk, entry.line));
                }
                Outcome::Wrong { .. } => {
                    return Some(Self { reading, verdict, walks, unread, explained });
                }
                _ if is_fuller => fullest = Some((reading, verdict)),
                _ => {}
            }
        }
        let (reading, verdict) = fullest?;
        Some(Self { reading: Reading { doubt, ..reading }, verdict, walks, unread, explained })
    }

    /// A shift is believed only if a slip then explains more.
    fn with_best_shift(mut self, question: Question) -> Self {
        let unshifted = self.verdict.explained(&self.reading, question);
        let mut most = unshifted;
        let mut best = None;
        for reading in SHIFTS.into_iter().filter_map(|shift| shift.applied_to(&self.reading)) {
            let verdict = verdict::judge(&reading, question);
            let explained = verdict.explained(&reading, question);
            if verdict.names_a_slip() && verdict.explains_all() && explained > most {
                most = explained;
                best = Some((reading, verdict));
            }
        }
        if let Some((reading, verdict)) = best {
            self = Self { reading, verdict, explained: self.explained - unshifted + most, ..self };
        }
        self
    }

    /// Whether the whole file is one whole walk, be it with a slip.
    fn is_sound(&self) -> bool {
        self.verdict.explains_all() && self.is_complete() && self.reading.doubt.is_none()
    }

    const fn is_complete(&self) -> bool {
        !matches!(self.verdict.outcome, Outcome::Incomplete { .. })
    }

    /// Whether it has a mistake that no slip explains within two steps of its first pixel.
    fn starts_off_the_curve(&self) -> bool {
        let Outcome::Wrong { entry: mistake, .. } = self.verdict.outcome else { return false };
        let first = self.reading.entries.iter().find(|entry| entry.claim.pixel().is_some());
        !self.verdict.explains_all() && first.is_some_and(|first| mistake.stop <= first.stop + 2)
    }

    /// A doubt stands in the way of agreement. A mistake is one in spite of it, if it does not rest
    /// on what is doubted.
    fn standing_doubt(&self) -> Option<&Doubt> {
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

    /// Whether pixels that do not agree are those of a circle's own algorithm. It takes the nearest
    /// pixels as far as the diagonal, and may mirror them there.
    fn is_a_circle(&self, question: Question) -> bool {
        if question.rx != question.ry || self.reading.has_p() {
            return false;
        }
        let pixels: BTreeSet<_> =
            self.reading.entries.iter().filter_map(|entry| entry.claim.pixel()).collect();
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
