//! The main view's walk panel, which tells the story of the log's selected entry in order: region
//! 1, the transition, and region 2.
//!
//! ```text
//! ■ region 1, flat
//!   7 steps to the right
//! ◄ R1 → R2 at (7, 3)
//!   2·ry²·x ≥ 2·rx²·y
//!   504 ≥ 384: past 45°
//! ■ region 2, steep
//!   3 steps down to (8, 0)
//!   decision P2₀ = -23
//! ```
//!
//! A wide panel uses longer wordings, and a short one leaves lines out: see [`Omission`]. The exact
//! algorithm has no walk, so for it the panel describes the curve's flat and steep parts.

use ellipse_tui::{Ellipse, Point, Region, Transition};
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::keys::key_for;
use super::screen::{Screen, strong};
use crate::app::App;
use crate::app::bindings::{Action, Edit};
use crate::app::layout::inside;
use crate::app::log::LogEntry;
use crate::figure::Figure;
use crate::figure::settings::Orientation;
use crate::figure::textbook::{self, plotted};
use crate::figure::true_curve::{DIAGONALS, facing, pixel_facing};
use crate::report::count;
use crate::style::theme::{self, glyph};

/// The least inner width at which the panel uses its longer wordings.
const MIN_WIDE_COLUMNS: u16 = 34;

/// The columns at the start of each line, for a mark and a space.
const MARGIN: &str = "  ";

/// What a short panel leaves out. Each level includes the levels before it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Omission {
    Nothing,
    /// The line break between the condition that ends region 1 and its numbers.
    BreakAfterCondition,
    /// The sentences that explain the transition, an empty region 2, or the exact algorithm.
    Explanation,
    /// The lines that say where region 2 and the tip go. Their counts move up beside their names.
    LaterPaths,
    /// The same line for region 1.
    FirstPath,
    Condition,
    /// The step at which the step view passed the transition.
    Crossing,
    FirstDecision,
    /// The transition pixel with the center added.
    Plotted,
    /// The line for the condition's numbers. They move up beside the transition if they fit.
    Numbers,
    /// Everything but the transition.
    Regions,
}

impl Omission {
    const ALL: [Self; 11] = [
        Self::Nothing,
        Self::BreakAfterCondition,
        Self::Explanation,
        Self::LaterPaths,
        Self::FirstPath,
        Self::Condition,
        Self::Crossing,
        Self::FirstDecision,
        Self::Plotted,
        Self::Numbers,
        Self::Regions,
    ];
}

/// Draws the panel. Returns whether it had room to name the regions.
pub fn draw(screen: &mut Screen, panel: Rect) -> bool {
    let app = screen.app;
    let Some(entry) = selected_entry(app) else { return false };
    screen.heading(panel, &titles(app, entry.figure), &[]);

    let area = inside(panel);
    let text = |omission| Writer::new(screen, area.width, omission).story(entry);
    let mut omissions = Omission::ALL.into_iter();
    let least = omissions.find(|&omission| text(omission).len() <= area.height.into());
    let omission = least.unwrap_or(Omission::Regions);
    let lines = text(omission);
    screen.print(area, lines);
    omission < Omission::Regions
}

/// Returns the rows that the transition alone takes in a panel with `width` inner columns.
pub fn fewest_rows(screen: &Screen, width: u16) -> usize {
    let writer = Writer::new(screen, width, Omission::Regions);
    selected_entry(screen.app).map_or(0, |entry| writer.story(entry).len())
}

/// Returns the log's selected entry. Moving the ellipse adds no entry, so the newest one is given
/// the current center. An earlier one is not on the canvas, and is centered on (0, 0).
fn selected_entry(app: &App) -> Option<LogEntry> {
    let entry = app.log.selected()?;
    let center = if app.log.is_newest_selected() { app.figure.center() } else { (0, 0).into() };
    Some(LogEntry { figure: entry.figure.at(center), ..entry })
}

fn titles(app: &App, figure: Figure) -> Vec<Line<'static>> {
    if !app.log.is_newest_selected() {
        vec![strong(format!("Earlier: {}", figure.radii_in_words())), strong("An earlier size")]
    } else if figure.is_exact() {
        vec![strong("Flat and steep parts")]
    } else {
        vec![strong("One quarter, mirrored"), strong("One quarter")]
    }
}

