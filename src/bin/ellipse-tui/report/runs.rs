//! The `runs` format: building instructions for each row, such as `skip 3, place 5`.
//!
//! The counts are those of the `plan` format. Without the plan's picture, they fit a terminal
//! however large the ellipse is.

use std::io::{self, Write};

use super::count;
use super::cutout::{Cutout, Heading};
use crate::figure::segments::Segment;
use crate::style::text::{Alphabet, wrap};

const COLUMNS: usize = 80;
const INDENT: &str = "  ";

/// Writes the heading, the segments of `quarter`, each row's runs, and the total. The caller gives
/// a `quarter` only for a whole upright outline.
pub fn write(
    cutout: Cutout,
    heading: &Heading,
    quarter: Option<&[Segment]>,
    alphabet: Alphabet,
    out: &mut dyn Write,
) -> io::Result<()> {
    for line in heading.lines() {
        writeln!(out, "{}", wrap(&alphabet.spell(line), COLUMNS).join("\n"))?;
    }
    if let Some(quarter) = quarter {
        write_quarter(quarter, out)?;
    }

    writeln!(out, "\nRows count from the top, and runs from the left edge.")?;
    write_rows(cutout, out)?;
    writeln!(out, "\nTotal: {}", cutout.total())
}

/// Writes each row's number and runs. Consecutive equal rows share a line, numbered as in `4-9`.
fn write_rows(cutout: Cutout, out: &mut dyn Write) -> io::Result<()> {
    let rows: Vec<_> = cutout.rows().map(|y| of_row(cutout, y)).collect();
    let mut lines = Vec::new();
    let mut first = 1;
    for alike in rows.chunk_by(PartialEq::eq) {
        let last = first + alike.len() - 1;
        let numbers = if first == last { first.to_string() } else { format!("{first}-{last}") };
        lines.push((numbers, &alike[0]));
        first = last + 1;
    }
    let room = lines.iter().map(|(numbers, _)| numbers.len()).max().unwrap_or(0);
    for (numbers, runs) in lines {
        writeln!(out, "{numbers:>room$}  {runs}")?;
    }
    Ok(())
}

fn write_quarter(quarter: &[Segment], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "\nSegments, from the top one round to the side:")?;
    let lengths: Vec<_> = quarter.iter().map(|segment| segment.length().to_string()).collect();
    for line in wrap(&lengths.join(", "), COLUMNS - INDENT.len()) {
        writeln!(out, "{INDENT}{line}")?;
    }
    writeln!(out, "{}", wrap(&describe_turn(quarter), COLUMNS).join("\n"))
}

/// Describes where the segments change from horizontal to vertical, as in `The first 2 go across,
/// and the last goes down, with 3 single pixels between.` A single pixel counts as neither.
fn describe_turn(quarter: &[Segment]) -> String {
    let last_across = quarter.iter().rposition(|segment| segment.goes_across());
    let first_down = quarter.iter().position(|segment| segment.goes_down());
    let subject_and_verb = |which: &str, number: usize| match number {
        1 => format!("{which} goes"),
        _ => format!("{which} {number} go"),
    };
    match (last_across, first_down) {
        (None, None) => "They are single pixels.".into(),
        (Some(_), None) => "They go across, and never turn down.".into(),
        (None, Some(_)) => "They go down from the start.".into(),
        (Some(last_across), Some(first_down)) => {
            let across = subject_and_verb("The first", last_across + 1);
            let down = subject_and_verb("the last", quarter.len() - first_down);
            match first_down.saturating_sub(last_across + 1) as u64 {
                0 => format!("{across} across, and {down} down."),
                singles => {
                    let between = count(singles, "single pixel");
                    format!("{across} across, and {down} down, with {between} between.")
                }
            }
        }
    }
}

/// Formats the runs of row `y`, as in `skip 3, place 2, skip 7, place 2`.
pub fn of_row(cutout: Cutout, y: i64) -> String {
    let mut runs = Vec::new();
    let mut x = cutout.frame.left();
    for span in cutout.spans_on(y, y) {
        if span.left > x {
            runs.push(format!("skip {}", span.left - x));
        }
        runs.push(format!("place {}", span.width()));
        x = span.right + 1;
    }
    if runs.is_empty() { "none".into() } else { runs.join(", ") }
}
