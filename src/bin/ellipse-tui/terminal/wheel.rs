//! Throttling of the mouse wheel.
//!
//! A terminal reports one swipe on a trackpad as a burst of wheel notches. If every notch zoomed, a
//! single swipe would take the ellipse out of sight.

use std::time::{Duration, Instant};

use crate::app::event::{Event, Gesture};

/// The shortest time between two zooms in the same direction.
const BETWEEN_ZOOMS: Duration = Duration::from_millis(150);

#[derive(Debug, Default)]
pub struct Throttle {
    /// The direction and the time of the last notch that was allowed to zoom.
    last: Option<(Gesture, Instant)>,
}

impl Throttle {
    /// Returns `event` unchanged, unless it is a notch that comes too soon after the last one. That
    /// becomes a [`Gesture::Scroll`], which scrolls a list but does not zoom.
    pub fn apply(&mut self, event: Event, now: Instant) -> Event {
        let Event::Mouse(notch @ (Gesture::WheelUp | Gesture::WheelDown), cell) = event else {
            return event;
        };
        if self.last.is_some_and(|(last, time)| last == notch && now < time + BETWEEN_ZOOMS) {
            return Event::Mouse(Gesture::Scroll(notch.notches()), cell);
        }
        self.last = Some((notch, now));
        event
    }
}

#[cfg(test)]
mod tests {
    use ratatui::layout::Position;

    use super::*;

    #[test]
    fn a_swipe_zooms_a_few_times_and_slow_notches_each_time() {
        let notch = Event::Mouse(Gesture::WheelDown, Position::ORIGIN);
        let zooms = |milliseconds_apart: u64| {
            let mut throttle = Throttle::default();
            let start = Instant::now();
            let times = (0..20).map(|n| start + Duration::from_millis(n * milliseconds_apart));
            times.filter(|&time| throttle.apply(notch.clone(), time) == notch).count()
        };
        assert_eq!([zooms(30), zooms(200)], [4, 20]);
    }
}
