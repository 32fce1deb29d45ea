//! The choice of a table's layout.
//!
//! Only whole columns are judged, so a wrong cell cannot change how the rest of its column is read.
//! Labels come first. Where the values allow several layouts, the one that needs the fewest
//! independent mistakes is taken.

use ellipse_tui::Point;

use super::layout::{Layout, Role};
use super::placement::{Axis, Placement, Sign};
use super::regions::by_region;
use super::role::{Extra, Fit, Quantity, sign_fit};
use super::table::{Column, FEWEST_CELLS, Table};
use crate::check::rows::Label;

/// The offsets that the cells of one row may have: the row's pixel is the current one, or the chosen
/// one.
pub const WINDOWS: [[isize; 2]; 2] = [[0, 1], [-1, 0]];
/// A line between two rows may be about the row above, the row below, or a neighbor of theirs.
const OFFSETS_BETWEEN_ROWS: [isize; 4] = [0, 1, -1, 2];

/// The cost of one mistake. Smaller costs only break ties.
const MISTAKE: usize = 4;

/// The layout of a table, or one for each region, and how many mistakes it takes.
pub struct Choice<'a> {
    pub layouts: Vec<Layout<'a>>,
    pub cost: usize,
}

impl Choice<'_> {
    pub const fn is_flawless(&self) -> bool {
        self.cost < MISTAKE
    }

    pub fn with_mistakes(self, count: usize) -> Self {
        Self { cost: self.cost + MISTAKE * count, ..self }
    }
}

