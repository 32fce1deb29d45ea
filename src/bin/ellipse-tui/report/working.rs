//! The arithmetic of each step, written out in the textbook's notation with the numbers
//! substituted.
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

/// The calculation of a decision value, in symbols and in numbers.
#[derive(Debug, Clone)]
pub struct Sum {
    /// The equation in symbols, such as `P1₁ = P1₀ + 2·ry²·x₁ + ry²`.
    pub formula: String,
    /// The equation's right side in numbers, such as `-332 + 72 + 36`.
    pub numbers: String,
}

impl Sum {
    /// Returns the whole equation: `formula = numbers = result`.
    pub fn gives(&self, result: impl Display) -> Sentence {
        math(format!("{} = {} = {result}", self.formula, self.numbers))
    }
}

pub const CURVE: &str = "F(x, y) = ry²·x² + rx²·y² - rx²·ry²";

/// The signs of x and y in a pixel's four mirror images, in the order in which textbooks plot them.
const MIRROR_SIGNS: [Point; 4] =
    [Point::new(1, 1), Point::new(-1, 1), Point::new(1, -1), Point::new(-1, -1)];

/// Returns a step's row of the textbook's table: k, the pixel, P, the next pixel and the two terms.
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

/// Returns the name of the decision value that step `k` of `region` tests, such as `P1₃`.
pub fn p_name(region: Region, k: u32) -> String {
    format!("{}{}", if region == Region::One { "P1" } else { "P2" }, subscript(k))
}

/// Returns the name of the pixel that step `k` starts on, such as `(x₃, y₃)`.
pub fn pixel_name(k: u32) -> String {
    format!("(x{0}, y{0})", subscript(k))
}

/// Returns the names of the two terms at the pixel that step `k` starts on, such as `2·ry²·x₃` and
/// `2·rx²·y₃`.
pub fn term_names(k: u32) -> [String; 2] {
    ["2·ry²·x", "2·rx²·y"].map(|term| format!("{term}{}", subscript(k)))
}

/// The source of the equations for one ellipse. The center affects only the plotted pixels.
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

    /// Returns the statements that come before the first step: the curve, the squared radii, the
    /// first pixel, its terms, and P1₀ if region 1 has any steps.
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

    /// Returns the statements that show where region 1 ends and why, followed by P2₀ if region 2
    /// has any steps.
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

    /// Returns the statement that opens a region: the calculation of its first P, or for the tip,
    /// the reason why it is needed. Returns `None` unless `step` is the first of its region.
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

    /// Returns the calculation of the P that `step` tests: the region's initial formula, or the
    /// previous step's update. Returns `None` on the tip, which has no P.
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

    /// Returns the calculation of P1₀.
    pub fn first_p1(self) -> Sum {
        let (rx2, ry2) = self.squares();
        let numbers = format!("{ry2} - {rx2}·{} + {rx2}/4", self.ry);
        Sum { formula: "P1₀ = ry² - rx²·ry + rx²/4".into(), numbers }
    }

    /// Returns the calculation of P2₀ at the last pixel of region 1.
    pub fn first_p2(self, Point { x, y }: Point) -> Sum {
        let (rx2, ry2) = self.squares();
        let numbers = format!("{ry2}·{x}.5² + {rx2}·{}² - {rx2}·{ry2}", y - 1);
        Sum { formula: "P2₀ = F(x₀+½, y₀-1)".into(), numbers }
    }

    /// Returns the update of `p` in step `k` of `region`, whose `movement` ends on the pixel
    /// `next`.
    pub fn next_p(
        self,
        (region, movement): (Region, Move),
        k: u32,
        p: impl Display,
        next: Point,
    ) -> Sum {
        let (rx2, ry2) = self.squares();
        let (x_value, y_value) = self.ellipse.terms(next);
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

    /// Returns the statements for one step: the test, the move, the terms, the update, the slope
    /// and the plotted pixels. A step on the tip has no terms, update or slope.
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

    /// Returns the calculation of the two terms at `pixel`, which step `k` starts on.
    pub fn terms(self, k: u32, pixel @ Point { x, y }: Point) -> Statement {
        let (rx2, ry2) = self.squares();
        let (x_value, y_value) = self.ellipse.terms(pixel);
        let [x_term, y_term] = term_names(k);
        let first = math(format!("{x_term} = 2·{ry2}·{x} = {x_value}"));
        Label::Terms.says(first.prose(", ").math(format!("{y_term} = 2·{rx2}·{y} = {y_value}")))
    }

    /// Returns the update of P in `step`. A region's last step has none, since nothing would test
    /// the result.
    fn update(self, step: &Step) -> Option<Statement> {
        let updated = step.updated.filter(|_| region_goes_on(step))?;
        let sum = self.next_p((step.region, step.movement), step.k, step.decision?, step.next);
        Some(Label::Update.says(sum.gives(updated)))
    }

    /// Lists the chosen pixel and its mirror images, with the center added. A pixel on an axis is
    /// its own image in that axis, and is listed once.
    fn plot(self, step: &Step) -> Statement {
        let Point { x, y } = step.next;
        let is_new = |signs: &Point| (signs.x > 0 || x != 0) && (signs.y > 0 || y != 0);
        let image = |signs| textbook::mirrored(self.ellipse, step.next, signs).to_string();
        let [first, others @ ..] = MIRROR_SIGNS;
        let others = others.into_iter().filter(is_new).map(image);
        let images = others.fold(math(image(first)), |line, next| line.prose("  ").math(next));
        let has_center = self.ellipse.center() != Point::default();
        Label::Plot.says(if has_center { images.prose(", center added") } else { images })
    }

    /// Says whether the tip goes on after `step`, by comparing x with rx.
    fn tip_test(self, step: &Step) -> Statement {
        let x = format!("x{} = {}", subscript(step.k + 1), step.next.x);
        Label::Region.says(if step.next.x < self.rx {
            math(format!("{x} < rx")).prose(", so the tip goes on")
        } else {
            math(format!("{x} = rx")).prose(", so the tip ends")
        })
    }
}

/// Returns the definition of F.
pub fn curve() -> Statement {
    Label::Curve.says(math(CURVE).prose(", negative inside"))
}

/// Returns the moves that `step` chooses between, each with the pixel that it leads to.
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

/// Formats the midpoint between the two candidates of `step`, as in `(3, 5.5)`.
pub fn midpoint(step: &Step) -> String {
    let Point { x, y } = step.pixel;
    if step.region == Region::One {
        format!("({}, {}.5)", x + 1, y - 1)
    } else {
        format!("({x}.5, {})", y - 1)
    }
}

/// Returns whether the next step is in the same region, and so tests the update of `step`. It is
/// always `false` on the tip, which has no update.
pub const fn region_goes_on(step: &Step) -> bool {
    match step.region {
        Region::One => step.two_ry2_x < step.two_rx2_y,
        Region::Two | Region::Tip => step.next.y > 0,
    }
}

/// Returns the test of P's sign and its conclusion, or `None` on the tip.
///
/// In both regions, courses call the straight move case 1 and the diagonal move case 2.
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

/// Returns the statement of the move, such as `east, from (x₀, y₀) = (0, 6) to (x₁, y₁) = (1, 6)`.
pub fn movement(step: &Step) -> Statement {
    let from = format!("{} = {}", pixel_name(step.k), step.pixel);
    let to = format!("{} = {}", pixel_name(step.k + 1), step.next);
    let name = prose(format!("{}, from ", move_name(step.movement)));
    Label::Move.says(name.math(from).prose(" to ").math(to))
}

#[cfg(test)]
mod tests;
