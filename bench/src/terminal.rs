//! These races draw into terminal cells.

use std::hint::black_box;

use ellipse_tui::{Ellipse, EllipseWidget};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Color;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas, Circle};

use crate::race::{Contestant, Race, Track};

const AREA: Rect = Rect::new(0, 0, 200, 50);

/// Checks that `draw` puts braille around a circle of 90 dots, and enters it.
fn enter(name: &'static str, draw: impl Fn(&mut Buffer, u32) + 'static) -> Contestant {
    let mut buffer = Buffer::empty(AREA);
    draw(&mut buffer, 90);
    let drawn: Vec<_> = AREA.positions().filter(|&cell| buffer[cell].symbol() != " ").collect();
    for cell in &drawn {
        let radius = f64::from(2 * cell.x + 1) - 200.0;
        let radius = radius.hypot(f64::from(4 * cell.y + 2) - 100.0);
        assert!((radius - 90.0).abs() < 4.0, "{name} strays to {cell}");
    }
    assert!(drawn.len() > 180, "{name} draws only {} cells", drawn.len());
    Contestant(name, Box::new(move || draw(black_box(&mut buffer), black_box(90))))
}

pub fn widget(track: &mut Track) {
    let ours = enter("ours", |buffer, radius| {
        let ellipse = Ellipse::new(radius, radius).expect("a valid radius");
        black_box(EllipseWidget::new(ellipse).style(Color::Cyan)).render(AREA, buffer);
    });
    let canvas = enter("Canvas with Circle", |buffer, radius| {
        Canvas::default()
            .x_bounds([-199.5, 199.5])
            .y_bounds([-99.5, 99.5])
            .paint(|context| context.draw(&Circle::new(0.0, 0.0, radius.into(), Color::Cyan)))
            .render(AREA, buffer);
    });
    let name = "widget, radius 90".into();
    track.run(Race { name, ours, peers: vec![canvas], floor: None });
}
