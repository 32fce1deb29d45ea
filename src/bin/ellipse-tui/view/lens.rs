//! The step view's lens, which magnifies one decision of the walk.
//!
//! The lens shows the current pixel, the two candidates, their midpoint and the true curve:
//!
//! ```text
//! ●⢄⣀⣀│   ✓ ● (2, 6) current
//! ░░░░⠉⠉⠒⠢⠤ ✓ (3, 6) east
//! ────┼───× ○ (3, 5) south-east
//! ░░░░│░░░░ × (3, 5.5) inside
//! ░░░░│░░░○ ⠢ 0.06 above ×
//! ░░░░│░░░░ ░ inside the curve
//! ```
//!
//! The curve often passes so close to the midpoint that both would fall in one cell. It is then
//! drawn a little farther away, on the correct side, and the legend gives the true distance.

use ellipse_tui::{Region, Side, Step};
use ratatui::layout::{Constraint, Flex, Layout, Position, Rect};
use ratatui::style::Style;
use ratatui::text::Span;

use super::picture::layers::{Cover, Layers, ScreenPoint};
use super::picture::thin::{self, ScreenCurve};
use super::screen::{Passage, Screen, strong};
use crate::app::layout::inside;
use crate::app::stepper::Stepper;
use crate::cast::coordinates;
use crate::report::working::{candidates, midpoint, move_name, side_name};
use crate::style::theme::{self, glyph};

/// The least distance, in rows, at which the curve is drawn from the midpoint, so that the
/// midpoint's mark never hides it.
const CLEARANCE: f64 = 0.9;

/// The columns between the picture and its legend.
const LEGEND_GAP: u16 = 2;

/// The legend's width apart from a pixel's coordinates: a glyph, `south-east` and spaces.
const LEGEND_WORDS_WIDTH: u16 = 14;

/// The fewest columns that the legend sets aside for a pixel's coordinates, as in `(10, 15)`.
const MIN_COORDINATES_WIDTH: u16 = 8;

/// The height of a pixel in the smallest lens.
const MIN_ROWS_PER_PIXEL: u16 = 4;

/// The height of the full legend: three pixels, the midpoint, the curve and its inside.
const LEGEND_ROWS: u16 = 6;

/// A line of the legend.
struct LegendItem {
    /// The point, in pixel coordinates, at which the picture also shows the glyph. The curve and
    /// its inside have none.
    point: Option<(f64, f64)>,
    glyph: char,
    style: Style,
    name: String,
}

pub fn draw(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    screen.heading(panel, &[strong("Lens")], &[]);
    let Some(step) = stepper.step() else { return };
    let marker = screen.app.marker();
    let radii = stepper.ellipse.radii();
    let (grid, picture, legend) = arrange(inside(panel), &step);
    let layers = &mut Layers::new(screen.buffer, picture);

    let mut items = points(&step, stepper.is_hidden());
    if stepper.is_hidden() {
        grid.edges(layers);
    } else {
        let offset = curve_offset(&step, radii);
        let center = grid.project(grid.nudge(&step, offset));
        grid.shade(layers, center, radii);
        grid.edges(layers);
        let curve = ScreenCurve { center, radii, tilt: 0.0, columns_per_pixel: 2 * grid.rows };
        curve.behind_pixels(layers, marker);

        let item = |glyph, style, name| LegendItem { point: None, glyph, style, name };
        items.push(item(thin::curve_glyph(marker), theme::PLAIN, curve_name(&step, offset)));
        items.push(item(glyph::INSIDE, theme::FAINT, "inside the curve".into()));
    }
    for item in &items {
        if let Some(cell) = item.point.and_then(|point| layers.cell_at(grid.project(point))) {
            layers.mark(cell, item.glyph, item.style);
        }
    }
    print_legend(screen, legend, &items);
}

