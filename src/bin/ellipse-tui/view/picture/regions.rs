//! This draws the textbook's figure, which shows why there are two regions.
//!
//! It has the true curve, the line 2·ry²·x = 2·rx²·y from the center, and the tangent where they
//! meet, whose slope is −1. Each region is named on its side of the line. It all lies behind the
//! pixels.

use ellipse_tui::{Ellipse, Region};
use ratatui::layout::Position;

use super::layers::Layers;
use super::overlay;
use super::thin::Pen;
use crate::app::camera::projection::Projection;
use crate::figure::true_curve::{DIAGONALS, facing, float, nearest};
use crate::report::working::region_name;
use crate::style::text::Alphabet;
use crate::style::theme;

/// How far the tangent reaches each way, as a part of the canvas's height or of the longer radius.
const TANGENT_REACH: f64 = 0.4;
/// How far from the center a region's name would like to be, as a part of the way to the curve.
const NAME_DEPTH: f64 = 0.6;

/// A point of the screen, in cells with a fraction.
type ScreenPoint = (f64, f64);

/// The points of the screen by which the figure is laid out.
struct Diagram {
    center: ScreenPoint,
    /// Where the slope is −1.
    turn: ScreenPoint,
    /// (rx, ry).
    corner: ScreenPoint,
}

pub fn draw(layers: &mut Layers, projection: Projection, ellipse: Ellipse) -> Option<()> {
    let marker = projection.space.medium.marker();
    if let Some(curve) = overlay::curve(projection, ellipse, 0.0) {
        curve.behind_pixels(layers, marker);
    }
    // A straight line has one slope, and so no figure.
    let (x, y) = facing(ellipse, DIAGONALS[0])?;
    let (rx, ry) = ellipse.radii();
    let diagram = Diagram {
        center: projection.project((0.0, 0.0)),
        turn: projection.project((x, y)),
        corner: projection.project((rx, ry)),
    };

    let seen = projection.visible()?;
    let reach = TANGENT_REACH * float(seen.top() - seen.bottom()).min(rx.max(ry));
    let tangent_top = projection.project((x - reach, y + reach));
    let tangent_bottom = projection.project((x + reach, y - reach));
    let pen = |glyph| Pen { marker, glyph, style: theme::TRANSITION };
    pen('/').line(layers, diagram.center, diagram.turn);
    pen('\\').line(layers, tangent_top, tangent_bottom);

    let toward = |end_x: f64, end_y: f64| {
        projection.project((NAME_DEPTH * x.midpoint(end_x), NAME_DEPTH * y.midpoint(end_y)))
    };
    diagram.name_region(layers, Region::One, toward(0.0, ry));
    diagram.name_region(layers, Region::Two, toward(rx, 0.0));
    diagram.name_line(layers, marker.alphabet());
    diagram.name_tangent(layers, tangent_top);
    Some(())
}

impl Diagram {
    /// By the side of the line from the center to the turn that it is on.
    fn region_at(&self, (column, row): ScreenPoint) -> Region {
        let Self { center, turn, .. } = *self;
        let is_above =
            (column - center.0) * (turn.1 - center.1) > (row - center.1) * (turn.0 - center.0);
        if is_above { Region::One } else { Region::Two }
    }

    /// Whether it is in the first quadrant, and inside the curve.
    fn is_inside(&self, (column, row): ScreenPoint) -> bool {
        let Self { center, corner, .. } = *self;
        let x = (column - center.0) / (corner.0 - center.0);
        let y = (row - center.1) / (corner.1 - center.1);
        x >= 0.0 && y >= 0.0 && x.hypot(y) < 1.0
    }

    /// A thin region has no room inside the curve, and is named outside it.
    fn name_region(&self, layers: &mut Layers, region: Region, wish: ScreenPoint) {
        let name = region_name(region).to_lowercase();
        let inside = |place| self.region_at(place) == region && self.is_inside(place);
        let outside = |place| self.region_at(place) == region && !self.is_inside(place);
        if label(layers, &name, wish, inside).is_none() {
            label(layers, &name, wish, outside);
        }
    }

    /// The line is named only where all of it is seen.
    fn name_line(&self, layers: &mut Layers, alphabet: Alphabet) {
        if layers.cell_at(self.center).is_some() && layers.cell_at(self.turn).is_some() {
            let under_it = |place| self.region_at(place) == Region::Two && self.is_inside(place);
            label(layers, &alphabet.spell("2·ry²·x = 2·rx²·y"), self.center, under_it);
        }
    }

    fn name_tangent(&self, layers: &mut Layers, top: ScreenPoint) {
        let turn = self.turn;
        if layers.cell_at(turn).is_some() {
            // A row is as tall as two columns are wide.
            let beyond_it =
                |(column, row): ScreenPoint| column - turn.0 > 2.0 * (row - turn.1) + 1.0;
            let wish = (turn.0.midpoint(top.0), turn.1.midpoint(top.1));
            label(layers, "slope -1", wish, beyond_it);
        }
    }
}

/// Writes `text` on free paper, as near to `wish` as it can be with both of its ends `allowed`.
fn label(
    layers: &mut Layers,
    text: &str,
    wish: ScreenPoint,
    allowed: impl Fn(ScreenPoint) -> bool,
) -> Option<()> {
    let padded = format!(" {text} ");
    let width = f64::from(u16::try_from(padded.chars().count()).ok()?);
    // The point that is some part of the way along the text, if it begins at `start`.
    let along =
        |start: Position, part: f64| (f64::from(start.x) + part * width, f64::from(start.y) + 0.5);
    let is_possible = |&start: &Position| {
        allowed(along(start, 0.1)) && allowed(along(start, 0.9)) && layers.is_free(start, &padded)
    };
    let remoteness = |&start: &Position| {
        let (column, row) = along(start, 0.5);
        nearest((column - wish.0).hypot(2.0 * (row - wish.1)))
    };
    let start = layers.area.positions().filter(is_possible).min_by_key(remoteness)?;
    layers.label(start, &padded, theme::PLAIN).then_some(())
}
