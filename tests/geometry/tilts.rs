//! Tests of tilts and foci, compared with where the true curve crosses each row and column.

use ellipse_tui::{Ellipse, Error, Point, Side, Window};
use fastrand::Rng;

use crate::crossings::{Foci, Tilt, float, nearest};
use crate::reference::{self, Pixels, collect, is_connected, pixels};
use crate::{any_radius, windows_on};

fn small_foci() -> impl Iterator<Item = (Foci, Ellipse)> {
    let seconds = (-9..=9).flat_map(|x| (-9..=9).map(move |y| (x + 1, y - 2)));
    let all = seconds.flat_map(|second| (1..=22).map(move |sum| Foci((1, -2), second, sum)));
    all.filter_map(|foci @ Foci(first, second, sum)| {
        Some((foci, Ellipse::from_foci(first, second, sum).ok()?))
    })
}

/// Returns a random tilted ellipse, often a thin one, and its true curve. `most` limits the radii.
fn any_tilted(rng: &mut Rng, most: u32) -> (Ellipse, Tilt) {
    let [width, height] = [(); 2].map(|()| 1 + any_radius(rng) % (2 * most + 1));
    let x = rng.i32(..);
    let y = rng.i32(..);
    let degrees = 720.0 * rng.f64() - 360.0;
    let degrees = if rng.u8(..4) == 0 { degrees / 100.0 } else { degrees };
    let upright = Ellipse::with_size(width, height).unwrap().at(x, y);
    let (rx, ry) = upright.radii();
    let center = (f64::from(x) + rx.fract(), f64::from(y) + ry.fract());
    (upright.tilted(degrees).unwrap(), Tilt { center, radii: (rx, ry), degrees })
}

fn hollow(outline: &Pixels) -> Pixels {
    &reference::filled(outline) - outline
}

fn in_window(pixels: &Pixels, window: Window) -> Pixels {
    pixels.iter().copied().filter(|&(x, y)| window.contains(Point::new(x, y))).collect()
}

fn assert_keeps_its_promises(ellipse: Ellipse, rng: &mut Rng) {
    let outline = pixels(ellipse);
    let bounds = ellipse.bounds();
    let (xs, ys): (Vec<_>, Vec<_>) = outline.iter().copied().unzip();
    let ends = |all: &[i64]| (*all.iter().min().unwrap(), *all.iter().max().unwrap());
    let (left, right) = ends(&xs);
    let (bottom, top) = ends(&ys);
    assert_eq!(Window::new(left, bottom, right, top), bounds, "{ellipse:?}");
    let [(x1, y1), (x2, y2)] = ellipse.foci();
    assert_eq!((left + right, bottom + top), (nearest(x1 + x2), nearest(y1 + y2)));
    assert!(outline.iter().all(|(x, y)| outline.contains(&(left + right - x, bottom + top - y))));
    assert!(is_connected(&outline, true), "{ellipse:?}");
    let rows: Vec<_> = ellipse.spans().map(|span| span.y).collect();
    assert!(rows.chunk_by(PartialEq::eq).all(|row| row.len() <= 2));

    let filled = pixels(ellipse.filled());
    assert_eq!(filled, reference::filled(&outline), "{ellipse:?}");
    let mut thinner = outline;
    for thickness in [2, 3, 6] {
        let ring = pixels(ellipse.thick(thickness));
        assert!(ring.is_superset(&thinner) && filled.is_superset(&ring), "{ellipse:?}");
        // The ring has no gap: every pixel of its hollow has all four neighbors within the fill.
        let is_sealed = |&(x, y): &(i64, i64)| {
            [(1, 0), (-1, 0), (0, 1), (0, -1)]
                .iter()
                .all(|(dx, dy)| filled.contains(&(x + dx, y + dy)))
        };
        assert!((&filled - &ring).iter().all(is_sealed), "{ellipse:?}");
        let [x0, x1] = [(); 2].map(|()| rng.i64(left - 2..=right + 2));
        let [y0, y1] = [(); 2].map(|()| rng.i64(bottom - 2..=top + 2));
        let window = Window::new(x0, y0, x1, y1);
        assert_eq!(collect(ellipse.thick(thickness).points_in(window)), in_window(&ring, window));
        assert_eq!(collect(ellipse.points_in(window)), in_window(&pixels(ellipse), window));
        thinner = ring;
    }
}