/// Names the step at which the step view passed the transition, as in `step 8 began region 2`.
pub fn crossing(ellipse: Ellipse) -> String {
    let turn = ellipse.transition().pixel;
    let steps_before = textbook::steps_to(ellipse, turn);
    if turn.y > 0 {
        format!("step {} began region 2", steps_before + 1)
    } else {
        format!("step {steps_before} ended region 1")
    }
}

/// A builder of the panel's lines, for one width and one level of omission.
struct Writer<'a> {
    screen: &'a Screen<'a>,
    width: u16,
    omission: Omission,
    lines: Vec<Line<'static>>,
}

impl<'a> Writer<'a> {
    const fn new(screen: &'a Screen<'a>, width: u16, omission: Omission) -> Self {
        Self { screen, width, omission, lines: Vec::new() }
    }

    fn story(mut self, LogEntry { figure, crossed }: LogEntry) -> Vec<Line<'static>> {
        if figure.is_exact() {
            self.slopes(figure);
        } else {
            self.region_1(figure.outline());
            self.transition(figure.outline());
            self.region_2(figure.outline());
            self.tip(figure.outline());
        }
        if crossed && self.keeps(Omission::Crossing) {
            self.detail(&[crossing(figure.textbook())]);
        }
        self.lines
    }

    fn region_1(&mut self, outline: Ellipse) {
        let [steps, ..] = textbook::region_lengths(outline);
        let start = Point::new(0, textbook::radii(outline).1);
        let shape = if self.is_wide() { "flatter than 45°" } else { "flat" };
        let paths = [format!("to the right from {start}"), "to the right".into(), "right".into()];
        self.stretch(Region::One, shape, steps, &paths);
    }

    fn region_2(&mut self, outline: Ellipse) {
        let [_, steps] = textbook::region_lengths(outline);
        let end = textbook::region_2_end(outline);
        let shape = if self.is_wide() { "steeper than 45°" } else { "steep" };
        self.stretch(Region::Two, shape, steps, &[format!("down to {end}"), "down".into()]);

        if steps == 0 && self.keeps(Omission::Explanation) {
            self.detail(&["region 1 ended at y = 0".into()]);
        } else if steps > 0 && self.keeps(Omission::FirstDecision) {
            let name = if self.is_wide() { "first decision" } else { "decision" };
            let value = format!("P2₀ = {}", outline.transition().decision);
            self.detail(&[format!("{name} {value}"), value]);
        }
    }

    fn tip(&mut self, outline: Ellipse) {
        let Some(start) = textbook::tip(outline) else { return };
        let (rx, _) = textbook::radii(outline);
        let steps = usize::try_from(rx - start.x).unwrap_or(0);
        let shape = if self.is_wide() { "which the textbook omits" } else { "not in textbook" };
        self.stretch(Region::Tip, shape, steps, &[format!("on to ({rx}, 0)"), "on".into()]);
    }

    /// Adds a region's name and `shape`, and its number of steps followed by the first of `paths`
    /// that fits.
    fn stretch(&mut self, region: Region, shape: &str, steps: usize, paths: &[String]) {
        let (name, path_omission) = match region {
            Region::One => ("region 1", Omission::FirstPath),
            Region::Two => ("region 2", Omission::LaterPaths),
            Region::Tip => ("tip", Omission::LaterPaths),
        };
        let length = count(steps as u64, "step");
        if steps == 0 {
            self.part(region, name, &[": no steps".into()]);
        } else if self.keeps(path_omission) {
            self.part(region, name, &[format!(", {shape}"), String::new()]);
            self.detail(&paths.iter().map(|path| format!("{length} {path}")).collect::<Vec<_>>());
        } else {
            self.part(region, name, &[format!(", {shape}: {length}"), format!(": {length}")]);
        }
    }

    fn transition(&mut self, outline: Ellipse) {
        const X_TERM: &str = "2·ry²·x";
        let Transition { pixel, two_ry2_x, two_rx2_y, .. } = outline.transition();
        let condition = format!("{X_TERM} ≥ 2·rx²·y");
        let numbers = format!("{two_ry2_x} ≥ {two_rx2_y}");

        let beside =
            if self.keeps(Omission::Numbers) { String::new() } else { format!(": {numbers}") };
        let name = format!("R1 → R2 at {pixel}");
        self.named(glyph::TRANSITION, theme::TRANSITION, &name, &[beside, String::new()]);
        if outline.center() != Point::default() && self.keeps(Omission::Plotted) {
            let drawn = plotted(outline, pixel);
            self.detail(&[format!("plus center: {drawn}"), format!("drawn at {drawn}")]);
        }

        // If a radius is 0, the ellipse is a line, and its slope never passes −1.
        let has_slope = pixel.x > 0;
        let is_explained = has_slope && self.is_wide() && self.keeps(Omission::Explanation);
        if is_explained {
            self.detail(&["where the slope has reached -1".into()]);
        }
        let joined = format!("{condition}: {numbers}");
        if !self.keeps(Omission::Numbers) {
            return;
        }
        if !self.keeps(Omission::BreakAfterCondition) && self.fits(&joined) {
            return self.detail(&[joined]);
        }
        if self.keeps(Omission::Condition) {
            self.detail(&[condition]);
        }
        let fullest = if has_slope && !is_explained {
            format!("{numbers}: {} 45°", if two_ry2_x == two_rx2_y { "at" } else { "past" })
        } else {
            // Put the two ≥ signs one above the other.
            let width = self.screen.line([Span::raw(X_TERM)]).width();
            format!("{two_ry2_x:>width$} ≥ {two_rx2_y}")
        };
        self.detail(&[fullest, numbers]);
    }

    /// Adds the lines for the exact algorithm, which give the point where the slope is −1. A tilted
    /// ellipse also gets the point where the slope is 1, which in an upright one is a mirror image.
    fn slopes(&mut self, figure: Figure) {
        let outline = figure.outline();
        let slope = |name: i8, outward| match facing(outline, outward) {
            Some((x, y)) => format!("slope {name} at ({x:.1}, {y:.1})"),
            None => format!("no turn at slope {name}"),
        };
        self.part(Region::One, "flat", &[", less than 45°".into(), String::new()]);
        self.named(
            glyph::TRANSITION,
            theme::TRANSITION,
            &slope(-1, DIAGONALS[0]),
            &[String::new()],
        );
        if let Some(pixel) = pixel_facing(outline, DIAGONALS[0])
            && self.keeps(Omission::Plotted)
        {
            self.detail(&[format!("drawn at {pixel}")]);
        }
        if figure.orientation() != Orientation::Upright && self.keeps(Omission::Numbers) {
            self.detail(&[slope(1, DIAGONALS[1])]);
        }
        self.part(Region::Two, "steep", &[", more than 45°".into(), String::new()]);
        if self.keeps(Omission::Explanation) {
            let key = key_for(Action::Edit(Edit::SwitchAlgorithm));
            let note = format!("Exact has no regions: press {key} for midpoint.");
            self.lines.extend(self.screen.wrapped(
                Span::raw(MARGIN),
                &note,
                theme::FAINT,
                self.width,
            ));
        }
    }

    /// Adds the line that names a part of the outline, unless the regions are left out.
    fn part(&mut self, region: Region, name: &str, endings: &[String]) {
        if self.keeps(Omission::Regions) {
            self.named(glyph::PIXEL, theme::region(region), name, endings);
        }
    }

    /// Adds `mark` and `name` in `color`, and the first of `endings` that fits. If none does, the
    /// last is used, and the line is wrapped.
    fn named(&mut self, mark: char, color: Style, name: &str, endings: &[String]) {
        let mark = Span::styled(format!("{mark} "), color);
        if let Some(ending) = endings.iter().find(|ending| self.fits(&format!("{name}{ending}"))) {
            let spans = [mark, Span::styled(name, color.bold()), Span::raw(ending)];
            self.lines.push(self.screen.line(spans));
        } else if let Some(ending) = endings.last() {
            let text = format!("{name}{ending}");
            self.lines.extend(self.screen.wrapped(mark, &text, color.bold(), self.width));
        }
    }

    /// Adds the first of `wordings` that fits on a line, or else wraps the last.
    fn detail(&mut self, wordings: &[String]) {
        if let Some(text) = wordings.iter().find(|text| self.fits(text)).or(wordings.last()) {
            self.lines.extend(self.screen.wrapped(
                Span::raw(MARGIN),
                text,
                theme::PLAIN,
                self.width,
            ));
        }
    }

    fn keeps(&self, line: Omission) -> bool {
        self.omission < line
    }

    fn fits(&self, text: &str) -> bool {
        self.screen.line([Span::raw(MARGIN), Span::raw(text)]).width() <= self.width.into()
    }

    const fn is_wide(&self) -> bool {
        self.width >= MIN_WIDE_COLUMNS
    }
}
