//! The choice of which part of the plane a canvas shows, and at what zoom.
//!
//! The main view has a [`Camera`], which either keeps the whole ellipse in view (a *fitted* view)
//! or stays where the user has put it (a *fixed* view). The step view's two pictures are framed by
//! [`quadrant`] and [`whole`]. Each of the three produces a [`Projection`], which converts between
//! pixels and terminal cells.
//!
//! A *pixel* is a point of the ellipse's own grid, a *cell* is one character of the terminal, and a
//! *dot* is the smallest thing that a canvas can light, such as one of the eight in a braille
//! character. A *zoom* is a ratio of dots to pixels: at 3:1 a pixel is three dots wide, and at 1:7
//! one dot covers 7 × 7 pixels. The *marker* is the set of characters that dots are drawn with, such
//! as braille. At a large zoom the canvas becomes *graph paper*, with a square for each pixel.
//!
//! The submodules build on each other in one direction: [`scale`] decides what a pixel looks like at
//! a zoom, [`axis`] converts along one axis, and [`projection`] combines the two.

pub mod axis;
pub mod projection;
pub mod scale;

use ellipse_tui::{Ellipse, Point, Window, Zoom};

use self::projection::{CanvasSpace, Projection, middle};
use self::scale::is_larger;

/// The free space on each side of the ellipse when a fitted view opens. It lets the first presses
/// of an arrow key move the ellipse, instead of scrolling the background. On graph paper a dot is a
/// pixel.
const MARGIN_DOTS: i64 = 2;
/// The canvas height from which a quadrant that does not fit is drawn with pixels two rows tall.
/// A shorter canvas uses pixels one row tall.
const MIN_HEIGHT_FOR_LARGE_SQUARES: u16 = 25;
/// The greatest coordinate that the user can pan to, which is far beyond every possible ellipse.
const PAN_LIMIT: i64 = 100_000_000_000;

/// The way that a [`Camera`] gets its zoom.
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

/// The position and the zoom of the main view.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Camera {
    /// The pixel in the middle of the canvas. It has nothing to do with the ellipse's foci.
    pub focus: Point,
    pub framing: Framing,
}

impl Camera {
    /// Returns a fitted camera that is centered on `bounds`.
    pub const fn fitting(bounds: Window) -> Self {
        Self { focus: middle(bounds), framing: Framing::Fit { opening: bounds, latest: bounds } }
    }

    /// Returns the projection that shows an ellipse with these `bounds` through this camera.
    pub fn projection(self, space: CanvasSpace, bounds: Window) -> Projection {
        let zoom = match self.framing {
            Framing::Fit { latest, .. } => fitting_zoom(space, latest, MARGIN_DOTS),
            Framing::Fixed(zoom) => zoom,
        };
        Projection::new(space, zoom, bounds, self.focus)
    }

    /// Returns how many pixels one key press moves or resizes by: the pixels in one dot, so that
    /// the change can be seen. At 1:7 that is 7, and at any magnification it is 1.
    ///
    /// A fitted view uses the zoom that it opened with. With the current zoom, a held key would
    /// grow the ellipse faster and faster as the view zoomed out.
    pub fn pixels_per_key(self, space: CanvasSpace) -> u32 {
        match self.framing {
            Framing::Fit { opening, .. } => fitting_zoom(space, opening, MARGIN_DOTS).pixels(),
            Framing::Fixed(zoom) => zoom.pixels(),
        }
    }

