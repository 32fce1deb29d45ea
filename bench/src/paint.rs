//! The races that paint into bytes.

use std::hint::black_box;

use ellipse_tui::{Ellipse, Window};
use image::{GrayImage, Luma};
use imageproc::drawing::{draw_filled_ellipse_mut, draw_hollow_ellipse_mut};
use tiny_skia::{FillRule, Mask, PathBuilder, Rect, Transform};

use crate::agg;
use crate::race::{Contestant, Race, Track};

const RADII: [(i32, i32); 3] = [(8, 6), (100, 60), (1000, 600)];

/// What is to be drawn, and on how large an image.
#[derive(Clone, Copy)]
struct Scene {
    size: (u32, u32),
    center: (i32, i32),
    radii: (i32, i32),
    filled: bool,
}

impl Scene {
    /// The whole ellipse, with a margin of two pixels.
    fn whole((rx, ry): (i32, i32), filled: bool) -> Self {
        let size = (2 * rx as u32 + 5, 2 * ry as u32 + 5);
        Self { size, center: (rx + 2, ry + 2), radii: (rx, ry), filled }
    }

    /// The top of a filled circle, from row 10 of a 400 × 200 image.
    fn top_of(radius: i32) -> Self {
        Self { size: (400, 200), center: (200, radius + 10), radii: (radius, radius), filled: true }
    }

    fn ellipse(self) -> Ellipse {
        let ellipse = Ellipse::new(self.radii.0 as u32, self.radii.1 as u32).expect("valid radii");
        let ellipse = ellipse.at(self.center.0, self.center.1);
        if self.filled { ellipse.filled() } else { ellipse }
    }

    /// Panics unless `pixels` has about as many pixels on as we draw, all of them near ours.
    fn check(self, name: &str, pixels: &[u8]) {
        let (width, ellipse) = (i64::from(self.size.0), self.ellipse());
        let on: Vec<_> = (0..).zip(pixels).filter(|(_, value)| **value > 0).collect();
        for (x, y) in on.iter().map(|(index, _)| (index % width, index / width)) {
            let near = ellipse.spans_in(Window::new(x - 1, y - 1, x + 1, y + 1)).next();
            assert!(near.is_some(), "{name} strays to ({x}, {y})");
        }
        let share = on.len() as f64 / ellipse.points_in(self.window()).count() as f64;
        assert!((0.9..1.1).contains(&share), "{name} draws {share:.2} of the pixels");
    }

    fn window(self) -> Window {
        Window::new(0, 0, i64::from(self.size.0) - 1, i64::from(self.size.1) - 1)
    }

    /// Checks `draw` once, and enters it with the scene hidden from the optimizer.
    fn enter(
        self,
        name: &'static str,
        draw: impl Fn(&mut GrayImage, &Self) + 'static,
    ) -> Contestant<'static> {
        let mut image = GrayImage::new(self.size.0, self.size.1);
        draw(&mut image, &self);
        self.check(name, &image);
        Contestant(name, Box::new(move || draw(black_box(&mut image), black_box(&self))))
    }

    fn ours(self, adjust: impl Fn(Ellipse) -> Ellipse + 'static) -> Contestant<'static> {
        self.enter("ours", move |image, scene| {
            adjust(scene.ellipse()).paint(image, scene.size.0 as usize, 255);
        })
    }

    fn floor(self) -> Contestant<'static> {
        let index = |x: i64, y: i64| (y * i64::from(self.size.0) + x) as u32;
        if self.filled {
            let spans = self.ellipse().spans_in(self.window());
            let runs: Vec<_> =
                spans.map(|it| (index(it.left, it.y), index(it.right, it.y))).collect();
            self.enter("floor", move |image, _| {
                let pixels: &mut [u8] = image;
                runs.iter().for_each(|&(from, to)| pixels[from as usize..=to as usize].fill(255));
            })
        } else {
            let points = self.ellipse().points_in(self.window());
            let indexes: Vec<_> = points.map(|it| index(it.x, it.y)).collect();
            self.enter("floor", move |image, _| {
                let pixels: &mut [u8] = image;
                indexes.iter().for_each(|&index| pixels[index as usize] = 255);
            })
        }
    }

    fn peers(self) -> Vec<Contestant<'static>> {
        let imageproc = self.enter("imageproc", |image, scene| {
            let draw = if scene.filled { draw_filled_ellipse_mut } else { draw_hollow_ellipse_mut };
            draw(image, scene.center, scene.radii.0, scene.radii.1, Luma([255]));
        });
        let agg = self.enter("agg-rust", |image, scene| {
            agg::draw(image, scene.center, scene.radii, scene.filled);
        });
        [imageproc, agg].into_iter().chain(self.filled.then(|| self.tiny_skia())).collect()
    }

    /// With no anti-aliasing, and with its path built outside the timing.
    fn tiny_skia(self) -> Contestant<'static> {
        let (left, top) = (self.center.0 - self.radii.0, self.center.1 - self.radii.1);
        let [x, y, width, height] =
            [left, top, 2 * self.radii.0 + 1, 2 * self.radii.1 + 1].map(|n| n as f32);
        let path = Rect::from_xywh(x, y, width, height).and_then(PathBuilder::from_oval);
        let path = path.expect("an oval");
        let draw = move |mask: &mut Mask| {
            mask.fill_path(black_box(&path), FillRule::Winding, false, Transform::identity());
        };
        let mut mask = Mask::new(self.size.0, self.size.1).expect("a mask");
        draw(&mut mask);
        self.check("tiny-skia", mask.data());
        Contestant("tiny-skia", Box::new(move || draw(black_box(&mut mask))))
    }

    fn race(self, name: &str, target: Option<f64>, ours: Contestant<'static>) -> Race<'static> {
        let name = format!("{name} {:?}", self.radii);
        Race { name, target, ours, peers: self.peers(), floor: Some(self.floor()) }
    }
}

pub fn outlines(track: &mut Track) {
    for scene in RADII.map(|radii| Scene::whole(radii, false)) {
        track.run(scene.race("outline", Some(1.05), scene.ours(|it| it)));
    }
}

pub fn fills(track: &mut Track) {
    for scene in RADII.map(|radii| Scene::whole(radii, true)) {
        track.run(scene.race("filled", Some(1.4), scene.ours(|it| it)));
    }
}

pub fn huge_fill(track: &mut Track) {
    let scene = Scene::top_of(1_000_000_000);
    track.run(Race {
        name: "filled, top of radius 1e9".into(),
        target: Some(1.0),
        ours: scene.ours(|it| it),
        peers: vec![Scene::top_of(1_000_000).tiny_skia()],
        floor: Some(scene.floor()),
    });
}

/// Shapes that the fast route does not take.
pub fn general_route(track: &mut Track) {
    let scene = Scene::whole((100, 60), false);
    track.run(scene.race("exact outline", None, scene.ours(Ellipse::exact)));
    let scene = Scene { center: (60, 62), ..scene };
    track.run(scene.race("clipped outline", None, scene.ours(|it| it)));
}
