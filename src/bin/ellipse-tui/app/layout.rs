//! Where each panel goes. Neighbors share the border between them.

use ratatui::layout::{Margin, Rect, Size};

/// Below this, only the canvas is shown.
const LEAST_FOR_PANELS: Size = Size::new(24, 12);
/// Below this width, the main view's panels go under the canvas.
const LEAST_SIDE_BY_SIDE: u16 = 64;
/// From this size, the step view has a column for its pictures and one for its numbers.
const LEAST_FOR_COLUMNS: Size = Size::new(140, 30);

/// Each area includes its border. A panel that is not shown has an empty one.
#[derive(Debug, Default, Clone, Copy)]
pub struct Layout {
    pub canvas: Rect,
    pub summary: Rect,
    pub lens: Rect,
    pub working: Rect,
    pub table: Rect,
    pub log: Rect,
    pub footer: Rect,
}

impl Layout {
    /// `summary_rows` gives the rows that the summary needs in a width.
    pub fn main(size: Size, long_numbers: bool, summary_rows: impl Fn(u16) -> u16) -> Self {
        let (body, layout) = Self::canvas_only(size);
        if !fits(LEAST_FOR_PANELS, size) {
            return layout;
        }
        let summary_height = |area: Rect| summary_rows(inside(area).width) + 2;
        let side = if long_numbers || size.width >= 120 { 38 } else { 28 };
        if size.width >= LEAST_SIDE_BY_SIDE {
            let (canvas, side) = beside(body, body.width + 1 - side);
            let (summary, log) = above(side, summary_height(side));
            return Self { canvas, summary, log, ..layout };
        }
        if size.width >= 2 * side - 1 {
            let (canvas, panels) = above(body, body.height - (body.height / 2).min(7));
            let (summary, log) = beside(panels, panels.width / 2 + 1);
            return Self { canvas, summary, log, ..layout };
        }
        let log_height = if size.height >= 22 { 5 } else { 0 };
        let panels_height = (summary_height(body) + log_height).min(body.height - 4);
        let (canvas, panels) = above(body, body.height + 1 - panels_height);
        let (summary, log) = above(panels, summary_height(body));
        Self { canvas, summary, log, ..layout }
    }

    /// `working_rows` gives the rows that the working needs in a width.
    pub fn steps(size: Size, long_numbers: bool, working_rows: impl Fn(u16) -> u16) -> Self {
        let (body, layout) = Self::canvas_only(size);
        if !fits(LEAST_FOR_PANELS, size) {
            return layout;
        }
        let working_height = |area: Rect| working_rows(inside(area).width) + 2;
        let log_width = if long_numbers { 38 } else { 26 };
        if fits(LEAST_FOR_COLUMNS, size) {
            let (pictures, numbers) = beside(body, body.width - (body.width * 2 / 5).max(82));
            let (canvas, lens) =
                above(pictures, pictures.height + 1 - (pictures.height / 2).min(23));
            let (working, lists) = above(numbers, working_height(numbers));
            let (table, log) = above(lists, lists.height.saturating_sub((lists.height / 3).max(6)));
            return Self { canvas, lens, working, table, log, ..layout };
        }
        let spare = (body.height + 2).saturating_sub(working_height(body));
        let (pictures, numbers) = above(body, (spare * 3 / 5).max(6));
        let (working, lists) = above(numbers, working_height(numbers));
        let lens_width = (pictures.width * 11 / 20).min(3 * pictures.height + 22);
        let (canvas, lens) = beside(pictures, pictures.width + 1 - lens_width);
        let log_width = if size.width >= 76 { log_width } else { 0 };
        let (table, log) = beside(lists, body.width + 1 - log_width);
        Self { canvas, lens, working, table, log, ..layout }
    }

    /// The area above the footer, and the layout that gives it all to the canvas.
    fn canvas_only(size: Size) -> (Rect, Self) {
        let footer_height = u16::from(size.height >= 4);
        let canvas = Rect::new(0, 0, size.width, size.height - footer_height);
        let footer = Rect::new(0, canvas.bottom(), size.width, footer_height);
        (canvas, Self { canvas, footer, ..Self::default() })
    }
}

/// What a panel's border leaves.
pub const fn inside(area: Rect) -> Rect {
    area.inner(Margin::new(1, 1))
}

const fn fits(least: Size, size: Size) -> bool {
    size.width >= least.width && size.height >= least.height
}

/// Splits off `height` rows at the top. If that leaves no room below, the top takes all.
const fn above(area: Rect, height: u16) -> (Rect, Rect) {
    if height < 2 || height + 2 > area.height {
        return (area, Rect::ZERO);
    }
    let lower = Rect { y: area.y + height - 1, height: area.height + 1 - height, ..area };
    (Rect { height, ..area }, lower)
}

/// Splits off `width` columns at the left, in the same way.
const fn beside(area: Rect, width: u16) -> (Rect, Rect) {
    const fn flipped(Rect { x, y, width, height }: Rect) -> Rect {
        Rect { x: y, y: x, width: height, height: width }
    }
    let (left, right) = above(flipped(area), width);
    (flipped(left), flipped(right))
}
