//! A cursor over the elements and text of an XML document. It also records any content that its
//! caller skips, so that this content can be reported.
//!
//! No DTD is read, and only XML's five predefined entities, such as `&amp;`, are expanded.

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
    /// The element's name, without its namespace prefix.
    pub name: &'a str,
    /// The rest of the tag after the name, which holds the XML attributes.
    rest: &'a str,
    /// The byte offset of the tag's `<` in the document.
    pub position: usize,
    /// The number of elements that enclose this element.
    pub depth: usize,
}

pub(super) struct Events<'a> {
    source: &'a str,
    reader: Reader<&'a [u8]>,
    /// The number of elements that have started and not yet ended.
    depth: usize,
    /// An element that was read and then pushed back with [`Events::put_back`]. The next request
    /// for a child returns this element again.
    returned: Option<Element<'a>>,
    /// The text read since the last start tag.
    pub text: String,
    /// The content of the most recent XML processing instruction (`<?…?>`) that the cursor has
    /// moved past.
    pub instruction: Option<&'a str>,
    pub has_doctype: bool,
    /// The most recent line lookup, as (byte offset, line number). The next lookup counts lines
    /// from this offset.
    counted: (usize, u32),
    /// The document is divided into blocks of `BLOCK` bytes. Entry `i` is the line number at the
    /// start of block `i`. Entries are added only when they are needed.
    block_lines: Vec<u32>,
    /// The text and elements that were skipped, each with its byte offset. The reader reports them
    /// as errors.
    pub unread: Vec<(usize, Unread<'a>)>,
    /// The number of bytes at the start of `text` that [`Events::account_for_text`] has already
    /// examined. It prevents the same text from being reported as unread twice.
    accounted: usize,
    /// Whether the most recent tag was a start tag. If so, and the next tag is an end tag, the
    /// element has no children.
    is_leaf: bool,
    /// The byte offset of the end tag of a childless element whose text has not been used yet.
    /// [`Events::take_text`] clears it. If it is still set at the next tag, the text is recorded as
    /// unread.
    untaken: Option<usize>,
}

/// Content of the document that was skipped.
pub(super) enum Unread<'a> {
    Text,
    Element(&'a str),
}

/// The size of a block of the document, in bytes. To speed up line lookups, the line number at the
/// start of each block is cached.
const BLOCK: usize = 4096;

const CONTROL: &str = "XML cannot hold a control character";
fn is_forbidden(byte: u8) -> bool {
    byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r')
}

