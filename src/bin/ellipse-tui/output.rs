//! This gets a report to standard output or into a [`file`](mod@file), from a command or from the
//! app.

mod file;
#[cfg(unix)]
mod interruption;
pub mod save;

use std::fs;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use color_eyre::eyre::{Result, WrapErr, bail};

use self::save::{Save, Saved, Watched};
use crate::input::refusal::Refusal;
use crate::report::cutout::Watcher;
use crate::report::{Destination, Report};
use crate::style::text::quotable;

/// `-` stands for standard output.
pub fn real_file(file: Option<&Path>) -> Option<&Path> {
    file.filter(|path| path.as_os_str() != "-")
}

/// Writes to `file`, or with none to standard output.
pub fn deliver(report: &dyn Report, file: Option<&Path>) -> Result<()> {
    let Some(path) = real_file(file) else {
        report.check(Destination::Stream)?;
        return stream(report, io::stdout().lock()).wrap_err("cannot write the output");
    };
    #[cfg(unix)]
    {
        let report = interruption::Interruptible::new(report);
        let outcome = to_file(&report, path);
        report.finish()?;
        outcome
    }
    #[cfg(not(unix))]
    to_file(report, path)
}

/// Saves from inside the app, which may neither block on a pipe nor write over its own screen.
pub fn save(save: &Save, watcher: Watcher) -> Saved {
    let in_home = save.path.strip_prefix("~").ok().zip(std::env::home_dir());
    let path = in_home.map_or(save.path.clone(), |(rest, home)| home.join(rest));
    match fs::metadata(&path) {
        Ok(metadata) if !metadata.is_file() => {
            Saved::Failed(format!("{} is not a plain file; give another name", name(&path)))
        }
        Ok(_) if !save.overwrite => Saved::Exists,
        _ => match to_file(&Watched(&save.content, watcher), &path) {
            Ok(()) => Saved::Done,
            Err(error) => Saved::Failed(format!("{error:#}")),
        },
    }
}

fn to_file(report: &dyn Report, path: &Path) -> Result<()> {
    report.check(Destination::File)?;
    // With a handler, a file past the system's size limit is an error, not the end of us.
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGXFSZ, std::sync::Arc::default())?;
    file::write(report, path).wrap_err_with(|| format!("cannot write {}", name(path)))
}

pub fn name(path: &Path) -> String {
    format!("'{}'", quotable(&path.to_string_lossy()))
}

fn stream(report: &dyn Report, out: impl Write + IsTerminal) -> Result<()> {
    if report.is_binary() && out.is_terminal() {
        bail!(Refusal::BinaryOnTerminal);
    }
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let written = report.write(&mut out);
    // An encoder may disguise a closed pipe. Flushing meets the error again, as it is.
    Ok(out.flush().and(written)?)
}
