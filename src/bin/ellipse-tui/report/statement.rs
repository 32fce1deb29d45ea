//! Labeled lines of a worked solution, such as `move    east, from (0, 6) to (1, 6)`.

use super::sentence::Sentence;

/// The width of the labels' column: the longest label and a space.
pub const LABEL_WIDTH: usize = 7;

/// One line of a worked solution.
#[derive(Debug, Clone)]
pub struct Statement {
    pub label: Label,
    pub sentence: Sentence,
}

/// The topic of a [`Statement`], which is printed at the start of its line.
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

    /// Returns the statement that has this label and `sentence`.
    pub const fn says(self, sentence: Sentence) -> Statement {
        Statement { label: self, sentence }
    }
}
