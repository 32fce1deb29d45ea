//! A question is the ellipse that the student was asked for. It gives the textbook's formulas at
//! any pixel, right or wrong.

use ellipse_tui::{Ellipse, Point, Step};

use crate::figure::textbook;
use crate::figure::true_curve::{coordinates, f_in_sixteenths};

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

    /// F in quarters, at a point that is given in half pixels.
    pub fn f(self, x: i64, y: i64) -> i128 {
        // Far outside, the value matters no more, and this keeps it from overflowing.
        let limit = 4 * i64::from(Ellipse::MAX_RADIUS);
        let point = (x.clamp(-limit, limit), y.clamp(-limit, limit));
        f_in_sixteenths((2 * self.rx, 2 * self.ry), point).unwrap_or(i128::MAX) / 4
    }

    /// P1 and P2 at any pixel, in quarters.
    pub fn decisions(self, Point { x, y }: Point) -> [i128; 2] {
        [self.f(2 * x + 2, 2 * y - 1), self.f(2 * x + 1, 2 * y - 2)]
    }

    /// P1₀, in quarters.
    pub fn first_p(self) -> i128 {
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

/// What a formula is made of. The first five are in quarters.
#[derive(Debug, Clone, Copy)]
pub struct Values {
    pub p: i128,
    pub rx2: i128,
    pub ry2: i128,
    /// 2·ry²·x.
    pub x_term: i128,
    /// 2·rx²·y.
    pub y_term: i128,
    pub x: i128,
    pub y: i128,
    pub ry: i128,
}

impl Values {
    /// With a P of zero.
    pub fn at(question: Question, pixel: Point) -> Self {
        // Far outside, the values matter no more, and this keeps them from overflowing.
        let limit = 2 * i64::from(Ellipse::MAX_RADIUS);
        let pixel = Point::new(pixel.x.clamp(-limit, limit), pixel.y.clamp(-limit, limit));
        let (rx2, ry2) = question.squares();
        let (x_term, y_term) = question.terms(pixel);
        Self {
            p: 0,
            rx2: 4 * rx2,
            ry2: 4 * ry2,
            x_term: 4 * x_term,
            y_term: 4 * y_term,
            x: pixel.x.into(),
            y: pixel.y.into(),
            ry: question.ry.into(),
        }
    }
}
