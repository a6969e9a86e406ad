//! Links the names that are written between quotes. These are the names in strings such as
//! `'PLANT.PIPE.BORE'`, which TYPEOF and USEDIN work with, and the names in remark tags such as
//! `(*"plant.pipe" A tube. *)`.

use super::linker::Linker;
use super::symbols::{Occurrence, SymbolId, SymbolKind};
use crate::ast::{BinaryOp, DeclarationKind, Expr, ExprKind, Literal};
use crate::long_form::string_flow::StringFlow;
use crate::resolve::remarks::tags::{Owner, Tag};
use crate::resolve::scopes::{DeclarationId, ScopeId, is_named_type};
use crate::source::Span;
use crate::syntax::{lexeme_ranges, remark_tag};

/// The most constants that are followed for one string. The limit also ends the search if a
/// constant refers to itself.
const MAX_CONSTANTS: usize = 16;

/// A string that is joined from literals and constants.
#[derive(Default)]
struct Joined {
    text: String,
    /// For each byte of `text`, the place where that byte is written.
    origins: Vec<Span>,
    constant_count: usize,
}

impl Linker<'_> {
    /// Links the names in `expression`, which is a string literal or a chain of `+`. Adjacent
    /// strings are joined first, because `'PLANT.' + 'PIPE'` names a type too.
    pub fn sum(&mut self, expression: &Expr) {
        let mut terms = Vec::new();
        push_terms(expression, &mut terms);
        let mut joined = Joined::default();
        for term in terms {
            let is_bound = matches!(&term.kind, ExprKind::Name(name) if self.is_bound(name));
            if is_bound || self.append(term, self.scope, &mut joined).is_none() {
                self.qualified_name(&std::mem::take(&mut joined), expression.span);
            }
            if !matches!(term.kind, ExprKind::Literal(_)) {
                self.expression(term);
            }
        }
        self.qualified_name(&joined, expression.span);
    }

    /// Appends the value of `term` to `joined`. Returns `None` unless `term` is a constant string.
    /// The names of constants are looked up in `scope`.
    fn append(&self, term: &Expr, scope: ScopeId, joined: &mut Joined) -> Option<()> {
        let scopes = &self.resolution.scopes;
        match &term.kind {
            ExprKind::Literal(Literal::String(text)) => {
                // The span includes any parentheses around the literal.
                let written = &self.files[term.span.file as usize].source.text()[term.span.range()];
                let is_literal = |it: &std::ops::Range<usize>| {
                    written[it.start..].starts_with('\'') && it.len() == text.len() + 2
                };
                let start = lexeme_ranges(written).find(is_literal)?.start as u32 + 1;
                let starts = (term.span.start + start..).take(text.len());
                joined.origins.extend(starts.map(|start| Span {
                    start,
                    end: start + 1,
                    ..term.span
                }));
                joined.text += text;
            }
            ExprKind::Binary(BinaryOp::Add, left, right) => {
                self.append(left, scope, joined)?;
                self.append(right, scope, joined)?;
            }
            ExprKind::Name(name) if joined.constant_count < MAX_CONSTANTS => {
                let declared = &scopes.declared[scopes.lookup(scope, &name.key())?];
                let DeclarationKind::Constant(_, value) = &declared.ast.kind else { return None };
                joined.constant_count += 1;
                self.append(value, declared.scope, joined)?;
            }
            _ => return None,
        }
        Some(())
    }

    /// Links the parts of `joined` if it has the form `SCHEMA.TYPE.ATTRIBUTE`, or is a shorter form
    /// that has a dot. `whole` is the expression that the string is a part of.
    fn qualified_name(&mut self, joined: &Joined, whole: Span) {
        let parts: Vec<&str> = joined.text.split('.').collect();
        let [schema, name, ..] = parts[..] else { return };
        let Some(schema) = self.resolution.scopes.schema_named(schema) else { return };
        if self.is_data(whole) {
            return;
        }
        let declaration = self.type_in_string(schema, name);
        let entity = declaration.and_then(|it| self.entity_of(it));
        let attribute = parts.get(2).and_then(|name| self.attribute_of(entity, name));
        let symbols = [Some(schema), declaration.map(|it| self.table.declaration(it)), attribute];
        let mut start = 0;
        for (part, symbol) in parts.iter().zip(symbols) {
            let origins = &joined.origins[start..start + part.len()];
            start += part.len() + 1;
            let (Some(symbol), Some(&first), Some(&last)) =
                (symbol, origins.first(), origins.last())
            else {
                continue;
            };
            // A name is left out if it is split, and a piece of it comes from a constant.
            let is_unbroken = origins.windows(2).all(|it| it[0].end == it[1].start);
            let is_here =
                |it: &Span| it.file == whole.file && whole.range().contains(&it.range().start);
            if is_unbroken || origins.iter().all(is_here) {
                let span = first.to(last);
                self.occurrences.push(Occurrence { span, symbol, is_in_string: true });
            }
        }
    }

    /// Whether the string at `span` is data that only looks like a name, as in `file_name =
    /// 'plant.pipe'`.
    fn is_data(&self, span: Span) -> bool {
        if self.resolution.name_uses.type_strings.contains_key(&span.into()) {
            return false;
        }
        let flow = self.string_flow.get_or_init(|| StringFlow::of(&self.resolution.schema));
        flow.strings
            .get(&span.into())
            .is_some_and(|it| it.usage.as_data() && !it.usage.as_type_name)
    }

    /// Returns the entity or type that the string `'SCHEMA.NAME'` names. As in the resolver, a name
    /// that `schema` lacks is looked for in all loaded schemas.
    fn type_in_string(&self, schema: ScopeId, name: &str) -> Option<DeclarationId> {
        let scopes = &self.resolution.scopes;
        let key = name.to_ascii_lowercase();
        let elsewhere = || self.table.named.get(self.resolution.types_by_name.get(&key)?.as_ref()?);
        let found = scopes.lookup(schema, &key).or_else(|| elsewhere().copied());
        found.filter(|&it| is_named_type(&scopes.declared[it].ast.kind))
    }

    /// Links the dot-separated parts of a remark's tag.
    pub fn tag(&mut self, tag: &Tag) {
        let scopes = &self.resolution.scopes;
        let remark = &self.files[tag.remark.file as usize].source.text()[tag.remark.range()];
        let mut start = tag.remark.start + "(*\"".len() as u32;
        let mut parts = Vec::new();
        for part in remark_tag(remark).unwrap_or_default().split('.') {
            // Leave out a prefix, as in `wr:wr1` and `SELF\pipe`.
            let name = part.rsplit([':', '\\']).next().unwrap_or_default();
            let end = start + part.len() as u32;
            parts.push((name, Span { start: end - name.len() as u32, end, ..tag.remark }));
            start = end + 1;
        }
        let (path, members) = parts.split_at(parts.len().saturating_sub(tag.rest.len()));
        let owner = match tag.owner {
            Owner::Schema(schema) => schema,
            Owner::Declaration(id) => self.table.declaration(id),
        };
        let mut next = Some(owner);
        for &(name, span) in path.iter().rev() {
            let Some(symbol) = next else { break };
            next = self.table.symbols[symbol].container;
            // The tag may name a schema that imports the declaration, and does not declare it.
            let is_schema = self.table.symbols[symbol].kind == SymbolKind::Schema;
            self.add(span, if is_schema { scopes.schema_named(name) } else { Some(symbol) });
        }
        if let Owner::Declaration(id) = tag.owner {
            self.scope = scopes.declared[id].scope;
            for (&(name, span), written) in members.iter().zip(&tag.rest) {
                let declared = self.lookup(name).map(|it| self.table.declaration(it));
                let member =
                    self.member_in_tag(id, name, written).filter(|_| !written.contains('\\'));
                self.add(span, member.or(declared));
            }
        }
    }

    /// Returns the attribute, item, label or variable `name` of the declaration `id`. `written` is
    /// the name with its prefix. A prefix such as `wr:` says that the name is a label.
    fn member_in_tag(&self, id: DeclarationId, name: &str, written: &str) -> Option<SymbolId> {
        let owner = Some(self.table.declaration(id));
        let symbols = &self.table.symbols;
        let member = |kind| {
            self.table
                .members_named(name, kind)
                .into_iter()
                .find(|&it| symbols[it].container == owner)
        };
        if written.contains(':') {
            return member(SymbolKind::Label);
        }
        let variable = || {
            symbols
                .iter()
                .position(|it| it.container == owner && it.name.eq_ignore_ascii_case(name))
        };
        self.attribute_of(self.entity_of(id), name)
            .or_else(|| member(SymbolKind::Item))
            .or_else(|| member(SymbolKind::Label))
            .or_else(variable)
    }
}

/// Appends the operands of a chain of `+` to `terms`. Any other expression is its own only operand.
fn push_terms<'e>(expression: &'e Expr, terms: &mut Vec<&'e Expr>) {
    match &expression.kind {
        ExprKind::Binary(BinaryOp::Add, left, right) => {
            push_terms(left, terms);
            push_terms(right, terms);
        }
        _ => terms.push(expression),
    }
}
