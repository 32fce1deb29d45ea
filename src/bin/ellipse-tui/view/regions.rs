//! This draws the textbook's figure, which shows why there are two regions.
//!
//! It has the true curve, the line 2·ry²·x = 2·rx²·y from the center, and the tangent where they
//! meet, whose slope is −1. Each region is named on its side of the line. It all lies behind the pixels.

use ellipse_tui::Ellipse;
use ratatui::layout::Position;

use super::layers::Layers;
use super::overlay;
use super::thin::Pen;
use crate::app::camera::projection::Projection;
use crate::figure::true_curve::{DIAGONALS, facing, float, nearest};
use crate::style::theme;

/// How far the tangent reaches each way, as a part of the canvas's height or of the longer radius.
const TANGENT_REACH: f64 = 0.4;
/// How far from the center a region's name would like to be, as a part of the way to the curve.
const NAME_DEPTH: f64 = 0.6;

/// A point of the screen, in cells with a fraction.
type LabelPlace = (f64, f64);

pub fn draw(layers: &mut Layers, projection: Projection, ellipse: Ellipse) {
    let marker = projection.space.marker;
    if let Some(curve) = overlay::curve(projection, ellipse, 0.0) {
        curve.behind_pixels(layers, marker);
    }
    // A straight line has one slope, and so no figure.
    let (Some((x, y)), Some(seen)) = (facing(ellipse, DIAGONALS[0]), projection.visible()) else {
        return;
    };
    let (rx, ry) = ellipse.radii();
    let center = projection.project((0.0, 0.0));
    let turn = projection.project((x, y));
    let pen = |glyph| Pen { marker, glyph, style: theme::TRANSITION };
    pen('/').line(layers, center, turn);

    let height = float(seen.top() - seen.bottom());
    let reach = TANGENT_REACH * height.min(rx.max(ry));
    let upper_end = projection.project((x - reach, y + reach));
    pen('\\').line(layers, upper_end, projection.project((x + reach, y - reach)));

    let is_flat_side = |(column, row): LabelPlace| {
        (column - center.0) * (turn.1 - center.1) > (row - center.1) * (turn.0 - center.0)
    };
    let is_inside = |(column, row): LabelPlace| {
        let corner = projection.project((rx, ry));
        let x = (column - center.0) / (corner.0 - center.0);
        let y = (row - center.1) / (corner.1 - center.1);
        x >= 0.0 && y >= 0.0 && x.hypot(y) < 1.0
    };
    let is_outside = |place| !is_inside(place);
    for (name, is_flat, (end_x, end_y)) in
        [("region 1", true, (0.0, ry)), ("region 2", false, (rx, 0.0))]
    {
        let wish =
            projection.project((NAME_DEPTH * x.midpoint(end_x), NAME_DEPTH * y.midpoint(end_y)));
        let is_on_side = |place| is_flat_side(place) == is_flat;
        // A thin region has no room inside the curve.
        label(layers, name, wish, |place| is_on_side(place) && is_inside(place))
            .or_else(|| label(layers, name, wish, |place| is_on_side(place) && is_outside(place)));
    }
    // The line is named only where all of it is seen.
    if layers.cell_at(center).is_some() && layers.cell_at(turn).is_some() {
        let equation = marker.alphabet().spell("2·ry²·x = 2·rx²·y");
        label(layers, &equation, center, |place| !is_flat_side(place) && is_inside(place));
    }
    if layers.cell_at(turn).is_some() {
        let is_beyond_tangent =
            |(column, row): LabelPlace| column - turn.0 > 2.0 * (row - turn.1) + 1.0;
        let wish = (turn.0.midpoint(upper_end.0), turn.1.midpoint(upper_end.1));
        label(layers, "slope -1", wish, is_beyond_tangent);
    }
}

/// Writes `text` on free paper, as near to `wish` as it can be with both of its ends `allowed`.
fn label(
    layers: &mut Layers,
    text: &str,
    wish: LabelPlace,
    allowed: impl Fn(LabelPlace) -> bool,
) -> Option<()> {
    let padded = format!(" {text} ");
    let width = f64::from(u16::try_from(padded.chars().count()).ok()?);
    let at =
        |cell: Position, part: f64| (f64::from(cell.x) + part * width, f64::from(cell.y) + 0.5);
    let remoteness = |cell: &Position| {
        let (column, row) = at(*cell, 0.5);
        nearest((column - wish.0).hypot(2.0 * (row - wish.1)))
    };
    let starts =
        layers.area.positions().filter(|&cell| allowed(at(cell, 0.1)) && allowed(at(cell, 0.9)));
    let start = starts.filter(|&cell| layers.is_free(cell, &padded)).min_by_key(remoteness)?;
    layers.label(start, &padded, theme::PLAIN).then_some(())
}
