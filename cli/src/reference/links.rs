//! Decides what each name in the EXPRESS text of a declaration links to.
//!
//! One name can mean several things: in `product : product;` the first is an attribute and the
//! second an entity. For many names, the resolved schema records both the source position and the
//! meaning, and that meaning is used. For the other names, such as those in a `SUBTYPE OF` list,
//! the neighbouring tokens decide how the name is looked up.

use std::collections::HashMap;
use std::ops::Range;

use express_parser::Span;
use express_parser::code::{Expr, ExprKind, VariableKind};
use express_parser::schema::*;
use express_parser::tools::is_keyword;

use super::addresses::{Address, Addresses};
use super::declaration::{Declaration, innermost};
use super::tokens::Tokens;

/// The links in the text of one declaration.
pub struct Links {
    /// The indexes of the declaration's tokens in its file.
    pub tokens: Range<usize>,
    /// The link target of each token of the declaration. It is `None` for a keyword, a symbol or an
    /// undeclared name.
    pub targets: Vec<Option<Address>>,
}

/// Returns the HTML anchor of a variable. `offset` is the index of the token that declares the
/// variable, counted from the start of the enclosing declaration.
pub fn variable_anchor(offset: usize) -> String {
    format!("variable-{offset}")
}

impl Links {
    /// Finds the links in `declaration`. `file` holds the tokens of the file that declares it.
    pub fn new(
        schema: &Schema,
        addresses: &Addresses,
        file: &Tokens,
        declaration: Declaration,
    ) -> Links {
        let tokens = file.within(declaration.origin(schema).span);
        let mut finder = Finder {
            schema,
            addresses,
            file,
            declaration,
            resolved: HashMap::new(),
            variables: HashMap::new(),
            clause: Clause::Head,
        };
        finder.note_resolved(declaration);
        if let Declaration::Algorithm(_) = declaration {
            let is_nested = |it: &Declaration| {
                let (inner, outer) = (it.origin(schema), declaration.origin(schema));
                inner.within.len() > outer.within.len()
                    && inner.schema == outer.schema
                    && outer.span.range().contains(&inner.span.range().start)
            };
            Declaration::all(schema).filter(is_nested).for_each(|it| finder.note_resolved(it));
        }
        let targets = tokens.clone().map(|at| finder.target(at, at - tokens.start)).collect();
        Links { tokens, targets }
    }
}

/// Returns the bounds of the aggregates in `ty` that are expressions, such as `[1:rows]`.
fn computed_bounds(mut ty: &Type) -> Vec<&Expr> {
    let mut bounds = Vec::new();
    while let Type::Aggregate(aggregate) = ty {
        for bound in [&aggregate.low, &aggregate.high] {
            if let Bound::Computed(body, _) = bound {
                bounds.push(&body.expr);
            }
        }
        ty = &aggregate.element;
    }
    bounds
}

/// The part of a declaration that a token is in.
#[derive(Clone, Copy, PartialEq)]
enum Clause {
    /// Everything before the first `;`.
    Head,
    /// An entity's UNIQUE clause.
    Unique,
    Other,
}

/// The state of one pass over the tokens of a declaration.
struct Finder<'a> {
    schema: &'a Schema,
    addresses: &'a Addresses<'a>,
    file: &'a Tokens,
    declaration: Declaration,
    /// Maps a token's index to its link target, for the names whose meaning the resolved schema
    /// records.
    resolved: HashMap<usize, Address>,
    /// Says where each variable was most recently declared. The key is the variable's name in lower
    /// case. The value is the index of the declaring token, counted from the first token of
    /// `declaration`. It is `None` until the pass reaches such a token.
    variables: HashMap<String, Option<usize>>,
    clause: Clause,
}

