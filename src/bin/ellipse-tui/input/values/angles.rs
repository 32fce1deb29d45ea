//! This reads angles and arcs as people type them, and shows them again.

use std::fmt;

use ellipse_tui::Ellipse;

use super::{Parsed, exactly, number};
use crate::input::refusal::{List, Refusal};

/// A finite angle, within a turn either way.
#[derive(Debug, Default, Clone, Copy, PartialEq)]
pub struct Degrees(f64);

impl Eq for Degrees {}

impl Degrees {
    /// It keeps twelve decimals, as the library does, so that sums show no stray digits.
    pub fn new(degrees: f64) -> Self {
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

/// Less than a whole turn, counter-clockwise from the rx axis.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct ArcEnds {
    pub from: Degrees,
    pub to: Degrees,
}

impl ArcEnds {
    pub fn new(from: f64, to: f64) -> Self {
        Self { from: Degrees::new(from), to: Degrees::new(to) }
    }

    pub fn sweep(self) -> f64 {
        (self.to.0 - self.from.0).rem_euclid(360.0)
    }

    pub fn of(self, ellipse: Ellipse) -> Ellipse {
        let [from, to] = [self.from, self.to].map(|end| end.0.rem_euclid(360.0));
        ellipse.arc(from, to).expect("degrees are finite")
    }

    /// What it shares with `other`: no arc, one or two. Each begins where one of the two does.
    pub fn overlap(self, other: Self) -> impl Iterator<Item = Self> {
        self.start_within(other).into_iter().chain(other.start_within(self))
    }

    /// As much of it as is in `other`, if it begins there.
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

/// `30`, `30°`, `22.5 deg` or `-45`.
pub fn tilt(text: &str) -> Parsed<Degrees> {
    degrees(text).map(Degrees::new)
}

/// `0,180` or `0° to 180°`. Ends that are a turn or more apart leave no arc, but the whole.
pub fn arc(text: &str) -> Parsed<Option<ArcEnds>> {
    let text = text.to_lowercase().replace("to", ",");
    let [from, to] = exactly(&text, List::Arc)?;
    let (from, to) = (degrees(from)?, degrees(to)?);
    // The library has the rule for how far apart that is.
    let is_whole = Ellipse::default().arc(from, to).is_ok_and(|arc| arc.arc_angles().is_none());
    Ok((!is_whole).then(|| ArcEnds::new(from, to)))
}

fn degrees(text: &str) -> Parsed<f64> {
    let text = text.trim().to_lowercase();
    // Many keyboards have the ordinal sign or a ring, and no degree sign.
    let bare = ["°", "º", "˚", "degrees", "deg"].iter().find_map(|unit| text.strip_suffix(unit));
    number(bare.unwrap_or(&text)).filter(|degrees| degrees.is_finite()).ok_or(Refusal::NotAnAngle)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn angles_are_read_as_people_type_them() {
        let texts = ["30", "30°", " 30 º", "30deg", "22.5", "-45", "−45°", "370.1", "-0"];
        let shown = ["30°", "30°", "30°", "30°", "22.5°", "-45°", "-45°", "10.1°", "0°"];
        assert_eq!(texts.map(|text| tilt(text).unwrap().to_string()), shown);
        for text in ["", "°", "NaN", "inf", "1e999", "22,5", "30 rad", "30°°"] {
            assert_eq!(tilt(text), Err(Refusal::NotAnAngle), "{text}");
        }
        for text in ["355,45", "355°, 405°", "(355 45)", "355° to 45°"] {
            assert_eq!(arc(text), Ok(Some(ArcEnds::new(355.0, 45.0))), "{text}");
        }
        assert_eq!(["0,360", "10.1,370.1", "9e99,0"].map(arc), [Ok(None), Ok(None), Ok(None)]);
    }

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
