//! Reads the part of an XML file that comes before the instances. This part holds the header, and
//! hints about which schema the file uses, such as namespaces.

use std::borrow::Cow;

use super::events::{Element, Events, local};
use crate::error::Result;
use crate::finding::{Finding, Severity};
use crate::store::header::{DESCRIPTION, NAME, SCHEMA};
use crate::store::{Header, Item};
use crate::tables::AnySchema;

/// Maps one element of an XML file's header to the place in a Part 21 header that holds the same
/// information.
pub(super) struct HeaderField {
    pub element: &'static str,
    /// The Part 21 header entry, such as `FILE_NAME`.
    pub keyword: &'static str,
    /// The position of this field's value among the values of the Part 21 header entry `keyword`,
    /// counted from 0.
    pub position: usize,
    /// Whether a Part 21 header stores this field as a list of strings. XML always stores it as a
    /// single text.
    is_list: bool,
}

impl HeaderField {
    const fn text(element: &'static str, keyword: &'static str, position: usize) -> HeaderField {
        HeaderField { element, keyword, position, is_list: false }
    }

    const fn lines(element: &'static str, keyword: &'static str, position: usize) -> HeaderField {
        HeaderField { element, keyword, position, is_list: true }
    }
}

/// The elements of an XML header, in the order in which they are written.
pub(super) const HEADER_FIELDS: [HeaderField; 8] = [
    HeaderField::text("name", NAME, 0),
    HeaderField::text("time_stamp", NAME, 1),
    HeaderField::lines("author", NAME, 2),
    HeaderField::lines("organization", NAME, 3),
    HeaderField::text("preprocessor_version", NAME, 4),
    HeaderField::text("originating_system", NAME, 5),
    HeaderField::text("authorization", NAME, 6),
    HeaderField::lines("documentation", DESCRIPTION, 0),
];

/// The number of tags that are examined to guess the schema of a file that names none.
const SAMPLE: usize = 20_000;

/// The start of an XML file, read before its schema is known.
pub(crate) struct Envelope {
    pub header: Header,
    pub problems: Vec<Finding>,
    /// The namespaces and schema locations that may reveal the schema, the most reliable first.
    hints: Vec<String>,
}

/// The role of an element near the root of a document.
pub(super) enum Part {
    Header,
    /// An element that contains instances. The XML format calls it a "unit of serialisation", and
    /// writes it as `<uos>`.
    Unit,
    /// An element that describes the schema, and holds no data.
    Description,
    Instance,
}

impl Part {
    pub fn of(element: &Element) -> Part {
        match element.name {
            "header" | "iso_10303_28_header" => Part::Header,
            "uos" => Part::Unit,
            "express" | "schema_population" | "configuration" => Part::Description,
            _ => Part::Instance,
        }
    }
}

pub(super) fn text_of(bytes: &[u8]) -> &str {
    std::str::from_utf8(bytes).unwrap_or_default()
}

impl Envelope {
    /// Reads the document up to its first instance. If `bytes` are not valid UTF-8, they are first
    /// converted in place from Windows-1252.
    pub fn read(bytes: &mut Vec<u8>, mut problems: Vec<Finding>) -> Result<Envelope> {
        if let Err(error) = std::str::from_utf8(bytes) {
            let line = crate::part21::count_lines(&bytes[..error.valid_up_to()]) + 1;
            let message = "the file is not UTF-8; reading it as Windows-1252 is a guess, which `--encoding` overrides";
            problems.push(Finding::syntax(Severity::Warning, line, message));
            *bytes = encoding_rs::WINDOWS_1252
                .decode_without_bom_handling(bytes)
                .0
                .into_owned()
                .into_bytes();
        }
        let mut envelope = Envelope { header: Header::blank(), problems, hints: Vec::new() };
        let mut events = Events::new(text_of(bytes));
        let root = events.root()?;
        envelope.look_into(&mut events, &root)?;
        if events.has_doctype {
            envelope.problems.push(Finding::syntax(
                Severity::Warning,
                1,
                "the DOCTYPE is not read",
            ));
        }
        Ok(envelope)
    }

