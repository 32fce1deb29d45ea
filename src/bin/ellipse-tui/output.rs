//! Delivery of a report to standard output or to a file.
//!
//! [`deliver`] serves the commands, and [`save`](mod@save) serves the app.

mod draft;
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
        // Only a plain file has a draft to clean up. A pipe may block for ever, so there a signal
        // must still end the program at once.
        #[cfg(unix)]
        if matches!(target, Target::Plain(_)) {
            return signals::defer(|progress| target.write(report, progress));
        }
        target.write(report, &Unobserved)
    })
}

/// Checks the report's limits, opens `path`, and passes it to `write`. An error names the file.
fn to_file(
    report: &dyn Report,
    path: &Path,
    write: impl FnOnce(Target) -> Result<()>,
) -> Result<()> {
    report.check(Destination::File)?;
    #[cfg(unix)]
    signals::survive_size_limit()?;
    let target = Target::open(path).map_err(Into::into);
    target.and_then(write).wrap_err_with(|| format!("cannot write {}", name(path)))
}
