//! The search for a file's tables: which rows are steps, and which two columns hold their pixel.
//!
//! The search has two stages. Take rows such as `3 208 4 5`, which are k, P, x and y:
//!
//! 1. [`candidates`] reads every two columns as if they were x and y, and scores how much the first
//!    rows then look like a walk. Here the pair (x, y) scores best. The pair (k, y) scores too,
//!    since k is much like x.
//! 2. [`tables`] goes through the candidates from the best down. Each becomes a table, unless better
//!    ones already have half of its rows. So (k, y) is dropped, but a candidate for a
//!    region 2 with a layout of its own would be kept.
//!
//! A step that looks unlike all the others is in no candidate. [`odd_rows`] adds those at the end.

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
/// The most candidates that become tables. No real file has more, and the limit keeps the time
/// linear in the size of the file. [`odd_rows`] limits its start rows and its layouts likewise.
const MOST_ACCEPTED: usize = 64;
/// The least [`walk_score`] for each pixel of a candidate. A right walk scores about 5, and one that
/// a slip has taken off the curve about 2, for its legal moves.
const LEAST_SCORE_PER_PIXEL: usize = 2;
/// The score for each pixel from which a walk is convincing, because it mostly stays on the curve.
const CONVINCING_SCORE_PER_PIXEL: usize = 3;
/// The jumps that a candidate may always have. One wrong pixel makes two: `(0, 6) (1, 9) (2, 6)`.
const JUMPS_ALWAYS_ALLOWED: usize = 2;
/// A candidate with at least this many eighths of the best score is tried as well. The two pairs in
/// `(x, y) P (next x, next y)` score almost alike, and either may be the main pixel.
const RIVAL_EIGHTHS: usize = 7;

/// How clearly a row shows two of its cells to be a pixel.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Pairing {
    /// The cells are apart or reversed, as in `x | p | y`. Or they are side by side with no brackets,
    /// but one has some other label.
    Weak,
    /// The cells are either side by side, or labeled x and y.
    Likely,
    /// The cells are side by side, and also in brackets or labeled x and y.
    Certain,
}

impl Pairing {
    /// Returns how clearly the cells of `row` at `x` and `y` are a pixel, or `None` if they cannot be.
    fn of(row: FileRow, x: usize, y: usize) -> Option<Self> {
        let [x_label, y_label] = [x, y].map(|index| row.cells[index].label);
        let is_labeled = x_label == Some(CellLabel::X) && y_label == Some(CellLabel::Y);
        let has_other_label = x_label.is_some_and(|label| label != CellLabel::X)
            || y_label.is_some_and(|label| label != CellLabel::Y);
        let is_side_by_side = y == x + 1 && row.pair(x).is_some();
        let may_be_apart = (3..=MOST_CELLS_FOR_ANY_ORDER).contains(&row.cells.len())
            && x != y
            && !row.is_in_pair(x)
            && !row.is_in_pair(y);

        if is_side_by_side && (is_labeled || row.cells[x].opens_pair) {
            Some(Self::Certain)
        } else if is_labeled || is_side_by_side && !has_other_label {
            Some(Self::Likely)
        } else if is_side_by_side || may_be_apart && !has_other_label {
            Some(Self::Weak)
        } else {
            None
        }
    }

    /// Returns the factor for a candidate's score.
    ///
    /// The numbers are tuned, and only their ratios matter. Columns such as k and y can score as well
    /// as x and y, so each pairing outweighs the one below by a third to a half. That settles such a
    /// tie, and still lets a right walk (5 for each pixel) beat a poor one (2) in any pairing.
    const fn weight(self) -> usize {
        match self {
            Self::Weak => 3,
            Self::Likely => 4,
            Self::Certain => 6,
        }
    }
}

