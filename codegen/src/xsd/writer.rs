//! The state that the parts of the XSD writer share.

use std::cell::RefCell;
use std::collections::BTreeMap;

use express_lower::Lowered;
use express_lower::interface::qualified_names;
use express_lower::tables::Tables;
use express_parser::schema::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::tree::Xs;
use crate::api::all_named;

/// Builds the declarations of one XSD.
pub(super) struct Xsd<'a> {
    pub schema: &'a Schema,
    pub tables: &'a Tables,
    /// The entities that some subtype inherits from, but not by way of its first supertype. An
    /// example is `b` in `SUBTYPE OF (a, b)`.
    ///
    /// XML Schema has only single inheritance, so the subtype's XML type extends `a` but not `b`.
    /// To allow the subtype wherever a `b` is expected, the XSD must allow any instance there.
    pub mixed_in: FxHashSet<EntityId>,
    /// The auxiliary declarations that other declarations have referred to, keyed by name. They are
    /// elements that wrap one simple value, and types for the rows of nested aggregates. They are
    /// written at the end of the XSD.
    pub helpers: RefCell<BTreeMap<String, Xs>>,
    /// The result of [`needed_aliases`].
    aliases: FxHashMap<Named, String>,
}

impl Xsd<'_> {
    pub fn new(Lowered { schema, tables, .. }: &Lowered) -> Xsd<'_> {
        let mut mixed_in = FxHashSet::default();
        for entity in &schema.entities {
            let by_first =
                entity.supertypes.first().map_or(0, |&first| schema[first].lineage.len());
            mixed_in.extend(&entity.lineage[by_first..entity.lineage.len() - 1]);
        }
        Xsd {
            schema,
            tables,
            mixed_in,
            helpers: RefCell::default(),
            aliases: needed_aliases(schema),
        }
    }

    /// Returns the name that an entity or a defined type has in XML.
    pub fn name(&self, named: Named) -> &str {
        self.aliases.get(&named).map_or(self.schema.name_of(named), String::as_str)
    }

    /// Returns `name` with the prefix of the schema's own XML namespace.
    pub fn own(&self, name: &str) -> String {
        format!("{}:{name}", self.tables.xml.prefix)
    }

    /// Returns the name of the XML element, and of the XML type, to use wherever an instance of the
    /// entity `id` or of a subtype can appear.
    ///
    /// This is usually the entity's own name. It is the base type `Entity` if some subtype inherits
    /// from `id` only through a second or later supertype, because XML Schema has only single
    /// inheritance.
    pub fn instance_of(&self, id: EntityId) -> String {
        self.own(if self.mixed_in.contains(&id) { "Entity" } else { self.name(Named::Entity(id)) })
    }
}

/// Returns each declaration whose own name means another declaration in a file, with the name that
/// it is imported under. With `USE FROM stock (part AS piece)` beside a local `part`, that name is
/// `PIECE`. The runtime makes the same choice in `Schema::distinct_name`.
fn needed_aliases(schema: &Schema) -> FxHashMap<Named, String> {
    let mut names: Vec<(String, Named)> = Vec::new();
    let mut aliases = FxHashMap::default();
    for named in all_named(schema) {
        let own = schema.name_of(named).to_ascii_uppercase();
        let mut qualified = qualified_names(schema, named);
        match qualified.last().and_then(|it| it.rsplit('.').next()) {
            Some(alias) if alias != own => _ = aliases.insert(named, alias.to_owned()),
            Some(_) => {}
            None => qualified.push(format!("{}.{own}", schema.name.to_ascii_uppercase())),
        }
        names.extend(qualified.into_iter().map(|it| (it, named)));
    }
    // A name means the first declaration that has it, and the main schema's names come first.
    let main = format!("{}.", schema.name.to_ascii_uppercase());
    names.sort_by_key(|(name, _)| !name.starts_with(&main));
    aliases.retain(|&named, _| {
        let own = schema.name_of(named).to_ascii_uppercase();
        let meant =
            names.iter().find(|(name, _)| name.split_once('.').is_some_and(|it| it.1 == own));
        meant.is_none_or(|(_, meant)| *meant != named)
    });
    aliases
}
