//! These are the three pairs of numbers that describe an ellipse. Each has a type of its own, so
//! that a size cannot be taken for radii.

use super::values::Radius;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Center {
    pub x: i32,
    pub y: i32,
}

/// It counts pixels, so an ellipse with rx 8 is 17 wide.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct PixelSize {
    pub width: u32,
    pub height: u32,
}

/// Either may end in a half.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct AnyRadii {
    pub rx: Radius,
    pub ry: Radius,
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

/// From whole radii.
impl From<(u32, u32)> for AnyRadii {
    fn from((rx, ry): (u32, u32)) -> Self {
        let whole = |radius: u32| Radius { side: radius.saturating_mul(2).saturating_add(1) };
        Self { rx: whole(rx), ry: whole(ry) }
    }
}
