//! What is drawn agrees with the geometry, the walk and the rulers.

use std::collections::{BTreeSet, HashMap};

use ellipse_tui::{Point, Region, Side, Zoom};
use fastrand::Rng;
use ratatui::layout::{Rect, Size};
use ratatui::style::{Color, Style};

use super::*;
use crate::app::Options;
use crate::app::bindings::Mode;
use crate::app::layout::inside;
use crate::app::tests::{any_figure, any_marker, press};
use crate::figure::Figure;
use crate::figure::true_curve::coordinates;
use crate::input::values::{ArcEnds, Degrees};
use crate::style::marker::PixelMarker;
use crate::style::text::Alphabet;
use crate::style::theme;
use crate::style::theme::glyph;

fn app(figure: Figure, marker: PixelMarker) -> App {
    let options = Options {
        figure,
        marker: Some(marker),
        zoom: Some(Zoom::default()),
        color: true,
        mouse: true,
        ..Options::default()
    };
    App::new(options, Size::new(140, 60))
}

fn with_radii(radii: (u32, u32), marker: PixelMarker) -> App {
    app(Figure::default().with_radii(radii), marker)
}

fn screen_after(app: &mut App, keys: &str) -> Buffer {
    press(app, keys);
    frame(app).0
}

fn text(screen: &Buffer, area: Rect) -> String {
    let line = |row: Rect| row.positions().map(|cell| screen[cell].symbol()).collect::<String>();
    area.rows().map(line).collect::<Vec<_>>().join("\n")
}

fn is_ink(symbol: &str) -> bool {
    symbol.starts_with(|glyph| matches!(glyph, '▀'..='▟' | '■' | '#' | '\u{2801}'..='\u{28ff}'))
}

fn is_braille(glyph: char) -> bool {
    ('\u{2801}'..='\u{28ff}').contains(&glyph)
}

/// The color of each pixel on graph paper.
fn colors(app: &App, screen: &Buffer) -> HashMap<Point, Color> {
    let projection = app.projection();
    let is_square = |symbol: &str| is_ink(symbol) && !symbol.starts_with(is_braille);
    let inked = projection.area.positions().filter(|&cell| is_square(screen[cell].symbol()));
    inked.map(|cell| (projection.pixel_at(cell, app.drawn()).unwrap(), screen[cell].fg)).collect()
}

#[test]
fn each_step_adds_its_pixel_in_its_region_s_color() {
    for radii in [(8, 6), (20, 1), (1, 12), (0, 3), (3, 0), (10, 11)] {
        let mut app = with_radii(radii, PixelMarker::Square);
        let turn = app.drawn().transition().pixel;
        let whole = screen_after(&mut app, "");
        let whole = colors(&app, &whole);
        let color = |pixel, region| {
            let style: Style =
                if pixel == turn { theme::TRANSITION } else { theme::region(region) };
            (pixel, style.fg.unwrap())
        };
        let mut expected = HashMap::from([color(Point::new(0, radii.1.into()), Region::One)]);
        for (index, step) in app.drawn().steps().enumerate() {
            expected.extend([color(step.next, step.region)]);
            let mut marked = expected.clone();
            marked.insert(step.pixel, Color::Reset);
            let screen = screen_after(&mut app, if index == 0 { "s" } else { "n" });
            assert_eq!(colors(&app, &screen), marked, "{radii:?} {step:?}");
        }
        let mirrors = |(Point { x, y }, color)| {
            [(x, y), (-x, y), (x, -y), (-x, -y)].map(|(x, y)| (Point::new(x, y), color))
        };
        assert_eq!(whole, expected.into_iter().flat_map(mirrors).collect(), "{radii:?}");
    }
}

