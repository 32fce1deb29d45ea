//! The ellipse that the student was asked to draw, and the textbook's formulas for it.
//!
//! The formulas can be evaluated at any pixel, including a wrong one that is not on the walk.

use ellipse_tui::{Ellipse, Point, Step};

use super::units::Quarters;
use crate::cast::coordinates;
use crate::figure::textbook;
use crate::figure::true_curve::f_in_sixteenths;

/// The size to which coordinates are clamped before they go into a formula, to prevent overflow. A
/// pixel that far away is wrong whatever the formula gives.
const COORDINATE_LIMIT: i64 = 2 * Ellipse::MAX_RADIUS as i64;

/// The ellipse of an exercise, with its radii as the whole numbers that the textbook uses.
#[derive(Debug, Clone, Copy)]
pub struct Exercise {
    pub rx: i64,
    pub ry: i64,
    pub ellipse: Ellipse,
    /// The number of steps in the textbook's walk, which is also its last stop.
    pub steps: usize,
}

impl Exercise {
    pub fn new(ellipse: Ellipse) -> Self {
        let (rx, ry) = textbook::radii(ellipse);
        Self { rx, ry, ellipse, steps: ellipse.steps().len() }
    }

    /// Returns the exercise with rx and ry exchanged, as a student may have read it.
    pub fn swapped(self) -> Self {
        let (width, height) = self.ellipse.size();
        let Point { x, y } = self.ellipse.center();
        match (Ellipse::new(height / 2, width / 2), x.try_into(), y.try_into()) {
            (Ok(ellipse), Ok(x), Ok(y)) => Self::new(ellipse.at(x, y)),
            _ => self,
        }
    }

    /// Returns whether the walk is a straight line or has at most two steps. Almost any column can
    /// then pass for P.
    pub fn is_trivial(self) -> bool {
        self.rx == 0 || self.ry == 0 || self.steps <= 2
    }

    /// Returns (0, ry), the first pixel of the walk.
    pub const fn start(self) -> Point {
        Point::new(0, self.ry)
    }

    /// Returns whether the curve passes through the square that extends `reach` from `pixel` in
    /// each direction.
    ///
    /// The curve does so if the square's nearest point to the center is inside the ellipse, and its
    /// furthest corner is outside.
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

    /// Returns whether `pixel` is in the first quadrant, and within one pixel of the curve.
    pub fn is_near_quadrant(self, pixel: Point) -> bool {
        pixel.x >= 0 && pixel.y >= 0 && self.is_near(pixel, 1.0)
    }

    /// Returns the stop at which the textbook's walk has `pixel`, if it has it at all.
    pub fn stop_of(self, pixel: Point) -> Option<usize> {
        let stop = self.is_near_quadrant(pixel).then(|| textbook::steps_to(self.ellipse, pixel))?;
        (self.pixel_at(stop) == Some(pixel)).then_some(stop)
    }

    /// Returns 2·ry²·x and 2·rx²·y at `pixel`.
    pub fn terms(self, pixel: Point) -> (i128, i128) {
        self.ellipse.terms(pixel)
    }

    /// Returns P1 = F(x + 1, y − ½) and P2 = F(x + ½, y − 1) at any pixel.
    pub fn decisions(self, Point { x, y }: Point) -> [Quarters; 2] {
        // `f_in_sixteenths` takes every length doubled, which makes the midpoints whole.
        let clamp = |doubled: i64| doubled.clamp(-2 * COORDINATE_LIMIT, 2 * COORDINATE_LIMIT);
        [(2 * x + 2, 2 * y - 1), (2 * x + 1, 2 * y - 2)].map(|(x, y)| {
            let sixteenths = f_in_sixteenths((2 * self.rx, 2 * self.ry), (clamp(x), clamp(y)));
            Quarters::fourths(sixteenths.unwrap_or(i128::MAX) / 4)
        })
    }

    /// Returns P1₀, the decision value of the first step.
    pub fn first_p(self) -> Quarters {
        self.decisions(self.start())[0]
    }

    /// Returns rx² and ry².
    pub fn squares(self) -> (i128, i128) {
        (i128::from(self.rx).pow(2), i128::from(self.ry).pow(2))
    }

    /// Returns whether region 1's condition, 2·ry²·x < 2·rx²·y, holds at `pixel`.
    pub fn is_flat(self, pixel: Point) -> bool {
        let (x_term, y_term) = self.terms(pixel);
        x_term < y_term
    }

    /// Returns the textbook's pixel after `stop` steps, or `None` if the walk is shorter than that.
    pub fn pixel_at(self, stop: usize) -> Option<Point> {
        match stop.checked_sub(1) {
            Some(step) if step >= self.steps => None,
            Some(step) => self.ellipse.steps().nth(step).map(|step| step.next),
            None => Some(self.start()),
        }
    }

    /// Returns the first two lines that a right program prints, such as `x=0 y=6 p=-332`, for use
    /// in advice. A very short walk has fewer.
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
    /// The term 2·ry²·x.
    pub x_term: Quarters,
    /// The term 2·rx²·y.
    pub y_term: Quarters,
    pub x: i128,
    pub y: i128,
    pub ry: i128,
}

impl Values {
    /// Returns the values at `pixel`, with P set to zero.
    pub fn at(exercise: Exercise, pixel: Point) -> Self {
        let clamp = |coordinate: i64| coordinate.clamp(-COORDINATE_LIMIT, COORDINATE_LIMIT);
        let pixel = Point::new(clamp(pixel.x), clamp(pixel.y));
        let (rx2, ry2) = exercise.squares();
        let (x_term, y_term) = exercise.terms(pixel);
        Self {
            p: Quarters::ZERO,
            rx2: Quarters::whole(rx2),
            ry2: Quarters::whole(ry2),
            x_term: Quarters::whole(x_term),
            y_term: Quarters::whole(y_term),
            x: pixel.x.into(),
            y: pixel.y.into(),
            ry: exercise.ry.into(),
        }
    }
}
