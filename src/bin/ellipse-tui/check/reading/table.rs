//! A table: the rows that one series of pixels leads, with their cells sorted into columns.
//!
//! In working that takes several lines a step, the lines between two rows belong to the row above,
//! and their cells are columns of the table too.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use ellipse_tui::Point;

use super::placement::{Placement, reaches};
use super::series::Series;
use super::stops::{Listed, Visit};
use crate::check::Question;
use crate::check::rows::{ColumnId, Context, FileCell, FileRows, Label, Number};

/// Courses differ by a step in where region 1 ends, and tables by another in which pixel they give.
const NEAR_TRANSITION: usize = 2;
/// A program may print a line for each of the four quadrants.
const MOST_CELLS_TO_A_STOP: usize = 4;
/// Fewer cells than this may fit a quantity by chance.
pub const FEWEST_CELLS: usize = 3;

/// The student's own pixels, right or wrong, in the order of the file and without repeats.
#[derive(Debug)]
pub struct Path {
    /// The question, or the one with its radii swapped if the pixels are for that.
    pub question: Question,
    visits: Vec<Visit>,
    /// The first stop at which these pixels are steep.
    pub transition: usize,
}

/// A row that has one of the path's pixels.
#[derive(Debug, Clone, Copy)]
pub struct Row {
    /// Its index among the file's rows.
    pub index: usize,
    pub line: usize,
    pub visit: Visit,
    pub follows_break: bool,
    /// Twice its stop, and one more if the row above has the same stop. It orders the rows of a walk.
    pub order: usize,
}

#[derive(Debug, Clone, Copy)]
pub struct Cell<'a> {
    pub source: &'a FileCell,
    /// The index in the path of its row's pixel. It is −1 on a line before the first row.
    pub visit: isize,
    /// That of its row.
    order: usize,
    /// Whether it is one of two whole numbers in brackets.
    pub is_in_pair: bool,
}

#[derive(Debug, Clone)]
pub struct Column<'a> {
    pub id: ColumnId,
    /// In the order of the file.
    pub cells: Vec<Cell<'a>>,
    /// Whether its cells are on the rows themselves, and not on lines between them.
    pub is_on_rows: bool,
}

#[derive(Debug, Clone)]
pub struct Table<'a> {
    pub path: Rc<Path>,
    pub rows: Vec<Row>,
    pub columns: Vec<Column<'a>>,
    /// The columns of the path's x and y.
    pub lead: [ColumnId; 2],
    pub placement: Placement,
}

impl Path {
    /// The stop that is `offset` stops on from a cell's row, unless that is before the first stop.
    pub fn stop(&self, cell: Cell, offset: isize) -> Option<usize> {
        let first_visit = cell.visit.max(0);
        let stop = self.visits[first_visit.cast_unsigned()].stop;
        stop.checked_add_signed(offset + cell.visit - first_visit)
    }

    /// The student's pixel at that stop. Where the table has no row for it, the textbook's pixel
    /// stands in if it is next to the cell's own.
    pub fn pixel(&self, cell: Cell, offset: isize) -> Option<Point> {
        let stop = self.stop(cell, offset)?;
        let visit = usize::try_from(cell.visit + offset).ok().and_then(|at| self.visits.get(at));
        if let Some(visit) = visit.filter(|visit| visit.stop == stop) {
            return Some(visit.pixel);
        }
        let own = self.visits[cell.visit.max(0).cast_unsigned()];
        let pixel = self.question.pixel_at(stop)?;
        let distance = pixel.x.abs_diff(own.pixel.x).max(pixel.y.abs_diff(own.pixel.y));
        (distance <= stop.abs_diff(own.stop) as u64).then_some(pixel)
    }

    pub const fn is_near_transition(&self, stop: usize) -> bool {
        stop.abs_diff(self.transition) <= NEAR_TRANSITION
    }
}

impl Cell<'_> {
    pub const fn line(self) -> usize {
        self.source.line()
    }
}

impl<'a> Column<'a> {
    /// The cells that are not blank, each with its number.
    pub fn numbers(&self) -> impl Iterator<Item = (Cell<'a>, Number)> + Clone {
        self.cells.iter().filter_map(|&cell| Some((cell, cell.source.number?)))
    }

    /// What most of its cells are called.
    pub fn label(&self) -> Option<Label> {
        let sample = &self.cells[..self.cells.len().min(9)];
        let label = sample.iter().find_map(|cell| cell.source.label)?;
        let called = sample.iter().filter(|cell| cell.source.label == Some(label)).count();
        (2 * called >= sample.len()).then_some(label)
    }

    pub fn is_prose(&self) -> bool {
        self.cells[0].source.context == Context::Prose
    }

    /// Whether lines between the rows have it at several stops, as a part of each step.
    fn recurs(&self) -> bool {
        let stops = self.cells.chunk_by(|one, next| one.visit == next.visit).count();
        stops >= FEWEST_CELLS && self.cells.len() <= MOST_CELLS_TO_A_STOP * (stops + 1)
    }
}

/// Each pixel of a series, and whether a heading or an empty line comes before it.
pub fn listed(file: &FileRows, series: &Series) -> Vec<Listed> {
    let lines: Vec<_> = series.rows.iter().map(|&row| file.get(row).line()).collect();
    let gaps: Vec<_> = lines.windows(2).map(|pair| pair[1].saturating_sub(pair[0])).collect();
    let usual = median(&gaps);
    let breaks = [false].into_iter().chain(gaps.iter().map(|&gap| gap > usual));
    let row = |(&pixel, follows_break)| Listed { pixel, follows_break };
    series.pixels.iter().zip(breaks).map(row).collect()
}

