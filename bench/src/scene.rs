//! Scenes for the painting races, and the code with which each contestant paints one.

use std::hint::black_box;

use ellipse_tui::{Ellipse, Point, Window};
use embedded_graphics::geometry::Size;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::primitives::{self, Primitive, PrimitiveStyle};
use image::{GrayImage, Luma};
use imageproc::drawing::{draw_filled_ellipse_mut, draw_hollow_ellipse_mut};
use tiny_skia::{FillRule, Mask, PathBuilder, Rect, Transform};

use crate::agg;
use crate::race::Contestant;

pub const FILLED: u32 = u32::MAX;

/// An ellipse, and the image to paint it into.
#[derive(Clone, Copy)]
pub struct Scene {
    /// The width and height of the image.
    pub size: (u32, u32),
    pub center: (i32, i32),
    pub radii: (i32, i32),
    pub thickness: u32,
    /// The tilt in degrees.
    pub tilt: f64,
}

impl Scene {
    /// Returns a scene that shows the whole ellipse, with a margin of two pixels.
    pub fn whole((rx, ry): (i32, i32), thickness: u32) -> Self {
        let size = (2 * rx as u32 + 5, 2 * ry as u32 + 5);
        Self { size, center: (rx + 2, ry + 2), radii: (rx, ry), thickness, tilt: 0.0 }
    }

    /// Returns a scene with the ellipse at 30°, in an image that has room for any tilt.
    pub fn tilted(radii @ (rx, _): (i32, i32), thickness: u32) -> Self {
        Self { radii, tilt: 30.0, ..Self::whole((rx, rx), thickness) }
    }

    fn upright(self) -> Ellipse {
        let ellipse = Ellipse::new(self.radii.0 as u32, self.radii.1 as u32).expect("valid radii");
        ellipse.at(self.center.0, self.center.1).thick(self.thickness)
    }

    pub fn ellipse(self) -> Ellipse {
        match self.tilt {
            0.0 => self.upright(),
            degrees => self.upright().tilted(degrees).expect("a valid tilt"),
        }
    }

    fn window(self) -> Window {
        Window::new(0, 0, i64::from(self.size.0) - 1, i64::from(self.size.1) - 1)
    }

    /// Panics unless `pixels` has about as many pixels on as we draw, all of them near ours.
    fn check(self, name: &str, pixels: &[u8]) {
        let width = i64::from(self.size.0);
        let ellipse = self.ellipse();
        let on: Vec<_> = (0..).zip(pixels).filter(|(_, value)| **value > 0).collect();
        for (x, y) in on.iter().map(|(index, _)| (index % width, index / width)) {
            let near = ellipse.spans_in(Window::new(x - 1, y - 1, x + 1, y + 1)).next();
            assert!(near.is_some(), "{name} strays to ({x}, {y})");
        }
        let share = on.len() as f64 / ellipse.points_in(self.window()).count() as f64;
        assert!((0.85..1.2).contains(&share), "{name} draws {share:.2} of the pixels");
    }

    /// Checks the output of `draw` once, and makes it a contestant. The scene is hidden from the
    /// optimizer.
    fn enter(
        self,
        name: &'static str,
        draw: impl Fn(&mut GrayImage, &Self) + 'static,
    ) -> Contestant {
        let mut image = GrayImage::new(self.size.0, self.size.1);
        draw(&mut image, &self);
        self.check(name, &image);
        Contestant(name, Box::new(move || draw(black_box(&mut image), black_box(&self))))
    }

    pub fn painted(self, adjust: impl Fn(Ellipse) -> Ellipse + 'static) -> Contestant {
        self.enter("ours", move |image, scene| {
            adjust(scene.upright()).paint(image, scene.size.0 as usize, 255);
        })
    }

    pub fn by_points(self) -> Contestant {
        self.enter("ours", |image, scene| {
            let pixels: &mut [u8] = image;
            let width = i64::from(scene.size.0);
            let set = |Point { x, y }| pixels[(y * width + x) as usize] = 255;
            scene.upright().points().for_each(set);
        })
    }

