//! Iterators over an ellipse's pixels, as spans or as single points, from the top row down.

use core::iter::{FusedIterator, from_fn};
use core::ops::Range;

use super::scan::band::Run;
use super::scan::rows::RowScanner;
use super::scan::sector::Arc;
use super::{Ellipse, Point, Span, Window};

impl Ellipse {
    /// Returns whether this pixel is drawn. For a hit test of the whole area, ask the
    /// [`filled`](Self::filled) ellipse.
    ///
    /// ```
    /// use ellipse_tui::{Ellipse, Point, Side};
    ///
    /// let outline = Ellipse::new(8, 6)?;
    /// let pixel = Point::new(3, 6);
    /// assert!(outline.contains(pixel) && outline.side(pixel) == Side::Outside);
    /// assert!(outline.filled().contains(Point::new(0, 0)) && !outline.contains(Point::new(0, 0)));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn contains(self, Point { x, y }: Point) -> bool {
        self.spans_in(Window::new(x, y, x, y)).next().is_some()
    }

    /// Returns every pixel once: top row first, and left to right within a row.
    #[inline]
    pub fn points(self) -> Points {
        self.points_in(self.bounds())
    }

    /// Returns the [points](Self::points) in `window`. The cost depends on the size of the window,
    /// not of the ellipse.
    #[inline]
    pub fn points_in(self, window: Window) -> Points {
        Points::new(self.spans_in(window))
    }

    /// Returns every horizontal run of pixels: top row first, and left to right within a row. A row
    /// has at most two, or three in an arc.
    #[inline]
    pub fn spans(self) -> Spans {
        self.spans_in(self.bounds())
    }

    /// Returns the [spans](Self::spans), clipped to `window`. The cost depends on the size of the
    /// window, not of the ellipse.
    #[inline]
    pub fn spans_in(self, window: Window) -> Spans {
        Spans::new(self, window)
    }

    /// Returns the number of pixels that are drawn. The time is proportional to the number of rows,
    /// however long they are.
    ///
    /// ```
    /// # use ellipse_tui::Ellipse;
    /// assert_eq!(Ellipse::new(8, 6)?.pixel_count(), 40);
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    #[must_use]
    pub fn pixel_count(self) -> u64 {
        self.pixel_count_in(self.bounds())
    }

    /// Returns the number of pixels that are drawn in `window`.
    #[must_use]
    pub fn pixel_count_in(self, window: Window) -> u64 {
        self.points_in(window).remaining()
    }
}

/// An iterator over an ellipse's horizontal runs of pixels: see [`Ellipse::spans`].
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
    /// The scanner, or `None` if the window misses the ellipse's bounding box.
    rows: Option<RowScanner>,
    /// The next row to scan.
    y: i64,
    /// The runs of the row `y + 1`.
    runs: [Run; 3],
    /// The indices of the `runs` that have not been returned yet.
    pending: Range<usize>,
    /// Whether there is no arc and the window clips no column, so that every row has a pixel.
    has_every_row: bool,
}

impl Spans {
    #[inline]
    fn new(ellipse: Ellipse, window: Window) -> Self {
        let rows = RowScanner::new(ellipse, window);
        let y = rows.as_ref().map_or(0, |rows| rows.window.top());
        let bounds = ellipse.bounds();
        let has_every_column = window.left() <= bounds.left() && bounds.right() <= window.right();
        let has_every_row = has_every_column && ellipse.arc == Arc::Whole;
        Self { rows, y, runs: Default::default(), pending: 0..0, has_every_row }
    }

    /// Returns a lower and an upper bound on the number of pixels in the remaining spans.
    fn pixels_left(&self) -> (u64, u64) {
        let Some(rows) = &self.rows else { return (0, 0) };
        let pending = self.runs[self.pending.clone()].iter();
        let pending: u64 = pending.map(|run| run.right.abs_diff(run.left) + 1).sum();
        let rows_left = u64::try_from(self.y + 1 - rows.window.bottom()).unwrap_or(0);
        let fewest = if self.has_every_row { rows_left } else { 0 };
        (pending + fewest, pending + rows_left * rows.window.width())
    }

