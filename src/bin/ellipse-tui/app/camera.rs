//! Which part of the plane the canvas shows, and how large.

use ellipse_tui::{Ellipse, EllipseWidget, Point, Zoom};
use ratatui::layout::Rect;

use crate::marker::Marker;
use crate::values::{MAX_MAGNIFICATION, MAX_REDUCTION};

/// The multiples of 4 give each braille pixel whole cells.
const MAGNIFICATIONS: [u16; 12] = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, MAX_MAGNIFICATION];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    /// Whatever shows this width and height. It follows the marker and the terminal, but not the
    /// ellipse, or resizing would seem to do nothing.
    Fit((u32, u32)),
    Fixed(Zoom),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Camera {
    pub focus: Point,
    pub scale: Scale,
}

impl Camera {
    pub const fn fitting(ellipse: Ellipse) -> Self {
        Self { focus: ellipse.center(), scale: Scale::Fit(ellipse.size()) }
    }
}

/// A canvas, and what is seen on it.
#[derive(Debug, Clone, Copy)]
pub struct Stage {
    pub area: Rect,
    pub marker: Marker,
    pub focus: Point,
    pub zoom: Zoom,
    /// Whether large braille pixels are drawn as blocks, from which the true curve can be cut.
    pub solid: bool,
}

impl Stage {
    pub fn new(area: Rect, marker: Marker, Camera { focus, scale }: Camera) -> Self {
        let zoom = match scale {
            Scale::Fit(size) => fit(size, area, marker),
            Scale::Fixed(zoom) => zoom,
        };
        Self { area, marker, focus, zoom, solid: false }
    }

    pub fn widget(self, ellipse: Ellipse) -> EllipseWidget {
        let dots = self.zoom.dots();
        let (marker, zoom) = match self.marker {
            Marker::Braille if self.solid && dots >= 4 && dots.is_multiple_of(2) => {
                (Marker::HalfBlock, Zoom::magnify(dots / 2))
            }
            marker => (marker, self.zoom),
        };
        marker.widget(ellipse).zoom(zoom).focus(self.focus)
    }

    pub fn shows_some_of(self, ellipse: Ellipse) -> bool {
        let visible = self.widget(ellipse).visible(self.area);
        visible.is_some_and(|it| ellipse.spans_in(it).next().is_some())
    }

    pub fn shows_all_of(self, ellipse: Ellipse) -> bool {
        let visible = self.widget(ellipse).visible(self.area);
        visible.and_then(|it| it.intersection(ellipse.bounds())) == Some(ellipse.bounds())
    }

    pub fn zoomed_in(self) -> Zoom {
        ladder().find(|&it| size(it) > size(self.zoom)).unwrap_or(self.zoom)
    }

    pub fn zoomed_out(self) -> Zoom {
        ladder().take_while(|&it| size(it) < size(self.zoom)).last().unwrap_or(self.zoom)
    }
}

/// The zooms that the keys go through, the smallest picture first.
fn ladder() -> impl Iterator<Item = Zoom> {
    let decades = (0..10).rev().map(|power| 10_u32.pow(power));
    let reductions = decades.flat_map(|ten| [5, 3, 2, 1].map(|it| ten.saturating_mul(it)));
    let reductions = reductions.filter(|&it| it <= MAX_REDUCTION).map(Zoom::reduce);
    reductions.chain(MAGNIFICATIONS.map(Zoom::magnify))
}

/// Orders zooms as the pictures that they give.
fn size(zoom: Zoom) -> i64 {
    i64::from(zoom.dots()) - i64::from(zoom.pixels())
}

fn fit((width, height): (u32, u32), area: Rect, marker: Marker) -> Zoom {
    let (across, down) = marker.dots(area.as_size());
    if width > across || height > down {
        // The center is in the middle of a dot, so only an odd number of dots is of use.
        let least = |side: u32, dots: u32| ((side | 1) + 1).div_ceil(dots.saturating_sub(1) | 1);
        let least = least(width, across).max(least(height, down));
        // Two digits keep the title short, and the numbers round as the arrows change them.
        return Zoom::reduce(least.next_multiple_of(10_u32.pow(least.ilog10().saturating_sub(1))));
    }
    // An even side is off center by half a pixel, and pixels that fill cells are moved onto them.
    let fits = |zoom: u16, side: u32, dots: u32, dots_per_cell: u16| {
        let shift = if zoom.is_multiple_of(dots_per_cell) { dots_per_cell - 1 } else { 0 };
        u32::from(zoom) * (side | 1) + 2 * u32::from(shift) <= dots
    };
    let cell = marker.dots_per_tile();
    let fits = |&zoom: &u16| fits(zoom, width, across, cell.0) && fits(zoom, height, down, cell.1);
    Zoom::magnify(MAGNIFICATIONS.into_iter().rfind(fits).unwrap_or(1))
}
