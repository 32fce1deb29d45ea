//! Tests that what is drawn agrees with the geometry, the walk and the rulers.
//!
//! The main view's tests and the shared helpers are here. [`steps`] tests the step view, and
//! [`zooms`] the picture at other scales.

mod steps;
mod zooms;

use std::collections::{BTreeSet, HashMap};

use ellipse_tui::{Point, Region, Zoom};
use fastrand::Rng;
use ratatui::layout::{Rect, Size};
use ratatui::style::Color;

use super::*;
use crate::app::Options;
use crate::app::bindings::Mode;
use crate::app::tests::press;
use crate::cast::coordinates;
use crate::figure::Figure;
use crate::figure::angles::{ArcEnds, Degrees};
use crate::figure::settings::Settings;
use crate::style::marker::PixelMarker;
use crate::style::text::Alphabet;
use crate::style::theme;

/// Returns an app at zoom 1:1, in a large terminal whose usual marker is `marker`. With
/// [`PixelMarker::Square`], that zoom is graph paper.
fn app(figure: Figure, marker: PixelMarker) -> App {
    let options = Options {
        figure,
        usual_marker: marker,
        zoom: Some(Zoom::default()),
        color: true,
        mouse: true,
        ..Options::default()
    };
    App::new(options, Size::new(140, 60))
}

fn with_radii(radii: (u32, u32), marker: PixelMarker) -> App {
    app(Figure::of_radii(radii), marker)
}

fn screen_after(app: &mut App, keys: &str) -> Buffer {
    press(app, keys);
    frame(app).0
}

/// Returns the characters in `area`, with a line for each row.
fn text(screen: &Buffer, area: Rect) -> String {
    let line = |row: Rect| row.positions().map(|cell| screen[cell].symbol()).collect::<String>();
    area.rows().map(line).collect::<Vec<_>>().join("\n")
}

/// Returns whether `symbol` can be part of a pixel: a block, `■`, `#` or braille.
fn is_ink(symbol: &str) -> bool {
    symbol.starts_with(|glyph| matches!(glyph, '▀'..='▟' | '■' | '#' | '\u{2801}'..='\u{28ff}'))
}

fn is_braille(glyph: char) -> bool {
    ('\u{2801}'..='\u{28ff}').contains(&glyph)
}

/// Returns the color of each pixel that is drawn as a square of graph paper.
fn colors(app: &App, screen: &Buffer) -> HashMap<Point, Color> {
    let projection = app.projection();
    let is_square = |symbol: &str| is_ink(symbol) && !symbol.starts_with(is_braille);
    let inked = projection.area.positions().filter(|&cell| is_square(screen[cell].symbol()));
    inked
        .map(|cell| (projection.pixel_at(cell, app.shown_ellipse()).unwrap(), screen[cell].fg))
        .collect()
}

#[test]
fn a_tilted_arc_is_colored_by_its_slope_and_has_no_extra_pixels() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..60 {
        let tilt = 360.0 * rng.f64();
        let (rx, ry) = (rng.u32(9..20), rng.u32(8..14));
        let mut settings = Settings::default().with_radii((rx, ry)).with_tilt(Degrees::new(tilt));
        settings.arc =
            rng.bool().then(|| ArcEnds::new(rng.u16(..170).into(), rng.u16(190..500).into()));
        let figure = settings.build().unwrap();
        let app = app(figure, PixelMarker::Square);
        let colors = colors(&app, &frame(&app).0);
        assert_eq!(colors.len() as u64, app.shown_ellipse().pixel_count());
        // The curve's normal is the sum of the directions from the foci, and is nearer to vertical
        // where the curve is flat. Close to a slope of ±1, either color is accepted.
        for (pixel, color) in colors {
            let (x, y) = coordinates(pixel);
            let away = app.shown_ellipse().foci().map(|(fx, fy)| (y - fy).atan2(x - fx).sin_cos());
            let flatness = ((away[0].0 + away[1].0) / (away[0].1 + away[1].1)).abs();
            let region = if flatness > 1.0 { Region::One } else { Region::Two };
            assert!((0.7..1.4).contains(&flatness) || Some(color) == theme::region(region).fg);
        }
    }
}

