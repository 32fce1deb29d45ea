//! agg-rust's ellipses, drawn into a slice.
//!
//! Its own pixel formats can be attached to memory only by unsafe code. This one stores opaque
//! bytes with no blending, so agg-rust does no more work than the other contestants.

use agg_rust::pixfmt_rgba::PixelFormat;
use agg_rust::renderer_base::RendererBase;
use agg_rust::renderer_primitives::RendererPrimitives;

struct Bytes<'a> {
    pixels: &'a mut [u8],
    width: usize,
    height: u32,
}

impl Bytes<'_> {
    fn index(&self, x: i32, y: i32) -> usize {
        y as usize * self.width + x as usize
    }
}

impl PixelFormat for Bytes<'_> {
    type ColorType = u8;

    fn width(&self) -> u32 {
        self.width as u32
    }

    fn height(&self) -> u32 {
        self.height
    }

    fn pixel(&self, x: i32, y: i32) -> u8 {
        self.pixels[self.index(x, y)]
    }

    fn copy_pixel(&mut self, x: i32, y: i32, value: &u8) {
        self.pixels[self.index(x, y)] = *value;
    }

    fn copy_hline(&mut self, x: i32, y: i32, len: u32, value: &u8) {
        let start = self.index(x, y);
        self.pixels[start..start + len as usize].fill(*value);
    }

    fn blend_pixel(&mut self, x: i32, y: i32, value: &u8, _: u8) {
        self.copy_pixel(x, y, value);
    }

    fn blend_hline(&mut self, x: i32, y: i32, len: u32, value: &u8, _: u8) {
        self.copy_hline(x, y, len, value);
    }

    fn blend_solid_hspan(&mut self, x: i32, y: i32, len: u32, value: &u8, _: &[u8]) {
        self.copy_hline(x, y, len, value);
    }

    fn blend_color_hspan(&mut self, x: i32, y: i32, len: u32, values: &[u8], _: &[u8], _: u8) {
        let (start, len) = (self.index(x, y), len as usize);
        self.pixels[start..start + len].copy_from_slice(&values[..len]);
    }
}

pub fn draw(image: &mut image::GrayImage, (x, y): (i32, i32), (rx, ry): (i32, i32), filled: bool) {
    let (width, height) = (image.width() as usize, image.height());
    let mut base = RendererBase::new(Bytes { pixels: image, width, height });
    let mut renderer = RendererPrimitives::new(&mut base);
    if filled {
        renderer.set_fill_color(255);
        renderer.solid_ellipse(x, y, rx, ry);
    } else {
        renderer.set_line_color(255);
        renderer.ellipse(x, y, rx, ry);
    }
}
