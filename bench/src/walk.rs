//! Races that guard against hidden costs in skipping steps, and in skipping an arc's empty rows.

use std::hint::black_box;

use ellipse_tui::Ellipse;

use crate::race::{Contestant, Race, Track};

pub fn every_other_step(track: &mut Track) {
    let steps = || black_box(Ellipse::new(1000, 600).expect("valid radii")).steps();
    assert_eq!(steps().step_by(2).count(), steps().len().div_ceil(2));
    let every_other = move || steps().step_by(black_box(2)).for_each(|step| _ = black_box(step));
    let all = move || steps().for_each(|step| _ = black_box(step));
    track.run(Race {
        name: "steps().step_by(2) (1000, 600)".into(),
        ours: Contestant("ours", Box::new(every_other)),
        peers: vec![Contestant("ours, every step", Box::new(all))],
        floor: None,
    });
}

/// Counts the single pixel of a very thin arc, at a radius of a million and at a radius of a
/// thousand.
pub fn hairline(track: &mut Track) {
    let enter = |name, radius| {
        let segment = Ellipse::new(radius, 0).and_then(|flat| flat.tilted(45.0));
        let arc = segment.and_then(|segment| segment.arc(0.000_01, 0.09)).expect("a valid arc");
        Contestant(name, Box::new(move || assert_eq!(black_box(arc).pixel_count(), 1)))
    };
    track.run(Race {
        name: "the one pixel of a thin arc, radius 1e6".into(),
        ours: enter("ours", 1_000_000),
        peers: vec![enter("ours at radius 1000", 1000)],
        floor: None,
    });
}
