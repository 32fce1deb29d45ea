//! Painting into a row-major slice of pixels.
//!
//! There are three routes, which all set the same pixels. From fastest to most general:
//!
//! 1. An upright outline or fill that is wholly inside the image walks one [`quadrant`], and
//!    mirrors each pixel into the other three with the [`Unclipped`] plotter.
//! 2. If such an ellipse overhangs the image but much of it is visible, the same walk runs with the
//!    [`Clipped`] plotter.
//! 3. Anything else (a tilt, an arc, a ring, a huge or mostly hidden ellipse) uses the
//!    [`RowScanner`], which visits only the visible rows.
//!
//! The walk needs only 64-bit additions, and each step yields four pixels. In docs/performance.md,
//! it paints an outline several times as fast as the row scanner's `points`.

mod plotters;
mod quadrant;

use core::ops::Range;

use self::plotters::{Brush, Clipped, Unclipped, index};
use self::quadrant::Quadrant;
use super::scan::band::Band;
use super::scan::rows::RowScanner;
use super::scan::sector::Arc;
use super::{Ellipse, Window};

/// Finding one row with the row scanner costs about as much as this many steps of the walk.
const WALK_STEPS_PER_ROW: u64 = 4;

impl Ellipse {
    /// Sets this ellipse's pixels to `value`, in an image that is `width` pixels wide.
    ///
    /// The pixel (x, y) is `pixels[y * width + x]`, so y runs down an image whose first row is its
    /// top. Each element is a whole pixel: make RGB bytes into `[u8; 3]` with `as_chunks_mut`.
    ///
    /// The ellipse is clipped to the image, and the cost depends on the visible part. The last
    /// row may be short, and a `width` of zero paints nothing.
    ///
    /// ```
    /// # use ellipse_tui::Ellipse;
    /// let mut pixels = [0_u8; 4 * 3];
    /// Ellipse::new(2, 2)?.filled().paint(&mut pixels, 4, 9);
    /// assert_eq!(pixels, [9, 9, 9, 0, 9, 9, 9, 0, 9, 9, 0, 0]);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[inline(always)]
    pub fn paint<T: Copy>(self, pixels: &mut [T], width: usize, value: T) {
        let whole_box = box_indices(self.bounds(), width).filter(|_| self.is_walkable());
        match whole_box.and_then(|indices| pixels.get_mut(indices)) {
            Some(boxed) if self.is_outline() => {
                paint_unclipped::<T, false>(self.quadrant(), boxed, width, value);
            }
            Some(boxed) => paint_unclipped::<T, true>(self.quadrant(), boxed, width, value),
            None => self.paint_clipped(Brush { pixels, width, value }),
        }
    }

    #[inline]
    const fn quadrant(self) -> Quadrant {
        Quadrant { curve: self.inscribed_curve(), algorithm: self.algorithm }
    }

    /// Returns whether walking one quadrant and mirroring it gives all the pixels, without
    /// overflow.
    #[inline]
    fn is_walkable(self) -> bool {
        let (width, height) = self.size();
        let is_ring = !self.is_outline() && self.inner().is_some();
        !is_ring
            && !self.is_oblique
            && self.arc == Arc::Whole
            && i64::from(width.max(height)) <= quadrant::MAX_SIDE
    }

    /// Paints an ellipse that cannot take the unclipped route, by a clipped walk or by rows.
    #[inline(never)]
    fn paint_clipped<T: Copy>(self, brush: Brush<T>) {
        let Some(visible) =
            image_window(&brush).and_then(|image| image.intersection(self.bounds()))
        else {
            return;
        };
        let (width, height) = self.size();
        // The walk visits the whole quadrant, visible or not, but the scanner only the visible
        // rows.
        let walk_is_cheaper = u64::from(width.max(height)) <= WALK_STEPS_PER_ROW * visible.height();
        // The walk also computes indices for the rows outside the image, which must not overflow.
        let furthest =
            (height as usize).saturating_mul(brush.width).saturating_add(brush.pixels.len());
        let indices_fit = isize::try_from(furthest).is_ok();
        if !(self.is_walkable() && walk_is_cheaper && indices_fit) {
            self.paint_rows(brush, visible);
        } else if self.is_outline() {
            self.quadrant().walk(Clipped::<T, false>::new(brush, self));
        } else {
            self.quadrant().walk(Clipped::<T, true>::new(brush, self));
        }
    }

    /// Paints any ellipse, at any size, with the row scanner.
    ///
    /// An ellipse is symmetric under a 180° rotation about its center, which takes the row y to the
    /// row `mirror_sum` − y. Where both rows are visible, finding one gives the other for free.
    fn paint_rows<T: Copy>(self, mut brush: Brush<T>, visible: Window) {
        let Some(mut rows) = RowScanner::new(self, visible) else { return };
        let middle = self.middle();
        let mirror_sum = middle.bottom() + middle.top();
        // The visible rows below the center whose opposite rows are visible too.
        let paired = visible.bottom().max(mirror_sum - visible.top())..middle.top();
        for y in paired.clone() {
            let band = rows.band(y, y);
            paint_band(&mut brush, &rows, y, band);
            paint_band(&mut brush, &rows, mirror_sum - y, band.opposite(middle));
        }
        let is_painted = |y: &i64| paired.contains(y) || paired.contains(&(mirror_sum - y));
        for y in (visible.bottom()..=visible.top()).filter(|y| !is_painted(y)) {
            let band = rows.band(y, y);
            paint_band(&mut brush, &rows, y, band);
        }
    }
}

/// Paints an ellipse into `boxed`, the part of the image from the first pixel of its bounding box
/// to the last.
///
/// The function is never inlined, so that the walk keeps its variables in registers whatever the
/// caller is doing.
#[inline(never)]
fn paint_unclipped<T: Copy, const FILLED: bool>(
    quadrant: Quadrant,
    boxed: &mut [T],
    width: usize,
    value: T,
) {
    let brush = Brush { pixels: boxed, width, value };
    quadrant.walk(Unclipped::<T, FILLED>::new(brush, quadrant.curve));
}

/// Clips the `band` of the row `y` to the window and the arc, and paints it.
#[inline(always)]
fn paint_band<T: Copy>(brush: &mut Brush<T>, rows: &RowScanner, y: i64, band: Band) {
    let row = index(y) * brush.width;
    rows.fold_runs(
        band,
        (),
        #[inline(always)]
        |(), run| brush.run(row, index(run.left), index(run.right)),
    );
}

/// Returns the image as a window, or `None` if it is empty. A short last row counts as a whole one.
fn image_window<T>(brush: &Brush<T>) -> Option<Window> {
    let last = |count: usize| Some(i64::try_from(count.checked_sub(1)?).unwrap_or(i64::MAX));
    Some(Window::new(0, 0, last(brush.width)?, last(brush.pixels.len().div_ceil(brush.width))?))
}

/// Returns the indices from the first pixel of `bounds` to the last, or `None` if `bounds`
/// overhangs the image's sides or its first row. The caller checks the end against the image's
/// length.
#[inline]
fn box_indices(bounds: Window, width: usize) -> Option<Range<usize>> {
    if bounds.left().min(bounds.bottom()) < 0 || index(bounds.right()) >= width {
        return None;
    }
    let end = index(bounds.top()).checked_mul(width)?.checked_add(index(bounds.right()) + 1)?;
    Some(index(bounds.bottom()) * width + index(bounds.left())..end)
}
