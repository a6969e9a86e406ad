//! Opens a file and reads its header, so that a schema can be chosen before the instances are read.

use std::io::{Read, Seek};
use std::path::Path;

use super::archive::{Container, unpack};
use super::bytes::{decode, read_all};
use super::format::{format_error, is_html, is_xml};
use super::provenance::Provenance;
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::limits;
use crate::options::ReadOptions;
use crate::part21::{self, Head, Input, Origin};
use crate::store::{Header, Store};
use crate::tables::AnySchema;

/// How many bytes are read from the start of a file to find its header. If the header ends within
/// the first half of these bytes, the file is not loaded whole: the rest is read from disk piece by
/// piece.
const START_BYTES: u64 = 32 << 10;

/// A file that has been unpacked and decoded, and whose header has been read.
pub struct Document {
    origin: Origin,
    body: Body,
    options: ReadOptions,
}

/// The parsed header and the unparsed content of a file, which is either STEP text (Part 21) or
/// XML.
enum Body {
    Part21(Head, Input),
    #[cfg(feature = "xml")]
    Xml(crate::xml::Envelope, Vec<u8>),
}

fn too_large() -> Error {
    Error::new(ErrorKind::Limit, "the file is larger than 4 GB, which is the most that can be read")
}

impl Document {
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Document> {
        let mut file = std::fs::File::open(path)?;
        let size = file.metadata()?.len();
        if size > limits::FILE_BYTES {
            return Err(too_large());
        }
        if size > START_BYTES && !options.keep_layout && options.encoding.is_none() {
            if let Some(head) = plain_head(&read_all(&file, START_BYTES, START_BYTES)?) {
                let body = Body::Part21(head, Input::on_disk(file, size as usize));
                return Ok(Document { origin: Origin::default(), body, options: options.clone() });
            }
            file.rewind()?;
        }
        Document::new(read_all(file, size, limits::FILE_BYTES)?, options)
    }

    pub fn from_reader(input: impl Read, options: &ReadOptions) -> Result<Document> {
        Document::new(read_all(input, 0, limits::FILE_BYTES)?, options)
    }

    pub fn new(mut bytes: Vec<u8>, options: &ReadOptions) -> Result<Document> {
        let mut notes = Vec::new();
        let mut origin = Origin::default();
        if let Some(container) = Container::of(&bytes) {
            let unpacked = unpack(container, &bytes, &mut notes)?;
            origin.packed =
                Some(std::mem::replace(&mut bytes, unpacked)).filter(|_| options.keep_layout);
        }
        let raw = options.keep_layout.then(|| bytes.clone());
        origin.encoding = decode(&mut bytes, options, &mut notes)?;
        origin.raw = raw.filter(|raw| *raw != bytes);
        if bytes.len() as u64 > limits::FILE_BYTES {
            return Err(too_large());
        }
        let body = if is_xml(&bytes) {
            xml_body(bytes, notes)?
        } else {
            let mut head =
                part21::read_head(&bytes).ok_or_else(|| format_error(what_it_is(&bytes)))?;
            head.problems.extend(notes);
            Body::Part21(head, Input::in_memory(bytes))
        };
        Ok(Document { origin, body, options: options.clone() })
    }

    pub fn header(&self) -> &Header {
        match &self.body {
            Body::Part21(head, _) => &head.header,
            #[cfg(feature = "xml")]
            Body::Xml(envelope, _) => &envelope.header,
        }
    }

    pub fn is_xml(&self) -> bool {
        !matches!(self.body, Body::Part21(..))
    }

    /// Chooses a schema for an XML file that does not name one. It picks from `schemas`, judging by
    /// the file's XML namespace or its elements, and writes the chosen name into the header. Any
    /// other file is left as it is.
    #[cfg_attr(not(feature = "xml"), expect(unused_variables))]
    pub fn settle_schema(&mut self, schemas: &[AnySchema]) {
        #[cfg(feature = "xml")]
        if let Body::Xml(envelope, bytes) = &mut self.body {
            envelope.settle_schema(bytes, schemas);
        }
    }

