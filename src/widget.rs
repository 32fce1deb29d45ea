//! This puts pixels into ratatui's cells: straight into a buffer, or onto a `Canvas`.

mod braille;
mod dot_line;
mod ellipse_widget;
mod fractional;
mod framed;
mod glyphs;
mod rescaled;
mod shape;
mod viewport;
mod zoom;

pub use ellipse_widget::EllipseWidget;
pub use framed::FramedEllipseWidget;
pub use shape::EllipseShape;
pub use zoom::Zoom;
