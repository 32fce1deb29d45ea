//! This is the arithmetic that the rest relies on: the curve's equation, angles, roots, searches,
//! and counts of the pixels between two lines.
//!
//! It is written here because `core` has no floating-point functions, and so that every platform
//! gives the same pixels.

pub(crate) mod angle;
pub(crate) mod curve;
pub(crate) mod half_pixels;
pub(crate) mod lattice;
pub(crate) mod real;
pub(crate) mod search;
