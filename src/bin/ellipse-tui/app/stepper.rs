//! The step view's place in the walk.

use std::time::Duration;

use ellipse_tui::{Ellipse, Point, Step, Zoom};

use super::bindings::Walk;
use crate::shape::plotted;

/// Above this many steps a second, a frame takes several.
const FRAME_RATE: u32 = 32;
const MAX_SPEED: u32 = 1 << 30;

/// Only the step's number is kept. The step itself is computed when it is wanted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Stepper {
    /// The textbook's ellipse.
    pub ellipse: Ellipse,
    index: usize,
    pub playing: bool,
    /// Steps a second: a power of two.
    pub speed: u32,
    /// The step view has a zoom of its own. With none, it fits.
    pub zoom: Option<Zoom>,
}

impl Stepper {
    pub const fn new(ellipse: Ellipse, zoom: Option<Zoom>) -> Self {
        Self { ellipse, index: 0, playing: false, speed: 2, zoom }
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

    /// The current pixel, with the center added.
    pub fn pixel(self) -> Point {
        plotted(self.ellipse, self.step().map(|it| it.pixel).unwrap_or_default())
    }

    /// The step that starts on the transition pixel, or else the last one, which ends on it.
    pub fn transition_index(self) -> usize {
        self.at(self.ellipse.transition().pixel.x.try_into().unwrap_or(0)).index
    }

    pub fn at(self, index: usize) -> Self {
        Self { index: index.min(self.len().saturating_sub(1)), playing: false, ..self }
    }

    /// `stride` multiplies a move by some steps.
    pub fn after(self, walk: Walk, stride: isize) -> Self {
        match walk {
            Walk::By(steps) => self.at(self.index.saturating_add_signed(steps * stride)),
            Walk::First => self.at(0),
            Walk::Last => self.at(usize::MAX),
            Walk::Transition => self.at(self.transition_index()),
            Walk::TogglePlay if self.is_at_end() => self.at(0).played(),
            Walk::TogglePlay => Self { playing: !self.playing, ..self },
            Walk::Slower => Self { speed: (self.speed / 2).max(1), ..self },
            Walk::Faster => Self { speed: (self.speed * 2).min(MAX_SPEED), ..self },
        }
    }

    /// The time between frames, while it plays.
    pub fn frame_time(self) -> Option<Duration> {
        self.playing.then(|| Duration::from_secs(1) / self.speed.min(FRAME_RATE))
    }

    pub fn next_frame(self) -> Self {
        self.at(self.index + self.speed.div_ceil(FRAME_RATE) as usize).played()
    }

    fn played(self) -> Self {
        Self { playing: !self.is_at_end(), ..self }
    }

    fn is_at_end(self) -> bool {
        self.index + 1 >= self.len()
    }
}