#[test]
fn small_foci_give_the_pixels_nearest_to_every_crossing() {
    let mut rng = Rng::with_seed(10);
    let mut count = 0;
    for (foci, ellipse) in small_foci() {
        assert_eq!(pixels(ellipse), foci.pixels(-30..30, -30..30), "{foci:?}");
        assert_keeps_its_promises(ellipse, &mut rng);
        count += 1;
    }
    assert!(count > 5000);
}

#[test]
fn the_side_is_that_of_the_sum_of_the_distances() {
    for (Foci(first, second, sum), ellipse) in small_foci().step_by(7) {
        for (x, y) in (-16..18).flat_map(|x| (-18..16).map(move |y| (x, y))) {
            let distance = |(fx, fy): (i32, i32)| f64::from(x - fx).hypot(f64::from(y - fy));
            let side = match distance(first) + distance(second) - f64::from(sum) {
                ..-1e-9 => Side::Inside,
                1e-9.. => Side::Outside,
                _ => Side::On,
            };
            assert_eq!(
                ellipse.side(Point::new(x.into(), y.into())),
                side,
                "{ellipse:?} at {x}, {y}"
            );
        }
    }
}

#[test]
fn foci_are_exact_in_windows_up_to_the_limit() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..2000 {
        let first = (rng.i32(-2_000_000_000..2_000_000_000), rng.i32(-9..9));
        let [fx, fy] = [(); 2].map(|()| i32::try_from(any_radius(&mut rng) % 1_400_000).unwrap());
        let second = (first.0 + fx, first.1 + if rng.bool() { fy } else { -fy });
        let least = u32::try_from(nearest(f64::from(fx).hypot(fy.into()).ceil())).unwrap();
        let sum = (least + any_radius(&mut rng) % 3_000_000).clamp(1, Ellipse::MAX_SUM);
        let foci = Foci(first, second, sum);
        let ellipse = Ellipse::from_foci(first, second, sum).unwrap();
        for window in windows_on(ellipse, &mut rng) {
            let expected =
                foci.pixels(window.left()..=window.right(), window.bottom()..=window.top());
            assert_eq!(
                collect(ellipse.points_in(window)),
                in_window(&expected, window),
                "{foci:?}"
            );
        }
    }
}

#[test]
fn foci_on_a_row_or_a_column_give_the_exact_ellipse() {
    for (rx, ry, focus) in [(5, 3, 4), (13, 5, 12), (25, 24, 7), (6, 6, 0), (7, 0, 7)] {
        for thickness in [1, 2, u32::MAX] {
            let ring =
                |ellipse: Result<Ellipse, Error>| pixels(ellipse.unwrap().exact().thick(thickness));
            let across = Ellipse::from_foci((focus, 0), (-focus, 0), 2 * rx);
            let upright = Ellipse::from_foci((0, -focus), (0, focus), 2 * rx);
            assert_eq!(ring(across), ring(Ellipse::new(rx, ry)));
            assert_eq!(ring(upright), ring(Ellipse::new(ry, rx)));
        }
    }
}

#[test]
fn a_tilt_gives_the_pixels_nearest_to_every_crossing_with_the_smaller_one_for_a_hollow() {
    let mut rng = Rng::with_seed(12);
    let mut compared = 0;
    for _ in 0..1200 {
        let (ellipse, curve @ Tilt { center, radii: (rx, ry), .. }) = any_tilted(&mut rng, 40);
        assert_keeps_its_promises(ellipse, &mut rng);
        let around = |center: f64| nearest(center) - 45..nearest(center) + 45;
        let grown = |by| {
            Tilt { radii: (rx + by, ry + by), ..curve }.pixels(around(center.0), around(center.1))
        };
        // Floating point cannot decide a near tie, so skip any curve whose pixels change when its
        // radii change slightly.
        let outline = |by: f64| Some(grown(by + 1e-5)).filter(|pixels| *pixels == grown(by - 1e-5));
        if let Some(outline) = outline(0.0).filter(|_| rx.min(ry) > 0.0) {
            assert_eq!(pixels(ellipse), outline, "{curve:?}");
            compared += 1;
        }
        if let Some(inner) = outline(-2.0).filter(|_| rx.min(ry) > 2.0) {
            assert_eq!(pixels(ellipse.thick(3)), &pixels(ellipse.filled()) - &hollow(&inner));
        }
    }
    assert!(compared > 900, "{compared}");
}

