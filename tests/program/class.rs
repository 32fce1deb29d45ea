//! Tests of `check` as a teacher calls it: on several files, with `--format csv` and `--strict`.
//!
//! Every submission answers rx 8, ry 6, whose walk has ten steps.

use std::fs;

use tempfile::TempDir;

use crate::command;

const HEADER: &str = "file,status,verdict,line,slip,values_compared,values_right,p_compared,rest_follows,convention,note,steps_shown,steps";

/// A correct table. It has ten pixels and ten values of P, which makes 20 values to compare.
const RIGHT: &str = "\
x=0 y=6 p=-332
x=1 y=6 p=-224
x=2 y=6 p=-44
x=3 y=6 p=208
x=4 y=5 p=-108
x=5 y=5 p=288
x=6 y=4 p=244
x=7 y=3 p=-23
x=8 y=2 p=361
x=8 y=1 p=297
";
/// The walk's eleven pixels.
const PIXELS: &str = "0 6\n1 6\n2 6\n3 6\n4 5\n5 5\n6 4\n7 3\n8 2\n8 1\n8 0\n";
const PROSE: &str = "I ran out of time.\n";

/// A folder of submissions.
struct Class(TempDir);

impl Class {
    fn new(files: &[(&str, &str)]) -> Self {
        let folder = TempDir::new().unwrap();
        for (name, text) in files {
            fs::write(folder.path().join(name), text).unwrap();
        }
        Self(folder)
    }

    /// Runs `check`, and returns its exit status and its stdout. Asserts that stderr is empty,
    /// since a teacher who redirects the output to a file would lose anything written there.
    fn check(&self, arguments: &str) -> (i32, String) {
        let mut command = command(&format!("check --rx 8 --ry 6 {arguments}"));
        let output = command.current_dir(&self.0).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stderr), "", "{arguments}");
        (output.status.code().unwrap(), String::from_utf8(output.stdout).unwrap())
    }
}

/// Returns the CSV row for one submission, without the file's name.
fn row(options: &str, text: &str) -> String {
    let (status, csv) = Class::new(&[("a", text)]).check(&format!("{options} --format csv a"));
    let row = csv.strip_prefix(&format!("{HEADER}\na,")).expect(&csv);
    assert!(row.starts_with(&format!("{status},")), "{status}: {csv}");
    row.trim_end().to_owned()
}

fn right_wrong_and_unreadable() -> Class {
    Class::new(&[("right", RIGHT), ("wrong", &RIGHT.replace("361", "316")), ("prose", PROSE)])
}

#[test]
fn each_file_gets_its_own_report_under_its_name() {
    let class = right_wrong_and_unreadable();
    let [right, wrong] = ["right", "wrong"].map(|name| class.check(name).1);
    assert!(right.contains("It agrees") && wrong.contains("should be 361"), "{right}\n{wrong}");
    assert_eq!(
        class.check("wrong right").1,
        format!("==> wrong <==\n{wrong}\n==> right <==\n{right}")
    );
}

#[test]
fn a_file_that_cannot_be_read_does_not_stop_the_rest() {
    let class = right_wrong_and_unreadable();
    fs::create_dir(class.0.path().join("folder")).unwrap();
    fs::write(class.0.path().join("workbook"), b"PK\x03\x04").unwrap();
    for name in ["absent", "folder", "workbook", "prose"] {
        let (_, report) = class.check(&format!("{name} right"));
        let (first, second) = report.split_once("==> right <==").expect(&report);
        assert!(first.starts_with(&format!("==> {name} <==\nIt cannot be checked: ")), "{report}");
        assert!(second.contains("It agrees"), "{report}");

        let (_, csv) = class.check(&format!("--format csv {name} right"));
        let [_, first, second] = csv.lines().collect::<Vec<_>>()[..] else { panic!("{csv}") };
        assert!(first.starts_with(&format!("{name},2,unreadable,")), "{csv}");
        assert!(second.starts_with("right,0,agrees,"), "{csv}");
    }
}

