//! The `ellipse-tui` program.
//!
//! `main` parses the arguments, runs one command or the interactive app, and turns any error into a
//! message and an exit status.

mod app;
mod cast;
mod check;
mod cli;
mod figure;
mod input;
mod marking;
mod output;
mod progress;
mod report;
mod style;
mod terminal;
mod view;

use std::env;
use std::fs::File;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use color_eyre::config::{HookBuilder, Theme};
use color_eyre::eyre::{Report, Result, WrapErr, bail};
use ratatui::layout::Size;

use crate::app::script::Script;
use crate::app::{App, Options};
use crate::check::class::{self, CheckFormat};
use crate::check::report::CheckReport;
use crate::check::{Assignment, Checked, NoVerdict};
use crate::cli::{
    AppArgs, CheckArgs, Cli, Command, DrawArgs, TraceArgs, When, mistakes, notes, reference,
};
use crate::input::color::Colors;
use crate::input::refusal::Refusal;
use crate::marking::Exercise;
use crate::report::Format;
use crate::report::drawing::{DrawFormat, Drawing};
use crate::report::trace::{Trace, TraceFormat};
use crate::style::marker::PixelMarker;
use crate::terminal::surroundings;
use crate::view::snapshot::{Snapshot, SnapshotFormat};

/// The exit status for an invalid command line, or for a file that `check` cannot read.
const REFUSED: u8 = 2;

fn main() -> ExitCode {
    match parse().and_then(run) {
        Ok(status) => status,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            tell("error", &format!("{error:#}"));
            let is_refused = error.is::<Refusal>() || error.is::<NoVerdict>();
            if is_refused { ExitCode::from(REFUSED) } else { ExitCode::FAILURE }
        }
    }
}

fn is_closed_pipe(error: &Report) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == ErrorKind::BrokenPipe)
}

/// Prints `kind: message` to stderr. Unlike `eprintln`, it does not panic if the terminal is gone.
fn tell(kind: &str, message: &str) {
    let _ = writeln!(io::stderr(), "{kind}: {message}");
}

/// Parses the command line. Returns a refusal for a mistake that [`mistakes`] can explain. For any
/// other mistake, and for `--help` and `--version`, clap prints its own message and exits.
fn parse() -> Result<Cli> {
    Cli::try_parse().map_err(|error| {
        let arguments: Vec<_> =
            env::args_os().skip(1).map(|argument| argument.to_string_lossy().into()).collect();
        match mistakes::explain(&error, &arguments) {
            Some(refusal) => refusal.into(),
            None => mistakes::escape_arguments(error).exit(),
        }
    })
}

fn run(cli: Cli) -> Result<ExitCode> {
    let color = match cli.color {
        When::Auto => surroundings::wants_color(),
        when => when == When::Always,
    };
    // `color` is final, so stop crossterm and color-eyre from deciding for themselves.
    crossterm::style::force_color_output(true);
    HookBuilder::new().theme(if color { Theme::dark() } else { Theme::new() }).install()?;

    if cli.command.is_some() && cli.app != AppArgs::default() {
        bail!(Refusal::OptionsBeforeCommand);
    }
    if cli.color == When::Always
        && matches!(cli.command, Some(Command::Draw(_) | Command::Trace(_)))
    {
        tell("note", "--color has no effect on this command, which writes no colors");
    }
    match cli.command {
        None => open_app(app_options(&cli.app, surroundings::marker_for_app(), color)?),
        Some(Command::Snapshot(args)) => {
            let script = Script::parse(&args.keys.unwrap_or_default())?;
            let app = App::new(app_options(&args.app, PixelMarker::default(), color)?, args.term);
            output::deliver(&Snapshot::new(app, script, args.format), None)
        }
        Some(Command::Draw(args)) => draw(&args),
        Some(Command::Trace(args)) => trace(&args),
        Some(Command::Check(args)) => return check(&args, color),
        Some(Command::Completions { shell }) => {
            Ok(reference::completions(shell, &mut io::stdout().lock())?)
        }
        Some(Command::Man) => Ok(reference::manual(&mut io::stdout().lock())?),
    }?;
    Ok(ExitCode::SUCCESS)
}

fn app_options(args: &AppArgs, usual_marker: PixelMarker, color: bool) -> Result<Options> {
    let figure = args.shape.figure()?;
    let mouse = !args.no_mouse;
    let AppArgs { marker, zoom, .. } = *args;
    Ok(Options { figure, marker, usual_marker, zoom, color, mouse, lacks_shifted_arrows: false })
}

