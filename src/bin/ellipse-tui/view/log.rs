//! The log panel, which shows where each recent ellipse passes from region 1 to region 2.
//!
//! ```text
//!   rx  ry  R1 → R2
//!    8   6  (7, 3)
//!    9   6  (8, 3)
//!   10   6  (9, 3)
//! ▸ rx 10  ry 7
//!   R1 → R2 at (9, 3)
//!   2·ry²·x ≥ 2·rx²·y
//!       882 ≥ 600
//!   P2₀ = -77.75
//! ```
//!
//! The selected entry is shown in full, by [`details`]. Each other entry is a [`Brief`] row of a
//! table, so that the user can watch the transition move as the ellipse grows.

mod details;

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::{Screen, strong};
use crate::app::layout::inside;
use crate::app::log::LogEntry;
use crate::figure::settings::Orientation;
use crate::figure::true_curve::{DIAGONALS, facing};
use crate::style::theme;

/// The short form of an entry: one row of the table.
struct Brief {
    rx: String,
    ry: String,
    transition: String,
    /// A word after the numbers, such as `exact`, `30°` or `now`. It is left out of a narrow panel.
    remark: String,
}

pub fn draw(screen: &mut Screen, panel: Rect) {
    heading(screen, panel);
    let area = inside(panel);
    let lines = if screen.app.is_predicting() {
        vec![Line::raw(" Hidden while predicting.")]
    } else {
        entries(screen, area)
    };
    screen.print(area, lines);
}

fn heading(screen: &mut Screen, panel: Rect) {
    /// The columns for the long title, the two corners, and the spaces around title and caption.
    const LONG_TITLE_WIDTH: usize = 25;

    let log = &screen.app.log;
    let position = format!("{}/{}", log.selected_number(), log.total());
    let is_roomy = usize::from(panel.width) >= LONG_TITLE_WIDTH + position.len();
    let title = strong(if is_roomy { "Region transitions" } else { "Transitions" });
    screen.heading(panel, &[title], &[Line::raw(position)]);
}

/// Returns the log's lines, oldest entry first.
///
/// The selected entry gets room first, then the newer entries, and then the older ones.
fn entries(screen: &Screen, area: Rect) -> Vec<Line<'static>> {
    let log = &screen.app.log;
    let newer_count = log.total() - log.selected_number();
    let is_current = newer_count == 0;

    let mut older = log.selected_and_older();
    let Some(mut selected) = older.next() else { return Vec::new() };
    if is_current {
        // Moving the ellipse adds no entry, so the logged center may be out of date.
        selected.figure = selected.figure.at(screen.app.figure.center());
    }
    let details = details::lines(screen, selected, is_current, area);

    let height = usize::from(area.height);
    let older: Vec<_> = older.take(height).map(Brief::of).collect();
    let mut newer: Vec<_> = log.newer().take(height).map(Brief::of).collect();
    if let Some(current) = newer.last_mut().filter(|_| newer_count <= height) {
        current.remark = "now".into();
    }

    let table = BriefTable::new(screen, older.iter().chain(&newer), area.width);
    let titles = table.lines(&Brief::titles());
    let mut room = height.saturating_sub(details.len() + titles.len());
    let below = table.as_many_as_fit(&newer, &mut room);
    let above = table.as_many_as_fit(&older, &mut room);

    let mut lines = if above.is_empty() && below.is_empty() { Vec::new() } else { titles };
    lines.extend(above.into_iter().rev().flatten());
    lines.extend(details);
    lines.extend(below.into_iter().flatten());
    lines
}

impl Brief {
    fn titles() -> Self {
        let [rx, ry, transition, remark] = ["rx", "ry", "R1 → R2", ""].map(String::from);
        Self { rx, ry, transition, remark }
    }

    /// Summarizes an entry. The exact algorithm has no regions, so in place of a transition pixel
    /// its row gives the point where the slope is −1.
    fn of(LogEntry { figure, .. }: LogEntry) -> Self {
        let [rx, ry] = figure.rounded_radii().map(|radius| radius.to_string());
        if !figure.is_exact() {
            let transition = figure.outline().transition().pixel.to_string();
            return Self { rx, ry, transition, remark: String::new() };
        }
        let transition = match facing(figure.outline(), DIAGONALS[0]) {
            Some((x, y)) => format!("({x:.1}, {y:.1})"),
            None => "none".into(),
        };
        let remark = match figure.orientation() {
            Orientation::Upright => "exact".into(),
            Orientation::Tilted(_) | Orientation::Pinned { .. } => format!("{:.0}°", figure.tilt()),
        };
        Self { rx, ry, transition, remark }
    }
}

/// A formatter for [`Brief`] rows, which aligns their radii in columns.
struct BriefTable<'a> {
    screen: &'a Screen<'a>,
    rx_width: usize,
    ry_width: usize,
    width: u16,
}

impl<'a> BriefTable<'a> {
    fn new<'b>(screen: &'a Screen, briefs: impl Iterator<Item = &'b Brief>, width: u16) -> Self {
        let mut table = Self { screen, rx_width: 2, ry_width: 2, width };
        for brief in briefs {
            table.rx_width = table.rx_width.max(brief.rx.len());
            table.ry_width = table.ry_width.max(brief.ry.len());
        }
        table
    }

    /// Formats a row on one line, dropping the remark if necessary. If the numbers alone are too
    /// long, the transition goes below the radii.
    fn lines(&self, brief: &Brief) -> Vec<Line<'static>> {
        let Self { rx_width, ry_width, .. } = *self;
        let Brief { rx, ry, transition, remark } = brief;
        let wrap = |text: String| {
            self.screen.wrapped(Span::raw("  "), text.trim_end(), theme::PLAIN, self.width)
        };
        let is_short = rx_width + ry_width <= 4;
        let gap = if is_short { "  " } else { " " };
        let radii = format!("{rx:>rx_width$}{gap}{ry:>ry_width$}");
        let numbers = format!("{radii}{gap}{transition}");
        let mut choices = [format!("{numbers} {remark}"), numbers].into_iter().map(wrap);
        let one_line = choices.find(|lines| lines.len() == 1);
        one_line.unwrap_or_else(|| [wrap(radii), wrap(format!("  {transition}"))].concat())
    }

    /// Formats `briefs` in order until one does not fit, and subtracts their lines from `room`.
    fn as_many_as_fit(&self, briefs: &[Brief], room: &mut usize) -> Vec<Vec<Line<'static>>> {
        let fitting = briefs.iter().map_while(|brief| {
            let lines = self.lines(brief);
            *room = room.checked_sub(lines.len())?;
            Some(lines)
        });
        fitting.collect()
    }
}
