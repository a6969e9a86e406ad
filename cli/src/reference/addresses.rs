//! Assigns an HTML file to each declaration, and an anchor to each attribute, rule and enumeration
//! item.
//!
//! A file name looks like `entity-pipe.html`. It is in lower case, because some file systems ignore
//! case. It starts with the kind of declaration (here `entity`), so that no declaration can get the
//! file `index.html`, or a name such as `con.html` that Windows reserves.

use std::collections::HashMap;

use express_parser::schema::*;

use super::declaration::{Declaration, Kind};

/// A page's file name includes at most this many characters of the declaration's name. File systems
/// limit the length of a name, and EXPRESS does not.
const MAX_NAME_CHARS: usize = 100;

/// The place that a link leads to.
#[derive(Clone)]
pub struct Address {
    pub page: Declaration,
    /// The `id` of an element on the page, or `None` for the top of the page.
    pub anchor: Option<String>,
}

impl Address {
    pub fn of(page: impl Into<Declaration>) -> Address {
        Address { page: page.into(), anchor: None }
    }

    pub fn at(page: impl Into<Declaration>, anchor: impl Into<String>) -> Address {
        Address { page: page.into(), anchor: Some(anchor.into()) }
    }
}

/// Knows where everything in a schema is described, and finds declarations by name.
pub struct Addresses<'a> {
    schema: &'a Schema,
    /// All declarations, sorted by name without regard to letter case.
    pub sorted: Vec<Declaration>,
    /// The kinds of declaration (entity, type and so on) that occur in the schema.
    pub kinds: Vec<Kind>,
    files: HashMap<Declaration, String>,
    /// Maps a lower-case name to the declarations that have it. A declaration is listed under its
    /// own name, and under any name that it is imported as.
    by_name: HashMap<String, Vec<Declaration>>,
    /// For each entity, the attributes that its page lists: its own and the inherited ones.
    attributes: Vec<Vec<AttributeId>>,
}

