//! Mutation tests on plain tables: every cell is made wrong in turn, and then every whole column.

use super::check;
use super::student::{Student, TableLine};
use super::sweeps::Failures;
use crate::check::Checked;
use crate::check::verdict::Outcome;

const RADII: [(u32, u32); 5] = [(8, 6), (6, 8), (7, 5), (4, 9), (11, 4)];
/// Radii with no region 2. Their x is also a step number, even with 1 added to the whole column.
const FLAT_RADII: [(u32, u32); 2] = [(6, 2), (4, 2)];

/// A function that gives one column's number for a step.
type Value = fn(&TableLine) -> f64;

const X: Value = |line| line.pixel.0.into();
const Y: Value = |line| line.pixel.1.into();
const P: Value = |line| line.p;
const NEXT_X: Value = |line| line.next.0.into();
const NEXT_Y: Value = |line| line.next.1.into();
const NEXT_P: Value = |line| line.updated;
const X_TERM: Value = |line| line.terms.0;
const Y_TERM: Value = |line| line.terms.1;

/// A layout with one line per step. In `row`, each `#` stands for the next of `values`, and `K` for
/// the step number.
struct Plain {
    header: &'static str,
    row: &'static str,
    values: &'static [Value],
}

const PLAIN: [Plain; 11] = [
    Plain { header: "x y p", row: "# # #", values: &[X, Y, P] },
    Plain { header: "Output:", row: "x=# y=# p=#", values: &[X, Y, P] },
    Plain { header: "x,p,y", row: "#,#,#", values: &[X, P, Y] },
    Plain { header: "k,p,x,y", row: "K,#,#,#", values: &[P, NEXT_X, NEXT_Y] },
    Plain { header: "x\ty\tp", row: "#\t#\t#", values: &[NEXT_X, NEXT_Y, NEXT_P] },
    Plain {
        header: "k (x, y) p next",
        row: "K (#, #) # (#, #)",
        values: &[X, Y, P, NEXT_X, NEXT_Y],
    },
    Plain {
        header: "| k | p | (x, y) | 2ry²x | 2rx²y |",
        row: "| K | # | (#, #) | # | # |",
        values: &[P, NEXT_X, NEXT_Y, X_TERM, Y_TERM],
    },
    Plain {
        header: "k,x,y,p,next_x,next_y,two_ry2_x,two_rx2_y",
        row: "K,#,#,#,#,#,#,#",
        values: &[X, Y, P, NEXT_X, NEXT_Y, X_TERM, Y_TERM],
    },
    Plain {
        header: "k;x;y;p;next x;next y",
        row: "K;#;#;#;#;#",
        values: &[X, Y, P, NEXT_X, NEXT_Y],
    },
    Plain { header: "seat k x y p plot", row: "99 K # # # (#, #)", values: &[X, Y, P, X, Y] },
    Plain { header: "x y", row: "# #", values: &[NEXT_X, NEXT_Y] },
];

/// A right table in one layout, with its cells kept as numbers so that a test can change them.
struct PrintedTable {
    student: Student,
    walk: Vec<TableLine>,
    layout: usize,
    has_header: bool,
    cells: Vec<Vec<f64>>,
}

/// Returns a table for every layout and pair of radii. Every second one has a header, so that each
/// layout and each pair of radii is seen both with and without.
fn tables(radii: &[(u32, u32)]) -> impl Iterator<Item = PrintedTable> {
    (0..PLAIN.len()).flat_map(|layout| {
        radii.iter().enumerate().map(move |(index, &(rx, ry))| {
            let has_header = (layout + index) % 2 == 0;
            let student = Student { rx, ry, center: (0, 0), habits: vec![], rounding: f64::round };
            let walk = student.walk();
            let row = |line| PLAIN[layout].values.iter().map(|value| value(line)).collect();
            let cells = walk.iter().map(row).collect();
            PrintedTable { student, walk, layout, has_header, cells }
        })
    })
}

