//! Lenient parsers for numbers, lists and angles, shared by the flags and the app's prompts.
//!
//! They accept the forms that people really type: a size may be `16x10`, `16 × 10` or `16, 10`. A
//! refusal never quotes the input, because the caller already shows it.

use std::ops::RangeInclusive;

use ellipse_tui::{Ellipse, Window, Zoom};
use ratatui::layout::{Position, Size};

use super::refusal::{ListKind, Refusal};
use crate::figure::angles::{ArcEnds, Degrees};
use crate::figure::measures::{AnyRadii, Center, PixelSize, Radius};

pub type Parsed<T> = Result<T, Refusal>;

pub const MAX_MAGNIFICATION: u16 = 64;
pub const MAX_REDUCTION: u32 = 2_000_000_000;
/// The limit on a window's coordinates, which is beyond every pixel of every ellipse.
const MAX_COORDINATE: i64 = 1_000_000_000_000;

/// Parses a radius that is a whole number or a half, such as `8` or `7.5`.
pub fn radius(text: &str) -> Parsed<Radius> {
    let side = number(text).and_then(|radius| as_whole(2.0 * radius + 1.0));
    match side.map(u32::try_from) {
        Some(Ok(side @ 1..=Ellipse::MAX_SIZE)) => Ok(Radius { side }),
        _ => Err(Refusal::NotARadius),
    }
}

/// Parses a radius for the textbook's walk, which needs a whole number.
pub fn whole_radius(text: &str) -> Parsed<u32> {
    match radius(text) {
        Ok(radius) if !radius.is_whole() => Err(Refusal::HalfRadius { below: radius.side / 2 - 1 }),
        _ => whole(text, "a radius", 0..=Ellipse::MAX_RADIUS),
    }
}

/// Parses two radii, such as `8, 6`, or the single radius of a circle.
pub fn radii(text: &str) -> Parsed<AnyRadii> {
    let items = list(text);
    // `1,500` may be two radii, but `1,050` and `1,500,000` are not.
    let is_one_number = looks_like_thousands(text)
        && (items.len() > 2 || items.get(1).is_some_and(|group| group.starts_with('0')));
    match items[..] {
        _ if is_one_number => Err(Refusal::Thousands),
        [both] => Ok(AnyRadii { rx: radius(both)?, ry: radius(both)? }),
        [rx, ry] => Ok(AnyRadii { rx: radius(rx)?, ry: radius(ry)? }),
        _ => Err(Refusal::NotAList(ListKind::Radii)),
    }
}

/// Returns whether `text` may be one number with thousands separators, as in `1,500` or `12 000`.
pub fn looks_like_thousands(text: &str) -> bool {
    let groups: Vec<_> = text.split([',', ' ']).collect();
    let [first, later @ ..] = &groups[..] else { return false };
    let are_digits = groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
    let are_threes = !later.is_empty() && later.iter().all(|group| group.len() == 3);
    are_digits && (1..=3).contains(&first.len()) && are_threes
}

pub fn size(text: &str) -> Parsed<PixelSize> {
    let [width, height] = split_exactly(text, ListKind::Size)?;
    let side = |text| whole(text, "a width or a height", 1..=Ellipse::MAX_SIZE);
    Ok(PixelSize { width: side(width)?, height: side(height)? })
}

pub fn center(text: &str) -> Parsed<Center> {
    let [x, y] = split_exactly(text, ListKind::Center)?;
    let coordinate = |text| whole(text, "a center's x or y", i32::MIN..=i32::MAX);
    Ok(Center { x: coordinate(x)?, y: coordinate(y)? })
}

/// Parses two points, such as `-5,-2,6,3` or `(-5, -2), (6, 3)`.
pub fn foci(text: &str) -> Parsed<[(i32, i32); 2]> {
    let text = text.replace(['(', ')', ',', ';'], " ");
    let coordinate = |text| whole(text, "a focus's x or y", i32::MIN..=i32::MAX);
    let [x1, y1, x2, y2] = split_exactly(&text, ListKind::Foci)?.map(coordinate);
    Ok([(x1?, y1?), (x2?, y2?)])
}

pub fn sum(text: &str) -> Parsed<u32> {
    whole(text, "a sum", 0..=Ellipse::MAX_SUM)
}

