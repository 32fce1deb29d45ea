//! The log's selected entry, with as many of its numbers as the panel has room for.
//!
//! The entry is a list of short phrases, such as `R1 → R2 at (7, 3)` and `P2₀ = -23`. A tall,
//! narrow panel gives each phrase a line. A short or wide one puts phrases side by side, and if
//! they still do not fit, leaves out the least important.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use crate::app::log::LogEntry;
use crate::figure::Figure;
use crate::figure::measures::PixelSize;
use crate::figure::settings::Orientation;
use crate::figure::textbook::{self, plotted};
use crate::figure::true_curve::{DIAGONALS, facing};
use crate::style::theme::{self, glyph};
use crate::view::screen::Screen;

/// The widest panel that gives each phrase its own line. A wider one would be mostly empty.
const WIDEST_FOR_A_COLUMN: u16 = 60;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Arrangement {
    OneToALine,
    SideBySide,
}

/// The phrases to leave out of a short panel. Each level includes the levels before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Omission {
    Nothing,
    /// The phrase from [`as_plotted`].
    Plotted,
    /// The phrase from [`crossing`].
    Crossing,
}

/// Returns the fullest version of `entry` that fits in `area`, or the shortest if none fits.
///
/// `is_current` means that the entry is the newest, whose ellipse is on the canvas.
pub fn lines(screen: &Screen, entry: LogEntry, is_current: bool, area: Rect) -> Vec<Line<'static>> {
    // An earlier ellipse is not on the canvas, so its plotted position is of no use.
    let least = if is_current { Omission::Nothing } else { Omission::Plotted };
    let attempt = |arrangement, omission: Omission| {
        arrange(screen, &phrases(entry, arrangement, omission.max(least)), arrangement, area.width)
    };
    let height = usize::from(area.height);

    // A line for each phrase is used only if it leaves room for the table's header and one row.
    let column = attempt(Arrangement::OneToALine, Omission::Nothing);
    if area.width <= WIDEST_FOR_A_COLUMN && column.len() + 2 <= height {
        return column;
    }
    for omission in [Omission::Nothing, Omission::Plotted] {
        let lines = attempt(Arrangement::SideBySide, omission);
        if lines.len() <= height {
            return lines;
        }
    }
    attempt(Arrangement::SideBySide, Omission::Crossing)
}

/// Lays out `phrases` in lines. A phrase is wrapped only if it is too long for a line of its own.
fn arrange(
    screen: &Screen,
    phrases: &[Line],
    arrangement: Arrangement,
    width: u16,
) -> Vec<Line<'static>> {
    let room = usize::from(width);
    let [pointer, blank] =
        if arrangement == Arrangement::OneToALine { ["▸ ", "  "] } else { ["▸", " "] };
    let mut lines: Vec<Line> = Vec::new();
    for phrase in phrases {
        let margin = Span::styled(if lines.is_empty() { pointer } else { blank }, theme::STRONG);
        let spelled = screen.line(phrase.spans.clone());
        let fits_after = |columns: usize| columns + spelled.width() <= room;
        match lines.last_mut() {
            Some(last)
                if arrangement == Arrangement::SideBySide && fits_after(last.width() + 2) =>
            {
                last.extend([Span::raw("  ")].into_iter().chain(spelled));
            }
            _ if fits_after(margin.width()) => {
                lines.push([margin].into_iter().chain(spelled).collect());
            }
            _ => lines.extend(screen.wrapped(margin, &phrase.to_string(), theme::PLAIN, width)),
        }
    }
    lines
}

fn phrases(entry: LogEntry, arrangement: Arrangement, omission: Omission) -> Vec<Line<'static>> {
    let LogEntry { figure, crossed } = entry;
    let outline = figure.outline();
    let mut phrases = vec![Span::styled(figure.radii_in_words(), theme::STRONG).into()];
    if figure.is_exact() {
        phrases.extend(slopes(figure));
        phrases.extend(crossed.then(|| transition(figure.textbook())));
    } else {
        phrases.push(transition(outline));
        if outline.center() != Point::default() && omission < Omission::Plotted {
            phrases.push(as_plotted(outline));
        }
        phrases.extend(reasons(outline, arrangement));
    }
    if crossed && omission < Omission::Crossing {
        phrases.push(crossing(figure.textbook()));
    }
    phrases
}

fn transition(ellipse: Ellipse) -> Line<'static> {
    format!("R1 → R2 at {}", ellipse.transition().pixel).into()
}

/// Returns the transition pixel plus the center, as the canvas labels it: `plus center: ◄ (10, 3)`.
fn as_plotted(outline: Ellipse) -> Line<'static> {
    let pixel = plotted(outline, outline.transition().pixel);
    Line::from(vec![
        Span::raw("plus center: "),
        Span::styled(glyph::TRANSITION.to_string(), theme::TRANSITION),
        Span::raw(format!(" {pixel}")),
    ])
}

/// Returns the inequality that ends region 1, followed by P2₀ and notes on a missing region or a
/// tip.
fn reasons(ellipse: Ellipse, arrangement: Arrangement) -> Vec<Line<'static>> {
    const X_TERM: &str = "2·ry²·x";
    let transition = ellipse.transition();
    let (rx, _) = textbook::radii(ellipse);
    // When the numbers are under the formula, align the two ≥ signs.
    let width = if arrangement == Arrangement::OneToALine { X_TERM.chars().count() } else { 0 };
    let mut phrases = vec![
        format!("{X_TERM} ≥ 2·rx²·y").into(),
        format!("{:>width$} ≥ {}", transition.two_ry2_x, transition.two_rx2_y).into(),
    ];
    phrases.extend((transition.pixel.x == 0).then(|| "no region 1".into()));
    phrases.push(match transition.pixel.y {
        0 => "no region 2".into(),
        _ => format!("P2₀ = {}", transition.decision).into(),
    });
    phrases.extend(textbook::tip(ellipse).map(|tip| format!("tip: x {} to {rx}", tip.x).into()));
    phrases
}

/// Returns the step at which the step view passed the transition, as in `step 8 began region 2`.
fn crossing(ellipse: Ellipse) -> Line<'static> {
    let turn = ellipse.transition().pixel;
    let steps_before = textbook::steps_to(ellipse, turn);
    if turn.y > 0 {
        format!("step {} began region 2", steps_before + 1).into()
    } else {
        format!("step {steps_before} ended region 1").into()
    }
}

/// Returns the phrases for the exact algorithm, which has no regions: the size or the tilt, and the
/// point where the slope is −1.
///
/// A tilted ellipse also gets the point where the slope is 1. In an upright one, that point is only
/// a mirror image.
fn slopes(figure: Figure) -> Vec<Line<'static>> {
    let slope = |name, outward| match facing(figure.outline(), outward) {
        Some((x, y)) => format!("slope {name} at ({x:.1}, {y:.1})").into(),
        None => format!("no turn at slope {name}").into(),
    };
    let PixelSize { width, height } = figure.size();
    let falling = slope(-1, DIAGONALS[0]);
    let tilt = match figure.orientation() {
        Orientation::Upright => return vec![format!("exact, {width} × {height}").into(), falling],
        Orientation::Tilted(tilt) => tilt.to_string(),
        Orientation::Pinned { .. } => format!("{:.1}°", figure.tilt()),
    };
    vec![format!("exact, tilt {tilt}").into(), falling, slope(1, DIAGONALS[1])]
}