impl PrintedTable {
    /// Prints the table with `cells` in place of its own.
    fn text(&self, cells: &[Vec<f64>]) -> String {
        let Plain { header, row, .. } = PLAIN[self.layout];
        let line = |(line, values): (&TableLine, &Vec<f64>)| {
            let row = row.replace('K', &line.k.to_string());
            values.iter().fold(row, |row, value| row.replacen('#', &value.to_string(), 1))
        };
        let header = self.has_header.then(|| header.to_owned());
        let lines = header.into_iter().chain(self.walk.iter().zip(cells).map(line));
        lines.collect::<Vec<_>>().join("\n")
    }

    /// Returns whether a mistake in this cell has to be reported. The only exception is a region's
    /// last update, which the walk never tests.
    fn is_used(&self, row: usize, column: usize) -> bool {
        let line = &self.walk[row];
        let ends_region = self.walk.get(row + 1).is_none_or(|next| next.region != line.region);
        let is_update =
            self.walk.iter().zip(&self.cells).all(|(line, cells)| cells[column] == line.updated);
        !(ends_region && is_update)
    }
}

#[test]
fn one_wrong_cell_is_reported_on_its_own_line() {
    let mut failures = Failures::default();
    for table in tables(&RADII).chain(tables(&FLAT_RADII)) {
        let right = table.text(&table.cells);
        assert!(check(&right, &table.student).is_ok_and(|checked| checked.agrees()), "{right}");

        let width = table.cells[0].len();
        for (row, column) in (0..table.cells.len() * width).map(|at| (at / width, at % width)) {
            let value = table.cells[row][column];
            let above = table.cells[row.saturating_sub(1)][column];
            let changes = [above, -value, 3.0, value + 1.0, value - 2.0];
            for wrong in changes.into_iter().filter(|&wrong| wrong != value) {
                let mut cells = table.cells.clone();
                cells[row][column] = wrong;
                let text = table.text(&cells);
                let result = check(&text, &table.student);
                let own_line = row + 1 + usize::from(table.has_header);
                let is_found = |checked: &Checked| matches!(checked.finding.verdict.outcome, Outcome::Wrong { entry, .. } if entry.line == own_line);
                // In a list with no P, the changed pixel may be the one that some convention
                // chooses.
                let is_conventional = result.as_ref().is_ok_and(|checked| {
                    !checked.finding.reading.has_p()
                        && !checked.finding.verdict.rule_set.conventions.is_empty()
                });
                if table.is_used(row, column)
                    && !is_conventional
                    && !result.as_ref().is_ok_and(is_found)
                {
                    failures.add(
                        table.layout,
                        &table.student,
                        &format!("{own_line}:\n{text}"),
                        &result,
                    );
                }
            }
        }
    }
    failures.assert_none();
}

#[test]
fn a_table_with_a_whole_column_changed_never_agrees() {
    let changes: [fn(f64) -> f64; 5] = [
        |value| value + 1.0,
        |value| value - 1.0,
        |value| value + 7.0,
        |value| 2.0 * value,
        |_| 3.0,
    ];
    let mut failures = Failures::default();
    for table in tables(&RADII) {
        for (column, change) in
            (0..table.cells[0].len()).flat_map(|column| changes.map(|change| (column, change)))
        {
            let mut cells = table.cells.clone();
            for row in &mut cells {
                row[column] = change(row[column]);
            }
            let text = table.text(&cells);
            let result = check(&text, &table.student);
            // If both regions start with a negative P, `(int)(p + 0.5)` really does add 1 to every
            // P.
            let is_rounded = |checked: &Checked| {
                let conventions = &checked.finding.verdict.rule_set.conventions;
                change(0.0) == 1.0 && conventions.iter().any(|habit| habit.name == "rounded")
            };
            if result.as_ref().is_ok_and(|checked| checked.agrees() && !is_rounded(checked)) {
                failures.add(table.layout, &table.student, &text, &result);
            }
        }
    }
    failures.assert_none();
}