/// Runs the interactive app. If there is no terminal that can run it, prints its first frame.
fn open_app(options: Options) -> Result<()> {
    if surroundings::is_capable() {
        let lacks_shifted_arrows = surroundings::lacks_shifted_arrows();
        return terminal::run(Options { lacks_shifted_arrows, ..options });
    }
    let (reason, size) = if io::stdout().is_terminal() {
        ("TERM is dumb", surroundings::size())
    } else {
        ("stdout is not a terminal", Size::new(100, 30))
    };
    let frame = Snapshot::new(App::new(options, size), Script::default(), SnapshotFormat::Text);
    output::deliver(&frame, None)?;
    tell("note", &format!("{reason}, so this is one frame; see 'ellipse-tui snapshot --help'"));
    Ok(())
}

fn draw(args: &DrawArgs) -> Result<()> {
    if !args.shape.has_size() {
        bail!(Refusal::NoEllipse);
    }
    let file = args.output.as_deref();
    let figure = args.shape.figure()?;
    let format = DrawFormat::choose(args.format, file)?;
    let is_for_stdout = output::real_file(file).is_none();
    let usual_marker =
        if is_for_stdout { surroundings::marker_for_font() } else { PixelMarker::default() };
    let marker = args.marker.unwrap_or(usual_marker);

    let mut drawing = Drawing::new(figure, args.window, format, marker, args.scale);
    drawing.colors = Colors { ink: args.ink, paper: args.paper };
    output::deliver(&drawing, file)?;

    let is_on_terminal = is_for_stdout && io::stdout().is_terminal();
    let columns = is_on_terminal.then(|| surroundings::size().width);
    for note in notes::on_draw(args, &drawing, columns) {
        tell("note", &note);
    }
    Ok(())
}

fn trace(args: &TraceArgs) -> Result<()> {
    let file = args.output.as_deref();
    let ellipse = args.walk.ellipse()?;
    let format = TraceFormat::choose(args.format, file)?;
    let translate = args.walk.center.is_some();
    output::deliver(&Trace { ellipse, translate, explain: args.explain, format }, file)?;
    for note in notes::on_trace(args, format) {
        tell("note", &note);
    }
    Ok(())
}

/// Checks each file, and returns the highest of their exit statuses.
fn check(args: &CheckArgs, color: bool) -> Result<ExitCode> {
    if let Some(refusal) = mistakes::radius_taken_for_file(args) {
        bail!(refusal);
    }
    let assignment = Assignment {
        exercise: Exercise::new(args.walk.ellipse()?),
        columns: args.columns.clone(),
        is_strict: args.strict,
    };
    let standard_input = [PathBuf::from("-")];
    let paths = if args.files.is_empty() { &standard_input } else { &args.files[..] };

    if let ([path], CheckFormat::Text) = (paths, args.format) {
        let name = output::real_file(Some(path)).map_or("the input".into(), output::name);
        let checked =
            check_file(&assignment, path).wrap_err_with(|| format!("cannot check {name}"))?;
        ignore_closed_pipe(output::deliver(&CheckReport { checked: &checked, color }, None))?;
        return Ok(ExitCode::from(class::status(&Ok(checked))));
    }
    let mut highest = 0;
    for (index, path) in paths.iter().enumerate() {
        let result = check_file(&assignment, path);
        highest = highest.max(class::status(&result));
        let name = path.to_string_lossy();
        let written =
            args.format.write_part(index, &name, &result, color, &mut io::stdout().lock());
        ignore_closed_pipe(written.wrap_err("cannot write the output"))?;
    }
    Ok(ExitCode::from(highest))
}

fn check_file(assignment: &Assignment, path: &Path) -> Result<Checked, NoVerdict> {
    if let Some(path) = output::real_file(Some(path)) {
        return assignment.check(File::open(path));
    }
    if io::stdin().is_terminal() {
        let end = if cfg!(windows) { "ctrl+z and enter" } else { "ctrl+d" };
        tell("note", &format!("paste your table, then press {end} on a new line"));
    }
    assignment.check(Ok(io::stdin().lock()))
}

/// Treats a closed pipe as a successful write, so that a grading script that stops reading the
/// report early still gets the verdict's exit status.
fn ignore_closed_pipe(written: Result<()>) -> Result<()> {
    written.or_else(|error| if is_closed_pipe(&error) { Ok(()) } else { Err(error) })
}
