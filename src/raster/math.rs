//! Arithmetic for the rasterizer: the curve's equation, half pixels, angles, square roots,
//! searches, and counts of the pixels between two lines.
//!
//! The floating-point functions are implemented here for two reasons: `core` does not provide them,
//! and the results must be identical on every platform.

pub(crate) mod angle;
pub(crate) mod curve;
pub(crate) mod half_pixels;
pub(crate) mod lattice;
pub(crate) mod real;
pub(crate) mod search;
