//! Refusals: errors in the user's input, each with a message that says how to correct it.
//!
//! On the command line, a refusal means that nothing has been written, and the exit status is 2. In
//! the app, the prompt shows the message. [`Refusal::worded`] has the text of every message.

use std::fmt;

use ellipse_tui::{Ellipse, Window};

use crate::figure::settings::Invalid;
use crate::style::text::{as_argument, quotable};

/// A command line or a typed value that is invalid, or that exceeds a limit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    NotWhole {
        what: &'static str,
        least: i64,
        most: i64,
    },
    NotARadius,
    /// The radius is `below` + ½, but the textbook's walk needs a whole number.
    HalfRadius {
        below: u32,
    },
    /// The radii look like one number with thousands separators, such as `1,000`.
    Thousands,
    /// Numbers were given with no flags. `meant` is the corrected command line.
    BareNumbers {
        meant: String,
    },
    UnknownFlag {
        given: String,
        meant: String,
    },
    /// A list was given with spaces instead of commas. `meant` is the corrected command line.
    SpacedList {
        meant: String,
    },
    NotAZoom {
        most: u16,
    },
    NotAList(ListKind),
    NotAFormat {
        known: Vec<String>,
    },
    NotAColor {
        names: Vec<&'static str>,
    },
    NotAnAngle,
    /// The answer typed in the step view is not the kind of value that `wanted` describes.
    NotAnAnswer {
        wanted: &'static str,
    },
    /// Each value is valid, but together they make no figure.
    Figure(Invalid),
    /// The foci or the sum were given together with the radii, the center or the tilt.
    FociAndShape,
    /// The midpoint algorithm was requested for an ellipse that is not upright.
    MidpointTilt,
    TooLong {
        bytes: usize,
    },
    RadiiAndSize,
    /// The midpoint algorithm was requested for an even width or height.
    EvenMidpoint,
    OptionsBeforeCommand,
    NoEllipse,
    UnknownKey {
        name: String,
        keys: Vec<&'static str>,
        gestures: Vec<&'static str>,
    },
    /// A word of a script has a mistake. `example` shows the form that it should have.
    InScript {
        word: String,
        cause: Option<Box<Self>>,
        example: &'static str,
    },
    /// A script repeats something other than a key or a mouse action.
    NotRepeatable,
    TooManyEvents {
        limit: usize,
        events: usize,
    },
    UnknownExtension {
        known: Vec<&'static str>,
    },
    /// A scale above 1 was given for a format that cannot be scaled.
    NoScale {
        /// The formats that can be scaled.
        formats: Vec<String>,
    },
    TooLarge(Oversize),
    TooManyPoints {
        limit: u64,
        part: Window,
    },
    TooManySteps {
        limit: usize,
        steps: usize,
    },
    /// `--explain` was given for CSV or JSON.
    ExplainedData,
    UnknownColumn {
        known: Vec<&'static str>,
    },
    ColumnsWithoutPixel,
    BinaryOnTerminal,
}

/// A picture that exceeds its format's size limit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Oversize {
    /// The format as the message names it, such as `a PNG`.
    pub what: &'static str,
    /// The format's maximum width and height, in pixels.
    pub limit: u64,
    /// The picture's width and height, after scaling.
    pub size: (u64, u64),
    /// A window that is within the limit, for the message to suggest.
    pub part: Window,
    /// The largest scale at which the picture fits, or 0 if it does not fit even at scale 1.
    pub largest_scale: u64,
    /// Whether the user's window contains no pixels, so that `part` is from the whole figure.
    pub misses_pixels: bool,
}

/// A value that is made of several numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ListKind {
    Radii,
    Size,
    Center,
    Foci,
    Arc,
    Window,
    Terminal,
    Cell,
}

/// A setting that a message may tell the user to change. It is a flag on the command line, but a
/// field or a key in the app, so each front end supplies its own name for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Control {
    Format,
    Scale,
    Window,
}

