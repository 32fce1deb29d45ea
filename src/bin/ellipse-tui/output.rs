//! Delivery of a [`Report`], such as a picture or a table, to standard output or to a file.
//!
//! [`deliver`] serves the commands, and [`save`](mod@save) serves the app.

mod draft;
mod identity;
mod overwrite;
pub mod save;
#[cfg(unix)]
mod signals;
mod stream;
mod target;
#[cfg(test)]
mod tests;

use std::io;
use std::path::Path;

use color_eyre::eyre::{Result, WrapErr};

use self::stream::Stream;
use self::target::Target;
use crate::progress::Unobserved;
use crate::report::{Destination, Report};
use crate::style::text::quotable;

/// Returns `file`, unless it is `-`, which stands for standard input or output.
pub fn real_file(file: Option<&Path>) -> Option<&Path> {
    file.filter(|path| path.as_os_str() != "-")
}

/// Formats a path for a message: in quotes, and with no control characters.
pub fn name(path: &Path) -> String {
    format!("'{}'", quotable(&path.to_string_lossy()))
}

/// Writes a command's report to `file`, or to standard output if there is no file.
pub fn deliver(report: &dyn Report, file: Option<&Path>) -> Result<()> {
    let Some(path) = real_file(file) else {
        report.check(Destination::Stream)?;
        let stdout = Stream::new(io::stdout().lock());
        return stdout.write(report, &Unobserved).wrap_err("cannot write the output");
    };
    to_file(report, path, |target| {
        // A plain file is written through a temporary one, which must be removed before a signal
        // ends the program. Signals are not deferred for a pipe, since a write to it may block.
        #[cfg(unix)]
        if matches!(target, Target::Plain(_)) {
            return signals::defer(|progress| target.write(report, progress));
        }
        target.write(report, &Unobserved)
    })
}

/// Checks that the report is not too large for its format, opens `path`, and passes the opened
/// target to `write`. An error from either step names the file.
fn to_file(
    report: &dyn Report,
    path: &Path,
    write: impl FnOnce(Target) -> Result<()>,
) -> Result<()> {
    report.check(Destination::File)?;
    #[cfg(unix)]
    signals::fail_past_ulimit()?;
    let target = Target::open(path).map_err(Into::into);
    target.and_then(write).wrap_err_with(|| format!("cannot write {}", name(path)))
}