#[test]
fn every_pixel_of_an_exact_outline_is_colored() {
    for size in (1..12).flat_map(|width| (1..12).map(move |height| (3 * width, height))) {
        let mut app = app(Figure::of_size(size), PixelMarker::Square);
        let screen = screen_after(&mut app, "right");
        let colors = colors(&app, &screen);
        assert_eq!(colors.len(), app.shown_ellipse().points().count());
        assert!(
            app.shown_ellipse().points().all(|pixel| colors[&pixel] != Color::Reset),
            "{size:?}"
        );
    }
}

#[test]
fn an_upright_ellipse_looks_symmetric_when_zoomed_out() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let pixels = rng.u32(1..12);
        let size = (rng.u32(1..40 * pixels), rng.u32(1..40 * pixels));
        let figure = Figure::of_size(size).at((rng.i32(-99..99), rng.i32(-99..99)).into());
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

#[test]
fn the_overlay_leaves_the_gaps_between_pixels() {
    for size in [(80, 24), (120, 30), (160, 45)] {
        let options = Options { zoom: None, ..with_radii((8, 6), PixelMarker::Braille).options };
        let mut app = App::new(options, size.into());
        let plain = screen_after(&mut app, "");
        let area = app.projection().area;
        let overlaid = screen_after(&mut app, "o");
        let rims = |screen| text(screen, area).matches(['▉', '▄', '▀']).count();
        // The mark at the point of slope −1 may replace one rim.
        assert!(rims(&plain) >= 40 && rims(&overlaid) + 1 >= rims(&plain), "{overlaid:?}");
    }
}

#[test]
fn the_transition_s_coordinates_are_on_its_row_and_hide_none_of_the_outline() {
    for (rx, ry) in (1..12).flat_map(|rx| (1..10).map(move |ry| (rx, ry))) {
        for keys in ["", "l l l l", "x l", "x l i"] {
            let options =
                Options { zoom: None, ..with_radii((rx, ry), PixelMarker::Braille).options };
            let mut app = App::new(options, Size::new(80, 24));
            let screen = screen_after(&mut app, keys);
            let projection = app.projection();
            let outline = app.figure.outline();
            let is_labeled = |side: i64| {
                let turn = outline.transition().pixel;
                let pixel = outline.center() + Point::new(side * turn.x, turn.y);
                let row = Rect {
                    y: projection.middle_cell(pixel).unwrap().y,
                    height: 1,
                    ..projection.area
                };
                text(&screen, row).contains(&pixel.to_string())
            };
            // A narrow ellipse at the right edge has room only beside the mirror image.
            assert!(
                is_labeled(1) || (rx < 6 || ry < 3) && is_labeled(-1) || ry < 3 && rx > 6,
                "{screen:?}"
            );
            let colors = colors(&app, &screen);
            assert!(outline.points().all(|pixel| colors.contains_key(&pixel)), "{screen:?}");
        }
    }
}

#[test]
fn only_a_fill_is_checkered() {
    let mut app = with_radii((8, 6), PixelMarker::Square);
    let screen = screen_after(&mut app, "i");
    let is_dim = |pixel| {
        let cell = app.projection().middle_cell(pixel).unwrap();
        screen[cell].modifier.contains(ratatui::style::Modifier::DIM)
    };
    assert!(!app.figure.outline().points().any(is_dim));
    assert_eq!([1, 2, 3].map(|x| is_dim(Point::new(x, 0))), [true, false, true]);
}

#[test]
fn the_manual_lists_the_same_keys_as_the_help() {
    let section = include_str!("../../../../docs/app.md").split("## Keys").nth(1).unwrap();
    let lines = section.lines().take_while(|line| !line.starts_with("##"));
    let documented: Vec<_> = lines.filter(|line| line.starts_with("| `")).collect();
    let rows = Mode::Steps.bindings().map(|binding| {
        let keys = keys::all_keys(binding, Alphabet::Unicode).replace(' ', "` `");
        format!("| `{keys}` | {} |", dialog::help::describe(binding.actions[0]))
    });
    assert_eq!(documented, rows.collect::<Vec<_>>());
}
