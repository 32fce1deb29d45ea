//! The working panel shows this step's arithmetic.

use ellipse_tui::{Point, Region, Step};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::screen::{Passage, Screen};
use super::summary::{measures, string};
use crate::app::App;
use crate::app::layout::inside;
use crate::app::stepper::{Prediction, Stepper};
use crate::figure::Orientation;
use crate::figure::textbook::{self, plotted};
use crate::report::sentence::prose;
use crate::report::statement::{LABEL_WIDTH, Label, Statement};
use crate::report::working::{Answer, CURVE, Working, curve, question, region_name};
use crate::style::theme::{self, glyph};

pub fn draw(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    let app = screen.app;
    let area = inside(panel);
    let color = theme::region(stepper.step().map_or(Region::One, |step| step.region));
    let [center, radii] =
        measures(app).map(|(text, selected)| if selected { format!("▸{text}") } else { text });
    let captions = [format!("{center}  {radii}"), radii].map(Line::raw);
    let room = usize::from(panel.width).saturating_sub(captions[0].width() + 6);
    let title = |text| {
        Span::styled(format!("{} ", glyph::PIXEL), color) + Span::styled(text, theme::STRONG)
    };
    screen.heading(
        panel,
        &titles(stepper, room).into_iter().map(title).collect::<Vec<_>>(),
        &captions,
    );

    let mut statements = statements(app, stepper);

    if screen.is_at_bottom(panel) {
        screen.footing(panel, &[curve().sentence.to_string().into(), CURVE.into()]);
    } else {
        statements.insert(0, curve());
    }
    let passage = |Statement { label, sentence }: Statement| {
        let name = Span::raw(format!(" {:LABEL_WIDTH$}", label.name()));
        let style = if label == Label::Test { theme::STRONG } else { theme::PLAIN };
        Passage {
            rank: rank(label),
            lines: screen.wrapped(name, &sentence.to_string(), style, area.width),
        }
    };
    let passages = statements.into_iter().map(passage).collect();
    screen.print_ranked(area, passages);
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
    let aside = match stepper.playing {
        true => format!("playing {}/s", stepper.speed),
        false if place.len() + 18 <= room => "k starts at 0".into(),
        false => "from 0".into(),
    };
    vec![format!("{place} ({aside})"), place, number]
}

fn statements(app: &App, stepper: Stepper) -> Vec<Statement> {
    let working = Working::new(stepper.ellipse);
    let (rx, ry) = textbook::radii(stepper.ellipse);
    let mut statements = Vec::new();
    let difference = match app.figure {
        figure if figure.orientation() != Orientation::Upright => {
            Some("tilted; this is the textbook's upright walk")
        }
        figure if figure.arc.is_some() => Some("an arc; this is the textbook's whole walk"),
        figure => figure.is_exact().then_some("exact; this is the textbook's walk"),
    };
    let note = |difference| prose(format!("yours is {difference} for rx {rx}, ry {ry}"));
    statements.extend(difference.map(|difference| Label::Note.says(note(difference))));
    match stepper.step() {
        Some(step) => statements.extend(arithmetic(working, &step, stepper)),
        None => statements.push(Label::Note.says(prose("a single pixel takes no steps"))),
    }
    let outline = app.figure.outline();
    let pixel = stepper.reached();
    if outline.center() != Point::default() && app.figure.orientation() == Orientation::Upright {
        statements.push(
            Label::Center.says(prose(format!("{pixel} is plotted at {}", plotted(outline, pixel)))),
        );
    }
    if app.overlay {
        let [each, sum, constant] = string(stepper.ellipse, stepper.pixel());
        statements
            .push(Label::Foci.says(prose(format!("{} {each}, {sum}; {constant}", glyph::FOCUS))));
    }
    statements
}

/// While predicting, each P is left for the student to work out until its own step is revealed.
fn arithmetic(working: Working, step: &Step, stepper: Stepper) -> Vec<Statement> {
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
