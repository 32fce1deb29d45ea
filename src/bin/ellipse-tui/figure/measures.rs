//! The numbers that place and size an ellipse: its center, its size and its radii.
//!
//! Each pair of numbers has its own type, so that a size cannot be mistaken for radii.

use ellipse_tui::Point;

/// The pixel at the center of an ellipse.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Center {
    pub x: i32,
    pub y: i32,
}

/// A width and a height, counted in pixels. An ellipse with rx 8 is 17 pixels wide.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PixelSize {
    pub width: u32,
    pub height: u32,
}

/// A radius that is a whole number or ends in a half.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Radius {
    /// The width in pixels that the radius gives, 2r + 1: 17 for a radius of 8, and 16 for 7.5.
    pub side: u32,
}

/// The two radii of an ellipse, either of which may end in a half.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AnyRadii {
    pub rx: Radius,
    pub ry: Radius,
}

impl Center {
    /// Returns the center moved by `distance`, saturating at the ends of an `i32`.
    pub fn shifted(self, distance: Point) -> Self {
        let add = |from: i32, by: i64| {
            let limit = if by < 0 { i32::MIN } else { i32::MAX };
            (i64::from(from) + by).try_into().unwrap_or(limit)
        };
        Self { x: add(self.x, distance.x), y: add(self.y, distance.y) }
    }
}

impl Radius {
    pub const fn is_whole(self) -> bool {
        self.side % 2 == 1
    }
}

impl From<(i32, i32)> for Center {
    fn from((x, y): (i32, i32)) -> Self {
        Self { x, y }
    }
}

impl From<Center> for (i32, i32) {
    fn from(Center { x, y }: Center) -> Self {
        (x, y)
    }
}

impl From<(u32, u32)> for PixelSize {
    fn from((width, height): (u32, u32)) -> Self {
        Self { width, height }
    }
}

/// Converts two whole radii.
impl From<(u32, u32)> for AnyRadii {
    fn from((rx, ry): (u32, u32)) -> Self {
        let whole = |radius: u32| Radius { side: radius.saturating_mul(2).saturating_add(1) };
        Self { rx: whole(rx), ry: whole(ry) }
    }
}
