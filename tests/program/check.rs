//! Tests of `check`, on files whose verdicts were determined independently, and on the program's
//! own output.

use std::io::Write;
use std::process::Stdio;

use crate::{bytes, command, failure};

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/check");

/// Runs `check` with `input` on stdin. Returns the exit status, and stdout followed by stderr.
fn check(arguments: &str, input: &[u8]) -> (i32, String) {
    let mut command = command(&format!("check {arguments}"));
    command.current_dir(CASES).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let report = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), report)
}

/// Returns the fields of each row below the header.
fn records(csv: &str) -> impl Iterator<Item = Vec<&str>> {
    csv.lines().skip(1).map(|line| {
        let mut is_quoted = false;
        let ends_field = |symbol| {
            is_quoted ^= symbol == '"';
            symbol == ',' && !is_quoted
        };
        line.split(ends_field).map(|field| field.trim_matches('"')).collect()
    })
}

/// Returns the value that a report gives after `flag`, such as `3,-2` in "give --center 3,-2".
fn advised<'a>(report: &'a str, flag: &str) -> Option<&'a str> {
    let (_, rest) = report.split_once(&format!("{flag} "))?;
    let value = rest.split_whitespace().next()?.trim_end_matches([',', '.']);
    value.contains(',').then_some(value)
}

#[test]
fn each_case_gets_its_verdict() {
    for fields in records(include_str!("../cases/check/expected.csv")) {
        let [file, rx, ry, center, status, name, found, right] = fields[..] else {
            panic!("{fields:?}")
        };
        let (code, report) = check(&format!("--rx {rx} --ry {ry} --center {center} {file}"), b"");

        assert_eq!(code.to_string(), status, "{file}\n{report}");
        assert!(
            [name, found, right].iter().all(|words| report.contains(words)),
            "{file}\n{report}"
        );
    }
}

/// Each of these files could be misread so that a mistake looks correct, or correct work looks
/// wrong.
#[test]
fn each_easily_misread_case_gets_its_verdict() {
    let mut misread = Vec::new();
    for fields in records(include_str!("../cases/check/faults/expected.csv")) {
        let [file, rx, ry, center, status, words] = fields[..] else { panic!("{fields:?}") };
        let call = format!("--rx {rx} --ry {ry} --center {center} faults/{file}");
        let (code, report) = check(&call, b"");
        if code.to_string() != status || !report.contains(words) {
            misread.push(format!("{call}: {code}\n{report}"));
        }
    }
    assert!(misread.is_empty(), "{}", misread.join("\n"));
}

#[test]
fn the_layout_that_a_report_names_gives_the_same_verdict_when_it_is_copied() {
    let mut copied = 0;
    let mut changed = Vec::new();
    for (folder, cases) in [
        (".", include_str!("../cases/check/expected.csv")),
        ("faults", include_str!("../cases/check/faults/expected.csv")),
    ] {
        for fields in records(cases) {
            let [file, rx, ry, center, ..] = fields[..] else { panic!("{fields:?}") };
            let call = format!("--rx {rx} --ry {ry} --center {center} {folder}/{file}");
            let (status, report) = check(&call, b"");
            let Some(columns) = advised(&report, "--columns").filter(|_| status < 2) else {
                continue;
            };
            copied += 1;
            let call = format!("{call} --columns {columns}");
            let (new_status, new_report) = check(&call, b"");
            // The second paragraph is the verdict.
            let [old, new] = [&report, &new_report].map(|text| text.split("\n\n").nth(1));
            if (status, old.map(str::trim)) != (new_status, new.map(str::trim)) {
                changed.push(format!("{call}\n{report}\n{new_report}"));
            }
        }
    }
    assert!(changed.is_empty(), "{}", changed.join("\n"));
    assert!(copied >= 20, "{copied}");
}

