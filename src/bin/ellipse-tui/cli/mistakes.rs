//! Corrections for common mistakes on the command line.
//!
//! When clap rejects the arguments, these heuristics guess what the user meant, so that the error
//! message can show it. For example, `draw 8 6` gets the suggestion `draw --rx 8 --ry 6`.

use std::slice;

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command, CommandFactory};

use super::{CheckArgs, Cli};
use crate::input::refusal::Refusal;
use crate::input::values;
use crate::style::text;

/// Flag names that users may know from other programs, each with our flags to suggest in order of
/// preference. `--width` gets `--size`, or `--rx` in a command that has no `--size`.
const OTHER_NAMES: [(&[&str], &[&str]); 6] = [
    (&["radius", "radii", "r", "a"], &["rx"]),
    (&["b"], &["ry"]),
    (&["width", "height", "diameter"], &["size", "rx"]),
    (&["angle", "rotate", "rotation"], &["tilt"]),
    (&["x", "y", "cx", "cy", "xc", "yc"], &["center"]),
    (&["filled", "solid"], &["fill"]),
];

const FLAGS_WITH_LISTS: [&str; 4] = ["--arc", "--center", "--foci", "--window"];

/// Returns a more helpful error than clap's, if one of the heuristics recognizes the mistake.
pub fn explain(error: &clap::Error, arguments: &[String]) -> Option<Refusal> {
    let is_flag = |text: &str| text.starts_with('-') && text.contains(char::is_alphabetic);
    match error.get(ContextKind::InvalidArg) {
        Some(ContextValue::String(unknown))
            if error.kind() == ErrorKind::UnknownArgument && is_flag(unknown) =>
        {
            unknown_flag(error, unknown, arguments)
        }
        _ => bare_numbers(error, arguments),
    }
}

/// Suggests a flag of the called command in place of an `unknown` one.
///
/// The candidates are, in order: the same name in lowercase with two dashes (`-rx` or `--RX` gives
/// `--rx`), a synonym from [`OTHER_NAMES`] (`--radius` gives `--rx`), and clap's own suggestion.
fn unknown_flag(error: &clap::Error, unknown: &str, arguments: &[String]) -> Option<Refusal> {
    // clap reads `-rx` as two short flags and reports only `-r`, so find the whole argument.
    let exactly = arguments.iter().find(|argument| *argument == unknown);
    let given =
        exactly.or_else(|| arguments.iter().find(|argument| argument.starts_with(unknown)))?;
    let given = given.split('=').next()?;
    let name = given.trim_start_matches('-').to_lowercase();

    let mut candidates = vec![name.as_str()];
    if let Some((_, ours)) = OTHER_NAMES.iter().find(|(others, _)| others.contains(&name.as_str()))
    {
        candidates.extend(*ours);
    }
    if let Some(ContextValue::String(similar)) = error.get(ContextKind::SuggestedArg) {
        candidates.extend(similar.strip_prefix("--"));
    }

    let program = Cli::command();
    let called = arguments.iter().find_map(|argument| program.find_subcommand(argument));
    let flags: Vec<_> =
        called.unwrap_or(&program).get_arguments().filter_map(Arg::get_long).collect();
    let meant = candidates.into_iter().find(|candidate| flags.contains(candidate))?;
    Some(Refusal::UnknownFlag { given: given.into(), meant: format!("--{meant}") })
}

/// Suggests a command line if a number was given that is not the value of a flag, as in `draw 8 6`
/// or `--arc 0 90`.
fn bare_numbers(error: &clap::Error, arguments: &[String]) -> Option<Refusal> {
    use ErrorKind::{InvalidSubcommand, MissingRequiredArgument, UnknownArgument};
    if !matches!(error.kind(), InvalidSubcommand | UnknownArgument | MissingRequiredArgument) {
        return None;
    }
    let is_value = |index: usize| index > 0 && takes_value(&Cli::command(), &arguments[index - 1]);
    let start =
        (0..arguments.len()).find(|&index| is_number(&arguments[index]) && !is_value(index))?;
    let (before, rest) = arguments.split_at(start);
    spaced_list(before, rest).or_else(|| bare_radii(before, rest))
}

/// Returns whether `argument` reads as one radius or two, such as `8`, `8,6` or `16x10`.
fn is_number(argument: &str) -> bool {
    values::radii(argument).is_ok()
}

