//! The help lists every binding of the views, in as many columns as there is room for.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::keys::all_keys;
use super::screen::Screen;
use crate::app::bindings::{Action, Binding, Edit, Look, Mode, WalkChange};
use crate::style::text::{Alphabet, width};
use crate::style::theme;

const MOUSE: &str = "drag the inside or a focus to move, the edge to resize (ctrl: in proportion), \
    paper to pan. The wheel zooms. shift+drag selects text.";
const MOUSE_LEFT_ALONE: &str = "left to the terminal: drag to select text.";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Topic {
    Ellipse,
    View,
    Steps,
    Program,
}

/// Whether there is an empty line between topics.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Spacing {
    Loose,
    Tight,
}

/// What the binding that begins with `action` does.
pub const fn describe(action: Action) -> &'static str {
    match action {
        Action::Edit(Edit::Arrow(..)) => "move, or resize",
        Action::Edit(Edit::Resize(..)) => "always resize",
        Action::Edit(Edit::Tilt(_)) => "tilt left, right",
        Action::Edit(Edit::SwitchSelection) => "select center or radii",
        Action::Edit(Edit::ToggleTens) => "change by 10, or by 1",
        Action::Edit(Edit::TypeValues) => "type exact values",
        Action::Edit(Edit::SwitchAlgorithm) => "midpoint or exact",
        Action::Edit(Edit::ToggleFill) => "fill, on or off",
        Action::Edit(Edit::Thicken(_)) => "thinner, thicker",
        Action::Edit(Edit::ToggleCrop) => "crop to view, or not",
        Action::Edit(Edit::Reset) => "reset",
        Action::Edit(Edit::Undo | Edit::Redo) => "undo, redo",
        Action::Look(Look::ZoomIn | Look::ZoomOut) => "zoom in, zoom out",
        Action::Look(Look::Fit) => "fit",
        Action::Look(Look::NextMarker) => "next marker",
        Action::Look(Look::ToggleOverlay) => "true curve and foci",
        Action::Look(Look::ToggleLengths) => "lengths of segments",
        Action::Look(Look::ScrollLog(_)) => "scroll the log",
        Action::ToggleSteps => "toggle step view",
        Action::Walk(WalkChange::By(_)) => "next step, back",
        Action::Walk(WalkChange::TogglePredicting) => "predict each step",
        Action::Walk(WalkChange::Transition) => "to the transition",
        Action::Walk(WalkChange::First | WalkChange::Last) => "first, last step",
        Action::GoToStep => "go to any step",
        Action::Walk(WalkChange::TogglePlay) => "play or pause",
        Action::Walk(WalkChange::Slower | WalkChange::Faster) => "slower, faster",
        Action::Save => "save to a file",
        Action::Help => "help",
        Action::Back | Action::Reply(_) => "close or leave",
        Action::Quit => "quit",
        Action::Suspend | Action::Repaint => "suspend, repaint",
    }
}

impl Topic {
    const fn of(binding: &Binding) -> Self {
        match binding.actions[0] {
            Action::Edit(_) => Self::Ellipse,
            Action::Look(Look::ScrollLog(_)) => Self::Program,
            Action::Look(_) => Self::View,
            Action::Walk(_) | Action::ToggleSteps | Action::GoToStep => Self::Steps,
            _ => Self::Program,
        }
    }

    const fn title(self) -> &'static str {
        match self {
            Self::Ellipse => "Ellipse",
            Self::View => "View",
            Self::Steps => "Step view",
            Self::Program => "Program",
        }
    }
}

/// Where it does not all fit, it has one column, and `scroll` bindings are passed over.
pub fn draw(screen: &mut Screen, scroll: usize) {
    let size = screen.buffer.area;
    let alphabet = screen.alphabet();
    let bindings: Vec<_> = Mode::Steps.bindings().collect();
    let half = bindings
        .partition_point(|binding| matches!(Topic::of(binding), Topic::Ellipse | Topic::View));
    let text = if screen.app.options.mouse { MOUSE } else { MOUSE_LEFT_ALONE };
    let measure = |columns: Vec<Vec<Line<'static>>>| {
        let width = columns.iter().map(Vec::as_slice).map(widest).sum::<u16>();
        let room =
            width.max(size.width.saturating_sub(2).min(78)).min(size.width.saturating_sub(2));
        let mouse =
            screen.wrapped(Span::styled(" mouse ", theme::STRONG), text, theme::PLAIN, room);
        let rows = columns.iter().map(Vec::len).max().unwrap_or(0);
        let fits = width <= room && rows + mouse.len() + 3 <= usize::from(size.height);
        (columns, mouse, room, rows, fits)
    };
    let halves = [&bindings[..half], &bindings[half..]];
    let choices = [
        (&halves[..], Spacing::Loose),
        (&halves, Spacing::Tight),
        (&[&bindings[..]], Spacing::Loose),
    ];
    let mut choices = choices.into_iter().map(|(parts, spacing)| {
        measure(parts.iter().map(|part| column(part, alphabet, spacing)).collect())
    });
    let scrolled = || measure(vec![column(&bindings[scroll..], alphabet, Spacing::Loose)]);
    let (mut columns, mouse, width, rows, _) =
        choices.find(|&(.., fits)| fits).unwrap_or_else(scrolled);

    let gap = usize::from(rows + mouse.len() + 3 != usize::from(size.height));
    let mut area = screen.window("Keys", width, rows + gap + mouse.len());
    columns[0].resize(rows + gap, Line::default());
    columns[0].extend(mouse);
    for lines in columns {
        let width = widest(&lines[..rows.min(lines.len())]);
        screen.print(area, lines);
        area = Rect { x: area.x + width, width: area.width.saturating_sub(width), ..area };
    }
}

fn widest(lines: &[Line]) -> u16 {
    lines.iter().map(Line::width).max().and_then(|width| u16::try_from(width + 1).ok()).unwrap_or(0)
}

fn column(bindings: &[&Binding], alphabet: Alphabet, spacing: Spacing) -> Vec<Line<'static>> {
    let room =
        bindings.iter().map(|binding| width(&all_keys(binding, alphabet))).max().unwrap_or(0);
    let mut lines = Vec::new();
    for group in bindings.chunk_by(|a, b| Topic::of(a) == Topic::of(b)) {
        lines.extend((spacing == Spacing::Loose && !lines.is_empty()).then(Line::default));
        lines.push(Span::raw(" ") + Span::styled(Topic::of(group[0]).title(), theme::HEADING));
        for binding in group {
            let keys = format!(" {:room$} ", all_keys(binding, alphabet));
            lines.push(Span::styled(keys, theme::STRONG) + Span::raw(describe(binding.actions[0])));
        }
    }
    lines
}
