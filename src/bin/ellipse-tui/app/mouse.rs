//! This is what the mouse does. A drag is always measured from where it began, so that rounding
//! cannot add up and esc can undo it.

use ellipse_tui::{Ellipse, Point, Zoom};
use ratatui::layout::{Position, Rect};

use super::bindings::Reply;
use super::camera::projection::Projection;
use super::camera::scale::{zoomed_in, zoomed_out};
use super::camera::{Camera, Framing, panned};
use super::event::Gesture;
use super::layout::table_rows;
use super::stepper::{Stepper, TableRow};
use super::{App, Dialog, Notice, View};
use crate::figure::Figure;

/// With fewer dots than this, an ellipse is only a speck.
const FEWEST_DOTS_ACROSS: u32 = 8;

/// A drag is measured from where and how things were when the button went down.
#[derive(Debug, Clone, Copy)]
pub struct Drag {
    grip: Grip,
    from: Position,
    projection: Projection,
    figure: Figure,
    camera: Camera,
    view: View,
    /// Whether ctrl was held when the mouse last moved.
    keeps_proportions: bool,
    /// The number of log entries before it.
    entries: usize,
}

#[derive(Debug, Clone, Copy)]
enum Grip {
    /// The first or the second.
    Focus(usize),
    Inside,
    Outline(Point),
    Paper,
}

impl App {
    pub(super) fn mouse(&mut self, gesture: Gesture, cell: Position) {
        let notches = gesture.notches();
        if let Some(dialog) = &self.dialog {
            if matches!(dialog, Dialog::Help { .. }) {
                self.reply(Reply::Go(notches));
            }
            return;
        }
        self.pointer = Some(cell);
        if gesture != Gesture::Point {
            self.notice = None;
        }
        match gesture {
            // A release outside the terminal is never reported.
            Gesture::Point => self.let_go(),
            Gesture::Press => {
                self.let_go();
                self.drag = self.take_hold(cell);
            }
            Gesture::Drag | Gesture::DragInProportion => {
                if let Some(drag) = &mut self.drag {
                    drag.keeps_proportions = gesture == Gesture::DragInProportion;
                }
                self.drag_to(cell);
            }
            Gesture::Release => {
                self.drag_to(cell);
                self.let_go();
            }
            Gesture::WheelUp | Gesture::WheelDown | Gesture::Scroll(_) => {
                if self.drag.is_none() {
                    self.wheel(gesture, cell);
                }
            }
        }
    }

    /// Puts everything back as it was when the button went down.
    pub(super) fn cancel_drag(&mut self) {
        let Some(drag) = self.drag.take() else { return };
        if self.log.position().1 > drag.entries {
            self.log.pop();
        }
        self.figure = drag.figure;
        self.camera = drag.camera;
        self.view = drag.view;
    }

    /// Ends a drag where it is. All of it is then one change.
    pub(super) fn let_go(&mut self) {
        if self.drag.take().is_some() {
            self.settle();
        }
    }

    fn take_hold(&mut self, from: Position) -> Option<Drag> {
        let projection = self.projection();
        let grip = match self.view {
            View::Main => self.focus_at(projection, from).map(Grip::Focus).or(grip(
                projection,
                from,
                self.figure,
            ))?,
            View::Steps(stepper) => {
                let table = self.layout().table;
                if let Some(index) = step_of_pixel(projection, from, stepper)
                    .or_else(|| step_of_row(table, from, stepper))
                {
                    self.walk(|stepper| stepper.at(index));
                    return None;
                }
                projection.area.contains(from).then_some(Grip::Paper)?
            }
        };
        Some(Drag {
            grip,
            from,
            projection,
            figure: self.figure,
            camera: self.camera,
            view: self.view,
            keeps_proportions: false,
            entries: self.log.position().1,
        })
    }

    /// The focus whose mark is in a cell, or as near as makes no difference.
    fn focus_at(&self, projection: Projection, cell: Position) -> Option<usize> {
        let foci = self.figure.outline().foci();
        let is_near = |&focus: &(f64, f64)| {
            let is_within = |mark: f64, cell: u16, reach: u16| {
                (mark.floor() - f64::from(cell)).abs() <= f64::from(reach)
            };
            let (x, y) = projection.project(focus);
            is_within(x, cell.x, projection.scale.columns().div_ceil(2))
                && is_within(y, cell.y, projection.scale.half_rows() / 4)
        };
        foci.iter().rposition(is_near).filter(|_| self.overlay && projection.area.contains(cell))
    }

    fn drag_to(&mut self, cell: Position) {
        let Some(Drag { grip, from, projection, figure, entries, keeps_proportions, .. }) =
            self.drag
        else {
            return;
        };
        let distance = projection.distance(from, cell);
        let dragged = match grip {
            // A click on the paper is no pan, and leaves a fitted view fitted.
            Grip::Paper
                if distance == Point::default() && self.projection().focus == projection.focus =>
            {
                return;
            }
            Grip::Paper => {
                return self.look_at(panned(projection.focus, distance), projection.zoom);
            }
            _ if distance == Point::default() => figure,
            Grip::Inside => figure.moved(distance.x, distance.y),
            Grip::Outline(pixel) if keeps_proportions => {
                figure.scaled_like(figure.stretched(pixel, distance))
            }
            Grip::Outline(pixel) => figure.stretched(pixel, distance),
            Grip::Focus(index) => {
                figure.with_focus_moved(index, distance).unwrap_or_else(|refusal| {
                    self.notice = Some(Notice::Refused(refusal));
                    self.figure
                })
            }
        };
        if self.log.position().1 > entries {
            self.log.pop();
        }
        self.figure = figure;
        self.reshape(dragged);
    }

