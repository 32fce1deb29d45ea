//! A simulation of the program that a student writes, with floats and two loops.
//!
//! The simulation implements the habits by name and shares no code with the replay, so that each
//! tests the other.

use ellipse_tui::Move;

#[derive(Debug)]
pub struct Student {
    pub rx: u32,
    pub ry: u32,
    pub center: (i32, i32),
    /// The names of the student's slips and conventions.
    pub habits: Vec<&'static str>,
    /// The function that the convention `rounded` applies to each region's first P.
    pub rounding: fn(f64) -> f64,
}

/// Everything that the program could print about one step.
#[derive(Debug, Clone, Copy)]
pub struct TableLine {
    pub region: u8,
    pub k: usize,
    pub pixel: (i32, i32),
    pub p: f64,
    pub next: (i32, i32),
    /// The value of P after this step's update.
    pub updated: f64,
    /// The terms 2·ry²·x and 2·rx²·y at `next`.
    pub terms: (f64, f64),
    pub center: (i32, i32),
}

impl Student {
    fn has(&self, habit: &str) -> bool {
        self.habits.contains(&habit)
    }

    /// Returns `slipped` if the student has `habit`, and `right` otherwise.
    fn either(&self, habit: &str, slipped: f64, right: f64) -> f64 {
        if self.has(habit) { slipped } else { right }
    }

    /// Runs the student's program, and returns a line for each step.
    pub fn walk(&self) -> Vec<TableLine> {
        let (rx, ry) =
            if self.has("swapped-radii") { (self.ry, self.rx) } else { (self.rx, self.ry) };
        let mut program = Program {
            student: self,
            rx2: f64::from(rx * rx),
            ry2: f64::from(ry * ry),
            ry: ry.into(),
            pixel: (0, ry.cast_signed()),
            p: 0.0,
            lines: Vec::new(),
        };
        program.region_1();
        program.region_2();
        program.lines
    }

    /// Returns −1 if the student has `habit`, and 1 otherwise.
    fn sign(&self, habit: &str) -> f64 {
        self.either(habit, -1.0, 1.0)
    }

    /// Returns what `1/2` evaluates to in the student's program.
    fn half(&self) -> f64 {
        self.either("integer-halves", 0.0, 0.5)
    }

    fn rounded(&self, p: f64) -> f64 {
        self.either("rounded", (self.rounding)(p), p)
    }
}

/// The variables of the student's program, and the lines that it has printed so far.
struct Program<'a> {
    student: &'a Student,
    rx2: f64,
    ry2: f64,
    ry: f64,
    pixel: (i32, i32),
    p: f64,
    lines: Vec<TableLine>,
}

impl Program<'_> {
    fn region_1(&mut self) {
        let Self { student, rx2, ry2, ry, .. } = *self;
        let quarter = student.sign("quarter-sign") * student.half() * student.half();
        self.p = student.rounded(ry2 - rx2 * ry + quarter * rx2);
        let square = student.either("circle-update", 1.0, ry2);
        while self.is_flat() {
            if self.p < 0.0 || self.goes_straight_on_tie() {
                self.step(1, Move::East, square);
            } else {
                let square = student.either("constant-dropped", 0.0, square);
                self.step(1, Move::SouthEast, student.sign("region-1-sign") * square);
            }
        }
    }

    fn region_2(&mut self) {
        let Self { student, rx2, ry2, ry, .. } = *self;
        let x = student.either("early-p2", 0.0, self.pixel.0.into());
        let y = student.either("early-p2", ry, self.pixel.1.into());
        let below = student.either("unsquared", y - 1.0, (y - 1.0).powi(2));
        let afresh = ry2 * (x + student.half()).powi(2) + rx2 * below - rx2 * ry2;
        self.p = student.rounded(student.either("stale-p", self.p, afresh));

        let last_row = if student.has("past-axis") { -1 } else { 0 };
        while self.pixel.1 > last_row {
            if self.p > 0.0 || self.goes_straight_on_tie() {
                self.step(2, Move::South, student.sign("south-sign") * rx2);
            } else {
                self.step(2, Move::SouthEast, student.sign("diagonal-sign") * rx2);
            }
        }
    }

    fn is_flat(&self) -> bool {
        let (x_term, y_term) = self.terms(self.pixel);
        if self.student.has("midpoint-test") {
            x_term + 2.0 * self.ry2 < y_term - self.rx2
        } else if self.student.has("inclusive-test") {
            x_term <= y_term
        } else {
            x_term < y_term
        }
    }

    fn goes_straight_on_tie(&self) -> bool {
        self.p == 0.0 && self.student.has("other-tie")
    }

    fn terms(&self, (x, y): (i32, i32)) -> (f64, f64) {
        (2.0 * self.ry2 * f64::from(x), 2.0 * self.rx2 * f64::from(y))
    }

    /// Makes one move and records its line. The update adds the move's terms and `square`, which is
    /// ry² or rx² in a right program.
    fn step(&mut self, region: u8, movement: Move, square: f64) {
        let Self { student, pixel, p, .. } = *self;
        let (x, y) = pixel;
        let next = match movement {
            Move::East => (x + 1, y),
            Move::South => (x, y - 1),
            Move::SouthEast => (x + 1, y - 1),
        };
        let (x_term, y_term) =
            self.terms(if student.has("old-coordinates") { pixel } else { next });
        let y_factor = student.either("y-term-dropped", 0.0, -student.sign("y-term-sign"));
        let gain = match movement {
            Move::East => x_term,
            Move::South => -y_term,
            Move::SouthEast => x_term + y_factor * y_term,
        };
        let updated = p + square + gain;

        let k = self.lines.iter().filter(|line| line.region == region).count();
        let terms = self.terms(next);
        self.lines.push(TableLine {
            region,
            k,
            pixel,
            p,
            next,
            updated,
            terms,
            center: student.center,
        });
        self.pixel = next;
        self.p = updated;
    }
}
