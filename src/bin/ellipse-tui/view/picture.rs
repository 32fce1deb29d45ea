//! The layers from which a picture of the ellipse is built.
//!
//! A panel creates a [`Layers`](layers::Layers) for its area, and calls the modules that it needs,
//! from the bottom layer up:
//!
//! | module      | what it draws                                                   |
//! |-------------|-----------------------------------------------------------------|
//! | [`grid`]    | the rulers, the axes and the dots of the graph paper            |
//! | [`pixels`]  | the ellipse's pixels, in the colors that [`parts`] assigns      |
//! | [`labels`]  | the arrows at the transitions, and the segments' lengths        |
//! | [`overlay`] | the true curve, the foci and the string                         |
//! | [`regions`] | the step view's diagram of the two regions                      |
//!
//! Where there is no graph paper, [`pixels`] hands over to [`dots`], which uses [`reduced`] when
//! several pixels share a dot. [`thin`] draws the lines of the overlay and the diagram.
//!
//! # Vocabulary
//!
//! - A *cell* is one character position of the terminal. It is about twice as tall as it is wide.
//! - A *pixel* is a point of the ellipse's own integer grid, in which y grows upward.
//! - On *graph paper*, each pixel is a square of two or more cells.
//! - Otherwise pixels are drawn as *dots* of a *marker*. The braille marker, for example, has 2 × 4
//!   dots in each character.
//! - A *tile* is a group of cells that is drawn as one: a square of graph paper, or a character of
//!   the marker.
//! - The *true curve* is the mathematical ellipse that the pixels approximate.

mod dots;
pub mod grid;
pub mod labels;
pub mod layers;
pub mod overlay;
pub mod parts;
pub mod pixels;
mod reduced;
pub mod regions;
pub mod thin;
