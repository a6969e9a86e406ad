//! Builds the tables that describe a schema to the runtime, for a schema that is loaded at run
//! time. The input is the description that `express-lower` made. A generated crate has the same
//! tables as `static` items.

use express_lower::dependencies::Dependency;
use express_lower::explain::{Culprits, Start};
use express_lower::interface::{Callable, Callee};
use express_lower::rewrite::populations_read;
use express_lower::tables::*;
use express_lower::{Declarer, RuleId};
use express_parser::code::Expr;
use express_parser::schema::{AttributeId, AttributeKind, EntityId, Named};
use express_runtime::private::tables as rt;

use crate::arena::{Arena, interned};
use crate::knowledge;
use crate::machine::Entry;
use crate::program::{Logic, Program, defined, entity, kind};

/// Builds the runtime's tables in `arena`. Its input is the description of those tables that
/// `express-lower` made. Each part of the description is converted to the runtime's type of the
/// same name.
#[derive(Clone, Copy)]
pub(crate) struct Allocator<'a> {
    pub arena: &'a Arena,
    pub program: &'static Program,
}

impl Allocator<'_> {
    pub fn schema(self) -> &'static rt::Schema {
        let Program { schema, description, .. } = self.program;
        let entities = self.arena.slice(description.entities.iter().map(|it| self.entity(it)));
        let types = self.arena.slice(description.types.iter().map(|it| self.defined(it)));
        let tables = rt::Schema::new(&schema.name, entities, types)
            .merged(self.arena.texts(&schema.merged))
            .aliases(self.arena.texts(&description.aliases))
            .header(description.header.as_deref())
            .functions(self.arena.slice(description.functions.iter().map(|it| self.function(it))))
            .rules(self.rules(&description.global_rules))
            .ownership(knowledge::ownership(self.arena, self.program))
            .xml(knowledge::xml(self.arena, self.program));
        self.arena.own(tables)
    }

    /// Wraps `logic` in a callback for the runtime. When the runtime calls it, the interpreter
    /// evaluates `logic`.
    pub fn code(self, logic: Logic) -> rt::ErasedRoutine {
        self.arena.value(rt::Loaded(self.arena.value(Entry { program: self.program, logic })))
    }

    fn function(self, function: &'static Callable) -> rt::Function {
        let logic = match function.callee {
            Callee::Function(id) => Logic::Function(id),
            Callee::Constant(id) => Logic::Constant(id),
        };
        rt::Function::new(&function.name, &function.signature, self.code(logic))
            .depends_on(self.dependencies(&function.depends_on))
    }

    fn dependencies(self, all: &'static [Dependency]) -> &'static [rt::Dependency] {
        self.arena.slice(all.iter().map(|it| match it {
            Dependency::Get(id) => rt::Get(self.program.attribute(*id)),
            Dependency::GetNamed(name) => rt::GetNamed(name),
            Dependency::UsedIn(id) => rt::UsedIn(self.program.attribute(*id)),
            Dependency::AnyReferrer => rt::AnyReferrer,
            Dependency::Contents => rt::Contents,
            Dependency::Population(id) => rt::Population(entity(*id)),
            Dependency::EachOf(id) => rt::EachOf(entity(*id)),
            Dependency::Calls(name) => rt::Calls(name),
            Dependency::Anything => rt::Anything,
        }))
    }

    pub fn rules(self, rules: &'static [Rule]) -> &'static [rt::Rule] {
        self.arena.slice(rules.iter().map(|it| self.rule(it)))
    }

    /// Returns a callback that evaluates `test` as a part of `rule`.
    ///
    /// Usually `test` is the rule's own expression. But a rule can have a known defect that causes
    /// false violations. `test` may then be the extra condition that recognises those violations.
    fn test(self, rule: RuleId, test: &'static Expr) -> rt::ErasedRoutine {
        let fault = test.unresolved();
        self.code(match rule.declarer {
            Declarer::Named(_) => Logic::Rule { test, fault },
            Declarer::Rule(rule) => {
                let populations =
                    self.arena.slice(populations_read(&self.program.schema, rule, test));
                Logic::Clause { rule, populations, test, fault }
            }
        })
    }

    fn rule(self, rule: &'static Rule) -> rt::Rule {
        let written = rule.id.rule(&self.program.schema);
        let defect = |it: &Defect| {
            let condition = it.condition.map(|at| self.test(rule.id, &written.conditions[at]));
            rt::Defect::new(interned(&it.note), condition)
        };
        let reads = |start: Start| {
            let paths = rule.explanation.reads.iter().filter(|it| it.start == start);
            self.arena.slice(paths.map(|it| self.arena.texts(&it.names)))
        };
        let partition = rule.partition.as_ref();
        let row = rt::Rule::new(&rule.name, self.test(rule.id, &written.body.expr))
            .text(self.program.schema.text(written.body.span))
            .defects(self.arena.slice(rule.defects.iter().map(defect)))
            .split(partition.map(|it| entity(it.population)))
            .alike_without(partition.and_then(|it| Some(self.entities(it.alike_without.as_ref()?))))
            .depends_on(self.dependencies(&rule.depends_on))
            .note(&rule.explanation.note)
            .reads(reads(Start::Instance))
            .culprit_reads(reads(Start::Culprit));
        let row = if rule.is_advice { row.only_warns() } else { row };
        match rule.explanation.culprits {
            Some(Culprits::Passing { depth }) => row.blames(rt::Culprits::Passing(depth)),
            Some(Culprits::Failing { depth }) => row.blames(rt::Culprits::Failing(depth)),
            None => row,
        }
    }

    fn entities(self, ids: &[EntityId]) -> &'static [rt::EntityId] {
        self.arena.slice(ids.iter().copied().map(entity))
    }

    fn attributes(self, ids: &[AttributeId]) -> &'static [rt::AttributeId] {
        self.arena.slice(ids.iter().map(|&it| self.program.attribute(it)))
    }

    fn entity(self, row: &'static Entity) -> rt::Entity {
        let unique =
            row.unique.iter().map(|it| rt::Unique::new(&it.label, self.attributes(&it.attributes)));
        rt::Entity::new(&row.name, self.entities(&row.supertypes))
            .qualified(self.arena.texts(&row.qualified))
            .is_abstract(row.is_abstract)
            .constraints(self.subtypes(&row.constraints))
            .attributes(self.arena.slice(row.attributes.iter().map(|it| self.attribute(it))))
            .unique(self.arena.slice(unique))
            .rules(self.rules(&row.rules))
            .xml_qualified(self.attributes(&row.xml_qualified))
    }

    fn subtypes(self, all: &[Subtypes]) -> &'static [rt::Subtypes] {
        self.arena.slice(all.iter().map(|it| match it {
            Subtypes::Is(id) => rt::Subtypes::Is(entity(*id)),
            Subtypes::Exclusive(ids) => rt::Subtypes::Exclusive(self.entities(ids)),
            Subtypes::OneOf(operands) => rt::Subtypes::OneOf(self.subtypes(operands)),
            Subtypes::And(operands) => rt::Subtypes::And(self.subtypes(operands)),
            Subtypes::AndOr(operands) => rt::Subtypes::AndOr(self.subtypes(operands)),
            Subtypes::TotalOver(ids) => rt::Subtypes::TotalOver(self.entities(ids)),
        }))
    }

    fn attribute(self, row: &'static Attribute) -> rt::Attribute {
        let name = interned(&row.name);
        let ty = self.data_type(&row.ty);
        let mut attribute = match row.source {
            Source::Required => rt::Attribute::required(name, ty),
            Source::Optional => rt::Attribute::optional(name, ty),
            Source::Inverse { via } => {
                rt::Attribute::inverse(name, ty, self.program.attribute(via))
            }
            Source::Derived => {
                let AttributeKind::Derived(body) = &self.program.schema[row.id].kind else {
                    unreachable!("the description is of this schema")
                };
                rt::Attribute::derived(name, ty, self.code(Logic::Value(&body.expr)))
            }
        };
        attribute.original = row.original.map(|it| self.program.attribute(it));
        attribute.counts = row.counts.map(|it| self.program.attribute(it));
        attribute.xml(knowledge::xml_form(row.xml)).depends_on(self.dependencies(&row.depends_on))
    }

    fn defined(self, row: &'static DefinedType) -> rt::DefinedType {
        let ty = rt::DefinedType::new(&row.name, self.data_type(&row.underlying))
            .qualified(self.arena.texts(&row.qualified))
            .rules(self.rules(&row.rules));
        row.identifier.as_ref().map_or(ty, |it| ty.identifier(&it.rule, &it.alphabet))
    }

    fn data_type(self, ty: &Type) -> rt::Type {
        let member = |member: &Named| match *member {
            Named::Entity(id) => rt::Named::Entity(entity(id)),
            Named::Type(id) => rt::Named::Type(defined(id)),
        };
        match ty {
            Type::Entity(id) => rt::Type::Entity(entity(*id)),
            Type::Defined(id) => rt::Type::Defined(defined(*id)),
            Type::Integer => rt::Type::Integer,
            Type::Real => rt::Type::Real,
            Type::Number => rt::Type::Number,
            Type::Boolean => rt::Type::Boolean,
            Type::Logical => rt::Type::Logical,
            Type::String(width) => rt::Type::String(self.width(*width)),
            Type::Binary(width) => rt::Type::Binary(self.width(*width)),
            Type::Aggregate(it) => {
                let element = self.data_type(&it.element);
                let many = rt::Aggregate::new(
                    kind(it.kind),
                    self.bound(it.low),
                    self.bound(it.high),
                    element,
                )
                .optional(it.optional)
                .unique(it.unique)
                .xml_words(it.xml_words);
                rt::Type::Aggregate(self.arena.value(many))
            }
            Type::Enumeration(items) => {
                rt::Type::Enumeration(self.arena.slice(items.iter().map(|it| interned(it))))
            }
            Type::Select(members) => rt::Type::Select(self.arena.slice(members.iter().map(member))),
            Type::AnyEntity => rt::Type::AnyEntity,
            Type::Any => rt::Type::Any,
        }
    }

    fn width(self, width: Width) -> rt::Width {
        match width {
            Width::Any => rt::Width::Any,
            Width::AtMost(bound) => rt::Width::AtMost(self.bound(bound)),
            Width::Exactly(bound) => rt::Width::Exactly(self.bound(bound)),
        }
    }

    fn bound(self, bound: Bound) -> rt::Bound {
        match bound {
            Bound::Open => rt::Bound::Open,
            Bound::At(value) => rt::Bound::At(value),
            Bound::Computed(at) => rt::Bound::Computed(
                self.code(Logic::Value(&self.program.description.bounds[at].expr)),
            ),
        }
    }
}
