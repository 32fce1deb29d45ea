//! Tests of the formats of `draw`, decoded and compared with the independently computed pictures in
//! `tests/cases/`.

use std::collections::BTreeSet;
use std::io::Cursor;

use crate::{bytes, noted, run};

/// Pixels as (column, row), counted from the top left.
type Pixels = BTreeSet<(usize, usize)>;

struct Case {
    options: String,
    size: (usize, usize),
    pixels: Pixels,
}

/// Returns the options, the top left corner and the picture of each stored tilt and arc.
fn tilted() -> impl Iterator<Item = (&'static str, &'static str, &'static str)> {
    include_str!("../cases/tilts-and-arcs.txt").split("\n\n").map(|block| {
        let (options, rest) = block.split_once("\ntop left (").unwrap();
        let (corner, picture) = rest.split_once(")\n").unwrap();
        (options, corner, picture)
    })
}

/// Returns the stored pictures, and one more whose window extends beyond the ellipse.
fn cases() -> Vec<Case> {
    let case = |block: &str| {
        let (options, picture) = block.split_once('\n').unwrap();
        let size = (picture.lines().next().unwrap().len(), picture.lines().count());
        Case { options: options.into(), size, pixels: glyphs(picture, |glyph| glyph == '#') }
    };
    let window =
        "--rx 8 --ry 6 --center 1,1 --window 10,8,4,4\n.......\n#......\n.##....\n...#...\n....#..";
    let stored = include_str!("../cases/pictures.txt").replace('\r', "");
    let tilted = tilted().map(|(options, _, picture)| format!("{options}\n{picture}"));
    let blocks = stored.split("\n\n").chain([window]).map(String::from).chain(tilted);
    let cases: Vec<_> = blocks.map(|block| case(&block)).collect();
    assert!(cases.len() > 10);
    cases
}

fn cells(text: &str) -> impl Iterator<Item = (usize, usize, char)> {
    text.lines()
        .enumerate()
        .flat_map(|(y, line)| line.chars().enumerate().map(move |(x, glyph)| (x, y, glyph)))
}

fn glyphs(text: &str, is_pixel: impl Fn(char) -> bool) -> Pixels {
    cells(text).filter(|cell| is_pixel(cell.2)).map(|(x, y, _)| (x, y)).collect()
}

fn stretched(pixels: &Pixels, across: usize, down: usize) -> Pixels {
    let block = |&(x, y): &(usize, usize)| {
        (0..across * down)
            .map(move |index| (x * across + index % across, y * down + index / across))
    };
    pixels.iter().flat_map(block).collect()
}

#[test]
fn text_shows_the_pixels_with_every_marker() {
    // The position of the dot for each bit of a Unicode braille character.
    const DOTS: [(usize, usize); 8] =
        [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (0, 3), (1, 3)];
    for Case { options, size, pixels } in cases() {
        let text = |marker| run(&format!("draw {options} --marker {marker}"));
        assert_eq!(text("cell").lines().count(), size.1);
        assert_eq!(glyphs(&text("cell"), |glyph| glyph != ' '), pixels, "{options}");
        let doubled = stretched(&pixels, 2, 1);
        assert_eq!(glyphs(&text("square"), |glyph| glyph == '█'), doubled, "{options}");
        assert_eq!(glyphs(&text("ascii"), |glyph| glyph == '#'), doubled, "{options}");

        let half = |with: &str, dy| {
            glyphs(&text("half-block"), |glyph| with.contains(glyph))
                .into_iter()
                .map(move |(x, y)| (x, 2 * y + dy))
        };
        assert_eq!(half("▀█", 0).chain(half("▄█", 1)).collect::<Pixels>(), pixels, "{options}");

        let braille = text("braille");
        let mut dots = Pixels::new();
        for (x, y, glyph) in cells(&braille).filter(|cell| cell.2 != ' ') {
            let bits = (0..8).filter(|bit| (u32::from(glyph) - 0x2800) >> bit & 1 == 1);
            dots.extend(bits.map(|bit| (2 * x + DOTS[bit].0, 4 * y + DOTS[bit].1)));
        }
        assert!(dots == pixels && !braille.contains('\u{2800}'), "{options}");
    }
}

#[test]
fn a_png_is_the_box_times_the_scale_on_nothing() {
    let scales = [1, 3, 8, 11].into_iter().cycle();
    for (Case { options, size, pixels }, scale) in cases().into_iter().zip(scales) {
        let file = bytes(&format!("draw {options} --format png --scale {scale}"));
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut image = vec![0; reader.output_buffer_size().unwrap()];
        let info = reader.next_frame(&mut image).unwrap();
        let width = size.0 * scale;
        assert_eq!((info.width as usize, info.height as usize), (width, size.1 * scale));

        let seen = image.chunks(4).enumerate().filter(|(_, rgba)| rgba[3] != 0);
        assert!(seen.clone().all(|(_, rgba)| rgba == [0, 0, 0, 255]));
        let seen: Pixels = seen.map(|(index, _)| (index % width, index / width)).collect();
        assert_eq!(seen, stretched(&pixels, scale, scale), "{options}");
    }
}

