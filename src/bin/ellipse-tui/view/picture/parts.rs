//! The coloring of an ellipse's pixels.
//!
//! A picture is described as a list of [`Part`]s, each of which is a set of pixels in one [`Ink`].
//! The parts are painted in order, so a later part covers an earlier one. A filled ellipse, for
//! example, is its whole body, then the outline in each region's color, and then the transition
//! pixels. A part is only a description: pixels are computed later, and only for what is in view.

use ellipse_tui::{Ellipse, Point, Region, Span, Window};
use ratatui::style::Style;

use crate::app::stepper::Stepper;
use crate::figure::Figure;
use crate::figure::angles::ArcEnds;
use crate::figure::textbook;
use crate::figure::true_curve::{DIAGONALS, facing, pixel_facing};
use crate::style::theme;

/// An x coordinate beyond the largest radius, which stands for the end of any walk.
const FAR: i64 = Ellipse::MAX_RADIUS as i64 + 1;

/// The role of a pixel, which decides its color.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    /// A pixel that is cropped away, or that the walk has not reached yet.
    Shadow,
    /// A pixel that a fill or a thickness adds to the outline.
    Body,
    /// A pixel of the outline, colored by the region that chose it.
    Region(Region),
    Transition,
    /// The pixel from which the current step starts.
    Current,
}

impl Ink {
    pub const fn style(self) -> Style {
        match self {
            Self::Shadow => theme::FAINT,
            Self::Body => theme::BODY,
            Self::Region(region) => theme::region(region),
            Self::Transition => theme::TRANSITION,
            Self::Current => theme::PLAIN,
        }
    }

    /// Returns the style for a marker's dots. The body is not gray there, since only the color
    /// tells a shadow's dots from the others.
    pub fn style_among_dots(self) -> Style {
        if self == Self::Body { theme::PLAIN } else { self.style() }
    }
}

/// A set of an ellipse's pixels that are drawn in one ink.
#[derive(Debug, Clone, Copy)]
pub struct Part {
    pub ellipse: Ellipse,
    /// The first and the last pixel, if the part is a stretch of the outline within one quadrant.
    pub ends: Option<[Point; 2]>,
    /// The window to which the part is clipped.
    pub window: Window,
    pub ink: Ink,
}

impl Part {
    pub fn all_of(ellipse: Ellipse, ink: Ink) -> Self {
        let everywhere = Window::new(i64::MIN, i64::MIN, i64::MAX, i64::MAX);
        Self { ellipse, ends: None, window: everywhere, ink }
    }

    /// Clips the part to `window`. Returns `None` if that does not overlap the part's own window.
    pub fn within(self, window: Window) -> Option<Self> {
        Some(Self { window: self.window.intersection(window)?, ..self })
    }

    pub fn spans(self) -> impl Iterator<Item = Span> {
        let stretch = self.ends.map(|[from, to]| Window::new(from.x, from.y, to.x, to.y));
        let window = self.window.intersection(stretch.unwrap_or(self.window));
        window.into_iter().flat_map(move |window| self.ellipse.spans_in(window))
    }

    pub fn pixels(self) -> impl Iterator<Item = Point> {
        self.spans().flat_map(|span| (span.left..=span.right).map(move |x| Point::new(x, span.y)))
    }
}

/// Returns the parts that the main view shows. Pixels outside `crop` appear only as a shadow.
pub fn of_figure(figure: Figure, crop: Option<Window>) -> Vec<Part> {
    let ellipse = figure.ellipse();
    let mut parts = Vec::new();
    if ellipse != figure.edge() {
        parts.push(Part::all_of(ellipse, Ink::Body));
    }
    if figure.is_exact() {
        parts.extend(by_slope(figure));
    } else {
        parts.extend(by_region(figure.edge(), Point::new(FAR, 0)));
    }

    let Some(crop) = crop else { return parts };
    let kept = parts.into_iter().filter_map(|part| part.within(crop));
    [Part::all_of(ellipse, Ink::Shadow)].into_iter().chain(kept).collect()
}

/// Returns the parts for the pixels that the walk has chosen so far, in all four quadrants.
pub fn of_walk(stepper: Stepper) -> Vec<Part> {
    let mut parts = by_region(stepper.ellipse, stepper.reached());
    parts.extend(mirrored(stepper.ellipse, stepper.pixel(), stepper.pixel(), Ink::Current));
    parts
}

