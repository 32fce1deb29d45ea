//! The step view's table, which lists the steps around the current one as a textbook does.
//!
//! ```text
//!  k (xₖ, yₖ)   Pₖ (xₖ₊₁, yₖ₊₁) 2ry²xₖ₊₁ 2rx²yₖ₊₁
//! ▸6   (6, 4)  244       (7, 3)      504      384
//!  ── Region 2 ──
//!  0   (7, 3)  -23       (8, 2)      576      256
//! ```
//!
//! A narrow panel shows fewer columns: see [`COLUMN_SETS`].

use ellipse_tui::{Ellipse, Point, Transition};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::{Screen, strong};
use crate::app::layout::{inside, table_rows};
use crate::app::stepper::{Stepper, TableRow};
use crate::figure::textbook::plotted;
use crate::report::working::{cells, region_name};
use crate::style::theme;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum TableColumn {
    K,
    Pixel,
    P,
    Next,
    /// The same values as `Next`, under a shorter header.
    ShortNext,
    TwoRy2X,
    TwoRx2Y,
    /// The next pixel plus the ellipse's center.
    Plotted,
}

/// A row's text for every column, indexed by [`TableColumn`].
type Cells = [String; 8];
const TITLES: [&str; 8] =
    ["k", "(xₖ, yₖ)", "Pₖ", "(xₖ₊₁, yₖ₊₁)", "next", "2ry²xₖ₊₁", "2rx²yₖ₊₁", "plotted"];

/// The sets of columns to try, in order of preference. The first set that fits is shown.
///
/// The terms 2·ry²·x and 2·rx²·y decide the region, so they are kept as long as possible. Only very
/// long numbers leave no room for them.
const COLUMN_SETS: [&[TableColumn]; 9] = {
    use TableColumn::{K, Next, P, Pixel, Plotted, ShortNext, TwoRx2Y, TwoRy2X};
    [
        &[K, Pixel, P, Next, TwoRy2X, TwoRx2Y, Plotted],
        &[K, Pixel, P, Next, TwoRy2X, TwoRx2Y],
        &[K, P, Next, TwoRy2X, TwoRx2Y],
        &[K, P, ShortNext, TwoRy2X, TwoRx2Y],
        &[K, P, TwoRy2X, TwoRx2Y],
        &[K, TwoRy2X, TwoRx2Y],
        &[K, Pixel, P],
        &[K, P],
        &[K],
    ]
};

/// The most padding that is added to each column when the panel has room to spare.
const WIDEST_SPREAD: usize = 4;

pub fn draw(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    heading(screen, panel, stepper);
    let area = inside(panel);
    let outline = screen.app.figure.outline();
    let rows = stepper.rows(table_rows(panel).height.into());

    let mut table = vec![TITLES.map(|title| screen.alphabet().spell(title))];
    for &row in &rows {
        if let TableRow::Step(index) = row {
            table.extend(row_cells(stepper, index, outline));
        }
    }
    let has_center = outline.center() != Point::default();
    let room = usize::from(area.width).saturating_sub(1);
    let mut texts = fitted(&table, has_center, room).into_iter();
    let mut lines = Vec::from_iter(texts.next().map(|titles| strong(format!(" {titles}"))));
    let mut next_text = || texts.next().unwrap_or_default();
    for row in rows {
        lines.push(match row {
            TableRow::Heading(region) => {
                let color = theme::region(region);
                let rule = Span::styled(" ── ", color);
                screen.line([rule.clone(), Span::styled(region_name(region), color.bold()), rule])
            }
            TableRow::Step(index) if index == stepper.index() => {
                Line::styled(format!("▸{}", next_text()), theme::CURRENT_ROW)
            }
            TableRow::Step(_) => Line::raw(format!(" {}", next_text())),
        });
    }
    screen.print(area, lines);
}

/// Writes the transition as the table's title, unless the student is predicting.
fn heading(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    let mut titles = vec![strong("Table")];
    if !stepper.is_predicting() {
        let Transition { pixel, two_ry2_x, two_rx2_y, .. } = stepper.ellipse.transition();
        let place = format!("R1 → R2 at {pixel}");
        titles.splice(..0, [strong(format!("{place}: {two_ry2_x} ≥ {two_rx2_y}")), strong(place)]);
    }
    screen.heading(panel, &titles, &[]);
}

/// Returns the cells of the step at `index`. `outline` supplies the center for the plotted pixel.
///
/// If the step is hidden, P and the columns after it show `?`.
fn row_cells(stepper: Stepper, index: usize, outline: Ellipse) -> Option<Cells> {
    let step = stepper.ellipse.steps().nth(index)?;
    let [k, pixel, p, next, two_ry2_x, two_rx2_y] = cells(&step);
    let plotted = plotted(outline, step.next).to_string();

    let mut cells = [k, pixel, p, next.clone(), next, two_ry2_x, two_rx2_y, plotted];
    if index == stepper.index() && stepper.is_hidden() {
        cells[TableColumn::P as usize..].fill("?".into());
    }
    Some(cells)
}

/// Formats each row with the first set of columns that fits in `room`.
///
/// The plotted column is used only if `has_center`, meaning that the center is not (0, 0).
/// Otherwise it would repeat the next pixel.
fn fitted(table: &[Cells], has_center: bool, room: usize) -> Vec<String> {
    let is_of_use =
        |columns: &&[TableColumn]| has_center || !columns.contains(&TableColumn::Plotted);
    let mut choices = COLUMN_SETS.into_iter().filter(is_of_use);
    choices.find_map(|columns| aligned(table, columns, room)).unwrap_or_default()
}

/// Formats each row with `columns` right-aligned. Returns `None` if they do not fit in `room`.
fn aligned(table: &[Cells], columns: &[TableColumn], room: usize) -> Option<Vec<String>> {
    let width = |column: TableColumn| {
        table.iter().map(|row| row[column as usize].chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<_> = columns.iter().copied().map(width).collect();
    let gaps = columns.len() - 1;
    let spare = room.checked_sub(widths.iter().sum::<usize>() + gaps)?;
    let spread = (spare / columns.len()).min(WIDEST_SPREAD);

    let text = |row: &Cells| {
        let cell = |(&column, width): (&TableColumn, &usize)| {
            format!("{:>1$}", row[column as usize], width + spread)
        };
        columns.iter().zip(&widths).map(cell).collect::<Vec<_>>().join(" ")
    };
    Some(table.iter().map(text).collect())
}
