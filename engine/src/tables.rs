//! The runtime's tables for a resolved schema: what `codegen` writes as source, made in memory.

use express_parser::code::{AlgorithmKind, Expr};
use express_parser::rewrite::{Unit, callable};
use express_parser::schema::*;
use express_runtime::private::tables as rt;

use crate::arena::{Arena, interned};
use crate::machine::Entry;
use crate::program::{Logic, Program, defined, entity, kind};
use express_parser::knowledge::Fact;

#[derive(Clone, Copy)]
pub(crate) struct Tables<'a> {
    pub arena: &'a Arena,
    pub program: &'static Program,
}

impl Tables<'_> {
    pub fn schema(self) -> &'static rt::Schema {
        let (arena, schema) = (self.arena, &self.program.schema);
        let entities = arena.slice(EntityId::all(schema).map(|id| self.entity(id)));
        let types = arena.slice(TypeId::all(schema).map(|id| self.defined(id)));
        let functions = callable(schema).filter_map(|(unit, name, head)| {
            let logic = match unit {
                Unit::Algorithm(id) => Logic::Function(id),
                Unit::Constant(id) => Logic::Constant(id),
                _ => return None,
            };
            Some(rt::Function(name, arena.text(&head), self.code(logic)))
        });
        let fact = |it: &Fact| {
            rt::Fact(
                it.kind,
                arena.text(&it.subject),
                arena.slice(it.said.iter().map(|it| arena.text(it))),
            )
        };
        let tables = rt::Schema::new(&schema.name, entities, types)
            .merged(arena.slice(schema.merged.iter().map(String::as_str)))
            .aliases(arena.slice(schema.knowledge.aliases.iter().map(String::as_str)))
            .functions(arena.slice(functions))
            .facts(arena.slice(schema.knowledge.facts().iter().map(fact)));
        arena.own(tables.rules(self.global_rules()))
    }

    pub fn global_rules(self) -> &'static [rt::Rule] {
        let schema = &self.program.schema;
        let global =
            AlgorithmId::all(schema).filter(|&id| matches!(schema[id].kind, AlgorithmKind::Rule));
        self.arena.slice(global.flat_map(|id| {
            schema[id].rules.iter().map(move |rule| self.rule(&schema[id].name, rule, Some(id)))
        }))
    }

    pub fn code(self, logic: Logic) -> rt::Code {
        self.arena.value(rt::Loaded(self.arena.value(Entry { program: self.program, logic })))
    }

    fn rule(self, declarer: &str, rule: &'static Rule, global: Option<AlgorithmId>) -> rt::Rule {
        let code = |test: &'static Expr| {
            self.code(match global {
                Some(id) => {
                    let read = self.arena.slice(self.program.schema.populations_read(id, test));
                    Logic::Clause(id, read, test, test.unresolved())
                }
                None => Logic::Rule(test, test.unresolved()),
            })
        };
        let defects = rule
            .defects
            .iter()
            .map(|it| rt::Defect(interned(&it.note), it.when.as_ref().map(code)));
        let plain = rt::Rule::new(
            self.arena.text(&[declarer, ".", &rule.label].concat()),
            code(&rule.body.expr),
        )
        .text(self.program.schema.text(rule.body.span))
        .defects(self.arena.slice(defects))
        .split(rule.split.map(entity))
        .alike_without(
            rule.alike_without
                .as_ref()
                .map(|all| self.arena.slice(all.iter().map(|&it| entity(it)))),
        )
        .note(&rule.explanation.note)
        .reads(&rule.explanation.reads);
        match rule.explanation.culprits {
            Some((true, depth)) => plain.blames(rt::Culprits::Passing(depth)),
            Some((false, depth)) => plain.blames(rt::Culprits::Failing(depth)),
            None => plain,
        }
    }

    fn rules(self, declarer: &str, rules: &'static [Rule]) -> &'static [rt::Rule] {
        self.arena.slice(rules.iter().map(|rule| self.rule(declarer, rule, None)))
    }

    fn qualified(self, name: &str, origin: &Origin) -> &'static [&'static str] {
        let names = self.program.schema.qualified_names(name, origin);
        self.arena.slice(names.iter().map(|name| self.arena.text(name)))
    }

    fn entities(self, ids: &[EntityId]) -> &'static [rt::EntityId] {
        self.arena.slice(ids.iter().copied().map(entity))
    }

    fn entity(self, id: EntityId) -> rt::Entity {
        let (arena, own) = (self.arena, &self.program.schema[id]);
        let unique = own.unique.iter().map(|rule| {
            (
                rule.label.as_str(),
                arena.slice(rule.attributes.iter().map(|&it| self.program.attribute(it))),
            )
        });
        let constraints = own.constraints.iter().filter(|it| it.restricts());
        rt::Entity::new(&own.name, self.entities(&own.supertypes))
            .qualified(self.qualified(&own.name, &own.origin))
            .is_abstract(own.is_abstract)
            .constraints(arena.slice(constraints.map(|it| self.subtypes(it))))
            .attributes(arena.slice(own.attributes.iter().map(|&it| self.attribute(it))))
            .unique(arena.slice(unique))
            .rules(self.rules(&own.name, &own.rules))
    }

    fn subtypes(self, subtypes: &Subtypes) -> rt::Subtypes {
        let all =
            |operands: &[Subtypes]| self.arena.slice(operands.iter().map(|it| self.subtypes(it)));
        match subtypes {
            Subtypes::Entity(id) => rt::Subtypes::Is(entity(*id)),
            Subtypes::OneOf(operands) => rt::Subtypes::OneOf(all(operands)),
            Subtypes::And(operands) => rt::Subtypes::And(all(operands)),
            Subtypes::AndOr(operands) => rt::Subtypes::AndOr(all(operands)),
            Subtypes::TotalOver(cover) => rt::Subtypes::TotalOver(self.entities(cover)),
            _ => unreachable!("the parser is of the same version"),
        }
    }

    fn attribute(self, id: AttributeId) -> rt::Attribute {
        let own = &self.program.schema[id];
        let (name, ty) = (interned(&own.name), self.data_type(&own.ty));
        let attribute = match &own.kind {
            AttributeKind::Derived(body) => {
                rt::Attribute::derived(name, ty, self.code(Logic::Value(&body.expr)))
            }
            AttributeKind::Inverse(_, via) => {
                rt::Attribute::inverse(name, ty, self.program.attribute(*via))
            }
            AttributeKind::Explicit(true) => rt::Attribute::optional(name, ty),
            _ => rt::Attribute::required(name, ty),
        };
        if own.original == id {
            attribute
        } else {
            attribute.redeclares(self.program.attribute(own.original))
        }
    }

    fn defined(self, id: TypeId) -> rt::DefinedType {
        let (arena, schema) = (self.arena, &self.program.schema);
        let underlying = match &schema[id].underlying {
            Underlying::Type(ty) => self.data_type(ty),
            Underlying::Enumeration(items) => rt::Type::Enumeration(
                arena.slice(items.iter().map(|it| arena.text(&it.to_ascii_uppercase()))),
            ),
            _ => {
                let members = schema.select_members(id).unwrap_or_default().iter();
                rt::Type::Select(arena.slice(members.map(|member| match *member {
                    Named::Entity(id) => rt::Named::Entity(entity(id)),
                    Named::Type(id) => rt::Named::Type(defined(id)),
                })))
            }
        };
        let DefinedType { name, origin, rules, .. } = &schema[id];
        let ty = rt::DefinedType::new(name, underlying)
            .qualified(self.qualified(name, origin))
            .rules(self.rules(name, rules));
        match schema.knowledge.identifier(name) {
            Some(it) => ty.identifier(arena.text(&format!("{name}.{}", it.label)), &it.alphabet),
            None => ty,
        }
    }

    fn data_type(self, ty: &'static Type) -> rt::Type {
        let width = |width: &'static Bound, is_fixed: bool| match width {
            Bound::Open => rt::Width::Any,
            _ if is_fixed => rt::Width::Exactly(self.bound(width)),
            _ => rt::Width::AtMost(self.bound(width)),
        };
        match ty {
            Type::Named(Named::Entity(id)) => rt::Type::Entity(entity(*id)),
            Type::Named(Named::Type(id)) => rt::Type::Defined(defined(*id)),
            Type::Integer => rt::Type::Integer,
            Type::Real(_) => rt::Type::Real,
            Type::Number => rt::Type::Number,
            Type::Boolean => rt::Type::Boolean,
            Type::Logical => rt::Type::Logical,
            Type::String(size, is_fixed) => rt::Type::String(width(size, *is_fixed)),
            Type::Binary(size, is_fixed) => rt::Type::Binary(width(size, *is_fixed)),
            Type::Aggregate(it) => {
                let (low, high, element) =
                    (self.bound(&it.low), self.bound(&it.high), self.data_type(&it.element));
                let many = rt::Aggregate::new(kind(it.kind), low, high, element);
                rt::Type::Aggregate(self.arena.value(many.optional(it.optional).unique(it.unique)))
            }
            Type::AnyEntity => rt::Type::AnyEntity,
            _ => rt::Type::Any,
        }
    }

    fn bound(self, bound: &'static Bound) -> rt::Bound {
        match bound {
            Bound::Fixed(value) => rt::Bound::At(*value),
            Bound::Computed(body, _) => rt::Bound::Computed(self.code(Logic::Value(&body.expr))),
            _ => rt::Bound::Open,
        }
    }
}
