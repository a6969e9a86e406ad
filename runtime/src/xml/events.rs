//! The elements and the text of a document. No DTD is read, and no entity but XML's own is expanded.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;

use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::part21::count_lines;

/// A start tag.
#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    /// Without its prefix.
    pub name: &'a str,
    /// All that follows the name.
    rest: &'a str,
    pub position: usize,
    /// The elements around it.
    depth: usize,
}

pub(super) struct Events<'a> {
    source: &'a str,
    reader: Reader<&'a [u8]>,
    /// The elements that are open.
    depth: usize,
    /// A child that was looked at and put back.
    returned: Option<Element<'a>>,
    /// The text since the last start tag, and the processing instruction that was last passed.
    pub text: String,
    pub instruction: Option<&'a str>,
    pub has_doctype: bool,
    /// A position with its line, from which the next is counted.
    counted: (usize, u32),
}

pub(super) fn local(name: &str) -> &str {
    name.bytes().position(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}

impl<'a> Events<'a> {
    pub fn new(source: &'a str) -> Events<'a> {
        let reader = Reader::from_str(source);
        let text = String::new();
        Events {
            source,
            reader,
            depth: 0,
            returned: None,
            text,
            instruction: None,
            has_doctype: false,
            counted: (0, 1),
        }
    }

    pub fn line(&mut self, position: usize) -> u32 {
        let (from, line) = self.counted;
        let bytes = self.source.as_bytes();
        let position = position.min(bytes.len());
        self.counted = match from <= position {
            true => (position, line + count_lines(&bytes[from..position])),
            false => (position, line.saturating_sub(count_lines(&bytes[position..from]))),
        };
        self.counted.1
    }

    pub fn error(
        &mut self,
        position: usize,
        kind: ErrorKind,
        problem: impl std::fmt::Display,
    ) -> Error {
        Error::new(kind, format!("line {}: {problem}", self.line(position)))
    }

    pub fn root(&mut self) -> Result<Element<'a>> {
        let end = self.source.len();
        self.next_at(0)?
            .ok_or_else(|| self.error(end, ErrorKind::Format, "this XML has no element"))
    }

    /// The next child of `parent`; `None` at its end. What is left of an earlier child is passed over.
    #[inline]
    pub fn child(&mut self, parent: &Element) -> Result<Option<Element<'a>>> {
        self.next_at(parent.depth + 1)
    }

    pub fn put_back(&mut self, child: Element<'a>) {
        self.returned = Some(child);
    }

    fn next_at(&mut self, depth: usize) -> Result<Option<Element<'a>>> {
        if let Some(child) = self.returned.take().filter(|it| it.depth == depth) {
            return Ok(Some(child));
        }
        while self.depth >= depth {
            let start = self.reader.buffer_position() as usize;
            let event = match self.reader.read_event() {
                Ok(event) => event,
                Err(error) => {
                    return Err(self.error(
                        self.reader.error_position() as usize,
                        ErrorKind::Format,
                        error,
                    ));
                }
            };
            match &event {
                Event::Start(tag) | Event::Empty(tag) => {
                    let (name, rest) =
                        self.source[start + 1..][..tag.len()].split_at(tag.name().0.len());
                    let element =
                        Element { name: local(name), rest, position: start, depth: self.depth };
                    self.depth += usize::from(matches!(event, Event::Start(_)));
                    self.text.clear();
                    if self.depth > limits::XML_DEPTH {
                        let problem =
                            format!("elements are nested more than {} deep", limits::XML_DEPTH);
                        return Err(self.error(start, ErrorKind::Limit, problem));
                    }
                    if element.depth == depth {
                        return Ok(Some(element));
                    }
                }
                Event::End(_) => self.depth -= 1,
                Event::Text(text) if text.contains('\r') => self.text += &text.xml10_content(),
                Event::Text(text) => self.text += text,
                Event::CData(text) => self.text += &text.xml10_content(),
                Event::GeneralRef(name) => {
                    let reference = format!("&{};", &**name);
                    let expanded = self.unescaped(&reference, start)?.into_owned();
                    self.text += &expanded;
                }
                Event::PI(content) => {
                    self.instruction = Some(&self.source[start + 2..][..content.len()])
                }
                Event::DocType(_) => self.has_doctype = true,
                Event::Eof if self.depth == 0 => break,
                Event::Eof => {
                    return Err(self.error(
                        start,
                        ErrorKind::Format,
                        "the file is cut off: it ends within an element",
                    ));
                }
                Event::Decl(_) | Event::Comment(_) => {}
            }
        }
        Ok(None)
    }

    /// Each XML attribute, with its name as written.
    #[inline]
    pub fn each_attribute(
        &mut self,
        element: &Element<'a>,
        mut visit: impl FnMut(&'a str, Cow<'a, str>),
    ) -> Result<()> {
        if element.rest.is_empty() {
            return Ok(());
        }
        for attribute in Attributes::new(element.rest, 0).with_checks(false) {
            let attribute = attribute.map_err(|error| {
                self.error(
                    element.position,
                    ErrorKind::Format,
                    format!("in <{}>, {error}", element.name),
                )
            })?;
            let mut value = attribute.value;
            if value.bytes().any(|byte| byte == b'&' || byte < b' ') {
                let spaced = value.replace("\r\n", " ").replace(['\t', '\r', '\n'], " ");
                value = self.unescaped(&spaced, element.position)?.into_owned().into();
            }
            visit(attribute.key.0, value);
        }
        Ok(())
    }

    fn unescaped<'t>(&mut self, text: &'t str, position: usize) -> Result<Cow<'t, str>> {
        quick_xml::escape::unescape(text).map_err(|error| {
            let problem =
                format!("{error}; only XML's own five entities and character references are read");
            self.error(position, ErrorKind::Format, problem)
        })
    }
}
