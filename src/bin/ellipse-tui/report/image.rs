//! The `png` and `svg` formats: the pixels alone, with no antialiasing.
//!
//! By default, the pixels are black on a transparent background.

use std::io::{self, Write};

use super::cutout::Cutout;
use crate::input::color::{Colors, Paper, Rgb};

/// Returns the colors of the pixels and the background, with the defaults filled in. A background
/// of `None` is transparent.
pub fn ink_and_paper(colors: Colors) -> (Rgb, Option<Rgb>) {
    (colors.ink.unwrap_or(Rgb::BLACK), colors.paper.and_then(Paper::color))
}

/// Writes an indexed PNG with one bit per pixel: 0 for the paper, and 1 for the ink.
pub fn png(cutout: Cutout, scale: u32, colors: Colors, out: &mut dyn Write) -> io::Result<()> {
    let frame = cutout.frame;
    let (width, height) = cutout.scaled_size(scale);
    let narrow = |side| u32::try_from(side).map_err(io::Error::other);
    let mut encoder = png::Encoder::new(out, narrow(width)?, narrow(height)?);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::One);
    let (ink, paper) = ink_and_paper(colors);
    encoder.set_palette([paper.unwrap_or(Rgb::WHITE).0, ink.0].concat());
    if paper.is_none() {
        encoder.set_trns(&[0, 255]);
    }
    let mut file = encoder.write_header()?;
    let mut image = file.stream_writer()?;

    // Each pixel takes `scale` bits of a row. This gives the index of the first of them.
    let bit = |x: i64| narrow(x.abs_diff(frame.left())).map(|column| (column * scale) as usize);
    let mut row = vec![0; narrow(width)?.div_ceil(8) as usize];
    for y in cutout.rows() {
        cutout.begin_row(y)?;
        row.fill(0);
        for span in cutout.spans_on(y, y) {
            set_bits(&mut row, bit(span.left)?, bit(span.right + 1)? - 1);
        }
        (0..scale).try_for_each(|_| image.write_all(&row))?;
    }
    image.finish()?;
    Ok(file.finish()?)
}

/// Sets the bits `first..=last` of `row`. As in PNG, bit 0 is the highest bit of the first byte.
fn set_bits(row: &mut [u8], first: usize, last: usize) {
    let bytes = first / 8..=last / 8;
    for (index, byte) in bytes.clone().zip(&mut row[bytes]) {
        let from = first.saturating_sub(8 * index);
        let to = (last - 8 * index).min(7);
        *byte |= (0xff >> from) & (0xff << (7 - to));
    }
}

pub fn svg(cutout: Cutout, scale: u32, colors: Colors, out: &mut dyn Write) -> io::Result<()> {
    let frame = cutout.frame;
    let (width, height) = cutout.scaled_size(scale);
    write!(out, r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" "#)?;
    let columns = frame.width();
    let rows = frame.height();
    if let Some(ink) = colors.ink {
        write!(out, r#"fill="{ink}" "#)?;
    }
    writeln!(out, r#"viewBox="0 0 {columns} {rows}" shape-rendering="crispEdges">"#)?;
    if let Some(paper) = colors.paper.and_then(Paper::color) {
        writeln!(out, r#"<rect width="100%" height="100%" fill="{paper}"/>"#)?;
    }
    for span in cutout.spans() {
        cutout.begin_row(span.y)?;
        let (x, y) = (span.left - frame.left(), frame.top() - span.y);
        writeln!(out, r#"<rect x="{x}" y="{y}" width="{}" height="1"/>"#, span.width())?;
    }
    writeln!(out, "</svg>")
}
