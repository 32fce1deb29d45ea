//! Plotters that follow the walk through one quadrant, and paint its four mirror images in a slice.
//!
//! A plotter keeps the slice indices of the current pixel and updates them by addition, so no pixel
//! needs a multiplication. With `FILLED`, it paints a run at the end of each row instead of
//! painting each pixel.

use super::quadrant::Plotter;
use crate::raster::Ellipse;
use crate::raster::math::curve::Curve;

/// A row-major image, and the value to paint it with. The last row may be short.
pub(super) struct Brush<'a, T> {
    pub pixels: &'a mut [T],
    pub width: usize,
    pub value: T,
}

impl<T: Copy> Brush<'_, T> {
    /// Paints the columns from `left` to `right` of the row that starts at the index `row`.
    ///
    /// The run must not be empty, and must be within the image's width. Any part of it beyond the
    /// end of the slice is skipped.
    #[inline(always)]
    pub fn run(&mut self, row: usize, left: usize, right: usize) {
        let start = row.wrapping_add(left);
        if left == right {
            if let Some(pixel) = self.pixels.get_mut(start) {
                *pixel = self.value;
            }
        } else if let Some(rest @ [_, ..]) = self.pixels.get_mut(start..) {
            fill(rest, [0], rest.len().min(right - left + 1), self.value);
        }
    }
}

/// Sets `len` pixels from each index in `starts`. `len` must be at least 1.
#[inline(always)]
fn fill<T: Copy, const N: usize>(pixels: &mut [T], starts: [usize; N], len: usize, value: T) {
    match len {
        33.. => {
            for start in starts {
                pixels[start..][..len].fill(value);
            }
        }
        17.. => fill_short(pixels, starts, len, [value; 16]),
        9.. => fill_short(pixels, starts, len, [value; 8]),
        4.. => fill_short(pixels, starts, len, [value; 4]),
        2.. => fill_short(pixels, starts, len, [value; 2]),
        _ => fill_short(pixels, starts, len, [value]),
    }
}

/// Sets a run of `SIZE` to 2·`SIZE` pixels with two stores of `SIZE`, one at each end.
///
/// The stores may overlap: a run of 6 is written as `0..4` and `2..6`. For a short run, two stores
/// of a constant size are faster than a call to `memset`.
#[inline(always)]
fn fill_short<T: Copy, const N: usize, const SIZE: usize>(
    pixels: &mut [T],
    starts: [usize; N],
    len: usize,
    values: [T; SIZE],
) {
    for start in starts {
        let run = &mut pixels[start..][..len];
        run[..SIZE].copy_from_slice(&values);
        run[len - SIZE..].copy_from_slice(&values);
    }
}

/// The plotter for an ellipse that is wholly inside the image. Its brush holds only the pixels from
/// the first corner of the bounding box to the last.
///
/// Rotating the ellipse by 180° reverses that slice, so the pixel opposite the index i is at
/// len − 1 − i. If i is in range then so is its opposite, and four pixels need only two bounds
/// checks.
pub(super) struct Unclipped<'a, T, const FILLED: bool> {
    brush: Brush<'a, T>,
    /// The indices of the current pixel's left and right mirror images in the first half of the
    /// slice.
    left: usize,
    right: usize,
}

impl<'a, T, const FILLED: bool> Unclipped<'a, T, FILLED> {
    #[inline(always)]
    pub const fn new(brush: Brush<'a, T>, curve: Curve) -> Self {
        let (a, _) = curve.doubled_radii();
        Self { brush, left: index(a >> 1), right: index((a + 1) >> 1) }
    }
}

impl<T: Copy, const FILLED: bool> Plotter for Unclipped<'_, T, FILLED> {
    #[inline(always)]
    fn go_east(&mut self) {
        self.left -= 1;
        self.right += 1;
    }

    #[inline(always)]
    fn go_south(&mut self) {
        self.left += self.brush.width;
        self.right += self.brush.width;
    }

    #[inline(always)]
    fn pixel(&mut self) {
        if !FILLED {
            for image in [self.right, self.left] {
                self.brush.pixels[image] = self.brush.value;
                if let Some(opposite) = self.brush.pixels.iter_mut().nth_back(image) {
                    *opposite = self.brush.value;
                }
            }
        }
    }

    #[inline(always)]
    fn row_end(&mut self) {
        if FILLED {
            let opposite_start = self.brush.pixels.len() - 1 - self.right;
            let starts = [self.left, opposite_start];
            fill(self.brush.pixels, starts, self.right - self.left + 1, self.brush.value);
        }
    }
}

/// The plotter for an ellipse that overhangs the image.
///
/// Indices use wrapping arithmetic. A negative row or column wraps to a huge `usize`, so one
/// comparison rejects pixels on either side of the image. For that to work, the index of every row
/// of the ellipse must fit an `isize`.
pub(super) struct Clipped<'a, T, const FILLED: bool> {
    brush: Brush<'a, T>,
    /// The two columns of the current pixel's mirror images.
    columns: [usize; 2],
    /// The indices at which the two rows of the mirror images start.
    rows: [usize; 2],
}

impl<'a, T, const FILLED: bool> Clipped<'a, T, FILLED> {
    #[inline(always)]
    pub fn new(brush: Brush<'a, T>, ellipse: Ellipse) -> Self {
        let middle = ellipse.middle();
        let bounds = ellipse.bounds();
        let columns = [middle.left(), middle.right()].map(index);
        let rows = [bounds.bottom(), bounds.top()].map(|y| index(y).wrapping_mul(brush.width));
        Self { brush, columns, rows }
    }
}

impl<T: Copy, const FILLED: bool> Plotter for Clipped<'_, T, FILLED> {
    #[inline(always)]
    fn go_east(&mut self) {
        let [left, right] = self.columns;
        self.columns = [left.wrapping_sub(1), right.wrapping_add(1)];
    }

    #[inline(always)]
    fn go_south(&mut self) {
        let [first, last] = self.rows;
        self.rows = [first.wrapping_add(self.brush.width), last.wrapping_sub(self.brush.width)];
    }

    #[inline(always)]
    fn pixel(&mut self) {
        for x in self.columns {
            if !FILLED && x < self.brush.width {
                for row in self.rows {
                    if let Some(pixel) = self.brush.pixels.get_mut(row.wrapping_add(x)) {
                        *pixel = self.brush.value;
                    }
                }
            }
        }
    }

    #[inline(always)]
    fn row_end(&mut self) {
        let [left, right] = self.columns.map(usize::cast_signed);
        let left = left.max(0);
        let right = right.min(self.brush.width.cast_signed() - 1);
        if FILLED && left <= right {
            for row in self.rows {
                self.brush.run(row, left.cast_unsigned(), right.cast_unsigned());
            }
        }
    }
}

/// Casts a coordinate to an index. The caller must clip the coordinate before, or check the index
/// after: a negative coordinate wraps around.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "callers clip")]
pub(super) const fn index(coordinate: i64) -> usize {
    coordinate as usize
}
