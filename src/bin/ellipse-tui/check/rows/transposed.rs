//! This makes a list of each quantity, as in `print(xs, ys)`, into a row for each step.

use super::{After, ColumnId, Context, FileCell, FileRows};

/// k, x, y, P and the two terms. A file with more lists than this has its steps in rows.
const MOST_LISTS: usize = 6;
/// Two numbers are a pixel, and no list.
const SHORTEST_LIST: usize = 3;

/// The longest lists side by side, if there are such.
pub fn of(rows: &FileRows) -> Option<FileRows> {
    let lists =
        || rows.all().flat_map(|row| row.cells.chunk_by(|_, next| next.after == After::Neighbor));
    let longest = lists().map(<[FileCell]>::len).max()?;
    // There is one P fewer than there are pixels.
    let lists: Vec<_> =
        lists().filter(|list| list.len() + 1 >= longest).take(MOST_LISTS + 1).collect();
    if longest < SHORTEST_LIST || !(2..=MOST_LISTS).contains(&lists.len()) {
        return None;
    }
    let mut transposed = FileRows::default();
    for step in 0..longest {
        for (column, list) in (ColumnId::MIN..).zip(&lists) {
            let blank = FileCell { number: None, ..list[0] };
            let cell = list.get(step).copied().unwrap_or(blank);
            transposed.cells.push(FileCell { column, context: Context::Value, ..cell });
        }
        transposed.ends.push(transposed.cells.len());
    }
    Some(transposed.indexed())
}
