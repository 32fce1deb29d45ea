//! This draws the step view's pictures: the quadrant that is being walked, and the whole ellipse in
//! small.

use ellipse_tui::{Algorithm, Point, Window};
use ratatui::layout::Rect;

use super::layers::Layers;
use super::parts::{self, Ink, Part};
use super::screen::{Screen, strong};
use super::{canvas, overlay, pixels, regions, rulers};
use crate::app::camera;
use crate::app::camera::projection::{CanvasSpace, Projection};
use crate::app::layout::inside;
use crate::app::stepper::Stepper;
use crate::report::working::candidates;
use crate::style::theme::{self, glyph};

pub fn draw(screen: &mut Screen, panel: Rect, projection: Projection, stepper: Stepper) {
    let app = screen.app;
    let ellipse = stepper.ellipse;
    let titles = match projection.scale {
        scale if !scale.is_paper() => canvas::scale_names(scale),
        _ if panel.width >= 76 => vec![strong("First quadrant, from the center")],
        _ => vec![strong("Quadrant")],
    };
    let legends = canvas::legends(app.figure.with_algorithm(Algorithm::Midpoint));
    // While predicting, the legend would tell whether a tip is to come.
    screen.heading(panel, &titles, if stepper.is_predicting() { &[] } else { &legends });
    rulers::draw(screen.buffer, projection);

    let layers = &mut Layers::new(screen.buffer, projection.area);
    let to_come = (!stepper.is_predicting()).then(|| Part::all_of(ellipse, Ink::Shadow));
    let quadrant = Window::new(0, 0, i64::MAX, i64::MAX);
    let parts = to_come.into_iter().chain(parts::of_walk(stepper));
    pixels::dots(layers, projection);
    pixels::draw(
        layers,
        projection,
        &parts.filter_map(|part| part.within(quadrant)).collect::<Vec<_>>(),
        app,
    );
    decision(layers, projection, stepper);
    let turn = ellipse.transition().pixel;
    if parts::is_reached(turn, stepper.reached()) {
        canvas::point_at(layers, projection, turn, Point::new(1, 1), false);
    }
    // The curve, the line and the string would each tell a predicting student where the walk goes.
    if !stepper.is_predicting() {
        if app.overlay {
            overlay::string(layers, projection, ellipse, stepper.pixel());
        }
        regions::draw(layers, projection, ellipse);
    }
}

/// Marks the current pixel and, where they have cells of their own, the candidates.
fn decision(layers: &mut Layers, projection: Projection, stepper: Stepper) {
    let mut marks = vec![(stepper.pixel(), glyph::CURRENT)];
    if let Some(step) = stepper.step().filter(|_| projection.scale.is_paper()) {
        let mark = |pixel| {
            if pixel == step.next && !stepper.is_hidden() {
                glyph::CHOSEN
            } else {
                glyph::CANDIDATE
            }
        };
        marks.extend(candidates(&step).into_iter().map(|(_, pixel)| (pixel, mark(pixel))));
    }
    for (pixel, glyph) in marks {
        if let (Some(tile), Some(cell)) = (projection.tile_of(pixel), projection.middle_cell(pixel))
        {
            layers.brighten(tile);
            layers.mark(cell, glyph, theme::STRONG);
        }
    }
}

/// Shows the four mirror images of all that has been chosen.
pub fn whole(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    let app = screen.app;
    let bounds = stepper.ellipse.bounds();
    let Point { x, y } = stepper.pixel();
    screen.heading(panel, &[strong(format!("Mirrors (±{x}, ±{y})")), strong("Mirrors")], &[]);
    let space =
        CanvasSpace { area: inside(panel), marker: app.marker, ruled: false, has_marks: false };
    let projection = camera::whole(space, bounds);
    let layers = &mut Layers::new(screen.buffer, projection.area);
    pixels::axes(layers, projection);
    pixels::draw(layers, projection, &parts::of_walk(stepper), app);
}
