//! Tests of the formats for builders (`runs` and `chart`), by decoding them back to pixels.

use std::collections::BTreeSet;

use roxmltree::{Document, Node};

use crate::{bytes, failure, noted, run};

/// Squares as (column, row), counted from the top left.
type Squares = BTreeSet<(i64, i64)>;

const SHAPES: [&str; 12] = [
    "--size 31x21",
    "--size 16x10",
    "--size 1x1",
    "--size 2x9",
    "--size 151x101",
    "--size 300x299",
    "--rx 4",
    "--size 40x22 --tilt 30",
    "--size 41x30 --arc 200,130 --thickness 3",
    "--size 25x18 --fill",
    "--size 31x21 --window -15,0,7,10",
    "--foci -50,-20,60,30 --sum 160 --arc 10.125,300.875 --thickness 12",
];

fn number(text: &str) -> i64 {
    text.trim().parse().unwrap()
}

/// Returns the shape's pixels, relative to its leftmost column and its top row. Those are also the
/// picture's edges, for every shape in these tests.
fn points(shape: &str) -> Squares {
    let csv = run(&format!("draw {shape} --format points"));
    let pairs = csv.lines().skip(1).map(|line| line.split_once(',').unwrap());
    let pixels: Vec<_> = pairs.map(|(x, y)| (number(x), number(y))).collect();
    let left = pixels.iter().map(|&(x, _)| x).min().unwrap();
    let top = pixels[0].1;
    pixels.iter().map(|&(x, y)| (x - left, top - y)).collect()
}

#[test]
fn an_arch_is_as_wide_as_its_size_and_half_as_high() {
    let span_and_rise = |shape: &str| {
        let squares = points(&format!("{shape} --arc 0,180"));
        squares.iter().fold((0, 0), |(span, rise), &(x, y)| (span.max(x + 1), rise.max(y + 1)))
    };
    for (span, rise) in [(21, 15), (20, 15), (60, 2), (3, 40), (8, 4)] {
        for style in ["", "--thickness 2", "--fill"] {
            let shape = format!("--size {span}x{} {style}", 2 * rise);
            assert_eq!(span_and_rise(&shape), (span, rise), "{shape}");
        }
    }
    assert_eq!(span_and_rise("--size 21x15"), (21, 8));

    // The manual's thick arch has an opening of 21 along its bottom row and 15 up its middle.
    let wall = points("--size 25x34 --arc 0,180 --thickness 2");
    assert_eq!((0..25).filter(|&x| !wall.contains(&(x, 16))).count(), 21);
    assert_eq!((0..17).filter(|&y| !wall.contains(&(12, y))).count(), 15);
}

#[test]
fn runs_fit_80_columns_and_give_the_points() {
    for shape in SHAPES {
        let text = run(&format!("draw {shape} --format runs"));
        assert!(text.lines().all(|line| line.chars().count() <= 80), "{text}");
        let mut built = Squares::new();
        for line in text.lines().filter(|line| line.contains("place ")) {
            let (rows, runs) = line.trim().split_once("  ").unwrap();
            let (first, last) = rows.split_once('-').unwrap_or((rows, rows));
            let mut x = 0;
            for (verb, count) in runs.split(", ").map(|run| run.split_once(' ').unwrap()) {
                for y in (number(first) - 1..number(last)).filter(|_| verb == "place") {
                    built.extend((x..x + number(count)).map(|x| (x, y)));
                }
                x += number(count);
            }
        }
        assert_eq!(built, points(shape), "{shape}");
        assert!(text.contains(&format!("Total: {} pixel", built.len())));
    }
}

#[test]
fn only_a_whole_upright_outline_begins_with_its_segments() {
    let text = run("draw --size 31x21 --format runs");
    assert!(
        text.contains("  9, 3, 2, 2, 1, 1, 2, 5\nThe first 4 go across, and the last 2 go down")
    );
    assert!(text.contains("9-13  place 1, skip 29, place 1\n"));
    for shape in &SHAPES[7..] {
        assert!(!run(&format!("draw {shape} --format runs")).contains("Segments"), "{shape}");
    }
}

fn with_id<'a>(chart: &'a Document, id: &str) -> Node<'a, 'a> {
    chart.descendants().find(|node| node.attribute("id") == Some(id)).unwrap()
}

/// Returns each label on the chart's pixels: the square that contains its middle, and its text.
fn labels(chart: &Document) -> Vec<((i64, i64), String)> {
    let texts = with_id(chart, "lengths").descendants().filter(|node| node.has_tag_name("text"));
    let label = |text: Node| {
        let square = |name| number(text.attribute(name).unwrap().split('.').next().unwrap()) / 20;
        ((square("x"), square("y")), text.text().unwrap().to_owned())
    };
    texts.map(label).collect()
}