    /// Collects the header, and any hints at the schema, from `unit`. A unit is an element that
    /// contains instances, such as `<uos>`. If another unit is nested inside it, that one is
    /// examined too.
    fn look_into<'a>(&mut self, events: &mut Events<'a>, unit: &Element<'a>) -> Result<()> {
        let mut hints = Vec::new();
        events.each_attribute(unit, |name, value| match (name, local(name)) {
            ("xmlns", _) => hints.push((0, value)),
            (_, "express" | "schemaLocation" | "configuration") => hints.push((2, value)),
            _ if name.starts_with("xmlns:") => hints.push((1, value)),
            _ => {}
        })?;
        hints.sort_by_key(|(rank, _)| *rank);
        self.hints.splice(..0, hints.into_iter().map(|(_, value)| value.into_owned()));
        while let Some(child) = events.child(unit)? {
            match Part::of(&child) {
                Part::Header => self.read_header(events, &child)?,
                Part::Description => events.each_attribute(&child, |name, value: Cow<str>| {
                    if name == "schema_name" && !value.is_empty() {
                        self.header.set_schema(&value);
                    }
                })?,
                Part::Unit if unit.name != child.name => return self.look_into(events, &child),
                _ => break,
            }
        }
        Ok(())
    }

    fn read_header<'a>(&mut self, events: &mut Events<'a>, header: &Element<'a>) -> Result<()> {
        while let Some(field) = events.child(header)? {
            let mut parts = Vec::new();
            texts_within(events, &field, 3, &mut parts)?;
            if let Some(&HeaderField { keyword, position, is_list, .. }) =
                HEADER_FIELDS.iter().find(|it| it.element == field.name)
            {
                let text = parts.join("\n");
                let lines =
                    || Item::List(text.split('\n').map(|it| Item::Text(it.to_owned())).collect());
                self.header.set(
                    keyword,
                    position,
                    if is_list { lines() } else { Item::Text(text.clone()) },
                );
            } else {
                let message =
                    format!("<{}> is not a field of the header, and is not read", field.name);
                self.problems.push(Finding::syntax(
                    Severity::Warning,
                    events.line(field.position),
                    message,
                ));
            }
        }
        Ok(())
    }

    /// If the header names no schema, fills one in. It prefers the schema that a namespace of the
    /// file indicates. Otherwise it takes whichever of `schemas` best fits the file's element
    /// names.
    pub fn settle_schema(&mut self, bytes: &[u8], schemas: &[AnySchema]) {
        if self.header.values(SCHEMA).is_some() {
            return;
        }
        let mut words: Vec<(&str, &str)> =
            schemas.iter().map(|it| (it.name(), it.name())).collect();
        words.extend(
            schemas.iter().flat_map(|it| it.tables.xml.words).map(|it| (it.word, it.schema)),
        );
        words.retain(|(word, _)| !word.is_empty());
        words.sort_by_key(|(word, _)| std::cmp::Reverse(word.len()));
        let own = |hint: &String| {
            schemas.iter().find(|it| it.tables.xml.namespace == *hint).map(AnySchema::name)
        };
        let named = self.hints.iter().find_map(|hint| {
            own(hint)
                .or_else(|| words.iter().find(|(word, _)| has_word(hint, word)).map(|it| it.1))
                .or_else(|| hint.strip_prefix(super::binding::NAMESPACE))
        });
        if let Some(name) = named {
            return self.header.set_schema(&name.to_ascii_uppercase());
        }
        if let Some(best) = best_fit(text_of(bytes), schemas) {
            self.header.set_schema(&best.name().to_ascii_uppercase());
            let message = format!(
                "the file names no schema; it is read as {}, which its elements fit best",
                best.name()
            );
            self.problems.push(Finding::syntax(Severity::Warning, 1, message));
        }
    }
}

/// Collects text from the leaf elements (those without children) inside `element`, and adds each
/// text to `found`. It looks at most `depth` levels down.
fn texts_within<'a>(
    events: &mut Events<'a>,
    element: &Element<'a>,
    depth: usize,
    found: &mut Vec<String>,
) -> Result<()> {
    let mut is_leaf = true;
    while let Some(child) = events.child(element)? {
        is_leaf = false;
        if depth > 0 {
            texts_within(events, &child, depth - 1, found)?;
        }
    }
    found.extend(is_leaf.then(|| events.text.clone()));
    Ok(())
}

/// Whether `text` contains `word`, in any letter case, with no letter or digit directly before or
/// after it.
fn has_word(text: &str, word: &str) -> bool {
    let text = text.to_ascii_uppercase();
    let word = word.to_ascii_uppercase();
    let is_apart = |c: Option<char>| !c.is_some_and(|c| c.is_ascii_alphanumeric());
    text.match_indices(&word).any(|(at, _)| {
        is_apart(text[..at].chars().next_back()) && is_apart(text[at + word.len()..].chars().next())
    })
}

/// Guesses the schema of the XML document `text`. Returns the schema that recognises the largest
/// number of its element and attribute names. Returns `None` if no element is an entity of any of
/// `schemas`.
fn best_fit<'s>(text: &str, schemas: &'s [AnySchema]) -> Option<&'s AnySchema> {
    let tags = text
        .split('<')
        .skip(1)
        .take(SAMPLE)
        .filter_map(|it| it.split('>').next())
        .filter(|it| !it.starts_with(['/', '!', '?']));
    let tags: Vec<Vec<&str>> = tags
        .map(|it| {
            it.split(|c: char| c.is_whitespace() || c == '=' || c == '/').map(local).collect()
        })
        .collect();
    let score = |schema: &AnySchema| {
        let known = tags.iter().filter_map(|words| {
            let shape = schema.tables.shape_of(&[schema.tables.entity_named(words[0])?]);
            Some(
                1 + words[1..]
                    .iter()
                    .filter(|it| shape.member_named(schema.tables, it).is_some())
                    .count(),
            )
        });
        let is_older = schema.tables.xml.is_older;
        (known.sum::<usize>(), is_older == text.contains("iso_10303_28"))
    };
    schemas.iter().rev().max_by_key(|it| score(it)).filter(|it| score(it).0 > 0)
}
