//! The walk's arithmetic with its numbers put in: the one source for `trace` and the app.

use ellipse_tui::{Ellipse, Move, Point, Region, Side, Step};

/// A line of the working. In its text, mathematics stands between `$` signs.
#[derive(Debug, Clone)]
pub struct Line {
    pub label: &'static str,
    pub text: String,
}

impl Line {
    pub fn new(label: &'static str, text: impl Into<String>) -> Self {
        Self { label, text: text.into() }
    }

    pub fn plain(&self) -> String {
        self.text.replace('$', "")
    }
}

/// The room that the longest label needs, with a space.
pub const LABEL_WIDTH: usize = 7;

pub const COLUMNS: [&str; 6] = ["k", "(x, y)", "P", "next", "2·ry²·x", "2·rx²·y"];

/// A step's row of the textbook's table.
pub fn cells(step: &Step) -> [String; 6] {
    [
        step.k.to_string(),
        step.pixel.to_string(),
        step.decision.map(|p| p.to_string()).unwrap_or_default(),
        step.next.to_string(),
        step.two_ry2_x.to_string(),
        step.two_rx2_y.to_string(),
    ]
}

pub const fn region_name(region: Region) -> &'static str {
    match region {
        Region::One => "Region 1",
        Region::Two => "Region 2",
        Region::Tip => "Tip (our addition)",
    }
}

pub const fn move_name(movement: Move) -> &'static str {
    match movement {
        Move::East => "east",
        Move::SouthEast => "south-east",
        Move::South => "south",
    }
}

pub const fn side_name(side: Side) -> &'static str {
    match side {
        Side::Inside => "inside",
        Side::On => "on the curve",
        Side::Outside => "outside",
    }
}

/// The working for one ellipse.
#[derive(Debug, Clone, Copy)]
pub struct Working {
    ellipse: Ellipse,
    pub rx: i64,
    pub ry: i64,
}

impl Working {
    pub fn new(ellipse: Ellipse) -> Self {
        let radius = |side: u32| i64::from((side - 1) / 2);
        Self { ellipse, rx: radius(ellipse.size().0), ry: radius(ellipse.size().1) }
    }

    const fn squares(self) -> (i64, i64) {
        (self.rx * self.rx, self.ry * self.ry)
    }

    /// A region's steps, reached without taking those before them.
    pub fn steps_in(self, region: Region) -> impl Iterator<Item = Step> + Clone {
        let turn = self.ellipse.transition().pixel;
        let before = match region {
            Region::One => 0,
            Region::Two => turn.x,
            Region::Tip => turn.x + turn.y,
        };
        let steps = self.ellipse.steps().skip(before.try_into().unwrap_or(usize::MAX));
        steps.take_while(move |step| step.region == region)
    }

    /// The first step of the tip, if the textbook stops short.
    pub fn tip(self) -> Option<Step> {
        self.steps_in(Region::Tip).next()
    }

    /// What is known before the first step.
    pub fn initial_values(self) -> Vec<Line> {
        let (Self { rx, ry, .. }, (rx2, ry2)) = (self, self.squares());
        let first = Point::new(0, ry);
        let mut lines = vec![
            Line::new("curve", "$F(x, y) = ry²·x² + rx²·y² - rx²·ry²$, negative inside"),
            Line::new("radii", format!("$rx² = {rx}² = {rx2}$, $ry² = {ry}² = {ry2}$")),
            Line::new("pixel", format!("$(0, ry)$ is ${first}$")),
            self.terms(first, (0, 2 * i128::from(rx2) * i128::from(ry))),
        ];
        lines.extend(self.steps_in(Region::One).next().and_then(|it| self.first_value(&it)));
        lines
    }

    /// Where region 1 ends, and why.
    pub fn transition(self) -> Vec<Line> {
        let turn = self.ellipse.transition();
        let (pixel, terms) = (turn.pixel, (turn.two_ry2_x, turn.two_rx2_y));
        let mut lines = vec![
            Line::new("pixel", format!("R1 → R2 at ${pixel}$")),
            self.terms(pixel, terms),
            region_1_test(terms),
        ];
        lines.extend((pixel.y > 0).then(|| self.first_p2()));
        lines
    }

