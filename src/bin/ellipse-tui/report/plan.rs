//! The `plan` format: a picture in squares, with building instructions beside each row.
//!
//! ```text
//! 1   · ·██████ · ·  skip 2, place 3
//! 2  ████ · · ·████  place 2, skip 3, place 2
//! 3  ██ · ·++ · ·██  place 1, skip 5, place 1
//! ```

use std::io::{self, Write};

use super::cutout::{Cutout, Heading};
use super::picture::write_runs;
use super::runs;
use crate::figure::true_curve::middle_pixels;
use crate::style::marker::PixelMarker;
use crate::style::text::ascii_glyph;

/// The bit flag of a square that has a pixel.
const PLACED: u8 = 1;
/// The bit flag of a square at the ellipse's center.
const CENTER: u8 = 2;
/// The text of a square, indexed by its flags.
const SQUARES: [&str; 4] = [" ·", "██", "++", "▒▒"];
/// The space that separates the picture from the row numbers and from the counts.
const GAP: &str = "  ";

pub fn write(
    cutout: Cutout,
    heading: &Heading,
    marker: PixelMarker,
    out: &mut dyn Write,
) -> io::Result<()> {
    let frame = cutout.frame;
    let center = middle_pixels(cutout.ellipse);
    let spell = |text: &str| match marker {
        PixelMarker::Ascii => text.chars().map(ascii_glyph).collect(),
        _ => text.to_owned(),
    };

    for line in heading.lines() {
        writeln!(out, "{}", marker.alphabet().spell(line))?;
    }
    let on_pixel = spell("▒▒");
    writeln!(out, "Runs count from the left edge. The center is ++, or {on_pixel} on a pixel.\n")?;

    let digits = frame.height().to_string().len();
    for (number, y) in (1..).zip(cutout.rows()) {
        cutout.begin_row(y)?;
        let mut squares = vec![0; cutout.columns(frame.left(), frame.right()).end];
        for span in cutout.spans_on(y, y) {
            squares[cutout.columns(span.left, span.right)].fill(PLACED);
        }
        if (center.bottom()..=center.top()).contains(&y) {
            for column in cutout.columns(center.left(), center.right()) {
                squares[column] |= CENTER;
            }
        }
        write!(out, "{number:digits$}{GAP}")?;
        write_runs(out, &squares, |square| spell(SQUARES[usize::from(square)]))?;
        writeln!(out, "{GAP}{}", runs::of_row(cutout, y))?;
    }
    writeln!(out, "\nTotal: {}", cutout.total())
}

/// Returns the width of the plan's longest row, in terminal columns.
pub fn width(cutout: Cutout) -> usize {
    let frame = cutout.frame;
    let digits = frame.height().to_string().len();
    let picture = 2 * cutout.columns(frame.left(), frame.right()).end;
    let counts = cutout.rows().map(|y| runs::of_row(cutout, y).len()).max().unwrap_or(0);
    digits + picture + counts + 2 * GAP.len()
}
