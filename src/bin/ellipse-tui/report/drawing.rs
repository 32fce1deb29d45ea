//! What `draw` writes: its formats and their limits.

use std::io::{self, Write};

use clap::ValueEnum;
use ellipse_tui::{Span, Spans, Window};

use super::{Format, MAX_RECORDS, Report, image, picture};
use crate::error::Refusal;
use crate::marker::Marker;
use crate::shape::Shape;

#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum DrawFormat {
    /// A picture in the marker's characters (.txt)
    #[default]
    Text,
    /// CSV with a line for each pixel (.csv)
    Points,
    /// A picture to build from, with each row's runs (.plan)
    Plan,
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
        ("png", Self::Png),
        ("svg", Self::Svg),
    ];
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Drawing {
    pub shape: Shape,
    pub window: Option<Window>,
    pub format: DrawFormat,
    pub marker: Marker,
    pub scale: u32,
}

impl Drawing {
    /// The pixels that the picture covers.
    pub(super) fn frame(&self) -> Window {
        self.window.unwrap_or_else(|| self.shape.ellipse().bounds())
    }

    pub(super) fn spans(&self) -> Spans {
        self.shape.ellipse().spans_in(self.frame())
    }

    /// The spans on the rows from `top` down to `bottom`.
    pub(super) fn spans_on(&self, top: i64, bottom: i64) -> Spans {
        let frame = self.frame();
        let rows = Window::new(frame.left(), bottom.max(frame.bottom()), frame.right(), top);
        self.shape.ellipse().spans_in(rows)
    }

    /// The frame's width and height, times the scale.
    pub(super) fn scaled_size(&self) -> (u64, u64) {
        let (frame, scale) = (self.frame(), u64::from(self.scale));
        (frame.width() * scale, frame.height() * scale)
    }

    fn check_points(&self) -> Result<(), Refusal> {
        let mut total = 0;
        let too_many = self.spans().any(|span| {
            total += length(span);
            total > MAX_RECORDS as u64
        });
        if too_many {
            return Err(Refusal(format!(
                "a file takes at most {MAX_RECORDS} points; choose a part with --window"
            )));
        }
        Ok(())
    }

    fn write_points(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "x,y")?;
        let mut points = self.shape.ellipse().points_in(self.frame());
        points.try_for_each(|point| writeln!(out, "{},{}", point.x, point.y))
    }
}

impl Report for Drawing {
    fn check(&self, to_file: bool) -> Result<(), Refusal> {
        if self.scale > 1 && !matches!(self.format, DrawFormat::Png | DrawFormat::Svg) {
            return Err(Refusal("only png and svg have a --scale; choose one of them".into()));
        }
        let (name, limit) = match self.format {
            DrawFormat::Points => return if to_file { self.check_points() } else { Ok(()) },
            DrawFormat::Text => ("text", 10_000),
            DrawFormat::Plan => ("a plan", 10_000),
            DrawFormat::Png => ("a PNG", 32_768),
            DrawFormat::Svg => ("an SVG", 1_000_000),
        };
        let (width, height) = self.scaled_size();
        if width.max(height) <= limit {
            return Ok(());
        }
        let or_scale = if self.scale > 1 { ", or a smaller --scale" } else { "" };
        Err(Refusal(format!(
            "the limit for {name} is {limit} pixels a side, and this is {width} x {height}; \
             choose a part with --window{or_scale}"
        )))
    }

    fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            DrawFormat::Text => picture::text(self, out),
            DrawFormat::Points => self.write_points(out),
            DrawFormat::Plan => picture::plan(self, out),
            DrawFormat::Png => image::png(self, out),
            DrawFormat::Svg => image::svg(self, out),
        }
    }

    fn is_binary(&self) -> bool {
        self.format == DrawFormat::Png
    }
}

/// How many pixels a span has.
pub const fn length(span: Span) -> u64 {
    span.right.abs_diff(span.left) + 1
}
