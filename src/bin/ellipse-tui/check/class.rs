//! Output for a whole class of students: each file's report under its name, or one CSV row per
//! file.

use std::io::{self, Write};

use clap::ValueEnum;

use super::reading::Claim;
use super::report::CheckReport;
use super::verdict::marks::{Mark, marks};
use super::verdict::{Outcome, alongside};
use super::{Checked, Coverage, NoVerdict};
use crate::marking::habits::Habit;
use crate::marking::replay::TEXTBOOK;
use crate::progress::Unobserved;
use crate::report::Report;
use crate::style::text::quotable;

const CSV_HEADER: &str = "file,status,verdict,line,slip,values_compared,values_right,p_compared,rest_follows,convention,note,steps_shown,steps";

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum CheckFormat {
    /// A report for people
    #[default]
    Text,
    /// A row for each file
    Csv,
}

/// Returns the exit status for one file: 0 if it agrees, 1 if it is wrong or incomplete, and 2 if
/// it has no verdict.
pub const fn status(result: &Result<Checked, NoVerdict>) -> u8 {
    match result {
        Ok(checked) if checked.agrees() => 0,
        Ok(_) => 1,
        Err(_) => 2,
    }
}

impl CheckFormat {
    /// Writes the result for one file. `index` is the file's position in the list, and the CSV
    /// header is written before file 0.
    pub fn write_part(
        self,
        index: usize,
        name: &str,
        result: &Result<Checked, NoVerdict>,
        color: bool,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        if self == Self::Csv {
            if index == 0 {
                writeln!(out, "{CSV_HEADER}")?;
            }
            return writeln!(out, "{},{},{}", text_field(name), status(result), csv_fields(result));
        }
        writeln!(out, "{}==> {} <==", if index == 0 { "" } else { "\n" }, quotable(name))?;
        match result {
            Ok(checked) => CheckReport { checked, color }.write(out, &Unobserved),
            Err(reason) => writeln!(out, "It cannot be checked: {reason}"),
        }
    }
}

/// Returns the fields of a CSV row from `verdict` to `steps`, joined by commas.
fn csv_fields(result: &Result<Checked, NoVerdict>) -> String {
    let checked = match result {
        Ok(checked) => checked,
        Err(reason) => {
            let cause = reason.to_string();
            let cause = text_field(cause.lines().next().unwrap_or(""));
            let steps = alongside::tested_steps(TEXTBOOK, reason.exercise, &[]);
            return format!("unreadable,,,0,0,0,,,{cause},0,{steps}");
        }
    };
    let (reading, verdict) = (&checked.finding.reading, &checked.finding.verdict);
    let names = |habits: &mut dyn Iterator<Item = &Habit>| {
        habits.map(|habit| habit.name).collect::<Vec<_>>().join(" ")
    };
    let (word, line, slips, rest_follows) = match &verdict.outcome {
        _ if checked.agrees() => ("agrees", String::new(), String::new(), ""),
        Outcome::Agrees { .. } | Outcome::Incomplete { .. } => {
            ("incomplete", String::new(), String::new(), "")
        }
        Outcome::Wrong { entry, slips, follow_through } => {
            let word =
                if matches!(entry.claim, Claim::MissingRows(_)) { "incomplete" } else { "wrong" };
            let follows = verdict.explains_all() || follow_through.next_mistake.is_none();
            let slips = names(&mut slips.iter().map(|slip| slip.habit));
            (word, entry.line.to_string(), slips, if follows { "yes" } else { "no" })
        }
    };

    let marked = reading.entries.iter().zip(marks(
        &reading.entries,
        verdict.rule_set.rules,
        checked.exercise(),
    ));
    let (mut compared, mut right, mut p_compared) = (0, 0, 0);
    for (entry, mark) in
        marked.filter(|(entry, _)| entry.claim.pixel().is_some() || entry.claim.number().is_some())
    {
        compared += 1;
        right += usize::from(mark != Mark::Wrong);
        p_compared += usize::from(entry.claim.is_p());
    }
    let conventions = names(&mut verdict.rule_set.conventions.iter().copied());
    let note = if p_compared == 0 { "pixels only" } else { "" };
    let Coverage { steps_shown, steps } = checked.coverage();
    format!(
        "{word},{line},{slips},{compared},{right},{p_compared},{rest_follows},{conventions},{note},\
         {steps_shown},{steps}"
    )
}

/// Escapes `text` as a CSV field.
///
/// A spreadsheet would run a file name such as `=1+1` as a formula (CSV injection), so text that
/// starts like a formula gets a leading apostrophe.
fn text_field(text: &str) -> String {
    let mut field: String =
        text.chars().map(|symbol| if symbol.is_control() { ' ' } else { symbol }).collect();
    if field.trim_start().starts_with(['=', '+', '-', '@']) {
        field.insert(0, '\'');
    }
    if field.contains([',', ';', '"']) {
        format!("\"{}\"", field.replace('"', "\"\""))
    } else {
        field
    }
}
