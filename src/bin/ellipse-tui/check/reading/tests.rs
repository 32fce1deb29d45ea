//! Tests of the entries that small files give.
//!
//! The walk is that of rx 4, ry 3 around the center (10, 20). P is -35, -8 and 37 in region 1, and
//! -17.75 and 38.25 in region 2.

use super::*;
use crate::check::Unreadable;
use crate::check::rows::Spelling;
use crate::check::tests::exercise;

fn reading(text: &str) -> Result<Reading, Unreadable> {
    let rows = Spelling::all(text).next().unwrap().rows()?;
    read(&rows, None, exercise(4, 3, (10, 20)))
}

/// Lists the claims that `text` makes of each stop, as in `0: 0,3 P-35 | 1: 1,3 T18`. T is a term.
fn steps(text: &str) -> String {
    let claim = |entry: &Entry| match entry.claim {
        Claim::Pixel(Point { x, y }) => format!("{x},{y}"),
        Claim::MissingImage(pixel) => format!("no {pixel}"),
        Claim::MissingRows(count) => format!("{count} missing"),
        Claim::P(p) => format!("P{p}"),
        Claim::BlankP => "P?".into(),
        Claim::XTerm(term) | Claim::YTerm(term) => format!("T{term}"),
    };
    let entries = reading(text).unwrap().entries;
    let stop = |stop: &[Entry]| {
        format!("{}: {}", stop[0].stop, stop.iter().map(claim).collect::<Vec<_>>().join(" "))
    };
    entries.chunk_by(|one, next| one.stop == next.stop).map(stop).collect::<Vec<_>>().join(" | ")
}

#[test]
fn p_goes_with_the_pixel_at_which_it_is_tested() {
    assert_eq!(steps("0 3 -35\n1 3 -8\n2 3 37"), "0: 0,3 P-35 | 1: 1,3 P-8 | 2: 2,3 P37");
    for chosen in [
        "0 -35 1 3\n1 -8 2 3\n2 37 3 2",
        "p -35\n(11, 23)\np -8\n(12, 23)\np 37\n(13, 22)",
        "1 3 -140\n2 3 -32\n3 2 148",
    ] {
        assert_eq!(steps(chosen), "0: P-35 | 1: 1,3 P-8 | 2: 2,3 P37 | 3: 3,2", "{chosen}");
    }
}

#[test]
fn other_columns_are_taken_for_what_they_agree_with() {
    let table =
        "-35 (1, 3) (11, 23) 18 96 7\n-8 (2, 3) (12, 23) 36 96 7\n37 (3, 2) (13, 22) 55 64 7";
    assert_eq!(
        steps(table),
        "0: P-35 | 1: 1,3 1,3 T18 T96 P-8 | 2: 2,3 2,3 T36 T96 P37 | 3: 3,2 3,2 T55 T64"
    );
    assert_eq!(reading(table).unwrap().doubt, None);
}

#[test]
fn a_row_of_another_shape_fills_a_gap() {
    let table =
        "Radii: 4 3\nRegion 1: 0 -34 (1, 3)\n1 -8 (2, 3)\n2 37 (3, 2)\nRegion 2: 0 30 (4, 1)";
    assert_eq!(steps(table), "0: P-34 | 1: 1,3 P-8 | 2: 2,3 P37 | 3: 3,2 P30 | 4: 4,1");
}

#[test]
fn dots_stand_for_rows_and_an_empty_cell_is_a_blank_p() {
    assert_eq!(
        steps("|0|3|-35|\n|1|3||\n|2|3|37|\n...\n|4|1|38.25|"),
        "0: 0,3 P-35 | 1: 1,3 P? | 2: 2,3 P37 | 4: 4,1 P38.25"
    );
}

#[test]
fn a_second_copy_is_about_the_same_stops_as_the_first() {
    let table = "0 3 -35\n1 3 -8\n2 3 37\n3 2 -17.75\n4 1 38.25\n";
    assert!(
        steps(&table.repeat(2)).ends_with("3: 3,2 3,2 P-17.75 P-17.75 | 4: 4,1 4,1 P38.25 P38.25")
    );
}

#[test]
fn a_list_is_sorted_and_its_mirror_images_are_counted() {
    assert_eq!(
        steps("(4, 0) (2, 3) (3, 2) (1, 3) (4, 1)"),
        "1: 1,3 | 2: 2,3 | 3: 3,2 | 4: 4,1 | 5: 4,0"
    );
    assert_eq!(steps("1 3\n-1 3\n2 3\n3 2\n-3 2"), "1: 1,3 1,3 | 2: 2,3 no (-2, 3) | 3: 3,2 3,2");
}

#[test]
fn a_wrong_sign_in_a_column_of_mirror_images_is_a_missing_image() {
    let walk = [(0, 3, -35.0), (1, 3, -8.0), (2, 3, 37.0), (3, 2, -17.75), (4, 1, 38.25)];
    for (column, has_p) in (1..4).flat_map(|column| [(column, false), (column, true)]) {
        let images = |x: i64, y: i64| [(x, y), (-x, y), (x, -y), (-x, -y)].map(Point::from);
        let line = |(x, y, p): (i64, i64, f64)| {
            let mut written = images(x, y);
            if x == 2 {
                written[column] = written[column - 1];
            }
            let p = if has_p { p.to_string() } else { String::new() };
            format!("{} {p}", written.map(|image| image.to_string()).join(" "))
        };
        let text = walk.map(line).join("\n");
        let entries = reading(&text).unwrap().entries;
        let missing = entries.iter().filter(|entry| matches!(entry.claim, Claim::MissingImage(_)));
        let expected = Entry { stop: 2, line: 3, claim: Claim::MissingImage(images(2, 3)[column]) };
        assert_eq!(missing.collect::<Vec<_>>(), [&expected], "{text}");
    }
}

#[test]
fn a_pixel_in_a_remark_joins_a_list_only_once() {
    assert_eq!(
        steps("It starts at (0, 3).\n(1, 3) (2, 3) (3, 2) (4, 1)\nThe last point is (4, 0)."),
        "0: 0,3 | 1: 1,3 | 2: 2,3 | 3: 3,2 | 4: 4,1 | 5: 4,0"
    );
    assert_eq!(steps("Start at (0, 3)\nthen (1, 3)\nroom 204"), "0: 0,3 | 1: 1,3");
}

#[test]
fn what_is_no_walk_is_refused() {
    for text in ["0\n1\n2\n3\n3\n3\n-35\n-8", "100 103\n101 103\n102 103"] {
        assert!(matches!(reading(text), Err(Unreadable::NoWalk)), "{text}");
    }
    let apart = reading("-35\n-8\n37\n-17.75\n(1, 3)\n(2, 3)\n(3, 2)\n(4, 1)\n(4, 0)");
    assert_eq!(apart.unwrap().doubt.unwrap().line, 1);
}
