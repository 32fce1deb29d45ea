//! Tests of every layout over many radii: with a right walk, with clutter, with a changed value,
//! and with each slip.

use fastrand::Rng;

use super::layouts::{LISTS, P_TWICE, Printer, TABLES};
use super::student::{Student, TableLine};
use super::{check, explained, student};
use crate::check::verdict::Outcome;
use crate::check::{Checked, NoVerdict};
use crate::marking::habits::{OVERFLOW, SLIPS};

/// The failures of a sweep, each with the index of its layout. They are collected so that one run
/// shows how widespread a fault is.
#[derive(Default)]
pub struct Failures(Vec<(usize, String)>);

impl Failures {
    pub fn add(
        &mut self,
        layout: usize,
        student: &Student,
        text: &str,
        result: &Result<Checked, NoVerdict>,
    ) {
        self.0.push((layout, format!("{student:?}\n{text}\n{}", explained(result))));
    }

    /// Panics if there are failures, and shows the count and the shortest example for each layout.
    pub fn assert_none(mut self) {
        self.0.sort_by_key(|(layout, failure)| (*layout, failure.len()));
        let by_layout = self.0.chunk_by(|one, next| one.0 == next.0);
        let shortest = by_layout
            .map(|all| format!("{} in layout {}, such as {}", all.len(), all[0].0, all[0].1));
        assert!(self.0.is_empty(), "{}", shortest.collect::<Vec<_>>().join("\n"));
    }
}

fn layouts() -> impl Iterator<Item = (usize, &'static Printer)> + Clone {
    TABLES.iter().chain(&LISTS).enumerate()
}

#[test]
fn a_right_walk_is_accepted_in_any_layout_and_convention() {
    let mut rng = Rng::with_seed(1);
    let mut failures = Failures::default();
    let small = (3..13).flat_map(|rx| (3..13).map(move |ry| Some((rx, ry))));
    for radii in small.chain(std::iter::repeat_n(None, 60)) {
        let mut student = student(&mut rng);
        (student.rx, student.ry) = radii.unwrap_or((student.rx, student.ry));
        // If the first two values of P are equal, nothing shows which step the first row's P is
        // for.
        if student.walk()[0].p == student.walk()[1].p {
            continue;
        }
        for (index, layout) in layouts() {
            let text = layout(&student.walk());
            let result = check(&text, &student);
            let has_p = index < TABLES.len();
            let is_read_rightly =
                |checked: &Checked| checked.agrees() && checked.finding.reading.has_p() == has_p;
            if !result.as_ref().is_ok_and(is_read_rightly) {
                failures.add(index, &student, &text, &result);
            }
        }
    }
    failures.assert_none();
}

#[test]
fn working_that_shows_each_p_twice_is_accepted() {
    let mut failures = Failures::default();
    for (rx, ry) in (2..16).flat_map(|rx| (2..16).map(move |ry| (rx, ry))) {
        let student = Student { rx, ry, center: (0, 0), habits: Vec::new(), rounding: f64::round };
        for (index, layout) in P_TWICE.iter().enumerate() {
            let text = layout(&student.walk());
            let result = check(&text, &student);
            if !result.as_ref().is_ok_and(Checked::agrees) {
                failures.add(index, &student, &text, &result);
            }
        }
    }
    failures.assert_none();
}

#[test]
fn one_wrong_copy_of_a_p_is_reported_on_its_own_line() {
    let mut failures = Failures::default();
    for (rx, ry) in [(5, 3), (8, 6), (9, 7), (6, 16), (15, 4), (10, 10)] {
        let student = Student { rx, ry, center: (0, 0), habits: Vec::new(), rounding: f64::round };
        let right = student.walk();
        for (index, layout) in P_TWICE.iter().enumerate() {
            for step in 0..right.len() {
                // A term is the hardest wrong value to notice, since a remark may repeat one.
                for wrong_p in [right[step].p + 7.0, right[1].terms.0] {
                    let mut walk = right.clone();
                    walk[step].p = wrong_p;
                    let text = layout(&walk);
                    let right_text = layout(&right);
                    let changed = text.lines().zip(right_text.lines()).position(|(a, b)| a != b);
                    let result = check(&text, &student);
                    let is_reported = result.as_ref().is_ok_and(|checked| {
                        matches!(checked.finding.verdict.outcome,
                            Outcome::Wrong { entry, .. } if Some(entry.line - 1) == changed)
                    });
                    if !is_reported {
                        failures.add(index, &student, &text, &result);
                    }
                }
            }
        }
    }
    failures.assert_none();
}

