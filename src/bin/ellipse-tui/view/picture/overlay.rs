//! The overlay (key `o`), which shows the geometry behind the pixels.
//!
//! The overlay has the true curve, the point where its slope is −1 (`◇`), the foci (`◆`) and the
//! string. The string is that of the gardener's construction: it runs from one focus to a *pencil*
//! on the curve and on to the other focus, and its length d₁ + d₂ is the same for every such point.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Offset;

use super::layers::{Layers, ScreenPoint};
use super::thin::{Pen, ScreenCurve};
use crate::app::camera::projection::Projection;
use crate::figure::true_curve::{DIAGONALS, facing, point_beside, true_center};
use crate::style::theme::{self, glyph};

/// The places to try for a name such as `F₁`, best first, as (columns, rows) from the named cell.
const NAME_PLACES: [(i32, i32); 6] = [(1, 0), (-2, 0), (0, -1), (0, 1), (2, 0), (-3, 0)];

/// Draws the whole overlay. The string touches the curve beside the pixel `pencil`.
pub fn draw(
    layers: &mut Layers,
    projection: Projection,
    ellipse: Ellipse,
    tilt: f64,
    pencil: Point,
) {
    if let Some(curve) = curve(projection, ellipse, tilt) {
        curve.through_pixels(layers, projection.space.medium.marker());
    }
    draw_foci_and_string(layers, projection, ellipse, pencil);
    let (x, y) = true_center(ellipse);
    let turn =
        facing(ellipse, DIAGONALS[0]).map(|(dx, dy)| ScreenPoint::of(projection, (x + dx, y + dy)));
    if let Some(cell) = turn.and_then(|point| layers.cell_at(point)) {
        layers.mark(cell, glyph::SLOPE, theme::STRONG);
    }
}

/// Returns the true curve on the screen, or `None` unless the scale is graph paper. A picture of
/// dots is as thin as the curve, and would coincide with it.
pub fn curve(projection: Projection, ellipse: Ellipse, tilt: f64) -> Option<ScreenCurve> {
    projection.scale.is_paper().then(|| ScreenCurve {
        center: ScreenPoint::of(projection, true_center(ellipse)),
        radii: ellipse.radii(),
        tilt,
        columns_per_pixel: projection.scale.columns(),
    })
}

/// Draws and names the foci, and a line from each to the curve beside the pixel `pencil`.
pub fn draw_foci_and_string(
    layers: &mut Layers,
    projection: Projection,
    ellipse: Ellipse,
    pencil: Point,
) {
    let marker = projection.space.medium.marker();
    let foci = ellipse.foci().map(|focus| ScreenPoint::of(projection, focus));
    let pencil = ScreenPoint::of(projection, point_beside(ellipse, pencil));
    for focus in foci {
        Pen { marker, glyph: '~', style: theme::STRING }.line(layers, focus, pencil);
        if let Some(cell) = layers.cell_at(focus) {
            layers.mark(cell, glyph::FOCUS, theme::STRONG);
        }
    }
    let halfway = foci.map(|focus| focus.midpoint(pencil));
    for (point, name) in foci.into_iter().chain(halfway).zip(["F₁", "F₂", "d₁", "d₂"]) {
        let Some(middle) = layers.cell_at(point) else { continue };
        let name = marker.alphabet().spell(name);
        let mut places = NAME_PLACES.into_iter().map(|(x, y)| middle + Offset::new(x, y));
        if let Some(free) = places.find(|cell| layers.is_free(*cell, &name)) {
            layers.label(free, &name, theme::STRONG);
        }
    }
}