#[test]
fn a_tilted_arc_is_colored_by_its_slope_and_nothing_else_is() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..60 {
        let tilt = 360.0 * rng.f64();
        let (rx, ry) = (rng.u32(9..20), rng.u32(8..14));
        let mut figure = Figure::default().with_radii((rx, ry)).with_tilt(Degrees::new(tilt));
        figure.arc =
            rng.bool().then(|| ArcEnds::new(rng.u16(..170).into(), rng.u16(190..500).into()));
        let app = app(figure, PixelMarker::Square);
        let colors = colors(&app, &frame(&app).0);
        assert_eq!(colors.len() as u64, app.drawn().pixel_count());
        // The curve's normal is the sum of the directions from the foci.
        for (pixel, color) in colors {
            let (x, y) = coordinates(pixel);
            let away = app.drawn().foci().map(|(fx, fy)| (y - fy).atan2(x - fx).sin_cos());
            let flatness = ((away[0].0 + away[1].0) / (away[0].1 + away[1].1)).abs();
            let region = if flatness > 1.0 { Region::One } else { Region::Two };
            assert!((0.7..1.4).contains(&flatness) || Some(color) == theme::region(region).fg);
        }
    }
}

#[test]
fn an_exact_outline_is_colored_all_round() {
    for size in (1..12).flat_map(|width| (1..12).map(move |height| (3 * width, height))) {
        let mut app = app(Figure::default().with_size(size), PixelMarker::Square);
        let screen = screen_after(&mut app, "right");
        let colors = colors(&app, &screen);
        assert_eq!(colors.len(), app.drawn().points().count());
        assert!(app.drawn().points().all(|pixel| colors[&pixel] != Color::Reset), "{size:?}");
    }
}

/// Each number under the canvas, with the column that it names: its tick's, or its last digit's.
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

#[test]
fn the_rulers_and_the_pointer_name_the_pixels_that_are_drawn_at_every_zoom() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..12 {
        let figure = any_figure(&mut rng);
        let marker = any_marker(&mut rng);
        let zoom = Some(Zoom::reduce(2_000_000_000));
        let options = Options { zoom, color: rng.bool(), ..app(figure, marker).options };
        let mut app = App::new(options, Size::new(rng.u16(80..110), rng.u16(24..34)));
        while app.projection().scale.half_rows() <= 12 {
            let screen = screen_after(&mut app, "+");
            let projection = app.projection();
            let room = projection.space.area;
            let area = projection.area;
            let pixels_at = |x, y| projection.pixels_at(Position::new(x, y)).unwrap();

            let mut rows = 0;
            for y in area.top()..area.bottom() {
                let label = text(&screen, Rect::new(room.x, y, area.x - room.x, 1));
                let Ok(number) = label.trim().parse() else { continue };
                assert!(
                    (pixels_at(area.x, y).bottom()..=pixels_at(area.x, y).top()).contains(&number)
                );
                rows += 1;
            }
            let has_whole_rows =
                projection.scale.is_paper() && projection.scale.half_rows().is_multiple_of(2);
            assert!(
                if has_whole_rows { rows == projection.down.tiles } else { rows > 1 },
                "{screen:?}"
            );
            let columns = column_numbers(
                &text(&screen, Rect::new(room.x, room.bottom() - 1, room.width, 1)),
                room.x,
            );
            assert!(!columns.is_empty(), "{screen:?}");
            for (number, x) in columns {
                assert!(
                    (pixels_at(x, area.y).left()..=pixels_at(x, area.y).right()).contains(&number)
                );
            }

            let inked: Vec<_> =
                area.positions().filter(|&cell| is_ink(screen[cell].symbol())).collect();
            let shown: std::collections::HashSet<_> =
                inked.iter().map(|cell| pixels_at(cell.x, cell.y)).collect();
            for pixels in area.positions().map(|cell| pixels_at(cell.x, cell.y)) {
                assert_eq!(
                    shown.contains(&pixels),
                    app.drawn().points_in(pixels).next().is_some(),
                    "{screen:?}"
                );
            }
            let cell = rng.choice(inked).unwrap();
            let pixel = app.drawn().points_in(pixels_at(cell.x, cell.y)).next().unwrap();
            let pointed = screen_after(&mut app, &format!("point:{},{}", cell.x, cell.y));
            assert!(
                text(&pointed, app.layout().footer).starts_with(&format!(" {pixel}: F ")),
                "{pointed:?}"
            );
        }
    }
}

