//! The flags that describe an ellipse, shared by the app, `snapshot` and `draw`.

use clap::{Args, ValueEnum};
use ellipse_tui::Algorithm;

use crate::figure::Figure;
use crate::figure::angles::{ArcEnds, Degrees};
use crate::figure::measures::{AnyRadii, Center, PixelSize, Radius};
use crate::figure::settings::Settings;
use crate::input::refusal::Refusal;
use crate::input::values;

/// The radii to use if no size is given: those of the textbooks' worked example.
const DEFAULT_RADII: (u32, u32) = (8, 6);

/// The flags that conflict with `--foci` and `--sum`, which already determine their values.
const FIXED_BY_FOCI: [&str; 5] = ["rx", "ry", "size", "center", "tilt"];

#[derive(Debug, Default, PartialEq, Args)]
#[command(next_help_heading = "Shape")]
pub struct ShapeArgs {
    /// The horizontal radius, from 0 to 1000000000; alone, it gives a circle
    #[arg(long, value_name = "N", value_parser = values::radius, allow_hyphen_values = true)]
    rx: Option<Radius>,
    /// The vertical radius; either may end in .5, which implies exact
    #[arg(long, value_name = "N", requires = "rx")]
    #[arg(value_parser = values::radius, allow_hyphen_values = true)]
    ry: Option<Radius>,
    /// The width and the height in pixels, odd or even; implies exact
    #[arg(long, value_name = "WxH", conflicts_with_all = ["rx", "ry"])]
    #[arg(value_parser = values::size, allow_hyphen_values = true)]
    size: Option<PixelSize>,
    /// The center; y grows upward [default: 0,0]
    #[arg(long, alias = "centre", value_name = "X,Y")]
    #[arg(value_parser = values::center, allow_hyphen_values = true)]
    pub center: Option<Center>,
    /// Turn it counter-clockwise by this angle; implies exact
    #[arg(long, value_name = "DEGREES", value_parser = values::tilt, allow_hyphen_values = true)]
    tilt: Option<Degrees>,
    /// Make it from its two foci and --sum, in place of radii; implies exact
    #[arg(long, value_name = "X1,Y1,X2,Y2", requires = "sum", conflicts_with_all = FIXED_BY_FOCI)]
    #[arg(value_parser = values::foci, allow_hyphen_values = true)]
    foci: Option<[(i32, i32); 2]>,
    /// What the distances to the foci add up to
    #[arg(long, value_name = "N", requires = "foci", conflicts_with_all = FIXED_BY_FOCI)]
    #[arg(value_parser = values::sum, allow_hyphen_values = true)]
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
    #[arg(long, value_name = "N", conflicts_with = "fill")]
    #[arg(value_parser = values::thickness, allow_hyphen_values = true)]
    thickness: Option<u32>,
}

/// An arc, or `None` for the whole ellipse. The alias hides the nested `Option` from clap, which
/// would read `Option<Option<_>>` as a flag whose value may be left out.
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
        let mut settings = self.with_algorithm(self.curve()?)?;
        settings.arc = self.arc.flatten();
        settings.fill = self.fill;
        settings.thickness = self.thickness.unwrap_or(1);
        Ok(settings.build()?)
    }

    /// Returns the size, the center and the tilt, with the algorithm that they imply.
    fn curve(&self) -> Result<Settings, Refusal> {
        let mut settings = match (self.rx, self.size) {
            (Some(rx), _) => {
                Settings::default().with_radii(AnyRadii { rx, ry: self.ry.unwrap_or(rx) })
            }
            (None, Some(size)) => Settings::default().with_size(size),
            (None, None) => Settings::default().with_radii(DEFAULT_RADII),
        };
        settings.center = self.center.unwrap_or_default();
        if let Some(tilt) = self.tilt {
            settings = settings.with_tilt(tilt);
        }
        match self.foci.zip(self.sum) {
            Some((foci, sum)) => Ok(settings.with_foci(foci, sum)?),
            None => Ok(settings),
        }
    }

    /// Applies `--algorithm`, and refuses `midpoint` if it would hide a tilt or an even size.
    fn with_algorithm(&self, implied: Settings) -> Result<Settings, Refusal> {
        let asked = match self.algorithm {
            Some(Rule::Midpoint) => implied.with_algorithm(Algorithm::Midpoint),
            Some(Rule::Exact) => implied.with_algorithm(Algorithm::Exact),
            None => implied,
        };
        if asked.orientation() != implied.orientation() {
            Err(Refusal::MidpointTilt)
        } else if asked.drawn_size() != implied.drawn_size() {
            Err(Refusal::EvenMidpoint)
        } else {
            Ok(asked)
        }
    }
}
