//! Shell completions and the manual page, both generated from the command line's definition.

use std::io::{self, Write};

use clap::{Arg, Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use super::{Cli, EXAMPLES};

const NAME: &str = env!("CARGO_BIN_NAME");
const EXIT_STATUSES: [(u8, &str); 3] = [
    (0, "Success. For check, the file agrees to the end of the walk."),
    (1, "A failure. For check, a value is wrong or the walk is incomplete."),
    (2, "The call is wrong or past a limit. For check, the file cannot be read as steps."),
];

pub fn completions(shell: Shell, out: &mut dyn Write) -> io::Result<()> {
    // clap_complete panics if a write fails, so let it write to memory.
    let mut script = Vec::new();
    if shell == Shell::Bash {
        // If the program's name has a hyphen, clap_complete's bash script encodes the name in two
        // different ways, and so fails to recognize any subcommand. Generate the script for
        // `ellipse_tui` instead, and register its function for the real name.
        let stand_in = env!("CARGO_CRATE_NAME");
        clap_complete::generate(shell, &mut Cli::command(), stand_in, &mut script);
        writeln!(
            script,
            "complete -r {stand_in}\ncomplete -F _{stand_in} -o bashdefault -o default {NAME}"
        )?;
    } else {
        clap_complete::generate(shell, &mut Cli::command(), NAME, &mut script);
    }
    out.write_all(&script)
}

/// Writes the manual page in roff. It includes every command's options, since the commands have no
/// pages of their own.
pub fn manual(out: &mut dyn Write) -> io::Result<()> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let page = Man::new(command.clone());
    let version = env!("CARGO_PKG_VERSION");
    // Write the title line here: clap_mangen omits an empty date, so the version would be read as
    // the date.
    writeln!(out, r#".TH {} 1 "" "{NAME} {version}" "User Commands""#, NAME.to_uppercase())?;
    page.render_name_section(out)?;
    writeln!(out, ".SH SYNOPSIS")?;
    synopsis(&command, NAME, out)?;
    for subcommand in command.get_subcommands() {
        synopsis(subcommand, &format!("{NAME} {}", subcommand.get_name()), out)?;
    }
    page.render_description_section(out)?;
    page.render_options_section(out)?;
    for subcommand in command.get_subcommands() {
        let heading = format!("{} COMMAND", subcommand.get_name().to_uppercase());
        writeln!(out, ".SH \"{heading}\"\n{}.", subcommand.get_about().unwrap_or_default())?;
        // Demote the command's own headings (.SH) to subheadings (.SS).
        let mut options = Vec::new();
        Man::new(subcommand.clone()).render_options_section(&mut options)?;
        out.write_all(String::from_utf8_lossy(&options).replace(".SH ", ".SS ").as_bytes())?;
    }
    writeln!(out, ".SH \"EXIT STATUS\"")?;
    for (status, meaning) in EXIT_STATUSES {
        writeln!(out, ".TP\n{status}\n{meaning}")?;
    }
    writeln!(out, ".SH EXAMPLES\n.nf")?;
    for example in EXAMPLES.lines().skip(1) {
        writeln!(out, "{}", escape_hyphens(example.trim()))?;
    }
    writeln!(out, ".fi")
}

/// Writes one command's synopsis. The one from `clap_mangen` leaves out the options' values.
fn synopsis(command: &Command, call: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, r#".SY "{}""#, escape_hyphens(call))?;
    let is_own = |argument: &&Arg| !matches!(argument.get_long(), Some("help" | "version"));
    let arguments: Vec<_> = command.get_arguments().filter(is_own).map(in_synopsis).collect();
    writeln!(out, "{}\n.YS", arguments.join("\n"))
}

/// Formats an argument for the synopsis: the flag in bold and its values in italics, all in
/// brackets unless the argument is required.
fn in_synopsis(argument: &Arg) -> String {
    let mut words = Vec::new();
    if let Some(name) = argument.get_long() {
        words.push(format!(r"\fB\-\-{}\fR", escape_hyphens(name)));
    }
    if argument.get_action().takes_values() {
        let names = argument.get_value_names().unwrap_or_default();
        words.extend(names.iter().map(|name| format!(r"\fI{name}\fR")));
    }
    let text = words.join(r"\ ");
    if argument.is_required_set() { text } else { format!("[{text}]") }
}

/// Escapes hyphens for roff, which may otherwise print typographic ones that fail when pasted into
/// a shell.
fn escape_hyphens(text: &str) -> String {
    text.replace('-', r"\-")
}
