//! This writes the walk's arithmetic with its numbers put in. `trace`, `check` and the app all take
//! their equations from here.

use std::fmt::Display;

use ellipse_tui::{Decision, Ellipse, Move, Point, Region, Side, Step, Transition};

use super::sentence::{Sentence, math, prose};
use super::slope::slope;
use super::statement::{Label, Statement};
use crate::figure::textbook;

/// Whether a sum that gives a later decision value ends in its result, or in a question mark.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Answer {
    Given,
    Withheld,
}

impl Answer {
    fn of(self, p: Decision) -> String {
        if self == Self::Given { p.to_string() } else { "?".into() }
    }
}

/// A sum that gives a decision value: in symbols, and with the numbers put in.
#[derive(Debug, Clone)]
pub struct Sum {
    pub formula: &'static str,
    pub numbers: String,
}

impl Sum {
    fn gives(&self, result: impl Display) -> Sentence {
        math(format!("{} = {} = {result}", self.formula, self.numbers))
    }
}

pub const CURVE: &str = "F(x, y) = ry²·x² + rx²·y² - rx²·ry²";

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
    rx: i64,
    ry: i64,
}

impl Working {
    pub fn new(ellipse: Ellipse) -> Self {
        let (rx, ry) = textbook::radii(ellipse);
        Self { ellipse, rx, ry }
    }

    const fn squares(self) -> (i64, i64) {
        (self.rx * self.rx, self.ry * self.ry)
    }

    /// What is known before the first step.
    pub fn initial_values(self) -> Vec<Statement> {
        let Self { rx, ry, .. } = self;
        let (rx2, ry2) = self.squares();
        let start = Point::new(0, ry);
        let radii =
            math(format!("rx² = {rx}² = {rx2}")).prose(", ").math(format!("ry² = {ry}² = {ry2}"));
        let mut lines = vec![
            curve(),
            Label::Radii.says(radii),
            Label::Pixel.says(math("(0, ry)").prose(" is ").math(start.to_string())),
            self.terms(start),
        ];
        if let Some(step) = textbook::steps_in(self.ellipse, Region::One).next() {
            lines.extend(self.first_value(&step, Answer::Given));
        }
        lines
    }

    /// Where region 1 ends, and why.
    pub fn transition(self) -> Vec<Statement> {
        let Transition { pixel, two_ry2_x, two_rx2_y, decision, .. } = self.ellipse.transition();
        let mut lines = vec![
            Label::Pixel.says(prose("R1 → R2 at ").math(pixel.to_string())),
            self.terms(pixel),
            slope(two_ry2_x, two_rx2_y),
            region_1_test(two_ry2_x, two_rx2_y),
        ];
        if pixel.y > 0 {
            lines.push(Label::Start.says(self.first_p2(pixel).gives(decision)));
        }
        lines
    }

    /// Where a region's first step gets its decision value, or the tip its reason.
    pub fn first_value(self, step: &Step, answer: Answer) -> Option<Statement> {
        let sentence = match (step.k, step.region, step.decision.map(|p| answer.of(p))) {
            (0, Region::One, Some(p)) => self.first_p1().gives(p),
            (0, Region::Two, Some(p)) => self.first_p2(step.pixel).gives(p),
            (0, Region::Tip, _) => prose("the textbook stops at ")
                .math(step.pixel.to_string())
                .prose(", short of ")
                .math(format!("rx = {}", self.rx)),
            _ => return None,
        };
        Some(Label::Start.says(sentence))
    }

    pub fn first_p1(self) -> Sum {
        let (rx2, ry2) = self.squares();
        let numbers = format!("{ry2} - {rx2}·{} + {rx2}/4", self.ry);
        Sum { formula: "P1₀ = ry² - rx²·ry + rx²/4", numbers }
    }

    pub fn first_p2(self, Point { x, y }: Point) -> Sum {
        let (rx2, ry2) = self.squares();
        let numbers = format!("{ry2}·{x}.5² + {rx2}·{}² - {rx2}·{ry2}", y - 1);
        Sum { formula: "P2₀ = F(x+½, y-1)", numbers }
    }

    /// What `p` becomes after a move that ends on the pixel `next`.
    pub fn next_p(self, way: (Region, Move), p: impl Display, next: Point) -> Sum {
        let (rx2, ry2) = self.squares();
        let (x_term, y_term) = textbook::terms(self.ellipse, next);
        match way {
            (Region::One, Move::East) => Sum {
                formula: "P1 + 2·ry²·x + ry²",
                numbers: format!("{p} + {x_term} + {ry2}"),
            },
            (Region::One, _) => Sum {
                formula: "P1 + 2·ry²·x - 2·rx²·y + ry²",
                numbers: format!("{p} + {x_term} - {y_term} + {ry2}"),
            },
            (_, Move::South) => Sum {
                formula: "P2 - 2·rx²·y + rx²",
                numbers: format!("{p} - {y_term} + {rx2}"),
            },
            _ => Sum {
                formula: "P2 + 2·ry²·x - 2·rx²·y + rx²",
                numbers: format!("{p} + {x_term} - {y_term} + {rx2}"),
            },
        }
    }