#[test]
fn a_tilt_is_within_half_a_pixel_and_symmetric_in_windows_up_to_the_limit() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..600 {
        let (ellipse, curve) = any_tilted(&mut rng, Ellipse::MAX_TILTED_RADIUS);
        let across = nearest(2.0 * curve.center.0);
        let up = nearest(2.0 * curve.center.1);
        for window in windows_on(ellipse, &mut rng) {
            let seen = collect(ellipse.points_in(window));
            assert!(seen.iter().all(|pixel| curve.distance(*pixel) <= 0.502), "{curve:?}");
            assert!(seen.iter().all(|(x, y)| ellipse.contains(Point::new(across - x, up - y))));
        }
        let long = curve.radii.0.max(curve.radii.1);
        let Point { x, y } = ellipse.points().next().unwrap();
        let distances =
            ellipse.foci().map(|(focus_x, focus_y)| (focus_x - float(x)).hypot(focus_y - float(y)));
        let sum = distances[0] + distances[1];
        assert!((sum - 2.0 * long).abs() <= 1.01, "{curve:?}");
    }
}

#[test]
fn a_thin_ellipse_keeps_its_width() {
    let ellipse = Ellipse::new(299, 3).unwrap().tilted(-1.5234).unwrap();
    let curve = Tilt { center: (0.0, 0.0), radii: (299.0, 3.0), degrees: -1.5234 };
    assert_eq!(pixels(ellipse), curve.pixels(-300..300, -300..300));
    assert!(ellipse.points_in(Window::new(0, -9, 0, 9)).eq([Point::new(0, 3), Point::new(0, -3)]));
}

#[test]
fn circles_and_quarter_turns_are_exact_at_every_size() {
    let sized = |width, height| Ellipse::with_size(width, height).unwrap().at(3, 4).thick(2);
    let same = |one: Ellipse, other: Ellipse| {
        one.bounds() == other.bounds() && one.spans().take(99).eq(other.spans().take(99))
    };
    for (width, height) in [(16, 9), (7, 1), (2, 10), (Ellipse::MAX_SIZE, 1000)] {
        for (degrees, expected) in [
            (90.0, sized(height, width)),
            (-450.0, sized(height, width)),
            (180.0, sized(width, height)),
        ] {
            assert!(same(sized(width, height).tilted(degrees).unwrap(), expected));
        }
        assert!(same(sized(width, width).tilted(33.3).unwrap(), sized(width, width)));
    }
    assert_eq!(sized(16, 9).tilted(30.0).and_then(|ellipse| ellipse.tilted(0.0)), Ok(sized(16, 9)));
    assert_eq!(Ellipse::new(5, 3).unwrap().tilted(90.0).unwrap().foci(), [(0.0, -4.0), (0.0, 4.0)]);
}

#[test]
fn the_steps_stay_the_textbook_s() {
    let upright = Ellipse::new(8, 6).unwrap();
    assert!(upright.tilted(90.0).unwrap().steps().eq(upright.steps()));
    assert!(Ellipse::from_foci((0, 0), (7, 7), 16).unwrap().steps().eq(upright.steps()));
}

#[test]
fn what_is_no_ellipse_is_an_error_that_says_so() {
    let ellipse = Ellipse::new(1_000_001, 5).unwrap();
    for (result, error, words) in [
        (ellipse.tilted(f64::NAN), Error::Angle, "NaN"),
        (ellipse.arc(0.0, f64::INFINITY), Error::Angle, "infinite"),
        (ellipse.tilted(1.0), Error::TiltedRadius, "at most 1000000"),
        (Ellipse::from_foci((0, 0), (3, 4), 4), Error::ShortSum(4), "distance between the foci"),
        (
            Ellipse::from_foci((i32::MIN, i32::MAX), (i32::MAX, i32::MIN), 9),
            Error::ShortSum(9),
            "9",
        ),
        (Ellipse::from_foci((0, 0), (3, 4), 2_000_001), Error::Sum(2_000_001), "at most 2000000"),
        (Ellipse::from_foci((0, 0), (3, 4), 9).unwrap().tilted(5.0), Error::TiltedFoci, "foci"),
    ] {
        assert!(result == Err(error) && error.to_string().contains(words), "{error}");
    }
    for degrees in [f64::MAX, f64::MIN_POSITIVE, 1e-9, 90.0 - 1e-9, -1e300] {
        for (rx, ry) in [(1_000_000, 0), (999_999, 1_000_000), (0, 1)] {
            let ellipse =
                Ellipse::new(rx, ry).unwrap().at(i32::MAX, i32::MIN).tilted(degrees).unwrap();
            assert!(ellipse.thick(9).points().next().is_some());
        }
    }
}