impl Refusal {
    /// Returns the message: what is wrong, and how to correct it. `name` gives the front end's name
    /// for each control, such as `--scale`.
    pub fn worded(&self, name: impl Fn(Control) -> String) -> String {
        let [format, scale, window] = [Control::Format, Control::Scale, Control::Window].map(name);
        let advise =
            |part: &Window| format!("choose a part, as with {window} {}", as_argument(*part));
        match self {
            Self::NotWhole { what, least, most } => {
                format!("{what} is a whole number from {least} to {most}")
            }
            Self::NotARadius => {
                format!("a radius is a whole number or a half, from 0 to {}", Ellipse::MAX_RADIUS)
            }
            Self::HalfRadius { below } => {
                format!("the textbook's walk needs whole radii; use {below} or {}", below + 1)
            }
            Self::Thousands => "that reads as rx and ry; write a thousand as 1000".into(),
            Self::BareNumbers { meant } => {
                format!("numbers go after their flags, as in: {}", quotable(meant))
            }
            Self::UnknownFlag { given, meant } => {
                format!("there is no flag '{}'; the nearest is {meant}", quotable(given))
            }
            Self::SpacedList { meant } => {
                format!("a list has commas and no spaces, as in: {}", quotable(meant))
            }
            Self::NotAZoom { most } => {
                format!("a zoom is a whole number from 1 to {most}, or 1:N to zoom out")
            }
            Self::NotAList(list) => list.example().into(),
            Self::NotAFormat { known } => format!("a format is one of: {}", known.join(", ")),
            Self::NotAColor { names } => {
                format!("a color is '#rrggbb', in quotes, or one of: {}", names.join(", "))
            }
            Self::NotAnAngle => "an angle is a number of degrees, as in 30, 22.5 or -45".into(),
            Self::NotAnAnswer { wanted } => format!("That was not marked. Type {wanted}."),
            Self::Figure(invalid) => invalid.to_string(),
            Self::FociAndShape => {
                "the foci and the sum fix the radii, the center and the tilt; give one set".into()
            }
            Self::MidpointTilt => {
                "midpoint draws only upright ellipses; use --algorithm exact".into()
            }
            Self::TooLong { bytes } => format!("a value is at most {bytes} bytes"),
            Self::RadiiAndSize => "give the radii or the size, not both".into(),
            Self::EvenMidpoint => {
                "midpoint has only whole radii and odd sizes; use --algorithm exact".into()
            }
            Self::OptionsBeforeCommand => {
                "options go after the command, as in: ellipse-tui draw --rx 8".into()
            }
            Self::NoEllipse => {
                "draw needs an ellipse: give --rx N [--ry N], --size WxH, or --foci with --sum"
                    .into()
            }
            Self::UnknownKey { name, keys, gestures } => unknown_key(name, keys, gestures),
            Self::InScript { word, cause, example } => in_script(word, cause.as_deref(), example),
            Self::NotRepeatable => "only a key or a mouse action can be repeated".into(),
            Self::TooManyEvents { limit, events } => {
                format!(
                    "a script has at most {limit} events, and this has {events}; lower its counts"
                )
            }
            Self::UnknownExtension { known } => format!(
                "the file's extension is none of .{}; use one, or give {format}",
                known.join(" .")
            ),
            Self::NoScale { formats } => {
                format!("only {} have a {scale}; choose one of them", formats.join(" and "))
            }
            Self::TooLarge(oversize) => oversize.worded(&scale, &advise(&oversize.part)),
            Self::TooManyPoints { limit, part } => {
                format!("a file takes at most {limit} points; {}", advise(part))
            }
            Self::TooManySteps { limit, steps } => format!(
                "a file takes at most {limit} steps, and this walk has {steps}; \
                 without -o, it streams with no limit"
            ),
            Self::UnknownColumn { known } => {
                format!("a column is _, or one of these, perhaps after next_: {}", known.join(", "))
            }
            Self::ColumnsWithoutPixel => {
                "name x and y, or next_x and next_y, with a y for each x, as in k,x,y,p".into()
            }
            Self::ExplainedData => "--explain needs the format table, markdown or latex".into(),
            Self::BinaryOnTerminal => {
                "a PNG would garble the terminal; use -o FILE, or a pipe".into()
            }
        }
    }
}

impl Oversize {
    /// Returns the message. `scale` is the front end's name for the scale, and `advice` is the
    /// clause that suggests a smaller window.
    fn worded(&self, scale: &str, advice: &str) -> String {
        let Self { what, limit, size: (width, height), .. } = self;
        let before_advice = match self.largest_scale {
            _ if self.misses_pixels => "the window has none of the ellipse's pixels, so ".into(),
            0 => String::new(),
            largest => format!("give {scale} {largest}, or "),
        };
        format!(
            "the limit for {what} is {limit} pixels a side, and this is {width} x {height}; {before_advice}{advice}"
        )
    }
}

fn in_script(word: &str, cause: Option<&Refusal>, example: &str) -> String {
    let cause = cause.map(|cause| format!(": {cause}")).unwrap_or_default();
    format!("cannot read '{}' in the script{cause}\nThe right form is {example}", quotable(word))
}

fn unknown_key(name: &str, keys: &[&str], gestures: &[&str]) -> String {
    format!(
        "there is no key '{}'\n\
         A key is one character, perhaps after shift+, ctrl+ or alt+, or one of: {}\n\
         The mouse is NAME:COLUMN,ROW, with one of: {}\n\
         The other forms are shift+right*10, type:12,5, term:120x30 and frame",
        quotable(name),
        keys.join(", "),
        gestures.join(", ")
    )
}

impl ListKind {
    const fn example(self) -> &'static str {
        match self {
            Self::Radii => "the radii are rx and ry, as in 8, 6",
            Self::Size => "a size is a width and a height, as in 16x10",
            Self::Center => "a center is an x and a y, as in -3,4",
            Self::Foci => "the foci are two points, X1,Y1,X2,Y2, as in -5,-2,6,3",
            Self::Arc => "an arc is two angles, FROM,TO, as in 0,180",
            Self::Window => "a window is two corners, X0,Y0,X1,Y1, as in 0,0,40,20",
            Self::Cell => "the mouse needs a column and a row, as in 10,5",
            Self::Terminal => "a terminal's size is columns and rows, as in 80x24",
        }
    }
}

/// Formats the message for the command line, where each control is a flag.
impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let flag = |control| match control {
            Control::Format => "--format",
            Control::Scale => "--scale",
            Control::Window => "--window",
        };
        f.write_str(&self.worded(|control| flag(control).into()))
    }
}

impl std::error::Error for Refusal {}

impl From<Invalid> for Refusal {
    fn from(invalid: Invalid) -> Self {
        Self::Figure(invalid)
    }
}
