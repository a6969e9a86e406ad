//! The reference pages that `express doc` writes: a static website with a page for each declaration
//! of a schema. It works from disk, and loads nothing from elsewhere.
//!
//! `website` is the entry point. It builds a `site::Site`, which holds everything that is known
//! about the schema, and then has each page rendered from it.

mod addresses;
mod attributes;
mod changes;
mod code;
mod declaration;
mod diagram;
mod folder;
mod frame;
mod generated;
mod html;
mod indexes;
mod inheritance;
mod links;
mod pages;
mod prose;
mod referrers;
mod rules;
mod search;
mod site;
#[cfg(test)]
mod tests;
mod tokens;
mod usage;
mod website;

pub use website::{Since, Website};