#[test]
fn layouts_as_students_write_them_get_a_verdict_that_can_be_believed() {
    let seven_by_five = "--rx 7 --ry 5";
    for (file, options, status, says) in [
        ("bracketed-minus", seven_by_five, 0, "It agrees"),
        ("first-value-blank", seven_by_five, 0, "It agrees"),
        ("half-added", "--rx 6 --ry 8", 0, "rounded"),
        ("last-values-left-out", seven_by_five, 0, "It agrees"),
        ("loop-conditions", seven_by_five, 0, "It agrees"),
        ("odd-title", seven_by_five, 0, "It agrees"),
        ("radii-above", "--rx 3 --ry 9", 0, "It agrees"),
        ("stray-nul", seven_by_five, 0, "It agrees"),
        ("two-lists", seven_by_five, 0, "It agrees"),
        ("uneven-regions", "--rx 6 --ry 8", 0, "It agrees"),
        ("working-column", seven_by_five, 0, "It agrees"),
        ("pixels-in-a-remark", "--rx 6 --ry 11", 0, "It agrees"),
        ("upward", seven_by_five, 2, "upward"),
        ("carried-term", seven_by_five, 1, "2·ry²·x₃ is"),
        ("constant-p", seven_by_five, 1, "never changes"),
        ("early-turn-and-wrong-p2", seven_by_five, 1, "P2"),
        ("off-by-a-term", seven_by_five, 1, "49 too large"),
        ("overflow", "--rx 257 --ry 205", 1, "overflow"),
        ("two-lists-past-axis", seven_by_five, 1, "past-axis"),
        ("center-subtracted", "--rx 7 --ry 5 --center 20,30", 2, "in doubt"),
        ("second-run-wrong", seven_by_five, 1, "Line"),
        ("circle", "--rx 9 --ry 9", 2, "circle"),
    ] {
        let (code, report) = check(&format!("{options} students/{file}.txt"), b"");
        assert!(code == status && report.contains(says), "{file}: {code}\n{report}");
    }
}

/// The walk at rx 8, ry 6: each step's P, and the pixel that it chooses.
const STEPS: [(i32, i32, i32); 10] = [
    (-332, 1, 6),
    (-224, 2, 6),
    (-44, 3, 6),
    (208, 4, 5),
    (-108, 5, 5),
    (288, 6, 4),
    (244, 7, 3),
    (-23, 8, 2),
    (361, 8, 1),
    (297, 8, 0),
];

#[test]
fn a_column_that_cannot_be_explained_is_refused_and_the_advised_columns_settle_it() {
    let marks = [917, 13, 555, 78, 4001, 19, 230, 61, 999, 47];
    let rows = STEPS.iter().zip(marks).map(|((p, x, y), mark)| format!("{p} {x} {y} {mark}\n"));
    let text = rows.collect::<Vec<_>>().concat();

    let (status, report) = check("--rx 8 --ry 6", text.as_bytes());
    assert!(status == 2 && report.contains("--columns p,next_x,next_y,_"), "{report}");

    let named = "--rx 8 --ry 6 --columns p,next_x,next_y,_";
    assert_eq!(check(named, text.as_bytes()).0, 0);
    let (status, report) = check(named, text.replace("361", "316").as_bytes());
    assert!(status == 1 && report.contains("should be 361"), "{report}");
}

#[test]
fn pixels_with_a_center_that_was_not_given_get_its_name() {
    let rows = STEPS.map(|(p, x, y)| format!("p={p} x={} y={}\n", x + 320, y + 240));
    let (status, report) = check("--rx 8 --ry 6", rows.concat().as_bytes());
    assert!(status == 2 && report.contains("--center 320,240"), "{report}");
}

#[test]
fn an_advised_center_works_when_it_is_copied() {
    for (center_x, center_y) in [(320, 240), (-30, 20), (15, -40)] {
        let pixel = |x, y| format!("{} {}", x + center_x, y + center_y);
        let table = STEPS.map(|(p, x, y)| format!("{p} {}\n", pixel(x, y))).concat();
        let list = STEPS.map(|(_, x, y)| format!("{}\n", pixel(x, y))).concat();
        for (text, columns) in [(&table, ""), (&table, "--columns p,next_x,next_y"), (&list, "")] {
            for given in ["", "--center 100,100"] {
                let options = format!("--rx 8 --ry 6 {columns}");
                let (_, report) = check(&format!("{options} {given}"), text.as_bytes());
                let center = advised(&report, "--center").expect(&report);
                assert_eq!(center, format!("{center_x},{center_y}"));
                let (status, report) =
                    check(&format!("{options} --center {center}"), text.as_bytes());
                assert_eq!(status, 0, "{text}\n{report}");
            }
        }
    }
}

