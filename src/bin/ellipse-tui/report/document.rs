//! Headings, lines of working and tables, as plain text, Markdown or LaTeX.

use std::io::{self, Write};

use super::working::{LABEL_WIDTH, Line};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    Plain,
    Markdown,
    Latex,
}

/// Every part but the title begins with a blank line. Text has `$` signs around its mathematics.
pub struct Document<'a> {
    pub markup: Markup,
    pub out: &'a mut dyn Write,
}

impl Document<'_> {
    pub fn title(&mut self, text: &str) -> io::Result<()> {
        let text = self.spelled(text);
        match self.markup {
            Markup::Plain => writeln!(self.out, "{text}"),
            Markup::Markdown => writeln!(self.out, "## {text}"),
            Markup::Latex => {
                writeln!(self.out, "% The preamble needs \\usepackage{{longtable}}.")?;
                writeln!(self.out, "\\section*{{{text}}}")
            }
        }
    }

    pub fn heading(&mut self, text: &str) -> io::Result<()> {
        match self.markup {
            Markup::Plain => writeln!(self.out, "\n{text}"),
            Markup::Markdown => writeln!(self.out, "\n### {text}"),
            Markup::Latex => writeln!(self.out, "\n\\subsection*{{{text}}}"),
        }
    }

    pub fn sentence(&mut self, text: &str) -> io::Result<()> {
        let text = self.spelled(text);
        match self.markup {
            Markup::Plain => writeln!(self.out, "\n  {text}"),
            Markup::Markdown => writeln!(self.out, "\n{text}"),
            Markup::Latex => writeln!(self.out, "\n\\noindent {text}"),
        }
    }

    pub fn lines(&mut self, lines: &[Line]) -> io::Result<()> {
        let latex = self.markup == Markup::Latex;
        writeln!(self.out, "{}", if latex { "\\begin{description}\\itemsep0pt" } else { "" })?;
        for Line { label, text } in lines {
            let text = self.spelled(text);
            match self.markup {
                Markup::Plain => writeln!(self.out, "  {label:LABEL_WIDTH$} {text}"),
                Markup::Markdown => writeln!(self.out, "- **{label}** {text}"),
                Markup::Latex => writeln!(self.out, "\\item[{label}] {text}"),
            }?;
        }
        if latex { writeln!(self.out, "\\end{{description}}") } else { Ok(()) }
    }

    /// `columns` has a title and a width for each. The widths come first so that rows can stream.
    pub fn table(
        &mut self,
        columns: &[(&str, usize)],
        mut rows: impl Iterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        let titles: Vec<_> = columns.iter().map(|&(title, _)| title.to_owned()).collect();
        let widths: Vec<_> =
            columns.iter().map(|&(it, cell)| cell.max(it.chars().count())).collect();
        writeln!(self.out)?;
        match self.markup {
            Markup::Plain => self.row(&titles, &widths)?,
            Markup::Markdown => {
                self.row(&titles, &widths)?;
                let rules: Vec<_> = widths.iter().map(|&it| "-".repeat(it + 1) + ":").collect();
                writeln!(self.out, "|{}|", rules.join("|"))?;
            }
            Markup::Latex => {
                writeln!(self.out, "\\begin{{longtable}}{{{}}}", "r".repeat(columns.len()))?;
                self.row(&titles, &widths)?;
                writeln!(self.out, "\\hline\\endhead")?;
            }
        }
        rows.try_for_each(|row| self.row(&row, &widths))?;
        if self.markup == Markup::Latex { writeln!(self.out, "\\end{{longtable}}") } else { Ok(()) }
    }

    fn row(&mut self, cells: &[String], widths: &[usize]) -> io::Result<()> {
        let cell = |(text, &width): (&String, _)| match self.markup {
            Markup::Latex if text.len() > 2 && text.chars().all(char::is_alphabetic) => {
                text.clone()
            }
            Markup::Latex => format!("${}$", latex_math(text)),
            _ => format!("{text:>width$}"),
        };
        let cells: Vec<_> = cells.iter().zip(widths).map(cell).collect();
        match self.markup {
            Markup::Plain => writeln!(self.out, "  {}", cells.join("  ")),
            Markup::Markdown => writeln!(self.out, "| {} |", cells.join(" | ")),
            Markup::Latex => writeln!(self.out, "{} \\\\", cells.join(" & ")),
        }
    }

    fn spelled(&self, text: &str) -> String {
        let part = |(index, part): (usize, &str)| match self.markup {
            Markup::Latex if index % 2 == 1 => format!("${}$", latex_math(part)),
            Markup::Latex => part.replace('→', "$\\to$"),
            _ => part.to_owned(),
        };
        text.split('$').enumerate().map(part).collect()
    }
}

fn latex_math(text: &str) -> String {
    const SPELLINGS: [(&str, &str); 7] = [
        ("rx", "r_x"),
        ("ry", "r_y"),
        ("²", "^2"),
        ("₀", "_0"),
        ("·", " \\cdot "),
        ("≥", "\\ge"),
        ("½", "\\frac{1}{2}"),
    ];
    SPELLINGS.iter().fold(text.to_owned(), |text, (from, to)| text.replace(from, to))
}
