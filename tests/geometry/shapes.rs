//! Tests of the exact rule's guarantees, and of fills, thicknesses and windows with both
//! algorithms.

use ellipse_tui::{Ellipse, Point, Span, Window};
use fastrand::Rng;

use crate::reference::{self, Pixels, collect, is_connected, pixels};
use crate::{any_radius, any_side, sized, windows_on};

fn sizes(up_to: u32) -> impl Iterator<Item = (u32, u32)> {
    (1..=up_to).flat_map(move |width| (1..=up_to).map(move |height| (width, height)))
}

fn map(pixels: &Pixels, f: impl Fn(i64, i64) -> (i64, i64)) -> Pixels {
    pixels.iter().map(|&(x, y)| f(x, y)).collect()
}

/// Returns whether the curve passes within half a pixel, horizontally or vertically.
fn is_near_the_curve(ellipse: Ellipse, (x, y): (i64, i64)) -> bool {
    let (rx, ry) = ellipse.radii();
    let [x, y] = [x, y].map(|n| f64::from(i32::try_from(n.abs()).unwrap()));
    let gap = |along: f64, r_along: f64, across: f64, r_across: f64| {
        (r_across * ((r_along - along) * (r_along + along)).sqrt() / r_along - across).abs()
    };
    rx * ry == 0.0 || gap(x, rx, y, ry).min(gap(y, ry, x, rx)) <= 0.5 + 1e-6
}

#[test]
fn exact_keeps_its_promises_at_every_size_to_129() {
    for (width, height) in sizes(129) {
        let ellipse = sized(width, height);
        let outline = pixels(ellipse);
        let bounds = ellipse.bounds();
        assert_eq!(outline, reference::exact(width.into(), height.into()), "{width}x{height}");

        let (xs, ys): (Vec<_>, Vec<_>) = outline.iter().copied().unzip();
        let least = |all: &[i64]| *all.iter().min().unwrap();
        let most = |all: &[i64]| *all.iter().max().unwrap();
        assert_eq!(Window::new(least(&xs), least(&ys), most(&xs), most(&ys)), bounds);
        assert_eq!((bounds.width(), bounds.height()), (width.into(), height.into()));

        assert!(is_connected(&outline, true));
        assert_eq!(map(&outline, |x, y| (bounds.left() + bounds.right() - x, y)), outline);
        assert_eq!(map(&outline, |x, y| (x, bounds.bottom() + bounds.top() - y)), outline);
        assert_eq!(map(&outline, |x, y| (y, x)), pixels(sized(height, width)));
        if width % 2 == 1 && height % 2 == 1 {
            assert!(outline.iter().all(|&pixel| is_near_the_curve(ellipse, pixel)));
        }
    }
}

#[test]
fn exact_keeps_its_promises_in_windows_up_to_the_limit() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..1500 {
        let (width, height) = (any_side(&mut rng), any_side(&mut rng));
        let ellipse = sized(width, height);
        let bounds = ellipse.bounds();
        for window in windows_on(ellipse, &mut rng) {
            let x0 = window.left();
            let y0 = window.bottom();
            let x1 = window.right();
            let y1 = window.top();
            let seen = collect(ellipse.points_in(window));

            let all = (x0..=x1).flat_map(|x| (y0..=y1).map(move |y| (x, y)));
            let expected =
                all.filter(|&pixel| reference::is_exact(width.into(), height.into(), pixel));
            assert_eq!(seen, expected.collect(), "{width}x{height} in {window:?}");

            let transposed = sized(height, width).points_in(Window::new(y0, x0, y1, x1));
            assert_eq!(map(&seen, |x, y| (y, x)), collect(transposed));
            let across = bounds.left() + bounds.right();
            let up = bounds.bottom() + bounds.top();
            let turned = ellipse.points_in(Window::new(across - x0, up - y0, across - x1, up - y1));
            assert_eq!(map(&seen, |x, y| (across - x, up - y)), collect(turned));
            if width % 2 == 1 && height % 2 == 1 {
                assert!(seen.iter().all(|&pixel| is_near_the_curve(ellipse, pixel)));
            }

            // Connected: on the right half, each row is one run that touches the next row's.
            let runs: Vec<_> = ellipse.spans_in(Window::new(0, y0, bounds.right(), y1)).collect();
            let touch =
                |one: Span, next: Span| one.left <= next.right + 1 && next.left <= one.right + 1;
            assert!(
                runs.windows(2).all(|pair| pair[0].y == pair[1].y + 1 && touch(pair[0], pair[1]))
            );
        }
    }
}