impl<'a> Addresses<'a> {
    pub fn new(schema: &'a Schema) -> Addresses<'a> {
        let mut sorted: Vec<Declaration> = Declaration::all(schema).collect();
        // Several declarations can have the same name. The schema's own top-level declaration then
        // sorts first, so it gets the plain file name, and the others get a suffix such as `-2`.
        sorted.sort_by_cached_key(|it| {
            let origin = it.origin(schema);
            let is_imported = origin.schema != schema.name;
            let is_implicit = is_imported && origin.imported_as.is_empty();
            let name = it.name(schema).to_ascii_lowercase();
            (name, &origin.within, is_implicit, is_imported, &origin.schema)
        });
        let mut files = HashMap::new();
        let mut by_name = HashMap::<String, Vec<Declaration>>::new();
        let mut counts = HashMap::<String, usize>::new();
        for &declaration in &sorted {
            let name = declaration.name(schema).to_ascii_lowercase();
            let stem = format!("{}-{name:.MAX_NAME_CHARS$}", declaration.kind(schema).keyword());
            let count = counts.entry(stem.clone()).or_default();
            files.insert(declaration, numbered(stem, *count) + ".html");
            *count += 1;
            let aliases = declaration.origin(schema).imported_as.iter().map(String::as_str);
            for name in aliases.chain([declaration.declared_name(schema)]) {
                by_name.entry(name.to_ascii_lowercase()).or_default().push(declaration);
            }
        }
        let is_present = |kind: &Kind| sorted.iter().any(|it| it.kind(schema) == *kind);
        let kinds = Kind::ALL.into_iter().filter(is_present).collect();
        let attributes = EntityId::all(schema).map(|it| schema.effective_attributes(it)).collect();
        Addresses { schema, sorted, kinds, files, by_name, attributes }
    }

    pub fn file(&self, declaration: Declaration) -> &str {
        &self.files[&declaration]
    }

    /// Returns the value of `href` for a link to `address`.
    pub fn href(&self, address: &Address) -> String {
        match &address.anchor {
            Some(anchor) => [self.file(address.page), "#", anchor].concat(),
            None => self.file(address.page).to_owned(),
        }
    }

    /// Returns the attributes that an entity's page lists, inherited ones first.
    pub fn attributes_of(&self, entity: EntityId) -> &[AttributeId] {
        &self.attributes[entity.index()]
    }

    /// Returns the declaration whose page has the title `name`, ignoring letter case. Declarations
    /// nested inside other declarations are skipped.
    pub fn titled(&self, name: &str) -> Option<Declaration> {
        self.namesakes(name).find(|it| {
            it.origin(self.schema).within.is_empty()
                && it.name(self.schema).eq_ignore_ascii_case(name)
        })
    }

    /// Looks up `name` as it is used inside the declaration `scope`, and returns the declaration
    /// that it refers to.
    ///
    /// If several visible declarations have that name, those in the same schema as `scope` are
    /// preferred. Among them, the innermost wins: a declaration inside an enclosing function hides
    /// a top-level one.
    pub fn named_in(&self, scope: Declaration, name: &str) -> Option<Declaration> {
        let from = scope.origin(self.schema);
        let enclosing =
            || from.within.iter().map(String::as_str).chain([scope.declared_name(self.schema)]);
        let is_visible = |it: &Declaration| {
            let within = &it.origin(self.schema).within;
            within.iter().map(String::as_str).eq(enclosing().take(within.len()))
        };
        self.namesakes(name).filter(is_visible).min_by_key(|it| {
            let origin = it.origin(self.schema);
            (origin.schema != from.schema, std::cmp::Reverse(origin.within.len()))
        })
    }

    fn namesakes(&self, name: &str) -> impl Iterator<Item = Declaration> {
        self.by_name.get(&name.to_ascii_lowercase()).into_iter().flatten().copied()
    }

    /// Returns the address of an attribute's row, on the page of the entity that declares it.
    pub fn attribute(&self, id: AttributeId) -> Address {
        let owner = self.schema[id].owner;
        // If the attribute has no table row, link to the entity's EXPRESS text. This happens when
        // the entity redeclares an inherited derived attribute as explicit, because such a
        // redeclaration has no effect.
        if !self.attributes_of(owner).contains(&id) {
            return Address::at(owner, "express");
        }
        let earlier = self.schema[owner].attributes.iter().take_while(|&&it| it != id);
        let earlier = earlier.map(|&it| self.schema[it].name.as_str());
        Address::at(owner, anchor("attribute", &self.schema[id].name, earlier))
    }

    /// Returns the link target (page and anchor) of one rule of `owner`. `position` is the rule's
    /// index in [`Declaration::labels`].
    pub fn rule(&self, owner: Declaration, position: usize) -> Address {
        let label = owner.labels(self.schema).nth(position).unwrap_or_default();
        Address::at(owner, anchor("rule", label, owner.labels(self.schema).take(position)))
    }

    /// Returns the address of the enumeration item at `position`.
    pub fn item(&self, owner: Declaration, position: usize) -> Address {
        let items = owner.items(self.schema);
        let earlier = items[..position].iter().map(String::as_str);
        Address::at(owner, anchor("item", &items[position], earlier))
    }
}

/// Returns an anchor such as `rule-wr1`. If `name` is also among the `earlier` names, a number is
/// appended to keep the anchor unique, as in `rule-wr1-2`.
fn anchor<'a>(prefix: &str, name: &str, earlier: impl Iterator<Item = &'a str>) -> String {
    let namesakes = earlier.filter(|it| it.eq_ignore_ascii_case(name)).count();
    numbered(format!("{prefix}-{}", name.to_ascii_lowercase()), namesakes)
}

/// Makes a repeated `stem` unique: its first use is unchanged, its second gets `-2`, and so on. The
/// result cannot clash with a stem made from another name, because EXPRESS names have no hyphens.
fn numbered(stem: String, earlier_uses: usize) -> String {
    if earlier_uses == 0 { stem } else { format!("{stem}-{}", earlier_uses + 1) }
}
