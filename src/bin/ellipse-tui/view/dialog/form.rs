//! Forms: the dialogs for editing the ellipse (key `e`), saving (`w`) and going to a step (`#`).
//!
//! ```text
//! ▸ file   ellipse.png
//!   format png
//!   scale  1
//!
//! Writes a PNG image of 17 × 13 pixels.
//! ```
//!
//! An empty field shows a placeholder in italics, which is the value that will be used. The note
//! under the fields gives advice, or says why the input was refused.

use clap::ValueEnum;
use ratatui::layout::{Position, Rect};
use ratatui::text::Line;
use ratatui::widgets::{Paragraph, Widget};

use super::{WIDTH, paragraph};
use crate::app::bindings::{Action, Edit};
use crate::app::form::{Field, Form, Problem, Purpose};
use crate::app::save::Content;
use crate::app::{App, View};
use crate::figure::measures::PixelSize;
use crate::input::refusal::Control;
use crate::report::drawing::{DrawFormat, Drawing};
use crate::report::{Format, count};
use crate::style::text::{corners, name_of, quotable};
use crate::style::theme;
use crate::view::keys::key_for;
use crate::view::screen::{DIALOG_OVERHEAD_ROWS, Screen};

/// The columns to the left of a field's value: the `▸`, the longest label, and spaces.
const LABEL_COLUMNS: u16 = 10;

/// Draws a form, and returns the cursor's position in the selected field.
pub fn draw(screen: &mut Screen, form: &Form) -> Option<Position> {
    // The note follows an empty line. Rows are reserved for it, so that the dialog keeps its size
    // when the note changes.
    let note = note(screen, form);
    let reserved_rows = if form.purpose == Purpose::Save { 3 } else { 2 };
    let below = 1 + note.len().max(reserved_rows);

    // On a short screen the fields scroll, so that the selected one and the note stay visible.
    let room = usize::from(screen.buffer.area.height).saturating_sub(DIALOG_OVERHEAD_ROWS + below);
    let count = room.clamp(1, form.fields.len());
    let first = (form.selected + 1).saturating_sub(count);
    let shown = first..first + count;

    let area = screen.dialog_box(title(form.purpose), WIDTH, count + below);
    let labels = shown.clone().map(|index| {
        let (pointer, style) =
            if index == form.selected { ('▸', theme::STRONG) } else { (' ', theme::PLAIN) };
        Line::styled(format!(" {pointer} {}", label(form.fields[index].0)), style)
    });
    screen.print(area, labels.chain([Line::default()]).chain(note).collect());

    let mut cursor = None;
    for (index, row) in shown.zip(area.rows()) {
        let own_cursor = draw_value(screen, form, index, row, LABEL_COLUMNS)?;
        if index == form.selected {
            cursor = Some(own_cursor);
        }
    }
    cursor
}

/// Writes the text of field `index` in `row`, after `indent` columns. Text that is too long scrolls
/// sideways. Returns the position of the field's cursor, or `None` if the row is too narrow.
pub fn draw_value(
    screen: &mut Screen,
    form: &Form,
    index: usize,
    row: Rect,
    indent: u16,
) -> Option<Position> {
    let (field, input) = &form.fields[index];
    // The cursor needs a cell after the text.
    let room = row.width.checked_sub(indent + 1)?;
    let place = Rect { x: row.x + indent, width: room + 1, ..row };
    let scroll = u16::try_from(input.visual_scroll(room.into())).ok()?;

    let line = match input.value() {
        "" => Line::styled(placeholder(screen.app, form, *field), theme::PLACEHOLDER),
        typed => Line::styled(typed, theme::STRONG),
    };
    Paragraph::new(line).scroll((0, scroll)).render(place, screen.buffer);

    let column = u16::try_from(input.visual_cursor()).ok()?.saturating_sub(scroll);
    Some(Position::new(place.x + column, place.y))
}

const fn title(purpose: Purpose) -> &'static str {
    match purpose {
        Purpose::Edit => "Edit",
        Purpose::Save => "Save",
        Purpose::GoToStep => "Go to step",
        Purpose::Answer => "Answer",
    }
}

/// Returns the note under the fields: the problem with the input, or else advice on what to type.
fn note(screen: &Screen, form: &Form) -> Vec<Line<'static>> {
    let text = match (&form.problem, form.purpose) {
        (Some(Problem::Refused(refusal)), _) => refusal.worded(control_name),
        (Some(Problem::NotSaved(reason)), _) => reason.clone(),
        (None, Purpose::Edit) => edit_advice(form.fields[form.selected].0).into(),
        (None, Purpose::Save) => return save_note(screen, form),
        (None, Purpose::GoToStep) => "Steps count from 1, through all the regions.".into(),
        (None, Purpose::Answer) => String::new(),
    };
    paragraph(screen, &text, if form.problem.is_some() { theme::ERROR } else { theme::PLAIN })
}

