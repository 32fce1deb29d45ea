//! The writing of a file that the app has asked to save.

use std::{env, fs};

use super::{name, to_file};
use crate::app::save::{Save, Saved};
use crate::progress::Progress;

/// Carries out a save. Only a plain file is accepted, since a pipe could block the save for ever
/// and the terminal is showing the app.
pub fn write(save: &Save, progress: &dyn Progress) -> Saved {
    let in_home = save.path.strip_prefix("~").ok().zip(env::home_dir());
    let path = in_home.map_or(save.path.clone(), |(rest, home)| home.join(rest));
    let report = save.content.report();
    match fs::metadata(&path) {
        Ok(metadata) if !metadata.is_file() => {
            Saved::Failed(format!("{} is not a plain file; give another name", name(&path)))
        }
        Ok(_) if !save.overwrite => Saved::Exists,
        _ => match to_file(report, &path, |target| target.write(report, progress)) {
            Ok(()) => Saved::Done,
            Err(_) if progress.is_cancelled() => Saved::Cancelled,
            Err(error) => Saved::Failed(format!("{error:#}")),
        },
    }
}
