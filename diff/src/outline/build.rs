//! Builds an outline from a resolved schema. An outline is a summary of the schema that can be
//! saved and compared with another version.

use express_parser::code::{AlgorithmKind, Expr, ExprKind, Statement, VariableKind};
use express_parser::schema::{
    self as resolved, AttributeKind, Bound, Named, Origin, Schema, Underlying,
};

use super::analyse::{Analyser, analyse, computed_bounds};
use super::analysis::Analysis;
use super::lookup::Outline;
use super::ranges::Ranges;
use super::records::*;
use super::spelling::Spelling;

impl Outline {
    /// Returns the outline of a resolved schema: the summary of its declarations that a diff
    /// compares. Unlike an outline that was read from JSON, this one keeps the text of each rule,
    /// so reports can quote it.
    pub fn of(schema: &Schema) -> Outline {
        express_parser::tools::with_deep_stack(|| Outline::on_this_stack(schema))
    }

    fn on_this_stack(schema: &Schema) -> Outline {
        let writer = Writer { schema, spelling: Spelling::new(schema) };
        let is_global = |origin: &Origin| origin.within.is_empty();
        let entities = resolved::EntityId::all(schema).filter(|&id| is_global(&schema[id].origin));
        let types = resolved::TypeId::all(schema).filter(|&id| is_global(&schema[id].origin));
        let algorithms =
            resolved::AlgorithmId::all(schema).filter(|&id| is_global(&schema[id].origin));
        let constants =
            schema.internals.constants.iter().filter(|it| is_global(&it.origin)).map(|constant| {
                Algorithm {
                    name: writer.spelling.distinct(&constant.name, &constant.origin),
                    kind: "constant".to_owned(),
                    result: Some(writer.data_type(&constant.ty)),
                    body: writer.logic(
                        constant.fingerprint,
                        schema.text(constant.origin.span),
                        vec![&constant.value],
                        |it| {
                            it.data_type(&constant.ty);
                            it.expression(&constant.value);
                        },
                    ),
                    ..Algorithm::default()
                }
            });
        let mut entities: Vec<_> = entities.map(|id| writer.entity(id)).collect();
        let mut types: Vec<_> = types.map(|id| writer.defined(id)).collect();
        let mut algorithms: Vec<_> =
            algorithms.map(|id| writer.algorithm(id)).chain(constants).collect();
        entities.sort_by_cached_key(|it| it.name.to_ascii_lowercase());
        types.sort_by_cached_key(|it| it.name.to_ascii_lowercase());
        algorithms.sort_by_cached_key(|it| it.name.to_ascii_lowercase());
        Outline::new(schema.name.clone(), entities, types, algorithms)
    }
}

/// Converts the declarations of a resolved schema into the records of an outline.
struct Writer<'a> {
    schema: &'a Schema,
    spelling: Spelling<'a>,
}

