//! The characters, colors and text utilities shared by the app, the reports and `check`.

pub mod marker;
pub mod text;
pub mod theme;
