//! The stride of a fitted view: the number of pixels that one press of an arrow key goes.
//!
//! A press should make a visible change, so the stride is the number of pixels in a dot when the
//! ellipse is shown with a small margin. It is worked out from the ellipse as it was when the view
//! was fitted. If it followed the current zoom, a held key would grow the ellipse faster and faster.
//!
//! The result of a key script depends on the stride, so these rules must not change. That is why
//! they are separate from those in [`fit`](super::fit), which only decide how the screen looks.

use ellipse_tui::{Ellipse, Window, Zoom};

use super::projection::{CanvasSpace, Projection, middle};

/// The free dots on each side of the ellipse.
const MARGIN_DOTS: i64 = 2;

/// Returns the stride for an ellipse with these `bounds`. If the canvas is too small for the margin
/// at any zoom, the margin is dropped.
pub fn for_bounds(space: CanvasSpace, bounds: Window) -> u32 {
    let projection = |pixels| Projection::new(space, Zoom::reduce(pixels), bounds, middle(bounds));
    let first_guess = estimated_reduction(projection(1), bounds).unwrap_or(1);
    let first_with_room = |margin_dots: i64| {
        reductions_from(first_guess).find(|&pixels| {
            projection(pixels).shows_all_of(with_margin(bounds, margin_dots * i64::from(pixels)))
        })
    };
    first_with_room(MARGIN_DOTS).or_else(|| first_with_room(0)).unwrap_or(first_guess)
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
fn reductions_from(first_guess: u32) -> impl Iterator<Item = u32> {
    const GUESSES: usize = 32;
    let raised = |&pixels: &u32| pixels.checked_add(pixels / 16 + 1);
    std::iter::successors(Some(first_guess), raised).take(GUESSES).map(rounded_up_to_two_digits)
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

/// Rounds up to two significant digits, so that 1,234 becomes 1,300 and the arrow keys change the
/// center and the radii by round amounts.
fn rounded_up_to_two_digits(number: u32) -> u32 {
    let second_place = 10_u32.pow(number.ilog10().saturating_sub(1));
    number.checked_next_multiple_of(second_place).unwrap_or(number)
}
