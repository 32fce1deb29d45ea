//! Parsers for the values that people type, in a flag or in a prompt, and the reasons for refusing
//! one.

pub mod color;
pub mod refusal;
pub mod values;
