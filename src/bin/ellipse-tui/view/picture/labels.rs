//! Labels on the pixels: arrows at the transitions, the regions' names and the segments' lengths.
//!
//! An arrow points at a transition pixel from outside the curve, as in `■◄ (7, 3)`, so that the
//! pixel is not marked by color alone. A segment is a straight run of the outline's pixels, and its
//! length is written on its middle pixel, as in `■ 3 ■`.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::{Margin, Position, Rect};
use ratatui::text::Span;

use super::layers::{Cover, Layers};
use super::parts::TransitionPixel;
use crate::app::camera::projection::{Projection, middle};
use crate::figure::Figure;
use crate::figure::segments::{Segment, Segments};
use crate::style::theme::{self, glyph};

/// The most cells between an arrow and its pixel in a picture of dots, where the curve may run on
/// through the next cell or two.
const WIDEST_GAP_AMONG_DOTS: u16 = 2;

/// Draws an arrow beside a transition pixel, or else above or below it. Returns the arrow's cell,
/// or `None` if the pixel is out of view or no place is free.
pub fn draw_arrow(
    layers: &mut Layers,
    projection: Projection,
    TransitionPixel { pixel, outward }: TransitionPixel,
) -> Option<Position> {
    let tile = projection.tile_of(pixel)?;
    let middle = projection.middle_cell(pixel)?;
    // A coordinate that wraps around below 0 is outside the picture, so that place is never free.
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

/// Writes a transition pixel's coordinates on its row: beyond its `arrow`, or else inside the curve,
/// as near to the pixel as they fit. Returns `None` if neither place has room.
///
/// Inside a filled or thick ellipse nothing is free, so the text covers some of the body. It never
/// covers the outline.
pub fn draw_coordinates(
    layers: &mut Layers,
    projection: Projection,
    figure: Figure,
    TransitionPixel { pixel, outward }: TransitionPixel,
    arrow: Option<Position>,
) -> Option<()> {
    let style = theme::TRANSITION.bold();
    let tile = projection.tile_of(pixel)?;
    let row = projection.middle_cell(pixel)?.y;
    let is_at_right = outward.x > 0;
    let text = if is_at_right { format!(" {pixel}") } else { format!("{pixel} ") };
    let length = u16::try_from(text.len()).ok()?;

    // An arrow that is above or below its pixel leaves the row free, but the curve may run on along
    // it, so the text is moved outward until it is clear.
    let (left, right) = match arrow.filter(|arrow| arrow.y == row) {
        Some(arrow) => (arrow.x, arrow.x + 1),
        None => (tile.x, tile.right()),
    };
    let area = layers.area;
    let mut to_the_right = right..area.right();
    let mut to_the_left = (area.x + length..=left).rev().map(|end| end - length);
    let outside: &mut dyn Iterator<Item = u16> =
        if is_at_right { &mut to_the_right } else { &mut to_the_left };
    for x in outside {
        if layers.label(Position::new(x, row), &text, style) {
            return Some(());
        }
    }

    let has_pixel_of = |ellipse: Ellipse, x| {
        let pixels = projection.pixels_at(Position::new(x, row));
        pixels.is_some_and(|pixels| ellipse.spans_in(pixels).next().is_some())
    };
    let is_inside = |x| {
        let is_free = !figure.is_thin() || layers.is_free(Position::new(x, row), " ");
        is_free && has_pixel_of(figure.outline().filled(), x) && !has_pixel_of(figure.outline(), x)
    };
    let inside: Vec<_> = (area.x..area.right()).filter(|&x| is_inside(x)).collect();
    let has_room = |cells: &&[u16]| cells[cells.len() - 1] - cells[0] + 1 == length;
    let places = inside.windows(length.into()).filter(has_room).map(|cells| cells[0]);
    let start = places.min_by_key(|&x| (x + length / 2).abs_diff(tile.x))?;
    let text = if is_at_right { format!("{pixel} ") } else { format!(" {pixel}") };
    for (x, glyph) in (start..).zip(text.chars()) {
        layers.put(Position::new(x, row), glyph, style, Cover::Ink);
    }
    Some(())
}

/// Writes `name` next to `pixel`, in the direction `outward`, which is along an axis. If that place
/// is not free, tries the opposite side, and then the other two.
pub fn draw_name(
    layers: &mut Layers,
    projection: Projection,
    pixel: Point,
    outward: Point,
    name: Span,
) -> Option<()> {
    let tile = projection.tile_of(pixel)?;
    let middle = projection.middle_cell(pixel)?;
    let Span { content, style } = name;
    let text = format!(" {content} ");
    let length = u16::try_from(text.len()).ok()?;
    let centered = middle.x.wrapping_sub(length / 2).min(layers.area.right().wrapping_sub(length));
    let Point { x, y } = outward;
    let places = [(x, y), (-x, -y), (y, -x), (-y, x)].map(|direction| match direction {
        (1, _) => Position::new(tile.right(), middle.y),
        (-1, _) => Position::new(tile.x.wrapping_sub(length), middle.y),
        (_, 1) => Position::new(centered, tile.y.wrapping_sub(1)),
        _ => Position::new(centered, tile.bottom()),
    });
    places.into_iter().any(|cell| layers.label(cell, &text, style)).then_some(())
}

/// Writes the length of each visible segment on it.
pub fn draw_lengths(layers: &mut Layers, projection: Projection, segments: Segments) {
    let Some(visible) = projection.visible() else { return };
    let mut labels = Vec::new();
    for segment in segments.touching(visible) {
        labels.extend(draw_length(layers, projection, segment, &labels));
    }
}

/// Writes a segment's length on the middle pixel of its visible part, and returns the cells used.
///
/// The length is left out if it would touch an `earlier` one, since `3` and `2` would read as `32`.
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
    // Keep the whole number inside the picture: `12` cut off at the edge would read as `1`.
    let last_start = layers.area.right().checked_sub(digits).filter(|&x| x >= layers.area.x)?;
    let start = cell.x.saturating_sub(digits / 2).clamp(layers.area.x, last_start);
    let place = Rect::new(start, cell.y, digits, 1);
    if earlier.iter().any(|label| label.outer(Margin::new(1, 0)).intersects(place)) {
        return None;
    }

    for (x, digit) in (start..).zip(number.chars()) {
        layers.write_on_pixel(Position::new(x, cell.y), digit);
    }
    Some(place)
}