    /// Returns the baseline contestant, which writes the same pixels from a precomputed list.
    pub fn floor(self) -> Contestant {
        let index = |x: i64, y: i64| (y * i64::from(self.size.0) + x) as u32;
        if self.thickness == FILLED {
            let spans = self.ellipse().spans_in(self.window());
            let runs: Vec<_> =
                spans.map(|span| (index(span.left, span.y), index(span.right, span.y))).collect();
            self.enter("floor", move |image, _| {
                let pixels: &mut [u8] = image;
                runs.iter().for_each(|&(from, to)| pixels[from as usize..=to as usize].fill(255));
            })
        } else {
            let points = self.ellipse().points_in(self.window());
            let indexes: Vec<_> = points.map(|point| index(point.x, point.y)).collect();
            self.enter("floor", move |image, _| {
                let pixels: &mut [u8] = image;
                indexes.iter().for_each(|&index| pixels[index as usize] = 255);
            })
        }
    }

    /// Returns every peer that can draw this scene.
    pub fn peers(self) -> Vec<Contestant> {
        match self.thickness {
            _ if self.tilt != 0.0 => vec![self.tiny_skia()],
            1 => vec![self.imageproc(), self.agg()],
            FILLED => vec![self.imageproc(), self.agg(), self.tiny_skia()],
            _ => vec![self.tiny_skia()],
        }
    }

    fn imageproc(self) -> Contestant {
        self.enter("imageproc", |image, scene| {
            let filled = scene.thickness == FILLED;
            let draw = if filled { draw_filled_ellipse_mut } else { draw_hollow_ellipse_mut };
            draw(image, scene.center, scene.radii.0, scene.radii.1, Luma([255]));
        })
    }

    pub fn embedded_graphics(self) -> Contestant {
        self.enter("embedded-graphics", |image, scene| {
            let (rx, ry) = scene.radii;
            let size = Size::new(2 * rx as u32 + 1, 2 * ry as u32 + 1);
            let ellipse = primitives::Ellipse::with_center(scene.center.into(), size);
            let outline = ellipse.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1));
            let pixels: &mut [u8] = image;
            let width = scene.size.0 as i32;
            outline
                .pixels()
                .for_each(|pixel| pixels[(pixel.0.y * width + pixel.0.x) as usize] = 255);
        })
    }

    fn agg(self) -> Contestant {
        self.enter("agg-rust", |image, scene| {
            agg::draw(image, scene.center, scene.radii, scene.thickness == FILLED);
        })
    }

    /// Returns tiny-skia as a contestant, with no anti-aliasing and with its path built outside the
    /// timing. An outline is drawn as the area between two ovals.
    pub fn tiny_skia(self) -> Contestant {
        let mut path = PathBuilder::new();
        for inset in [0, self.thickness].into_iter().filter(|inset| *inset != FILLED) {
            let [rx, ry] =
                [self.radii.0, self.radii.1].map(|radius| radius as f32 + 0.5 - inset as f32);
            path.push_oval(Rect::from_ltrb(-rx, -ry, rx, ry).expect("a box"));
        }
        let place =
            Transform::from_translate(self.center.0 as f32 + 0.5, self.center.1 as f32 + 0.5);
        let place = place.pre_rotate(self.tilt as f32);
        let path = path.finish().and_then(|path| path.transform(place)).expect("a path");
        let draw = move |mask: &mut Mask| {
            mask.fill_path(black_box(&path), FillRule::EvenOdd, false, Transform::identity());
        };
        let mut mask = Mask::new(self.size.0, self.size.1).expect("a mask");
        draw(&mut mask);
        self.check("tiny-skia", mask.data());
        Contestant("tiny-skia", Box::new(move || draw(black_box(&mut mask))))
    }
}
