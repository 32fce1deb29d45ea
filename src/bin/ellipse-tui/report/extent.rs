//! This finds the smallest window around an arc's pixels.
//!
//! The ends and the extremes of the curve do not give it. Where a ray runs along a thin ellipse,
//! the pixels on its side are strays, which may be far from any of those points. So each side of
//! the ellipse's box is moved inward until it meets a pixel.

use ellipse_tui::{Ellipse, Window};

/// `None` if the arc has no pixels.
pub fn of_arc(arc: Ellipse) -> Option<Window> {
    let top = arc.spans().next()?.y;
    let all = arc.bounds();
    let rows = |from, to| Window::new(all.left(), from, all.right(), to);
    let bottom = first_occupied(arc, all.bottom(), 1, rows);
    let columns = |from, to| Window::new(from, bottom, to, top);
    let left = first_occupied(arc, all.left(), 1, columns);
    let right = first_occupied(arc, all.right(), -1, columns);
    Some(Window::new(left, bottom, right, top))
}

/// Moves a side `inward` by halving steps, for as long as the `strip` that it passes has no pixel.
fn first_occupied(
    arc: Ellipse,
    mut side: i64,
    inward: i64,
    strip: impl Fn(i64, i64) -> Window,
) -> i64 {
    // No ellipse has a side of 2³² pixels.
    for power in (0..32).rev() {
        let next = side + (inward << power);
        if arc.spans_in(strip(side, next - inward)).next().is_none() {
            side = next;
        }
    }
    side
}
