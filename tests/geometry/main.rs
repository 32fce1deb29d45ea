//! The geometry is held to definitions that are worked out here by slower and plainer means.

mod arcs;
mod crossings;
mod paint;
mod reference;
mod shapes;
mod tilts;
mod values;
mod walk;

use ellipse_tui::{Ellipse, Point, Window};
use fastrand::Rng;

/// A radius that is as likely to have one digit as nine, and is now and then the limit.
fn any_radius(rng: &mut Rng) -> u32 {
    let bits = rng.u32(0..=32);
    u32::try_from(rng.u64(0..1 << bits)).unwrap().min(Ellipse::MAX_RADIUS)
}

fn any_side(rng: &mut Rng) -> u32 {
    (2 * any_radius(rng) + rng.u32(0..=1)).max(1)
}

/// A small window that holds `point`.
fn window_around(rng: &mut Rng, Point { x, y }: Point) -> Window {
    Window::new(x - rng.i64(0..9), y - rng.i64(0..9), x + rng.i64(0..9), y + rng.i64(0..9))
}

fn sized(width: u32, height: u32) -> Ellipse {
    Ellipse::with_size(width, height).unwrap()
}

/// The first and the last row and column of a box, and one of each at random.
fn lines_through(bounds: Window, rng: &mut Rng) -> Vec<Window> {
    let column = |x| Window::new(x, bounds.bottom(), x, bounds.top());
    let row = |y| Window::new(bounds.left(), y, bounds.right(), y);
    let x = rng.i64(bounds.left()..=bounds.right());
    let y = rng.i64(bounds.bottom()..=bounds.top());
    [[bounds.left(), bounds.right(), x].map(column), [bounds.bottom(), bounds.top(), y].map(row)]
        .concat()
}

/// Small windows on the outline: at its extremes, and at random.
fn windows_on(ellipse: Ellipse, rng: &mut Rng) -> Vec<Window> {
    let pixel = |line| ellipse.points_in(line).next().expect("every row and column is touched");
    let lines = lines_through(ellipse.bounds(), rng);
    lines.into_iter().map(|line| window_around(rng, pixel(line))).collect()
}