    fn wheel(&mut self, gesture: Gesture, cell: Position) {
        let panels = self.layout();
        let notches = gesture.notches();
        if panels.canvas.contains(cell) {
            match gesture {
                Gesture::WheelUp => self.wheel_in(cell),
                Gesture::WheelDown => self.wheel_out(cell),
                _ => {}
            }
        } else if panels.table.contains(cell) {
            self.walk(|stepper| stepper.scrolled(notches, table_rows(panels.table).height.into()));
        } else if panels.with_log().contains(cell) {
            self.log.scroll(notches);
        }
    }

    /// The wheel stops before the last of the outline leaves the view.
    fn wheel_in(&mut self, cell: Position) {
        let outline = if let View::Main = self.view { self.figure.edge() } else { self.drawn() };
        let camera = self.camera;
        let view = self.view;
        self.zoom_about(cell, zoomed_in(self.projection()));
        if !self.projection().shows_some_of(outline) {
            self.camera = camera;
            self.view = view;
        }
    }

    /// The wheel stops while the ellipse is still a shape.
    fn wheel_out(&mut self, cell: Position) {
        let zoom = zoomed_out(self.projection());
        let (width, height) = self.drawn().size();
        if zoom.pixels() == 1 || width.max(height) / zoom.pixels() >= FEWEST_DOTS_ACROSS {
            self.zoom_about(cell, zoom);
        }
    }

    /// Keeps the pixel that is pointed at under the pointer.
    fn zoom_about(&mut self, cell: Position, zoom: Zoom) -> Option<()> {
        let pixel = self.projection().pixel_at(cell, self.drawn())?;
        self.look_at(pixel, zoom);
        // The first pan may change the ruler's width, and the second makes up for that.
        for _ in 0..2 {
            let projection = self.projection();
            let tiles = Point::new(
                projection.across.tile_at(cell.x) - projection.across.tile_of(pixel.x),
                projection.down.tile_of(-pixel.y) - projection.down.tile_at(cell.y),
            );
            let distance = Point::new(
                tiles.x * projection.across.pixels_per_tile,
                tiles.y * projection.down.pixels_per_tile,
            );
            self.look_at(panned(projection.focus, distance), zoom);
        }
        Some(())
    }

    fn look_at(&mut self, focus: Point, zoom: Zoom) {
        match &mut self.view {
            View::Main => self.camera = Camera { focus, framing: Framing::Fixed(zoom) },
            View::Steps(stepper) => {
                stepper.focus = Some(focus);
                stepper.zoom = Some(zoom);
            }
        }
    }

    /// The ellipse that the canvas shows, in the coordinates of its rulers.
    pub fn drawn(&self) -> Ellipse {
        match self.view {
            View::Main => self.figure.ellipse(),
            View::Steps(stepper) => stepper.ellipse,
        }
    }
}

fn grip(projection: Projection, cell: Position, figure: Figure) -> Option<Grip> {
    let on_outline =
        |x| figure.edge().points_in(projection.pixels_at(Position::new(x, cell.y))?).next();
    let pixels = projection.pixels_at(cell)?;
    let is_inside = figure.edge().filled().points_in(pixels).next().is_some();
    // A line of dots is thin, so the cells just outside it count too.
    let beside =
        [cell.x.saturating_sub(1), cell.x + 1].into_iter().filter(|_| !projection.scale.is_paper());
    Some(match on_outline(cell.x) {
        Some(pixel) => Grip::Outline(pixel),
        None if is_inside => Grip::Inside,
        None => beside.into_iter().find_map(on_outline).map_or(Grip::Paper, Grip::Outline),
    })
}

/// The step that starts on the pixel in a cell. Predicting keeps later ones out of reach.
fn step_of_pixel(projection: Projection, cell: Position, stepper: Stepper) -> Option<usize> {
    let pixels = projection.pixels_at(cell)?;
    let pixel = stepper.ellipse.points_in(pixels).next()?;
    let index = stepper.index_of(Point::new(pixel.x.abs(), pixel.y.abs()));
    let is_shown = pixels.right() >= 0 && pixels.top() >= 0;
    (is_shown && (!stepper.is_predicting() || index <= stepper.index_of(stepper.reached())))
        .then_some(index)
}

fn step_of_row(table: Rect, cell: Position, stepper: Stepper) -> Option<usize> {
    let area = Some(table_rows(table)).filter(|area| area.contains(cell))?;
    match stepper.rows(area.height.into()).get(usize::from(cell.y - area.y))? {
        TableRow::Step(index) => Some(*index),
        TableRow::Heading(_) => None,
    }
}
