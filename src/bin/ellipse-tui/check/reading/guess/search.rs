//! The search for a file's tables: which rows are steps, and which two columns hold their pixel.
//!
//! Every pair of columns that looks like a walk is a candidate. The candidates are taken from the
//! likeliest down, skipping any whose rows are mostly taken. Then [`odd_rows`] fills the gaps in
//! the walk.

mod odd_rows;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use ellipse_tui::Point;

use crate::check::reading::moves::{count_jumps, is_next};
use crate::check::reading::placement::{Sign, origins, walk_score};
use crate::check::reading::series::{Row, Series, usual_spacing};
use crate::check::reading::{FEWEST_CELLS, ROWS_SAMPLED};
use crate::check::rows::{CellLabel, ColumnId, Context, FileRow, FileRows};
use crate::marking::Exercise;
use crate::marking::written::Number;

/// In a row with more cells than this, x and y must be side by side or labeled.
const MOST_CELLS_FOR_ANY_ORDER: usize = 12;
/// The most candidates that are accepted, and likewise the most layouts of odd rows and the most
/// odd start rows. No real file has more, and the limit keeps the time linear in the size of the
/// file.
const MOST_ACCEPTED: usize = 64;

/// How clearly a row shows two of its cells to be a pixel. The value is a weight for a candidate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Pairing {
    /// The cells are apart or reversed, as in `x | p | y`, or one has some other label.
    Weak = 3,
    /// The cells are either side by side, or labeled x and y.
    Likely = 4,
    /// The cells are side by side, and also in brackets or labeled x and y.
    Certain = 6,
}

/// Returns the columns of each two cells of `row` that could be an x and a y.
fn possible_pixels(row: FileRow<'_>) -> impl Iterator<Item = ([ColumnId; 2], Pairing)> {
    let count = if has_several_steps(row) { 0 } else { row.cells.len() };
    let xs = (0..count).filter(move |&x| row.may_begin_pixel(x));
    xs.flat_map(move |x| (0..count).map(move |y| [x, y])).filter_map(move |[x, y]| {
        let labels = [x, y].map(|index| row.cells[index].label);
        let is_labeled = labels == [Some(CellLabel::X), Some(CellLabel::Y)];
        let has_other_label = labels[0].is_some_and(|label| label != CellLabel::X)
            || labels[1].is_some_and(|label| label != CellLabel::Y);
        let is_side_by_side = y == x + 1 && row.pair(x).is_some();
        let may_be_apart = (3..=MOST_CELLS_FOR_ANY_ORDER).contains(&count)
            && x != y
            && !row.is_in_pair(x)
            && !row.is_in_pair(y);
        let pairing = if is_side_by_side && (is_labeled || row.cells[x].opens_pair) {
            Pairing::Certain
        } else if is_labeled || is_side_by_side && !has_other_label {
            Pairing::Likely
        } else {
            (is_side_by_side || may_be_apart && !has_other_label).then_some(Pairing::Weak)?
        };
        Some(([x, y].map(|index| row.cells[index].column), pairing))
    })
}

/// Whether `row` has a number beside its pixel that could be P. A small number without a label is
/// more likely a step or a region.
fn has_value(row: FileRow) -> bool {
    let could_be_p = |index: usize| match row.cells[index] {
        cell if cell.context != Context::Value || row.is_in_pair(index) => false,
        cell if cell.label == Some(CellLabel::P) => true,
        cell => {
            !matches!(cell.label, Some(CellLabel::X | CellLabel::Y))
                && !cell.number.is_none_or(Number::is_small)
        }
    };
    row.cells.len() > 2 && (0..row.cells.len()).any(could_be_p)
}

/// Whether `row` lists several steps, as `Pixels: (0, 6) (1, 6) (2, 6)` does, and not just one
/// pixel and its four mirror images.
fn has_several_steps(row: FileRow) -> bool {
    let is_marked =
        |index: usize| row.cells[index].opens_pair || row.cells[index].label == Some(CellLabel::X);
    row.is_a_list()
        || !has_value(row) && {
            let pixels: Vec<Point> = row
                .pairs()
                .filter(|&(index, _)| is_marked(index))
                .map(|(_, pair)| pair.into())
                .collect();
            pixels.len() > 4
                || pixels.len() > 2 && pixels.windows(2).all(|two| is_next(two[0], two[1]))
        }
}

/// Two columns whose first rows look like a walk.
pub struct Candidate {
    sample: Series,
    /// Whether the walk is convincing, is not mirrored, and has values beside it. Such a table goes
    /// before mirror images, even if it covers only one region.
    is_table: bool,
    /// The sample's [`walk_score`], weighted by its [`Pairing`].
    score: usize,
}