/// Divides `area` between the picture and the legend. Returns the picture's grid, the picture's
/// area and the legend's area.
fn arrange(area: Rect, step: &Step) -> (Grid, Rect, Rect) {
    // The legend has room for the longest move name, so that the picture does not shift from step
    // to step.
    let coordinates_width = u16::try_from(step.next.to_string().len()).unwrap_or(0);
    let legend_width = coordinates_width.max(MIN_COORDINATES_WIDTH) + LEGEND_WORDS_WIDTH;

    // Make a pixel as large as possible while part of each of the four stays in view. Its height
    // is rounded down to an even number of rows.
    let by_height = area.height.saturating_sub(1) * 3 / 4;
    let by_width = area.width.saturating_sub(legend_width + 3) / 3;
    let rows = (by_height.min(by_width) / 2 * 2).max(MIN_ROWS_PER_PIXEL);

    // The marks are `rows` columns to either side of the middle. In a narrow panel, the gap before
    // the legend shrinks so that they still fit.
    let picture_width =
        area.width.saturating_sub(legend_width + LEGEND_GAP).clamp(2 * rows + 1, 4 * rows);
    let gap_width = LEGEND_GAP.min(area.width.saturating_sub(picture_width + legend_width));
    let parts = Layout::horizontal([picture_width, legend_width].map(Constraint::Length));
    let [picture, legend] = area.layout(&parts.spacing(gap_width).flex(Flex::Center));

    let picture = picture.centered_vertically(Constraint::Length(2 * rows - 1));
    let legend = legend.centered_vertically(Constraint::Length(LEGEND_ROWS));
    (Grid::new(picture, step, rows), picture, legend)
}

/// Writes the legend. In a short panel, the earlier items get the room.
fn print_legend(screen: &mut Screen, area: Rect, items: &[LegendItem]) {
    let passage = |(index, item): (usize, &LegendItem)| {
        let label = Span::styled(format!("{} ", item.glyph), item.style);
        let lines = screen.wrapped(label, &item.name, theme::PLAIN, area.width);
        Passage { priority: index, lines }
    };
    let passages = items.iter().enumerate().map(passage).collect();
    screen.print_by_priority(area, passages);
}

/// Returns the legend's items for the current pixel, the candidates and their midpoint.
///
/// If the step's outcome `is_hidden`, the items reveal neither the chosen candidate nor which side
/// of the curve the midpoint is on.
fn points(step: &Step, is_hidden: bool) -> Vec<LegendItem> {
    let item = |point, glyph, style, name| LegendItem { point: Some(point), glyph, style, name };

    let name = format!("{} current", step.pixel);
    let mut items = vec![item(coordinates(step.pixel), glyph::CURRENT, theme::STRONG, name)];
    for (movement, pixel) in candidates(step) {
        let glyph = if pixel == step.next && !is_hidden { glyph::CHOSEN } else { glyph::CANDIDATE };
        let name = format!("{pixel} {}", move_name(movement));
        items.push(item(coordinates(pixel), glyph, theme::region(step.region).bold(), name));
    }
    if let Some(decision) = step.decision {
        let side = if is_hidden { "midpoint" } else { side_name(decision.side()) };
        let name = format!("{} {side}", midpoint(step));
        items.push(item(midpoint_at(step), glyph::MIDPOINT, theme::STRONG, name));
    }
    items
}

/// Returns the point midway between a step's two candidates, in pixel coordinates.
fn midpoint_at(step: &Step) -> (f64, f64) {
    let (x, y) = coordinates(step.pixel);
    if step.region == Region::One { (x + 1.0, y - 0.5) } else { (x + 0.5, y - 1.0) }
}

/// Returns the distance in pixels from the midpoint to the curve, positive if the curve is farther
/// out. It is measured along the candidates' column in region 1, and along their row in region 2.
/// Returns `None` if the step has no decision, or if the curve does not cross that column or row.
///
/// Subtracting two coordinates near a billion would lose precision, so the distance is derived from
/// the exact P. In region 1, let the midpoint be at height y and the curve at height c. Then
/// P = rx²·(y² − c²) = rx²·(y − c)·(y + c), so c − y = −P / (rx²·(y + c)). Region 2 is the same,
/// with x and ry in place of y and rx.
fn curve_offset(step: &Step, (rx, ry): (f64, f64)) -> Option<f64> {
    #[expect(clippy::cast_precision_loss, reason = "two digits are shown")]
    let p = step.decision?.quarters() as f64 / 4.0;
    let (x, y) = midpoint_at(step);
    let (outward, factor) = if step.region == Region::One { (y, rx * rx) } else { (x, ry * ry) };
    let crossing = (outward * outward - p / factor).sqrt();
    Some(-p / factor / (crossing + outward)).filter(|offset| offset.is_finite())
}

