//! Angles in degrees, and the arc between two of them.

use std::fmt;

use ellipse_tui::Ellipse;

/// A finite angle, from −360° to 360°.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct Degrees(f64);

impl Eq for Degrees {}

impl Degrees {
    /// Rounds to twelve decimals, as the library does, so that 0.1 + 0.2 is shown as 0.3. An
    /// infinity or NaN becomes 0.
    pub fn new(degrees: f64) -> Self {
        if !degrees.is_finite() {
            return Self::default();
        }
        let within_a_turn = if degrees.abs() > 360.0 { degrees % 360.0 } else { degrees };
        let rounded = (within_a_turn * 1e12).round() / 1e12;
        // Adding zero turns −0 into 0.
        Self(rounded + 0.0)
    }

    pub const fn get(self) -> f64 {
        self.0
    }
}

impl fmt::Display for Degrees {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}°", self.0)
    }
}

/// The two ends of an arc, which runs counter-clockwise and is less than a whole turn. Both angles
/// are measured from the rx axis.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ArcEnds {
    pub from: Degrees,
    pub to: Degrees,
}

impl ArcEnds {
    pub fn new(from: f64, to: f64) -> Self {
        Self { from: Degrees::new(from), to: Degrees::new(to) }
    }

    /// Returns the angle that the arc covers, in degrees.
    pub fn sweep(self) -> f64 {
        (self.to.0 - self.from.0).rem_euclid(360.0)
    }

    /// Returns this arc of `ellipse`.
    pub fn of(self, ellipse: Ellipse) -> Ellipse {
        let [from, to] = [self.from, self.to].map(|end| end.0.rem_euclid(360.0));
        ellipse.arc(from, to).expect("`Degrees` are always finite")
    }

    /// Returns the intersection of two arcs, which has no piece, one or two. Every piece begins at
    /// the start of one of the two arcs.
    pub fn overlap(self, other: Self) -> impl Iterator<Item = Self> {
        self.start_within(other).into_iter().chain(other.start_within(self))
    }

    /// If this arc starts inside `other`, returns the piece from that start until either arc ends.
    fn start_within(self, other: Self) -> Option<Self> {
        let before_start = Self { from: other.from, to: self.from }.sweep();
        let room = other.sweep() - before_start;
        let to = if self.sweep() < room { self.to } else { other.to };
        (room > 0.0).then_some(Self { from: self.from, to })
    }
}

impl fmt::Display for ArcEnds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} to {}", self.from, self.to)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arcs_overlap_in_up_to_two_pieces() {
        let overlap =
            |one: ArcEnds, from, to| one.overlap(ArcEnds::new(from, to)).collect::<Vec<_>>();
        let top = ArcEnds::new(30.0, 150.0);
        assert_eq!(overlap(top, 180.0, 360.0), []);
        assert_eq!(overlap(top, -10.0, 180.0), [top]);
        assert_eq!(
            overlap(top, 100.0, 80.0),
            [ArcEnds::new(30.0, 80.0), ArcEnds::new(100.0, 150.0)]
        );
    }
}
