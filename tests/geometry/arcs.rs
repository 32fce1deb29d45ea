//! Tests of arcs, compared with each pixel's angle as `atan2` gives it.

use ellipse_tui::{Ellipse, Point, Window};
use fastrand::Rng;

use crate::crossings::{float, nearest};
use crate::reference::{Pixels, collect, is_connected, pixels};
use crate::{any_side, window_around};

/// Returns a random ellipse of any kind, and the angle of its rx axis.
fn any_ellipse(rng: &mut Rng) -> (Ellipse, f64) {
    let width = rng.u32(1..40);
    let height = rng.u32(1..40);
    let tilt = f64::from(rng.i32(-24..24)) * 7.5;
    let (fx, fy) = (rng.i32(-12..12), rng.i32(-12..12));
    let (ellipse, axis) = match rng.u8(..4) {
        0 => (Ellipse::new(width / 2, height / 2), 0.0),
        1 => (Ellipse::with_size(width, height), 0.0),
        2 => (Ellipse::with_size(width, height).unwrap().tilted(tilt), tilt),
        _ => (
            Ellipse::from_foci((0, 0), (fx, fy), rng.u32(17..30)),
            f64::from(fy).atan2(fx.into()).to_degrees(),
        ),
    };
    let thickness = rng.choice([1, 3, u32::MAX]).unwrap();
    (ellipse.unwrap().at(rng.i32(-9..9), rng.i32(-9..9)).thick(thickness), axis)
}

/// Returns whether a pixel is the center of `bounds`, or its angle from the x axis is between
/// `from` and `to` degrees.
fn is_between(bounds: Window, (x, y): (i64, i64), from: f64, to: f64) -> bool {
    let (u, v) = (2 * x - bounds.left() - bounds.right(), 2 * y - bounds.bottom() - bounds.top());
    let past = (float(v).atan2(float(u)).to_degrees() - from + 1e-11).rem_euclid(360.0);
    (u, v) == (0, 0) || past <= (to - from).rem_euclid(360.0) + 2e-11
}

#[test]
fn an_arc_keeps_the_pixels_between_its_rays() {
    let mut rng = Rng::with_seed(20);
    for _ in 0..4000 {
        let (whole, axis) = any_ellipse(&mut rng);
        let unit = rng.choice([45.0, 7.5, 0.37]).unwrap();
        let from = f64::from(rng.i32(-900..900)) * unit % 720.0;
        let to = from + (f64::from(rng.i32(1..900)) * unit % 360.0).max(unit)
            - if rng.bool() { 0.0 } else { 360.0 };
        let arc = whole.arc(from, to).unwrap();
        let is_kept =
            |pixel: &(i64, i64)| is_between(whole.bounds(), *pixel, from + axis, to + axis);
        let expected: Pixels = pixels(whole).into_iter().filter(is_kept).collect();
        assert_eq!(pixels(arc), expected, "{whole:?} from {from} to {to}");
        assert_eq!(arc.pixel_count(), expected.len() as u64);

        let window =
            Window::new(rng.i64(-20..20), rng.i64(-20..20), rng.i64(-20..20), rng.i64(-20..20));
        assert!(arc.points_in(window).eq(arc.points().filter(|point| window.contains(*point))));
        let runs: Vec<_> = arc.spans().collect();
        assert!(
            runs.windows(2).all(|pair| pair[0].y > pair[1].y || pair[0].right + 1 < pair[1].left)
        );
    }
}

#[test]
fn slices_that_share_their_ends_cover_the_whole() {
    let mut rng = Rng::with_seed(21);
    for _ in 0..1000 {
        let (whole, _) = any_ellipse(&mut rng);
        let mut cuts: Vec<_> = (0..rng.usize(2..9)).map(|_| 360.0 * rng.f64()).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.push(cuts[0]);
        let slices = cuts.windows(2).flat_map(|ends| pixels(whole.arc(ends[0], ends[1]).unwrap()));
        assert_eq!(slices.collect::<Pixels>(), pixels(whole), "{whole:?} at {cuts:?}");
    }
}

#[test]
fn an_upright_outline_s_arc_is_in_one_piece() {
    let mut rng = Rng::with_seed(22);
    for _ in 0..3000 {
        let outline = Ellipse::new(rng.u32(1..30), rng.u32(1..30)).unwrap();
        let outline = if rng.bool() { outline } else { outline.exact() };
        let arc = outline.arc(360.0 * rng.f64(), 360.0 * rng.f64()).unwrap();
        assert!(is_connected(&pixels(arc), true), "{arc:?}");
    }
}

