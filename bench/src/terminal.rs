//! Races that draw into a buffer of terminal cells.

use std::hint::black_box;

use ellipse_tui::{Ellipse, EllipseWidget};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Color;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Circle};

use crate::race::{Contestant, Race, Track};

const AREA: Rect = Rect::new(0, 0, 200, 50);

/// Checks that `draw` puts braille around a circle with a radius of `dots`, and makes it a
/// contestant.
fn enter(name: &'static str, dots: f64, draw: impl Fn(&mut Buffer) + 'static) -> Contestant {
    let mut buffer = Buffer::empty(AREA);
    draw(&mut buffer);
    let drawn: Vec<_> = AREA.positions().filter(|&cell| buffer[cell].symbol() != " ").collect();
    for cell in &drawn {
        let radius = f64::from(2 * cell.x + 1) - 200.0;
        let radius = radius.hypot(f64::from(4 * cell.y + 2) - 100.0);
        assert!((radius - dots).abs() < 4.0, "{name} strays to {cell}");
    }
    assert!(drawn.len() > 180, "{name} draws only {} cells", drawn.len());
    Contestant(name, Box::new(move || draw(black_box(&mut buffer))))
}

fn circle(radius: u32) -> EllipseWidget {
    let ellipse = Ellipse::new(black_box(radius), black_box(radius)).expect("a valid radius");
    black_box(EllipseWidget::new(ellipse).style(Color::Cyan))
}

/// Returns ratatui's own circle as a contestant, on a canvas whose unit is one dot.
fn canvas_circle(dots: f64) -> Contestant {
    enter("Canvas with Circle", dots, move |buffer| {
        Canvas::default()
            .x_bounds([-199.5, 199.5])
            .y_bounds([-99.5, 99.5])
            .paint(|context| context.draw(&Circle::new(0.0, 0.0, black_box(dots), Color::Cyan)))
            .render(AREA, buffer);
    })
}

pub fn widget(track: &mut Track) {
    let ours = enter("ours", 90.0, |buffer| circle(90).render(AREA, buffer));
    let name = "widget, radius 90".into();
    track.run(Race { name, ours, peers: vec![canvas_circle(90.0)], floor: None });
}

pub fn scale_to_fit(track: &mut Track) {
    let ours = enter("ours", 99.5, |buffer| circle(1000).scale_to_fit().render(AREA, buffer));
    let name = "widget, scale_to_fit".into();
    track.run(Race { name, ours, peers: vec![canvas_circle(99.5)], floor: None });
}
