//! Tests that at every zoom, the rulers, the picture and the mouse agree on a cell's pixels.

use std::collections::HashSet;

use ellipse_tui::{Ellipse, Window};

use super::*;
use crate::app::camera::scale::is_larger;
use crate::app::tests::{any_figure, any_marker};

fn pixels_at(app: &App, x: u16, y: u16) -> Window {
    app.projection().pixels_at(Position::new(x, y)).unwrap()
}

fn assert_rows_are_numbered(app: &App, screen: &Buffer) {
    let Projection { space, area, scale, down, .. } = app.projection();
    let mut numbered = Vec::new();
    for y in area.top()..area.bottom() {
        let label = text(screen, Rect::new(space.area.x, y, area.x - space.area.x, 1));
        let Ok(number) = label.trim().parse() else { continue };
        let pixels = pixels_at(app, area.x, y);
        assert!((pixels.bottom()..=pixels.top()).contains(&number), "{screen:?}");
        numbered.push(y);
    }
    let least = if scale.is_paper() { down.tiling.tiles.into() } else { 2 };
    assert!(numbered.len() >= least, "{screen:?}");
}

#[test]
fn rows_are_numbered_at_even_intervals_in_every_marker() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        let radii = (rng.u32(1..2000) >> rng.u8(..8), rng.u32(1..1500) >> rng.u8(..8));
        let figure = Figure::of_radii(radii);
        let options = Options { figure, marker: Some(any_marker(&mut rng)), ..Options::default() };
        let app = App::new(options, Size::new(rng.u16(80..160), rng.u16(24..46)));
        let Projection { space, area, .. } = app.projection();
        let ruler = text(&frame(&app).0, Rect { x: space.area.x, width: area.x - 1, ..area });

        let numbered = (0..).zip(ruler.lines()).filter(|(_, line)| !line.trim().is_empty());
        let lines: Vec<i32> = numbered.map(|(line, _)| line).collect();
        let gaps: HashSet<_> = lines.windows(2).map(|pair| pair[1] - pair[0]).collect();
        assert_eq!(gaps.len(), 1, "{radii:?}\n{ruler}");
    }
}

/// Parses the bottom ruler, which starts in column `left`. Returns each number with the column that
/// it labels: that of its tick, or else that of its last digit.
fn column_numbers(ruler: &str, left: u16) -> Vec<(i64, u16)> {
    let mut numbers = Vec::new();
    let mut column = left;
    for word in ruler.split(' ') {
        let width = u16::try_from(word.chars().count()).unwrap();
        match word.strip_prefix(['│', '|']) {
            Some(number) => numbers.push((number.parse().unwrap(), column)),
            None if width > 0 => numbers.push((word.parse().unwrap(), column + width - 1)),
            None => {}
        }
        column += width + 1;
    }
    numbers
}

fn assert_columns_are_numbered(app: &App, screen: &Buffer) {
    let Projection { space, area, .. } = app.projection();
    let ruler = Rect { y: space.area.bottom() - 1, height: 1, ..space.area };
    let numbers = column_numbers(&text(screen, ruler), ruler.x);
    assert!(!numbers.is_empty(), "{screen:?}");
    for (number, x) in numbers {
        let pixels = pixels_at(app, x, area.y);
        assert!((pixels.left()..=pixels.right()).contains(&number), "{screen:?}");
    }
}

/// Asserts that the drawn cells match the ellipse's pixels. Returns the drawn cells that contain a
/// pixel.
fn assert_ink_is_where_the_pixels_are(app: &App, screen: &Buffer) -> Vec<Position> {
    let projection = app.projection();
    let pixels_at = |cell: Position| projection.pixels_at(cell).unwrap();
    let inked: Vec<_> =
        projection.area.positions().filter(|&cell| is_ink(screen[cell].symbol())).collect();
    let shown: HashSet<_> = inked.iter().copied().map(pixels_at).collect();
    // A zoomed-out outline is rasterized again, and may then be a dot or two from the pixels.
    let pixels_per_dot = i64::from(projection.zoom.pixels());
    let slack = if pixels_per_dot > 1 { 2 * pixels_per_dot } else { 0 };
    let widened = |pixels: Window| {
        let (left, bottom) = (pixels.left() - slack, pixels.bottom() - slack);
        Window::new(left, bottom, pixels.right() + slack, pixels.top() + slack)
    };
    let has_a_pixel = |pixels| app.shown_ellipse().points_in(pixels).next().is_some();
    for pixels in projection.area.positions().map(pixels_at) {
        if shown.contains(&pixels) {
            assert!(has_a_pixel(widened(pixels)), "{screen:?}");
        } else if has_a_pixel(pixels) && projection.shows_all_of(widened(pixels)) {
            let is_near = |ink: &Window| ink.intersection(widened(pixels)).is_some();
            assert!(shown.iter().any(is_near), "{screen:?}");
        }
    }
    inked.into_iter().filter(|&cell| has_a_pixel(pixels_at(cell))).collect()
}

#[test]
fn the_rulers_and_the_pointer_name_the_pixels_that_are_drawn_at_every_zoom() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..12 {
        let figure = any_figure(&mut rng);
        let marker = any_marker(&mut rng);
        let zoom = Some(Zoom::reduce(2_000_000_000));
        let chosen = rng.bool().then_some(marker);
        let options =
            Options { zoom, marker: chosen, color: rng.bool(), ..app(figure, marker).options };
        let mut app = App::new(options, Size::new(rng.u16(80..110), rng.u16(24..34)));

        while is_larger(app.main_medium().zoom_for_rows(6), app.projection().zoom) {
            let screen = screen_after(&mut app, "+");
            assert_rows_are_numbered(&app, &screen);
            assert_columns_are_numbered(&app, &screen);
            let inked = assert_ink_is_where_the_pixels_are(&app, &screen);

            let Some(Position { x, y }) = rng.choice(inked) else { continue };
            let pixel = app.shown_ellipse().points_in(pixels_at(&app, x, y)).next().unwrap();
            let pointed = screen_after(&mut app, &format!("point:{x},{y}"));
            let footer = text(&pointed, app.layout().footer);
            assert!(footer.starts_with(&format!(" {pixel}: F ")), "{pointed:?}");
        }
    }
}

#[test]
fn a_zoomed_out_outline_is_the_exact_ellipse_of_its_box_of_dots() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..200 {
        let unit = rng.choice([1, 1, 1000, 900_000]).unwrap();
        let radii = (unit * rng.u32(100..1000), unit * rng.u32(100..1000));
        let figure = Figure::of_radii(radii);
        let options = Options { figure, marker: Some(PixelMarker::Cell), ..Options::default() };
        let app = App::new(options, Size::new(rng.u16(80..160), rng.u16(24..60)));
        let screen = frame(&app).0;

        let cells = app.projection().area.positions().filter(|&cell| screen[cell].symbol() == "█");
        let dots: HashSet<_> = cells.map(|cell| (i64::from(cell.x), i64::from(cell.y))).collect();
        let (xs, ys): (Vec<_>, Vec<_>) = dots.iter().copied().unzip();
        let [left, top] = [&xs, &ys].map(|values| *values.iter().min().unwrap());
        let [right, bottom] = [&xs, &ys].map(|values| *values.iter().max().unwrap());
        let exact = Ellipse::from_bounds(Window::new(left, top, right, bottom)).unwrap();
        assert_eq!(dots, exact.points().map(|dot| (dot.x, dot.y)).collect(), "{screen:?}");
    }
}
