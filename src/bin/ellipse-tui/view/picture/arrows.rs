//! An arrow points at each transition pixel from outside, so that color is not all that marks it.

use ellipse_tui::Point;
use ratatui::layout::Position;

use super::layers::Layers;
use crate::app::camera::projection::Projection;
use crate::style::theme::{self, glyph};

/// A curve of dots may go on into the next cell or two, so an arrow may stand this far off.
const WIDEST_GAP_AMONG_DOTS: u16 = 2;
/// How many rows above its arrow a name may stand.
const HIGHEST_NAME: u16 = 3;

/// Points at `pixel`, where the curve faces `outward`. Returns the arrow's cell, if one was free.
pub fn point_at(
    layers: &mut Layers,
    projection: Projection,
    pixel: Point,
    outward: Point,
) -> Option<Position> {
    let tile = projection.tile_of(pixel)?;
    let middle = projection.middle_cell(pixel)?;
    // A place that wraps around is off the screen, and so is not free.
    let beside = |gap| match outward.x {
        1.. => (Position::new(tile.right() + gap, middle.y), glyph::TRANSITION),
        _ => (Position::new(tile.x.wrapping_sub(gap + 1), middle.y), '►'),
    };
    let above_or_below = match outward.y {
        1.. => (Position::new(middle.x, tile.y.wrapping_sub(1)), '▼'),
        _ => (Position::new(middle.x, tile.bottom()), '▲'),
    };

    let widest_gap = if projection.scale.is_paper() { 0 } else { WIDEST_GAP_AMONG_DOTS };
    for (cell, arrow) in (0..=widest_gap).map(beside).chain([above_or_below]) {
        if layers.label(cell, &arrow.to_string(), theme::TRANSITION) {
            return Some(cell);
        }
    }
    None
}

/// Writes a pixel's coordinates after its `arrow`, or where the canvas ends there, just above it.
pub fn name(layers: &mut Layers, arrow: Position, pixel: Point) -> Option<()> {
    let text = format!(" {pixel}");
    let last_start = layers.area.right().checked_sub(text.len().try_into().ok()?)?;
    let after = Position::new(arrow.x + 1, arrow.y);
    let above = |rows| Position::new(last_start.min(arrow.x), arrow.y.wrapping_sub(rows));

    let mut places = [after].into_iter().chain((1..=HIGHEST_NAME).map(above));
    places.any(|cell| layers.label(cell, &text, theme::STRONG)).then_some(())
}
