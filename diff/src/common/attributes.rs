//! Declares the explicit and derived attributes of the common entities.
//!
//! An attribute is declared on each topmost entity that has it in any version. A subtype redeclares
//! the attribute if it has a narrower type there, or has a value in every version.

use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::coincidences::Lines;
use super::declarations::{CommonId, free_name};
use super::hierarchy::{Hierarchy, can_be_both, push_new};
use super::joining::CommonType;
use super::meaning::{Occurrence, OwnAttribute, occurrences};
use super::value_types::holds_numbers;
use crate::names::same;
use crate::rust_names::method_name;

/// An entity as one version declares it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct OwnEntity {
    pub version: usize,
    pub id: EntityId,
}

/// For one common attribute, maps each entity of each version to the attribute that holds the value in that
/// version. The two attributes are then *bound* to each other. An entity without an entry has no value.
pub(super) type Bindings = FxHashMap<OwnEntity, AttributeId>;

/// Says whether a common attribute is written as required, `OPTIONAL` or `DERIVE`.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Presence {
    Required,
    Optional,
    Derived,
}

/// How a common attribute relates to the others. Each number is a position in [`Attributes::all`].
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Original,
    Redeclares(usize),
    /// An older name for another attribute.
    AliasOf(usize),
}

/// One declaration of an explicit or derived attribute in the common schema.
#[derive(Clone)]
pub(super) struct CommonAttribute {
    pub owner: CommonId,
    pub name: String,
    pub presence: Presence,
    pub ty: CommonType,
    pub role: Role,
    /// The own attributes that hold the value. Read this field through [`Attributes::bindings`], because
    /// it is empty for a redeclaration or an alias.
    bindings: Bindings,
}

/// An attribute declaration in the common schema.
#[derive(Clone, Debug, PartialEq)]
pub struct AttributePath {
    /// The name of the entity that declares the attribute.
    pub entity: String,
    /// The name of the attribute.
    pub name: String,
}

/// The explicit and derived attributes of the common schema.
pub(super) struct Attributes<'a> {
    pub hierarchy: &'a Hierarchy<'a>,
    pub all: Vec<CommonAttribute>,
    /// For each common entity, the positions in `all` of the attributes that it declares.
    pub declared: Vec<Vec<usize>>,
    /// The attributes of every entity of every version, indexed by version and then by entity id.
    occurrences: Vec<Vec<Vec<Occurrence>>>,
    lines: Lines,
}

