//! From the bytes of a file to text and a header, before a schema is chosen.

use std::io::Read;
use std::path::Path;

use super::archive::{Container, unpack};
use super::bytes::{decode, read_all, unreadable};
use super::format::{is_html, is_xml};
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::options::ReadOptions;
use crate::part21::{self, Head};
use crate::store::{Header, Origin, Store};
use crate::tables::AnySchema;
use crate::{limits, parallel};

/// A file that has been unpacked and decoded, and whose header has been read.
pub struct Document {
    bytes: Vec<u8>,
    origin: Origin,
    body: Body,
    options: ReadOptions,
}

enum Body {
    Part21(Head),
    #[cfg(feature = "xml")]
    Xml(crate::xml::Envelope),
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
        let (mut notes, mut origin) = (Vec::new(), Origin::default());
        if let Some(container) = Container::of(&bytes) {
            let unpacked = unpack(container, &bytes, &mut notes)?;
            origin.packed =
                Some(std::mem::replace(&mut bytes, unpacked)).filter(|_| options.keep_layout);
        }
        let (raw, mut of_decoding) = (options.keep_layout.then(|| bytes.clone()), Vec::new());
        origin.encoding = decode(&mut bytes, options, &mut of_decoding)?;
        origin.raw = raw.filter(|raw| *raw != bytes);
        if bytes.len() as u64 > limits::FILE_BYTES {
            return Err(too_large());
        }
        let body = if is_xml(&bytes) {
            xml_body(&mut bytes, notes)?
        } else {
            let mut head =
                part21::read_head(&bytes).ok_or_else(|| unreadable(what_it_is(&bytes)))?;
            head.problems.extend(notes.into_iter().chain(of_decoding));
            Body::Part21(head)
        };
        Ok(Document { bytes, origin, body, options: options.clone() })
    }

    pub fn header(&self) -> &Header {
        match &self.body {
            Body::Part21(head) => &head.header,
            #[cfg(feature = "xml")]
            Body::Xml(envelope) => &envelope.header,
        }
    }

    pub fn is_xml(&self) -> bool {
        !matches!(self.body, Body::Part21(_))
    }

    /// XML may name no schema. Its header then gets the one that its namespace or its elements point to.
    #[cfg_attr(not(feature = "xml"), expect(unused_variables))]
    pub fn settle_schema(&mut self, schemas: &[AnySchema]) {
        #[cfg(feature = "xml")]
        if let Body::Xml(envelope) = &mut self.body {
            envelope.settle_schema(&self.bytes, schemas);
        }
    }

    /// Reads the instances with the first of `schemas` that the header names.
    pub(crate) fn read(mut self, schemas: &[AnySchema]) -> Result<Store> {
        self.settle_schema(schemas);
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
        let problem = match (self.header().schemas().next(), &self.body) {
            (Some(name), _) => format!("the file is for the schema {name}"),
            (None, Body::Part21(head)) if head.end >= self.bytes.len() => {
                return unreadable("the file is cut off within its header");
            }
            (None, Body::Part21(_)) => "the header has no readable FILE_SCHEMA".to_owned(),
            #[cfg(feature = "xml")]
            (None, Body::Xml(_)) => {
                "this XML names no schema, and its elements fit none".to_owned()
            }
        };
        Error::new(ErrorKind::Schema, format!("{problem}; {advice}"))
    }

    /// Reads the instances with `schema`. `warning` says why, if that is a guess.
    pub(crate) fn read_as(self, schema: &AnySchema, warning: Option<String>) -> Result<Store> {
        let guess = |line| warning.map(|it| Finding::syntax(Severity::Warning, line, it));
        let is_named = self.header().schemas().any(|name| schema.answers_to(name));
        let mut store = match self.body {
            Body::Part21(mut head) => {
                head.problems.extend(guess(head.schema_line));
                part21::read(self.bytes, self.origin, head, &self.options, schema)?
            }
            #[cfg(feature = "xml")]
            Body::Xml(mut envelope) => {
                envelope.problems.extend(guess(1));
                crate::xml::read(self.bytes, envelope, &self.options, schema)?
            }
        };
        store.is_misnamed = !is_named && self.options.any_schema && !schema.name().is_empty();
        Ok(store)
    }
}

#[cfg(feature = "xml")]
fn xml_body(bytes: &mut Vec<u8>, notes: Vec<Finding>) -> Result<Body> {
    crate::xml::Envelope::read(bytes, notes).map(Body::Xml)
}

#[cfg(not(feature = "xml"))]
fn xml_body(_: &mut [u8], _: Vec<Finding>) -> Result<Body> {
    Err(unreadable(super::format::NO_XML))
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
        text if is_html(text) => "this is an HTML page, not the model; download the raw file",
        _ => "this is not a Part 21 file: it does not begin with `ISO-10303-21;`",
    }
}
