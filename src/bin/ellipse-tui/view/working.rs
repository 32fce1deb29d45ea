//! The step view's working panel, which shows the arithmetic of the current step.
//!
//! ```text
//! test   P1₂ = F(3, 5.5) = -44 < 0, so the midpoint is inside: case 1
//! move   east, from (x₂, y₂) = (2, 6) to (x₃, y₃) = (3, 6)
//! terms  2·ry²·x₃ = 2·36·3 = 216, 2·rx²·y₃ = 2·64·6 = 768
//! update P1₃ = P1₂ + 2·ry²·x₃ + ry² = -44 + 216 + 36 = 208
//! ```
//!
//! [`crate::report::working`] writes these statements. The panel chooses which of them to show,
//! and replaces them with questions while the step is hidden.

use ellipse_tui::{Region, Step};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::{Passage, Screen};
use super::summary::{FocalFacts, Measure, center_and_radii, focal_facts, stride_names};
use crate::app::App;
use crate::app::layout::inside;
use crate::app::stepper::{Prediction, Stepper};
use crate::figure::Figure;
use crate::figure::settings::Orientation;
use crate::figure::textbook;
use crate::report::sentence::{math, prose};
use crate::report::statement::{LABEL_WIDTH, Label, Statement};
use crate::report::working::{
    CURVE, Working, candidates, curve, midpoint, move_name, p_name, pixel_name, region_name,
};
use crate::style::theme::{self, glyph};

/// The order in which the panel's lines get room, most important first. A line is important if no
/// other line and no other panel repeats its result.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Priority {
    /// The test of P, and any line that the user has asked for.
    Essential,
    /// The move, the slope and the plotted pixels.
    Outcome,
    Note,
    Update,
    Start,
    /// The formula for F, and whether the region goes on.
    Context,
    /// Values that are also in the table or the heading.
    Repeated,
}

impl Priority {
    const fn of(label: Label) -> Self {
        match label {
            Label::Test | Label::Foci => Self::Essential,
            Label::Move | Label::Slope | Label::Plot => Self::Outcome,
            Label::Note => Self::Note,
            Label::Update => Self::Update,
            Label::Start => Self::Start,
            Label::Region | Label::Curve => Self::Context,
            Label::Terms | Label::Radii | Label::Pixel | Label::Center => Self::Repeated,
        }
    }
}

pub fn draw(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    heading(screen, panel, stepper);
    if screen.app.is_answering() || screen.app.shows_score() {
        // `dialog::practice` fills the panel.
        return;
    }
    let area = inside(panel);
    let is_at_bottom = screen.is_at_bottom(panel);

    let mut statements = statements(screen.app, stepper);
    if !is_at_bottom {
        statements.insert(0, curve());
    }
    let mut passages = passages(screen, &statements, area.width);

    // A free bottom border saves rows. It takes the formula for F, and also the plot line if the
    // panel is crowded.
    if is_at_bottom {
        let needed = passages.iter().filter(|passage| passage.priority != Priority::Repeated);
        let rows: usize = needed.map(|passage| passage.lines.len()).sum();
        let is_crowded = rows > area.height.into();
        let plot = statements.iter().position(|statement| statement.label == Label::Plot);
        let moved = plot.filter(|_| is_crowded);
        footing(screen, panel, moved.map(|index| &statements[index]));
        moved.map(|index| passages.remove(index));
    }
    screen.print_by_priority(area, passages);
}

/// Wraps each statement in `width` columns, and gives it the priority of its label.
pub fn passages(screen: &Screen, statements: &[Statement], width: u16) -> Vec<Passage<Priority>> {
    let passage = |statement: &Statement| Passage {
        priority: Priority::of(statement.label),
        lines: lines(screen, statement, width),
    };
    statements.iter().map(passage).collect()
}

/// Returns a statement's label and sentence, wrapped in `width` columns.
fn lines(screen: &Screen, statement: &Statement, width: u16) -> Vec<Line<'static>> {
    let Statement { label, sentence } = statement;
    let name = Span::raw(format!(" {:LABEL_WIDTH$}", label.name()));
    let style = if *label == Label::Test { theme::STRONG } else { theme::PLAIN };
    screen.wrapped(name, &sentence.to_string(), style, width)
}

/// Writes the formula for F on the bottom border, after the `plot` statement if one is given.
fn footing(screen: &mut Screen, panel: Rect, plot: Option<&Statement>) {
    let curves = [curve().sentence.to_string().into(), CURVE.into()];
    match plot {
        Some(Statement { label, sentence }) => {
            let plot = format!("{} {sentence}", label.name()).replace("  ", " ");
            screen.footing(panel, &[plot.into()], &curves);
        }
        None => screen.footing(panel, &curves, &[]),
    }
}

