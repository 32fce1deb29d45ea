//! Tests of the widget, compared with the rasterizer's points as ratatui's own `Canvas` draws them.

mod canvas;
mod scale_to_fit;
mod two_colors;

use std::collections::BTreeSet;

use ellipse_tui::{Ellipse, EllipseWidget, Point, Window, Zoom};
use fastrand::Rng;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Stylize};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Points, Shape};

/// Each marker, with the columns and rows of dots in one of its cells.
const MARKERS: [(Marker, u16, u16); 9] = [
    (Marker::Braille, 2, 4),
    (Marker::Octant, 2, 4),
    (Marker::Sextant, 2, 3),
    (Marker::Quadrant, 2, 2),
    (Marker::HalfBlock, 1, 2),
    (Marker::Block, 1, 1),
    (Marker::Bar, 1, 1),
    (Marker::Dot, 1, 1),
    (Marker::Custom('#'), 1, 1),
];
const AREA: Rect = Rect::new(0, 0, 21, 9);

fn rendered(widget: impl Widget, area: Rect) -> Buffer {
    let mut buffer = Buffer::empty(area);
    widget.render(area, &mut buffer);
    buffer
}

fn symbols(buffer: &Buffer) -> String {
    buffer.content.iter().map(Cell::symbol).collect()
}

fn on_canvas(shape: &impl Shape, marker: Marker, x: [f64; 2], y: [f64; 2]) -> Buffer {
    let canvas = Canvas::default().marker(marker).x_bounds(x).y_bounds(y);
    rendered(canvas.paint(|context| context.draw(shape)), AREA)
}

fn float(n: i64) -> f64 {
    i32::try_from(n).unwrap().into()
}

/// Decodes a buffer of braille into the (column, row) of each dot, by Unicode's numbering of the
/// dots.
fn dots(buffer: &Buffer) -> BTreeSet<(i64, i64)> {
    let offsets = [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    let mut dots = BTreeSet::new();
    for cell in buffer.area.positions().filter(|&cell| buffer[cell].symbol() != " ") {
        let bits = u32::from(buffer[cell].symbol().chars().next().unwrap()) - 0x2800;
        assert!((1..256).contains(&bits));
        for (_, (x, y)) in offsets.iter().enumerate().filter(|(bit, _)| bits >> bit & 1 == 1) {
            dots.insert((2 * i64::from(cell.x) + x, 4 * i64::from(cell.y) + y));
        }
    }
    dots
}

fn any_ellipse(rng: &mut Rng, size: u32) -> Ellipse {
    let (width, height) = (rng.u32(1..size), rng.u32(1..size));
    let ellipse = [Ellipse::with_size(width, height), Ellipse::new(width / 2, height / 2)];
    let thickness = rng.choice([1, 1, 3, u32::MAX]).unwrap();
    let ellipse = rng.choice(ellipse).unwrap().unwrap().thick(thickness);
    let tilted = ellipse.tilted(360.0 * rng.f64()).ok().filter(|_| rng.bool());
    tilted.unwrap_or(ellipse).at(rng.i32(-9..9), rng.i32(-9..9))
}

fn any_arc(rng: &mut Rng, size: u32) -> Ellipse {
    let ellipse = any_ellipse(rng, size);
    if rng.bool() { ellipse } else { ellipse.arc(360.0 * rng.f64(), 360.0 * rng.f64()).unwrap() }
}

#[test]
fn overlapping_ellipses_look_like_their_points_on_a_canvas_with_every_marker() {
    let mut rng = Rng::with_seed(1);
    for (marker, columns, rows) in MARKERS {
        let (width, height) = (i64::from(AREA.width * columns), i64::from(AREA.height * rows));
        let bounds = |dots: i64| [float(-(dots - 1) / 2), float(dots / 2)];
        for _ in 0..100 {
            let ellipses = [any_arc(&mut rng, 50), any_ellipse(&mut rng, 50)];
            let mut buffer = Buffer::empty(AREA);
            for ellipse in ellipses {
                EllipseWidget::new(ellipse).marker(marker).render(AREA, &mut buffer);
            }
            let points = ellipses.into_iter().flat_map(Ellipse::points);
            let coords: Vec<_> = points.map(|point| (float(point.x), float(point.y))).collect();
            let points = Points { coords: &coords, color: Color::Red };
            let expected = on_canvas(&points, marker, bounds(width), bounds(height));
            assert_eq!(symbols(&buffer), symbols(&expected), "{marker} {ellipses:?}");
        }
    }
}

#[test]
fn a_dot_is_on_if_any_pixel_under_it_is_at_every_zoom() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..600 {
        let n = rng.u16(1..8);
        let reduce = rng.bool();
        let zoom = if reduce { Zoom::reduce(n.into()) } else { Zoom::magnify(n) };
        let size = if reduce { 200 } else { 20 };
        let n = i64::from(n);
        let ellipse = any_arc(&mut rng, size);
        let clip = Window::new(-60, -5, 40, 70);
        let widget = EllipseWidget::new(ellipse).zoom(zoom).clip(clip).focus(Point::new(2, -1));
        let view = widget.visible(AREA).unwrap();
        let seen = dots(&rendered(widget, AREA));

        let expected = |(cut_x, cut_y): (i64, i64)| -> BTreeSet<_> {
            let spread = |pixel: i64, cut: i64| {
                let first = if reduce { pixel.div_euclid(n) } else { pixel * n - cut };
                first..first + if reduce { 1 } else { n }
            };
            let all = ellipse.points_in(clip).flat_map(|Point { x, y }| {
                let rows = spread(view.top() - y, cut_y);
                spread(x - view.left(), cut_x).flat_map(move |x| rows.clone().map(move |y| (x, y)))
            });
            all.filter(|(x, y)| (0..42).contains(x) && (0..36).contains(y)).collect()
        };
        // A magnified pixel at the area's edge may be cut by any number of dots.
        let mut cuts = (0..n).flat_map(|x| (0..n).map(move |y| (x, y)));
        assert!(cuts.any(|cut| expected(cut) == seen), "{widget:?}");
    }
}

