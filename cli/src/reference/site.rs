//! Everything that is known about a schema before any page is rendered.

use std::collections::HashMap;

use express_common::thread_count;
use express_diff::diff::Diff;
use express_diff::tools::Page;
use express_lower::Lowered;
use express_lower::descriptions::Descriptions;
use express_parser::schema::*;
use express_parser::tools::deep_stack_workers;

use super::addresses::{Address, Addresses};
use super::declaration::{Declaration, innermost};
use super::html::link;
use super::links::Links;
use super::tokens::Files;
use super::usage::Usage;
use crate::page::escaped;

/// The data that all pages are rendered from. All threads share it.
pub struct Site<'a> {
    pub lowered: &'a Lowered,
    /// A shorthand for `&lowered.schema`.
    pub schema: &'a Schema,
    pub descriptions: &'a Descriptions,
    pub addresses: Addresses<'a>,
    pub files: Files<'a>,
    pub links: HashMap<Declaration, Links>,
    pub usage: Usage,
    /// The changes since an older schema, or `None` if no older schema was given.
    pub history: Option<History<'a>>,
}

/// The changes since an older version of the schema.
pub struct History<'a> {
    pub diff: &'a Diff,
    /// Maps the lower-case name of a declaration to the changes that affect the declaration. It
    /// covers declarations of both the old and the new schema.
    pub by_name: HashMap<String, Page<'a>>,
}

impl<'a> Site<'a> {
    pub fn new(
        lowered: &'a Lowered,
        descriptions: &'a Descriptions,
        history: Option<History<'a>>,
    ) -> Site<'a> {
        let schema = &lowered.schema;
        let (addresses, files) = (Addresses::new(schema), Files::new(schema));
        let links = deep_stack_workers(thread_count(0)).map(&addresses.sorted, |&it| {
            (it, Links::new(schema, &addresses, files.containing(it.origin(schema).span), it))
        });
        let links = links.into_iter().collect();
        let usage = Usage::new(schema, &addresses, &links);
        Site { lowered, schema, descriptions, addresses, files, links, usage, history }
    }

    /// Returns the name of a declaration, as a link to its page.
    pub fn link(&self, declaration: impl Into<Declaration>) -> String {
        let declaration = declaration.into();
        link(self.addresses.file(declaration), declaration.name(self.schema))
    }

    pub fn link_to(&self, address: &Address, html: &str) -> String {
        link(&self.addresses.href(address), html)
    }

    /// Returns an HTML link to the attribute's table row. The link text has the form
    /// `entity.attribute`.
    pub fn attribute_link(&self, id: AttributeId) -> String {
        let attribute = &self.schema[id];
        let owner = Declaration::Entity(attribute.owner).name(self.schema);
        self.link_to(&self.addresses.attribute(id), &format!("{owner}.<wbr>{}", attribute.name))
    }

    /// Returns HTML that shows a type in EXPRESS syntax, such as `SET [1:?] OF pipe`. The name of
    /// an entity or defined type (here `pipe`) is a link to its page.
    pub fn type_html(&self, ty: &Type) -> String {
        let text = self.schema.type_text(ty);
        let Some(named) = innermost(ty) else { return format!("<code>{}</code>", escaped(&text)) };
        let aggregates = text.strip_suffix(self.schema.name_of(named)).unwrap_or_default();
        format!("<code>{}{}</code>", escaped(aggregates), self.link(named))
    }

    /// Returns the direct subtypes of an entity, sorted by name.
    pub fn subtypes(&self, id: EntityId) -> Vec<EntityId> {
        let mut subtypes = self.schema[id].subtypes.clone();
        subtypes.sort_by_key(|&it| self.addresses.file(it.into()));
        subtypes
    }
}