/// Returns `name` without its namespace prefix.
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
            block_lines: vec![1],
            unread: Vec::new(),
            accounted: 0,
            is_leaf: false,
            untaken: None,
        }
    }

    /// Returns the line number of a byte offset.
    pub fn line(&mut self, position: usize) -> u32 {
        let bytes = self.source.as_bytes();
        let position = position.min(bytes.len());
        if position < self.counted.0 || position - self.counted.0 > BLOCK {
            while let [.., last] = self.block_lines[..]
                && self.block_lines.len() <= position / BLOCK
            {
                self.block_lines.push(
                    last + count_lines(&bytes[(self.block_lines.len() - 1) * BLOCK..][..BLOCK]),
                );
            }
            self.counted = (position - position % BLOCK, self.block_lines[position / BLOCK]);
        }
        let (from, line) = self.counted;
        self.counted = (position, line + count_lines(&bytes[from..position]));
        self.counted.1
    }

    /// Marks the text of the element that has just ended as used, so that it is not reported as
    /// unread.
    pub fn take_text(&mut self) {
        self.untaken = None;
    }

    /// Skips the rest of an element that holds no model data, without reporting its content.
    pub fn skip(&mut self, element: &Element) -> Result<()> {
        let before = self.unread.len();
        while self.child(element)?.is_some() {}
        self.unread.truncate(before);
        self.take_text();
        Ok(())
    }

    /// Runs at each tag, and adds any text that the reader has ignored to `self.unread`, to be
    /// reported later.
    ///
    /// Text beside child elements always counts as ignored. The text of a childless element
    /// (`is_of_leaf`) counts as ignored unless `take_text` is called before the next tag.
    #[inline]
    fn account_for_text(&mut self, position: usize, is_of_leaf: bool) {
        self.unread.extend(self.untaken.take().map(|it| (it, Unread::Text)));
        if !self.text[self.accounted..].trim_ascii().is_empty() {
            match is_of_leaf {
                true => self.untaken = Some(position),
                false => self.unread.push((position, Unread::Text)),
            }
        }
        self.accounted = self.text.len();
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

    /// Returns the next child of `parent`, or `None` at the end of `parent`. If the previous child
    /// was not read to its end, the rest of it is skipped first.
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
                    let position = self.reader.error_position() as usize;
                    return Err(self.error(position, ErrorKind::Format, &error).caused_by(error));
                }
            };
            match &event {
                Event::Start(tag) | Event::Empty(tag) => {
                    let (name, rest) =
                        self.source[start + 1..][..tag.len()].split_at(tag.name().0.len());
                    let element =
                        Element { name: local(name), rest, position: start, depth: self.depth };
                    self.depth += usize::from(matches!(event, Event::Start(_)));
                    self.account_for_text(start, false);
                    self.text.clear();
                    self.accounted = 0;
                    self.is_leaf = matches!(event, Event::Start(_));
                    if self.depth > limits::XML_DEPTH {
                        let problem =
                            format!("elements are nested more than {} deep", limits::XML_DEPTH);
                        return Err(self.error(start, ErrorKind::Limit, problem));
                    }
                    if element.depth == depth {
                        return Ok(Some(element));
                    }
                    self.unread.push((start, Unread::Element(element.name)));
                }
                Event::End(_) => {
                    self.depth -= 1;
                    self.account_for_text(start, self.is_leaf);
                    self.is_leaf = false;
                }
                Event::Text(text) if text.bytes().any(is_forbidden) => {
                    return Err(self.error(start, ErrorKind::Format, CONTROL));
                }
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
                Event::Eof if self.depth == 0 => {
                    self.account_for_text(start, false);
                    break;
                }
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

    /// Calls `visit` for each XML attribute of `element`. The arguments are the attribute's name,
    /// including any namespace prefix, and its unescaped value.
    #[inline]
    pub fn each_attribute(
        &mut self,
        element: &Element<'a>,
        mut visit: impl FnMut(&'a str, Cow<'a, str>),
    ) -> Result<()> {
        if element.rest.is_empty() {
            return Ok(());
        }
        for attribute in Attributes::new(element.rest, 0) {
            let attribute = attribute.map_err(|error| {
                self.error(
                    element.position,
                    ErrorKind::Format,
                    format!("in <{}>, {error}", element.name),
                )
                .caused_by(error)
            })?;
            let mut value = attribute.value;
            let offset = attribute.key.0.as_ptr().addr() - element.rest.as_ptr().addr();
            let problem = match () {
                _ if !element.rest[..offset].ends_with(char::is_whitespace) => {
                    Some("follows another with no space")
                }
                _ if value.contains('<') => Some("holds `<`, which must be written `&lt;`"),
                _ => None,
            };
            if let Some(problem) = problem {
                let message =
                    format!("in <{}>, the attribute {} {problem}", element.name, attribute.key.0);
                return Err(self.error(element.position, ErrorKind::Format, message));
            }
            if value.bytes().any(|byte| byte == b'&' || byte < b' ') {
                let spaced = value.replace("\r\n", " ").replace(['\t', '\r', '\n'], " ");
                value = self.unescaped(&spaced, element.position)?.into_owned().into();
            }
            visit(attribute.key.0, value);
        }
        Ok(())
    }

    fn unescaped<'t>(&mut self, text: &'t str, position: usize) -> Result<Cow<'t, str>> {
        let expanded = quick_xml::escape::unescape(text).map_err(|error| {
            let problem =
                format!("{error}; only XML's own five entities and character references are read");
            self.error(position, ErrorKind::Format, problem).caused_by(error)
        })?;
        match expanded.bytes().any(is_forbidden) {
            true => Err(self.error(position, ErrorKind::Format, CONTROL)),
            false => Ok(expanded),
        }
    }
}
