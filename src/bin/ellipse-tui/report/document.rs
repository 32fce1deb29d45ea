//! A document writer for plain text, Markdown and LaTeX.
//!
//! `trace` describes its headings, statements and tables once, by calling the methods of
//! [`Document`]. Each method writes its part immediately, in the chosen [`Markup`].

use std::io::{self, Write};

use super::plot::Plot;
use super::sentence::{Sentence, math};
use super::statement::{LABEL_WIDTH, Statement};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    Plain,
    Markdown,
    Latex,
}

/// The title and the width of a table's column.
///
/// The caller supplies the width in advance, so that each row can be written as it is computed,
/// without keeping the table in memory.
#[derive(Debug)]
pub struct ColumnHead {
    pub title: Sentence,
    /// An upper bound on the number of characters in any cell of the column.
    pub width: usize,
}

/// A document that is being written.
///
/// Each part after the title writes its own separation from the previous part, usually a blank
/// line, so callers add none.
pub struct Document<'a> {
    pub markup: Markup,
    pub out: &'a mut dyn Write,
}

impl Document<'_> {
    pub fn title(&mut self, text: &Sentence) -> io::Result<()> {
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

    pub fn sentence(&mut self, text: &Sentence) -> io::Result<()> {
        let text = self.spelled(text);
        match self.markup {
            Markup::Plain => writeln!(self.out, "\n  {text}"),
            Markup::Markdown => writeln!(self.out, "\n{text}"),
            Markup::Latex => writeln!(self.out, "\n\\noindent {text}"),
        }
    }

    /// Writes a list of labeled statements, one per line.
    pub fn statements(&mut self, statements: &[Statement]) -> io::Result<()> {
        let is_latex = self.markup == Markup::Latex;
        writeln!(self.out, "{}", if is_latex { r"\begin{description}\itemsep0pt" } else { "" })?;
        for Statement { label, sentence } in statements {
            let label = label.name();
            let text = self.spelled(sentence);
            match self.markup {
                Markup::Plain => writeln!(self.out, "  {label:LABEL_WIDTH$} {text}")?,
                Markup::Markdown => writeln!(self.out, "- **{label}** {text}")?,
                Markup::Latex => writeln!(self.out, r"\item[{label}] {text}")?,
            }
        }
        if is_latex {
            writeln!(self.out, r"\end{{description}}")?;
        }
        Ok(())
    }

    /// Writes a table with right-aligned columns. In LaTeX, every cell is set as mathematics.
    pub fn table(
        &mut self,
        columns: &[ColumnHead],
        rows: impl Iterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        let titles: Vec<_> = columns.iter().map(|column| self.spelled(&column.title)).collect();
        let widths: Vec<_> = columns.iter().map(ColumnHead::full_width).collect();
        writeln!(self.out)?;
        self.table_head(&titles, &widths)?;
        for row in rows {
            let cells: Vec<_> = row.into_iter().map(|cell| self.spelled(&math(cell))).collect();
            self.row(&cells, &widths)?;
        }
        if self.markup == Markup::Latex {
            writeln!(self.out, r"\end{{longtable}}}}")?;
        }
        Ok(())
    }

    fn table_head(&mut self, titles: &[String], widths: &[usize]) -> io::Result<()> {
        match self.markup {
            Markup::Plain => self.row(titles, widths),
            Markup::Markdown => {
                self.row(titles, widths)?;
                let rules: Vec<_> =
                    widths.iter().map(|&width| "-".repeat(width + 1) + ":").collect();
                writeln!(self.out, "|{}|", rules.join("|"))
            }
            Markup::Latex => {
                let shrink = latex_shrink_to_fit(widths);
                let aligns = "r".repeat(widths.len());
                writeln!(self.out, r"{{{shrink}\begin{{longtable}}{{{aligns}}}")?;
                self.row(titles, widths)?;
                writeln!(self.out, r"\hline\endhead")
            }
        }
    }

    pub fn plot(&mut self, plot: Plot) -> io::Result<()> {
        writeln!(self.out)?;
        match self.markup {
            Markup::Plain => plot.text(self.out),
            Markup::Markdown => {
                writeln!(self.out, "```text")?;
                plot.text(self.out)?;
                writeln!(self.out, "```")
            }
            Markup::Latex => plot.latex(self.out),
        }
    }

    fn row(&mut self, cells: &[String], widths: &[usize]) -> io::Result<()> {
        let cell = |(text, &width): (&String, _)| match self.markup {
            Markup::Latex => text.clone(),
            _ => format!("{text:>width$}"),
        };
        let cells: Vec<_> = cells.iter().zip(widths).map(cell).collect();
        match self.markup {
            Markup::Plain => writeln!(self.out, "  {}", cells.join("  ")),
            Markup::Markdown => writeln!(self.out, "| {} |", cells.join(" | ")),
            Markup::Latex => writeln!(self.out, "{} \\\\", cells.join(" & ")),
        }
    }

    /// Returns the text of `sentence` in this document's markup.
    fn spelled(&self, sentence: &Sentence) -> String {
        if self.markup == Markup::Latex { sentence.latex() } else { sentence.to_string() }
    }
}

impl ColumnHead {
    /// Returns the width that fits both the cells and the title.
    fn full_width(&self) -> usize {
        self.title.to_string().chars().count().max(self.width)
    }
}

/// Returns the LaTeX commands that make a table fit the text width of the `article` class, or an
/// empty string if it already fits. `widths` are the columns' widths in characters.
///
/// The table's width is estimated by counting every character as a digit. For example, 60
/// characters in 6 columns take 60·5 + 6·12 = 372 pt, which is too wide. The gaps between columns
/// are then halved, and the largest smaller font that fits is chosen: here `\small`, at 318 pt. If
/// none fits, `\tiny` is the last resort.
fn latex_shrink_to_fit(widths: &[usize]) -> String {
    const TEXT_WIDTH_PT: usize = 345;
    const DEFAULT_GAP_PT: usize = 12;
    const NARROW_GAP_PT: usize = 6;
    /// The width of a digit in the normal font, in tenths of a point.
    const DEFAULT_DIGIT_WIDTH: usize = 50;
    /// Each smaller font's command, with the width of a digit in tenths of a point.
    const SMALLER_FONTS: [(&str, usize); 3] =
        [("small", 47), ("footnotesize", 43), ("scriptsize", 40)];

    let digits: usize = widths.iter().sum();
    let fits = |digit_width: usize, gap: usize| {
        digits * digit_width / 10 + widths.len() * gap <= TEXT_WIDTH_PT
    };
    if fits(DEFAULT_DIGIT_WIDTH, DEFAULT_GAP_PT) {
        return String::new();
    }
    let font = SMALLER_FONTS.into_iter().find(|&(_, width)| fits(width, NARROW_GAP_PT));
    let size = font.map_or("tiny", |(size, _)| size);
    format!(r"\{size}\setlength{{\tabcolsep}}{{{}pt}}", NARROW_GAP_PT / 2)
}