/// The lower one of two middle values, or 1 if there are no values.
fn median(values: &[usize]) -> usize {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    sorted.get(sorted.len().saturating_sub(1) / 2).copied().unwrap_or(1)
}

impl<'a> Table<'a> {
    /// A table with no columns yet, of those rows of `series` that have one of the `stops`.
    pub fn new(
        file: &FileRows,
        series: &Series,
        stops: &[Option<usize>],
        question: Question,
    ) -> Option<Self> {
        let mut rows = Vec::<Row>::new();
        let mut visits = Vec::<Visit>::new();
        for ((&index, listed), stop) in series.rows.iter().zip(listed(file, series)).zip(stops) {
            let Some(stop) = *stop else { continue };
            let visit = Visit { stop, pixel: listed.pixel };
            let is_repeat = visits.last().is_some_and(|last| last.stop == stop);
            if !is_repeat {
                visits.push(visit);
            }
            let order = 2 * stop + usize::from(is_repeat);
            let line = file.get(index).line();
            rows.push(Row { index, line, visit, follows_break: listed.follows_break, order });
        }
        let steep = visits.iter().find(|visit| !question.is_flat(visit.pixel));
        let transition = steep.or(visits.last())?.stop;
        let path = Rc::new(Path { question, visits, transition });
        Some(Self {
            path,
            rows,
            columns: Vec::new(),
            lead: series.columns,
            placement: series.placement,
        })
    }

    /// Sorts the cells of its rows into columns. `cells_of` gives the cells of a row of the file with
    /// their columns' ids, and is also asked about the lines between the rows.
    pub fn fill<I>(&mut self, file: &'a FileRows, cells_of: impl Fn(usize, bool) -> I)
    where
        I: Iterator<Item = (ColumnId, usize)>,
    {
        let gaps: Vec<_> = self.rows.windows(2).map(|two| two[1].index - two[0].index).collect();
        let margin = median(&gaps) - 1;
        let first = self.first().index.saturating_sub(margin);
        let last = (self.last().index + margin).min(file.len() - 1);

        let mut columns = BTreeMap::<(bool, ColumnId), Vec<Cell>>::new();
        let mut rows = self.rows.iter().peekable();
        let (mut visit, mut order) = (-1, 0);
        for index in first..=last {
            let own = rows.next_if(|row| row.index == index);
            if let Some(row) = own {
                visit += isize::from(row.order % 2 == 0);
                order = row.order;
            }
            let row = file.get(index);
            for (id, position) in cells_of(index, own.is_some()) {
                let cell = Cell {
                    source: &row.cells[position],
                    visit,
                    order,
                    is_in_pair: row.is_in_pair(position),
                };
                columns.entry((own.is_none(), id)).or_default().push(cell);
            }
        }
        let column = |((is_between, id), cells): ((bool, _), _)| Column {
            id,
            cells,
            is_on_rows: !is_between,
        };
        let is_kept = |column: &Column| column.is_on_rows || column.recurs();
        self.columns = columns.into_iter().map(column).filter(is_kept).collect();
    }

    /// A table is never empty.
    pub fn first(&self) -> Row {
        self.rows[0]
    }

    pub fn last(&self) -> Row {
        self.rows[self.rows.len() - 1]
    }

    pub fn lines(&self) -> RangeInclusive<usize> {
        self.first().line..=self.last().line
    }

    /// The index of the column on the rows that has this id.
    pub fn position(&self, id: ColumnId) -> Option<usize> {
        self.columns.iter().position(|column| column.is_on_rows && column.id == id)
    }

    /// How many rows do not follow from the row above: their pixel is wrong, or rows are missing.
    pub fn breaks(&self) -> usize {
        let is_break = |two: &&[Row]| {
            let (from, to) = (two[0].visit, two[1].visit);
            to.stop > from.stop + 1 && !two[1].follows_break
                || to.stop == from.stop + 1 && !reaches(from.pixel, to.pixel)
        };
        self.rows.windows(2).filter(is_break).count()
    }

    /// Each two rows between which a second layout could begin, the nearest to the transition first.
    pub fn possible_splits(&self) -> Vec<[Row; 2]> {
        let first_walk = self.rows.windows(2).take_while(|two| two[0].order <= two[1].order);
        let is_near = |two: &&[Row]| {
            two[0].order < two[1].order && self.path.is_near_transition(two[1].visit.stop)
        };
        let mut splits: Vec<_> = first_walk.filter(is_near).map(|two| [two[0], two[1]]).collect();
        splits.sort_by_key(|[_, row]| row.visit.stop.abs_diff(self.path.transition));
        splits
    }

    /// The rows before `row` in the walk, and the others. Both parts keep every column.
    pub fn split_at(&self, row: Row) -> [Self; 2] {
        [false, true].map(|is_second| {
            let is_own = |order: usize| (order >= row.order) == is_second;
            let column = |column: &Column<'a>| {
                let cells = column.cells.iter().filter(|cell| is_own(cell.order)).copied();
                Column { cells: cells.collect(), ..*column }
            };
            Self {
                path: Rc::clone(&self.path),
                rows: self.rows.iter().filter(|row| is_own(row.order)).copied().collect(),
                columns: self.columns.iter().map(column).collect(),
                ..*self
            }
        })
    }
}
