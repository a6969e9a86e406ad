//! Runs the steps that derive a common schema, and collects their results.

use super::attributes::{AttributePath, Attributes, Role};
use super::correspondence::Correspondence;
use super::declarations::Declarations;
use super::hierarchy::Hierarchy;
use super::inverses::inverses;
use super::items::items;
use super::notes::Notes;
use super::text;
use super::versions::Version;
use crate::names::same;

/// One schema that holds the data of several versions.
#[derive(Debug)]
pub struct CommonSchema {
    /// The schema as EXPRESS text. It has the name of the newest version.
    pub text: String,
    /// How each version corresponds to this schema, oldest first.
    pub versions: Vec<Correspondence>,
    /// The older names of entities, types and enumeration items.
    pub aliases: Vec<Alias>,
    /// The attributes in `text` that are only older names for other attributes.
    pub attribute_aliases: Vec<AttributePath>,
    /// What the docs should say about the versions of each part.
    pub notes: Notes,
}

/// An older name that stays available.
#[derive(Debug, PartialEq)]
pub struct Alias {
    /// The older name.
    pub name: String,
    /// The name of the common entity or type that the alias stands for or belongs to.
    pub declaration: String,
    /// If the alias stands for an item of `declaration`, the item's name.
    pub item: Option<String>,
}

/// Derives the common schema of `versions`, which are ordered oldest first and must not be empty.
pub fn common_schema(versions: &[Version]) -> CommonSchema {
    let hierarchy = Hierarchy::new(Declarations::new(versions));
    let declarations = &hierarchy.declarations;
    let attributes = Attributes::new(&hierarchy);
    let inverses = inverses(&attributes);
    let (text, added) = text::write(&attributes, &inverses);
    let attribute_aliases =
        (0..attributes.all.len()).filter(|&it| matches!(attributes.all[it].role, Role::AliasOf(_)));
    CommonSchema {
        text,
        versions: (0..versions.len()).map(|it| Correspondence::new(&attributes, it)).collect(),
        aliases: aliases(declarations),
        attribute_aliases: attribute_aliases.map(|it| attributes.path(it)).collect(),
        notes: Notes::new(&attributes, &inverses, &added),
    }
}

/// Returns an alias for each older name, unless the common schema uses that name for something else.
fn aliases(declarations: &Declarations) -> Vec<Alias> {
    let mut all: Vec<Alias> = Vec::new();
    for id in declarations.ids() {
        let declaration = &declarations[id].name;
        for (version, own) in declarations[id].occurrences() {
            let name = declarations.versions[version].name_of(own);
            let aliased = all.iter().filter(|it| it.item.is_none()).map(|it| &it.name);
            let mut taken = declarations.all.iter().map(|it| &it.name).chain(aliased);
            if !same(name, declaration) && !taken.any(|it| same(it, name)) {
                all.push(Alias {
                    name: name.to_owned(),
                    declaration: declaration.clone(),
                    item: None,
                });
            }
        }
        let items = items(declarations, id);
        let mut taken: Vec<&str> = items.iter().map(|it| it.name.as_str()).collect();
        for item in &items {
            for (_, name) in &item.own {
                if !taken.iter().any(|it| same(it, name)) {
                    taken.push(name);
                    let item = Some(item.name.clone());
                    all.push(Alias { name: name.clone(), declaration: declaration.clone(), item });
                }
            }
        }
    }
    all
}
