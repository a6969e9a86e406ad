//! Prints a syntax tree as EXPRESS that parses back to the same tree.
//!
//! The canonical form, which fingerprints digest, also folds letter case, joins constant strings
//! and drops the schema's name from them. Stored outlines depend on it staying as it is.

mod declarations;
mod expressions;
mod statements;

use std::fmt;

use crate::ast::{Algorithm, Declaration, DeclarationKind, Expr, File, Name, Precedence};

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

pub(crate) fn canonical_expression(expression: &Expr, schema: &str) -> String {
    let mut printer = Printer { canonical_in: Some(schema), ..Printer::default() };
    printer.expression(expression);
    printer.out
}

pub(crate) fn canonical_declaration(declaration: &Declaration, schema: &str) -> String {
    let mut printer = Printer { canonical_in: Some(schema), ..Printer::default() };
    match &declaration.kind {
        // The clauses of a global rule have fingerprints of their own.
        DeclarationKind::Rule(rule) => {
            _ = printer.algorithm(&Algorithm { rules: Vec::new(), ..rule.clone() })
        }
        _ => printer.declaration(declaration),
    }
    printer.out
}

#[derive(Default)]
struct Printer<'a> {
    out: String,
    depth: usize,
    /// The enclosing schema's name, when printing the canonical form.
    canonical_in: Option<&'a str>,
}

impl Printer<'_> {
    fn text(&mut self, text: &str) -> &mut Self {
        self.out.push_str(text);
        self
    }

    fn text_if(&mut self, wanted: bool, text: &str) -> &mut Self {
        self.text(if wanted { text } else { "" })
    }

    /// Starts a line.
    fn line(&mut self, text: &str) -> &mut Self {
        if !self.out.is_empty() {
            self.out.push('\n');
        }
        self.out.extend(std::iter::repeat_n("  ", self.depth));
        self.text(text)
    }

    fn name(&mut self, name: &Name) -> &mut Self {
        match self.canonical_in {
            Some(_) => self.text(&name.key()),
            None => self.text(&name.text),
        }
    }

    fn name_after(&mut self, lead: &str, name: &Option<Name>) -> &mut Self {
        match name {
            Some(name) => self.text(lead).name(name),
            None => self,
        }
    }

    fn expression(&mut self, expression: &Expr) -> &mut Self {
        self.operand(expression, Precedence::Relation)
    }

    fn expression_after(&mut self, lead: &str, expression: Option<&Expr>) -> &mut Self {
        match expression {
            Some(expression) => self.text(lead).expression(expression),
            None => self,
        }
    }

    fn joined<T>(
        &mut self,
        items: &[T],
        separator: &str,
        print: impl for<'p> Fn(&'p mut Self, &T) -> &'p mut Self,
    ) -> &mut Self {
        for (position, item) in items.iter().enumerate() {
            print(self.text_if(position > 0, separator), item);
        }
        self
    }

    /// `lead (a, b)`, or nothing for no names.
    fn names_after(&mut self, lead: &str, names: &[Name]) -> &mut Self {
        if names.is_empty() {
            return self;
        }
        self.text(lead).text(" (").joined(names, ", ", Self::name).text(")")
    }

    fn indented<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        print: impl Fn(&mut Self, T),
    ) -> &mut Self {
        self.depth += 1;
        items.into_iter().for_each(|item| print(self, item));
        self.depth -= 1;
        self
    }
}
