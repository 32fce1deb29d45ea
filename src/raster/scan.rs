//! Scanline rasterization: an ellipse's pixels one row at a time, starting at any row.
//!
//! 1. [`upright`] or [`tilted`] finds the columns that the whole ellipse has on the row, and
//!    returns them as a [`band`].
//! 2. [`rows`] clips those columns to a window.
//! 3. [`sector`] clips them to an arc, if there is one.
//!
//! Spans, points and the widget's dots all come from these three steps.

pub(crate) mod band;
pub(crate) mod rows;
pub(crate) mod sector;
pub(crate) mod tilted;
mod upright;
