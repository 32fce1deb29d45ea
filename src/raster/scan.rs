//! This finds an ellipse's pixels a row at a time, starting at any row.
//!
//! A row comes from [`upright`] or from [`tilted`], as a [`band`]. [`rows`] then cuts it to a
//! window, and [`sector`] to an arc. Spans, points and the widget are all made from the result.

pub(crate) mod band;
pub(crate) mod rows;
pub(crate) mod sector;
pub(crate) mod tilted;
mod upright;
