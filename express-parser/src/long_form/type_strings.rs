//! Finds the constant strings that name a type or a role (an attribute, as given to USEDIN), such
//! as `'LIB.' + 'POINT.X'`. It searches the original schemas, before they are flattened.

use rustc_hash::{FxHashMap, FxHashSet};

use super::short_form::ShortForm;
use super::string_flow::{GroupId, StringFlow, Usage};
use crate::ast::{BinaryOp, DeclarationKind, Expr, ExprKind, Literal};
use crate::resolve::mentions::Mentions;
use crate::resolve::name_uses::Position;
use crate::resolve::scopes::{DeclarationId, ScopeId};
use crate::source::Span;

/// A string expression whose value is known at compile time. It consists of literals and constants,
/// joined by `+`.
pub(super) struct ConstantString<'a> {
    /// The source span of the whole expression, exactly as the resolver records it.
    pub span: Span,
    pub text: String,
    /// The operands of the `+`, in order.
    pub terms: Vec<Term<'a>>,
    /// The group of strings that this string may be compared with or joined to at run time.
    ///
    /// It is `None` if the resolver compiled the string away. That happens in `'LIB.A' IN
    /// TYPEOF(x)`, and to a constant attribute name in a call of USEDIN.
    pub group: Option<GroupId>,
    usage: Usage,
}

pub(super) struct Term<'a> {
    pub expression: &'a Expr,
    pub text: String,
    /// If this operand of `+` is the name of a constant, the source position of the expression that
    /// defines the constant.
    pub definition: Option<Position>,
}

/// The parts of a string `'SCHEMA.NAME.REST'` that starts with the name of a loaded schema.
pub(super) struct Qualified<'s> {
    pub schema: ScopeId,
    pub schema_name: &'s str,
    /// The `NAME` part, which names an entity or a type. It is empty for a bare prefix such as
    /// `'LIB.'`.
    pub name: &'s str,
}

impl<'s> Qualified<'s> {
    /// Splits a string of the form `SCHEMA.NAME.REST` into its parts. Returns `None` if `text` does
    /// not start with the name of a loaded schema.
    pub fn of(text: &'s str, short: &ShortForm) -> Option<Qualified<'s>> {
        let mut parts = text.split('.');
        let schema_name = parts.next()?;
        let schema = short.scopes.schema_named(schema_name)?;
        Some(Qualified { schema, schema_name, name: parts.next().unwrap_or_default() })
    }
}

impl ConstantString<'_> {
    pub fn qualified(&self, short: &ShortForm) -> Option<Qualified<'_>> {
        Qualified::of(&self.text, short)
    }

    /// Returns the entity or type that the string names.
    pub fn target(&self, short: &ShortForm) -> Option<DeclarationId> {
        self.qualified(short).and_then(|it| short.type_named(it.schema, it.name))
    }

    /// Whether to treat the string as a type name. The first requirement is that it is used like
    /// one.
    ///
    /// For a string that still exists at run time, that is not enough. Ordinary data can seem to be
    /// used as a type name, for example if both are passed to the same function. So such a string
    /// must also name an entity or a type, or be a prefix such as `'LIB.'` that may be joined to
    /// other strings with `+`.
    fn is_type_name(&self, short: &ShortForm) -> bool {
        let is_prefix = || self.qualified(short).is_some_and(|it| it.name.is_empty());
        self.usage.as_type_name
            && (self.group.is_none()
                || self.target(short).is_some()
                || (self.usage.is_joined && is_prefix()))
    }
}

/// Returns one list of constant strings for each declaration. A string is listed if it is used as
/// all or part of a type name or a role (an attribute name, as given to USEDIN).
pub(super) fn find<'a>(short: &ShortForm<'a>, flow: &StringFlow) -> Vec<Vec<ConstantString<'a>>> {
    let finder = Finder { short, flow };
    let strings_in = |id| {
        let mut found = Vec::new();
        for expression in Mentions::of(short.ast(id)).expressions {
            finder.collect(id, expression, &mut found);
        }
        found
    };
    let mut all: Vec<Vec<ConstantString>> =
        (0..short.scopes.declared.len()).map(strings_in).collect();
    let constants = constants_in_type_names(short, &all);
    for strings in &mut all {
        strings.retain(|it| it.is_type_name(short) || constants.contains(&it.span.into()));
    }
    all
}

