//! The reasons why a file gets no verdict, and the message for each. The exit status is then 2.

use std::{fmt, io};

use ellipse_tui::Point;

use super::MAX_BYTES;
use super::reading::{Columns, Doubt, Doubtful};
use super::rows::{self, TextError};
use crate::marking::Exercise;
use crate::marking::written::tokens::MAX_TOKENS;

/// The reason why a file could not be judged.
#[derive(Debug)]
pub enum Unreadable {
    /// The file could not be opened or read.
    Io(io::Error),
    /// The file is larger than [`MAX_BYTES`].
    TooLong,
    /// The file has far more numbers than the walk can account for, and is no exact redraw of it.
    FarTooLong,
    /// The file could not be split into rows of numbers.
    Text(TextError),
    /// The line has `nan`, `#DIV/0!` or the like in place of a number.
    FailedValue { line: usize },
    /// No pixels were found that walk from (0, ry), or too few to judge.
    NoWalk,
    /// The pixels are right for this center, which is not the one that was given.
    OtherCenter((i32, i32)),
    /// A number or a line cannot be accounted for. The columns, if any, are a `--columns` that has
    /// been tried and removes the doubt.
    Doubt(Doubt, Option<Columns>),
    /// Working of several lines a step seems wrong from this line on, but neither a slip nor a
    /// single wrong value explains it.
    UnclearWorking { line: usize },
    /// A row seems to be missing, but the layout was guessed, and this line of the table was not read.
    UnreadLine { line: usize },
    /// The file follows the midpoint circle algorithm.
    Circle,
    /// The file walks region 2 upward from (rx, 0).
    Upward,
    /// No line has both a pixel of the walk and the `count` numbers that `--columns` names.
    NoSuchLines { count: usize },
    /// The line was skipped because it does not have the `count` numbers that `--columns` names,
    /// and that leaves a gap in the walk.
    StepPassedOver { line: usize, count: usize },
    /// `--columns` says `x,y` where the file has `next_x,next_y`: the line shows P1₀ beside the
    /// pixel that P1₀ chooses, as in `1 6 -332`.
    ChosenForCurrent { line: usize },
    /// The file seems wrong, but the walk is too short or too straight to identify its columns.
    Trivial,
}

/// The error for a file that gets no verdict. It includes the exercise, so that the message can
/// give advice with the user's own radii.
#[derive(Debug)]
pub struct NoVerdict {
    pub reason: Box<Unreadable>,
    pub exercise: Exercise,
}

impl From<io::Error> for Unreadable {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

impl From<TextError> for Unreadable {
    fn from(error: TextError) -> Self {
        Self::Text(error)
    }
}

impl fmt::Display for NoVerdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SMALLER: &str = "try smaller radii, and see that the program's loops end";
        const PIXELS_ALONE: &str = "Its pixels alone, without P, can still be checked";
        let example = self.exercise.example_lines().join("\n  ");
        let layout = format!("A layout that works has a line for each step, as in:\n  {example}");
        let message = match &*self.reason {
            Unreadable::Io(error) => error.to_string(),
            Unreadable::TooLong => format!("it is over {} MB; {SMALLER}", MAX_BYTES >> 20),
            Unreadable::FarTooLong => {
                "it is far too long for these radii; check --rx and --ry, and give only one walk"
                    .into()
            }
            Unreadable::Text(TextError::TooManyNumbers) => {
                format!("it has over {} numbers; {SMALLER}", rows::MAX_NUMBERS)
            }
            Unreadable::Text(TextError::RepeatedLine { line }) => {
                format!(
                    "line {line} is repeated over and over; see that the program's loop changes x or y"
                )
            }
            Unreadable::Text(TextError::ChangesAfterRedraws { line }) => format!(
                "it repeats its lines too often to be followed as far as line {line}; give only one walk"
            ),
            Unreadable::Text(TextError::LongLine { line }) => format!(
                "line {line} has over {MAX_TOKENS} numbers and signs; give each step a line of its own"
            ),
            Unreadable::Text(TextError::NotText(kind)) => {
                format!("it is {kind}; save the table as CSV or plain text, or paste it")
            }
            Unreadable::Text(TextError::NoNumbers) => format!("it has no numbers\n{layout}"),
            Unreadable::FailedValue { line } => {
                format!("line {line} has NaN or an error in place of a number; mend that first")
            }
            Unreadable::NoWalk => {
                let has_center = self.exercise.ellipse.center() != Point::default();
                let advice = if has_center {
                    ""
                } else {
                    " If the pixels have a center added, give --center."
                };
                let start = self.exercise.start();
                format!(
                    "it has no pixels that walk from {start}\nAre --rx and --ry right?{advice}\n{layout}"
                )
            }
            Unreadable::OtherCenter((x, y)) => {
                format!("its pixels fit, but have ({x}, {y}) added; give --center {x},{y}")
            }
            Unreadable::Doubt(doubt, Some(columns)) => format!(
                "{doubt}\nSay what each number on a line is, as with --columns {columns}, where _ passes one over."
            ),
            Unreadable::Doubt(doubt, None) => format!("{doubt}\n{layout}"),
            Unreadable::UnclearWorking { line } => format!(
                "it takes several lines a step, and from line {line} on its numbers cannot be followed; read it yourself\n{layout}"
            ),
            Unreadable::UnreadLine { line } => format!(
                "line {line} could not be read as a step, and the walk has a gap without it\n\
                 Put the header k,p,next_x,next_y above the table, and only those four numbers on each line."
            ),
            Unreadable::Circle => format!(
                "it is the midpoint circle algorithm, which has one octant and another P\n{PIXELS_ALONE}, if it gives all eight octants."
            ),
            Unreadable::Upward => format!(
                "it walks region 2 upward from (rx, 0), which is another algorithm\n{PIXELS_ALONE}."
            ),
            Unreadable::NoSuchLines { count } => format!(
                "no lines have just the {count} numbers that --columns names, with a pixel of the walk"
            ),
            Unreadable::StepPassedOver { line, count } => format!(
                "line {line} does not have the {count} numbers that --columns names, and the walk has a gap there"
            ),
            Unreadable::ChosenForCurrent { line } => format!(
                "line {line} has the first P beside the pixel that it chooses; in --columns, call that next_x,next_y"
            ),
            Unreadable::Trivial => {
                "this walk is too short or too straight to tell its columns apart\n\
                 Name them with --columns, or try larger radii."
                    .into()
            }
        };
        f.write_str(&message)
    }
}

impl fmt::Display for Doubt {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let line = self.line;
        match self.about {
            Doubtful::Unexplained(number) => write!(
                f,
                "{number} on line {line} is in doubt: it is neither P nor anything else that a right walk has there"
            ),
            Doubtful::GuessedP(number) => write!(
                f,
                "{number} on line {line} is in doubt: its column may be P, but its values do not show it"
            ),
            Doubtful::StrayRow => write!(
                f,
                "line {line} is laid out as a step, but is no part of the walk; mend it or take it out"
            ),
        }
    }
}

impl std::error::Error for NoVerdict {}
