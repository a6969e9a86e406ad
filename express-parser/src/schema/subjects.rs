//! Lists the parts of a schema that can have a description, such as entities, attributes and rules,
//! and returns their names.

use super::*;
use crate::code::Subject;

impl Subject {
    /// Returns all entities, defined types, functions, procedures, global rules and constants of
    /// `schema`.
    pub fn declarations(schema: &Schema) -> impl Iterator<Item = Subject> + use<> {
        let named = EntityId::all(schema).map(Named::Entity);
        let named = named.chain(TypeId::all(schema).map(Named::Type)).map(Subject::Named);
        named
            .chain(AlgorithmId::all(schema).map(Subject::Algorithm))
            .chain(ConstantId::all(schema).map(Subject::Constant))
    }

    /// Returns the unqualified name of this part of the schema, or its label if it is a rule. For
    /// example, the attribute `pipe.bore` gives `bore`.
    pub fn name(self, schema: &Schema) -> &str {
        match self {
            Subject::Schema => &schema.name,
            Subject::Named(named) | Subject::Member(_, named) => schema.name_of(named),
            Subject::Algorithm(id) => &schema[id].name,
            Subject::Constant(id) => &schema[id].name,
            Subject::Attribute(id) => &schema[id].name,
            Subject::Rule(Named::Entity(id), index) => &schema[id].rules[index].label,
            Subject::Rule(Named::Type(id), index) => &schema[id].rules[index].label,
            Subject::GlobalRule(id, index) => &schema[id].rules[index].label,
            Subject::Unique(id, index) => &schema[id].unique[index].label,
            Subject::Item(id, index) => match &schema[id].underlying {
                Underlying::Enumeration(items) => &items[index],
                _ => "",
            },
            Subject::Variable(id) => &schema[id].name,
        }
    }

    /// Returns the schema and the place where this item is declared. Returns `None` unless the item
    /// is an entity, defined type, function, procedure, global rule or constant.
    pub fn origin(self, schema: &Schema) -> Option<&Origin> {
        match self {
            Subject::Named(named) => Some(schema.origin_of(named)),
            Subject::Algorithm(id) => Some(&schema[id].origin),
            Subject::Constant(id) => Some(&schema[id].origin),
            _ => None,
        }
    }

    /// Returns the parts of this declaration: its attributes, enumeration items, SELECT members,
    /// variables and rules. Inherited attributes and rules are not included.
    pub fn members(self, schema: &Schema) -> Vec<Subject> {
        let mut members = Vec::new();
        match self {
            Subject::Named(named @ Named::Entity(id)) => {
                let entity = &schema[id];
                members.extend(entity.attributes.iter().copied().map(Subject::Attribute));
                members.extend((0..entity.unique.len()).map(|it| Subject::Unique(id, it)));
                members.extend((0..entity.rules.len()).map(|it| Subject::Rule(named, it)));
            }
            Subject::Named(named @ Named::Type(id)) => {
                match &schema[id].underlying {
                    Underlying::Enumeration(items) => {
                        members.extend((0..items.len()).map(|it| Subject::Item(id, it)))
                    }
                    Underlying::Select(types) => {
                        members.extend(types.iter().map(|&it| Subject::Member(id, it)))
                    }
                    Underlying::Type(_) => {}
                }
                members.extend((0..schema[id].rules.len()).map(|it| Subject::Rule(named, it)));
            }
            Subject::Algorithm(id) => {
                let Algorithm { parameters, locals, rules, .. } = &schema[id];
                let variables = parameters.iter().chain(locals.iter().map(|(local, _)| local));
                members.extend(variables.copied().map(Subject::Variable));
                members.extend((0..rules.len()).map(|it| Subject::GlobalRule(id, it)));
            }
            _ => {}
        }
        members
    }

    /// Finds one of the [`members`](Subject::members) by its name, ignoring letter case.
    pub fn member_named(self, schema: &Schema, name: &str) -> Option<Subject> {
        self.members(schema).into_iter().find(|it| it.name(schema).eq_ignore_ascii_case(name))
    }

    /// Whether this subject is a WHERE rule or a UNIQUE rule.
    pub fn is_rule(self) -> bool {
        matches!(self, Subject::Rule(..) | Subject::GlobalRule(..) | Subject::Unique(..))
    }
}
