//! Sorts an element's XML attributes into two groups. *Marks* are part of the XML format itself,
//! such as `id` and `ref`. All other XML attributes hold the values of an instance.

use std::borrow::Cow;

use super::binding::INSTANCE;
use super::events::{Element, local};
use super::reader::{Prefix, Reader};
use crate::error::{Result, shortened};
use crate::finding::Severity;

/// The XML attributes of one element.
#[derive(Default)]
pub(super) struct Marks<'a> {
    pub id: Option<Cow<'a, str>>,
    /// The id that the element refers to, from `ref` or `href`.
    pub target: Option<Cow<'a, str>>,
    /// Whether `target` came from `href`.
    pub is_href: bool,
    /// The value of `xsi:type`.
    pub ty: Option<Cow<'a, str>>,
    pub is_nil: bool,
    /// The element's position within an aggregate.
    pub pos: Option<Cow<'a, str>>,
    pub array_size: Option<Cow<'a, str>>,
    /// The number of padding bits at the end of a binary.
    pub extra_bits: Option<Cow<'a, str>>,
    /// The XML attributes that hold an instance's values, as (name as written, value). These are
    /// all except the format's own attributes, such as `id` and `ref`.
    pub values: Vec<(&'a str, Cow<'a, str>)>,
}

impl Marks<'_> {
    /// Whether these XML attributes show that their element is itself an instance or a reference.
    /// If not, the element may be just a wrapper around an instance.
    pub fn are_of_an_instance(&self) -> bool {
        self.id.is_some() || self.target.is_some() || self.ty.is_some() || !self.values.is_empty()
    }
}

/// Trims the value of one of the format's own XML attributes, such as `id` or `ref`. XML Schema
/// ignores white space around all values except strings.
fn trimmed(value: Cow<str>) -> Cow<str> {
    match value {
        Cow::Borrowed(text) => text.trim_ascii().into(),
        Cow::Owned(text) => text.trim_ascii().to_owned().into(),
    }
}

impl<'a> Reader<'a> {
    #[inline]
    pub fn marks(&mut self, element: &Element<'a>) -> Result<Marks<'a>> {
        let mut marks = Marks::default();
        // In one start tag, an attribute such as `xsi:type` may come before the `xmlns:xsi` that
        // declares its prefix. So collect such attributes, and handle them after all the tag's
        // declarations.
        let mut of_xsi = Vec::new();
        let prefixes = &mut self.prefixes;
        while prefixes.pop_if(|it| it.depth >= element.depth).is_some() {}
        self.events.each_attribute(element, |name, value| match (name, local(name)) {
            ("id", _) => marks.id = Some(trimmed(value)),
            ("ref", _) => (marks.target, marks.is_href) = (Some(trimmed(value)), false),
            ("nil", _) => marks.is_nil = matches!(value.trim_ascii(), "true" | "1"),
            (_, own) if name.starts_with("xmlns:") => {
                prefixes.push(Prefix {
                    name: own,
                    is_xsi: value.trim_ascii() == INSTANCE,
                    depth: element.depth,
                });
            }
            (_, "href") if marks.target.is_none() => {
                (marks.target, marks.is_href) = (Some(trimmed(value)), true)
            }
            (_, "type" | "nil" | "schemaLocation" | "noNamespaceSchemaLocation")
                if name.contains(':') =>
            {
                of_xsi.push((name, value))
            }
            (_, "pos") => marks.pos = Some(trimmed(value)),
            (_, "arraySize") => marks.array_size = Some(trimmed(value)),
            (_, "extraBits") => marks.extra_bits = Some(trimmed(value)),
            (_, "cType" | "itemType" | "href" | "path" | "proxy" | "edo" | "xmlns") => {}
            _ => marks.values.push((name, value)),
        })?;
        for (name, value) in of_xsi {
            let (prefix, own) = name.split_once(':').unwrap_or_default();
            let declared = self.prefixes.iter().rfind(|it| it.name == prefix);
            match own {
                _ if !declared.map_or(prefix == "xsi", |it| it.is_xsi) => {
                    marks.values.push((name, value))
                }
                "type" => marks.ty = Some(trimmed(value)),
                "nil" => marks.is_nil = matches!(value.trim_ascii(), "true" | "1"),
                _ => {}
            }
        }
        if marks.is_nil && marks.id.is_none() && marks.target.is_none() && marks.values.is_empty() {
            marks.ty = None;
        }
        Ok(marks)
    }

    /// Reports an error for each unexpected XML attribute of `element`, which must not be an
    /// instance. Such an element may only have the attributes that the format itself defines, such
    /// as `id` and `ref`.
    #[inline]
    pub fn report_stray_values(&mut self, element: &Element, marks: &Marks) {
        for (name, _) in &marks.values {
            let message = format!(
                "<{}> takes no attribute {}, so that value is not read",
                element.name,
                shortened(name, 80)
            );
            self.report(Severity::Error, element.position, message);
        }
    }
}
