//! The ellipse that the user edits, and the facts about it that the app and the reports share.
//!
//! A [`Figure`] differs from the library's [`Ellipse`] in that it also remembers the [`settings`]
//! that are switched off, such as the thickness under a fill.

pub mod angles;
pub mod changes;
pub mod measures;
pub mod segments;
pub mod settings;
pub mod textbook;
pub mod true_curve;

use ellipse_tui::Ellipse;

use self::angles::ArcEnds;
use self::measures::{Center, PixelSize};
use self::settings::{Orientation, Settings};
use crate::cast::nearest;

/// An ellipse whose settings are within the limits. [`Settings::build`] makes one.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Figure {
    settings: Settings,
    /// The whole thin outline, around (0, 0).
    outline: Ellipse,
}

impl Figure {
    pub const fn settings(self) -> Settings {
        self.settings
    }

    pub const fn center(self) -> Center {
        self.settings.center
    }

    /// Returns the same figure at another center. No limit depends on the center.
    pub const fn at(mut self, center: Center) -> Self {
        self.settings.center = center;
        self
    }

    pub const fn arc(self) -> Option<ArcEnds> {
        self.settings.arc
    }

    /// Returns the size that is drawn, along the ellipse's own axes.
    pub fn size(self) -> PixelSize {
        self.settings.drawn_size()
    }

    pub fn is_exact(self) -> bool {
        self.settings.is_exact()
    }

    /// Returns whether the figure is a plain outline, one pixel thick.
    pub const fn is_thin(self) -> bool {
        !self.settings.fill && self.settings.thickness == 1
    }

    pub fn orientation(self) -> Orientation {
        self.settings.orientation()
    }

    /// Returns the angle of the rx axis, in degrees.
    pub fn tilt(self) -> f64 {
        match self.orientation() {
            Orientation::Upright => 0.0,
            Orientation::Tilted(tilt) => tilt.get(),
            Orientation::Pinned { .. } => self.outline.tilt(),
        }
    }

    /// Returns the foci and the sum, rounded to whole numbers.
    pub fn foci_and_sum(self) -> ([(i32, i32); 2], u32) {
        let whole = |coordinate: f64| {
            let limit = if coordinate < 0.0 { i32::MIN } else { i32::MAX };
            i32::try_from(nearest(coordinate)).unwrap_or(limit)
        };
        let foci = self.outline().foci().map(|(x, y)| (whole(x), whole(y)));
        let PixelSize { width, height } = self.size();
        (foci, width.max(height) - 1)
    }

    /// Returns the ellipse as it is drawn, with its arc and its fill or thickness.
    pub fn ellipse(self) -> Ellipse {
        let Settings { fill, thickness, .. } = self.settings;
        if fill { self.edge().filled() } else { self.edge().thick(thickness) }
    }

    /// Returns the part of the thin outline that is in the arc.
    pub fn edge(self) -> Ellipse {
        self.arc().map_or(self.outline(), |arc| arc.of(self.outline()))
    }

    /// Returns the whole thin outline, ignoring the arc, the fill and the thickness.
    pub const fn outline(self) -> Ellipse {
        self.outline.at(self.center().x, self.center().y)
    }

    /// Returns the outline that the textbook's walk draws for these radii, around (0, 0).
    pub fn textbook(self) -> Ellipse {
        let PixelSize { width, height } = self.settings.size;
        Ellipse::new((width - 1) / 2, (height - 1) / 2).expect("`Settings` clamps each side")
    }

    /// Formats the radii, as in `rx 8  ry 5.24`.
    pub fn radii_in_words(self) -> String {
        let [rx, ry] = self.rounded_radii();
        format!("rx {rx}  ry {ry}")
    }

    /// Returns the radii, rounded to two decimals.
    pub fn rounded_radii(self) -> [f64; 2] {
        let (rx, ry) = self.outline.radii();
        [rx, ry].map(|radius| (100.0 * radius).round() / 100.0)
    }

    /// Names the algorithm and the stroke, as in `midpoint, outline` or `exact, thickness 3`.
    pub fn algorithm_and_stroke(self) -> String {
        let algorithm = if self.is_exact() { "exact" } else { "midpoint" };
        match self.settings.thickness {
            _ if self.settings.fill => format!("{algorithm}, filled"),
            1 => format!("{algorithm}, outline"),
            thickness => format!("{algorithm}, thickness {thickness}"),
        }
    }

    /// Returns a phrase for each of the tilt, the foci, the sum and the arc that the figure has.
    pub fn pose_and_arc(self) -> Vec<String> {
        let mut phrases = match self.orientation() {
            Orientation::Upright => Vec::new(),
            Orientation::Tilted(tilt) => vec![format!("tilt {tilt}")],
            Orientation::Pinned { sum, .. } => {
                let [(x1, y1), (x2, y2)] = self.outline().foci();
                vec![format!("foci ({x1}, {y1}), ({x2}, {y2})"), format!("sum {sum}")]
            }
        };
        phrases.extend(self.arc().map(|arc| format!("arc {arc}")));
        phrases
    }

    /// Describes everything but the size and the center, as in `exact, outline, tilt 30°`.
    pub fn description(self) -> String {
        [vec![self.algorithm_and_stroke()], self.pose_and_arc()].concat().join(", ")
    }
}

/// Short ways for tests to get a figure.
#[cfg(test)]
impl Figure {
    pub fn of_radii(radii: (u32, u32)) -> Self {
        Settings::default().with_radii(radii).build().unwrap()
    }

    pub fn of_size(size: (u32, u32)) -> Self {
        Settings::default().with_size(size).build().unwrap()
    }
}
