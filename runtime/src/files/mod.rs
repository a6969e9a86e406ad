//! File handling that is the same for STEP text (Part 21) and for XML: unpacking, decoding,
//! choosing a schema, and replacing a file safely.

mod archive;
mod bytes;
mod document;
mod format;
mod provenance;
mod save;
#[cfg(feature = "zip")]
mod zipped;

pub use document::Document;
pub(crate) use format::Format;
pub(crate) use provenance::Provenance;
pub(crate) use save::save;
