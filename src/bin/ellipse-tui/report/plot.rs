//! The plot that ends `trace --explain`: the first quadrant on numbered graph paper, as a student
//! would draw it in an exam.

use std::io::{self, Write};

use ellipse_tui::{Ellipse, Point, Window};

/// The largest radii that fit a page of 80 columns and 60 lines.
const MAX_RADII: Point = Point::new(24, 48);

#[derive(Debug, Clone, Copy)]
pub struct Plot {
    ellipse: Ellipse,
    /// The plot's top right corner, (rx, ry).
    top_right: Point,
}

impl Plot {
    /// Returns `None` if the plot would not fit on a page.
    pub fn new(ellipse: Ellipse) -> Option<Self> {
        let ellipse = ellipse.at(0, 0);
        let top_right = Point::new(ellipse.bounds().right(), ellipse.bounds().top());
        let fits = top_right.x <= MAX_RADII.x && top_right.y <= MAX_RADII.y;
        fits.then_some(Self { ellipse, top_right })
    }

    fn pixels(self) -> impl Iterator<Item = Point> {
        self.ellipse.points_in(Window::new(0, 0, self.top_right.x, self.top_right.y))
    }

    pub fn text(self, out: &mut dyn Write) -> io::Result<()> {
        let Point { x: rx, y: ry } = self.top_right;
        let pixels = self.pixels().collect::<Vec<_>>();
        for y in (0..=ry).rev() {
            let cell = |x| if pixels.contains(&Point::new(x, y)) { "  ■" } else { "  ·" };
            writeln!(out, "{y:>4}{}", (0..=rx).map(cell).collect::<String>())?;
        }
        write!(out, "    ")?;
        (0..=rx).try_for_each(|x| write!(out, "{x:>3}"))?;
        writeln!(out)
    }

    /// Writes the plot in LaTeX's built-in `picture` environment, which needs no package. The pixel
    /// (x, y) is the square whose lower left corner is at (x, y).
    pub fn latex(self, out: &mut dyn Write) -> io::Result<()> {
        /// The width and the height that are available on a page, in points.
        const ROOM: Point = Point::new(320, 500);
        /// The maximum side of a square, in points.
        const LARGEST_SQUARE: i64 = 18;

        let Point { x: rx, y: ry } = self.top_right;
        let (width, height) = (rx + 1, ry + 1);
        // The axes' numbers take one more column and one more row.
        let unit = (ROOM.x / (width + 1)).min(ROOM.y / (height + 1)).min(LARGEST_SQUARE);
        writeln!(out, r"\begin{{center}}\setlength{{\unitlength}}{{{unit}pt}}\scriptsize")?;
        writeln!(out, r"\begin{{picture}}({},{})(-1,-1)", width + 1, height + 1)?;
        writeln!(out, r"\multiput(0,0)(1,0){{{}}}{{\line(0,1){{{height}}}}}", width + 1)?;
        writeln!(out, r"\multiput(0,0)(0,1){{{}}}{{\line(1,0){{{width}}}}}", height + 1)?;

        let mut put =
            |x: i64, y: i64, text: &str| writeln!(out, r"\put({x},{y}){{\makebox(1,1){{{text}}}}}");
        for x in 0..=rx {
            put(x, -1, &x.to_string())?;
        }
        for y in 0..=ry {
            put(-1, y, &y.to_string())?;
        }
        for Point { x, y } in self.pixels() {
            put(x, y, r"\rule{0.7\unitlength}{0.7\unitlength}")?;
        }
        writeln!(out, r"\end{{picture}}")?;
        writeln!(out, r"\end{{center}}")
    }
}