#[test]
fn a_pixel_is_drawn_in_the_cells_that_its_square_is_projected_onto() {
    let mut rng = Rng::with_seed(3);
    let area = Rect::new(3, 2, 22, 9);
    for _ in 0..2000 {
        let zoom = rng.choice([Zoom::magnify(3), Zoom::magnify(4), Zoom::reduce(2)]).unwrap();
        let (x, y) = (rng.i32(-9..9), rng.i32(-9..9));
        let (marker, columns, _) = MARKERS[rng.usize(..MARKERS.len())];
        let double = rng.bool();
        let widget = EllipseWidget::new(Ellipse::default().at(x, y)).zoom(zoom).marker(marker);
        let widget = widget.double_width(double);
        let corner = |by| widget.project((f64::from(x) + by, f64::from(y) - by), area).unwrap();
        let (left, top) = corner(-0.49);
        let (right, bottom) = corner(0.49);

        let buffer = rendered(widget, area);
        let width = 1 + u16::from(double && columns == 1);
        for cell in area.positions() {
            let column = f64::from(cell.x - (cell.x - area.x) % width);
            let row = f64::from(cell.y);
            let across = left < column + f64::from(width) && column < right;
            assert_eq!(buffer[cell].symbol() != " ", across && top < row + 1.0 && row < bottom);
        }
    }
}

#[test]
fn a_fitted_ellipse_is_whole_in_the_middle_and_as_large_as_can_be() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..2000 {
        let most = rng.choice([9, 200, 2_000_000_000]).unwrap();
        let ellipse = any_ellipse(&mut rng, most).at(rng.i32(..), rng.i32(..));
        let area = Rect::new(0, 0, rng.u16(1..30), rng.u16(1..12));
        let (xs, ys): (BTreeSet<_>, BTreeSet<_>) =
            dots(&rendered(EllipseWidget::new(ellipse).fit(), area)).into_iter().unzip();

        let room = [2 * i64::from(area.width), 4 * i64::from(area.height)];
        let size = <[u32; 2]>::from(ellipse.size()).map(i64::from);
        let reduction = ((size[0] - 1) / room[0]).max((size[1] - 1) / room[1]) + 1;
        let magnification = (room[0] / size[0]).min(room[1] / size[1]).max(1);
        for ((seen, room), size) in [xs, ys].into_iter().zip(room).zip(size) {
            let first = *seen.first().unwrap();
            let last = *seen.last().unwrap();
            let spare = (last - first + 1) * reduction - size * magnification;
            assert!((0..2 * reduction - 1).contains(&spare), "{ellipse:?} in {area}");
            assert!((0..8).contains(&(room - 1 - last - first + 1)), "{ellipse:?} in {area}");
        }
    }
}

#[test]
fn double_width_makes_each_braille_dot_two() {
    let widget = EllipseWidget::new(Ellipse::new(15, 12).unwrap());
    let wide = rendered(widget.double_width(true), Rect { width: 2 * AREA.width, ..AREA });
    let doubled =
        dots(&rendered(widget, AREA)).into_iter().flat_map(|(x, y)| [(2 * x, y), (2 * x + 1, y)]);
    assert_eq!(dots(&wide), doubled.collect());
}

#[test]
fn only_the_cells_that_it_touches_change() {
    let mut buffer = Buffer::with_lines(["abcde", "fghij", "klmno"]);
    let widget = EllipseWidget::new(Ellipse::new(1, 1).unwrap()).marker(Marker::Dot).red();
    widget.render(buffer.area, &mut buffer);

    let mut expected = Buffer::with_lines(["ab•de", "f•h•j", "kl•no"]);
    for cell in [(2, 0), (1, 1), (3, 1), (2, 2)] {
        expected[cell].set_fg(Color::Red);
    }
    assert_eq!(buffer, expected);
}

#[test]
fn an_area_that_overhangs_the_buffer_is_cropped_not_moved() {
    let widget = EllipseWidget::new(Ellipse::new(15, 12).unwrap().thick(6));
    let whole = rendered(widget, AREA);
    let mut part = Buffer::empty(Rect::new(4, 2, 9, 4));
    widget.render(AREA, &mut part);
    assert!(part.area.positions().all(|cell| part[cell] == whole[cell]));
}

#[test]
fn extreme_settings_draw_nothing_outside_the_area() {
    let largest = Ellipse::with_size(Ellipse::MAX_SIZE, Ellipse::MAX_SIZE).unwrap();
    let edge = Rect { x: u16::MAX - 1, y: u16::MAX - 1, width: 9, height: 9 };
    for area in [Rect::ZERO, Rect::new(1, 1, 1, 1), Rect::new(1, 1, 0, 5), edge] {
        for zoom in [Zoom::magnify(0), Zoom::magnify(u16::MAX), Zoom::reduce(u32::MAX)] {
            for focus in [Point::default(), Point::new(i64::MIN, i64::MIN)] {
                let widget = EllipseWidget::new(largest.filled()).zoom(zoom).focus(focus);
                let mut buffer = Buffer::empty(AREA);
                widget.render(area, &mut buffer);
                let mut drawn = AREA.positions().filter(|&cell| buffer[cell].symbol() != " ");
                assert!(drawn.all(|cell| area.contains(cell)));
                assert_eq!(
                    widget.project((1e300, 0.0), area).is_some(),
                    widget.visible(area).is_some()
                );
            }
        }
    }
}