#[test]
fn the_ends_are_read_around_the_circle_and_in_any_order_of_calls() {
    let disc = Ellipse::new(9, 7).unwrap().filled();
    let arc = |from, to| disc.arc(from, to).unwrap();
    assert_eq!([arc(-5.0, 45.0), arc(355.0, 405.0)], [arc(355.0, 45.0); 2]);
    assert_eq!(
        [arc(0.0, 360.0), arc(10.1, 370.1), arc(400.0, 0.0), arc(f64::MIN, f64::MAX)],
        [disc; 4]
    );
    assert_eq!(arc(30.0, 30.0).points().next(), None);
    assert!(arc(0.0, 1e-300).points().eq((0..=9).map(|x| Point::new(x, 0))));
    assert_eq!(
        arc(10.0, 80.0).tilted(20.0),
        disc.tilted(20.0).and_then(|tilted| tilted.arc(10.0, 80.0))
    );
    assert!(arc(24.9, 25.0).tilted(20.1).unwrap().contains(Point::new(5, 5)));
}

#[test]
fn huge_arcs_are_found_at_once_and_end_on_their_rays() {
    let mut rng = Rng::with_seed(23);
    for _ in 0..500 {
        let whole = Ellipse::with_size(any_side(&mut rng), any_side(&mut rng)).unwrap().filled();
        let from = 360.0 * rng.f64();
        let to = 360.0 * rng.f64();
        let arc = whole.arc(from, to).unwrap();
        let (rx, ry) = whole.radii();
        let (sin, cos) = from.to_radians().sin_cos();
        let on_ray = Point::new(nearest(rx.min(ry) * cos), nearest(rx.min(ry) * sin));
        for pixel in arc.points().next().into_iter().chain([on_ray]) {
            let window = window_around(&mut rng, pixel);
            let mut expected = collect(whole.points_in(window));
            expected.retain(|pixel| is_between(whole.bounds(), *pixel, from, to));
            assert_eq!(collect(arc.points_in(window)), expected, "{arc:?}");
        }
    }
    let largest = Ellipse::new(Ellipse::MAX_RADIUS, Ellipse::MAX_RADIUS).unwrap().filled();
    let diagonal =
        |from, to| largest.arc(from, to).unwrap().contains(Point::new(-700_000_000, -700_000_000));
    assert!(diagonal(225.0, 226.0) && diagonal(224.0, 225.0) && !diagonal(45.0, 46.0));
}

/// Returns an arc with long stretches of empty rows. For example, its first end runs along a long
/// thin ellipse, or its two ends are a tiny angle apart.
fn any_sparse_arc(rng: &mut Rng) -> Ellipse {
    // Slopes that are simple fractions leave the longest gaps.
    let simple = f64::from(rng.i32(1..5)).atan2(rng.i32(-4..5).into()).to_degrees();
    let hair = |rng: &mut Rng| (rng.f64() - 0.5) * 0.1_f64.powi(rng.i32(0..5));
    let direction = simple + if rng.bool() { 0.0 } else { hair(rng) };
    let length = rng.u32(500..4000);
    let thickness = rng.choice([1, 1, 2, u32::MAX]).unwrap();

    let (whole, from) = if rng.u8(..4) == 0 {
        (Ellipse::with_size(length, length + 1), direction + hair(rng))
    } else {
        (Ellipse::with_size(length, rng.u32(1..9)).unwrap().tilted(direction), hair(rng))
    };
    let sweeps = [hair(rng), 10.0, -170.0, 180.0];
    let sweep = rng.choice(sweeps).unwrap();
    let whole = whole.unwrap().at(rng.i32(-9..9), rng.i32(-9..9)).thick(thickness);
    whole.arc(from, from + sweep).unwrap()
}

#[test]
fn no_stray_pixel_is_passed_over_with_the_empty_rows() {
    let mut rng = Rng::with_seed(24);
    for _ in 0..500 {
        let arc = any_sparse_arc(&mut rng);
        let bounds = arc.bounds();
        let row = |y| arc.spans_in(Window::new(bounds.left(), y, bounds.right(), y));
        let row_by_row = (bounds.bottom()..=bounds.top()).rev().flat_map(row);
        assert!(arc.spans().eq(row_by_row), "{arc:?}");
    }
}

/// Scanning these slices row by row would take minutes.
#[test]
fn a_hairline_between_the_pixels_is_empty_at_once() {
    let center = [Point::new(0, 0)];
    let disc = Ellipse::new(Ellipse::MAX_RADIUS, Ellipse::MAX_RADIUS).unwrap().filled();
    // The nearest pixels beside the diagonal are 1/√2 from it, and this slice is never more than
    // 0.35 from it.
    assert!(disc.arc(45.000_000_01, 45.000_000_02).unwrap().points().eq(center));
    // The nearest pixels beside the line y = 2·x are 1/√5 from it.
    let steep = 2.0_f64.atan().to_degrees();
    assert!(disc.arc(steep + 1e-8, steep + 2e-8).unwrap().points().eq(center));

    let diagonal = Ellipse::new(999_999, 0).unwrap().tilted(45.0).unwrap();
    assert!(diagonal.arc(0.0001, 0.09).unwrap().points().eq(center));
}
