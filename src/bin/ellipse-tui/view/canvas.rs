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
//! the transitions, the regions' names if they are needed, the overlay (key `o`) and the segments'
//! lengths (key `d`).

use ellipse_tui::{Point, Region};
use ratatui::layout::{Constraint, Margin, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};

use super::keys::key_for;
use super::picture::layers::Layers;
use super::picture::{grid, labels, overlay, parts, pixels, thin};
use super::screen::{Screen, strong};
use super::summary;
use crate::app::bindings::{Action, Edit, Look};
use crate::app::camera::projection::Projection;
use crate::app::camera::scale::Scale;
use crate::figure::Figure;
use crate::figure::segments::Segments;
use crate::figure::textbook;
use crate::figure::true_curve::pixel_facing;
use crate::style::text::Alphabet;
use crate::style::theme::{self, glyph};

/// Draws the canvas. `has_color_key` means that the side panel shows which color each region has.
/// If it does not, the regions are named on the picture.
pub fn draw(screen: &mut Screen, panel: Rect, projection: Projection, has_color_key: bool) {
    let app = screen.app;
    let figure = app.figure;
    headings(screen, panel, projection);
    grid::draw_rulers(screen.buffer, projection);

    let layers = &mut Layers::new(screen.buffer, projection.area);
    grid::draw_paper(layers, projection);
    grid::draw_axes(layers, projection);
    pixels::draw(layers, projection, &parts::of_figure(figure, app.window), app);
    mark_transitions(layers, projection, figure);
    if !has_color_key {
        name_regions(layers, projection, figure);
    }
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

/// Writes the program's name and the scale on the top border, and the overlay's legend on the
/// bottom one. The arrow keys' stride replaces the name whenever it is not 1.
fn headings(screen: &mut Screen, panel: Rect, projection: Projection) {
    /// The narrowest panels that have room for these titles beside the name of a scale.
    const MIN_WIDTH_FOR_LONG_STRIDE: u16 = 50;
    const MIN_WIDTH_FOR_NAME: u16 = 38;

    let app = screen.app;
    let scales = scale_names(projection.scale, screen.alphabet());
    let captions: Vec<_> =
        scales.into_iter().map(|name| Line::styled(name, theme::FAINT)).collect();
    let titles = match summary::stride_names(app) {
        Some([long, short]) if panel.width >= MIN_WIDTH_FOR_LONG_STRIDE => vec![long, short],
        Some([_, short]) => vec![short],
        None if panel.width >= MIN_WIDTH_FOR_NAME => vec![env!("CARGO_BIN_NAME").into()],
        None => Vec::new(),
    };
    screen.heading(panel, &titles.into_iter().map(strong).collect::<Vec<_>>(), &captions);

    if app.overlay && screen.is_at_bottom(panel) {
        let with_foci = legend_with_foci(screen, projection);
        let choices = with_foci.into_iter().chain(legends(screen, projection, "focus"));
        screen.footing(panel, &choices.collect::<Vec<_>>(), &[]);
    }
}

/// Returns the overlay's legend with the coordinates of the foci, if the canvas's bottom border has
/// room for it.
pub fn legend_with_foci(screen: &Screen, projection: Projection) -> Option<Line<'static>> {
    let border = projection.space.area.outer(Margin::new(1, 1));
    let foci = summary::foci(screen.app.figure.outline()).join(", ");
    // The legend has a corner and a space at each end.
    let fits = |legend: &Line| legend.width() + 4 <= border.width.into();
    legends(screen, projection, &foci).find(fits).filter(|_| screen.is_at_bottom(border))
}

/// Returns the overlay's legends, longest first, as in `◆ focus  ◇ slope -1  ⠢ true curve`.
fn legends(
    screen: &Screen,
    projection: Projection,
    foci: &str,
) -> impl Iterator<Item = Line<'static>> {
    let marks = format!("{} {foci}  {} slope -1", glyph::FOCUS, glyph::SLOPE);
    let with_curve = format!("{marks}  {} true curve", thin::curve_glyph(screen.app.marker()));
    let texts = projection.scale.is_paper().then_some(with_curve).into_iter().chain([marks]);
    texts.map(|text| screen.line([Span::raw(text)]))
}

/// Writes each region's name beside the pixel of the first quadrant that is farthest from the
/// transition.
fn name_regions(layers: &mut Layers, projection: Projection, figure: Figure) {
    const UP: Point = Point::new(0, 1);
    const RIGHT: Point = Point::new(1, 0);
    let outline = figure.outline();
    let mut name = |region, text, pixel: Option<Point>, outward| {
        if let Some(pixel) = pixel.filter(|&pixel| figure.edge().contains(pixel)) {
            labels::draw_name(
                layers,
                projection,
                pixel,
                outward,
                Span::styled(text, theme::region(region)),
            );
        }
    };
    if figure.is_exact() {
        name(Region::One, "flat", pixel_facing(outline, UP), UP);
        name(Region::Two, "steep", pixel_facing(outline, RIGHT), RIGHT);
        return;
    }
    let (rx, ry) = textbook::radii(outline);
    let [in_region_1, in_region_2] = textbook::region_lengths(outline);
    let has_tip = textbook::tip(outline).is_some();
    let plotted = |pixel| textbook::plotted(outline, pixel);
    name(Region::One, "R1", (in_region_1 > 0).then(|| plotted(Point::new(0, ry))), UP);
    let end = (in_region_2 > 0).then(|| plotted(textbook::region_2_end(outline)));
    name(Region::Two, "R2", end, if has_tip { Point::new(0, -1) } else { RIGHT });
    name(Region::Tip, "tip", has_tip.then(|| plotted(Point::new(rx, 0))), RIGHT);
}

/// Draws an arrow at each transition pixel. Only the first that has room gets its coordinates, since
/// in an upright ellipse the others are its mirror images.
fn mark_transitions(layers: &mut Layers, projection: Projection, figure: Figure) {
    let transitions = parts::transitions(figure);
    let arrows: Vec<_> =
        transitions.iter().map(|&pixel| labels::draw_arrow(layers, projection, pixel)).collect();
    transitions.into_iter().zip(arrows).find_map(|(transition, arrow)| {
        labels::draw_coordinates(layers, projection, figure, transition, arrow)
    });
}

/// Returns the names of a scale, longest first, such as `graph paper` or `braille 1:9`.
pub fn scale_names(scale: Scale, alphabet: Alphabet) -> Vec<String> {
    match scale {
        Scale::Paper { columns } => {
            let rows = scale.rows();
            let name =
                if alphabet == Alphabet::Ascii { "ascii graph paper" } else { "graph paper" };
            vec![format!("{name}, {columns} × {rows} cells a pixel"), name.into()]
        }
        Scale::Dots { marker, zoom } => vec![format!("{marker} {zoom}")],
    }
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
