//! The stepper is the step view's place in the walk. It keeps only an index, since any step can be
//! had at once.

use std::ops::Range;
use std::time::Duration;

use ellipse_tui::{Ellipse, Point, Region, Step, Zoom};

use super::bindings::WalkChange;
use crate::figure::textbook::{region_lengths, steps_to};

/// Above this many steps a second, a frame takes several.
const FRAME_RATE: u32 = 32;
const MAX_SPEED: u32 = 1 << 30;

/// While predicting, each step is first hidden and then revealed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Prediction {
    Off,
    Hidden,
    Revealed,
}

/// A row of the table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TableRow {
    /// Stands before the first step of a later region.
    Heading(Region),
    /// The step with this index.
    Step(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stepper {
    /// The textbook's ellipse, around (0, 0).
    pub ellipse: Ellipse,
    index: usize,
    pub prediction: Prediction,
    pub playing: bool,
    /// Steps a second: a power of two.
    pub speed: u32,
    /// The step view has a zoom of its own. With none, it fits.
    pub zoom: Option<Zoom>,
    /// Where the mouse has taken the canvas. With none, it follows the walk.
    pub focus: Option<Point>,
    /// The table's first row, once the mouse has scrolled it.
    top_row: Option<usize>,
}

impl Stepper {
    pub const fn new(ellipse: Ellipse) -> Self {
        Self {
            ellipse,
            index: 0,
            prediction: Prediction::Off,
            playing: false,
            speed: 2,
            zoom: None,
            focus: None,
            top_row: None,
        }
    }

    pub const fn index(self) -> usize {
        self.index
    }

    pub fn len(self) -> usize {
        self.ellipse.steps().len()
    }

    /// A single pixel has none.
    pub fn step(self) -> Option<Step> {
        self.ellipse.steps().nth(self.index)
    }

    pub fn pixel(self) -> Point {
        self.step().map(|step| step.pixel).unwrap_or_default()
    }

    /// The last pixel that the screen may show as chosen.
    pub fn reached(self) -> Point {
        let step = self.step().filter(|_| !self.is_hidden());
        step.map_or_else(|| self.pixel(), |step| step.next)
    }

    pub fn is_predicting(self) -> bool {
        self.prediction != Prediction::Off
    }

    pub fn is_hidden(self) -> bool {
        self.prediction == Prediction::Hidden
    }

    /// The step that starts on the transition pixel, or else the last one, which ends on it.
    pub fn transition_index(self) -> usize {
        self.at(steps_to(self.ellipse, self.ellipse.transition().pixel)).index
    }

    pub fn at(self, index: usize) -> Self {
        let index = index.min(self.len().saturating_sub(1));
        let hides = self.is_predicting() && index != self.index;
        let prediction = if hides { Prediction::Hidden } else { self.prediction };
        Self { index, prediction, playing: false, focus: None, top_row: None, ..self }
    }

    pub const fn with_prediction(self, prediction: Prediction) -> Self {
        Self { prediction, ..self }
    }

    /// At the start of another ellipse's walk.
    pub fn restarted(self, ellipse: Ellipse) -> Self {
        let prediction = if self.is_predicting() { Prediction::Hidden } else { Prediction::Off };
        Self { prediction, speed: self.speed, zoom: self.zoom, ..Self::new(ellipse) }
    }

    /// `stride` multiplies a move by some steps.
    pub fn changed_by(self, walk: WalkChange, multiplier: isize) -> Self {
        let predict = |prediction| self.at(self.index).with_prediction(prediction);
        match walk {
            WalkChange::By(1..) if self.is_hidden() => predict(Prediction::Revealed),
            WalkChange::By(steps) => self.at(self.index.saturating_add_signed(steps * multiplier)),
            WalkChange::First => self.at(0),
            WalkChange::Last => self.at(usize::MAX),
            WalkChange::Transition => self.at(self.transition_index()),
            WalkChange::TogglePredicting if self.is_predicting() => predict(Prediction::Off),
            WalkChange::TogglePredicting => predict(Prediction::Hidden),
            WalkChange::TogglePlay if self.is_at_end() => self.at(0).playing_unless_at_end(),
            WalkChange::TogglePlay => Self { playing: !self.playing, ..self },
            WalkChange::Slower => Self { speed: (self.speed / 2).max(1), ..self },
            WalkChange::Faster => Self { speed: (self.speed * 2).min(MAX_SPEED), ..self },
        }
    }

    /// The time between frames, while it plays.
    pub fn frame_time(self) -> Option<Duration> {
        self.playing.then(|| Duration::from_secs(1) / self.speed.min(FRAME_RATE))
    }

    /// One frame on, while it plays.
    pub fn next_frame(self) -> Self {
        let steps = self.speed.div_ceil(FRAME_RATE).try_into().unwrap_or(1);
        self.changed_by(WalkChange::By(1), steps).playing_unless_at_end()
    }

    fn playing_unless_at_end(self) -> Self {
        Self { playing: !self.is_at_end(), ..self }
    }

    fn is_at_end(self) -> bool {
        self.index + 1 >= self.len() && !self.is_hidden()
    }

    /// The rows that a table with room for `count` shows.
    pub fn rows(self, count: usize) -> Vec<TableRow> {
        let headings = self.headings();
        let row_at = |row: usize| {
            let above = headings.iter().filter(|&&(heading, _)| heading < row).count();
            match headings.get(above) {
                Some(&(heading, region)) if heading == row => TableRow::Heading(region),
                _ => TableRow::Step(row - above),
            }
        };
        self.shown_rows(count).map(row_at).collect()
    }

    pub fn scrolled(self, rows: isize, count: usize) -> Self {
        Self { top_row: Some(self.shown_rows(count).start.saturating_add_signed(rows)), ..self }
    }

    /// Up to `count` rows, with the current step in the middle unless the mouse has scrolled them.
    fn shown_rows(self, count: usize) -> Range<usize> {
        let current = self.row_of(self.index);
        let end = match self.len() {
            0 => 0,
            // The later steps are a secret.
            _ if self.is_predicting() => current + 1,
            len => self.row_of(len - 1) + 1,
        };
        let wanted = self.top_row.unwrap_or(current.saturating_sub(count / 2));
        let first = wanted.min(end.saturating_sub(count));
        first..end.min(first + count)
    }

    /// Each heading above a step moves it down a row.
    fn row_of(self, index: usize) -> usize {
        let mut row = index;
        for (heading, _) in self.headings() {
            row += usize::from(heading <= row);
        }
        row
    }

    /// The row of each heading. It stands just before its region's first step.
    fn headings(self) -> Vec<(usize, Region)> {
        let [in_region_1, in_region_2] = region_lengths(self.ellipse);
        let before_tip = in_region_1 + in_region_2;
        let mut headings = Vec::new();
        if in_region_2 > 0 {
            headings.push((in_region_1, Region::Two));
        }
        if before_tip < self.len() {
            headings.push((before_tip + headings.len(), Region::Tip));
        }
        headings
    }
}
