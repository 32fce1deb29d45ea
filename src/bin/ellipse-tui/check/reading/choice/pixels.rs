//! The roles of the columns that hold pixels.
//!
//! A row may have further pixels beside its main one. In `(3, 6) 208 (4, 5) (104, 105)`, they are
//! the chosen pixel and the same pixel with the center added. Each further pixel is compared too.

use super::Chooser;
use crate::check::reading::extra::Extra;
use crate::check::reading::fit::Fit;
use crate::check::reading::layout::Role;
use crate::check::reading::placement::{Axis, Pair, Placement};
use crate::check::reading::table::{Column, FEWEST_CELLS, Table};
use crate::check::rows::Label;

/// The changes of x and y in a straight move, and in a diagonal one.
const STRAIGHT_MOVES: &[Pair] = &[(1, 0), (0, -1)];
const DIAGONAL_MOVES: &[Pair] = &[(1, -1)];

/// Two columns, by their indices in the table, and a way to read them as a pixel.
#[derive(Debug, Clone, Copy)]
struct PixelColumns {
    x: usize,
    y: usize,
    offset: isize,
    placement: Placement,
}

/// How well two columns serve as a further pixel. Lower is better, and earlier fields count first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    misfits: usize,
    /// No cell could be compared, so having no misfits means nothing.
    is_untested: bool,
    /// Neither labels nor brackets mark the columns as a pixel.
    is_unmarked: bool,
    /// The y does not directly follow the x.
    is_apart: bool,
}

impl PixelColumns {
    fn assign(self, roles: &mut [Option<Role>]) {
        let Self { x, y, offset, placement } = self;
        roles[x] = Some(Role::X { y_column: y, offset, placement });
        roles[y] = Some(Role::Y);
    }
}

impl Chooser<'_, '_> {
    /// Returns a role for each column that is half of a pixel, and `None` for every other column.
    pub(super) fn pixel_roles(&self) -> Vec<Option<Role>> {
        let table = self.table;
        let mut roles = vec![None; table.columns.len()];
        if let [Some(x), Some(y)] = table.main_columns.map(|id| table.position(id)) {
            PixelColumns { x, y, offset: 0, placement: table.placement }.assign(&mut roles);
        }
        self.pass_over_step_options(&mut roles);
        while let Some(pixel) = self.best_further_pixel(&roles) {
            pixel.assign(&mut roles);
        }
        roles
    }

    /// Passes over the two pixels that each step chooses between, if the table shows both, as in
    /// `(3, 6) | E (4, 6) | SE (4, 5)`. Each would otherwise look like a wrong chosen pixel.
    fn pass_over_step_options(&self, roles: &mut [Option<Role>]) {
        let columns = &self.table.columns;
        let is_free_pair = |&x: &usize| {
            roles[x].is_none()
                && roles[x + 1].is_none()
                && are_partners(&columns[x], &columns[x + 1])
        };
        let find = |moves| {
            (0..columns.len().saturating_sub(1))
                .filter(is_free_pair)
                .find(|&x| self.always_moves_by(moves, &columns[x], &columns[x + 1]))
        };
        if let (Some(straight), Some(diagonal)) = (find(STRAIGHT_MOVES), find(DIAGONAL_MOVES)) {
            for index in [straight, straight + 1, diagonal, diagonal + 1] {
                roles[index] = Some(Role::PassedOver);
            }
        }
    }

    /// Whether, at some offset, every pair in two columns is one of the `moves` on from the path.
    fn always_moves_by(&self, moves: &[Pair], xs: &Column, ys: &Column) -> bool {
        let Table { path, placement, .. } = self.table;
        let holds_at = |&offset: &isize| {
            xs.numbers().zip(ys.numbers()).all(|((cell, x), (_, y))| {
                let pixel = x.whole().zip(y.whole()).map(|pair| placement.pixel(pair));
                let step = path.pixel(cell, offset).zip(pixel).map(|(from, to)| to - from);
                step.is_some_and(|step| moves.contains(&(step.x, step.y)))
            })
        };
        xs.numbers().next().is_some() && self.offsets(xs).iter().any(holds_at)
    }

