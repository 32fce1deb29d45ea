//! The `text` format is a picture in a marker's characters, written a line at a time.

use std::io::{self, Write};

use ratatui::layout::Size;

use super::cutout::Cutout;
use crate::style::marker::PixelMarker;

/// Each line ends with its last pixel.
pub fn text(cutout: Cutout, marker: PixelMarker, out: &mut dyn Write) -> io::Result<()> {
    let frame = cutout.frame;
    let Size { width: across, height: down } = marker.dots_per_tile();
    // For each tile, a bit for each of its dots, in row-major order. A tile is one or two dots wide.
    let mut patterns = Vec::new();
    let is_split = usize::from(across == 2);
    for top in (frame.bottom()..=frame.top()).rev().step_by(down.into()) {
        cutout.reach(top)?;
        patterns.clear();
        for span in cutout.spans_on(top, top + 1 - i64::from(down)) {
            let columns = cutout.columns(span.left, span.right);
            let row_bit = 1_u8 << ((top - span.y) << is_split);
            patterns.resize(patterns.len().max(columns.end.div_ceil(across.into())), 0);
            columns
                .for_each(|column| patterns[column >> is_split] |= row_bit << (column & is_split));
        }
        write_runs(out, &patterns, |pattern| {
            marker.glyph(pattern).to_string().repeat(marker.cells_per_tile().into())
        })?;
        writeln!(out)?;
    }
    Ok(())
}

/// Writes each tile as `spell` has it, a run of equal ones at a time.
pub fn write_runs(
    out: &mut dyn Write,
    tiles: &[u8],
    spell: impl Fn(u8) -> String,
) -> io::Result<()> {
    tiles
        .chunk_by(PartialEq::eq)
        .try_for_each(|run| out.write_all(spell(run[0]).repeat(run.len()).as_bytes()))
}