#[test]
fn an_svg_is_made_of_runs() {
    for Case { options, size: (width, height), pixels } in cases() {
        let text = run(&format!("draw {options} --format svg --scale 4"));
        let document = roxmltree::Document::parse(&text).unwrap();
        let root = document.root_element();
        let number =
            |node: roxmltree::Node, name| node.attribute(name).unwrap().parse::<usize>().unwrap();
        assert_eq!((number(root, "width"), number(root, "height")), (4 * width, 4 * height));
        assert_eq!(root.attribute("viewBox").unwrap(), format!("0 0 {width} {height}"));

        let mut seen = Pixels::new();
        for rect in root.children().filter(roxmltree::Node::is_element) {
            let [x, y, length, rows] = ["x", "y", "width", "height"].map(|name| number(rect, name));
            assert!(rows == 1 && !pixels.contains(&(x + length, y)), "a run is whole");
            seen.extend((x..x + length).map(|x| (x, y)));
        }
        assert_eq!(seen, pixels, "{options}");
    }
}

#[test]
fn a_plan_can_be_built_from_its_runs_or_from_its_picture() {
    for Case { options, size, pixels } in cases() {
        let plan = run(&format!("draw {options} --format plan --marker ascii"));
        let [_, rows, total] = plan.split("\n\n").collect::<Vec<_>>()[..] else { panic!("{plan}") };
        let mut built = Pixels::new();
        let mut seen = Pixels::new();
        for (y, row) in rows.lines().enumerate() {
            let (number, rest) = row.trim_start().split_once("  ").unwrap();
            let (picture, runs) = rest.split_at(2 * size.0);
            assert_eq!(number, (y + 1).to_string());
            seen.extend(
                (0..size.0)
                    .filter(|x| matches!(&picture[2 * x..][..2], "##" | "@@"))
                    .map(|x| (x, y)),
            );
            let mut x = 0;
            for (verb, count) in runs.trim().split(", ").filter_map(|run| run.split_once(' ')) {
                let end = x + count.parse::<usize>().unwrap();
                built.extend((x..end).filter(|_| verb == "place").map(|x| (x, y)));
                x = end;
            }
        }
        assert!(built == pixels && seen == pixels && plan.is_ascii(), "{plan}");
        assert!(total.starts_with(&format!("Total: {} pixel", pixels.len())), "{plan}");
    }
}

#[test]
fn a_plan_marks_one_center_or_the_two_around_it() {
    let plan = run("draw --size 4x3 --fill --center -9,-9 --format plan");
    assert!(plan.contains("\n2  ██▒▒▒▒██  place 4\n"), "{plan}");
    assert_eq!(plan.split_once("\n\n").unwrap().1.matches('▒').count(), 4);
}

#[test]
fn points_come_once_each_from_the_top_left() {
    assert_eq!(
        run("draw --rx 1 --center 10,-5 --format points"),
        "x,y\n10,-4\n9,-5\n11,-5\n10,-6\n"
    );
    for line in include_str!("../cases/counts.csv").lines().skip(1) {
        let (options, count) = line.rsplit_once(',').unwrap();
        let points = run(&format!("draw {options} --format points"));
        assert_eq!((points.lines().count() - 1).to_string(), count, "{options}");
    }
}

#[test]
fn tilts_and_arcs_are_where_their_pictures_say() {
    for (options, corner, picture) in tilted() {
        let (left, top) = corner.split_once(", ").unwrap();
        let [left, top] = [left, top].map(|number| number.parse::<isize>().unwrap());
        let line =
            |(x, y, _)| format!("{},{}", left + usize::cast_signed(x), top - usize::cast_signed(y));
        let expected = cells(picture).filter(|cell| cell.2 == '#').map(line);
        assert!(
            run(&format!("draw {options} --format points")).lines().skip(1).eq(expected),
            "{options}"
        );
    }
}

#[test]
fn the_picture_of_an_arc_is_no_larger_than_the_arc_at_any_radius() {
    // 1e9·tan(2e-7°) is 3.5.
    assert_eq!(run("draw --rx 1e9 --arc 180,180.0000002 --marker cell"), "█\n".repeat(4));
    assert!(noted("draw --rx 5 --arc 30,30").1.contains("the arc has no pixels"));
}

#[test]
fn a_window_reaches_into_the_largest_ellipse() {
    let options = "--rx 1e9 --center 2147483647,0 --window 3147483646,-1,3147483648,1";
    assert_eq!(run(&format!("draw {options} --marker cell")), " █\n █\n █\n");
}

#[test]
fn a_hairline_slice_beside_the_diagonal_is_only_its_center() {
    assert_eq!(run("draw --rx 1e6 --fill --arc 45.00000001,45.00000002 --marker ascii"), "##\n");
}
