//! Writes the mapping file that states the renames and the changes of unit between two versions.

use super::design::{Declared, Design};

/// Returns the tables of the mapping from `old` to `new`.
pub fn tables(old: &Design, new: &Design) -> String {
    let mut text: String =
        old.existing().into_iter().map(|it| entity_table(old, new, it)).collect();
    let enumeration = &old.types.renamable[2];
    for (from, to) in old.types.items.iter().zip(&new.types.items).filter(|(from, to)| from != to) {
        text += &format!(
            "[[item]]\ntype = '{enumeration}'\nname = 'item_{from}'\nbecomes = 'item_{to}'\nalways = true\n"
        );
    }
    text += "[types]\n";
    let types = old.types.renamable.iter().zip(&new.types.renamable);
    text.extend(
        types.filter(|(from, to)| from != to).map(|(from, to)| format!("{from} = '{to}'\n")),
    );
    text
}

/// Returns the `[[entity]]` table for `entity`, or an empty string if it needs none.
fn entity_table(old: &Design, new: &Design, entity: usize) -> String {
    let (old_name, new_name) = (&old.entities[entity].name, &new.entities[entity].name);
    let mut keys =
        if old_name == new_name { String::new() } else { format!("becomes = '{new_name}'\n") };
    // The attributes that the entity or one of its subtypes has in the new version.
    let mut heirs = new.existing();
    heirs.retain(|&it| new.is_a(it, entity) || !new.entities[entity].exists);
    let remaining = new.declared_by(&Vec::from_iter(heirs.iter().flat_map(|&it| new.lineage(it))));
    for Declared { owner, attribute } in old.declared_by(&old.lineage(entity)) {
        let (from, to) = (&old.attributes[attribute].name, &new.attributes[attribute].name);
        let mut conversions = new.conversions.iter().filter(|it| it.attribute == attribute);
        let is_converted = conversions.any(|it| it.only_for.unwrap_or(owner) == entity);
        let remains = remaining.iter().any(|it| it.attribute == attribute);
        if is_converted && remains {
            keys += &format!("set.{to} = '{from} * 2'\n");
        } else if owner == entity && from != to && remains {
            keys += &format!("set.{to} = '{from}'\n");
        } else if owner == entity && (from != to || is_converted) {
            keys = keys.replace("drop_values = '", &format!("drop_values = '{from} "));
            if !keys.contains("drop_values") {
                keys += &format!("drop_values = '{from}'\n");
            }
        }
    }
    if keys.is_empty() { keys } else { format!("[[entity]]\nname = '{old_name}'\n{keys}") }
}