#[test]
fn advised_columns_work_when_they_are_copied() {
    let marks = [917, 13, 555, 78, 4001, 19, 230, 61, 999, 47];
    for layout in ["M P X Y", "P M X Y", "X Y P M", "X M Y P"] {
        let row = |((p, x, y), mark): (&(i32, i32, i32), i32)| {
            let cells = [("P", *p), ("X", *x), ("Y", *y), ("M", mark)];
            let fill = |row: String, (name, value): (_, i32)| row.replace(name, &value.to_string());
            cells.into_iter().fold(format!("{layout}\n"), fill)
        };
        let text: String = STEPS.iter().zip(marks).map(row).collect();
        let (_, report) = check("--rx 8 --ry 6", text.as_bytes());
        let columns = advised(&report, "--columns").expect(&report);
        let (status, report) =
            check(&format!("--rx 8 --ry 6 --columns {columns}"), text.as_bytes());
        assert!(status == 0 && report.contains("10 values of P"), "{layout}: {columns}\n{report}");
    }
}

#[test]
fn columns_that_already_name_the_chosen_pixel_are_not_advised_again() {
    let rows = STEPS.map(|(p, x, y)| format!("{p} {} {y}\n", 2 * x));
    let (status, report) =
        check("--rx 8 --ry 6 --columns p,next_x,next_y", rows.concat().as_bytes());
    assert!(status == 1 && !report.contains("call that next_x"), "{report}");
}

#[test]
fn a_sentence_with_as_many_numbers_as_the_columns_is_not_a_step() {
    let rows = STEPS.map(|(p, x, y)| format!("{p} {x} {y}\n")).concat();
    let text = format!("1. Start at (0, 6).\n{rows}Done on day 12 of month 10 in room 4\n");
    let (status, report) = check("--rx 8 --ry 6 --columns p,next_x,next_y", text.as_bytes());
    assert!(status == 0 && report.contains("10 values of P"), "{report}");
}

#[test]
fn a_line_that_region_2_s_columns_do_not_fit_is_told_their_count() {
    let row = |(p, x, y): (i32, i32, i32)| match y {
        3.. => format!("{p} {x} {y}\n"),
        1 => format!("2 {p} {x} {y} 17\n"),
        _ => format!("2 {p} {x} {y}\n"),
    };
    let options = "--rx 8 --ry 6 --columns p,next_x,next_y/region,p,next_x,next_y";
    let (status, report) = check(options, STEPS.map(row).concat().as_bytes());
    assert!(status == 2 && report.contains("line 9 does not have the 4 numbers"), "{report}");
}

#[test]
fn a_step_number_beside_pixels_that_lost_their_commas_is_not_taken_for_x() {
    let rows = STEPS.iter().enumerate().map(|(k, (p, x, y))| format!("{} {x}{y} {p}\n", k + 1));
    let text = format!("0 06 -332\n{}", rows.collect::<Vec<_>>().concat());
    let (status, report) = check("--rx 8 --ry 6", text.as_bytes());
    assert_eq!(status, 2, "{report}");
}

#[test]
fn a_column_that_is_p_without_its_signs_is_wrong() {
    let rows = STEPS.map(|(p, x, y)| format!("{} {x} {y}\n", p.abs()));
    let (status, report) = check("--rx 8 --ry 6", rows.concat().as_bytes());
    assert!(status == 1 && report.contains("P1₀ is 332, and should be -332"), "{report}");
}

#[test]
fn unlabelled_columns_may_have_y_before_x() {
    let rows = STEPS.map(|(p, x, y)| format!("{p} {y} {x}\n"));
    let (status, report) = check("--rx 8 --ry 6", rows.concat().as_bytes());
    assert!(status == 0 && report.contains("--columns p,next_y,next_x"), "{report}");
}

#[test]
fn a_line_of_endless_numbers_is_refused() {
    let (status, report) = check("--rx 8 --ry 6", "1 ".repeat(1_100_000).as_bytes());
    assert!(status == 2 && report.contains("a line of its own"), "{report}");
}