impl Finder<'_> {
    /// Records the link targets of those names in `part` whose meaning the resolved schema knows.
    /// `part` is the declaration being scanned, or a declaration nested in it.
    fn note_resolved(&mut self, part: Declaration) {
        let schema = self.schema;
        let mut expressions: Vec<&Expr> = Vec::new();
        expressions.extend(part.where_rules(schema).iter().map(|it| &it.body.expr));
        match part {
            Declaration::Entity(id) => {
                for attribute in schema[id].attributes.iter().map(|&it| &schema[it]) {
                    expressions.extend(computed_bounds(&attribute.ty));
                    // Find the link target of the last name in the attribute's declaration. For an
                    // explicit attribute, that name is its type. For an inverse attribute, it is
                    // the attribute after `FOR`.
                    let last_name = match &attribute.kind {
                        AttributeKind::Explicit(_) => innermost(&attribute.ty).map(Address::of),
                        AttributeKind::Inverse(_, via) => Some(self.addresses.attribute(*via)),
                        AttributeKind::Derived(body) => {
                            expressions.push(&body.expr);
                            None
                        }
                    };
                    self.resolved.extend(self.last_word(attribute.span).zip(last_name));
                }
            }
            Declaration::Algorithm(id) => {
                let algorithm = &schema[id];
                expressions.extend(algorithm.expressions());
                let locals = algorithm.locals.iter().map(|(variable, _)| variable);
                for variable in algorithm.parameters.iter().chain(locals).map(|&it| &schema[it]) {
                    if !matches!(variable.kind, VariableKind::Population(_)) {
                        self.variables.insert(variable.name.to_ascii_lowercase(), None);
                    }
                }
            }
            Declaration::Constant(id) => expressions.push(&schema[id].value),
            Declaration::Type(id) => {
                if let Underlying::Type(ty) = &schema[id].underlying {
                    expressions.extend(computed_bounds(ty));
                }
            }
        }
        for expression in expressions {
            expression.walk(&mut |it| self.note_expression(it));
        }
    }

    /// If `expression` ends with the name of an attribute or an enumeration item, records the link
    /// target of that name.
    fn note_expression(&mut self, expression: &Expr) {
        let (name, address) = match expression.kind {
            ExprKind::Attribute(_, ref candidates) if let Some(&id) = candidates.first() => {
                (&self.schema[id].name, self.addresses.attribute(id))
            }
            ExprKind::Item { enumeration, position } => {
                let owner = Declaration::Type(enumeration);
                (&owner.items(self.schema)[position], self.addresses.item(owner, position))
            }
            _ => return,
        };
        // Add the link only if the token really spells `name`. It may be an ALIAS variable instead.
        // After `ALIAS v FOR x.a`, for example, each use of `v` is resolved to the expression
        // `x.a`, but the token at that position is still `v`.
        let is_that_name = |at: &usize| self.file.text(*at).eq_ignore_ascii_case(name);
        if let Some(at) = self.last_word(expression.span).filter(is_that_name) {
            self.resolved.insert(at, address);
        }
    }

    fn last_word(&self, span: Span) -> Option<usize> {
        self.file.within(span).rfind(|&at| self.file.is_word(at))
    }

    /// Returns the link target of a token, if it has one. `at` is the token's index in the file,
    /// and `offset` is its index within the declaration. Call this for each token in order.
    fn target(&mut self, at: usize, offset: usize) -> Option<Address> {
        let file = self.file;
        let (before, text, after) = (file.text(at - 1), file.text(at), file.text(at + 1));
        match text {
            ";" if self.clause == Clause::Head => self.clause = Clause::Other,
            "UNIQUE" if before == ";" => self.clause = Clause::Unique,
            "WHERE" => self.clause = Clause::Other,
            _ if text.starts_with('\'') => return self.named_by_string(text.trim_matches('\'')),
            _ => {}
        }
        // The `t` of `GENERIC : t` is only a label, even if a declaration has the same name.
        let is_type_label = before == ":"
            && matches!(file.text(at - 2), "GENERIC" | "GENERIC_ENTITY" | "AGGREGATE");
        if !file.is_word(at) || is_keyword(text) || is_type_label {
            return None;
        }
        if let Some(address) = self.resolved.remove(&at) {
            return Some(address);
        }
        if offset <= 1 && text.eq_ignore_ascii_case(self.declaration.declared_name(self.schema)) {
            return Some(Address::of(self.declaration));
        }
        let declared = self.addresses.named_in(self.declaration, text);
        if before == "." {
            let qualifier = self.addresses.named_in(self.declaration, file.text(at - 2));
            return qualifier
                .and_then(|it| self.member(it, text))
                .or_else(|| self.only_attribute(text));
        }
        if after == "<*" || before == "ALIAS" || before == "REPEAT" {
            self.variables.insert(text.to_ascii_lowercase(), None);
        }
        let is_entity = matches!(self.declaration, Declaration::Entity(_));
        let names_declaration = after == "("
            || before == "\\"
            || is_entity && self.clause == Clause::Head
            || matches!(before, ":" | "OF" | "OPTIONAL" | "UNIQUE")
                && self.clause != Clause::Unique
                && !matches!(after, ":" | ":=" | "." | "[");
        if names_declaration && (declared.is_some() || after == "(") {
            return declared.map(Address::of);
        }
        if let Some(introduced) = self.variables.get_mut(&text.to_ascii_lowercase()) {
            let anchor = variable_anchor(*introduced.get_or_insert(offset));
            return Some(Address::at(self.declaration, anchor));
        }
        let label = self.declaration.labels(self.schema).position(|it| it == text);
        let rule =
            label.filter(|_| after == ":").map(|it| self.addresses.rule(self.declaration, it));
        rule.or_else(|| self.member(self.declaration, text)).or(declared.map(Address::of))
    }

    /// Looks up the attribute or enumeration item called `name` in the declaration `owner`, and
    /// returns its link target.
    fn member(&self, owner: Declaration, name: &str) -> Option<Address> {
        if let Declaration::Entity(id) = owner {
            return self.schema.attribute_named(id, name).map(|it| self.addresses.attribute(it));
        }
        let position = owner.items(self.schema).iter().position(|it| it.eq_ignore_ascii_case(name));
        position.map(|it| self.addresses.item(owner, it))
    }

    /// Returns the address of the attribute called `name`. Returns `None` unless exactly one entity
    /// in the schema declares such an attribute, not counting redeclarations.
    fn only_attribute(&self, name: &str) -> Option<Address> {
        let schema = self.schema;
        let mut all = AttributeId::all(schema)
            .filter(|&id| schema[id].original == id && schema[id].name.eq_ignore_ascii_case(name));
        all.next().filter(|_| all.next().is_none()).map(|it| self.addresses.attribute(it))
    }

    /// Returns the link target for a string literal that names an entity, type or attribute, such
    /// as `'PIPES.TANK'` or `'PIPES.TANK.OUTLET'`. Such strings are used with TYPEOF and USEDIN.
    fn named_by_string(&self, text: &str) -> Option<Address> {
        let (schema_name, path) = text.split_once('.')?;
        let (name, attribute) = path.split_once('.').map_or((path, None), |it| (it.0, Some(it.1)));
        let named = self.addresses.named_in(self.declaration, name).filter(|it| {
            let schemas = [&self.schema.name, &it.origin(self.schema).schema];
            schemas.iter().any(|it| it.eq_ignore_ascii_case(schema_name))
        })?;
        attribute.map_or(Some(Address::of(named)), |it| self.member(named, it))
    }
}
