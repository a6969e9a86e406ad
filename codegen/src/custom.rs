//! Looks up the schema declarations that the builder's `rename` and `type_attribute` settings refer
//! to.

use express_parser::ToolError as Error;
use express_parser::schema::*;
use proc_macro2::TokenStream;
use quote::quote;
use rustc_hash::FxHashMap;
use syn::parse::Parser;

use crate::options::{Options, Setting};
use crate::patterns::{named_by, no_match_message};
use crate::places::Places;

/// The Rust names and Rust attributes that the user has chosen for declarations.
#[derive(Default)]
pub(crate) struct Custom {
    pub type_names: FxHashMap<Named, String>,
    /// The names that the user has chosen for the methods that read attributes. The key is the
    /// attribute's original declaration, so a redeclaration in a subtype gets the same name.
    pub method_names: FxHashMap<AttributeId, String>,
    /// The Rust attributes for each type. They are stored as text, because tokens cannot be shared
    /// between threads.
    attributes: FxHashMap<Named, String>,
    pub places: Places,
}

impl Custom {
    pub fn new(schema: &Schema, options: &Options) -> Result<Custom, Error> {
        let mut custom = Custom { places: options.places.clone(), ..Custom::default() };
        for rename in &options.renames {
            custom.rename(schema, rename).map_err(|it| options.places.error(&rename.target, it))?;
        }
        for Setting { target, text } in &options.attributes {
            syn::Attribute::parse_outer.parse_str(text).map_err(|_| {
                options.places.error(
                    target,
                    format!(
                        "`{text}` for `{target}` is not a Rust attribute, such as `#[must_use]`"
                    ),
                )
            })?;
            let all = named_by(schema, target);
            if all.is_empty() {
                return Err(options
                    .places
                    .error(target, no_match_message(schema, "give an attribute to", target)));
            }
            all.into_iter()
                .for_each(|it| *custom.attributes.entry(it).or_default() += &format!("{text}\n"));
        }
        Ok(custom)
    }

    /// Applies one `rename` setting, which gives the declaration `target` the Rust name `text`. On
    /// failure, returns a message that says why the name is not allowed.
    fn rename(
        &mut self,
        schema: &Schema,
        Setting { target, text }: &Setting,
    ) -> Result<(), String> {
        let refuse = |why: String| Err(format!("cannot rename `{target}`: {why}"));
        if syn::parse_str::<syn::Ident>(text).is_err()
            || !text.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_')
        {
            return refuse(format!(
                "`{text}` is not a plain Rust name; use ASCII letters, digits and `_`, and no keyword"
            ));
        }
        let (owner, attribute) =
            target.split_once('.').map_or((&target[..], None), |(owner, it)| (owner, Some(it)));
        match (&named_by(schema, owner)[..], attribute) {
            ([], _) => return Err(no_match_message(schema, "rename", owner)),
            (&[named], None) => _ = self.type_names.insert(named, text.clone()),
            (&[Named::Entity(entity)], Some(name)) => match schema.attribute_named(entity, name) {
                Some(id) => _ = self.method_names.insert(schema[id].original, text.clone()),
                None => return refuse(format!("`{owner}` has no attribute `{name}`")),
            },
            ([_], _) => {
                return refuse(format!("`{owner}` is not an entity, so it has no attributes"));
            }
            _ => {
                return refuse(
                    "it matches several declarations; give the name of just one".to_owned(),
                );
            }
        }
        Ok(())
    }

    /// Returns the Rust attributes that the user has added to an entity or a type.
    pub fn attributes(&self, named: Named) -> TokenStream {
        self.attributes
            .get(&named)
            .map_or(quote!(), |it| it.parse().expect("`Custom::new` has checked the syntax"))
    }
}
