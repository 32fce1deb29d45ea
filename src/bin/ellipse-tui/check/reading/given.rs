//! This reads a file by `--columns`, where nothing is guessed.

use ellipse_tui::Point;

use super::placement::{Pair, Placement, reaches, unfold_overshoot};
use super::{Claim, Entry, Reading};
use crate::check::column_names::ColumnName;
use crate::check::rows::{Context, FileCell, FileRow, FileRows, Number};
use crate::check::{ColumnNames, Question, Unreadable};

/// A line that the names fit.
struct NamedLine<'a> {
    row: FileRow<'a>,
    cells: Vec<&'a FileCell>,
    names: &'a ColumnNames,
}

impl<'a> NamedLine<'a> {
    /// A blank may stand in a number's place, or be an empty column that has no name.
    fn new(row: FileRow<'a>, names: &'a ColumnNames) -> Option<Self> {
        let is_number =
            |cell: &&FileCell| cell.number.is_some() || cell.context == Context::Failure;
        let mut cells: Vec<_> = row.cells.iter().filter(is_number).collect();
        if cells.len() < names.len()
            && row.cells.iter().skip(names.len()).all(|cell| !is_number(&cell))
        {
            cells = row.cells.iter().take(names.len()).collect();
        }
        let step = Self { row, cells, names };
        (step.cells.len() == names.len() && step.lead().is_some()).then_some(step)
    }

    fn number(&self, name: ColumnName) -> Option<Number> {
        self.cells[self.names.position(name)?].number
    }

    fn pair(&self, x: ColumnName, y: ColumnName) -> Option<Pair> {
        Some((self.number(x)?.whole()?, self.number(y)?.whole()?))
    }

    fn chosen(&self) -> Option<Pair> {
        self.pair(ColumnName::NextX, ColumnName::NextY)
    }

    /// The pixel by which the step is placed: the current one, if the lines have it.
    fn lead(&self) -> Option<Pair> {
        if has_current(self.names) {
            self.pair(ColumnName::X, ColumnName::Y)
        } else {
            self.chosen()
        }
    }

    /// Whether a first line calls its `pixel` the current one, but has the P that chose it.
    fn has_chosen_for_current(&self, pixel: Point, question: Question) -> bool {
        let has_first_p =
            self.number(ColumnName::P).is_some_and(|p| p.is_about(question.first_p()));
        has_current(self.names) && first_stop(pixel, self.names, question) == 1 && has_first_p
    }
}

fn has_current(names: &ColumnNames) -> bool {
    names.position(ColumnName::X).is_some()
}

/// A step that has been placed.
#[derive(Clone, Copy)]
struct Latest {
    stop: usize,
    pixel: Point,
    row: usize,
}

/// Each walk in the file. There is at least one.
pub fn read(
    rows: &FileRows,
    names: &ColumnNames,
    question: Question,
) -> Result<Vec<Reading>, Unreadable> {
    let steps = || rows.all().filter_map(|row| NamedLine::new(row, names));
    let placement_of = |pairs: Vec<Pair>| Placement::best(&pairs, question).0;
    let placement = placement_of(steps().filter_map(|step| step.lead()).collect());
    let of_chosen = placement_of(steps().filter_map(|step| step.chosen()).collect());

    let mut pixels: Vec<_> =
        steps().filter_map(|step| Some(((), placement.pixel(step.lead()?)))).collect();
    if pixels.is_empty() {
        return Err(Unreadable::NoSuchLines { count: names.len() });
    }
    if placement.folds_y {
        unfold_overshoot(&mut pixels);
    }
    let has_numbers = |row: &FileRow| row.cells.iter().any(|cell| cell.number.is_some());
    let passed_over = rows.all().filter(has_numbers).count() - pixels.len();
    let empty = Reading { is_centered: placement.is_centered(), passed_over, ..Reading::default() };

    let mut readings = Vec::new();
    let mut reading = empty.clone();
    let mut latest = None::<Latest>;
    for (step, ((), pixel)) in steps().zip(pixels) {
        let line = step.row.line();
        if step.cells.iter().any(|cell| cell.context == Context::Failure) {
            return Err(Unreadable::FailedValue { line });
        }
        let stop = match latest {
            None if step.has_chosen_for_current(pixel, question) => {
                return Err(Unreadable::ChosenForCurrent { line });
            }
            None => first_stop(pixel, names, question),
            Some(before) if reaches(before.pixel, pixel) => {
                before.stop + usize::from(before.pixel != pixel)
            }
            // The walk starts over.
            Some(before) if before.pixel.y <= 1 && reaches(question.start(), pixel) => {
                readings.push(std::mem::replace(&mut reading, empty.clone()).sorted());
                first_stop(pixel, names, question)
            }
            Some(before) if before.row + 1 < step.row.index => {
                let line = rows.get(before.row + 1).line();
                return Err(Unreadable::StepPassedOver { line, count: names.len() });
            }
            Some(before) => before.stop + 1,
        };
        latest = Some(Latest { stop, pixel, row: step.row.index });
        let claims = claims(&step, stop, pixel, of_chosen);
        reading.entries.extend(claims.map(|(stop, claim)| Entry { stop, line, claim }));
    }
    readings.push(reading.sorted());
    Ok(readings)
}

/// The stop of a walk's first line, which may have the pixel after (0, ry).
fn first_stop(pixel: Point, names: &ColumnNames, question: Question) -> usize {
    let is_second = pixel != question.start() && (pixel.x > 0 || !has_current(names));
    usize::from(is_second)
}

/// What a step says, whose leading `pixel` is at `stop`. The terms are at the chosen pixel, or if
/// the lines have none, at the current one.
fn claims(
    step: &NamedLine,
    stop: usize,
    pixel: Point,
    of_chosen: Placement,
) -> impl Iterator<Item = (usize, Claim)> {
    let has = |name| step.names.position(name).is_some();
    let (current, next) =
        if has(ColumnName::X) { (Some(stop), stop + 1) } else { (stop.checked_sub(1), stop) };
    let terms = if has(ColumnName::NextX) { next } else { stop };
    let p = has(ColumnName::P).then(|| step.number(ColumnName::P).map_or(Claim::BlankP, Claim::P));
    let chosen = step.chosen().filter(|_| has(ColumnName::X));
    [
        Some((stop, Claim::Pixel(pixel))),
        current.zip(p),
        chosen.map(|pair| (next, Claim::Pixel(of_chosen.pixel(pair)))),
        step.number(ColumnName::NextP).map(|p| (next, Claim::P(p))),
        step.number(ColumnName::XTerm).map(|term| (terms, Claim::XTerm(term))),
        step.number(ColumnName::YTerm).map(|term| (terms, Claim::YTerm(term))),
    ]
    .into_iter()
    .flatten()
}
