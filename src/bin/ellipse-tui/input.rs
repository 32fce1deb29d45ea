//! Parsers for the values that people type in flags and prompts, and the errors that they report.

pub mod color;
pub mod refusal;
pub mod values;
