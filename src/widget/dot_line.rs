//! A buffer for the dots of one line of cells, so that each cell is written only once.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

/// The side of the ellipse that a run belongs to. The first run of a row counts as the left flank,
/// and any others as the right flank.
#[derive(Debug, Clone, Copy)]
pub(super) enum Flank {
    Left,
    Right,
}

/// The dots that are on in one line of cells.
pub(super) struct DotLine {
    /// One byte for each cell, with one bit for each dot in row-major order.
    patterns: Vec<u8>,
    /// Whether a cell has two columns of dots instead of one.
    split: bool,
    /// The range of cells that each flank has touched. With a range for each, `drain` skips the
    /// empty interior of an outline.
    touched: [Range<usize>; 2],
}

impl DotLine {
    #[expect(clippy::reversed_empty_ranges, reason = "its hull with any range is that range")]
    const UNTOUCHED: Range<usize> = usize::MAX..0;

    pub fn new(cells: u16, dot_columns: u16) -> Self {
        let patterns = vec![0; usize::from(cells)];
        Self { patterns, split: dot_columns == 2, touched: [Self::UNTOUCHED; 2] }
    }

    /// Turns on the dots in the columns from `first` to `last`, on one `row` of dots within the
    /// line.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "dots in view")]
    pub fn add(&mut self, flank: Flank, row: i64, (first, last): (i64, i64)) {
        let first = first as usize;
        let last = last as usize;
        // With two columns of dots, `dot >> 1` is the cell and `dot & 1` is the column within it.
        // With one column, the shift and the mask are both 0.
        let split = usize::from(self.split);
        let row_bit = 1_u8 << (row << split);
        let mut dot = first;
        while dot <= last {
            self.patterns[dot >> split] |= row_bit << (dot & split);
            dot += 1;
        }
        let touched = &mut self.touched[flank as usize];
        *touched = touched.start.min(first >> split)..touched.end.max((last >> split) + 1);
    }

    /// Calls `write` with the index and pattern of each cell that has dots, and clears the line.
    #[inline]
    pub fn drain(&mut self, mut write: impl FnMut(usize, u8)) {
        for touched in core::mem::replace(&mut self.touched, [Self::UNTOUCHED; 2]) {
            for index in touched {
                match core::mem::take(&mut self.patterns[index]) {
                    0 => (),
                    pattern => write(index, pattern),
                }
            }
        }
    }
}
