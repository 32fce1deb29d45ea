//! The widget that draws an ellipse directly into a ratatui buffer.
//!
//! For each row of dots, the widget asks the row scanner for all the pixel rows under it as one
//! band. The cost therefore depends on the size of the area, not of the ellipse.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Rect, Size};
use ratatui::style::{Style, Styled};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;

use super::dot_line::{DotLine, Flank};
use super::glyphs::{add_dots, resolution, widened};
use super::rescaled::Rescaled;
use super::viewport::{Viewport, dot_count};
use crate::raster::scan::band::{Band, Run};
use crate::raster::scan::rows::RowScanner;
use crate::{Ellipse, Point, Window, Zoom};

/// Where an end of an arc crosses a row of dots, the pixel rows under it are split into at most
/// this many strips. More strips would place the end more accurately, but cost more.
const STRIPS: i64 = 8;

/// The height of a cell as a multiple of its width, which is close to this in most terminal fonts.
const CELL_ASPECT: f64 = 2.0;

/// Draws an [`Ellipse`]: by default in braille, a pixel to a dot, with (0, 0) in the middle.
///
/// The widget changes only the cells that the ellipse touches. Its dots are added to any dots of
/// the same marker that are already there, so ellipses can overlap. A cell takes the color that was
/// drawn last, except with [`Marker::HalfBlock`], where each half keeps its own.
///
/// ```
/// use ellipse_tui::{Ellipse, EllipseWidget};
/// use ratatui::{buffer::Buffer, layout::Rect, symbols::Marker, widgets::Widget};
///
/// let mut buffer = Buffer::empty(Rect::new(0, 0, 8, 3));
/// EllipseWidget::new(Ellipse::with_size(8, 6)?)
///     .marker(Marker::HalfBlock)
///     .render(buffer.area, &mut buffer);
///
/// assert_eq!(buffer, Buffer::with_lines([
///     " ▄▀▀▀▀▄ ",
///     "█      █",
///     " ▀▄▄▄▄▀ ",
/// ]));
/// # Ok::<(), ellipse_tui::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[must_use]
pub struct EllipseWidget {
    ellipse: Ellipse,
    style: Style,
    marker: Marker,
    double_width: bool,
    zoom: Zoom,
    focus: Point,
    sizing: Sizing,
    clip: Window,
}

/// How the scale and the position of the picture are chosen.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Sizing {
    /// By the widget's zoom and focus.
    Given,
    /// Centered, at the largest whole zoom that fits the area.
    Fit,
    /// Centered, and rasterized again at the size that fills the area.
    ScaleToFit,
}

impl EllipseWidget {
    /// Returns a widget that draws `ellipse`.
    pub fn new(ellipse: Ellipse) -> Self {
        Self {
            ellipse,
            style: Style::new(),
            marker: Marker::Braille,
            double_width: false,
            zoom: Zoom::default(),
            focus: Point::default(),
            sizing: Sizing::Given,
            clip: ellipse.bounds(),
        }
    }

    /// Sets the style of the cells that the ellipse touches.
    pub fn style(self, style: impl Into<Style>) -> Self {
        Self { style: style.into(), ..self }
    }

    /// Sets the characters to draw with, and so the number of dots in a cell.
    pub const fn marker(self, marker: Marker) -> Self {
        Self { marker, ..self }
    }

    /// Makes each dot twice as wide, which makes those of [`Marker::Block`] square.
    pub const fn double_width(self, double_width: bool) -> Self {
        Self { double_width, ..self }
    }