    /// Where a region's first step gets its decision value, or the tip its reason.
    pub fn first_value(self, step: &Step) -> Option<Line> {
        let (Self { rx, ry, .. }, (rx2, ry2)) = (self, self.squares());
        match (step.k, step.region, step.decision) {
            (0, Region::One, Some(p)) => Some(Line::new(
                "start",
                format!("$P1₀ = ry² - rx²·ry + rx²/4 = {ry2} - {rx2}·{ry} + {rx2}/4 = {p}$"),
            )),
            (0, Region::Two, _) => Some(self.first_p2()),
            (0, Region::Tip, _) => Some(Line::new(
                "start",
                format!("the textbook stops at ${}$, short of $rx = {rx}$", step.pixel),
            )),
            _ => None,
        }
    }

    fn first_p2(self) -> Line {
        let (turn, (rx2, ry2)) = (self.ellipse.transition(), self.squares());
        let (x, y, p) = (turn.pixel.x, turn.pixel.y - 1, turn.decision);
        let sum = format!("{ry2}·{x}.5² + {rx2}·{y}² - {rx2}·{ry2}");
        Line::new("start", format!("$P2₀ = F(x+½, y-1) = {sum} = {p}$"))
    }

    /// The test, the move, the update and the region's own test.
    pub fn step(self, step: &Step) -> Vec<Line> {
        let Step { pixel, next, .. } = *step;
        let way = move_name(step.movement);
        let movement = Line::new("move", format!("{way}, from ${pixel}$ to ${next}$"));
        let (Some(test), Some(update)) = (test(step), self.update(step)) else {
            let test = Line::new("test", "none: the tip is our addition to the textbook");
            return vec![test, movement, self.region_test(step)];
        };
        let terms = self.terms(next, (step.two_ry2_x, step.two_rx2_y));
        vec![test, movement, terms, update, self.region_test(step)]
    }

    fn terms(self, Point { x, y }: Point, (a, b): (i128, i128)) -> Line {
        let (rx2, ry2) = self.squares();
        Line::new("terms", format!("$2·ry²·x = 2·{ry2}·{x} = {a}$, $2·rx²·y = 2·{rx2}·{y} = {b}$"))
    }

    fn update(self, step: &Step) -> Option<Line> {
        let (p, updated) = (step.decision?, step.updated?);
        let ((rx2, ry2), a, b) = (self.squares(), step.two_ry2_x, step.two_rx2_y);
        let (formula, sum) = match (step.region, step.movement) {
            (Region::One, Move::East) => ("P1 + 2·ry²·x + ry²", format!("{p} + {a} + {ry2}")),
            (Region::One, _) => {
                ("P1 + 2·ry²·x - 2·rx²·y + ry²", format!("{p} + {a} - {b} + {ry2}"))
            }
            (_, Move::South) => ("P2 - 2·rx²·y + rx²", format!("{p} - {b} + {rx2}")),
            _ => ("P2 + 2·ry²·x - 2·rx²·y + rx²", format!("{p} + {a} - {b} + {rx2}")),
        };
        Some(Line::new("update", format!("${formula} = {sum} = {updated}$")))
    }

    fn region_test(self, step: &Step) -> Line {
        let (Point { x, y }, rx) = (step.next, self.rx);
        let text = match step.region {
            Region::One => return region_1_test((step.two_ry2_x, step.two_rx2_y)),
            Region::Two if y > 0 => format!("$y = {y} > 0$, so region 2 goes on"),
            Region::Two => "$y = 0$, so region 2 ends".into(),
            Region::Tip if x < rx => format!("$x = {x} < rx = {rx}$, so the tip goes on"),
            Region::Tip => format!("$x = rx = {rx}$, so the tip ends"),
        };
        Line::new("region", text)
    }
}

fn test(step: &Step) -> Option<Line> {
    let (p, Point { x, y }) = (step.decision?, step.pixel);
    let value = match step.region {
        Region::One => format!("P1 = F({}, {}.5)", x + 1, y - 1),
        _ => format!("P2 = F({x}.5, {})", y - 1),
    };
    let sign = match p.side() {
        Side::Inside => " < 0",
        Side::On => "",
        Side::Outside => " > 0",
    };
    let side = side_name(p.side());
    Some(Line::new("test", format!("${value} = {p}{sign}$, so the midpoint is {side}")))
}

fn region_1_test((a, b): (i128, i128)) -> Line {
    let (sign, verdict) = if a < b { ('<', "goes on") } else { ('≥', "ends") };
    let test = format!("$2·ry²·x {sign} 2·rx²·y$, as ${a} {sign} {b}$");
    Line::new("region", format!("{test}, so region 1 {verdict}"))
}

#[cfg(test)]
mod tests;
