//! Finds and rewrites the strings that name a type or a role, such as `'SCHEMA.ENTITY'` or
//! `'SCHEMA.' + 'ENTITY.ATTRIBUTE'`.

use super::edits::Edits;
use crate::ast::{BinaryOp, Expr, ExprKind, Literal};
use crate::resolve::scopes::{DeclarationId, Scopes};

/// String literals joined by `+` that begin with the name of a loaded schema and a dot.
pub(super) struct Qualified<'a> {
    literals: Vec<&'a Expr>,
    qualifier: String,
    name: String,
    pub meant: Option<DeclarationId>,
}

pub(super) fn strings_in<'a>(scopes: &Scopes, expression: &'a Expr) -> Vec<Qualified<'a>> {
    let mut terms = Vec::new();
    add_terms(expression, &mut terms);
    let mut found = Vec::new();
    for run in terms.chunk_by(|a, b| string(a).is_some() && string(b).is_some()) {
        match string(run[0]) {
            Some(_) => found.extend(Qualified::of(scopes, run)),
            None => run[0].kind.for_each_child(|it| found.extend(strings_in(scopes, it))),
        }
    }
    found
}

fn add_terms<'a>(expression: &'a Expr, terms: &mut Vec<&'a Expr>) {
    match &expression.kind {
        ExprKind::Binary(BinaryOp::Add, left, right) => {
            add_terms(left, terms);
            add_terms(right, terms);
        }
        _ => terms.push(expression),
    }
}

fn string(expression: &Expr) -> Option<&str> {
    match &expression.kind {
        ExprKind::Literal(Literal::String(text)) => Some(text),
        _ => None,
    }
}

impl<'a> Qualified<'a> {
    fn of(scopes: &Scopes, literals: &[&'a Expr]) -> Option<Qualified<'a>> {
        let whole: String = literals.iter().filter_map(|it| string(it)).collect();
        let (qualifier, rest) = whole.split_once('.')?;
        let name = rest.split('.').next()?;
        let meant = scopes.lookup(scopes.schema_named(qualifier)?, &name.to_ascii_lowercase());
        Some(Qualified {
            literals: literals.to_vec(),
            qualifier: qualifier.to_owned(),
            name: name.to_owned(),
            meant,
        })
    }

    /// Puts the new names into the first literal. Each literal keeps the text that followed the old
    /// names.
    pub fn rewrite(&self, schema_name: &str, name: Option<&str>, edits: &mut Edits) {
        let name = name.filter(|it| !it.eq_ignore_ascii_case(&self.name));
        let mut old_length = self.qualifier.len() + name.map_or(0, |_| 1 + self.name.len());
        let mut start = name.map_or(schema_name.to_owned(), |it| format!("{schema_name}.{it}"));
        if self.qualifier == self.qualifier.to_ascii_uppercase() {
            start.make_ascii_uppercase();
        }
        for &literal in &self.literals {
            let text = string(literal).unwrap_or_default();
            if old_length > 0 {
                let cut = old_length.min(text.len());
                let new = std::mem::take(&mut start) + &text[cut..];
                let new = Expr { kind: ExprKind::Literal(Literal::String(new)), ..literal.clone() };
                edits.replace(literal.span.range(), new.to_string());
                old_length -= cut;
            }
        }
    }
}
