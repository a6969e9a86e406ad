//! Files of either format: unpacking, decoding, choosing a schema, and replacing a file safely.

mod archive;
mod bytes;
mod document;
mod format;
mod save;
#[cfg(feature = "zip")]
mod zipped;

pub use document::Document;
#[cfg(feature = "xml")]
pub(crate) use format::Format;
pub(crate) use save::save;
