//! This decides which pixels get which color, as a list of parts that are drawn over each other.

use ellipse_tui::{Ellipse, Point, Region, Window};

use crate::app::stepper::Stepper;
use crate::figure::Figure;
use crate::figure::textbook::{self, plotted};
use crate::figure::true_curve::{DIAGONALS, facing, pixel_facing};
use crate::input::values::ArcEnds;

/// Beyond the end of any quadrant.
const FAR: i64 = Ellipse::MAX_RADIUS as i64 + 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Ink {
    /// Cropped away, or still to come.
    Shadow,
    /// What a fill or a thickness adds to the outline.
    Body,
    Region(Region),
    Transition,
    Current,
}

/// The pixels of an ellipse in a window. In a list, each lies over those before it.
#[derive(Debug, Clone, Copy)]
pub struct Part {
    pub ellipse: Ellipse,
    pub window: Window,
    pub ink: Ink,
}

impl Part {
    pub fn all_of(ellipse: Ellipse, ink: Ink) -> Self {
        Self { ellipse, window: ellipse.bounds(), ink }
    }

    pub fn within(self, window: Window) -> Option<Self> {
        Some(Self { window: self.window.intersection(window)?, ..self })
    }
}

pub fn of_figure(figure: Figure, crop: Option<Window>) -> Vec<Part> {
    let ellipse = figure.ellipse();
    let outline = figure.edge();
    let mut parts = Vec::from_iter((ellipse != outline).then(|| Part::all_of(ellipse, Ink::Body)));
    parts.extend(if figure.is_exact() {
        flat_and_steep(figure)
    } else {
        regions(outline, Point::new(FAR, 0))
    });
    let Some(crop) = crop else { return parts };
    let kept = parts.into_iter().filter_map(|part| part.within(crop));
    [Part::all_of(ellipse, Ink::Shadow)].into_iter().chain(kept).collect()
}

/// The pixels that the walk has chosen so far.
pub fn of_walk(stepper: Stepper) -> Vec<Part> {
    let mut parts = regions(stepper.ellipse, stepper.reached());
    parts.extend(mirrored(stepper.ellipse, stepper.pixel(), stepper.pixel(), Ink::Current));
    parts
}

/// Whether a walk that has come as far as `last` has been on `pixel`.
pub const fn is_reached(pixel: Point, last: Point) -> bool {
    pixel.x <= last.x && pixel.y >= last.y
}

/// The pixels where the outline turns between flat and steep, each with the way that it faces.
pub fn transitions(figure: Figure) -> Vec<(Point, Point)> {
    let outline = figure.outline();
    let turn = |outward: Point| {
        if figure.is_exact() {
            return pixel_facing(outline, outward);
        }
        let Point { x, y } = outline.transition().pixel;
        Some(plotted(outline, Point::new(outward.x * x, outward.y * y)))
    };
    let mut turns = Vec::<(Point, Point)>::new();
    for outward in DIAGONALS {
        let is_new = |pixel: &Point| turns.iter().all(|(other, _)| other != pixel);
        let pixel = turn(outward).filter(is_new).filter(|pixel| figure.edge().contains(*pixel));
        turns.extend(pixel.map(|pixel| (pixel, outward)));
    }
    turns
}

/// The textbook's walk as far as the pixel `last`.
fn regions(outline: Ellipse, last: Point) -> Vec<Part> {
    let (rx, ry) = textbook::radii(outline);
    let turn = outline.transition().pixel;
    let end = Point::new(rx, 0);
    let tip = textbook::tip(outline).unwrap_or(end);
    // Each shares its first pixel with the next in this list, which is the one that chose it.
    let arcs = [
        (tip, end, Ink::Region(Region::Tip)),
        (turn, tip, Ink::Region(Region::Two)),
        (Point::new(0, ry), turn, Ink::Region(Region::One)),
        (turn, turn, Ink::Transition),
    ];
    let begun = arcs.into_iter().filter(|&(from, ..)| is_reached(from, last));
    begun
        .flat_map(|(from, to, ink)| {
            mirrored(outline, from, if is_reached(to, last) { to } else { last }, ink)
        })
        .collect()
}

/// The exact rule has no regions, but its flat and steep parts take their colors.
fn flat_and_steep(figure: Figure) -> Vec<Part> {
    let outline = figure.outline();
    let angle =
        |outward| facing(outline, outward).map(|(x, y)| y.atan2(x).to_degrees() - figure.tilt());
    let [start, end, lower_start, lower_end] = DIAGONALS.map(angle);
    let flat = [start.zip(end), lower_start.zip(lower_end)].into_iter().flatten();
    let flat = flat.map(|(from, to)| ArcEnds::new(from, to)).flat_map(|flat| match figure.arc {
        Some(arc) => arc.overlap(flat).collect(),
        None => vec![flat],
    });
    let flat = flat.map(|arc| Part::all_of(arc.of(outline), Ink::Region(Region::One)));
    // A line has no turns, and is all one or all the other.
    let is_flat_line = start.is_none() && outline.size().0 > outline.size().1;
    let rest = Ink::Region(if is_flat_line { Region::One } else { Region::Two });
    [Part::all_of(figure.edge(), rest)].into_iter().chain(flat).collect()
}

/// The outline's pixels in a box of the first quadrant, and their mirror images.
fn mirrored(ellipse: Ellipse, from: Point, to: Point, ink: Ink) -> [Part; 4] {
    DIAGONALS.map(|sign| {
        let [from, to] = [from, to]
            .map(|corner| plotted(ellipse, Point::new(sign.x * corner.x, sign.y * corner.y)));
        Part { ellipse, window: Window::new(from.x, from.y, to.x, to.y), ink }
    })
}
