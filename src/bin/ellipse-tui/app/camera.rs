//! The camera chooses what a canvas shows. It either keeps the whole ellipse in view, or stays
//! where the user has put it.

pub mod axis;
pub mod projection;
pub mod scale;

use ellipse_tui::{Ellipse, Point, Window, Zoom};

use self::projection::{CanvasSpace, Projection, middle};
use self::scale::is_larger;

/// A fitted view opens with this many dots free on each side, so that the first keys are seen as
/// moves. On graph paper a dot is a pixel.
const MARGIN_DOTS: i64 = 2;
/// A quadrant that does not fit is followed on small squares, or from this height on larger ones.
const MIN_HEIGHT_FOR_LARGE_SQUARES: u16 = 25;
/// Panning stops here, far beyond every ellipse.
const PAN_LIMIT: i64 = 100_000_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Framing {
    /// The whole ellipse is kept in view. Bounds are stored in place of a zoom, so that the zoom
    /// follows the marker and the terminal's size.
    Fit {
        /// The ellipse's bounds when the view opened, or when the user last asked for a fit.
        opening: Window,
        /// The bounds that the current zoom was fitted to.
        latest: Window,
    },
    /// The user has zoomed or panned, and the view stays as they left it.
    Fixed(Zoom),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Camera {
    pub focus: Point,
    pub framing: Framing,
}

impl Camera {
    pub const fn fitting(bounds: Window) -> Self {
        Self { focus: middle(bounds), framing: Framing::Fit { opening: bounds, latest: bounds } }
    }

    /// What it sees of an ellipse with these `bounds`.
    pub fn projection(self, space: CanvasSpace, bounds: Window) -> Projection {
        let zoom = match self.framing {
            Framing::Fit { latest, .. } => fitting_zoom(space, latest, MARGIN_DOTS),
            Framing::Fixed(zoom) => zoom,
        };
        Projection::new(space, zoom, bounds, self.focus)
    }

    /// The pixels that a key changes: those of a dot. Making room for a growing ellipse does not
    /// add to them, or a held key would go faster and faster.
    pub fn pixels_per_key(self, space: CanvasSpace) -> u32 {
        match self.framing {
            Framing::Fit { opening, .. } => fitting_zoom(space, opening, MARGIN_DOTS).pixels(),
            Framing::Fixed(zoom) => zoom.pixels(),
        }
    }

    /// Adjusts a fitted view to an ellipse that now has these `bounds`.
    ///
    /// The view scrolls as little as it can, and zooms out only when the ellipse no longer fits at
    /// all. It zooms in when a larger scale has room for the ellipse and its margin. The margin
    /// between those two thresholds is hysteresis: growing and shrinking by turns does not switch
    /// the scale back and forth.
    ///
    /// An ellipse that is back at its opening size has its opening scale. So a larger scale than
    /// that one is given up on the way back, even where the ellipse would still fit.
    pub fn following(self, space: CanvasSpace, bounds: Window) -> Self {
        let Framing::Fit { opening, .. } = self.framing else { return self };
        let opening_zoom = fitting_zoom(space, opening, MARGIN_DOTS);
        let is_too_magnified = |zoom, bounds: Window| {
            let is_as_large =
                bounds.width() >= opening.width() && bounds.height() >= opening.height();
            is_as_large && is_larger(zoom, opening_zoom)
        };

        let after_one_key = with_margin(bounds, opening_zoom.pixels().into());
        let keeps_opening_zoom =
            is_too_magnified(fitting_zoom(space, bounds, MARGIN_DOTS), after_one_key);
        let latest = if keeps_opening_zoom { opening } else { bounds };
        let refitted = Self { focus: middle(bounds), framing: Framing::Fit { opening, latest } };
        let refitted_view = refitted.projection(space, bounds);

        // Scrolling may change the ruler's width, and a second try makes up for that.
        let scrolled =
            scrolled_to_show(scrolled_to_show(self.projection(space, bounds), bounds), bounds);
        let must_zoom_out =
            !scrolled.shows_all_of(bounds) || is_too_magnified(scrolled.zoom, bounds);
        // Far above the opening scale, one key may be more than the margin.
        let survives_next_key = !is_larger(refitted_view.zoom, opening_zoom)
            || refitted_view.shows_all_of(after_one_key);
        let may_zoom_in = is_larger(refitted_view.zoom, scrolled.zoom) && survives_next_key;

        if must_zoom_out || may_zoom_in { refitted } else { Self { focus: scrolled.focus, ..self } }
    }
}

/// `projection`, scrolled by the fewest dots that bring the sides of `bounds` into view.
fn scrolled_to_show(projection: Projection, bounds: Window) -> Projection {
    let Some(seen) = projection.visible() else { return projection };
    let dot = u64::from(projection.zoom.pixels());
    let overhang = |pixels: i64| pixels.max(0).unsigned_abs().next_multiple_of(dot).cast_signed();
    let right = overhang(bounds.right() - seen.right()) - overhang(seen.left() - bounds.left());
    let up = overhang(bounds.top() - seen.top()) - overhang(seen.bottom() - bounds.bottom());
    let focus = projection.focus + Point::new(right, up);
    Projection::new(projection.space, projection.zoom, bounds, focus)
}

/// All of an ellipse that stays as it is, and so needs no margin.
pub fn whole(space: CanvasSpace, bounds: Window) -> Projection {
    Projection::new(space, fitting_zoom(space, bounds, 0), bounds, middle(bounds))
}

/// `focus`, moved back by `distance`: what dragging the paper that far leads to.
pub fn panned(focus: Point, distance: Point) -> Point {
    let pan = |from: i64, by: i64| (from - by).clamp(-PAN_LIMIT, PAN_LIMIT);
    Point::new(pan(focus.x, distance.x), pan(focus.y, distance.y))
}

/// The first quadrant of an ellipse around (0, 0), with `pixel` in view and no room wasted.
///
/// With no zoom given it is on graph paper, and whole if that fits.
pub fn quadrant(
    space: CanvasSpace,
    zoom: Option<Zoom>,
    bounds: Window,
    pixel: Point,
) -> Projection {
    // The last steps have a candidate in the column after rx.
    let whole = Window::new(0, 0, bounds.right() + 1, bounds.top());
    let at = |zoom| {
        let around_pixel = Projection::new(space, zoom, bounds, pixel);
        // A shift may change the ruler's width, and a second one makes up for that.
        shifted_onto_quadrant(shifted_onto_quadrant(around_pixel, bounds, whole), bounds, whole)
    };
    if let Some(zoom) = zoom {
        return at(zoom);
    }
    let zooms = space.medium.fitted_magnifications();
    let mut papers = zooms.map(at).filter(|projection| projection.scale.is_paper());
    papers.find(|projection| projection.shows_all_of(whole)).unwrap_or_else(|| {
        let rows = if space.area.height >= MIN_HEIGHT_FOR_LARGE_SQUARES { 2 } else { 1 };
        at(space.medium.zoom_for_rows(rows))
    })
}

/// `projection`, shifted back from what is right of the `quadrant` or above it, but not past the
/// axes.
fn shifted_onto_quadrant(projection: Projection, bounds: Window, quadrant: Window) -> Projection {
    let Some(seen) = projection.visible() else { return projection };
    let x = (seen.right() - quadrant.right()).max(0).min(seen.left());
    let y = (seen.top() - quadrant.top()).max(0).min(seen.bottom());
    let focus = panned(projection.focus, Point::new(x, y));
    Projection::new(projection.space, projection.zoom, bounds, focus)
}

/// The largest picture that shows all of `bounds` and `margin` dots around it. A canvas that is
/// too small for a margin goes without.
fn fitting_zoom(space: CanvasSpace, bounds: Window, margin: i64) -> Zoom {
    let projection = |zoom| Projection::new(space, zoom, bounds, middle(bounds));
    let has_room = |&zoom: &Zoom| {
        projection(zoom).shows_all_of(with_margin(bounds, margin * i64::from(zoom.pixels())))
    };
    if let Some(zoom) = space.medium.fitted_magnifications().find(has_room) {
        return zoom;
    }
    let first_guess = estimated_reduction(projection(Zoom::default()), bounds).unwrap_or(1);
    match reductions_from(first_guess).find(has_room) {
        Some(zoom) => zoom,
        None if margin > 0 => fitting_zoom(space, bounds, 0),
        None => Zoom::reduce(first_guess),
    }
}

fn with_margin(bounds: Window, margin: i64) -> Window {
    Window::new(
        bounds.left() - margin,
        bounds.bottom() - margin,
        bounds.right() + margin,
        bounds.top() + margin,
    )
}

/// The ruler grows with the reduction, so the first guess may have to be raised. Each further one
/// is a sixteenth more, up to about seven times the first.
fn reductions_from(first_guess: u32) -> impl Iterator<Item = Zoom> {
    const GUESSES: usize = 32;
    let raised = |&pixels: &u32| pixels.checked_add(pixels / 16 + 1);
    let guesses = std::iter::successors(Some(first_guess), raised).take(GUESSES);
    guesses.map(|pixels| Zoom::reduce(rounded_up_to_two_digits(pixels)))
}

/// How much more the widget shows when it fits `bounds`, than at a pixel to a dot.
fn estimated_reduction(projection: Projection, bounds: Window) -> Option<u32> {
    let widget = projection.space.medium.marker().widget(Ellipse::from_bounds(bounds).ok()?);
    let fitted = widget.fit().visible(projection.area)?;
    let unfitted = widget.visible(projection.area)?;
    (fitted.width() / unfitted.width()).max(1).try_into().ok()
}

/// Rounds up. Two digits keep the title short, and the numbers round as the arrows change them.
fn rounded_up_to_two_digits(number: u32) -> u32 {
    let second_place = 10_u32.pow(number.ilog10().saturating_sub(1));
    number.checked_next_multiple_of(second_place).unwrap_or(number)
}
