//! The log panel: a table of where each recent ellipse passes from region 1 to region 2.
//!
//! ```text
//!   rx ry  R1 → R2       P2₀  steps
//!    8  6  (7, 3)        -23  ━━━━━━──
//!    7  6  (6, 3)        -47  ━━━━━───
//! •  6  6  (4, 4)       -243  ━━━━────
//! ```
//!
//! The `•` marks the entry that the [walk panel](super::walk) describes. The bar shows each region's
//! share of the steps. A narrow panel leaves out the bar, and then P2₀. If the numbers are still too
//! long, every entry takes two lines.

use ellipse_tui::{Ellipse, Region};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::screen::{Screen, strong};
use super::walk;
use crate::app::layout::inside;
use crate::app::{App, Selection, View};
use crate::figure::Figure;
use crate::figure::settings::Orientation;
use crate::figure::textbook;
use crate::figure::true_curve::{DIAGONALS, facing};
use crate::style::text::{Alphabet, width};
use crate::style::theme::{self, glyph};

/// The columns at the start of each line, for the `•` and a space.
const MARGIN: usize = 2;
/// The columns between two groups of numbers, and before the bar.
const GAP: usize = 2;
/// The bar's title, which is as short as a bar may be.
const BAR_TITLE: &str = "steps";
const LONGEST_BAR: usize = 8;
/// The width to which a table is spread, if its panel has the room.
const ROOMY_WIDTH: usize = 35;

/// The text of one row of the table.
struct LogRow {
    rx: String,
    ry: String,
    transition: String,
    /// P2₀. The exact algorithm has none, so its rows have the word `exact` or the tilt here.
    decision: String,
    /// The ellipse whose steps the bar shows, unless the algorithm is exact.
    walk: Option<Ellipse>,
}

pub fn draw(screen: &mut Screen, panel: Rect) {
    heading(screen, panel);
    let area = inside(panel);
    if screen.app.is_predicting() {
        return screen.print(area, vec![Line::raw(" Hidden while predicting.")]);
    }
    let mut lines = table(screen, area);
    if let Some(note) = note(screen.app) {
        let note = screen.wrapped(Span::raw(" ".repeat(MARGIN)), &note, theme::FAINT, area.width);
        if let Some(spare) = usize::from(area.height).checked_sub(lines.len() + note.len()) {
            lines.extend((spare > 0).then(Line::default));
            lines.extend(note);
        }
    }
    screen.print(area, lines);
}

fn heading(screen: &mut Screen, panel: Rect) {
    let log = &screen.app.log;
    let total = log.total().to_string();
    let positions = [format!("{}/{total}", log.selected_number()), total];
    let titles = [strong("Region transitions"), strong("Transitions")];
    screen.heading(panel, &titles, &positions.map(|text| Line::styled(text, theme::FAINT)));
}

/// Returns the sentence that follows the table if there is room. In the main view it invites the
/// first resize, and in the step view it says when the walk has passed the transition.
fn note(app: &App) -> Option<String> {
    if let View::Steps(stepper) = app.view {
        let has_crossed = app.log.is_newest_selected() && app.log.selected()?.crossed;
        return has_crossed.then(|| walk::crossing(stepper.ellipse));
    }
    let arrow = if app.marker().alphabet() == Alphabet::Ascii { "right" } else { "→" };
    let keys = match app.selection {
        Selection::Radii => arrow.into(),
        Selection::Center if app.options.lacks_shifted_arrows => format!("tab, then {arrow}"),
        Selection::Center => format!("shift+{arrow}"),
    };
    (app.log.total() == 1).then(|| format!("Each new size adds a row. Try {keys}."))
}

/// Returns the header and as many entries as fit in `area`, with the oldest first.
fn table(screen: &Screen, area: Rect) -> Vec<Line<'static>> {
    let room = usize::from(area.height).saturating_sub(1);
    let rows = shown_rows(screen, room);
    let header = LogRow::header(screen.alphabet());
    let widths = ColumnWidths::fitted(&rows.iter().map(|(row, _)| row), &header, area.width.into());
    let Some(widths) = widths else { return two_line_table(screen, area) };

    let mut lines = vec![Line::styled(widths.text(&header, ' '), theme::FAINT)];
    if widths.bar > 0 {
        lines[0].push_span(BAR_TITLE);
    }
    for (row, is_selected) in rows {
        let (mark, style) = selection_mark(is_selected);
        let mut line = Line::from(Span::styled(widths.text(&row, mark), style));
        line.extend(row.walk.into_iter().flat_map(|walk| bar(screen.app, walk, widths.bar)));
        lines.push(line);
    }
    lines
}

/// Returns the table for numbers that are too long for one line: each transition is under its radii.
fn two_line_table(screen: &Screen, area: Rect) -> Vec<Line<'static>> {
    let mut lines = vec![screen.line([Span::styled("  rx ry, then R1 → R2", theme::FAINT)])];
    let room = usize::from(area.height).saturating_sub(1) / 2;
    for (LogRow { rx, ry, transition, .. }, is_selected) in shown_rows(screen, room) {
        let (mark, style) = selection_mark(is_selected);
        lines.extend(screen.wrapped(
            Span::raw(format!("{mark} ")),
            &format!("{rx} {ry}"),
            style,
            area.width,
        ));
        lines.extend(screen.wrapped(Span::raw("    "), &transition, style, area.width));
    }
    lines
}

