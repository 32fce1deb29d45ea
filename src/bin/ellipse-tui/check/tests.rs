//! Property tests of the whole `check` command, with fixed seeds.
//!
//! [`mod@student`] simulates a student's program, and [`layouts`] prints its output in many styles.
//! [`sweeps`] and [`mutations`] check that output, both as it is and with mistakes put in.
//! [`odd_files`] changes the shape of single lines, as prompts and closing statements do.
//! [`regions`] gives each region its own style, and [`lookalikes`] adds misleading columns.
//! [`working`] takes several lines for each step.

#![expect(clippy::float_cmp, reason = "the student's floats hold quarters exactly")]

mod layouts;
mod lookalikes;
mod mutations;
mod odd_files;
mod regions;
mod student;
mod sweeps;
mod working;

use std::io::Read;

use ellipse_tui::Ellipse;
use fastrand::Rng;

use self::layouts::{LISTS, TABLES};
use self::student::{Student, TableLine};
use self::sweeps::Failures;
use super::report::CheckReport;
use super::verdict::Outcome;
use super::{Assignment, Checked, NoVerdict, Unreadable};
use crate::marking::Exercise;
use crate::marking::habits::{CONVENTIONS, SLIPS};
use crate::progress::Unobserved;
use crate::report::Report;

pub fn exercise(rx: u32, ry: u32, (x, y): (i32, i32)) -> Exercise {
    Exercise::new(Ellipse::new(rx, ry).unwrap().at(x, y))
}

fn report(checked: &Checked) -> String {
    let mut text = Vec::new();
    CheckReport { checked, color: false }.write(&mut text, &Unobserved).unwrap();
    String::from_utf8(text).unwrap()
}

/// Returns a student with a random ellipse, random conventions and no slip.
fn student(rng: &mut Rng) -> Student {
    let most = if rng.bool() { 12 } else { 40 };
    let center = if rng.bool() { (0, 0) } else { (rng.i32(-50..300), rng.i32(-50..300)) };
    let habits = CONVENTIONS.iter().map(|habit| habit.name).filter(|_| rng.u8(..4) == 0).collect();
    let rounding = [f64::round, f64::trunc, f64::floor][rng.usize(..3)];
    Student { rx: rng.u32(4..most), ry: rng.u32(4..most), center, habits, rounding }
}

/// Returns a student who makes no mistake, for each pair of radii.
fn students() -> impl Iterator<Item = Student> {
    let radii = (3..12).flat_map(|rx| (3..12).map(move |ry| (rx, ry)));
    radii.map(|(rx, ry)| Student { rx, ry, center: (0, 0), habits: vec![], rounding: f64::round })
}

/// Returns the line of the first mistake.
const fn line_of_mistake(checked: &Checked) -> Option<usize> {
    match checked.finding.verdict.outcome {
        Outcome::Wrong { entry, .. } => Some(entry.line),
        _ => None,
    }
}

/// Asserts that `check` accepts what `print` writes for the walk of each of the [`students`].
fn assert_accepted(print: impl Fn(&[TableLine]) -> String) {
    let mut failures = Failures::default();
    for student in students() {
        let text = print(&student.walk());
        let result = check(&text, &student);
        if !result.as_ref().is_ok_and(|checked| checked.agrees() && checked.finding.reading.has_p())
        {
            failures.add(0, &student, &text, &result);
        }
    }
    failures.assert_none();
}

fn check_bytes(input: impl Read, exercise: Exercise) -> Result<Checked, NoVerdict> {
    Assignment { exercise, columns: None, is_strict: false }.check(Ok(input))
}

fn check(text: &str, student: &Student) -> Result<Checked, NoVerdict> {
    check_bytes(text.as_bytes(), exercise(student.rx, student.ry, student.center))
}

/// Returns the text that the user would see: the report, or the reason why there is none.
fn explained(result: &Result<Checked, NoVerdict>) -> String {
    result.as_ref().map_or_else(ToString::to_string, report)
}

/// Replaces up to three bytes at a random position, with a random byte or with text that is
/// meaningful to the tokenizer.
fn garble(bytes: &mut Vec<u8>, rng: &mut Rng) {
    let pieces: Vec<_> =
        "- ( ) , . = | \n … e99 999999999999 \\ \u{1b} ¼ 0 /4 \t".split(' ').collect();
    let start = rng.usize(..=bytes.len());
    let piece = if rng.u8(..8) == 0 {
        vec![rng.u8(1..)]
    } else {
        pieces[rng.usize(..pieces.len())].repeat(rng.usize(1..5)).into()
    };
    let end = (start + rng.usize(..4)).min(bytes.len());
    bytes.splice(start..end, piece);
}

#[test]
fn no_bytes_cause_a_panic() {
    let layouts = [&TABLES[..], &LISTS].concat();
    let mut rng = Rng::with_seed(4);
    let mut read = 0;
    for _ in 0..240 {
        let student = student(&mut rng);
        let layout = layouts[rng.usize(..layouts.len())];
        let mut bytes = layout(&student.walk()).into_bytes();
        for _ in 0..rng.usize(1..30) {
            garble(&mut bytes, &mut rng);
        }
        // Occasionally, check the file against an extreme radius that it was not written for.
        let mut radius =
            |own| [0, 1, Ellipse::MAX_RADIUS].get(rng.usize(..20)).copied().unwrap_or(own);
        let exercise = exercise(radius(student.rx), radius(student.ry), student.center);

        let result = check_bytes(&bytes[..], exercise);
        assert!(!explained(&result).contains('\u{1b}'));
        read += usize::from(result.is_ok());
    }
    assert!(read > 70, "{read}");
}

#[test]
fn an_endless_input_is_refused() {
    let result = check_bytes(std::io::repeat(b'1'), exercise(8, 6, (0, 0)));
    assert!(matches!(*result.unwrap_err().reason, Unreadable::TooLong));
}

#[test]
fn the_manual_lists_every_habit_as_it_is_reported() {
    let manual = include_str!("../../../../docs/students.md");
    let (_, lists) = manual.split_once("### Conventions").unwrap();
    let (lists, _) = lists.split_once("### What it reads").unwrap();
    let listed =
        lists.lines().filter(|line| line.starts_with("| `") && line.matches('|').count() == 3);
    let habits = CONVENTIONS
        .iter()
        .chain(&SLIPS)
        .map(|habit| format!("| `{}` | {} |", habit.name, habit.what));
    assert_eq!(listed.collect::<Vec<_>>(), habits.collect::<Vec<_>>());
}
