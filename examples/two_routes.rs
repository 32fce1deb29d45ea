//! Draws with `EllipseWidget` on the left and with `EllipseShape` on a `Canvas` on the right.

use ellipse_tui::{Ellipse, EllipseShape, EllipseWidget, Error};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Stylize};
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::Canvas;

fn main() -> Result<(), Error> {
    // In an app, these calls to `render` are `frame.render_widget(widget, area)`.
    let mut buffer = Buffer::empty(Rect::new(0, 0, 50, 8));
    let (left, right) = (Rect::new(0, 0, 24, 8), Rect::new(26, 0, 24, 8));

    // The widget counts in pixels, from the middle of its area.
    EllipseWidget::new(Ellipse::new(22, 8)?).cyan().render(left, &mut buffer);
    EllipseWidget::new(Ellipse::new(9, 15)?.thick(2)).render(left, &mut buffer);

    // The shape counts in the canvas's own units.
    Canvas::default()
        .x_bounds([-1.0, 1.0])
        .y_bounds([-1.0, 1.0])
        .paint(|context| {
            context.draw(&EllipseShape::new(0.0, 0.0, 1.0, 0.8, Color::Cyan));
            context.draw(&EllipseShape::new(0.3, 0.0, 0.25, 0.4, Color::Magenta).filled());
        })
        .render(right, &mut buffer);

    for row in buffer.content.chunks(buffer.area.width.into()) {
        println!("{}", row.iter().map(Cell::symbol).collect::<String>().trim_end());
    }
    Ok(())
}
