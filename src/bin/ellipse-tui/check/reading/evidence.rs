//! Which role a column has. These are the rules, and the first that holds decides:
//!
//! 1. A role fits every cell. At the transition, it may give way to another that fits all the rest.
//! 2. P or a term starts right, or is mostly right, or P is wrong by the same amount all along.
//!    The column is that quantity with a mistake in it.
//! 3. The column is called P.
//! 4. It goes on from a column of P in the table before, or its signs fit the moves. That makes it
//!    P only if no other column is.
//!
//! Otherwise it has no role, and the file is in doubt.

use std::cmp::Reverse;

use super::path::Path;
use super::role::{OFFSETS, Quantity, Role, Sighting};

/// A mistake spoils the cells after it, so only the first ones are evidence.
const CELLS_WEIGHED: usize = 40;
/// Fewer cells than this may fit a role by chance.
pub const FEWEST_CELLS: usize = 3;

/// What a role rests on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    Values,
    Label,
    TableBefore,
    Signs,
}

/// A stretch of a column that has one role, or none.
#[derive(Debug, Clone, Copy)]
pub struct Stretch<'a> {
    pub cells: &'a [Sighting<'a>],
    pub role: Option<(Role, Basis)>,
}

impl Stretch<'_> {
    /// Its role, if that is plain P.
    fn as_p(&self) -> Option<Role> {
        self.role.map(|(role, _)| role).filter(|role| role.quantity == Quantity::P)
    }

    /// How many of its cells are a right P, from the first.
    fn right_length(&self, path: &Path) -> Option<usize> {
        Some(fitting_length(self.as_p()?, self.cells, path))
    }
}

fn weighed<'a>(cells: &'a [Sighting<'a>]) -> &'a [Sighting<'a>] {
    &cells[..cells.len().min(CELLS_WEIGHED)]
}

/// The stretches of a column. Unless one role fits it all, each table's part is judged on its own.
pub fn stretches<'a>(column: &'a [Sighting<'a>], path: &Path) -> Vec<Stretch<'a>> {
    let in_first = column.partition_point(|sighting| path.is_in_first_table(sighting.cell.line()));
    let (first, second) = column.split_at(in_first);
    let is_in_both = !first.is_empty() && !second.is_empty();
    if is_in_both
        && let Some(whole) = without_mistake(column, None, path)
        && whole.len() == 1
    {
        return whole;
    }
    let mut stretches = Vec::<Stretch>::new();
    for cells in [first, second].into_iter().filter(|cells| !cells.is_empty()) {
        let earlier = stretches.last().and_then(|stretch| stretch.role).map(|(role, _)| role);
        match without_mistake(cells, earlier, path) {
            Some(right) => stretches.extend(right),
            None => stretches.push(Stretch { cells, role: with_mistake(cells, earlier, path) }),
        }
    }
    stretches
}

/// A table may give each P twice: as one row's result, and as what the next row tests. Where they
/// are wrong, the column that is right for longer shows which stops the other is for.
pub fn align_copies_of_p(columns: &mut [Vec<Stretch>], path: &Path) {
    for table in 0..2 {
        let stretches = columns.iter_mut().filter_map(|column| column.get_mut(table));
        let mut maybe_p: Vec<_> = stretches
            .filter(|stretch| stretch.role.is_none() || stretch.as_p().is_some())
            .collect();
        if maybe_p.len() < 2 {
            continue;
        }
        maybe_p.sort_by_cached_key(|stretch| Reverse(stretch.right_length(path)));
        let original = *maybe_p[0];
        for other in &mut maybe_p[1..] {
            let is_all_right = other.right_length(path) == Some(other.cells.len());
            if !is_all_right && let Some(role) = role_as_copy(other.cells, original) {
                other.role = Some((role, Basis::Values));
            }
        }
    }
}

/// The role with which at least half of `cells` repeat the P of `original`.
fn role_as_copy(cells: &[Sighting], original: Stretch) -> Option<Role> {
    let role = original.as_p()?;
    let cells = weighed(cells);
    let is_repeated = |cell: &Sighting, offset| {
        weighed(original.cells).iter().any(|first| {
            first.stop(role.offset) == cell.stop(offset) && first.number().equals(cell.number())
        })
    };
    let repeats = |offset| cells.iter().filter(|cell| is_repeated(cell, offset)).count();
    let offset = OFFSETS.into_iter().find(|&offset| 2 * repeats(offset) >= cells.len())?;
    Some(Role { offset, ..role })
}

/// Rule 1.
fn without_mistake<'a>(
    cells: &'a [Sighting<'a>],
    earlier: Option<Role>,
    path: &Path,
) -> Option<Vec<Stretch<'a>>> {
    let stretch = |cells, role| Stretch { cells, role: Some((role, Basis::Values)) };
    let is_called_p = is_called_p(cells);
    let is_allowed = |role: &Role| is_allowed(*role, earlier, is_called_p, cells, path);
    let mut beginnings = Vec::new();
    for role in earlier.into_iter().chain(Role::all()).filter(is_allowed) {
        let length = fitting_length(role, cells, path);
        if length == cells.len() {
            return Some(vec![stretch(cells, role)]);
        }
        if role.quantity.is_compared() && length > 0 {
            beginnings.push((length, role));
        }
    }

    beginnings.sort_by_key(|(length, _)| Reverse(*length));
    beginnings.into_iter().find_map(|(length, role)| {
        let (head, tail) = cells.split_at(length);
        let takes_over = |next: &Role| {
            may_give_way(role, *next, tail, path) && fitting_length(*next, tail, path) == tail.len()
        };
        let is_at_transition = tail[0].stop(0).is_some_and(|stop| path.is_near_transition(stop));
        let next = Role::all().filter(|_| is_at_transition).find(takes_over)?;
        Some(vec![stretch(head, role), stretch(tail, next)])
    })
}

