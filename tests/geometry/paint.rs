//! Tests that every route through `paint` sets the same pixels as the definitions.

use ellipse_tui::{Ellipse, Point};
use fastrand::Rng;

use crate::reference::{self, Pixels};

fn painted(ellipse: Ellipse, len: usize, width: usize) -> Pixels {
    let mut image = vec![false; len];
    ellipse.paint(&mut image, width, true);
    let on = (0..len).filter(|&index| image[index]);
    on.map(|index| ((index % width).try_into().unwrap(), (index / width).try_into().unwrap()))
        .collect()
}

#[test]
fn an_unclipped_ellipse_has_the_pixels_of_the_walk() {
    let small = (0..=64).flat_map(|rx| (0..=64).map(move |ry| (rx, ry)));
    for (rx, ry) in small.chain([(960, 540), (250_000, 1), (1, 250_000), (250_001, 1)]) {
        let ellipse = Ellipse::new(rx, ry).unwrap();
        let ellipse = ellipse.at(rx.try_into().unwrap(), ry.try_into().unwrap());
        let (width, height) = (2 * rx as usize + 1, 2 * ry as usize + 1);
        let (rx, ry) = (i64::from(rx), i64::from(ry));
        let outline = reference::midpoint(rx, ry).iter().map(|(x, y)| (x + rx, y + ry)).collect();
        assert_eq!(painted(ellipse, width * height, width), outline, "rx {rx} ry {ry}");
        if rx.max(ry) < 1000 {
            let filled = painted(ellipse.filled(), width * height, width);
            assert_eq!(filled, reference::filled(&outline), "rx {rx} ry {ry}");
        }
    }
}

#[test]
fn an_unclipped_exact_ellipse_has_the_pixels_of_the_definition() {
    let small = (1..=70).flat_map(|width| (1..=70).map(move |height| (width, height)));
    for (width, height) in small.chain([(640, 481), (9001, 4), (6, 9000)]) {
        let (x, y) = ((width - 1) / 2, (height - 1) / 2);
        let ellipse =
            Ellipse::with_size(width.into(), height.into()).unwrap().at(x.into(), y.into());
        let outline = reference::exact(width.into(), height.into()).into_iter();
        let outline =
            outline.map(|pixel| (pixel.0 + i64::from(x), pixel.1 + i64::from(y))).collect();
        let [width, height] = [width, height].map(|side: u16| usize::from(side));
        assert_eq!(painted(ellipse, width * height, width), outline, "{width} x {height}");
        assert_eq!(painted(ellipse.filled(), width * height, width), reference::filled(&outline));
    }
}

#[test]
fn any_image_gets_the_points_that_it_has_room_for() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..20_000 {
        let ellipse = if rng.bool() {
            Ellipse::new(rng.u32(0..12), rng.u32(0..12))
        } else {
            Ellipse::with_size(rng.u32(1..24), rng.u32(1..24))
        };
        let thickness = rng.choice([1, 1, 2, 5, u32::MAX]).unwrap();
        let ellipse = ellipse.unwrap().at(rng.i32(-5..25), rng.i32(-5..25)).thick(thickness);
        let ellipse =
            if rng.u8(..4) == 0 { ellipse.tilted(360.0 * rng.f64()).unwrap() } else { ellipse };
        let ellipse =
            if rng.u8(..4) == 0 { ellipse.arc(360.0 * rng.f64(), 90.0).unwrap() } else { ellipse };
        let len = rng.u16(0..900);
        let width = rng.u16(0..32);
        let fits = |&Point { x, y }: &Point| {
            let width = i64::from(width);
            (0..width).contains(&x) && y >= 0 && y * width + x < len.into()
        };
        let expected = reference::collect(ellipse.points().filter(fits));
        assert_eq!(painted(ellipse, len.into(), width.into()), expected, "{ellipse:?}");
    }
}

#[test]
fn extreme_images_do_not_overflow() {
    let ellipse = Ellipse::new(2, 2).unwrap().at(2, 2);
    assert_eq!(painted(ellipse, 9, usize::MAX), Pixels::from([(1, 0), (2, 0), (3, 0)]));

    // Zero-sized pixels take no memory, so the quadrant walk can run at its largest radius, with
    // overflow checks on.
    let largest = Ellipse::new(250_000, 250_000).unwrap().at(250_000, 250_000);
    largest.paint(&mut [(); usize::MAX], 500_001, ());
    largest.exact().paint(&mut [(); usize::MAX], 500_001, ());
}
