//! The log panel: where each ellipse passes from region 1 to region 2.

use ellipse_tui::{Ellipse, Region};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::screen::Screen;
use super::theme;
use crate::app::log::Entry;
use crate::report::working::Working;
use crate::true_curve::slope_point;

pub fn draw(screen: &mut Screen, area: Rect) {
    let (log, (shown, total)) = (&screen.app.log, screen.app.log.position());
    let position = format!("{shown}/{total}");
    let roomy = usize::from(area.width) >= 25 + position.len();
    let inner =
        screen.panel(area, if roomy { "Region transitions" } else { "Transitions" }, theme::PLAIN);
    screen.caption(area, vec![Span::raw(position)]);

    let mut lines = Vec::new();
    for entry in log.newest_first() {
        let mut older = entry_lines(screen, entry, inner.width);
        if !lines.is_empty() && lines.len() + older.len() > inner.height.into() {
            break;
        }
        older.append(&mut lines);
        lines = older;
    }
    screen.print(inner, lines);
}

fn entry_lines(screen: &Screen, entry: Entry, width: u16) -> Vec<Line<'static>> {
    let (ellipse, prefix) = match entry {
        Entry::Resized(shape) => (shape.outline(), ""),
        Entry::Crossed(shape) => (shape.textbook(), "crossed: "),
    };
    let details = match entry {
        Entry::Resized(shape) if shape.is_exact() => slope(ellipse),
        _ => transition(ellipse),
    };
    let (rx, ry) = ellipse.radii();
    let mut lines =
        screen.wrapped(Span::raw(""), &format!("{prefix}rx {rx}  ry {ry}"), theme::STRONG, width);
    for (text, style) in details {
        lines.extend(screen.wrapped(Span::raw(" "), &text, style, width).iter().map(label_regions));
    }
    lines
}

fn transition(ellipse: Ellipse) -> Vec<(String, Style)> {
    let (turn, working) = (ellipse.transition(), Working::new(ellipse));
    let mut details = vec![
        (format!("R1 → R2 at {}", turn.pixel), theme::PLAIN),
        (format!("{} ≥ {}", turn.two_ry2_x, turn.two_rx2_y), theme::PLAIN),
    ];
    details.extend(
        (turn.pixel.x == 0).then(|| ("region 1 is empty".into(), theme::region(Region::One))),
    );
    details.push(match turn.pixel.y {
        0 => ("region 2 is empty".into(), theme::region(Region::Two)),
        _ => (format!("P2₀ = {}", turn.decision), theme::PLAIN),
    });
    let tip = working.tip().map(|it| format!("tip finished: x {} to {}", it.pixel.x, working.rx));
    details.extend(tip.map(|text| (text, theme::region(Region::Tip))));
    details
}

fn slope(ellipse: Ellipse) -> Vec<(String, Style)> {
    let (width, height) = ellipse.size();
    let slope = match slope_point(ellipse) {
        Some((x, y)) => format!("slope -1 at ({x:.1}, {y:.1})"),
        None => "the slope is never -1".into(),
    };
    vec![(format!("exact, {width} × {height}"), theme::PLAIN), (slope, theme::PLAIN)]
}

/// Gives the words R1 and R2 the colors of their regions.
fn label_regions(line: &Line) -> Line<'static> {
    let words = line.spans.iter().flat_map(|span| {
        span.content.split_inclusive(' ').map(|word| match word {
            "R1 " => Span::styled("R1 ", theme::region(Region::One)),
            "R2 " => Span::styled("R2 ", theme::region(Region::Two)),
            _ => Span::styled(word.to_owned(), span.style),
        })
    });
    words.collect()
}
