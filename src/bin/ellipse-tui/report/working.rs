//! The arithmetic of each step, in the textbook's notation and with its numbers put in.
//!
//! `trace`, `check` and the step view all take their equations from here. P, x and y carry the
//! number of their step as a subscript: step k tests Pₖ at (xₖ, yₖ), and chooses (xₖ₊₁, yₖ₊₁). Each
//! region counts k from 0, so region 2's (x₀, y₀) is the last pixel of region 1.

use std::fmt::Display;

use ellipse_tui::{Ellipse, Move, Point, Region, Side, Step, Transition};

use super::sentence::{Sentence, math, prose};
use super::slope;
use super::statement::{Label, Statement};
use crate::figure::textbook;
use crate::style::text::subscript;

/// A sum that gives a decision value: in symbols, and with the numbers put in.
#[derive(Debug, Clone)]
pub struct Sum {
    /// As in `P1₁ = P1₀ + 2·ry²·x₁ + ry²`.
    pub formula: String,
    pub numbers: String,
}

impl Sum {
    pub fn gives(&self, result: impl Display) -> Sentence {
        math(format!("{} = {} = {result}", self.formula, self.numbers))
    }
}

pub const CURVE: &str = "F(x, y) = ry²·x² + rx²·y² - rx²·ry²";

/// The signs that give a pixel's four images, in the order in which textbooks plot them.
const MIRROR_SIGNS: [Point; 4] =
    [Point::new(1, 1), Point::new(-1, 1), Point::new(1, -1), Point::new(-1, -1)];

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

/// The decision value that a region's step `k` tests, as in `P1₃`.
pub fn p_name(region: Region, k: u32) -> String {
    format!("{}{}", if region == Region::One { "P1" } else { "P2" }, subscript(k))
}

/// The pixel that step `k` starts on, as in `(x₃, y₃)`.
pub fn pixel_name(k: u32) -> String {
    format!("(x{0}, y{0})", subscript(k))
}

/// The two terms at that pixel, as in `2·ry²·x₃` and `2·rx²·y₃`.
pub fn term_names(k: u32) -> [String; 2] {
    ["2·ry²·x", "2·rx²·y"].map(|term| format!("{term}{}", subscript(k)))
}

