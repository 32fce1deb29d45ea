//! Ellipses with a fractional center and fractional radii, measured in dots.
//!
//! Scaling produces these ellipses, for the `Canvas` shape and for the widget's `scale_to_fit`.
//! Both snap the result to the grid of dots, and rasterize it by the exact rule.

use libm::{atan, hypot, round, sincos, sqrt};

use crate::{Ellipse, Span, Window};

/// An ellipse with the center (`x`, `y`), before it is snapped to the grid of dots.
#[derive(Debug, Clone, Copy)]
pub(super) struct FractionalEllipse {
    pub x: f64,
    pub y: f64,
    pub rx: f64,
    pub ry: f64,
    /// The angle of the rx axis in degrees, counter-clockwise.
    pub tilt: f64,
    /// The thickness in dots, as [`Ellipse::thick`] takes it.
    pub thickness: u32,
}

impl FractionalEllipse {
    /// Returns the ellipse (x, y) + p·cos t + q·sin t, or `None` if a value is not finite.
    ///
    /// A canvas scales x and y differently, so p and q may not be at right angles: they are
    /// conjugate semi-diameters, and the true axes have to be found. In the direction n = (cos θ,
    /// sin θ), the curve extends to a distance whose square is:
    ///
    /// ```text
    /// (p·n)² + (q·n)² = (|p|² + |q|²)/2 + (flatness/2)·cos 2θ + skew·sin 2θ
    /// ```
    ///
    /// The axes are where that is greatest and least, at tan 2θ = 2·skew / flatness.
    pub fn new((x, y): (f64, f64), [p, q]: [(f64, f64); 2], filled: bool) -> Option<Self> {
        let skew = p.0 * p.1 + q.0 * q.1;
        let flatness = p.0 * p.0 + q.0 * q.0 - p.1 * p.1 - q.1 * q.1;
        let tilt = if skew == 0.0 { 0.0 } else { atan(2.0 * skew / flatness) / 2.0 };

        let (sin, cos) = sincos(tilt);
        let reach = |x: f64, y: f64| hypot(p.0 * x + p.1 * y, q.0 * x + q.1 * y);
        let (rx, ry) = (reach(cos, sin), reach(-sin, cos));

        let thickness = if filled { u32::MAX } else { 1 };
        let ellipse = Self { x, y, rx, ry, tilt: tilt.to_degrees(), thickness };
        [x, y, rx, ry].into_iter().all(f64::is_finite).then_some(ellipse)
    }

    /// Calls `paint` with each span on the rows of `grid`. A span may extend beyond the grid's
    /// sides.
    pub fn for_each_span(self, grid: Window, paint: impl FnMut(Span)) {
        if let Some(ellipse) = self.snapped() {
            ellipse.spans_in(grid).for_each(paint);
        } else {
            let rows = (0..).take_while(|&y| i64::from(y) <= grid.top());
            rows.filter_map(|y| self.approximate_spans(y)).flatten().for_each(paint);
        }
    }

    /// Returns the nearest ellipse of whole dots, or `None` if that would exceed [`Ellipse`]'s
    /// limits.
    pub fn snapped(self) -> Option<Ellipse> {
        let side = |center: f64, radius: f64| [center - radius, center + radius].map(nearest);
        let [left, right] = side(self.x, self.rx);
        let [bottom, top] = side(self.y, self.ry);
        let ellipse = Ellipse::from_bounds(Window::new(left, bottom, right, top)).ok()?;
        ellipse.thick(self.thickness).tilted(self.tilt).ok()
    }

    /// Returns half the width and half the height of the curve's bounding box.
    pub fn half_size(self) -> (f64, f64) {
        let (sin, cos) = sincos(self.tilt.to_radians());
        (hypot(self.rx * cos, self.ry * sin), hypot(self.rx * sin, self.ry * cos))
    }

    /// Returns the dots of the left and right sides of row `y`, computed in floating point.
    ///
    /// This is the fallback for an ellipse that is too large to snap, such as a unit circle on a
    /// canvas that shows a region 10⁻¹² wide.
    fn approximate_spans(self, y: i32) -> Option<[Span; 2]> {
        let dy = f64::from(y) - self.y;
        let (right_inner, right_outer) = self.right_flank(dy)?;
        // By symmetry about the center, the left side is the right side of the opposite row,
        // negated.
        let (left_inner, left_outer) = self.right_flank(-dy)?;
        let left_end = if self.thickness == u32::MAX { right_outer } else { -left_inner };

        let span = |from: f64, to: f64| Span {
            y: y.into(),
            left: nearest(self.x + from),
            right: nearest(self.x + to),
        };
        Some([span(-left_outer, left_end), span(right_inner, right_outer)])
    }

    /// Returns the least and the greatest x of the curve's right side, within the row that is `dy`
    /// from the center. Returns `None` if the curve does not reach that row.
    fn right_flank(self, dy: f64) -> Option<(f64, f64)> {
        let Self { rx, ry, .. } = self;
        let (sin, cos) = sincos(self.tilt.to_radians());
        let (right, top) = self.half_size();

        // The horizontal chord at the height fraction·top has its middle at fraction·lean, and
        // extends half_width·√(1 − fraction²) to each side.
        let is_upright = self.tilt == 0.0;
        let lean = if is_upright { 0.0 } else { (rx - ry) * (rx + ry) * sin * cos / top };
        let half_width = if is_upright { rx } else { rx * ry / top };
        let right_end = |fraction: f64| {
            fraction * lean + half_width * sqrt((1.0 - fraction) * (1.0 + fraction))
        };

        let fraction_at = |height: f64| (height / top.max(f64::MIN_POSITIVE)).clamp(-1.0, 1.0);
        let borders @ [lower, upper] = [dy - 0.5, dy + 0.5].map(fraction_at);
        let [one, other] = borders.map(right_end);
        // The curve's rightmost point is at the fraction lean / right.
        let has_rightmost = (lower * right..=upper * right).contains(&lean);
        let greatest = if has_rightmost { right } else { one.max(other) };
        (dy.abs() - 0.5 <= top).then_some((one.min(other), greatest))
    }
}

/// Rounds to the nearest whole dot.
#[expect(clippy::cast_possible_truncation, reason = "a saturated value is off the grid")]
pub(super) fn nearest(dots: f64) -> i64 {
    round(dots) as i64
}
