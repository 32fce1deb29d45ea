//! Tests of `scale_to_fit`, including the distance from each dot to the true curve.

use ratatui::widgets::Block;

use super::*;

type Dots = BTreeSet<(i64, i64)>;

fn scaled(ellipse: Ellipse) -> EllipseWidget {
    EllipseWidget::new(ellipse).scale_to_fit()
}

fn any_area(rng: &mut Rng) -> Rect {
    Rect::new(0, 0, rng.u16(6..60), rng.u16(3..20))
}

/// Returns a random outline, upright or tilted, with radii from a few pixels to nearly a million.
fn any_outline(rng: &mut Rng) -> Ellipse {
    let unit = rng.choice([1, 10, 30_000]).unwrap();
    let ellipse = Ellipse::new(unit * rng.u32(4..30), unit * rng.u32(4..30)).unwrap();
    let tilt = rng.choice([0.0, 0.0, 90.0, 360.0 * rng.clone().f64()]).unwrap();
    ellipse.tilted(tilt).unwrap().at(rng.i32(-999..999), rng.i32(-999..999))
}

fn bounds(dots: &Dots) -> Window {
    let (xs, ys): (BTreeSet<_>, BTreeSet<_>) = dots.iter().copied().unzip();
    Window::new(
        *xs.first().unwrap(),
        *ys.first().unwrap(),
        *xs.last().unwrap(),
        *ys.last().unwrap(),
    )
}

#[test]
fn the_outline_fills_the_width_or_the_height_and_is_symmetric_and_centered() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1000 {
        let (ellipse, area) = (any_outline(&mut rng), any_area(&mut rng));
        let dots = dots(&rendered(scaled(ellipse), area));
        let bounds = bounds(&dots);
        let spare_x = 2 * u64::from(area.width) - bounds.width();
        let spare_y = 4 * u64::from(area.height) - bounds.height();
        assert!(spare_x == 0 || spare_y == 0, "{ellipse:?} in {area}");
        let margins = [bounds.left(), bounds.bottom()].map(i64::unsigned_abs);
        assert_eq!(margins, [spare_x / 2, spare_y / 2], "{ellipse:?} in {area}");

        let (across, down) = (bounds.left() + bounds.right(), bounds.bottom() + bounds.top());
        for &(x, y) in &dots {
            assert!(dots.contains(&(across - x, down - y)), "{ellipse:?} in {area}");
            assert!(ellipse.tilt() % 90.0 != 0.0 || dots.contains(&(across - x, y)));
        }
    }
}

#[test]
fn an_upright_outline_is_the_exact_one_of_the_size_that_keeps_its_proportions() {
    // 47 · 100/60 is 78.3, which is too wide for 76 dots. 75 · 60/100 is 45.
    for (radii, area, size) in [
        ((100, 60), (38, 12), (76, 46)),
        ((3, 3), (30, 5), (20, 20)),
        ((1_000_000_000, 250_000_000), (40, 3), (45, 12)),
        ((9, 0), (10, 1), (20, 1)),
        ((0, 0), (10, 3), (1, 1)),
    ] {
        let ellipse = Ellipse::new(radii.0, radii.1).unwrap();
        let dots = dots(&rendered(scaled(ellipse), Rect::new(0, 0, area.0, area.1)));
        let bounds = bounds(&dots);
        assert_eq!((bounds.width(), bounds.height()), size);
        let exact = Ellipse::from_bounds(bounds).unwrap();
        assert_eq!(dots, exact.points().map(|point| (point.x, point.y)).collect());
    }
}

#[test]
fn the_dots_lie_along_the_projected_curve() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..100 {
        let (ellipse, area) = (any_outline(&mut rng), any_area(&mut rng));
        let widget = scaled(ellipse);
        let ((rx, ry), (sin, cos)) = (ellipse.radii(), ellipse.tilt().to_radians().sin_cos());
        let curve: Vec<_> = (0..1440)
            .map(|step| {
                let angle = f64::from(step).to_radians() / 4.0;
                let (u, v) = (rx * angle.cos(), ry * angle.sin());
                let x = float(ellipse.center().x) + u * cos - v * sin;
                let y = float(ellipse.center().y) + u * sin + v * cos;
                let (column, row) = widget.project((x, y), area).unwrap();
                (2.0 * column - 0.5, 4.0 * row - 0.5)
            })
            .collect();
        // Rasterizing accounts for half a dot of error, and rounding the axes for the rest.
        let limit = if ellipse.tilt() % 90.0 == 0.0 { 0.8 } else { 1.6 };
        for (x, y) in dots(&rendered(widget, area)) {
            let is_near =
                |point: &(f64, f64)| (point.0 - float(x)).hypot(point.1 - float(y)) < limit;
            assert!(curve.iter().any(is_near), "{ellipse:?} in {area}");
        }
        let visible = widget.visible(area).unwrap();
        assert_eq!(visible.intersection(ellipse.bounds()), Some(ellipse.bounds()));
    }
}

#[test]
fn visible_is_the_area_in_the_ellipses_own_coordinates() {
    // 20 dots span 1900 pixels, so a dot is 100. The area is 40 dots by 20.
    let widget = scaled(Ellipse::new(950, 950).unwrap().at(7, 0));
    let visible = widget.visible(Rect::new(3, 4, 20, 5));
    assert_eq!(visible, Some(Window::new(-1993, -1000, 2007, 1000)));
    let framed = widget.block(Block::bordered()).fit().scale_to_fit();
    assert_eq!(framed.visible(Rect::new(0, 0, 22, 7)), visible);
}

