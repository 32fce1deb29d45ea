//! The reading of a file whose layout has to be guessed.
//!
//! Students write their steps in any layout, often without a header. The difficulty is that the file
//! may be wrong, and a mistake must not change how it is read. So whole columns are judged wherever
//! there are any, and the interpretation in which the student made the fewest mistakes is preferred.
//!
//! 1. [`search`] finds the rows that are steps, and the two columns that hold their pixel.
//! 2. [`cells`] sorts the other cells of those rows into columns.
//! 3. [`choice`] gives each column a role, by its fit to P, to a term, or to an [`extra`].
//! 4. [`loose`] accounts for each P that is in no column.
//!
//! A file of bare pixels, which may be in any order, is also tried as a [`list`].
//!
//! # Example
//!
//! ```text
//! 0  -332  (1, 6)
//! 1  -224  (2, 6)
//! 2   -40  (3, 6)
//! 3   208  (4, 5)
//! ```
//!
//! Only the last two columns look like a walk, and they need no center or mirroring. They put the
//! rows at stops 1 to 4. The first column is exactly a step number, so it is ignored. The second
//! column never matches the P of its row's own stop, but matches that of the stop before on three
//! of the four rows. So it is the P that chose the row's pixel, with one mistake. The layout is
//! `_,p,next_x,next_y`, and the entries are:
//!
//! | stop | pixel          | P            |
//! |------|----------------|--------------|
//! | 0    |                | -332, line 1 |
//! | 1    | (1, 6), line 1 | -224, line 2 |
//! | 2    | (2, 6), line 2 | -40, line 3  |
//! | 3    | (3, 6), line 3 | 208, line 4  |
//! | 4    | (4, 5), line 4 |              |
//!
//! The verdict then finds that the P on line 3 should be -44.
//!
//! # Glossary
//!
//! - Lines are **similar** if their labels and punctuation put their numbers in the same columns.
//! - A column is **short** if it has only one or two numbers.
//! - An **extra** is something that is recognized but not compared, such as a step number.
//! - A table's **model** is the layout of an earlier table with P, which it is expected to resemble.

mod cells;
mod choice;
mod extra;
mod list;
mod loose;
mod search;

use std::collections::{BTreeMap, BTreeSet};

use self::list::PixelList;
use self::search::Candidate;
use super::cost::Cost;
use super::placement::{Sign, origins};
use super::series::is_echo;
use super::survey::Survey;
use super::table::{ColumnKey, Table};
use super::{Claim, Doubt, Doubtful, Entry, FEWEST_CELLS, Reading};
use crate::check::Unreadable;
use crate::check::rows::{CellLabel, ColumnId, Context, FileCell, FileRow, FileRows};
use crate::marking::Exercise;
use crate::marking::written::Number;

/// How many other pairs of columns are tried as the main pixel of the likeliest table.
const MOST_RIVALS: usize = 2;
/// In a longer file no rivals are tried. So many rows make the choice clear, and are slow to
/// compare.
const MOST_ROWS_FOR_RIVALS: usize = 1000;

/// Reads the tables of `file` through their cheapest layouts, or reads the file as a list.
pub fn read(file: &FileRows, exercise: Exercise) -> Result<Reading, Unreadable> {
    let survey = cheapest_survey(file, exercise);
    let mut reading = survey.reading()?;
    reading.columns = survey.columns(reading.has_p());
    if let Some(row) = stray_row(&survey) {
        if row.cells.iter().any(|cell| cell.context == Context::Failure) {
            return Err(Unreadable::FailedValue { line: row.line() });
        }
        reading.add_doubt(Doubtful::StrayRow, row.line());
    }
    drop_unplotted_last_pixel(&survey, &mut reading);
    loose::read_into(&survey, &mut reading);
    let rivalry = ListRivalry::with(&survey, &reading);
    let summary = (!survey.layouts.is_empty()).then(|| summary(&survey));
    // For a large file, the survey and a list together would take too much memory.
    drop(survey);
    match rivalry.and_then(|rivalry| rivalry.better_list(file, &reading, exercise)) {
        Some(list) => reading = list,
        None => reading.entries.extend(summary.ok_or(Unreadable::NoWalk)?),
    }
    if !reading.has_p()
        && let Some((number, line)) = unread_p(file, exercise)
    {
        reading.add_doubt(Doubtful::Unexplained(number), line);
    }
    Ok(reading)
}

