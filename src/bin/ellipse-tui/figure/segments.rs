//! The straight segments that a builder counts when laying out an ellipse in blocks or beads.
//!
//! Two or more pixels side by side form a horizontal segment, which "goes across". The remaining
//! pixels are alone in their rows. Those that touch vertically form a segment that "goes down", and
//! any other is a segment of length 1. For example, with a letter for each segment:
//!
//! ```text
//! . . . a a a a a . . .
//! . . b . . . . . c . .
//! . d . . . . . . . e .
//! f . . . . . . . . . g
//! f . . . . . . . . . g
//! f . . . . . . . . . g
//! ```
//!
//! So every pixel is in exactly one segment. Where a horizontal and a vertical run meet in an L, the
//! corner belongs to the horizontal one. A filled or thick ellipse is built row by row, so it has no
//! vertical segments. In `draw --format chart`, its consecutive equal rows share one label, as a
//! [`Piece::Stack`].

use std::collections::BTreeMap;

use ellipse_tui::{Ellipse, Point, Span, Window};

use super::Figure;
use super::true_curve::middle_pixels;

/// The number of probes after which [`Segments::end_row`] gives up, so that the app stays
/// responsive. A segment of a billion rows takes about 100 probes, unless the ray that ends an arc
/// runs along the segment.
const MAX_PROBES: usize = 400;

/// The change in y from one row to the next, in each direction.
const UP: i64 = 1;
const DOWN: i64 = -1;

/// A straight line of adjacent pixels, in one row or in one column.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Segment {
    pub pixels: Window,
}

impl Segment {
    pub fn length(self) -> u64 {
        self.pixels.width().max(self.pixels.height())
    }

    pub const fn goes_across(self) -> bool {
        self.pixels.width() > 1
    }

    pub const fn goes_down(self) -> bool {
        self.pixels.height() > 1
    }
}

/// The pixels that share one label on a chart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Piece {
    Segment(Segment),
    /// Two or more consecutive rows of a wall or a fill that cover the same columns.
    Stack(Window),
}

/// The segments of a figure, cropped to a frame. They are computed on demand.
#[derive(Debug, Clone, Copy)]
pub struct Segments {
    /// The figure as it is drawn, with its arc and its fill or thickness.
    ellipse: Ellipse,
    /// The figure's whole thin outline, even if only an arc is drawn.
    outline: Ellipse,
    /// The part of `outline` that is not drawn, if the figure is an arc.
    opposite_arc: Option<Ellipse>,
    frame: Window,
    /// Whether the figure is a fill or a thick wall, which has no vertical segments.
    is_built_in_rows: bool,
}

impl Segments {
    pub fn new(figure: Figure, frame: Option<Window>) -> Self {
        let ellipse = figure.ellipse();
        let frame = frame.unwrap_or(ellipse.bounds());
        let outline = figure.outline();
        let opposite_arc = ellipse.arc_angles().and_then(|(from, to)| outline.arc(to, from).ok());
        Self { ellipse, outline, opposite_arc, frame, is_built_in_rows: !figure.is_thin() }
    }

    /// Returns every segment, in the reading order of its first pixel. Scans all the frame's rows.
    pub fn all(self) -> Vec<Segment> {
        let mut segments = Vec::<Segment>::new();
        // For each column, the index of the latest segment that a lone pixel below could extend.
        let mut latest = BTreeMap::<i64, usize>::new();
        for span in self.ellipse.spans_in(self.frame) {
            let pixels = Window::new(span.left, span.y, span.right, span.y);
            if span.left == span.right && !self.is_built_in_rows {
                if let Some(&index) = latest.get(&span.left)
                    && let above = &mut segments[index].pixels
                    && above.bottom() == span.y + 1
                {
                    *above = Window::new(span.left, span.y, span.left, above.top());
                    continue;
                }
                latest.insert(span.left, segments.len());
            }
            segments.push(Segment { pixels });
        }
        segments
    }

