//! Practice questions, which fill the working panel while a student types answers.
//!
//! ```text
//! wrong  You gave 5. It is 337 too large.
//! answer P1₀ = ry² - rx²·ry + rx²/4 = 36 - 64·6 + 64/4 = -332
//!
//! ▸ P1₀ = -332 at (0, 6), so the next pixel (x₁, y₁) =
//! ```
//!
//! The panel shows feedback on the last answer, a hint if the student asked for one, and then the
//! next question or the final score.

use ellipse_tui::{Ellipse, Region, Step};
use ratatui::layout::{Position, Rect, Size};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::form::draw_value;
use crate::app::View;
use crate::app::form::{Form, Problem};
use crate::app::layout::inside;
use crate::app::practice::{Feedback, Practice, Question, Score, Topic};
use crate::figure::textbook;
use crate::marking::answer::Marking;
use crate::report::count;
use crate::report::statement::{LABEL_WIDTH, Label};
use crate::report::working::{
    CURVE, Working, move_name, p_name, pixel_name, region_goes_on, term_names,
};
use crate::style::text::{quotable, subscript};
use crate::style::theme;
use crate::view::screen::{self, Passage, Screen};
use crate::view::working::{self, Priority};

/// Draws the practice panel, with the `form` that takes the answer, or with none for the score.
/// Returns the cursor's position if there is a question to answer.
pub fn draw(screen: &mut Screen, form: Option<&Form>) -> Option<Position> {
    let app = screen.app;
    let (View::Steps(stepper), Some(practice)) = (app.view, &app.practice) else { return None };
    let panels = app.layout();
    // A tiny screen has no working panel, so the questions cover the canvas.
    let area = inside(if panels.working.is_empty() { panels.canvas } else { panels.working });
    Clear.render(area, screen.buffer);

    let working = Working::new(stepper.ellipse);
    let mut passages = Vec::new();
    if practice.feedback.is_none() && !stepper.is_hidden() {
        // The practice never asks for the mirror images, so their row goes to the arithmetic.
        let mut statements = working::statements(app, stepper);
        statements.retain(|statement| statement.label != Label::Plot);
        passages = working::passages(screen, &statements, area.width);
    }
    let mut remarks = remarks(practice, form, working);
    if let Some(question) = practice.question.filter(|_| passages.is_empty() && remarks.is_empty())
    {
        remarks = instructions(question, stepper.ellipse);
    }
    let rows = area.height.saturating_sub(practice.question.is_some().into());
    passages.extend(fitted(screen, &remarks, Size::new(area.width, rows)));
    let Some((question, form)) = practice.question.zip(form) else {
        screen.print_by_priority(area, passages);
        return None;
    };

    let row = area.rows().next_back()?;
    screen.print_by_priority(Rect { height: area.height - 1, ..area }, passages);
    let prompt: Line =
        screen.line([Span::styled(format!(" ▸ {} ", prompt(question)), theme::STRONG)]);
    (&prompt).render(row, screen.buffer);
    draw_value(screen, form, 0, row, screen::columns(&prompt))
}

/// A labeled line above the question, such as `wrong  You gave 5. It is 337 too large.`
struct Remark {
    label: &'static str,
    text: String,
    /// A shorter text for a crowded panel, if there is one.
    brief: Option<&'static str>,
    label_style: Style,
}

impl Remark {
    const fn new(label: &'static str, text: String, label_style: Style) -> Self {
        Self { label, text, brief: None, label_style }
    }
}

/// Wraps `remarks` for a panel of the size `room`. If they are too tall for it, those that have a
/// brief text use that, the last ones first.
fn fitted(screen: &Screen, remarks: &[Remark], room: Size) -> Vec<Passage<Priority>> {
    let passage = |remark: &Remark, text: &str| {
        let label = Span::styled(format!(" {:LABEL_WIDTH$}", remark.label), remark.label_style);
        let priority = if remark.brief.is_some() { Priority::Note } else { Priority::Essential };
        Passage { priority, lines: screen.wrapped(label, text, theme::PLAIN, room.width) }
    };
    let mut passages: Vec<_> = remarks.iter().map(|remark| passage(remark, &remark.text)).collect();
    for (index, remark) in remarks.iter().enumerate().rev() {
        let rows: usize = passages.iter().map(|passage| passage.lines.len()).sum();
        if let Some(brief) = remark.brief.filter(|_| rows > room.height.into()) {
            passages[index] = passage(remark, brief);
        }
    }
    passages
}

/// Returns the lines above the question. If the input could not be read, a note about that replaces
/// the feedback on the previous answer.
fn remarks(practice: &Practice, form: Option<&Form>, working: Working) -> Vec<Remark> {
    let mut remarks = Vec::new();
    if let Some(feedback) = &practice.feedback {
        remarks.extend(feedback_remarks(feedback, working));
    }
    if let Some(Problem::Refused(refusal)) = form.and_then(|form| form.problem.as_ref()) {
        remarks = vec![Remark::new("note", refusal.to_string(), theme::ERROR)];
    }
    match practice.question {
        Some(question) if practice.has_hint => {
            remarks.push(Remark::new("hint", hint(question, working), theme::STRONG));
        }
        Some(_) => {}
        None => remarks.extend(score(&practice.score)),
    }
    remarks
}