/// Writes the step's number at the left of the top border, and the center and radii at the right.
fn heading(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    let pointed =
        |Measure { text, is_selected }| if is_selected { format!("▸{text}") } else { text };
    let [center, radii] = center_and_radii(screen.app).map(pointed);
    let captions = match stride_names(screen.app) {
        Some([_, stride]) => {
            vec![format!("{stride}  {center}  {radii}"), format!("{stride}  {radii}"), stride]
        }
        None => vec![format!("{center}  {radii}"), radii],
    };
    let captions: Vec<_> = captions.into_iter().map(Line::raw).collect();

    let color = theme::region(stepper.step().map_or(Region::One, |step| step.region));
    let title = |text| Line::styled(format!("{} {text}", glyph::PIXEL), color.bold());
    let titles: Vec<_> = titles(stepper).into_iter().map(title).collect();
    screen.heading(panel, &titles, &captions);
}

/// Returns the panel's titles, longest first, such as `Step 3 of 10: Region 1, k = 2`.
///
/// The total is left out while predicting, since it reveals where the walk ends.
fn titles(stepper: Stepper) -> Vec<String> {
    let Some(step) = stepper.step() else { return vec!["No steps".into()] };
    let total =
        if stepper.is_predicting() { String::new() } else { format!(" of {}", stepper.len()) };
    let number = format!("Step {}{total}", stepper.index() + 1);
    let place = format!("{number}: {}, k = {}", region_name(step.region), step.k);
    let playing = stepper.playing.then(|| format!("{place} (playing {}/s)", stepper.speed));
    playing.into_iter().chain([place, number]).collect()
}

/// Returns every statement about the current step, whether or not the panel has room for it.
pub fn statements(app: &App, stepper: Stepper) -> Vec<Statement> {
    let mut statements = Vec::new();
    if let Some(difference) = difference_from_textbook(app.figure) {
        let (rx, ry) = textbook::radii(stepper.ellipse);
        let note = format!("yours is {difference} for rx {rx}, ry {ry}");
        statements.push(Label::Note.says(prose(note)));
    }
    match stepper.step() {
        Some(step) => {
            let (x, y) = app.figure.center().into();
            let working = Working::new(stepper.ellipse.at(x, y));
            statements.extend(arithmetic(working, &step, stepper.prediction));
        }
        None => statements.push(Label::Note.says(prose("a single pixel takes no steps"))),
    }
    if app.overlay {
        let FocalFacts { foci, distances, sum } = focal_facts(stepper.ellipse, stepper.pixel());
        let note = format!("{sum}; {distances}; {}", foci.join(", "));
        statements.push(Label::Foci.says(prose(note)));
    }
    statements
}

/// Returns the reason, if any, why the user's figure is not the one that the step view walks.
fn difference_from_textbook(figure: Figure) -> Option<&'static str> {
    if figure.orientation() != Orientation::Upright {
        Some("tilted; this is the textbook's upright walk")
    } else if figure.arc().is_some() {
        Some("an arc; this is the textbook's whole walk")
    } else {
        figure.is_exact().then_some("exact; this is the textbook's walk")
    }
}

/// Returns the statements that work through `step`, or questions if the step is hidden.
///
/// While predicting, the usual update line would give away the next P. A revealed step therefore
/// shows the update that produced its own P instead.
fn arithmetic(working: Working, step: &Step, prediction: Prediction) -> Vec<Statement> {
    let mut lines = Vec::from_iter(working.first_value(step));
    match prediction {
        Prediction::Off => lines.extend(working.step(step)),
        Prediction::Revealed => {
            let origin = working.origin_of_p(step).zip(step.decision).filter(|_| step.k > 0);
            lines.extend(origin.map(|(sum, p)| Label::Update.says(sum.gives(p))));
            lines.extend(working.step(step).into_iter().filter(|line| line.label != Label::Update));
        }
        Prediction::Hidden => return questions(working, step),
    }
    lines
}

/// Returns the questions that stand in for a hidden step's arithmetic. They give a class all that
/// it needs to work out the step, as in `P1₁ = P1₀ + 2·ry²·x₁ + ry² = -626 + 98 + 49 = ?`.
fn questions(working: Working, step: &Step) -> Vec<Statement> {
    let mut lines = Vec::new();
    if let Some(sum) = working.origin_of_p(step) {
        let label = if step.k == 0 { Label::Start } else { Label::Update };
        let value = math(format!("{} = F{}", p_name(step.region, step.k), midpoint(step)));
        lines.push(label.says(sum.gives('?')));
        lines.push(Label::Test.says(value.prose(": is the midpoint inside or outside?")));
    }
    let candidate = |(movement, pixel)| format!("{} to {pixel}", move_name(movement));
    let choices: Vec<_> = candidates(step).into_iter().map(candidate).collect();
    let from = format!("{} = {}", pixel_name(step.k), step.pixel);
    lines.push(Label::Move.says(prose(format!("from {from}: {}?", choices.join(", or ")))));
    if step.region == Region::One {
        lines.push(Label::Slope.says(prose("does region 1 go on from there?")));
    }
    lines
}
