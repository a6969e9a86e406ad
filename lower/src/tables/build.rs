//! Builds the description of the runtime's tables. The inputs are a resolved schema and its
//! knowledge files, which are TOML files of extra facts about the schema.

use std::sync::Arc;

use express_parser::schema::{self as resolved, AttributeId, AttributeKind, Body, EntityId};
use express_parser::schema::{Named, Schema, TypeId, Underlying};
use rustc_hash::FxHashMap;

use super::xml::{self, Text, Xml};
use super::*;
use crate::dependencies::Analysis;
use crate::descriptions::{Subject, rule_remarks};
use crate::explain::explain;
use crate::interface::{Callee, callables, qualified_names};
use crate::knowledge::{Knowledge, NoteBook};

pub(crate) fn describe(schema: &Schema, knowledge: &Knowledge) -> Tables {
    let mut builder = Builder {
        schema,
        knowledge,
        notes: NoteBook::new(&knowledge.notes),
        remarks: if knowledge.is_published { FxHashMap::default() } else { rule_remarks(schema) },
        xml: Xml::new(schema, &knowledge.xml),
        bounds: Vec::new(),
        analysis: Analysis::new(schema),
    };
    Tables {
        aliases: knowledge.aliases.clone(),
        header: knowledge.header.clone(),
        entities: EntityId::all(schema).map(|id| builder.entity(id)).collect(),
        types: TypeId::all(schema).map(|id| builder.defined(id)).collect(),
        global_rules: Declarer::global_rules(schema).flat_map(|it| builder.rules(it)).collect(),
        functions: builder.functions(),
        bounds: builder.bounds,
        ownership: Ownership::new(schema, &knowledge.owners),
        xml: builder.xml,
    }
}

struct Builder<'a> {
    schema: &'a Schema,
    knowledge: &'a Knowledge,
    notes: NoteBook<'a>,
    /// The text of the EXPRESS comments about each rule. The map is empty for a published schema
    /// such as IFC4, because reports do not quote its comments.
    remarks: FxHashMap<Subject, String>,
    xml: Xml,
    bounds: Vec<Arc<Body>>,
    analysis: Analysis<'a>,
}

/// Says which code evaluates an aggregate bound that is computed at run time, such as the `n` in
/// `LIST [1:n]`.
#[derive(Clone, Copy)]
enum BoundsBy {
    /// The bound is compiled into a function that the schema's tables point to. The validator calls
    /// that function to check values against the bound.
    Tables,
    /// The bound is in the type of a derived attribute, and the attribute's expression already
    /// applies it. So the tables record no bound.
    Derivation,
}

