//! This finds the rows of an upright ellipse, by mirroring the [`edge`] of one quadrant.

mod edge;

use self::edge::Edge;
use super::band::{Body, Columns, Run};
use crate::raster::{Ellipse, Window};

#[derive(Debug, Clone)]
pub(crate) struct Upright {
    middle: Window,
    outer: Edge,
    body: Body<Edge>,
}

impl Upright {
    /// Columns beyond `window` are not looked for.
    #[inline]
    pub fn new(ellipse: Ellipse, window: Window) -> Self {
        let middle = ellipse.middle();
        let limit = (window.right() - middle.right()).max(middle.left() - window.left()) + 1;
        let body = Body::new(ellipse, || ellipse.inner().map(|inner| Edge::new(inner, limit)));
        Self { middle, outer: Edge::new(ellipse, limit), body }
    }

    #[inline(always)]
    pub fn columns(&mut self, bottom: i64, top: i64) -> Columns {
        let middle = self.middle;
        // These count outward from the middle, as the edge does.
        let nearest = (bottom - middle.top()).max(middle.bottom() - top).max(0);
        let farthest = (top - middle.top()).max(middle.bottom() - bottom).max(0);

        // The outline is connected and only ever moves outward on its way to the middle row.
        let Run { left: start, right: end } = match &mut self.body {
            Body::Outline if nearest == farthest => self.outer.run(nearest),
            Body::Outline => Run::new(self.outer.run(farthest).left, self.outer.end(nearest)),
            Body::Ring(inner) => Run::new(inner.run(farthest).left, self.outer.end(nearest)),
            Body::Filled => Run::new(0, self.outer.end(nearest)),
        };
        let (left, right) = (middle.left(), middle.right());
        Columns {
            whole: Run::new(left - end, right + end),
            hollow: Run::new(left - start + 1, right + start - 1),
        }
    }
}
