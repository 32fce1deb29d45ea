//! A table is a walk with more than pixels. This tries each likely path through the rows, and keeps
//! the one beside which the other numbers make most sense.

use std::ops::Range;

use super::account::Account;
use super::path::{Path, Start, Visit};
use super::pixels::{PixelColumn, pairs_in};
use super::placement::reaches;
use super::{Doubt, Doubtful, Entry, Reading, asides, cells, evidence, other_pixels};
use crate::check::rows::{After, FileRows};
use crate::check::{Question, Unreadable};

/// How many pixel columns are tried as the one that leads the path.
const LEADS_TRIED: usize = 6;

#[derive(Debug)]
pub struct Table {
    pub reading: Reading,
    /// From the path's first row to its last.
    pub rows: Range<usize>,
    /// If not, the rows are better read as a list.
    pub is_more_than_pixels: bool,
    /// How many stops its path has.
    pub stops: usize,
    /// How many values fit the path.
    fits: usize,
    /// How many values do not, or pixels do not follow each other, or columns are in doubt.
    misfits: usize,
}

impl Table {
    /// The greater is the better.
    const fn merit(&self) -> (bool, bool, isize) {
        let balance = self.fits.cast_signed() - self.misfits.cast_signed();
        (self.is_more_than_pixels, self.reading.doubt.is_none(), balance)
    }
}

/// The table whose path has the most right values beside it, if any column leads a walk.
pub fn best(
    rows: &FileRows,
    range: Range<usize>,
    columns: &[PixelColumn],
    question: Question,
    start: Start,
) -> Result<Option<Table>, Unreadable> {
    let mut best: Option<Table> = None;
    let mut paths = Vec::<Path>::new();
    for column in columns.iter().take(LEADS_TRIED) {
        let row = column.spots[column.spots.len() / 2].row;
        let is_covered = paths.iter().any(|path| path.has_row(row));
        // A table may have several columns of pixels. Another is tried only if something was amiss.
        if is_covered && best.as_ref().is_some_and(|table| table.misfits == 0) {
            continue;
        }
        let Some(path) = Path::follow(rows, range.clone(), column, question, start) else {
            continue;
        };
        let table = along(rows, range.clone(), columns, &path)?;
        if best.as_ref().is_none_or(|best| table.merit() > best.merit()) {
            best = Some(table);
        }
        paths.push(path);
    }
    Ok(best)
}

/// Accounts for every number beside one `path`.
fn along(
    rows: &FileRows,
    range: Range<usize>,
    columns: &[PixelColumn],
    path: &Path,
) -> Result<Table, Unreadable> {
    let mut others = other_pixels::find(rows, columns, path);
    let mut account = Account::new(path, std::mem::take(&mut others.entries));
    let stray = path.stray.or_else(|| wrong_start(rows, path));
    account.reading.doubt = stray.map(|line| Doubt::new(Doubtful::StrayRow, line));

    let sorted = cells::sort(rows, range, path, &others)?;
    let mut stretches: Vec<_> =
        sorted.columns.iter().map(|column| evidence::stretches(column, path)).collect();
    evidence::align_copies_of_p(&mut stretches, path);
    account.take_columns(&stretches)?;
    asides::account_for(&sorted.asides, &mut account);

    let is_more_than_pixels = account.has_values() || others.has_candidates;
    let wrong_values = account.wrong_values;
    let reading = account.close(rows);
    Ok(Table {
        rows: path.first().spot.row..path.last().spot.row + 1,
        is_more_than_pixels,
        stops: path.visits.chunk_by(|one, next| one.stop == next.stop).count(),
        fits: reading.value_count() - wrong_values + others.spots.len(),
        misfits: wrong_values + wrong_pixels(&reading, path) + usize::from(reading.doubt.is_some()),
        reading,
    })
}

/// How many of the path's pixels do not follow the one before, and how many others differ from it.
fn wrong_pixels(reading: &Reading, path: &Path) -> usize {
    let is_break = |step: &&[Visit]| {
        step[0].stop + 1 == step[1].stop && !reaches(step[0].pixel, step[1].pixel)
    };
    let is_off_path = |entry: &&Entry| {
        let both = entry.claim.pixel().zip(path.pixel(entry.stop));
        both.is_some_and(|(claimed, own)| claimed != own)
    };
    path.visits.windows(2).filter(is_break).count()
        + reading.entries.iter().filter(is_off_path).count()
}

/// The line of a row that stands where the first pixel would, and has it but for one coordinate.
fn wrong_start(rows: &FileRows, path: &Path) -> Option<usize> {
    let first = Some(path.first()).filter(|visit| visit.stop > 0)?;
    let row = rows.get(first.spot.row.checked_sub(1)?);
    let is_nearly_start = |(_, pair)| {
        let pixel = path.placement.pixel(pair);
        (pixel.x == 0 || pixel.y == path.question.ry)
            && !path.placement.is_echo(pair, path.question)
    };
    let is_a_row =
        row.line() + 1 == first.line && row.cells.iter().all(|cell| cell.after != After::Word);
    (is_a_row && pairs_in(row).any(is_nearly_start)).then(|| row.line())
}
