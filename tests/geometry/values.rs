//! Tests of an ellipse's reported properties, and of the errors for values beyond its limits.

use ellipse_tui::{Ellipse, Error, Point, Side, Window};

use crate::sized;

#[test]
fn an_ellipse_fills_the_window_that_it_is_made_from() {
    for (left, right) in (-4..4).flat_map(|left| (left..6).map(move |right| (left, right))) {
        let window = Window::new(left, 2 * left, right, 3);
        assert_eq!(Ellipse::from_bounds(window).unwrap().bounds(), window);
    }
    let error = |x0, x1| Ellipse::from_bounds(Window::new(x0, 0, x1, 0)).unwrap_err();
    assert_eq!(error(i64::MAX - 5, i64::MAX), Error::Center);
    assert_eq!(error(i64::MIN, i64::MAX), Error::Size(u32::MAX));
}

#[test]
fn the_extremes_neither_overflow_nor_take_long() {
    let r = i64::from(Ellipse::MAX_RADIUS);
    let largest = Ellipse::new(Ellipse::MAX_RADIUS, Ellipse::MAX_RADIUS).unwrap();
    let (x, y) = (i64::from(i32::MAX), i64::from(i32::MIN));
    let column = largest.at(i32::MAX, i32::MIN).points_in(Window::new(x, i64::MIN, x, i64::MAX));
    assert!(column.eq([Point::new(x, y + r), Point::new(x, y - r)]));

    let everything = Window::new(i64::MIN, i64::MIN, i64::MAX, i64::MAX);
    assert_eq!(everything.width(), u64::MAX);
    assert_eq!(largest.spans_in(everything).next().unwrap().y, r);
    assert_eq!(largest.side(Point::new(i64::MIN, i64::MAX)), Side::Outside);
    assert_eq!(largest.side(Point::new(600_000_000, 800_000_000)), Side::On);
    assert_eq!(largest.side(Point::new(599_999_999, 800_000_000)), Side::Inside);
    assert_eq!(largest.side(Point::new(r, 1)), Side::Outside);
}

#[test]
fn values_past_the_limits_are_errors() {
    assert_eq!(Ellipse::new(1, 1_000_000_001), Err(Error::Radius(1_000_000_001)));
    assert_eq!(Ellipse::with_size(0, 1), Err(Error::Size(0)));
    assert_eq!(Ellipse::with_size(1, 2_000_000_002), Err(Error::Size(2_000_000_002)));
    assert_eq!(sized(9, 9).thick(0), sized(9, 9));
}

#[test]
fn the_foci_lie_on_the_longer_axis_around_the_true_center() {
    assert_eq!(Ellipse::new(3, 5).unwrap().at(1, 1).foci(), [(1.0, -3.0), (1.0, 5.0)]);
    assert_eq!(sized(6, 4).foci(), [(-1.5, 0.5), (2.5, 0.5)]);
    let [_, (x, _)] = Ellipse::new(1_000_000_000, 999_999_999).unwrap().foci();
    assert!((x - 1_999_999_999_f64.sqrt()).abs() < 1e-6);
}

#[test]
fn the_tilt_of_foci_is_their_arc_tangent() {
    for (x, y) in (-9..=9).flat_map(|x| (-9..=9).map(move |y| (x, y))) {
        let tilt = Ellipse::from_foci((0, 0), (x, y), 20).unwrap().tilt();
        let expected = f64::from(y).atan2(x.into()).to_degrees();
        assert!((tilt - expected).abs() < 1e-8, "({x}, {y}): {tilt}");
    }
}

#[test]
fn a_side_beyond_32_bits_is_not_misreported() {
    let error = Ellipse::from_bounds(Window::new(0, 0, 5_000_000_000, 0)).unwrap_err();
    assert_eq!(error.to_string(), "a side is from 1 to 2000000001, and this one is longer");
}

#[test]
#[cfg(target_pointer_width = "64")]
fn the_manual_has_the_sizes_in_bytes() {
    use ellipse_tui::{Points, Spans, Steps};
    let [ellipse, steps, spans, points] =
        [size_of::<Ellipse>(), size_of::<Steps>(), size_of::<Spans>(), size_of::<Points>()];
    let sizes =
        format!("takes {ellipse} bytes, `Steps` {steps}, `Spans` {spans} and `Points` {points}.");
    assert!(include_str!("../../docs/library.md").contains(&sizes), "{sizes}");
}