/// Whether a column that fits `role` may be taken for it, after the table before had `earlier`.
fn is_allowed(
    role: Role,
    earlier: Option<Role>,
    is_called_p: bool,
    cells: &[Sighting],
    path: &Path,
) -> bool {
    match (earlier, role.quantity) {
        // A P that never changes is a mistake, and no constant.
        (_, Quantity::Constant | Quantity::Code | Quantity::Coordinate) if is_called_p => false,
        // A few wrong terms may fit something else by chance.
        (Some(earlier), _)
            if earlier != role && earlier.quantity.is_term() && cells.len() < FEWEST_CELLS =>
        {
            role.quantity.is_p() || may_give_way(earlier, role, cells, path)
        }
        // A constant needs something to show for it, since any single number is one.
        (Some(earlier), Quantity::Constant) => {
            earlier == role || cells.iter().all(|cell| is_given(cell, path))
        }
        (None, Quantity::Constant) => cells.len() > 1 || is_given(&cells[0], path),
        _ => true,
    }
}

/// How many cells fit, from the first. A role that is never put to the test fits none.
fn fitting_length(role: Role, cells: &[Sighting], path: &Path) -> usize {
    let mut is_tested = false;
    let mut length = 0;
    for answer in answers(role, cells, path).take_while(|answer| *answer != Some(false)) {
        is_tested |= answer.is_some();
        length += 1;
    }
    if is_tested { length } else { 0 }
}

/// Whether each cell fits, in turn.
fn answers(role: Role, cells: &[Sighting], path: &Path) -> impl Iterator<Item = Option<bool>> {
    let before = [None].into_iter().chain(cells.iter().copied().map(Some));
    cells.iter().zip(before).map(move |(cell, before)| role.fits(*cell, before, path))
}

/// The ways in which a column may change at the transition, with no more to show for it.
fn may_give_way(role: Role, next: Role, cells: &[Sighting], path: &Path) -> bool {
    let is_y = |cell: &Sighting| {
        let pixel = cell.pixel(next.offset, path);
        pixel.is_some_and(|pixel| cell.number().whole() == Some(pixel.y))
    };
    match (role.quantity, next.quantity) {
        // The second loop prints before its update, and the first after it.
        (first, second) if first == second => first.is_p() || path.repeats_or_skips,
        // The loop's own test, which is 2·ry²·x < 2·rx²·y and then y > 0.
        (Quantity::XTerm, Quantity::Coordinate) => cells.iter().all(is_y),
        (Quantity::YTerm, Quantity::Code) => cells.iter().all(|cell| cell.number().is(0)),
        _ => false,
    }
}

/// Whether a number is one that the question gives, or that follows from it alone.
pub fn is_given(sighting: &Sighting, path: &Path) -> bool {
    let question = path.question;
    let (rx2, ry2) = question.squares();
    let center = question.ellipse.center();
    let lengths = [question.rx, question.ry, center.x, center.y].map(i128::from);
    let mut given = lengths.into_iter().chain([rx2, ry2, 2 * rx2, 2 * ry2, rx2 * ry2]);
    given.any(|whole| sighting.number().is(4 * whole))
}

fn is_called_p(cells: &[Sighting]) -> bool {
    2 * cells.iter().filter(|sighting| sighting.cell.is_called_p).count() > cells.len()
}

