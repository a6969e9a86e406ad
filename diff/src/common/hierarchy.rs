//! Gives each common entity its supertypes and each common select its members, and works out which
//! entities of each version count as instances of a common entity.

use express_parser::schema::*;
use rustc_hash::FxHashSet;

use super::declarations::{CommonId, Declarations};

/// The relations between the common declarations. Each list is indexed by [`CommonId`].
pub(super) struct Hierarchy<'a> {
    pub declarations: Declarations<'a>,
    /// The direct supertypes of an entity, as the newest version that has the entity declares them.
    pub supertypes: Vec<Vec<CommonId>>,
    /// All supertypes of an entity, followed by the entity itself.
    pub lineages: Vec<Vec<CommonId>>,
    /// The direct members of a select, from all versions.
    pub members: Vec<Vec<CommonId>>,
    /// The *family* of a common entity in each version: the version's entities whose instances belong
    /// to the common entity.
    families: Vec<Vec<Vec<EntityId>>>,
}

impl<'a> Hierarchy<'a> {
    pub fn new(declarations: Declarations<'a>) -> Hierarchy<'a> {
        let count = declarations.all.len();
        let mut this = Hierarchy {
            supertypes: vec![Vec::new(); count],
            lineages: vec![Vec::new(); count],
            members: vec![Vec::new(); count],
            families: vec![vec![Vec::new(); declarations.versions.len()]; count],
            declarations,
        };
        for id in this.declarations.ids() {
            this.add_lineage(id);
        }
        for version in 0..this.declarations.versions.len() {
            for own in this.declarations.entities_of(version) {
                let common = this.declarations.common_entity(version, own);
                let mut all = this.removed_supertypes(version, own);
                all.extend(&this.lineages[common.0]);
                all.into_iter().for_each(|it| this.families[it.0][version].push(own));
            }
        }
        this.members = this.declarations.ids().map(|id| this.select_members(id)).collect();
        this
    }

    /// Fills in the supertypes and the lineage of `id`. No cycle can arise, because a supertype's
    /// newest version is at least as new as its subtype's.
    fn add_lineage(&mut self, id: CommonId) {
        let (version, Named::Entity(own)) = self.declarations[id].newest() else { return };
        if !self.lineages[id.0].is_empty() {
            return;
        }
        let mut lineage = Vec::new();
        for &supertype in &self.declarations.schema(version)[own].supertypes {
            let supertype = self.declarations.common_entity(version, supertype);
            self.add_lineage(supertype);
            self.supertypes[id.0].push(supertype);
            self.lineages[supertype.0].iter().for_each(|&it| push_new(&mut lineage, it));
        }
        lineage.push(id);
        self.lineages[id.0] = lineage;
    }

    /// Returns the old supertypes of `own` that the newest version no longer declares. The common schema
    /// does not list them as supertypes of `own`, but the instances of `own` still belong to them.
    pub fn removed_supertypes(&self, version: usize, own: EntityId) -> Vec<CommonId> {
        let declarations = &self.declarations;
        let lineage = &self.lineages[declarations.common_entity(version, own).0];
        let all = declarations.schema(version)[own].lineage.iter();
        let all = all.map(|&it| declarations.common_entity(version, it));
        let is_removed = |it: &CommonId| declarations[*it].own.last() == Some(&None);
        all.filter(|it| is_removed(it) && !lineage.contains(it)).collect()
    }

    /// Returns the entities of `version` whose instances belong to the common entity `id`, in order
    /// of their ids.
    pub fn family(&self, id: CommonId, version: usize) -> &[EntityId] {
        &self.families[id.0][version]
    }

    pub fn is_in_family(&self, id: CommonId, version: usize, own: EntityId) -> bool {
        self.family(id, version).binary_search_by_key(&own.index(), |it| it.index()).is_ok()
    }

    /// Returns `own` and all its subtypes in `version`, with each supertype before its subtypes.
    pub fn own_family(&self, version: usize, own: EntityId) -> Vec<EntityId> {
        let schema = self.declarations.schema(version);
        let mut all: Vec<_> =
            self.declarations.entities_of(version).filter(|&it| schema.is_a(it, own)).collect();
        all.sort_by_key(|&it| schema[it].lineage.len());
        all
    }

    /// Returns the common declarations that together hold every value of `own`. If `shed` was a subtype
    /// of `machine` and no longer is, the old `machine` needs both `machine` and `shed`.
    pub fn covering(&self, version: usize, own: Named) -> Vec<CommonId> {
        let mut found = vec![self.declarations.common(version, own)];
        if let Named::Entity(own) = own {
            for subtype in self.own_family(version, own) {
                if !found.iter().any(|&it| self.is_in_family(it, version, subtype)) {
                    found.push(self.declarations.common_entity(version, subtype));
                }
            }
        }
        found
    }

    fn select_members(&self, id: CommonId) -> Vec<CommonId> {
        let mut members = Vec::new();
        for (version, own) in self.declarations[id].occurrences() {
            if let Named::Type(own) = own
                && let Underlying::Select(own) = &self.declarations.schema(version)[own].underlying
            {
                let all = own.iter().flat_map(|&it| self.covering(version, it));
                all.for_each(|it| push_new(&mut members, it));
            }
        }
        members
    }

    /// Returns the members of the select `id` and of the selects inside it.
    pub fn select_contents(&self, id: CommonId) -> FxHashSet<CommonId> {
        let mut contents = FxHashSet::default();
        let mut pending = self.members[id.0].clone();
        while let Some(next) = pending.pop() {
            if contents.insert(next) {
                pending.extend(&self.members[next.0]);
            }
        }
        contents
    }

    /// Returns the common entities, with each supertype before its subtypes.
    pub fn entities_from_the_top(&self) -> Vec<CommonId> {
        let mut all: Vec<_> =
            self.declarations.ids().filter(|&it| self.declarations[it].is_entity()).collect();
        all.sort_by_key(|it| self.lineages[it.0].len());
        all
    }
}

/// Whether one instance can belong to both `a` and `b`. The two must be related by inheritance, and
/// no `ONEOF` may keep them apart.
pub(super) fn can_be_both(schema: &Schema, a: EntityId, b: EntityId) -> bool {
    fn operands(expression: &Subtypes) -> &[Subtypes] {
        match expression {
            Subtypes::OneOf(all) | Subtypes::And(all) | Subtypes::AndOr(all) => all,
            Subtypes::Entity(_) | Subtypes::TotalOver(_) => &[],
        }
    }
    fn names_any(expression: &Subtypes, entities: &[EntityId]) -> bool {
        matches!(expression, Subtypes::Entity(id) if entities.contains(id))
            || operands(expression).iter().any(|it| names_any(it, entities))
    }
    fn forbids(expression: &Subtypes, entities: &[EntityId]) -> bool {
        let matched = operands(expression).iter().filter(|it| names_any(it, entities));
        matches!(expression, Subtypes::OneOf(_)) && matched.count() > 1
            || operands(expression).iter().any(|it| forbids(it, entities))
    }
    let entities = [&schema[a].lineage[..], &schema[b].lineage].concat();
    let is_related = |x, y: EntityId| schema[y].lineage.iter().any(|&it| schema.is_a(x, it));
    let mut constraints = entities.iter().flat_map(|&it| &schema[it].constraints);
    EntityId::all(schema).any(|it| is_related(it, a) && is_related(it, b))
        && !constraints.any(|it| forbids(it, &entities))
}

/// Appends `element` unless `list` has it already.
pub(super) fn push_new<T: PartialEq>(list: &mut Vec<T>, element: T) {
    if !list.contains(&element) {
        list.push(element);
    }
}
