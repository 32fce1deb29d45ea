//! Reference implementations of the exact rule for tilted ellipses.
//!
//! Each finds where every row and column crosses the curve: [`Foci`] by the quadratic formula in
//! integers, and [`Tilt`] by trigonometry in floating point.

use std::collections::BTreeSet;

use crate::reference::Pixels;

/// Two foci on whole pixels, and the sum of the distances to them.
#[derive(Debug, Clone, Copy)]
pub struct Foci(pub (i32, i32), pub (i32, i32), pub u32);

impl Foci {
    fn transposed(self) -> Self {
        Self((self.0.1, self.0.0), (self.1.1, self.1.0), self.2)
    }

    /// Returns the pixels nearest to where row `y` meets the curve. A tie goes outward.
    fn on_row(self, y: i64) -> Option<[i64; 2]> {
        let [x1, y1, x2, y2] = [self.0.0, self.0.1, self.1.0, self.1.1].map(i128::from);
        let fx = x2 - x1;
        let fy = y2 - y1;
        let sum = i128::from(self.2);
        let v = 2 * i128::from(y) - y1 - y2;
        let m = sum * sum - fx * fx - fy * fy;
        let a = m + fy * fy;
        // If the ellipse is a segment along this row, the column crossings supply its pixels.
        let root = (a > 0 && a >= v * v).then(|| (sum * sum * m * (a - v * v)).isqrt())?;
        let middle = fx * fy * v + (x1 + x2) * a;
        let ends = [-(a + root - middle).div_euclid(2 * a), (a + root + middle).div_euclid(2 * a)];
        Some(ends.map(|x| x.try_into().unwrap()))
    }

    /// The outline's pixels that come from these rows and columns.
    pub fn pixels(
        self,
        columns: impl Iterator<Item = i64>,
        rows: impl Iterator<Item = i64>,
    ) -> Pixels {
        let by_row = rows.filter_map(|y| Some(self.on_row(y)?.map(|x| (x, y))));
        let by_column = columns.filter_map(|x| Some(self.transposed().on_row(x)?.map(|y| (x, y))));
        by_row.chain(by_column).flatten().collect()
    }
}

/// A true curve in floating point, which uses the standard library's trigonometry.
#[derive(Debug, Clone, Copy)]
pub struct Tilt {
    pub center: (f64, f64),
    pub radii: (f64, f64),
    pub degrees: f64,
}

impl Tilt {
    fn transposed(self) -> Self {
        Self { center: (self.center.1, self.center.0), degrees: 90.0 - self.degrees, ..self }
    }

    /// Returns the two x at which row `y` meets the curve, from the curve's parametric form.
    fn on_row(self, y: i64) -> Option<[f64; 2]> {
        let (rx, ry) = self.radii;
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let top = (rx * sin).hypot(ry * cos);
        let phase = (ry * cos).atan2(rx * sin);
        let spread =
            Some(((float(y) - self.center.1) / top).acos()).filter(|angle| !angle.is_nan())?;
        Some(
            [phase - spread, phase + spread]
                .map(|t| self.center.0 + rx * cos * t.cos() - ry * sin * t.sin()),
        )
    }

    /// The outline's pixels that come from these rows and columns.
    pub fn pixels(
        self,
        columns: impl Iterator<Item = i64>,
        rows: impl Iterator<Item = i64>,
    ) -> Pixels {
        let by_row = rows.filter_map(|y| Some(self.on_row(y)?.map(|x| (nearest(x), y))));
        let by_column =
            columns.filter_map(|x| Some(self.transposed().on_row(x)?.map(|y| (x, nearest(y)))));
        by_row.chain(by_column).flatten().collect::<BTreeSet<_>>()
    }

    /// Returns the distance from a pixel to the curve, by ternary search. With the pixel reflected
    /// into the first quadrant of the curve's own axes, the distance has one minimum in that
    /// quadrant.
    pub fn distance(self, (x, y): (i64, i64)) -> f64 {
        let (rx, ry) = self.radii;
        let (sin, cos) = self.degrees.to_radians().sin_cos();
        let (x, y) = (float(x) - self.center.0, float(y) - self.center.1);
        let (x, y) = ((x * cos + y * sin).abs(), (y * cos - x * sin).abs());
        let at = |t: f64| (rx * t.cos() - x).hypot(ry * t.sin() - y);
        let (mut low, mut high) = (0.0, std::f64::consts::FRAC_PI_2);
        for _ in 0..70 {
            let third = (high - low) / 3.0;
            if at(low + third) < at(high - third) { high -= third } else { low += third }
        }
        at(low)
    }
}

#[expect(clippy::cast_precision_loss, reason = "far below 2⁵³")]
pub fn float(number: i64) -> f64 {
    number as f64
}

#[expect(clippy::cast_possible_truncation, reason = "far below 2⁵³")]
pub fn nearest(number: f64) -> i64 {
    number.round() as i64
}