    /// Reads the file's instances. The schema used is the first one in `schemas` whose name appears
    /// in the file's header.
    pub(crate) fn read(mut self, schemas: &[AnySchema]) -> Result<(Store, Provenance)> {
        let schemas = &AnySchema::for_models(schemas)[..];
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
            return Err(self.unknown_schema(&format!(
                "available: {known}; set `ReadOptions::any_schema` to read it anyway"
            )));
        };
        let warning = format!("the header names {named}; the file is read as {}", schema.name());
        self.read_as(schema, Some(warning))
    }

    /// Returns the error for a file whose header names no available schema. `advice` is added to
    /// the message.
    pub fn unknown_schema(&self, advice: &str) -> Error {
        let problem = match (self.header().schemas().next(), &self.body) {
            (Some(name), _) => format!("the file is for the schema {name}"),
            (None, Body::Part21(head, input)) if head.end >= input.size => {
                return format_error("the file is cut off within its header");
            }
            (None, Body::Part21(..)) => "the header has no readable FILE_SCHEMA".to_owned(),
            #[cfg(feature = "xml")]
            (None, Body::Xml(..)) => {
                "this XML names no schema, and its elements fit none".to_owned()
            }
        };
        Error::new(ErrorKind::Schema, format!("{problem}; {advice}"))
    }

    /// Reads the instances with `schema`, even if the header names a different schema. If the
    /// caller only guessed the schema, it passes a `warning` that explains the guess. That warning
    /// is added to the model's problems.
    pub(crate) fn read_as(
        self,
        schema: &AnySchema,
        warning: Option<String>,
    ) -> Result<(Store, Provenance)> {
        let header: Vec<&str> = self.header().schema_identifiers().collect();
        let tables = schema.tables.newest_tables().for_header(&header);
        let schema = &AnySchema::new(tables, schema.owner.clone());
        let guess = |line| warning.map(|it| Finding::syntax(Severity::Warning, line, it));
        let is_named = self.header().schemas().any(|name| schema.answers_to(name));
        let is_misnamed = !is_named && self.options.any_schema && !schema.name().is_empty();
        let mut provenance = Provenance { is_misnamed, ..Provenance::default() };
        let mut store = match self.body {
            Body::Part21(mut head, input) => {
                head.problems.extend(guess(head.schema_line));
                let (store, source) =
                    part21::read(input, self.origin, head, &self.options, schema)?;
                provenance.part21 = source;
                store
            }
            #[cfg(feature = "xml")]
            Body::Xml(mut envelope, bytes) => {
                envelope.problems.extend(guess(1));
                let (store, ids) = crate::xml::read(bytes, envelope, &self.options, schema)?;
                provenance.xml_ids = Some(ids);
                store
            }
        };
        store.threads = self.options.threads;
        let warnings = other_layouts(&store);
        store.problems.extend(warnings);
        Ok((store, provenance))
    }
}

/// Warns about entities whose attributes may be misread because the file is for another release of
/// the schema.
///
/// An entity gets a warning if it has instances, and is known to have different attributes in the
/// release that the file's header names.
fn other_layouts(store: &Store) -> Vec<Finding> {
    let mut warnings = Vec::new();
    for layout in store.schema.other_layouts {
        let is_listed = |name: &&str| layout.headers.iter().any(|it| it.eq_ignore_ascii_case(name));
        let Some(header) = store.header.schemas().find(is_listed) else { continue };
        for &entity in layout.entities.iter().filter(|&&it| store.count_of(it) > 0) {
            let name = store.schema.entity(entity).name;
            let message = format!(
                "{header} may give {name} other attributes than {} does, so they may be misread",
                store.schema.name
            );
            let instances =
                store.indices_of(entity).into_iter().map(|it| store.names.of(it)).collect();
            warnings.push(Finding {
                instances,
                ..Finding::new(Severity::Warning, crate::FindingKind::Syntax, message)
            });
        }
    }
    warnings
}

#[cfg(feature = "xml")]
fn xml_body(mut bytes: Vec<u8>, notes: Vec<Finding>) -> Result<Body> {
    Ok(Body::Xml(crate::xml::Envelope::read(&mut bytes, notes)?, bytes))
}

#[cfg(not(feature = "xml"))]
fn xml_body(_: Vec<u8>, _: Vec<Finding>) -> Result<Body> {
    Err(format_error(super::format::NO_XML))
}

/// Parses the header from `start`, the first bytes of a file. Returns `None` unless all of these
/// hold: the bytes are Part 21 text that needs no unpacking or decoding, the header has no errors,
/// and the header ends within the first half of `start`.
fn plain_head(start: &[u8]) -> Option<Head> {
    let head = part21::read_head(start)?;
    let is_sound = head.problems.iter().all(|it| it.severity != Severity::Error);
    (is_sound && head.end < start.len() / 2 && start[..head.end].ends_with(b";")).then_some(head)
}

/// Returns the error message for content that is not a model, naming what it seems to be.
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

#[cfg(test)]
mod tests {
    use super::{Document, ReadOptions, START_BYTES};
    use crate::fixture::{file, read};

    /// Whether `Document::open` leaves the records on disk. It finds out by emptying the file after
    /// opening it.
    fn stays_on_disk(text: &str, options: &ReadOptions) -> bool {
        let file = tempfile::NamedTempFile::new().unwrap();
        let open = || {
            std::fs::write(&file, text).unwrap();
            Document::open(file.path(), options).unwrap()
        };
        assert!(!open().is_xml() && read(open()).unwrap().len() == 1);
        let document = open();
        file.as_file().set_len(0).unwrap();
        read(document).is_err()
    }

    #[test]
    fn only_a_large_plain_file_with_a_short_sound_header_stays_on_disk() {
        let small = file("#1=NODE($,());");
        let plain = ReadOptions::new();
        let sized = |size: u64| small.clone() + &" ".repeat(size as usize - small.len());
        let large = sized(2 * START_BYTES);
        assert!(stays_on_disk(&large, &plain));
        assert!(!stays_on_disk(&small, &plain) && !stays_on_disk(&sized(START_BYTES), &plain));
        for options in [plain.clone().keep_layout(true), plain.clone().encoding("latin1")] {
            assert!(!stays_on_disk(&large, &options));
        }
        let long = format!("HEADER;/*{}*/", " ".repeat(START_BYTES as usize * 3 / 4));
        for (old, new) in [
            ("ISO", "\u{feff}ISO"),
            ("HEADER;", &long),
            ("HEADER;", "HEADER;A(;"),
            ("ENDSEC;", " "),
        ] {
            assert!(!stays_on_disk(&large.replacen(old, new, 1), &plain), "{old}");
        }
    }
}