#[test]
fn the_exit_status_is_the_highest_in_any_order() {
    let class = right_wrong_and_unreadable();
    for (files, status) in [
        ("right right", 0),
        ("right wrong", 1),
        ("wrong right", 1),
        ("prose wrong right", 2),
        ("wrong prose right", 2),
        ("right wrong absent", 2),
    ] {
        for format in ["text", "csv"] {
            assert_eq!(class.check(&format!("--format {format} {files}")).0, status, "{files}");
        }
    }
}

#[test]
fn a_row_says_how_much_of_a_right_file_was_compared() {
    assert_eq!(row("", RIGHT), "0,agrees,,,20,20,10,,,,10,10");
    assert_eq!(row("", PIXELS), "0,agrees,,,11,11,0,,,pixels only,10,10");
    assert_eq!(row("", PROSE), "2,unreadable,,,0,0,0,,,it has no numbers,0,10");

    // Foley's test ends region 1 at (6, 4), where P2₀ = 36·6.5² + 64·3² - 64·36 = -207.
    let midpoint_test = RIGHT.replace("244", "-207");
    assert_eq!(row("", &midpoint_test), "0,agrees,,,20,20,10,,midpoint-test,,10,10");
}

#[test]
fn a_row_gives_the_first_mistake_and_whether_the_rest_follows() {
    // One value is miscopied, and the next is right again.
    let miscopied = RIGHT.replace("-224", "-242");
    assert_eq!(row("", &miscopied), "1,wrong,2,,20,19,10,yes,,,10,10");

    // P2₁ is 10 too large, and P2₂ = 371 - 128 + 64 follows correctly from it.
    let carried = RIGHT.replace("361", "371").replace("297", "307");
    assert_eq!(row("", &carried), "1,wrong,9,,20,18,10,yes,,,10,10");

    // rx² is subtracted instead of added: P2₁ = -23 + 576 - 256 - 64. Then P2₂ = 233 - 128 + 64.
    let slip = RIGHT.replace("361", "233").replace("297", "169");
    assert_eq!(row("", &slip), "1,wrong,9,diagonal-sign,20,18,10,yes,,,10,10");

    let two_mistakes = miscopied.replace("361", "316");
    assert_eq!(row("", &two_mistakes), "1,wrong,2,,20,18,10,no,,,10,10");
}

#[test]
fn a_walk_that_stops_early_or_lacks_a_row_is_incomplete() {
    let (region_1, _) = RIGHT.split_once("x=7").unwrap();
    assert_eq!(row("", region_1), "1,incomplete,,,14,14,7,,,,7,10");
    let gap = RIGHT.replace("x=2 y=6 p=-44\n", "");
    assert_eq!(row("", &gap), "1,incomplete,3,,18,18,9,yes,,,10,10");
}

#[test]
fn a_file_name_stays_text_in_a_spreadsheet() {
    for (name, field) in [
        ("=1+1", "'=1+1"),
        ("+1", "'+1"),
        ("-1", "'-1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("=MAX(1,2)", "\"'=MAX(1,2)\""),
        ("Lee, Ann.txt", "\"Lee, Ann.txt\""),
        ("a-b=c.txt", "a-b=c.txt"),
    ] {
        let (_, csv) = Class::new(&[(name, RIGHT)]).check(&format!("--format csv -- '{name}'"));
        assert_eq!(csv, format!("{HEADER}\n{field},0,agrees,,,20,20,10,,,,10,10\n"));
    }
}

#[test]
fn a_strict_check_needs_the_p_of_every_step() {
    assert_eq!(row("--strict", RIGHT), row("", RIGHT));
    assert_eq!(row("--strict", PIXELS), "1,incomplete,,,11,11,0,,,pixels only,10,10");

    for (p, name) in [("-332", "P1₀"), ("208", "P1₃"), ("-23", "P2₀"), ("297", "P2₂")] {
        let class = Class::new(&[("blank", &RIGHT.replace(p, ""))]);
        assert_eq!(class.check("blank").0, 0, "{name}");
        let (status, report) = class.check("--strict blank");
        assert!(status == 1 && report.contains("incomplete") && report.contains(name), "{report}");
    }

    // A wrong value is reported as wrong, even if another value is missing.
    let wrong = RIGHT.replace("208", "").replace("361", "316");
    assert_eq!(row("--strict", &wrong), "1,wrong,9,,19,18,9,yes,,,10,10");
}

