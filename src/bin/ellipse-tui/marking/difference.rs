//! Sentences that say how far a wrong value is from the right one.
//!
//! The size of an error often reveals a mistake that has no named slip. An error of exactly ry²,
//! for example, suggests that ry² was left out of an update.

use ellipse_tui::Point;

use super::replay::Stop;
use super::units::Quarters;
use super::written::Number;

/// Describes the error in a P or a term, as in `It is 49 too large, which is rx².`
///
/// The error is named if it is once or twice one of the values that the formulas use at `stop`.
pub fn of_number(found: Number, right: Quarters, stop: &Stop) -> String {
    let by = found.hundredths_above(right);
    let size = Number::from_hundredths(by.saturating_abs());
    let values = stop.values;
    let terms = [
        ("rx²", values.rx2),
        ("ry²", values.ry2),
        ("2·ry²·x", values.x_term),
        ("2·rx²·y", values.y_term),
        ("rx²/4", values.rx2 / 4),
        ("ry²/4", values.ry2 / 4),
    ];
    let named = |times: i128, prefix: &str| {
        let term = terms.iter().find(|&&(_, value)| size.is(value * times));
        term.map(|(name, _)| format!(", which is {prefix}{name}"))
    };
    let name = named(1, "").or_else(|| named(2, "twice ")).unwrap_or_default();
    let sign = if found.is(-right) { " Only its sign is wrong." } else { "" };
    format!("It is {size} {}{name}.{sign}", direction(by > 0))
}

/// Describes the error in a pixel, as in `Its y is 1 too small.`
pub fn of_pixel(found: Point, right: Point) -> String {
    let parts =
        [("x", found.x - right.x), ("y", found.y - right.y)].into_iter().filter(|(_, by)| *by != 0);
    let parts = parts.map(|(name, by)| format!("{name} is {} {}", by.abs(), direction(by > 0)));
    format!("Its {}.", parts.collect::<Vec<_>>().join(", and its "))
}

const fn direction(is_larger: bool) -> &'static str {
    if is_larger { "too large" } else { "too small" }
}