#[test]
fn every_format_of_our_own_agrees() {
    let explained =
        ["table", "markdown", "latex"].map(|format| format!("trace --explain --format {format}"));
    let plain = ["table", "markdown", "latex", "csv", "json"]
        .map(|format| format!("trace --format {format}"));
    let smallest = (1..=3).flat_map(|rx| (1..=3).map(move |ry| (rx, ry, "0,0")));
    // With a center as small as these, many pixels are near the curve with or without it.
    let small_centers = [
        (5, 2, "3,-2"),
        (4, 3, "3,-2"),
        (7, 6, "3,-2"),
        (4, 7, "1,1"),
        (3, 9, "1,1"),
        (7, 3, "1,0"),
    ];
    let others = [(8, 6, "0,0"), (4, 6, "0,0"), (2, 6, "9,9"), (40, 1, "0,0"), (100, 3, "0,0")];
    for (rx, ry, center) in smallest.chain(small_centers).chain(others) {
        let options = format!("--rx {rx} --ry {ry} --center {center}");
        for call in explained.iter().chain(&plain).chain([&"draw --format points".into()]) {
            let (status, report) = check(&options, &bytes(&format!("{call} {options}")));
            assert!(status == 0 && !report.contains("convention"), "{call} {options}\n{report}");
        }
    }
}

#[test]
fn each_region_s_table_may_have_its_own_kind_of_pixel() {
    let p1 = [-332, -224, -44, 208, -108, 288, 244];
    let pixels = ["0 6", "1 6", "2 6", "3 6", "4 5", "5 5", "6 4", "7 3", "8 2", "8 1", "8 0"];
    let table = |values: &[i32], first: usize| {
        let rows = values.iter().zip(&pixels[first..]).map(|(p, pixel)| format!("{p} {pixel}\n"));
        format!("P x y\n{}\n", rows.collect::<Vec<_>>().concat())
    };
    for (one, two) in [(0, 7), (0, 8), (1, 7), (1, 8)] {
        for (p2, expected) in [
            ([-23, 361, 297], "It agrees"),
            ([-23, 361, 279], "should be 297"),
            ([-151, 233, 169], "unsquared"),
        ] {
            let text = table(&p1, one) + &table(&p2, two);
            let (status, report) = check("--rx 8 --ry 6", text.as_bytes());
            assert!(
                report.contains(expected) && (status == 0) == (expected == "It agrees"),
                "{text}\n{report}"
            );
        }
    }
    // At rx 4, ry 4 the transition is the corner (3, 3), so the pixels leave no gap.
    let corner = "-44 0 4\n4 1 4\n-12 2 3\n\n4 3 2\n-44 4 1\n68 4 0\n";
    let (status, report) = check("--rx 4 --ry 4", corner.as_bytes());
    assert!(status == 0 && !report.contains("convention"), "{report}");
}

#[test]
fn a_slip_is_named_where_there_is_little_to_show_it() {
    for (options, name, text) in [
        // Region 2 has a single step. Its P is 132, and the last P1 is 144 + 256 - 128 + 16.
        (
            "--rx 8 --ry 4",
            "stale-p",
            "-224 0 4;-176 1 4;-96 2 4;16 3 4;-224 4 3;-48 5 3;160 6 3;144 7 2;288 8 1",
        ),
        // No P that is shown is negative.
        (
            "--rx 4 --ry 5",
            "y-term-dropped",
            "1 5 24;2 4 149;3 3 324;4 2 186.25;4 1 170.25;4 0 186.25",
        ),
        // Most of these pixels are near both curves.
        (
            "--rx 5 --ry 6",
            "swapped-radii",
            "-146 1 5;-71 2 5;54 3 4;-59 4 4;166 5 3;0.25 5 2;-107.75 6 1;156.25 6 0",
        ),
    ] {
        let (status, report) = check(options, text.replace(';', "\n").as_bytes());
        assert!(status == 1 && report.contains(name), "{report}");
    }
}