/// Returns whether a walk that has come as far as `last` has visited `pixel`, which must be on its
/// path. Comparing coordinates is enough, because the walk only moves right and down.
pub const fn is_reached(pixel: Point, last: Point) -> bool {
    pixel.x <= last.x && pixel.y >= last.y
}

/// A pixel at which the outline changes between flat and steep.
#[derive(Debug, Clone, Copy)]
pub struct TransitionPixel {
    pub pixel: Point,
    /// The diagonal that points out of the curve at the pixel, such as (1, 1) at the upper right.
    pub outward: Point,
}

/// Returns the figure's transition pixels, counter-clockwise from the upper right.
///
/// There are fewer than four if some coincide, or lie outside the figure's arc.
pub fn transitions(figure: Figure) -> Vec<TransitionPixel> {
    let outline = figure.outline();
    let pixel_toward = |outward: Point| {
        if figure.is_exact() {
            return pixel_facing(outline, outward);
        }
        Some(textbook::mirrored(outline, outline.transition().pixel, outward))
    };
    let mut found = Vec::<TransitionPixel>::new();
    for outward in DIAGONALS {
        let is_new = |pixel: &Point| found.iter().all(|other| other.pixel != *pixel);
        let is_drawn = |pixel: &Point| figure.edge().contains(*pixel);
        let pixel = pixel_toward(outward).filter(is_new).filter(is_drawn);
        found.extend(pixel.map(|pixel| TransitionPixel { pixel, outward }));
    }
    found
}

/// Returns the textbook's walk up to the pixel `last`, colored by region, in all four quadrants.
fn by_region(outline: Ellipse, last: Point) -> Vec<Part> {
    let (rx, ry) = textbook::radii(outline);
    let turn = outline.transition().pixel;
    let end = Point::new(rx, 0);
    let tip = textbook::region_2_end(outline);
    // Consecutive stretches share a pixel, which belongs to the earlier region since that chose it.
    // The regions are therefore painted last to first.
    let arcs = [
        (tip, end, Ink::Region(Region::Tip)),
        (turn, tip, Ink::Region(Region::Two)),
        (Point::new(0, ry), turn, Ink::Region(Region::One)),
        (turn, turn, Ink::Transition),
    ];
    let mut parts = Vec::new();
    for (from, to, ink) in arcs.into_iter().filter(|&(from, ..)| is_reached(from, last)) {
        let so_far = if is_reached(to, last) { to } else { last };
        parts.extend(mirrored(outline, from, so_far, ink));
    }
    parts
}

/// Returns the parts for the exact algorithm. It has no regions, so the outline takes region 1's
/// color where it is flat, and region 2's where it is steep.
fn by_slope(figure: Figure) -> Vec<Part> {
    let outline = figure.outline();
    let Some(flat_arcs) = flat_arcs(figure) else {
        // An ellipse that has collapsed to a line is either flat or steep along its whole length.
        let (width, height) = outline.size();
        let region = if width > height { Region::One } else { Region::Two };
        return vec![Part::all_of(figure.edge(), Ink::Region(region))];
    };

    let mut parts = vec![Part::all_of(figure.edge(), Ink::Region(Region::Two))];
    let mut paint_flat =
        |arc: ArcEnds| parts.push(Part::all_of(arc.of(outline), Ink::Region(Region::One)));
    for flat in flat_arcs {
        match figure.arc() {
            Some(kept) => kept.overlap(flat).for_each(&mut paint_flat),
            None => paint_flat(flat),
        }
    }
    parts
}

/// Returns the upper and the lower arc in which the curve is flatter than 45°, or `None` if the
/// ellipse has collapsed to a line.
fn flat_arcs(figure: Figure) -> Option<[ArcEnds; 2]> {
    let angle = |outward| {
        let (x, y) = facing(figure.outline(), outward)?;
        Some(y.atan2(x).to_degrees() - figure.tilt())
    };
    let [upper_right, upper_left, lower_left, lower_right] = DIAGONALS.map(angle);
    Some([ArcEnds::new(upper_right?, upper_left?), ArcEnds::new(lower_left?, lower_right?)])
}

/// Returns the stretch of the first quadrant between `from` and `to`, and its three mirror images.
fn mirrored(ellipse: Ellipse, from: Point, to: Point, ink: Ink) -> [Part; 4] {
    DIAGONALS.map(|signs| {
        let ends = [from, to].map(|pixel| textbook::mirrored(ellipse, pixel, signs));
        Part { ends: Some(ends), ..Part::all_of(ellipse, ink) }
    })
}