#[test]
fn a_symmetric_ellipse_is_never_lopsided() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let pixels = rng.u32(1..12);
        let mut figure =
            Figure::default().with_size((rng.u32(1..40 * pixels), rng.u32(1..40 * pixels)));
        figure.center = (rng.i32(-99..99), rng.i32(-99..99)).into();
        let options = Options {
            zoom: rng.bool().then(|| Zoom::reduce(pixels)),
            ..app(figure, PixelMarker::Square).options
        };
        let mut app = App::new(options, Size::new(140, 60));
        let screen = screen_after(&mut app, "");
        let projection = app.projection();
        let inked = projection.area.positions().filter(|&cell| is_ink(screen[cell].symbol()));
        let tiles: BTreeSet<_> = inked
            .map(|cell| (projection.across.tile_at(cell.x), projection.down.tile_at(cell.y)))
            .collect();
        let (xs, ys): (BTreeSet<_>, BTreeSet<_>) = tiles.iter().copied().unzip();
        let [across, down] = [xs, ys].map(|all| all.first().unwrap() + all.last().unwrap());
        let is_mirrored = |&(x, y): &(i64, i64)| {
            tiles.contains(&(across - x, y)) && tiles.contains(&(x, down - y))
        };
        assert!(tiles.iter().all(is_mirrored), "{screen:?}");
    }
}

/// From the midpoint, the curve is met by going outward if it is inside, and inward if not.
#[test]
fn the_lens_shows_the_midpoint_on_the_side_that_its_value_says() {
    for (radii, size) in [(8, 6), (10, 15), (40, 24), (1_000_000_000, 600_000_000)]
        .into_iter()
        .flat_map(|radii| [(radii, (80, 24)), (radii, (140, 60))])
    {
        let mut app = with_radii(radii, PixelMarker::Braille);
        app.size = size.into();
        for key in ["s", "n", "n", "n", "t", "b", "b", "t", "n", "n"] {
            let screen = screen_after(&mut app, key);
            let area = inside(app.layout().lens);
            let View::Steps(stepper) = app.view else { unreachable!() };
            let step = stepper.step().unwrap();
            let mut marks = area.columns().flat_map(Rect::positions);
            let midpoint =
                marks.find(|&cell| screen[cell].symbol().starts_with(glyph::MIDPOINT)).unwrap();
            let (inward, outward) = if step.region == Region::One {
                let above = Rect::new(midpoint.x, area.y, 1, midpoint.y - area.y);
                (Rect::new(midpoint.x, midpoint.y, 1, area.bottom() - midpoint.y), above)
            } else {
                let left = Rect::new(area.x, midpoint.y, midpoint.x - area.x, 1);
                (left, Rect::new(midpoint.x, midpoint.y, 6, 1))
            };
            let has_curve = |area| {
                text(&screen, area).contains(|glyph| ('\u{2801}'..='\u{28ff}').contains(&glyph))
            };
            let is_inside = step.decision.unwrap().side() == Side::Inside;
            assert!(!has_curve(if is_inside { inward } else { outward }), "{screen:?}");
            if (radii, step.k, step.region) == ((8, 6), 2, Region::One) {
                assert!(has_curve(outward), "{screen:?}");
            }
        }
    }
}

#[test]
fn the_quadrant_names_each_region_on_its_side_and_its_lines_are_where_they_belong() {
    for (rx, ry) in [(8, 6), (10, 15), (20, 9), (12, 12), (6, 11)] {
        let mut app = with_radii((rx, ry), PixelMarker::Braille);
        let screen = screen_after(&mut app, "s");
        let projection = app.projection();
        let point_at = |cell| coordinates(projection.pixel_at(cell, app.drawn()).unwrap());
        let (rx2, ry2) = (f64::from(rx * rx), f64::from(ry * ry));
        let beyond_line = |(x, y): (f64, f64)| (ry2 * x - rx2 * y) / rx2.hypot(ry2);

        for (name, sign) in [("region 1", -1.0), ("region 2", 1.0)] {
            let is_there = |cell: &Position| {
                text(&screen, Rect::new(cell.x, cell.y, 8, 1).intersection(projection.area)) == name
            };
            let start = projection.area.positions().find(is_there).expect(name);
            let middle = Position::new(start.x + 4, start.y);
            assert!(sign * beyond_line(point_at(middle)) > 0.0, "{name}: {screen:?}");
        }
        // The tangent of slope -1 is x + y = √(rx² + ry²).
        let off_tangent = |(x, y): (f64, f64)| (x + y - (rx2 + ry2).sqrt()).abs();
        let is_line = |&cell: &Position| {
            screen[cell].symbol().starts_with(is_braille)
                && Some(screen[cell].fg) == theme::TRANSITION.fg
        };
        let points = projection.area.positions().filter(is_line).map(point_at);
        let (tangent, line): (Vec<_>, Vec<_>) = points.partition(|&point| off_tangent(point) < 1.5);
        assert!(tangent.len() > 8 && line.len() > 8, "{screen:?}");
        assert!(line.into_iter().all(|point| beyond_line(point).abs() < 1.0), "{screen:?}");
    }
}