/// Finds the EXPRESS constants whose values may be rewritten, and returns the source positions of
/// those values. A constant qualifies if it is used to build type names and is never used as data.
///
/// Any other constant keeps its value. If a type name needs different text from such a constant, a
/// string literal replaces that use of the constant.
fn constants_in_type_names(short: &ShortForm, all: &[Vec<ConstantString>]) -> FxHashSet<Position> {
    let strings = || all.iter().flatten();
    let by_position: FxHashMap<Position, &ConstantString> =
        strings().map(|it| (it.span.into(), it)).collect();
    let (mut in_names, mut in_data) = (FxHashSet::default(), FxHashSet::default());
    for string in strings() {
        let is_name = string.is_type_name(short);
        let is_data = string.usage.as_data() || (string.usage.as_type_name && !is_name);
        let mut terms: Vec<&Term> = string.terms.iter().collect();
        while let Some(term) = terms.pop() {
            let Some(definition) = term.definition else { continue };
            if is_data {
                in_data.insert(definition);
            } else if is_name {
                in_names.insert(definition);
            }
            terms.extend(by_position.get(&definition).into_iter().flat_map(|it| &it.terms));
        }
    }
    &in_names - &in_data
}

struct Finder<'a, 'f> {
    short: &'f ShortForm<'a>,
    flow: &'f StringFlow,
}

impl<'a> Finder<'a, '_> {
    /// Collects the constant strings within `expression`, which occurs in the declaration `id`. A
    /// concatenation such as `'A.' + 'B'` is collected as one string, and not as its pieces.
    fn collect(
        &self,
        id: DeclarationId,
        expression: &'a Expr,
        found: &mut Vec<ConstantString<'a>>,
    ) {
        let span = resolved_span(expression);
        let compiled = self.short.resolution.name_uses.type_strings.get(&span.into());
        let (text, group, usage) = match (compiled, self.flow.strings.get(&span.into())) {
            (Some(text), _) => (text.clone(), None, Usage::TYPE_NAME),
            (None, Some(it)) => (it.text.clone(), Some(it.group), it.usage),
            (None, None) => {
                return expression.kind.for_each_child(|child| self.collect(id, child, found));
            }
        };
        // Split the expression into the operands of its `+`. That fails if it refers to a constant
        // through an ALIAS. The whole expression then counts as one operand.
        let terms = self
            .terms(id, expression)
            .unwrap_or_else(|| vec![Term { expression, text: text.clone(), definition: None }]);
        found.push(ConstantString { span, text, terms, group, usage });
    }

    fn terms(&self, id: DeclarationId, expression: &'a Expr) -> Option<Vec<Term<'a>>> {
        let (text, definition) = match &expression.kind {
            ExprKind::Binary(BinaryOp::Add, left, right) => {
                let mut terms = self.terms(id, left)?;
                terms.append(&mut self.terms(id, right)?);
                return Some(terms);
            }
            ExprKind::Literal(Literal::String(text)) => (text.clone(), None),
            ExprKind::Name(name) if self.short.resolution.name_uses.at(name.span).is_none() => {
                let declared = &self.short.scopes.declared[id];
                let scope = declared.inner.unwrap_or(declared.scope);
                let constant = self.short.scopes.lookup(scope, &name.key())?;
                let DeclarationKind::Constant(_, value) = &self.short.ast(constant).kind else {
                    return None;
                };
                let text = self.terms(constant, value)?.into_iter().map(|it| it.text).collect();
                (text, Some(resolved_span(value).into()))
            }
            _ => return None,
        };
        Some(vec![Term { expression, text, definition }])
    }
}

/// Returns the source span that `expression` has after name resolution. If the expression is just a
/// name in parentheses, such as `(x)`, the span covers only the name.
fn resolved_span(expression: &Expr) -> Span {
    match &expression.kind {
        ExprKind::Name(name) => name.span,
        _ => expression.span,
    }
}
