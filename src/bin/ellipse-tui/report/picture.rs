//! The `text` format: a picture in a marker's characters, such as braille.
//!
//! Each pixel is one dot of a tile (see [`PixelMarker`]). The library's widget packs dots in the
//! same way, but it needs a ratatui `Cell` for each character, and a picture may have two hundred
//! million characters. So this module builds one line at a time, with one byte per tile, and writes
//! each run of equal tiles at once.

use std::io::{self, Write};

use super::cutout::Cutout;
use crate::style::marker::PixelMarker;

/// Writes the picture, with no trailing spaces.
pub fn text(cutout: Cutout, marker: PixelMarker, out: &mut dyn Write) -> io::Result<()> {
    let spell = |pattern| marker.glyph(pattern).to_string().repeat(marker.cells_per_tile().into());
    for top in cutout.rows().step_by(marker.dots_per_tile().height.into()) {
        cutout.begin_row(top)?;
        write_runs(out, &patterns(cutout, marker, top), spell)?;
        writeln!(out)?;
    }
    Ok(())
}

/// Returns the tiles of the line of text whose highest row of pixels is `top`. Each tile is a byte
/// with a bit for each dot, in row-major order.
fn patterns(cutout: Cutout, marker: PixelMarker, top: i64) -> Vec<u8> {
    let dots = marker.dots_per_tile();
    // A tile is 1 or 2 dots wide. For both widths, shifting right by this value divides a column by
    // the width, and masking with it gives the remainder.
    let width_log2 = usize::from(dots.width == 2);
    let mut patterns = Vec::new();
    for span in cutout.spans_on(top, top + 1 - i64::from(dots.height)) {
        let columns = cutout.columns(span.left, span.right);
        patterns.resize(patterns.len().max(columns.end.div_ceil(dots.width.into())), 0);
        let row_bit = 1_u8 << ((top - span.y) << width_log2);
        for column in columns {
            patterns[column >> width_log2] |= row_bit << (column & width_log2);
        }
    }
    patterns
}

/// Writes the text that `spell` gives for each tile, calling it once for each run of equal tiles.
pub fn write_runs(
    out: &mut dyn Write,
    tiles: &[u8],
    spell: impl Fn(u8) -> String,
) -> io::Result<()> {
    for run in tiles.chunk_by(PartialEq::eq) {
        out.write_all(spell(run[0]).repeat(run.len()).as_bytes())?;
    }
    Ok(())
}