#[test]
fn the_algorithms_differ_on_182_of_the_radii_to_64() {
    let ellipses = sizes(64).map(|(rx, ry)| Ellipse::new(rx, ry).unwrap());
    assert_eq!(
        ellipses.filter(|ellipse| !ellipse.points().eq(ellipse.exact().points())).count(),
        182
    );
}

/// Returns the exact outline of this size, and also the midpoint outline if both sides are odd.
fn outlines(width: u32, height: u32) -> impl Iterator<Item = Ellipse> {
    let odd = width % 2 == 1 && height % 2 == 1;
    let midpoint = odd.then(|| Ellipse::new(width / 2, height / 2).unwrap());
    [sized(width, height)].into_iter().chain(midpoint)
}

fn rows(ellipse: Ellipse) -> Vec<Span> {
    ellipse.spans().collect()
}

/// Returns one span for each row, from its first pixel to its last.
fn extents(ellipse: Ellipse) -> Vec<Span> {
    let extent = |row: &[Span]| Span { right: row[row.len() - 1].right, ..row[0] };
    rows(ellipse).chunk_by(|one, next| one.y == next.y).map(extent).collect()
}

#[test]
fn fill_and_outline_share_their_edge_at_every_size_to_129() {
    for outline in sizes(129).flat_map(|(width, height)| outlines(width, height)) {
        assert_eq!(rows(outline.filled()), extents(outline), "{outline:?}");
    }
}

#[test]
fn thickness_is_the_fill_less_the_inside_of_a_smaller_outline() {
    for (width, height) in sizes(32).chain([(129, 9), (9, 129), (101, 5), (80, 70)]) {
        for (index, outline) in outlines(width, height).enumerate() {
            let filled = reference::filled(&pixels(outline));
            for thickness in 1..=width.min(height) / 2 + 2 {
                let less = 2 * (thickness - 1);
                let inner = (width.min(height) > less)
                    .then(|| pixels(outlines(width - less, height - less).nth(index).unwrap()));
                let hollow = inner
                    .map(|outline| &reference::filled(&outline) - &outline)
                    .unwrap_or_default();
                assert_eq!(pixels(outline.thick(thickness)), &filled - &hollow, "{outline:?}");
                assert!(is_connected(&hollow, false), "a second hole in {outline:?}");
            }
        }
    }
}

#[test]
fn a_thick_outline_has_one_hollow_and_covers_the_thinner_at_every_size_to_129() {
    for outline in sizes(129).flat_map(|(width, height)| outlines(width, height)) {
        let mut thinner = rows(outline);
        for thickness in [2, 3, 7, 30] {
            let thick = rows(outline.thick(thickness));
            assert_eq!(extents(outline.thick(thickness)), extents(outline));
            let covered = |&Span { y, left, right }: &Span| {
                let row = &thick[thick.partition_point(|run| run.y > y)..];
                row.iter().take(2).any(|run| run.y == y && run.left <= left && right <= run.right)
            };
            assert!(thinner.iter().all(covered), "{outline:?}, {thickness} thick");

            // Every gap spans the middle column, and the rows with gaps follow one another.
            let gaps: Vec<_> = thick.windows(2).filter(|pair| pair[0].y == pair[1].y).collect();
            assert!(gaps.iter().all(|pair| pair[0].right < 0 && pair[1].left > 0));
            assert!(gaps.windows(2).all(|gaps| gaps[0][0].y == gaps[1][0].y + 1));
            thinner = thick;
        }
    }
}

#[test]
fn huge_rings_and_fills_end_on_their_outlines() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..3000 {
        let (width, height) = (any_side(&mut rng), any_side(&mut rng));
        let inset = any_radius(&mut rng) % width.min(height).div_ceil(2);
        let inners = outlines(width - 2 * inset, height - 2 * inset);
        for (outer, inner) in outlines(width, height).zip(inners) {
            let y = rng.i64(outer.bounds().bottom()..=outer.bounds().top());
            let right_half = |ellipse: Ellipse| -> Vec<_> {
                let spans = ellipse.spans_in(Window::new(0, y, i64::MAX, y));
                spans.map(|span| (span.left, span.right)).collect()
            };
            let [(_, end)] = right_half(outer)[..] else { panic!("{outer:?} on row {y}") };
            let start = right_half(inner).first().map_or(0, |run| run.0);
            assert_eq!(right_half(outer.filled()), [(0, end)]);
            assert_eq!(right_half(outer.thick(inset + 1)), [(start, end)]);
        }
    }
}

