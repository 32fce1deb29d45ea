//! Tables: the rows of one series, each with its stop, and their cells sorted into columns.
//!
//! In working that takes several lines a step, a line between two rows belongs to the row above.
//! The cells of such lines form columns too. This table has two columns on its rows, x and y, and
//! one between them:
//!
//! ```text
//! plot (0, 6)     a row
//! p = -332        a line between rows
//! plot (1, 6)     a row
//! p = -224        a line between rows
//! ```

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use ellipse_tui::Point;

use super::moves::is_same_or_next;
use super::placement::{Placement, Sign};
use super::series::Series;
use super::stops::{RowPixel, Visit};
use crate::check::Question;
use crate::check::rows::{ColumnId, Context, FileCell, FileRows, Label, Number};

/// How many stops from the transition a table may change regions. Courses differ by one step in
/// where region 1 ends, and tables differ by another in which pixel of a step they show.
const NEAR_TRANSITION: usize = 2;
/// The most cells that a column between the rows may have per stop: one for each quadrant.
const MOST_CELLS_PER_STOP: usize = 4;
/// How many of a column's first cells decide its label.
const LABELS_SAMPLED: usize = 9;
/// The fewest cells that count as evidence of a pattern. One or two may fit by chance: `0 1` could
/// be a step number, an x or a truth value.
pub const FEWEST_CELLS: usize = 3;

/// The student's own pixels, right or wrong.
#[derive(Debug)]
pub struct Path {
    /// The question that the pixels answer. Its radii are swapped if the student swapped them.
    pub question: Question,
    /// The visits in the order of the file. Consecutive rows for the same stop share one visit.
    visits: Vec<Visit>,
    /// The first stop whose pixel is in region 2, or the last stop if there is none.
    pub transition: usize,
}

/// A row of the file that has one of the path's pixels.
#[derive(Debug, Clone, Copy)]
pub struct Row {
    /// The index among the file's rows.
    pub index: usize,
    pub line: usize,
    pub visit: Visit,
    /// See [`RowPixel::follows_separator`].
    pub follows_separator: bool,
    order: WalkOrder,
}

/// A row's position in the walk. A repeat sorts after the first row for its stop, so that a table
/// can be split between region 1's row for the transition and region 2's.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct WalkOrder {
    stop: usize,
    is_repeat: bool,
}

/// A cell of the file, linked to the row that it belongs to.
#[derive(Debug, Clone, Copy)]
pub struct Cell<'a> {
    pub source: &'a FileCell,
    /// The index of the row's visit in the path, or −1 on a line above the first row.
    pub visit_index: isize,
    row_order: WalkOrder,
    /// Whether the cell is one of two whole numbers in brackets, as in `(4, 5)`.
    pub is_in_pair: bool,
}

#[derive(Debug, Clone)]
pub struct Column<'a> {
    pub id: ColumnId,
    /// The cells in the order of the file. Only a part of a split table can have an empty column.
    pub cells: Vec<Cell<'a>>,
    /// Whether the cells are on the rows themselves, as opposed to the lines between them.
    pub is_on_rows: bool,
}

#[derive(Debug, Clone)]
pub struct Table<'a> {
    /// The path, which the two parts of a split table share.
    pub path: Rc<Path>,
    /// The rows in the order of the file. There is at least one.
    pub rows: Vec<Row>,
    /// The columns on the rows, and then those between the rows.
    pub columns: Vec<Column<'a>>,
    /// The columns of the main pixel's x and y, from which the path was read.
    pub main_columns: [ColumnId; 2],
    /// The placement of the main pixel.
    pub placement: Placement,
}

/// Two consecutive rows between which a table may be split into its regions.
#[derive(Debug, Clone, Copy)]
pub struct Split {
    pub above: Row,
    pub below: Row,
}

impl Path {
    /// Returns the stop at `offset` from a cell's row, or `None` if that is before stop 0.
    pub fn stop(&self, cell: Cell, offset: isize) -> Option<usize> {
        // A line above the first row counts as one stop before that row.
        let above_first_row = cell.visit_index.min(0);
        self.nearest_visit(cell).stop.checked_add_signed(offset + above_first_row)
    }

