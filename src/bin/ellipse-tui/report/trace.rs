//! The report of the `trace` command: every step of the midpoint algorithm's walk.
//!
//! The formats for people are written here, as a [`Document`] with a table for each region. CSV and
//! JSON are written by [`data`].

use std::io::{self, Write};
use std::iter::once;

use clap::ValueEnum;
use ellipse_tui::{Ellipse, Point, Region};

use super::document::{ColumnHead, Document, Markup};
use super::plot::Plot;
use super::sentence::{math, prose};
use super::statement::Label;
use super::working::{Working, cells, region_name};
use super::{Destination, Format, MAX_RECORDS, Report, data};
use crate::figure::textbook::{self, mirrored, plotted};
use crate::input::refusal::Refusal;
use crate::progress::Progress;

/// For each quadrant, the title of its column and the signs that mirror a pixel into it.
const MIRRORS: [(&str, Point); 4] = [
    ("(x, y)", Point::new(1, 1)),
    ("(-x, y)", Point::new(-1, 1)),
    ("(-x, -y)", Point::new(-1, -1)),
    ("(x, -y)", Point::new(1, -1)),
];

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum TraceFormat {
    /// An aligned table for each region (.txt)
    #[default]
    Table,
    /// A line for each step (.csv)
    Csv,
    /// One object, with a line for each step (.json)
    Json,
    /// For a lab report (.md)
    Markdown,
    /// For a lab report (.tex)
    Latex,
}

impl Format for TraceFormat {
    const EXTENSIONS: &[(&str, Self)] = &[
        ("txt", Self::Table),
        ("csv", Self::Csv),
        ("json", Self::Json),
        ("md", Self::Markdown),
        ("markdown", Self::Markdown),
        ("tex", Self::Latex),
    ];
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Trace {
    pub ellipse: Ellipse,
    /// Whether the tables also show where each pixel is plotted, with the center added.
    pub translate: bool,
    /// Whether to add each step's arithmetic, a table of all four quadrants, and a plot.
    pub explain: bool,
    pub format: TraceFormat,
}

impl Report for Trace {
    fn check(&self, destination: Destination) -> Result<(), Refusal> {
        if self.explain && matches!(self.format, TraceFormat::Csv | TraceFormat::Json) {
            return Err(Refusal::ExplainedData);
        }
        match self.ellipse.steps().len() {
            steps if destination == Destination::File && steps > MAX_RECORDS => {
                Err(Refusal::TooManySteps { limit: MAX_RECORDS, steps })
            }
            _ => Ok(()),
        }
    }

    /// Only the explained steps advance `progress`, since they are most of a long trace's text.
    fn write(&self, out: &mut dyn Write, progress: &dyn Progress) -> io::Result<()> {
        let markup = match self.format {
            TraceFormat::Csv => return data::csv(self.ellipse, out),
            TraceFormat::Json => return data::json(self.ellipse, out),
            TraceFormat::Table => Markup::Plain,
            TraceFormat::Markdown => Markup::Markdown,
            TraceFormat::Latex => Markup::Latex,
        };
        self.document(&mut Document { markup, out }, progress)
    }
}

impl Trace {
    fn document(&self, document: &mut Document, progress: &dyn Progress) -> io::Result<()> {
        let working = Working::new(self.ellipse);
        let (rx, ry) = textbook::radii(self.ellipse);
        let title = prose("Midpoint ellipse with ").math(format!("rx = {rx}"));
        document.title(&title.prose(", ").math(format!("ry = {ry}")))?;

        let mut lines = working.initial_values();
        if self.translate {
            let center = self.ellipse.center();
            let first = plotted(self.ellipse, Point::new(0, ry));
            let text =
                math(center.to_string()).prose(" is added to each pixel: the first is plotted at ");
            lines.push(Label::Center.says(text.math(first.to_string())));
        }
        document.statements(&lines)?;

        self.section(document, Region::One, progress)?;
        document.heading("Transition")?;
        document.statements(&working.transition())?;
        self.section(document, Region::Two, progress)?;
        if textbook::tip(self.ellipse).is_some() {
            self.section(document, Region::Tip, progress)?;
        }
        if self.explain {
            self.quadrants(document)?;
            self.plot(document)?;
        }
        Ok(())
    }