#[test]
fn an_error_that_is_carried_through_both_copies_of_p_is_one_mistake() {
    let mut failures = Failures::default();
    // At these radii, an error of 9 in region 1 changes no move.
    for (rx, ry) in [(7, 4), (8, 6), (10, 7)] {
        let student = Student { rx, ry, center: (0, 0), habits: Vec::new(), rounding: f64::round };
        let mut walk = student.walk();
        for line in walk.iter_mut().filter(|line| line.region == 1) {
            line.p -= 9.0;
            line.updated -= 9.0;
        }
        for (index, layout) in P_TWICE.iter().enumerate() {
            let text = layout(&walk);
            let result = check(&text, &student);
            let is_reported = result.as_ref().is_ok_and(|checked| {
                matches!(checked.finding.verdict.outcome,
                    Outcome::Wrong { entry, follow_through, .. }
                        if entry.stop == 0 && follow_through.next_mistake.is_none())
            });
            if !is_reported {
                failures.add(index, &student, &text, &result);
            }
        }
    }
    failures.assert_none();
}

/// Returns a random heading, with numbers that could be mistaken for a step.
fn any_title(Student { rx, ry, center, .. }: &Student, rng: &mut Rng) -> String {
    let titles = [
        "INF 240, lab 5".into(),
        "by Nan, seat 17, on 2024-10-05".into(),
        format!("Enter the radii: {rx} {ry}"),
        format!("{rx} {ry}"),
        format!("rx = {rx}, ry = {ry}, center {center:?}"),
        format!("1. Start at (0, {ry}).\n2. Go on until y = 0.\n3. Mirror it 4 times."),
    ];
    rng.choice(titles).unwrap()
}

/// Returns a random remark, with numbers that could be mistaken for a step.
fn any_remark(Student { ry, .. }: &Student, rng: &mut Rng) -> String {
    let remarks = [
        format!("At the turn I first tried (4, {ry}) and then (3, {}).", ry + 1),
        "Process returned 0 (0x0) after 1.207 s".into(),
        "see page 104, figure 3".into(),
        "Region 2 is in part (b)".into(),
    ];
    rng.choice(remarks).unwrap()
}

/// Returns `text` with a remark added, with empty columns added, or with one P left out.
fn cluttered(text: &str, student: &Student, has_p: bool, rng: &mut Rng) -> String {
    let mut lines: Vec<_> = text.lines().map(String::from).collect();
    let row = rng.usize(..lines.len());
    let is_ruled = lines[row].contains('|');
    match rng.u8(..4) {
        0 => lines[row].push_str("   as on page 12"),
        1 if is_ruled => {
            for line in lines.iter_mut().filter(|line| line.contains('|')) {
                line.push_str(" | |");
            }
        }
        2 if has_p => {
            let p = student.walk()[rng.usize(..3)].p.to_string();
            let blank = if is_ruled { "" } else { "..." };
            // A short P is left alone, because the same digits may also be a coordinate or a step
            // number.
            for line in lines.iter_mut().filter(|_| p.len() > 3) {
                *line = line.replace(&format!(" {p} "), &format!(" {blank} "));
            }
        }
        _ => lines.insert(row, any_remark(student, rng)),
    }
    lines.join("\n")
}

#[test]
fn titles_remarks_and_blanks_never_make_a_right_walk_wrong() {
    let mut rng = Rng::with_seed(5);
    let mut failures = Failures::default();
    let mut accepted = 0;
    let mut tried = 0;
    for _ in 0..40 {
        let student = student(&mut rng);
        for (index, layout) in layouts() {
            let body =
                cluttered(&layout(&student.walk()), &student, index < TABLES.len(), &mut rng);
            let title = any_title(&student, &mut rng);
            let text = format!("{title}\n{body}\n{}\n", any_remark(&student, &mut rng));

            let result = check(&text, &student);
            tried += 1;
            match &result {
                Ok(checked) if checked.agrees() => accepted += 1,
                Ok(_) => failures.add(index, &student, &text, &result),
                Err(_) => {}
            }
        }
    }
    failures.assert_none();
    assert!(20 * accepted > 19 * tried, "only {accepted} of {tried} were not refused");
}