#[test]
fn a_window_equals_the_crop_of_the_whole_at_every_size_to_129() {
    let mut rng = Rng::with_seed(5);
    for outline in sizes(129).flat_map(|(width, height)| outlines(width, height)) {
        let ellipse = outline.at(rng.i32(-9..9), rng.i32(-9..9)).thick(rng.u32(1..12));
        let [x0, y0, x1, y1] = [(); 4].map(|()| rng.i64(-70..70));
        let window = Window::new(x0, y0, x1, y1);
        let cropped = ellipse.points().filter(|&point| window.contains(point));
        assert!(ellipse.points_in(window).eq(cropped), "{ellipse:?} in {window:?}");
    }
}

#[test]
fn contains_and_the_count_agree_with_the_definition() {
    for (width, height) in sizes(20) {
        let outline = reference::exact(width.into(), height.into());
        let filled = reference::filled(&outline);
        for (ellipse, expected) in
            [(sized(width, height), outline), (sized(width, height).filled(), filled)]
        {
            let all = (-11..=11).flat_map(|x| (-11..=11).map(move |y| (x, y)));
            assert_eq!(
                all.filter(|&(x, y)| ellipse.contains(Point::new(x, y))).collect::<Pixels>(),
                expected
            );
            assert_eq!(ellipse.pixel_count(), expected.len() as u64);
            let upper = expected.iter().filter(|pixel| pixel.1 > 0).count();
            assert_eq!(ellipse.pixel_count_in(Window::new(-11, 1, 11, 11)), upper as u64);
        }
    }
    assert!(!sized(9, 9).filled().contains(Point::new(i64::MIN, i64::MAX)));
    // The area of a circle whose radius is a little under half a pixel more.
    let area = std::f64::consts::PI * 10_000.45_f64.powi(2);
    let count =
        u32::try_from(Ellipse::new(10_000, 10_000).unwrap().filled().pixel_count()).unwrap();
    assert!((f64::from(count) / area - 1.0).abs() < 1e-5, "{count}");
}

#[test]
fn folding_gives_what_is_left_of_stepping() {
    let mut rng = Rng::with_seed(7);
    for outline in sizes(24).flat_map(|(width, height)| outlines(width, height)) {
        let part = Window::new(rng.i64(-14..5), rng.i64(-14..5), rng.i64(0..14), rng.i64(0..14));
        // `fold` has a fast path for windows that clip no column, so test both kinds.
        let window = if rng.bool() { part } else { outline.bounds() };
        let mut points = outline.thick(rng.u32(1..5)).points_in(window);
        (0..rng.u8(..9)).for_each(|_| _ = points.next());
        let mut folded = Vec::new();
        let mut stepped = Vec::new();
        points.clone().for_each(|point| folded.push(point));
        for point in points.clone() {
            stepped.push(point);
        }
        assert_eq!((folded, points.count()), (stepped.clone(), stepped.len()));
    }
}

/// A wall whose pixels touch only at their corners would let a diagonal flood fill through.
#[test]
fn a_thickness_of_two_leaves_no_diagonal_gap() {
    for (width, height) in sizes(120) {
        let wall = Ellipse::with_size(width, height).unwrap().thick(2);
        let spans: Vec<_> = wall.spans().collect();
        for (index, upper) in spans.iter().enumerate() {
            for lower in spans[index..].iter().take(4).filter(|lower| lower.y == upper.y - 1) {
                let meets_at_corner =
                    lower.left == upper.right + 1 || lower.right == upper.left - 1;
                assert!(!meets_at_corner, "{width} x {height}: {upper:?}");
            }
        }
    }
}

#[test]
fn the_size_hint_holds_at_every_point() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..500 {
        let mut ellipse = Ellipse::with_size(rng.u32(1..30), rng.u32(1..30)).unwrap();
        match rng.u8(..4) {
            0 => ellipse = ellipse.tilted(rng.f64() * 180.0).unwrap(),
            1 => ellipse = ellipse.arc(rng.f64() * 360.0, 0.0).unwrap(),
            2 => ellipse = ellipse.thick(rng.u32(2..20)),
            _ => {}
        }
        let mut points = ellipse.points_in(Window::new(-40, -9, rng.i64(-5..40), 40));
        for left in (0..=points.clone().count()).rev() {
            let (fewest, most) = points.size_hint();
            assert!((fewest..=most.unwrap()).contains(&left), "{ellipse:?}");
            points.next();
        }
    }
    assert_eq!(Ellipse::new(8, 6).unwrap().points().size_hint(), (13, Some(17 * 13)));
}
