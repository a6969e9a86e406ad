//! A *design* is one version of a random schema, in a form that is easy to edit.

use super::types::{Base, Group, Type, TypeNames};

#[derive(Clone)]
pub struct Design {
    /// An entity has the same index in all versions, and a higher index than its supertypes.
    pub entities: Vec<Entity>,
    /// An attribute has the same index in all versions, even if it is renamed, moved or removed.
    pub attributes: Vec<Attribute>,
    pub types: TypeNames,
    /// The attributes whose unit changes between the previous version and this one.
    pub conversions: Vec<Conversion>,
    /// The number of names made so far, which keeps each new name unique.
    pub name_count: usize,
}

#[derive(Clone)]
pub struct Entity {
    pub name: String,
    /// False if the version lacks the entity. A removed entity keeps its last `supertypes`.
    pub exists: bool,
    pub is_abstract: bool,
    pub supertypes: Vec<usize>,
    /// The indices of the attributes that the entity declares. After an attribute has moved down to
    /// several subtypes, each of them lists it.
    pub attributes: Vec<usize>,
}

#[derive(Clone)]
pub struct Attribute {
    pub name: String,
    pub group: Group,
    pub ty: Type,
    pub is_optional: bool,
    /// Whether the attribute is derived. Ignored if its type has no literal.
    pub is_derived: bool,
    /// Whether the entity that the attribute refers to has an inverse for it.
    pub has_inverse: bool,
    pub redeclaration: Option<Redeclaration>,
}

/// A redeclaration of an attribute. It is left out unless `entity` inherits the attribute exactly once.
#[derive(Clone)]
pub struct Redeclaration {
    pub entity: usize,
    pub change: Change,
}

#[derive(Clone, PartialEq)]
pub enum Change {
    Required,
    Derived,
    Renamed(String),
}

/// A change of unit, which a mapping states.
#[derive(Clone, Copy)]
pub struct Conversion {
    pub attribute: usize,
    /// If set, only the instances of this subtype are converted.
    pub only_for: Option<usize>,
}

/// An attribute, with the entity that declares it.
#[derive(Clone, Copy, PartialEq)]
pub struct Declared {
    pub owner: usize,
    pub attribute: usize,
}

/// Returns the value of the attribute at `attribute` wherever it is derived.
pub fn derived_number(attribute: usize) -> usize {
    5000 + attribute
}

impl Design {
    pub fn fresh(&mut self, stem: &str) -> String {
        self.name_count += 1;
        format!("{stem}_{}", self.name_count)
    }

    /// Returns the indices of the entities that the version has.
    pub fn existing(&self) -> Vec<usize> {
        (0..self.entities.len()).filter(|&it| self.entities[it].exists).collect()
    }

    /// Returns the supertypes of `entity` in the order of a Part 21 record, followed by `entity`.
    pub fn lineage(&self, entity: usize) -> Vec<usize> {
        let mut all = Vec::new();
        for supertype in self.entities[entity].supertypes.iter().flat_map(|&it| self.lineage(it)) {
            if !all.contains(&supertype) {
                all.push(supertype);
            }
        }
        all.push(entity);
        all
    }

    pub fn is_a(&self, entity: usize, supertype: usize) -> bool {
        self.lineage(entity).contains(&supertype)
    }

    /// Returns the direct subtypes of `entity`.
    pub fn subtypes(&self, entity: usize) -> Vec<usize> {
        let is_below = |it: &usize| self.entities[*it].supertypes.contains(&entity);
        self.existing().into_iter().filter(is_below).collect()
    }

    /// An entity without subtypes is never abstract, so every entity can have instances.
    pub fn is_abstract(&self, entity: usize) -> bool {
        self.entities[entity].is_abstract && !self.subtypes(entity).is_empty()
    }

    /// Returns the attributes that `entities` declare, in order.
    pub fn declared_by(&self, entities: &[usize]) -> Vec<Declared> {
        let of = |&owner: &usize| {
            self.entities[owner]
                .attributes
                .iter()
                .map(move |&attribute| Declared { owner, attribute })
        };
        entities.iter().flat_map(of).collect()
    }

    /// Returns the declarations called `name` that `entity` has or inherits.
    pub fn named(&self, entity: usize, name: &str) -> Vec<Declared> {
        let all = self.declared_by(&self.lineage(entity)).into_iter();
        all.filter(|it| self.attributes[it.attribute].name == name).collect()
    }