/// Says in words what is asked, for a student who has just begun or resumed the practice.
fn instructions(Question { step, topic, .. }: Question, ellipse: Ellipse) -> Vec<Remark> {
    let p = p_name(step.region, step.k);
    let (wanted, form) = match (topic, step.region, step.k) {
        (Topic::P, Region::One, 0) => (format!("the first decision value, {p},"), "the number"),
        (Topic::P, ..) => (format!("the decision value {p} at {}", step.pixel), "the number"),
        (Topic::NextPixel, ..) => {
            ("the next pixel".into(), "x and y, or a direction such as east,")
        }
        (Topic::RegionGoesOn, ..) => ("whether region 1 goes on,".into(), "y or n"),
    };
    let (rx, ry) = textbook::radii(ellipse);
    let task = format!("Work out {wanted} for rx = {rx} and ry = {ry}.");
    vec![
        Remark::new("task", task, theme::STRONG),
        Remark::new("", format!("Type {form} and press enter."), theme::PLAIN),
        Remark::new("", "If you are stuck, an empty answer gives a hint.".into(), theme::PLAIN),
    ]
}

fn prompt(Question { step, topic, .. }: Question) -> String {
    match topic {
        Topic::P => format!("{} =", p_name(step.region, step.k)),
        Topic::NextPixel => {
            let p = p_name(step.region, step.k);
            let value = step.decision.map(|value| value.to_string()).unwrap_or_default();
            let next = pixel_name(step.k + 1);
            format!("{p} = {value} at {}, so the next pixel {next} =", step.pixel)
        }
        Topic::RegionGoesOn => format!("Does region 1 go on from {}? (y/n)", step.next),
    }
}

/// Returns the rule that answers the question, without the numbers filled in.
fn hint(Question { step, topic, .. }: Question, working: Working) -> String {
    let p = p_name(step.region, step.k);
    match (topic, step.region) {
        (Topic::P, Region::Two) if step.k == 0 => {
            format!("{}, where {CURVE}", working.first_p2(step.pixel).formula)
        }
        (Topic::P, _) => working.origin_of_p(&step).map(|sum| sum.formula).unwrap_or_default(),
        (Topic::NextPixel, Region::One) => {
            format!("case 1, {p} < 0: east; case 2, {p} ≥ 0: south-east")
        }
        (Topic::NextPixel, _) => format!("case 1, {p} > 0: south; case 2, {p} ≤ 0: south-east"),
        (Topic::RegionGoesOn, _) => {
            let [x_term, y_term] = term_names(step.k + 1);
            format!("region 1 goes on while {x_term} < {y_term}")
        }
    }
}

/// Returns the verdict on an answer and the solution. A wrong answer also gets a line for each
/// known slip that would produce it.
fn feedback_remarks(feedback: &Feedback, working: Working) -> Vec<Remark> {
    let Feedback { question: Question { step, topic, .. }, typed, marking } = feedback;
    let solution = solution(step, *topic, working);
    let Marking::Wrong { difference, slips } = marking else {
        return vec![Remark::new("right", solution, theme::RIGHT)];
    };
    let verdict = format!("You gave {}. {}", quotable(typed), difference.as_deref().unwrap_or(""));
    let mut remarks = vec![Remark::new("wrong", verdict, theme::ERROR)];
    for slip in slips {
        let told = Remark::new("slip", format!("{}: {}.", slip.name, slip.what), theme::PLAIN);
        remarks.push(Remark { brief: Some(slip.name), ..told });
    }
    remarks.push(Remark::new("answer", solution, theme::PLAIN));
    remarks
}

/// Returns the right answer with its reason, without revealing the answers to later questions.
fn solution(step: &Step, topic: Topic, working: Working) -> String {
    let p = step.decision.map(|p| p.to_string()).unwrap_or_default();
    match topic {
        Topic::P => working.origin_of_p(step).map(|sum| sum.gives(&p).to_string()).unwrap_or(p),
        Topic::NextPixel => {
            let name = p_name(step.region, step.k);
            let way = move_name(step.movement);
            format!(
                "{name} = {p}, so the move is {way}, to {} = {}",
                pixel_name(step.k + 1),
                step.next
            )
        }
        Topic::RegionGoesOn => {
            let (sign, verdict) =
                if region_goes_on(step) { ('<', "goes on") } else { ('≥', "ends") };
            let (x_value, y_value, next) = (step.two_ry2_x, step.two_rx2_y, subscript(step.k + 1));
            format!(
                "2·ry²·x{next} = {x_value} {sign} 2·rx²·y{next} = {y_value}, so region 1 {verdict}"
            )
        }
    }
}

/// Returns the final score, and the slips that were recognized with a count for each.
fn score(score: &Score) -> [Remark; 2] {
    let Score { right, wrong, revealed, slips } = score;
    let mut total = format!("{right} of {} right", right + wrong);
    if *revealed > 0 {
        total = format!("{total}, and {} revealed", count(*revealed, "step"));
    }
    let with_count = |(name, times): (&&str, &u64)| format!("{name} ({})", count(*times, "time"));
    let names: Vec<_> = slips.iter().map(with_count).collect();
    let names = if names.is_empty() { "none with a name".into() } else { names.join(", ") };
    [Remark::new("score", total, theme::STRONG), Remark::new("slips", names, theme::PLAIN)]
}
