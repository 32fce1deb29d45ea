//! The completions and the manual page are generated from the command line's definition.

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
    // The generator panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    if shell == Shell::Bash {
        // Its bash script spells a name with a hyphen in two ways, and then knows no command. So
        // the script is made for another name, and handed over to ours.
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

/// One page with every command's options, since the commands have no pages of their own.
pub fn manual(out: &mut dyn Write) -> io::Result<()> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let page = Man::new(command.clone());
    let version = env!("CARGO_PKG_VERSION");
    // The generator leaves out an empty date, which puts the version in its place.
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
        // Its own headings become subheadings.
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

/// The generator's synopsis leaves out the options' values.
fn synopsis(command: &Command, call: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, r#".SY "{}""#, escape_hyphens(call))?;
    let is_own = |argument: &&Arg| !matches!(argument.get_long(), Some("help" | "version"));
    let arguments: Vec<_> = command.get_arguments().filter(is_own).map(in_synopsis).collect();
    writeln!(out, "{}\n.YS", arguments.join("\n"))
}

/// The flag in bold and its values in italics, all in brackets unless it is required.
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

/// Roff would set a bare hyphen as a dash, which no shell takes.
fn escape_hyphens(text: &str) -> String {
    text.replace('-', r"\-")
}
