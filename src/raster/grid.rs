//! The basic types of the pixel grid: a point, a horizontal span, and a rectangular window.

use core::fmt;
use core::ops::{Add, AddAssign, Sub, SubAssign};

use crate::pad::pad;

/// A pixel: x grows to the right and y upward.
///
/// Coordinates are `i64`, since an `i32` center plus a radius may not fit an `i32`. Sums and
/// differences saturate.
///
/// ```
/// use ellipse_tui::Point;
///
/// let point = Point::new(8, 1) + Point::from((2, -3)) - Point::new(3, 1);
/// assert_eq!(<(i64, i64)>::from(point), (7, -3));
/// assert_eq!(format!("{point}|{point:>10}|{point:*^10}"), "(7, -3)|   (7, -3)|*(7, -3)**");
/// ```
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Point {
    /// The column.
    pub x: i64,
    /// The row.
    pub y: i64,
}

impl Point {
    /// Returns the pixel in column `x` of row `y`.
    #[must_use]
    pub const fn new(x: i64, y: i64) -> Self {
        Self { x, y }
    }
}

impl From<(i64, i64)> for Point {
    fn from((x, y): (i64, i64)) -> Self {
        Self { x, y }
    }
}

impl From<Point> for (i64, i64) {
    fn from(point: Point) -> Self {
        (point.x, point.y)
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x.saturating_add(other.x), self.y.saturating_add(other.y))
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x.saturating_sub(other.x), self.y.saturating_sub(other.y))
    }
}

impl AddAssign for Point {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl SubAssign for Point {
    fn sub_assign(&mut self, other: Self) {
        *self = *self - other;
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, fmt::Alignment::Left, format_args!("({}, {})", self.x, self.y))
    }
}

/// An unbroken run of pixels on one row, both ends included.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Span {
    /// The row.
    pub y: i64,
    /// The first column.
    pub left: i64,
    /// The last column.
    pub right: i64,
}

impl Span {
    /// The number of pixels, or 0 if `right` is less than `left`. An ellipse's spans are never
    /// empty.
    #[must_use]
    #[inline]
    pub const fn width(self) -> u64 {
        if self.left <= self.right { self.right.abs_diff(self.left).saturating_add(1) } else { 0 }
    }
}

/// A rectangle of pixels, edges included. A window is never empty.
///
/// ```
/// use ellipse_tui::{Point, Window};
///
/// let window = Window::new(4, 3, 0, 0);
/// assert_eq!((window.width(), window.height()), (5, 4));
/// assert!(window.contains(Point::new(4, 0)));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Window {
    left: i64,
    bottom: i64,
    right: i64,
    top: i64,
}

impl Window {
    /// Returns the rectangle with the opposite corners (`x0`, `y0`) and (`x1`, `y1`), in any order.
    #[must_use]
    #[inline]
    pub fn new(x0: i64, y0: i64, x1: i64, y1: i64) -> Self {
        Self { left: x0.min(x1), bottom: y0.min(y1), right: x0.max(x1), top: y0.max(y1) }
    }

    /// The least x.
    #[must_use]
    pub const fn left(self) -> i64 {
        self.left
    }

    /// The greatest x.
    #[must_use]
    pub const fn right(self) -> i64 {
        self.right
    }

    /// The least y.
    #[must_use]
    pub const fn bottom(self) -> i64 {
        self.bottom
    }

    /// The greatest y.
    #[must_use]
    pub const fn top(self) -> i64 {
        self.top
    }

    /// The number of columns, saturating at `u64::MAX`.
    #[must_use]
    pub const fn width(self) -> u64 {
        self.right.abs_diff(self.left).saturating_add(1)
    }

    /// The number of rows, saturating at `u64::MAX`.
    #[must_use]
    pub const fn height(self) -> u64 {
        self.top.abs_diff(self.bottom).saturating_add(1)
    }

    /// Returns whether `point` is one of the window's pixels.
    #[must_use]
    pub fn contains(self, point: Point) -> bool {
        (self.left..=self.right).contains(&point.x) && (self.bottom..=self.top).contains(&point.y)
    }

    /// Returns the pixels that are in both windows, or `None` if there are none.
    #[must_use]
    #[inline]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let left = self.left.max(other.left);
        let right = self.right.min(other.right);
        let bottom = self.bottom.max(other.bottom);
        let top = self.top.min(other.top);
        (left <= right && bottom <= top).then_some(Self { left, bottom, right, top })
    }
}
