//! The main view's canvas, which shows the ellipse that is being edited.
//!
//! ```text
//!  6  · · · ■ ■ ■ ■ ■ ■ ■ · · · · · · · · · · · · ·
//!  5  · ■ ■ · · · │ · · · ■ ■ · · · · · · · · · · ·
//!  4  ■ · · · · · │ · · · · · ■ · · · · · · · · · ·
//!  3  · · · · · · │ · · · · · · ■◄ (7, 3) · · · · ·
//! ```
//!
//! [`draw`] stacks the [layers](super::picture) in this order: the grid, the pixels, the arrows at
//! the transitions, the overlay (key `o`) and the segments' lengths (key `d`).

use ellipse_tui::{Algorithm, Ellipse, Region};
use ratatui::layout::{Constraint, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::keys::key_for;
use super::picture::layers::Layers;
use super::picture::{grid, labels, overlay, parts, pixels};
use super::screen::{Screen, strong};
use crate::app::bindings::{Action, Edit, Look};
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::figure::Figure;
use crate::figure::segments::Segments;
use crate::figure::textbook;
use crate::style::text::Alphabet;
use crate::style::theme::{self, glyph};

pub fn draw(screen: &mut Screen, panel: Rect, projection: Projection) {
    let app = screen.app;
    let figure = app.figure;
    headings(screen, panel, projection.scale);
    grid::draw_rulers(screen.buffer, projection);

    let layers = &mut Layers::new(screen.buffer, projection.area);
    grid::draw_paper(layers, projection);
    grid::draw_axes(layers, projection);
    pixels::draw(layers, projection, &parts::of_figure(figure, app.window), app);
    mark_transitions(layers, projection, figure);
    if app.overlay {
        overlay::draw(
            layers,
            projection,
            figure.outline(),
            figure.tilt(),
            app.string_anchor(projection),
        );
    }
    if app.lengths && projection.scale.is_paper() {
        labels::draw_lengths(layers, projection, Segments::new(figure, app.window));
    }
    if !projection.shows_some_of(figure.ellipse()) {
        out_of_view(screen, projection.area);
    }
}

/// Writes the scale, the legend, and the reminder `arrows ×10` while that mode is on.
///
/// The legend goes on the bottom border. If another panel uses that border for its heading, the
/// legend moves to the top right, unless the reminder needs the place.
fn headings(screen: &mut Screen, panel: Rect, scale: Scale) {
    let titles = scale_names(scale, screen.alphabet());
    let legends = legends(screen.app.figure.outline());
    let tens = screen.app.is_times_ten.then(|| strong("arrows ×10"));
    if screen.is_at_bottom(panel) {
        screen.heading(panel, &titles, tens.as_slice());
        screen.footing(panel, &legends, &[]);
    } else if tens.is_some() {
        screen.heading(panel, &titles, tens.as_slice());
    } else {
        screen.heading(panel, &titles, &legends);
    }
}

/// Draws an arrow at each transition pixel. Only the first gets its coordinates, since in an
/// upright ellipse the others are its mirror images.
fn mark_transitions(layers: &mut Layers, projection: Projection, figure: Figure) {
    for (index, transition) in parts::transitions(figure).into_iter().enumerate() {
        let arrow = labels::draw_arrow(layers, projection, transition);
        if index == 0
            && let Some(arrow) = arrow
        {
            labels::draw_coordinates(layers, arrow, transition.pixel);
        }
    }
}

/// Returns the titles that name a scale, longest first, such as `graph paper` or `braille 1:9`.
pub fn scale_names(scale: Scale, alphabet: Alphabet) -> Vec<Line<'static>> {
    match scale {
        Scale::Paper { columns } => {
            let rows = scale.rows();
            let name =
                if alphabet == Alphabet::Ascii { "ascii graph paper" } else { "graph paper" };
            vec![strong(format!("{name}, {columns} × {rows} cells a pixel")), strong(name)]
        }
        Scale::Dots { marker, zoom } => vec![strong(format!("{marker} {zoom}"))],
    }
}

/// Returns three versions of the legend `■ region 1  ■ region 2  ◄ transition`: in full, with
/// short names, and with the colors alone.
pub fn legends(outline: Ellipse) -> [Line<'static>; 3] {
    let is_exact = outline.algorithm() == Algorithm::Exact;
    let has_tip = !is_exact && textbook::tip(outline).is_some();
    let colors = |names: [&str; 2]| {
        let mut entries = vec![(Region::One, names[0]), (Region::Two, names[1])];
        entries.extend(has_tip.then_some((Region::Tip, "tip")));
        let entry = |(region, name)| legend_entry(glyph::PIXEL, theme::region(region), name);
        entries.into_iter().map(entry).collect::<Vec<_>>()
    };
    let (long, short) = if is_exact {
        (colors(["flat", "steep"]), colors(["flat", "steep"]))
    } else {
        (colors(["region 1", "region 2"]), colors(["R1", "R2"]))
    };
    let mark = vec![legend_entry(glyph::TRANSITION, theme::TRANSITION, "transition")];

    let joined = |entries: &[Vec<Span<'static>>], gap| Line::from(entries.join(&Span::raw(gap)));
    [
        joined(&[long, mark.clone()].concat(), "  "),
        joined(&[short.clone(), mark].concat(), " "),
        joined(&short, " "),
    ]
}

fn legend_entry(glyph: char, style: Style, name: &str) -> Vec<Span<'static>> {
    vec![Span::styled(glyph.to_string(), style), Span::raw(format!(" {name}"))]
}

/// Explains why the canvas is empty, and names the key that helps.
fn out_of_view(screen: &mut Screen, area: Rect) {
    let text = if screen.app.figure.ellipse().spans().next().is_some() {
        format!("The ellipse is out of view: press {} to fit it.", key_for(Action::Look(Look::Fit)))
    } else {
        let key = key_for(Action::Edit(Edit::TypeValues));
        format!("The arc has no pixels: press {key} to widen it.")
    };
    let lines = screen.wrapped(Span::raw(""), &text, theme::STRONG, area.width);
    let place = area.centered_vertically(Constraint::Length(lines.len().try_into().unwrap_or(1)));
    Clear.render(place, screen.buffer);
    screen.print(place, lines.into_iter().map(Line::centered).collect());
}
