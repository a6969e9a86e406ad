//! Shared helpers for converting pest's parse tree to the syntax tree.

use super::grammar::Rule;
use super::scan::Tokens;
use crate::ast::Name;
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};

/// A node in pest's parse tree: a rule of the grammar, and the text that the rule matched.
pub(super) type Pair<'a> = pest::iterators::Pair<'a, Rule>;
pub(super) type Result<T> = std::result::Result<T, Diagnostic>;

/// Converts the nodes of pest's parse tree to the syntax tree. Most of its methods are in
/// `declarations.rs`, `statements.rs` and `expressions.rs`.
pub(super) struct Builder<'a> {
    pub source: &'a Source,
    pub tokens: &'a Tokens,
    /// The offset in `tokens.text` at which pest started parsing. The positions that pest reports
    /// are relative to this offset.
    pub offset: usize,
}

impl Builder<'_> {
    pub fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        self.tokens.span(self.offset + span.start()..self.offset + span.end())
    }

    pub fn name(&self, pair: Pair) -> Name {
        let span = self.span(&pair);
        Name { text: self.source.text()[span.range()].to_owned(), span }
    }

    pub fn optional_name(&self, children: &mut Children) -> Option<Name> {
        children.take(Rule::name).map(|pair| self.name(pair))
    }

    /// Consumes a list such as `(a, b)` if one comes next. Returns no names otherwise.
    pub fn names(&self, children: &mut Children) -> Vec<Name> {
        let list = children.take(Rule::names);
        list.into_iter().flat_map(Pair::into_inner).map(|pair| self.name(pair)).collect()
    }

    pub fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at(Code::Syntax, self.source, span, message)
    }
}

/// Returns the first token of the text that `pair` matched.
pub(super) fn first_token<'a>(pair: &Pair<'a>) -> &'a str {
    pair.as_str().split(' ').next().unwrap_or_default()
}

/// A cursor over the children of a node in pest's parse tree.
pub(super) struct Children<'a>(pub std::iter::Peekable<pest::iterators::Pairs<'a, Rule>>);

impl<'a> Children<'a> {
    pub fn of(pair: Pair<'a>) -> Children<'a> {
        Children(pair.into_inner().peekable())
    }

    /// Consumes the next child, which the grammar guarantees to be there.
    pub fn required(&mut self) -> Pair<'a> {
        self.0.next().expect("the grammar requires this child")
    }

    /// Consumes and returns the next child if it is a node of the grammar rule `rule`.
    pub fn take(&mut self, rule: Rule) -> Option<Pair<'a>> {
        self.0.next_if(|pair| pair.as_rule() == rule)
    }

    /// Consumes the next child if it is a node of the grammar rule `rule`. Returns whether a child
    /// was consumed.
    pub fn has(&mut self, rule: Rule) -> bool {
        self.take(rule).is_some()
    }

    /// If the next child is a node of the grammar rule `rule`, consumes the child and converts it
    /// with `build`.
    pub fn optional<T>(
        &mut self,
        rule: Rule,
        build: impl FnOnce(Pair<'a>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.take(rule).map(build).transpose()
    }

    /// Consumes children for as long as they are nodes of the grammar rule `rule`, and converts
    /// each with `build`.
    pub fn each<T>(
        &mut self,
        rule: Rule,
        mut build: impl FnMut(Pair<'a>) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut all = Vec::new();
        while let Some(pair) = self.take(rule) {
            all.push(build(pair)?);
        }
        Ok(all)
    }
}