    /// The test, the move, the update, the slope and the region's own test.
    pub fn step(self, step: &Step, answer: Answer) -> Vec<Statement> {
        let Step { pixel, next, .. } = *step;
        let from = prose(format!("{}, from ", move_name(step.movement))).math(pixel.to_string());
        let movement = Label::Move.says(from.prose(" to ").math(next.to_string()));
        let Some(test) = test(step) else {
            let test = Label::Test.says(prose("none: the tip is our addition to the textbook"));
            return vec![test, movement, self.region_test(step)];
        };
        let mut lines = vec![test, movement, self.terms(next)];
        lines.extend(self.update(step, answer));
        lines.extend([slope(step.two_ry2_x, step.two_rx2_y), self.region_test(step)]);
        lines
    }

    pub fn terms(self, pixel @ Point { x, y }: Point) -> Statement {
        let (rx2, ry2) = self.squares();
        let (x_term, y_term) = textbook::terms(self.ellipse, pixel);
        let first = math(format!("2·ry²·x = 2·{ry2}·{x} = {x_term}"));
        Label::Terms.says(first.prose(", ").math(format!("2·rx²·y = 2·{rx2}·{y} = {y_term}")))
    }

    /// A region's last step has none, since nothing would test the result.
    pub fn update(self, step: &Step, answer: Answer) -> Option<Statement> {
        let p = step.decision?;
        let updated = answer.of(step.updated.filter(|_| goes_on(step))?);
        let sum = self.next_p((step.region, step.movement), p, step.next);
        Some(Label::Update.says(sum.gives(updated)))
    }

    fn region_test(self, step: &Step) -> Statement {
        let Point { x, y } = step.next;
        let rx = self.rx;
        let (condition, verdict) = match step.region {
            Region::One => return region_1_test(step.two_ry2_x, step.two_rx2_y),
            Region::Two if y > 0 => (format!("y = {y} > 0"), "region 2 goes on"),
            Region::Two => ("y = 0".into(), "region 2 ends"),
            Region::Tip if x < rx => (format!("x = {x} < rx = {rx}"), "the tip goes on"),
            Region::Tip => (format!("x = rx = {rx}"), "the tip ends"),
        };
        Label::Region.says(math(condition).prose(format!(", so {verdict}")))
    }
}

pub fn curve() -> Statement {
    Label::Curve.says(math(CURVE).prose(", negative inside"))
}

/// The moves that a step chooses between, with the pixels that they lead to.
pub fn candidates(step: &Step) -> Vec<(Move, Point)> {
    let Point { x, y } = step.pixel;
    let east = (Move::East, Point::new(x + 1, y));
    let south = (Move::South, Point::new(x, y - 1));
    let diagonal = (Move::SouthEast, Point::new(x + 1, y - 1));
    match step.region {
        Region::One => vec![east, diagonal],
        Region::Two => vec![south, diagonal],
        Region::Tip => vec![east],
    }
}

/// The point between the candidates, as in `(3, 5.5)`.
pub fn midpoint(step: &Step) -> String {
    let Point { x, y } = step.pixel;
    if step.region == Region::One {
        format!("({}, {}.5)", x + 1, y - 1)
    } else {
        format!("({x}.5, {})", y - 1)
    }
}

/// A step, put to a student who has not seen its outcome.
pub fn question(step: &Step) -> Vec<Statement> {
    let mut lines = Vec::new();
    if step.decision.is_some() {
        let value = math(format!("{} = ?", tested(step)));
        lines.push(Label::Test.says(value.prose(" Is the midpoint inside or outside?")));
    }
    let way = |(movement, to)| format!("{} to {to}", move_name(movement));
    let ways: Vec<_> = candidates(step).into_iter().map(way).collect();
    lines.push(Label::Move.says(prose(ways.join(", or ") + "?")));
    lines
}

/// Whether the next step is in the same region, and so tests this one's update.
const fn goes_on(step: &Step) -> bool {
    match step.region {
        Region::One => step.two_ry2_x < step.two_rx2_y,
        Region::Two | Region::Tip => step.next.y > 0,
    }
}

/// As in `P1 = F(4, 5.5)`.
fn tested(step: &Step) -> String {
    format!("{} = F{}", if step.region == Region::One { "P1" } else { "P2" }, midpoint(step))
}

fn test(step: &Step) -> Option<Statement> {
    let p = step.decision?;
    let value = tested(step);
    let sign = match p.side() {
        Side::Inside => " < 0",
        Side::On => "",
        Side::Outside => " > 0",
    };
    let verdict = format!(", so the midpoint is {}", side_name(p.side()));
    Some(Label::Test.says(math(format!("{value} = {p}{sign}")).prose(verdict)))
}

fn region_1_test(x_term: i128, y_term: i128) -> Statement {
    let (curve, sign, verdict) =
        if x_term < y_term { ("flat", '<', "goes on") } else { ("steep", '≥', "ends") };
    let test = prose(format!("{curve}: ")).math(format!("2·ry²·x {sign} 2·rx²·y"));
    let test = test.prose(", as ").math(format!("{x_term} {sign} {y_term}"));
    Label::Region.says(test.prose(format!(", so region 1 {verdict}")))
}

#[cfg(test)]
mod tests;
