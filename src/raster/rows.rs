//! From the edges of one quadrant to whole rows: thickness, mirroring and clipping.

use super::curve::Curve;
use super::edge::Edge;
use super::{Ellipse, Window};

/// The first and the last column of a run of pixels.
pub(crate) type Run = (i64, i64);

#[derive(Debug, Clone)]
enum Body {
    Outline,
    /// A thick outline, with its inner edge.
    Ring(Edge),
    Filled,
}

/// The rows of an ellipse in a window.
#[derive(Debug, Clone)]
pub(crate) struct Rows {
    /// The part of the window that is in the ellipse's box.
    pub window: Window,
    /// The middle one, two or four pixels of the box, from which the quadrants count outward.
    middle: Window,
    outer: Edge,
    body: Body,
}

impl Rows {
    /// Returns `None` if the window misses the ellipse's box.
    pub fn new(ellipse: Ellipse, window: Window) -> Option<Self> {
        let window = window.intersection(ellipse.bounds())?;
        let (Curve { a, b }, center) = (ellipse.curve(), ellipse.center());
        let middle = Window::new(center.x, center.y, center.x + a % 2, center.y + b % 2);
        let unseen = (window.right() - middle.right()).max(middle.left() - window.left()) + 1;
        let body = match ellipse.inner() {
            _ if ellipse.is_outline() => Body::Outline,
            Some(inner) => Body::Ring(Edge::new(inner, unseen)),
            None => Body::Filled,
        };
        Some(Self { window, middle, outer: Edge::new(ellipse, unseen), body })
    }

    /// The columns that have a pixel on any of the window's rows from `bottom` to `top`: a left
    /// run and a right one, or a single run where they meet. Many rows cost as little as one.
    #[inline(always)]
    pub fn runs(&mut self, bottom: i64, top: i64) -> [Option<Run>; 2] {
        let (middle, window) = (self.middle, self.window);
        let nearest = (bottom - middle.top()).max(middle.bottom() - top).max(0);
        let farthest = (top - middle.top()).max(middle.bottom() - bottom);

        // The outline is connected and only ever moves outward on its way to the middle row.
        let (start, end) = match &mut self.body {
            Body::Outline if nearest == farthest => self.outer.run(nearest),
            Body::Outline => (self.outer.run(farthest).0, self.outer.end(nearest)),
            Body::Ring(inner) => (inner.run(farthest).0, self.outer.end(nearest)),
            Body::Filled => (0, self.outer.end(nearest)),
        };

        let clip = |left: i64, right: i64| {
            let (left, right) = (left.max(window.left()), right.min(window.right()));
            (left <= right).then_some((left, right))
        };
        let (left, right) = (middle.left(), middle.right());
        if start <= 0 {
            [clip(left - end, right + end), None]
        } else {
            [clip(left - end, left - start), clip(right + start, right + end)]
        }
    }
}
