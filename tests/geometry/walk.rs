//! Tests that the textbook's walk agrees with F evaluated directly, and that jumps agree with the
//! walk.

use ellipse_tui::{Decision, Ellipse, Move, Point, Region, Step};
use fastrand::Rng;

use crate::{any_radius, reference, window_around};

fn small_radii() -> impl Iterator<Item = (u32, u32)> {
    (0..=64).flat_map(|rx| (0..=64).map(move |ry| (rx, ry)))
}

#[test]
fn recurrences_equal_f_evaluated_directly() {
    for (rx, ry) in small_radii() {
        let ellipse = Ellipse::new(rx, ry).unwrap();
        let row = |Step { region, k, pixel, decision, next, .. }| {
            (region, k, pixel, decision.map(Decision::quarters), next)
        };
        let steps: Vec<_> = ellipse.steps().map(row).collect();
        assert_eq!(steps, reference::walk(rx.into(), ry.into()), "rx {rx} ry {ry}");
        assert_eq!(reference::pixels(ellipse), reference::midpoint(rx.into(), ry.into()));
    }
}

#[test]
fn a_step_names_its_move_and_leads_to_the_next_value() {
    for (rx, ry) in small_radii() {
        let steps: Vec<_> = Ellipse::new(rx, ry).unwrap().steps().collect();
        for step in &steps {
            let offset = match step.movement {
                Move::East => (1, 0),
                Move::SouthEast => (1, -1),
                Move::South => (0, -1),
            };
            assert_eq!((step.next.x - step.pixel.x, step.next.y - step.pixel.y), offset);
        }
        for pair in steps.windows(2).filter(|pair| pair[0].region == pair[1].region) {
            assert_eq!(pair[0].updated, pair[1].decision);
        }
    }
}

fn assert_jumps_equal_the_walk(rx: u32, ry: u32, every: usize) {
    let ellipse = Ellipse::new(rx, ry).unwrap();
    let steps: Vec<_> = ellipse.steps().collect();
    assert_eq!(ellipse.steps().len(), steps.len());
    assert_eq!(ellipse.steps().last(), steps.last().copied());
    assert_eq!(ellipse.steps().nth(steps.len()), None);
    assert!(ellipse.steps().step_by(every).eq(steps.iter().copied().step_by(every)), "{ellipse:?}");

    for start in (0..steps.len()).step_by(every) {
        assert!(ellipse.steps().skip(start).take(2).eq(steps.iter().copied().skip(start).take(2)));
        assert_eq!(ellipse.steps().skip(start).len(), steps.len() - start);
    }

    let transition = ellipse.transition();
    let last = steps.iter().rfind(|step| step.region == Region::One);
    assert_eq!(transition.pixel, last.map_or(Point::new(0, ry.into()), |step| step.next));
    if let Some(last) = last {
        assert_eq!((transition.two_ry2_x, transition.two_rx2_y), (last.two_ry2_x, last.two_rx2_y));
    }
    if let Some(first) = steps.iter().find(|step| step.region == Region::Two) {
        assert_eq!(first.decision, Some(transition.decision));
    }
}

#[test]
fn jumping_equals_walking() {
    for (rx, ry) in small_radii() {
        assert_jumps_equal_the_walk(rx, ry, 1);
    }
    let mut rng = Rng::with_seed(1);
    for _ in 0..100 {
        let (rx, ry) = (any_radius(&mut rng) % 60_000, any_radius(&mut rng) % 60_000);
        assert_jumps_equal_the_walk(rx, ry, 97);
    }
}

#[test]
fn stretches_of_huge_walks_agree_with_f_with_jumps_and_with_the_drawing() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        let (rx, ry) = (any_radius(&mut rng), any_radius(&mut rng));
        let ellipse = Ellipse::new(rx, ry).unwrap();
        let len = ellipse.steps().len();
        let turn = ellipse.transition().pixel;
        let [one, two] = [turn.x, turn.x + turn.y].map(|n| usize::try_from(n).unwrap());
        for around in [0, one, two, len, rng.usize(0..=len)] {
            let start = around.saturating_sub(4);
            for (step, index) in ellipse.steps().skip(start).take(8).zip(start..) {
                let expected = reference::step(rx.into(), ry.into(), step.region, step.pixel);
                assert_eq!((step.decision.map(Decision::quarters), step.next), expected);
                assert_eq!(ellipse.steps().nth(index), Some(step));
                let window = window_around(&mut rng, step.next);
                assert!(ellipse.points_in(window).any(|point| point == step.next), "{step:?}");
            }
        }
        let end = ellipse.steps().last().map_or(Point::default(), |step| step.next);
        assert_eq!(end, Point::new(rx.into(), 0));
    }
}

#[test]
fn the_tip_finishes_a_flat_ellipse() {
    let tip = Ellipse::new(100, 1).unwrap().steps().find(|step| step.region == Region::Tip);
    assert_eq!(tip.unwrap().pixel, Point::new(87, 0));
}

#[test]
fn a_jump_past_the_end_stays_there() {
    let mut steps = Ellipse::new(8, 6).unwrap().steps();
    steps.next();
    assert_eq!((steps.nth(usize::MAX), steps.next(), steps.len()), (None, None, 0));
}

#[test]
fn even_sizes_walk_with_their_radii_rounded_down() {
    assert!(Ellipse::with_size(16, 10).unwrap().steps().eq(Ellipse::new(7, 4).unwrap().steps()));
}
