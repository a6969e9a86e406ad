//! Reads and writes ISO 10303-28 files, such as ifcXML. The format has two layouts: an older one,
//! which IFC2X3 uses, and a newer one. `docs/reference/xml.md` describes both.

mod aggregates;
mod binding;
mod elements;
mod envelope;
mod events;
mod ids;
mod linking;
mod marks;
mod reader;
mod scalars;
mod spelling;
mod values;
mod writer;

pub(crate) use envelope::Envelope;
pub(crate) use ids::Ids;
pub(crate) use linking::read;
pub(crate) use writer::write;