#[test]
fn the_overlay_leaves_the_gaps_between_pixels_and_a_mark_is_never_on_the_dark_tone() {
    for size in [(80, 24), (120, 30), (160, 45)] {
        let options = Options { zoom: None, ..with_radii((8, 6), PixelMarker::Braille).options };
        let mut app = App::new(options, size.into());
        let plain = screen_after(&mut app, "");
        let area = app.projection().area;
        let overlaid = screen_after(&mut app, "o");
        let rims = |screen| text(screen, area).matches(['▉', '▄', '▀']).count();
        // The point where the slope is -1 may take one.
        assert!(rims(&plain) >= 40 && rims(&overlaid) + 1 >= rims(&plain), "{overlaid:?}");
    }
    let mut app = with_radii((10, 15), PixelMarker::Braille);
    app.size = Size::new(100, 30);
    for key in ["s"].into_iter().chain(["n"; 17]) {
        let screen = screen_after(&mut app, key);
        let mut chosen = screen.content.iter().filter(|cell| cell.symbol() == "✓");
        assert!(chosen.all(|cell| !cell.modifier.contains(ratatui::style::Modifier::DIM)));
    }
}

#[test]
fn predicting_shows_no_outcome_before_its_time() {
    for size in [(80, 24), (120, 30), (140, 60)] {
        let mut app = with_radii((9, 5), PixelMarker::Braille);
        app.size = size.into();
        let steps: Vec<_> = app.drawn().steps().collect();
        press(&mut app, "s o");
        for (index, step) in steps.iter().enumerate() {
            let hidden = screen_after(&mut app, if index == 0 { "p" } else { "n" });
            let is_told = |glyph: char| "✓□░◇⠢".contains(glyph);
            assert!(!text(&hidden, hidden.area).contains(is_told), "{hidden:?}");
            let paper = text(&hidden, app.projection().area);
            assert!(!paper.contains(|glyph| is_braille(glyph) || glyph.is_alphabetic()), "{paper}");
            assert!(!colors(&app, &hidden).contains_key(&step.next));
            let revealed = screen_after(&mut app, "n");
            assert!(colors(&app, &revealed).contains_key(&step.next));

            let shows = |screen: &Buffer, number: usize| {
                text(screen, screen.area).contains(&format!(" {}", steps[number].decision.unwrap()))
            };
            assert!(shows(&revealed, index) && !shows(&hidden, index), "{hidden:?}");
            assert!(
                !(index + 1..steps.len())
                    .any(|later| shows(&hidden, later) || shows(&revealed, later))
            );
        }
    }
}

#[test]
fn the_manual_lists_just_the_keys_of_the_help() {
    let section = include_str!("../../../../docs/app.md").split("## Keys").nth(1).unwrap();
    let lines = section.lines().take_while(|line| !line.starts_with("##"));
    let documented: Vec<_> = lines.filter(|line| line.starts_with("| `")).collect();
    let rows = Mode::Steps.bindings().map(|binding| {
        let keys = keys::all_keys(binding, Alphabet::Unicode).replace(' ', "` `");
        format!("| `{keys}` | {} |", help::describe(binding.actions[0]))
    });
    assert_eq!(documented, rows.collect::<Vec<_>>());
}
