//! A band is one row, or several together. Its pixels are one run of columns, less a hollow in the
//! middle.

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

/// All of `whole`, except `hollow`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Columns {
    pub whole: Run,
    pub hollow: Run,
}

impl Columns {
    pub const fn is_solid(self) -> bool {
        self.hollow.is_empty()
    }

    /// The second may be empty.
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

/// The columns that have a pixel on any row from `bottom` to `top`, before any clipping or arc.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Band {
    pub bottom: i64,
    pub top: i64,
    pub columns: Columns,
}

impl Band {
    /// Its image after half a turn about the `middle` pixels, which leaves any ellipse as it is.
    #[inline(always)]
    pub fn opposite(self, middle: Window) -> Self {
        let across = middle.left() + middle.right();
        let up = middle.bottom() + middle.top();
        let flip = |run: Run| Run::new(across - run.right, across - run.left);
        let columns =
            Columns { whole: flip(self.columns.whole), hollow: flip(self.columns.hollow) };
        Self { bottom: up - self.top, top: up - self.bottom, columns }
    }
}

/// What is inside the outer edge.
#[derive(Debug, Clone)]
pub(crate) enum Body<E> {
    Outline,
    /// A thick outline, with its inner edge.
    Ring(E),
    Filled,
}

impl<E> Body<E> {
    pub fn new(ellipse: Ellipse, inner: impl FnOnce() -> Option<E>) -> Self {
        if ellipse.is_outline() { Self::Outline } else { inner().map_or(Self::Filled, Self::Ring) }
    }
}