#[test]
fn a_spreadsheet_s_number_formats_change_no_verdict() {
    let clean = include_str!("../cases/check/right-headerless.txt");
    let commas = |format: fn(&str) -> String| {
        let row = |line: &str| {
            let (pixel, p) = line.rsplit_once(',').unwrap();
            format!("{pixel},{}\n", format(p))
        };
        clean.lines().map(row).collect::<String>()
    };
    let grouped = |text: String, mark: &str| {
        text.replace("1318", &format!("1{mark}318")).replace("1073", &format!("1{mark}073"))
    };
    let semicolons = |text: &str| text.replace(',', ";").replace('.', ",");
    let brackets = commas(|p| p.strip_prefix('-').map_or(p.into(), |size| format!("({size})")));
    for text in [
        semicolons(&brackets),
        brackets.replace(',', " "),
        brackets.replace(',', " ║ "),
        commas(|p| p.strip_prefix('-').map_or(p.into(), |size| format!("{size}−")))
            .replace(',', "&"),
        brackets,
        commas(|p| p.strip_prefix('-').map_or(p.into(), |size| format!("{size}-"))),
        grouped(commas(|p| format!("\"{p}\"")), ","),
        grouped(clean.replace(',', "\t"), "'"),
        grouped(semicolons(clean), "."),
        grouped(semicolons(clean), " "),
        grouped(semicolons(clean), "\u{a0}"),
        // Three decimals, as in 1073.250, must not be read as a group of thousands.
        commas(|p| format!("{p}0")),
    ] {
        let (status, report) = check("--rx 7 --ry 11", text.as_bytes());
        assert!(status == 0 && report.contains("13 values of P"), "{text}\n{report}");
        let (status, report) = check("--rx 7 --ry 11", text.replace("073", "037").as_bytes());
        assert!(status == 1 && report.contains("1037.25"), "{report}");
        assert!(report.contains("should be 1073.25"), "{report}");
    }
}

#[test]
fn color_picks_out_the_wrong_value_and_the_file_s_own_escapes_are_not_obeyed() {
    let text = b"x=0 y=6 p=-332\nx=1 y=6 p=-224\nx=2 y=6 p=-45 \x1b]0;title\x07\nx=3 y=6 p=208\n";
    let (_, plain) = check("--rx 8 --ry 6", text);
    assert!(plain.contains("is -45, and should be -44") && !plain.contains(['\x1b', '\x07']));
    let (_, colored) = check("--rx 8 --ry 6 --color always", text);
    assert!(colored.contains("m-45\x1b["), "{colored}");
}

#[test]
fn what_cannot_be_read_is_refused_with_the_way_out() {
    for (input, advice) in [
        (&b""[..], "A layout that works"),
        (b"100 200\n101 200\n", "give --center"),
        (b"x=0 y=6 p=-332\nx=1 y=6 p=-nan\n", "line 2 has NaN"),
        (b"0,6,-332\n1,6,-224\n2,6,-44\nNaN,6,208\n4,5,-108\n", "line 4 has NaN"),
        (b"0,6,#DIV/0!\n1,6,-224\n", "line 1 has NaN"),
        (b"PK\x03\x04", "CSV"),
    ] {
        let (status, message) = check("--rx 8 --ry 6", input);
        assert!(status == 2 && message.contains(advice), "{message}");
    }
    let (status, message) = check("--rx 0 --ry 4", b"0 4 4\n0 3 4\n0 2 7\n");
    assert!(status == 2 && message.contains("larger radii"), "{message}");
    assert!(failure("check --rx 8 absent.txt", 2).contains("absent.txt"));
}

#[test]
fn one_p_that_is_slightly_off_in_an_exact_table_is_a_mistake_and_not_float() {
    let radii = "--rx 257 --ry 205";
    let trace = String::from_utf8(bytes(&format!("trace {radii} --format csv"))).unwrap();
    let column = trace.lines().next().unwrap().split(',').position(|name| name == "p").unwrap();
    let count = trace.lines().count();
    for (line, error) in [(2, 1.0), (3, -3.0), (100, 2.0), (250, 3.0), (count, -1.0)] {
        let mut lines: Vec<_> = trace.lines().map(str::to_owned).collect();
        let mut cells: Vec<_> = lines[line - 1].split(',').map(str::to_owned).collect();
        cells[column] = (cells[column].parse::<f64>().unwrap() + error).to_string();
        lines[line - 1] = cells.join(",");
        let (status, report) = check(radii, lines.join("\n").as_bytes());
        assert!(status == 1 && report.contains(&format!("Line {line},")), "{report}");
        assert!(!report.contains("float"), "{report}");
    }
}

#[test]
fn a_very_long_redraw_is_judged_unless_it_changes_too_late_to_be_followed() {
    let walk = include_str!("../cases/check/faults/redraw-cut-short.txt");
    let copy: String = walk.split_inclusive('\n').take(40).collect();
    let copies = copy.repeat(5100);
    assert_eq!(check("--rx 8 --ry 6 --format csv", format!("{copies}{walk}").as_bytes()).0, 0);

    let changed = format!("{copies}{}", copy.replace("-5 5", "-5 4"));
    let (status, message) = check("--rx 8 --ry 6", changed.as_bytes());
    assert!(status == 2 && message.contains("as far as line 204018"), "{message}");
}
