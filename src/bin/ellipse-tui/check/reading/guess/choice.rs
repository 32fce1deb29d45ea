//! The choice of a table's layout.
//!
//! Only whole columns are judged, so one wrong cell cannot change how the rest of its column is
//! read. Where several layouts are possible, the one with the lowest [`Cost`] is taken.
//!
//! 1. [`pixels`] finds the columns that hold pixels.
//! 2. [`columns`] explains each other column by itself.
//! 3. [`review`] corrects those roles by looking at the table as a whole.
//! 4. [`regions`] tries a separate layout for region 2.

mod columns;
mod pixels;
mod regions;
mod review;

use crate::check::reading::cost::{Choice, Cost};
use crate::check::reading::layout::Layout;
use crate::check::reading::path::Path;
use crate::check::reading::role::Role;
use crate::check::reading::table::{Column, Table};

/// The offsets that a row's cells may have if its main pixel is the current one, as in
/// `(0, 6) -332`. Every cell describes either the step's current stop or its chosen stop.
const OFFSETS_FROM_CURRENT: &[isize] = &[0, 1];
/// The offsets if the main pixel is the chosen one, as in `-332 (1, 6)`.
const OFFSETS_FROM_CHOSEN: &[isize] = &[-1, 0];
/// The offsets that a line between two rows may have. It may describe the row above, the row below,
/// or a neighbor of theirs.
const BETWEEN_ROWS: &[isize] = &[0, 1, -1, 2];

/// How many of the earlier layouts are searched for a model.
const MOST_MODELS: usize = 8;

/// Chooses one layout for `table`, or one for each region if that is cheaper. `earlier` are the
/// layouts of the tables that were found before it.
pub fn layouts<'a>(table: Table<'a>, path: &Path, earlier: &[Layout]) -> Vec<Layout<'a>> {
    let mut earlier = earlier.iter().take(MOST_MODELS);
    // A further copy of the walk keeps the layout of the first.
    let is_original = |layout: &&Layout| {
        layout.table.rows[0].stop == table.rows[0].stop && layout.table.keys().eq(table.keys())
    };
    let choices = match earlier.clone().find(is_original) {
        Some(original) => {
            let columns = table.columns.iter().zip(&original.choices);
            columns.map(|(column, choice)| Choice::new(&table, column, choice.role, path)).collect()
        }
        None => cheapest_choices(&table, path, earlier.find(|layout| layout.has_p())),
    };
    let whole = Layout { table, choices };
    regions::split(&whole, path).map_or_else(|| vec![whole], Vec::from)
}

/// Chooses roles for current pixels and for chosen pixels, and returns the cheaper set.
fn cheapest_choices(table: &Table, path: &Path, model: Option<&Layout>) -> Vec<Choice> {
    // A tie goes to the model's kind of main pixel. Without a model, a first row of (1, 6) and not
    // (0, 6) suggests chosen pixels.
    let model_offset = model.and_then(|model| model.p_offsets().min());
    let mut kinds = [OFFSETS_FROM_CURRENT, OFFSETS_FROM_CHOSEN];
    if model_offset.map_or(table.rows[0].stop == 1, |offset| offset < 0) {
        kinds.reverse();
    }
    let choose = |row_offsets| Chooser { path, table, model, row_offsets }.choices();
    let choices = choose(kinds[0]);
    if Cost::of(&choices) == Cost::ZERO {
        return choices;
    }
    std::cmp::min_by_key(choices, choose(kinds[1]), |choices| Cost::of(choices))
}

/// A table, and the facts by which its columns are judged.
struct Chooser<'c> {
    path: &'c Path,
    table: &'c Table<'c>,
    /// The layout of an earlier table that has P, if there is one.
    model: Option<&'c Layout<'c>>,
    /// [`OFFSETS_FROM_CURRENT`] or [`OFFSETS_FROM_CHOSEN`].
    row_offsets: &'static [isize],
}

impl Chooser<'_> {
    /// Returns a choice for each column of the table.
    fn choices(&self) -> Vec<Choice> {
        let columns = self.table.columns.iter().zip(self.pixel_choices());
        let mut choices: Vec<_> =
            columns.map(|(column, pixel)| pixel.unwrap_or_else(|| self.explain(column))).collect();
        self.align_terms(&mut choices);
        self.doubt_weak_extras(&mut choices);
        self.guess_p(&mut choices);
        self.pass_over_remarks(&mut choices);
        choices
    }

    /// Returns the offsets that `column` may have, in order of preference.
    const fn offsets(&self, column: &Column) -> &'static [isize] {
        if column.is_on_rows() { self.row_offsets } else { BETWEEN_ROWS }
    }

    /// Returns the choice of `role` for `column`, with its cost.
    fn with_role(&self, column: &Column, role: Role) -> Choice {
        Choice::new(self.table, column, role, self.path)
    }
}
