//! The midpoint ellipse algorithm, as the textbook has it. This file can be read on its own.
//!
//! F(x, y) = ry²·x² + rx²·y² − rx²·ry² is negative inside the curve. Each step has two candidate
//! pixels, and the decision value P is F midway between them. Once a region has its first P, a step
//! only adds and subtracts.
//!
//! [`step`] has the values that a step reports, [`steps`] the iterator, and [`jump`] a way to start
//! anywhere. All the other routes to these pixels are tested against this one.

pub(crate) mod jump;
pub(crate) mod step;
pub(crate) mod steps;

use super::math::curve::square;
use super::{Decision, Move, Point, Region, Step};

/// The whole radii that the textbook works with.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Radii {
    pub rx: i64,
    pub ry: i64,
}

impl Radii {
    /// 2·ry²·x and 2·rx²·y. The curve's slope is minus the first over the second.
    pub fn terms(self, Point { x, y }: Point) -> (i128, i128) {
        let two_ry2_x = 2 * square(self.ry) * i128::from(x);
        let two_rx2_y = 2 * square(self.rx) * i128::from(y);
        (two_ry2_x, two_rx2_y)
    }

    /// P1₀ = F(1, ry − ½) = ry² − rx²·ry + rx²/4.
    pub fn first_p1(self) -> Decision {
        let rx2 = square(self.rx);
        let ry2 = square(self.ry);
        let ry = i128::from(self.ry);
        Decision::from_quarters(rx2).plus(ry2 - rx2 * ry)
    }

    /// P2₀ = F(x + ½, y − 1) = ry²·(x² + x + ¼) + rx²·(y − 1)² − rx²·ry².
    pub fn first_p2(self, Point { x, y }: Point) -> Decision {
        let (rx2, ry2) = (square(self.rx), square(self.ry));
        let whole_part = ry2 * (square(x) + i128::from(x)) + rx2 * square(y - 1) - rx2 * ry2;
        Decision::from_quarters(ry2).plus(whole_part)
    }
}

/// The variables of the textbook's two loops.
#[derive(Debug, Clone)]
pub(crate) struct Walk {
    pub radii: Radii,
    rx2: i128,
    ry2: i128,
    region: Region,
    k: u32,
    pixel: Point,
    two_ry2_x: i128,
    two_rx2_y: i128,
    p: Decision,
}

impl Walk {
    /// At the top of the curve.
    pub fn start(radii: Radii) -> Self {
        Self::at(radii, Region::One, 0, Point::new(0, radii.ry), radii.first_p1())
    }

    /// About to test `p` in step `k` of a region.
    pub fn at(radii: Radii, region: Region, k: u32, pixel: Point, p: Decision) -> Self {
        let (rx2, ry2) = (square(radii.rx), square(radii.ry));
        let (two_ry2_x, two_rx2_y) = radii.terms(pixel);
        Self { radii, rx2, ry2, region, k, pixel, two_ry2_x, two_rx2_y, p }
    }

    /// Takes a step, unless the walk has come to (rx, 0).
    #[inline]
    pub fn step(&mut self) -> Option<Step> {
        self.change_region_if_due();

        let region = self.region;
        let k = self.k;
        let pixel = self.pixel;
        let decision = self.decision();

        let movement = match region {
            Region::One => self.region_1(),
            Region::Two => self.region_2(),
            Region::Tip => self.tip()?,
        };
        self.k += 1;

        Some(Step {
            region,
            k,
            pixel,
            decision,
            movement,
            next: self.pixel,
            two_ry2_x: self.two_ry2_x,
            two_rx2_y: self.two_rx2_y,
            updated: self.decision(),
        })
    }

    /// Tests the conditions of the textbook's two loops. Each region counts its steps from 0.
    #[inline]
    fn change_region_if_due(&mut self) {
        let is_steep = self.two_ry2_x >= self.two_rx2_y;
        if self.region == Region::One && is_steep {
            self.region = Region::Two;
            self.k = 0;
            self.p = self.radii.first_p2(self.pixel);
        }
        if self.region == Region::Two && self.pixel.y == 0 {
            self.region = Region::Tip;
            self.k = 0;
        }
    }

    /// P, except on the tip, where there is nothing to decide.
    #[inline]
    fn decision(&self) -> Option<Decision> {
        (self.region != Region::Tip).then_some(self.p)
    }

    /// While 2·ry²·x < 2·rx²·y, the curve is flat, and every column needs a pixel.
    fn region_1(&mut self) -> Move {
        self.go_east();
        if self.p < Decision::ZERO {
            self.p = self.p.plus(self.two_ry2_x + self.ry2);
            Move::East
        } else {
            self.go_south();
            self.p = self.p.plus(self.two_ry2_x - self.two_rx2_y + self.ry2);
            Move::SouthEast
        }
    }

    /// From then on it is steep, and every row needs a pixel, until y = 0.
    fn region_2(&mut self) -> Move {
        self.go_south();
        if self.p > Decision::ZERO {
            self.p = self.p.plus(self.rx2 - self.two_rx2_y);
            Move::South
        } else {
            self.go_east();
            self.p = self.p.plus(self.two_ry2_x - self.two_rx2_y + self.rx2);
            Move::SouthEast
        }
    }

    /// Our one addition: a flat ellipse comes to y = 0 before x = rx.
    fn tip(&mut self) -> Option<Move> {
        if self.pixel.x == self.radii.rx {
            return None;
        }
        self.go_east();
        Some(Move::East)
    }

    fn go_east(&mut self) {
        self.pixel.x += 1;
        self.two_ry2_x += self.ry2 + self.ry2;
    }

    fn go_south(&mut self) {
        self.pixel.y -= 1;
        self.two_rx2_y -= self.rx2 + self.rx2;
    }
}
