//! A cutout is the part of an ellipse that a picture covers. Every format of `draw` reads its
//! pixels from one.

use std::io;
use std::ops::Range;

use ellipse_tui::{Ellipse, Spans, Window};

use super::count;
use crate::progress::Progress;

/// What a plan, its runs and a chart begin with.
#[derive(Debug)]
pub struct Heading {
    /// The size of all that there is to build, and how it is drawn.
    pub title: String,
    /// Which part this is, unless it is the whole.
    pub part: Option<String>,
}

impl Heading {
    pub fn lines(&self) -> impl Iterator<Item = &String> {
        [&self.title].into_iter().chain(&self.part)
    }
}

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

    /// Each row's y, from the top.
    pub fn rows(self) -> impl Iterator<Item = i64> {
        (self.frame.bottom()..=self.frame.top()).rev()
    }

    /// As in `40 pixels`.
    pub fn total(self) -> String {
        count(self.ellipse.pixel_count_in(self.frame), "pixel")
    }

    pub fn spans(self) -> Spans {
        self.ellipse.spans_in(self.frame)
    }

    /// The spans on the rows from `top` down to `bottom`.
    pub fn spans_on(self, top: i64, bottom: i64) -> Spans {
        let frame = self.frame;
        let rows = Window::new(frame.left(), bottom.max(frame.bottom()), frame.right(), top);
        self.ellipse.spans_in(rows)
    }

    /// The pixels from `left` to `right` that are in the frame, counted from its left edge.
    pub fn columns(self, left: i64, right: i64) -> Range<usize> {
        let index =
            |x: i64| x.clamp(self.frame.left(), self.frame.right() + 1).abs_diff(self.frame.left());
        let [start, end] = [left, right + 1].map(|x| index(x).try_into().unwrap_or(usize::MAX));
        start..end
    }

    /// The frame's width and height, times `scale`.
    pub fn scaled_size(self, scale: u32) -> (u64, u64) {
        (self.frame.width() * u64::from(scale), self.frame.height() * u64::from(scale))
    }
}