/// Returns at most `count` rows, each with whether it is the selected one.
fn shown_rows(screen: &Screen, count: usize) -> Vec<(LogRow, bool)> {
    let log = &screen.app.log;
    let row =
        |(number, figure)| (LogRow::of(figure, screen.alphabet()), number == log.selected_number());
    log.page(count).map(row).collect()
}

const fn selection_mark(is_selected: bool) -> (char, Style) {
    if is_selected { (glyph::SELECTED, theme::STRONG) } else { (' ', theme::PLAIN) }
}

impl LogRow {
    fn header(alphabet: Alphabet) -> Self {
        let titles = ["rx", "ry", "R1 → R2", "P2₀"];
        let [rx, ry, transition, decision] = titles.map(|title| alphabet.spell(title));
        Self { rx, ry, transition, decision, walk: None }
    }

    /// The exact algorithm has no regions, so in place of a transition pixel its row gives the point
    /// where the slope is −1.
    fn of(figure: Figure, alphabet: Alphabet) -> Self {
        let outline = figure.outline();
        let [rx, ry] = figure.rounded_radii().map(|radius| radius.to_string());
        if !figure.is_exact() {
            let turn = outline.transition();
            let decision = if turn.pixel.y > 0 { turn.decision.to_string() } else { "none".into() };
            return Self {
                rx,
                ry,
                transition: turn.pixel.to_string(),
                decision,
                walk: Some(outline),
            };
        }
        let transition = match facing(outline, DIAGONALS[0]) {
            Some((x, y)) => format!("({x:.1}, {y:.1})"),
            None => "none".into(),
        };
        let decision = match figure.orientation() {
            Orientation::Upright => "exact".into(),
            Orientation::Tilted(_) | Orientation::Pinned { .. } => {
                alphabet.spell(&format!("{:.0}°", figure.tilt()))
            }
        };
        Self { rx, ry, transition, decision, walk: None }
    }
}

/// The width of each column of the table. A column that is left out has a width of 0.
#[derive(Debug, Clone, Copy)]
struct ColumnWidths {
    rx: usize,
    ry: usize,
    /// The spaces between ry and the transition.
    gap: usize,
    transition: usize,
    /// P2₀ and the spaces before it.
    decision: usize,
    bar: usize,
}

impl ColumnWidths {
    /// Returns the widths with which `rows` fit in `room` columns, or `None` if not even their radii
    /// and transitions do.
    fn fitted<'a>(
        rows: &(impl Iterator<Item = &'a LogRow> + Clone),
        header: &LogRow,
        room: usize,
    ) -> Option<Self> {
        let widest = |cell: fn(&LogRow) -> &String| {
            rows.clone().map(|row| width(cell(row))).fold(width(cell(header)), usize::max)
        };
        let rx = widest(|row| &row.rx);
        let ry = widest(|row| &row.ry);
        let transition = widest(|row| &row.transition);
        let mut spare = room.checked_sub(MARGIN + rx + 1 + ry + 1 + transition)?;
        let mut take = |least: usize, most: usize| {
            let taken = if spare >= least { most.min(spare) } else { 0 };
            spare -= taken;
            taken
        };

        // Hand out the spare columns in order of importance.
        let longest_decision = widest(|row| &row.decision);
        let decision = take(1 + longest_decision, 1 + longest_decision);
        let gap = 1 + take(1, GAP - 1);
        let right_margin = take(1, 1);
        let has_walk = rows.clone().any(|row| row.walk.is_some());
        let bar_and_gap = if has_walk { take(GAP + BAR_TITLE.len(), GAP + LONGEST_BAR) } else { 0 };
        let used = room - spare - right_margin;
        let padding = if decision > 0 { ROOMY_WIDTH.saturating_sub(used).min(spare) } else { 0 };
        let bar = bar_and_gap.saturating_sub(GAP);
        Some(Self { rx, ry, gap, transition, decision: decision + padding, bar })
    }

    /// Formats `row` up to the start of its bar, with `mark` in the margin.
    fn text(self, row: &LogRow, mark: char) -> String {
        let Self { rx, ry, gap, transition, decision, bar } = self;
        let value = if decision > 0 { row.decision.as_str() } else { "" };
        let before_bar = if bar > 0 { GAP } else { 0 };
        format!(
            "{mark} {:>rx$} {:>ry$}{:gap$}{:transition$}{value:>decision$}{:before_bar$}",
            row.rx, row.ry, "", row.transition, ""
        )
    }
}

/// Returns a bar of `length` cells, divided among the regions in proportion to their steps. Without
/// color, each region has its own kind of line.
fn bar(app: &App, ellipse: Ellipse, length: usize) -> Vec<Span<'static>> {
    let [in_region_1, in_region_2] = textbook::region_lengths(ellipse);
    let in_tip = ellipse.steps().len() - in_region_1 - in_region_2;
    let steps = [in_region_1, in_region_2, in_tip].map(|steps| steps as u64);

    // Give out the cells one at a time, each to the region that has the most steps for the cells
    // that it would then have. A region that has steps gets its first cell before any gets a second.
    let mut cells = [0_usize; 3];
    for _ in 0..length {
        let need = |&index: &usize| {
            (cells[index] == 0, 1000 * steps[index] / (2 * cells[index] as u64 + 1))
        };
        if let Some(neediest) = (0..3).filter(|&index| steps[index] > 0).max_by_key(need) {
            cells[neediest] += 1;
        }
    }
    let lines = if app.options.color { ["━"; 3] } else { ["━", "─", "·"] };
    let regions = [Region::One, Region::Two, Region::Tip];
    (0..3)
        .map(|index| Span::styled(lines[index].repeat(cells[index]), theme::region(regions[index])))
        .collect()
}