/// Rules 2 to 4.
fn with_mistake(cells: &[Sighting], earlier: Option<Role>, path: &Path) -> Option<(Role, Basis)> {
    let cells = weighed(cells);
    let is_called_p = is_called_p(cells);
    let roles = earlier.into_iter().chain(Role::all());
    let all: Vec<_> = roles.map(|role| (role, Evidence::of(role, cells, path))).collect();
    // `max_by_key` takes the last of equals, and the first is the one that is preferred.
    let all = all.iter().rev();

    let may_be_wrong = |role: Role| {
        role.quantity.is_p()
            || role.quantity == Quantity::CircleP
            || role.quantity.is_term() && !is_called_p
    };
    let shown = all.clone().filter(|(role, evidence)| {
        may_be_wrong(*role) && evidence.shows(*role, earlier == Some(*role))
    });
    let by_values = shown.max_by_key(|(_, evidence)| evidence.rank());

    // A column that is rather something harmless with a mistake in it is left in doubt.
    let most_right = by_values.map_or(0, |(_, evidence)| evidence.right);
    let is_rather_harmless = all.clone().any(|(role, evidence)| {
        let is_harmless = !may_be_wrong(*role) && role.quantity != Quantity::Constant;
        is_harmless && evidence.is_mostly_right() && evidence.right > most_right
    });
    let was_compared = earlier.is_some_and(|role| role.quantity.is_compared());
    if is_rather_harmless && !is_called_p && !was_compared {
        return None;
    }
    if let Some((role, _)) = by_values {
        return Some((*role, Basis::Values));
    }

    let as_p = all.filter(|(role, _)| role.quantity == Quantity::P);
    let (by_signs, evidence) = as_p.max_by_key(|(_, evidence)| evidence.has_telling_signs())?;
    match earlier {
        Some(role) if role.quantity.is_p() => {
            Some((role, if is_called_p { Basis::Label } else { Basis::TableBefore }))
        }
        _ if is_called_p => Some((*by_signs, Basis::Label)),
        // So few cells cannot show that a column has stopped being its term.
        Some(role) if role.quantity.is_term() && cells.len() < FEWEST_CELLS => {
            Some((role, Basis::Values))
        }
        _ => evidence.signs_fit_the_moves().then_some((*by_signs, Basis::Signs)),
    }
}

/// How a column's cells bear on one role.
#[derive(Debug, Default)]
struct Evidence {
    /// The cells at whose stop the file has a pixel.
    tested: usize,
    /// Those that fit. A zero is not counted for P or a term, since any column may begin with one.
    right: usize,
    /// Those that have changed as they should, and so are as far off as the cell before.
    carried: usize,
    starts_right: bool,
    /// For P: the cells whose move is known, and those whose sign would choose it.
    tested_signs: usize,
    signed: usize,
    changes_sign: bool,
}

impl Evidence {
    fn of(role: Role, cells: &[Sighting], path: &Path) -> Self {
        let mut evidence = Self::default();
        let mut before = None::<(Sighting, [i128; 2])>;
        for (&cell, answer) in cells.iter().zip(answers(role, cells, path)) {
            let Some(fits) = answer else { continue };
            if fits && role.quantity.is_term() && cell.number().is(0) {
                continue;
            }
            evidence.starts_right |= fits && evidence.tested == 0;
            evidence.tested += 1;
            evidence.right += usize::from(fits);

            let Some(errors) = role.errors(cell, path) else { continue };
            if let Some((last, last_errors)) = before {
                let is_as_far_off = errors[0] == last_errors[0] || errors[1] == last_errors[1];
                let has_changed = !last.number().equals(cell.number());
                evidence.carried += usize::from(!fits && has_changed && is_as_far_off);
                evidence.changes_sign |=
                    (last.number().hundredths < 0) != (cell.number().hundredths < 0);
            }
            before = Some((cell, errors));
            if let Some(is_signed) = role.fits_move(cell, path) {
                evidence.tested_signs += 1;
                evidence.signed += usize::from(is_signed);
            }
        }
        evidence
    }

    /// A slip can put a column in step with a neighboring pixel's P, but hardly equal to it.
    const fn rank(&self) -> (bool, usize, usize, usize) {
        (self.starts_right || self.is_mostly_right(), self.right, self.carried, self.signed)
    }

    const fn is_mostly_right(&self) -> bool {
        2 * self.right > self.tested
    }

    /// Rule 2. Other quantities move in step with a term, so for a term that shows nothing, unless
    /// the column was that term in the table before.
    const fn shows(&self, role: Role, goes_on: bool) -> bool {
        if matches!(role.quantity, Quantity::CircleP) {
            return self.starts_right;
        }
        // A quarter of any number may be near some P by chance.
        let may_be_chance =
            matches!(role.quantity, Quantity::FourP) && self.right + self.carried <= 1;
        let starts_right = self.starts_right && !may_be_chance;
        let being_in_step_counts = role.quantity.is_p() || goes_on || self.right > 0;
        starts_right || self.is_mostly_right() || self.is_in_step() && being_in_step_counts
    }

    /// Whether it is wrong by the same amount for several cells, or for most of them.
    const fn is_in_step(&self) -> bool {
        // The first wrong cell has none before it to be in step with.
        let wrong_alike = self.carried + 1;
        wrong_alike >= FEWEST_CELLS
            || self.carried > 0 && 2 * (self.right + wrong_alike) > self.tested
    }

    /// Signs that never change would fit the moves of a neighboring stop as well.
    const fn has_telling_signs(&self) -> bool {
        self.changes_sign && self.signed == self.tested_signs
    }

    /// A slip spoils the values but not their signs, since the signs chose the moves.
    const fn signs_fit_the_moves(&self) -> bool {
        self.tested_signs + 1 >= FEWEST_CELLS && self.signed == self.tested_signs
    }
}
