//! Lays out schemas, declarations and statements: decides which tokens start a line, and how far
//! each line is indented. `lines.rs` breaks the lines that are too long.
//!
//! The file has already been parsed, so this code can assume that the tokens follow the grammar.

use super::lines::{Lines, STEP};
use super::tokens::Token;
use super::writer::{Break, Gap};

/// Returns the formatted text of a file.
pub(super) fn lay_out(tokens: &[Token]) -> String {
    let mut layout = Layout { tokens, lines: Lines::new(tokens), next: 0 };
    while layout.peek() == "SCHEMA" {
        layout.schema();
    }
    layout.request(0, Gap::Kept);
    layout.lines.writer.write(&tokens[layout.next], 0, 0);
    layout.lines.writer.finish()
}

struct Layout<'a> {
    tokens: &'a [Token<'a>],
    lines: Lines<'a>,
    /// The index of the first token that has not been written yet.
    next: usize,
}

impl Layout<'_> {
    fn peek(&self) -> &str {
        &self.tokens[self.next].text
    }

    /// Makes the next token start a new line.
    fn request(&mut self, indent: usize, gap: Gap) {
        self.lines.writer.request(Break { indent, remark_indent: indent, gap });
    }

    /// Returns the index of the next token that is one of `wanted`, skipping over anything in
    /// brackets.
    fn find(&self, wanted: &[&str]) -> usize {
        let found = self
            .lines
            .measures
            .outermost(self.next..self.tokens.len())
            .find(|&at| wanted.contains(&&*self.tokens[at].text));
        found.expect("the grammar requires this token")
    }

    fn write_up_to(&mut self, end: usize) {
        self.lines.write(self.next..end);
        self.next = end;
    }

    fn write_through(&mut self, last: &str) {
        self.write_up_to(self.find(&[last]) + 1);
    }

    /// Starts a new line, and writes the tokens up to and including `last`.
    fn line(&mut self, indent: usize, last: &str) {
        self.request(indent, Gap::Kept);
        self.write_through(last);
    }

    /// Writes a closing line such as `END_IF;`. Remarks (EXPRESS comments) directly above it are
    /// indented one level deeper, like the body of the block.
    fn close(&mut self, indent: usize) {
        self.lines.writer.request(Break { indent, remark_indent: indent + STEP, gap: Gap::None });
        self.write_through(";");
    }

    fn schema(&mut self) {
        self.request(0, Gap::Always);
        self.write_through(";");
        let mut follows_import = false;
        while self.peek() != "END_SCHEMA" {
            let is_import = matches!(self.peek(), "USE" | "REFERENCE");
            self.request(0, if is_import && follows_import { Gap::Kept } else { Gap::Always });
            self.declaration(0);
            follows_import = is_import;
        }
        self.request(0, Gap::Always);
        self.write_through(";");
    }

    /// Writes an import, a declaration, or a CONSTANT or LOCAL block. This does not start a new
    /// line before the first token, so the caller must request that line break first.
    fn declaration(&mut self, indent: usize) {
        match self.peek() {
            "USE" | "REFERENCE" => return self.write_through(";"),
            "CONSTANT" | "LOCAL" => self.write_up_to(self.next + 1),
            "ENTITY" => self.entity_head(indent),
            "FUNCTION" | "PROCEDURE" | "RULE" => {
                self.write_through(";");
                self.algorithm_body(indent + STEP);
            }
            _ => self.write_through(";"),
        }
        while !self.peek().starts_with("END_") || !crate::syntax::is_keyword(self.peek()) {
            if matches!(self.peek(), "DERIVE" | "INVERSE" | "UNIQUE" | "WHERE") {
                self.request(indent, Gap::Kept);
                self.write_up_to(self.next + 1);
            }
            self.line(indent + STEP, ";");
        }
        self.close(indent);
    }

    fn entity_head(&mut self, indent: usize) {
        if self.tokens[self.next + 2].text == ";" {
            return self.write_through(";");
        }
        self.write_up_to(self.next + 2);
        let subtype = self.find(&["SUBTYPE", ";"]);
        if subtype > self.next && self.tokens[subtype].text == "SUBTYPE" {
            self.request(indent + STEP, Gap::None);
            self.write_up_to(subtype);
        }
        self.request(indent + STEP, Gap::None);
        self.write_through(";");
    }

    fn algorithm_body(&mut self, indent: usize) {
        while matches!(
            self.peek(),
            "ENTITY"
                | "TYPE"
                | "FUNCTION"
                | "PROCEDURE"
                | "SUBTYPE_CONSTRAINT"
                | "CONSTANT"
                | "LOCAL"
        ) {
            self.request(indent, Gap::Kept);
            self.declaration(indent);
        }
        self.block(indent);
    }

    fn is_at_end_of_block(&self) -> bool {
        let word = self.peek();
        matches!(word, "ELSE" | "WHERE")
            || word.starts_with("END") && crate::syntax::is_keyword(word)
    }

    fn block(&mut self, indent: usize) {
        while !self.is_at_end_of_block() {
            self.statement(indent);
        }
    }

    /// If the next statement contains other statements, returns the token that ends its first line,
    /// such as `THEN` for an IF.
    fn end_of_head(&self) -> Option<&'static str> {
        match self.peek() {
            "IF" => Some("THEN"),
            "CASE" => Some("OF"),
            "BEGIN" => Some("BEGIN"),
            "REPEAT" | "ALIAS" => Some(";"),
            _ => None,
        }
    }

    fn statement(&mut self, indent: usize) {
        let Some(last) = self.end_of_head() else { return self.line(indent, ";") };
        self.line(indent, last);
        if last == "OF" {
            while !self.is_at_end_of_block() {
                self.case_action(indent + STEP);
            }
        }
        self.block(indent + STEP);
        if self.peek() == "ELSE" {
            self.lines.writer.request(Break {
                indent,
                remark_indent: indent + STEP,
                gap: Gap::None,
            });
            self.write_through("ELSE");
            self.block(indent + STEP);
        }
        self.close(indent);
    }

    fn case_action(&mut self, indent: usize) {
        self.line(indent, ":");
        match self.end_of_head() {
            Some(_) => self.statement(indent + STEP),
            None => self.write_through(";"),
        }
    }
}
