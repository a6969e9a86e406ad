//! Saves a model atomically: at every moment the path holds either the whole old file or the whole
//! new file.

use std::fs::{self, File, Metadata};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};

use super::archive::{Container, pack};
use super::format::Format;
use super::provenance::Provenance;
use crate::finding::Finding;
use crate::store::Store;

/// The longest chain of symbolic links that is followed. A longer chain is taken to be a cycle.
const MOST_LINKS: usize = 40;

/// Writes a model to `path`, and returns the writer's warnings. The file's extension decides the
/// format. The model is packed as zip or gzip if the file being replaced is packed, or if the
/// extension asks for it, as `.ifczip` does.
pub(crate) fn save(
    path: &Path,
    store: &Store,
    provenance: &Provenance,
) -> io::Result<Vec<Finding>> {
    let target = followed(path)?;
    let old = match fs::metadata(&target) {
        Ok(old) if !old.is_file() => return Err(io::Error::other("it is not a regular file")),
        Ok(old) if old.permissions().readonly() => {
            return Err(io::Error::new(io::ErrorKind::PermissionDenied, "the file is read-only"));
        }
        Ok(old) => Some(old),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let mut start = Vec::new();
    if old.is_some() {
        // Saving renames a new file over the old one, which would succeed even without permission
        // to write the old file. So open the old file for writing here, to check that permission.
        File::options().read(true).write(true).open(&target)?.take(4).read_to_end(&mut start)?;
    }
    let found = Container::of(&start);
    let archive = (found == Some(Container::Zip)).then(|| fs::read(&target)).transpose()?;
    let container = found.or(Container::for_name(path));
    let mut warnings = Vec::new();
    let name = match Container::for_name(path) {
        Some(_) => entry_name(path),
        None => path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
    };
    // With the option `keep_layout`, the model remembers the bytes of the archive that it was read
    // from. If the model has not been edited, write those same bytes back.
    let untouched = provenance.part21.untouched_archive(store).filter(|it| {
        Container::of(it) == container
            && Format::for_name(&name) == Format::Part21
            && archive.as_deref().is_none_or(|old| old == *it)
    });
    let mut content = |name: &str, out: &mut dyn Write| {
        provenance
            .write(store, Format::for_name(name), out)
            .map(|found| warnings = found)
            .map_err(io::Error::other)
    };
    replace(&target, old.as_ref(), |file| match (untouched, container) {
        (Some(bytes), _) => file.write_all(bytes),
        (None, Some(container)) => pack(container, file, &name, archive.as_deref(), &mut content),
        (None, None) => content(&name, file),
    })?;
    Ok(warnings)
}

/// Returns the name for the model inside a new archive: `a.ifc` for `a.ifczip`, and `a.stp` for
/// `a.stp.zip`.
fn entry_name(archive: &Path) -> String {
    let name = archive.file_name().unwrap_or_default().to_string_lossy();
    let lower = name.to_ascii_lowercase();
    let suffix =
        ["zip", ".gz", "z"].iter().find(|it| lower.ends_with(**it)).map_or(0, |it| it.len());
    name.get(..name.len().saturating_sub(suffix)).unwrap_or(&name).trim_end_matches('.').to_owned()
}

/// Follows symbolic links from `path`, so that saving replaces the file and not a link to it. The
/// file need not exist.
fn followed(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = path.parent().unwrap_or(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("its symbolic links form a cycle"))
}

/// Calls `write` on a temporary file beside `path`, and then renames that file to `path`. `old` is
/// the metadata of the file being replaced, if any. The new file gets its owner and permissions
/// from there.
fn replace(
    path: &Path,
    old: Option<&Metadata>,
    write: impl FnOnce(&mut File) -> io::Result<()>,
) -> io::Result<()> {
    static SERIAL: AtomicU32 = AtomicU32::new(0);
    // If the name for the temporary file is taken, try another. The name contains the process id,
    // and an earlier process with the same id may have been killed before it removed its file.
    let (temporary, mut file) = loop {
        let serial = SERIAL.fetch_add(1, Ordering::Relaxed);
        let temporary =
            path.with_file_name(format!(".express-{}-{serial}.tmp", crate::platform::process_id()));
        match File::create_new(&temporary) {
            Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
            created => break (temporary, created?),
        }
    };
    let saved = (|| {
        if let Some(old) = old {
            keep_owner(&file, old)?;
            file.set_permissions(old.permissions())?;
        }
        write(&mut file)?;
        file.sync_all()?;
        drop(file);
        fs::rename(&temporary, path)
    })();
    saved.inspect_err(|_| _ = fs::remove_file(&temporary))
}

#[cfg(unix)]
fn keep_owner(file: &File, old: &Metadata) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let new = file.metadata()?;
    if (new.uid(), new.gid()) == (old.uid(), old.gid()) {
        return Ok(());
    }
    fchown(file, Some(old.uid()), Some(old.gid())).map_err(|error| {
        io::Error::new(
            error.kind(),
            "replacing the file would change its owner; save under another name",
        )
    })
}

#[cfg(not(unix))]
fn keep_owner(_: &File, _: &Metadata) -> io::Result<()> {
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_entry_of_a_new_archive_has_its_name_without_the_mark_of_packing() {
        let names = ["d/a.ifcZIP", "a.stp.gz", "a.stpZ"].map(|it| super::entry_name(it.as_ref()));
        assert_eq!(names, ["a.ifc", "a.stp", "a.stp"]);
    }
}
