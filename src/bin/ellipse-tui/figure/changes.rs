//! A [`Change`] is something that a key or the mouse does to a figure.
//!
//! Each gives a new figure, and stops at the nearest one that is possible: a side is at least one
//! pixel, and a sum spans its foci.

use ellipse_tui::{Algorithm, Ellipse, Point};

use super::angles::{ArcEnds, Degrees};
use super::measures::{Center, PixelSize};
use super::true_curve::{coordinates, focal_distances, nearest, true_center};
use super::{Figure, Orientation, least_sum};
use crate::input::values::Parsed;

/// A grip within this part of a radius from the other axis leaves that radius as it is.
const NEAR_OTHER_AXIS: f64 = 0.4;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Change {
    Move(Point),
    /// By so many of the algorithm's least change, across and up: a pixel of a radius, of a side if
    /// it is exact, or of the sum if it was made from its foci.
    Grow(i64, i64),
    /// Counter-clockwise, by this many degrees.
    Turn(f64),
    /// By this many pixels. It takes away a fill.
    Thicken(i64),
    ToggleFill,
    SwitchAlgorithm,
    /// So that the outline's pixel `grip` follows a drag by `distance`.
    Stretch {
        grip: Point,
        distance: Point,
        in_proportion: bool,
    },
    /// The first focus or the second.
    MoveFocus {
        index: usize,
        distance: Point,
    },
}

impl Change {
    /// The changed figure, which has yet to be [checked](Figure::checked).
    pub fn applied_to(self, figure: Figure) -> Parsed<Figure> {
        Ok(match self {
            Self::Move(distance) => Figure { center: shifted(figure.center, distance), ..figure },
            Self::Grow(across, up) => grown(figure, across, up),
            Self::Turn(degrees) => turned(figure, degrees),
            Self::Thicken(pixels) => thickened(figure, pixels),
            Self::ToggleFill => Figure { fill: !figure.fill, ..figure },
            Self::SwitchAlgorithm if figure.is_exact() => {
                figure.with_algorithm(Algorithm::Midpoint)
            }
            Self::SwitchAlgorithm => figure.with_algorithm(Algorithm::Exact),
            Self::Stretch { grip, distance, in_proportion } => {
                let stretched = stretched(figure, grip, distance);
                if in_proportion { scaled_like(figure, stretched) } else { stretched }
            }
            Self::MoveFocus { index, distance } => with_focus_moved(figure, index, distance)?,
        })
    }
}

/// It stops at the ends of an `i32`.
pub(super) fn shifted(Center { x, y }: Center, distance: Point) -> Center {
    let add = |from: i32, by: i64| {
        let limit = if by < 0 { i32::MIN } else { i32::MAX };
        (i64::from(from) + by).try_into().unwrap_or(limit)
    };
    Center { x: add(x, distance.x), y: add(y, distance.y) }
}

fn grown(figure: Figure, across: i64, up: i64) -> Figure {
    if let Orientation::Pinned { sum, .. } = figure.orientation() {
        return with_sum(figure, i64::from(sum) + across + up);
    }
    let least = if figure.is_exact() { 1 } else { 2 };
    widened(figure, least * across, least * up)
}

fn widened(figure: Figure, across: i64, up: i64) -> Figure {
    let PixelSize { width, height } = figure.size;
    figure.with_sides([i64::from(width) + across, i64::from(height) + up])
}

/// With the same foci, and the nearest sum that is possible.
fn with_sum(figure: Figure, wanted: i64) -> Figure {
    let (foci, _) = figure.foci_and_sum();
    let sum = u32::try_from(wanted.max(least_sum(foci))).unwrap_or(u32::MAX);
    figure.with_foci(foci, sum.min(Ellipse::MAX_SUM)).unwrap_or(figure)
}

/// The new tilt is from −180° to 180°. Foci give way to a whole number of degrees.
fn turned(figure: Figure, degrees: f64) -> Figure {
    let is_pinned = matches!(figure.orientation(), Orientation::Pinned { .. });
    let from = if is_pinned { figure.tilt().round() } else { figure.tilt() };
    let tilt = 180.0 - (180.0 - from - degrees).rem_euclid(360.0);
    figure.with_tilt(Degrees::new(tilt))
}

/// It stops at the thickness that leaves no hole.
fn thickened(figure: Figure, pixels: i64) -> Figure {
    let solid = figure.size.width.min(figure.size.height).div_ceil(2);
    let thickness = (i64::from(figure.thickness.min(solid)) + pixels).clamp(1, solid.into());
    Figure { fill: false, thickness: thickness.try_into().unwrap_or(solid), ..figure }
}

/// Foci that were given stay where they are, and the string between them is let out.
fn stretched(figure: Figure, grip: Point, distance: Point) -> Figure {
    let outline = figure.outline();
    if let Orientation::Pinned { sum, .. } = figure.orientation() {
        let string = |pixel| focal_distances(outline, coordinates(pixel)).iter().sum::<f64>();
        let gain = string(grip + distance) - string(grip);
        return with_sum(figure, i64::from(sum) + nearest(gain));
    }

    let (sin, cos) = figure.tilt().to_radians().sin_cos();
    let on_own_axes = |(x, y): (f64, f64)| (x * cos + y * sin, y * cos - x * sin);
    let (center_x, center_y) = true_center(outline);
    let (grip_x, grip_y) = coordinates(grip);
    let (x, y) = on_own_axes((grip_x - center_x, grip_y - center_y));
    let (dx, dy) = on_own_axes(coordinates(distance));

    let (rx, ry) = outline.radii();
    widened(figure, 2 * nearest(growth(rx, x, dx)), 2 * nearest(growth(ry, y, dy)))
}

/// How much a `radius` grows when a grip at `offset` along it is dragged `by` so much.
fn growth(radius: f64, offset: f64, by: f64) -> f64 {
    if radius == 0.0 {
        by.abs()
    } else if offset.abs() < NEAR_OTHER_AXIS * radius {
        0.0
    } else {
        radius * ((offset + by).abs() / offset.abs() - 1.0)
    }
}

/// Grown or shrunk in proportion, by as much as the radius that `model` has changed more.
fn scaled_like(figure: Figure, model: Figure) -> Figure {
    let (rx, ry) = figure.outline().radii();
    let factor = |radius: f64, new_side: u32| {
        if radius > 0.0 { f64::from(new_side - 1) / 2.0 / radius } else { 1.0 }
    };
    let across = factor(rx, model.size().width);
    let up = factor(ry, model.size().height);
    let factor = if (across - 1.0).abs() >= (up - 1.0).abs() { across } else { up };

    let side = |radius: f64| {
        if figure.is_exact() { nearest(2.0 * radius) + 1 } else { 2 * nearest(radius) + 1 }
    };
    figure.with_sides([side(rx * factor), side(ry * factor)])
}

/// The sum stays, unless it has to grow to span the foci.
fn with_focus_moved(figure: Figure, index: usize, distance: Point) -> Parsed<Figure> {
    let (mut foci, sum) = figure.foci_and_sum();
    let Center { x, y } = shifted(foci[index].into(), distance);
    foci[index] = (x, y);
    let sum = sum.max(least_sum(foci).try_into().unwrap_or(u32::MAX));

    // The rx axis now runs through the foci, and an arc is measured from it.
    let (rx, ry) = figure.outline().radii();
    let turn = if ry > rx { 90.0 } else { 0.0 };
    let arc = figure.arc.map(|arc| ArcEnds::new(arc.from.get() - turn, arc.to.get() - turn));
    Figure { arc, ..figure }.with_foci(foci, sum)
}
