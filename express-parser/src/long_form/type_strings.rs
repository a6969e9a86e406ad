//! Finds the constant strings that name a type or a role, such as `'LIB.' + 'POINT.X'`, in the text
//! of the short form.

use rustc_hash::FxHashMap;

use super::short_form::ShortForm;
use super::string_flow::{GroupId, StringFlow, Usage};
use crate::ast::{BinaryOp, DeclarationKind, Expr, ExprKind, Literal};
use crate::resolve::mentions::Mentions;
use crate::resolve::name_uses::Position;
use crate::resolve::scopes::{DeclarationId, ScopeId};
use crate::source::Span;

/// A string expression whose value is known: literals and constants that are joined by `+`.
pub(super) struct ConstantString<'a> {
    /// The source span of the whole expression, exactly as the resolver records it.
    pub span: Span,
    pub text: String,
    /// The operands of the `+`, in order.
    pub terms: Vec<Term<'a>>,
    /// The group of strings that this string may be compared with or joined to at run time. It is
    /// `None` if the string does not exist at run time, because the resolver compiled it into a
    /// type test or a USEDIN role.
    pub group: Option<GroupId>,
    usage: Usage,
}

pub(super) struct Term<'a> {
    pub expression: &'a Expr,
    pub text: String,
    /// If the term is the name of a constant, the position of that constant's value.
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

impl ConstantString<'_> {
    pub fn qualified(&self, short: &ShortForm) -> Option<Qualified<'_>> {
        let mut parts = self.text.split('.');
        let schema_name = parts.next()?;
        let schema = short.scopes.schema_named(schema_name)?;
        Some(Qualified { schema, schema_name, name: parts.next().unwrap_or_default() })
    }

    /// Returns the entity or type that the string names.
    pub fn target(&self, short: &ShortForm) -> Option<DeclarationId> {
        self.qualified(short).and_then(|it| short.type_named(it.schema, it.name))
    }

    /// Whether to treat the string as a type name. It must be used as one. If it is also used with
    /// attribute values, it must in addition name a declared type, or be a schema prefix such as
    /// `'LIB.'`.
    fn is_type_name(&self, short: &ShortForm) -> bool {
        let is_prefix = || self.qualified(short).is_some_and(|it| it.name.is_empty());
        self.usage.as_type_name
            && (!self.usage.as_data || is_prefix() || self.target(short).is_some())
    }
}

/// Returns, for each declaration, the constant strings in it that are used as type names or roles,
/// or as parts of them.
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
    pass_usage_to_constants(&mut all);
    all.iter_mut().for_each(|strings| strings.retain(|it| it.is_type_name(short)));
    all
}

/// Marks a constant's value as a type name, so that it gets rewritten, if the constant is used in
/// type names and never as data.
///
/// Any other constant keeps its value. Where a type name is built from such a constant, the long
/// form writes the new text in place of the constant's name.
fn pass_usage_to_constants(all: &mut [Vec<ConstantString>]) {
    let strings = || all.iter().flatten();
    let by_position: FxHashMap<Position, &ConstantString> =
        strings().map(|it| (it.span.into(), it)).collect();
    let mut of_uses = FxHashMap::<Position, Usage>::default();
    for string in strings() {
        let mut terms: Vec<&Term> = string.terms.iter().collect();
        while let Some(term) = terms.pop() {
            let Some(definition) = term.definition else { continue };
            of_uses.entry(definition).or_default().add(string.usage);
            terms.extend(by_position.get(&definition).into_iter().flat_map(|it| &it.terms));
        }
    }
    for string in all.iter_mut().flatten() {
        if let Some(&usage) = of_uses.get(&string.span.into()).filter(|it| !it.as_data) {
            string.usage.add(usage);
        }
    }
}

struct Finder<'a, 'f> {
    short: &'f ShortForm<'a>,
    flow: &'f StringFlow,
}

impl<'a> Finder<'a, '_> {
    /// Appends the largest constant strings within `expression`, which is in the declaration `id`.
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
        // If the expression uses an ALIAS for a constant, it cannot be split into the operands of
        // its `+`. The whole expression then counts as one term.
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

/// Returns the span that the resolver gives to `expression`. For a name, it excludes any parentheses.
fn resolved_span(expression: &Expr) -> Span {
    match &expression.kind {
        ExprKind::Name(name) => name.span,
        _ => expression.span,
    }
}
