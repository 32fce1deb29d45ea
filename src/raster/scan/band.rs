//! A band is one row, or several together. Its pixels are one run of columns, less a hollow in the
//! middle.

use crate::raster::{Ellipse, Window};

/// The first and the last column of a run of pixels. It is empty if it ends before it begins.
pub(crate) type Run = (i64, i64);

pub(crate) const NOTHING: Run = (1, 0);

#[inline(always)]
pub(crate) fn overlap(one: Run, other: Run) -> Run {
    (one.0.max(other.0), one.1.min(other.1))
}

/// From the first column of either run to the last.
#[inline(always)]
pub(crate) fn hull(one: Run, other: Run) -> Run {
    (one.0.min(other.0), one.1.max(other.1))
}

/// All of `whole`, except `hollow`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Columns {
    pub whole: Run,
    pub hollow: Run,
}

impl Columns {
    pub const fn is_solid(self) -> bool {
        self.hollow.0 > self.hollow.1
    }

    /// The second may be empty.
    #[inline(always)]
    pub fn runs(self) -> [Run; 2] {
        let Self { whole: (left, right), hollow } = self;
        if self.is_solid() {
            [(left, right), NOTHING]
        } else {
            [(left, right.min(hollow.0 - 1)), (left.max(hollow.1 + 1), right)]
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
        let flip = |(left, right): Run| (across - right, across - left);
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
