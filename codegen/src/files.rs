//! Writes generated files safely. This module recognises files that a person wrote, so that they
//! are not overwritten. It also never leaves a file half written.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Component, Path, PathBuf};

use express_diff::Outline;
pub(crate) use express_diff::tools::rust_names::FILE_HEADER as HEADER;
use express_parser::ToolError as Error;

/// The first line of a generated crate's manifest.
pub(crate) const MANIFEST_MARK: &str = "# Generated from an EXPRESS schema. Do not edit.";

/// The first line of a generated crate's README.
pub(crate) const README_MARK: &str = "<!-- Generated from an EXPRESS schema. Do not edit. -->";
/// The start of every generated XSD.
pub(crate) const XSD_HEADER: &str =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Generated from the EXPRESS schema";
/// The `rustfmt.toml` of a generated crate, which stops `cargo fmt` from changing its files.
pub(crate) const FORMAT_SETTINGS: &str = "disable_all_formatting = true\n";

/// Whether `text` can be written to `path` without destroying someone's work. Writing is safe if
/// the file is missing, is empty, or already contains `text`. It is also safe if the file and
/// `text` are the same kind of generated file, for example both generated Rust.
pub fn may_replace(path: &Path, text: &str) -> bool {
    let old = match path.is_file().then(|| fs::read(path)) {
        Some(Ok(old)) if old.starts_with(HEADER.as_bytes()) && text.starts_with(HEADER) => {
            return true;
        }
        Some(Ok(old)) => String::from_utf8_lossy(&old).replace("\r\n", "\n"),
        unread => return unread.is_none(),
    };
    old.is_empty()
        || old == text
        || [MANIFEST_MARK, README_MARK, XSD_HEADER]
            .iter()
            .any(|mark| old.starts_with(mark) && text.starts_with(mark))
        || [&old, text].iter().all(|it| Outline::from_json(it).is_ok())
}

/// Whether `text` is the content of a generated file, as opposed to a file that a person wrote.
pub(crate) fn is_generated(text: &str) -> bool {
    let text = text.replace("\r\n", "\n");
    [HEADER, MANIFEST_MARK, README_MARK, XSD_HEADER].iter().any(|mark| text.starts_with(mark))
        || text == FORMAT_SETTINGS
        || Outline::from_json(&text).is_ok()
}

/// Returns the absolute form of `path`, without `.` and `..`. The path need not exist. Symbolic
/// links are not followed, because cargo does not follow them when it normalises the paths in a
/// manifest.
pub(crate) fn normalised(path: &Path) -> PathBuf {
    let mut result = PathBuf::new();
    let absolute = std::path::absolute(Path::new(".").join(path));
    for part in absolute.as_deref().unwrap_or(path).components() {
        match part {
            Component::ParentDir => _ = result.pop(),
            Component::CurDir => {}
            part => result.push(part),
        }
    }
    result
}

/// Returns the path that leads from `folder` to `target`, with `/` between its parts.
pub(crate) fn path_from(folder: &Path, target: &Path) -> String {
    let (folder, target) = (normalised(folder), normalised(target));
    let shared = folder.components().zip(target.components()).take_while(|(a, b)| a == b).count();
    if shared == 0 {
        return target.display().to_string();
    }
    let up = folder.components().skip(shared).map(|_| "..".into());
    let down = target.components().skip(shared).map(|it| it.as_os_str().to_string_lossy());
    up.chain(down).collect::<Vec<_>>().join("/")
}

/// Writes `text` to `path`, and returns whether it wrote. If the file already contains `text` it is
/// not touched, so that cargo rebuilds nothing. If writing fails, the old file is unchanged.
pub fn write_if_changed(path: &Path, text: impl AsRef<[u8]>) -> Result<bool, Error> {
    let bytes = text.as_ref();
    if path.is_file() && fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(false);
    }
    write(path, bytes).map(|()| true).map_err(|error| Error::Io(path.to_owned(), error))
}

/// Writes a temporary file and then renames it to `path`, so that a failure leaves the old file
/// intact.
fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    path.parent().filter(|it| !it.as_os_str().is_empty()).map_or(Ok(()), fs::create_dir_all)?;
    let old = fs::metadata(path).ok();
    match &old {
        // A device, a pipe or a dangling link has no contents to protect, so write to it directly.
        Some(old) if !old.is_file() => return fs::write(path, bytes),
        None if path.is_symlink() => return fs::write(path, bytes),
        Some(old) if old.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let name = path.file_name().unwrap_or_default().display();
    // Find a temporary name that is not in use. An earlier run may have had the same process id,
    // and may have been killed before it removed its temporary file.
    let mut temporaries =
        (0..).map(|it| path.with_file_name(format!(".{name}.{}-{it}.tmp", std::process::id())));
    let temporary = temporaries.find(|it| it.symlink_metadata().is_err()).unwrap_or_default();
    let mut file = File::create_new(&temporary)?;
    #[cfg(unix)]
    if let Some(old) = &old {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Give the new file the old file's owner. Only root may do that for another user's file. If
        // it fails, overwrite the old file in place, which preserves its owner.
        if fchown(&file, Some(old.uid()), Some(old.gid())).is_err() {
            _ = fs::remove_file(&temporary);
            return fs::write(path, bytes);
        }
    }
    let permitted = old.map_or(Ok(()), |old| file.set_permissions(old.permissions()));
    let written = permitted.and_then(|()| file.write_all(bytes));
    drop(file);
    written
        .and_then(|()| fs::rename(&temporary, &path))
        .inspect_err(|_| _ = fs::remove_file(&temporary))
}
