//! The report of the `draw` command: a figure in one of the [`DrawFormat`]s.
//!
//! A [`Drawing`] checks the format's size limit, and then passes a [`Cutout`] to the function that
//! writes the format.

use std::io::{self, Write};
use std::sync::OnceLock;

use clap::ValueEnum;
use ellipse_tui::{Point, Span, Window};

use super::cutout::{Cutout, Heading};
use super::{Destination, Format, MAX_RECORDS, Report, chart, extent, image, picture, plan, runs};
use crate::figure::Figure;
use crate::figure::segments::Segments;
use crate::figure::settings::Orientation;
use crate::input::color::{Colors, Rgb};
use crate::input::refusal::{Oversize, Refusal};
use crate::progress::{Progress, Unobserved};
use crate::style::marker::PixelMarker;
use crate::style::text::name_of;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum DrawFormat {
    /// A picture in the marker's characters (.txt)
    #[default]
    Text,
    /// CSV with a line for each pixel (.csv)
    Points,
    /// A picture to build from, with each row's runs (.plan)
    Plan,
    /// The plan's counts with no picture, and an outline's segments (.runs)
    Runs,
    /// An SVG to print, with a grid and each segment's length
    Chart,
    /// Black on transparent (.png)
    Png,
    /// A rectangle for each run (.svg)
    Svg,
}

impl Format for DrawFormat {
    const EXTENSIONS: &[(&str, Self)] = &[
        ("txt", Self::Text),
        ("csv", Self::Points),
        ("plan", Self::Plan),
        ("runs", Self::Runs),
        ("png", Self::Png),
        ("svg", Self::Svg),
        ("svg", Self::Chart),
    ];
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Drawing {
    pub figure: Figure,
    pub window: Option<Window>,
    pub format: DrawFormat,
    pub marker: PixelMarker,
    pub scale: u32,
    pub colors: Colors,
    /// The cached result of [`Self::extent()`], which for an arc takes about a hundred searches.
    extent: OnceLock<Window>,
}

impl DrawFormat {
    pub const fn has_scale(self) -> bool {
        matches!(self, Self::Png | Self::Svg)
    }

    pub const fn has_colors(self) -> bool {
        matches!(self, Self::Png | Self::Svg | Self::Chart)
    }

    /// Returns the command-line names of the formats for which `wanted` is true.
    pub fn names(wanted: fn(Self) -> bool) -> Vec<String> {
        Self::value_variants().iter().filter(|&&format| wanted(format)).map(name_of).collect()
    }
}

impl Drawing {
    pub fn new(
        figure: Figure,
        window: Option<Window>,
        format: DrawFormat,
        marker: PixelMarker,
        scale: u32,
    ) -> Self {
        Self {
            figure,
            window,
            format,
            marker,
            scale,
            colors: Colors::default(),
            extent: OnceLock::new(),
        }
    }

    /// Returns the rectangle that the picture covers: the user's window, or else the whole figure.
    fn frame(&self) -> Window {
        self.window.unwrap_or_else(|| self.extent())
    }

    /// Returns the smallest window that contains every pixel of the figure. For an arc, this can be
    /// smaller than the ellipse's bounds. An arc with no pixels gets those bounds.
    pub fn extent(&self) -> Window {
        let of_arc = || self.figure.arc().and_then(|_| extent::of_arc(self.figure.ellipse()));
        *self.extent.get_or_init(|| of_arc().unwrap_or(self.figure.ellipse().bounds()))
    }

    /// Returns the color of the pixels and the color behind them. Returns `None` for a format with
    /// no colors, and for a transparent PNG or SVG, whose background is unknown.
    pub fn ink_and_background(&self) -> Option<(Rgb, Rgb)> {
        match self.format {
            DrawFormat::Chart => Some(chart::ink_and_background(self.colors)),
            DrawFormat::Png | DrawFormat::Svg => {
                let (ink, paper) = image::ink_and_paper(self.colors);
                Some((ink, paper?))
            }
            DrawFormat::Text | DrawFormat::Points | DrawFormat::Plan | DrawFormat::Runs => None,
        }
    }

    /// Returns whether the frame contains none of the figure's pixels.
    pub fn is_blank(&self) -> bool {
        self.figure.ellipse().spans_in(self.frame()).next().is_none()
    }

    /// Returns a window of at most `side` × `side` pixels, to suggest if the picture is too large.
    ///
    /// The window's top row contains the picture's first pixel, so following the advice shows
    /// something. The window lies within the frame, unless the frame is blank; it is then taken
    /// from the whole figure.
    fn suggested_window(&self, side: u64) -> Window {
        let extent = self.extent();
        let in_frame = self.frame().intersection(extent).filter(|_| !self.is_blank());
        let bounds = in_frame.unwrap_or(extent);
        let first = self.figure.ellipse().points_in(bounds).next();
        let Point { x, y } = first.unwrap_or(Point::new(bounds.left(), bounds.top()));

        // Center the window on that pixel's column, then move it sideways to stay within bounds.
        let reach = i64::try_from(side - 1).unwrap_or(0);
        let left = (x - reach / 2).min(bounds.right() - reach).max(bounds.left());
        let right = (left + reach).min(bounds.right());
        Window::new(left, (y - reach).max(bounds.bottom()), right, y)
    }

