//! Practice in the step view: the student types each value of the walk, and it is marked.
//!
//! Each step asks for P, then for the next pixel, and in region 1 whether the region goes on. The
//! step stays hidden until its last question is answered. A very flat ellipse ends in a *tip*,
//! whose steps the textbook's algorithm does not have, so the practice ends where the tip begins.

use std::collections::BTreeMap;

use ellipse_tui::{Ellipse, Region, Step};

use super::form::Purpose;
use super::stepper::{Prediction, Stepper};
use super::{App, Dialog, View};
use crate::input::refusal::Refusal;
use crate::input::values::Parsed;
use crate::marking::Exercise;
use crate::marking::answer::{self, Marking};
use crate::report::working::region_goes_on;

/// The subject of a question about a step.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    P,
    NextPixel,
    RegionGoesOn,
}

/// One question of the practice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Question {
    /// The step's index in the whole walk.
    index: usize,
    pub step: Step,
    pub topic: Topic,
}

/// An answer that has been marked.
#[derive(Debug, Clone)]
pub struct Feedback {
    pub question: Question,
    pub typed: String,
    pub marking: Marking,
}

#[derive(Debug, Default, Clone)]
pub struct Score {
    pub right: u64,
    pub wrong: u64,
    /// The number of steps that the student revealed instead of answering.
    pub revealed: u64,
    /// The number of wrong answers that each slip (a known kind of mistake) explains, by its name.
    pub slips: BTreeMap<&'static str, u64>,
}

/// A student's progress through one walk. It is kept while the answer line is closed.
#[derive(Debug, Clone)]
pub struct Practice {
    ellipse: Ellipse,
    /// The current question, or `None` once the walk has ended and the score is shown.
    pub question: Option<Question>,
    /// Whether the student has asked for a hint to the current question.
    pub has_hint: bool,
    /// The feedback on the latest answer.
    pub feedback: Option<Feedback>,
    pub score: Score,
}

impl Question {
    /// Returns the first question about the step at `index`, or `None` if the textbook's walk has
    /// ended by then.
    fn first_at(ellipse: Ellipse, index: usize) -> Option<Self> {
        let step = ellipse.steps().nth(index).filter(|step| step.region != Region::Tip)?;
        Some(Self { index, step, topic: Topic::P })
    }

    fn next(self, ellipse: Ellipse) -> Option<Self> {
        match (self.topic, self.step.region) {
            (Topic::P, _) => Some(Self { topic: Topic::NextPixel, ..self }),
            (Topic::NextPixel, Region::One) => Some(Self { topic: Topic::RegionGoesOn, ..self }),
            _ => Self::first_at(ellipse, self.index + 1),
        }
    }

    /// Marks `text` as right or wrong. Text that is not the right kind of answer, such as `y` for
    /// P, is refused instead, and does not count toward the score.
    fn mark(self, exercise: Exercise, text: &str) -> Parsed<Marking> {
        let (marking, wanted) = match self.topic {
            Topic::P => (answer::mark_p(exercise, self.index, text), "one number, as in -12.25"),
            Topic::NextPixel => (
                answer::mark_pixel(exercise, &self.step, text),
                "a pixel, as in 12, 9, or a direction",
            ),
            Topic::RegionGoesOn => {
                (answer::mark_yes_or_no(region_goes_on(&self.step), text), "y or n")
            }
        };
        marking.ok_or(Refusal::NotAnAnswer { wanted })
    }
}

impl Practice {
    /// Marks an answer and goes on to the next question. An empty answer asks for a hint, and a
    /// second empty answer reveals the whole step. Returns the updated stepper.
    fn answer(
        &mut self,
        question: Question,
        text: &str,
        stepper: Stepper,
        exercise: Exercise,
    ) -> Parsed<Stepper> {
        let show = |index, prediction| stepper.at(index).with_prediction(prediction);
        if text.is_empty() && !self.has_hint {
            self.has_hint = true;
            self.feedback = None;
            return Ok(show(question.index, Prediction::Hidden));
        }
        if text.is_empty() {
            self.has_hint = false;
            self.score.revealed += 1;
            self.question = Question::first_at(self.ellipse, question.index + 1);
            return Ok(show(question.index, Prediction::Revealed));
        }

        let marking = question.mark(exercise, text)?;
        self.score.add(&marking);
        self.has_hint = false;
        self.feedback = Some(Feedback { question, typed: text.into(), marking });
        self.question = question.next(self.ellipse);
        Ok(match self.question {
            Some(next) => show(next.index, Prediction::Hidden),
            None => show(question.index, Prediction::Revealed),
        })
    }
}

impl Score {
    fn add(&mut self, marking: &Marking) {
        match marking {
            Marking::Right => self.right += 1,
            Marking::Wrong { slips, .. } => {
                self.wrong += 1;
                for slip in slips {
                    *self.slips.entry(slip.name).or_default() += 1;
                }
            }
        }
    }
}

impl App {
    /// Returns whether the answer line is open.
    pub fn is_answering(&self) -> bool {
        matches!(&self.dialog, Some(Dialog::Form(form)) if form.purpose == Purpose::Answer)
    }

    /// Returns whether a practice has ended, and its score has not yet been closed.
    pub fn shows_score(&self) -> bool {
        self.practice.as_ref().is_some_and(|practice| practice.question.is_none())
    }

    /// Opens the answer line for the current question, if there is one.
    fn ask(&mut self) {
        if !self.shows_score() {
            self.open_form(Purpose::Answer);
        }
    }

    /// Opens the answer line at the first step that has not been revealed, or at the start if the
    /// walk has ended. An unfinished practice of the same ellipse keeps its score.
    pub(super) fn open_answer_line(&mut self) {
        let View::Steps(stepper) = self.view else { return };
        let ellipse = stepper.ellipse;
        let unrevealed = stepper.index() + usize::from(stepper.prediction == Prediction::Revealed);
        let first =
            Question::first_at(ellipse, unrevealed).or_else(|| Question::first_at(ellipse, 0));
        let index = first.map_or(0, |question| question.index);

        let unfinished = self
            .practice
            .take()
            .filter(|practice| stepper.is_predicting() && practice.ellipse == ellipse);
        let resumed = unfinished.as_ref().and_then(|practice| practice.question);
        self.practice = Some(Practice {
            ellipse,
            question: resumed.filter(|question| question.index == index).or(first),
            has_hint: false,
            feedback: None,
            score: unfinished.map(|practice| practice.score).unwrap_or_default(),
        });
        if first.is_some() {
            self.update_stepper(|stepper| stepper.at(index).with_prediction(Prediction::Hidden));
        }
        self.ask();
    }

    /// Submits the text of the answer line, and reopens the line for the next question.
    pub(super) fn submit_answer(&mut self, text: &str) -> Parsed<()> {
        let (View::Steps(stepper), Some(practice)) = (self.view, &mut self.practice) else {
            return Ok(());
        };
        let Some(question) = practice.question else { return Ok(()) };
        let (x, y) = self.figure.center().into();
        let exercise = Exercise::new(stepper.ellipse.at(x, y));
        let after = practice.answer(question, text, stepper, exercise)?;
        self.update_stepper(|_| after);
        self.ask();
        Ok(())
    }
}
