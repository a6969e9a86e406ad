//! What a model remembers about the file that it was read from. This module also writes a model, as
//! Part 21 or as XML.

use std::borrow::Cow;
use std::io::Write;

use super::format::{Format, format_error};
use crate::error::Result;
use crate::finding::Finding;
use crate::part21;
use crate::store::{Header, Store};

/// Details of the file that a model was read from, such as its Part 21 sections or its XML ids.
/// They are specific to one file format, so they are kept here and not in the [`Store`].
#[derive(Clone, Default)]
pub(crate) struct Provenance {
    pub part21: part21::Source,
    /// The instances' ids, if the file was XML.
    #[cfg(feature = "xml")]
    pub(super) xml_ids: Option<crate::xml::Ids>,
    /// Whether the file was read with a schema that its header does not name. The option
    /// `ReadOptions::any_schema` allows this.
    pub(super) is_misnamed: bool,
}

impl Provenance {
    /// Returns the header to write, which is the header of `store`. If the file was read with a
    /// schema that its header does not name, the result is corrected to name that schema.
    pub fn header_to_write<'m>(&self, store: &'m Store) -> Cow<'m, Header> {
        let mut header = Cow::Borrowed(&store.header);
        if self.is_misnamed {
            header.to_mut().set_schema(&store.schema.name.to_ascii_uppercase());
        }
        header
    }

    /// Adds the instance's XML id to each finding, if the model was read from XML.
    #[cfg_attr(not(feature = "xml"), expect(unused_variables))]
    pub fn add_xml_ids(&self, findings: &mut [Finding]) {
        #[cfg(feature = "xml")]
        if let Some(ids) = &self.xml_ids {
            ids.add_to(findings);
        }
    }

    /// Writes `store` in `format`, and returns any warnings about the output. Only the XML format
    /// produces warnings.
    pub fn write(
        &self,
        store: &Store,
        format: Format,
        out: &mut dyn Write,
    ) -> Result<Vec<Finding>> {
        let header = self.header_to_write(store);
        match format {
            Format::Part21 => {
                part21::write(store, &self.part21, &header, out)?;
                Ok(Vec::new())
            }
            #[cfg(feature = "xml")]
            Format::Xml if !self.part21.uninterpreted_sections.is_empty() => {
                Err(format_error("XML cannot carry an ANCHOR or REFERENCE section"))
            }
            #[cfg(feature = "xml")]
            Format::Xml => {
                let mut warnings = crate::xml::write(store, &header, out)?;
                self.add_xml_ids(&mut warnings);
                Ok(warnings)
            }
            #[cfg(not(feature = "xml"))]
            Format::Xml => Err(format_error(super::format::NO_XML)),
        }
    }
}