    /// Returns the student's pixel at `offset` from a cell's row.
    ///
    /// If the table has no row for that stop, the textbook's pixel stands in, provided that it is
    /// within reach of the row's own. A table that begins `-332 (1, 6)` gets its (0, 6) this way.
    pub fn pixel(&self, cell: Cell, offset: isize) -> Option<Point> {
        let stop = self.stop(cell, offset)?;
        let index = usize::try_from(cell.visit_index + offset).ok();
        let visit = index.and_then(|index| self.visits.get(index));
        if let Some(visit) = visit.filter(|visit| visit.stop == stop) {
            return Some(visit.pixel);
        }
        let own = self.nearest_visit(cell);
        let pixel = self.question.pixel_at(stop)?;
        let distance = pixel.x.abs_diff(own.pixel.x).max(pixel.y.abs_diff(own.pixel.y));
        (distance <= stop.abs_diff(own.stop) as u64).then_some(pixel)
    }

    /// Returns the visit of a cell's row, or the first visit for a line above the first row.
    fn nearest_visit(&self, cell: Cell) -> Visit {
        self.visits[cell.visit_index.max(0).cast_unsigned()]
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
    /// Returns the cells that are not blank, each with its number.
    pub fn numbers(&self) -> impl Iterator<Item = (Cell<'a>, Number)> + Clone {
        self.cells.iter().filter_map(|&cell| Some((cell, cell.source.number?)))
    }

    /// Returns the first label among the column's first cells, if at least half of them have it.
    pub fn label(&self) -> Option<Label> {
        let sample = &self.cells[..self.cells.len().min(LABELS_SAMPLED)];
        let label = sample.iter().find_map(|cell| cell.source.label)?;
        let count = sample.iter().filter(|cell| cell.source.label == Some(label)).count();
        (2 * count >= sample.len()).then_some(label)
    }

    /// Whether the column's numbers are inside sentences.
    pub fn is_prose(&self) -> bool {
        self.cells[0].source.context == Context::Prose
    }

    pub fn is_labeled(&self, label: Label) -> bool {
        self.label() == Some(label)
    }

    /// Whether the column has enough cells that a pattern in them is unlikely to be chance.
    pub const fn has_enough_cells(&self) -> bool {
        self.cells.len() >= FEWEST_CELLS
    }

    /// Whether a column between the rows is a regular part of the steps, as `p = -332` after every
    /// row is, and the 2 of a single heading `Region 2` is not.
    fn recurs(&self) -> bool {
        let stops = self.cells.chunk_by(|one, next| one.visit_index == next.visit_index).count();
        stops >= FEWEST_CELLS && self.cells.len() <= MOST_CELLS_PER_STOP * (stops + 1)
    }
}

/// Returns each pixel of a series, with whether a separator comes before its row.
pub fn row_pixels(file: &FileRows, series: &Series) -> Vec<RowPixel> {
    let lines: Vec<_> = series.rows.iter().map(|&row| file.get(row).line()).collect();
    let spacings: Vec<_> = lines.windows(2).map(|two| two[1].saturating_sub(two[0])).collect();
    let usual = median(&spacings);
    let separators = [false].into_iter().chain(spacings.iter().map(|&spacing| spacing > usual));
    let row = |(&pixel, follows_separator)| RowPixel { pixel, follows_separator };
    series.pixels.iter().zip(separators).map(row).collect()
}

/// Returns the lower median, or 1 if there are no values.
fn median(values: &[usize]) -> usize {
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    sorted.get(sorted.len().saturating_sub(1) / 2).copied().unwrap_or(1)
}

impl<'a> Table<'a> {
    /// Makes a table, with no columns yet, from the rows of `series` that have a stop in `stops`.
    /// Returns `None` if no row has one.
    pub fn new(
        file: &FileRows,
        series: &Series,
        stops: &[Option<usize>],
        question: Question,
    ) -> Option<Self> {
        let mut rows = Vec::<Row>::new();
        let mut visits = Vec::<Visit>::new();
        for ((&index, row), stop) in series.rows.iter().zip(row_pixels(file, series)).zip(stops) {
            let Some(stop) = *stop else { continue };
            let visit = Visit { stop, pixel: row.pixel };
            let is_repeat = visits.last().is_some_and(|last| last.stop == stop);
            if !is_repeat {
                visits.push(visit);
            }
            let order = WalkOrder { stop, is_repeat };
            let line = file.get(index).line();
            rows.push(Row { index, line, visit, follows_separator: row.follows_separator, order });
        }
        let steep = visits.iter().find(|visit| !question.is_flat(visit.pixel));
        let transition = steep.or(visits.last())?.stop;
        let path = Rc::new(Path { question, visits, transition });
        Some(Self {
            path,
            rows,
            columns: Vec::new(),
            main_columns: series.columns,
            placement: series.placement,
        })
    }

