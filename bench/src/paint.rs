//! Races that paint ellipses into an image with one byte for each pixel.

use std::hint::black_box;

use ellipse_tui::Ellipse;

use crate::race::{Contestant, Race, Track};
use crate::scene::{FILLED, Scene};

const RADII: [(i32, i32); 3] = [(8, 6), (100, 60), (1000, 600)];

fn race(track: &mut Track, name: &str, scene: Scene, ours: Contestant) {
    let name = format!("{name} {:?}", scene.radii);
    if track.wants(&name) {
        track.run(Race { name, ours, peers: scene.peers(), floor: Some(scene.floor()) });
    }
}

pub fn whole(track: &mut Track) {
    for (name, thickness) in [("outline", 1), ("fill", FILLED)] {
        for scene in RADII.map(|radii| Scene::whole(radii, thickness)) {
            race(track, name, scene, scene.painted(|ellipse| ellipse));
        }
        for scene in RADII.map(|radii| Scene::whole(radii, thickness)) {
            race(track, &format!("exact {name}"), scene, scene.painted(Ellipse::exact));
        }
        for scene in RADII[1..].iter().map(|radii| Scene::tilted(*radii, thickness)) {
            // The tilt is applied outside the timing, as it is for tiny-skia's path.
            let tilted = scene.ellipse();
            race(
                track,
                &format!("{name} at 30°"),
                scene,
                scene.painted(move |_| black_box(tilted)),
            );
        }
    }
    for scene in RADII[1..].iter().map(|radii| Scene::whole(*radii, 3)) {
        race(track, "thickness 3", scene, scene.painted(|ellipse| ellipse));
    }
    for scene in RADII[1..].iter().map(|radii| Scene::whole(*radii, 1)) {
        race(track, "points of an outline", scene, scene.by_points());
    }
    // embedded-graphics draws incorrect ellipses at the larger radii, so it races only at this one.
    let scene = Scene::whole((100, 60), 1);
    track.run(Race {
        name: "points, against an iterator (100, 60)".into(),
        ours: scene.by_points(),
        peers: vec![scene.embedded_graphics()],
        floor: Some(scene.floor()),
    });
}

pub fn clipped(track: &mut Track) {
    let scene = Scene { center: (60, 62), ..Scene::whole((100, 60), 1) };
    race(track, "clipped outline", scene, scene.painted(|ellipse| ellipse));
    for &(rx, ry) in &RADII[1..] {
        let scene = Scene { center: (rx / 2, ry / 2), ..Scene::whole((rx, ry), FILLED) };
        race(track, "clipped fill", scene, scene.painted(|ellipse| ellipse));
    }

    // The top of a filled circle, from row 10 of the image.
    let top = |radius| Scene {
        size: (400, 200),
        center: (200, radius + 10),
        ..Scene::whole((radius, radius), FILLED)
    };
    let scene = top(1_000_000_000);
    track.run(Race {
        name: "fill, top of radius 1e9".into(),
        ours: scene.painted(|ellipse| ellipse),
        peers: vec![top(1_000_000).tiny_skia()],
        floor: Some(scene.floor()),
    });
}
