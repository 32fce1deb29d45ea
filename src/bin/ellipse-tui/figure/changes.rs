//! The changes that a key or the mouse can make to a figure.
//!
//! Where it can, a change stops at the nearest possible figure and does not fail: a side is never
//! less than one pixel, and a sum is never less than the distance between the foci.

use ellipse_tui::{Algorithm, Ellipse, Point};

use super::Figure;
use super::angles::{ArcEnds, Degrees};
use super::measures::{Center, PixelSize};
use super::settings::{Invalid, Orientation, Settings, least_sum};
use super::true_curve::{focal_distances, true_center};
use crate::cast::{coordinates, nearest};

/// A drag changes a radius only if the grip is at least this fraction of the way along that radius.
/// For example, dragging the top of an ellipse changes ry and leaves rx alone.
const NEAR_OTHER_AXIS: f64 = 0.4;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Change {
    Move(Point),
    /// Grows by this many units, across and up. The unit is one pixel of a radius for the midpoint
    /// algorithm, one pixel of a side for the exact one, and one of the sum for a pinned ellipse.
    Grow(i64, i64),
    /// Turns counter-clockwise by this many degrees.
    Turn(f64),
    /// Adds this many pixels to the thickness, and switches the fill off.
    Thicken(i64),
    ToggleFill,
    SwitchAlgorithm,
    /// Resizes so that the outline's pixel `grip` follows a drag by `distance`.
    Stretch {
        grip: Point,
        distance: Point,
        in_proportion: bool,
    },
    /// Moves the first focus (`index` 0) or the second.
    MoveFocus {
        index: usize,
        distance: Point,
    },
}

impl Change {
    /// Returns the changed figure, unless the change takes it past a limit.
    pub fn applied_to(self, figure: Figure) -> Result<Figure, Invalid> {
        let mut settings = figure.settings();
        match self {
            Self::Move(distance) => settings.shifted(distance),
            Self::Grow(across, up) => grown(figure, across, up),
            Self::Turn(degrees) => turned(figure, degrees),
            Self::Thicken(pixels) => thickened(settings, pixels),
            Self::ToggleFill => {
                settings.fill = !settings.fill;
                settings
            }
            Self::SwitchAlgorithm if settings.is_exact() => {
                settings.with_algorithm(Algorithm::Midpoint)
            }
            Self::SwitchAlgorithm => settings.with_algorithm(Algorithm::Exact),
            Self::Stretch { grip, distance, in_proportion } => {
                let stretched = stretched(figure, grip, distance);
                if in_proportion { scaled_like(figure, stretched.drawn_size()) } else { stretched }
            }
            Self::MoveFocus { index, distance } => with_focus_moved(figure, index, distance)?,
        }
        .build()
    }
}

fn grown(figure: Figure, across: i64, up: i64) -> Settings {
    if let Orientation::Pinned { sum, .. } = figure.orientation() {
        return with_sum(figure, i64::from(sum) + across + up);
    }
    let pixels_per_unit = if figure.is_exact() { 1 } else { 2 };
    widened(figure.settings(), pixels_per_unit * across, pixels_per_unit * up)
}

/// Adds pixels to the width and to the height.
fn widened(settings: Settings, across: i64, up: i64) -> Settings {
    let PixelSize { width, height } = settings.size;
    settings.with_clamped_size([i64::from(width) + across, i64::from(height) + up])
}

/// Keeps the foci, and sets the possible sum that is nearest to `wanted`.
fn with_sum(figure: Figure, wanted: i64) -> Settings {
    let (foci, _) = figure.foci_and_sum();
    let sum = u32::try_from(wanted.max(least_sum(foci))).unwrap_or(u32::MAX);
    let settings = figure.settings();
    settings.with_foci(foci, sum.min(Ellipse::MAX_SUM)).unwrap_or(settings)
}

