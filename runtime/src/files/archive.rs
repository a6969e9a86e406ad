//! Recognises, unpacks and packs models in zip or gzip files.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

#[cfg(feature = "zip")]
use super::zipped;
use crate::error::Result;
use crate::finding::Finding;

/// The ways in which a model's file can be packed.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Container {
    Zip,
    Gzip,
}

/// A callback that writes the model. Its `&str` argument is the name of the file or archive entry
/// being written. The extension of that name decides whether it writes Part 21 or XML.
pub(super) type Content<'a> = &'a mut dyn FnMut(&str, &mut dyn Write) -> io::Result<()>;

impl Container {
    /// Recognises a packed file by its first bytes. Returns `None` for a file that is not packed.
    pub fn of(bytes: &[u8]) -> Option<Container> {
        match bytes {
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Container::Zip),
            [0x1F, 0x8B, ..] => Some(Container::Gzip),
            _ => None,
        }
    }

    /// Returns the archive format that the extension of `path` implies, such as zip for `.ifczip`.
    pub fn for_name(path: &Path) -> Option<Container> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "gz" => Some(Container::Gzip),
            other => (other.ends_with("zip") || other == "stpz").then_some(Container::Zip),
        }
    }
}

/// Returns the bytes of the model in `packed`, and adds any warnings to `notes`.
#[cfg(feature = "zip")]
pub(super) fn unpack(
    container: Container,
    packed: &[u8],
    notes: &mut Vec<Finding>,
) -> Result<Vec<u8>> {
    match container {
        Container::Zip => zipped::unzip(packed, notes),
        Container::Gzip => zipped::gunzip(packed),
    }
}

/// Writes a zip or gzip file that holds the model under `name`. The callback `content` writes the
/// model itself.
///
/// If an existing zip archive is being replaced, `old` holds that archive's bytes. Its entries
/// other than the model are copied to the new archive.
#[cfg(feature = "zip")]
pub(super) fn pack(
    container: Container,
    out: &mut File,
    name: &str,
    old: Option<&[u8]>,
    content: Content,
) -> io::Result<()> {
    match container {
        Container::Zip => zipped::zip(out, name, old, content),
        Container::Gzip => {
            let mut encoder = flate2::write::GzEncoder::new(out, flate2::Compression::default());
            content(name, &mut encoder).and_then(|()| encoder.try_finish())
        }
    }
}

#[cfg(not(feature = "zip"))]
const NO_FEATURE: &str =
    "this is an archive, and express-runtime was built without its `zip` feature";

#[cfg(not(feature = "zip"))]
pub(super) fn unpack(_: Container, _: &[u8], _: &mut Vec<Finding>) -> Result<Vec<u8>> {
    Err(super::format::format_error(NO_FEATURE))
}

#[cfg(not(feature = "zip"))]
pub(super) fn pack(
    _: Container,
    _: &mut File,
    _: &str,
    _: Option<&[u8]>,
    _: Content,
) -> io::Result<()> {
    Err(io::Error::other(NO_FEATURE))
}