    /// Returns the camera adjusted to an ellipse that has changed to these `bounds`. A fixed camera
    /// is returned as it is.
    ///
    /// A fitted view follows three rules:
    ///
    /// 1. It scrolls as little as it can, and zooms out only when the ellipse does not fit at all.
    /// 2. It zooms in when a larger zoom has room for the ellipse and a margin around it. Rule 1
    ///    needs no margin, which gives hysteresis: growing and shrinking by turns does not switch
    ///    the zoom back and forth.
    /// 3. An ellipse that is back at its opening size gets its opening zoom back. So if shrinking
    ///    made the view zoom in, growing back zooms out again, even if the ellipse would still fit.
    pub fn following(self, space: CanvasSpace, bounds: Window) -> Self {
        let Framing::Fit { opening, .. } = self.framing else { return self };
        let opening_zoom = fitting_zoom(space, opening, MARGIN_DOTS);
        // Rule 3: an ellipse of at least the opening size is never shown above the opening zoom.
        let is_too_magnified = |zoom, bounds: Window| {
            let is_as_large =
                bounds.width() >= opening.width() && bounds.height() >= opening.height();
            is_as_large && is_larger(zoom, opening_zoom)
        };

        // Work out the camera that a new fit would give. If rule 3 would undo that fit after one
        // more key press, use the opening zoom instead. For example, if the view opened on rx 8,
        // shrinking to rx 7 does not zoom in, since growing to 8 would zoom straight out again.
        let after_one_key = with_margin(bounds, opening_zoom.pixels().into());
        let keeps_opening_zoom =
            is_too_magnified(fitting_zoom(space, bounds, MARGIN_DOTS), after_one_key);
        let latest = if keeps_opening_zoom { opening } else { bounds };
        let refitted = Self { focus: middle(bounds), framing: Framing::Fit { opening, latest } };
        let refitted_view = refitted.projection(space, bounds);

        // Work out the alternative, which is to scroll at the current zoom. Scroll twice, because
        // the first scroll may change the ruler's width, and with it the part that is visible.
        let scrolled =
            scrolled_to_show(scrolled_to_show(self.projection(space, bounds), bounds), bounds);
        let must_zoom_out =
            !scrolled.shows_all_of(bounds) || is_too_magnified(scrolled.zoom, bounds);
        // Far above the opening zoom, one key press may add more than the margin. Zooming in is
        // then pointless, since the next press could force the view out again.
        let survives_next_key = !is_larger(refitted_view.zoom, opening_zoom)
            || refitted_view.shows_all_of(after_one_key);
        let may_zoom_in = is_larger(refitted_view.zoom, scrolled.zoom) && survives_next_key;

        if must_zoom_out || may_zoom_in { refitted } else { Self { focus: scrolled.focus, ..self } }
    }
}

/// Returns `projection` scrolled by the fewest whole dots that bring `bounds` into view.
fn scrolled_to_show(projection: Projection, bounds: Window) -> Projection {
    let Some(seen) = projection.visible() else { return projection };
    let dot = u64::from(projection.zoom.pixels());
    let overhang = |pixels: i64| pixels.max(0).unsigned_abs().next_multiple_of(dot).cast_signed();
    let right = overhang(bounds.right() - seen.right()) - overhang(seen.left() - bounds.left());
    let up = overhang(bounds.top() - seen.top()) - overhang(seen.bottom() - bounds.bottom());
    let focus = projection.focus + Point::new(right, up);
    Projection::new(projection.space, projection.zoom, bounds, focus)
}

/// Returns the largest projection that shows all of `bounds`, with no margin. It suits a picture in
/// which the ellipse cannot be moved, such as the step view's small one of the whole ellipse.
pub fn whole(space: CanvasSpace, bounds: Window) -> Projection {
    Projection::new(space, fitting_zoom(space, bounds, 0), bounds, middle(bounds))
}

/// Returns the camera's focus after the background has been dragged by `distance`. The focus moves
/// the opposite way: dragging to the right brings pixels from the left into the middle.
pub fn panned(focus: Point, distance: Point) -> Point {
    let pan = |from: i64, by: i64| (from - by).clamp(-PAN_LIMIT, PAN_LIMIT);
    Point::new(pan(focus.x, distance.x), pan(focus.y, distance.y))
}