#[test]
fn a_thickness_is_scaled_and_a_fill_stays_a_fill() {
    // 41 dots span a diameter of 400 pixels or of 10.
    let area = Rect::new(0, 0, 82, 41);
    for (radius, thickness, dots) in [(200, 50, 5), (200, 3, 1), (5, 2, 8), (5, u32::MAX, 41)] {
        let ring = Ellipse::new(radius, radius).unwrap().thick(thickness);
        let buffer = rendered(scaled(ring).marker(Marker::Block).double_width(true), area);
        assert_eq!((0..41).take_while(|&x| buffer[(2 * x, 20)].symbol() == "█").count(), dots);
    }
}

#[test]
fn arcs_and_clips_are_parts_of_the_whole_picture() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..300 {
        let (ellipse, area) = (any_outline(&mut rng), any_area(&mut rng));
        let drawn = |widget| dots(&rendered(widget, area));
        let whole = drawn(scaled(ellipse));

        let angle = 360.0 * rng.f64();
        let arcs = [(0.0, angle), (angle, 360.0)].map(|(from, to)| ellipse.arc(from, to).unwrap());
        assert_eq!(&drawn(scaled(arcs[0])) | &drawn(scaled(arcs[1])), whole);

        let cut = rng.i64(ellipse.bounds().left()..ellipse.bounds().right());
        let [left, right] = [(i64::MIN, cut), (cut + 1, i64::MAX)].map(|(from, to)| {
            drawn(scaled(ellipse).clip(Window::new(from, i64::MIN, to, i64::MAX)))
        });
        assert!(left.is_disjoint(&right) && &left | &right == whole, "{ellipse:?} in {area}");
        let border = 2.0 * scaled(ellipse).project((float(cut) + 0.5, 0.0), area).unwrap().0;
        assert!(left.iter().all(|&(x, _)| float(x) < border));
        assert!(right.iter().all(|&(x, _)| float(x + 1) > border));
    }
}

#[test]
fn the_upper_half_of_a_gauge_is_in_the_upper_half_of_the_area() {
    let arc = Ellipse::new(500, 500).unwrap().arc(0.0, 180.0).unwrap();
    let dots = dots(&rendered(scaled(arc), Rect::new(0, 0, 20, 10)));
    assert_eq!(bounds(&dots), Window::new(0, 0, 39, 19));
}

#[test]
fn even_the_smallest_area_shows_something() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..2000 {
        let ellipse = any_ellipse(&mut rng, 40);
        let area = Rect::new(0, 0, rng.u16(1..4), rng.u16(1..4));
        let widget = scaled(ellipse).marker(rng.choice(MARKERS).unwrap().0);
        assert_ne!(rendered(widget, area), Buffer::empty(area), "{widget:?} in {area}");
        assert!(widget.visible(area).unwrap().width() < 10_000);
    }
}

/// Returns the cells that are not blank.
fn cells(buffer: &Buffer) -> Dots {
    let lit = buffer.area.positions().filter(|&cell| buffer[cell].symbol() != " ");
    lit.map(|cell| (cell.x.into(), cell.y.into())).collect()
}

#[test]
fn a_circle_is_twice_as_many_columns_as_rows_with_every_marker() {
    for ((marker, ..), double) in MARKERS.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        for (area, size) in [((80, 12), (24, 12)), ((40, 30), (40, 20)), ((20, 10), (20, 10))] {
            for (radius, tilt) in [(3, 0.0), (500, 0.0), (500, 33.0), (1_000_000_000, 0.0)] {
                let circle = Ellipse::new(radius, radius).unwrap().tilted(tilt).unwrap();
                let widget = scaled(circle).marker(marker).double_width(double);
                let drawn = bounds(&cells(&rendered(widget, Rect::new(0, 0, area.0, area.1))));
                assert_eq!((drawn.width(), drawn.height()), size, "{widget:?}");
            }
        }
    }
}

#[test]
fn tilts_and_arcs_lie_where_they_do_in_braille_with_every_marker() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..600 {
        let area = Rect::new(0, 0, 2 * rng.u16(20..40), rng.u16(15..30));
        let from = 360.0 * rng.f64();
        let outline = Ellipse::new(rng.u32(500..1000), rng.u32(500..1000)).unwrap();
        let tilted = outline.tilted(15.0 * f64::from(rng.u8(..24))).unwrap();
        let arc = tilted.arc(from, from + 40.0 + 300.0 * rng.f64()).unwrap();
        let widget = scaled(arc).marker(rng.choice(MARKERS).unwrap().0).double_width(rng.bool());

        let [ours, braille] = [widget, scaled(arc)].map(|widget| cells(&rendered(widget, area)));
        // The coarsest dot is two columns by one row, and a picture may be a dot off center.
        let is_near = |&(x, y): &(i64, i64), others: &Dots| {
            others.iter().any(|other| (other.0 - x).abs() <= 4 && (other.1 - y).abs() <= 2)
        };
        assert!(ours.iter().all(|cell| is_near(cell, &braille)), "{widget:?} in {area}");
        assert!(braille.iter().all(|cell| is_near(cell, &ours)), "{widget:?} in {area}");
    }
}
