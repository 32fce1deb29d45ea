//! Painting into a slice.

use super::jump::Radii;
use super::rows::Rows;
use super::{Algorithm, Ellipse, Window};

/// Up to this radius, the recurrences fit an `i64`: unlike F's, their terms are only cubic.
const MAX_SMALL_RADIUS: i64 = 500_000;

impl Ellipse {
    /// Sets this ellipse's pixels to `value`, in an image that is `width` pixels wide.
    ///
    /// The pixel (x, y) is `pixels[y * width + x]`. Whatever falls outside the image is left out
    /// and costs nothing. The last row may be short, and a `width` of zero paints nothing.
    ///
    /// ```
    /// # use ellipse_tui::Ellipse;
    /// let mut pixels = [0_u8; 4 * 3];
    /// Ellipse::new(2, 2)?.filled().paint(&mut pixels, 4, 9);
    /// assert_eq!(pixels, [9, 9, 9, 0, 9, 9, 9, 0, 9, 9, 0, 0]);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[inline]
    pub fn paint<T: Copy>(self, pixels: &mut [T], width: usize, value: T) {
        match self.walkable_center(pixels.len(), width) {
            Some(center) if self.is_outline() => {
                let plot = |x, rows| {
                    for middle in [center - rows, center + rows] {
                        pixels[middle - x] = value;
                        pixels[middle + x] = value;
                    }
                };
                walk(self.whole_radii(), width, plot, |_, _| ());
            }
            Some(center) if self.inner().is_none() => {
                let fill = |x, rows| {
                    for middle in [center - rows, center + rows] {
                        pixels[middle - x..=middle + x].fill(value);
                    }
                };
                walk(self.whole_radii(), width, |_, _| (), fill);
            }
            _ => self.paint_rows(pixels, width, value),
        }
    }

    /// The index of the center, if [`walk`] can paint this ellipse with no clipping.
    #[inline]
    fn walkable_center(self, len: usize, width: usize) -> Option<usize> {
        let Radii { rx, ry } = self.whole_radii();
        if self.algorithm() != Algorithm::Midpoint || rx.max(ry) > MAX_SMALL_RADIUS {
            return None;
        }
        let left = usize::try_from(self.center().x - rx).ok()?;
        let bottom = usize::try_from(self.center().y - ry).ok()?;
        let (x, y) = (left + index(rx), bottom + index(ry));
        let (right, top) = (x + index(rx), y + index(ry));
        let last = top.checked_mul(width)?.checked_add(right)?;
        (right < width && last < len).then(|| y * width + x)
    }

    /// The general route: any algorithm, any thickness, any clipping.
    fn paint_rows<T: Copy>(self, pixels: &mut [T], width: usize, value: T) {
        if width == 0 || pixels.is_empty() {
            return;
        }
        let last = |count: usize| i64::try_from(count - 1).unwrap_or(i64::MAX);
        let image = Window::new(0, 0, last(width), last(pixels.len().div_ceil(width)));
        let Some(mut rows) = Rows::new(self, image) else { return };
        let (bottom, top) = (rows.window.bottom(), rows.window.top());
        for (y, row) in (bottom..=top).zip(pixels[index(bottom) * width..].chunks_mut(width)) {
            let mut fill = |(left, right)| {
                let end = row.len().min(index(right) + 1);
                match row.get_mut(index(left)..end) {
                    Some([pixel]) => *pixel = value,
                    Some(run) => run.fill(value),
                    None => (),
                }
            };
            let [first, second] = rows.runs(y, y);
            first.map(&mut fill);
            second.map(&mut fill);
        }
    }
}

/// The textbook's walk, stripped for speed. It calls `pixel` on every pixel of the quadrant and
/// `row_end` on the last of each row, with x and y·`width`.
#[inline]
fn walk(
    Radii { rx, ry }: Radii,
    width: usize,
    mut pixel: impl FnMut(usize, usize),
    mut row_end: impl FnMut(usize, usize),
) {
    let (rx2, ry2) = (rx * rx, ry * ry);
    let (mut x, mut rows) = (0, index(ry) * width);
    // All of these are four times the textbook's values.
    let (mut two_ry2_x, mut two_rx2_y) = (0, 8 * rx2 * ry);
    let mut p = 4 * ry2 - 4 * rx2 * ry + rx2;

    while two_ry2_x < two_rx2_y {
        pixel(x, rows);
        if p >= 0 {
            row_end(x, rows);
            rows -= width;
            two_rx2_y -= 8 * rx2;
            p -= two_rx2_y;
        }
        x += 1;
        two_ry2_x += 8 * ry2;
        p += two_ry2_x + 4 * ry2;
    }

    // From F(x + 1, y − ½) to F(x + ½, y − 1).
    p += 3 * (rx2 - ry2) - two_ry2_x / 2 - two_rx2_y / 2;
    while rows > 0 {
        pixel(x, rows);
        row_end(x, rows);
        if p <= 0 {
            x += 1;
            two_ry2_x += 8 * ry2;
            p += two_ry2_x;
        }
        rows -= width;
        two_rx2_y -= 8 * rx2;
        p += 4 * rx2 - two_rx2_y;
    }

    for x in x..=index(rx) {
        pixel(x, 0);
    }
    row_end(index(rx), 0);
}

/// A coordinate that is known to be in the image.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "clipped already")]
const fn index(coordinate: i64) -> usize {
    coordinate as usize
}