#[test]
fn the_header_that_the_manual_recommends_fixes_the_layout() {
    let header = "k,p,next_x,next_y";
    assert!(include_str!("../../docs/students.md").contains(header));
    let rows = "0,-332,1,6\n1,-224,2,6\n2,-44,3,6\n3,208,4,5\n4,-108,5,5\n5,288,6,4\n6,244,7,3\n\
        0,-23,8,2\n1,361,8,1\n2,297,8,0\n";
    let table = format!("{header}\n{rows}");
    for options in ["--strict", &format!("--strict --columns {header}")] {
        assert_eq!(row(options, &table), "0,agrees,,,20,20,10,,,,10,10");
        assert_eq!(row(options, &table.replace("288", "5")), "1,wrong,7,,20,19,10,yes,,,10,10");
    }
}

#[test]
fn titles_never_change_a_mark() {
    for (rx, ry) in [(8, 6), (7, 11), (2, 9), (12, 3)] {
        let steps: Vec<_> = ellipse_tui::Ellipse::new(rx, ry).unwrap().steps().collect();
        let table = |is_behind: bool, wrong_row: Option<usize>| {
            let row = |(index, step): (usize, &ellipse_tui::Step)| {
                let pixel = if is_behind { step.pixel } else { step.next };
                let p = if wrong_row == Some(index) {
                    "777".into()
                } else {
                    step.decision?.to_string()
                };
                Some(format!("{},{p},{},{}\n", step.k, pixel.x, pixel.y))
            };
            steps.iter().enumerate().filter_map(row).collect::<String>()
        };
        for (rows, status) in [
            (table(false, None), 0),
            (table(true, None), 0),
            (table(false, Some(2)), 1),
            (table(true, Some(2)), 1),
            (table(false, Some(0)).lines().next().unwrap().to_owned(), 1),
        ] {
            let plain = format!("k,p,next_x,next_y\n{rows}");
            for text in [
                plain.clone(),
                format!("Roll number 12345\n{plain}"),
                format!("Lab 4, 12 March 2026, rx={rx} ry={ry}\n\n{plain}\nAnn Lee, group 3\n"),
                plain.replace("\n0,", "\nRegion 2\n0,").replacen("Region 2", "Region 1", 1),
            ] {
                let mut check = command(&format!("check --rx {rx} --ry {ry} a"));
                let class = Class::new(&[("a", &text)]);
                let output = check.current_dir(&class.0).output().unwrap();
                let report = String::from_utf8(output.stdout).unwrap();
                assert_eq!(output.status.code(), Some(status), "{text}\n{report}");
                let is_behind = rows.lines().next().unwrap().ends_with(&format!(",0,{ry}"));
                assert_eq!(
                    report.contains("a row behind the header"),
                    is_behind,
                    "{text}\n{report}"
                );
            }
        }
    }
}

#[test]
fn right_work_in_other_columns_than_its_header_agrees_with_a_note() {
    let rows = RIGHT.replace("x=", "").replace(" y=", ",").replace(" p=", ",");
    let class = Class::new(&[("a", &format!("p,next_x,next_y\n{rows}"))]);
    let (status, report) = class.check("a");
    assert!(status == 0 && report.contains("header on line 1 was not followed"), "{report}");
}

#[test]
fn a_row_is_not_called_missing_while_a_line_of_the_table_is_unread() {
    let row = "x=4 y=5 p=-108\n";
    let class = Class::new(&[
        ("garbled", &RIGHT.replace(row, "then four across and 5 up, with 108 below\n")),
        ("missing", &RIGHT.replace(row, "").replace("x=7", "Region 2\nx=7")),
    ]);
    let (status, report) = class.check("garbled missing");
    assert_eq!(status, 2, "{report}");
    assert!(report.contains("line 5 could not be read") && report.contains("k,p,next_x,next_y"));
    assert!(report.contains("the row with (4, 5) is missing"), "{report}");
}

#[test]
fn a_row_that_begins_with_an_error_is_not_taken_for_a_title() {
    let trace = include_str!("../cases/trace-8-6.csv").replacen("\n1,", "\nNaN,", 1);
    assert!(row("", &trace.replace("-332", "-333")).starts_with(['1', '2']));
}
