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
//! a zoom, [`axis`] converts along one axis, [`projection`] combines the two, and [`fit`] chooses a
//! zoom for an ellipse's size. [`stride`] says how far an arrow key goes.

pub mod axis;
mod fit;
pub mod projection;
pub mod scale;
mod stride;

use ellipse_tui::{Point, Window, Zoom};

use self::projection::{CanvasSpace, Projection, middle};

/// If only part of the quadrant can be shown, a canvas of at least this height draws its pixels two
/// rows tall. A shorter canvas draws them one row tall.
const MIN_HEIGHT_FOR_LARGE_SQUARES: u16 = 25;
/// The greatest coordinate that the user can pan to, which is far beyond every possible ellipse.
const PAN_LIMIT: i64 = 100_000_000_000;

/// The way that a [`Camera`] gets its zoom.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Framing {
    /// The whole ellipse is kept in view. Bounds are stored in place of a zoom, so that the zoom
    /// follows the marker and the terminal's size.
    Fit {
        /// The bounds that the zoom is chosen for. They are the ellipse's own, except during a
        /// drag, when they stay as they were so that the ellipse stays under the pointer.
        zoom_bounds: Window,
        /// The bounds that set the [stride] of the arrow keys. They are taken when the user asks for a
        /// fit or types a new size, and stay the same while the arrow keys resize the ellipse.
        stride_bounds: Window,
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
    /// The ellipse's bounds when the app opened, or when the user last asked for a fit. They set
    /// the [ceiling](fit::ceiling), which is the largest zoom that a fitted view may have.
    pub ceiling_bounds: Window,
}

impl Camera {
    /// Returns a fitted camera that is centered on `bounds`, and takes its ceiling from them.
    pub const fn fitting(bounds: Window) -> Self {
        let framing = Framing::Fit { zoom_bounds: bounds, stride_bounds: bounds };
        Self { focus: middle(bounds), framing, ceiling_bounds: bounds }
    }

    /// Returns the projection that shows an ellipse with these `bounds` through this camera.
    ///
    /// A fitted view has the largest zoom, up to the ceiling, at which its `zoom_bounds` fit.
    pub fn projection(self, space: CanvasSpace, bounds: Window) -> Projection {
        let zoom = match self.framing {
            Framing::Fit { zoom_bounds, .. } => {
                fit::largest_zoom(space, zoom_bounds, fit::ceiling(space, self.ceiling_bounds))
            }
            Framing::Fixed(zoom) => zoom,
        };
        Projection::new(space, zoom, bounds, self.focus)
    }

    /// Returns how many pixels one press of an arrow key moves or resizes by.
    pub fn stride(self, space: CanvasSpace) -> u32 {
        match self.framing {
            Framing::Fit { stride_bounds, .. } => stride::for_bounds(space, stride_bounds),
            Framing::Fixed(zoom) => zoom.pixels(),
        }
    }

    /// Returns the camera adjusted to an ellipse that has changed to these `bounds`. A fixed camera
    /// is returned as it is.
    ///
    /// A fitted view scrolls as little as it can to show the ellipse. If the zoom changes, or if
    /// scrolling is not enough, it is centered on the ellipse instead.
    pub fn following(self, space: CanvasSpace, bounds: Window) -> Self {
        let Framing::Fit { stride_bounds, .. } = self.framing else { return self };
        let old_zoom = self.projection(space, bounds).zoom;
        let refitted =
            Self { framing: Framing::Fit { zoom_bounds: bounds, stride_bounds }, ..self };
        // Scroll twice, because the first scroll may change the ruler's width, and with it the part
        // that is visible.
        let scrolled =
            scrolled_to_show(scrolled_to_show(refitted.projection(space, bounds), bounds), bounds);
        let can_scroll = scrolled.zoom == old_zoom && scrolled.shows_all_of(bounds);
        Self { focus: if can_scroll { scrolled.focus } else { middle(bounds) }, ..refitted }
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

/// Returns the largest projection that shows all of `bounds`. It suits a picture in which
/// the ellipse cannot be moved, such as the step view's small one of the whole ellipse.
pub fn whole(space: CanvasSpace, bounds: Window) -> Projection {
    let zoom = fit::largest_zoom(space, bounds, Zoom::magnify(u16::MAX));
    Projection::new(space, zoom, bounds, middle(bounds))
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
    // Move the view toward the origin by the empty space at its far end, but keep its start at 0 or
    // above.
    let shift = |start: i64, empty_space: i64| (start - empty_space.max(0)).max(0) - start;
    let x = shift(seen.left(), seen.right() - quadrant.right());
    let y = shift(seen.bottom(), seen.top() - quadrant.top());
    let focus = projection.focus + Point::new(x, y);
    Projection::new(projection.space, projection.zoom, bounds, focus)
}
