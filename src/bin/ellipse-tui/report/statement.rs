//! A statement is a line of working with a label, such as `test` or `update`.

use super::sentence::Sentence;

/// The room that the longest label needs, with a space.
pub const LABEL_WIDTH: usize = 7;

/// A line of the working.
#[derive(Debug, Clone)]
pub struct Statement {
    pub label: Label,
    pub sentence: Sentence,
}

/// What a line of the working is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Label {
    Curve,
    Radii,
    Pixel,
    Center,
    Start,
    Test,
    Move,
    Terms,
    Update,
    Slope,
    Region,
    Plot,
    Note,
    Foci,
}

impl Label {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Curve => "curve",
            Self::Radii => "radii",
            Self::Pixel => "pixel",
            Self::Center => "center",
            Self::Start => "start",
            Self::Test => "test",
            Self::Move => "move",
            Self::Terms => "terms",
            Self::Update => "update",
            Self::Slope => "slope",
            Self::Region => "region",
            Self::Plot => "plot",
            Self::Note => "note",
            Self::Foci => "foci",
        }
    }

    pub const fn says(self, sentence: Sentence) -> Statement {
        Statement { label: self, sentence }
    }
}