pub fn window(text: &str) -> Parsed<Window> {
    let corners = split_exactly(text, ListKind::Window)?;
    let [x0, y0, x1, y1] =
        corners.map(|text| whole(text, "a corner's x or y", -MAX_COORDINATE..=MAX_COORDINATE));
    Ok(Window::new(x0?, y0?, x1?, y1?))
}

/// Parses an angle such as `30`, `30°`, `22.5 deg` or `-45`.
pub fn tilt(text: &str) -> Parsed<Degrees> {
    degrees(text).map(Degrees::new)
}

/// Parses an arc such as `0,180` or `0° to 180°`. Returns `None` for the whole ellipse, which is
/// what two ends a full turn or more apart mean.
pub fn arc(text: &str) -> Parsed<Option<ArcEnds>> {
    let text = text.to_lowercase().replace("to", ",");
    let [from, to] = split_exactly(&text, ListKind::Arc)?;
    let (from, to) = (degrees(from)?, degrees(to)?);
    // The library decides what counts as a full turn, allowing for rounding.
    let is_whole = Ellipse::default().arc(from, to).is_ok_and(|arc| arc.arc_angles().is_none());
    Ok((!is_whole).then(|| ArcEnds::new(from, to)))
}

fn degrees(text: &str) -> Parsed<f64> {
    let text = text.trim().to_lowercase();
    // Many keyboards have no degree sign, so accept the similar ordinal indicator and ring too.
    let bare = ["°", "º", "˚", "degrees", "deg"].iter().find_map(|unit| text.strip_suffix(unit));
    number(bare.unwrap_or(&text)).filter(|degrees| degrees.is_finite()).ok_or(Refusal::NotAnAngle)
}

pub fn thickness(text: &str) -> Parsed<u32> {
    whole(text, "a thickness", 1..=u32::MAX)
}

pub fn scale(text: &str) -> Parsed<u32> {
    whole(text, "a scale", 1..=10_000)
}

/// Parses a zoom: `4` or `4:1` for four dots per pixel, or `1:8` for eight pixels per dot.
pub fn zoom(text: &str) -> Parsed<Zoom> {
    let magnify = |text| whole(text, "a zoom", 1..=MAX_MAGNIFICATION).map(Zoom::magnify);
    let is_one = |text| whole(text, "", 1..=1).is_ok();
    match text.split_once([':', '/']) {
        Some((dots, pixels)) if is_one(dots) => {
            whole(pixels, "the N of 1:N", 1..=MAX_REDUCTION).map(Zoom::reduce)
        }
        Some((dots, pixels)) if is_one(pixels) => magnify(dots),
        _ => magnify(text).map_err(|_| Refusal::NotAZoom { most: MAX_MAGNIFICATION }),
    }
}

pub fn terminal_size(text: &str) -> Parsed<Size> {
    let [columns, rows] = split_exactly(text, ListKind::Terminal)?;
    let side = |text| whole(text, "a terminal's side", 0..=1000);
    Ok(Size::new(side(columns)?, side(rows)?))
}

/// Parses a column and a row of the screen, both counted from 0.
pub fn cell(text: &str) -> Parsed<Position> {
    let [column, row] = split_exactly(text, ListKind::Cell)?;
    let coordinate = |text| whole(text, "a column or a row", 0..=999);
    Ok(Position::new(coordinate(column)?, coordinate(row)?))
}

