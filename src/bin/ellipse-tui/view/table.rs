//! This draws the textbook's table around the current step, with the columns that there is room
//! for.

use ellipse_tui::{Point, Step};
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
    Number,
    K,
    Pixel,
    P,
    Next,
    TwoRy2X,
    TwoRx2Y,
    Plotted,
}

/// In the order of [`TableColumn`].
type Cells = [String; 8];
const TITLES: [&str; 8] = ["step", "k", "(x, y)", "P", "next", "2ry²x", "2rx²y", "plotted"];

/// The columns that stay as room runs out. The working has every value in full.
const CHOICES: [&[TableColumn]; 8] = {
    use TableColumn::{K, Next, Number, P, Pixel, Plotted, TwoRx2Y, TwoRy2X};
    [
        &[Number, K, Pixel, P, Next, TwoRy2X, TwoRx2Y, Plotted],
        &[K, Pixel, P, Next, TwoRy2X, TwoRx2Y, Plotted],
        &[Number, K, Pixel, P, Next, TwoRy2X, TwoRx2Y],
        &[K, Pixel, P, Next, TwoRy2X, TwoRx2Y],
        &[K, Pixel, P, Next],
        &[K, Pixel, P],
        &[K, P],
        &[K],
    ]
};

pub fn draw(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    let area = inside(panel);
    let outline = screen.app.figure.outline();
    let rows = stepper.rows(table_rows(panel).height.into());
    let indices: Vec<_> = rows
        .iter()
        .filter_map(|&row| if let TableRow::Step(index) = row { Some(index) } else { None })
        .collect();
    let steps = indices
        .iter()
        .copied()
        .zip(stepper.ellipse.steps().skip(indices.first().copied().unwrap_or(0)));
    let steps: Vec<_> = steps.collect();

    let mut table = vec![TITLES.map(|title| screen.alphabet().spell(title))];
    table.extend(steps.iter().map(|&(index, step)| {
        let is_hidden = index == stepper.index() && stepper.is_hidden();
        row_cells(index, &step, plotted(outline, step.next), is_hidden)
    }));
    let has_center = outline.center() != Point::default();
    let (columns, texts) = fitted(&table, has_center, usize::from(area.width).saturating_sub(1));
    let notes =
        ["2·ry²·x and 2·rx²·y are those of next", "2·ry²·x, 2·rx²·y at next", "terms are at next"]
            .map(Line::raw);
    screen.heading(
        panel,
        &[strong("Table")],
        if columns.contains(&TableColumn::TwoRy2X) { &notes } else { &[] },
    );

    let mut texts = texts.into_iter();
    let mut lines = Vec::from_iter(texts.next().map(|titles| strong(format!(" {titles}"))));
    for row in rows {
        lines.push(match row {
            TableRow::Heading(region) => {
                let rule = Span::styled(" ── ", theme::region(region));
                screen.line([rule.clone(), Span::styled(region_name(region), theme::STRONG), rule])
            }
            TableRow::Step(index) if index == stepper.index() => {
                Line::styled(format!("▸{}", texts.next().unwrap_or_default()), theme::CURRENT_ROW)
            }
            TableRow::Step(_) => Line::raw(format!(" {}", texts.next().unwrap_or_default())),
        });
    }
    screen.print(area, lines);
}

fn row_cells(index: usize, step: &Step, plotted: Point, is_hidden: bool) -> Cells {
    let [k, pixel, p, next, two_ry2_x, two_rx2_y] = cells(step);
    let mut cells =
        [(index + 1).to_string(), k, pixel, p, next, two_ry2_x, two_rx2_y, plotted.to_string()];
    if is_hidden {
        cells[TableColumn::P as usize..].fill("?".into());
    }
    cells
}

/// As many columns as fit in `room`, and each row's text with them aligned and spread a little.
fn fitted(table: &[Cells], has_center: bool, room: usize) -> (&'static [TableColumn], Vec<String>) {
    let attempt = |columns: &'static [TableColumn]| {
        let width = |&column: &TableColumn| {
            table.iter().map(|row| row[column as usize].chars().count()).max().unwrap_or(0)
        };
        let widths: Vec<_> = columns.iter().map(width).collect();
        let spare = room.checked_sub(widths.iter().sum::<usize>() + columns.len() - 1)?;
        let extra = (spare / columns.len()).min(4);
        let text = |row: &Cells| {
            let cells = columns
                .iter()
                .zip(&widths)
                .map(|(&column, width)| format!("{:>1$}", row[column as usize], width + extra));
            cells.collect::<Vec<_>>().join(" ")
        };
        Some((columns, table.iter().map(text).collect()))
    };
    let mut choices = CHOICES
        .into_iter()
        .filter(|columns| has_center || !columns.contains(&TableColumn::Plotted));
    choices.find_map(attempt).unwrap_or_default()
}