impl<'a> Attributes<'a> {
    pub fn new(hierarchy: &'a Hierarchy<'a>) -> Attributes<'a> {
        let declarations = &hierarchy.declarations;
        let occurrences = occurrences(hierarchy);
        let mut this = Attributes {
            hierarchy,
            all: Vec::new(),
            declared: vec![Vec::new(); declarations.all.len()],
            lines: Lines::new(&occurrences),
            occurrences,
        };
        let entities = hierarchy.entities_from_the_top();
        for &entity in &entities {
            this.effective(entity).into_iter().for_each(|it| this.redeclare(entity, it));
            for own in this.own_entities(entity) {
                for occurrence in this.occurrences(own).to_vec() {
                    if this.reading(entity, own, occurrence.original).is_none() {
                        this.declare(entity, own, &occurrence);
                    }
                }
            }
        }
        entities.into_iter().for_each(|it| this.add_aliases(it));
        this
    }

    fn schema(&self, own: OwnEntity) -> &'a Schema {
        self.hierarchy.declarations.schema(own.version)
    }

    /// Returns the explicit and derived attributes that `own` declares or inherits.
    pub fn occurrences(&self, own: OwnEntity) -> &[Occurrence] {
        &self.occurrences[own.version][own.id.index()]
    }

    /// Returns the names of the attribute at `position` and of its entity.
    pub fn path(&self, position: usize) -> AttributePath {
        let CommonAttribute { owner, name, .. } = &self.all[position];
        AttributePath {
            entity: self.hierarchy.declarations[*owner].name.clone(),
            name: name.clone(),
        }
    }

    /// Returns the entity in each version that has it, newest first.
    pub fn own_entities(&self, entity: CommonId) -> Vec<OwnEntity> {
        let declaration = &self.hierarchy.declarations[entity];
        let own = |(version, _)| Some(OwnEntity { version, id: declaration.entity_in(version)? });
        declaration.occurrences().filter_map(own).collect()
    }

    /// Returns the entity `own` as the nearest later version that has the entity declares it.
    fn in_next_version(&self, own: OwnEntity) -> Option<OwnEntity> {
        let common = self.hierarchy.declarations.common_entity(own.version, own.id);
        self.own_entities(common).into_iter().rfind(|it| it.version > own.version)
    }

    /// Returns the *family* of `entity`: the entities of all versions whose instances belong to it.
    /// Newer versions come first.
    pub fn family(&self, entity: CommonId) -> impl Iterator<Item = OwnEntity> + use<'a> {
        let hierarchy = self.hierarchy;
        (0..self.occurrences.len()).rev().flat_map(move |version| {
            hierarchy.family(entity, version).iter().map(move |&id| OwnEntity { version, id })
        })
    }

    /// Returns the position of the declaration that introduced the attribute at `position`.
    pub fn original(&self, position: usize) -> usize {
        if let Role::Redeclares(original) = self.all[position].role { original } else { position }
    }

    /// Returns the attributes of the versions that hold the value of the attribute at `position`.
    pub fn bindings(&self, position: usize) -> &Bindings {
        match self.all[position].role {
            Role::Original => &self.all[position].bindings,
            Role::Redeclares(other) | Role::AliasOf(other) => self.bindings(other),
        }
    }

    /// Returns the positions of the declarations that apply to `entity`, inherited ones first.
    pub fn effective(&self, entity: CommonId) -> Vec<usize> {
        let mut found: Vec<usize> = Vec::new();
        for &position in
            self.hierarchy.lineages[entity.0].iter().flat_map(|it| &self.declared[it.0])
        {
            match found.iter_mut().find(|it| self.original(**it) == self.original(position)) {
                Some(earlier) => *earlier = position,
                None => found.push(position),
            }
        }
        found
    }

    /// Returns the attribute of the common `entity` that reads the attribute `original` of `own`.
    pub fn reading(
        &self,
        entity: CommonId,
        own: OwnEntity,
        original: AttributeId,
    ) -> Option<usize> {
        let reads = |&it: &usize| {
            self.bindings(it).get(&own).is_some_and(|&id| self.schema(own)[id].original == original)
        };
        self.effective(entity).into_iter().find(reads)
    }

    /// Returns the common attributes called `name` that `entity` or one of its subtypes declares or inherits.
    pub fn namesakes(
        &self,
        entity: CommonId,
        name: &str,
    ) -> impl Iterator<Item = &CommonAttribute> {
        let lineages = &self.hierarchy.lineages;
        self.all.iter().filter(move |it| {
            same(&it.name, name)
                && lineages.iter().any(|all| all.contains(&entity) && all.contains(&it.owner))
        })
    }

    /// Whether `entity` or one of its subtypes has an attribute called `name` in some version.
    pub fn is_declared(&self, entity: CommonId, name: &str) -> bool {
        self.family(entity).any(|it| self.schema(it).attribute_named(it.id, name).is_some())
    }

    fn add(&mut self, attribute: CommonAttribute) {
        self.declared[attribute.owner.0].push(self.all.len());
        self.all.push(attribute);
    }

    /// Declares a common attribute on `entity` that reads `seed`, an attribute of `own`. The common
    /// attribute also reads every attribute of the entity's subtypes and other versions that has the same
    /// meaning and a compatible type.
    fn declare(&mut self, entity: CommonId, own: OwnEntity, seed: &Occurrence) {
        let declarer = |version, it: &Occurrence| {
            let declarations = &self.hierarchy.declarations;
            declarations.common_entity(version, declarations.schema(version)[it.original].owner)
        };
        let first = OwnAttribute { version: own.version, id: seed.original };
        let mut bindings = Bindings::from_iter([(own, seed.declaration)]);
        let mut types = vec![(own.version, seed.declaration)];
        // The own attributes that have the same meaning, but are not bound because of their types.
        let mut left_out: FxHashMap<OwnEntity, AttributeId> = FxHashMap::default();
        let numbers = self.numbers_like(entity, seed);
        for other in self.own_entities(entity).into_iter().chain(self.family(entity)) {
            let candidates = self.occurrences(other).iter().filter(|it| {
                it.meaning == seed.meaning
                    && self.reading(entity, other, it.original).is_none()
                    && !self.lines.is_coincidence(
                        first,
                        OwnAttribute { version: other.version, id: it.original },
                    )
            });
            // An entity can inherit two attributes of one name from different supertypes.
            let best = candidates
                .min_by_key(|it| declarer(other.version, it) != declarer(own.version, seed));
            let Some(found) = best.filter(|_| !bindings.contains_key(&other)) else { continue };
            let typed = (other.version, self.typed_by(entity, &bindings, other, found.declaration));
            let fits = types.contains(&typed)
                || self.hierarchy.join_attributes(&[&types[..], &[typed]].concat()).is_some()
                    && !types.iter().any(|&it| self.hierarchy.is_unit_unclear(it, typed, &numbers));
            // If the type goes from REAL to `feet` and then to `metres`, the REAL belongs with `feet`.
            let fits_a_nearer_version = self.in_next_version(other).is_some_and(|next| {
                let id = left_out.get(&next).filter(|_| !bindings.contains_key(&next));
                id.is_some_and(|&id| {
                    self.hierarchy.join_attributes(&[(next.version, id), typed]).is_some()
                })
            });
            if fits && !fits_a_nearer_version {
                bindings.insert(other, found.declaration);
                push_new(&mut types, typed);
            } else {
                left_out.insert(other, typed.1);
            }
        }
        let (presence, ty) = self.summary(entity, &bindings).expect("the types were joined above");
        let name = self.name_for(entity, own, seed, &bindings);
        self.add(CommonAttribute {
            owner: entity,
            name,
            presence,
            ty,
            role: Role::Original,
            bindings,
        });
    }

    /// Returns the original declarations in the family of `entity` that hold numbers, and have the meaning
    /// of `seed`. Each is given with its version.
    fn numbers_like(&self, entity: CommonId, seed: &Occurrence) -> Vec<(usize, AttributeId)> {
        let mut found = Vec::new();
        for own in self.family(entity) {
            let schema = self.schema(own);
            for it in self.occurrences(own) {
                if it.meaning == seed.meaning && holds_numbers(schema, &schema[it.original].ty) {
                    push_new(&mut found, (own.version, it.original));
                }
            }
        }
        found
    }

    /// Chooses the name of a new attribute. It is the newest name if that is free, or else the name
    /// in `own`. If that is taken too, the version's label is appended.
    fn name_for(
        &self,
        entity: CommonId,
        own: OwnEntity,
        seed: &Occurrence,
        bindings: &Bindings,
    ) -> String {
        let is_taken = |name: &str| {
            let means_something_else = |other: OwnEntity| {
                let schema = self.schema(other);
                let bound = bindings.get(&other).map(|&it| schema[it].original);
                schema
                    .attribute_named(other.id, name)
                    .is_some_and(|it| Some(schema[it].original) != bound)
            };
            self.effective(entity).into_iter().any(|it| same(&self.all[it].name, name))
                || self
                    .family(entity)
                    .filter(|it| it.version > own.version)
                    .any(means_something_else)
        };
        if !is_taken(&seed.meaning.name) {
            return seed.meaning.name.clone();
        }
        let label = self.hierarchy.declarations.versions[own.version].label;
        // `own` may inherit two attributes called `name`. The first keeps that name, if only as an alias,
        // so the second needs a suffix.
        let is_old_name = |name: &str| {
            let mut bound =
                self.effective(entity).into_iter().filter_map(|it| self.bindings(it).get(&own));
            bound.any(|&it| same(&self.schema(own)[it].name, name))
        };
        let is_taken = |name: &str| is_taken(name) || is_old_name(name);
        free_name(&self.schema(own)[seed.original].name, label, is_taken, |it| {
            self.is_declared(entity, it)
        })
    }

    /// Returns the declaration from which an attribute of the common `entity` takes its type and its
    /// presence. Usually that is `declaration`, which is the attribute as `own` has it. But if `own` is
    /// a subtype of `entity` and narrows the attribute, it is the wider declaration that `own` inherits.
    fn typed_by(
        &self,
        entity: CommonId,
        bindings: &Bindings,
        own: OwnEntity,
        declaration: AttributeId,
    ) -> AttributeId {
        let schema = self.schema(own);
        let original = schema[declaration].original;
        match self.hierarchy.declarations[entity].entity_in(own.version) {
            Some(id) if id == own.id => declaration,
            Some(id) => {
                let above = bindings.get(&OwnEntity { id, ..own }).copied();
                above.filter(|&it| schema[it].original == original).unwrap_or(original)
            }
            None => original,
        }
    }

    /// Returns the presence and the type that an attribute with `bindings` has on `entity`. Returns
    /// `None` if no instance of the entity has the attribute, or if the types cannot be joined.
    fn summary(&self, entity: CommonId, bindings: &Bindings) -> Option<(Presence, CommonType)> {
        let mut declarations = Vec::new();
        let mut is_ever_missing = false;
        for own in self.family(entity) {
            match bindings.get(&own) {
                Some(&id) => push_new(
                    &mut declarations,
                    (own.version, self.typed_by(entity, bindings, own, id)),
                ),
                None => is_ever_missing |= !self.schema(own)[own.id].is_abstract,
            }
        }
        declarations.first()?;
        let schemas = &self.hierarchy.declarations;
        let mut kinds = declarations.iter().map(|&(version, id)| &schemas.schema(version)[id].kind);
        let presence = if kinds.clone().all(|it| matches!(it, AttributeKind::Derived(_))) {
            Presence::Derived
        } else if !is_ever_missing && kinds.all(|it| matches!(it, AttributeKind::Explicit(false))) {
            Presence::Required
        } else {
            Presence::Optional
        };
        Some((presence, self.hierarchy.join_attributes(&declarations)?))
    }

    /// Redeclares the attribute that `entity` inherits from the declaration at `inherited`, if its
    /// presence or its type is different for this entity, or if it is ambiguous.
    fn redeclare(&mut self, entity: CommonId, inherited: usize) {
        let bindings = self.bindings(inherited);
        let above = &self.all[inherited];
        if self.own_entities(entity).iter().any(|it| bindings.contains_key(it))
            && let Some((presence, ty)) = self.summary(entity, bindings)
            && (presence != above.presence || ty != above.ty || self.is_ambiguous(entity, bindings))
        {
            let role = Role::Redeclares(self.original(inherited));
            let name = above.name.clone();
            self.add(CommonAttribute {
                owner: entity,
                name,
                presence,
                ty,
                role,
                bindings: Bindings::default(),
            });
        }
    }

    /// Whether an instance of `entity` can have two values for the attribute with `bindings`.
    ///
    /// Suppose that `name` has moved up from `ship` and `house` to their supertype. An old instance
    /// that is both has two names. Each subtype then needs an accessor of its own to read its name.
    fn is_ambiguous(&self, entity: CommonId, bindings: &Bindings) -> bool {
        self.own_entities(entity).into_iter().any(|own| {
            let schema = self.schema(own);
            let Some(&id) = bindings.get(&own) else { return false };
            let original = schema[id].original;
            let others = bindings.iter().filter(|it| it.0.version == own.version);
            let mut rivals = others
                .map(|(_, &it)| schema[it].original)
                .filter(|&it| it != original && same(&schema[it].name, &schema[original].name));
            rivals.any(|rival| match schema[original].owner == own.id {
                true => can_be_both(schema, own.id, schema[rival].owner),
                false => schema.is_a(own.id, schema[rival].owner),
            })
        })
    }

    /// Declares an alias for each other name that an attribute of `entity` has in some version,
    /// unless that name now means something else.
    fn add_aliases(&mut self, entity: CommonId) {
        for position in self.effective(entity) {
            for own in self.own_entities(entity) {
                let Some(&id) = self.bindings(position).get(&own) else { continue };
                let name = &self.schema(own)[id].name;
                let is_an_inverse = |it: OwnEntity| {
                    let schema = self.schema(it);
                    let namesake = schema.attribute_named(it.id, name);
                    namesake.is_some_and(|it| matches!(schema[it].kind, AttributeKind::Inverse(..)))
                };
                let is_a_siblings_alias = |it: &CommonAttribute| {
                    matches!(it.role, Role::AliasOf(other) if self.original(other) == self.original(position))
                        && !self.hierarchy.lineages[entity.0].contains(&it.owner)
                };
                if method_name(name) != method_name(&self.all[position].name)
                    && self.namesakes(entity, name).all(is_a_siblings_alias)
                    && !self.family(entity).any(is_an_inverse)
                {
                    self.add(CommonAttribute {
                        owner: entity,
                        name: name.clone(),
                        role: Role::AliasOf(position),
                        bindings: Bindings::default(),
                        ..self.all[position].clone()
                    });
                }
            }
        }
    }
}