    /// Sorts the cells on and between the table's rows into columns.
    ///
    /// `cells_of` selects the cells. It receives the index of a row of the file, and whether that
    /// is one of the table's rows. It yields each cell's column and the cell's index in its row.
    pub fn fill<I>(&mut self, file: &'a FileRows, cells_of: impl Fn(usize, bool) -> I)
    where
        I: Iterator<Item = (ColumnId, usize)>,
    {
        // If a step takes three lines, the first step may begin two lines above the first row, and
        // the last step may end two lines below the last row.
        let spacings: Vec<_> =
            self.rows.windows(2).map(|two| two[1].index - two[0].index).collect();
        let margin = median(&spacings) - 1;
        let first = self.first().index.saturating_sub(margin);
        let last = (self.last().index + margin).min(file.len() - 1);

        let mut columns = BTreeMap::<(bool, ColumnId), Vec<Cell>>::new();
        let mut rows = self.rows.iter().peekable();
        let (mut visit_index, mut row_order) = (-1, WalkOrder::default());
        for index in first..=last {
            let table_row = rows.next_if(|row| row.index == index);
            if let Some(row) = table_row {
                visit_index += isize::from(!row.order.is_repeat);
                row_order = row.order;
            }
            let is_between = table_row.is_none();
            let row = file.get(index);
            for (id, position) in cells_of(index, !is_between) {
                let is_in_pair = row.is_in_pair(position);
                let cell =
                    Cell { source: &row.cells[position], visit_index, row_order, is_in_pair };
                columns.entry((is_between, id)).or_default().push(cell);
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

    pub fn first(&self) -> Row {
        self.rows[0]
    }

    pub fn last(&self) -> Row {
        self.rows[self.rows.len() - 1]
    }

    pub fn lines(&self) -> RangeInclusive<usize> {
        self.first().line..=self.last().line
    }

    /// Returns the index in `columns` of the column on the rows that has this id.
    pub fn position(&self, id: ColumnId) -> Option<usize> {
        self.columns.iter().position(|column| column.is_on_rows && column.id == id)
    }

    /// Returns every placement that a further pixel with its x in `column` may have, beginning
    /// with the signs of the main pixel.
    pub fn possible_placements(&self, column: &Column) -> Vec<Placement> {
        use Sign::{Either, Minus, Plus};
        let mut origins = vec![Point::default(), self.path.question.ellipse.center()];
        origins.dedup();
        let mut signs =
            vec![self.placement.signs, [Plus, Plus], [Minus, Plus], [Plus, Minus], [Minus, Minus]];
        // A column with several cells for one stop may go through all the quadrants.
        if column.cells.windows(2).any(|two| two[0].visit_index == two[1].visit_index) {
            signs.push([Either, Either]);
        }
        signs
            .into_iter()
            .flat_map(|signs| origins.iter().map(move |&origin| Placement { origin, signs }))
            .collect()
    }

    /// Counts the rows that do not follow from the row above, because a pixel is wrong or rows are
    /// missing. Rows that are missing at a separator do not count.
    pub fn count_jumps(&self) -> usize {
        let is_jump = |two: &&[Row]| {
            let (from, to) = (two[0].visit, two[1].visit);
            to.stop > from.stop + 1 && !two[1].follows_separator
                || to.stop == from.stop + 1 && !is_same_or_next(from.pixel, to.pixel)
        };
        self.rows.windows(2).filter(is_jump).count()
    }

    /// Returns the places where region 2 could begin, the nearest to the transition first.
    pub fn possible_splits(&self) -> Vec<Split> {
        let mut splits: Vec<_> = (self.rows.windows(2))
            .map(|two| Split { above: two[0], below: two[1] })
            // Look no further once the walk starts again.
            .take_while(|split| split.above.order <= split.below.order)
            .filter(|split| split.above.order < split.below.order)
            .filter(|split| self.path.is_near_transition(split.below.visit.stop))
            .collect();
        splits.sort_by_key(|split| split.below.visit.stop.abs_diff(self.path.transition));
        splits
    }

    /// Returns the part of the table that comes before `split` in the walk, and the part after it.
    /// Both parts keep every column, so that the same roles apply to both.
    pub fn split_at(&self, split: Split) -> [Self; 2] {
        [false, true].map(|is_second| {
            let is_in_part = |order: WalkOrder| (order >= split.below.order) == is_second;
            let column = |column: &Column<'a>| {
                let cells = column.cells.iter().filter(|cell| is_in_part(cell.row_order)).copied();
                Column { cells: cells.collect(), ..*column }
            };
            Self {
                path: Rc::clone(&self.path),
                rows: self.rows.iter().filter(|row| is_in_part(row.order)).copied().collect(),
                columns: self.columns.iter().map(column).collect(),
                ..*self
            }
        })
    }
}
