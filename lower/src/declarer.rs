//! Identifies a WHERE rule by two things: the declaration that contains it, and the rule's position
//! in that declaration's WHERE clause.

use express_parser::code::AlgorithmKind;
use express_parser::schema::*;

/// A declaration that can have a WHERE clause.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Declarer {
    /// An entity or a defined type.
    Named(Named),
    /// A global RULE.
    Rule(AlgorithmId),
}

/// Identifies one WHERE rule of a schema.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct RuleId {
    pub declarer: Declarer,
    /// The index of the rule within the WHERE clause that contains it, counting from 0.
    pub position: usize,
}

impl Declarer {
    /// Returns all entities, then all defined types, then all global rules.
    pub fn all(schema: &Schema) -> impl Iterator<Item = Declarer> {
        let entities = EntityId::all(schema).map(Named::Entity);
        let types = TypeId::all(schema).map(Named::Type);
        entities.chain(types).map(Declarer::Named).chain(Declarer::global_rules(schema))
    }

    pub fn global_rules(schema: &Schema) -> impl Iterator<Item = Declarer> {
        AlgorithmId::all(schema)
            .filter(|&id| matches!(schema[id].kind, AlgorithmKind::Rule))
            .map(Declarer::Rule)
    }

    pub fn name(self, schema: &Schema) -> &str {
        match self {
            Declarer::Named(named) => schema.name_of(named),
            Declarer::Rule(id) => &schema[id].name,
        }
    }

    pub fn rules(self, schema: &Schema) -> &[Rule] {
        match self {
            Declarer::Named(Named::Entity(id)) => &schema[id].rules,
            Declarer::Named(Named::Type(id)) => &schema[id].rules,
            Declarer::Rule(id) => &schema[id].rules,
        }
    }

    /// Returns the name that reports use for `rule`, such as `circle.positive`.
    pub fn rule_name(self, schema: &Schema, rule: &Rule) -> String {
        [self.name(schema), ".", &rule.label].concat()
    }
}

impl RuleId {
    pub fn rule(self, schema: &Schema) -> &Rule {
        &self.declarer.rules(schema)[self.position]
    }
}
