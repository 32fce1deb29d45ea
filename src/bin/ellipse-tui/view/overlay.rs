//! The true curve, the point where its slope is −1, and the foci.

use ellipse_tui::{Ellipse, EllipseShape};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Style};
use ratatui::symbols;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::Canvas;

use super::screen::{Screen, cell_at};
use super::theme;
use crate::app::camera::Stage;
use crate::marker::Marker;
use crate::true_curve::{slope_point, true_center};

pub fn draw(screen: &mut Screen, stage: Stage, ellipse: Ellipse) -> Option<()> {
    let project = |point| stage.widget(ellipse).project(point, stage.area);
    let ((x, y), (rx, ry)) = (true_center(ellipse), ellipse.radii());
    let (center, corner) = (project((x, y))?, project((x + rx, y - ry))?);
    curve(screen, stage.area, center, (corner.0 - center.0, corner.1 - center.1));

    let foci = ellipse.foci().map(|focus| (focus, '◆', theme::STRONG));
    let slope = slope_point(ellipse).map(|(dx, dy)| ((x + dx, y + dy), '×', theme::TRANSITION));
    for (point, glyph, style) in foci.into_iter().chain(slope) {
        if let Some(cell) = cell_at(project(point)?, stage.area) {
            stamp(screen, cell, glyph, style);
        }
    }
    Some(())
}

/// Draws a thin ellipse whose center and radii are measured in cells.
///
/// A cell has one glyph, so the curve gives way where pixels take part of a cell.
pub fn curve(screen: &mut Screen, area: Rect, (x, y): (f64, f64), (rx, ry): (f64, f64)) {
    let (marker, (across, down)) = match screen.app.marker {
        Marker::Braille => (symbols::Marker::Braille, (2.0, 4.0)),
        _ => (symbols::Marker::Custom('*'), (1.0, 1.0)),
    };
    // A Canvas's bounds are the centers of its outermost dots, and its y grows upward.
    let bounds =
        |from: u16, to: u16, dots: f64| [f64::from(from) + 0.5 / dots, f64::from(to) - 0.5 / dots];
    let [top, bottom] = bounds(area.top(), area.bottom(), down);
    let mut sheet = Buffer::empty(area);
    Canvas::default()
        .marker(marker)
        .x_bounds(bounds(area.left(), area.right(), across))
        .y_bounds([-bottom, -top])
        .paint(|context| context.draw(&EllipseShape::new(x, -y, rx, ry, Color::Reset)))
        .render(area, &mut sheet);

    for position in area.positions() {
        let under = screen.glyph(position);
        match sheet[position].symbol().chars().next() {
            Some(' ') | None => {}
            Some(_) if ('\u{2800}'..='\u{28ff}').contains(&under) || "▀▄▼◄▲".contains(under) =>
                {}
            Some(glyph) => stamp(screen, position, glyph, theme::PLAIN),
        }
    }
}

/// Marks a cell. If pixels fill it, the glyph is cut out of them.
fn stamp(screen: &mut Screen, position: Position, glyph: char, style: Style) {
    let solid = screen.buffer.cell(position).filter(|it| matches!(it.symbol(), "█" | "#"));
    screen.mark(position, glyph, solid.map_or(style, |it| Style::new().fg(it.fg).reversed()));
}
