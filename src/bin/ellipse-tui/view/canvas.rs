//! This draws the main view's canvas. Its layers are the paper, the pixels, the marks, the overlay
//! and the lengths.

use ellipse_tui::{Point, Region};
use ratatui::layout::{Constraint, Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::keys::key_for;
use super::layers::Layers;
use super::screen::{Screen, strong};
use super::{lengths, overlay, parts, pixels, rulers};
use crate::app::bindings::{Action, Edit, Look};
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::figure::Figure;
use crate::figure::segments::Segments;
use crate::figure::textbook;
use crate::style::theme::{self, glyph};

pub fn draw(screen: &mut Screen, panel: Rect, projection: Projection) {
    let app = screen.app;
    let tens = app.tens.then(|| strong("arrows ×10"));
    if screen.is_at_bottom(panel) {
        screen.heading(panel, &scale_names(projection.scale), tens.as_slice());
        screen.footing(panel, &legends(app.figure));
    } else {
        let captions = tens.map_or_else(|| legends(app.figure).into(), |tens| vec![tens]);
        screen.heading(panel, &scale_names(projection.scale), &captions);
    }
    rulers::draw(screen.buffer, projection);

    let layers = &mut Layers::new(screen.buffer, projection.area);
    pixels::dots(layers, projection);
    pixels::axes(layers, projection);
    pixels::draw(layers, projection, &parts::of_figure(app.figure, app.window), app);
    for (index, (pixel, outward)) in parts::transitions(app.figure).into_iter().enumerate() {
        point_at(layers, projection, pixel, outward, index == 0);
    }
    if app.overlay {
        overlay::draw(
            layers,
            projection,
            app.figure.outline(),
            app.figure.tilt(),
            app.pencil(projection),
        );
    }
    if app.lengths && projection.scale.is_paper() {
        lengths::draw(layers, projection, Segments::new(app.figure, app.window));
    }
    if !projection.shows_some_of(app.figure.ellipse()) {
        out_of_view(screen, projection.area);
    }
}

/// What is drawn, at length and in short.
pub fn scale_names(scale: Scale) -> Vec<Line<'static>> {
    match scale {
        Scale::Paper { columns } => {
            let rows = f64::from(columns) / 2.0;
            vec![
                strong(format!("graph paper, {columns} × {rows} cells a pixel")),
                strong("graph paper"),
            ]
        }
        Scale::Dots { marker, pixels } => vec![strong(format!("{marker} 1:{pixels}"))],
    }
}

/// Names the colors and the transition's mark, at length and in short.
pub fn legends(figure: Figure) -> [Line<'static>; 3] {
    let has_tip = !figure.is_exact() && textbook::tip(figure.outline()).is_some();
    let names = if figure.is_exact() {
        [["flat", "steep"]; 2]
    } else {
        [["region 1", "region 2"], ["R1", "R2"]]
    };
    let legend = |[one, two]: [&str; 2], gap: &str, mark: bool| {
        let entry = |glyph: char, style: Style, name: &str| {
            [
                Span::raw(gap.to_owned()),
                Span::styled(glyph.to_string(), style),
                Span::raw(format!(" {name}")),
            ]
        };
        let color = |region, name| entry(glyph::PIXEL, theme::region(region), name);
        let mut entries = vec![color(Region::One, one), color(Region::Two, two)];
        entries.extend(has_tip.then(|| color(Region::Tip, "tip")));
        entries.extend(mark.then(|| entry(glyph::TRANSITION, theme::TRANSITION, "transition")));
        entries.into_iter().flatten().skip(1).collect()
    };
    [legend(names[0], "  ", true), legend(names[1], " ", true), legend(names[1], " ", false)]
}

/// Points at a transition pixel from outside, so that color is not all that marks it.
pub fn point_at(
    layers: &mut Layers,
    projection: Projection,
    pixel: Point,
    outward: Point,
    named: bool,
) -> Option<()> {
    let tile = projection.tile_of(pixel)?;
    let middle = projection.middle_cell(pixel)?;
    // A curve of dots may go on into the next cell or two.
    let beside = (0..if projection.scale.is_paper() { 1 } else { 3 }).map(|gap| {
        if outward.x > 0 {
            (tile.right() + gap, middle.y, glyph::TRANSITION)
        } else {
            (tile.x.wrapping_sub(gap + 1), middle.y, '►')
        }
    });
    let upright = if outward.y > 0 {
        (middle.x, tile.y.wrapping_sub(1), '▼')
    } else {
        (middle.x, tile.bottom(), '▲')
    };
    let mut places =
        beside.chain([upright]).map(|(x, y, arrow)| (Position::new(x, y), arrow.to_string()));
    let (cell, _) = places.find(|(cell, arrow)| layers.label(*cell, arrow, theme::TRANSITION))?;
    named.then(|| name(layers, cell, pixel))?
}

/// Writes a pixel's coordinates after its `arrow`, or where the canvas ends there, just above it.
fn name(layers: &mut Layers, arrow: Position, pixel: Point) -> Option<()> {
    let text = format!(" {pixel}");
    let last_start = layers.area.right().checked_sub(text.len().try_into().ok()?)?;
    let above =
        (1..=3).map(|rows| Position::new(last_start.min(arrow.x), arrow.y.wrapping_sub(rows)));
    let mut places = [Position::new(arrow.x + 1, arrow.y)].into_iter().chain(above);
    places.any(|cell| layers.label(cell, &text, theme::STRONG)).then_some(())
}

fn out_of_view(screen: &mut Screen, area: Rect) {
    let text = if screen.app.figure.ellipse().spans().next().is_some() {
        format!("The ellipse is out of view: press {} to fit it.", key_for(Action::Look(Look::Fit)))
    } else {
        format!(
            "The arc has no pixels: press {} to widen it.",
            key_for(Action::Edit(Edit::TypeValues))
        )
    };
    let lines = screen.wrapped(Span::raw(""), &text, theme::STRONG, area.width);
    let place = area.centered_vertically(Constraint::Length(lines.len().try_into().unwrap_or(1)));
    Clear.render(place, screen.buffer);
    screen.print(place, lines.into_iter().map(Line::centered).collect());
}
