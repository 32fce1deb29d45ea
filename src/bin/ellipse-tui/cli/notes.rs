//! A call that goes ahead may still deserve a note: an option does nothing, or the picture is blank
//! or too wide.

use super::{DrawArgs, TraceArgs};
use crate::input::values::as_argument;
use crate::report::drawing::{DrawFormat, Drawing};
use crate::report::trace::TraceFormat;
use crate::style::marker::PixelMarker;
use crate::style::text::name_of;

/// `columns` is the width of the terminal, if the drawing goes to one.
pub fn on_draw(args: &DrawArgs, drawing: &Drawing, columns: Option<u16>) -> Vec<String> {
    let mut notes = Vec::new();
    let format = name_of(&drawing.format);
    match (args.marker, drawing.format) {
        (None, _)
        | (_, DrawFormat::Text)
        | (Some(PixelMarker::Ascii | PixelMarker::Square), DrawFormat::Plan)
        | (Some(PixelMarker::Ascii), DrawFormat::Runs) => {}
        (_, DrawFormat::Plan) => {
            notes.push("--marker has no effect on a plan, unless it is ascii".into());
        }
        _ => notes.push(format!("--marker has no effect on {format}; it is for text")),
    }
    for (flag, color) in [("--ink", args.ink), ("--paper", args.paper)] {
        if color.is_some() && !drawing.format.has_colors() {
            let formats = DrawFormat::names(DrawFormat::has_colors).join(", ");
            notes.push(format!("{flag} has no effect on {format}; it is for {formats}"));
        }
    }
    if drawing.format == DrawFormat::Plan
        && columns.is_some_and(|columns| drawing.plan_width() > columns.into())
    {
        notes.push("the plan is wider than the terminal; try --format runs, or chart".into());
    }
    if args.shape.center.is_some() && args.window.is_none() && drawing.format != DrawFormat::Points
    {
        notes.push(format!(
            "--center has no effect on {format} without --window, as the picture moves with it"
        ));
    }
    if drawing.figure.ellipse().spans_in(drawing.extent()).next().is_none() {
        notes
            .push("the arc has no pixels; move its ends apart, or give --arc 0,360 for all".into());
    } else if drawing.is_blank() {
        let all = as_argument(drawing.extent());
        notes.push(format!(
            "the window has none of the ellipse's pixels; all are in --window {all}"
        ));
    }
    notes
}

pub fn on_trace(args: &TraceArgs, format: TraceFormat) -> Option<String> {
    let is_unused = args.walk.center.is_some() && format == TraceFormat::Csv;
    is_unused
        .then(|| "--center has no effect on csv, whose pixels are relative to the center".into())
}
