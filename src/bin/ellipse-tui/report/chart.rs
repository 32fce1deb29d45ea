//! The `chart` format: an SVG of the ellipse on graph paper, to print or to build from.
//!
//! Each pixel is one square of the paper. Positions and sizes, including font sizes, are measured
//! in squares from the grid's top left corner, with y growing downward. Constants that end in `_EM`
//! are fractions of the font size.
//!
//! From back to front, the layers are the paper, the center lines, the pixels, the grid, and the
//! numbers.

use std::io::{self, Write};

use ellipse_tui::Window;

use super::cutout::{Cutout, Heading};
use crate::cast::float;
use crate::figure::segments::{Piece, Segment};
use crate::figure::true_curve::middle_pixels;
use crate::input::color::{Colors, Paper, Rgb};

/// A blue that is dark enough for white numbers when it is printed in gray.
const DEFAULT_INK: Rgb = Rgb([0x1f, 0x56, 0x94]);
/// The side of a square when the chart is shown on a screen.
const CSS_PIXELS_PER_SQUARE: f64 = 24.0;
/// The spacing of the heavy grid lines, which help with counting.
const SQUARES_PER_HEAVY_LINE: u64 = 5;
/// The number of squares that fit along a printed page. A longer chart gets shrunk in printing, so
/// the text in its margins is enlarged by the same factor to stay readable.
const SQUARES_ON_A_PAGE: f64 = 45.0;
/// The side of a square in SVG user units. It is not 1, because renderers draw text badly when the
/// font size is less than one unit.
const UNITS_PER_SQUARE: f64 = 20.0;
/// Estimates of a digit's width and of half its height, since the renderer chooses the font.
const DIGIT_WIDTH_EM: f64 = 0.64;
const HALF_DIGIT_HEIGHT_EM: f64 = 0.36;
/// The font size of a label on the pixels. A label that would not fit gets a smaller one.
const LARGEST_FONT: f64 = 0.72;

struct Chart<'a> {
    cutout: Cutout<'a>,
    width: f64,
    height: f64,
    /// The font size of the rulers. The heading and the margins are sized in proportion to it.
    font: f64,
    /// The color of the pixels.
    ink: Rgb,
    /// The color of the heading, the rulers and the center lines: black or white.
    pen: Rgb,
}

/// Returns the color of the pixels and the color behind them, with the defaults filled in. A
/// transparent chart is assumed to be shown or printed on white.
pub fn ink_and_background(colors: Colors) -> (Rgb, Rgb) {
    (colors.ink.unwrap_or(DEFAULT_INK), colors.paper.and_then(Paper::color).unwrap_or(Rgb::WHITE))
}

