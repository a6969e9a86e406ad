//! From the bytes of a file to text and a header, before a schema is chosen.

use std::io::Read;
use std::path::Path;

use super::archive::{Container, unpack};
use super::bytes::{decode, read_all, unreadable};
use super::header::{self, Head};
use super::{ReadOptions, reader};
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::store::{Header, Store};
use crate::tables::AnySchema;
use crate::{limits, parallel};

/// A file that has been unpacked and decoded, and whose header has been read.
pub struct Document {
    bytes: Vec<u8>,
    /// Whether `bytes` were converted from an encoding that was marked or named.
    is_decoded: bool,
    head: Head,
    options: ReadOptions,
}

fn too_large() -> Error {
    Error::new(ErrorKind::Limit, "the file is larger than 4 GB, which is the most that can be read")
}

impl Document {
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Document> {
        let file = std::fs::File::open(path)?;
        let size = file.metadata()?.len();
        if size > limits::FILE_BYTES {
            return Err(too_large());
        }
        let bytes = match size < 16 << 20 {
            true => read_all(file, size, limits::FILE_BYTES)?,
            false => read_in_parallel(file, size as usize, parallel::threads(options.threads))?,
        };
        Document::new(bytes, options)
    }

    pub fn from_reader(input: impl Read, options: &ReadOptions) -> Result<Document> {
        Document::new(read_all(input, 0, limits::FILE_BYTES)?, options)
    }

    pub fn new(mut bytes: Vec<u8>, options: &ReadOptions) -> Result<Document> {
        let mut notes = Vec::new();
        if let Some(container) = Container::of(&bytes) {
            bytes = unpack(container, &bytes, &mut notes)?;
        }
        let is_decoded = decode(&mut bytes, options, &mut notes)?;
        if bytes.len() as u64 > limits::FILE_BYTES {
            return Err(too_large());
        }
        let mut head = header::read(&bytes).ok_or_else(|| unreadable(what_it_is(&bytes)))?;
        head.problems.extend(notes);
        Ok(Document { bytes, is_decoded, head, options: options.clone() })
    }

    pub fn header(&self) -> &Header {
        &self.head.header
    }

    /// Reads the instances with the first of `schemas` that the header names.
    pub(crate) fn read(self, schemas: &[AnySchema]) -> Result<Store> {
        let wanted: Vec<String> = self.header().schemas().map(str::to_owned).collect();
        let among = |names: &[&str]| {
            wanted.iter().find(|name| names.iter().any(|known| known.eq_ignore_ascii_case(name)))
        };
        let is_named = |it: &&AnySchema| among(&[it.name()]).or(among(it.tables.merged)).is_some();
        if let Some(schema) = schemas.iter().find(is_named) {
            return self.read_as(schema, None);
        }
        let aliased = schemas.iter().find_map(|it| Some((it, among(it.tables.aliases)?.as_str())));
        let first = schemas.first().filter(|_| self.options.any_schema);
        let forced = first.map(|it| (it, wanted.first().map_or("no schema", String::as_str)));
        let Some((schema, named)) = aliased.or(forced) else {
            let known = schemas.iter().map(AnySchema::name).collect::<Vec<_>>().join(", ");
            return Err(self.unknown_schema(&format!("available: {known}")));
        };
        let warning = format!("the header names {named}; the file is read as {}", schema.name());
        self.read_as(schema, Some(warning))
    }

    /// Why no schema fits the header, followed by `advice`.
    pub fn unknown_schema(&self, advice: &str) -> Error {
        let problem = match self.header().schemas().next() {
            Some(name) => format!("the file is for the schema {name}"),
            None if self.head.end >= self.bytes.len() => {
                return unreadable("the file is cut off within its header");
            }
            None => "the header has no readable FILE_SCHEMA".to_owned(),
        };
        Error::new(ErrorKind::Schema, format!("{problem}; {advice}"))
    }

    /// Reads the instances with `schema`. `warning` says why, if that is a guess.
    pub(crate) fn read_as(mut self, schema: &AnySchema, warning: Option<String>) -> Result<Store> {
        let line = self.head.schema_line;
        self.head.problems.extend(warning.map(|it| Finding::syntax(Severity::Warning, line, it)));
        reader::read(self.bytes, self.is_decoded, self.head, &self.options, schema)
    }
}

/// Faulting in the buffer's pages costs more than the copy, and threads can share that.
#[cfg(unix)]
fn read_in_parallel(file: std::fs::File, size: usize, threads: usize) -> Result<Vec<u8>> {
    use std::os::unix::fs::FileExt;
    const PIECE: usize = 4 << 20;
    // Asking first turns a lack of memory into an error. Zeroed pages then come untouched.
    drop(read_all(std::io::empty(), size as u64, 0)?);
    let mut bytes = vec![0; size];
    let mut outcome = Ok(());
    let read =
        |position: usize, piece: &mut [u8]| file.read_exact_at(piece, (position * PIECE) as u64);
    parallel::over_pieces(threads, &mut bytes, PIECE, read, |result| {
        if outcome.is_ok() {
            outcome = result;
        }
    });
    outcome?;
    Ok(bytes)
}

#[cfg(not(unix))]
fn read_in_parallel(file: std::fs::File, size: usize, _: usize) -> Result<Vec<u8>> {
    read_all(file, size as u64, limits::FILE_BYTES)
}

fn what_it_is(bytes: &[u8]) -> &'static str {
    match bytes.trim_ascii_start() {
        [] => "the file is empty",
        text if text.starts_with(b"version https://git-lfs") => {
            "this is a Git LFS pointer, not the model; run `git lfs pull`"
        }
        text if text.len() > 14 && text[..14].eq_ignore_ascii_case(b"<!doctype html")
            || text.starts_with(b"<html") =>
        {
            "this is an HTML page, not the model; download the raw file"
        }
        [b'<', ..] => {
            "this is XML (ifcXML or Part 28), which is not read; export the model as a Part 21 file"
        }
        _ => "this is not a Part 21 file: it does not begin with `ISO-10303-21;`",
    }
}
