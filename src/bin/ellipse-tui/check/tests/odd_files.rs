//! Tests of files in which a few lines are laid out differently from the rest, over many radii.

use std::fmt::Write;

use super::student::{Student, TableLine};
use super::sweeps::Failures;
use super::{check, exercise, line_of_mistake, students};
use crate::check::{Assignment, Checked};

/// A function that prints a walk.
type Printer = fn(&Student, &[TableLine]) -> String;

/// Printers for which every P is in the file.
const ODD_FILES: [Printer; 8] = [
    title_that_names_the_start,
    prompt_before_the_first_row,
    last_pixel_without_p,
    zeros_where_each_region_starts,
    other_columns_in_region_2,
    list_of_the_pixels_below,
    redrawn_many_times,
    brackets_only_around_mirror_images,
];

fn labeled_rows(walk: &[TableLine]) -> String {
    let row = |TableLine { pixel: (x, y), p, .. }: &TableLine| format!("x={x} y={y} p={p}\n");
    walk.iter().map(row).collect()
}

fn title_that_names_the_start(Student { rx, ry, .. }: &Student, walk: &[TableLine]) -> String {
    let row = |TableLine { k, p, next, .. }: &TableLine| format!("{k} {p} {next:?}\n");
    let rows: String = walk.iter().map(row).collect();
    format!("With a = {rx}, b = {ry}, start at (0, {ry})\n{rows}")
}

fn prompt_before_the_first_row(_: &Student, walk: &[TableLine]) -> String {
    format!("Enter the radii: {}", labeled_rows(walk))
}

fn last_pixel_without_p(_: &Student, walk: &[TableLine]) -> String {
    let (x, y) = walk[walk.len() - 1].next;
    format!("{}x={x} y={y}\n", labeled_rows(walk))
}

fn zeros_where_each_region_starts(_: &Student, walk: &[TableLine]) -> String {
    let mut text = String::new();
    for &TableLine { region, k, pixel, p, next, terms, .. } in walk {
        if k == 0 {
            writeln!(text, "Region {region}\n0 | 0 | {} | {} | 0 | 0", pixel.0, pixel.1).unwrap();
        }
        writeln!(text, "{k} | {p} | {} | {} | {} | {}", next.0, next.1, terms.0, terms.1).unwrap();
    }
    text
}

fn other_columns_in_region_2(_: &Student, walk: &[TableLine]) -> String {
    let row = |&TableLine { region, k, p, next: (x, y), terms, .. }: &TableLine| match (region, k) {
        (1, _) => format!("{k} {p} {x} {y} {} {}\n", terms.0, terms.1),
        (_, 0) => format!("\nk p pixel\n{k} {p} ({x}, {y})\n"),
        _ => format!("{k} {p} ({x}, {y})\n"),
    };
    format!("k p x y dx dy\n{}", walk.iter().map(row).collect::<String>())
}

fn list_of_the_pixels_below(_: &Student, walk: &[TableLine]) -> String {
    let pixels: Vec<_> = walk.iter().map(|line| line.next).collect();
    format!("{}\nAnswer: {pixels:?}\n", labeled_rows(walk))
}

fn redrawn_many_times(_: &Student, walk: &[TableLine]) -> String {
    labeled_rows(walk).repeat(80)
}

fn brackets_only_around_mirror_images(_: &Student, walk: &[TableLine]) -> String {
    let row = |&TableLine { pixel, p, next: (x, y), .. }: &TableLine| {
        format!("{} {} {p} {x} {y} {:?} {:?}\n", pixel.0, pixel.1, (-x, y), (-x, -y))
    };
    walk.iter().map(row).collect()
}

/// Returns each printer with its index, for each of the [`students`].
fn cases() -> impl Iterator<Item = (usize, Printer, Student)> {
    let printers = ODD_FILES.into_iter().enumerate();
    printers.flat_map(|(index, printer)| students().map(move |student| (index, printer, student)))
}

#[test]
fn a_right_walk_agrees_with_every_p_compared() {
    let mut failures = Failures::default();
    for (index, printer, student) in cases() {
        let text = printer(&student, &student.walk());
        let exercise = exercise(student.rx, student.ry, student.center);
        let strict = Assignment { exercise, columns: None, is_strict: true };
        let result = strict.check(Ok(text.as_bytes()));
        if !result.as_ref().is_ok_and(Checked::agrees) {
            failures.add(index, &student, &text, &result);
        }
    }
    failures.assert_none();
}

#[test]
fn a_mistake_in_the_first_or_the_last_step_is_reported_on_its_own_line() {
    let changes: [fn(&mut [TableLine]); 3] = [
        |walk| walk[0].p += 7.0,
        |walk| walk[walk.len() - 1].p += 7.0,
        |walk| walk[walk.len() - 1].next.1 = 20,
    ];
    let mut failures = Failures::default();
    for (index, printer, student) in cases() {
        let right = printer(&student, &student.walk());
        for change in changes {
            let mut walk = student.walk();
            change(&mut walk);
            let text = printer(&student, &walk);
            let Some(changed) = text.lines().zip(right.lines()).position(|(new, old)| new != old)
            else {
                continue;
            };
            let result = check(&text, &student);
            if result.as_ref().ok().and_then(line_of_mistake) != Some(changed + 1) {
                failures.add(index, &student, &text, &result);
            }
        }
    }
    failures.assert_none();
}

#[test]
fn the_layout_that_a_report_names_accepts_the_same_file() {
    let printers: [Printer; 2] = [zeros_where_each_region_starts, other_columns_in_region_2];
    let mut failures = Failures::default();
    for (index, _, student) in cases().filter(|(index, ..)| *index < printers.len()) {
        let text = printers[index](&student, &student.walk());
        let columns = check(&text, &student).unwrap().finding.reading.columns;
        assert!(columns.is_some(), "{text}");

        let exercise = exercise(student.rx, student.ry, student.center);
        let result = Assignment { exercise, columns, is_strict: true }.check(Ok(text.as_bytes()));
        if !result.as_ref().is_ok_and(Checked::agrees) {
            failures.add(index, &student, &text, &result);
        }
    }
    failures.assert_none();
}

#[test]
fn a_wrong_pixel_in_an_outline_with_a_line_for_each_quadrant_is_a_mistake() {
    let text = "{0, 3}, {1, 3}, {2, 3}, {3, 3}, {4, 4}, {5, 2}, {6, 2}, {7, 1},
        {7, 0}, {7, -1}, {6, -2}, {5, -2}, {4, -2}, {3, -3}, {2, -3}, {1, -3},
        {0, -3}, {-1, -3}, {-2, -3}, {-3, -3}, {-4, -2}, {-5, -2}, {-6, -2}, {-7, -1},
        {-7, 0}, {-7, 1}, {-6, 2}, {-5, 2}, {-4, 2}, {-3, 3}, {-2, 3}, {-1, 3}";
    let student = Student { rx: 7, ry: 3, center: (0, 0), habits: vec![], rounding: f64::round };
    assert!(check(&text.replace("{4, 4}", "{4, 2}"), &student).unwrap().agrees());
    assert_eq!(line_of_mistake(&check(text, &student).unwrap()), Some(1));
}