/// Returns the legend's text for the curve, such as `0.06 above ×`.
fn curve_name(step: &Step, offset: Option<f64>) -> String {
    let Some(offset) = offset else { return "true curve".into() };
    let way = match (step.region, offset > 0.0) {
        (Region::One, true) => "above",
        (Region::One, false) => "below",
        (_, true) => "right of",
        (_, false) => "left of",
    };
    let distance =
        if offset.abs() < 0.005 { "just".into() } else { format!("{:.2}", offset.abs()) };
    format!("{distance} {way} {}", glyph::MIDPOINT)
}

/// The lens's mapping from pixel coordinates to the screen. It is centered on the corner that the
/// current pixel shares with its candidates.
struct Grid {
    /// The shared corner, in pixel coordinates.
    corner: (f64, f64),
    /// The position of that corner on the screen.
    middle: ScreenPoint,
    /// The height of a pixel. It is even, so that the pixels' centers and the midpoint each fall in
    /// the middle of a row.
    rows: u16,
}

impl Grid {
    fn new(area: Rect, step: &Step, rows: u16) -> Self {
        let (x, y) = coordinates(step.pixel);
        let middle_cell = Position::new(area.x + area.width / 2, area.y + area.height / 2);
        Self { corner: (x + 0.5, y - 0.5), middle: ScreenPoint::center_of(middle_cell), rows }
    }

    /// Converts pixel coordinates to a screen position. A pixel has twice as many columns as rows.
    fn project(&self, (x, y): (f64, f64)) -> ScreenPoint {
        let (corner_x, corner_y) = self.corner;
        let rows = f64::from(self.rows);
        let column = self.middle.column + (x - corner_x) * 2.0 * rows;
        let row = self.middle.row - (y - corner_y) * rows;
        ScreenPoint { column, row }
    }

    /// Returns the shift, in pixels, that keeps the curve [`CLEARANCE`] rows from the midpoint. The
    /// sign of P decides the direction, so the midpoint always appears on the correct side.
    fn nudge(&self, step: &Step, offset: Option<f64>) -> (f64, f64) {
        let missing =
            offset.map_or(0.0, |offset| (CLEARANCE / f64::from(self.rows) - offset.abs()).max(0.0));
        let is_inside = step.decision.is_some_and(|decision| decision.side() == Side::Inside);
        let outward = if is_inside { missing } else { -missing };
        if step.region == Region::One { (0.0, outward) } else { (outward, 0.0) }
    }

    /// Draws the two lines that separate the four pixels. The midpoint lies on one of them.
    fn edges(&self, layers: &mut Layers) {
        let Some(middle) = layers.cell_at(self.middle) else { return };
        for cell in layers.area.positions() {
            let glyph = match (cell.x == middle.x, cell.y == middle.y) {
                (true, true) => '┼',
                (true, false) => '│',
                (false, true) => '─',
                (false, false) => continue,
            };
            layers.put(cell, glyph, theme::FAINT, Cover::Paper);
        }
    }

    /// Shades the cells that are inside the ellipse with the given center and radii.
    fn shade(&self, layers: &mut Layers, center: ScreenPoint, (rx, ry): (f64, f64)) {
        let rows = f64::from(self.rows);
        for cell in layers.area.positions() {
            let point = ScreenPoint::center_of(cell);
            let x = (point.column - center.column) / (2.0 * rows);
            let y = (point.row - center.row) / rows;
            if (x / rx).hypot(y / ry) < 1.0 {
                layers.put(cell, glyph::INSIDE, theme::FAINT, Cover::Paper);
            }
        }
    }
}
