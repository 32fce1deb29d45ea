//! The main view's side panel, and the division of its rows among the summary, the walk and the log.
//!
//! The walk's share depends on the terminal and not on the selected entry, so nothing moves as the
//! user resizes the ellipse or scrolls the log. When rows are short, the transition and the log are
//! served first, and the explanations last.

use ratatui::layout::{Constraint, Rect};

use super::screen::Screen;
use super::summary::{self, SummaryPriority};
use super::{log, walk};
use crate::app::camera::projection::Projection;
use crate::app::layout::{WIDE_SIDE_PANEL, bordered, inside, rows};

/// The rows that the walk needs for an ordinary ellipse in a narrow panel. A wide one adds a line.
const USUAL_WALK_ROWS: usize = 8;
/// The walk's rows for the two regions' names, the transition and its numbers.
const BRIEF_WALK_ROWS: usize = 4;
/// The log's header and one entry.
const FEWEST_LOG_ROWS: usize = 2;
/// The log's header and six entries.
const USUAL_LOG_ROWS: usize = 7;

#[derive(Debug, Clone, Copy)]
enum Section {
    Summary,
    Walk,
    Log,
}

/// Returns the areas of the summary, the walk and the log. Those that have no room are empty.
pub fn divide(screen: &Screen, side: Rect, projection: Projection) -> [Rect; 3] {
    let passages = summary::passages(screen, side, projection);
    let summary_rows = |least_important: SummaryPriority| -> usize {
        let kept = passages.iter().filter(|passage| passage.priority <= least_important);
        kept.map(|passage| passage.lines.len()).sum()
    };
    let claims = [
        (Section::Summary, summary_rows(SummaryPriority::CenterAndRadii)),
        (Section::Walk, walk::fewest_rows(screen, inside(side).width)),
        (Section::Summary, summary_rows(SummaryPriority::FocalSum)),
        (Section::Log, FEWEST_LOG_ROWS),
        (Section::Summary, summary_rows(SummaryPriority::Shape)),
        (Section::Walk, BRIEF_WALK_ROWS),
        (Section::Log, USUAL_LOG_ROWS),
        (Section::Summary, summary_rows(SummaryPriority::Foci)),
        (Section::Walk, USUAL_WALK_ROWS + usize::from(side.width >= WIDE_SIDE_PANEL)),
    ];

    // Each claim raises a section to that many rows, or as near as the free rows allow. A section's
    // first claim also pays for its top border, and is met in full or not at all.
    let mut free = usize::from(side.height.saturating_sub(1));
    let mut heights = [0; 3];
    for (section, wanted) in claims {
        let height = &mut heights[section as usize];
        let border = usize::from(*height == 0);
        let added = wanted.saturating_sub(*height).min(free.saturating_sub(border));
        if border == 0 || added == wanted {
            *height += added;
            free = free.saturating_sub(added + border);
        }
    }

    let [summary, walk, _] = heights.map(|height| bordered(height.try_into().unwrap_or(0)));
    match heights {
        [0, _, _] | [_, 0, _] => [side, Rect::ZERO, Rect::ZERO],
        [_, _, 0] => {
            let [summary, walk] = rows(side, [summary, Constraint::Fill(1)]);
            [summary, walk, Rect::ZERO]
        }
        _ => rows(side, [summary, walk, Constraint::Fill(1)]),
    }
}

/// Draws the three sections in the areas that [`divide`] gave. Returns whether the walk had room to
/// name the regions.
pub fn draw(screen: &mut Screen, [summary, walk, log]: [Rect; 3], projection: Projection) -> bool {
    let passages = summary::passages(screen, summary, projection);
    summary::draw(screen, summary, passages);
    log::draw(screen, log);
    walk::draw(screen, walk)
}
