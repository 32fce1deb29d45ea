//! The tight bounding box of an arc's pixels.
//!
//! The box cannot be computed from the arc's end points and the curve's extreme points. An arc
//! keeps the pixels that lie between two rays from the center. If a ray runs almost along a thin
//! ellipse, rounding puts stray pixels on the arc's side of the ray, possibly far from all of those
//! points. So the box is found by searching: each side of the whole ellipse's box moves inward
//! until it meets a pixel.

use ellipse_tui::{Ellipse, Window};

/// Returns the smallest window that contains every pixel of `arc`, or `None` if it has no pixels.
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

/// Returns the first row or column that has a pixel of `arc`, starting at `side` and moving in the
/// direction `inward`, which is 1 or −1.
///
/// `strip(from, to)` is the window that covers those rows or columns, both included. The search is
/// binary: it tries to skip 2³¹ of them, then 2³⁰, and so on, and skips each strip that is empty.
fn first_occupied(
    arc: Ellipse,
    mut side: i64,
    inward: i64,
    strip: impl Fn(i64, i64) -> Window,
) -> i64 {
    // These steps add up to 2³² − 1, which is more than any ellipse's width or height.
    for power in (0..32).rev() {
        let next = side + (inward << power);
        if arc.spans_in(strip(side, next - inward)).next().is_none() {
            side = next;
        }
    }
    side
}
