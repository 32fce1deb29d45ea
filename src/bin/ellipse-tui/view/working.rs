//! The working panel shows this step's arithmetic.

use ellipse_tui::{Point, Region, Step};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::{Passage, Screen};
use super::summary::{measures, string};
use crate::app::App;
use crate::app::layout::inside;
use crate::app::stepper::{Prediction, Stepper};
use crate::figure::textbook::{self, plotted};
use crate::figure::{Figure, Orientation};
use crate::report::sentence::prose;
use crate::report::statement::{LABEL_WIDTH, Label, Statement};
use crate::report::working::{Answer, CURVE, Working, curve, question, region_name};
use crate::style::theme::{self, glyph};

pub fn draw(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    heading(screen, panel, stepper);
    let mut statements = statements(screen.app, stepper);
    if screen.is_at_bottom(panel) {
        screen.footing(panel, &[curve().sentence.to_string().into(), CURVE.into()]);
    } else {
        statements.insert(0, curve());
    }

    let area = inside(panel);
    let passage = |Statement { label, sentence }: Statement| {
        let name = Span::raw(format!(" {:LABEL_WIDTH$}", label.name()));
        let style = if label == Label::Test { theme::STRONG } else { theme::PLAIN };
        let lines = screen.wrapped(name, &sentence.to_string(), style, area.width);
        Passage { rank: rank(label), lines }
    };
    let passages = statements.into_iter().map(passage).collect();
    screen.print_ranked(area, passages);
}

/// The step's number at the left, and the center and the radii at the right.
fn heading(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    /// The panel's two corners, and the spaces around the title and the caption.
    const TRIM: usize = 6;

    let pointed = |(text, is_selected)| if is_selected { format!("▸{text}") } else { text };
    let [center, radii] = measures(screen.app).map(pointed);
    let captions = [format!("{center}  {radii}"), radii].map(Line::raw);

    let color = theme::region(stepper.step().map_or(Region::One, |step| step.region));
    let title = |text| {
        Span::styled(format!("{} ", glyph::PIXEL), color) + Span::styled(text, theme::STRONG)
    };
    let room = usize::from(panel.width).saturating_sub(captions[0].width() + TRIM);
    let titles: Vec<_> = titles(stepper, room).into_iter().map(title).collect();
    screen.heading(panel, &titles, &captions);
}

/// The last to go are those whose results no other line, and no other panel, repeats.
const fn rank(label: Label) -> u8 {
    match label {
        Label::Test => 0,
        Label::Move | Label::Slope => 1,
        Label::Note | Label::Foci | Label::Center | Label::Curve => 2,
        Label::Update => 3,
        Label::Start => 4,
        Label::Region => 5,
        Label::Terms | Label::Radii | Label::Pixel => 6,
    }
}

/// The longest first; `room` is what a full caption leaves.
///
/// The number of steps would tell a predicting student where the walk ends.
fn titles(stepper: Stepper, room: usize) -> Vec<String> {
    let Some(step) = stepper.step() else { return vec!["No steps".into()] };
    let total =
        if stepper.is_predicting() { String::new() } else { format!(" of {}", stepper.len()) };
    let number = format!("Step {}{total}", stepper.index() + 1);
    let place = format!("{number}: {}, k = {}", region_name(step.region), step.k);
    let aside = if stepper.playing {
        format!("playing {}/s", stepper.speed)
    } else if format!("{} {place} (k starts at 0)", glyph::PIXEL).chars().count() <= room {
        "k starts at 0".into()
    } else {
        "from 0".into()
    };
    vec![format!("{place} ({aside})"), place, number]
}

fn statements(app: &App, stepper: Stepper) -> Vec<Statement> {
    let mut statements = Vec::new();
    if let Some(difference) = difference_from_textbook(app.figure) {
        let (rx, ry) = textbook::radii(stepper.ellipse);
        let note = format!("yours is {difference} for rx {rx}, ry {ry}");
        statements.push(Label::Note.says(prose(note)));
    }
    match stepper.step() {
        Some(step) => statements.extend(arithmetic(&step, stepper)),
        None => statements.push(Label::Note.says(prose("a single pixel takes no steps"))),
    }

    let outline = app.figure.outline();
    if outline.center() != Point::default() && app.figure.orientation() == Orientation::Upright {
        let pixel = stepper.reached();
        let note = format!("{pixel} is plotted at {}", plotted(outline, pixel));
        statements.push(Label::Center.says(prose(note)));
    }
    if app.overlay {
        let [each, sum, constant] = string(stepper.ellipse, stepper.pixel());
        let note = format!("{} {each}, {sum}; {constant}", glyph::FOCUS);
        statements.push(Label::Foci.says(prose(note)));
    }
    statements
}

fn difference_from_textbook(figure: Figure) -> Option<&'static str> {
    if figure.orientation() != Orientation::Upright {
        Some("tilted; this is the textbook's upright walk")
    } else if figure.arc.is_some() {
        Some("an arc; this is the textbook's whole walk")
    } else {
        figure.is_exact().then_some("exact; this is the textbook's walk")
    }
}

/// While predicting, each P is left for the student to work out until its own step is revealed.
fn arithmetic(step: &Step, stepper: Stepper) -> Vec<Statement> {
    let working = Working::new(stepper.ellipse);
    let (first, lines) = match stepper.prediction {
        Prediction::Off => {
            (working.first_value(step, Answer::Given), working.step(step, Answer::Given))
        }
        Prediction::Revealed => {
            (working.first_value(step, Answer::Given), working.step(step, Answer::Withheld))
        }
        Prediction::Hidden => {
            let before = stepper.index().checked_sub(1).and_then(|index| stepper.at(index).step());
            let update = before.and_then(|before| working.update(&before, Answer::Withheld));
            (working.first_value(step, Answer::Withheld).or(update), question(step))
        }
    };
    first.into_iter().chain(lines).collect()
}