/// Changes one of x, y, P and the terms, either in one row or in every row from that one on.
fn change(walk: &mut [TableLine], has_p: bool, rng: &mut Rng) {
    let by = rng.i32(2..6) * if rng.bool() { 1 } else { -1 };
    let first = [0, walk.len() - 1, rng.usize(..walk.len())][rng.usize(..4).min(2)];
    let last = if rng.bool() { first } else { walk.len() - 1 };
    // Avoid negating a coordinate, which would give a valid mirror image.
    let changed = |old: i32| if old + by == -old { old - by } else { old + by };
    let column = rng.u8(..if has_p { 9 } else { 2 });
    for line in &mut walk[first..=last] {
        match column {
            0 => line.pixel.0 = changed(line.pixel.0),
            1 => line.pixel.1 = changed(line.pixel.1),
            2 => line.next.0 = changed(line.next.0),
            3 => line.next.1 = changed(line.next.1),
            4 => line.terms.0 += f64::from(by),
            5 => line.terms.1 += f64::from(by),
            6 => line.updated += f64::from(by),
            _ => line.p += f64::from(by),
        }
    }
}

#[test]
fn a_walk_with_a_value_or_the_rest_of_a_column_changed_is_never_accepted() {
    let mut rng = Rng::with_seed(2);
    let mut failures = Failures::default();
    for _ in 0..60 {
        let student = student(&mut rng);
        for (index, layout) in layouts() {
            let mut walk = student.walk();
            let right = layout(&walk);
            change(&mut walk, index < TABLES.len(), &mut rng);
            let text = layout(&walk);
            let result = check(&text, &student);
            // A first pixel that equals the radii or (0, 0) may be taken for the echo of a prompt.
            let is_title = [(student.rx.cast_signed(), student.ry.cast_signed()), (0, 0)]
                .contains(&walk[0].pixel);
            if text != right && !is_title && result.as_ref().is_ok_and(Checked::agrees) {
                failures.add(index, &student, &text, &result);
            }
        }
    }
    failures.assert_none();
}

/// Returns whether the verdict names `slip`.
fn names(checked: &Checked, slip: &str) -> bool {
    let Outcome::Wrong { slips, .. } = &checked.finding.verdict.outcome else { return false };
    slips.iter().any(|found| found.habit.name == slip)
}

#[test]
fn each_slip_is_named() {
    let mut rng = Rng::with_seed(3);
    let mut failures = Failures::default();
    for slip in SLIPS.iter().filter(|slip| slip.name != OVERFLOW) {
        let mut named = 0;
        for (index, layout) in TABLES.iter().enumerate().cycle().take(2 * TABLES.len()) {
            let mut student = student(&mut rng);
            let right = student.walk();
            student.habits.push(slip.name);
            let walk = student.walk();
            let text = layout(&walk);
            let result = check(&text, &student);
            let is_named = result.as_ref().is_ok_and(|checked| names(checked, slip.name));
            named += usize::from(is_named);
            // A slip may have no effect on this ellipse, or affect only values that are unused or
            // not printed.
            let used = |walk: &[TableLine]| {
                walk.iter().map(|line| (line.pixel, line.p)).collect::<Vec<_>>()
            };
            let is_hidden = used(&walk) == used(&right) || layout(&right).starts_with(&text);
            // Under `midpoint-test`, a region 2 of one or two steps may show its P only where the
            // textbook has an unused one, so a slip in it can pass.
            let is_short = student.habits.contains(&"midpoint-test")
                && walk.iter().filter(|line| line.region == 2).count() <= 2;
            let may_pass = (is_short || slip.name == "past-axis")
                && result.as_ref().is_ok_and(Checked::agrees);
            if !(is_named || is_hidden || may_pass) {
                failures.add(index, &student, &text, &result);
            }
        }
        assert!(named >= TABLES.len(), "{}: {named}", slip.name);
    }
    failures.assert_none();
}
