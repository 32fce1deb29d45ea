//! The main view's summary panel, titled "Ellipse".
//!
//! ```text
//! ▸ center (0, 0)
//!   rx 8  ry 6
//!   17 × 13, 40 pixels
//!   midpoint, outline
//! ```
//!
//! The `▸` marks what the arrow keys change.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Rect;
use ratatui::text::Span;

use super::canvas;
use super::screen::{Passage, Screen, strong};
use crate::app::camera::projection::Projection;
use crate::app::layout::inside;
use crate::app::{App, Selection};
use crate::cast::{float, nearest};
use crate::figure::true_curve::{focal_distances, point_beside};
use crate::report::count;
use crate::style::text::corners;
use crate::style::theme;

/// The height of the tallest ellipse whose pixel count is shown. Counting visits every row, which
/// would slow down each frame of a taller one.
const MOST_ROWS_COUNTED: u32 = 20_001;

/// The order in which the summary's lines get room in a short panel, most important first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum SummaryPriority {
    CenterAndRadii,
    /// The overlay's d₁ + d₂.
    FocalSum,
    /// The size, the tilt or the given foci, and the arc.
    Shape,
    /// The algorithm and the stroke, the crop window, and the overlay's d₁ and d₂.
    Detail,
    /// The coordinates of the overlay's foci, if the canvas's border has no room for them.
    Foci,
}

pub fn draw(screen: &mut Screen, panel: Rect, passages: Vec<Passage<SummaryPriority>>) {
    screen.heading(panel, &[strong("Ellipse")], &[]);
    screen.print_by_priority(inside(panel), passages);
}

/// Returns all of the summary's text, wrapped to the width of `panel`.
pub fn passages(
    screen: &Screen,
    panel: Rect,
    projection: Projection,
) -> Vec<Passage<SummaryPriority>> {
    let app = screen.app;
    let width = inside(panel).width;
    let mut passages = Vec::new();
    for Measure { text, is_selected } in center_and_radii(app) {
        let (margin, style) =
            if is_selected { ("▸ ", theme::STRONG) } else { ("  ", theme::PLAIN) };
        let lines = screen.wrapped(Span::styled(margin, style), &text, style, width);
        passages.push(Passage { priority: SummaryPriority::CenterAndRadii, lines });
    }

    let mut add = |priority, text: String, style| {
        let lines = screen.wrapped(Span::raw("  "), &text, style, width);
        passages.push(Passage { priority, lines });
    };
    add(SummaryPriority::Shape, size(app.figure.ellipse()), theme::FAINT);
    add(SummaryPriority::Detail, app.figure.algorithm_and_stroke(), theme::FAINT);
    for phrase in app.figure.pose_and_arc() {
        add(SummaryPriority::Shape, phrase, theme::PLAIN);
    }
    if let Some(window) = app.window {
        add(SummaryPriority::Detail, format!("window {}", corners(window)), theme::PLAIN);
    }
    if app.overlay {
        let FocalFacts { foci, distances, sum } =
            focal_facts(app.figure.outline(), app.string_anchor(projection));
        if canvas::legend_with_foci(screen, projection).is_none() {
            add(SummaryPriority::Foci, foci.join("  "), theme::PLAIN);
        }
        add(SummaryPriority::Detail, distances, theme::PLAIN);
        add(SummaryPriority::FocalSum, sum, theme::PLAIN);
    }
    passages
}

/// The ellipse's center or its radii, as text.
pub struct Measure {
    pub text: String,
    /// Whether the arrow keys change this measure.
    pub is_selected: bool,
}

pub fn center_and_radii(app: &App) -> [Measure; 2] {
    let center = app.figure.outline().center();
    let measure = |text, selection| Measure { text, is_selected: app.selection == selection };
    [
        measure(format!("center {center}"), Selection::Center),
        measure(app.figure.radii_in_words(), Selection::Radii),
    ]
}

/// Returns a long and a short wording of how far an arrow key goes, unless that is one pixel.
pub fn stride_names(app: &App) -> Option<[String; 2]> {
    let pixels = app.pixels_per_press();
    (pixels != 1).then(|| [format!("arrows go by {pixels} pixels"), format!("arrows ×{pixels}")])
}

/// Formats the size, as in `17 × 13, 40 pixels`.
fn size(ellipse: Ellipse) -> String {
    let (width, height) = ellipse.size();
    if height > MOST_ROWS_COUNTED {
        return format!("{width} × {height}");
    }
    format!("{width} × {height}, {}", count(ellipse.pixel_count(), "pixel"))
}

/// The numbers that go with the overlay's foci and string, as text.
pub struct FocalFacts {
    /// One phrase for both foci, as in `F₁, F₂ = (±5.29, 0)`, or a phrase for each.
    pub foci: Vec<String>,
    /// As in `d₁ = 12.58, d₂ = 3.42`.
    pub distances: String,
    /// As in `d₁ + d₂ = 16.00 = 2·rx`.
    pub sum: String,
}

/// Describes the foci, and their distances from the point of the true curve beside `pixel`.
pub fn focal_facts(ellipse: Ellipse, pixel: Point) -> FocalFacts {
    let [d1, d2] = focal_distances(ellipse, point_beside(ellipse, pixel));
    let (rx, ry) = ellipse.radii();
    let longer = if rx >= ry { "rx" } else { "ry" };
    FocalFacts {
        foci: foci(ellipse),
        distances: format!("d₁ = {d1:.2}, d₂ = {d2:.2}"),
        sum: format!("d₁ + d₂ = {:.2} = 2·{longer}", d1 + d2),
    }
}

/// Formats the foci to two decimals, as in `F₁, F₂ = (±5.29, 0)`. Unless they lie on an axis,
/// symmetrically about the origin, each gets a phrase of its own.
pub fn foci(ellipse: Ellipse) -> Vec<String> {
    let hundredths = |coordinate: f64| nearest(100.0 * coordinate);
    let [first, second] = ellipse.foci().map(|(x, y)| [x, y].map(hundredths));
    let [[x1, y1], [x2, y2]] = [first, second].map(|focus| focus.map(|part| float(part) / 100.0));
    match (first, second) {
        ([left, 0], [right, 0]) if left == -right && right > 0 => {
            vec![format!("F₁, F₂ = (±{x2}, 0)")]
        }
        ([0, low], [0, high]) if low == -high && high > 0 => vec![format!("F₁, F₂ = (0, ±{y2})")],
        _ => vec![format!("F₁ = ({x1}, {y1})"), format!("F₂ = ({x2}, {y2})")],
    }
}
