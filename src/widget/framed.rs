//! The widget inside a `Block`.
//!
//! A `Block` is not `Copy`, so holding it in a separate type lets [`EllipseWidget`] stay `Copy`.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Style, Styled};
use ratatui::symbols::Marker;
use ratatui::widgets::{Block, Widget};

use crate::{EllipseWidget, Point, Window, Zoom};

/// An [`EllipseWidget`] inside a [`Block`], with the same setters.
///
/// ```
/// use ellipse_tui::{Ellipse, EllipseWidget};
/// use ratatui::{buffer::Buffer, layout::Rect, symbols::Marker, widgets::{Block, Widget}};
///
/// let mut buffer = Buffer::empty(Rect::new(0, 0, 10, 5));
/// EllipseWidget::new(Ellipse::with_size(8, 6)?)
///     .block(Block::bordered().title("Oval"))
///     .marker(Marker::HalfBlock)
///     .render(buffer.area, &mut buffer);
///
/// assert_eq!(buffer, Buffer::with_lines([
///     "┌Oval────┐",
///     "│ ▄▀▀▀▀▄ │",
///     "│█      █│",
///     "│ ▀▄▄▄▄▀ │",
///     "└────────┘",
/// ]));
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
#[must_use]
pub struct FramedEllipseWidget<'a> {
    widget: EllipseWidget,
    block: Block<'a>,
}

impl EllipseWidget {
    /// Surrounds the ellipse with a block, and draws it in the block's inner area.
    pub const fn block(self, block: Block<'_>) -> FramedEllipseWidget<'_> {
        FramedEllipseWidget { widget: self, block }
    }
}

impl FramedEllipseWidget<'_> {
    /// See [`EllipseWidget::style`]. The block keeps its own style.
    pub fn style(self, style: impl Into<Style>) -> Self {
        Self { widget: self.widget.style(style), ..self }
    }

    /// See [`EllipseWidget::marker`].
    pub fn marker(self, marker: Marker) -> Self {
        Self { widget: self.widget.marker(marker), ..self }
    }

    /// See [`EllipseWidget::double_width`].
    pub fn double_width(self, double_width: bool) -> Self {
        Self { widget: self.widget.double_width(double_width), ..self }
    }

    /// See [`EllipseWidget::scale_to_fit`].
    pub fn scale_to_fit(self) -> Self {
        Self { widget: self.widget.scale_to_fit(), ..self }
    }

    /// See [`EllipseWidget::fit`].
    pub fn fit(self) -> Self {
        Self { widget: self.widget.fit(), ..self }
    }

    /// See [`EllipseWidget::zoom`].
    pub fn zoom(self, zoom: Zoom) -> Self {
        Self { widget: self.widget.zoom(zoom), ..self }
    }

    /// See [`EllipseWidget::focus`].
    pub fn focus(self, focus: Point) -> Self {
        Self { widget: self.widget.focus(focus), ..self }
    }

    /// See [`EllipseWidget::clip`].
    pub fn clip(self, window: Window) -> Self {
        Self { widget: self.widget.clip(window), ..self }
    }

    /// See [`EllipseWidget::visible`]. `area` includes the block.
    #[must_use]
    pub fn visible(&self, area: Rect) -> Option<Window> {
        self.widget.visible(self.block.inner(area))
    }

    /// See [`EllipseWidget::project`]. `area` includes the block.
    #[must_use]
    pub fn project(&self, point: (f64, f64), area: Rect) -> Option<(f64, f64)> {
        self.widget.project(point, self.block.inner(area))
    }
}

impl Widget for &FramedEllipseWidget<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        (&self.block).render(area, buffer);
        self.widget.render(self.block.inner(area), buffer);
    }
}

impl Widget for FramedEllipseWidget<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        (&self).render(area, buffer);
    }
}

impl Styled for FramedEllipseWidget<'_> {
    type Item = Self;

    fn style(&self) -> Style {
        Styled::style(&self.widget)
    }

    fn set_style<S: Into<Style>>(self, style: S) -> Self {
        self.style(style)
    }
}
