//! Writes the sentences that tell a reader of the generated docs which versions have each item, and
//! where an older version meant something else.

use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Role};
use super::declarations::{CommonId, Declarations};
use super::formulas::versions_with_other_formula;
use super::hierarchy::push_new;
use super::inverses::CommonInverse;
use super::items::items;
use super::text::AddedSelect;
use crate::names::{abbreviated_list, same};

/// The notes about the parts of a common schema, as Markdown.
#[derive(Debug, Default)]
pub struct Notes(FxHashMap<[String; 2], String>);

impl Notes {
    /// Returns the note about an entity or a type. If `member` is not empty, returns the note about
    /// its attribute, item or select member of that name.
    pub fn about(&self, declaration: &str, member: &str) -> &str {
        self.0.get(&[declaration, member].map(str::to_ascii_lowercase)).map_or("", String::as_str)
    }

    fn add(&mut self, declaration: &str, member: &str, sentence: String) {
        let note = self.0.entry([declaration, member].map(str::to_ascii_lowercase)).or_default();
        note.push_str(if note.is_empty() { "" } else { "\n" });
        note.push_str(&sentence);
    }

    pub(super) fn new(
        attributes: &Attributes,
        inverses: &[Vec<CommonInverse>],
        added: &[AddedSelect],
    ) -> Notes {
        let declarations = &attributes.hierarchy.declarations;
        let mut notes = Notes::default();
        for id in declarations.ids() {
            let name = &declarations[id].name;
            let own = declarations[id].occurrences();
            let own = own
                .map(|(version, named)| (version, declarations.versions[version].name_of(named)));
            notes.add(name, "", versions_sentence(declarations, name, own));
            for item in items(declarations, id) {
                let own = item.own.iter().map(|(version, name)| (*version, name.as_str()));
                notes.add(name, &item.name, versions_sentence(declarations, &item.name, own));
            }
            notes.add_members(declarations, id);
            notes.add_moves(attributes, id);
            notes.add_migrations(attributes, id);
            inverses[id.0].iter().for_each(|it| notes.add_inverse(attributes, it));
        }
        (0..attributes.all.len()).for_each(|it| notes.add_attribute(attributes, it));
        for AddedSelect { name, .. } in added {
            let sentence = "No version has this select. It holds an attribute whose type differs between versions.";
            notes.add(name, "", sentence.to_owned());
        }
        notes
    }

    /// Adds a note for each member of the select `id`.
    fn add_members(&mut self, declarations: &Declarations, id: CommonId) {
        let mut members = FxHashMap::<CommonId, Vec<(usize, &str)>>::default();
        for (version, named) in declarations[id].occurrences() {
            let Named::Type(select) = named else { continue };
            for leaf in declarations.schema(version).select_leaves(select) {
                members.entry(declarations.common(version, leaf)).or_default().push((version, ""));
            }
        }
        for (member, own) in members {
            self.add(
                &declarations[id].name,
                &declarations[member].name,
                versions_sentence(declarations, "", own),
            );
        }
    }

    /// Adds notes that list the entities which have become subtypes of `id` since an older version, and
    /// the entities which have stopped being its subtypes.
    fn add_moves(&mut self, attributes: &Attributes, id: CommonId) {
        let hierarchy = attributes.hierarchy;
        for own in attributes.own_entities(id).into_iter().rev() {
            let schema = hierarchy.declarations.schema(own.version);
            let was = hierarchy.own_family(own.version, own.id);
            let is = hierarchy.family(id, own.version);
            for (verb, from, without) in [
                ("these were not subtypes, but count as such here", is, &was[..]),
                ("these were subtypes, but do not count as such here", &was[..], is),
            ] {
                let moved = |it: &EntityId| from.contains(it) && !without.contains(it);
                let topmost = from
                    .iter()
                    .filter(|it| moved(it) && !schema[**it].supertypes.iter().any(moved));
                let names: Vec<String> =
                    topmost.map(|&it| format!("`{}`", schema[it].name)).collect();
                if !names.is_empty() {
                    let sentence = format!(
                        "In `{}`, {verb}: {}. These types follow the newest version.",
                        schema.name,
                        abbreviated_list(&names),
                    );
                    self.add(&hierarchy.declarations[id].name, "", sentence);
                }
            }
        }
    }

