//! Tests of the `Canvas` shape, compared with the widget and with the true curve.

use ellipse_tui::EllipseShape;

use super::*;

#[test]
fn the_shape_at_one_unit_a_dot_equals_the_widget() {
    for (marker, columns, rows) in MARKERS {
        let (width, height) = (AREA.width * columns, AREA.height * rows);
        let (rx, ry) = (f64::from(width - 1) / 2.0, f64::from(height - 1) / 2.0);
        let shape = EllipseShape::new(5.0, -7.0, rx, ry, Color::Red);
        let ellipse = Ellipse::with_size(width.into(), height.into()).unwrap();
        for (shape, ellipse) in [(shape, ellipse), (shape.filled(), ellipse.filled())] {
            let canvas = on_canvas(&shape, marker, [5.0 - rx, 5.0 + rx], [-7.0 - ry, ry - 7.0]);
            let widget = rendered(EllipseWidget::new(ellipse).marker(marker), AREA);
            assert_eq!(symbols(&canvas), symbols(&widget), "{marker}");
        }
    }
}

#[test]
fn a_tilted_shape_and_its_arc_at_one_unit_a_dot_equal_the_widget() {
    for (tilt, from, to) in
        [(20.0, 0.0, 360.0), (-33.0, 10.0, 200.0), (0.0, 315.0, 45.0), (110.0, 300.0, 280.0)]
    {
        let shape = EllipseShape::new(0.0, 0.0, 15.0, 6.0, Color::Red).tilted(tilt).arc(from, to);
        let ellipse = Ellipse::new(15, 6).unwrap().tilted(tilt).unwrap().arc(from, to).unwrap();
        for (shape, ellipse) in [(shape, ellipse), (shape.filled(), ellipse.filled())] {
            let canvas = on_canvas(&shape, Marker::Braille, [-20.0, 21.0], [-17.0, 18.0]);
            assert_eq!(symbols(&canvas), symbols(&rendered(EllipseWidget::new(ellipse), AREA)));
        }
    }
}

#[test]
fn a_tilted_shape_follows_its_curve_on_a_stretched_canvas_however_closely_that_looks() {
    let mut rng = Rng::with_seed(5);
    let shape = EllipseShape::new(0.0, 0.0, 3.0, 1.0, Color::Red);
    for digits in (0..11).cycle().take(110) {
        let tilt = 6.0 * rng.f64();
        let middle = 6.0 * rng.f64();
        let half = 5.0 * 0.1_f64.powi(digits);
        let at = |t: f64| {
            let x = 3.0 * t.cos();
            let y = t.sin();
            let (sin, cos) = tilt.sin_cos();
            (x * cos - y * sin, x * sin + y * cos)
        };
        let (x, y) = at(middle);
        let across = [x - 2.0 * half, x + 2.0 * half];
        let up = [y - half, y + half];
        let coords: Vec<_> =
            (-4000..4000).map(|n| at(middle + f64::from(n) * half / 1000.0)).collect();
        let curve = dots(&on_canvas(
            &Points { coords: &coords, color: Color::Red },
            Marker::Braille,
            across,
            up,
        ));
        let drawn = dots(&on_canvas(&shape.tilted(tilt.to_degrees()), Marker::Braille, across, up));
        let is_beside = |all: &BTreeSet<(i64, i64)>, (x, y): (i64, i64)| {
            let is_at_edge = !(2..40).contains(&x) || !(2..34).contains(&y);
            is_at_edge || all.iter().any(|dot| (dot.0 - x).abs() <= 1 && (dot.1 - y).abs() <= 1)
        };
        assert!(
            curve.len() > 15 && curve.iter().all(|dot| is_beside(&drawn, *dot)),
            "{tilt} {middle} {half}"
        );
        assert!(drawn.iter().all(|dot| is_beside(&curve, *dot)), "{tilt} {middle} {half}");
    }
}

#[test]
fn the_shape_has_no_gap_however_closely_the_canvas_looks() {
    for half in (1..=13).map(|digits| 0.1_f64.powi(digits)) {
        let shape = EllipseShape::new(0.0, 0.0, 1.0, 1.0, Color::Red);
        let x_bounds = [0.6 - half, 0.6 + half];
        let y_bounds = [0.8 - half, 0.8 + half];
        let dots = dots(&on_canvas(&shape, Marker::Braille, x_bounds, y_bounds));
        // The curve has a slope of −3/4 here, so it passes through the middle and every column.
        for (x, y) in dots.iter().copied().filter(|&(x, _)| x < 41) {
            assert!(dots.contains(&(x + 1, y)) || dots.contains(&(x + 1, y + 1)), "at {half}");
        }
        assert!(dots.iter().any(|&(x, _)| x == 0) && dots.len() < 84);
        assert!(dots.iter().any(|&(x, y)| x == 20 && (16..=19).contains(&y)), "at {half}");
    }
}

#[test]
fn the_shape_draws_nothing_for_values_that_are_no_ellipse() {
    let blank = symbols(&Buffer::empty(AREA));
    for (marker, ..) in MARKERS {
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            for index in 0..10 {
                let mut values = [0.0, 0.0, 1.0, 1.0, -2.0, 2.0, -2.0, 2.0, 0.0, 90.0];
                values[index] = bad;
                let [x, y, rx, ry, left, right, bottom, top, tilt, end] = values;
                let shape = EllipseShape::new(x, y, rx, ry, Color::Red).tilted(tilt).arc(0.0, end);
                assert_eq!(
                    symbols(&on_canvas(&shape, marker, [left, right], [bottom, top])),
                    blank
                );
            }
        }
        for (x, rx) in [(0.0, -1.0), (1e300, 1.0), (-9.0, 1.0), (0.0, -1e-300)] {
            let shape = EllipseShape::new(x, 0.0, rx, 1.0, Color::Red);
            assert_eq!(symbols(&on_canvas(&shape, marker, [-2.0, 2.0], [-2.0, 2.0])), blank);
        }
    }
}