    /// Scales the ellipse to fill the area's width or height, and draws it in the middle.
    ///
    /// The curve is rasterized again at the size of the dots, so the picture is symmetric and a
    /// plain outline is one dot thin. The proportions, a tilt and an arc are kept, and a thickness
    /// is scaled. An arc lies where its whole ellipse would, so a gauge does not move as it fills.
    /// [`project`](Self::project), [`visible`](Self::visible) and [`clip`](Self::clip) still use
    /// the ellipse's own coordinates.
    ///
    /// A circle is round with every marker, with or without [`double_width`](Self::double_width),
    /// taking a cell to be twice as tall as it is wide. A thick ring has the same number of dots
    /// all round, so it looks evenly thick only if the dots are square.
    ///
    /// A later call to [`fit`](Self::fit), [`zoom`](Self::zoom) or [`focus`](Self::focus) undoes
    /// this.
    ///
    /// ```
    /// use ellipse_tui::{Ellipse, EllipseWidget};
    /// use ratatui::{buffer::Buffer, layout::Rect, symbols::Marker, widgets::Widget};
    ///
    /// let mut buffer = Buffer::empty(Rect::new(0, 0, 8, 3));
    /// EllipseWidget::new(Ellipse::new(700, 500)?)
    ///     .marker(Marker::HalfBlock)
    ///     .scale_to_fit()
    ///     .render(buffer.area, &mut buffer);
    ///
    /// assert_eq!(buffer, Buffer::with_lines([
    ///     " ▄▀▀▀▀▄ ",
    ///     "█      █",
    ///     " ▀▄▄▄▄▀ ",
    /// ]));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    pub const fn scale_to_fit(self) -> Self {
        Self { sizing: Sizing::ScaleToFit, ..self }
    }

    /// Draws the ellipse's own pixels in the middle of the area, at the largest [`Zoom`] that has
    /// room for all of them.
    ///
    /// Use this to show the pixels themselves, such as a small oval enlarged into squares. For a
    /// clean curve, use [`scale_to_fit`](Self::scale_to_fit): a zoom is a whole number, so `fit`
    /// may leave much of the area unused, and a reduced outline may be lopsided and two dots thick.
    ///
    /// A later call to [`zoom`](Self::zoom) or [`focus`](Self::focus) undoes this.
    ///
    /// ```
    /// use ellipse_tui::{Ellipse, EllipseWidget};
    /// use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};
    ///
    /// let mut buffer = Buffer::empty(Rect::new(0, 0, 10, 3));
    /// EllipseWidget::new(Ellipse::with_size(200, 120)?).fit().render(buffer.area, &mut buffer);
    ///
    /// assert_eq!(buffer, Buffer::with_lines([
    ///     "⣠⠖⠋⠉⠉⠉⠉⠙⠲⣄",
    ///     "⡇        ⢸",
    ///     "⠙⠦⣄⣀⣀⣀⣀⣠⠴⠋",
    /// ]));
    /// # Ok::<(), ellipse_tui::Error>(())
    /// ```
    pub const fn fit(self) -> Self {
        Self { sizing: Sizing::Fit, ..self }
    }

    /// Magnifies or reduces the picture. The cost still depends on the area, not on the ellipse.
    ///
    /// At more than 8 pixels to a dot, an arc may light a dot that is just beyond its end.
    pub const fn zoom(self, zoom: Zoom) -> Self {
        Self { zoom, sizing: Sizing::Given, ..self }
    }

    /// Puts this pixel in the middle of the area.
    ///
    /// If there are two middle dots, the pixel goes on the left or the lower one. An ellipse's
    /// center follows the same rule, so a W × H ellipse exactly fills W × H dots.
    pub const fn focus(self, focus: Point) -> Self {
        Self { focus, sizing: Sizing::Given, ..self }
    }

    /// Draws only the pixels in `window`. Use this to give part of an ellipse its own style.
    pub const fn clip(self, window: Window) -> Self {
        Self { clip: window, ..self }
    }

    /// Returns the pixels that `area` shows, wholly or in part, or `None` if `area` has no room for
    /// a dot.
    #[must_use]
    pub fn visible(&self, area: Rect) -> Option<Window> {
        let (viewport, rescaled) = self.viewport(area)?;
        Some(rescaled.map_or(viewport.window(), |copy| copy.pixels_under(viewport.window())))
    }

    /// Returns the column and row of the buffer at which a point of the plane is drawn, for example
    /// to place a label.
    ///
    /// Pixels are centered on whole numbers. The result has a fraction, so round it down to get a
    /// cell, which may be outside `area`. The result is `None` if `area` has no room for a dot.
    #[must_use]
    pub fn project(&self, (x, y): (f64, f64), area: Rect) -> Option<(f64, f64)> {
        let (viewport, rescaled) = self.viewport(area)?;
        let (x, y) = rescaled.map_or((x, y), |copy| copy.to_dots((x, y)));
        let dots = resolution(self.marker);
        let column =
            viewport.across.position(x) / f64::from(dots.width) * f64::from(self.width_factor());
        let row = viewport.down.position(-y) / f64::from(dots.height);
        Some((f64::from(area.x) + column, f64::from(area.y) + row))
    }

    /// Returns the factor by which the picture is stretched horizontally.
    const fn width_factor(&self) -> u16 {
        if self.double_width { 2 } else { 1 }
    }

    /// Returns the viewport for `area`, or `None` if there is no room for a dot. With
    /// `scale_to_fit`, the viewport shows a scaled copy of the ellipse, which is returned too.
    fn viewport(&self, area: Rect) -> Option<(Viewport, Option<Rescaled>)> {
        let cells = Size::new(area.width / self.width_factor(), area.height);
        let resolution = resolution(self.marker);
        if cells.width == 0 || cells.height == 0 {
            return None;
        }
        Some(match self.sizing {
            Sizing::Given => (Viewport::new(cells, resolution, self.zoom, self.focus), None),
            Sizing::Fit => (Viewport::fitting(cells, resolution, self.ellipse.bounds()), None),
            Sizing::ScaleToFit => {
                let dot_width = f64::from(self.width_factor()) / f64::from(resolution.width);
                let dot_height = CELL_ASPECT / f64::from(resolution.height);
                let grid = dot_count(cells, resolution);
                let copy = Rescaled::new(self.ellipse, grid, dot_height / dot_width)?;
                let bounds = copy.ellipse.bounds();
                (Viewport::around(cells, resolution, Zoom::default(), bounds), Some(copy))
            }
        })
    }

    /// Collects the dots of each line of cells, and then writes the cells that have any. Returns
    /// `None` to stop early when nothing more is visible.
    fn draw(&self, area: Rect, buffer: &mut Buffer) -> Option<()> {
        let (viewport, rescaled) = self.viewport(area)?;
        let (ellipse, clip) = match rescaled {
            Some(copy) => (copy.ellipse, copy.dots_in(self.clip)?),
            None => (self.ellipse, self.clip),
        };
        let mut rows = RowScanner::new(ellipse, clip.intersection(viewport.window())?)?;
        let visible = rows.window;
        let (first_dot, last_dot) = viewport.down.dots(-visible.top(), -visible.bottom());

        let dots = resolution(self.marker);
        let dots_down = i64::from(dots.height);
        let mut line = DotLine::new(area.width, dots.width);

        for line_index in first_dot / dots_down..=last_dot / dots_down {
            let line_start = line_index * dots_down;
            for dot in line_start.max(first_dot)..(line_start + dots_down).min(last_dot + 1) {
                let (high, low) = viewport.down.pixels(dot, dot);
                for_each_run(
                    &mut rows,
                    visible.bottom().max(-low),
                    visible.top().min(-high),
                    #[inline(always)]
                    |flank, Run { left, right }| {
                        line.add(flank, dot - line_start, viewport.across.dots(left, right));
                    },
                );
            }
            let y = area.y.checked_add(line_index.try_into().ok()?)?;
            self.write_line(&mut line, cells_of_line(buffer, area.x, y));
        }
        Some(())
    }

    /// Moves the dots of `line` into `cells`. The first `skipped` cells of the line are to the left
    /// of the buffer, and are not in `cells`.
    #[inline(never)]
    fn write_line(&self, line: &mut DotLine, (skipped, cells): (usize, &mut [Cell])) {
        if self.double_width {
            line.drain(|index, pattern| {
                let halves = (2 * index..).zip(widened(self.marker, pattern));
                for (column, half) in halves.filter(|(_, half)| *half != 0) {
                    self.write_cell(cells.get_mut(column.wrapping_sub(skipped)), half);
                }
            });
        } else {
            line.drain(
                #[inline(always)]
                |column, pattern| {
                    self.write_cell(cells.get_mut(column.wrapping_sub(skipped)), pattern);
                },
            );
        }
    }

    /// Adds `pattern` to a cell. `cell` is `None` where the area overhangs the buffer.
    #[inline(always)]
    fn write_cell(&self, cell: Option<&mut Cell>, pattern: u8) {
        if let Some(cell) = cell {
            add_dots(cell, self.marker, pattern, self.style);
        }
    }
}