    /// Adds a note for each version whose mapping turns all instances of the entity `id` into another
    /// entity. The common types convert no instance, which a reader of the mapping may not expect.
    fn add_migrations(&mut self, attributes: &Attributes, id: CommonId) {
        let declarations = &attributes.hierarchy.declarations;
        for own in attributes.own_entities(id).into_iter().rev() {
            let Some(next) = declarations.versions.get(own.version + 1) else { continue };
            let version = &declarations.versions[own.version];
            let tables = version.tables_for(own.id).into_iter().filter(|it| it.0 == own.id);
            let target =
                tables.filter(|it| it.1.when.is_none()).find_map(|it| it.1.becomes.as_ref());
            let kept_as = declarations[id].own[own.version + 1].map(|it| next.name_of(it));
            if let Some(target) = target.filter(|it| !kept_as.is_some_and(|name| same(name, it))) {
                let sentence = format!(
                    "When a model of `{}` is migrated, these instances become `{target}`. Reading does not convert them.",
                    version.schema.name
                );
                self.add(&declarations[id].name, "", sentence);
            }
        }
    }

    fn add_attribute(&mut self, attributes: &Attributes, position: usize) {
        let declarations = &attributes.hierarchy.declarations;
        let attribute = &attributes.all[position];
        let owner = &declarations[attribute.owner].name;
        if let Role::AliasOf(other) = attribute.role {
            self.add(
                owner,
                &attribute.name,
                format!("This is another name for `{}`.", attributes.all[other].name),
            );
        }
        let bindings = attributes.bindings(position);
        let mut own = Vec::new();
        let mut partial = Vec::new();
        for entity in attributes
            .own_entities(attribute.owner)
            .into_iter()
            .chain(attributes.family(attribute.owner))
        {
            let schema = declarations.schema(entity.version);
            match bindings.get(&entity) {
                Some(&id) if own.iter().all(|it: &(usize, &str)| it.0 != entity.version) => {
                    own.push((entity.version, schema[id].name.as_str()))
                }
                None if !schema[entity.id].is_abstract => push_new(&mut partial, entity.version),
                _ => {}
            }
        }
        self.add(
            owner,
            &attribute.name,
            versions_sentence(declarations, &attribute.name, own.clone()),
        );
        for version in
            partial.into_iter().rev().filter(|version| own.iter().any(|it| it.0 == *version))
        {
            let sentence =
                format!("In `{}`, only some subtypes have it.", declarations.schema(version).name);
            self.add(owner, &attribute.name, sentence);
        }
        let others = versions_with_other_formula(attributes, position);
        if !others.is_empty() {
            let sentence = format!(
                "The formula is written differently in {}. Each model uses the formula of its own version.",
                version_names(declarations, others)
            );
            self.add(owner, &attribute.name, sentence);
        }
    }

    fn add_inverse(&mut self, attributes: &Attributes, inverse: &CommonInverse) {
        let declarations = &attributes.hierarchy.declarations;
        let owner = &declarations[inverse.owner].name;
        let own = inverse.versions.iter().map(|&it| (it, ""));
        self.add(owner, &inverse.name, versions_sentence(declarations, "", own));
        let others = (0..declarations.versions.len()).filter(|it| !inverse.versions.contains(it));
        let (served, empty): (Vec<usize>, Vec<usize>) =
            others.partition(|&it| inverse.definition.can_find(attributes, it));
        for (versions, opening) in
            [(served, "It also works on models of"), (empty, "It finds nothing in models of")]
        {
            if !versions.is_empty() {
                let sentence = format!("{opening} {}.", version_names(declarations, versions));
                self.add(owner, &inverse.name, sentence);
            }
        }
        for &(version, id) in &inverse.redefined {
            let schema = declarations.schema(version);
            let AttributeKind::Inverse(referrer, via) = schema[id].kind else { continue };
            let sentence = format!(
                "`{}` defines it as `{} FOR {}`, but this method has the newest meaning for every version.",
                schema.name, schema[referrer].name, schema[via].name
            );
            self.add(owner, &inverse.name, sentence);
        }
    }
}

/// Returns the names of the schemas of `versions`, as in "`YARD_1` and `YARD_2`".
fn version_names(declarations: &Declarations, versions: impl IntoIterator<Item = usize>) -> String {
    let names = versions.into_iter().map(|it| format!("`{}`", declarations.schema(it).name));
    Vec::from_iter(names).join(" and ")
}

/// Returns a sentence such as "Versions: `YARD_1` (as `width`), `YARD_2`." `own` lists the versions
/// that have the item, each with the item's name there. `name` is its common name.
fn versions_sentence<'a>(
    declarations: &Declarations,
    name: &str,
    own: impl IntoIterator<Item = (usize, &'a str)>,
) -> String {
    let mut own = Vec::from_iter(own);
    own.sort_unstable();
    let version = |(version, own): (usize, &str)| {
        let other_name = if same(own, name) { String::new() } else { format!(" (as `{own}`)") };
        format!("`{}`{other_name}", declarations.schema(version).name)
    };
    format!("Versions: {}.", own.into_iter().map(version).collect::<Vec<_>>().join(", "))
}