    /// Returns the same segments as [`all`](Self::all), but joins the consecutive equal rows of a
    /// wall or a fill into stacks.
    pub fn pieces(self) -> Vec<Piece> {
        if !self.is_built_in_rows {
            return self.all().into_iter().map(Piece::Segment).collect();
        }
        let mut rectangles = Vec::<Window>::new();
        // For each pair of left and right ends, the index of the latest rectangle that has them.
        let mut latest = BTreeMap::<(i64, i64), usize>::new();
        for Span { y, left, right } in self.ellipse.spans_in(self.frame) {
            if let Some(&index) = latest.get(&(left, right))
                && let above = &mut rectangles[index]
                && above.bottom() == y + 1
            {
                *above = Window::new(left, y, right, above.top());
            } else {
                latest.insert((left, right), rectangles.len());
                rectangles.push(Window::new(left, y, right, y));
            }
        }
        let piece = |pixels: Window| match pixels.height() {
            1 => Piece::Segment(Segment { pixels }),
            _ => Piece::Stack(pixels),
        };
        rectangles.into_iter().map(piece).collect()
    }

    /// Returns the segments that reach into the upper right quarter, clockwise from the top and
    /// each at its full length. In the module's example, these are a, c, e and g.
    ///
    /// The result is meaningful only for a whole upright outline, whose other quarters mirror it.
    pub fn quarter(self) -> Vec<Segment> {
        let middle = middle_pixels(self.ellipse);
        let reaches_quarter = |segment: &Segment| {
            segment.pixels.right() >= middle.right() && segment.pixels.top() >= middle.top()
        };
        self.all().into_iter().filter(reaches_quarter).collect()
    }

    /// Returns the segment that contains `pixel`, in time logarithmic in the segment's length.
    ///
    /// Returns `None` if the pixel is not drawn, or if the search exceeds [`MAX_PROBES`].
    pub fn at(self, pixel: Point) -> Option<Segment> {
        let Point { x, y } = pixel;
        let span = self.span_at(pixel)?;
        let pixels = if span.width() > 1 || self.is_built_in_rows {
            Window::new(span.left, y, span.right, y)
        } else {
            Window::new(x, self.end_row(pixel, DOWN)?, x, self.end_row(pixel, UP)?)
        };
        Some(Segment { pixels })
    }

    /// Returns the horizontal span that contains a pixel, if the pixel is drawn and in the frame.
    fn span_at(self, Point { x, y }: Point) -> Option<Span> {
        let row =
            Window::new(self.frame.left(), y, self.frame.right(), y).intersection(self.frame)?;
        self.ellipse.spans_in(row).find(|span| (span.left..=span.right).contains(&x))
    }

    /// Returns the last row of the vertical segment through `start`, going [`UP`] or [`DOWN`].
    ///
    /// The segment may have hundreds of millions of rows, so this is a galloping (exponential)
    /// search. The stride doubles until a probe fails, and then halves at each failure. A long
    /// probe can fail even though the segment continues, so the search ends only when a probe of
    /// the very next row fails.
    fn end_row(self, start: Point, direction: i64) -> Option<i64> {
        let mut end = start;
        let mut stride = 1;
        let mut has_overshot = false;
        for _ in 0..MAX_PROBES {
            let probe = end + Point::new(0, direction * stride);
            let is_alone = self.span_at(probe).is_some_and(|span| span.width() == 1);
            if is_alone && (stride == 1 || self.is_unbroken(end, probe)) {
                end = probe;
                stride *= if has_overshot && stride > 1 { 1 } else { 2 };
            } else if stride == 1 {
                return Some(end.y);
            } else {
                has_overshot = true;
                stride /= 2;
            }
        }
        None
    }

    /// Returns `true` only if one vertical segment joins `from` and `to`, two lone pixels in the
    /// same column. `false` may be a false negative; the caller then tries a shorter stride.
    ///
    /// The rows between them need not be visited, because the segment can break in only two ways:
    ///
    /// - The outline leaves the column. It is connected, so it then has a pixel in a neighboring
    ///   column.
    /// - The arc has a gap there. The missing pixels then belong to the opposite arc.
    fn is_unbroken(self, from: Point, to: Point) -> bool {
        let misses = |ellipse: Ellipse, x: i64| {
            ellipse.spans_in(Window::new(x, from.y, x, to.y)).next().is_none()
        };
        misses(self.outline, from.x - 1)
            && misses(self.outline, from.x + 1)
            && self.opposite_arc.is_none_or(|arc| misses(arc, from.x))
    }

