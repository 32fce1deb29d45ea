//! Tests that run the manual's examples and the demo exactly as they are written.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

use crate::{command, run};

fn read(name: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(name))
        .unwrap()
        .replace("\r\n", "\n")
}

/// In a `console` block, each `$ ellipse-tui` line is followed by all that it prints.
#[test]
fn examples_print_what_the_manual_shows() {
    for page in [
        "README.md",
        "docs/app.md",
        "docs/builders.md",
        "docs/commands.md",
        "docs/snapshots.md",
        "docs/students.md",
        "docs/algorithm.md",
    ] {
        let text = read(page);
        let blocks =
            text.split("```console").skip(1).map(|block| block.split("```").next().unwrap());
        let examples: Vec<_> =
            blocks.flat_map(|block| block.split("\n$ ellipse-tui ").skip(1)).collect();
        assert!(!examples.is_empty(), "{page}");
        for example in examples {
            let (call, shown) = example.split_once('\n').unwrap();
            let output = command(call).output().unwrap();
            let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            assert!(printed.lines().eq(shown.lines()), "{page}: {call}\n{printed}");
        }
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_compiles_in_two_columns_only_as_the_manual_shows() {
    let folder = TempDir::new().unwrap();
    let walk = run("trace --rx 8 --ry 6 --explain --format latex");
    fs::write(folder.path().join("walk.tex"), walk).unwrap();
    let compile = |body: &str| {
        let preamble = r"\documentclass[twocolumn]{article}\usepackage{longtable}";
        let paper = format!(r"{preamble}\begin{{document}}Before. {body} After.\end{{document}}");
        fs::write(folder.path().join("paper.tex"), paper).unwrap();
        let mut pdflatex = Command::new("pdflatex");
        pdflatex.args(["-interaction=nonstopmode", "paper.tex"]).current_dir(&folder);
        pdflatex.output().unwrap()
    };

    let manual = read("docs/commands.md");
    let error = "longtable not in 1-column mode";
    let log = compile(r"\input{walk}").stdout;
    assert!(String::from_utf8_lossy(&log).contains(error) && manual.contains(error));
    let block = manual.split_once("```latex").unwrap().1.split_once("```").unwrap().0;
    assert!(block.contains(r"\input{walk}") && compile(block).status.success());
}

#[test]
fn the_help_ends_with_examples_that_run() {
    let help = run("--help");
    let folder = TempDir::new().unwrap();
    for example in help.split_once("Examples:\n").unwrap().1.lines() {
        let call = example.strip_prefix("  ellipse-tui ").unwrap();
        assert!(command(call).current_dir(&folder).output().unwrap().status.success(), "{call}");
    }
}

/// The tape's `# shows:` comments say what is on the screen at that point.
#[test]
fn the_demo_shows_what_it_says() {
    let mut call = None;
    let mut keys = Vec::<String>::new();
    let mut checked = 0;
    for line in read("demo.tape").lines() {
        let (word, rest) = line.split_once(' ').unwrap_or((line, ""));
        match word.split('@').next().unwrap() {
            "#" => {
                let Some(text) = rest.strip_prefix("shows: ") else { continue };
                // The first key is the Enter that starts the program.
                let keys = shell_words::quote(&keys[1..].join(" ")).into_owned();
                let screen = run(&format!("snapshot {} --keys {keys}", call.as_ref().unwrap()));
                assert!(screen.contains(text), "{text}\n{screen}");
                checked += 1;
            }
            "Type" => match rest.trim_matches('"').strip_prefix("ellipse-tui") {
                Some(options) => call = Some(options.to_owned()),
                None => keys.extend(
                    rest.trim_matches('"')
                        .chars()
                        .map(|symbol| symbol.to_string().replace(' ', "space")),
                ),
            },
            key @ ("Enter" | "Space" | "Tab" | "Escape" | "Left" | "Right" | "Up" | "Down") => {
                let count = if rest.is_empty() { 1 } else { rest.parse().unwrap() };
                keys.extend(vec![key.to_owned(); count]);
            }
            "" | "Output" | "Require" | "Set" | "Hide" | "Show" | "Sleep" => {}
            other => panic!("{other} is not among the commands that the tape keeps to"),
        }
    }
    assert!(checked >= 8 && keys.last().unwrap() == "q");
}

#[cfg(unix)]
#[test]
fn the_snapshot_recipe_passes_with_crlf_and_fails_on_a_wrong_color() {
    for page in ["README.md", "docs/snapshots.md"] {
        let folder = TempDir::new().unwrap();
        let text = read(page);
        let succeeds = |operator: &str| {
            let is_wanted =
                |line: &&str| line.starts_with("ellipse-tui snapshot") && line.contains(operator);
            let line = text.lines().find(is_wanted).unwrap().replacen("ellipse-tui", "\"$0\"", 1);
            let mut shell = Command::new("sh");
            shell.args(["-c", &line, crate::PROGRAM]).current_dir(&folder);
            shell.output().unwrap().status.success()
        };
        assert!(succeeds(" > "));
        let file = fs::read_dir(&folder).unwrap().next().unwrap().unwrap().path();
        let stored = fs::read_to_string(&file).unwrap().replace('\n', "\r\n");
        fs::write(&file, &stored).unwrap();
        assert!(succeeds(" | diff "), "{page}");
        fs::write(&file, stored.replace("color 33", "color 166")).unwrap();
        assert!(!succeeds(" | diff "), "{page}");
    }
}
