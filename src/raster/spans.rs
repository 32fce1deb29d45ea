//! Iterators over an ellipse's pixels.

use core::iter::FusedIterator;

use super::rows::Rows;
use super::{Ellipse, Point, Span, Window};

/// An ellipse's runs of pixels: see [`Ellipse::spans`].
///
/// ```
/// use ellipse_tui::{Ellipse, Span, Window};
///
/// let huge = Ellipse::new(1_000_000_000, 1_000_000_000)?.at(0, -1_000_000_000);
/// let mut spans = huge.spans_in(Window::new(-50, -50, 50, 50));
/// assert_eq!(spans.next(), Some(Span { y: 0, left: -50, right: 50 }));
/// assert_eq!(spans.next(), None);
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "iterators are lazy"]
pub struct Spans {
    rows: Option<Rows>,
    /// The next row to look at.
    y: i64,
    /// The second span of the row before.
    pending: Option<Span>,
}

impl Spans {
    pub(super) fn new(ellipse: Ellipse, window: Window) -> Self {
        let rows = Rows::new(ellipse, window);
        Self { y: rows.as_ref().map_or(0, |rows| rows.window.top()), rows, pending: None }
    }
}

impl Iterator for Spans {
    type Item = Span;

    #[inline]
    fn next(&mut self) -> Option<Span> {
        if let Some(span) = self.pending.take() {
            return Some(span);
        }
        let rows = self.rows.as_mut()?;
        // A tall window may hold a billion empty rows, so they are passed in growing strides.
        let mut stride = 1;
        while self.y >= rows.window.bottom() {
            let y = self.y;
            let bottom = (y + 1 - stride).max(rows.window.bottom());
            match rows.runs(bottom, y) {
                [None, None] => (self.y, stride) = (bottom - 1, stride * 2),
                _ if bottom < y => stride = 1,
                [first, second] => {
                    let span = |(left, right)| Span { y, left, right };
                    (self.y, self.pending) = (y - 1, first.and(second).map(span));
                    return first.or(second).map(span);
                }
            }
        }
        None
    }
}

impl FusedIterator for Spans {}

/// An ellipse's pixels: see [`Ellipse::points`].
///
/// ```
/// use ellipse_tui::Ellipse;
///
/// let points = Ellipse::new(1, 1)?.points().map(|point| (point.x, point.y));
/// assert!(points.eq([(0, 1), (-1, 0), (1, 0), (0, -1)]));
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone)]
#[must_use = "iterators are lazy"]
pub struct Points {
    spans: Spans,
    /// What is left of the current span.
    rest: Option<Span>,
}

impl Points {
    pub(super) const fn new(spans: Spans) -> Self {
        Self { spans, rest: None }
    }
}

impl Iterator for Points {
    type Item = Point;

    #[inline]
    fn next(&mut self) -> Option<Point> {
        let span = self.rest.or_else(|| self.spans.next())?;
        self.rest = (span.left < span.right).then_some(Span { left: span.left + 1, ..span });
        Some(Point::new(span.left, span.y))
    }
}

impl FusedIterator for Points {}