/// The working for one ellipse. Its center matters only where pixels are plotted.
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
            Label::Pixel.says(math(format!("{} = (0, ry) = {start}", pixel_name(0)))),
            self.terms(0, start),
        ];
        if let Some(step) = textbook::steps_in(self.ellipse, Region::One).next() {
            lines.extend(self.first_value(&step));
        }
        lines
    }

    /// Where region 1 ends, why, and how region 2 begins.
    pub fn transition(self) -> Vec<Statement> {
        let Transition { pixel, two_ry2_x, two_rx2_y, decision, .. } = self.ellipse.transition();
        let renamed = prose("R1 → R2 at ").math(pixel.to_string()).prose(", which becomes ");
        let [x_term, y_term] = term_names(0);
        let reason = math(format!("{x_term} ≥ {y_term}")).prose(", as ");
        let reason = reason.math(format!("{two_ry2_x} ≥ {two_rx2_y}")).prose(", so region 1 ends");
        let mut lines = vec![
            Label::Pixel.says(renamed.math(pixel_name(0))),
            self.terms(0, pixel),
            Label::Region.says(reason),
        ];
        if pixel.y > 0 {
            lines.push(Label::Start.says(self.first_p2(pixel).gives(decision)));
        }
        lines
    }

    /// Where a region's first step gets its decision value, or the tip its reason.
    pub fn first_value(self, step: &Step) -> Option<Statement> {
        let sentence = match step.decision {
            _ if step.k > 0 => return None,
            Some(p) => self.origin_of_p(step)?.gives(p),
            None => prose("the textbook stops at ")
                .math(step.pixel.to_string())
                .prose(", short of ")
                .math(format!("rx = {}", self.rx)),
        };
        Some(Label::Start.says(sentence))
    }

    /// The sum that gives the P which `step` tests: its region's start, or the update before it.
    pub fn origin_of_p(self, step: &Step) -> Option<Sum> {
        match (step.region, step.k.checked_sub(1)) {
            (Region::Tip, _) => None,
            (Region::One, None) => Some(self.first_p1()),
            (Region::Two, None) => Some(self.first_p2(step.pixel)),
            (region, Some(k)) => {
                let before = textbook::steps_in(self.ellipse, region).nth(k as usize)?;
                Some(self.next_p((region, before.movement), k, before.decision?, before.next))
            }
        }
    }

    pub fn first_p1(self) -> Sum {
        let (rx2, ry2) = self.squares();
        let numbers = format!("{ry2} - {rx2}·{} + {rx2}/4", self.ry);
        Sum { formula: "P1₀ = ry² - rx²·ry + rx²/4".into(), numbers }
    }

    pub fn first_p2(self, Point { x, y }: Point) -> Sum {
        let (rx2, ry2) = self.squares();
        let numbers = format!("{ry2}·{x}.5² + {rx2}·{}² - {rx2}·{ry2}", y - 1);
        Sum { formula: "P2₀ = F(x₀+½, y₀-1)".into(), numbers }
    }

    /// The update of `p` in step `k`, whose move ends on the pixel `next`.
    pub fn next_p(
        self,
        (region, movement): (Region, Move),
        k: u32,
        p: impl Display,
        next: Point,
    ) -> Sum {
        let (rx2, ry2) = self.squares();
        let (x_value, y_value) = textbook::terms(self.ellipse, next);
        let [x_term, y_term] = term_names(k + 1);

        let mut formula = vec![format!("{} = {}", p_name(region, k + 1), p_name(region, k))];
        let mut numbers = vec![p.to_string()];
        let mut add = |sign: char, name: &str, value: i128| {
            formula.push(format!("{sign} {name}"));
            numbers.push(format!("{sign} {value}"));
        };
        if movement != Move::South {
            add('+', &x_term, x_value);
        }
        if movement != Move::East {
            add('-', &y_term, y_value);
        }
        if region == Region::One {
            add('+', "ry²", ry2.into());
        } else {
            add('+', "rx²", rx2.into());
        }
        Sum { formula: formula.join(" "), numbers: numbers.join(" ") }
    }

    /// The test, the move, the terms, the update, the slope, and the pixels that are plotted.
    pub fn step(self, step: &Step) -> Vec<Statement> {
        let Some(test) = test(step) else {
            let test = Label::Test.says(prose("none: the tip is our addition to the textbook"));
            return vec![test, movement(step), self.tip_test(step), self.plot(step)];
        };
        let mut lines = vec![test, movement(step), self.terms(step.k + 1, step.next)];
        lines.extend(self.update(step));
        lines.extend([slope::after(step), self.plot(step)]);
        lines
    }

    /// The two terms at `pixel`, which step `k` starts on.
    pub fn terms(self, k: u32, pixel @ Point { x, y }: Point) -> Statement {
        let (rx2, ry2) = self.squares();
        let (x_value, y_value) = textbook::terms(self.ellipse, pixel);
        let [x_term, y_term] = term_names(k);
        let first = math(format!("{x_term} = 2·{ry2}·{x} = {x_value}"));
        Label::Terms.says(first.prose(", ").math(format!("{y_term} = 2·{rx2}·{y} = {y_value}")))
    }

    /// A region's last step has no update, since nothing would test the result.
    fn update(self, step: &Step) -> Option<Statement> {
        let updated = step.updated.filter(|_| region_goes_on(step))?;
        let sum = self.next_p((step.region, step.movement), step.k, step.decision?, step.next);
        Some(Label::Update.says(sum.gives(updated)))
    }

    /// The chosen pixel and its three mirror images, with the center added.
    fn plot(self, step: &Step) -> Statement {
        let image = |signs| textbook::mirrored(self.ellipse, step.next, signs).to_string();
        let [first, others @ ..] = MIRROR_SIGNS.map(image);
        let images = others.into_iter().fold(math(first), |line, next| line.prose("  ").math(next));
        let has_center = self.ellipse.center() != Point::default();
        Label::Plot.says(if has_center { images.prose(", center added") } else { images })
    }

    fn tip_test(self, step: &Step) -> Statement {
        let x = format!("x{} = {}", subscript(step.k + 1), step.next.x);
        Label::Region.says(if step.next.x < self.rx {
            math(format!("{x} < rx")).prose(", so the tip goes on")
        } else {
            math(format!("{x} = rx")).prose(", so the tip ends")
        })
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

/// Whether the next step is in the same region, and so tests this one's update.
pub const fn region_goes_on(step: &Step) -> bool {
    match step.region {
        Region::One => step.two_ry2_x < step.two_rx2_y,
        Region::Two | Region::Tip => step.next.y > 0,
    }
}

/// In both regions, courses call the straight move case 1 and the diagonal one case 2.
pub fn test(step: &Step) -> Option<Statement> {
    let p = step.decision?;
    let (sign, case) = match (step.region, step.movement) {
        (_, Move::East) => ('<', 1),
        (_, Move::South) => ('>', 1),
        (Region::One, Move::SouthEast) => ('≥', 2),
        (_, Move::SouthEast) => ('≤', 2),
    };
    let test = format!("{} = F{} = {p} {sign} 0", p_name(step.region, step.k), midpoint(step));
    let verdict = format!(", so the midpoint is {}: case {case}", side_name(p.side()));
    Some(Label::Test.says(math(test).prose(verdict)))
}

pub fn movement(step: &Step) -> Statement {
    let from = format!("{} = {}", pixel_name(step.k), step.pixel);
    let to = format!("{} = {}", pixel_name(step.k + 1), step.next);
    let name = prose(format!("{}, from ", move_name(step.movement)));
    Label::Move.says(name.math(from).prose(" to ").math(to))
}

#[cfg(test)]
mod tests;