/// Parses a whole number in `range`. `what` names the value in the refusal, as in `a scale`.
pub fn whole<T>(text: &str, what: &'static str, range: RangeInclusive<T>) -> Parsed<T>
where
    T: TryFrom<i64> + Into<i64> + Copy,
{
    let least = (*range.start()).into();
    let most = (*range.end()).into();
    let value = number(text).and_then(as_whole).filter(|value| (least..=most).contains(value));
    value.and_then(|value| T::try_from(value).ok()).ok_or(Refusal::NotWhole { what, least, most })
}

#[expect(clippy::cast_possible_truncation, reason = "what saturates is out of every range")]
fn as_whole(value: f64) -> Option<i64> {
    (value.fract() == 0.0).then_some(value as i64)
}

/// Parses a number such as `8`, `+8`, `8.0`, `1e9` or `1_000`.
///
/// Every limit is far below 2⁵³, so an `f64` holds each valid whole number exactly.
fn number(text: &str) -> Option<f64> {
    const MINUS_SIGNS: [char; 2] = ['\u{2212}', '\u{2013}'];
    text.trim().replace(MINUS_SIGNS, "-").replace('_', "").parse().ok()
}

/// Splits a list such as `16x10`, `(-3, 4)` or `8 6` into its items. Spaces separate items only if
/// the list has no other separator.
pub fn list(text: &str) -> Vec<&str> {
    const SEPARATORS: [char; 5] = [',', 'x', 'X', '×', '*'];
    let text = text.trim();
    let text = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    if text.contains(SEPARATORS) {
        text.split(SEPARATORS).collect()
    } else {
        text.split_whitespace().collect()
    }
}

/// Splits a list that must have `N` items. `wanted` selects the example that the refusal shows.
fn split_exactly<const N: usize>(text: &str, wanted: ListKind) -> Parsed<[&str; N]> {
    list(text).try_into().map_err(|_| Refusal::NotAList(wanted))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_are_read_as_people_type_them() {
        for text in ["16x10", "16X10", "16×10", "16 x 10", "16*10", " 16.0, +1e1 ", "16 10"] {
            assert_eq!(size(text), Ok((16, 10).into()), "{text}");
        }
        for text in ["-3,4", "(-3, 4)", "\u{2212}3,+4", "( -3.0 , 4 )", "-3 4"] {
            assert_eq!(center(text), Ok((-3, 4).into()), "{text}");
        }
        for text in ["-5,-2,6,3", "(-5, -2), (6, 3)", "(−5,−2)(6,3)", "-5 -2; 6 3"] {
            assert_eq!(foci(text), Ok([(-5, -2), (6, 3)]), "{text}");
        }
        assert_eq!(center("-2147483648,2147483647"), Ok((i32::MIN, i32::MAX).into()));
        let sides = |text| radii(text).map(|AnyRadii { rx, ry }| (rx.side, ry.side));
        assert_eq!(
            ["7", "1e9, 1_000", "7.5 0.5", "120,100"].map(sides),
            [(15, 15), (2_000_000_001, 2001), (16, 2), (241, 201)].map(Ok)
        );
        assert_eq!(window("4,3,-1,0"), Ok(Window::new(-1, 0, 4, 3)));
        assert_eq!(["4", "4:1"].map(zoom), [Ok(Zoom::magnify(4)), Ok(Zoom::magnify(4))]);
        assert_eq!(["1:8", "1/8"].map(zoom), [Ok(Zoom::reduce(8)), Ok(Zoom::reduce(8))]);
    }

    #[test]
    fn angles_are_read_as_people_type_them() {
        let texts = ["30", "30°", " 30 º", "30deg", "22.5", "-45", "−45°", "370.1", "-0"];
        let shown = ["30°", "30°", "30°", "30°", "22.5°", "-45°", "-45°", "10.1°", "0°"];
        assert_eq!(texts.map(|text| tilt(text).unwrap().to_string()), shown);
        for text in ["", "°", "NaN", "inf", "1e999", "22,5", "30 rad", "30°°"] {
            assert_eq!(tilt(text), Err(Refusal::NotAnAngle), "{text}");
        }
        for text in ["355,45", "355°, 405°", "(355 45)", "355° to 45°"] {
            assert_eq!(arc(text), Ok(Some(ArcEnds::new(355.0, 45.0))), "{text}");
        }
        assert_eq!(["0,360", "10.1,370.1", "9e99,0"].map(arc), [Ok(None), Ok(None), Ok(None)]);
    }

    #[test]
    fn a_wrong_radius_is_told_the_way_out() {
        assert_eq!(whole_radius("7.5"), Err(Refusal::HalfRadius { below: 7 }));
        for text in ["1,000", "12,050", "1,000,000", "1 000"] {
            assert_eq!(radii(text), Err(Refusal::Thousands), "{text}");
        }
        for text in [
            "",
            "-1",
            "-0.5",
            "7.3",
            "1000000000.5",
            "1000000001",
            "1e400",
            "NaN",
            "inf",
            "8 6",
            "0x10",
            "٨",
        ] {
            assert_eq!(radius(text), Err(Refusal::NotARadius), "{text}");
        }
    }

    #[test]
    fn a_list_has_to_be_whole() {
        for text in ["16", "16x", "x10", "16xx10", "16x10x2", "0x10", "(16,10", "2000000002x1"] {
            assert!(size(text).is_err(), "{text}");
        }
    }
}
