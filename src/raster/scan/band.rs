//! The types that describe the pixels of a scanline.
//!
//! Any row of an ellipse is one run of columns, minus a hollow run in the middle:
//!
//! ```text
//! ..###.......##..
//!   |----------|     whole
//!      |-----|       hollow
//! ```
//!
//! The same is true of several adjacent rows merged into one, which is called a band.

use core::fmt;

use crate::raster::{Ellipse, Window};

/// A range of columns, with both ends included. A run with `left` > `right` is empty.
#[derive(Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Run {
    pub left: i64,
    pub right: i64,
}

impl Run {
    /// One of the many empty runs. Test with [`is_empty`](Self::is_empty), not with `==`.
    pub const EMPTY: Self = Self::new(1, 0);

    /// A run that is wider than any ellipse, with room left for arithmetic on its ends.
    pub const UNBOUNDED: Self = Self::new(i64::MIN / 2, i64::MAX / 2);

    #[inline(always)]
    pub const fn new(left: i64, right: i64) -> Self {
        Self { left, right }
    }

    #[inline(always)]
    pub const fn is_empty(self) -> bool {
        self.left > self.right
    }

    /// Returns the columns that are in both runs.
    #[inline(always)]
    pub fn intersection(self, other: Self) -> Self {
        Self::new(self.left.max(other.left), self.right.min(other.right))
    }

    /// Returns the run from the lesser `left` to the greater `right`, including any gap between the
    /// two runs. The ends of an empty run count like any others.
    #[inline(always)]
    pub fn hull(self, other: Self) -> Self {
        Self::new(self.left.min(other.left), self.right.max(other.right))
    }
}

/// Formats the run compactly, as `(left, right)`.
impl fmt::Debug for Run {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.left, self.right).fmt(f)
    }
}

/// The columns that have pixels: all of `whole` except `hollow`. A solid row has an empty `hollow`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct BandColumns {
    pub whole: Run,
    pub hollow: Run,
}

impl BandColumns {
    pub const fn is_solid(self) -> bool {
        self.hollow.is_empty()
    }

    /// Returns the runs to the left and right of the hollow. For a solid row, returns `whole` and
    /// an empty run. Any run may be empty if `whole` has been clipped.
    #[inline(always)]
    pub fn runs(self) -> [Run; 2] {
        let Self { whole, hollow } = self;
        if self.is_solid() {
            [whole, Run::EMPTY]
        } else {
            [
                Run::new(whole.left, whole.right.min(hollow.left - 1)),
                Run::new(whole.left.max(hollow.right + 1), whole.right),
            ]
        }
    }
}

/// The columns that have a pixel on at least one row from `bottom` to `top`, before they are
/// clipped to a window or an arc.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Band {
    pub bottom: i64,
    pub top: i64,
    pub columns: BandColumns,
}

impl Band {
    /// Returns the band rotated by 180° about the ellipse's `middle` pixels. Every ellipse is
    /// symmetric under that rotation, so the result is another band of the same ellipse.
    #[inline(always)]
    pub fn opposite(self, middle: Window) -> Self {
        let across = middle.left() + middle.right();
        let up = middle.bottom() + middle.top();
        let flip = |run: Run| Run::new(across - run.right, across - run.left);
        let columns =
            BandColumns { whole: flip(self.columns.whole), hollow: flip(self.columns.hollow) };
        Self { bottom: up - self.top, top: up - self.bottom, columns }
    }
}

/// What is drawn inside the outer edge. `E` is the type that finds the rows of an edge.
#[derive(Debug, Clone)]
pub(crate) enum Body<E> {
    Outline,
    /// A thick outline, with its inner edge.
    Ring(E),
    Filled,
}

impl<E> Body<E> {
    /// Chooses the body for `ellipse`. `inner` builds the inner edge of a thick outline, or returns
    /// `None` if the thickness leaves no hole.
    pub fn new(ellipse: Ellipse, inner: impl FnOnce() -> Option<E>) -> Self {
        if ellipse.is_outline() { Self::Outline } else { inner().map_or(Self::Filled, Self::Ring) }
    }
}
