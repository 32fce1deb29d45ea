//! Facts about the textbook's walk, computed directly instead of by running it from the start.
//!
//! The walk is the sequence of steps that the midpoint algorithm takes from (0, ry) to (rx, 0). Its
//! pixels are relative to the center; [`plotted`] converts them to where they are drawn.

use ellipse_tui::{Ellipse, Point, Region, Step};

/// Returns rx and ry, rounded down to the whole numbers that the walk uses.
pub fn radii(ellipse: Ellipse) -> (i64, i64) {
    let radius = |side: u32| i64::from((side - 1) / 2);
    (radius(ellipse.size().0), radius(ellipse.size().1))
}

/// Returns the steps of one region. Skipping to them is cheap, since the library's iterator can
/// jump to any step.
pub fn steps_in(ellipse: Ellipse, region: Region) -> impl Iterator<Item = Step> + Clone {
    let [in_region_1, in_region_2] = region_lengths(ellipse);
    let (before, count) = match region {
        Region::One => (0, in_region_1),
        Region::Two => (in_region_1, in_region_2),
        Region::Tip => (in_region_1 + in_region_2, usize::MAX),
    };
    ellipse.steps().skip(before).take(count)
}

/// Returns the number of steps in region 1 and in region 2.
///
/// Region 1 takes one step per column up to the transition, and region 2 one per row below it. So a
/// transition at (7, 3) gives 7 and 3.
pub fn region_lengths(ellipse: Ellipse) -> [usize; 2] {
    let turn = ellipse.transition().pixel;
    [turn.x, turn.y].map(at_least_zero)
}

/// Returns the number of steps that the walk takes to reach a pixel.
///
/// A pixel that is not on the walk counts as the walk's pixel in the same column if it is in or
/// above the transition's row, and otherwise as the one in the same row. For rx 8, ry 6, whose
/// transition is (7, 3), the pixel (2, 5) counts as (2, 6), and (5, 1) counts as (8, 1).
pub fn steps_to(ellipse: Ellipse, Point { x, y }: Point) -> usize {
    let turn = ellipse.transition().pixel;
    let x = x.min(radii(ellipse).0);
    if y >= turn.y {
        return at_least_zero(x);
    }
    let along_tip = tip(ellipse).filter(|_| y <= 0).map_or(0, |start| at_least_zero(x - start.x));
    at_least_zero(turn.x + turn.y - y.max(0)) + along_tip
}

fn at_least_zero(steps: i64) -> usize {
    steps.try_into().unwrap_or(0)
}

/// Returns the pixel at which the tip starts, or `None` if the walk has no tip.
///
/// On a flat ellipse, the textbook's two loops reach y = 0 before x = rx, and stop on this pixel.
/// The tip is the rest of that row, up to (rx, 0).
pub fn tip(ellipse: Ellipse) -> Option<Point> {
    steps_in(ellipse, Region::Tip).next().map(|step| step.pixel)
}

/// Returns the pixel on which the textbook's two loops stop: the start of the tip, or else (rx, 0).
pub fn region_2_end(ellipse: Ellipse) -> Point {
    tip(ellipse).unwrap_or(Point::new(radii(ellipse).0, 0))
}

/// Returns where a pixel of the walk is drawn, by adding the ellipse's center to it.
pub const fn plotted(ellipse: Ellipse, pixel: Point) -> Point {
    let center = ellipse.center();
    Point::new(center.x + pixel.x, center.y + pixel.y)
}

/// Returns where a mirror image of a pixel of the walk is drawn. `signs` selects the quadrant:
/// (−1, 1) is the upper left.
pub const fn mirrored(ellipse: Ellipse, pixel: Point, signs: Point) -> Point {
    plotted(ellipse, Point::new(signs.x * pixel.x, signs.y * pixel.y))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn as_many_steps_lead_to_a_pixel_as_the_walk_takes() {
        for (rx, ry) in (0..40).flat_map(|rx| (0..40).map(move |ry| (rx, ry))) {
            let ellipse = Ellipse::new(rx, ry).unwrap();
            for (index, step) in ellipse.steps().enumerate() {
                assert_eq!(steps_to(ellipse, step.pixel), index, "{ellipse:?}");
                assert_eq!(steps_to(ellipse, step.next), index + 1, "{ellipse:?}");
            }
        }
    }
}
