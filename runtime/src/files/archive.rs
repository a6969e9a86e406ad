//! Models that are packed with zip or gzip.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

#[cfg(feature = "zip")]
use super::zipped;
use crate::error::Result;
use crate::finding::Finding;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Container {
    Zip,
    Gzip,
}

/// Writes a model's bytes, for a file or an entry of this name.
pub(super) type Content<'a> = &'a mut dyn FnMut(&str, &mut dyn Write) -> io::Result<()>;

impl Container {
    /// By a file's first bytes.
    pub fn of(bytes: &[u8]) -> Option<Container> {
        match bytes {
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Some(Container::Zip),
            [0x1F, 0x8B, ..] => Some(Container::Gzip),
            _ => None,
        }
    }

    /// By a file's name.
    pub fn for_name(path: &Path) -> Option<Container> {
        match path.extension()?.to_ascii_lowercase().to_str()? {
            "gz" => Some(Container::Gzip),
            other => (other.ends_with("zip") || other == "stpz").then_some(Container::Zip),
        }
    }
}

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

/// `old` is the archive that is being replaced, whose other entries are kept.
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
