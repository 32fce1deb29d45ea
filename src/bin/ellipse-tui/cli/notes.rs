//! Notes about a command that succeeded but may not have done what the user wanted.
//!
//! A note says that an option had no effect, that the file's name is misleading, or that the picture
//! is blank, invisible or too wide.

use std::path::Path;

use super::{DrawArgs, TraceArgs};
use crate::input::color::Rgb;
use crate::report::Format;
use crate::report::drawing::{DrawFormat, Drawing};
use crate::report::trace::TraceFormat;
use crate::style::marker::PixelMarker;
use crate::style::text::{as_argument, name_of};

/// Returns the notes for `draw`. `columns` is the terminal's width, if the drawing goes to one.
pub fn on_draw(args: &DrawArgs, drawing: &Drawing, columns: Option<u16>) -> Vec<String> {
    let notes = [
        args.marker.and_then(|marker| unused_marker(marker, drawing.format)),
        args.ink.and_then(|_| unused_color("--ink", drawing.format)),
        args.paper.and_then(|_| unused_color("--paper", drawing.format)),
        invisible_ink(drawing),
        columns.and_then(|columns| too_wide(drawing, columns)),
        args.shape.center.and_then(|_| unused_center(drawing)),
        blank(drawing),
        misleading_name(drawing.format, args.output.as_deref()),
    ];
    notes.into_iter().flatten().collect()
}

fn unused_marker(marker: PixelMarker, format: DrawFormat) -> Option<String> {
    match (marker, format) {
        (_, DrawFormat::Text)
        | (PixelMarker::Ascii | PixelMarker::Square, DrawFormat::Plan)
        | (PixelMarker::Ascii, DrawFormat::Runs) => None,
        (_, DrawFormat::Plan) => {
            Some("--marker has no effect on a plan, unless it is ascii".into())
        }
        _ => Some(format!("--marker has no effect on {}; it is for text", name_of(&format))),
    }
}

fn unused_color(flag: &str, format: DrawFormat) -> Option<String> {
    let name = name_of(&format);
    let colored = DrawFormat::names(DrawFormat::has_colors).join(", ");
    (!format.has_colors()).then(|| format!("{flag} has no effect on {name}; it is for {colored}"))
}

fn invisible_ink(drawing: &Drawing) -> Option<String> {
    let (ink, background) = drawing.ink_and_background()?;
    let paper = if ink.contrast() == Rgb::BLACK { "black" } else { "white" };
    ink.resembles(background).then(|| {
        format!("the ink and the paper look the same; give --paper {paper}, or another --ink")
    })
}

fn unused_center(drawing: &Drawing) -> Option<String> {
    if drawing.window.is_some() || drawing.format == DrawFormat::Points {
        return None;
    }
    let name = name_of(&drawing.format);
    Some(format!("--center has no effect on {name} without --window, as the picture moves with it"))
}

fn too_wide(drawing: &Drawing, columns: u16) -> Option<String> {
    let wraps = drawing.format == DrawFormat::Plan && drawing.plan_width() > columns.into();
    wraps.then(|| "the plan is wider than the terminal; try --format runs, or chart".into())
}

fn blank(drawing: &Drawing) -> Option<String> {
    if drawing.figure.ellipse().spans_in(drawing.extent()).next().is_none() {
        Some("the arc has no pixels; move its ends apart, or give --arc 0,360 for all".into())
    } else if drawing.is_blank() {
        let all = as_argument(drawing.extent());
        Some(format!("the window has none of the ellipse's pixels; all are in --window {all}"))
    } else {
        None
    }
}

fn misleading_name(format: impl Format, file: Option<&Path>) -> Option<String> {
    let given = format.misleading_extension(file?)?;
    let (name, own) = (name_of(&format), format.extension());
    Some(format!(
        "the name ends in .{given}, but the format {name} writes a .{own} file; rename it"
    ))
}

pub fn on_trace(args: &TraceArgs, format: TraceFormat) -> Vec<String> {
    let is_unused = args.walk.center.is_some() && format == TraceFormat::Csv;
    let unused_center = is_unused
        .then(|| "--center has no effect on csv, whose pixels are relative to the center".into());
    unused_center.into_iter().chain(misleading_name(format, args.output.as_deref())).collect()
}
