//! Tests of every format of `trace`, against the independently computed tables in `tests/cases/`.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::run;

const CASES: [(&str, &str); 3] = [
    ("--rx 8 --ry 6", include_str!("../cases/trace-8-6.csv")),
    ("--rx 10 --ry 1", include_str!("../cases/trace-10-1.csv")),
    ("--rx 10 --ry 15", include_str!("../cases/trace-10-15.csv")),
];

fn numbers(line: &str) -> Vec<&str> {
    line.split([' ', ',', '(', ')', '|', '$', '&', '\\']).filter(|word| !word.is_empty()).collect()
}

#[test]
fn csv_is_relative_to_the_center() {
    for (radii, expected) in CASES {
        let csv = run(&format!("trace {radii} --center 5,-5 --format csv"));
        assert!(csv.lines().eq(expected.lines()), "{csv}");
    }
}

#[test]
fn every_table_has_the_rows_of_the_csv() {
    for (radii, csv) in CASES {
        let expected: Vec<_> = csv.lines().skip(1).map(|line| numbers(line).split_off(1)).collect();
        for format in [
            "table",
            "markdown",
            "latex",
            "table --explain",
            "markdown --explain",
            "latex --explain",
        ] {
            let text = run(&format!("trace {radii} --format {format}"));
            let text = text.split("All four quadrants").next().unwrap();
            let is_row = |words: &Vec<&str>| {
                words.len() > 1 && words.iter().all(|word| word.parse::<f64>().is_ok())
            };
            assert_eq!(
                text.lines().map(numbers).filter(is_row).collect::<Vec<_>>(),
                expected,
                "{text}"
            );
        }
    }
}

#[test]
fn an_explanation_ends_with_all_four_quadrants_as_they_are_drawn() {
    let options = "--rx 10 --ry 15 --center 3,-2";
    let points = run(&format!("draw {options} --format points"));
    let drawn: BTreeSet<_> = points.lines().skip(1).map(numbers).collect();
    for format in ["table", "markdown", "latex"] {
        let text = run(&format!("trace {options} --explain --format {format}"));
        let table = text.split("All four quadrants").nth(1).unwrap();
        let rows = table.split("The first quadrant").next().unwrap().lines().map(numbers);
        let rows: Vec<_> =
            rows.filter(|row| row.len() == 8 && row[0].parse::<i32>().is_ok()).collect();
        assert_eq!(rows[0], ["3", "13", "3", "13", "3", "-17", "3", "-17"]);
        let listed: BTreeSet<_> =
            rows.iter().flat_map(|row| row.chunks(2).map(Vec::from)).collect();
        assert_eq!(listed, drawn);
    }
}

#[test]
fn an_explanation_has_a_plot_while_it_fits_a_page() {
    let plot = [
        "   2  ■  ■  ■  ·  ·",
        "   1  ·  ·  ·  ■  ·",
        "   0  ·  ·  ·  ·  ■",
        "      0  1  2  3  4\n",
    ];
    assert!(run("trace --rx 4 --ry 2 --center 9,9 --explain").ends_with(&plot.join("\n")));
    let has_plot = |radii| run(&format!("trace {radii} --explain")).contains('■');
    assert_eq!(
        ["--rx 24 --ry 48", "--rx 25", "--rx 2 --ry 49"].map(has_plot),
        [true, false, false]
    );
}

#[test]
fn json_has_the_rows_of_the_csv() {
    for (radii, csv) in CASES {
        let trace: Value =
            serde_json::from_str(&run(&format!("trace {radii} --format json"))).unwrap();
        let row = |step: &Value| {
            let fields = ["region", "k", "pixel", "p", "next", "two_ry2_x", "two_rx2_y"];
            fields
                .map(|field| step[field].to_string())
                .join(",")
                .replace(['"', '[', ']'], "")
                .replace("null", "")
        };
        assert!(trace["steps"].as_array().unwrap().iter().map(row).eq(csv.lines().skip(1)));
    }
    let point: Value =
        serde_json::from_str(&run("trace --rx 0 --center 1,2 --format json")).unwrap();
    assert_eq!((&point["center"], &point["steps"]), (&json!([1, 2]), &json!([])));
}

#[test]
fn columns_line_up_at_any_size() {
    for (rx, ry) in [(1, 1), (3, 0), (0, 12), (1, 300), (9, 90), (300, 1), (99, 100), (2500, 1200)]
    {
        let text = run(&format!("trace --rx {rx} --ry {ry} --center -7,3"));
        let tables: Vec<_> =
            text.split("\n\n").filter(|part| part.trim_start().starts_with("k ")).collect();
        assert!(!tables.is_empty());
        for table in tables {
            let mut widths = table.lines().map(|line| line.chars().count());
            let header = widths.next();
            assert!(widths.all(|width| Some(width) == header), "{table}");
        }
    }
}

#[test]
fn a_center_adds_the_translated_pixel() {
    let text = run("trace --rx 8 --ry 6 --center 100,-20");
    assert!(text.contains("plotted at (100, -14)") && text.ends_with("(108, -20)\n"), "{text}");
}

#[test]
fn latex_is_ascii_with_its_mathematics_closed() {
    let latex = run("trace --rx 40 --ry 2 --center -1,1 --explain --format latex");
    assert!(latex.is_ascii() && latex.lines().all(|line| line.matches('$').count() % 2 == 0));
    assert_eq!(latex.matches("\\begin{").count(), latex.matches("\\end{").count());
    insta::assert_snapshot!("explained_latex", run("trace --rx 1 --ry 2 --explain --format latex"));
}
