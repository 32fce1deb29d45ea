//! The summary: the ellipse's center, radii and size.

use ratatui::layout::Rect;
use ratatui::text::Span;

use super::screen::Screen;
use super::theme;
use crate::app::facts::{SELECTED, SUMMARY_INDENT};

pub fn draw(screen: &mut Screen, area: Rect) {
    let area = screen.panel(area, "Ellipse", theme::PLAIN);
    let lines = screen.app.summary().into_iter().flat_map(|line| {
        let style = if line.label == SELECTED { theme::STRONG } else { theme::PLAIN };
        screen.wrapped(
            Span::styled(format!("{:SUMMARY_INDENT$}", line.label), style),
            &line.text,
            style,
            area.width,
        )
    });
    screen.print(area, lines.collect());
}
