//! The lens magnifies one decision: the two candidates, their midpoint, and the curve between them.

use ellipse_tui::{Region, Side, Step};
use ratatui::layout::{Constraint, Flex, Layout, Position, Rect};
use ratatui::style::Style;
use ratatui::text::Span;

use super::picture::layers::{Cover, Layers, ScreenPoint};
use super::picture::thin::{self, ScreenCurve};
use super::screen::{Passage, Screen, strong};
use crate::app::layout::inside;
use crate::app::stepper::Stepper;
use crate::figure::true_curve::coordinates;
use crate::report::working::{candidates, midpoint, move_name, side_name};
use crate::style::theme::{self, glyph};

/// The rows from the midpoint that the curve is kept, so that the midpoint's cell never hides it.
const CLEARANCE: f64 = 0.9;

/// The columns between the picture and its legend.
const LEGEND_GAP: u16 = 2;

/// The legend's width apart from a pixel's coordinates: a glyph, `south-east` and spaces.
const LEGEND_WORDS_WIDTH: u16 = 14;

/// The fewest columns that the legend sets aside for a pixel's coordinates, as in `(10, 15)`.
const MIN_COORDINATES_WIDTH: u16 = 8;

/// The height of a pixel in the smallest lens.
const MIN_ROWS_PER_PIXEL: u16 = 4;

/// The lines of the legend, at most: the three pixels, the midpoint, the curve and its inside.
const LEGEND_ROWS: u16 = 6;

/// A line of the legend, and where its glyph stands in the picture if it is a point.
struct LegendItem {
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

/// The picture's grid, its area, and the legend's.
fn arrange(area: Rect, step: &Step) -> (Grid, Rect, Rect) {
    // As wide as the longest name at any step of this size, so that the picture stays still.
    let coordinates_width = u16::try_from(step.next.to_string().len()).unwrap_or(0);
    let legend_width = coordinates_width.max(MIN_COORDINATES_WIDTH) + LEGEND_WORDS_WIDTH;

    // A pixel is as large as leaves room for a part of each neighbor, and an even number of rows.
    let by_height = area.height.saturating_sub(1) * 3 / 4;
    let by_width = area.width.saturating_sub(legend_width + 3) / 3;
    let rows = (by_height.min(by_width) / 2 * 2).max(MIN_ROWS_PER_PIXEL);

    // The marks are `rows` columns either side of the middle, and come before the gap.
    let picture_width =
        area.width.saturating_sub(legend_width + LEGEND_GAP).clamp(2 * rows + 1, 4 * rows);
    let gap_width = LEGEND_GAP.min(area.width.saturating_sub(picture_width + legend_width));
    let parts = Layout::horizontal([picture_width, legend_width].map(Constraint::Length));
    let [picture, legend] = area.layout(&parts.spacing(gap_width).flex(Flex::Center));

    let picture = picture.centered_vertically(Constraint::Length(2 * rows - 1));
    let legend = legend.centered_vertically(Constraint::Length(LEGEND_ROWS));
    (Grid::new(picture, step, rows), picture, legend)
}

/// Where room is short, the last items go.
fn print_legend(screen: &mut Screen, area: Rect, items: &[LegendItem]) {
    let passage = |(index, item): (usize, &LegendItem)| {
        let label = Span::styled(format!("{} ", item.glyph), item.style);
        let lines = screen.wrapped(label, &item.name, theme::PLAIN, area.width);
        Passage { priority: index, lines }
    };
    let passages = items.iter().enumerate().map(passage).collect();
    screen.print_by_priority(area, passages);
}

/// The current pixel, the candidates and their midpoint.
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

fn midpoint_at(step: &Step) -> (f64, f64) {
    let (x, y) = coordinates(step.pixel);
    if step.region == Region::One { (x + 1.0, y - 0.5) } else { (x + 0.5, y - 1.0) }
}

/// How far outward of the midpoint the curve crosses the candidates' column or row, if it does.
///
/// It is found from P, since subtracting coordinates near a billion would leave no digits. In
/// region 1, P = rx²·(y² − crossing²), and that factors into the gap times (y + crossing).
fn curve_offset(step: &Step, (rx, ry): (f64, f64)) -> Option<f64> {
    #[expect(clippy::cast_precision_loss, reason = "two digits are shown")]
    let p = step.decision?.quarters() as f64 / 4.0;
    let (x, y) = midpoint_at(step);
    let (outward, factor) = if step.region == Region::One { (y, rx * rx) } else { (x, ry * ry) };
    let crossing = (outward * outward - p / factor).sqrt();
    Some(-p / factor / (crossing + outward)).filter(|offset| offset.is_finite())
}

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

/// The plane around the corner that the current pixel and its candidates share.
struct Grid {
    /// That corner, in pixels and in cells.
    corner: (f64, f64),
    middle: ScreenPoint,
    /// The rows to a pixel: even, so that the pixels and the midpoint are each in the middle of
    /// one.
    rows: u16,
}

impl Grid {
    fn new(area: Rect, step: &Step, rows: u16) -> Self {
        let (x, y) = coordinates(step.pixel);
        let middle_cell = Position::new(area.x + area.width / 2, area.y + area.height / 2);
        Self { corner: (x + 0.5, y - 0.5), middle: ScreenPoint::center_of(middle_cell), rows }
    }

    /// From pixels to cells. A pixel has twice as many columns as rows.
    fn project(&self, (x, y): (f64, f64)) -> ScreenPoint {
        let (corner_x, corner_y) = self.corner;
        let rows = f64::from(self.rows);
        let column = self.middle.column + (x - corner_x) * 2.0 * rows;
        let row = self.middle.row - (y - corner_y) * rows;
        ScreenPoint { column, row }
    }

    /// How far the curve has to be drawn from where it is, to clear the midpoint on its true side.
    fn nudge(&self, step: &Step, offset: Option<f64>) -> (f64, f64) {
        let missing =
            offset.map_or(0.0, |offset| (CLEARANCE / f64::from(self.rows) - offset.abs()).max(0.0));
        let is_inside = step.decision.is_some_and(|decision| decision.side() == Side::Inside);
        let outward = if is_inside { missing } else { -missing };
        if step.region == Region::One { (0.0, outward) } else { (outward, 0.0) }
    }

    /// The lines between the four pixels. The midpoint is on one of them.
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

    /// Shades the inside of the ellipse around `center`, which is measured in cells.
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
