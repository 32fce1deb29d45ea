//! These are the changes that the keys and the mouse make to a figure. Each returns a new one.

use ellipse_tui::{Ellipse, Point};

use super::{Figure, Orientation, least_sum};
use crate::figure::true_curve::{coordinates, focal_distances, nearest, true_center};
use crate::input::measures::PixelSize;
use crate::input::values::{ArcEnds, Degrees, Parsed};

/// A grip within this part of a radius from the other axis leaves that radius as it is.
const NEAR_OTHER_AXIS: f64 = 0.4;

impl Figure {
    pub fn moved(self, dx: i64, dy: i64) -> Self {
        Self { center: shifted((self.center.x, self.center.y), Point::new(dx, dy)).into(), ..self }
    }

    /// Grows by the algorithm's least change: a pixel of a radius, of a side if it is exact, or of
    /// the sum if it was made from its foci.
    pub fn grown(self, dx: i64, dy: i64) -> Self {
        if let Orientation::Pinned { sum, .. } = self.orientation() {
            return self.with_sum(i64::from(sum) + dx + dy);
        }
        let least = if self.is_exact() { 1 } else { 2 };
        self.widened(least * dx, least * dy)
    }

    fn widened(self, across: i64, up: i64) -> Self {
        let PixelSize { width, height } = self.size;
        self.with_sides([i64::from(width) + across, i64::from(height) + up])
    }

    /// With the same foci, and the nearest sum that is possible.
    fn with_sum(self, sum: i64) -> Self {
        let (foci, _) = self.foci_and_sum();
        let sum = u32::try_from(sum.max(least_sum(foci))).unwrap_or(u32::MAX).min(Ellipse::MAX_SUM);
        self.with_foci(foci, sum).unwrap_or(self)
    }

    /// Resized so that the outline's pixel `grip` follows a drag by `distance`.
    ///
    /// Near the end of one axis, the other radius stays as it is. Foci that were given stay too.
    pub fn stretched(self, grip: Point, distance: Point) -> Self {
        let outline = self.outline();
        if let Orientation::Pinned { sum, .. } = self.orientation() {
            let reach = |pixel| focal_distances(outline, pixel).iter().sum::<f64>();
            let gain = reach(Point::new(grip.x + distance.x, grip.y + distance.y)) - reach(grip);
            return self.with_sum(i64::from(sum) + nearest(gain));
        }
        let center = true_center(outline);
        let (rx, ry) = outline.radii();
        let growth = |radius: f64, offset: f64, by: f64| match offset.abs() {
            _ if radius == 0.0 => by.abs(),
            reach if reach < NEAR_OTHER_AXIS * radius => 0.0,
            reach => radius * ((offset + by).abs() / reach - 1.0),
        };
        let (sin, cos) = self.tilt().to_radians().sin_cos();
        let on_own_axes = |(x, y): (f64, f64)| (x * cos + y * sin, y * cos - x * sin);
        let (x, y) = coordinates(grip);
        let (dx, dy) = on_own_axes(coordinates(distance));
        let (x, y) = on_own_axes((x - center.0, y - center.1));
        self.widened(2 * nearest(growth(rx, x, dx)), 2 * nearest(growth(ry, y, dy)))
    }

    /// Turned counter-clockwise, to a tilt from −180° to 180°.
    pub fn turned(self, degrees: f64) -> Self {
        let from = if matches!(self.orientation(), Orientation::Pinned { .. }) {
            self.tilt().round()
        } else {
            self.tilt()
        };
        self.with_tilt(Degrees::new(180.0 - (180.0 - from - degrees).rem_euclid(360.0)))
    }

    /// With the focus number `index` moved. The sum stays, unless it has to grow to span the foci.
    pub fn with_focus_moved(self, index: usize, distance: Point) -> Parsed<Self> {
        let (mut foci, sum) = self.foci_and_sum();
        foci[index] = shifted(foci[index], distance);
        let sum = sum.max(least_sum(foci).try_into().unwrap_or(u32::MAX));
        // The rx axis now runs through the foci, and an arc is measured from it.
        let (rx, ry) = self.outline().radii();
        let turn = if ry > rx { 90.0 } else { 0.0 };
        let arc = self.arc.map(|arc| ArcEnds::new(arc.from.get() - turn, arc.to.get() - turn));
        Self { arc, ..self }.with_foci(foci, sum)
    }

    /// Takes away a fill. It stops at the thickness that leaves no hole.
    pub fn thickened(self, by: i64) -> Self {
        let solid = self.size.width.min(self.size.height).div_ceil(2);
        let thickness = (i64::from(self.thickness.min(solid)) + by).clamp(1, solid.into());
        Self { fill: false, thickness: thickness.try_into().unwrap_or(solid), ..self }
    }
}

fn shifted((x, y): (i32, i32), by: Point) -> (i32, i32) {
    let add = |from: i32, by: i64| {
        let limit = if by < 0 { i32::MIN } else { i32::MAX };
        (i64::from(from) + by).try_into().unwrap_or(limit)
    };
    (add(x, by.x), add(y, by.y))
}
