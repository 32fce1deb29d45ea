//! The rasterizer, which decides an ellipse's pixels and is independent of any terminal.
//!
//! Start with [`midpoint`], the textbook algorithm. [`scan`] and [`paint`] find the same pixels by
//! faster routes, and the tests compare each with the textbook's walk.

mod ellipse;
mod error;
mod grid;
pub(crate) mod math;
mod midpoint;
mod paint;
pub(crate) mod scan;
mod spans;

pub use self::ellipse::side::Side;
pub use self::ellipse::{Algorithm, Ellipse};
pub use self::error::Error;
pub use self::grid::{Point, Span, Window};
pub use self::midpoint::step::{Decision, Move, Region, Step, Transition};
pub use self::midpoint::steps::Steps;
pub use self::spans::{Points, Spans};
