//! Pixel-exact ellipses, from a single pixel to a radius of a billion.
//!
//! An [`Ellipse`] is a small `Copy` value. It paints itself into any row-major slice, or yields
//! its [points](Ellipse::points), its [row spans](Ellipse::spans), and the
//! [steps](Ellipse::steps) of the midpoint algorithm that chose them. It can be
//! [tilted](Ellipse::tilted), made [from its foci](Ellipse::from_foci), or cut to an
//! [arc](Ellipse::arc).
//!
//! ```
//! use ellipse_tui::Ellipse;
//!
//! let mut pixels = [b'.'; 7 * 5];
//! Ellipse::new(3, 2)?.at(3, 2).paint(&mut pixels, 7, b'#');
//!
//! assert!(pixels.chunks(7).eq([
//!     b"..###..",
//!     b".#...#.",
//!     b"#.....#",
//!     b".#...#.",
//!     b"..###..",
//! ]));
//! # Ok::<(), ellipse_tui::Error>(())
//! ```
//!
//! Coordinates are whole pixels, x to the right and y up. Every pixel is decided exactly, the cost
//! of drawing depends only on what is in view, and no input causes a panic. The target's `usize`
//! must have at least 32 bits.
//!
//! # Features
//!
//! | feature | gives |
//! |---|---|
//! | none | the geometry: `no_std`, no allocation, no dependency |
//! | `widget` | `EllipseWidget` and `EllipseShape`, for ratatui; `no_std`, with `alloc` |
//! | `embedded-graphics` | `Ellipse::colored`, a `Drawable`; `no_std`, no allocation |
//! | `cli` (default) | the `ellipse-tui` program |

#![no_std]

#[cfg(feature = "widget")]
extern crate alloc;

// With fewer bits, the indices of an image could wrap around.
const _: () = assert!(usize::BITS >= 32, "ellipse-tui needs a usize of at least 32 bits");

#[cfg(feature = "embedded-graphics")]
mod embedded;
mod pad;
mod raster;
#[cfg(feature = "widget")]
mod widget;

#[cfg(feature = "embedded-graphics")]
pub use embedded::ColoredEllipse;
pub use raster::{
    Algorithm, Decision, Ellipse, Error, Move, Point, Points, Region, Side, Span, Spans, Step,
    Steps, Transition, Window,
};
#[cfg(feature = "widget")]
pub use widget::{EllipseShape, EllipseWidget, FramedEllipseWidget, Zoom};

/// Runs the examples in the manual.
#[cfg(all(doctest, feature = "widget"))]
#[doc = include_str!("../docs/library.md")]
struct Manual;

/// Runs the two loops in docs/algorithm.md as a doctest.
#[cfg(doctest)]
#[doc = include_str!("../docs/algorithm.md")]
struct TwoLoops;