    /// Returns the segments that have a pixel in `view`, each at its full length even where it
    /// extends beyond `view`.
    ///
    /// If the search for a segment's ends gives up, the rest of that column is skipped.
    pub fn touching(self, view: Window) -> Vec<Segment> {
        let Some(frame) = self.frame.intersection(view) else { return Vec::new() };
        let mut segments = Vec::<Segment>::new();
        let mut abandoned_columns = Vec::new();
        for span in self.ellipse.spans_in(frame) {
            let pixel = Point::new(span.left, span.y);
            let is_known = segments.iter().any(|seen| seen.pixels.contains(pixel));
            if is_known || abandoned_columns.contains(&pixel.x) {
                continue;
            }
            match self.at(pixel) {
                Some(segment) => segments.push(segment),
                None => abandoned_columns.push(pixel.x),
            }
        }
        segments
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::figure::angles::{ArcEnds, Degrees};
    use crate::figure::settings::Settings;

    #[test]
    fn each_pixel_is_in_exactly_one_segment_and_pointing_finds_it() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..400 {
            let mut settings = Settings::default().with_size((rng.u32(1..70), rng.u32(1..70)));
            match rng.u8(..6) {
                0 => settings = settings.with_tilt(Degrees::new(rng.f64() * 180.0)),
                1 => settings.arc = Some(ArcEnds::new(rng.f64() * 360.0, rng.f64() * 360.0)),
                2 => settings.thickness = 2,
                _ => {}
            }
            let figure = settings.build().unwrap();
            let frame = rng.bool().then(|| Window::new(-40, -40, rng.i64(-9..30), rng.i64(-9..30)));
            let segments = Segments::new(figure, frame);
            let all = segments.all();
            let pixels: Vec<_> = figure.ellipse().points_in(segments.frame).collect();

            assert_eq!(
                all.iter().map(|segment| segment.length()).sum::<u64>(),
                pixels.len() as u64
            );
            assert_eq!(segments.touching(segments.frame), all);
            for pixel in pixels {
                let owners = all.iter().copied().filter(|segment| segment.pixels.contains(pixel));
                assert!(owners.eq(segments.at(pixel)), "{figure:?} {pixel}");
            }
        }
    }

    #[test]
    fn the_search_finds_the_long_segments_that_a_scan_of_every_row_finds() {
        let mut rng = Rng::with_seed(2);
        for _ in 0..300 {
            let mut settings = Settings::default().with_size((rng.u32(4..30), rng.u32(500..6000)));
            if rng.u8(..3) == 0 {
                settings = settings.with_tilt(Degrees::new(rng.f64() - 0.5));
            }
            // Half of these arcs leave out only a few rows of a long side.
            let from = rng.f64() * 360.0;
            let sweep = if rng.bool() { rng.f64() * 360.0 } else { 355.0 };
            settings.arc = rng.bool().then(|| ArcEnds::new(from, from + sweep));
            let figure = settings.build().unwrap();

            let segments = Segments::new(figure, None);
            for segment in segments.all() {
                let Segment { pixels } = segment;
                let pixel = Point::new(pixels.left(), rng.i64(pixels.bottom()..=pixels.top()));
                assert_eq!(segments.at(pixel), Some(segment), "{figure:?} {pixel}");
            }
        }
    }

    #[test]
    fn a_segment_of_hundreds_of_millions_is_measured() {
        // The column x = 10 has the rows where the curve is beyond 9.5: |y| ≤ 1e9·√(1 − 0.95²).
        let segments = Segments::new(Figure::of_radii((10, 1_000_000_000)), None);
        let length = segments.at(Point::new(10, 0)).map(Segment::length);
        assert_eq!(length, Some(2 * 312_249_899 + 1));
    }

    #[test]
    fn a_quarter_turns_from_across_to_down_only_once() {
        for size in (1..70).flat_map(|width| (1..70).map(move |height| (width, height))) {
            let quarter = Segments::new(Figure::of_size(size), None).quarter();
            let mut after_turn = quarter.iter().skip_while(|segment| !segment.goes_down());
            assert!(!after_turn.any(|segment| segment.goes_across()), "{size:?}");
        }
    }
}
