//! Tests of the embedded-graphics `Drawable`, compared with the rasterizer's points.

use ellipse_tui::{Ellipse, Window};
use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;

/// `MockDisplay` panics if a pixel is out of bounds or is drawn twice.
#[test]
fn it_draws_each_pixel_of_the_target_once_wherever_the_target_begins() {
    let offset = Point::new(20, 30);
    let screen = Window::new(-20, -30, 43, 33);
    for ellipse in [
        Ellipse::new(50, 20).unwrap().tilted(30.0).unwrap().thick(3),
        Ellipse::new(1_000_000_000, 1_000_000_000).unwrap().at(0, -1_000_000_000).filled(),
    ] {
        let mut display = MockDisplay::new();
        ellipse.colored(BinaryColor::On).draw(&mut display.translated(offset)).unwrap();

        let mut expected = MockDisplay::new();
        for pixel in ellipse.points_in(screen) {
            let point = Point::new(pixel.x.try_into().unwrap(), pixel.y.try_into().unwrap());
            expected.set_pixel(point + offset, Some(BinaryColor::On));
        }
        assert!(!expected.affected_area().is_zero_sized());
        display.assert_eq(&expected);
    }
}

#[test]
fn the_bounding_box_is_the_area_that_drawing_changes() {
    for (width, height, tilt) in [(1, 1, 0.0), (16, 9, 0.0), (7, 20, 90.0), (30, 11, 25.0)] {
        let ellipse = Ellipse::with_size(width, height).unwrap().tilted(tilt).unwrap().at(30, 25);
        let colored = ellipse.colored(BinaryColor::On);
        let mut display = MockDisplay::new();
        colored.draw(&mut display).unwrap();
        assert_eq!(colored.bounding_box(), display.affected_area());
    }
    let at_the_limit = Ellipse::new(5, 5).unwrap().at(i32::MAX, i32::MIN).colored(BinaryColor::On);
    assert_eq!(at_the_limit.bounding_box().size, Size::new(6, 6));
}