impl Builder<'_> {
    fn functions(&self) -> Vec<Callable> {
        let mut all = callables(self.schema);
        for callable in &mut all {
            if let Callee::Function(id) = callable.callee {
                callable.depends_on = self.analysis.of_function(id);
            }
        }
        all
    }

    fn entity(&mut self, id: EntityId) -> Entity {
        let entity = &self.schema[id];
        let unique = |rule: &resolved::UniqueRule| Unique {
            label: rule.label.clone(),
            attributes: rule.attributes.clone(),
        };
        Entity {
            name: entity.name.clone(),
            qualified: qualified_names(self.schema, Named::Entity(id)),
            is_abstract: entity.is_abstract,
            supertypes: entity.supertypes.clone(),
            constraints: entity
                .constraints
                .iter()
                .filter(|it| restricts(it))
                .map(subtypes)
                .collect(),
            attributes: entity.attributes.iter().map(|&it| self.attribute(it)).collect(),
            unique: entity.unique.iter().map(unique).collect(),
            rules: self.rules(Declarer::Named(Named::Entity(id))),
            xml_qualified: xml::qualified_attributes(self.schema, id),
        }
    }

    fn attribute(&mut self, id: AttributeId) -> Attribute {
        let attribute = &self.schema[id];
        let (source, bounds) = match attribute.kind {
            AttributeKind::Explicit(false) => (Source::Required, BoundsBy::Tables),
            AttributeKind::Explicit(true) => (Source::Optional, BoundsBy::Tables),
            AttributeKind::Derived(_) => (Source::Derived, BoundsBy::Derivation),
            AttributeKind::Inverse(_, via) => (Source::Inverse { via }, BoundsBy::Tables),
        };
        Attribute {
            id,
            name: attribute.name.clone(),
            ty: self.data_type(&attribute.ty, bounds),
            source,
            original: Some(attribute.original).filter(|&it| it != id),
            counts: None,
            xml: self.xml.form(self.schema, id),
            depends_on: self.analysis.of_attribute(id),
        }
    }

    fn defined(&mut self, id: TypeId) -> DefinedType {
        let name = &self.schema[id].name;
        let underlying = match &self.schema[id].underlying {
            Underlying::Type(ty) => self.data_type(ty, BoundsBy::Tables),
            Underlying::Enumeration(items) => {
                Type::Enumeration(items.iter().map(|it| it.to_ascii_uppercase()).collect())
            }
            Underlying::Select(members) => Type::Select(members.clone()),
        };
        let identifier = self.knowledge.identifier(name).map(|it| Identifier {
            rule: format!("{name}.{}", it.label),
            alphabet: it.alphabet.clone(),
        });
        DefinedType {
            name: name.clone(),
            qualified: qualified_names(self.schema, Named::Type(id)),
            underlying,
            identifier,
            rules: self.rules(Declarer::Named(Named::Type(id))),
        }
    }

    fn data_type(&mut self, ty: &resolved::Type, by: BoundsBy) -> Type {
        let mut width = |width: &resolved::Bound, limit: fn(Bound) -> Width| match width {
            resolved::Bound::Open => Width::Any,
            _ => limit(self.bound(width, by)),
        };
        match ty {
            resolved::Type::Named(Named::Entity(id)) => Type::Entity(*id),
            resolved::Type::Named(Named::Type(id)) => Type::Defined(*id),
            resolved::Type::Integer => Type::Integer,
            resolved::Type::Real(_) => Type::Real,
            resolved::Type::Number => Type::Number,
            resolved::Type::Boolean => Type::Boolean,
            resolved::Type::Logical => Type::Logical,
            resolved::Type::String(size, true) => Type::String(width(size, Width::Exactly)),
            resolved::Type::String(size, false) => Type::String(width(size, Width::AtMost)),
            resolved::Type::Binary(size, true) => Type::Binary(width(size, Width::Exactly)),
            resolved::Type::Binary(size, false) => Type::Binary(width(size, Width::AtMost)),
            resolved::Type::Aggregate(many) => Type::Aggregate(Box::new(Aggregate {
                kind: many.kind,
                low: self.bound(&many.low, by),
                high: self.bound(&many.high, by),
                element: self.data_type(&many.element, by),
                optional: many.optional,
                unique: many.unique,
                xml_words: xml::is_words(self.schema, ty, Text::Excluded),
            })),
            resolved::Type::AnyEntity => Type::AnyEntity,
            resolved::Type::Any => Type::Any,
        }
    }

    fn bound(&mut self, bound: &resolved::Bound, by: BoundsBy) -> Bound {
        match (bound, by) {
            (resolved::Bound::Fixed(value), _) => Bound::At(*value),
            (resolved::Bound::Computed(body, _), BoundsBy::Tables) => {
                self.bounds.push(body.clone());
                Bound::Computed(self.bounds.len() - 1)
            }
            (resolved::Bound::Computed(..), BoundsBy::Derivation) | (resolved::Bound::Open, _) => {
                Bound::Open
            }
        }
    }

    fn rules(&self, declarer: Declarer) -> Vec<Rule> {
        let rule = |position| {
            let id = RuleId { declarer, position };
            let name = declarer.rule_name(self.schema, id.rule(self.schema));
            Rule {
                id,
                explanation: explain(self.schema, id, &self.notes, self.remarks.get(&id.into())),
                defects: self.defects(&name),
                partition: None,
                is_advice: false,
                depends_on: self.analysis.of_rule(id),
                name,
            }
        };
        (0..declarer.rules(self.schema).len()).map(rule).collect()
    }

    /// Returns the known defects of the rule named `rule`, which are cases where the published rule
    /// rejects good data.
    ///
    /// A defect may have a `when` condition. The conditions are numbered in the order of
    /// `self.knowledge.defects`, because the loader resolved them in that order.
    fn defects(&self, rule: &str) -> Vec<Defect> {
        let mut conditions = 0..;
        let own = self.knowledge.defects.iter().filter(|it| it.rule.eq_ignore_ascii_case(rule));
        own.map(|it| Defect {
            note: it.note.clone(),
            condition: it.when.as_ref().and_then(|_| conditions.next()),
        })
        .collect()
    }
}

/// Returns whether the supertype expression forbids at least one combination of subtypes. For
/// example, `ONEOF (a, b)` does, but `ONEOF (a)` and `a ANDOR b` forbid nothing.
fn restricts(expression: &resolved::Subtypes) -> bool {
    use resolved::Subtypes::*;
    match expression {
        Entity(_) => false,
        OneOf(operands) if operands.len() == 1 => restricts(&operands[0]),
        AndOr(operands) => operands.iter().any(restricts),
        OneOf(_) | And(_) | TotalOver(_) => true,
    }
}

fn subtypes(expression: &resolved::Subtypes) -> Subtypes {
    let all = |operands: &[resolved::Subtypes]| operands.iter().map(subtypes).collect();
    let entity = |it: &resolved::Subtypes| match it {
        resolved::Subtypes::Entity(id) => Some(*id),
        _ => None,
    };
    match expression {
        resolved::Subtypes::Entity(id) => Subtypes::Is(*id),
        resolved::Subtypes::OneOf(operands) => match operands.iter().map(entity).collect() {
            Some(entities) => Subtypes::Exclusive(entities),
            None => Subtypes::OneOf(all(operands)),
        },
        resolved::Subtypes::And(operands) => Subtypes::And(all(operands)),
        resolved::Subtypes::AndOr(operands) => Subtypes::AndOr(all(operands)),
        resolved::Subtypes::TotalOver(cover) => Subtypes::TotalOver(cover.clone()),
    }
}
