//! The `plan` format is a picture in squares, with each row's counts beside it.

use std::io::{self, Write};

use super::cutout::{Cutout, Heading};
use super::picture::write_runs;
use super::runs;
use crate::figure::true_curve::middle_pixels;
use crate::style::marker::PixelMarker;
use crate::style::text::ascii_glyph;

/// What a square of a plan is, as bits, and how each combination of them looks.
const PLACED: u8 = 1;
const CENTER: u8 = 2;
const SQUARES: [&str; 4] = [" ·", "██", "++", "▒▒"];
/// It stands on either side of the picture.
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

/// The columns that its longest row takes.
pub fn width(cutout: Cutout) -> usize {
    let frame = cutout.frame;
    let digits = frame.height().to_string().len();
    let picture = 2 * cutout.columns(frame.left(), frame.right()).end;
    let counts = cutout.rows().map(|y| runs::of_row(cutout, y).len()).max().unwrap_or(0);
    digits + picture + counts + 2 * GAP.len()
}