/// Returns each two columns that could hold the x and the y of the step on `row`. A row that lists
/// several steps has none.
fn possible_pixels(row: FileRow<'_>) -> impl Iterator<Item = ([ColumnId; 2], Pairing)> {
    let indices = 0..row.cells.len();
    let is_one_step = !has_several_steps(row);
    let xs = indices.clone().filter(move |&x| is_one_step && row.may_begin_pixel(x));
    xs.flat_map(move |x| indices.clone().map(move |y| [x, y])).filter_map(move |[x, y]| {
        Some(([row.cells[x].column, row.cells[y].column], Pairing::of(row, x, y)?))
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
/// step.
fn has_several_steps(row: FileRow) -> bool {
    let is_marked =
        |index: usize| row.cells[index].opens_pair || row.cells[index].label == Some(CellLabel::X);
    if row.is_a_list() {
        return true;
    }
    if has_value(row) {
        return false;
    }
    let marked = row.pairs().filter(|&(index, _)| is_marked(index));
    let pixels: Vec<Point> = marked.map(|(_, pair)| pair.into()).collect();
    // Two pixels may be one step's current and chosen pixel, and four may be mirror images.
    let is_a_walk = pixels.len() > 2 && pixels.windows(2).all(|two| is_next(two[0], two[1]));
    pixels.len() > 4 || is_a_walk
}

/// Two columns whose first rows look like a walk.
pub struct Candidate {
    sample: Series,
    /// Whether this is clearly a table of steps: a convincing walk in the first quadrant, with values
    /// beside it. It then ranks above any list of mirror images, even a longer one.
    is_table_of_steps: bool,
    /// The sample's [`walk_score`], weighted by its [`Pairing`].
    score: usize,
}

impl Candidate {
    /// Returns a candidate if `sample` has at least three pixels, of which most fit a walk.
    fn new(sample: Series, pairing: Pairing, file: &FileRows, exercise: Exercise) -> Option<Self> {
        let mut pixels: Vec<_> = sample.rows.iter().map(|row| row.pixel).collect();
        pixels.dedup();
        let score = walk_score(&pixels, exercise);
        let is_a_walk = pixels.len() >= FEWEST_CELLS
            && count_jumps(&pixels) <= JUMPS_ALWAYS_ALLOWED.max(pixels.len() / 2)
            && score >= LEAST_SCORE_PER_PIXEL * pixels.len();
        let has_values =
            sample.rows.iter().take(FEWEST_CELLS).any(|row| has_value(file.get(row.index)));
        let is_mirrored = sample.placement.signs.contains(&Sign::Minus);
        let is_convincing =
            pairing > Pairing::Weak && score >= CONVINCING_SCORE_PER_PIXEL * pixels.len();
        let is_table_of_steps = is_convincing && has_values && !is_mirrored;
        is_a_walk.then_some(Self { sample, is_table_of_steps, score: score * pairing.weight() })
    }

    /// Whether this candidate starts on the same row as `best`, and scores nearly as well.
    pub fn is_rival_of(&self, best: &Self) -> bool {
        self.sample.rows[0].index == best.sample.rows[0].index
            && 8 * self.score >= RIVAL_EIGHTHS * best.score
    }
}

/// Returns every pair of columns that looks like a walk, the likeliest first.
pub fn candidates(file: &FileRows, exercise: Exercise) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    for (columns, pairing) in column_pairs(file) {
        for origin in origins(exercise) {
            let rows = file.having(columns[0]).take(ROWS_SAMPLED);
            let walks = Series::read(file, rows, columns, origin, exercise).walks(file, exercise);
            let longest = walks.into_iter().max_by_key(|walk| walk.rows.len());
            candidates
                .extend(longest.and_then(|walk| Candidate::new(walk, pairing, file, exercise)));
        }
    }
    candidates.sort_by_key(|candidate| Reverse((candidate.is_table_of_steps, candidate.score)));
    candidates
}

/// Returns every two columns of the file that could hold a pixel.
///
/// Similar lines have the same columns, so only the first line of each kind is examined: the one that
/// brings a column that no earlier line had.
fn column_pairs(file: &FileRows) -> BTreeMap<[ColumnId; 2], Pairing> {
    let mut columns_so_far = BTreeSet::new();
    let mut pairs = BTreeMap::new();
    for row in file.all().filter(|row| !row.is_a_list()) {
        let mut has_new_column = false;
        for cell in row.cells {
            has_new_column |= columns_so_far.insert(cell.column);
        }
        if has_new_column {
            pairs.extend(possible_pixels(row));
        }
    }
    pairs
}

/// What a row of the file is to the tables that have been found so far.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Use {
    Free,
    /// A further line of a step that takes several, such as `p = -332` above `plot (1, 6)`.
    Nearby,
    /// A step, with its pixel.
    Step(Point),
}

/// Returns the series of every table in the file, taking the `candidates` in order.
pub fn tables<'a>(
    file: &FileRows,
    candidates: impl Iterator<Item = &'a Candidate>,
    exercise: Exercise,
) -> Vec<Series> {
    let mut uses = vec![Use::Free; file.len()];
    let mut tables = Vec::new();
    let mut accepted = 0;
    for Series { columns, placement, rows } in candidates.map(|candidate| &candidate.sample) {
        let free_count = rows.iter().filter(|row| uses[row.index] == Use::Free).count();
        if accepted == MOST_ACCEPTED || 2 * free_count <= rows.len() {
            continue;
        }
        accepted += 1;
        // The candidate has only its first rows, so read its columns again on every free row. That
        // gives several tables if the walk is printed several times.
        let free = file.having(columns[0]).filter(|&index| uses[index] == Use::Free);
        let series = Series::read(file, free, *columns, placement.origin, exercise);
        for walk in series.walks(file, exercise) {
            mark_rows(&walk.rows, file, &mut uses);
            tables.push(walk);
        }
    }
    let mut pixels_found = BTreeSet::new();
    pixels_found.extend(tables.iter().flat_map(|table| &table.rows).map(|row| row.pixel));
    let odd = odd_rows::find(file, &uses, &pixels_found, tables.first(), exercise);
    tables.extend(odd);
    tables
}

/// Records in `uses` that `rows` are steps, and that the lines near them belong to those steps.
///
/// A line just outside the table belongs to a step only if a line inside the table has the same first
/// column. Otherwise the last step would swallow the start of a list of pixels that follows it.
fn mark_rows(rows: &[Row], file: &FileRows, uses: &mut [Use]) {
    // If the steps are three lines apart, each has two further lines, above or below it.
    let margin = usual_spacing(rows, |row| row.index) - 1;
    let kind = |index| file.get(index).first_column();
    let kinds_inside: BTreeSet<_> =
        (rows[0].index..=rows[rows.len() - 1].index).map(kind).collect();
    for row in rows {
        let nearby = row.index.saturating_sub(margin)..file.len().min(row.index + margin + 1);
        for (index, used) in nearby.clone().zip(&mut uses[nearby]) {
            if *used == Use::Free && kinds_inside.contains(&kind(index)) {
                *used = Use::Nearby;
            }
        }
        uses[row.index] = Use::Step(row.pixel);
    }
}