    fn check_points(&self) -> Result<(), Refusal> {
        let limit = MAX_RECORDS as u64;
        // Counting stops at the limit, since there may be a billion rows.
        let mut total = 0;
        for span in self.figure.ellipse().spans_in(self.frame()) {
            total += span.width();
            if total > limit {
                let part = self.suggested_window(limit.isqrt());
                return Err(Refusal::TooManyPoints { limit, part });
            }
        }
        Ok(())
    }

    fn cutout<'a>(&self, progress: &'a dyn Progress) -> Cutout<'a> {
        Cutout { ellipse: self.figure.ellipse(), frame: self.frame(), progress }
    }

    /// Returns the number of terminal columns that the drawing needs in the `plan` format.
    pub fn plan_width(&self) -> usize {
        plan::width(self.cutout(&Unobserved))
    }

    /// Describes the output's format and size, as in `a PNG image of 17 × 13 pixels`.
    pub fn summary(&self) -> String {
        let scale = if self.format.has_scale() { self.scale.into() } else { 1 };
        let size = format!("{} × {}", self.frame().width() * scale, self.frame().height() * scale);
        match self.format {
            DrawFormat::Text => format!("a text picture of {size} pixels, in {}", self.marker),
            DrawFormat::Points => format!("a CSV of each pixel's x and y, within {size}"),
            DrawFormat::Plan => format!("a plan of {size} squares, with each row's counts"),
            DrawFormat::Runs => format!("each row's counts, for {size} squares"),
            DrawFormat::Chart => format!("an SVG chart of {size} squares, to print"),
            DrawFormat::Png => format!("a PNG image of {size} pixels"),
            DrawFormat::Svg => format!("a bare SVG image of {size} pixels"),
        }
    }

    fn heading(&self) -> Heading {
        let extent = self.extent();
        let title =
            format!("{} × {}, {}", extent.width(), extent.height(), self.figure.description());

        let frame = self.frame();
        let from = Point::new(frame.left(), frame.top());
        let to = Point::new(frame.right(), frame.bottom());
        let part = (frame != extent).then(|| format!("The part from {from} to {to}."));
        Heading { title, part }
    }

    /// Returns whether the picture is a complete thin outline with horizontal and vertical axes, so
    /// that one quarter and its mirror images describe all of it.
    fn is_whole_upright_outline(&self) -> bool {
        let is_upright = match self.figure.orientation() {
            Orientation::Upright => true,
            Orientation::Tilted(_) | Orientation::Pinned { .. } => self.figure.tilt() % 90.0 == 0.0,
        };
        let is_in_frame = self.frame().intersection(self.extent()) == Some(self.extent());
        is_upright && self.figure.is_thin() && self.figure.arc().is_none() && is_in_frame
    }
}

/// Writes the `points` format: CSV with a line for each pixel.
fn points(cutout: Cutout, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "x,y")?;
    for Span { y, left, right } in cutout.spans() {
        cutout.begin_row(y)?;
        for x in left..=right {
            writeln!(out, "{x},{y}")?;
        }
    }
    Ok(())
}

impl Report for Drawing {
    fn check(&self, destination: Destination) -> Result<(), Refusal> {
        if self.scale > 1 && !self.format.has_scale() {
            return Err(Refusal::NoScale { formats: DrawFormat::names(DrawFormat::has_scale) });
        }
        let (what, limit) = match self.format {
            DrawFormat::Points if destination == Destination::File => return self.check_points(),
            DrawFormat::Points => return Ok(()),
            DrawFormat::Text => ("text", 10_000),
            DrawFormat::Plan => ("a plan", 10_000),
            DrawFormat::Runs => ("runs", 100_000),
            DrawFormat::Chart => ("a chart", 1_000),
            DrawFormat::Png => ("a PNG", 32_768),
            DrawFormat::Svg => ("an SVG", 1_000_000),
        };
        let frame = self.frame();
        let scale = u64::from(self.scale);
        let largest_scale = limit / frame.width().max(frame.height());
        if scale <= largest_scale {
            return Ok(());
        }
        let size = (frame.width() * scale, frame.height() * scale);
        let part = self.suggested_window(limit / scale);
        let misses_pixels = self.window.is_some() && self.is_blank();
        Err(Refusal::TooLarge(Oversize { what, limit, size, part, largest_scale, misses_pixels }))
    }

    fn write(&self, out: &mut dyn Write, progress: &dyn Progress) -> io::Result<()> {
        let Self { marker, scale, colors, .. } = *self;
        let cutout = self.cutout(progress);
        let segments = Segments::new(self.figure, Some(cutout.frame));
        match self.format {
            DrawFormat::Text => picture::text(cutout, marker, out),
            DrawFormat::Points => points(cutout, out),
            DrawFormat::Plan => plan::write(cutout, &self.heading(), marker, out),
            DrawFormat::Runs => {
                let quarter = self.is_whole_upright_outline().then(|| segments.quarter());
                runs::write(cutout, &self.heading(), quarter.as_deref(), marker.alphabet(), out)
            }
            DrawFormat::Chart => {
                chart::write(cutout, &self.heading(), &segments.pieces(), colors, out)
            }
            DrawFormat::Png => image::png(cutout, scale, colors, out),
            DrawFormat::Svg => image::svg(cutout, scale, colors, out),
        }
    }

    fn is_binary(&self) -> bool {
        self.format == DrawFormat::Png
    }
}
