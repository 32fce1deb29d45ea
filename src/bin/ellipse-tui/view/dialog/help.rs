//! The help dialog (key `?`), which says what the regions are, and lists every key by topic.
//!
//! ```text
//! Ellipse                                    Step view
//! ←↑↓→ h j k l       move, or resize         s             toggle step view
//! shift+←↑↓→ H J K L always resize           n b           next step, back
//! ```

use ellipse_tui::Region;
use ratatui::layout::{Constraint, Layout, Rect};
use ratatui::text::{Line, Span};

use crate::app::bindings::{Action, Binding, Edit, Look, Mode, WalkChange};
use crate::style::text::{Alphabet, width};
use crate::style::theme;
use crate::view::keys::all_keys;
use crate::view::screen::{self, DIALOG_OVERHEAD_ROWS, Screen};

const MOUSE: &str = "point at a pixel for the sign of F. Drag the inside to move, the edge to \
    resize, the paper to pan. The wheel zooms; shift+drag selects text.";
const MOUSE_LEFT_ALONE: &str = "left to the terminal: drag to select text.";

/// A heading under which bindings are grouped.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum KeyGroup {
    Ellipse,
    View,
    Steps,
    Program,
}

/// Whether there is an empty line between topics. A tight page also has no headings in its first
/// column, which saves the rows that 80 × 24 lacks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Spacing {
    Loose,
    Tight,
}

/// Returns the description of the binding whose first action is `action`.
pub const fn describe(action: Action) -> &'static str {
    match action {
        Action::Edit(Edit::Arrow(..)) => "move, or resize",
        Action::Edit(Edit::Resize(..)) => "always resize",
        Action::Edit(Edit::Tilt(_)) => "tilt left, right",
        Action::Edit(Edit::SwitchSelection) => "select center or radii",
        Action::Edit(Edit::ToggleTimesTen) => "change by 10, or by 1",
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
        Action::Answer => "type your answers",
        Action::GoToStep => "go to any step",
        Action::Walk(WalkChange::TogglePlay) => "play or pause",
        Action::Walk(WalkChange::Slower | WalkChange::Faster) => "slower, faster",
        Action::Save => "save to a file",
        Action::Help => "help",
        Action::Back | Action::CloseScore | Action::Reply(_) => "close or leave",
        Action::Quit => "quit",
        Action::Suspend | Action::Repaint => "suspend, repaint",
    }
}