#[test]
fn a_chart_labels_each_stack_of_equal_rows_once_with_its_width_and_height() {
    for shape in [
        "--size 61x41 --thickness 2",
        "--size 61x41 --thickness 2 --window -30,-20,-30,5",
        "--size 40x22 --tilt 30 --thickness 3",
        "--size 41x30 --arc 200,130 --thickness 3",
        "--size 25x18 --fill",
    ] {
        let squares = points(shape);
        // The first and last columns of the run through a square, found by walking along its row.
        let ends = |x: i64, y: i64| {
            let is_drawn = |&x: &i64| squares.contains(&(x, y));
            (0..=x).rev().take_while(is_drawn).last().zip((x..1000).take_while(is_drawn).last())
        };
        let svg = run(&format!("draw {shape} --format chart"));
        let mut unlabeled = squares.clone();
        for ((x, y), label) in labels(&Document::parse(&svg).unwrap()) {
            let (left, right) = ends(x, y).unwrap();
            let is_equal = |&row: &i64| ends(x, row) == Some((left, right));
            let top = (0..=y).rev().take_while(is_equal).last().unwrap();
            let bottom = (y..1000).take_while(is_equal).last().unwrap();
            let expected = match (right - left + 1, bottom - top + 1) {
                (width, 1) => format!("{width}"),
                (width, height) => format!("{width}×{height}"),
            };
            assert_eq!(label, expected, "{shape}");
            for square in (top..=bottom).flat_map(|y| (left..=right).map(move |x| (x, y))) {
                assert!(unlabeled.remove(&square), "{shape}: {square:?} has two labels");
            }
        }
        assert!(unlabeled.is_empty(), "{shape}");
    }
    // The corners of a 5 × 5 disc are cut off, which leaves three full rows.
    assert!(run("draw --size 5x5 --fill --format chart").contains("5×3 is 5 wide and 3 high."));
}

#[test]
fn a_chart_is_one_path_of_the_points_with_lengths_on_them_that_add_up() {
    for shape in SHAPES {
        let svg = run(&format!("draw {shape} --format chart"));
        let chart = Document::parse(&svg).unwrap();
        let mut built = Squares::new();
        for rectangle in with_id(&chart, "pixels").attribute("d").unwrap().split_terminator('z') {
            let numbers: Vec<_> = rectangle[1..].split([' ', 'h', 'v']).map(number).collect();
            let [x, y, width, 1, _] = numbers[..] else { panic!("{rectangle}") };
            built.extend((x..x + width).map(|x| (x, y)));
        }
        assert_eq!(built, points(shape), "{shape}");

        let mut sum = 0;
        for (square, label) in labels(&chart) {
            assert!(built.contains(&square), "{shape}");
            sum += label.split('×').map(number).product::<i64>();
        }
        assert_eq!(usize::try_from(sum), Ok(built.len()), "{shape}");
    }
    assert!(failure("draw --size 1001x5 --format chart", 2).contains("1000 pixels a side"));
}

#[test]
fn the_manual_s_chart_is_what_the_program_draws() {
    assert_eq!(include_str!("../../docs/chart.svg"), run("draw --size 31x21 --format chart"));
}

#[test]
fn ink_and_paper_color_an_image_and_only_a_color_gets_in() {
    let colors = "--rx 3 --ink '#FF8000' --paper Blue";
    let png = bytes(&format!("draw {colors} --format png"));
    let reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    assert_eq!(reader.info().palette.as_deref(), Some(&[0, 0, 255, 255, 128, 0][..]));
    assert!(reader.info().trns.is_none());
    for format in ["svg", "chart"] {
        let svg = run(&format!("draw {colors} --format {format}"));
        assert!(svg.contains(r##"fill="#ff8000""##) && svg.contains(r##"fill="#0000ff""##));
    }
    for wrong in ["'\"><script>'", "'#12345'", "'#+12345'", "'url(x)'", "''"] {
        assert!(failure(&format!("draw --rx 3 --format svg --ink {wrong}"), 2).contains("#rrggbb"));
    }
    assert!(noted("draw --rx 3 --ink red").1.contains("--ink has no effect on text"));
}

#[test]
fn paper_none_is_transparent() {
    for format in ["png", "svg"] {
        let call = format!("draw --rx 3 --format {format}");
        assert_eq!(noted(&format!("{call} --paper None")), (bytes(&call), String::new()));
    }
    let has_paper = |option: &str| {
        let svg = run(&format!("draw --rx 3 --format chart {option}"));
        Document::parse(&svg)
            .unwrap()
            .root_element()
            .children()
            .any(|node| node.has_tag_name("rect"))
    };
    assert!(has_paper("") && !has_paper("--paper none"));
    assert!(failure("draw --rx 3 --format svg --paper clear", 2).contains("brown, none"));
    failure("draw --rx 3 --format svg --ink none", 2);
}

#[test]
fn ink_that_looks_like_the_paper_gets_a_note_whose_advice_works() {
    let note = |options: &str| noted(&format!("draw --rx 3 --format {options}")).1;
    for (options, paper, advised) in [
        ("chart --ink white", "", "--paper black"),
        ("chart --ink white", "--paper none", "--paper black"),
        ("chart --ink '#f8f8f0'", "", "--paper black"),
        ("chart", "--paper '#205090'", "--paper white"),
        ("png", "--paper black", "--paper white"),
        ("svg --ink gray", "--paper grey", "--paper white"),
    ] {
        assert!(note(&format!("{options} {paper}")).contains(advised), "{options} {paper}");
        assert_eq!(note(&format!("{options} {advised}")), "");
    }
    for visible in ["png --ink white", "chart --ink yellow", "svg --ink red --paper green"] {
        assert_eq!(note(visible), "", "{visible}");
    }
    assert!(!note("text --ink red --paper red").contains("look the same"));
}

#[test]
fn the_app_writes_the_lengths_and_tells_the_one_that_is_pointed_at() {
    let screen = |keys: &str| run(&format!("snapshot --term 120x30 --size 31x21 --keys '{keys}'"));
    let labelled = screen("d");
    let canvas_row = |line: &str| line.chars().skip(5).take(75).collect::<String>();
    let (row, top) =
        labelled.lines().enumerate().find(|(_, line)| line.starts_with("│ 10")).unwrap();
    assert!(canvas_row(top).contains("■ 9 ■"), "{labelled}");
    assert_eq!(screen("d d"), screen(""));

    let column = top.chars().position(|cell| cell == '■').unwrap();
    assert!(screen(&format!("point:{column},{row}")).contains("segment of 9"));
}
