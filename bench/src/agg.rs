//! Ellipses drawn by agg-rust, through its own pixel format.

use agg_rust::color::Gray8;
use agg_rust::pixfmt_gray::PixfmtGray8;
use agg_rust::renderer_base::RendererBase;
use agg_rust::renderer_primitives::RendererPrimitives;
use agg_rust::rendering_buffer::RowAccessor;

pub fn draw(image: &mut image::GrayImage, (x, y): (i32, i32), (rx, ry): (i32, i32), filled: bool) {
    let (width, height) = image.dimensions();
    #[expect(unsafe_code, reason = "agg-rust has no other way to attach memory")]
    // SAFETY: the image has `height` rows of `width` bytes, and is borrowed until `rows` is gone.
    let mut rows =
        unsafe { RowAccessor::new_with_buf(image.as_mut_ptr(), width, height, width as i32) };
    let mut base = RendererBase::new(PixfmtGray8::new(&mut rows));
    let mut renderer = RendererPrimitives::new(&mut base);
    let white = Gray8::new(255, 255);
    if filled {
        renderer.set_fill_color(white);
        renderer.solid_ellipse(x, y, rx, ry);
    } else {
        renderer.set_line_color(white);
        renderer.ellipse(x, y, rx, ry);
    }
}
