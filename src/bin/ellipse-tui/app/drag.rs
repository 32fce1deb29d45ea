//! A drag changes the figure or pans the paper, by what was under the button when it went down.
//!
//! It is always measured from where it began, so that rounding cannot add up and esc can undo it.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Position;

use super::camera::projection::Projection;
use super::camera::{Camera, panned};
use super::{App, Notice, View};
use crate::figure::Figure;
use crate::figure::changes::Change;

/// What is held, and how things were when the button went down.
#[derive(Debug, Clone, Copy)]
pub struct Drag {
    grip: Grip,
    from: Position,
    projection: Projection,
    figure: Figure,
    camera: Camera,
    view: View,
    log_entries: usize,
    /// Whether ctrl was held when the mouse last moved.
    pub in_proportion: bool,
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
    /// Begins a drag, if `from` is in the picture.
    pub(super) fn begin_drag(&mut self, from: Position) {
        let projection = self.projection();
        let grip = match self.view {
            _ if !projection.area.contains(from) => return,
            View::Steps(_) => Grip::Paper,
            View::Main => match focus_at(projection, from, self.figure) {
                Some(index) if self.overlay => Grip::Focus(index),
                _ => grip_at(projection, from, self.figure),
            },
        };
        self.drag = Some(Drag {
            grip,
            from,
            projection,
            figure: self.figure,
            camera: self.camera,
            view: self.view,
            log_entries: self.log.total(),
            in_proportion: false,
        });
    }

    pub(super) fn drag_to(&mut self, cell: Position) {
        let Some(drag) = self.drag else { return };
        let distance = drag.projection.distance(drag.from, cell);
        let change = match drag.grip {
            Grip::Paper => return self.pan(drag.projection, distance),
            _ if distance == Point::default() => Change::Move(distance),
            Grip::Inside => Change::Move(distance),
            Grip::Outline(grip) => {
                Change::Stretch { grip, distance, in_proportion: drag.in_proportion }
            }
            Grip::Focus(index) => Change::MoveFocus { index, distance },
        };
        // Past a limit, it stays as far as it has come.
        let dragged = change.applied_to(drag.figure).unwrap_or_else(|invalid| {
            self.notice = Some(Notice::Refused(invalid.into()));
            self.figure
        });
        self.revert_figure_and_log(&drag);
        self.set_figure(dragged);
    }

    /// Ends a drag where it is. All of it is then one change.
    pub(super) fn end_drag(&mut self) {
        if self.drag.take().is_some() {
            self.update_derived_state();
        }
    }

    /// Puts everything back as it was when the button went down.
    pub(super) fn cancel_drag(&mut self) {
        let Some(drag) = self.drag.take() else { return };
        self.revert_figure_and_log(&drag);
        self.camera = drag.camera;
        self.view = drag.view;
    }

    /// Undoes what a drag has done so far to the figure and the log.
    fn revert_figure_and_log(&mut self, drag: &Drag) {
        if self.log.total() > drag.log_entries {
            self.log.pop();
        }
        self.figure = drag.figure;
    }

    fn pan(&mut self, start: Projection, distance: Point) {
        // A click on the paper is no pan, and leaves a fitted view fitted.
        let has_moved = distance != Point::default() || self.projection().focus != start.focus;
        if has_moved {
            self.fix_view_at(panned(start.focus, distance), start.zoom);
        }
    }
}

/// The focus whose mark is in a cell, or as near as makes no difference.
fn focus_at(projection: Projection, cell: Position, figure: Figure) -> Option<usize> {
    let is_within = |mark: f64, cell: u16, reach: u16| {
        (mark.floor() - f64::from(cell)).abs() <= f64::from(reach)
    };
    let is_near = |&focus: &(f64, f64)| {
        let (x, y) = projection.project(focus);
        is_within(x, cell.x, projection.scale.columns().div_ceil(2))
            && is_within(y, cell.y, projection.scale.rows() / 2)
    };
    figure.outline().foci().iter().rposition(is_near)
}

fn grip_at(projection: Projection, cell: Position, figure: Figure) -> Grip {
    let pixel_of = |ellipse: Ellipse, x| {
        ellipse.points_in(projection.pixels_at(Position::new(x, cell.y))?).next()
    };
    if let Some(pixel) = pixel_of(figure.edge(), cell.x) {
        return Grip::Outline(pixel);
    }
    if pixel_of(figure.edge().filled(), cell.x).is_some() {
        return Grip::Inside;
    }
    if projection.scale.is_paper() {
        return Grip::Paper;
    }
    // A line of dots is thin, so the cells just outside it count too.
    let mut beside = [cell.x.saturating_sub(1), cell.x + 1].into_iter();
    beside.find_map(|x| pixel_of(figure.edge(), x)).map_or(Grip::Paper, Grip::Outline)
}