/// Corrects a list that was typed with spaces: `--arc 0 90` becomes `--arc 0,90`.
///
/// `rest` starts at the first stray number, here `90`, and `before` has the arguments up to it.
fn spaced_list(before: &[String], rest: &[String]) -> Option<Refusal> {
    let [start @ .., flag, first] = before else { return None };
    if !FLAGS_WITH_LISTS.contains(&flag.as_str()) || first.contains(',') {
        return None;
    }
    let count = rest.iter().take_while(|word| word.parse::<f64>().is_ok()).count();
    let (numbers, after) = rest.split_at(count);
    let list = [slice::from_ref(first), numbers].concat().join(",");
    Some(Refusal::SpacedList { meant: command_line(start, format!("{flag} {list}"), after) })
}

/// Adds the missing flags to the numbers at the start of `rest`.
///
/// `draw 8 6` and `draw --rx 8 6` become `draw --rx 8 --ry 6`, and `draw 16x10` becomes
/// `draw --size 16x10`. `trace` and `check` have no `--size`, so they always get radii.
fn bare_radii(before: &[String], rest: &[String]) -> Option<Refusal> {
    let count = rest.iter().take(2).take_while(|argument| is_number(argument)).count();
    let (numbers, after) = rest.split_at(count);
    let numbers = numbers.join(" ");

    let has = |word: &str| before.iter().chain(rest).any(|argument| argument.starts_with(word));
    let may_be_size = numbers.contains(['x', 'X', '×']) && !has("trace") && !has("check");
    let flags = match values::list(&numbers)[..] {
        _ if has("--ry") || has("--size") => return None,
        [ry] if has("--rx") => format!("--ry {ry}"),
        _ if has("--rx") => return None,
        [_, _] if may_be_size => format!("--size {numbers}"),
        [rx, ry] => format!("--rx {} --ry {}", rx.trim(), ry.trim()),
        [rx] => format!("--rx {rx}"),
        _ => return None,
    };
    Some(Refusal::BareNumbers { meant: command_line(before, flags, after) })
}

/// Joins the program's name and the arguments into a command line to suggest.
fn command_line(before: &[String], corrected: String, after: &[String]) -> String {
    [&[env!("CARGO_BIN_NAME").into()], before, &[corrected], after].concat().join(" ")
}

/// Corrects `check --rx 8 6` to `check --rx 8 --ry 6`, unless a file named `6` exists.
///
/// clap accepts that command line, because it takes the 6 for a file's name.
pub fn radius_taken_for_file(CheckArgs { walk, files, .. }: &CheckArgs) -> Option<Refusal> {
    let file = files.first().filter(|file| walk.ry.is_none() && !file.exists())?;
    let ry = values::whole_radius(file.to_str()?).ok()?;
    let meant = format!("{} check --rx {} --ry {ry}", env!("CARGO_BIN_NAME"), walk.rx);
    Some(Refusal::BareNumbers { meant })
}

/// Returns whether `argument` is a flag that takes a value, in `command` or any of its subcommands.
fn takes_value(command: &Command, argument: &str) -> bool {
    let is_named = |flag: &Arg| {
        let is_long = argument.strip_prefix("--").is_some_and(|name| flag.get_long() == Some(name));
        is_long || flag.get_short().is_some_and(|letter| argument == format!("-{letter}"))
    };
    command.get_arguments().any(|flag| is_named(flag) && flag.get_action().takes_values())
        || command.get_subcommands().any(|command| takes_value(command, argument))
}

/// Escapes the arguments that clap's error quotes. clap would print them unchanged, including any
/// control characters, which the terminal would obey.
pub fn escape_arguments(mut error: clap::Error) -> clap::Error {
    let escape = |(kind, value): (ContextKind, &ContextValue)| {
        let escaped = match value {
            ContextValue::String(text) => ContextValue::String(text::quotable(text)),
            // These are the tips, such as "to pass '--x' as a value, use '-- --x'".
            ContextValue::StyledStrs(tips) => ContextValue::StyledStrs(
                tips.iter().map(|tip| text::quotable(&tip.to_string()).into()).collect(),
            ),
            _ => return None,
        };
        Some((kind, escaped))
    };
    for (kind, escaped) in error.context().filter_map(escape).collect::<Vec<_>>() {
        error.insert(kind, escaped);
    }
    error
}