pub fn write(
    cutout: Cutout,
    heading: &Heading,
    pieces: &[Piece],
    colors: Colors,
    out: &mut dyn Write,
) -> io::Result<()> {
    let (ink, background) = ink_and_background(colors);
    let paper = colors.paper.unwrap_or(Paper::Colored(background));
    let width = squares(cutout.frame.width());
    let height = squares(cutout.frame.height());
    let chart = Chart {
        cutout,
        width,
        height,
        font: 0.5 * (width.max(height) / SQUARES_ON_A_PAGE).max(1.0),
        ink,
        pen: background.contrast(),
    };
    let mut lines: Vec<_> = heading.lines().cloned().collect();
    lines.push(format!("Total: {}", cutout.total()));
    lines.extend(stack_caption(pieces));

    chart.page_and_heading(&lines, paper, out)?;
    writeln!(out, r#"<g transform="scale({UNITS_PER_SQUARE})">"#)?;
    chart.center_lines(out)?;
    chart.pixels(out)?;
    chart.grid(out)?;
    writeln!(out, "</g>")?;
    chart.rulers(out)?;
    chart.lengths(pieces, out)?;
    writeln!(out, "</svg>")
}

impl Chart<'_> {
    /// Opens the `<svg>` element, and writes the paper and the `lines` of the heading.
    ///
    /// The lines contain no text from the user, so they need no XML escaping.
    fn page_and_heading(
        &self,
        lines: &[String],
        paper: Paper,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let margin = 4.0 * self.font;
        let title_font = 1.3 * self.font;
        let line_height = 1.4 * title_font;
        let longest = lines.iter().map(|line| line.chars().count()).max().unwrap_or(0);
        let title_width = squares(longest as u64) * DIGIT_WIDTH_EM * title_font;
        let above = margin + squares(lines.len() as u64) * line_height;
        let page = [self.width.max(title_width) + 2.0 * margin, above + self.height + margin];

        let [screen_width, screen_height] = page.map(|side| (side * CSS_PIXELS_PER_SQUARE).round());
        let [x, y, width, height] = [-margin, -above, page[0], page[1]].map(to_svg_units);
        writeln!(
            out,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{screen_width}" height="{screen_height}" viewBox="{x} {y} {width} {height}" font-family="sans-serif">"#
        )?;
        writeln!(out, "<title>{}</title>", lines[0])?;
        if let Paper::Colored(paper) = paper {
            writeln!(
                out,
                r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{paper}"/>"#
            )?;
        }
        writeln!(out, r#"<g id="heading" fill="{}">"#, self.pen)?;
        let mut middle = 2.0 * self.font - above;
        for line in lines {
            text(line, (0.0, middle), title_font, out)?;
            middle += line_height;
        }
        writeln!(out, "</g>")
    }

    /// Shades the middle rows and columns, and draws dashed lines through the true center.
    fn center_lines(&self, out: &mut dyn Write) -> io::Result<()> {
        let frame = self.cutout.frame;
        let center = middle_pixels(self.cutout.ellipse);
        let (x, y) = self.middle_of(center);
        let column = Window::new(center.left(), frame.bottom(), center.right(), frame.top());
        let row = Window::new(frame.left(), center.bottom(), frame.right(), center.top());
        let lines = [format!("M{x} 0v{}", self.height), format!("M0 {y}h{}", self.width)];

        writeln!(out, r#"<g id="center">"#)?;
        for (band, line) in [column, row].into_iter().zip(lines) {
            let Some(band) = band.intersection(frame) else { continue };
            let left = band.left() - frame.left();
            let top = frame.top() - band.top();
            writeln!(
                out,
                r##"<rect x="{left}" y="{top}" width="{}" height="{}" fill="#f0b400" opacity="0.25"/>"##,
                band.width(),
                band.height()
            )?;
            let pen = self.pen;
            writeln!(
                out,
                r#"<path d="{line}" stroke="{pen}" stroke-width="0.07" stroke-dasharray="0.25"/>"#
            )?;
        }
        writeln!(out, "</g>")
    }

    /// Draws all the pixels as one path, since separate rectangles show seams in a PDF.
    fn pixels(&self, out: &mut dyn Write) -> io::Result<()> {
        let frame = self.cutout.frame;
        write!(out, r#"<path id="pixels" fill="{}" d=""#, self.ink)?;
        for span in self.cutout.spans() {
            self.cutout.begin_row(span.y)?;
            let x = span.left - frame.left();
            let y = frame.top() - span.y;
            write!(out, "M{x} {y}h{0}v1h-{0}z", span.width())?;
        }
        writeln!(out, r#""/>"#)
    }

    /// Draws the grid lines. They go on top of the pixels, so that the pixels can be counted.
    fn grid(&self, out: &mut dyn Write) -> io::Result<()> {
        let columns = self.cutout.frame.width();
        let rows = self.cutout.frame.height();
        let light = (1, "#b4b4b4", 0.04);
        let heavy = (SQUARES_PER_HEAVY_LINE, "#707070", 0.09);
        for (every, color, thickness) in [light, heavy] {
            let lines =
                |last: u64| (0..=last).filter(move |&line| line % every == 0 || line == last);
            write!(out, r#"<path fill="none" stroke="{color}" stroke-width="{thickness}" d=""#)?;
            lines(columns).try_for_each(|x| write!(out, "M{x} 0v{rows}"))?;
            lines(rows).try_for_each(|y| write!(out, "M0 {y}h{columns}"))?;
            writeln!(out, r#""/>"#)?;
        }
        Ok(())
    }

    /// Numbers the rows and the columns from 1, on all four sides. If there is no room for every
    /// number, only 1 and the multiples of 5, 10, 20, 50 or 100 are written.
    fn rulers(&self, out: &mut dyn Write) -> io::Result<()> {
        let frame = self.cutout.frame;
        let digits = frame.width().max(frame.height()).to_string().len() as u64;
        // The longest number needs room for its digits, and a gap of 0.7 of a digit.
        let room = (squares(digits) + 0.7) * DIGIT_WIDTH_EM * self.font;
        let strides = [1, SQUARES_PER_HEAVY_LINE, 10, 20, 50];
        let stride = strides.into_iter().find(|&stride| squares(stride) >= room).unwrap_or(100);
        let numbers =
            |last: u64| (1..=last).filter(move |&number| number == 1 || number % stride == 0);

        writeln!(out, r#"<g id="rulers" fill="{}" text-anchor="middle">"#, self.pen)?;
        for column in numbers(frame.width()) {
            for y in [-self.font, self.height + self.font] {
                text(&column.to_string(), (squares(column) - 0.5, y), self.font, out)?;
            }
        }
        for row in numbers(frame.height()) {
            for x in [-1.5 * self.font, self.width + 1.5 * self.font] {
                text(&row.to_string(), (x, squares(row) - 0.5), self.font, out)?;
            }
        }
        writeln!(out, "</g>")
    }

    /// Labels each segment with its length, and each stack with its width and height.
    fn lengths(&self, pieces: &[Piece], out: &mut dyn Write) -> io::Result<()> {
        let color = self.ink.contrast();
        writeln!(
            out,
            r#"<g id="lengths" fill="{color}" font-weight="bold" text-anchor="middle">"#
        )?;
        for &piece in pieces {
            match piece {
                Piece::Segment(segment) => self.segment_label(segment, out)?,
                Piece::Stack(stack) => {
                    self.stack_border(stack, out)?;
                    self.stack_label(stack, out)?;
                }
            }
        }
        writeln!(out, "</g>")
    }

    /// Writes the length in a square near the segment's middle, where no grid line crosses it.
    fn segment_label(&self, segment: Segment, out: &mut dyn Write) -> io::Result<()> {
        /// The fraction of a square's width that the number may fill.
        const WIDEST_NUMBER: f64 = 0.85;

        let (x, y) = self.middle_of(segment.pixels);
        let square = (x.ceil() - 0.5, y.ceil() - 0.5);
        let number = segment.length().to_string();
        let fitting = WIDEST_NUMBER / (DIGIT_WIDTH_EM * squares(number.len() as u64));
        text(&number, square, fitting.min(LARGEST_FONT), out)
    }

    /// Draws a box just inside the stack, to show which rows its label covers.
    fn stack_border(&self, stack: Window, out: &mut dyn Write) -> io::Result<()> {
        /// The distance from the stack's edge to the box.
        const INSET: f64 = 0.12;

        let size = [stack.width(), stack.height()].map(|side| squares(side) - 2.0 * INSET);
        let paint = format!(r#"fill="none" stroke="{}" stroke-width="1.2""#, self.ink.contrast());
        rectangle(self.middle_of(stack), size, &paint, out)
    }

    /// Writes width×height on a patch of ink, which hides the grid lines behind the text.
    ///
    /// If the stack is one square wide, the label is rotated to run along its height.
    fn stack_label(&self, stack: Window, out: &mut dyn Write) -> io::Result<()> {
        /// The total space left for the border, half of it at each end of the label.
        const PADDING: f64 = 0.34;
        /// The mean width of the label's characters, which are bold digits and a ×.
        const BOLD_WIDTH_EM: f64 = 0.74;

        let (x, y) = self.middle_of(stack);
        let is_turned = stack.width() == 1;
        let (middle, room) =
            if is_turned { ((x, y), stack.height()) } else { ((x, y.ceil() - 0.5), stack.width()) };
        let label = stack_size(stack);
        let length_in_ems = BOLD_WIDTH_EM * squares(label.chars().count() as u64);
        let font = ((squares(room) - PADDING) / length_in_ems).min(LARGEST_FONT);

        if is_turned {
            writeln!(
                out,
                r#"<g transform="rotate(-90 {} {})">"#,
                to_svg_units(x),
                to_svg_units(y)
            )?;
        }
        let patch = [font * length_in_ems, 1.0 - PADDING];
        rectangle(middle, patch, &format!(r#"fill="{}""#, self.ink), out)?;
        text(&label, middle, font, out)?;
        if is_turned {
            writeln!(out, "</g>")?;
        }
        Ok(())
    }

    /// Returns the center of a rectangle of pixels, in the chart's coordinates.
    fn middle_of(&self, pixels: Window) -> (f64, f64) {
        let frame = self.cutout.frame;
        let x = float(pixels.left() - frame.left()) + squares(pixels.width()) / 2.0;
        let y = float(frame.top() - pixels.top()) + squares(pixels.height()) / 2.0;
        (x, y)
    }
}

fn stack_size(stack: Window) -> String {
    format!("{}×{}", stack.width(), stack.height())
}

/// Returns the heading's line that explains the stacks' labels, with the tallest stack as its
/// example. Returns `None` if there are no stacks.
fn stack_caption(pieces: &[Piece]) -> Option<String> {
    let stacks = pieces.iter().filter_map(|&piece| match piece {
        Piece::Stack(stack) => Some(stack),
        Piece::Segment(_) => None,
    });
    let tallest = stacks.max_by_key(|stack| stack.height())?;
    let label = stack_size(tallest);
    let (width, height) = (tallest.width(), tallest.height());
    Some(format!("Boxes are width×height: {label} is {width} wide and {height} high."))
}

/// Writes a rectangle centered on `(x, y)`. `paint` holds its fill and stroke attributes.
fn rectangle(
    (x, y): (f64, f64),
    [width, height]: [f64; 2],
    paint: &str,
    out: &mut dyn Write,
) -> io::Result<()> {
    let [x, y, width, height] =
        [x - width / 2.0, y - height / 2.0, width, height].map(to_svg_units);
    writeln!(out, r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#)
}

/// Writes a `<text>` element, centered vertically on `y`.
fn text(words: &str, (x, y): (f64, f64), font: f64, out: &mut dyn Write) -> io::Result<()> {
    let [x, baseline, size] = [x, y + HALF_DIGIT_HEIGHT_EM * font, font].map(to_svg_units);
    writeln!(out, r#"<text x="{x}" y="{baseline}" font-size="{size}">{words}</text>"#)
}

fn squares(count: u64) -> f64 {
    float(count.cast_signed())
}

/// Converts squares to SVG user units, rounded to one decimal.
fn to_svg_units(squares: f64) -> f64 {
    (10.0 * UNITS_PER_SQUARE * squares).round() / 10.0
}
