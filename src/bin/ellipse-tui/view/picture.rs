//! The layers from which a picture of the ellipse is built.

pub mod arrows;
mod dots;
pub mod layers;
pub mod lengths;
pub mod overlay;
pub mod parts;
pub mod pixels;
mod reduced;
pub mod regions;
pub mod rulers;
mod squares;
pub mod thin;
