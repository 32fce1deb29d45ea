//! The step view's two pictures of the walk: the first quadrant, and the small "Mirrors" panel.
//!
//! The quadrant shows the pixels chosen so far, the current pixel (`●`), its two candidates (`○`,
//! or `✓` for the chosen one) and the pixels still to come (`□`). The mirrors panel shows the
//! chosen pixels reflected into all four quadrants.
//!
//! While a student predicts the steps (key `p`), anything that gives the answer away is hidden.

use ellipse_tui::{Ellipse, Point, Region, Window};
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::canvas;
use super::picture::layers::Layers;
use super::picture::parts::{self, Ink, Part, TransitionPixel};
use super::picture::{grid, labels, overlay, pixels, regions};
use super::screen::{Screen, strong};
use crate::app::camera;
use crate::app::camera::projection::{CanvasSpace, Projection};
use crate::app::camera::scale::Medium;
use crate::app::layout::inside;
use crate::app::stepper::Stepper;
use crate::figure::textbook;
use crate::report::working::candidates;
use crate::style::theme::{self, glyph};

/// The narrowest panel that gets the long title. In a narrower one, it would crowd out the legend.
const WIDTH_FOR_LONG_TITLE: u16 = 94;

/// Draws the quadrant panel.
pub fn draw(screen: &mut Screen, panel: Rect, projection: Projection, stepper: Stepper) {
    let app = screen.app;
    let ellipse = stepper.ellipse;
    let titles = match projection.scale {
        scale if !scale.is_paper() => {
            canvas::scale_names(scale, screen.alphabet()).into_iter().map(strong).collect()
        }
        _ if panel.width >= WIDTH_FOR_LONG_TITLE => vec![strong("First quadrant, from the center")],
        _ => vec![strong("Quadrant")],
    };
    let legends = legends(ellipse);
    // The legend is hidden while predicting, since it reveals whether the walk ends in a tip.
    screen.heading(panel, &titles, if stepper.is_predicting() { &[] } else { &legends });
    grid::draw_rulers(screen.buffer, projection);

    let layers = &mut Layers::new(screen.buffer, projection.area);
    grid::draw_paper(layers, projection);
    pixels::draw(layers, projection, &parts_in_quadrant(stepper), app);
    mark_step(layers, projection, stepper);
    let transition =
        TransitionPixel { pixel: ellipse.transition().pixel, outward: Point::new(1, 1) };
    if parts::is_reached(transition.pixel, stepper.reached()) {
        labels::draw_arrow(layers, projection, transition);
    }
    // The true curve, the line between the regions and the string all reveal where the walk goes.
    if !stepper.is_predicting() {
        if app.overlay {
            overlay::draw_foci_and_string(layers, projection, ellipse, stepper.pixel());
        }
        regions::draw(layers, projection, ellipse);
    }
}

/// Returns the legend `■ region 1  ■ region 2  □ still to come  ◄ transition`, and shorter versions
/// of it. The shortest explains only `□`, since the picture itself names the regions.
fn legends(outline: Ellipse) -> [Line<'static>; 5] {
    let has_tip = textbook::tip(outline).is_some();
    let colors = |names: [&str; 2]| {
        let mut entries = vec![(Region::One, names[0]), (Region::Two, names[1])];
        entries.extend(has_tip.then_some((Region::Tip, "tip")));
        let entry = |(region, name)| {
            Span::styled(format!("{} {name}", glyph::PIXEL), theme::region(region))
        };
        entries.into_iter().map(entry).collect::<Vec<_>>()
    };
    let (long, short) = (colors(["region 1", "region 2"]), colors(["R1", "R2"]));
    let to_come = |name| [Span::raw(format!("{} {name}", glyph::SHADOW))];
    let mark = [Span::styled(format!("{} transition", glyph::TRANSITION), theme::TRANSITION)];

    let joined = |groups: &[&[Span<'static>]], gap| {
        let entries = groups.concat().into_iter();
        entries.flat_map(|entry| [Span::raw(gap), entry]).skip(1).collect()
    };
    [
        joined(&[&long, &to_come("still to come"), &mark], "  "),
        joined(&[&short, &to_come("to come"), &mark], "  "),
        joined(&[&short, &to_come("later"), &mark], " "),
        joined(&[&short, &to_come("later")], " "),
        joined(&[&to_come("later")], " "),
    ]
}

/// Returns the pixels chosen so far, on top of a shadow of the whole quadrant. The shadow is left
/// out while predicting.
fn parts_in_quadrant(stepper: Stepper) -> Vec<Part> {
    let quadrant = Window::new(0, 0, i64::MAX, i64::MAX);
    let to_come = (!stepper.is_predicting()).then(|| Part::all_of(stepper.ellipse, Ink::Shadow));
    let parts = to_come.into_iter().chain(parts::of_walk(stepper));
    parts.filter_map(|part| part.within(quadrant)).collect()
}

/// Marks the current pixel. On graph paper, where each pixel has cells of its own, also marks the
/// candidates.
fn mark_step(layers: &mut Layers, projection: Projection, stepper: Stepper) {
    let mut mark = |pixel, glyph| {
        layers.mark(projection.middle_cell(pixel)?, glyph, theme::STRONG);
        Some(())
    };
    mark(stepper.pixel(), glyph::CURRENT);
    if let Some(step) = stepper.step().filter(|_| projection.scale.is_paper()) {
        for (_, pixel) in candidates(&step) {
            let is_chosen = pixel == step.next && !stepper.is_hidden();
            mark(pixel, if is_chosen { glyph::CHOSEN } else { glyph::CANDIDATE });
        }
    }
}

/// Draws the mirrors panel.
pub fn draw_mirrors(screen: &mut Screen, panel: Rect, stepper: Stepper) {
    let app = screen.app;
    let bounds = stepper.ellipse.bounds();
    let Point { x, y } = stepper.reached();
    screen.heading(panel, &[strong(format!("Mirrors (±{x}, ±{y})")), strong("Mirrors")], &[]);
    let space =
        CanvasSpace { area: inside(panel), medium: Medium::PaperOr(app.marker()), ruled: false };
    let projection = camera::whole(space, bounds);
    let layers = &mut Layers::new(screen.buffer, projection.area);
    grid::draw_axes(layers, projection);
    pixels::draw(layers, projection, &parts::of_walk(stepper), app);
}
