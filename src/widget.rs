//! Drawing ellipses with ratatui: a widget that writes into a buffer, and a shape for a `Canvas`.
//!
//! Three units appear in these modules:
//!
//! - A **pixel** is a point of the ellipse's own grid, with y increasing upward.
//! - A **cell** is one character of the terminal.
//! - A **dot** is the smallest part of a cell that a marker can turn on. A braille cell has 2 × 4.
//!
//! A *pattern* is a byte with one bit for each dot of a cell, in row-major order.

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