impl KeyGroup {
    const fn of(binding: &Binding) -> Self {
        match binding.actions[0] {
            Action::Edit(_) => Self::Ellipse,
            Action::Look(Look::ScrollLog(_)) => Self::Program,
            Action::Look(_) => Self::View,
            Action::Walk(_) | Action::ToggleSteps | Action::GoToStep | Action::Answer => {
                Self::Steps
            }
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

/// One possible layout of the help.
struct Page {
    /// The lines about the regions, which go above the columns.
    regions: Vec<Line<'static>>,
    columns: Vec<Vec<Line<'static>>>,
    /// The paragraph about the mouse, which goes under the columns.
    mouse: Vec<Line<'static>>,
    width: u16,
}

/// Draws the first layout that fits: two columns, two columns without empty lines, or one column.
///
/// If none fits, the help is one scrolling column, which skips the first `scroll` bindings.
/// The regions scroll away with the first.
pub fn draw(screen: &mut Screen, scroll: usize) {
    let bindings: Vec<_> = Mode::Steps.bindings().collect();
    let is_at_left =
        |binding: &&Binding| matches!(KeyGroup::of(binding), KeyGroup::Ellipse | KeyGroup::View);
    let (left, right) = bindings.split_at(bindings.partition_point(is_at_left));

    let pages = [
        Page::new(screen, &[left, right], Spacing::Loose),
        Page::new(screen, &[left, right], Spacing::Tight),
        Page::new(screen, &[&bindings], Spacing::Loose),
    ];
    let whole = pages.into_iter().find(|page| page.fits(screen.buffer.area));
    let page = whole.unwrap_or_else(|| {
        let page = Page::new(screen, &[&bindings[scroll..]], Spacing::Loose);
        if scroll == 0 { page } else { Page { regions: Vec::new(), ..page } }
    });
    page.draw(screen);
}

impl Page {
    /// The inner width of an 80-column terminal. A page is at least this wide if the screen allows.
    const USUAL_WIDTH: u16 = 78;

    /// Lays out a page with one column for each list of bindings in `parts`.
    fn new(screen: &Screen, parts: &[&[&Binding]], spacing: Spacing) -> Self {
        let column = |(index, part): (usize, &&[&Binding])| {
            let has_headings = spacing == Spacing::Loose || index > 0;
            column(part, screen.alphabet(), spacing, has_headings)
        };
        let columns: Vec<_> = parts.iter().enumerate().map(column).collect();
        let room = screen.buffer.area.width.saturating_sub(2);
        let width = total_width(&columns).max(Self::USUAL_WIDTH).min(room);

        let text = if screen.app.options.mouse { MOUSE } else { MOUSE_LEFT_ALONE };
        let mouse =
            screen.wrapped(Span::styled(" mouse ", theme::STRONG), text, theme::PLAIN, width);
        let mut regions = regions(screen, width);
        regions.extend((spacing == Spacing::Loose).then(Line::default));
        Self { regions, columns, mouse, width }
    }

    fn rows(&self) -> usize {
        self.columns.iter().map(Vec::len).max().unwrap_or(0)
    }

    fn height(&self) -> usize {
        self.regions.len() + self.rows() + self.mouse.len() + DIALOG_OVERHEAD_ROWS
    }

    fn fits(&self, screen: Rect) -> bool {
        total_width(&self.columns) <= self.width && self.height() <= screen.height.into()
    }

    fn draw(self, screen: &mut Screen) {
        // An empty line precedes the mouse paragraph, unless the page fits only without it.
        let has_gap = self.height() != usize::from(screen.buffer.area.height);
        let above_mouse = self.rows() + usize::from(has_gap);
        let rows = self.regions.len() + above_mouse + self.mouse.len();
        let whole = screen.dialog_box("Help", self.width, rows);
        let regions_rows = Constraint::Length(self.regions.len().try_into().unwrap_or(0));
        let [top, mut area] = whole.layout(&Layout::vertical([regions_rows, Constraint::Fill(1)]));
        screen.print(top, self.regions);

        let mut mouse = Some(self.mouse);
        for mut lines in self.columns {
            let width = widest(&lines);
            // The mouse paragraph is printed with the first column, and runs on under the others.
            if let Some(mouse) = mouse.take() {
                lines.resize(above_mouse, Line::default());
                lines.extend(mouse);
            }
            screen.print(area, lines);
            area = Rect { x: area.x + width, width: area.width.saturating_sub(width), ..area };
        }
    }
}

/// Returns the lines that explain the regions, wrapped in `width` columns.
fn regions(screen: &Screen, width: u16) -> Vec<Line<'static>> {
    let paragraph = |region, name, text| {
        let label = Span::styled(name, theme::region(region).bold());
        screen.wrapped(label, text, theme::PLAIN, width)
    };
    [
        paragraph(
            Region::One,
            " region 1 ",
            "is where the curve is flatter than 45°, so each step goes right.",
        ),
        paragraph(
            Region::Two,
            " region 2 ",
            "is steeper, so each step goes down. ◄ marks the transition.",
        ),
    ]
    .concat()
}

fn total_width(columns: &[Vec<Line>]) -> u16 {
    columns.iter().map(|lines| widest(lines)).sum()
}

/// Returns the width of the widest line, plus one for a space after it.
fn widest(lines: &[Line]) -> u16 {
    lines.iter().map(|line| screen::columns(line) + 1).max().unwrap_or(0)
}

/// Returns one column of the help: a heading for each topic, and a line for each binding.
fn column(
    bindings: &[&Binding],
    alphabet: Alphabet,
    spacing: Spacing,
    has_headings: bool,
) -> Vec<Line<'static>> {
    let room =
        bindings.iter().map(|binding| width(&all_keys(binding, alphabet))).max().unwrap_or(0);
    let mut lines = Vec::new();
    for group in bindings.chunk_by(|one, next| KeyGroup::of(one) == KeyGroup::of(next)) {
        if spacing == Spacing::Loose && !lines.is_empty() {
            lines.push(Line::default());
        }
        if has_headings {
            lines.push(
                Span::raw(" ") + Span::styled(KeyGroup::of(group[0]).title(), theme::HEADING),
            );
        }
        for binding in group {
            let keys = format!(" {:room$} ", all_keys(binding, alphabet));
            lines.push(Span::styled(keys, theme::STRONG) + Span::raw(describe(binding.actions[0])));
        }
    }
    lines
}
