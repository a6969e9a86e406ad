//! The reference pages that `express doc` writes: a static website with a page for each declaration
//! of a schema. The site can be opened straight from disk, and loads no external resources.
//!
//! The module `website` is the entry point. It first gathers everything that is known about the
//! schema in a `site::Site`, and then renders each page from that data.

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
