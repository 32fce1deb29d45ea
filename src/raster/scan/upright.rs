//! The rows of an upright ellipse, found by mirroring the [`edge`] of one quadrant.

mod edge;

use self::edge::Edge;
use super::band::{BandColumns, Body, Run};
use crate::raster::{Ellipse, Window};

/// Finds the unclipped rows of an upright ellipse.
#[derive(Debug, Clone)]
pub(crate) struct Upright {
    /// The pixels around the true center, from which the edges count rows and columns.
    middle: Window,
    outer: Edge,
    body: Body<Edge>,
}

impl Upright {
    /// Prepares to find rows. To save time, a row that ends outside `window` may be reported as
    /// ending just outside it.
    #[inline]
    pub fn new(ellipse: Ellipse, window: Window) -> Self {
        let middle = ellipse.middle();
        let limit = (window.right() - middle.right()).max(middle.left() - window.left()) + 1;
        let body = Body::new(ellipse, || ellipse.inner().map(|inner| Edge::new(inner, limit)));
        Self { middle, outer: Edge::new(ellipse, limit), body }
    }

    /// Returns the columns that have a pixel on any row from `bottom` to `top`.
    #[inline(always)]
    pub fn columns(&mut self, bottom: i64, top: i64) -> BandColumns {
        let middle = self.middle;
        // Convert to the quadrant's rows: the least and the greatest distance from the middle row.
        let nearest = (bottom - middle.top()).max(middle.bottom() - top).max(0);
        let farthest = (top - middle.top()).max(middle.bottom() - bottom).max(0);

        // The outline is connected, and only moves outward as it approaches the middle row. So the
        // band's columns go from the start of its farthest row to the end of its nearest row.
        let Run { left: start, right: end } = match &mut self.body {
            Body::Outline if nearest == farthest => self.outer.run(nearest),
            Body::Outline => Run::new(self.outer.run(farthest).left, self.outer.end(nearest)),
            Body::Ring(inner) => Run::new(inner.run(farthest).left, self.outer.end(nearest)),
            Body::Filled => Run::new(0, self.outer.end(nearest)),
        };
        let (left, right) = (middle.left(), middle.right());
        BandColumns {
            whole: Run::new(left - end, right + end),
            hollow: Run::new(left - start + 1, right + start - 1),
        }
    }
}
