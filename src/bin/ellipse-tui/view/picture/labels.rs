//! An arrow points at each transition pixel from outside, so that color is not all that marks it.

use ellipse_tui::Point;
use ratatui::layout::{Margin, Position, Rect};

use super::layers::Layers;
use super::parts::TransitionPixel;
use crate::app::camera::projection::{Projection, middle};
use crate::figure::segments::{Segment, Segments};
use crate::style::theme::{self, glyph};

/// A curve of dots may go on into the next cell or two, so an arrow may stand this far off.
const WIDEST_GAP_AMONG_DOTS: u16 = 2;
/// How many rows above its arrow a name may stand.
const HIGHEST_NAME: u16 = 3;

/// Points at `pixel`, where the curve faces `outward`. Returns the arrow's cell, if one was free.
pub fn draw_arrow(
    layers: &mut Layers,
    projection: Projection,
    TransitionPixel { pixel, outward }: TransitionPixel,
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
pub fn draw_coordinates(layers: &mut Layers, arrow: Position, pixel: Point) -> Option<()> {
    let text = format!(" {pixel}");
    let last_start = layers.area.right().checked_sub(text.len().try_into().ok()?)?;
    let after = Position::new(arrow.x + 1, arrow.y);
    let above = |rows| Position::new(last_start.min(arrow.x), arrow.y.wrapping_sub(rows));

    let mut places = [after].into_iter().chain((1..=HIGHEST_NAME).map(above));
    places.any(|cell| layers.label(cell, &text, theme::STRONG)).then_some(())
}

pub fn draw_lengths(layers: &mut Layers, projection: Projection, segments: Segments) {
    let Some(visible) = projection.visible() else { return };
    let mut labels = Vec::new();
    for segment in segments.touching(visible) {
        labels.extend(draw_length(layers, projection, segment, &labels));
    }
}

/// Writes a segment's length on the middle pixel of its visible part, and returns the label's cells.
/// It is left out if it would run into an `earlier` label, since the two would read as one number.
fn draw_length(
    layers: &mut Layers,
    projection: Projection,
    segment: Segment,
    earlier: &[Rect],
) -> Option<Rect> {
    let pixel = middle(segment.pixels.intersection(projection.visible()?)?);
    let cell = projection.middle_cell(pixel)?;
    let number = segment.length().to_string();
    let digits = u16::try_from(number.len()).ok()?;
    // A number that was cut off at the edge would be read as another.
    let last_start = layers.area.right().checked_sub(digits).filter(|&x| x >= layers.area.x)?;
    let start = cell.x.saturating_sub(digits / 2).clamp(layers.area.x, last_start);
    let place = Rect::new(start, cell.y, digits, 1);
    if earlier.iter().any(|label| label.outer(Margin::new(1, 0)).intersects(place)) {
        return None;
    }

    layers.brighten(projection.tile_of(pixel)?);
    for (x, digit) in (start..).zip(number.chars()) {
        layers.write_on_pixel(Position::new(x, cell.y), digit);
    }
    Some(place)
}
