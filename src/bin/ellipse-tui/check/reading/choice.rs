//! The choice of a table's numbering and layout.
//!
//! Only whole columns are judged, so one wrong cell cannot change how the rest of its column is
//! read. Labels narrow the options first. Of the options that remain, the one with the lowest
//! [`Cost`] is taken.
//!
//! A layout is built in four steps:
//!
//! 1. [`pixels`] finds the columns that hold pixels.
//! 2. [`columns`] explains each other column by itself.
//! 3. [`review`] corrects those roles by looking at the table as a whole.
//! 4. [`regions`] tries a separate layout for region 2, if mistakes remain.

mod columns;
mod pixels;
mod regions;
mod review;

use self::columns::Explanation;
use super::cost::Cost;
use super::layout::{Layout, Role};
use super::series::Series;
use super::stops::{self, Assumption, Visit};
use super::table::{self, Column, Table};
use crate::check::Question;
use crate::check::rows::FileRows;

/// The offsets that a line between two of a table's rows may have, in order of preference. If
/// `p = -224` stands between the rows `(1, 6)` and `(2, 6)`, it may describe the row above, the row
/// below, or a neighbor of theirs.
const OFFSETS_BETWEEN_ROWS: [isize; 4] = [0, 1, -1, 2];
/// The offsets of a row's own stop and of the stop on either side.
const NEARBY_OFFSETS: [isize; 3] = [0, -1, 1];

/// The outcome of a choice.
pub struct Choice<'a> {
    /// One layout for the whole table, or one for each region.
    pub layouts: Vec<Layout<'a>>,
    pub cost: Cost,
}

impl<'a> Choice<'a> {
    /// Returns the choice of one layout for the whole table.
    pub fn single(layout: Layout<'a>) -> Self {
        Self { cost: Cost::of(&layout.table, &layout.roles), layouts: vec![layout] }
    }

    /// Whether the first layout has a column of P.
    pub fn has_p(&self) -> bool {
        self.layouts[0].p_offset().is_some()
    }
}

/// Which of its step's two pixels a row has as its main pixel.
#[derive(Debug, Clone, Copy)]
enum MainPixel {
    /// The pixel at which P is tested, as in `(0, 6) -332`.
    Current,
    /// The pixel that P chooses, as in `-332 (1, 6)`.
    Chosen,
}

impl MainPixel {
    /// Returns the offsets of the step's current stop and of its chosen stop. Every cell of the row
    /// describes one of these two.
    const fn offsets(self) -> &'static [isize; 2] {
        match self {
            Self::Current => &[0, 1],
            Self::Chosen => &[-1, 0],
        }
    }

    /// Returns the main pixel that goes with a column of P at this offset.
    const fn for_p_at(offset: isize) -> Self {
        if offset < 0 { Self::Chosen } else { Self::Current }
    }
}

/// Gives the rows of `series` their stops, once for each [`Assumption`] about ambiguous rows. Passes
/// each resulting table to `choose_for`, and returns the cheapest choice. Each jump in the table
/// counts as a mistake.
///
/// `previous` is the last row of an earlier table. Returns `None` if the rows are not a walk.
pub fn best_numbering<'a>(
    file: &FileRows,
    series: &Series,
    previous: Option<Visit>,
    question: Question,
    choose_for: impl Fn(Table<'a>) -> Choice<'a>,
) -> Option<Choice<'a>> {
    let is_swapped = series.single_row_stop.is_none() && series.has_swapped_radii(question);
    let question = if is_swapped { question.swapped() } else { question };
    let rows = table::row_pixels(file, series);
    let mut tried = Vec::new();
    let mut best = None::<Choice>;
    for assumption in Assumption::ALL {
        let stops = match series.single_row_stop {
            Some(stop) => vec![Some(stop)],
            None => stops::number(&rows, previous, question, assumption),
        };
        if tried.contains(&stops) {
            continue;
        }
        let table = Table::new(file, series, &stops, question)?;
        let jumps = Cost::mistakes(table.count_jumps());
        let mut choice = choose_for(table);
        choice.cost = choice.cost + jumps;
        if choice.cost.is_flawless() {
            return Some(choice);
        }
        if best.as_ref().is_none_or(|best| choice.cost < best.cost) {
            best = Some(choice);
        }
        tried.push(stops);
    }
    best
}

/// Chooses the layout of `table`. If an earlier table had P, `earlier_p` is its offset there.
pub fn choose_layout(table: Table<'_>, earlier_p: Option<isize>) -> Choice<'_> {
    use MainPixel::{Chosen, Current};
    // A tie goes to the earlier table's style. Without one, a first row of (1, 6) and not (0, 6)
    // suggests chosen pixels.
    let (likelier, other) = match earlier_p.map(MainPixel::for_p_at) {
        Some(Chosen) => (Chosen, Current),
        None if table.first().visit.stop == 1 => (Chosen, Current),
        Some(Current) | None => (Current, Chosen),
    };
    let propose = |main_pixel| Chooser { table: &table, main_pixel }.propose(earlier_p.is_some());
    let mut best = propose(likelier);
    if best.cost > Cost::ZERO {
        best = std::cmp::min_by_key(best, propose(other), |proposal| proposal.cost);
    }

    let Proposal { roles, is_p_guessed, cost } = best;
    let whole = Layout { table, roles, is_p_guessed };
    let by_region = if cost.is_flawless() { None } else { regions::split(&whole, cost) };
    by_region.unwrap_or_else(|| Choice { layouts: vec![whole], cost })
}

/// A table, and an assumption about its main pixel under which roles are chosen.
struct Chooser<'t, 'a> {
    table: &'t Table<'a>,
    main_pixel: MainPixel,
}

/// The roles that a [`Chooser`] gives to its table's columns, and their cost.
struct Proposal {
    roles: Vec<Role>,
    is_p_guessed: bool,
    cost: Cost,
}

impl Chooser<'_, '_> {
    /// Gives each column a role. `expects_p` is whether an earlier table had P.
    fn propose(&self, expects_p: bool) -> Proposal {
        let explain = |(column, pixel_role): (&Column, Option<Role>)| {
            let Explanation { role, extra } =
                pixel_role.map_or_else(|| self.explain(column), Explanation::from);
            (role, extra)
        };
        let (mut roles, mut extras): (Vec<_>, Vec<_>) =
            self.table.columns.iter().zip(self.pixel_roles()).map(explain).unzip();

        self.align_terms(&mut roles);
        self.reconsider_second_count(&mut extras);
        self.doubt_weak_extras(&mut roles, &extras);
        let is_p_guessed = self.guess_p(&mut roles, expects_p);
        self.pass_over_remarks(&mut roles, expects_p);
        Proposal { cost: Cost::of(self.table, &roles), roles, is_p_guessed }
    }

    /// Returns the offsets that `column` may have, in order of preference.
    const fn offsets(&self, column: &Column) -> &'static [isize] {
        if column.is_on_rows { self.main_pixel.offsets() } else { &OFFSETS_BETWEEN_ROWS }
    }
}
