//! A refusal is something that the caller has to put right. Nothing has been written, and the exit
//! status is 2.

use std::fmt;

use ellipse_tui::{Ellipse, Window};

use crate::figure::settings::Invalid;
use crate::style::text::{as_argument, quotable};

/// A call or a typed value that is wrong, or past a limit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Refusal {
    NotWhole {
        what: &'static str,
        least: i64,
        most: i64,
    },
    NotARadius,
    /// The textbook has no walk for the radius that is a half above this one.
    HalfRadius {
        below: u32,
    },
    Thousands,
    /// Numbers were given with no flags; these are the flags that were meant.
    BareNumbers {
        meant: String,
    },
    UnknownFlag {
        given: String,
        meant: String,
    },
    /// A list was given with spaces for commas.
    SpacedList {
        meant: String,
    },
    NotAZoom {
        most: u16,
    },
    NotAList(List),
    NotAFormat {
        known: Vec<String>,
    },
    NotAColor {
        names: Vec<&'static str>,
    },
    NotAnAngle,
    /// What was typed in the step view's answer line is not this kind of value.
    NotAnAnswer {
        wanted: &'static str,
    },
    /// Each value is valid, but together they make no figure.
    Figure(Invalid),
    FociAndShape,
    MidpointTilt,
    TooLong {
        bytes: usize,
    },
    RadiiAndSize,
    EvenMidpoint,
    OptionsBeforeCommand,
    NoEllipse,
    UnknownKey {
        name: String,
        keys: Vec<&'static str>,
        gestures: Vec<&'static str>,
    },
    UnknownExtension {
        known: Vec<&'static str>,
    },
    NoScale {
        /// The formats that have one.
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
    ExplainedData,
    UnknownColumn {
        known: Vec<&'static str>,
    },
    ColumnsWithoutPixel,
    BinaryOnTerminal,
}

/// A picture that is past its format's limit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Oversize {
    pub what: &'static str,
    pub limit: u64,
    pub size: (u64, u64),
    /// The window to advise.
    pub part: Window,
    pub largest_scale: u64,
    /// The window that was asked for has no pixels, so `part` cannot lie within it.
    pub misses_pixels: bool,
}

/// A value that is made of several numbers.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum List {
    Radii,
    Size,
    Center,
    Foci,
    Arc,
    Window,
    Terminal,
    Cell,
}

/// A setting that the way out may name: a flag on the command line, a field or a key in the app.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Control {
    Format,
    Scale,
    Window,
}

impl Refusal {
    /// The cause and the way out, for a front end that calls each control by `name`.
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
    /// `scale` is the front end's name for the scale, and `advice` tells how to choose the part.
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

fn unknown_key(name: &str, keys: &[&str], gestures: &[&str]) -> String {
    format!(
        "there is no key '{}'\n\
         A key is one character, perhaps after shift+, ctrl+ or alt+, or one of: {}\n\
         The mouse is NAME:COLUMN,ROW, with one of: {}",
        quotable(name),
        keys.join(", "),
        gestures.join(", ")
    )
}

impl List {
    const fn example(self) -> &'static str {
        match self {
            Self::Radii => "the radii are rx and ry, as in 8, 6",
            Self::Size => "a size is a width and a height, as in 16x10",
            Self::Center => "a center is an x and a y, as in -3,4",
            Self::Foci => "the foci are two points, X1,Y1,X2,Y2, as in -5,-2,6,3",
            Self::Arc => "an arc is two angles, FROM,TO, as in 0,180",
            Self::Window => "a window is two corners, X0,Y0,X1,Y1, as in 0,0,40,20",
            Self::Cell => "the mouse needs a column and a row, as in click:10,5",
            Self::Terminal => "a terminal's size is columns and rows, as in 80x24",
        }
    }
}

/// As the command line words it.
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
