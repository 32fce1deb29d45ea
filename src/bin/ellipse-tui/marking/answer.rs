//! Marking of a single typed answer, for practice in the step view.
//!
//! An answer is read and explained by the same code as a value in a checked file. However, the
//! student sees the right value after each answer, so errors do not carry over. A slip is therefore
//! looked for only in the one step that leads to the answer, and not in the whole walk.

use ellipse_tui::{Move, Point, Step};

use super::habits::{Habit, SLIPS};
use super::replay::{Rules, Stop, TEXTBOOK};
use super::{Exercise, difference, written};
use crate::figure::textbook::plotted;

/// The result of comparing an answer with the right value.
#[derive(Debug, Clone)]
pub enum Marking {
    Right,
    Wrong {
        /// A sentence on the size of the error, such as `It is 36 too small, which is ry².`
        difference: Option<String>,
        /// The slips that give exactly this answer.
        slips: Vec<&'static Habit>,
    },
}

/// Marks `text` as the P that the step at `index` tests. Returns `None` if `text` is not a number.
///
/// A fractional P may be rounded either way, as under the convention `rounded`: both −405 and −406
/// are accepted for −405.75.
pub fn mark_p(exercise: Exercise, index: usize, text: &str) -> Option<Marking> {
    let answer = written::number_in(text)?;
    let stop_at = |index| {
        let mut stop = Stop::first(TEXTBOOK, exercise);
        stop.go_to(index, &TEXTBOOK);
        stop
    };
    let right = stop_at(index);
    if answer.is(right.p) || answer.is_rounded_from(right.p) {
        return Some(Marking::Right);
    }

    let before = index.checked_sub(1).map(stop_at);
    let gives_answer = |rules: Rules| {
        let slipped = before.map_or_else(|| Stop::first(rules, exercise), |stop| stop.next(&rules));
        answer.is(slipped.p)
    };
    let explains = |slip: &&Habit| (slip.forms)(TEXTBOOK).into_iter().any(gives_answer);
    Some(Marking::Wrong {
        difference: Some(difference::of_number(answer, right.p, &right)),
        slips: SLIPS.iter().filter(explains).collect(),
    })
}

/// Marks `text` against the pixel that `step` chooses. The text is either that pixel, with or
/// without the center added, or the direction of the move. Returns `None` if it is neither kind.
pub fn mark_pixel(exercise: Exercise, step: &Step, text: &str) -> Option<Marking> {
    let right = step.next;
    if let Some(movement) = move_named(text) {
        let wrong = Marking::Wrong { difference: None, slips: Vec::new() };
        return Some(if movement == step.movement { Marking::Right } else { wrong });
    }
    let [x, y] = written::numbers_in(text).try_into().ok()?;
    let answer = Point::new(x.whole()?, y.whole()?);
    Some(if answer == right || answer == plotted(exercise.ellipse, right) {
        Marking::Right
    } else {
        Marking::Wrong { difference: Some(difference::of_pixel(answer, right)), slips: Vec::new() }
    })
}

/// Parses a direction, such as `south-east`, `South East` or `SE`.
fn move_named(text: &str) -> Option<Move> {
    match text.to_lowercase().replace(['-', ' '], "").as_str() {
        "e" | "east" => Some(Move::East),
        "se" | "southeast" => Some(Move::SouthEast),
        "s" | "south" => Some(Move::South),
        _ => None,
    }
}

/// Marks `text` as the answer to a yes-or-no question. Returns `None` if `text` is neither.
pub fn mark_yes_or_no(right: bool, text: &str) -> Option<Marking> {
    let answer = match text.to_lowercase().as_str() {
        "y" | "yes" => true,
        "n" | "no" => false,
        _ => return None,
    };
    let wrong = Marking::Wrong { difference: None, slips: Vec::new() };
    Some(if answer == right { Marking::Right } else { wrong })
}