/// Finds the file's tables and chooses their layouts.
fn cheapest_survey(file: &FileRows, exercise: Exercise) -> Survey<'_> {
    let candidates = search::candidates(file, exercise);
    let survey_with = |first: Option<&Candidate>| {
        let tables = search::tables(file, first.into_iter().chain(&candidates), exercise);
        Survey::new(file, &tables, exercise, |path, rows, earlier| {
            choice::layouts(cells::table(file, path, &tables[rows[0].table], rows), path, earlier)
        })
    };
    let mut best = survey_with(None);
    let rivals = candidates.iter().skip(1).filter(|other| other.is_rival_of(&candidates[0]));
    for rival in rivals.take(MOST_RIVALS) {
        if best.cost() >= Cost::MISTAKE && file.len() <= MOST_ROWS_FOR_RIVALS {
            best = std::cmp::min_by_key(best, survey_with(Some(rival)), Survey::cost);
        }
    }
    best
}

/// Removes the pixel that a loop's last pass computes below the axis, and never plots.
///
/// A loop that plots and then moves ends with a row such as `plot (8, 0) | new x 8 | new y -1`. The
/// −1 is only a variable there, whereas `(8, -1)` in brackets is a pixel, and a mistake.
fn drop_unplotted_last_pixel(survey: &Survey, reading: &mut Reading) {
    let has_y = |entry: &Entry, y| entry.claim.pixel().is_some_and(|pixel| pixel.y == y);
    let center = survey.path.exercise.ellipse.center();
    let is_last_pass = |row: FileRow| {
        let with_y = |y: i64| {
            let is_y = move |whole| [y, center.y + y].contains(&whole);
            (0..row.cells.len())
                .filter(move |&at| row.cells[at].number.and_then(Number::whole).is_some_and(is_y))
        };
        with_y(0).next().is_some() && with_y(-1).any(|at| !row.is_in_pair(at))
    };
    let rows = survey.path.rows.iter().filter(|row| is_last_pass(survey.file.get(row.index)));
    let lines: BTreeSet<_> = rows.map(|row| row.line).collect();

    let on_axis =
        reading.entries.iter().filter(|entry| has_y(entry, 0) && lines.contains(&entry.line));
    let unplotted: BTreeSet<_> = on_axis.map(|entry| (entry.line, entry.stop + 1)).collect();
    reading
        .entries
        .retain(|entry| !(has_y(entry, -1) && unplotted.contains(&(entry.line, entry.stop))));
}

/// Returns a row that is laid out like a table's steps, but is not one of them.
fn stray_row<'a>(survey: &Survey<'a>) -> Option<FileRow<'a>> {
    let tables = survey
        .layouts
        .iter()
        .map(|layout| &layout.table)
        .filter(|table| table.rows.len() >= FEWEST_CELLS);
    // The second row is more typical than the first, which may have no P.
    let kind =
        |table: &Table| (table.main_columns, survey.file.get(table.rows[1].index).cells.len());
    let kinds: BTreeSet<_> = tables.map(kind).collect();
    survey.free_rows().find(|&row| {
        let is_filled =
            |cell: &&FileCell| cell.number.is_some() || cell.context == Context::Failure;
        let has = |key: &ColumnKey| {
            row.cells.iter().filter(is_filled).any(|cell| *key == ColumnKey::OnRows(cell.column))
        };
        kinds.iter().any(|(keys, length)| row.cells.len() == *length && keys.iter().all(has))
            && !is_echo(row, survey.path.exercise)
    })
}

/// The facts about a file's tables that decide whether the file is better read as a list.
#[derive(Debug, Clone, Copy)]
struct ListRivalry {
    /// Whether the tables' pixels are in several quadrants.
    is_mirrored: bool,
    has_p: bool,
}

