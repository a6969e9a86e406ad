//! Tells the two file formats, Part 21 and XML, apart.

use crate::error::{Error, ErrorKind};

/// Returns the error for content that a file format does not allow.
pub(super) fn format_error(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Format, message)
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Format {
    Part21,
    Xml,
}

#[cfg(not(feature = "xml"))]
pub(super) const NO_XML: &str =
    "this is XML (ifcXML or Part 28), and express-runtime was built without its `xml` feature";

impl Format {
    /// Returns the format that the extension of `name` stands for. The caller must first remove any
    /// `.zip` or `.gz` from the name.
    pub(super) fn for_name(name: &str) -> Format {
        let extension = name.rsplit_once('.').unwrap_or_default().1.to_ascii_lowercase();
        if extension.ends_with("xml") || extension == "stpx" { Format::Xml } else { Format::Part21 }
    }
}

/// Whether the decoded `text` begins with a tag and is not an HTML page.
pub(super) fn is_xml(text: &[u8]) -> bool {
    text.trim_ascii_start().starts_with(b"<") && !is_html(text)
}

pub(super) fn is_html(text: &[u8]) -> bool {
    let begins = |word: &[u8]| {
        text.trim_ascii_start().get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word))
    };
    begins(b"<!doctype html") || begins(b"<html")
}
