//! Borders, headings and wrapped text, shared by all the panels.
//!
//! Text has to fit a terminal of any size. A heading is therefore given in several wordings, of
//! which the first that fits is shown. A panel's text is given as [`Passage`]s, of which the least
//! important are left out.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Margin, Rect};
use ratatui::style::Style;
use ratatui::symbols::merge::MergeStrategy;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Clear, Widget};

use crate::app::App;
use crate::app::layout::inside;
use crate::style::text::{self, Alphabet};
use crate::style::theme;

/// The rows of the screen that a dialog's contents cannot use: its two borders and the footer.
pub const DIALOG_OVERHEAD_ROWS: usize = 3;

/// A frame that is being drawn, together with the state that it shows.
pub struct Screen<'a> {
    pub app: &'a App,
    pub buffer: &'a mut Buffer,
}

/// Lines of text that are shown together or left out together.
///
/// `P` is the panel's own type of priority, in which the most important value sorts first.
pub struct Passage<P> {
    pub priority: P,
    pub lines: Vec<Line<'static>>,
}

impl Screen<'_> {
    pub fn alphabet(&self) -> Alphabet {
        self.app.marker().alphabet()
    }

    /// Draws the borders of `panels`, joining the lines where they meet.
    ///
    /// Neighboring panels share a border, so call this before writing any heading, or the
    /// neighbor's border would overwrite it.
    pub fn borders(&mut self, panels: &[Rect]) {
        let block =
            Block::bordered().border_style(theme::FAINT).merge_borders(MergeStrategy::Exact);
        for &panel in panels {
            (&block).render(panel, self.buffer);
        }
    }

    /// Writes a title at the left of a panel's top border, and a caption at the right.
    ///
    /// `titles` and `captions` are alternative wordings, longest first. The first title that fits
    /// is used, and then the first caption that fits beside it.
    pub fn heading(&mut self, panel: Rect, titles: &[Line], captions: &[Line]) {
        self.on_border(Rect { height: panel.height.min(1), ..panel }, titles, captions);
    }

    /// Returns whether no panel lies below `panel`, so that its bottom border is free for text.
    pub const fn is_at_bottom(&self, panel: Rect) -> bool {
        panel.bottom() + 1 >= self.buffer.area.bottom()
    }

    /// Writes on a panel's bottom border, as [`heading`](Self::heading) does on the top one.
    pub fn footing(&mut self, panel: Rect, titles: &[Line], captions: &[Line]) {
        if panel.height > 2 {
            self.on_border(Rect { y: panel.bottom() - 1, height: 1, ..panel }, titles, captions);
        }
    }

    fn on_border(&mut self, border: Rect, left: &[Line], right: &[Line]) {
        let edge = border.inner(Margin::new(1, 0));
        let left = self.first_that_fits(left, edge.width);
        let right = self.first_that_fits(right, edge.width - columns(&left));
        for (x, line) in [(edge.x, &left), (edge.right() - columns(&right), &right)] {
            let place = Rect { x, width: columns(line), ..edge };
            Clear.render(place, self.buffer);
            line.render(place, self.buffer);
        }
    }

    /// Returns the first of `choices` that fits in `room` columns, padded with a space on each
    /// side. Returns an empty line if none fits.
    fn first_that_fits(&self, choices: &[Line], room: u16) -> Line<'static> {
        let padded = |line: &Line| {
            let spans = line.iter().map(|span| span.clone().style(line.style.patch(span.style)));
            self.line([Span::raw(" ")].into_iter().chain(spans).chain([Span::raw(" ")]))
        };
        let mut choices = choices.iter().filter(|line| line.width() > 0).map(padded);
        choices.find(|line| columns(line) <= room).unwrap_or_default()
    }

    /// Draws an empty box in the middle of the screen, above the footer, and returns its inside.
    ///
    /// `width` and `rows` are the size that the contents need, without the border.
    pub fn dialog_box(&mut self, title: &str, width: u16, rows: usize) -> Rect {
        let height = u16::try_from(rows + 2).unwrap_or(u16::MAX);
        let body = Rect { height: self.buffer.area.height.saturating_sub(1), ..self.buffer.area };
        // A thin strip of the panels around the box would only be clutter, so a box that nearly
        // fills the screen takes all of it.
        let leaves_a_sliver = width + 8 > body.width && height.saturating_add(4) > body.height;
        let area = if leaves_a_sliver {
            body
        } else {
            body.centered(Constraint::Length(width + 2), Constraint::Length(height))
        };
        Clear.render(area, self.buffer);
        self.borders(&[area]);
        self.heading(area, &[strong(title)], &[]);
        inside(area)
    }

    /// Joins `spans` into a line, spelled in the screen's alphabet: in ASCII, `x₁` becomes `x_1`.
    pub fn line<'a>(&self, spans: impl IntoIterator<Item = Span<'a>>) -> Line<'static> {
        let spell = |span: Span| Span::styled(self.alphabet().spell(&span.content), span.style);
        spans.into_iter().map(spell).collect()
    }

    /// Wraps `text` to the right of `label`, with a hanging indent. `width` includes the label.
    pub fn wrapped(&self, label: Span, text: &str, style: Style, width: u16) -> Vec<Line<'static>> {
        let indent = Span::raw(" ".repeat(label.width()));
        let text = self.alphabet().spell(text);
        let pieces = text::wrap(&text, usize::from(width).saturating_sub(label.width()));

        let margins = [label].into_iter().chain(std::iter::repeat(indent));
        let line = |(margin, piece)| self.line([margin, Span::styled(piece, style)]);
        margins.zip(pieces).map(line).collect()
    }

    /// Writes `lines` from the top of `area`. If they do not all fit, the last row shows `…`.
    pub fn print(&mut self, area: Rect, mut lines: Vec<Line>) {
        if lines.len() > area.height.into() {
            lines.truncate(area.height.saturating_sub(1).into());
            lines.push(self.line([Span::raw(" …")]));
        }
        for (line, row) in lines.into_iter().zip(area.rows()) {
            line.render(row, self.buffer);
        }
    }

    /// Writes as many passages as fit in `area`, in their given order.
    ///
    /// Rows are handed out by priority, and among equals to the earlier passage. A passage that is
    /// too tall for the remaining rows is skipped, and a shorter one may then take them.
    pub fn print_by_priority<P: Ord + Copy>(&mut self, area: Rect, mut passages: Vec<Passage<P>>) {
        let mut by_priority: Vec<_> = passages.iter_mut().collect();
        by_priority.sort_by_key(|passage| passage.priority);
        let mut room = usize::from(area.height);
        for passage in by_priority {
            match room.checked_sub(passage.lines.len()) {
                Some(left) => room = left,
                None => passage.lines.clear(),
            }
        }
        self.print(area, passages.into_iter().flat_map(|passage| passage.lines).collect());
    }

    /// Removes the colors if color is off, and replaces non-ASCII glyphs if the alphabet is ASCII.
    pub fn apply_color_and_alphabet(&mut self) {
        let color = self.app.options.color;
        let alphabet = self.alphabet();
        for cell in &mut self.buffer.content {
            if !color {
                theme::discolor(cell);
            }
            if alphabet == Alphabet::Ascii && !cell.symbol().is_ascii() {
                cell.set_char(cell.symbol().chars().next().map_or(' ', text::ascii_glyph));
            }
        }
    }
}

/// Returns `text` as a bold line.
pub fn strong(text: impl Into<String>) -> Line<'static> {
    Line::styled(text.into(), theme::STRONG)
}

/// Returns the width of `line` in columns.
pub fn columns(line: &Line) -> u16 {
    line.width().try_into().unwrap_or(u16::MAX)
}
