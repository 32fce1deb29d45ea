//! Mouse drags, which move or resize the ellipse, move a focus, or pan the view.
//!
//! What a drag does depends on what was under the pointer when the button went down. Each movement
//! is applied to the state at the start of the drag, and not to the result of the movement before.
//! Rounding errors therefore cannot add up, and esc can restore the starting state.

use ellipse_tui::{Ellipse, Point};
use ratatui::layout::Position;

use super::camera::projection::Projection;
use super::camera::{Camera, panned};
use super::{App, Notice, View};
use crate::figure::Figure;
use crate::figure::changes::Change;

/// A drag in progress: the thing that is held, and the app's state when the button went down.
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

/// The thing that a drag holds.
#[derive(Debug, Clone, Copy)]
enum Grip {
    /// The ellipse's first focus (0) or its second (1). Dragging moves that focus.
    Focus(usize),
    /// The inside of the ellipse. Dragging moves the ellipse.
    Inside,
    /// A pixel of the outline. Dragging resizes the ellipse.
    Outline(Point),
    /// The background. Dragging pans the view.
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

    /// Applies the drag in progress, if any, as a movement from its start to `cell`.
    pub(super) fn drag_to(&mut self, cell: Position) {
        let Some(drag) = self.drag else { return };
        let distance = drag.projection.distance(drag.from, cell);
        let change = match drag.grip {
            Grip::Paper => return self.pan(drag.projection, distance),
            // A drag of no distance must change nothing, whereas moving a focus by zero would still
            // redefine the ellipse by its foci.
            _ if distance == Point::default() => Change::Move(distance),
            Grip::Inside => Change::Move(distance),
            Grip::Outline(grip) => {
                Change::Stretch { grip, distance, in_proportion: drag.in_proportion }
            }
            Grip::Focus(index) => Change::MoveFocus { index, distance },
        };
        // If the change would pass a limit, keep the last figure that was allowed.
        let dragged = change.applied_to(drag.figure).unwrap_or_else(|invalid| {
            self.notice = Some(Notice::Refused(invalid.into()));
            self.figure
        });
        self.revert_figure_and_log(&drag);
        self.set_figure(dragged);
    }

    /// Ends the drag in progress, if any, and records its result as one change for undo.
    pub(super) fn end_drag(&mut self) {
        if self.drag.take().is_some() {
            self.update_derived_state();
        }
    }

    /// Ends the drag in progress, if any, and restores the state from when the button went down.
    pub(super) fn cancel_drag(&mut self) {
        let Some(drag) = self.drag.take() else { return };
        self.revert_figure_and_log(&drag);
        self.camera = drag.camera;
        self.view = drag.view;
    }

    /// Restores the figure from the start of `drag`, and removes the log entry that the drag has
    /// added, if any. A whole drag thus leaves at most one entry.
    fn revert_figure_and_log(&mut self, drag: &Drag) {
        if self.log.total() > drag.log_entries {
            self.log.pop();
        }
        self.figure = drag.figure;
    }

    fn pan(&mut self, start: Projection, distance: Point) {
        // A click on the background with no movement must not turn a fitted view into a fixed one.
        let has_moved = distance != Point::default() || self.projection().focus != start.focus;
        if has_moved {
            self.fix_view_at(panned(start.focus, distance), start.zoom);
        }
    }
}

/// Returns the index of the focus whose mark is within about half a tile of `cell`. If both marks
/// are, as in a circle, the second focus is chosen.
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

/// Returns what a press on `cell` holds, apart from a focus: the outline, the inside or the
/// background.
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
    // An outline of dots is thin and hard to hit, so a press one column outside it counts too.
    let mut beside = [cell.x.saturating_sub(1), cell.x + 1].into_iter();
    beside.find_map(|x| pixel_of(figure.edge(), x)).map_or(Grip::Paper, Grip::Outline)
}
