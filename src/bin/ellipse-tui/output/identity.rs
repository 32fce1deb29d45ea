//! Everything about a file but its contents: its hard links, owner, group, permissions and extended
//! attributes. On Linux, the attributes include the access control list.

use std::fs::File;

/// Gives `draft` the owner, the group and the permissions of `old`, and returns whether the two now
/// differ only in their contents. If that cannot be found out, returns `false`.
///
/// Attributes are compared, and not copied. The draft may get some by itself, such as a security
/// label or its folder's default access control list.
#[cfg(unix)]
pub fn take_on(old: &File, draft: &File) -> bool {
    unix::take_on(old, draft).unwrap_or(false)
}

/// Returns `false`, since the standard library cannot read a file's links or access rules here.
#[cfg(not(unix))]
pub const fn take_on(_old: &File, _draft: &File) -> bool {
    false
}

#[cfg(unix)]
mod unix {
    use std::collections::BTreeMap;
    use std::ffi::OsString;
    use std::fs::{File, Metadata};
    use std::io::{self, ErrorKind};
    use std::os::unix::fs::{MetadataExt, fchown};

    use xattr::FileExt;

    pub fn take_on(old: &File, draft: &File) -> io::Result<bool> {
        let wanted = old.metadata()?;
        // This fails if the file is another user's, unless the program runs as root.
        fchown(draft, Some(wanted.uid()), Some(wanted.gid()))?;
        draft.set_permissions(wanted.permissions())?;

        let facts = |file: &Metadata| (file.nlink(), file.uid(), file.gid(), file.mode());
        Ok(facts(&wanted) == facts(&draft.metadata()?) && attributes(old)? == attributes(draft)?)
    }

    fn attributes(file: &File) -> io::Result<BTreeMap<OsString, Option<Vec<u8>>>> {
        let with_value = |name| file.get_xattr(&name).map(|value| (name, value));
        match file.list_xattr() {
            Err(error) if error.kind() == ErrorKind::Unsupported => Ok(BTreeMap::new()),
            names => names?.map(with_value).collect(),
        }
    }
}
