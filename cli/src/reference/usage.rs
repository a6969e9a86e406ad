//! Indexes the places where each declaration is used.

use std::collections::HashMap;

use express_parser::schema::*;

use super::addresses::Addresses;
use super::declaration::{Declaration, innermost};
use super::links::Links;

/// The uses of each declaration. Every list is sorted by name.
#[derive(Default)]
pub struct Usage {
    /// For each entity or type, the explicit attributes that can hold a value of it, alone or in an
    /// aggregate. The attribute's declared type may name it directly, or lead to it through selects
    /// and defined types.
    pub attributes: HashMap<Named, Vec<AttributeId>>,
    /// For each declaration, the other declarations whose EXPRESS text names it.
    pub mentions: HashMap<Declaration, Vec<Declaration>>,
    /// For each entity or type, the selects that list it as a member.
    pub selects: HashMap<Named, Vec<Declaration>>,
    /// For each defined type, the entities and types that its values can be or contain. For a
    /// select, for example, these include its members. Each list begins with the defined type
    /// itself.
    contents: Vec<Vec<Named>>,
}

impl Usage {
    pub fn new(
        schema: &Schema,
        addresses: &Addresses,
        links: &HashMap<Declaration, Links>,
    ) -> Usage {
        let contents = TypeId::all(schema).map(|id| contents(schema, id)).collect();
        let mut usage = Usage { contents, ..Usage::default() };
        for &declaration in &addresses.sorted {
            let targets = links[&declaration].targets.iter().flatten();
            for target in targets.filter(|it| it.anchor.is_none() && it.page != declaration) {
                let mentions = usage.mentions.entry(target.page).or_default();
                if mentions.last() != Some(&declaration) {
                    mentions.push(declaration);
                }
            }
            match declaration {
                Declaration::Entity(id) => usage.add_attributes(schema, id),
                Declaration::Type(id)
                    if let Underlying::Select(members) = &schema[id].underlying =>
                {
                    for &member in members {
                        usage.selects.entry(member).or_default().push(declaration);
                    }
                }
                _ => {}
            }
        }
        usage
    }

    fn add_attributes(&mut self, schema: &Schema, entity: EntityId) {
        for &id in &schema[entity].attributes {
            let AttributeKind::Explicit(_) = schema[id].kind else { continue };
            let Some(named) = innermost(&schema[id].ty) else { continue };
            let contents = match &named {
                Named::Type(ty) => &self.contents[ty.index()],
                Named::Entity(_) => std::slice::from_ref(&named),
            };
            contents.iter().for_each(|&it| self.attributes.entry(it).or_default().push(id));
        }
    }

    /// Returns whether a value of `named` can be an entity instance, or contain one.
    pub fn leads_to_entity(&self, named: Named) -> bool {
        let Named::Type(id) = named else { return true };
        self.contents[id.index()].iter().any(|it| matches!(it, Named::Entity(_)))
    }
}

/// Returns the type `id`, and every entity and type that can be reached from it by following select
/// members and underlying types. Each is listed once.
fn contents(schema: &Schema, id: TypeId) -> Vec<Named> {
    let mut found = vec![Named::Type(id)];
    let mut seen = std::collections::HashSet::from([Named::Type(id)]);
    let mut next = 0;
    while let Some(&named) = found.get(next) {
        next += 1;
        let Named::Type(id) = named else { continue };
        match &schema[id].underlying {
            Underlying::Select(members) => {
                found.extend(members.iter().filter(|&&it| seen.insert(it)))
            }
            Underlying::Type(ty) => found.extend(innermost(ty).filter(|&it| seen.insert(it))),
            Underlying::Enumeration(_) => {}
        }
    }
    found
}
