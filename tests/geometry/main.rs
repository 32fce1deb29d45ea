//! Tests of the rasterizer, compared with definitions that are evaluated by slower and simpler
//! methods.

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

/// Returns a random radius that is about as likely to have one digit as nine, and is sometimes the
/// maximum.
fn any_radius(rng: &mut Rng) -> u32 {
    let bits = rng.u32(0..=32);
    u32::try_from(rng.u64(0..1 << bits)).unwrap().min(Ellipse::MAX_RADIUS)
}

fn any_side(rng: &mut Rng) -> u32 {
    (2 * any_radius(rng) + rng.u32(0..=1)).max(1)
}

/// Returns a small random window that holds `point`.
fn window_around(rng: &mut Rng, Point { x, y }: Point) -> Window {
    Window::new(x - rng.i64(0..9), y - rng.i64(0..9), x + rng.i64(0..9), y + rng.i64(0..9))
}

fn sized(width: u32, height: u32) -> Ellipse {
    Ellipse::with_size(width, height).unwrap()
}

/// Returns the first, the last and one random column of `bounds`, and likewise three rows.
fn lines_through(bounds: Window, rng: &mut Rng) -> Vec<Window> {
    let column = |x| Window::new(x, bounds.bottom(), x, bounds.top());
    let row = |y| Window::new(bounds.left(), y, bounds.right(), y);
    let x = rng.i64(bounds.left()..=bounds.right());
    let y = rng.i64(bounds.bottom()..=bounds.top());
    [[bounds.left(), bounds.right(), x].map(column), [bounds.bottom(), bounds.top(), y].map(row)]
        .concat()
}

/// Returns small windows on the outline: at its four extremes, and at two random places.
fn windows_on(ellipse: Ellipse, rng: &mut Rng) -> Vec<Window> {
    let pixel = |line| ellipse.points_in(line).next().expect("every row and column is touched");
    let lines = lines_through(ellipse.bounds(), rng);
    lines.into_iter().map(|line| window_around(rng, pixel(line))).collect()
}
