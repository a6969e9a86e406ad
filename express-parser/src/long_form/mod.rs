//! Writes a long form: one schema that contains everything that a modular schema imports (ISO
//! 10303-11 annex G).
//!
//! Each declaration is copied as text, so that it keeps its remarks, and is edited only where
//! necessary.

mod contents;
mod edits;
mod heads;
mod qualified;

use crate::ast::DeclarationKind;
use crate::diagnostic::{Diagnostic, Error};
use crate::format::format;
use crate::resolve::mentions::Mentions;
use crate::resolve::remarks::remarks_about;
use crate::resolve::scopes::{DeclarationId, Scopes};
use crate::schema::Schema;
use crate::source::Source;
use crate::syntax::{ParsedFile, is_keyword};
use contents::Contents;
use edits::Edits;

pub(crate) fn write(
    files: &[ParsedFile],
    scopes: &Scopes,
    schema: &Schema,
    name: &str,
) -> Result<String, Error> {
    let is_identifier = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !is_keyword(&name.to_ascii_uppercase());
    if !is_identifier {
        let error = Diagnostic::general(format!("`{name}` cannot be the name of a schema"));
        return Err(error
            .with_help("write a letter, then letters, digits and `_`; no keyword")
            .into());
    }
    let contents = Contents::new(scopes, schema);
    let mut constants = String::new();
    let mut others = String::new();
    for id in contents.in_order() {
        let is_constant = matches!(scopes.declared[id].ast.kind, DeclarationKind::Constant(..));
        let part = if is_constant { &mut constants } else { &mut others };
        *part += &declaration(files, &contents, id, name);
    }
    if !constants.is_empty() {
        constants = format!("CONSTANT\n{constants}END_CONSTANT;\n");
    }
    format(&Source::new(name, &format!("SCHEMA {name};\n{constants}{others}END_SCHEMA;\n")))
}

/// Returns the edited text of a declaration, with the remarks that describe it.
fn declaration(
    files: &[ParsedFile],
    contents: &Contents,
    id: DeclarationId,
    schema_name: &str,
) -> String {
    let span = contents.scopes.declared[id].ast.span;
    let file = &files[span.file as usize];
    let mut range = span.range();
    for remark in remarks_about(file, span) {
        range = range.start.min(remark.start)..range.end.max(remark.end);
    }
    let mut edits = Edits::new(file);
    edit(contents, id, schema_name, &mut edits);
    edits.apply(range) + "\n"
}

fn edit(contents: &Contents, id: DeclarationId, schema_name: &str, edits: &mut Edits) {
    let declared = &contents.scopes.declared[id];
    edits.rename(&declared.ast.name, contents.name(id));
    heads::rewrite(contents, id, edits);
    let mentions = Mentions::of(declared.ast);
    for mention in &mentions.names {
        if let Some(meant) = contents.meaning(id, mention) {
            edits.rename(mention.name, contents.name(meant));
        }
    }
    for string in
        mentions.expressions.iter().flat_map(|it| qualified::strings_in(contents.scopes, it))
    {
        string.rewrite(schema_name, string.meant.map(|it| contents.name(it)), edits);
    }
    for nested in declared.inner.iter().flat_map(|&it| contents.scopes.scopes[it].names.values()) {
        edit(contents, nested.declaration, schema_name, edits);
    }
}
