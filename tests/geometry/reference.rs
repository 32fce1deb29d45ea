//! Reference implementations of both algorithms for upright ellipses.
//!
//! F is evaluated directly for every decision, with no recurrence and no square root.

use std::collections::{BTreeMap, BTreeSet};

use ellipse_tui::{Ellipse, Point, Region};

pub type Pixels = BTreeSet<(i64, i64)>;

/// Returns 16·F. The radii and the point are all in half pixels.
pub fn f16((a, b): (i64, i64), x: i64, y: i64) -> i128 {
    let [a, b, x, y] = [a, b, x, y].map(|n| i128::from(n).pow(2));
    b * x + a * y - a * b
}

/// Takes one step from a pixel by the rule of `region`, and returns 4·P and the next pixel.
pub fn step(rx: i64, ry: i64, region: Region, Point { x, y }: Point) -> (Option<i128>, Point) {
    let p = |x, y| f16((2 * rx, 2 * ry), x, y) / 4;
    match region {
        Region::One => {
            let p = p(2 * x + 2, 2 * y - 1);
            (Some(p), Point::new(x + 1, if p < 0 { y } else { y - 1 }))
        }
        Region::Two => {
            let p = p(2 * x + 1, 2 * y - 2);
            (Some(p), Point::new(if p > 0 { x } else { x + 1 }, y - 1))
        }
        Region::Tip => (None, Point::new(x + 1, y)),
    }
}

/// Returns the whole walk: each step's region, k, pixel, 4·P and next pixel.
pub fn walk(rx: i64, ry: i64) -> Vec<(Region, u32, Point, Option<i128>, Point)> {
    let mut pixel = Point::new(0, ry);
    let mut steps = Vec::new();
    for region in [Region::One, Region::Two, Region::Tip] {
        for k in 0.. {
            let goes_on = match region {
                Region::One => ry * ry * pixel.x < rx * rx * pixel.y,
                Region::Two => pixel.y > 0,
                Region::Tip => pixel.x < rx,
            };
            if !goes_on {
                break;
            }
            let (p, next) = step(rx, ry, region, pixel);
            steps.push((region, k, pixel, p, next));
            pixel = next;
        }
    }
    steps
}

pub fn midpoint(rx: i64, ry: i64) -> Pixels {
    let quadrant = walk(rx, ry).into_iter().map(|step| step.4).chain([Point::new(0, ry)]);
    quadrant.flat_map(|Point { x, y }| [(x, y), (-x, y), (x, -y), (-x, -y)]).collect()
}

/// Returns whether the exact rule draws a pixel of the `width` × `height` ellipse at (0, 0): that
/// is, whether the pixel is the nearest to the curve in its row or its column.
pub fn is_exact(width: i64, height: i64, (x, y): (i64, i64)) -> bool {
    let (a, b) = (width - 1, height - 1);
    let (x, y) = ((2 * x - a % 2).abs(), (2 * y - b % 2).abs());
    let inside = |x, y| f16((a, b), x, y) <= 0;
    let in_column = (y == 0 || inside(x, y - 1)) && !inside(x, y + 1);
    let in_row = (x == 0 || inside(x - 1, y)) && !inside(x + 1, y);
    x <= a && y <= b && (a == 0 || b == 0 || in_column || in_row)
}

pub fn exact(width: i64, height: i64) -> Pixels {
    let side = |length: i64| -(length - 1) / 2..=length / 2;
    let all = side(width).flat_map(|x| side(height).map(move |y| (x, y)));
    all.filter(|&pixel| is_exact(width, height, pixel)).collect()
}

pub fn filled(outline: &Pixels) -> Pixels {
    let mut rows = BTreeMap::new();
    for &(x, y) in outline {
        let (left, right) = rows.entry(y).or_insert((x, x));
        (*left, *right) = (x.min(*left), x.max(*right));
    }
    rows.into_iter().flat_map(|(y, (left, right))| (left..=right).map(move |x| (x, y))).collect()
}

/// Returns whether the pixels form one connected piece. With `diagonal`, touching corners connect.
pub fn is_connected(pixels: &Pixels, diagonal: bool) -> bool {
    let offsets = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];
    let mut unseen = pixels.clone();
    let mut frontier = Vec::from_iter(unseen.pop_first());
    while let Some((x, y)) = frontier.pop() {
        for (dx, dy) in &offsets[..if diagonal { 8 } else { 4 }] {
            frontier.extend(unseen.take(&(x + dx, y + dy)));
        }
    }
    unseen.is_empty()
}

/// Collects the library's pixels, and asserts that each comes once, top row first and left to
/// right.
pub fn collect(points: impl Iterator<Item = Point>) -> Pixels {
    let points: Vec<_> = points.map(|Point { x, y }| (x, y)).collect();
    let place = |&(x, y): &(i64, i64)| (-y, x);
    assert!(points.is_sorted_by(|one, next| place(one) < place(next)), "out of order: {points:?}");
    points.into_iter().collect()
}

pub fn pixels(ellipse: Ellipse) -> Pixels {
    collect(ellipse.points())
}
