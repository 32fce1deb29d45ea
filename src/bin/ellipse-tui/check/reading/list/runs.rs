//! The selection of the pairs that make up a list.
//!
//! A run is a sequence of pairs that are laid out alike: down the same two columns, or one after
//! another along lines. A number may be in several runs. Lines such as `2 2 6`, for k, x and y,
//! give a run of (k, x) and a run of (x, y). The run that looks more like a walk gets the number.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ellipse_tui::Point;

use crate::check::Question;
use crate::check::reading::placement::{Pair, Placement};
use crate::check::reading::stops::MOST_IMAGES;
use crate::check::reading::table::FEWEST_CELLS;
use crate::check::rows::{After, ColumnId, FileRow};

/// A pair of neighboring numbers in the file.
#[derive(Debug, Clone, Copy)]
pub struct Item {
    /// The index of the x among all the file's cells. The y is in the next cell.
    pub cell: usize,
    pub line: usize,
    pub pair: Pair,
}

/// A pair that belongs to the list, with the origin of its run.
#[derive(Debug, Clone, Copy)]
pub struct Member {
    pub item: Item,
    pub origin: Point,
}

/// The pairs that were selected for the list.
pub struct Selection {
    /// The pairs in the order of the file.
    pub members: Vec<Member>,
    /// For each cell of the file, whether it is in one of the `members`.
    pub is_listed: Vec<bool>,
    /// The origin of the best run.
    pub origin: Point,
}

/// What the pairs of one run have in common.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct RunKey {
    /// The column of x, or for a run along lines, the column in which each line's pairs begin.
    first_column: ColumnId,
    /// The column of y, or `None` for a run along lines.
    y_column: Option<ColumnId>,
}

/// A run, with the evidence that it is a walk.
struct ScoredRun {
    items: Vec<Item>,
    origin: Point,
    walk_score: usize,
    /// How many of the pairs are on the curve.
    on_curve: usize,
}

impl Member {
    /// Returns the pair with its origin subtracted.
    pub const fn relative(self) -> Pair {
        (self.item.pair.0 - self.origin.x, self.item.pair.1 - self.origin.y)
    }
}

impl ScoredRun {
    fn new(items: Vec<Item>, question: Question) -> Self {
        let pairs: Vec<_> = items.iter().map(|item| item.pair).collect();
        let placement = Placement::best(&pairs, question);
        let is_on_curve = |&&pair: &&Pair| question.is_near(placement.relative(pair), 0.5);
        Self {
            items,
            origin: placement.origin,
            walk_score: placement.walk_score(&pairs, question),
            on_curve: pairs.iter().filter(is_on_curve).count(),
        }
    }

    /// Whether this run may join the `best` one, as a column for another quadrant does. Its share
    /// of pairs on the curve must be over a half, and at least two thirds of the best run's share.
    const fn may_join(&self, best: &Self) -> bool {
        let length = self.items.len();
        length >= FEWEST_CELLS
            && 2 * self.on_curve > length
            && 3 * self.on_curve * best.items.len() >= 2 * best.on_curve * length
    }
}

/// Selects the run that looks most like a walk, and each other run that may join it and shares no
/// cell with a better selected run. Returns `None` if no run looks at all like a walk.
pub fn select<'a>(
    rows: impl Iterator<Item = FileRow<'a>>,
    cell_count: usize,
    question: Question,
) -> Option<Selection> {
    let mut runs: Vec<_> = (find_runs(rows).map(|items| ScoredRun::new(items, question)))
        .filter(|run| run.walk_score > 0)
        .collect();
    runs.sort_by_key(|run| Reverse(run.walk_score + run.on_curve));
    let (best, others) = runs.split_first()?;

    let mut is_listed = vec![false; cell_count];
    let mut members = Vec::new();
    for run in [best].into_iter().chain(others.iter().filter(|run| run.may_join(best))) {
        if run.items.iter().all(|item| !is_listed[item.cell] && !is_listed[item.cell + 1]) {
            for &item in &run.items {
                is_listed[item.cell..][..2].fill(true);
                members.push(Member { item, origin: run.origin });
            }
        }
    }
    members.sort_by_key(|member| member.item.cell);
    Some(Selection { members, is_listed, origin: best.origin })
}

/// Returns every pair of neighboring numbers in `row`. The pairs may overlap.
pub fn items_in(row: FileRow<'_>) -> impl Iterator<Item = Item> {
    row.pairs().map(move |(index, pair)| Item {
        cell: row.start + index,
        line: row.cells[index].line(),
        pair,
    })
}

/// Returns every run in `rows`.
fn find_runs<'a>(rows: impl Iterator<Item = FileRow<'a>>) -> impl Iterator<Item = Vec<Item>> {
    let mut runs = BTreeMap::<RunKey, Vec<Item>>::new();
    let mut add = |key, item: Item| {
        // A pair is dropped once it has come more often in a row than mirroring can explain.
        let run = runs.entry(key).or_default();
        let repeats =
            run.iter().rev().take(MOST_IMAGES).filter(|earlier| earlier.pair == item.pair);
        if repeats.count() < MOST_IMAGES {
            run.push(item);
        }
    };
    for row in rows {
        // Runs along the line: two or more pairs with no word between, as in `(1, 6) (-1, 6)`.
        let mut start = 0;
        for cells in row.cells.chunk_by(|_, next| next.after != After::Word) {
            let indices = start..start + cells.len();
            start = indices.end;
            let has_brackets = cells.iter().any(|cell| cell.opens_pair);
            // Without brackets, the numbers go two by two, as in `1 6 -1 6`.
            let begins_pair = |&index: &usize| {
                if has_brackets {
                    row.cells[index].opens_pair
                } else {
                    cells.len() % 2 == 0 && (index - indices.start) % 2 == 0
                }
            };
            let along = indices.clone().filter(begins_pair).filter_map(|index| {
                Some(Item { cell: row.start + index, line: row.line(), pair: row.pair(index)? })
            });
            if along.clone().nth(1).is_some() {
                for item in along {
                    add(RunKey { first_column: cells[0].column, y_column: None }, item);
                }
            }
        }
        // Runs down the columns, which a very long line does not have.
        if !row.is_a_list() {
            for item in items_in(row) {
                let cells = &row.cells[item.cell - row.start..];
                add(
                    RunKey { first_column: cells[0].column, y_column: Some(cells[1].column) },
                    item,
                );
            }
        }
    }
    runs.into_values()
}
