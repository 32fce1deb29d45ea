//! The textbook's diagram of the two regions, drawn behind the pixels of the step view's quadrant.
//!
//! The diagram shows why there are two regions. It has the true curve, the line 2·ry²·x = 2·rx²·y
//! from the center to the curve, and the tangent at the point where they meet, whose slope is −1.
//! The labels "region 1" and "region 2" go on either side of the line.

use ellipse_tui::{Ellipse, Region};
use ratatui::layout::Position;
use ratatui::text::Span;

use super::layers::{Layers, ScreenPoint};
use super::overlay;
use super::thin::Pen;
use crate::app::camera::projection::Projection;
use crate::cast::{float, nearest};
use crate::figure::true_curve::{DIAGONALS, facing};
use crate::report::working::region_name;
use crate::style::text::Alphabet;
use crate::style::theme;

/// The tangent's extent in x and y to each side, as a fraction of the visible height or of the
/// longer radius, whichever is smaller.
const TANGENT_REACH: f64 = 0.4;
/// The preferred position of a region's name, as a fraction of the way from the center to the
/// middle of the region's chord.
const NAME_DEPTH: f64 = 0.6;

/// The positions on the screen from which the labels are laid out.
struct Diagram {
    center: ScreenPoint,
    /// The point of the curve where the slope is −1.
    turn: ScreenPoint,
    /// The point (rx, ry).
    corner: ScreenPoint,
}

pub fn draw(layers: &mut Layers, projection: Projection, ellipse: Ellipse) -> Option<()> {
    let marker = projection.space.medium.marker();
    if let Some(curve) = overlay::curve(projection, ellipse, 0.0) {
        curve.behind_pixels(layers, marker);
    }
    // An ellipse that has collapsed to a line has no point of slope −1, and so no diagram.
    let (x, y) = facing(ellipse, DIAGONALS[0])?;
    let (rx, ry) = ellipse.radii();
    let project = |x, y| ScreenPoint::of(projection, (x, y));
    let diagram =
        Diagram { center: project(0.0, 0.0), turn: project(x, y), corner: project(rx, ry) };

    let seen = projection.visible()?;
    let reach = TANGENT_REACH * float(seen.top() - seen.bottom()).min(rx.max(ry));
    let tangent_top = project(x - reach, y + reach);
    let tangent_bottom = project(x + reach, y - reach);
    let pen = |glyph| Pen { marker, glyph, style: theme::TRANSITION };
    pen('/').line(layers, diagram.center, diagram.turn);
    pen('\\').line(layers, tangent_top, tangent_bottom);

    let toward = |end_x: f64, end_y: f64| {
        project(NAME_DEPTH * x.midpoint(end_x), NAME_DEPTH * y.midpoint(end_y))
    };
    diagram.name_region(layers, Region::One, toward(0.0, ry));
    diagram.name_region(layers, Region::Two, toward(rx, 0.0));
    diagram.name_line(layers, marker.alphabet());
    diagram.name_tangent(layers, tangent_top);
    Some(())
}

impl Diagram {
    /// Returns region 1 if `point` is above the line from `center` through `turn`, else region 2.
    fn region_at(&self, point: ScreenPoint) -> Region {
        let Self { center, turn, .. } = *self;
        let is_above = (point.column - center.column) * (turn.row - center.row)
            > (point.row - center.row) * (turn.column - center.column);
        if is_above { Region::One } else { Region::Two }
    }

    /// Returns whether `point` is in the first quadrant and inside the curve.
    fn is_inside(&self, point: ScreenPoint) -> bool {
        let Self { center, corner, .. } = *self;
        let x = (point.column - center.column) / (corner.column - center.column);
        let y = (point.row - center.row) / (corner.row - center.row);
        x >= 0.0 && y >= 0.0 && x.hypot(y) < 1.0
    }

    /// Writes a region's name near `target`: inside the curve, or outside if there is no room.
    fn name_region(&self, layers: &mut Layers, region: Region, target: ScreenPoint) {
        let name = region_name(region).to_lowercase();
        let inside = |place| self.region_at(place) == region && self.is_inside(place);
        let outside = |place| self.region_at(place) == region && !self.is_inside(place);
        let name = Span::styled(name, theme::region(region));
        if label(layers, &name, target, inside).is_none() {
            label(layers, &name, target, outside);
        }
    }

    /// Writes the line's equation under the line, if both of its ends are in view.
    fn name_line(&self, layers: &mut Layers, alphabet: Alphabet) {
        if layers.cell_at(self.center).is_some() && layers.cell_at(self.turn).is_some() {
            let under_it = |place| self.region_at(place) == Region::Two && self.is_inside(place);
            label(layers, &alphabet.spell("2·ry²·x = 2·rx²·y").into(), self.center, under_it);
        }
    }

    /// Writes `slope -1` on the outer side of the tangent, whose upper end is `top`.
    fn name_tangent(&self, layers: &mut Layers, top: ScreenPoint) {
        let turn = self.turn;
        if layers.cell_at(turn).is_some() {
            // A row is as tall as two columns are wide.
            let beyond_it = |point: ScreenPoint| {
                point.column - turn.column > 2.0 * (point.row - turn.row) + 1.0
            };
            label(layers, &"slope -1".into(), turn.midpoint(top), beyond_it);
        }
    }
}

/// Writes `text` on free paper, as near to `target` as possible, at a place where both of its ends
/// are `allowed`. Returns `None` if there is no such place.
fn label(
    layers: &mut Layers,
    text: &Span,
    target: ScreenPoint,
    allowed: impl Fn(ScreenPoint) -> bool,
) -> Option<()> {
    let padded = format!(" {text} ");
    let width = f64::from(u16::try_from(padded.chars().count()).ok()?);
    // The point at the fraction `part` of the text's length, if the text begins at `start`.
    let along = |start: Position, part: f64| ScreenPoint {
        column: f64::from(start.x) + part * width,
        row: f64::from(start.y) + 0.5,
    };
    let is_possible = |&start: &Position| {
        allowed(along(start, 0.1)) && allowed(along(start, 0.9)) && layers.is_free(start, &padded)
    };
    let distance = |&start: &Position| {
        let middle = along(start, 0.5);
        nearest((middle.column - target.column).hypot(2.0 * (middle.row - target.row)))
    };
    let start = layers.area.positions().filter(is_possible).min_by_key(distance)?;
    layers.label(start, &padded, text.style).then_some(())
}