    /// Returns the two columns without a role that best serve as a pixel of the path, if any do.
    fn best_further_pixel(&self, roles: &[Option<Role>]) -> Option<PixelColumns> {
        let table = self.table;
        let is_free = |&(index, column): &(usize, &Column)| {
            roles[index].is_none() && !matches!(column.label(), Some(Label::P | Label::Term))
        };
        let free: Vec<_> = table.columns.iter().enumerate().filter(is_free).collect();
        let mut best = None::<(Rank, PixelColumns)>;
        for &(x, xs) in &free {
            for (offset, placement) in self.ways_to_read(xs, roles) {
                let x_fit = Fit::of_coordinate(xs, Axis::X, offset, placement, &table.path);
                for &(y, _) in free.iter().filter(|(y, ys)| *y != x && are_partners(xs, ys)) {
                    let pixel = PixelColumns { x, y, offset, placement };
                    if let Some(rank) = self.rank(pixel, x_fit)
                        && best.is_none_or(|(least, _)| rank < least)
                    {
                        best = Some((rank, pixel));
                    }
                }
            }
        }
        best.map(|(_, pixel)| pixel)
    }

    /// Returns each offset and placement that a further pixel with its x in `xs` may have.
    ///
    /// On a row, a mirror image is allowed only beside its original. `(3, 6) (-3, 6)` has a mirror
    /// image, but `(3, 6) (-4, 5)` has a chosen pixel with a wrong sign.
    fn ways_to_read(&self, xs: &Column, roles: &[Option<Role>]) -> Vec<(isize, Placement)> {
        let placements = self.table.possible_placements(xs);
        let mut ways = Vec::new();
        for &offset in self.offsets(xs) {
            let is_original =
                |role: &Role| matches!(role, Role::X { .. }) && role.offset() == Some(offset);
            let may_be_mirrored = !xs.is_on_rows || roles.iter().flatten().any(is_original);
            let is_allowed = |placement: &&Placement| {
                may_be_mirrored || !placement.is_mirror_of(self.table.placement)
            };
            ways.extend(placements.iter().filter(is_allowed).map(|&placement| (offset, placement)));
        }
        ways
    }

    /// Ranks two columns as a pixel, given the fit of the x. Returns `None` if they cannot be one.
    ///
    /// If labels or brackets mark them as a pixel, one mostly right coordinate is enough: in
    /// `(1, 9) (2, 9) (3, 9)`, every y is then a mistake. Otherwise both must be mostly right.
    fn rank(&self, pixel: PixelColumns, x_fit: Fit) -> Option<Rank> {
        let PixelColumns { x, y, offset, placement } = pixel;
        let table = self.table;
        let (xs, ys) = (&table.columns[x], &table.columns[y]);

        let is_in_brackets = xs.cells[0].source.opens_pair && y == x + 1;
        let splits_brackets = xs.cells[0].is_in_pair || ys.cells[0].is_in_pair;
        let is_in_remark = xs.is_prose() && !xs.is_on_rows;
        if !is_in_brackets && (splits_brackets || is_in_remark) {
            return None;
        }
        let is_labeled = xs.is_labeled(Label::X) && ys.is_labeled(Label::Y);
        let is_marked = (is_labeled || is_in_brackets) && xs.is_on_rows && !xs.is_prose();
        if !is_marked && !x_fit.is_mostly_right() {
            return None;
        }

        let y_fit = Fit::of_coordinate(ys, Axis::Y, offset, placement, &table.path);
        let is_pixel = if is_marked {
            // The path may have no pixel to compare with, as for the chosen pixel of a last row.
            let follows_main_pixel = table.position(table.main_columns[0]) < Some(x);
            let fits = |fit: Fit| fit.is_mostly_right() || fit.tested == 0 && follows_main_pixel;
            fits(x_fit) || fits(y_fit)
        } else {
            // A y never counts up, so `1 0`, `1 1`, `2 0` are a region and a step number.
            y_fit.is_mostly_right() && !Extra::StepNumber.fit(ys, &[0], &table.path).is_exact()
        };
        (is_pixel && starts_whole(xs) && starts_whole(ys)).then_some(Rank {
            misfits: x_fit.misfits() + y_fit.misfits(),
            is_untested: x_fit.tested == 0,
            is_unmarked: !is_marked,
            is_apart: y != x + 1,
        })
    }
}

/// Whether a column begins with whole numbers, unlike the y of a midpoint such as `(1, 5.5)`.
fn starts_whole(column: &Column) -> bool {
    column.numbers().take(FEWEST_CELLS).all(|(_, number)| number.whole().is_some())
}

/// Whether two columns seem to have their cells in pairs: they have equally many, and begin at the
/// same stop, at most one line apart.
fn are_partners(xs: &Column, ys: &Column) -> bool {
    let shape =
        |column: &Column| (column.cells.len(), column.is_on_rows, column.cells[0].visit_index);
    shape(xs) == shape(ys) && xs.cells[0].line().abs_diff(ys.cells[0].line()) <= 1
}
