//! A question is the ellipse that the student was asked for. It gives the textbook's formulas at
//! any pixel, right or wrong.

use ellipse_tui::{Ellipse, Point, Step};

use super::units::{HalfPixels, Quarters};
use crate::figure::textbook;
use crate::figure::true_curve::{coordinates, f_in_sixteenths};

/// The size to which coordinates are clamped before they go into a formula, to prevent overflow. A
/// pixel that far away is wrong whatever the formula gives.
const COORDINATE_LIMIT: i64 = 2 * Ellipse::MAX_RADIUS as i64;

#[derive(Debug, Clone, Copy)]
pub struct Question {
    pub rx: i64,
    pub ry: i64,
    pub ellipse: Ellipse,
}

impl Question {
    pub fn new(ellipse: Ellipse) -> Self {
        let (rx, ry) = textbook::radii(ellipse);
        Self { rx, ry, ellipse }
    }

    /// With rx for ry, as a student may have taken it.
    pub fn swapped(self) -> Self {
        let (width, height) = self.ellipse.size();
        Ellipse::new(height / 2, width / 2).map_or(self, Self::new)
    }

    /// Whether the walk is straight or very short, so that almost any column can pass for P.
    pub fn is_trivial(self) -> bool {
        self.rx == 0 || self.ry == 0 || self.ellipse.steps().len() <= 2
    }

    pub const fn start(self) -> Point {
        Point::new(0, self.ry)
    }

    /// Whether the curve passes within `reach` of `pixel`, both across and up. It does if the
    /// nearest corner of that square is inside, and the furthest is outside.
    pub fn is_near(self, pixel: Point, reach: f64) -> bool {
        let (x, y) = coordinates(pixel);
        let (rx, ry) = self.ellipse.radii();
        let f_at_corner = |outward: f64| {
            let x = (x.abs() + outward).max(0.0);
            let y = (y.abs() + outward).max(0.0);
            (ry * x).powi(2) + (rx * y).powi(2) - (rx * ry).powi(2)
        };
        f_at_corner(-reach) <= 0.0 && f_at_corner(reach) >= 0.0
    }

    /// 2·ry²·x and 2·rx²·y.
    pub fn terms(self, pixel: Point) -> (i128, i128) {
        textbook::terms(self.ellipse, pixel)
    }

    /// Returns F(x, y) = ry²·x² + rx²·y² − rx²·ry².
    pub fn f(self, x: HalfPixels, y: HalfPixels) -> Quarters {
        let limit = HalfPixels::whole(COORDINATE_LIMIT).count();
        let point = (x.count().clamp(-limit, limit), y.count().clamp(-limit, limit));
        let radii = (HalfPixels::whole(self.rx).count(), HalfPixels::whole(self.ry).count());
        let sixteenths = f_in_sixteenths(radii, point).unwrap_or(i128::MAX);
        Quarters::fourths(sixteenths / 4)
    }

    /// Returns P1 = F(x + 1, y − ½) and P2 = F(x + ½, y − 1) at any pixel.
    pub fn decisions(self, Point { x, y }: Point) -> [Quarters; 2] {
        [
            self.f(HalfPixels::whole(x + 1), HalfPixels::whole(y).minus_half()),
            self.f(HalfPixels::whole(x).plus_half(), HalfPixels::whole(y - 1)),
        ]
    }

    /// Returns P1₀, the decision value of the first step.
    pub fn first_p(self) -> Quarters {
        self.decisions(self.start())[0]
    }

    /// rx² and ry².
    pub fn squares(self) -> (i128, i128) {
        (i128::from(self.rx).pow(2), i128::from(self.ry).pow(2))
    }

    /// Whether the textbook would still be in region 1 at this pixel.
    pub fn is_flat(self, pixel: Point) -> bool {
        let (x_term, y_term) = self.terms(pixel);
        x_term < y_term
    }

    /// The textbook's pixel after this many steps, unless its walk is shorter.
    pub fn pixel_at(self, stop: usize) -> Option<Point> {
        match stop.checked_sub(1) {
            Some(step) => self.ellipse.steps().nth(step).map(|step| step.next),
            None => Some(self.start()),
        }
    }

    /// The first two lines that a program should print for this ellipse, as an example.
    pub fn example_lines(self) -> Vec<String> {
        let line = |step: Step| {
            let Point { x, y } = step.pixel;
            Some(format!("x={x} y={y} p={}", step.decision?))
        };
        self.ellipse.steps().take(2).filter_map(line).collect()
    }
}

/// The variables that a formula for P can use at one pixel.
#[derive(Debug, Clone, Copy)]
pub struct Values {
    pub p: Quarters,
    pub rx2: Quarters,
    pub ry2: Quarters,
    /// 2·ry²·x.
    pub x_term: Quarters,
    /// 2·rx²·y.
    pub y_term: Quarters,
    pub x: i128,
    pub y: i128,
    pub ry: i128,
}

impl Values {
    /// With a P of zero.
    pub fn at(question: Question, pixel: Point) -> Self {
        let clamp = |coordinate: i64| coordinate.clamp(-COORDINATE_LIMIT, COORDINATE_LIMIT);
        let pixel = Point::new(clamp(pixel.x), clamp(pixel.y));
        let (rx2, ry2) = question.squares();
        let (x_term, y_term) = question.terms(pixel);
        Self {
            p: Quarters::ZERO,
            rx2: Quarters::whole(rx2),
            ry2: Quarters::whole(ry2),
            x_term: Quarters::whole(x_term),
            y_term: Quarters::whole(y_term),
            x: pixel.x.into(),
            y: pixel.y.into(),
            ry: question.ry.into(),
        }
    }
}
