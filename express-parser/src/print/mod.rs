//! Prints a syntax tree as EXPRESS text that parses back to the same tree.
//!
//! There is also a canonical form, which is hashed to tell whether a rule has changed between two
//! schemas. It writes names in lower case, joins `'a' + 'b'` into `'ab'`, and removes the schema's
//! name from strings such as `'PLANT.PIPE'`. Users have stored these hashes, so the canonical form
//! must never change.

mod declarations;
mod expressions;
mod printer;
mod statements;

use std::fmt;

use crate::ast::{Algorithm, Declaration, DeclarationKind, Expr, File};
use printer::Printer;

impl fmt::Display for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::default();
        self.schemas.iter().for_each(|schema| printer.schema(schema));
        f.write_str(&printer.out)
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut printer = Printer::default();
        printer.expression(self);
        f.write_str(&printer.out)
    }
}

/// Prints `expression` in the canonical form, the normalised text that is hashed to detect a
/// changed rule. `schema` is the name of the enclosing schema.
pub(crate) fn canonical_expression(expression: &Expr, schema: &str) -> String {
    let mut printer = Printer { canonical_in: Some(schema), ..Printer::default() };
    printer.expression(expression);
    printer.out
}

/// Prints `declaration` in the canonical form, the normalised text that is hashed to detect a
/// changed rule. `schema` is the name of the enclosing schema.
pub(crate) fn canonical_declaration(declaration: &Declaration, schema: &str) -> String {
    let mut printer = Printer { canonical_in: Some(schema), ..Printer::default() };
    match &declaration.kind {
        // Leave out the WHERE clause of a global rule, because each of its conditions is hashed
        // separately.
        DeclarationKind::Rule(rule) => {
            _ = printer.algorithm(&Algorithm { rules: Vec::new(), ..rule.clone() })
        }
        _ => printer.declaration(declaration),
    }
    printer.out
}