    /// Whether no entity declares an attribute whose name it also inherits.
    pub fn is_valid(&self) -> bool {
        let all = self.declared_by(&self.existing());
        all.iter().all(|it| self.named(it.owner, &self.attributes[it.attribute].name).len() == 1)
    }

    /// Returns the literal that `attribute` has if it is derived, or `None` if it cannot be derived.
    fn derived_literal(&self, attribute: usize) -> Option<String> {
        self.attributes[attribute].ty.literal(derived_number(attribute))
    }

    pub fn is_derived(&self, attribute: usize) -> bool {
        self.attributes[attribute].is_derived && self.derived_literal(attribute).is_some()
    }

    /// Returns the redeclaration of `declared`, if the schema has one.
    pub fn redeclaration(&self, declared: Declared) -> Option<&Redeclaration> {
        let attribute = &self.attributes[declared.attribute];
        attribute.redeclaration.as_ref().filter(|it| {
            self.entities[it.entity].exists
                && it.entity != declared.owner
                && self.named(it.entity, &attribute.name) == [declared]
                && !self.is_derived(declared.attribute)
                && (it.change != Change::Derived
                    || self.derived_literal(declared.attribute).is_some())
        })
    }

    /// Returns the name of the inverse for `declared` and the entity that has the inverse, if there is one.
    pub fn inverse(&self, declared: Declared) -> Option<(String, usize)> {
        let attribute = &self.attributes[declared.attribute];
        let Base::Entity(target) = attribute.ty.base else { return None };
        let name = format!("uses_{}_{}", declared.owner, declared.attribute);
        attribute.has_inverse.then_some((name, target))
    }

    pub fn text(&self, name: &str) -> String {
        let types = self.types.declarations(&self.entities[0].name);
        let entities: String = self.existing().into_iter().map(|it| self.entity_text(it)).collect();
        format!("SCHEMA {name};\n{types}{entities}END_SCHEMA;\n")
    }

    fn entity_text(&self, index: usize) -> String {
        let name_of = |entity: usize| self.entities[entity].name.as_str();
        let (mut explicit, mut derived, mut inverse) =
            (String::new(), String::new(), String::new());
        for declared in self.declared_by(&self.existing()) {
            if let Some((name, _)) = self.inverse(declared).filter(|it| it.1 == index) {
                let via = &self.attributes[declared.attribute].name;
                inverse += &format!(" {name} : SET OF {} FOR {via};", name_of(declared.owner));
            }
        }
        for declared in self.declared_by(&self.lineage(index)) {
            let Attribute { name, ty, is_optional, .. } = &self.attributes[declared.attribute];
            let ty = ty.text(&self.types, name_of);
            let optional = if *is_optional { "OPTIONAL " } else { "" };
            let literal = self.derived_literal(declared.attribute).unwrap_or_default();
            let path = format!("SELF\\{}.{name}", name_of(declared.owner));
            match self.redeclaration(declared).filter(|it| it.entity == index).map(|it| &it.change)
            {
                Some(Change::Required) => explicit += &format!(" {path} : {ty};"),
                Some(Change::Renamed(new)) => {
                    explicit += &format!(" {path} RENAMED {new} : {optional}{ty};")
                }
                Some(Change::Derived) => derived += &format!(" {path} : {ty} := {literal};"),
                None if declared.owner != index => {}
                None if self.is_derived(declared.attribute) => {
                    derived += &format!(" {name} : {ty} := {literal};")
                }
                None => explicit += &format!(" {name} : {optional}{ty};"),
            }
        }
        let mut text = format!("ENTITY {}", name_of(index));
        text += if self.is_abstract(index) { " ABSTRACT" } else { "" };
        let supertypes =
            Vec::from_iter(self.entities[index].supertypes.iter().map(|&it| name_of(it)));
        if !supertypes.is_empty() {
            text += &format!(" SUBTYPE OF ({})", supertypes.join(", "));
        }
        text += ";";
        for (keyword, attributes) in [("", explicit), (" DERIVE", derived), (" INVERSE", inverse)] {
            if !attributes.is_empty() {
                text += &format!("{keyword}{attributes}");
            }
        }
        text + " END_ENTITY;\n"
    }
}
