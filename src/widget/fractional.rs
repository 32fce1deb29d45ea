//! Ellipses with a fractional center and fractional radii, measured in dots.
//!
//! Scaling produces them, for the `Canvas` shape and for the widget's `scale_to_fit`. Both then snap
//! the result to the grid of dots, and rasterize that with the exact rule.

use libm::{atan, hypot, round, sincos, sqrt};

use crate::{Ellipse, Span, Window};

#[derive(Debug, Clone, Copy)]
pub(super) struct FractionalEllipse {
    pub x: f64,
    pub y: f64,
    pub rx: f64,
    pub ry: f64,
    /// In degrees, counter-clockwise.
    pub tilt: f64,
    /// In dots, as [`Ellipse::thick`] takes it.
    pub thickness: u32,
}

impl FractionalEllipse {
    /// The curve of `center` + p·cos t + q·sin t, if all is finite.
    ///
    /// A canvas stretches its two axes differently, so p and q may no longer be at right angles. In
    /// a direction n, the curve reaches as far as √((p·n)² + (q·n)²). Its own axes are the
    /// directions in which that is greatest and least, where tan(2·tilt) = 2·skew / flatness.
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

    /// The spans are on the grid's rows, but may pass its sides.
    pub fn for_each_span(self, grid: Window, paint: impl FnMut(Span)) {
        if let Some(ellipse) = self.snapped() {
            ellipse.spans_in(grid).for_each(paint);
        } else {
            let rows = (0..).take_while(|&y| i64::from(y) <= grid.top());
            rows.filter_map(|y| self.approximate_spans(y)).flatten().for_each(paint);
        }
    }

    /// The exact ellipse that is nearest to it, if that is within the limits.
    pub fn snapped(self) -> Option<Ellipse> {
        let side = |center: f64, radius: f64| [center - radius, center + radius].map(nearest);
        let [left, right] = side(self.x, self.rx);
        let [bottom, top] = side(self.y, self.ry);
        let ellipse = Ellipse::from_bounds(Window::new(left, bottom, right, top)).ok()?;
        ellipse.thick(self.thickness).tilted(self.tilt).ok()
    }

    /// How far the curve reaches from its center, to the right and upward.
    pub fn half_size(self) -> (f64, f64) {
        let (sin, cos) = sincos(self.tilt.to_radians());
        (hypot(self.rx * cos, self.ry * sin), hypot(self.rx * sin, self.ry * cos))
    }

    /// The dots that the curve passes through on row `y`. Only an ellipse that is beyond the limits
    /// of the exact ones is drawn like this, in floating point.
    fn approximate_spans(self, y: i32) -> Option<[Span; 2]> {
        let dy = f64::from(y) - self.y;
        let (right_inner, right_outer) = self.right_flank(dy)?;
        // Half a turn makes the left flank the right one, on the opposite row.
        let (left_inner, left_outer) = self.right_flank(-dy)?;
        let left_end = if self.thickness == u32::MAX { right_outer } else { -left_inner };

        let span = |from: f64, to: f64| Span {
            y: y.into(),
            left: nearest(self.x + from),
            right: nearest(self.x + to),
        };
        Some([span(-left_outer, left_end), span(right_inner, right_outer)])
    }

    /// The least and the greatest x of the right flank, on the row that is `dy` from the center.
    fn right_flank(self, dy: f64) -> Option<(f64, f64)> {
        let Self { rx, ry, .. } = self;
        let (sin, cos) = sincos(self.tilt.to_radians());
        let (right, top) = self.half_size();

        // At the height `part`·top, a chord's middle is at `part`·lean.
        let is_upright = self.tilt == 0.0;
        let lean = if is_upright { 0.0 } else { (rx - ry) * (rx + ry) * sin * cos / top };
        let half_width = if is_upright { rx } else { rx * ry / top };
        let right_end = |fraction: f64| {
            fraction * lean + half_width * sqrt((1.0 - fraction) * (1.0 + fraction))
        };

        let fraction_at = |height: f64| (height / top.max(f64::MIN_POSITIVE)).clamp(-1.0, 1.0);
        let borders @ [lower, upper] = [dy - 0.5, dy + 0.5].map(fraction_at);
        let [one, other] = borders.map(right_end);
        // The rightmost point is at the part lean / right.
        let has_rightmost = (lower * right..=upper * right).contains(&lean);
        let greatest = if has_rightmost { right } else { one.max(other) };
        (dy.abs() - 0.5 <= top).then_some((one.min(other), greatest))
    }
}

#[expect(clippy::cast_possible_truncation, reason = "a saturated value is off the grid")]
pub(super) fn nearest(dots: f64) -> i64 {
    round(dots) as i64
}
