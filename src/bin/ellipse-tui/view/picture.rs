//! The layers from which a picture of the ellipse is built.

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