/// Returns the step view's projection: the first quadrant of an ellipse centered on (0, 0), with
/// `pixel` in view.
///
/// If `zoom` is `None`, the result is the largest graph paper that shows the whole quadrant. If
/// even the smallest cannot, the result is graph paper that shows the part around `pixel`.
pub fn quadrant(
    space: CanvasSpace,
    zoom: Option<Zoom>,
    bounds: Window,
    pixel: Point,
) -> Projection {
    // The last steps choose between columns rx and rx + 1, so both must be in view.
    let needed = Window::new(0, 0, bounds.right() + 1, bounds.top());
    let at = |zoom| {
        let around_pixel = Projection::new(space, zoom, bounds, pixel);
        // Shift twice, because the first shift may change the ruler's width.
        shifted_onto_quadrant(shifted_onto_quadrant(around_pixel, bounds, needed), bounds, needed)
    };
    if let Some(zoom) = zoom {
        return at(zoom);
    }
    let zooms = space.medium.fitted_magnifications();
    let mut papers = zooms.map(at).filter(|projection| projection.scale.is_paper());
    papers.find(|projection| projection.shows_all_of(needed)).unwrap_or_else(|| {
        let rows = if space.area.height >= MIN_HEIGHT_FOR_LARGE_SQUARES { 2 } else { 1 };
        at(space.medium.zoom_for_rows(rows))
    })
}

/// Returns `projection` shifted so that as much of the canvas as possible shows the `quadrant`.
///
/// The view never starts left of the y axis or below the x axis, and within that limit it shows no
/// empty space to the right of the quadrant or above it. For example, if the quadrant has the
/// columns 0 to 30, a view of the columns 25 to 44 becomes one of 11 to 30.
fn shifted_onto_quadrant(projection: Projection, bounds: Window, quadrant: Window) -> Projection {
    let Some(seen) = projection.visible() else { return projection };
    let x = (seen.right() - quadrant.right()).max(0).min(seen.left());
    let y = (seen.top() - quadrant.top()).max(0).min(seen.bottom());
    let focus = panned(projection.focus, Point::new(x, y));
    Projection::new(projection.space, projection.zoom, bounds, focus)
}

/// Returns the largest zoom that shows all of `bounds` and `margin` dots on each side.
///
/// Magnifications are tried first, and then reductions. If the canvas is too small for the margin
/// at any of them, the margin is dropped.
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

/// Returns the reductions to try, in pixels per dot, from `first_guess` upward.
///
/// The first guess may be too low, because it allows neither for the margin nor for the wider ruler
/// that longer coordinates need. Each later guess is about a sixteenth more than the one before, so
/// a large first guess is raised up to about sevenfold.
fn reductions_from(first_guess: u32) -> impl Iterator<Item = Zoom> {
    const GUESSES: usize = 32;
    let raised = |&pixels: &u32| pixels.checked_add(pixels / 16 + 1);
    let guesses = std::iter::successors(Some(first_guess), raised).take(GUESSES);
    guesses.map(|pixels| Zoom::reduce(rounded_up_to_two_digits(pixels)))
}

/// Estimates how many pixels must share a dot for `bounds` to fit in the area of `projection`.
///
/// The library's widget has its own way to fit an ellipse. The estimate is the width that the
/// widget shows when fitted, divided by the width that it shows at 1:1.
fn estimated_reduction(projection: Projection, bounds: Window) -> Option<u32> {
    let widget = projection.space.medium.marker().widget(Ellipse::from_bounds(bounds).ok()?);
    let fitted = widget.fit().visible(projection.area)?;
    let unfitted = widget.visible(projection.area)?;
    (fitted.width() / unfitted.width()).max(1).try_into().ok()
}

/// Rounds up to two significant digits, so that 1,234 becomes 1,300. A round reduction keeps the
/// canvas's title short, and makes the arrow keys change the center and the radii by round amounts.
fn rounded_up_to_two_digits(number: u32) -> u32 {
    let second_place = 10_u32.pow(number.ilog10().saturating_sub(1));
    number.checked_next_multiple_of(second_place).unwrap_or(number)
}
