//! Hover, go to definition, and the list of a schema's declarations.

use express_parser::tools::{Symbol, SymbolId, SymbolKind, file_of};
use rustc_hash::FxHashMap;

use super::checked::Checked;
use crate::answers::{Heading, Hover, Place};
use crate::describe::{code_block, paragraphs};
use crate::text::Position;

/// The most further meanings of an ambiguous name that a hover lists.
const MAX_OTHER_MEANINGS: usize = 8;

impl Checked {
    /// Describes the name at `position`, and explains the diagnostics there.
    pub fn hover(&self, position: Position) -> Option<Hover> {
        let offset = self.text().offset(position);
        let mut parts = Vec::new();
        let mut span = None;
        if let [first, others @ ..] = self.occurrences_at(position) {
            span = Some(first.span);
            parts.push(self.describe(&self.analysis.symbols[first.symbol]));
            if !others.is_empty() {
                let names =
                    others.iter().take(MAX_OTHER_MEANINGS).map(|it| self.path_of(it.symbol));
                let names: Vec<String> = names.map(|it| format!("`{it}`")).collect();
                let more = if others.len() > names.len() { " and others" } else { "" };
                parts.push(format!("The name may also mean {}{more}.", names.join(", ")));
            }
        }
        let mut codes = Vec::new();
        for (diagnostic, marked) in self.diagnostics_at(offset..offset) {
            let code = diagnostic.code();
            if !codes.contains(&code) {
                codes.push(code);
                span.get_or_insert(marked);
                // Show the sections before the example, without their headings.
                let lines = code.explanation().lines().take_while(|it| *it != "## Example");
                let text: Vec<&str> = lines.filter(|it| !it.starts_with('#')).collect();
                parts.push(format!("**{code}**: {}", text.join("\n").trim()));
            }
        }
        Some(Hover { range: self.files.range(span?), markdown: paragraphs(parts) })
    }

    fn describe(&self, symbol: &Symbol) -> String {
        let name = &symbol.name;
        let ty = symbol.ty.as_ref().map(|it| format!(" : {}", self.analysis.schema.type_text(it)));
        let ty = ty.unwrap_or_default();
        let heading = match symbol.kind {
            SymbolKind::Schema => format!("SCHEMA {name}"),
            SymbolKind::TypeLabel => format!("GENERIC : {name}"),
            SymbolKind::Constant | SymbolKind::Label | SymbolKind::SubtypeConstraint => {
                let text = self.files.text(file_of(symbol.extent)).as_str();
                express_runtime::tools::shortened(&text[symbol.extent.range()], 600).to_string()
            }
            _ => format!("{name}{ty}"),
        };
        match symbol.subject {
            Some(subject) => self.describer().hover(subject, &heading),
            None => code_block("express", &heading),
        }
    }

    /// Returns the name of a symbol with the name of its container, such as `pipe.bore`.
    pub(super) fn path_of(&self, symbol: SymbolId) -> String {
        let symbols = &self.analysis.symbols;
        match symbols[symbol].container {
            Some(container) => format!("{}.{}", symbols[container].name, symbols[symbol].name),
            None => symbols[symbol].name.clone(),
        }
    }

    /// Returns where the name at `position` is declared. There are several places if the name may
    /// mean several things.
    pub fn definitions(&self, position: Position) -> Vec<Place> {
        let symbols =
            self.occurrences_at(position).iter().map(|it| &self.analysis.symbols[it.symbol]);
        symbols.filter_map(|it| self.files.place(it.span)).collect()
    }

    /// Returns the schemas of the checked file, with everything that they declare except variables.
    pub fn headings(&self) -> Vec<Heading> {
        let mut children = FxHashMap::<Option<SymbolId>, Vec<Heading>>::default();
        // A symbol comes after its container, so going backwards finishes the children first.
        for (id, symbol) in self.analysis.symbols.iter().enumerate().rev() {
            if file_of(symbol.span) != self.file
                || matches!(symbol.kind, SymbolKind::Variable | SymbolKind::TypeLabel)
            {
                continue;
            }
            let mut own = children.remove(&Some(id)).unwrap_or_default();
            own.sort_by_key(|it| it.place.range.start);
            let siblings = children.entry(symbol.container).or_default();
            // A syntax error can leave a declaration without a name, which an editor cannot list.
            if symbol.name.is_empty() {
                siblings.append(&mut own);
                continue;
            }
            siblings.push(Heading {
                name: symbol.name.clone(),
                kind: symbol.kind,
                place: Place { path: self.path.clone(), range: self.files.range(symbol.span) },
                extent: self.files.range(symbol.extent),
                children: own,
            });
        }
        let mut schemas = children.remove(&None).unwrap_or_default();
        schemas.sort_by_key(|it| it.place.range.start);
        schemas
    }
}