    /// Writes a table of where each pixel of the walk and its three mirror images are plotted.
    fn quadrants(&self, document: &mut Document) -> io::Result<()> {
        let (_, ry) = textbook::radii(self.ellipse);
        let center = self.ellipse.center();
        document.heading("All four quadrants")?;
        if self.translate {
            let text = prose("The center ").math(center.to_string()).prose(" is added to each.");
            document.sentence(&text)?;
        }
        let column =
            |(title, signs)| ColumnHead { title: math(title), width: self.plotted_width(signs) };
        let row = |pixel| {
            MIRRORS.map(|(_, signs)| mirrored(self.ellipse, pixel, signs).to_string()).into()
        };
        let pixels = once(Point::new(0, ry)).chain(self.ellipse.steps().map(|step| step.next));
        document.table(&MIRRORS.map(column), pixels.map(row))
    }

    fn plot(&self, document: &mut Document) -> io::Result<()> {
        let Some(plot) = Plot::new(self.ellipse) else { return Ok(()) };
        document.heading("The first quadrant, relative to the center")?;
        document.plot(plot)
    }

    /// Returns enough characters for any plotted pixel in the quadrant with these `signs`. The
    /// longest coordinates occur at a corner of the quadrant.
    fn plotted_width(&self, signs: Point) -> usize {
        let (rx, ry) = textbook::radii(self.ellipse);
        let corners = [(0, 0), (rx, 0), (0, ry), (rx, ry)].map(Point::from);
        let widths = corners.map(|corner| mirrored(self.ellipse, corner, signs).to_string().len());
        widths.into_iter().max().unwrap_or(0)
    }

    /// Writes one region: its heading, its steps' arithmetic if that is asked for, and its table.
    fn section(
        &self,
        document: &mut Document,
        region: Region,
        progress: &dyn Progress,
    ) -> io::Result<()> {
        let working = Working::new(self.ellipse);
        let steps = textbook::steps_in(self.ellipse, region);

        document.heading(region_name(region))?;
        let Some(first) = steps.clone().next() else {
            return document.sentence(&prose("It is empty: its condition fails at once."));
        };
        if region == Region::Tip {
            document.statements(working.first_value(&first).as_slice())?;
        }
        if self.explain {
            let total = self.ellipse.steps().len() as u64;
            let before = textbook::steps_to(self.ellipse, first.pixel) as u64;
            for step in steps.clone() {
                progress.advance(before + u64::from(step.k), total)?;
                let number = prose("Step ").math(format!("k = {}", step.k));
                document
                    .sentence(&number.prose(", at ").math(step.pixel.to_string()).prose(":"))?;
                document.statements(&working.step(&step))?;
            }
        }
        let row = |step| {
            let mut row = Vec::from(cells(&step));
            row.extend(self.translate.then(|| plotted(self.ellipse, step.next).to_string()));
            row
        };
        document.table(&self.columns(region), steps.map(row))
    }

    /// Returns the columns of a region's table, each wide enough for any step's value.
    fn columns(&self, region: Region) -> Vec<ColumnHead> {
        let (rx, ry) = textbook::radii(self.ellipse);
        let far = Point::new(rx, ry);
        let (x_term, y_term) = self.ellipse.terms(far);
        // P is F at a midpoint, which is within two pixels of the curve, where F is 0. Moving one
        // pixel changes F by at most about the sum of the two terms, so twice that sum bounds P.
        let longest_p = format!("-{}.25", 2 * (x_term + y_term));
        let p_name = match region {
            Region::One => "P1ₖ",
            Region::Two => "P2ₖ",
            Region::Tip => "P",
        };

        let column = |title, longest: String| ColumnHead { title, width: longest.len() };
        let mut columns = vec![
            column(math("k"), rx.max(ry).to_string()),
            column(math("(xₖ, yₖ)"), far.to_string()),
            column(math(p_name), longest_p),
            column(math("(xₖ₊₁, yₖ₊₁)"), far.to_string()),
            column(math("2·ry²·xₖ₊₁"), x_term.to_string()),
            column(math("2·rx²·yₖ₊₁"), y_term.to_string()),
        ];
        if self.translate {
            let width = self.plotted_width(Point::new(1, 1));
            columns.push(ColumnHead { title: prose("plotted"), width });
        }
        columns
    }
}
