//! The colors of an image: `--ink` for the pixels, and `--paper` for the background.
//!
//! Colors are parsed into numbers, so the user's text is never copied into an SVG.

use std::fmt;
use std::str::FromStr;

use super::refusal::Refusal;

/// The accepted color names, with their values from CSS.
const NAMES: [(&str, Rgb); 11] = [
    ("black", Rgb::BLACK),
    ("white", Rgb::WHITE),
    ("gray", Rgb([128, 128, 128])),
    ("grey", Rgb([128, 128, 128])),
    ("red", Rgb([255, 0, 0])),
    ("orange", Rgb([255, 165, 0])),
    ("yellow", Rgb([255, 255, 0])),
    ("green", Rgb([0, 128, 0])),
    ("blue", Rgb([0, 0, 255])),
    ("purple", Rgb([128, 0, 128])),
    ("brown", Rgb([165, 42, 42])),
];

/// Red, green and blue.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rgb(pub [u8; 3]);

/// The background of an image.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Paper {
    /// Typed as `none`.
    Transparent,
    Colored(Rgb),
}

/// The colors that the user chose. Each format has its own default for a color that is `None`.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq)]
pub struct Colors {
    pub ink: Option<Rgb>,
    pub paper: Option<Paper>,
}

impl Paper {
    pub const fn color(self) -> Option<Rgb> {
        match self {
            Self::Transparent => None,
            Self::Colored(color) => Some(color),
        }
    }
}

impl FromStr for Paper {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        const NONE: &str = "none";

        if text.trim().eq_ignore_ascii_case(NONE) {
            return Ok(Self::Transparent);
        }
        let names = || NAMES.iter().map(|&(name, _)| name).chain([NONE]).collect();
        text.parse().map(Self::Colored).map_err(|_| Refusal::NotAColor { names: names() })
    }
}

impl Rgb {
    pub const BLACK: Self = Self([0; 3]);
    pub const WHITE: Self = Self([255; 3]);

    /// Returns black or white, whichever is easier to read on this color.
    pub fn contrast(self) -> Self {
        // The color's brightness is its luma, with the Rec. 601 weights in thousandths.
        let [red, green, blue] = self.0.map(u32::from);
        let gray = (299 * red + 587 * green + 114 * blue) / 1000;
        if gray < 140 { Self::WHITE } else { Self::BLACK }
    }

    /// Returns whether the colors are hard to tell apart, as `#f0f0f0` and white are.
    ///
    /// Each channel is compared, since colors of equal brightness can still differ plainly in hue.
    pub fn resembles(self, other: Self) -> bool {
        /// An eighth of a channel's range.
        const CLEAR_DIFFERENCE: u8 = 32;

        self.0.into_iter().zip(other.0).all(|(a, b)| a.abs_diff(b) < CLEAR_DIFFERENCE)
    }
}

impl FromStr for Rgb {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let text = text.trim();
        let named = NAMES.iter().find(|(name, _)| text.eq_ignore_ascii_case(name));
        let in_hex = || {
            let digits = text.strip_prefix('#')?;
            let is_hex = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
            let [_, red, green, blue] = u32::from_str_radix(digits, 16).ok()?.to_be_bytes();
            is_hex.then_some(Self([red, green, blue]))
        };
        let color = named.map(|&(_, color)| color).or_else(in_hex);
        color.ok_or_else(|| Refusal::NotAColor { names: NAMES.map(|(name, _)| name).into() })
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}
