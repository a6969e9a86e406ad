//! Converts pest's parse tree for schemas and declarations to the syntax tree.

use super::builder::{Builder, Children, Pair, Result, first_token};
use super::grammar::{self, Rule};
use crate::ast::*;

impl Builder<'_> {
    /// Parses a whole file. `text` holds the file's tokens, each followed by one space. Returns
    /// `None` if there is any syntax error.
    pub(super) fn file(&self, text: &str) -> Option<File> {
        let mut children = Children::of(grammar::FILE.parse(text).ok()?.next()?);
        Some(File { schemas: children.each(Rule::schema, |pair| self.schema(pair)).ok()? })
    }

    fn schema(&self, pair: Pair) -> Result<Schema> {
        let parts = &mut Children::of(pair);
        let mut schema = self.schema_head(parts)?;
        schema.interfaces = parts.each(Rule::interface, |pair| self.interface(pair))?;
        schema.declarations = self.declarations(parts)?;
        Ok(schema)
    }

    /// Builds a schema from the name and version on its `SCHEMA` line. The caller adds the schema's
    /// contents.
    pub(super) fn schema_head(&self, parts: &mut Children) -> Result<Schema> {
        let name = self.name(parts.required());
        let version = parts.take(Rule::string).or_else(|| parts.take(Rule::encoded));
        let version = match version.map(|pair| self.literal(&pair)).transpose()? {
            Some(Literal::String(text)) => Some(text),
            _ => None,
        };
        Ok(Schema { name, version, interfaces: Vec::new(), declarations: Vec::new() })
    }

    pub(super) fn interface(&self, pair: Pair) -> Result<Interface> {
        let parts = &mut Children::of(pair);
        Ok(Interface {
            is_use: parts.has(Rule::use_word),
            schema: self.name(parts.required()),
            items: parts.each(Rule::import, |pair| {
                let mut item = Children::of(pair);
                Ok((self.name(item.required()), self.optional_name(&mut item)))
            })?,
        })
    }

    pub(super) fn declarations(&self, children: &mut Children) -> Result<Vec<Declaration>> {
        let mut declarations = Vec::new();
        while let Some(pair) = children
            .0
            .next_if(|pair| !matches!(pair.as_rule(), Rule::local | Rule::block | Rule::EOI))
        {
            let rule = pair.as_rule();
            let span = self.span(&pair);
            let parts = &mut Children::of(pair);
            let name = self.name(parts.required());
            let kind = match rule {
                Rule::constant => DeclarationKind::Constant(
                    self.data_type(parts.required())?,
                    self.expression(parts.required())?,
                ),
                Rule::type_decl => {
                    DeclarationKind::Type(self.underlying(parts.required())?, self.rules(parts)?)
                }
                Rule::entity => DeclarationKind::Entity(self.entity(parts)?),
                Rule::constraint => DeclarationKind::Constraint(Constraint {
                    entity: self.name(parts.required()),
                    is_abstract: parts.has(Rule::abstract_word),
                    total_over: self.names(parts),
                    subtypes: parts.take(Rule::andor).map(|pair| self.subtypes(pair)),
                }),
                Rule::function => DeclarationKind::Function(self.algorithm(parts)?),
                Rule::procedure => DeclarationKind::Procedure(self.algorithm(parts)?),
                _ => DeclarationKind::Rule(self.algorithm(parts)?),
            };
            declarations.push(Declaration { name, kind, span });
        }
        Ok(declarations)
    }

    fn underlying(&self, pair: Pair) -> Result<Underlying> {
        let rule = pair.as_rule();
        if rule == Rule::data_type {
            return Ok(Underlying::Type(self.data_type(pair)?));
        }
        let parts = &mut Children::of(pair);
        let choices = Choices {
            extensible: parts.has(Rule::extensible),
            entities_only: parts.has(Rule::generic_entity),
            based_on: self.optional_name(parts),
            items: self.names(parts),
        };
        Ok(if rule == Rule::select {
            Underlying::Select(choices)
        } else {
            Underlying::Enumeration(choices)
        })
    }

    fn data_type(&self, pair: Pair) -> Result<Type> {
        let pair = Children::of(pair).required();
        if pair.as_rule() == Rule::name {
            return Ok(Type::Named(self.name(pair)));
        }
        let keyword = first_token(&pair);
        let span = self.span(&pair);
        let parts = &mut Children::of(pair);
        let width = self.optional_expression(parts)?.map(Box::new);
        let kind = match keyword {
            "INTEGER" => return Ok(Type::Integer),
            "NUMBER" => return Ok(Type::Number),
            "BOOLEAN" => return Ok(Type::Boolean),
            "LOGICAL" => return Ok(Type::Logical),
            "REAL" => return Ok(Type::Real(width)),
            "STRING" => return Ok(Type::String(width, parts.has(Rule::fixed))),
            "BINARY" => return Ok(Type::Binary(width, parts.has(Rule::fixed))),
            "GENERIC" => return Ok(Type::Generic(self.optional_name(parts))),
            "GENERIC_ENTITY" => {
                parts.required();
                return Ok(Type::GenericEntity(self.optional_name(parts)));
            }
            "LIST" => AggregateKind::List,
            "SET" => AggregateKind::Set,
            "BAG" => AggregateKind::Bag,
            "ARRAY" => AggregateKind::Array,
            _ => AggregateKind::Any,
        };
        let aggregate = Aggregate {
            kind,
            label: self.optional_name(parts),
            bounds: parts.optional(Rule::bounds, |pair| {
                let mut bounds = Children::of(pair);
                Ok((self.expression(bounds.required())?, self.expression(bounds.required())?))
            })?,
            optional: parts.has(Rule::optional),
            unique: parts.has(Rule::unique),
            element: self.data_type(parts.required())?,
        };
        if aggregate.optional && kind != AggregateKind::Array {
            return Err(self.error(span, "only an ARRAY can have OPTIONAL elements"));
        }
        if aggregate.unique && !matches!(kind, AggregateKind::Array | AggregateKind::List) {
            return Err(self.error(span, "only an ARRAY or a LIST can have UNIQUE elements"));
        }
        Ok(Type::Aggregate(Box::new(aggregate)))
    }

    fn entity(&self, parts: &mut Children) -> Result<Entity> {
        let is_abstract = parts.has(Rule::abstract_word);
        let subtypes = parts.take(Rule::andor).map(|pair| self.subtypes(pair));
        let supertypes = self.names(parts);
        let mut attributes = Vec::new();
        for rule in [Rule::explicit, Rule::derived, Rule::inverse] {
            attributes
                .extend(parts.each(rule, |pair| self.attributes(pair))?.into_iter().flatten());
        }
        let unique = parts.each(Rule::unique_rule, |pair| {
            let span = self.span(&pair);
            let mut parts = Children::of(pair);
            let label = self.label(&mut parts);
            Ok(UniqueRule {
                label,
                attributes: parts.0.map(|pair| self.attribute_ref(pair)).collect(),
                span,
            })
        })?;
        Ok(Entity {
            is_abstract,
            subtypes,
            supertypes,
            attributes,
            unique,
            rules: self.rules(parts)?,
        })
    }

    /// Builds the attributes of one attribute declaration. There can be several: `x, y : REAL;`
    /// declares two attributes.
    fn attributes(&self, pair: Pair) -> Result<Vec<Attribute>> {
        let rule = pair.as_rule();
        let span = self.span(&pair);
        let parts = &mut Children::of(pair);
        let names = parts.each(Rule::attribute_name, |pair| {
            let mut name = Children::of(pair);
            Ok((self.attribute_ref(name.required()), self.optional_name(&mut name)))
        })?;
        let optional = parts.has(Rule::optional);
        let ty = self.data_type(parts.required())?;
        let kind = match rule {
            Rule::explicit => AttributeKind::Explicit(optional),
            Rule::derived => AttributeKind::Derived(self.expression(parts.required())?),
            _ => AttributeKind::Inverse(
                match (self.name(parts.required()), self.optional_name(parts)) {
                    (entity, Some(name)) => AttributeRef { entity: Some(entity), name },
                    (name, None) => AttributeRef { entity: None, name },
                },
            ),
        };
        let attribute =
            |(name, renamed)| Attribute { name, renamed, ty: ty.clone(), kind: kind.clone(), span };
        Ok(names.into_iter().map(attribute).collect())
    }

    fn attribute_ref(&self, pair: Pair) -> AttributeRef {
        if pair.as_rule() == Rule::name {
            return AttributeRef { entity: None, name: self.name(pair) };
        }
        let mut parts = Children::of(pair);
        AttributeRef { entity: self.optional_name(&mut parts), name: self.name(parts.required()) }
    }

    fn subtypes(&self, pair: Pair) -> Subtypes {
        let rule = pair.as_rule();
        if rule == Rule::name {
            return Subtypes::Entity(self.name(pair));
        }
        let mut operands: Vec<Subtypes> =
            pair.into_inner().map(|pair| self.subtypes(pair)).collect();
        match rule {
            Rule::one_of => Subtypes::OneOf(operands),
            _ if operands.len() == 1 => operands.remove(0),
            Rule::all_of => Subtypes::And(operands),
            _ => Subtypes::AndOr(operands),
        }
    }

    fn label(&self, parts: &mut Children) -> Option<Name> {
        parts.take(Rule::label).map(|pair| self.name(Children::of(pair).required()))
    }

    fn rules(&self, children: &mut Children) -> Result<Vec<DomainRule>> {
        children.each(Rule::domain_rule, |pair| {
            let span = self.span(&pair);
            let mut parts = Children::of(pair);
            Ok(DomainRule {
                label: self.label(&mut parts),
                test: self.expression(parts.required())?,
                span,
            })
        })
    }

    fn algorithm(&self, parts: &mut Children) -> Result<Algorithm> {
        let mut parameters = self.variables(parts, Rule::parameter)?;
        parameters.append(&mut self.variables(parts, Rule::var_parameter)?);
        let result = parts.take(Rule::data_type);
        Ok(Algorithm {
            parameters,
            result_span: result.as_ref().map(|it| self.span(it)),
            result: result.map(|it| self.data_type(it)).transpose()?,
            populations: self.names(parts),
            declarations: self.declarations(parts)?,
            locals: self.variables(parts, Rule::local)?,
            body: self.block(parts.required())?,
            rules: self.rules(parts)?,
        })
    }

    /// Builds the parameters or local variables that come next in `children`. `rule` is the grammar
    /// rule to consume, and so chooses between parameters and locals.
    fn variables(&self, children: &mut Children, rule: Rule) -> Result<Vec<Variable>> {
        let mut variables = Vec::new();
        while let Some(pair) = children.take(rule) {
            let parts = &mut Children::of(pair);
            let is_var = parts.has(Rule::var_word);
            let names = parts.each(Rule::name, |pair| Ok(self.name(pair)))?;
            let ty = self.data_type(parts.required())?;
            let initial = self.optional_expression(parts)?;
            let variable =
                |name| Variable { name, is_var, ty: ty.clone(), initial: initial.clone() };
            variables.extend(names.into_iter().map(variable));
        }
        Ok(variables)
    }
}
