//! Width and alignment for `Display` implementations, without allocation.
//!
//! The text is formatted twice: once to measure its length, and once to write it.

use core::fmt::{Alignment, Arguments, Formatter, Result, Write};

/// Writes the ASCII `text`, padded to the width that `f` asks for.
///
/// Unlike `Formatter::pad`, this function ignores the precision, because truncating a number would
/// change its value.
pub fn pad(f: &mut Formatter<'_>, default_alignment: Alignment, text: Arguments<'_>) -> Result {
    let Some(width) = f.width() else { return f.write_fmt(text) };
    let mut length = ByteCounter(0);
    length.write_fmt(text)?;
    let spare = width.saturating_sub(length.0);
    let fill = f.fill();
    let before = match f.align().unwrap_or(default_alignment) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_fmt(text)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}

/// A writer that counts bytes and discards them.
struct ByteCounter(usize);

impl Write for ByteCounter {
    fn write_str(&mut self, text: &str) -> Result {
        self.0 += text.len();
        Ok(())
    }
}