    #[inline]
    fn next_pending(&mut self) -> Option<Span> {
        let Run { left, right } = self.runs[self.pending.next()?];
        Some(Span { y: self.y + 1, left, right })
    }
}

impl Iterator for Spans {
    type Item = Span;

    #[inline]
    fn next(&mut self) -> Option<Span> {
        while self.pending.is_empty() {
            let rows = self.rows.as_mut().filter(|rows| self.y >= rows.window.bottom())?;
            let band = rows.band(self.y, self.y);
            let count = rows.fold_runs(band, 0, |count, run| {
                self.runs[count] = run;
                count + 1
            });
            self.pending = 0..count;
            self.y = if count > 0 { self.y - 1 } else { rows.next_row_with_pixels(self.y - 1) };
        }
        self.next_pending()
    }

    #[inline]
    fn fold<B, F: FnMut(B, Span) -> B>(mut self, init: B, mut f: F) -> B {
        let mut sum = from_fn(|| self.next_pending()).fold(init, &mut f);
        let Some(mut rows) = self.rows else { return sum };
        let mut y = self.y;

        // Fast path for an upright ellipse with no arc and no clipped column. Its rows need no
        // clipping and are never empty, so this loop skips the scanner's tests on each row.
        if self.has_every_row
            && let Some(mut upright) = rows.upright()
        {
            while y >= rows.window.bottom() {
                let columns = upright.columns(y, y);
                let Run { mut left, right } = columns.whole;
                if !columns.is_solid() {
                    sum = f(sum, Span { y, left, right: columns.hollow.left - 1 });
                    left = columns.hollow.right + 1;
                }
                sum = f(sum, Span { y, left, right });
                y -= 1;
            }
            return sum;
        }
        while y >= rows.window.bottom() {
            let band = rows.band(y, y);
            let mut is_empty = true;
            sum = rows.fold_runs(
                band,
                sum,
                #[inline(always)]
                |sum, Run { left, right }| {
                    is_empty = false;
                    f(sum, Span { y, left, right })
                },
            );
            y = if is_empty { rows.next_row_with_pixels(y - 1) } else { y - 1 };
        }
        sum
    }
}

impl FusedIterator for Spans {}

/// An iterator over an ellipse's pixels: see [`Ellipse::points`].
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
    /// The pixels of the current span that have not been returned yet.
    rest: Option<Span>,
}

impl Points {
    #[inline]
    const fn new(spans: Spans) -> Self {
        Self { spans, rest: None }
    }

    /// Counts the remaining pixels by adding up the widths of the spans.
    fn remaining(self) -> u64 {
        self.rest.into_iter().chain(self.spans).map(Span::width).sum()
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

    /// Returns loose bounds, in constant time. [`Ellipse::pixel_count`] gives the exact number.
    fn size_hint(&self) -> (usize, Option<usize>) {
        let in_this_span = self.rest.map_or(0, Span::width);
        let (fewest, most) = self.spans.pixels_left();
        let fewest = usize::try_from(in_this_span + fewest).unwrap_or(usize::MAX);
        (fewest, usize::try_from(in_this_span + most).ok())
    }

    fn count(self) -> usize {
        self.remaining().try_into().unwrap_or(usize::MAX)
    }

    #[inline]
    fn fold<B, F: FnMut(B, Point) -> B>(self, init: B, mut f: F) -> B {
        let sum = self.rest.into_iter().fold(init, |sum, span| fold_pixels(span, sum, &mut f));
        self.spans.fold(
            sum,
            #[inline(always)]
            |sum, span| fold_pixels(span, sum, &mut f),
        )
    }
}

impl FusedIterator for Points {}

#[inline(always)]
fn fold_pixels<B>(span: Span, init: B, f: &mut impl FnMut(B, Point) -> B) -> B {
    // No span is empty, so the first pixel needs no test. Most spans of an outline have no other.
    let mut sum = f(init, Point::new(span.left, span.y));
    let mut x = span.left;
    while x < span.right {
        x += 1;
        sum = f(sum, Point::new(x, span.y));
    }
    sum
}
