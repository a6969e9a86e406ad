//! Finds the uses of a symbol in all files of the workspace.

use std::path::PathBuf;

use express_parser::tools::{Occurrence, SymbolId, SymbolKind, file_of};
use rustc_hash::FxHashSet;

use super::checked::Checked;
use crate::answers::Place;
use crate::outlines::Outlines;
use crate::text::Position;
use crate::workspace::Workspace;

/// A search for the uses of the name at the cursor.
pub struct Search<'a> {
    /// The file that the cursor is in.
    pub(super) origin: &'a Checked,
    /// The name at the cursor.
    pub(super) occurrence: Occurrence,
    /// The symbol in `origin` that the name means. For a redeclared attribute, it is the first
    /// declaration.
    pub(super) symbol: SymbolId,
    /// The files that may use the symbol. Those that are likely to import the others come first.
    candidates: Vec<PathBuf>,
}

impl<'a> Search<'a> {
    /// Prepares a search for the name at `position`. Returns `None` if no known name is there.
    pub fn new(
        origin: &'a Checked,
        position: Position,
        outlines: &mut Outlines,
        workspace: &Workspace,
    ) -> Option<Search<'a>> {
        let symbols = &origin.analysis.symbols;
        let occurrence = *origin.occurrences_at(position).first()?;
        let symbol = symbols[occurrence.symbol].original;
        let file = file_of(symbols[symbol].span);
        let is_local = matches!(symbols[symbol].kind, SymbolKind::Variable | SymbolKind::TypeLabel);
        let mut candidates = Vec::new();
        if let Some(declaring) = origin.files.paths[file].as_ref().filter(|_| !is_local) {
            let schemas = symbols.iter().take_while(|it| it.kind == SymbolKind::Schema);
            let names = schemas.filter(|it| file_of(it.span) == file).map(|it| it.name.clone());
            candidates = outlines.importers(names.collect(), declaring, &origin.path, workspace);
            candidates.reverse();
        }
        candidates.push(origin.path.clone());
        Some(Search { origin, occurrence, symbol, candidates })
    }

    /// Loads enough files to cover every file that may use the symbol. Calls `visit` with each
    /// result, and with the id that the symbol has in that result.
    pub(super) fn for_each_user(
        &self,
        workspace: &Workspace,
        visit: &mut dyn FnMut(&Checked, SymbolId),
    ) {
        let span = self.origin.analysis.symbols[self.symbol].span;
        let declaring = &self.origin.files.paths[file_of(span)];
        let mut covered = FxHashSet::<PathBuf>::default();
        for path in &self.candidates {
            if covered.contains(path) {
                continue;
            }
            if *path == self.origin.path
                && (self.origin.files.paths.len() == 1 || declaring.is_none())
            {
                visit(self.origin, self.symbol);
                continue;
            }
            let Some(checked) = Checked::for_search(path, workspace) else { continue };
            // The file may import another schema of the same name, such as an older version.
            let Some(file) = declaring.as_ref().and_then(|it| checked.files.index_of(it)) else {
                continue;
            };
            let mut symbols = checked.analysis.symbols.iter();
            if let Some(symbol) =
                symbols.position(|it| file_of(it.span) == file && it.span.range() == span.range())
            {
                covered.extend(checked.files.paths.iter().flatten().cloned());
                visit(&checked, symbol);
            }
        }
    }

    /// Returns the places that use the symbol, sorted by file and position.
    pub fn references(&self, workspace: &Workspace, with_declaration: bool) -> Vec<Place> {
        let mut places = Vec::new();
        self.for_each_user(workspace, &mut |checked, symbol| {
            let declaration = checked.files.place(checked.analysis.symbols[symbol].span);
            let all = checked.uses_of(symbol).filter_map(|it| checked.files.place(it.span));
            places.extend(all.filter(|it| with_declaration || Some(it) != declaration.as_ref()));
        });
        places.sort_by(|a, b| (&a.path, a.range.start).cmp(&(&b.path, b.range.start)));
        places.dedup();
        places
    }
}

impl Checked {
    /// Returns the occurrences of `symbol`. Those of an attribute include its redeclarations.
    pub(super) fn uses_of(&self, symbol: SymbolId) -> impl Iterator<Item = &Occurrence> {
        let symbols = &self.analysis.symbols;
        self.analysis.occurrences.iter().filter(move |it| symbols[it.symbol].original == symbol)
    }
}
