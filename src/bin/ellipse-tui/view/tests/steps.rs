//! Tests that the step view draws the walk correctly, and reveals nothing early while predicting.

use ellipse_tui::Side;
use ratatui::style::Style;

use super::*;
use crate::app::layout::inside;
use crate::style::theme::glyph;

#[test]
fn each_step_adds_its_pixel_in_its_region_s_color() {
    for radii in [(8, 6), (20, 1), (1, 12), (0, 3), (3, 0), (10, 11)] {
        let mut app = with_radii(radii, PixelMarker::Square);
        let turn = app.shown_ellipse().transition().pixel;
        let whole = screen_after(&mut app, "");
        let whole = colors(&app, &whole);
        let color = |pixel, region| {
            let style: Style =
                if pixel == turn { theme::TRANSITION } else { theme::region(region) };
            (pixel, style.fg.unwrap())
        };
        let mut expected = HashMap::from([color(Point::new(0, radii.1.into()), Region::One)]);
        for (index, step) in app.shown_ellipse().steps().enumerate() {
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

/// If the midpoint is inside the curve, the curve must not be drawn between it and the axis. If the
/// midpoint is outside, the curve must not be drawn beyond it.
#[test]
fn the_lens_shows_the_midpoint_on_the_side_that_the_sign_of_p_gives() {
    let all_radii = [(8, 6), (10, 15), (40, 24), (1_000_000_000, 600_000_000)];
    let in_both_sizes = |radii| [(radii, (80, 24)), (radii, (140, 60))];
    for (radii, size) in all_radii.into_iter().flat_map(in_both_sizes) {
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
            let has_curve = |area| text(&screen, area).contains(is_braille);
            let is_inside = step.decision.unwrap().side() == Side::Inside;
            assert!(!has_curve(if is_inside { inward } else { outward }), "{screen:?}");
            if (radii, step.k, step.region) == ((8, 6), 2, Region::One) {
                assert!(has_curve(outward), "{screen:?}");
            }
        }
    }
}

#[test]
fn the_quadrant_places_the_region_names_the_dividing_line_and_the_tangent_correctly() {
    for (rx, ry) in [(8, 6), (10, 15), (20, 9), (12, 12), (6, 11)] {
        let mut app = with_radii((rx, ry), PixelMarker::Braille);
        let screen = screen_after(&mut app, "s");
        let projection = app.projection();
        let point_at = |cell| coordinates(projection.pixel_at(cell, app.shown_ellipse()).unwrap());
        let (rx2, ry2) = (f64::from(rx * rx), f64::from(ry * ry));
        let beyond_line = |(x, y): (f64, f64)| (ry2 * x - rx2 * y) / rx2.hypot(ry2);

        for (name, sign) in [("region 1", -1.0), ("region 2", 1.0)] {
            let is_there = |cell: &Position| {
                text(&screen, Rect::new(cell.x, cell.y, 8, 1).intersection(projection.area)) == name
            };
            let start = projection.area.positions().find(is_there).expect(name);
            let middle = Position::new(start.x + 4, start.y);
            assert_eq!(screen[middle].fg, Color::Indexed(if sign < 0.0 { 33 } else { 166 }));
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
fn predicting_hides_each_outcome_until_its_step_is_revealed() {
    for size in [(80, 24), (120, 30), (140, 60)] {
        let mut app = with_radii((9, 5), PixelMarker::Braille);
        app.size = size.into();
        let steps: Vec<_> = app.shown_ellipse().steps().collect();
        press(&mut app, "s o");
        for (index, step) in steps.iter().enumerate() {
            let hidden = screen_after(&mut app, if index == 0 { "p" } else { "n" });
            let is_spoiler = |glyph: char| "✓□░◇⠢".contains(glyph);
            assert!(!text(&hidden, hidden.area).contains(is_spoiler), "{hidden:?}");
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

/// Returns the height of a pixel of the step view's quadrant, in rows.
fn pixel_rows(app: &App) -> u16 {
    let row = |y| app.projection().middle_cell(Point::new(0, y)).unwrap().y;
    row(0) - row(1)
}

/// A quadrant needs r·(ry + 1) + 3 rows and 2r·(rx + 2) + 5 columns at r rows to a pixel. Above the
/// working panel it can have all but 7 rows, and beside it all but 1 row and 81 columns.
#[test]
fn the_quadrant_has_the_largest_paper_that_leaves_the_table_five_columns() {
    for (size, expected) in [
        ((80, 24), [2, 1, 1, 1]),
        ((100, 28), [2, 2, 2, 1]),
        ((120, 30), [2, 2, 2, 1]),
        ((160, 45), [5, 4, 4, 3]),
    ] {
        for (radii, rows) in [(8, 6), (10, 7), (6, 8), (15, 10)].into_iter().zip(expected) {
            let mut app = with_radii(radii, PixelMarker::Braille);
            app.size = size.into();
            let screen = screen_after(&mut app, "s");
            assert_eq!(pixel_rows(&app), rows, "{screen:?}");
            let table = text(&screen, app.layout().table);
            for title in [" k ", "Pₖ", "2ry²xₖ₊₁", "2rx²yₖ₊₁"] {
                assert!(table.contains(title), "{screen:?}");
            }
            assert!(table.contains("next") || table.contains("(xₖ₊₁, yₖ₊₁)"), "{screen:?}");

            let panels = format!("{:?}", app.layout());
            for key in ["p", "enter", "1 enter", "esc"] {
                press(&mut app, key);
                assert_eq!(
                    (format!("{:?}", app.layout()), pixel_rows(&app)),
                    (panels.clone(), rows)
                );
            }
        }
    }
}

#[test]
fn a_wide_low_terminal_keeps_the_log_if_that_costs_the_quadrant_nothing() {
    for (size, radii, rows) in
        [((126, 28), (8, 6), 2), ((130, 30), (8, 6), 2), ((150, 30), (15, 10), 1)]
    {
        let mut app = with_radii(radii, PixelMarker::Braille);
        app.size = size.into();
        let screen = screen_after(&mut app, "s");
        assert!(text(&screen, screen.area).contains("Region transitions"), "{screen:?}");
        assert_eq!(pixel_rows(&app), rows, "{screen:?}");
    }
}
