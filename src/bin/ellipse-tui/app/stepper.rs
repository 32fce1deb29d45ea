//! The state of the step view: the current step, playback, prediction and the table's scrolling.
//!
//! The *walk* is the sequence of steps that the midpoint algorithm takes through the first
//! quadrant. A [`Stepper`] stores only an index into it, because the library can compute any step
//! without taking those before it.

use std::ops::Range;
use std::time::Duration;

use ellipse_tui::{Ellipse, Point, Region, Step, Zoom};

use super::bindings::WalkChange;
use crate::figure::textbook::{region_lengths, steps_to};

/// The most frames per second during playback. At higher speeds, a frame advances several steps.
const FRAME_RATE: u32 = 32;
/// The highest playback speed, in steps per second.
const MAX_SPEED: u32 = 1 << 30;

/// The state of prediction, in which a student guesses each step's result before seeing it. Each
/// step starts out hidden, and is then revealed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Prediction {
    Off,
    Hidden,
    Revealed,
}

/// A row of the table.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TableRow {
    /// The heading above the first step of region 2, or of the tip.
    Heading(Region),
    /// The step with this index.
    Step(usize),
}

/// The step view's state. Its methods return a changed copy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stepper {
    /// The ellipse that is walked: upright, with whole radii, and centered on (0, 0).
    pub ellipse: Ellipse,
    /// The current step, counted from 0 through the whole walk.
    index: usize,
    pub prediction: Prediction,
    pub playing: bool,
    /// The playback speed in steps per second, which is always a power of two.
    pub speed: u32,
    /// The zoom that the user has chosen for the step view, or `None` to fit the quadrant.
    pub zoom: Option<Zoom>,
    /// The pixel that the mouse has panned the canvas to, or `None` to follow the current step.
    pub focus: Option<Point>,
    /// The row that the mouse has scrolled to the table's top, or `None` to follow the current
    /// step.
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

    /// Returns the number of steps in the walk.
    pub fn len(self) -> usize {
        self.ellipse.steps().len()
    }

    /// Returns the current step, or `None` if the ellipse is a single pixel and so has no steps.
    pub fn step(self) -> Option<Step> {
        self.ellipse.steps().nth(self.index)
    }

    /// Returns the pixel that the current step starts on.
    pub fn pixel(self) -> Point {
        self.step().map(|step| step.pixel).unwrap_or_default()
    }

    /// Returns the last pixel that the screen may show as chosen. That is the pixel that the
    /// current step chooses or, while the step is hidden, the pixel that it starts on.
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

    /// Returns the index of the step that starts on the transition pixel. If the walk ends on that
    /// pixel, returns the index of the last step.
    pub fn transition_index(self) -> usize {
        self.at(steps_to(self.ellipse, self.ellipse.transition().pixel)).index
    }

    /// Goes to the step at `index`, or to the last step if `index` is past the end.
    ///
    /// Playback stops, and the canvas and the table follow the current step again. During
    /// prediction, a step that is newly arrived at is hidden.
    pub fn at(self, index: usize) -> Self {
        let index = index.min(self.len().saturating_sub(1));
        let hides = self.is_predicting() && index != self.index;
        let prediction = if hides { Prediction::Hidden } else { self.prediction };
        Self { index, prediction, playing: false, focus: None, top_row: None, ..self }
    }

    pub const fn with_prediction(self, prediction: Prediction) -> Self {
        Self { prediction, ..self }
    }

    /// Goes to the first step of another ellipse. The speed and the zoom are kept, and prediction
    /// stays on or off.
    pub fn restarted(self, ellipse: Ellipse) -> Self {
        let prediction = if self.is_predicting() { Prediction::Hidden } else { Prediction::Off };
        Self { prediction, speed: self.speed, zoom: self.zoom, ..Self::new(ellipse) }
    }

    /// Applies a key's action. `multiplier` scales the distance of a [`WalkChange::By`]. If the
    /// current step is hidden, a move forward reveals it instead of moving.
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

    /// Returns the time between frames, or `None` if playback is paused.
    pub fn frame_time(self) -> Option<Duration> {
        self.playing.then(|| Duration::from_secs(1) / self.speed.min(FRAME_RATE))
    }

    /// Advances playback by one frame, and pauses it at the end of the walk.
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

    /// Returns the rows to show in a table that has room for `count` of them.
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

    /// Scrolls a table that has room for `count` rows down by `rows`, or up if `rows` is negative.
    pub fn scrolled(self, rows: isize, count: usize) -> Self {
        Self { top_row: Some(self.shown_rows(count).start.saturating_add_signed(rows)), ..self }
    }

    /// Returns the range of at most `count` rows to show. Both steps and headings count as rows.
    /// The current step is as near the middle as it can be, unless the mouse has scrolled the
    /// table.
    fn shown_rows(self, count: usize) -> Range<usize> {
        let current = self.row_of(self.index);
        let end = match self.len() {
            0 => 0,
            // The steps after the current one would give away the answers.
            _ if self.is_predicting() => current + 1,
            len => self.row_of(len - 1) + 1,
        };
        let wanted = self.top_row.unwrap_or(current.saturating_sub(count / 2));
        let first = wanted.min(end.saturating_sub(count));
        first..end.min(first + count)
    }

    /// Returns the table row of the step at `index`: the index, plus one for each heading above it.
    fn row_of(self, index: usize) -> usize {
        let mut row = index;
        for (heading, _) in self.headings() {
            row += usize::from(heading <= row);
        }
        row
    }

    /// Returns the row and the region of each heading, from the top. For rx 8 and ry 6, region 1
    /// has the rows 0 to 6, so the only heading is that of region 2, in row 7.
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