/// Calls `add` with each run of the pixel rows from `bottom` to `top`, which lie under one row of
/// dots.
#[inline(always)]
fn for_each_run(rows: &mut RowScanner, bottom: i64, top: i64, mut add: impl FnMut(Flank, Run)) {
    let band = rows.band(bottom, top);
    if !rows.has_end_of_arc(band) {
        return for_each_run_of_band(rows, band, &mut add);
    }
    // Clipping a tall band to an arc keeps extra columns. Thinner strips keep fewer, and a strip of
    // one row is exact.
    let height = (top - bottom) / STRIPS + 1;
    for strip_top in (0..STRIPS).map(|strip| top - strip * height).filter(|y| *y >= bottom) {
        let strip = rows.band(bottom.max(strip_top + 1 - height), strip_top);
        for_each_run_of_band(rows, strip, &mut add);
    }
}

#[inline(always)]
fn for_each_run_of_band(rows: &RowScanner, band: Band, add: &mut impl FnMut(Flank, Run)) {
    rows.fold_runs(
        band,
        Flank::Left,
        #[inline(always)]
        |flank, run| {
            add(flank, run);
            Flank::Right
        },
    );
}

/// Returns the number of cells from (`x`, `y`) that are to the left of the buffer, and the buffer's
/// cells from there to its right edge.
fn cells_of_line(buffer: &mut Buffer, x: u16, y: u16) -> (usize, &mut [Cell]) {
    let first = x.max(buffer.area.x);
    if !buffer.area.contains((first, y).into()) {
        return (0, &mut []);
    }
    let line = usize::from(y - buffer.area.y);
    let start = line * usize::from(buffer.area.width) + usize::from(first - buffer.area.x);
    let end = start + usize::from(buffer.area.right() - first);
    (usize::from(first - x), buffer.content.get_mut(start..end).unwrap_or_default())
}

impl Widget for &EllipseWidget {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        self.draw(area, buffer);
    }
}

impl Widget for EllipseWidget {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        self.draw(area, buffer);
    }
}

impl Styled for EllipseWidget {
    type Item = Self;

    fn style(&self) -> Style {
        self.style
    }

    fn set_style<S: Into<Style>>(self, style: S) -> Self {
        self.style(style)
    }
}
