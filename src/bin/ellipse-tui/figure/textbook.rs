//! These are plain facts about the textbook's walk for an ellipse, found without taking its steps.

use ellipse_tui::{Ellipse, Point, Region, Step};

/// rx and ry, rounded down as the walk has them.
pub fn radii(ellipse: Ellipse) -> (i64, i64) {
    let radius = |side: u32| i64::from((side - 1) / 2);
    (radius(ellipse.size().0), radius(ellipse.size().1))
}

/// 2·ry²·x and 2·rx²·y, at any pixel.
pub fn terms(ellipse: Ellipse, Point { x, y }: Point) -> (i128, i128) {
    let (rx, ry) = radii(ellipse);
    let [rx, ry, x, y] = [rx, ry, x, y].map(i128::from);
    (2 * ry * ry * x, 2 * rx * rx * y)
}

/// A region's steps, reached without taking those before them.
pub fn steps_in(ellipse: Ellipse, region: Region) -> impl Iterator<Item = Step> + Clone {
    let [in_region_1, in_region_2] = region_lengths(ellipse);
    let (before, count) = match region {
        Region::One => (0, in_region_1),
        Region::Two => (in_region_1, in_region_2),
        Region::Tip => (in_region_1 + in_region_2, usize::MAX),
    };
    ellipse.steps().skip(before).take(count)
}

/// Region 1 has a step for each column up to the transition, and region 2 one for each row below
/// it.
pub fn region_lengths(ellipse: Ellipse) -> [usize; 2] {
    let turn = ellipse.transition().pixel;
    [turn.x, turn.y].map(at_least_zero)
}

/// How many steps lead to a pixel of the walk. A pixel that is off it goes by its column where the
/// curve is flat, and by its row where it is steep.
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

/// The pixel on which the textbook stops, if that is short of (rx, 0).
pub fn tip(ellipse: Ellipse) -> Option<Point> {
    steps_in(ellipse, Region::Tip).next().map(|step| step.pixel)
}

/// Where a pixel of the walk is drawn: the walk counts from the center.
pub const fn plotted(ellipse: Ellipse, pixel: Point) -> Point {
    let center = ellipse.center();
    Point::new(center.x + pixel.x, center.y + pixel.y)
}

/// Where its image is drawn, in the quadrant whose x and y have these `signs`.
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