impl Writer<'_> {
    fn name(&self, named: Named) -> String {
        self.spelling.of(named)
    }

    fn analyse(&self, visit: impl FnOnce(&mut Analyser)) -> Option<Analysis> {
        analyse(&self.spelling, visit)
    }

    /// Returns the dependencies of the computed bounds in `ty`, such as `n` in `LIST [1:n]`.
    /// Returns `None` if `ty` has no computed bounds.
    fn bounds_analysis(&self, ty: &resolved::Type) -> Option<Analysis> {
        if computed_bounds(ty).is_empty() {
            None
        } else {
            self.analyse(|it| it.computed_bounds(ty))
        }
    }

    fn entity(&self, id: resolved::EntityId) -> Entity {
        let schema = self.schema;
        let entity = &self.schema[id];
        let unique = entity.unique.iter().map(|rule| Unique {
            label: rule.label.clone(),
            attributes: rule.attributes.iter().map(|&id| schema[id].name.clone()).collect(),
            analysis: self
                .analyse(|it| rule.attributes.iter().for_each(|&key| it.attribute(key, Some(id)))),
        });
        Entity {
            name: self.name(Named::Entity(id)),
            is_abstract: entity.is_abstract,
            supertypes: entity.supertypes.iter().map(|&id| self.name(Named::Entity(id))).collect(),
            constraints: entity.constraints.iter().map(|it| self.subtypes(it)).collect(),
            attributes: entity.attributes.iter().map(|&id| self.attribute(id)).collect(),
            unique: unique.collect(),
            rules: self.rules(&entity.rules, None),
        }
    }

    fn subtypes(&self, subtypes: &resolved::Subtypes) -> Subtypes {
        let all =
            |operands: &[resolved::Subtypes]| operands.iter().map(|it| self.subtypes(it)).collect();
        let entity = |id: &resolved::EntityId| Subtypes::Entity(self.name(Named::Entity(*id)));
        match subtypes {
            resolved::Subtypes::Entity(id) => entity(id),
            resolved::Subtypes::OneOf(operands) => Subtypes::OneOf(all(operands)),
            resolved::Subtypes::And(operands) => Subtypes::And(all(operands)),
            resolved::Subtypes::AndOr(operands) => Subtypes::AndOr(all(operands)),
            resolved::Subtypes::TotalOver(cover) => {
                Subtypes::TotalOver(cover.iter().map(entity).collect())
            }
        }
    }

    fn attribute(&self, id: resolved::AttributeId) -> Attribute {
        let attribute = &self.schema[id];
        let original = &self.schema[self.schema[id].original];
        Attribute {
            name: attribute.name.clone(),
            redeclares: (attribute.original != id)
                .then(|| (self.name(Named::Entity(original.owner)), original.name.clone())),
            optional: matches!(attribute.kind, AttributeKind::Explicit(true)),
            ty: self.data_type(&attribute.ty),
            derived: if let AttributeKind::Derived(body) = &attribute.kind {
                Some(self.logic(body.fingerprint, &body.text, vec![&body.expr], |it| {
                    it.expression(&body.expr)
                }))
            } else {
                None
            },
            inverse_of: if let AttributeKind::Inverse(_, via) = attribute.kind {
                Some(self.schema[via].name.clone())
            } else {
                None
            },
            analysis: match attribute.kind {
                AttributeKind::Inverse(referrer, via) => self.analyse(|it| {
                    it.role(referrer, via);
                    it.computed_bounds(&attribute.ty);
                }),
                _ => self.bounds_analysis(&attribute.ty),
            },
        }
    }

    fn data_type(&self, mut ty: &resolved::Type) -> Type {
        let mut aggregates = Vec::new();
        while let resolved::Type::Aggregate(it) = ty {
            let kind = it.kind.keyword().to_owned();
            let low = it.low.to_string();
            let high = it.high.to_string();
            aggregates.push(Aggregate {
                kind,
                low,
                high,
                optional: it.optional,
                unique: it.unique,
            });
            ty = &it.element;
        }
        let (name, width, fixed) = match ty {
            resolved::Type::Named(named) => (self.name(*named), &Bound::Open, false),
            resolved::Type::Real(precision) => ("REAL".to_owned(), precision, false),
            resolved::Type::String(width, fixed) => ("STRING".to_owned(), width, *fixed),
            resolved::Type::Binary(width, fixed) => ("BINARY".to_owned(), width, *fixed),
            _ => (self.schema.type_text(ty), &Bound::Open, false),
        };
        Type {
            aggregates,
            name,
            width: if let Bound::Open = width { String::new() } else { width.to_string() },
            fixed,
        }
    }

    fn defined(&self, id: resolved::TypeId) -> DefinedType {
        let mut defined = DefinedType {
            name: self.name(Named::Type(id)),
            rules: self.rules(&self.schema[id].rules, None),
            ..DefinedType::default()
        };
        match &self.schema[id].underlying {
            Underlying::Type(ty) => {
                defined.underlying = Some(self.data_type(ty));
                defined.analysis = self.bounds_analysis(ty);
            }
            Underlying::Enumeration(items) => defined.items = Some(items.clone()),
            Underlying::Select(_) => {
                defined.members = self
                    .schema
                    .select_members(id)
                    .map(|members| members.iter().map(|&it| self.name(it)).collect())
            }
        }
        defined
    }

    fn algorithm(&self, id: resolved::AlgorithmId) -> Algorithm {
        let schema = self.schema;
        let algorithm = &self.schema[id];
        let is_part = |other: &&express_parser::code::Algorithm| {
            other.origin.within.first().unwrap_or(&other.name) == &algorithm.name
        };
        let parts: Vec<_> = schema.internals.algorithms.iter().filter(is_part).collect();
        let expressions = parts
            .iter()
            .flat_map(|it| {
                it.expressions().into_iter().chain(it.rules.iter().map(|it| &it.body.expr))
            })
            .collect();
        let mut body = self.logic(
            algorithm.fingerprint,
            schema.text(algorithm.origin.span),
            expressions,
            |it| it.algorithm(id),
        );
        for statement in parts.iter().flat_map(|part| Statement::flatten(&part.body)) {
            if let Statement::Call(callee, _) = statement {
                body.uses.extend(
                    Some(schema[*callee].name.clone()).filter(|name| !body.uses.contains(name)),
                );
            }
        }
        let kind = match algorithm.kind {
            AlgorithmKind::Function(_) => "function",
            AlgorithmKind::Procedure => "procedure",
            AlgorithmKind::Rule => "rule",
        };
        let population = |&id: &resolved::VariableId| match schema[id].kind {
            VariableKind::Population(entity) => Some(self.name(Named::Entity(entity))),
            _ => None,
        };
        let populations = algorithm.parameters.iter().filter_map(population).collect();
        let result = if let AlgorithmKind::Function(result) = &algorithm.kind {
            Some(self.data_type(result))
        } else {
            None
        };
        let parameters = algorithm
            .parameters
            .iter()
            .filter(|_| result.is_some())
            .map(|&it| self.data_type(&schema[it].ty))
            .collect();
        Algorithm {
            name: self.spelling.distinct(&algorithm.name, &algorithm.origin),
            kind: kind.to_owned(),
            body,
            populations,
            parameters,
            result,
            rules: self.rules(&algorithm.rules, Some(id)),
        }
    }

    /// Converts WHERE rules to the form that an outline (a saved summary of a schema) stores.
    /// `global` is the global rule that contains them, or `None` if they belong to an entity or a
    /// type.
    fn rules(&self, rules: &[resolved::Rule], global: Option<resolved::AlgorithmId>) -> Vec<Rule> {
        let rule = |rule: &resolved::Rule| {
            let resolved::Body { fingerprint, text, expr, .. } = &rule.body;
            let body = self.logic(*fingerprint, text, vec![expr], |it| match global {
                Some(id) => it.clause(id, expr),
                None => it.expression(expr),
            });
            let ranges = Ranges::of(text, &self.schema.name);
            Rule { label: rule.label.clone(), body: Logic { ranges, ..body } }
        };
        rules.iter().map(rule).collect()
    }

    /// Builds the `Logic` record for one piece of EXPRESS code: a rule, an algorithm or a derived
    /// attribute's expression.
    ///
    /// `expressions` are the expressions in that code. They are searched for uses of functions and
    /// constants. `visit` is a callback that must run the given analyser on the code.
    fn logic(
        &self,
        fingerprint: u64,
        text: &str,
        expressions: Vec<&Expr>,
        visit: impl FnOnce(&mut Analyser),
    ) -> Logic {
        let mut uses = Vec::new();
        for expression in expressions {
            expression.walk(&mut |part| match part.kind {
                ExprKind::Call(id, _) => uses.push(self.schema[id].name.clone()),
                ExprKind::Constant(id) => uses.push(self.schema[id].name.clone()),
                _ => {}
            });
        }
        // The resolver replaces the name of a string constant by its value, so only the text shows
        // which string constants are used.
        let is_named = |name: &str| {
            text.split(|c: char| !c.is_alphanumeric() && c != '_')
                .any(|word| word.eq_ignore_ascii_case(name))
        };
        let strings = self
            .schema
            .internals
            .constants
            .iter()
            .filter(|it| matches!(it.ty, resolved::Type::String(..)));
        uses.extend(strings.filter(|it| is_named(&it.name)).map(|it| it.name.clone()));
        uses.sort();
        uses.dedup();
        Logic {
            fingerprint: format!("{fingerprint:016x}"),
            uses,
            ranges: None,
            analysis: self.analyse(visit),
            text: Some(text.to_owned()),
        }
    }
}
