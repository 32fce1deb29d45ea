//! This defines the command line for clap. The comments on its fields are the text of `--help`.

pub mod mistakes;
pub mod notes;
pub mod reference;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use clap_complete::Shell;
use ellipse_tui::{Algorithm, Ellipse, Window, Zoom};
use ratatui::layout::Size;

use crate::check::ColumnNames;
use crate::figure::Figure;
use crate::input::color::Color;
use crate::input::measures::{AnyRadii, Center, PixelSize};
use crate::input::refusal::Refusal;
use crate::input::values::{self, ArcEnds, Degrees, Radius};
use crate::report::drawing::DrawFormat;
use crate::report::trace::TraceFormat;
use crate::style::marker::PixelMarker;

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
_, k or region passes a number over.

The exit status is 0 if it agrees to the end of the walk, 1 if a value is wrong or
the walk is incomplete, and 2 if it cannot be read as steps.";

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
    /// The characters that pixels are drawn with [default: braille]
    #[arg(long, help_heading = "View", ignore_case = true)]
    pub marker: Option<PixelMarker>,
    /// N dots to a pixel, or 1:N for N pixels to a dot [default: fit]
    #[arg(long, help_heading = "View", value_name = "N", value_parser = values::zoom, allow_hyphen_values = true)]
    pub zoom: Option<Zoom>,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long, help_heading = "View")]
    pub no_mouse: bool,
}

#[derive(Debug, Args)]
pub struct SnapshotArgs {
    /// The screen's columns and rows
    #[arg(long, value_name = "WxH", default_value = "100x30", value_parser = values::terminal_size, allow_hyphen_values = true)]
    pub term: Size,
    /// The keys to press, and what the mouse does, as in "right shift+up s click:12,3"
    #[arg(long, allow_hyphen_values = true)]
    pub keys: Option<String>,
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
    #[arg(long, value_name = "X0,Y0,X1,Y1", value_parser = values::window, allow_hyphen_values = true)]
    pub window: Option<Window>,
    /// The side of a pixel in a PNG or an SVG
    #[arg(long, value_name = "N", default_value = "1", value_parser = values::scale, allow_hyphen_values = true)]
    pub scale: u32,
    /// The pixels' color in a PNG, an SVG or a chart: '#rrggbb', or a name such as white
    #[arg(long, value_name = "COLOR")]
    pub ink: Option<Color>,
    /// The color behind them [default: none, or white in a chart]
    #[arg(long, value_name = "COLOR")]
    pub paper: Option<Color>,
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
    #[arg(long, alias = "centre", value_name = "X,Y", value_parser = values::center, allow_hyphen_values = true)]
    pub center: Option<Center>,
}

impl WalkArgs {
    pub fn ellipse(&self) -> Ellipse {
        let Center { x, y } = self.center.unwrap_or_default();
        Figure::default().with_radii((self.rx, self.ry.unwrap_or(self.rx))).outline().at(x, y)
    }
}

#[derive(Debug, Args)]
pub struct CheckArgs {
    #[command(flatten)]
    pub walk: WalkArgs,
    /// What the numbers on a line are, as in k,x,y,p; nothing is then guessed
    #[arg(long, value_name = "NAMES")]
    pub columns: Option<ColumnNames>,
    /// The table or the output, as text [default: standard input]
    pub file: Option<PathBuf>,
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

#[derive(Debug, Default, PartialEq, Args)]
#[command(next_help_heading = "Shape")]
pub struct ShapeArgs {
    /// The horizontal radius, from 0 to 1000000000; alone, it gives a circle
    #[arg(long, value_name = "N", value_parser = values::radius, allow_hyphen_values = true)]
    rx: Option<Radius>,
    /// The vertical radius; either may end in .5, which implies exact
    #[arg(long, value_name = "N", requires = "rx", value_parser = values::radius, allow_hyphen_values = true)]
    ry: Option<Radius>,
    /// The width and the height in pixels, odd or even; implies exact
    #[arg(long, value_name = "WxH", conflicts_with_all = ["rx", "ry"], value_parser = values::size, allow_hyphen_values = true)]
    size: Option<PixelSize>,
    /// The center; y grows upward [default: 0,0]
    #[arg(long, alias = "centre", value_name = "X,Y", value_parser = values::center, allow_hyphen_values = true)]
    pub center: Option<Center>,
    /// Turn it counter-clockwise by this angle; implies exact
    #[arg(long, value_name = "DEGREES", value_parser = values::tilt, allow_hyphen_values = true)]
    tilt: Option<Degrees>,
    /// Make it from its two foci and --sum, in place of radii; implies exact
    #[arg(long, value_name = "X1,Y1,X2,Y2", requires = "sum", conflicts_with_all = ["rx", "ry", "size", "center", "tilt"], value_parser = values::foci, allow_hyphen_values = true)]
    foci: Option<[(i32, i32); 2]>,
    /// What the distances to the foci add up to
    #[arg(long, value_name = "N", requires = "foci", conflicts_with_all = ["rx", "ry", "size", "center", "tilt"], value_parser = values::sum, allow_hyphen_values = true)]
    sum: Option<u32>,
    /// Keep only the part between two angles, counter-clockwise from the rx axis
    #[arg(long, value_name = "FROM,TO", value_parser = values::arc, allow_hyphen_values = true)]
    arc: Option<ArcOrWhole>,
    /// The rule that picks the pixels [default: midpoint]
    #[arg(long, ignore_case = true)]
    algorithm: Option<Rule>,
    /// Fill the inside
    #[arg(long)]
    fill: bool,
    /// Grow the outline inward to this many pixels
    #[arg(long, value_name = "N", conflicts_with = "fill", value_parser = values::thickness, allow_hyphen_values = true)]
    thickness: Option<u32>,
}

/// It has a name, since clap would take a nested `Option` for a flag whose value may be left out.
type ArcOrWhole = Option<ArcEnds>;

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Rule {
    /// The textbook's algorithm
    Midpoint,
    /// The nearest pixel on every row and column
    Exact,
}

impl ShapeArgs {
    pub const fn has_size(&self) -> bool {
        self.rx.is_some() || self.size.is_some() || self.foci.is_some()
    }

    pub fn figure(&self) -> Result<Figure, Refusal> {
        // With no size, it is the example that the textbooks work.
        let mut figure = Figure::default().with_radii((8, 6));
        figure = self
            .rx
            .map_or(figure, |rx| figure.with_radii(AnyRadii { rx, ry: self.ry.unwrap_or(rx) }));
        figure = self.size.map_or(figure, |size| figure.with_size(size));
        figure.center = self.center.unwrap_or_default();
        figure = self.tilt.map_or(figure, |tilt| figure.with_tilt(tilt));
        if let (Some(foci), Some(sum)) = (self.foci, self.sum) {
            figure = figure.with_foci(foci, sum)?;
        }
        let size = figure.size();
        let orientation = figure.orientation();
        figure = match self.algorithm {
            Some(Rule::Midpoint) => figure.with_algorithm(Algorithm::Midpoint),
            Some(Rule::Exact) => figure.with_algorithm(Algorithm::Exact),
            None => figure,
        };
        if figure.orientation() != orientation {
            return Err(Refusal::MidpointTilt);
        } else if figure.size() != size {
            return Err(Refusal::EvenMidpoint);
        }
        figure.arc = self.arc.flatten();
        figure.fill = self.fill;
        figure.thickness = self.thickness.unwrap_or(1);
        figure.checked()
    }
}