/// Returns the save form's note: what enter would write, and advice for the selected field.
fn save_note(screen: &Screen, form: &Form) -> Vec<Line<'static>> {
    let content = screen.app.save_for(&mut form.clone()).ok().map(|save| save.content);
    let outcome = match &content {
        Some(Content::Drawing(drawing)) => format!("Writes {}.", drawing.summary()),
        Some(Content::Solution(trace)) => {
            let steps = count(trace.ellipse.steps().len() as u64, "step");
            format!("Writes the worked solution, of {steps}.")
        }
        None => String::new(),
    };
    let target = form.implied(&screen.app.last_save);
    let is_misnamed = target.format.misleading_extension(&target.path).is_some();
    let advice = match (form.fields[form.selected].0, content) {
        (_, Some(Content::Drawing(_))) if is_misnamed => {
            format!("The name says otherwise: it should end in .{}.", target.format.extension())
        }
        (Field::Scale, _) => {
            let scaled = DrawFormat::names(DrawFormat::has_scale).join(" and ");
            format!("The scale enlarges each pixel, in {scaled}.")
        }
        (_, Some(Content::Drawing(Drawing { format: DrawFormat::Svg, .. }))) => {
            "For a grid with counts to build from, type chart as the format.".into()
        }
        (Field::File, _) if matches!(screen.app.view, View::Steps(_)) => {
            "A name that ends in .md or .tex saves the worked solution. Any other saves the ellipse.".into()
        }
        _ => format_list(),
    };
    [paragraph(screen, &outcome, theme::STRONG), paragraph(screen, &advice, theme::PLAIN)].concat()
}

/// Lists the formats, each with its extension if that differs from its name: `text (.txt), png`.
fn format_list() -> String {
    let with_extension = |format: &DrawFormat| match name_of(format) {
        name if name == format.extension() => name,
        name => format!("{name} (.{})", format.extension()),
    };
    let formats: Vec<_> = DrawFormat::value_variants().iter().map(with_extension).collect();
    format!("Formats: {}.", formats.join(", "))
}

const fn edit_advice(field: Field) -> &'static str {
    match field {
        Field::Size => {
            "The width and the height in pixels, odd or even. It makes the ellipse exact."
        }
        Field::Window => "Crops to two corners, X0, Y0, X1, Y1. The word none undoes it.",
        Field::Tilt => "Degrees counter-clockwise, as in 30 or -22.5. It makes the ellipse exact.",
        Field::Arc => {
            "Two angles from the rx axis, as in 0, 180 for the upper half. The word none undoes it."
        }
        Field::Foci | Field::Sum => {
            "Two points, X1, Y1, X2, Y2, and what the distances to them add up to."
        }
        _ => "An empty field shows what it will be.",
    }
}

const fn label(field: Field) -> &'static str {
    match field {
        Field::Radii => "radii",
        Field::Center => "center",
        Field::Size => "size",
        Field::Window => "window",
        Field::Tilt => "tilt",
        Field::Arc => "arc",
        Field::Foci => "foci",
        Field::Sum => "sum",
        Field::File => "file",
        Field::Format => "format",
        Field::Scale => "scale",
        Field::Step => "step",
        Field::Answer => "answer",
    }
}

/// Returns the value that `field` will have if it is left empty.
fn placeholder(app: &App, form: &Form, field: Field) -> String {
    let target = form.implied(&app.last_save);
    let solution = form.solution(&app.last_solution).filter(|_| matches!(app.view, View::Steps(_)));
    let figure = form.preview(app.figure);
    let [rx, ry] = figure.rounded_radii();
    let PixelSize { width, height } = figure.size();
    let ([first, second], sum) = figure.foci_and_sum();
    match field {
        Field::Radii => format!("{rx}, {ry}"),
        Field::Center => format!("{}, {}", figure.center().x, figure.center().y),
        Field::Size => format!("{width} x {height}"),
        Field::Window => app.window.map_or("none".into(), corners),
        // A tilt that comes from foci can have many decimals. Four are enough.
        Field::Tilt => format!("{}", (1e4 * figure.tilt()).round() / 1e4),
        Field::Arc => figure
            .arc()
            .map_or("none".into(), |arc| format!("{}, {}", arc.from.get(), arc.to.get())),
        Field::Foci => format!("{first:?}, {second:?}"),
        Field::Sum => sum.to_string(),
        Field::File => quotable(&solution.map_or(target.path, |(path, _)| path).to_string_lossy()),
        Field::Format => solution.map_or(name_of(&target.format), |(_, format)| name_of(&format)),
        Field::Scale => target.scale.to_string(),
        Field::Step => match app.view {
            View::Steps(stepper) => (stepper.index() + 1).to_string(),
            View::Main => String::new(),
        },
        Field::Answer => String::new(),
    }
}

/// Returns the words with which a refusal points the user to a setting. The window is a field of
/// the edit form, so its words include the keys that lead there from the save form.
fn control_name(control: Control) -> String {
    match control {
        Control::Format => label(Field::Format).into(),
        Control::Scale => label(Field::Scale).into(),
        Control::Window => format!(
            "esc, {}, and the {}",
            key_for(Action::Edit(Edit::TypeValues)),
            label(Field::Window)
        ),
    }
}