/// Adds `degrees` to the tilt, keeping it between −180° and 180°. A pinned ellipse loses its foci,
/// and starts from the nearest whole degree.
fn turned(figure: Figure, degrees: f64) -> Settings {
    let from = match figure.orientation() {
        Orientation::Pinned { rounded_tilt, .. } => rounded_tilt.get(),
        Orientation::Upright | Orientation::Tilted(_) => figure.tilt(),
    };
    let tilt = 180.0 - (180.0 - from - degrees).rem_euclid(360.0);
    figure.settings().with_tilt(Degrees::new(tilt))
}

/// Adds `pixels` to the thickness, stopping at the thickness that leaves no hole.
fn thickened(mut settings: Settings, pixels: i64) -> Settings {
    let solid = settings.size.width.min(settings.size.height).div_ceil(2);
    let thickness = (i64::from(settings.thickness.min(solid)) + pixels).clamp(1, solid.into());
    settings.thickness = thickness.try_into().unwrap_or(solid);
    settings.fill = false;
    settings
}

/// Resizes so that `grip` follows a drag. A pinned ellipse keeps its foci and changes its sum.
fn stretched(figure: Figure, grip: Point, distance: Point) -> Settings {
    let outline = figure.outline();
    if let Orientation::Pinned { sum, .. } = figure.orientation() {
        let sum_at = |pixel| focal_distances(outline, coordinates(pixel)).iter().sum::<f64>();
        let gain = sum_at(grip + distance) - sum_at(grip);
        return with_sum(figure, i64::from(sum) + nearest(gain));
    }

    let (sin, cos) = figure.tilt().to_radians().sin_cos();
    let on_own_axes = |(x, y): (f64, f64)| (x * cos + y * sin, y * cos - x * sin);
    let (center_x, center_y) = true_center(outline);
    let (grip_x, grip_y) = coordinates(grip);
    let (x, y) = on_own_axes((grip_x - center_x, grip_y - center_y));
    let (dx, dy) = on_own_axes(coordinates(distance));

    let (rx, ry) = outline.radii();
    widened(figure.settings(), 2 * nearest(growth(rx, x, dx)), 2 * nearest(growth(ry, y, dy)))
}

/// Returns how much `radius` grows when a grip, which is `offset` from the center along that
/// radius, is dragged `by` pixels along it.
fn growth(radius: f64, offset: f64, by: f64) -> f64 {
    if radius == 0.0 {
        by.abs()
    } else if offset.abs() < NEAR_OTHER_AXIS * radius {
        0.0
    } else {
        radius * ((offset + by).abs() / offset.abs() - 1.0)
    }
}

/// Scales both radii by one factor: that of whichever radius changes more on the way to `wanted`.
fn scaled_like(figure: Figure, wanted: PixelSize) -> Settings {
    let (rx, ry) = figure.outline().radii();
    let factor = |radius: f64, new_side: u32| {
        if radius > 0.0 { f64::from(new_side - 1) / 2.0 / radius } else { 1.0 }
    };
    let across = factor(rx, wanted.width);
    let up = factor(ry, wanted.height);
    let factor = if (across - 1.0).abs() >= (up - 1.0).abs() { across } else { up };

    let side = |radius: f64| {
        if figure.is_exact() { nearest(2.0 * radius) + 1 } else { 2 * nearest(radius) + 1 }
    };
    figure.settings().with_clamped_size([side(rx * factor), side(ry * factor)])
}

/// Moves one focus. The sum stays the same, unless it must grow to span the foci.
fn with_focus_moved(figure: Figure, index: usize, distance: Point) -> Result<Settings, Invalid> {
    let (mut foci, sum) = figure.foci_and_sum();
    foci[index] = Center::from(foci[index]).shifted(distance).into();
    let sum = sum.max(least_sum(foci).try_into().unwrap_or(u32::MAX));

    // A pinned ellipse has its rx axis through the foci, and an arc is measured from that axis. In
    // a tall ellipse the foci were on the ry axis, so the arc's angles change by a quarter turn.
    let (rx, ry) = figure.outline().radii();
    let turn = if ry > rx { 90.0 } else { 0.0 };
    let mut settings = figure.settings();
    settings.arc = settings.arc.map(|arc| ArcEnds::new(arc.from.get() - turn, arc.to.get() - turn));
    settings.with_foci(foci, sum)
}
