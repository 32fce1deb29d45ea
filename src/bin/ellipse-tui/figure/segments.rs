//! This finds the straight segments by which a builder counts out an ellipse.
//!
//! Two or more pixels side by side are a segment across. The pixels that are left join up with
//! those above and below them, into segments down. So each pixel is in exactly one, and a square
//! corner belongs to its row. A fill or a thick wall is built row by row, and has only segments
//! across.

use std::collections::BTreeMap;

use ellipse_tui::{Ellipse, Point, Window};

use super::Figure;
use super::true_curve::middle_pixels;

/// How many rows above and below a pixel are searched for the ends of its segment, in turn. The
/// last takes a few hundredths of a second.
const REACHES: [i64; 5] = [16, 256, 4096, 65_536, 1_000_000];

/// Pixels in one row, or in one column.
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

/// The segments of the part of a figure that is in a frame.
#[derive(Debug, Clone, Copy)]
pub struct Segments {
    ellipse: Ellipse,
    frame: Window,
    is_by_rows: bool,
}

impl Segments {
    pub fn new(figure: Figure, frame: Option<Window>) -> Self {
        let ellipse = figure.ellipse();
        let frame = frame.unwrap_or(ellipse.bounds());
        Self { ellipse, frame, is_by_rows: !figure.is_thin() }
    }

    /// All of them, from the top left.
    pub fn all(self) -> Vec<Segment> {
        let mut segments = Vec::<Segment>::new();
        // For each column, the index of its latest segment down.
        let mut latest = BTreeMap::<i64, usize>::new();
        for span in self.ellipse.spans_in(self.frame) {
            let pixels = Window::new(span.left, span.y, span.right, span.y);
            if span.left == span.right && !self.is_by_rows {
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

    /// Those from the top one round to the right side, of a whole upright outline.
    pub fn quarter(self) -> Vec<Segment> {
        let middle = middle_pixels(self.ellipse);
        let reaches_quarter = |segment: &Segment| {
            segment.pixels.right() >= middle.right() && segment.pixels.top() >= middle.top()
        };
        self.all().into_iter().filter(reaches_quarter).collect()
    }

    /// The one that has `pixel`, unless it goes down for a million rows or more from there.
    pub fn at(self, pixel: Point) -> Option<Segment> {
        let Point { x, y } = pixel;
        let in_part = |part: Window| {
            let part = Self { frame: self.frame.intersection(part)?, ..self };
            part.all().into_iter().find(|segment| segment.pixels.contains(pixel))
        };
        let in_row = in_part(Window::new(self.frame.left(), y, self.frame.right(), y))?;
        if in_row.goes_across() || self.is_by_rows {
            return Some(in_row);
        }
        // The columns on either side show which of this column's pixels belong to their rows.
        REACHES.into_iter().find_map(|reach| {
            let segment = in_part(Window::new(x - 1, y - reach, x + 1, y + reach))?;
            let is_whole = segment.pixels.top() < y + reach && segment.pixels.bottom() > y - reach;
            is_whole.then_some(segment)
        })
    }

    /// Those that have a pixel in `view`, each at its full length.
    pub fn touching(self, view: Window) -> Vec<Segment> {
        let Some(frame) = self.frame.intersection(view) else { return Vec::new() };
        let mut segments = Vec::<Segment>::new();
        let mut too_long = Vec::new();
        for span in self.ellipse.spans_in(frame) {
            let pixel = Point::new(span.left, span.y);
            let is_known = segments.iter().any(|seen| seen.pixels.contains(pixel));
            if is_known || too_long.contains(&pixel.x) {
                continue;
            }
            match self.at(pixel) {
                Some(segment) => segments.push(segment),
                None => too_long.push(pixel.x),
            }
        }
        segments
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::input::values::{ArcEnds, Degrees};

    #[test]
    fn each_pixel_is_in_exactly_one_segment_and_pointing_finds_it() {
        let mut rng = Rng::with_seed(1);
        for _ in 0..400 {
            let mut figure = Figure::default().with_size((rng.u32(1..70), rng.u32(1..70)));
            match rng.u8(..6) {
                0 => figure = figure.with_tilt(Degrees::new(rng.f64() * 180.0)),
                1 => figure.arc = Some(ArcEnds::new(rng.f64() * 360.0, rng.f64() * 360.0)),
                2 => figure.thickness = 2,
                _ => {}
            }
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
    fn a_quarter_turns_from_across_to_down_only_once() {
        for size in (1..70).flat_map(|width| (1..70).map(move |height| (width, height))) {
            let quarter = Segments::new(Figure::default().with_size(size), None).quarter();
            let mut after_turn = quarter.iter().skip_while(|segment| !segment.goes_down());
            assert!(!after_turn.any(|segment| segment.goes_across()), "{size:?}");
        }
    }
}
