//! Tests that the shell completions and the manual page cover the whole command line.

use crate::run;

#[test]
fn completions_and_the_manual_know_every_command_s_flags() {
    for call in ["completions bash", "completions ZSH", "completions fish", "man"] {
        let text = run(call);
        assert!(
            ["thickness", "window", "explain", "keys"].iter().all(|flag| text.contains(flag)),
            "{call}"
        );
    }
}

#[test]
fn the_manual_has_its_version_after_the_date_and_values_in_its_synopsis() {
    let page = run("man");
    assert!(page.starts_with(&format!(
        r#".TH ELLIPSE-TUI 1 "" "ellipse-tui {}""#,
        env!("CARGO_PKG_VERSION")
    )));
    let (synopsis, _) = page.split_once(".SH DESCRIPTION").unwrap();
    assert!(
        synopsis.contains(r"[\fB\-\-window\fR\ \fIX0,Y0,X1,Y1\fR]")
            && synopsis.contains(r"[\fB\-\-fill\fR]")
    );
}

#[test]
fn the_manual_page_has_the_exit_statuses_and_the_examples() {
    let page = run("man");
    assert!(page.contains(".SH \"EXIT STATUS\"") && page.contains(".SH EXAMPLES"));
    assert!(!page.contains("EXTRA"));
}
