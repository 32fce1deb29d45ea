//! Tests of half blocks in two colors, compared with the rasterizer's points.

use super::*;

/// Returns the visible colors of the upper and the lower half of a cell.
fn halves(cell: &Cell) -> [Option<Color>; 2] {
    let ink = Some(cell.fg);
    let background = Some(cell.bg).filter(|&color| color != Color::Reset);
    match cell.symbol() {
        "█" => [ink, ink],
        "▀" => [ink, background],
        "▄" => [background, ink],
        _ => [background, background],
    }
}

fn layered(layers: &[(Ellipse, Color)], area: Rect) -> Buffer {
    let mut buffer = Buffer::empty(area);
    for &(ellipse, color) in layers {
        EllipseWidget::new(ellipse).marker(Marker::HalfBlock).fg(color).render(area, &mut buffer);
    }
    buffer
}

#[test]
fn a_red_outline_on_a_blue_fill_is_red_on_its_own_pixels_only() {
    let outline = Ellipse::with_size(9, 8).unwrap();
    let layers = [(outline.filled(), Color::Blue), (outline, Color::Red)];
    let buffer = layered(&layers, Rect::new(0, 0, 9, 4));
    let colors = buffer.content.iter().flat_map(halves);
    assert_eq!(colors.filter(|&color| color == Some(Color::Red)).count(), 22);
    let top = &buffer[(4, 0)];
    assert_eq!((top.symbol(), top.fg, top.bg), ("▀", Color::Red, Color::Blue));
}

#[test]
fn each_half_has_the_color_of_the_last_ellipse_that_has_its_pixel() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..500 {
        let colors = [Color::Red, Color::Blue, Color::Green, Color::Reset];
        let layers = [(); 4].map(|()| (any_ellipse(&mut rng, 24), rng.choice(colors).unwrap()));
        let buffer = layered(&layers, AREA);
        let seen = EllipseWidget::new(layers[0].0).marker(Marker::HalfBlock).visible(AREA).unwrap();
        for cell in AREA.positions() {
            let expected = [0, 1].map(|half| {
                let x = seen.left() + i64::from(cell.x);
                let pixel = Point::new(x, seen.top() - 2 * i64::from(cell.y) - half);
                layers.iter().rfind(|(ellipse, _)| ellipse.contains(pixel)).map(|layer| layer.1)
            });
            assert_eq!(halves(&buffer[cell]), expected, "{layers:?} at {cell}");
        }
    }
}
