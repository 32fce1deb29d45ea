//! The command line's definition, for clap.
//!
//! The doc comments on the structs, fields and variants here are the text of `--help`.

pub mod mistakes;
pub mod notes;
pub mod reference;
mod shape;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use ellipse_tui::{Ellipse, Window, Zoom};
use ratatui::layout::Size;

use self::shape::ShapeArgs;
use crate::check::Columns;
use crate::check::class::CheckFormat;
use crate::figure::measures::Center;
use crate::input::color::{Paper, Rgb};
use crate::input::values;
use crate::report::drawing::DrawFormat;
use crate::report::trace::TraceFormat;
use crate::style::marker::PixelMarker;
use crate::view::snapshot::SnapshotFormat;

const EXAMPLES: &str = "\
Examples:
  ellipse-tui --rx 8 --ry 6
  ellipse-tui trace --rx 8 --ry 6 --explain
  ellipse-tui draw --size 31x21 --format chart -o oval.svg
  ellipse-tui draw --size 21x15 --arc 0,180 --thickness 2 --format plan
  ellipse-tui draw --size 64x40 --tilt 30 --fill --scale 8 -o oval.png
  ellipse-tui snapshot --term 80x24 --keys \"shift+right s t\"";

const CHECK_STATUS: &str = "\
For example: ./my_lab | ellipse-tui check --rx 8 --ry 6

In --columns, x, y and p are the pixel that a step starts on and the value that it tests.
next_x, next_y and next_p are those after it, and two_ry2_x and two_rx2_y the terms.
plot_x and plot_y are a pixel once more, mirrored or with the center added.
_, k or region passes a number over. A/B gives each region its own names.

The exit status is 0 if it agrees to the end of the walk, 1 if a value is wrong or
the walk is incomplete, and 2 if it cannot be read as steps.
For several files, it is the highest of their statuses.";

/// Draw pixel-exact ellipses, and watch the midpoint algorithm choose each pixel.
///
/// With no command, the interactive app opens. Press ? in it for the keys.
#[derive(Debug, Parser)]
#[command(version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[arg(help = "When to use colors; auto means on a terminal, unless NO_COLOR is set")]
    #[arg(
        long,
        alias = "colour",
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        ignore_case = true
    )]
    pub color: When,
    #[command(flatten)]
    pub app: AppArgs,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum When {
    Auto,
    Always,
    Never,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Print the app's screen after some keys; needs no terminal
    Snapshot(SnapshotArgs),
    /// Write the ellipse alone: as text, points, a plan or a chart to build from, PNG or SVG
    Draw(DrawArgs),
    /// Write the midpoint algorithm's steps as a table
    Trace(TraceArgs),
    /// Find the first mistake in your own table, or in your program's output
    #[command(after_help = CHECK_STATUS)]
    Check(CheckArgs),
    /// Print a shell's completion script
    Completions {
        /// The shell
        #[arg(ignore_case = true)]
        shell: Shell,
    },
    /// Print the manual page, in roff
    Man,
}

#[derive(Debug, Default, PartialEq, Args)]
pub struct AppArgs {
    #[command(flatten)]
    pub shape: ShapeArgs,
    /// The characters that pixels are drawn with [default: graph paper, then finer dots]
    #[arg(long, help_heading = "View", ignore_case = true)]
    pub marker: Option<PixelMarker>,
    /// N dots to a pixel, or 1:N for N pixels to a dot [default: fit]
    #[arg(long, help_heading = "View", value_name = "N")]
    #[arg(value_parser = values::zoom, allow_hyphen_values = true)]
    pub zoom: Option<Zoom>,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long, help_heading = "View")]
    pub no_mouse: bool,
}

#[derive(Debug, Args)]
pub struct SnapshotArgs {
    /// The screen's columns and rows
    #[arg(long, value_name = "WxH", default_value = "100x30")]
    #[arg(value_parser = values::terminal_size, allow_hyphen_values = true)]
    pub term: Size,
    /// What to do, as in "right*3 frame e type:12,5 enter click:12,3 term:80x24"
    #[arg(long, allow_hyphen_values = true)]
    pub keys: Option<String>,
    /// What to write
    #[arg(long, ignore_case = true, default_value = "text")]
    pub format: SnapshotFormat,
    #[command(flatten)]
    pub app: AppArgs,
}

#[derive(Debug, Args)]
pub struct DrawArgs {
    /// What to write [default: by the file's extension, or text]
    #[arg(long, ignore_case = true)]
    pub format: Option<DrawFormat>,
    /// The characters for text; with ascii, a plan and runs are ASCII too [default: braille]
    #[arg(long, ignore_case = true)]
    pub marker: Option<PixelMarker>,
    /// Keep only the pixels in this rectangle, edges included
    #[arg(long, value_name = "X0,Y0,X1,Y1")]
    #[arg(value_parser = values::window, allow_hyphen_values = true)]
    pub window: Option<Window>,
    /// The side of a pixel in a PNG or an SVG
    #[arg(long, value_name = "N", default_value = "1")]
    #[arg(value_parser = values::scale, allow_hyphen_values = true)]
    pub scale: u32,
    /// The pixels' color in a PNG, an SVG or a chart: '#rrggbb', or a name such as white
    #[arg(long, value_name = "COLOR")]
    pub ink: Option<Rgb>,
    /// The color behind them, or none for transparent [default: none, or white in a chart]
    #[arg(long, value_name = "COLOR")]
    pub paper: Option<Paper>,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    #[command(flatten)]
    pub shape: ShapeArgs,
}

#[derive(Debug, Args)]
pub struct WalkArgs {
    /// The horizontal radius
    #[arg(long, value_name = "N", value_parser = values::whole_radius, allow_hyphen_values = true)]
    pub rx: u32,
    /// The vertical radius [default: rx]
    #[arg(long, value_name = "N", value_parser = values::whole_radius, allow_hyphen_values = true)]
    pub ry: Option<u32>,
    /// The center, which is added to each pixel as it is plotted
    #[arg(long, alias = "centre", value_name = "X,Y")]
    #[arg(value_parser = values::center, allow_hyphen_values = true)]
    pub center: Option<Center>,
}

impl WalkArgs {
    pub fn ellipse(&self) -> Result<Ellipse, ellipse_tui::Error> {
        let Center { x, y } = self.center.unwrap_or_default();
        Ok(Ellipse::new(self.rx, self.ry.unwrap_or(self.rx))?.at(x, y))
    }
}

#[derive(Debug, Args)]
pub struct CheckArgs {
    #[command(flatten)]
    pub walk: WalkArgs,
    /// What the numbers on each line are, in order, as in k,x,y,p
    #[arg(long, value_name = "NAMES")]
    pub columns: Option<Columns>,
    /// Call a walk incomplete if it leaves out the P of any step
    #[arg(long)]
    pub strict: bool,
    /// What to write
    #[arg(long, ignore_case = true, default_value = "text")]
    pub format: CheckFormat,
    /// The tables or the outputs, as text [default: standard input]
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

#[derive(Debug, Args)]
pub struct TraceArgs {
    #[command(flatten)]
    pub walk: WalkArgs,
    /// What to write [default: by the file's extension, or table]
    #[arg(long, ignore_case = true)]
    pub format: Option<TraceFormat>,
    /// Show every substitution, as in a worked solution
    #[arg(long)]
    pub explain: bool,
    /// Write to this file
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
}
