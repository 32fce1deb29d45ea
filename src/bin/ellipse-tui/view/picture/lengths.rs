//! This layer writes each segment's length on it, on graph paper.

use ratatui::layout::{Margin, Position, Rect};

use super::layers::Layers;
use crate::app::camera::projection::{Projection, middle};
use crate::figure::segments::{Segment, Segments};

pub fn draw(layers: &mut Layers, projection: Projection, segments: Segments) {
    let Some(visible) = projection.visible() else { return };
    let mut labels = Vec::new();
    for segment in segments.touching(visible) {
        labels.extend(label(layers, projection, segment, &labels));
    }
}

/// Writes a segment's length on the middle pixel of its visible part, and returns the label's cells.
/// It is left out if it would run into an `earlier` label, since the two would read as one number.
fn label(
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
