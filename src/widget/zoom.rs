//! The scale between an ellipse's pixels and a marker's dots.

use core::fmt;

use crate::pad::pad;

/// The size at which an [`EllipseWidget`](crate::EllipseWidget) draws a pixel. The default is one
/// dot.
///
/// A zoom is displayed as the ratio of dots to pixels:
///
/// ```
/// use ellipse_tui::Zoom;
///
/// assert_eq!(Zoom::magnify(4).to_string(), "4:1");
/// assert_eq!(format!("{:>6}", Zoom::reduce(100)), " 1:100");
/// assert_eq!(Zoom::reduce(1), Zoom::default());
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct Zoom {
    dots: u16,
    pixels: u32,
}

impl Zoom {
    /// Draws each pixel as a solid square of `dots` × `dots` dots. Zero counts as one.
    pub fn magnify(dots: u16) -> Self {
        Self { dots: dots.max(1), pixels: 1 }
    }

    /// Makes each dot cover `pixels` × `pixels` pixels. A dot is on if any of its pixels is. Zero
    /// counts as one.
    pub fn reduce(pixels: u32) -> Self {
        Self { dots: 1, pixels: pixels.max(1) }
    }

    /// Returns the number of dots along one side of a pixel: 1 unless magnified.
    #[must_use]
    pub const fn dots(self) -> u16 {
        self.dots
    }

    /// Returns the number of pixels along one side of a dot: 1 unless reduced.
    #[must_use]
    pub const fn pixels(self) -> u32 {
        self.pixels
    }
}

impl Default for Zoom {
    fn default() -> Self {
        Self::magnify(1)
    }
}

impl fmt::Display for Zoom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(f, fmt::Alignment::Left, format_args!("{}:{}", self.dots, self.pixels))
    }
}
