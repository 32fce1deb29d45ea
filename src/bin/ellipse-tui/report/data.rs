//! The machine-readable formats of `trace`: CSV and JSON.
//!
//! Both write one line per step as the step is computed, so the walk is never held in memory.

use std::io::{self, Write};

use ellipse_tui::{Ellipse, Point, Region, Step};
use serde_json::{Value, json};

use super::working::move_name;
use crate::figure::textbook;

pub fn csv(ellipse: Ellipse, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "region,k,x,y,p,next_x,next_y,two_ry2_x,two_rx2_y")?;
    for step in ellipse.steps() {
        let Step { k, pixel: Point { x, y }, next, two_ry2_x, two_rx2_y, .. } = step;
        let p = step.decision.map(|p| p.to_string()).unwrap_or_default();
        write!(out, "{},{k},{x},{y},{p},", region_code(step.region))?;
        writeln!(out, "{},{},{two_ry2_x},{two_rx2_y}", next.x, next.y)?;
    }
    Ok(())
}

/// Writes the walk as one JSON object. P and the two terms are strings, because they can exceed
/// 2⁵³, and most JSON parsers would round a number that large.
pub fn json(ellipse: Ellipse, out: &mut dyn Write) -> io::Result<()> {
    let (rx, ry) = textbook::radii(ellipse);
    let turn = ellipse.transition();
    let transition = json!({
        "pixel": pair(turn.pixel),
        "two_ry2_x": turn.two_ry2_x.to_string(),
        "two_rx2_y": turn.two_rx2_y.to_string(),
        "p": turn.decision.to_string(),
    });
    writeln!(out, r#"{{"rx":{rx},"ry":{ry},"center":{},"#, pair(ellipse.center()))?;
    write!(out, "\"transition\":{transition},\n\"steps\":[")?;
    for (index, step) in ellipse.steps().enumerate() {
        let object = json!({
            "region": region_code(step.region),
            "k": step.k,
            "pixel": pair(step.pixel),
            "p": step.decision.map(|p| p.to_string()),
            "move": move_name(step.movement),
            "next": pair(step.next),
            "two_ry2_x": step.two_ry2_x.to_string(),
            "two_rx2_y": step.two_rx2_y.to_string(),
        });
        write!(out, "{}\n{object}", if index == 0 { "" } else { "," })?;
    }
    writeln!(out, "\n]}}")
}

const fn region_code(region: Region) -> &'static str {
    match region {
        Region::One => "1",
        Region::Two => "2",
        Region::Tip => "tip",
    }
}

fn pair(point: Point) -> Value {
    json!([point.x, point.y])
}
