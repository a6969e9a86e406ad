//! Generates Rust source from a lowered (resolved and optimised) schema.
//!
//! Each *emitter* (`entities`, `types`, `tables` and so on) builds the items of one generated
//! module as tokens. The module `print` turns all tokens into text, and the module `assemble` runs
//! the emitters and the printer.

mod access;
mod algorithms;
mod assemble;
mod compact;
mod docs;
mod docs_entities;
mod docs_links;
mod docs_text;
mod editions;
mod entities;
mod functions;
mod item;
mod knowledge;
mod lints;
mod markdown;
mod module_kind;
mod numbering;
mod pack;
mod placeholders;
mod print;
mod rules;
mod rust_types;
mod signatures;
mod source;
mod tables;
mod types;
mod versions;

pub(crate) use assemble::schema_source;
pub(crate) use docs_entities::referrers_by_entity;
pub(crate) use module_kind::ModuleKind;
pub(crate) use pack::pack_source;
pub(crate) use signatures::signatures;
pub use signatures::{SchemaSignatures, Signatures};
pub(crate) use source::{Module, PackSource, RustSource, VersionSource};
pub(crate) use versions::module_name as version_module;
