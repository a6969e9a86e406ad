//! Text to syntax tree. No type of pest's leaves this module.

mod declarations;
mod error;
mod expressions;
mod pattern;
mod scan;
mod slips;
mod statements;

use std::ops::Range;

use crate::ast::{File, Name};
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};
use grammar::Rule;
pub(crate) use scan::{Tokens, is_keyword, remark_content, scan};

#[rustfmt::skip]
mod grammar;

type Pair<'a> = pest::iterators::Pair<'a, Rule>;
type Result<T> = std::result::Result<T, Diagnostic>;

pub(crate) struct ParsedFile {
    pub source: Source,
    pub tree: File,
    pub remarks: Vec<Range<usize>>,
    pub role: FileRole,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum FileRole {
    /// Named by the caller.
    Given,
    Imported,
    /// A project's rules, which join the given schema.
    Rules,
    /// Imported from the published schemas. Its own faults are not told.
    Published,
}

/// The tree of a file, and where its remarks are.
pub(crate) fn parse(source: &Source, file: u32) -> Result<(File, Vec<Range<usize>>)> {
    let tokens = scan(source, file)?;
    let tree = match in_halves(source, &tokens) {
        Some(tree) => tree,
        None => Builder { source, tokens: &tokens, offset: 0 }
            .file(&tokens.text)
            .ok_or_else(|| error::explain(source, &tokens, &grammar::FILE))??,
    };
    Ok((tree, tokens.remarks))
}

/// Cuts a large file after a declaration. `None` if a half has a fault, as it has if the cut is within
/// another declaration.
fn in_halves(source: &Source, tokens: &Tokens) -> Option<File> {
    const END: &str = "END_SCHEMA ; ";
    let text = Some(&tokens.text)
        .filter(|it| it.len() > 200_000 && it.find(END) == Some(it.len() - END.len()))?;
    let middle = text.floor_char_boundary(text.len() / 2);
    let ends = ["END_ENTITY ; ", "END_FUNCTION ; "]
        .map(|end| Some(middle + text[middle..].find(end)? + end.len()));
    let (offset, builder) =
        (ends.into_iter().flatten().min()?, |offset| Builder { source, tokens, offset });
    let rest = || {
        let run = grammar::RUN.parse(&text[offset..]).ok()?.next()?;
        builder(offset).declarations(&mut Children::of(run)).ok()
    };
    let (rest, start) =
        crate::limits::both(rest, || builder(0).file(&[&text[..offset], END].concat()));
    let mut file = start?.ok()?;
    file.schemas[0].declarations.append(&mut rest?);
    Some(file)
}

/// The tree of a text that is one expression.
pub(crate) fn parse_expression(source: &Source, file: u32) -> Result<crate::ast::Expr> {
    let tokens = scan(source, file)?;
    let Ok(mut pairs) = grammar::LONE_EXPRESSION.parse(&tokens.text) else {
        return Err(error::explain(source, &tokens, &grammar::LONE_EXPRESSION));
    };
    let mut children = Children::of(pairs.next().expect("a match yields its rule"));
    Builder { source, tokens: &tokens, offset: 0 }.expression(children.required())
}

struct Builder<'a> {
    source: &'a Source,
    tokens: &'a Tokens,
    /// Where the parsed text begins among the tokens.
    offset: usize,
}

impl Builder<'_> {
    fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        self.tokens.span(self.offset + span.start()..self.offset + span.end())
    }

    /// `None` if the grammar refuses the text.
    fn file(&self, text: &str) -> Option<Result<File>> {
        let mut children = Children::of(grammar::FILE.parse(text).ok()?.next()?);
        Some(children.each(Rule::schema, |pair| self.schema(pair)).map(|schemas| File { schemas }))
    }

    fn name(&self, pair: Pair) -> Name {
        let span = self.span(&pair);
        Name { text: self.source.text()[span.range()].to_owned(), span }
    }

    fn optional_name(&self, children: &mut Children) -> Option<Name> {
        children.take(Rule::name).map(|pair| self.name(pair))
    }

    /// A bracketed list of names, if one comes next.
    fn names(&self, children: &mut Children) -> Vec<Name> {
        let list = children.take(Rule::names);
        list.into_iter().flat_map(Pair::into_inner).map(|pair| self.name(pair)).collect()
    }

    fn error(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at(Code::Syntax, self.source, span, message)
    }
}

fn first_token<'a>(pair: &Pair<'a>) -> &'a str {
    pair.as_str().split(' ').next().unwrap_or_default()
}

/// The children of a pair, consumed from the left.
struct Children<'a>(std::iter::Peekable<pest::iterators::Pairs<'a, Rule>>);

impl<'a> Children<'a> {
    fn of(pair: Pair<'a>) -> Children<'a> {
        Children(pair.into_inner().peekable())
    }

    fn required(&mut self) -> Pair<'a> {
        self.0.next().expect("the grammar requires this child")
    }

    fn take(&mut self, rule: Rule) -> Option<Pair<'a>> {
        self.0.next_if(|pair| pair.as_rule() == rule)
    }

    fn has(&mut self, rule: Rule) -> bool {
        self.take(rule).is_some()
    }

    fn optional<T>(
        &mut self,
        rule: Rule,
        build: impl FnOnce(Pair<'a>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.take(rule).map(build).transpose()
    }

    fn each<T>(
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
