//! The input that the formats of `draw` share: an ellipse cropped to a frame, and a heading.

use std::io;
use std::ops::Range;

use ellipse_tui::{Ellipse, Spans, Window};

use super::count;
use crate::progress::Progress;

/// The opening lines of the `plan`, `runs` and `chart` formats.
#[derive(Debug)]
pub struct Heading {
    /// The size and the style of the uncropped figure, as in `21 × 15, exact, outline`.
    pub title: String,
    /// A sentence that gives the frame's corners, if the frame is not the figure's own extent.
    pub part: Option<String>,
}

impl Heading {
    pub fn lines(&self) -> impl Iterator<Item = &String> {
        [&self.title].into_iter().chain(&self.part)
    }
}

/// The part of an ellipse that lies within a frame, and the observer of writing it.
#[derive(Clone, Copy)]
pub struct Cutout<'a> {
    pub ellipse: Ellipse,
    pub frame: Window,
    pub progress: &'a dyn Progress,
}

impl Cutout<'_> {
    /// Reports that the rows above `y` are written. Returns an error if the write is cancelled.
    pub fn begin_row(self, y: i64) -> io::Result<()> {
        self.progress.advance(self.frame.top().abs_diff(y), self.frame.height())
    }

    /// Returns the y of each row of the frame, from top to bottom.
    pub fn rows(self) -> impl Iterator<Item = i64> {
        (self.frame.bottom()..=self.frame.top()).rev()
    }

    /// Formats the number of the ellipse's pixels in the frame, as in `40 pixels`.
    pub fn total(self) -> String {
        count(self.ellipse.pixel_count_in(self.frame), "pixel")
    }

    pub fn spans(self) -> Spans {
        self.ellipse.spans_in(self.frame)
    }

    /// Returns the spans on the rows from `top` down to `bottom`.
    pub fn spans_on(self, top: i64, bottom: i64) -> Spans {
        let frame = self.frame;
        let rows = Window::new(frame.left(), bottom.max(frame.bottom()), frame.right(), top);
        self.ellipse.spans_in(rows)
    }

    /// Converts the x coordinates `left..=right` to column indices, clipped to the frame. The
    /// frame's leftmost column has the index 0.
    pub fn columns(self, left: i64, right: i64) -> Range<usize> {
        let index =
            |x: i64| x.clamp(self.frame.left(), self.frame.right() + 1).abs_diff(self.frame.left());
        let [start, end] = [left, right + 1].map(|x| index(x).try_into().unwrap_or(usize::MAX));
        start..end
    }

    /// Returns the frame's width and height, times `scale`.
    pub fn scaled_size(self, scale: u32) -> (u64, u64) {
        (self.frame.width() * u64::from(scale), self.frame.height() * u64::from(scale))
    }
}
