//! The dots of one line of cells are gathered here, so that each cell is written only once.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

/// The first run of a row is on the left flank, and any others are on the right one.
#[derive(Debug, Clone, Copy)]
pub(super) enum Flank {
    Left,
    Right,
}

/// A byte of dots for each cell, a bit each in row-major order.
pub(super) struct DotLine {
    patterns: Vec<u8>,
    /// Whether a cell has two columns of dots, not one.
    split: bool,
    /// The cells that the left and the right runs reached: the hollow between them costs nothing.
    touched: [Range<usize>; 2],
}

impl DotLine {
    #[expect(clippy::reversed_empty_ranges, reason = "any range widens it to just that range")]
    const UNTOUCHED: Range<usize> = usize::MAX..0;

    pub fn new(cells: u16, dot_columns: u16) -> Self {
        let patterns = vec![0; usize::from(cells)];
        Self { patterns, split: dot_columns == 2, touched: [Self::UNTOUCHED; 2] }
    }

    /// Turns on the dots from `first` to `last` of a `row`.
    #[inline(always)]
    #[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "dots in view")]
    pub fn add(&mut self, flank: Flank, row: i64, (first, last): (i64, i64)) {
        let first = first as usize;
        let last = last as usize;
        // With two columns of dots, a shift by 1 finds the cell and a mask of 1 the column in it.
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

    /// Hands over each cell that has dots, and leaves the line empty.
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