/// Chooses the layout of `table`. If an earlier table had P, `earlier_p` is its offset there.
pub fn choose(table: Table<'_>, earlier_p: Option<isize>) -> Choice<'_> {
    let mut windows = WINDOWS;
    if earlier_p.map_or(table.first().visit.stop == 1, |offset| offset < 0) {
        windows.reverse();
    }
    let mut best: Option<(Vec<Role>, bool, usize)> = None;
    for window in windows {
        let (roles, is_p_guessed) = Chooser { table: &table, window }.roles(earlier_p.is_some());
        let cost = cost(&table, &roles);
        if best.as_ref().is_none_or(|(.., least)| cost < *least) {
            best = Some((roles, is_p_guessed, cost));
        }
        if cost == 0 {
            break;
        }
    }
    let (roles, is_p_guessed, cost) = best.expect("there are two windows");
    let whole = Layout { table, roles, is_p_guessed };
    if cost < MISTAKE { Choice { layouts: vec![whole], cost } } else { by_region(whole, cost) }
}

/// The mistakes that the student made if the columns have these roles.
pub fn cost(table: &Table, roles: &[Role]) -> usize {
    let path = &table.path;
    let cost = |(column, role): (&Column, &Role)| match *role {
        Role::X { y_column, offset, placement } => {
            let misfits =
                |column, axis| coordinate_fit(table, column, axis, offset, placement).misfits();
            MISTAKE * (misfits(column, Axis::X) + misfits(&table.columns[y_column], Axis::Y))
        }
        Role::Value { quantity, offset } => {
            let fit = quantity.fit(column, offset, path);
            MISTAKE * fit.mistakes() + usize::from(fit.tested == 0 && column.is_on_rows)
        }
        // It is worse than a column in which every cell is wrong.
        Role::Unexplained(..) => MISTAKE * (column.cells.len().min(40) + 8),
        Role::Y | Role::PassedOver => 0,
    };
    table.columns.iter().zip(roles).map(cost).sum()
}

/// Compares a column with the path's x or y.
pub fn coordinate_fit(
    table: &Table,
    column: &Column,
    axis: Axis,
    offset: isize,
    placement: Placement,
) -> Fit {
    Fit::count(column, |cell, number| {
        let right = axis.of(table.path.pixel(cell, offset)?);
        Some(number.whole().is_some_and(|whole| placement.coordinate(axis, whole) == right))
    })
}

/// Every placement that a further column of pixels may have, the plainest first.
pub fn placements(table: &Table, column: &Column) -> Vec<Placement> {
    use Sign::{Either, Minus, Plus};
    let mut origins = vec![Point::default(), table.path.question.ellipse.center()];
    origins.dedup();
    let mut signs =
        vec![table.placement.signs, [Plus, Plus], [Minus, Plus], [Plus, Minus], [Minus, Minus]];
    if column.cells.windows(2).any(|two| two[0].visit_index == two[1].visit_index) {
        signs.push([Either, Either]);
    }
    signs
        .into_iter()
        .flat_map(|signs| origins.iter().map(move |&origin| Placement { origin, signs }))
        .collect()
}

pub struct Chooser<'t, 'a> {
    pub table: &'t Table<'a>,
    /// The offsets that cells on the rows may have.
    pub window: [isize; 2],
}

impl Chooser<'_, '_> {
    fn offsets(&self, column: &Column) -> &[isize] {
        if column.is_on_rows { &self.window } else { &OFFSETS_BETWEEN_ROWS }
    }

    /// A role for each column, and whether P was only guessed.
    fn roles(&self, expects_p: bool) -> (Vec<Role>, bool) {
        let table = self.table;
        let mut pixels = vec![None; table.columns.len()];
        if let [Some(x), Some(y_column)] = table.main_columns.map(|id| table.position(id)) {
            pixels[x] = Some(Role::X { y_column, offset: 0, placement: table.placement });
            pixels[y_column] = Some(Role::Y);
        }
        self.pass_over_candidates(&mut pixels);
        while let Some((x, role @ Role::X { y_column, .. })) = self.further_pixel(&pixels) {
            pixels[x] = Some(role);
            pixels[y_column] = Some(Role::Y);
        }

        let mut roles = Vec::new();
        let mut weak = Vec::new();
        let mut has_lone_coordinate = false;
        let mut has_step_number = false;
        for (index, (column, pixel)) in table.columns.iter().zip(pixels).enumerate() {
            let (role, mut extra) = pixel.map_or_else(|| self.role(column), |role| (role, None));
            // In a flat ellipse x counts up as the steps do, so a second count may well be an x.
            let is_count = extra == Some(Extra::StepNumber) && column.cells.len() >= FEWEST_CELLS;
            if is_count && std::mem::replace(&mut has_step_number, true) {
                let as_coordinate = Extra::LoneCoordinate.fit(column, &[0, -1, 1], &table.path);
                extra = extra.filter(|_| !as_coordinate.is_exact()).or(Some(Extra::LoneCoordinate));
            }
            weak.extend(extra.filter(|extra| extra.is_weak()).map(|_| index));
            has_lone_coordinate |= extra == Some(Extra::LoneCoordinate) && column.is_on_rows;
            roles.push(role);
        }
        self.align_terms(&mut roles);

        // Weak explanations are not enough where P, a term or half of a pixel seems to be absent.
        let count = |wanted: fn(Quantity) -> bool| {
            roles
                .iter()
                .filter_map(|role| role.quantity())
                .filter(|&quantity| wanted(quantity))
                .count()
        };
        let has_one_term = count(|quantity| !quantity.is_p()) == 1;
        let has_half_a_pixel =
            has_lone_coordinate && weak.windows(2).any(|two| two[0] + 1 == two[1]);
        if count(Quantity::is_p) == 0 || has_one_term || has_half_a_pixel {
            for index in weak.into_iter().filter(|&index| !table.columns[index].is_prose()) {
                roles[index] = unexplained(&table.columns[index], Fit::default());
            }
        }
        let is_p_guessed = self.guess_p(&mut roles, expects_p);
        self.pass_over_remarks(&mut roles, expects_p);
        (roles, is_p_guessed)
    }

    /// Passes over the two candidates of each step, if the table shows both.
    fn pass_over_candidates(&self, roles: &mut [Option<Role>]) {
        let Table { columns, path, placement, .. } = self.table;
        let is_always = |x: usize, is_diagonal: bool| {
            let is_candidate = |&offset: &isize| {
                let mut pairs = columns[x].numbers().zip(columns[x + 1].numbers());
                pairs.all(|((cell, x), (_, y))| {
                    let pair = x.whole().zip(y.whole());
                    let step = path
                        .pixel(cell, offset)
                        .zip(pair)
                        .map(|(from, pair)| placement.pixel(pair) - from);
                    let moves: &[_] = if is_diagonal { &[(1, -1)] } else { &[(1, 0), (0, -1)] };
                    step.is_some_and(|step| moves.contains(&(step.x, step.y)))
                })
            };
            columns[x].numbers().next().is_some()
                && self.offsets(&columns[x]).iter().any(is_candidate)
        };
        let is_free = |x: &usize| {
            roles[*x].is_none()
                && roles[x + 1].is_none()
                && are_partners(&columns[*x], &columns[x + 1])
        };
        let find = |is_diagonal| {
            (0..columns.len().saturating_sub(1))
                .filter(is_free)
                .find(|&x| is_always(x, is_diagonal))
        };
        if let (Some(straight), Some(diagonal)) = (find(false), find(true)) {
            for index in [straight, straight + 1, diagonal, diagonal + 1] {
                roles[index] = Some(Role::PassedOver);
            }
        }
    }

    /// The two free columns that are most nearly a pixel of the path, as the index and the role of
    /// the x.
    fn further_pixel(&self, taken: &[Option<Role>]) -> Option<(usize, Role)> {
        let table = self.table;
        let is_free = |&(index, column): &(usize, &Column)| {
            taken[index].is_none() && !matches!(column.label(), Some(Label::P | Label::Term))
        };
        let free: Vec<_> = table.columns.iter().enumerate().filter(is_free).collect();
        let mut best = None;
        for &(x, x_column) in &free {
            for (&offset, placement) in self.offsets(x_column).iter().flat_map(|offset| {
                placements(table, x_column).into_iter().map(move |placement| (offset, placement))
            }) {
                // A mirror image comes with its original. By itself it is a pixel with wrong signs.
                let is_mirrored = placement.signs != table.placement.signs
                    && placement.origin == table.placement.origin;
                let has_original = taken
                    .iter()
                    .flatten()
                    .any(|role| matches!(role, Role::X { offset: own, .. } if *own == offset));
                if is_mirrored && !has_original && x_column.is_on_rows {
                    continue;
                }
                let x_fit = coordinate_fit(table, x_column, Axis::X, offset, placement);
                for &(y, y_column) in
                    free.iter().filter(|(y, column)| *y != x && are_partners(x_column, column))
                {
                    let is_in_brackets = x_column.cells[0].source.opens_pair && y == x + 1;
                    if !is_in_brackets
                        && (x_column.cells[0].is_in_pair
                            || y_column.cells[0].is_in_pair
                            || x_column.is_prose() && !x_column.is_on_rows)
                    {
                        continue;
                    }
                    let is_named =
                        [x_column.label(), y_column.label()] == [Some(Label::X), Some(Label::Y)];
                    let is_tied =
                        (is_named || is_in_brackets) && x_column.is_on_rows && !x_column.is_prose();
                    if !is_tied && !x_fit.is_mostly_right() {
                        continue;
                    }
                    let y_fit = coordinate_fit(table, y_column, Axis::Y, offset, placement);
                    let is_whole = y_column
                        .numbers()
                        .take(FEWEST_CELLS)
                        .chain(x_column.numbers().take(FEWEST_CELLS))
                        .all(|(_, number)| number.whole().is_some());
                    let fitting = [x_fit, y_fit]
                        .iter()
                        .filter(|fit| {
                            fit.is_mostly_right()
                                || is_tied
                                    && fit.tested == 0
                                    && table.position(table.main_columns[0]) < Some(x)
                        })
                        .count();
                    let rank = (
                        x_fit.misfits() + y_fit.misfits(),
                        x_fit.tested == 0,
                        !is_tied,
                        y != x + 1,
                    );
                    // A y never counts up, so `1 0`, `1 1`, `2 0` are a region and a step.
                    let counts_up =
                        || Extra::StepNumber.fit(y_column, &[0], &table.path).is_exact();
                    if is_whole
                        && (is_tied || !counts_up())
                        && fitting + usize::from(is_tied) >= 2
                        && best.is_none_or(|(least, _)| rank < least)
                    {
                        best = Some((rank, (x, Role::X { y_column: y, offset, placement })));
                    }
                }
            }
        }
        best.map(|(_, found)| found)
    }

    /// The offset at which a column is `quantity` with the fewest mistakes, and its fit there.
    pub fn best_offset(&self, column: &Column, quantity: Quantity) -> (Role, Fit) {
        let path = &self.table.path;
        let mut fits = Vec::new();
        for &offset in self.offsets(column) {
            let fit = quantity.fit(column, offset, path);
            fits.push((offset, fit));
            if fit.right == column.cells.len() {
                break;
            }
        }
        let rank = |&(offset, fit): &(isize, Fit)| {
            let wrong_signs = if quantity.is_p() && fit.misfits() > 0 {
                sign_fit(column, offset, path).misfits()
            } else {
                0
            };
            (fit.tested == 0, fit.mistakes(), fit.misfits(), wrong_signs)
        };
        let (offset, fit) = fits.into_iter().min_by_key(rank).unwrap_or_default();
        (Role::Value { quantity, offset }, fit)
    }

    /// The role of a column that is no part of a pixel, and why if it is passed over.
    pub fn role(&self, column: &Column) -> (Role, Option<Extra>) {
        if column.numbers().next().is_none() {
            let blank_p = Role::Value { quantity: Quantity::P, offset: self.window[0] };
            return (
                if column.label() == Some(Label::P) && column.is_on_rows {
                    blank_p
                } else {
                    Role::PassedOver
                },
                None,
            );
        }
        let is_called_p = column.label() == Some(Label::P);
        // A program may print p1 and p2, and never set the one of a region that has no steps.
        let has_twin = || {
            self.table.columns.iter().filter(|other| other.label() == Some(Label::P)).count() > 1
        };
        if is_called_p
            && has_twin()
            && column.cells.len() >= FEWEST_CELLS
            && column.numbers().all(|(_, number)| number.is(0))
        {
            return (Role::PassedOver, None);
        }
        let rank = |fit: Fit| (!fit.is_exact(), !fit.starts_right, fit.mistakes());
        let mut nearest: Option<(Role, Fit)> = None;
        for quantity in [Quantity::P, Quantity::XTerm, Quantity::YTerm, Quantity::FourP] {
            if column.cells[0].is_in_pair && quantity.is_p() || is_called_p && !quantity.is_p() {
                continue;
            }
            let (role, fit) = self.best_offset(column, quantity);
            // A single small number, such as a step's, may be P by chance.
            let may_be_chance = column.label().is_none()
                && fit.tested < FEWEST_CELLS
                && column.numbers().all(|(_, number)| number.hundredths.abs() <= 300);
            if fit.right == column.numbers().count() && !may_be_chance {
                return (role, None);
            }
            let is_shown = fit.is_exact()
                || fit.starts_right && (quantity != Quantity::FourP || fit.right > 1)
                || 2 * (fit.right + fit.carried) >= fit.tested && fit.right + fit.carried > 1
                || is_called_p && quantity == Quantity::P;
            if is_shown && !may_be_chance && nearest.is_none_or(|(_, best)| rank(fit) < rank(best))
            {
                nearest = Some((role, fit));
            }
        }

        if let Some((role, _)) = nearest.filter(|(_, fit)| fit.is_exact()) {
            return (role, None);
        }

        let offsets: Vec<_> =
            if column.is_on_rows { vec![0, -1, 1] } else { OFFSETS_BETWEEN_ROWS.into() };
        let mut nearest_extra = Fit::default();
        for extra in Extra::all().filter(|extra| {
            !is_called_p
                || !extra.is_weak()
                    && *extra != Extra::StepNumber
                    && *extra != Extra::RegionNumber
                    && *extra != Extra::Fraction
                    && column.cells.len() >= FEWEST_CELLS
        }) {
            let offsets = if extra == Extra::LoneCoordinate
                && column.cells.len() >= FEWEST_CELLS
                && column.is_on_rows
            {
                &offsets[..1]
            } else {
                &offsets
            };
            let fit = extra.fit(column, offsets, &self.table.path);
            if fit.is_exact() {
                return (Role::PassedOver, Some(extra));
            }
            if !extra.is_weak() && fit.is_mostly_right() && fit.right > nearest_extra.right {
                nearest_extra = fit;
            }
        }
        match nearest {
            Some((role, fit)) if is_called_p || fit.right >= nearest_extra.right => (role, None),
            _ => (unexplained(column, nearest_extra), None),
        }
    }

    /// Gives the two terms the same offset, since a program computes them at the same pixel.
    fn align_terms(&self, roles: &mut [Role]) {
        let only = |wanted| {
            let mut found = (0..roles.len()).filter(|&index| {
                roles[index].quantity() == Some(wanted) && self.table.columns[index].is_on_rows
            });
            found.next().filter(|_| found.next().is_none()).map(|index| (index, wanted))
        };
        let (Some(x_term), Some(y_term)) = (only(Quantity::XTerm), only(Quantity::YTerm)) else {
            return;
        };
        let misfits = |offset: &isize| {
            let fits = [x_term, y_term].map(|(index, term)| {
                term.fit(&self.table.columns[index], *offset, &self.table.path)
            });
            (fits[0].mistakes() + fits[1].mistakes(), fits[0].misfits() + fits[1].misfits())
        };
        let own_misfits = |(index, term): (usize, Quantity)| {
            let offset = roles[index].offset().unwrap_or(0);
            term.fit(&self.table.columns[index], offset, &self.table.path).misfits()
        };
        let offset = self.window.into_iter().min_by_key(misfits).unwrap_or(0);
        // A loop may test y before the move and x after it. One wrong cell must not look like that.
        if misfits(&offset).1 <= own_misfits(x_term) + own_misfits(y_term) + 1 {
            for (index, quantity) in [x_term, y_term] {
                roles[index] = Role::Value { quantity, offset };
            }
        }
    }

    /// If no column is P, takes an unexplained one for it: one whose signs fit the moves, or any if
    /// an earlier table had P. Returns whether that rests on the signs alone.
    fn guess_p(&self, roles: &mut [Role], expects_p: bool) -> bool {
        if roles.iter().any(|role| role.is_p()) {
            return false;
        }
        for (column, role) in self.table.columns.iter().zip(roles) {
            if !matches!(role, Role::Unexplained(..))
                || column.cells[0].is_in_pair
                || column.is_prose() && column.cells.len() < FEWEST_CELLS
            {
                continue;
            }
            let has_signs = |&&offset: &&isize| {
                let fit = sign_fit(column, offset, &self.table.path);
                fit.is_exact() && fit.tested + 1 >= FEWEST_CELLS
            };
            if expects_p && column.is_on_rows {
                *role = self.best_offset(column, Quantity::P).0;
                return false;
            }
            if let Some(&offset) = self.offsets(column).iter().find(has_signs) {
                *role = Role::Value { quantity: Quantity::P, offset };
                return true;
            }
        }
        false
    }

    /// A remark may say anything. So may the other lines of a step whose P is known, unless they
    /// call their number a term.
    fn pass_over_remarks(&self, roles: &mut [Role], expects_p: bool) {
        let has_p = expects_p || roles.iter().any(|role| role.is_p());
        let mut pairs = self.table.columns.iter().zip(&*roles);
        let has_p_on_rows = pairs.any(|(column, role)| column.is_on_rows && role.is_p());
        for (column, role) in self.table.columns.iter().zip(roles) {
            let count = column.numbers().count();
            let is_rare = count < FEWEST_CELLS || 2 * count < self.table.rows.len();
            let is_remark = is_rare
                && (column.is_prose() && column.label() != Some(Label::P)
                    || !column.is_on_rows && has_p_on_rows);
            let is_working = !column.is_on_rows && has_p && column.label() != Some(Label::Term);
            let is_passed_over = match *role {
                Role::Value { quantity, offset } => {
                    let is_mostly_right =
                        || 2 * quantity.fit(column, offset, &self.table.path).right > count;
                    is_remark
                        || is_working && expects_p && column.label().is_none() && !is_mostly_right()
                }
                Role::Unexplained(..) => is_remark || is_working,
                _ => false,
            };
            if is_passed_over {
                *role = Role::PassedOver;
            }
        }
    }
}

/// Whether two columns have their cells on the same lines.
fn are_partners(x: &Column, y: &Column) -> bool {
    let place =
        |column: &Column| (column.cells.len(), column.is_on_rows, column.cells[0].visit_index);
    place(x) == place(y) && x.cells[0].line().abs_diff(y.cells[0].line()) <= 1
}

/// The doubt is about the first cell that spoils the `nearest` explanation, or else the first cell.
fn unexplained(column: &Column, nearest: Fit) -> Role {
    let first = column.numbers().next().map(|(cell, number)| (cell.line(), number));
    nearest
        .first_misfit
        .or(first)
        .map_or(Role::PassedOver, |(line, number)| Role::Unexplained(line, number))
}
