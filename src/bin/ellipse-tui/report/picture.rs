//! The `text` format is a picture in a marker's characters, written a line at a time.
//!
//! The widget packs dots in the same way, but into a ratatui `Cell` for each character. A picture
//! may have two hundred million, so this keeps a byte for each, and writes them in runs.

use std::io::{self, Write};

use super::cutout::Cutout;
use crate::style::marker::PixelMarker;

/// Each line ends with its last pixel.
pub fn text(cutout: Cutout, marker: PixelMarker, out: &mut dyn Write) -> io::Result<()> {
    let spell = |pattern| marker.glyph(pattern).to_string().repeat(marker.cells_per_tile().into());
    for top in cutout.rows().step_by(marker.dots_per_tile().height.into()) {
        cutout.begin_row(top)?;
        write_runs(out, &patterns(cutout, marker, top), spell)?;
        writeln!(out)?;
    }
    Ok(())
}

/// For each tile of the line that begins at the row `top`, a bit for each dot, in row-major order.
fn patterns(cutout: Cutout, marker: PixelMarker, top: i64) -> Vec<u8> {
    let dots = marker.dots_per_tile();
    // With two columns of dots, a shift by 1 finds the tile and a mask of 1 the column in it.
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

/// Writes each tile as `spell` has it, a run of equal ones at a time.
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
