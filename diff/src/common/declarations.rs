//! Decides which entities and types of the versions are the same declaration.

use express_parser::schema::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::renames::{NameIndex, Renames, renames, top_level};
use super::value_types::innermost;
use super::versions::Version;
use crate::names::same;

/// The position of a common entity or type in [`Declarations::all`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct CommonId(pub usize);

/// An entity or a type of the common schema.
pub(super) struct Declaration {
    pub name: String,
    /// For each version, its own declaration, or `None` if the version lacks it.
    pub own: Vec<Option<Named>>,
    form: Form,
}

impl Declaration {
    /// Returns each version that has the declaration, newest first, with its own declaration.
    pub fn occurrences(&self) -> impl Iterator<Item = (usize, Named)> {
        self.own.iter().enumerate().rev().filter_map(|(version, own)| Some((version, (*own)?)))
    }

    /// Returns the newest version that has the declaration, with its own declaration.
    pub fn newest(&self) -> (usize, Named) {
        self.occurrences().next().expect("a declaration comes from some version")
    }

    pub fn entity_in(&self, version: usize) -> Option<EntityId> {
        if let Named::Entity(id) = self.own[version]? { Some(id) } else { None }
    }

    pub fn is_entity(&self) -> bool {
        self.form == Form::Entity
    }
}

/// What kind of thing a declaration is. Declarations of different forms are never merged, even if
/// they have the same name.
#[derive(PartialEq)]
enum Form {
    Entity,
    Enumeration,
    Select,
    /// Any other defined type. For `LIST OF LIST OF REAL`, `depth` is 2 and `innermost` is `a number`.
    /// If the aggregates hold an enumeration or a select, `innermost` is the name of that type.
    Defined {
        depth: usize,
        innermost: String,
    },
}

impl Form {
    fn of(schema: &Schema, named: Named) -> Form {
        let Named::Type(id) = named else { return Form::Entity };
        let (ty, depth) = match &schema[id].underlying {
            Underlying::Enumeration(_) => return Form::Enumeration,
            Underlying::Select(_) => return Form::Select,
            Underlying::Type(ty) => innermost(schema, ty),
        };
        let innermost = match ty {
            Type::Named(Named::Type(id)) => &schema[*id].name,
            Type::Named(Named::Entity(_)) | Type::AnyEntity => "an entity",
            Type::Integer | Type::Real(_) | Type::Number => "a number",
            Type::Boolean | Type::Logical => "a truth value",
            Type::String(..) => "a string",
            Type::Binary(..) => "a binary",
            Type::Aggregate(_) | Type::Any => {
                return Form::Defined { depth: 0, innermost: String::new() };
            }
        };
        Form::Defined { depth, innermost: innermost.to_ascii_lowercase() }
    }
}

/// Returns the defined types on which the type `named` is built, nearest first, if it holds numbers.
/// For `TYPE path = LIST OF metres`, the list begins with `metres`.
fn number_types_inside(schema: &Schema, named: Named) -> Vec<Named> {
    let next = |named: &Named| {
        let Named::Type(id) = named else { return None };
        let Underlying::Type(ty) = &schema[*id].underlying else { return None };
        let mut ty = ty;
        while let Type::Aggregate(many) = ty {
            ty = &many.element;
        }
        let is_number =
            matches!(innermost(schema, ty).0, Type::Integer | Type::Real(_) | Type::Number);
        if let (Type::Named(inner), true) = (ty, is_number) { Some(*inner) } else { None }
    };
    std::iter::successors(next(&named), next).collect()
}

/// The entities and types of the common schema.
pub(super) struct Declarations<'a> {
    pub versions: &'a [Version<'a>],
    /// The declarations of the newest version in their order, followed by the older ones.
    pub all: Vec<Declaration>,
    /// For each version, maps its own declarations to the common ones.
    common: Vec<FxHashMap<Named, CommonId>>,
}