impl Candidate {
    /// Returns a candidate if `sample` has at least three pixels, of which most fit a walk.
    fn new(sample: Series, pairing: Pairing, file: &FileRows, exercise: Exercise) -> Option<Self> {
        let mut pixels: Vec<_> = sample.rows.iter().map(|row| row.pixel).collect();
        pixels.dedup();
        // A right walk scores about 5 for each pixel, and one that has left the curve about 2.
        let score = walk_score(&pixels, exercise);
        // Two jumps are always allowed, since one wrong pixel makes two: `(0, 6) (1, 9) (2, 6)`.
        let is_a_walk = pixels.len() >= FEWEST_CELLS
            && 2 * count_jumps(&pixels) <= pixels.len().max(4)
            && score >= 2 * pixels.len();
        let has_values =
            sample.rows.iter().take(FEWEST_CELLS).any(|row| has_value(file.get(row.index)));
        let is_mirrored = sample.placement.signs.contains(&Sign::Minus);
        let is_table =
            has_values && !is_mirrored && pairing > Pairing::Weak && score >= 3 * pixels.len();
        is_a_walk.then_some(Self { sample, is_table, score: score * pairing as usize })
    }

    /// Whether this candidate is on the same rows as `best`, and nearly as likely. In
    /// `(x, y) P (next x, next y)`, either pair can be the main pixel.
    pub fn is_rival_of(&self, best: &Self) -> bool {
        self.sample.rows[0].index == best.sample.rows[0].index && 8 * self.score >= 7 * best.score
    }
}

/// Returns every pair of columns that looks like a walk, the likeliest first.
pub fn candidates(file: &FileRows, exercise: Exercise) -> Vec<Candidate> {
    let mut seen_columns = BTreeSet::new();
    let mut pairings = BTreeMap::new();
    for row in file.all().filter(|row| !row.is_a_list()) {
        let seen_before = seen_columns.len();
        seen_columns.extend(row.cells.iter().map(|cell| cell.column));
        if seen_columns.len() > seen_before {
            pairings.extend(possible_pixels(row));
        }
    }
    let mut candidates = Vec::new();
    for (columns, pairing) in pairings {
        for origin in origins(exercise) {
            let rows = file.having(columns[0]).take(ROWS_SAMPLED);
            let walks = Series::read(file, rows, columns, origin, exercise).walks(file, exercise);
            let longest = walks.into_iter().max_by_key(|walk| walk.rows.len());
            candidates
                .extend(longest.and_then(|walk| Candidate::new(walk, pairing, file, exercise)));
        }
    }
    candidates.sort_by_key(|candidate| Reverse((candidate.is_table, candidate.score)));
    candidates
}

/// What a row of the file is to the tables that have been found so far.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Use {
    Free,
    /// A line near enough to a step to be a part of it.
    Nearby,
    Step(Point),
}

/// Returns the series of every table in the file, taking the `candidates` in order.
pub fn tables<'a>(
    file: &FileRows,
    candidates: impl Iterator<Item = &'a Candidate>,
    exercise: Exercise,
) -> Vec<Series> {
    let mut uses = vec![Use::Free; file.len()];
    let mut known = BTreeSet::new();
    let mut tables = Vec::new();
    let mut accepted = 0;
    for Series { columns, placement, rows } in candidates.map(|candidate| &candidate.sample) {
        let free_count = rows.iter().filter(|row| uses[row.index] == Use::Free).count();
        if accepted < MOST_ACCEPTED && 2 * free_count > rows.len() {
            accepted += 1;
            let free = file.having(columns[0]).filter(|&index| uses[index] == Use::Free);
            for walk in
                Series::read(file, free, *columns, placement.origin, exercise).walks(file, exercise)
            {
                mark_rows(&walk.rows, file, &mut uses);
                known.extend(walk.rows.iter().map(|row| row.pixel));
                tables.push(walk);
            }
        }
    }
    let odd = odd_rows::find(file, &uses, &known, tables.first(), exercise);
    tables.extend(odd);
    tables
}

/// Records in `uses` that `rows` are steps, and that the lines near them belong to those steps.
///
/// A line just outside the table belongs to a step only if a similar line is inside the table.
/// Otherwise the last step would swallow the start of a list of pixels that follows it.
fn mark_rows(rows: &[Row], file: &FileRows, uses: &mut [Use]) {
    let margin = usual_spacing(rows, |row| row.index) - 1;
    let kind = |index| file.get(index).first_column();
    let kinds: BTreeSet<_> = (rows[0].index..=rows[rows.len() - 1].index).map(kind).collect();
    for row in rows {
        let nearby = row.index.saturating_sub(margin)..file.len().min(row.index + margin + 1);
        for (index, used) in nearby.clone().zip(&mut uses[nearby]) {
            if *used == Use::Free && kinds.contains(&kind(index)) {
                *used = Use::Nearby;
            }
        }
        uses[row.index] = Use::Step(row.pixel);
    }
}