impl ListRivalry {
    /// Returns `None` if the reading `of_tables` is so good that no list needs to be tried.
    fn with(survey: &Survey, of_tables: &Reading) -> Option<Self> {
        let Survey { file, path, layouts } = survey;
        let is_flawed = survey.cost() >= Cost::MISTAKE || of_tables.doubt.is_some();
        let is_mirrored = of_tables.doubt.is_none()
            && layouts.iter().any(|layout| layout.table.placement.signs.contains(&Sign::Either));
        let p_count = of_tables.entries.iter().filter(|entry| entry.claim.p().is_some()).count();
        let is_guessed =
            matches!(of_tables.doubt, Some(Doubt { about: Doubtful::GuessedP(_), .. }));
        let has_p = p_count >= FEWEST_CELLS.min(path.exercise.steps).max(1) && !is_guessed;
        let tables_fill_file =
            path.rows.len() >= FEWEST_CELLS && path.rows[0].index + path.rows.len() == file.len();
        let is_settled = !is_flawed && (has_p || tables_fill_file && !is_mirrored);
        (!is_settled).then_some(Self { is_mirrored, has_p })
    }

    /// Returns the whole file read as a list, if that is better than the reading `of_tables`.
    ///
    /// The list has to account for more of the file, as it does when a line has several steps. A
    /// tie also goes to the list if the pixels are in several quadrants, since only a list is
    /// checked for missing mirror images. Tables that have P give way only if they are flawed and
    /// the list is not.
    fn better_list(
        self,
        file: &FileRows,
        of_tables: &Reading,
        exercise: Exercise,
    ) -> Option<Reading> {
        let Self { is_mirrored, has_p } = self;
        let PixelList { reading, is_flawless } = list::read(file, file.all(), exercise)?;
        // A table may rightly leave out one pixel, at the start or the end of the walk.
        let covers_more = reading.number_count() + usize::from(is_mirrored)
            > of_tables.number_count()
            || reading.distinct_pixels().len() > of_tables.distinct_pixels().len() + 1;
        let outweighs_p = is_flawless && reading.number_count() == file.number_count();
        (covers_more && (!has_p || outweighs_p)).then_some(reading)
    }
}

/// Returns the entries of a list that sums up the walk beside the tables, such as
/// `Pixels: (0, 6), (1, 6), …`. Any remark may name a few pixels, so the list must have clearly
/// more than half of the walk.
fn summary(survey: &Survey) -> Vec<Entry> {
    let exercise = survey.path.exercise;
    let steps = exercise.steps;
    let rows = survey.free_rows().filter(|row| row.pairs().nth(FEWEST_CELLS - 1).is_some());
    let list = list::read(survey.file, rows, exercise).map(|list| list.reading);
    let list =
        list.filter(|list| steps > FEWEST_CELLS && 2 * list.distinct_pixels().len() > steps + 2);
    let entries = list.into_iter().flat_map(|list| list.entries);
    entries.filter(|entry| !matches!(entry.claim, Claim::MissingRows(_))).collect()
}

/// Finds a likely P and its line, in a file from which no P was read. Such a file must not pass on
/// its pixels alone.
///
/// Returns the first number of a column that is labeled P, or that opens with region 1's first P. A
/// lone remark such as `p2 = -23` is harmless, and is ignored, if it is a region's correct first P.
fn unread_p(file: &FileRows, exercise: Exercise) -> Option<(Number, usize)> {
    let mut columns = BTreeMap::<ColumnId, (&FileCell, usize)>::new();
    let cells = file.all().flat_map(|row| row.cells);
    for cell in cells.filter(|cell| cell.context != Context::Sum && cell.number.is_some()) {
        columns.entry(cell.column).or_insert((cell, 0)).1 += 1;
    }
    let is_in_range = |whole: i64| {
        origins(exercise).any(|origin| {
            (whole - origin.x).abs() <= exercise.rx || (whole - origin.y).abs() <= exercise.ry
        })
    };
    columns.into_values().find_map(|(first, count)| {
        let number = first.number?;
        let is_labeled = first.label == Some(CellLabel::P);
        let may_be_coordinate = number.whole().is_some_and(is_in_range);
        let is_p1 = number.is_about(exercise.first_p());
        let is_p2 = number.is_about(exercise.ellipse.transition().decision.into());
        let could_be_p = if count >= FEWEST_CELLS {
            is_labeled || is_p1 && !may_be_coordinate
        } else {
            is_labeled && !may_be_coordinate && !is_p1 && !is_p2
        };
        could_be_p.then_some((number, first.line()))
    })
}