impl<'a> Declarations<'a> {
    pub fn new(versions: &'a [Version<'a>]) -> Declarations<'a> {
        let common = vec![FxHashMap::default(); versions.len()];
        let mut this = Declarations { versions, all: Vec::new(), common };
        // Maps a key from `key_of` to what it means in the nearest later version that has it.
        let mut meanings = FxHashMap::<String, CommonId>::default();
        let mut taken = FxHashSet::default();
        let names: Vec<NameIndex> = versions.iter().map(NameIndex::new).collect();
        let is_declared = |name: &str| names.iter().any(|it| it.get(name).is_some());
        // Two imported schemas may each declare a `length`. The key then includes the schema's name.
        let key_of = |version: &Version, named| {
            let name = version.name_of(named);
            let is_shared = names.iter().any(|it| it.is_shared(name));
            let key = match version.is_implicit(named) && is_shared {
                true => format!("{}.{name}", version.schema.origin_of(named).schema),
                false => name.to_owned(),
            };
            key.to_ascii_lowercase()
        };
        for (position, version) in versions.iter().enumerate().rev() {
            let renamed = versions.get(position + 1).map(|new| renames(version, new));
            let Renames { successors: renamed, displaced } = renamed.unwrap_or_default();
            let mut own: Vec<Named> = top_level(version.schema).collect();
            // Two declarations of this version may fit the same common declaration, and the first gets
            // it. So renamed declarations come first, and then those whose name the next version has.
            let remains = |it| {
                names.get(position + 1).is_some_and(|next| next.get(version.name_of(it)).is_some())
            };
            own.sort_by_cached_key(|it| (!renamed.contains_key(it), !remains(*it)));
            for named in own {
                let name = version.name_of(named);
                let form = Form::of(version.schema, named);
                let successor = renamed.get(&named).map(|it| this.common[position + 1][it]);
                let namesake = meanings.get(&key_of(version, named)).copied();
                let namesake =
                    namesake.filter(|_| !version.retypes(name) && !displaced.contains(&named));
                let fits = |&id: &CommonId| {
                    this[id].form == form
                        && this[id].own[position].is_none()
                        && this.keeps_unit(position, named, id, &renamed)
                };
                let id = successor.into_iter().chain(namesake).find(fits).unwrap_or_else(|| {
                    let name = free_name(name, version.label, |it| taken.contains(it), is_declared);
                    taken.insert(name.to_ascii_lowercase());
                    this.all.push(Declaration { name, own: vec![None; versions.len()], form });
                    CommonId(this.all.len() - 1)
                });
                this.all[id.0].own[position] = Some(named);
                this.common[position].insert(named, id);
                meanings.insert(key_of(version, named), id);
            }
        }
        this
    }

    /// Whether the type `own` of `version` can be merged with the common type `id` without a change of
    /// unit. `TYPE height = feet` cannot be merged with `TYPE height = metres`. `renamed` maps the
    /// declarations of `version` to those of the next version.
    fn keeps_unit(
        &self,
        version: usize,
        own: Named,
        id: CommonId,
        renamed: &FxHashMap<Named, Named>,
    ) -> bool {
        // A version that builds the type on a plain REAL says nothing about the unit.
        let has_unit = |&(later, new): &(usize, Named)| {
            later > version && !number_types_inside(self.schema(later), new).is_empty()
        };
        let Some((later, new)) = self[id].occurrences().filter(has_unit).last() else {
            return true;
        };
        let name_in = |version: usize, named| self.versions[version].name_of(named);
        let new_name =
            |it| renamed.get(&it).map_or(name_in(version, it), |&it| name_in(version + 1, it));
        // A name alone proves nothing: `length` may be built on `feet` here, and on `metres` later.
        let is_same = |old: Named, new: Named| {
            same(new_name(old), name_in(later, new))
                && (renamed.contains_key(&old)
                    || !self.versions[version].retypes(name_in(version, old)))
                && self.keeps_unit(version, old, self.common(later, new), renamed)
        };
        let old_bases = number_types_inside(self.schema(version), own);
        let new_bases = number_types_inside(self.schema(later), new);
        let (Some(&from), Some(&to)) = (old_bases.first(), new_bases.first()) else { return true };
        new_bases.iter().any(|&it| is_same(from, it))
            || old_bases.iter().any(|&it| is_same(it, to))
            || self.versions[version].converts(name_in(version, from), name_in(later, to))
    }

    /// Returns the entity that `own` is in the version after `version`, if that version has it.
    pub fn next_entity(&self, version: usize, own: EntityId) -> Option<EntityId> {
        self[self.common_entity(version, own)].entity_in(version + 1)
    }

    pub fn ids(&self) -> impl Iterator<Item = CommonId> + use<> {
        (0..self.all.len()).map(CommonId)
    }

    pub fn schema(&self, version: usize) -> &'a Schema {
        self.versions[version].schema
    }

    /// Returns the common declaration for a top-level entity or type of a version.
    pub fn common(&self, version: usize, own: Named) -> CommonId {
        self.common[version][&own]
    }

    pub fn common_entity(&self, version: usize, own: EntityId) -> CommonId {
        self.common(version, Named::Entity(own))
    }

    /// Returns the top-level entities of a version.
    pub fn entities_of(&self, version: usize) -> impl Iterator<Item = EntityId> + use<'a> {
        let schema = self.schema(version);
        EntityId::all(schema).filter(|&it| schema[it].origin.within.is_empty())
    }
}

impl std::ops::Index<CommonId> for Declarations<'_> {
    type Output = Declaration;

    fn index(&self, id: CommonId) -> &Declaration {
        &self.all[id.0]
    }
}

/// Returns `name` if it is free, and otherwise `name_label`, with a number if that is taken too.
///
/// `is_taken` says whether the common schema already uses a name. `is_declared` says whether some
/// version does, so that a suffix never takes a real name. Both receive names in lower case.
pub(super) fn free_name(
    name: &str,
    label: &str,
    is_taken: impl Fn(&str) -> bool,
    is_declared: impl Fn(&str) -> bool,
) -> String {
    let numbered = (2..).map(|number| format!("{name}_{label}_{number}"));
    let suffixed = std::iter::once(format!("{name}_{label}")).chain(numbered);
    let suffixed = suffixed.filter(|it| !is_declared(&it.to_ascii_lowercase()));
    let mut candidates = std::iter::once(name.to_owned()).chain(suffixed);
    candidates.find(|it| !is_taken(&it.to_ascii_lowercase())).unwrap_or_default()
}
